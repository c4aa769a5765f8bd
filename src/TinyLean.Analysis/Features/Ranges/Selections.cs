namespace TinyLean.Analysis.Features.Ranges;

/// <summary>The spans that a selection grows through.</summary>
internal static class Selections
{
    /// <summary>Clients read the chain as nested JSON, so the middle of a very deep term is left out.</summary>
    private const int MostSteps = 32;

    /// <summary>From the innermost node at the offset, through the namespaces around it, to the whole file.</summary>
    public static List<Span> At(SyntaxTree tree, int offset)
    {
        var spans = new List<Span>();
        var index = tree.IndexAt(offset);
        if (index >= 0 && tree.Declarations[index].Span.Touches(offset))
        {
            var (declaration, start) = tree.Declarations[index];
            spans.AddRange(tree.Lexemes(new Span(offset, offset + 1))
                .Where(lexeme => lexeme.Kind is not LexemeKind.Punctuation).Select(lexeme => lexeme.Span));
            spans.AddRange(declaration.Command.PathTo(offset - start).TakeLast(MostSteps).Select(node => node.Span.Shift(start)));
            spans.Add(tree.Declarations[index].Span);
        }

        spans.AddRange(Outlines.Flatten(Outlines.Of(tree)).Select(entry => entry.Item.Span));
        spans.Add(new Span(0, tree.Text.Length));
        var chain = new List<Span>();
        foreach (var span in spans.Where(span => span.Touches(offset)).Distinct().OrderBy(span => span.Length))
        {
            if (chain is [] || span.Contains(chain[^1]))
            {
                chain.Add(span);
            }
        }

        return chain;
    }
}
