namespace TinyLean.Lsp;

/// <summary>The requests that need only syntax, and so answer while checking is still going on.</summary>
internal static class StructureHandlers
{
    public static void Register(Routes routes)
    {
        var (workspace, addresses) = (routes.Session.Workspace, routes.Session.Addresses);
        routes.Advertise(server =>
        {
            (server.DocumentSymbolProvider, server.WorkspaceSymbolProvider, server.DocumentFormattingProvider) = (true, true, true);
            (server.FoldingRangeProvider, server.SelectionRangeProvider) = (true, true);
        });

        OnSyntax<object>(TextDocumentNames.DocumentSymbol, (_, request) => Symbols(request));
        OnSyntax<object>(TextDocumentNames.DocumentFormatting, (_, request) =>
            Formatter.Edits(request.Snapshot.Tree).Select(request.Snapshot.Text.Translate));
        OnSyntax<object>(TextDocumentNames.FoldingRange, (_, request) => Folds.Of(request.Snapshot.Tree).Select(fold => new FoldingRange
        {
            StartLine = fold.FirstLine,
            EndLine = fold.LastLine,
            Kind = fold.Kind switch
            {
                FoldKind.Comment => FoldingRangeKind.Comment,
                FoldKind.Imports => FoldingRangeKind.Imports,
                _ => (FoldingRangeKind?)null,
            },
        }));

        OnSyntax<SelectionRangeParams>(TextDocumentNames.SelectionRange, (asked, request) =>
            from position in asked.Positions ?? new()
            select Enumerable.Reverse(Selections.At(request.Snapshot.Tree, request.OffsetOf(position)))
                .Aggregate((SelectionRange?)null, (outer, span) => new SelectionRange { Range = request.RangeOf(span), Parent = outer! })!);

        routes.OnRequest<WorkspaceSymbolParams>(WorkspaceNames.WorkspaceSymbol, (search, cancellation) => LargeStack.RunAsync<object?>(() =>
            WorkspaceSymbols.Find(workspace, search.Query ?? "", cancellation).ConvertAll(symbol => Flat(addresses, symbol))));

        void OnSyntax<TParameters>(string method, Func<TParameters, DocumentRequest, IEnumerable<object>> answer) =>
            routes.OnDocument<TParameters>(method, (parameters, request) => LargeStack.RunAsync<object?>(() => answer(parameters, request).ToList()));
    }

    private static IEnumerable<object> Symbols(DocumentRequest request)
    {
        var items = Outlines.Of(request.Snapshot.Tree);
        return request.Client.Supports("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport") ? items.Select(Nested) :
            from entry in Outlines.Flatten(items)
            let container = entry.Item.IsNamed ? entry.FullName[..^entry.Item.Name.Length].TrimEnd('.') : entry.FullName
            select Flat(request.Session.Addresses, new(entry.Item.Name, container, entry.Item.Kind, new Place(request.Snapshot, entry.Item.Span)));

        DocumentSymbol Nested(OutlineItem item) => new()
        {
            Name = item.Name,
            Detail = item.Detail,
            Kind = item.Kind.AsSymbol(),
            Range = request.RangeOf(item.Span),
            SelectionRange = request.RangeOf(item.NameSpan),
            Children = new(item.Children.Select(Nested)),
        };
    }

    private static SymbolInformation Flat(Addresses addresses, FoundSymbol symbol) => new()
    {
        Name = symbol.Name,
        ContainerName = symbol.Container.Length == 0 ? null : symbol.Container,
        Kind = symbol.Kind.AsSymbol(),
        Location = addresses.LocationOf(symbol.Place.Snapshot, symbol.Place.Span),
    };
}
