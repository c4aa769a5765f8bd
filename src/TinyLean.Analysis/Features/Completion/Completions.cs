namespace TinyLean.Analysis.Features.Completion;

/// <summary>Something to type.</summary>
/// <param name="Detail">Its type, or what else fits beside its label.</param>
internal sealed record Suggestion(string Label, NameKind Kind, string? Detail = null)
{
    /// <summary>The text to insert, where that is more than the label.</summary>
    public string? Insertion { get; init; }

    /// <summary>Names a constant to <see cref="Completions.DescribeAsync"/>.</summary>
    public string? Key { get; init; }
}

/// <summary>
/// Suggestions for the word in a span, best first. An incomplete list has to be asked for again as the word grows.
/// </summary>
internal sealed record Suggestions(Span Word, IReadOnlyList<Suggestion> Items, bool IsIncomplete = false);

/// <param name="Snippets">Whether to offer templates, whose insertions are in the snippet syntax of editors.</param>
/// <param name="TypesOfConstants">Whether to print these now, or in <see cref="Completions.DescribeAsync"/>.</param>
internal sealed record CompletionStyle(bool Snippets = false, bool TypesOfConstants = true);

/// <summary>
/// Completion: the parser says which kinds of text may stand at the cursor, and a speculation says which names.
/// </summary>
internal static class Completions
{
    private const Category NeedsScope = Category.Term | Category.Pattern | Category.Reference | Category.Member
        | Category.FieldName | Category.CaseName | Category.ArgumentName | Category.NamespaceName | Category.Level;

    private const Category StartsArmOrField = Category.Pattern | Category.Member | Category.CaseName | Category.FieldName;

    public static async Task<Suggestions> AtAsync(
        Workspace workspace,
        Snapshot snapshot,
        int offset,
        CompletionStyle? style = null,
        CancellationToken cancellation = default)
    {
        var expectation = await LargeStack.RunAsync(() => snapshot.Tree.ExpectedAt(offset)).ConfigureAwait(false);
        var list = new SuggestionList(snapshot.Text[expectation.Word], style ?? new());
        Vocabularies.Offer(list, expectation);
        if (expectation.Allows(Category.ModuleName))
        {
            ModuleSuggestions.Offer(list, workspace, snapshot, Qualifier(snapshot, expectation.Word));
        }

        if (expectation.Allows(Category.OptionName))
        {
            Vocabularies.OfferOptions(list, Qualifier(snapshot, expectation.Word));
        }

        Suggestions WithNames(CursorContext context) => OfferNames(list, context, expectation);

        var named = expectation.Allows(NeedsScope)
            ? await CursorContext.AskAsync(snapshot, expectation.Word.Start, WithNames, cancellation).ConfigureAwait(false)
            : null;
        return named ?? list.Finish(expectation.Word);
    }

    /// <summary>The type and documentation of a suggested constant.</summary>
    public static Task<Description?> DescribeAsync(
        Snapshot snapshot, int offset, string key, CancellationToken cancellation = default) =>
        snapshot.ReadAsync(offset, declaration => Describe(declaration.CreateGlobals(), key), cancellation);

    private static Description? Describe(Globals globals, string key) =>
        globals.SourceOf(new Key(Table.Source, key)) is { } source
            ? new Description(default, [new Printer(globals).Print(Scope.Empty, source.Latest.Type)], [], source.Documentation)
            : null;

    /// <summary>The segments that are written before a word, each with its dot.</summary>
    private static string Qualifier(Snapshot snapshot, Span word) =>
        snapshot.Text[new Span(snapshot.Tree.Code.AsSpan(0, word.Start).LastIndexOfAny(" \t\r\n") + 1, word.Start)];

    private static Suggestions OfferNames(SuggestionList list, CursorContext context, Expectation expectation)
    {
        LemmaPlace? lemmas = null;
        if (Speculate(context, expectation, (live, path, marker) => lemmas ??= LemmaPlace.At(live, path, marker)) is { } speculation)
        {
            new NameSuggestions(list, context, speculation, lemmas).Offer(expectation);
        }

        return list.Finish(expectation.Word);
    }

    /// <summary>
    /// An arm, a field or a patch that ends at the cursor is not yet read as one, so its missing rest is supplied.
    /// </summary>
    private static Speculation? Speculate(CursorContext context, Expectation expectation, Speculation.Explorer explore)
    {
        Speculation? With(string suffix) => Speculation.Run(context, expectation.Word, suffix);

        var plain = Speculation.Run(context, expectation.Word, explore: explore);
        if (plain?.Path is [.., Argument, ListExpression { Items: [_] }, Identifier, _, _]
            && With(" := sorry ") is { } patch
            && patch.Member(MemberUse.Patch) is { } fact
            && FieldList.Of(fact.Subject) is not null)
        {
            return patch;
        }

        if (plain?.Path is [.., Word] || !expectation.Allows(StartsArmOrField))
        {
            return plain;
        }

        if (expectation.Allows(Category.FieldName))
        {
            return With(" := sorry ");
        }

        var arm = With(" => sorry ");
        var missing = MissingPatterns(arm);
        return missing > 0 ? With($"{string.Concat(Enumerable.Repeat(", _", missing))} => sorry ") : arm;
    }

    /// <summary>How many patterns the arm at the marker is short of.</summary>
    private static int MissingPatterns(Speculation? speculation)
    {
        var path = speculation?.Path ?? [];
        var index = Array.FindLastIndex(path, node => node is Arm);
        if (index <= 0)
        {
            return 0;
        }

        var wanted = path[index - 1] is MatchExpression match
            ? match.Discriminants.Length
            : path[index - 1].Children().OfType<Arm>().Max(arm => arm.Rows[0].Length);
        return wanted - ((Arm)path[index]).Rows[^1].Length;
    }
}
