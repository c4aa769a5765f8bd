namespace TinyLean.Analysis.Features.Actions;

/// <summary>
/// Starts new lines as those around them start: with the same line end, and inside the same Markdown list or quotation.
/// </summary>
internal sealed class Margins(SyntaxTree tree)
{
    public const int Step = 2;

    private readonly SourceText text = tree.Text;

    /// <summary>The column as layout counts it, which leaves out what Markdown puts before a line of code.</summary>
    public int ColumnOf(int offset) => Columns.After(0, Before(offset));

    /// <summary>The column of the first token on the line of an offset.</summary>
    public int IndentOf(int offset) => Columns.After(0, Indentation(offset));

    public bool StartsLine(int offset) => Before(offset).IsWhiteSpace();

    public bool AreOnOneLine(int first, int second) => text.LineOf(first) == text.LineOf(second);

    /// <summary>Where the code before an offset ends, if that is on the same line.</summary>
    public int EndOfPrevious(int offset) => offset - (Before(offset).Length - Before(offset).TrimEnd().Length);

    /// <summary>Where to add a line after an offset: beyond a comment that ends the line, if nothing else follows.</summary>
    public int PastComment(int offset) => text.LineSpan(text.LineOf(offset)).End is var end
        && tree.Code.AsSpan(offset, end - offset).TrimStart().StartsWith("--") ? end : offset;

    /// <summary>A line end, and the margin up to a column, modelled on the line of an offset.</summary>
    public string Break(int offset, int column)
    {
        var line = text.LineOf(offset);
        var model = line + 1 < text.LineCount || line == 0 ? line : line - 1;
        var lineEnd = model + 1 < text.LineCount
            ? text[new Span(text.LineSpan(model).End, text.LineSpan(model + 1).Start)]
            : "\n";
        var markup = text[text.LineSpan(line) with { End = offset - Before(offset).Length }];
        var indent = IndentOf(offset) <= column ? Indentation(offset) : "";
        return $"{lineEnd}{markup}{indent}{new string(' ', column - Columns.After(0, indent))}";
    }

    /// <summary>An edit that puts a line of its own before the token at an offset, in that token's column.</summary>
    public TextEdit LineBefore(int offset, string line) => new(new Span(offset, offset), line + Break(offset, ColumnOf(offset)));

    private ReadOnlySpan<char> Indentation(int offset) => Before(offset)[..^Before(offset).TrimStart().Length];

    private ReadOnlySpan<char> Before(int offset) =>
        tree.Code.AsSpan(text.LineSpan(text.LineOf(offset)).Start..offset).TrimStart(Characters.Prose);
}
