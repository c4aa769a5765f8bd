namespace TinyLean.Analysis.Features.Ranges;

internal enum FoldKind
{
    Code,
    Comment,
    Imports,
}

/// <summary>Lines that fold into the first of them.</summary>
internal sealed record Fold(int FirstLine, int LastLine, FoldKind Kind);

/// <summary>Folds namespaces, sections, declarations, their larger parts, comments and the run of imports.</summary>
internal static class Folds
{
    public static List<Fold> Of(SyntaxTree tree)
    {
        var text = tree.Text;
        var comments = tree.Lexemes(new Span(0, text.Length))
            .Where(lexeme => lexeme.IsComment).Select(lexeme => lexeme.Span).ToList();
        var documentation = comments.ToDictionary(span => span.Start, span => span.End);
        var sections = Outlines.Flatten(Outlines.Of(tree))
            .Where(entry => entry.Item.Kind is NameKind.Namespace or NameKind.Module).Select(entry => entry.Item.Span);
        var parts =
            from placed in tree.Declarations
            from node in placed.Declaration.Command.DescendantsAndSelf()
            where IsFoldable(node)
            select node.Span.Shift(placed.Start);
        var imports = from placed in tree.Declarations where placed.Declaration.Command is ImportCommand select placed.Span;
        IEnumerable<Fold> folds =
        [
            .. sections.Concat(parts).Select(span => Lines(WithoutDocumentation(span), FoldKind.Code)),
            .. Runs(comments.Where(StartsLine), FoldKind.Comment),
            .. Runs(imports, FoldKind.Imports),
        ];
        var longestFirst = folds.Where(fold => fold.LastLine > fold.FirstLine).OrderBy(fold => (fold.FirstLine, -fold.LastLine));
        return [.. longestFirst.DistinctBy(fold => fold.FirstLine)];

        bool StartsLine(Span span) =>
            string.IsNullOrWhiteSpace(text[text.LineSpan(text.LineOf(span.Start)) with { End = span.Start }]);

        Fold Lines(Span span, FoldKind kind) => new(text.LineOf(span.Start), text.LineOf(span.End), kind);

        // A folded declaration should show its header, so its doc comment folds apart.
        Span WithoutDocumentation(Span span) => documentation.TryGetValue(span.Start, out var end) && end < span.End
            ? span with { Start = span.End - tree.Code.AsSpan(end, span.End - end).TrimStart().Length }
            : span;

        List<Fold> Runs(IEnumerable<Span> spans, FoldKind kind)
        {
            var runs = new List<Fold>();
            foreach (var fold in spans.Select(span => Lines(span, kind)))
            {
                if (runs is [.., var last] && last.LastLine + 1 == fold.FirstLine)
                {
                    runs[^1] = last with { LastLine = fold.LastLine };
                }
                else
                {
                    runs.Add(fold);
                }
            }

            return runs;
        }
    }

    private static bool IsFoldable(Node node) => node
        is Command or ConstructorDeclaration or FieldAssignment or LocalDefinition
        or MatchExpression or Arm or CalcExpression or StructureLiteral or RecordType or ListExpression
        or ByExpression or BlockTactic or CaseTactic or EliminationTactic or Alternative;
}
