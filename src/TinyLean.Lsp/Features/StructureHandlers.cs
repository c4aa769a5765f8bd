namespace TinyLean.Lsp.Features;

/// <summary>The requests that need only syntax, and so answer while checking is still going on.</summary>
internal static class StructureHandlers
{
    public static void Register(Routes routes)
    {
        var (workspace, addresses) = (routes.Session.Workspace, routes.Session.Addresses);
        routes.Advertise(server =>
        {
            server.DocumentSymbolProvider = true;
            server.WorkspaceSymbolProvider = true;
            server.DocumentFormattingProvider = true;
            server.FoldingRangeProvider = true;
            server.SelectionRangeProvider = true;
        });

        OnSyntax<object>(TextDocumentNames.DocumentSymbol, (_, request) => Symbols(request));
        OnSyntax<object>(TextDocumentNames.DocumentFormatting, (_, request) =>
            Formatter.Edits(request.Snapshot.Tree).Select(request.Snapshot.Text.Translate));
        OnSyntax<object>(TextDocumentNames.FoldingRange, (_, request) => Folds.Of(request.Snapshot.Tree).Select(Translate));
        OnSyntax<SelectionRangeParams>(TextDocumentNames.SelectionRange, (asked, request) =>
            from position in asked.Positions ?? new()
            select Selection(request, request.OffsetOf(position)));

        routes.OnRequest<WorkspaceSymbolParams>(WorkspaceNames.WorkspaceSymbol, (search, cancellation) =>
            LargeStack.RunAsync<object?>(() =>
            {
                workspace.RereadFiles();
                return WorkspaceSymbols.Find(workspace, search.Query ?? "", cancellation)
                    .ConvertAll(found => Flat(addresses, found));
            }));

        void OnSyntax<TParameters>(string method, Func<TParameters, DocumentRequest, IEnumerable<object>> answer) =>
            routes.OnDocument<TParameters>(method, (parameters, request) =>
                LargeStack.RunAsync<object?>(() => answer(parameters, request).ToList()));
    }

    private static FoldingRange Translate(Fold fold) => new()
    {
        StartLine = fold.FirstLine,
        EndLine = fold.LastLine,
        Kind = fold.Kind switch
        {
            FoldKind.Comment => FoldingRangeKind.Comment,
            FoldKind.Imports => FoldingRangeKind.Imports,
            _ => (FoldingRangeKind?)null,
        },
    };

    /// <summary>The innermost range, linked to those around it. There is always one: the whole file.</summary>
    private static SelectionRange Selection(DocumentRequest request, int offset)
    {
        SelectionRange? chain = null;
        foreach (var span in Enumerable.Reverse(Selections.At(request.Snapshot.Tree, offset)))
        {
            chain = new SelectionRange { Range = request.RangeOf(span), Parent = chain! };
        }

        return chain!;
    }

    private static IEnumerable<object> Symbols(DocumentRequest request)
    {
        var items = Outlines.Of(request.Snapshot.Tree);
        if (request.Client.Supports("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"))
        {
            return items.Select(Nested);
        }

        return
            from entry in Outlines.Flatten(items)
            let container = entry.Item.IsNamed ? entry.FullName[..^entry.Item.Name.Length].TrimEnd('.') : entry.FullName
            let place = new Place(request.Snapshot, entry.Item.Span)
            select Flat(request.Session.Addresses, new FoundSymbol(entry.Item.Name, container, entry.Item.Kind, place));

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
