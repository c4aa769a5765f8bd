namespace TinyLean.Analysis.Features.Symbols;

internal sealed record FoundSymbol(string Name, string Container, NameKind Kind, Place Place);

/// <summary>Searches the outlines of all files, so nothing has to be checked, and then the names of the prelude.</summary>
internal static class WorkspaceSymbols
{
    private const int MostResults = 500;
    private const int MostOfPrelude = 50;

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
        return [.. found.Concat(query.Length > 0 ? InPrelude(query) : []).Take(MostResults)];
    }

    private static IEnumerable<FoundSymbol> InPrelude(string query)
    {
        var found =
            from symbol in PreludeModules.SeenFrom("").All(Table.Symbol).OfType<Symbol>()
            where symbol.Name.Contains(query, StringComparison.OrdinalIgnoreCase)
                && symbol.Kind is SymbolKind.Declared or SymbolKind.Protected
            where !InternalNames.Has(symbol) && PreludeModules.DeclarationOf(symbol.Constant) is ({ IsGenerated: false }, _)
            orderby FuzzyMatch.Of(query, symbol.Name), symbol.Name.Length, symbol.Name
            select symbol;
        return
            from symbol in found.Take(MostOfPrelude)
            let origin = PreludeModules.OriginOf(symbol.Constant)!
            select new FoundSymbol(Names.Last(symbol.Name), Names.Parent(symbol.Name), NameKinds.Of(symbol.Constant),
                new(origin.Snapshot, origin.NameSpan));
    }
}
