using System.Globalization;
using System.Numerics;

namespace TinyLean.Runtime.Primitives;

internal static class NumberPrimitives
{
    public static Primitive Add { get; } = Primitive.Of(Integers.Add, folds: true, Intrinsic.Add);

    public static Primitive Monus { get; } = Primitive.Of(Integers.Monus, folds: true, Intrinsic.Monus);

    public static Primitive Equal { get; } = Primitive.Of(Integers.AreEqual, folds: true, Intrinsic.Equal);

    public static Primitive Less { get; } = Primitive.Of(Integers.IsLess, folds: true, Intrinsic.Less);

    /// <summary>Takes <c>n</c> to <c>Int.negSucc n</c>, and back.</summary>
    public static Primitive Complement { get; } = Primitive.Of(number => Integers.Add(Integers.Negate(number), new(-1)), folds: true);

    public static Dictionary<string, Primitive> All => field ??= Build();

    private static Dictionary<string, Primitive> Build()
    {
        var all = new Dictionary<string, Primitive>
        {
            ["Nat.sub"] = Monus,
            ["Nat.beq"] = Equal,
            ["Nat.ble"] = Primitive.Of(Integers.IsAtMost, folds: true, Intrinsic.AtMost),
            ["Nat.blt"] = Less,
            ["Nat.div"] = Primitive.Of(Integers.Divide, folds: true),
            ["Nat.mod"] = Primitive.Of(Integers.Modulo, folds: true, Intrinsic.Modulo),
            ["Nat.pow"] = Primitive.Of(Integers.Power),
            ["Nat.gcd"] = Primitive.Of((left, right) => Integers.Large(Operation.GreatestCommonDivisor, left, right)),
            ["Nat.land"] = Primitive.Of(Integers.And, folds: true),
            ["Nat.lor"] = Primitive.Of(Integers.Or, folds: true),
            ["Nat.xor"] = Primitive.Of(Integers.ExclusiveOr, folds: true),
            ["Nat.shiftRight"] = Primitive.Of(Integers.ShiftRight, folds: true),
            ["Nat.shiftLeft"] = Primitive.Of(Integers.ShiftLeft),
            ["Nat.log2"] = Primitive.Of(number => Integers.Large(Operation.Logarithm, default, number)),
            ["Int.neg"] = Primitive.Of(Integers.Negate, folds: true),
            ["Int.sub"] = Primitive.Of(Integers.Subtract, folds: true),
            ["Int.pow"] = Primitive.Of(SignedPower),
        };
        (all["Int.ediv"], all["Int.emod"]) = (all["Nat.div"], all["Nat.mod"]);
        foreach (var type in (string[])["Nat", "Int"])
        {
            all[$"{type}.add"] = Add;
            all[$"{type}.mul"] = Primitive.Of(Integers.Multiply, folds: true, Intrinsic.Multiply);
            (all[$"{type}.decEq"], all[$"{type}.decLt"], all[$"{type}.decLe"]) = (Equal, Less, all["Nat.ble"]);
            all[$"{type}.repr"] = Primitive.Of(Digits);
        }

        return all;
    }

    private static Datum Digits(Datum number)
    {
        Span<byte> digits = stackalloc byte[20];
        return number.IsSmall && number.Number.TryFormat(digits, out var count, provider: CultureInfo.InvariantCulture)
            ? Datum.Of(new Utf8Text(digits[..count].ToArray()))
            : Datum.Of(number.Integer.ToString(CultureInfo.InvariantCulture));
    }

    private static Datum SignedPower(Datum number, Datum exponent)
    {
        var size = Integers.Large(Operation.Power, Datum.Of(BigInteger.Abs(number.Integer)), exponent);
        return number.Integer.Sign < 0 && !exponent.Integer.IsEven ? Integers.Negate(size) : size;
    }
}
