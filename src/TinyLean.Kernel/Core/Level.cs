namespace TinyLean.Kernel.Core;

/// <summary>A universe level. The factory methods simplify, so that levels stay as small as people write them.</summary>
internal abstract record Level
{
    public static Level Zero { get; } = new Number(0);

    public static Level One { get; } = new Number(1);

    public sealed record Number(int Value) : Level;

    public sealed record Parameter(string Name) : Level;

    /// <summary>The base is never a number or another offset.</summary>
    public sealed record Offset(Level Base, int Amount) : Level;

    public sealed record Maximum(Level Left, Level Right) : Level;

    /// <summary>Zero when the right side is zero, and otherwise the maximum.</summary>
    public sealed record ImpredicativeMaximum(Level Left, Level Right) : Level;

    /// <summary>A level still being inferred. The checker accepts none.</summary>
    public abstract record Unknown : Level
    {
        public Level? Solution { get; set; }

        public virtual bool Equals(Unknown? other) => ReferenceEquals(this, other);

        public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
    }

    public bool IsZero => Resolve() is Number { Value: 0 };

    public bool IsNeverZero => this switch
    {
        Number number => number.Value > 0,
        Offset => true,
        Maximum(var left, var right) => left.IsNeverZero || right.IsNeverZero,
        ImpredicativeMaximum(_, var right) => right.IsNeverZero,
        Unknown { Solution: { } solution } => solution.IsNeverZero,
        _ => false,
    };

    public Level Plus(int amount) => this switch
    {
        _ when amount == 0 => this,
        Number number => new Number(Sum(number.Value, amount)),
        Offset offset => new Offset(offset.Base, Sum(offset.Amount, amount)),
        _ => new Offset(this, amount),
    };

    /// <summary>Adds offsets. One that wrapped round would put a large universe inside a small one.</summary>
    public static int Sum(int left, int right) =>
        (long)left + right <= int.MaxValue ? left + right : throw new LimitException(Limit.NumberSize);

    public static Level Max(Level left, Level right) =>
        Covers(left, right) ? left
        : Covers(right, left) ? right
        : right is Maximum(var first, var second) && Covers(left, first) ? Max(left, second)
        : left is Maximum(var head, var rest) ? new Maximum(head, Max(rest, right))
        : new Maximum(left, right);

    public static Level ImpredicativeMax(Level left, Level right) =>
        right.IsNeverZero ? Max(left, right)
        : right is Number || left is Number { Value: <= 1 } || left == right ? right
        : new ImpredicativeMaximum(left, right);

    /// <summary>Whether some parameter or unknown in this level passes the test.</summary>
    public bool HasAtom(Func<Level, bool> test) => this switch
    {
        Number => false,
        Offset offset => offset.Base.HasAtom(test),
        Maximum(var left, var right) => left.HasAtom(test) || right.HasAtom(test),
        ImpredicativeMaximum(var left, var right) => left.HasAtom(test) || right.HasAtom(test),
        _ => test(this),
    };

    public Level MapAtoms(Func<Level, Level> map) => this switch
    {
        Number => this,
        Offset offset => offset.Base.MapAtoms(map).Plus(offset.Amount),
        Maximum(var left, var right) => Max(left.MapAtoms(map), right.MapAtoms(map)),
        ImpredicativeMaximum(var left, var right) => ImpredicativeMax(left.MapAtoms(map), right.MapAtoms(map)),
        _ => map(this),
    };

    public Level Resolve() => this is Number or Parameter
        ? this
        : MapAtoms(static atom => atom is Unknown { Solution: { } solution } ? solution.Resolve() : atom);

    public Level Instantiate(string[] names, Level[] levels) => this is Number
        ? this
        : MapAtoms(atom => atom is Parameter(var name) && Array.IndexOf(names, name) is >= 0 and var at ? levels[at] : atom);

    /// <summary>A quick, incomplete test that one level is at least another.</summary>
    private static bool Covers(Level large, Level small) => (large, small) switch
    {
        (_, Number { Value: 0 }) => true,
        (_, Maximum(var left, var right)) => Covers(large, left) && Covers(large, right),
        (Maximum(var left, var right), _) => Covers(left, small) || Covers(right, small),
        (Number first, Number second) => first.Value >= second.Value,
        (Offset offset, Number number) => offset.Amount >= number.Value,
        (Offset first, Offset second) => first.Amount >= second.Amount && Covers(first.Base, second.Base),
        (Offset offset, _) => Covers(offset.Base, small),
        _ => large == small,
    };
}
