namespace TinyLean.Syntax.Text;

/// <summary>
/// Columns as layout counts them: in code points, with a tab stop every four. Accents count for nothing, so that text is
/// aligned alike in NFC and NFD, and neither does the Markdown before a line of code.
/// </summary>
internal static class Columns
{
    public const int TabWidth = 4;

    public static int After(int column, char character) => character switch
    {
        '\n' or '\r' => 0,
        '\t' => column + TabWidth - (column % TabWidth),
        < '\u0300' => column + 1,
        <= '\u036F' or '\u3099' or '\u309A' or (>= '\u1160' and <= '\u11FF') => column,
        _ => char.IsLowSurrogate(character) || Characters.IsZeroWidth(character) ? column : column + 1,
    };

    public static int After(int column, ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            column = After(column, character);
        }

        return column;
    }
}
