namespace TinyLean.Analysis.Workspaces;

/// <summary>Replaces the text between two UTF-16 positions, or all of it if there is no range.</summary>
internal readonly record struct TextChange((LinePosition Start, LinePosition End)? Range, string Text)
{
    public SyntaxTree ApplyTo(SyntaxTree tree)
    {
        if (Range is var (from, to))
        {
            var (start, end) = (tree.Text.OffsetOf(from), tree.Text.OffsetOf(to));
            return tree.Edit(new Span(Math.Min(start, end), Math.Max(start, end)), Text);
        }

        // A whole new text is narrowed to the part that differs, so that the rest is reused.
        var old = tree.Text.Content;
        var prefix = old.AsSpan().CommonPrefixLength(Text);
        var suffix = 0;
        while (suffix < Math.Min(old.Length, Text.Length) - prefix && old[^(suffix + 1)] == Text[^(suffix + 1)])
        {
            suffix++;
        }

        return tree.Edit(new Span(prefix, old.Length - suffix), Text[prefix..^suffix]);
    }
}
