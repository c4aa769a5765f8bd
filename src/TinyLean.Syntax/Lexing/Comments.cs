namespace TinyLean.Syntax.Lexing;

/// <summary>Finds comments, which lie in the gaps between tokens.</summary>
internal static class Comments
{
    public static bool StartsAt(ReadOnlySpan<char> code, int offset) => code[offset..] is ['-' or '/', '-', ..];

    public static bool IsDocumentation(ReadOnlySpan<char> comment) => comment is ['/', '-', '-', not '/', ..];

    /// <summary>The end of the comment that starts at the offset, or -1 if it is never closed.</summary>
    public static int EndOf(ReadOnlySpan<char> code, int start)
    {
        if (code[start] == '-')
        {
            var length = code[start..].IndexOfAny('\n', '\r');
            return length < 0 ? code.Length : start + length;
        }

        var depth = 1;
        for (var offset = start + 2; offset + 1 < code.Length; offset++)
        {
            if (code[offset..] is ['/', '-', ..] or ['-', '/', ..])
            {
                depth += code[offset++] == '/' ? 1 : -1;
                if (depth == 0)
                {
                    return offset + 1;
                }
            }
        }

        return -1;
    }

    /// <summary>The comments in a span that holds no tokens.</summary>
    public static IEnumerable<Lexeme> In(string code, Span gap)
    {
        for (var offset = gap.Start; offset < gap.End; offset++)
        {
            if (StartsAt(code, offset))
            {
                var end = EndOf(code, offset) is >= 0 and var closed ? closed : code.Length;
                var kind = IsDocumentation(code.AsSpan(offset)) ? LexemeKind.Documentation : LexemeKind.Comment;
                yield return new Lexeme(kind, new Span(offset, end));
                offset = end - 1;
            }
        }
    }

    /// <summary>The text of a doc comment, without its delimiters and the indentation that its later lines share.</summary>
    public static string DocumentationText(string comment)
    {
        var lines = comment[3..^2].Replace(Characters.Prose.ToString(), "").ReplaceLineEndings("\n").Split('\n');
        var shared = int.MaxValue;
        foreach (var line in lines.AsSpan(1))
        {
            shared = string.IsNullOrWhiteSpace(line) ? shared : Math.Min(shared, line.Length - line.AsSpan().TrimStart().Length);
        }

        for (var index = 1; index < lines.Length; index++)
        {
            lines[index] = lines[index][Math.Min(shared, lines[index].Length)..];
        }

        return string.Join('\n', lines).Trim();
    }
}
