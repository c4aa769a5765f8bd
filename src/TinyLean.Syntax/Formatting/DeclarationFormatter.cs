namespace TinyLean.Syntax.Formatting;

/// <summary>Goes through the lexemes of one declaration, and settles the gap before each.</summary>
internal static class DeclarationFormatter
{
    /// <summary>The edits inside a declaration that starts in one column and is to start in another.</summary>
    public static List<TextEdit> Edits(string code, PlacedDeclaration placed, Lexeme[] lexemes, int column, int margin)
    {
        var spacing = new Spacing(code, placed);
        var indentation = new Indentation(code, placed, margin);
        var gaps = new (Span Span, int? Width)[lexemes.Length];
        var (oldColumn, newColumn) = (column, margin);
        for (var index = 0; index < lexemes.Length; index++)
        {
            var lexeme = lexemes[index];
            if (index > 0)
            {
                var gap = new Span(lexemes[index - 1].Span.End, lexeme.Span.Start);
                var startsLine = Gaps.BreaksLine(code, gap);
                oldColumn = Columns.After(oldColumn, code.AsSpan(gap.Start, gap.Length));
                var width = !startsLine ? spacing.Between(lexemes[index - 1], lexeme)
                    : IsCommentLine(code, lexemes, index) ? (int?)null
                    : indentation.OfLine(lexeme, oldColumn);
                gaps[index] = (gap with { Start = Gaps.TrimmedEnd(code, lexemes[index - 1]) }, width);
                newColumn = (startsLine ? 0 : newColumn) + (width ?? 0);
            }

            indentation.Pass(lexeme, oldColumn, newColumn);
            oldColumn = Columns.After(oldColumn, code.AsSpan(lexeme.Span.Start, lexeme.Span.Length));
            newColumn = Columns.After(newColumn, code.AsSpan(lexeme.Span.Start, lexeme.Span.Length));
        }

        // A comment on a line of its own is indented like the line below it.
        for (int index = lexemes.Length - 1, below = margin; index > 0; index--)
        {
            if (Gaps.BreaksLine(code, gaps[index].Span))
            {
                below = gaps[index].Width ??= below;
            }
        }

        var edits = new List<TextEdit>();
        foreach (var (gap, width) in gaps.Skip(1))
        {
            if (Gaps.BreaksLine(code, gap))
            {
                Gaps.Tidy(code, gap, width, edits);
            }
            else
            {
                Gaps.SetWidth(code, gap, width!.Value, edits);
            }
        }

        return edits;
    }

    private static bool IsCommentLine(string code, Lexeme[] lexemes, int index) =>
        lexemes[index].IsComment && Gaps.BreaksLine(code, new Span(lexemes[index].Span.End, lexemes[index + 1].Span.Start));
}
