using System.Numerics;

namespace TinyLean.Tactics.Omega;

/// <summary>A constant, at place zero, and the coefficients of numbered unknowns after it.</summary>
internal sealed class LinearSum(params BigInteger[] coefficients)
{
    public int Length => coefficients.Length;

    public BigInteger Constant => this[0];

    public IEnumerable<int> Unknowns => Enumerable.Range(0, Length).Skip(1).Where(place => !this[place].IsZero);

    public bool IsConstant => !Unknowns.Any();

    /// <summary>The same for two sums that differ only in their constants.</summary>
    public string Direction => field ??= string.Join(' ', Unknowns.Select(place => $"{place}:{this[place]}"));

    public BigInteger this[int place] => place < Length ? coefficients[place] : 0;

    public static LinearSum operator +(LinearSum left, LinearSum right) =>
        new([.. Enumerable.Range(0, Math.Max(left.Length, right.Length)).Select(place => left[place] + right[place])]);

    public static LinearSum operator *(BigInteger factor, LinearSum sum) => sum.Map(coefficient => factor * coefficient);

    public static LinearSum operator -(LinearSum left, LinearSum right) => left + (-1 * right);

    public static LinearSum Unknown(int place) => new([.. Enumerable.Repeat(BigInteger.Zero, place), BigInteger.One]);

    public static BigInteger FloorDivide(BigInteger dividend, BigInteger divisor) =>
        BigInteger.DivRem(dividend, divisor) is var (quotient, remainder) && remainder.Sign * divisor.Sign < 0
            ? quotient - 1
            : quotient;

    public LinearSum Map(Func<BigInteger, BigInteger> change) => new([.. coefficients.Select(change)]);

    public BigInteger ValueIn(Dictionary<int, BigInteger> model) =>
        Unknowns.Aggregate(Constant, (sum, place) => sum + (this[place] * model.GetValueOrDefault(place)));
}
