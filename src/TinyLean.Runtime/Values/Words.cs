using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace TinyLean.Runtime.Values;

/// <summary>
/// The arithmetic of <see cref="Integers"/> on machine words. Each operation has the name that it has there, and one whose
/// result may be no word says whether it is.
/// </summary>
internal static class Words
{
    [MethodImpl(AggressiveInlining)]
    public static bool Add(long left, long right, out long sum) => ((left ^ (sum = left + right)) & (right ^ sum)) >= 0;

    [MethodImpl(AggressiveInlining)]
    public static bool Subtract(long left, long right, out long difference) => ((left ^ right) & (left ^ (difference = left - right))) >= 0;

    [MethodImpl(AggressiveInlining)]
    public static bool Multiply(long left, long right, out long product)
    {
        product = left * right;
        return (left | right) >>> 31 == 0 || Math.BigMul(left, right, out _) == product >> 63;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Divide(long left, long right, out long quotient)
    {
        quotient = right <= 0 ? 0 : left < 0 ? ~Quotient(~left, right) : Quotient(left, right);
        return right >= 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Modulo(long left, long right, out long remainder)
    {
        var fits = Divide(left, right, out var quotient);
        remainder = left - (quotient * right);
        return fits;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool ShiftLeft(long left, long right, out long shifted)
    {
        shifted = left << (int)right;
        return right < long.LeadingZeroCount(left);
    }

    public static long Monus(long left, long right) => Math.Max(left - right, 0);

    public static long And(long left, long right) => left & right;

    public static long Or(long left, long right) => left | right;

    public static long ExclusiveOr(long left, long right) => left ^ right;

    [MethodImpl(AggressiveInlining)]
    public static long ShiftRight(long left, long right) => left >> (int)Math.Min(right, 63);

    public static long AreEqual(long left, long right) => left == right ? 1 : 0;

    public static long IsLess(long left, long right) => left < right ? 1 : 0;

    public static long IsAtMost(long left, long right) => left <= right ? 1 : 0;

    /// <summary>Of numbers that are not negative. Many processors divide 32 bits several times faster than 64.</summary>
    [MethodImpl(AggressiveInlining)]
    private static long Quotient(long left, long right) =>
        (left | right) >>> 32 == 0 ? (uint)left / (uint)right : (long)((ulong)left / (ulong)right);
}
