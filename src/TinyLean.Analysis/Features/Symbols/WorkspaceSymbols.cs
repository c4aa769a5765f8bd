namespace TinyLean.Analysis.Features.Symbols;

internal sealed record FoundSymbol(string Name, string Container, NameKind Kind, Place Place);

/// <summary>Searches the outlines of all files, so nothing has to be checked.</summary>
internal static class WorkspaceSymbols
{
    private const int MostResults = 500;

    public static List<FoundSymbol> Find(Workspace workspace, string query, CancellationToken cancellation = default)
    {
        var found =
            from snapshot in workspace.AllDocuments().TakeWhile(_ => !cancellation.IsCancellationRequested)
            from entry in Outlines.Flatten(Outlines.Of(snapshot.Tree))
            where entry.Item.IsNamed
            let quality = FuzzyMatch.Of(query, entry.FullName)
            where quality is not MatchQuality.None
            orderby quality, entry.FullName.Length
            let place = new Place(snapshot, entry.Item.NameSpan)
            select new FoundSymbol(Names.Last(entry.FullName), Names.Parent(entry.FullName), entry.Item.Kind, place);
        return [.. found.Take(MostResults)];
    }
}
