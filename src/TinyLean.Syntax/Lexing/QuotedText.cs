using System.Globalization;
using System.Text;

namespace TinyLean.Syntax.Lexing;

/// <summary>A string, character or fragment of an interpolated string, with its escapes undone.</summary>
internal sealed record QuotedText(string Content, Span Span, int Horizon, bool IsClosed, SyntaxError? Error)
{
    public static QuotedText ReadString(ReadOnlySpan<char> code, int start)
    {
        if (code[start] == '"')
        {
            return Read(code, start, start + 1, "\"", mayBreakLines: true);
        }

        var text = Read(code, start, start + 1, "\"\u201C\u201D", mayBreakLines: false);
        var replacement = $"\"{code[(start + 1)..(text.Span.End - (text.IsClosed ? 1 : 0))]}\"";
        return text with { Error = TokenScanner.LookAlikeError(code[start], text.Span, replacement) };
    }

    public static bool StartsRaw(ReadOnlySpan<char> text) => text[1..].TrimStart('#') is ['"', ..];

    /// <summary><c>r"…"</c> or <c>r#"…"#</c>, which has no escapes.</summary>
    public static QuotedText ReadRaw(ReadOnlySpan<char> code, int start)
    {
        var contentStart = start + code[start..].IndexOf('"') + 1;
        var closer = '"' + new string('#', contentStart - start - 2);
        var length = code[contentStart..].IndexOf(closer);
        if (length < 0)
        {
            var line = new Span(start, LineEnd(code, start));
            return new QuotedText("", line, code.Length, false, new(line, "syntax", $"this string is never closed with '{closer}'"));
        }

        var span = new Span(start, contentStart + length + closer.Length);
        var content = code.Slice(contentStart, length).ToString().Replace(Characters.Prose.ToString(), "").Replace("\r\n", "\n");
        return new QuotedText(content, span, span.End, true, null);
    }

    public static QuotedText ReadFragment(ReadOnlySpan<char> code, int start, bool isFirst) =>
        Read(code, start, isFirst ? start + 1 : start, "\"{", mayBreakLines: true);

    public static QuotedText ReadCharacter(ReadOnlySpan<char> code, int start)
    {
        var content = new StringBuilder();
        var offset = start + 1;
        SyntaxError? error = null;
        while (offset < code.Length && code[offset] is not ('\n' or '\r')
            && (offset == start + 1 || char.IsLowSurrogate(code[offset])))
        {
            offset = ReadUnit(code, offset, content, ref error);
        }

        var isClosed = offset < code.Length && code[offset] == '\'' && content.Length > 0;
        var span = new Span(start, isClosed ? offset + 1 : offset);
        error ??= isClosed ? null : new(span, "syntax", "expected one character between single quotes");
        return new QuotedText(content.Length > 0 ? content.ToString() : "?", span, span.End + 8, isClosed, error);
    }

    /// <summary>
    /// A string may hold line ends. One that reaches a line which looks like code is taken to be unclosed and to end with its
    /// first line, so that typing a quote does not swallow the declarations below.
    /// </summary>
    private static QuotedText Read(ReadOnlySpan<char> code, int start, int offset, string stops, bool mayBreakLines)
    {
        var content = new StringBuilder();
        SyntaxError? error = null;
        while (offset < code.Length && !stops.Contains(code[offset]))
        {
            if (code[offset] is '\n' or '\r' && (!mayBreakLines || LooksLikeCode(code[(offset + 1)..])))
            {
                break;
            }

            offset = ReadUnit(code, offset, content, ref error);
        }

        if (offset < code.Length && stops.Contains(code[offset]))
        {
            var isClosed = code[offset] != '{';
            return new QuotedText(
                content.ToString(), new Span(start, isClosed ? offset + 1 : offset), offset + 1, isClosed, error);
        }

        var span = new Span(start, Math.Max(LineEnd(code, start), start + 1));
        var unclosed = new SyntaxError(span, "syntax", "this string is never closed with '\"'");
        return new QuotedText("", span, LineEnd(code, Math.Min(offset + 1, code.Length)), false, unclosed);
    }

    private static int LineEnd(ReadOnlySpan<char> code, int offset) =>
        code[offset..].IndexOfAny('\n', '\r') is >= 0 and var length ? offset + length : code.Length;

    private static bool LooksLikeCode(ReadOnlySpan<char> rest)
    {
        var line = rest[..LineEnd(rest, 0)].TrimStart(Characters.Prose).TrimStart();
        return line is [Characters.Fence, ..] or ['#', >= 'a' and <= 'z', ..]
            || line[..Math.Max(line.IndexOfAny(' ', ':'), 0)]
                is "def" or "theorem" or "example" or "inductive" or "class" or "instance";
    }

    /// <summary>Appends one character or escape, and gives the offset after it.</summary>
    private static int ReadUnit(ReadOnlySpan<char> code, int offset, StringBuilder content, ref SyntaxError? error)
    {
        switch (code[offset..])
        {
            case ['\r', '\n', ..] or [Characters.Prose, ..]:
                return offset + 1;
            case ['\\', '\n' or '\r', .. var rest]:
                return code.Length - rest.TrimStart([' ', '\t', '\n', Characters.Prose]).Length;
            case ['\\', ('\\' or '"' or '\'' or '{' or 'n' or 'r' or 't') and var letter, ..]:
                content.Append(letter switch { 'n' => '\n', 'r' => '\r', 't' => '\t', _ => letter });
                return offset + 2;
            case ['\\', ('x' or 'u') and var letter, .. var rest] when TryHexadecimal(rest, letter == 'x' ? 2 : 4, out var unit):
                content.Append(unit);
                return offset + (letter == 'x' ? 4 : 6);
            case ['\\', var other, ..]:
                error ??= new(new Span(offset, offset + 2), "syntax", $"unknown escape '\\{other}'");
                content.Append(other);
                return offset + 2;
            default:
                content.Append(code[offset] == '\r' ? '\n' : code[offset]);
                return offset + 1;
        }
    }

    private static bool TryHexadecimal(ReadOnlySpan<char> text, int digits, out char unit)
    {
        ushort value = 0;
        var isValid = text.Length >= digits && ushort.TryParse(text[..digits], NumberStyles.AllowHexSpecifier, null, out value);
        unit = (char)value;
        return isValid && !char.IsSurrogate(unit);
    }
}
