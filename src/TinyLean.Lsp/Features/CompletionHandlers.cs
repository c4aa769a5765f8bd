using System.Globalization;
using Newtonsoft.Json.Linq;

namespace TinyLean.Lsp;

internal static class CompletionHandlers
{
    private const string Item = "textDocument.completion.completionItem";

    public static void Register(Routes routes)
    {
        routes.Advertise(server => server.CompletionProvider = new() { ResolveProvider = true, TriggerCharacters = new(".") });
        routes.AtCursor(TextDocumentNames.Completion, CompleteAsync);
        routes.OnRequest<JObject>(TextDocumentNames.CompletionResolve, (item, cancellation) => ResolveAsync(routes.Session, item, cancellation));
    }

    private static async Task<object?> CompleteAsync(int offset, DocumentRequest request)
    {
        var (session, snapshot, cancellation) = request;
        var style = new CompletionStyle(request.Client.AcceptsSnippets, TypesOfConstants: !request.Client.Lists($"{Item}.resolveSupport.properties", "detail"));
        var (word, items, isIncomplete) = await Completions.AtAsync(session.Workspace, snapshot, offset, style, cancellation);
        var uri = session.Addresses.UriOf(snapshot.Path).ToString();
        return new
        {
            IsIncomplete = isIncomplete,
            Items = items.Select((item, index) => new CompletionItem
            {
                Label = item.Label,
                Kind = item.Kind.AsCompletion(),
                Detail = item.Detail,
                SortText = index.ToString("D4", CultureInfo.InvariantCulture),
                InsertTextFormat = item.Kind is NameKind.Snippet ? InsertTextFormat.Snippet : default,
                TextEdit = snapshot.Text.Translate(new(word, item.Insertion ?? item.Label)),
                Data = item.Key is null ? null : new JObject { ["document"] = uri, ["offset"] = word.Start, ["key"] = item.Key },
            }),
        };
    }

    /// <summary>The item goes back as it came, with what it lacked.</summary>
    private static async Task<object?> ResolveAsync(Session session, JObject item, CancellationToken cancellation)
    {
        if (item["data"] is JObject data && Codec.Read<Suggested>(data) is { Document: { } uri, Key: { } key } suggested
            && session.Workspace.Find(session.Addresses.PathOf(uri)) is { } snapshot
            && await Completions.DescribeAsync(snapshot, suggested.Offset, key, cancellation) is { Code: [var type] } description)
        {
            item["detail"] ??= type;
            if (Markup.Documentation(description.Documentation, session.Client.Lists($"{Item}.documentationFormat", "markdown")) is { } documentation)
            {
                item["documentation"] = session.Client.Codec.Write(documentation);
            }
        }

        return item;
    }

    private sealed record Suggested(DocumentUri? Document, int Offset, string? Key);
}
