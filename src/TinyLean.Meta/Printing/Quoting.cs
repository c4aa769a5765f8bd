using System.Numerics;
using System.Text;

namespace TinyLean.Meta.Printing;

/// <summary>Writes characters and strings as literals.</summary>
internal static class Quoting
{
    public static string Character(BigInteger code) => $"'{Escape(code, '\'')}'";

    public static string String(IEnumerable<BigInteger> codes) => $"\"{string.Concat(codes.Select(code => Escape(code, '"')))}\"";

    /// <summary>The character with this code, or the replacement character if there is none.</summary>
    public static Rune RuneOf(BigInteger code) =>
        code <= int.MaxValue && Rune.TryCreate((int)code, out var rune) ? rune : Rune.ReplacementChar;

    private static string Escape(BigInteger code, char quote) => RuneOf(code) switch
    {
        { Value: '\n' } => "\\n",
        { Value: '\t' } => "\\t",
        var rune when rune.Value == '\\' || rune.Value == quote => $"\\{rune}",
        var rune when Rune.IsControl(rune) => $"\\x{rune.Value:x2}",
        var rune => rune.ToString(),
    };
}
