using System.Globalization;
using System.Text;

namespace TinyLean.Syntax.Text;

/// <summary>The characters that take no column of their own.</summary>
internal static class Characters
{
    /// <summary>
    /// Stands in for Markdown around the code. It is a space of no width, so columns count from a block's edge.
    /// </summary>
    public const char Prose = '\uFFFF';

    /// <summary>Stands in for the first character of a fence.</summary>
    public const char Fence = '\uFFFE';

    public static bool IsZeroWidth(char character) => character is Prose or Fence or '\u200B' or '\u2060' or '\uFEFF';

    public static bool IsMark(Rune rune) =>
        !rune.IsAscii && Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
