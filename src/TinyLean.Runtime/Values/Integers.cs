using System.Numerics;

namespace TinyLean.Runtime.Values;

/// <summary>Arithmetic on <c>Nat</c> and <c>Int</c>, which are machine words until they overflow.</summary>
internal static class Integers
{
    public static Datum Add(Datum left, Datum right) =>
        left.IsSmall && right.IsSmall && left.Number + right.Number is var sum && ((left.Number ^ sum) & (right.Number ^ sum)) >= 0
            ? new(sum)
            : Large(Operation.Add, left, right);

    public static Datum Negate(Datum number) =>
        number is { IsSmall: true, Number: not long.MinValue } ? new(-number.Number) : Datum.Of(-number.Integer);

    /// <summary>The subtraction of natural numbers, which stops at zero.</summary>
    public static Datum Monus(Datum left, Datum right) =>
        left.IsSmall && right.IsSmall ? new(Math.Max(left.Number - right.Number, 0)) : Large(Operation.Subtract, left, right);

    public static Datum Multiply(Datum left, Datum right) =>
        left.IsSmall && right.IsSmall && Math.BigMul(left.Number, right.Number, out var low) == low >> 63
            ? new(low)
            : Large(Operation.Multiply, left, right);

    /// <summary>Euclidean division, which leaves no negative remainder. By zero it gives zero.</summary>
    public static Datum Divide(Datum left, Datum right) =>
        left is { IsSmall: true, Number: >= 0 } && right is { IsSmall: true, Number: > 0 }
            ? new(left.Number / right.Number)
            : Large(Operation.Divide, Add(left, Negate(Modulo(left, right))), right);

    public static Datum Modulo(Datum left, Datum right)
    {
        if (left is { IsSmall: true, Number: >= 0 } && (right.Number > 0 || !right.IsSmall))
        {
            return right.IsSmall ? new(left.Number % right.Number) : left;
        }

        var remainder = Large(Operation.Modulo, left, right);
        return remainder.Integer.Sign < 0 ? Datum.Of(remainder.Integer + BigInteger.Abs(right.Integer)) : remainder;
    }

    public static int Compare(Datum left, Datum right) =>
        left.IsSmall && right.IsSmall ? left.Number.CompareTo(right.Number) : left.Integer.CompareTo(right.Integer);

    /// <summary>The kernel's own arithmetic, which charges for its work and limits the size of the result.</summary>
    public static Datum Large(Operation operation, Datum left, Datum right) =>
        Datum.Of(Arithmetic.Compute(operation, left.Integer, right.Integer));
}
