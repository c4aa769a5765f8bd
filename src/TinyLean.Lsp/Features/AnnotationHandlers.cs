namespace TinyLean.Lsp.Features;

/// <summary>What an editor draws in and around the text: semantic tokens, inlay hints and signature help.</summary>
internal static class AnnotationHandlers
{
    private static readonly string[] TokenTypes = [.. Enum.GetValues<NameKind>().Select(Kinds.AsToken).Distinct()];

    public static void Register(Routes routes)
    {
        routes.Advertise(server =>
        {
            server.SemanticTokensProvider = new()
            {
                Legend = new()
                {
                    TokenTypes = new(TokenTypes.Select(type => new SemanticTokenType(type))),
                    TokenModifiers = new("declaration", "defaultLibrary"),
                },
                Full = true,
                Range = true,
            };
            server.InlayHintProvider = new InlayHintRegistrationOptions.StaticOptions();
            server.SignatureHelpProvider = new() { TriggerCharacters = new(" ", "(", "⟨", ",") };
        });

        routes.OnDocument<object>(TextDocumentNames.SemanticTokensFull, (_, request) =>
            TokensAsync(request, new Span(0, request.Snapshot.Text.Length)));
        routes.OnDocument<Ranged>(TextDocumentNames.SemanticTokensRange, (asked, request) =>
            TokensAsync(request, request.SpanOf(asked.Range)));
        routes.OnDocument<Ranged>(TextDocumentNames.InlayHint, (asked, request) =>
            HintsAsync(request, request.SpanOf(asked.Range)));
        routes.AtCursor(TextDocumentNames.SignatureHelp, SignatureAsync);
    }

    /// <summary>Each token is five numbers, and its position counts from that of the one before.</summary>
    private static async Task<object?> TokensAsync(DocumentRequest request, Span span)
    {
        var highlights = await Highlighter.SemanticAsync(request.Snapshot, span, request.Cancellation);
        var data = new List<int>();
        var last = default(LinePosition);
        foreach (var (token, kind, isDeclaration, isFromPrelude) in highlights)
        {
            var start = request.Snapshot.Text.PositionOf(token.Start);
            var column = start.Line == last.Line ? start.Column - last.Column : start.Column;
            var modifiers = (isDeclaration ? 1 : 0) | (isFromPrelude ? 2 : 0);
            data.AddRange(start.Line - last.Line, column, token.Length, Array.IndexOf(TokenTypes, kind.AsToken()), modifiers);
            last = start;
        }

        return new { Data = data };
    }

    private static async Task<object?> HintsAsync(DocumentRequest request, Span span)
    {
        var settings = request.Session.Settings;
        var kinds = (settings.HintsInferredTypes ? InlayKinds.InferredTypes : InlayKinds.None)
            | (settings.HintsPlaceholders ? InlayKinds.Placeholders : InlayKinds.None)
            | (settings.HintsImplicitArguments ? InlayKinds.ImplicitArguments : InlayKinds.None);
        return (await Inlays.InAsync(request.Snapshot, span, kinds, request.Cancellation)).ConvertAll(inlay => new InlayHint
        {
            Position = request.Snapshot.Text.PositionOf(inlay.Offset).ToPosition(),
            Label = inlay.Text!,
            Kind = inlay.Kind is InlayKinds.InferredTypes ? InlayHintKind.Type : InlayHintKind.Parameter,
            Tooltip = inlay.Full is null ? null : new StringOrMarkupContent(inlay.Full),
            PaddingLeft = true,
        });
    }

    private static async Task<object?> SignatureAsync(int offset, DocumentRequest request)
    {
        const string Information = "textDocument.signatureHelp.signatureInformation";
        var found = await CallSignatures.AtAsync(request.Snapshot, offset, request.Cancellation);
        if (found is not var (label, parameters, active, documentation))
        {
            return null;
        }

        var takesOffsets = request.Client.Supports($"{Information}.parameterInformation.labelOffsetSupport");
        var takesMarkdown = request.Client.Lists($"{Information}.documentationFormat", "markdown");
        var signature = new SignatureInformation
        {
            Label = label,
            Documentation = Markup.Documentation(documentation, takesMarkdown),
            Parameters = new(parameters.Select(span => new ParameterInformation
            {
                Label = takesOffsets ? new((span.Start, span.End)) : new(label[span.Start..span.End]),
            })),
        };
        return new { Signatures = new[] { signature }, ActiveSignature = 0, ActiveParameter = active };
    }

    private sealed record Ranged(Range? Range);
}
