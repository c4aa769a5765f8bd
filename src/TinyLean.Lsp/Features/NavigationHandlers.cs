namespace TinyLean.Lsp.Features;

/// <summary>Definitions, implementations and references.</summary>
internal static class NavigationHandlers
{
    public static void Register(Routes routes)
    {
        var (workspace, addresses) = (routes.Session.Workspace, routes.Session.Addresses);
        routes.Advertise(server =>
        {
            server.DefinitionProvider = true;
            server.DeclarationProvider = true;
            server.TypeDefinitionProvider = true;
            server.ImplementationProvider = true;
            server.ReferencesProvider = true;
            server.DocumentHighlightProvider = true;
        });

        OnPlaces(TextDocumentNames.Definition, Destinations.DefinitionAsync);
        OnPlaces(TextDocumentNames.Declaration, Destinations.DefinitionAsync);
        OnPlaces(TextDocumentNames.TypeDefinition, Destinations.TypeDefinitionAsync);
        OnPlaces(TextDocumentNames.Implementation, (snapshot, offset, cancellation) =>
            Destinations.ImplementationsAsync(workspace, snapshot, offset, cancellation));

        routes.OnDocument<ReferenceParams>(TextDocumentNames.References, ReferencesAsync);
        routes.AtCursor(TextDocumentNames.DocumentHighlight, async (offset, request) =>
            from usage in await References.HighlightsAsync(request.Snapshot, offset, request.Cancellation)
            let kind = usage.Mention.IsDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read
            select new { Range = request.RangeOf(usage.Span), Kind = kind });

        void OnPlaces(string method, Func<Snapshot, int, CancellationToken, Task<List<Place>>> find) =>
            routes.AtCursor(method, async (offset, request) =>
            {
                request.RereadClosedFiles();
                return await find(request.Snapshot, offset, request.Cancellation) is [_, ..] places
                    ? places.ConvertAll(place => addresses.LocationOf(place.Snapshot, place.Span))
                    : null;
            });
    }

    private static async Task<object?> ReferencesAsync(ReferenceParams at, DocumentRequest request)
    {
        request.RereadClosedFiles();
        var (session, snapshot, cancellation) = request;
        if (await References.AtAsync(snapshot, request.OffsetOf(at.Position), cancellation) is not { } subject)
        {
            return null;
        }

        return
            from usage in await References.ToAsync(session.Workspace, subject, cancellation)
            where !usage.Mention.IsDeclaration || at.Context is not { IncludeDeclaration: false }
            select session.Addresses.LocationOf(usage.Snapshot, usage.Span);
    }
}
