using System.Globalization;
using System.Numerics;

namespace TinyLean.Runtime.Primitives;

internal static class NumberPrimitives
{
    public static Primitive Add { get; } = Primitive.Of(Integers.Add, folds: true, Intrinsic.Add);

    public static Primitive Monus { get; } = Primitive.Of(Integers.Monus, folds: true, Intrinsic.Monus);

    public static Primitive Equal { get; } = Comparison(order => order == 0, Intrinsic.Equal);

    public static Primitive Less { get; } = Comparison(order => order < 0, Intrinsic.Less);

    /// <summary>Takes <c>n</c> to <c>Int.negSucc n</c>, and back.</summary>
    public static Primitive Complement { get; } = Primitive.Of(number => Integers.Add(Integers.Negate(number), new(-1)), folds: true);

    public static Dictionary<string, Primitive> All => field ??= Build();

    public static ulong WordOf(Datum number) => number.IsSmall ? (ulong)number.Number : (ulong)number.Integer;

    public static Datum OfWord(ulong word) => word <= long.MaxValue ? new((long)word) : Datum.Of(word);

    private static Dictionary<string, Primitive> Build()
    {
        var all = new Dictionary<string, Primitive>
        {
            ["Nat.sub"] = Monus,
            ["Nat.beq"] = Equal,
            ["Nat.ble"] = Comparison(order => order <= 0, Intrinsic.AtMost),
            ["Nat.blt"] = Less,
            ["Nat.div"] = Primitive.Of(Integers.Divide, folds: true),
            ["Nat.mod"] = Primitive.Of(Integers.Modulo, folds: true, Intrinsic.Modulo),
            ["Nat.pow"] = Primitive.Of((left, right) => Integers.Large(Operation.Power, left, right)),
            ["Nat.gcd"] = Primitive.Of((left, right) => Integers.Large(Operation.GreatestCommonDivisor, left, right)),
            ["Nat.land"] = Bitwise(Operation.And, (left, right) => left & right),
            ["Nat.lor"] = Bitwise(Operation.Or, (left, right) => left | right),
            ["Nat.xor"] = Bitwise(Operation.ExclusiveOr, (left, right) => left ^ right),
            ["Nat.shiftRight"] = Bitwise(Operation.ShiftRight, (left, right) => left >> (int)Math.Min(right, 63)),
            ["Nat.shiftLeft"] = Primitive.Of((left, right) => Integers.Large(Operation.ShiftLeft, left, right)),
            ["Nat.log2"] = Primitive.Of(number => Integers.Large(Operation.Logarithm, default, number)),
            ["Int.neg"] = Primitive.Of(Integers.Negate, folds: true),
            ["Int.sub"] = Primitive.Of((left, right) => Integers.Add(left, Integers.Negate(right)), folds: true),
            ["Int.pow"] = Primitive.Of(SignedPower),
            ["mixHash"] = Primitive.Of((left, right) => OfWord(Murmur.Mix(WordOf(left), WordOf(right)))),
        };
        (all["Int.ediv"], all["Int.emod"]) = (all["Nat.div"], all["Nat.mod"]);
        foreach (var type in (string[])["Nat", "Int"])
        {
            all[$"{type}.add"] = Add;
            all[$"{type}.mul"] = Primitive.Of(Integers.Multiply, folds: true, Intrinsic.Multiply);
            (all[$"{type}.decEq"], all[$"{type}.decLt"], all[$"{type}.decLe"]) = (Equal, Less, all["Nat.ble"]);
            all[$"{type}.repr"] = Primitive.Of(number => Datum.Of(number.Integer.ToString(CultureInfo.InvariantCulture)));
        }

        return all;
    }

    private static Datum SignedPower(Datum number, Datum exponent)
    {
        var size = Integers.Large(Operation.Power, Datum.Of(BigInteger.Abs(number.Integer)), exponent);
        return number.Integer.Sign < 0 && !exponent.Integer.IsEven ? Integers.Negate(size) : size;
    }

    private static Primitive Comparison(Func<int, bool> holds, Intrinsic intrinsic) =>
        Primitive.Of((left, right) => Datum.Of(holds(Integers.Compare(left, right))), folds: true, intrinsic);

    private static Primitive Bitwise(Operation operation, Func<long, long, long> small) => Primitive.Of((left, right) =>
        left.IsSmall && right.IsSmall ? new(small(left.Number, right.Number)) : Integers.Large(operation, left, right));
}
