namespace TinyLean.Analysis.Features.Highlighting;

/// <summary>A stretch of one line and what it is.</summary>
internal sealed record Highlight(Span Span, NameKind Kind, bool IsDeclaration = false, bool IsFromPrelude = false);

/// <summary>Classifies the text of a span, in order and without overlaps.</summary>
internal static class Highlighter
{
    /// <summary>Keywords, literals, operators and comments, which need no checking.</summary>
    public static IEnumerable<Highlight> Lexical(SyntaxTree tree, Span span) =>
        from lexeme in tree.Lexemes(span)
        let kind = KindOf(lexeme.Kind)
        where kind is not null
        from line in Lines(tree, lexeme.Span)
        select new Highlight(line, kind.Value);

    /// <summary>Those, and each segment of a name by what it refers to.</summary>
    public static async Task<List<Highlight>> SemanticAsync(
        Snapshot snapshot, Span span, CancellationToken cancellation = default)
    {
        var names = await snapshot.GatherAsync(span, Names, cancellation).ConfigureAwait(false);
        var lexical = await LargeStack.RunAsync(() => Lexical(snapshot.Tree, span).ToList()).ConfigureAwait(false);
        var highlights = names.Where(name => name.Span.End > span.Start && name.Span.Start < span.End).Concat(lexical);
        return [.. highlights.DistinctBy(highlight => highlight.Span.Start).OrderBy(highlight => highlight.Span.Start)];
    }

    private static IEnumerable<Highlight> Names(CheckedDeclaration declaration) =>
        from mention in Mentions.In(declaration).Reverse()
        where mention is { IsOperator: false, Text: not "_" }
        let kind = IsParameter(mention) ? NameKind.Parameter : NameKinds.Of(mention.Target)
        let isFromPrelude = mention.Target is Target.Global({ IsFromPrelude: true })
        select new Highlight(mention.Span.Shift(declaration.Start), kind, mention.IsDeclaration, isFromPrelude);

    private static bool IsParameter(Mention mention) =>
        mention.Site is var (owner, span)
        && BindersOf(owner.Command).OfType<BinderGroup>().Any(group => group.Names.Any(name => name.Span == span));

    private static IEnumerable<BinderSyntax> BindersOf(Command command) => command switch
    {
        DefinitionCommand definition => definition.Signature.Binders,
        InductiveCommand inductive => inductive.Signature.Binders,
        StructureCommand structure => structure.Signature.Binders,
        VariableCommand variable => variable.Binders,
        MutualCommand mutual => mutual.Members.SelectMany(BindersOf),
        InCommand(var setting, var body) => BindersOf(setting).Concat(BindersOf(body)),
        _ => [],
    };

    private static NameKind? KindOf(LexemeKind kind) => kind switch
    {
        LexemeKind.Keyword => NameKind.Keyword,
        LexemeKind.Number => NameKind.Number,
        LexemeKind.String => NameKind.String,
        LexemeKind.Operator => NameKind.Operator,
        LexemeKind.Comment or LexemeKind.Documentation => NameKind.Comment,
        _ => null,
    };

    /// <summary>A comment in Markdown may run on through prose, which is left out.</summary>
    private static IEnumerable<Span> Lines(SyntaxTree tree, Span span)
    {
        var (first, last) = (tree.Text.LineOf(span.Start), tree.Text.LineOf(span.End));
        return
            from number in Enumerable.Range(first, last - first + 1)
            let line = tree.Text.LineSpan(number)
            let part = new Span(Math.Max(line.Start, span.Start), Math.Min(line.End, span.End))
            where part.Length > 0 && tree.Code[part.End - 1] is not (Characters.Prose or Characters.Fence)
            select part;
    }
}
