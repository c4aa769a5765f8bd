namespace TinyLean.Analysis.Features.Navigation;

/// <summary>A mention in its place.</summary>
internal sealed record Usage(CheckedDeclaration Declaration, Mention Mention, Entity Entity)
{
    public Snapshot Snapshot => Declaration.Snapshot;

    public Span Span => Mention.Span.Shift(Declaration.Start);

    public static Usage? Of(CheckedDeclaration declaration, Mention? mention) =>
        mention is not null && Entities.Of(declaration, mention) is { } entity ? new(declaration, mention, entity) : null;
}

/// <summary>Finds every mention of what the name at a cursor means.</summary>
internal static class References
{
    public static Task<Usage?> AtAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        snapshot.ReadAsync(offset, declaration => Usage.Of(declaration, Mentions.At(declaration, offset)), cancellation);

    /// <summary>In the cursor's file alone.</summary>
    public static async Task<List<Usage>> HighlightsAsync(
        Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        await AtAsync(snapshot, offset, cancellation).ConfigureAwait(false) is { } subject
            ? await InAsync(snapshot, subject, cancellation).ConfigureAwait(false)
            : [];

    /// <summary>In the whole workspace, closed files included.</summary>
    public static async Task<List<Usage>> ToAsync(Workspace workspace, Usage subject, CancellationToken cancellation = default)
    {
        var usages = new List<Usage>();
        foreach (var snapshot in SearchScope(workspace, subject))
        {
            usages.AddRange(await InAsync(snapshot, subject, cancellation).ConfigureAwait(false));
        }

        return usages;
    }

    /// <summary>
    /// The files that could mention something. Namespaces and labels have no home, so each file that has one is a home.
    /// </summary>
    public static List<Snapshot> SearchScope(Workspace workspace, Usage subject) => subject.Entity switch
    {
        _ when IsPrivateToDeclaration(subject) => [subject.Snapshot],
        Entity.Written(var path, _) => SearchScope(workspace, subject.Snapshot, path),
        Entity.Generated(var module, _) => SearchScope(workspace, subject.Snapshot, module),
        _ => Connected(workspace, subject.Snapshot),
    };

    /// <summary>The part of a file in the search scope that has to be searched.</summary>
    public static Span Extent(Usage subject, Snapshot snapshot) =>
        IsPrivateToDeclaration(subject) ? subject.Span with { End = subject.Span.Start } : new Span(0, snapshot.Text.Length);

    /// <summary>A module and all that import it, however indirectly.</summary>
    public static List<Snapshot> SearchScope(Workspace workspace, Snapshot current, string module)
    {
        var documents = Documents(workspace, current);
        if (PreludeModules.IsModule(module))
        {
            return [.. documents.Append(workspace.Find(module)).OfType<Snapshot>().DistinctBy(document => document.Path)];
        }

        return Spread(documents, module, (document, reached) => ImportsOf(document).Any(reached.Contains));
    }

    /// <summary>The files that are tied to one by imports, in either direction.</summary>
    private static List<Snapshot> Connected(Workspace workspace, Snapshot current)
    {
        var documents = Documents(workspace, current);
        var importers = documents.SelectMany(ImportsOf, (document, import) => (import, document.Path))
            .ToLookup(edge => edge.import, edge => edge.Path);
        return Spread(documents, current.Path, (document, reached) =>
            ImportsOf(document).Concat(importers[document.Path]).Any(reached.Contains));
    }

    private static List<Snapshot> Spread(List<Snapshot> documents, string start, Func<Snapshot, HashSet<string>, bool> isReached)
    {
        var reached = new HashSet<string> { start };
        for (var count = 0; count < reached.Count;)
        {
            count = reached.Count;
            reached.UnionWith(documents.Where(document => !reached.Contains(document.Path) && isReached(document, reached))
                .Select(document => document.Path));
        }

        return documents.FindAll(document => reached.Contains(document.Path));
    }

    private static List<Snapshot> Documents(Workspace workspace, Snapshot current) =>
        [.. workspace.AllDocuments().Prepend(current).DistinctBy(document => document.Path)];

    private static IEnumerable<string> ImportsOf(Snapshot document) =>
        document.Imports.Select(import => import.Target?.Path).OfType<string>();

    /// <summary>
    /// A local in the value of a definition, which no named argument and no <c>where</c> can reach from outside.
    /// </summary>
    private static bool IsPrivateToDeclaration(Usage subject) =>
        subject is { Entity: Entity.Written, Mention.Target: Target.Bound({ Kind: not LocalKind.Recursive }) }
        && subject.Mention.Site is var (owner, span)
        && owner.Command is DefinitionCommand { Value: { } value and not LetRecursive }
        && value.Span.Contains(span);

    private static Task<List<Usage>> InAsync(Snapshot snapshot, Usage subject, CancellationToken cancellation) =>
        snapshot.GatherAsync(Extent(subject, snapshot), declaration => In(declaration, subject), cancellation);

    private static IEnumerable<Usage> In(CheckedDeclaration declaration, Usage subject) => Mentions.In(declaration)
        .Where(mention => mention.Name == subject.Mention.Name)
        .Select(mention => Usage.Of(declaration, mention))
        .OfType<Usage>()
        .Where(usage => usage.Entity == subject.Entity)
        .DistinctBy(usage => usage.Span);
}
