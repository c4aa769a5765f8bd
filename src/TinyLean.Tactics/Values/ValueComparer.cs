using System.Runtime.CompilerServices;

namespace TinyLean.Tactics.Values;

/// <summary>Equality and order of values as they are written, with nothing unfolded.</summary>
internal sealed class ValueComparer : IEqualityComparer<Value>
{
    /// <summary>
    /// A literal outweighs any ordinary term, so that ordered rewriting moves it to the right, as in <c>n + 1</c>.
    /// </summary>
    private const int LiteralWeight = 1 << 12;

    private readonly Dictionary<Value, int> hashes = [];

    /// <summary>A Knuth–Bendix order: by weight, then by head, then by arguments from the left.</summary>
    public static int Compare(Value left, Value right)
    {
        (left, right) = (left.Force(), right.Force());
        var order = (Weight(left), Rank(left)).CompareTo((Weight(right), Rank(right)));
        return order != 0 ? order : (left, right) switch
        {
            (Value.Literal first, Value.Literal second) => first.Number.CompareTo(second.Number),
            (Variable first, Variable second) => first.Level.CompareTo(second.Level),
            (Reference first, Reference second) => string.CompareOrdinal(first.Constant.Name, second.Constant.Name),
            _ => Parts(left, null).Zip(Parts(right, null), Compare).FirstOrDefault(part => part != 0),
        };
    }

    public bool Equals(Value? x, Value? y)
    {
        Budget.Spend();
        return x == y || (x!.Force(), y!.Force()) switch
        {
            (Applied first, Applied second) => Equals(first.Argument, second.Argument) && Equals(first.Function, second.Function),
            (Reference first, Reference second) => first.Constant == second.Constant
                && first.Levels.Zip(second.Levels).All(pair => LevelOrder.AreEqual(pair.First, pair.Second)),
            (Value.Literal first, Value.Literal second) => first.Number == second.Number,
            (Text first, Text second) => first.Content == second.Content,
            (Value.Sort first, Value.Sort second) => LevelOrder.AreEqual(first.Level, second.Level),
            (Value.Closure first, Value.Closure second) => Rank(first) == Rank(second) && HaveEqualParts(first, second),
            (Projected first, Projected second) => first.Field == second.Field && Equals(first.Target, second.Target),
            (Selection first, Selection second) =>
                first.SameShape(second) && Unfolding.Parts(first).SequenceEqual(Unfolding.Parts(second), this),
            var (first, second) => first == second,
        };
    }

    public int GetHashCode(Value obj)
    {
        Budget.Spend();
        return obj.Force() switch
        {
            Applied applied => hashes.TryGetValue(applied, out var hash) ? hash
                : hashes[applied] = HashCode.Combine(GetHashCode(applied.Function), GetHashCode(applied.Argument)),
            Reference reference => reference.Constant.GetHashCode(),
            Value.Literal literal => literal.Number.GetHashCode(),
            Variable variable => RuntimeHelpers.GetHashCode(variable),
            var other => Rank(other),
        };
    }

    private static Value[] Parts(Value value, Variable? bound) => value switch
    {
        Applied applied => [applied.Head, .. applied.Arguments()],
        Value.Closure closure => [closure.Domain, closure.Instantiate(bound ?? closure.Fresh())],
        Projected projected => [projected.Target],
        Selection match => Unfolding.Parts(match),
        _ => [],
    };

    private static long Weight(Value value)
    {
        Budget.Spend();
        return value.Force() is Value.Literal ? LiteralWeight : 1 + Parts(value.Force(), null).Sum(Weight);
    }

    private static int Rank(Value value) => value switch
    {
        Variable => 0,
        Reference => 1,
        Applied => 2,
        Value.Lambda => 3,
        Value.Pi => 4,
        _ => 5,
    };

    private bool HaveEqualParts(Value.Closure first, Value.Closure second)
    {
        var variable = first.Fresh();
        return Parts(first, variable).SequenceEqual(Parts(second, variable), this);
    }
}
