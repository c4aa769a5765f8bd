namespace TinyLean.Syntax.Formatting;

/// <summary>Edits to the white space between two lexemes. Line ends, and the Markdown around code, are never touched.</summary>
internal static class Gaps
{
    public static bool BreaksLine(string code, Span gap) => code.AsSpan(gap.Start, gap.Length).ContainsAny('\n', '\r');

    /// <summary>The end of a lexeme, which for a line comment is before its trailing spaces.</summary>
    public static int TrimmedEnd(string code, Lexeme lexeme) =>
        lexeme.Kind == LexemeKind.Comment && code[lexeme.Span.Start] == '-' ? RunStart(code, lexeme.Span) : lexeme.Span.End;

    /// <summary>Removes the spaces at the ends of a gap's lines, and indents what follows if it starts a line.</summary>
    public static void Tidy(string code, Span gap, int? indent, List<TextEdit> edits)
    {
        var line = gap.Start;
        while (code.AsSpan(line..gap.End).IndexOfAny('\n', '\r') is >= 0 and var length)
        {
            SetWidth(code, new Span(line, line + length), 0, edits);
            line += length + 1;
        }

        if (gap.End == code.Length || (indent is not null && (line > gap.Start || line == 0)))
        {
            SetWidth(code, new Span(line, gap.End), gap.End == code.Length ? 0 : indent!.Value, edits);
        }
    }

    /// <summary>Makes the run of spaces at the end of a span this wide.</summary>
    public static void SetWidth(string code, Span span, int width, List<TextEdit> edits)
    {
        var run = span with { Start = RunStart(code, span) };
        if (run.Length != width || code.AsSpan(run.Start, run.Length).ContainsAnyExcept(' '))
        {
            edits.Add(new TextEdit(run, new string(' ', width)));
        }
    }

    private static int RunStart(string code, Span span)
    {
        var start = span.End;
        while (start > span.Start && Vocabulary.IsSpace(code[start - 1])
            && code[start - 1] is not (Characters.Prose or Characters.Fence))
        {
            start--;
        }

        return start;
    }
}
