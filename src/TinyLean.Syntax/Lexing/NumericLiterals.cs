using System.Globalization;
using System.Numerics;

namespace TinyLean.Syntax.Lexing;

/// <summary>Decimal, <c>0x</c>, <c>0o</c> and <c>0b</c> numerals, whose digits may be grouped with underscores.</summary>
internal static class NumericLiterals
{
    public static int RadixOf(char prefix) => prefix switch
    {
        'x' or 'X' => 16,
        'o' or 'O' => 8,
        'b' or 'B' => 2,
        _ => 10,
    };

    public static bool IsDigit(char character, int radix) =>
        radix == 16 ? char.IsAsciiHexDigit(character) : character >= '0' && character < '0' + radix;

    public static BigInteger ValueOf(string numeral)
    {
        var radix = numeral.Length > 2 ? RadixOf(numeral[1]) : 10;
        var digits = numeral.Replace("_", "");
        return radix != 10 || digits.Length < 19
            ? Combine(digits.AsSpan(radix == 10 ? 0 : 2), radix)
            : BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
    }

    /// <summary>The value as a small number, such as a level or a precedence.</summary>
    public static int SmallValueOf(string numeral) => (int)BigInteger.Min(ValueOf(numeral), 1_000_000);

    private static BigInteger Combine(ReadOnlySpan<char> digits, int radix)
    {
        if (digits.Length > 15)
        {
            var half = digits.Length / 2;
            return (Combine(digits[..^half], radix) * BigInteger.Pow(radix, half)) + Combine(digits[^half..], radix);
        }

        var value = 0L;
        foreach (var digit in digits)
        {
            value = (value * radix) + (char.IsAsciiDigit(digit) ? digit - '0' : (digit | 0x20) - 'a' + 10);
        }

        return value;
    }
}
