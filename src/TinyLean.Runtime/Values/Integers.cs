using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace TinyLean.Runtime.Values;

/// <summary>Arithmetic on <c>Nat</c> and <c>Int</c>, which are machine words until they overflow.</summary>
internal static class Integers
{
    [MethodImpl(AggressiveInlining)]
    public static Datum Add(Datum left, Datum right) =>
        AreSmall(left, right) && Words.Add(left.Number, right.Number, out var word) ? new(word) : Large(Operation.Add, left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum Subtract(Datum left, Datum right) =>
        AreSmall(left, right) && Words.Subtract(left.Number, right.Number, out var word) ? new(word) : Large(Operation.Add, left, NegateLarge(right));

    [MethodImpl(AggressiveInlining)]
    public static Datum Negate(Datum number) =>
        number is { IsSmall: true, Number: not long.MinValue } ? new(-number.Number) : NegateLarge(number);

    /// <summary>The subtraction of natural numbers, which stops at zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Datum Monus(Datum left, Datum right) =>
        AreSmall(left, right) ? new(Words.Monus(left.Number, right.Number)) : Large(Operation.Subtract, left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum Multiply(Datum left, Datum right) =>
        AreSmall(left, right) && Words.Multiply(left.Number, right.Number, out var word) ? new(word) : Large(Operation.Multiply, left, right);

    /// <summary>Euclidean division, which leaves no negative remainder. By zero it gives zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Datum Divide(Datum left, Datum right) =>
        AreSmall(left, right) && Words.Divide(left.Number, right.Number, out var word) ? new(word) : DivideInGeneral(left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum Modulo(Datum left, Datum right) =>
        AreSmall(left, right) && Words.Modulo(left.Number, right.Number, out var word) ? new(word) : ModuloInGeneral(left, right);

    public static Datum Power(Datum left, Datum right) =>
        left.Number == 2 ? ShiftLeft(new(1), right) : Large(Operation.Power, left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum And(Datum left, Datum right) =>
        AreSmall(left, right) ? new(left.Number & right.Number) : Large(Operation.And, left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum Or(Datum left, Datum right) =>
        AreSmall(left, right) ? new(left.Number | right.Number) : Large(Operation.Or, left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum ExclusiveOr(Datum left, Datum right) =>
        AreSmall(left, right) ? new(left.Number ^ right.Number) : Large(Operation.ExclusiveOr, left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum ShiftRight(Datum left, Datum right) =>
        AreSmall(left, right) ? new(Words.ShiftRight(left.Number, right.Number)) : Large(Operation.ShiftRight, left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum ShiftLeft(Datum left, Datum right) =>
        AreSmall(left, right) && Words.ShiftLeft(left.Number, right.Number, out var word) ? new(word) : Large(Operation.ShiftLeft, left, right);

    [MethodImpl(AggressiveInlining)]
    public static Datum AreEqual(Datum left, Datum right) =>
        Datum.Of(AreSmall(left, right) ? left.Number == right.Number : CompareLarge(left, right) == 0);

    [MethodImpl(AggressiveInlining)]
    public static Datum IsLess(Datum left, Datum right) =>
        Datum.Of(AreSmall(left, right) ? left.Number < right.Number : CompareLarge(left, right) < 0);

    [MethodImpl(AggressiveInlining)]
    public static Datum IsAtMost(Datum left, Datum right) =>
        Datum.Of(AreSmall(left, right) ? left.Number <= right.Number : CompareLarge(left, right) <= 0);

    /// <summary>The kernel's own arithmetic, which charges for its work and limits the size of the result.</summary>
    [MethodImpl(NoInlining)]
    public static Datum Large(Operation operation, Datum left, Datum right) =>
        Datum.Of(Arithmetic.Compute(operation, left.Integer, right.Integer));

    [MethodImpl(AggressiveInlining)]
    private static bool AreSmall(Datum left, Datum right) => left.Reference is null && right.Reference is null;

    [MethodImpl(NoInlining)]
    private static int CompareLarge(Datum left, Datum right) => left.Integer.CompareTo(right.Integer);

    [MethodImpl(NoInlining)]
    private static Datum NegateLarge(Datum number) => Datum.Of(-number.Integer);

    [MethodImpl(NoInlining)]
    private static Datum DivideInGeneral(Datum left, Datum right) =>
        Large(Operation.Divide, left.Integer.Sign < 0 ? Add(left, Negate(Modulo(left, right))) : left, right);

    [MethodImpl(NoInlining)]
    private static Datum ModuloInGeneral(Datum left, Datum right)
    {
        if (left is { IsSmall: true, Number: >= 0 } && !right.IsSmall)
        {
            return left;
        }

        var remainder = Large(Operation.Modulo, left, right);
        return remainder.Integer.Sign < 0 ? Datum.Of(remainder.Integer + BigInteger.Abs(right.Integer)) : remainder;
    }
}
