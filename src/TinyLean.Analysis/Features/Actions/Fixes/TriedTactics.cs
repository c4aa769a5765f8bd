namespace TinyLean.Analysis.Features.Actions.Fixes;

/// <summary>The edits that a message's "Try this" stands for.</summary>
internal static class TriedTactics
{
    /// <param name="start">That of the message's declaration.</param>
    public static IEnumerable<TextEdit> EditsOf(SyntaxTree tree, Detail? detail, int start)
    {
        if (detail is not Tactics.Framework.TryThis(var relative, var replacements))
        {
            return [];
        }

        var (span, margins) = (relative.Shift(start), new Margins(tree));
        var lineBreak = margins.Break(span.Start, margins.ColumnOf(span.Start));
        return replacements.Select(text => new TextEdit(span, text.Replace("\n", lineBreak, StringComparison.Ordinal)));
    }
}
