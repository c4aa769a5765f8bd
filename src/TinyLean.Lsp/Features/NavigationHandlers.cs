namespace TinyLean.Lsp;

/// <summary>Definitions, implementations and references.</summary>
internal static class NavigationHandlers
{
    public static void Register(Routes routes)
    {
        var (workspace, addresses) = (routes.Session.Workspace, routes.Session.Addresses);
        routes.Advertise(server =>
        {
            (server.DefinitionProvider, server.DeclarationProvider, server.TypeDefinitionProvider) = (true, true, true);
            (server.ImplementationProvider, server.ReferencesProvider, server.DocumentHighlightProvider) = (true, true, true);
        });

        OnPlaces(TextDocumentNames.Definition, Destinations.DefinitionAsync);
        OnPlaces(TextDocumentNames.Declaration, Destinations.DefinitionAsync);
        OnPlaces(TextDocumentNames.TypeDefinition, Destinations.TypeDefinitionAsync);
        OnPlaces(TextDocumentNames.Implementation, (snapshot, offset, cancellation) =>
            Destinations.ImplementationsAsync(workspace, snapshot, offset, cancellation));

        routes.OnDocument<ReferenceParams>(TextDocumentNames.References, async (at, request) =>
            await References.AtAsync(request.Snapshot, request.OffsetOf(at.Position), request.Cancellation) is not { } subject ? null :
                from usage in await References.ToAsync(workspace, subject, request.Cancellation)
                where !usage.Mention.IsDeclaration || at.Context is not { IncludeDeclaration: false }
                select addresses.LocationOf(usage.Snapshot, usage.Span));

        routes.AtCursor(TextDocumentNames.DocumentHighlight, async (offset, request) =>
            from usage in await References.HighlightsAsync(request.Snapshot, offset, request.Cancellation)
            let kind = usage.Mention.IsDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read
            select new { Range = request.RangeOf(usage.Span), Kind = kind });

        void OnPlaces(string method, Func<Snapshot, int, CancellationToken, Task<List<Place>>> find) =>
            routes.AtCursor(method, async (offset, request) => await find(request.Snapshot, offset, request.Cancellation) is [_, ..] places
                ? places.ConvertAll(place => addresses.LocationOf(place.Snapshot, place.Span))
                : null);
    }
}
