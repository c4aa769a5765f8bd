namespace TinyLean.Analysis;

/// <summary>Something to type.</summary>
/// <param name="Detail">Its type, or what else fits beside its label.</param>
internal sealed record Suggestion(string Label, NameKind Kind, string? Detail = null)
{
    /// <summary>The text to insert, where that is more than the label.</summary>
    public string? Insertion { get; init; }

    /// <summary>Names a constant to <see cref="Completions.DescribeAsync"/>.</summary>
    public string? Key { get; init; }
}

/// <summary>Suggestions for the word in a span, best first. An incomplete list has to be asked for again as the word grows.</summary>
internal sealed record Suggestions(Span Word, IReadOnlyList<Suggestion> Items, bool IsIncomplete = false);

/// <param name="Snippets">Whether to offer templates, whose insertions are in the snippet syntax of editors.</param>
/// <param name="TypesOfConstants">Whether to print these at once. If not, <see cref="Completions.DescribeAsync"/> has them.</param>
internal sealed record CompletionStyle(bool Snippets = false, bool TypesOfConstants = true);

/// <summary>Completion: the parser says which kinds of text may stand at the cursor, and a speculation says which names.</summary>
internal static class Completions
{
    private const Category NeedsScope = Category.Term | Category.Pattern | Category.Reference | Category.Member | Category.FieldName
        | Category.CaseName | Category.ArgumentName | Category.NamespaceName | Category.Level;

    public static async Task<Suggestions> AtAsync(
        Workspace workspace, Snapshot snapshot, int offset, CompletionStyle? style = null, CancellationToken cancellation = default)
    {
        var expectation = await LargeStack.RunAsync(() => snapshot.Tree.ExpectedAt(offset)).ConfigureAwait(false);
        var list = new Shortlist(snapshot.Text[expectation.Word], style ?? new());
        Vocabularies.Offer(list, expectation);
        if (expectation.Allows(Category.ModuleName))
        {
            ModuleSuggestions.Offer(list, workspace, snapshot, Qualifier(snapshot, expectation.Word));
        }

        if (expectation.Allows(Category.OptionName))
        {
            Vocabularies.OfferOptions(list, Qualifier(snapshot, expectation.Word));
        }

        var named = (expectation.Categories & NeedsScope) == 0 ? null
            : await Viewpoint.AskAsync(snapshot, expectation.Word.Start, viewpoint => OfferNames(list, viewpoint, expectation), cancellation).ConfigureAwait(false);
        return named ?? list.Finish(expectation.Word);
    }

    /// <summary>The type and documentation of a suggested constant.</summary>
    public static Task<Description?> DescribeAsync(Snapshot snapshot, int offset, string key, CancellationToken cancellation = default) => snapshot.ReadAsync(
        offset,
        declaration => declaration.CreateGlobals() is var globals && globals.SourceOf(new Key(Table.Source, key)) is { } source
            ? new Description(default, [new Printer(globals).Print(Scope.Empty, source.Latest.Type)], [], source.Documentation)
            : null,
        cancellation);

    /// <summary>The segments that are written before a word, each with its dot.</summary>
    private static string Qualifier(Snapshot snapshot, Span word) =>
        snapshot.Text[new Span(snapshot.Tree.Code.AsSpan(0, word.Start).LastIndexOfAny(" \t\r\n") + 1, word.Start)];

    private static Suggestions OfferNames(Shortlist list, Viewpoint viewpoint, Expectation expectation)
    {
        if (Speculate(viewpoint, expectation) is { } speculation)
        {
            new NameSuggestions(list, viewpoint, speculation).Offer(expectation);
        }

        return list.Finish(expectation.Word);
    }

    /// <summary>The parser drops an arm or a field that ends at the cursor, so its missing rest is supplied.</summary>
    private static Speculation? Speculate(Viewpoint viewpoint, Expectation expectation)
    {
        var plain = Speculation.Run(viewpoint, expectation.Word);

        // Until its first `:=`, a patch reads as a list.
        if (plain?.Path.LastOrDefault(node => node is not (Identifier or DottedName or Word)) is ListExpression { Items.Length: 1 } && plain.Path.Any(node => node is Call)
            && Speculation.Run(viewpoint, expectation.Word, suffix: " := sorry ") is { } patch && patch.Member(MemberUse.Patch) is { } fact && FieldList.Of(fact.Subject) is not null)
        {
            return patch;
        }

        if (plain?.Path is [.., Word] || !expectation.Allows(Category.Pattern | Category.Member | Category.CaseName | Category.FieldName))
        {
            return plain;
        }

        return Speculation.Run(viewpoint, expectation.Word, suffix: expectation.Allows(Category.FieldName) ? " := sorry " : " => sorry ");
    }
}
