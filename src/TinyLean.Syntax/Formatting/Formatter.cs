using System.Text;

namespace TinyLean.Syntax.Formatting;

internal readonly record struct TextEdit(Span Span, string NewText);

/// <summary>
/// Normalises spacing and indentation. It changes only the white space within lines, and adds a missing last line end. Each
/// declaration is parsed again, and left alone if its tree would change or a second run would change it further.
/// </summary>
internal static class Formatter
{
    public static string Format(SyntaxTree tree) => Apply(tree.Text.Content, Edits(tree), 0);

    /// <summary>The edits that format a file, in order.</summary>
    public static IReadOnlyList<TextEdit> Edits(SyntaxTree tree)
    {
        var lexemes = tree.Lexemes(new Span(0, tree.Text.Length)).ToArray();
        var edits = FileEdits(tree, lexemes, keepsMargins: false) ?? FileEdits(tree, lexemes, keepsMargins: true)!;
        if (!tree.IsMarkdown && tree.Errors.Count == 0 && lexemes is [.., var last]
            && tree.Text.LineOf(last.Span.End) == tree.Text.LineCount - 1)
        {
            var lineEnd = tree.Text.LineCount > 1
                ? tree.Text[new Span(tree.Text.LineSpan(0).End, tree.Text.LineSpan(1).Start)]
                : "\n";
            edits.Add(new TextEdit(new Span(tree.Text.Length, tree.Text.Length), lineEnd));
        }

        if (edits.Count == 0)
        {
            return edits;
        }

        // In Markdown, a space put after a bare '>' would go to the quote and not to the code.
        var formatted = SyntaxTree.Parse(Apply(tree.Text.Content, edits, 0), tree.IsMarkdown, scope: tree.ScopeBefore(0));
        return formatted.Code == Apply(tree.Code, edits, 0) && IsSameTree(tree, formatted) ? edits : [];
    }

    /// <summary>
    /// Declarations move to the left edge only if all can, since one that stayed indented might seem to go on with the one
    /// before it. Otherwise there is no result.
    /// </summary>
    private static List<TextEdit>? FileEdits(SyntaxTree tree, Lexeme[] lexemes, bool keepsMargins)
    {
        var edits = new List<TextEdit>();
        var (position, next) = (0, 0);
        foreach (var (index, placed) in tree.Declarations.Index())
        {
            var first = Array.FindIndex(lexemes, next, lexeme => lexeme.Span.Start >= placed.Start);
            var end = Array.FindIndex(lexemes, first, lexeme => lexeme.Span.End >= placed.Span.End) + 1;
            var lineStart = tree.Text.LineSpan(tree.Text.LineOf(placed.Start)).Start;
            var isFirstOnLine = first == 0 || lexemes[first - 1].Span.End <= lineStart;
            var column = isFirstOnLine ? Columns.After(0, tree.Code.AsSpan(lineStart..placed.Start)) : 0;
            var margin = keepsMargins ? column : 0;
            var own = isFirstOnLine && IsLastOnLine(tree, placed)
                ? DeclarationEdits(tree.Code, tree.ScopeBefore(index), placed, lexemes[first..end], column, margin)
                : null;
            if (own is null && column != margin)
            {
                return null;
            }

            TidyBetween(tree.Code, new Span(position, placed.Start), lexemes.AsSpan(next..first), margin, own is not null, edits);
            edits.AddRange(own ?? []);
            (position, next) = (placed.Span.End, end);
        }

        TidyBetween(tree.Code, new Span(position, tree.Text.Length), lexemes.AsSpan(next), 0, indentsLast: true, edits);
        return edits;
    }

    private static bool IsLastOnLine(SyntaxTree tree, PlacedDeclaration placed) =>
        tree.IndexAt(tree.Text.LineSpan(tree.Text.LineOf(placed.Span.End)).End) is var index
            && tree.Declarations[index].Start == placed.Start;

    private static List<TextEdit>? DeclarationEdits(
        string code, SyntaxScope scope, PlacedDeclaration placed, Lexeme[] lexemes, int column, int margin)
    {
        // Only its author knows how the lines of a user's syntax should be indented.
        if (placed.Declaration.Errors.Count > 0 || placed.Declaration.Command.DescendantsAndSelf().Any(node =>
            Spacing.IsSpacedByAuthor(node) && placed.Declaration.Text.AsSpan(node.Span.Start, node.Span.Length).ContainsAny('\n', '\r')))
        {
            return null;
        }

        var edits = DeclarationFormatter.Edits(code, placed, lexemes, column, margin);
        if (edits.Count == 0 && column == margin)
        {
            return edits;
        }

        var again = SyntaxTree.Parse(new string(' ', margin) + Apply(code[placed.Start..placed.Span.End], edits, placed.Start), scope: scope);
        var isSafe = again.Declarations is [var only] && IsSameTree(code, placed, again.Code, only)
            && DeclarationFormatter.Edits(again.Code, only, [.. again.Lexemes(only.Span)], margin, margin).Count == 0;
        return isSafe ? edits : null;
    }

    /// <summary>Between declarations, lines lose their trailing spaces, and comments of one line move to the margin.</summary>
    private static void TidyBetween(
        string code, Span between, ReadOnlySpan<Lexeme> comments, int margin, bool indentsLast, List<TextEdit> edits)
    {
        var position = between.Start;
        foreach (var comment in comments)
        {
            var isOneLine = !code.AsSpan(comment.Span.Start, comment.Span.Length).ContainsAny('\n', '\r');
            Gaps.Tidy(code, new Span(position, comment.Span.Start), isOneLine ? margin : null, edits);
            position = Gaps.TrimmedEnd(code, comment);
        }

        Gaps.Tidy(code, new Span(position, between.End), indentsLast ? margin : null, edits);
    }

    private static bool IsSameTree(SyntaxTree one, SyntaxTree other) =>
        one.Declarations.Count == other.Declarations.Count
        && one.Declarations.Zip(other.Declarations).All(pair => IsSameTree(one.Code, pair.First, other.Code, pair.Second));

    private static bool IsSameTree(string code, PlacedDeclaration one, string otherCode, PlacedDeclaration other) =>
        one.Declaration.Errors.Count == other.Declaration.Errors.Count
            && ShapeOf(code, one).SequenceEqual(ShapeOf(otherCode, other));

    /// <summary>A tree's shape, with offsets that count only what is not white space.</summary>
    private static IEnumerable<(Type, Span)> ShapeOf(string code, PlacedDeclaration placed)
    {
        var counts = new int[placed.Span.Length + 1];
        for (var offset = 0; offset < placed.Span.Length; offset++)
        {
            counts[offset + 1] = counts[offset] + (Vocabulary.IsSpace(code[placed.Start + offset]) ? 0 : 1);
        }

        return placed.Declaration.Command.Shape()
            .Select(part => (part.Kind, new Span(counts[part.Span.Start], counts[part.Span.End])));
    }

    /// <summary>Makes edits that are in order, to a text that starts at the given offset.</summary>
    public static string Apply(string text, IEnumerable<TextEdit> edits, int origin = 0)
    {
        var result = new StringBuilder();
        var position = 0;
        foreach (var (span, newText) in edits)
        {
            result.Append(text, position, span.Start - origin - position).Append(newText);
            position = span.End - origin;
        }

        return result.Append(text, position, text.Length - position).ToString();
    }
}
