using System.Globalization;
using Newtonsoft.Json.Linq;

namespace TinyLean.Lsp.Features;

internal static class CompletionHandlers
{
    private const string Item = "textDocument.completion.completionItem";

    public static void Register(Routes routes)
    {
        routes.Advertise(server => server.CompletionProvider = new() { ResolveProvider = true, TriggerCharacters = new(".") });
        routes.AtCursor(TextDocumentNames.Completion, CompleteAsync);
        routes.OnRequest<JObject>(TextDocumentNames.CompletionResolve, (item, cancellation) =>
            ResolveAsync(routes.Session, item, cancellation));
    }

    private static async Task<object?> CompleteAsync(int offset, DocumentRequest request)
    {
        var (session, snapshot, cancellation) = request;
        var resolvesDetail = request.Client.Lists($"{Item}.resolveSupport.properties", "detail");
        var style = new CompletionStyle(request.Client.AcceptsSnippets, TypesOfConstants: !resolvesDetail);
        var (word, items, isIncomplete) = await Completions.AtAsync(session.Workspace, snapshot, offset, style, cancellation);
        var range = request.Client.Codec.Write(request.RangeOf(word));
        var uri = session.Addresses.UriOf(snapshot.Path).ToString();
        var sharesRange = request.Client.Lists("textDocument.completion.completionList.itemDefaults", "editRange");
        return Json(
            ("isIncomplete", isIncomplete),
            ("itemDefaults", sharesRange ? Json(("editRange", range)) : null),
            ("items", new JArray(items.Select(Translate))));

        JObject Translate(Suggestion item, int index) => Json(
            ("label", item.Label),
            ("kind", (int)item.Kind.AsCompletion()),
            ("detail", item.Detail),
            ("sortText", index.ToString("D4", CultureInfo.InvariantCulture)),
            ("insertTextFormat", item.Kind is NameKind.Snippet ? (int)InsertTextFormat.Snippet : null),
            ("textEditText", sharesRange ? item.Insertion : null),
            ("textEdit", sharesRange ? null : Json(("range", range), ("newText", item.Insertion ?? item.Label))),
            ("data", item.Key is null ? null : Json(("document", uri), ("offset", word.Start), ("key", item.Key))));
    }

    /// <summary>
    /// Hundreds of items go out on each keystroke, and OmniSharp's models take longer to write than they take to find.
    /// </summary>
    private static JObject Json(params (string Name, object? Value)[] properties) =>
        new(from property in properties where property.Value is not null select new JProperty(property.Name, property.Value));

    /// <summary>The item goes back as it came, with what it lacked.</summary>
    private static async Task<object?> ResolveAsync(Session session, JObject item, CancellationToken cancellation)
    {
        if (item["data"] is JObject data && Codec.Read<Suggested>(data) is { Document: { } uri, Key: { } key } suggested
            && session.Workspace.Find(session.Addresses.PathOf(uri)) is { } snapshot
            && await Completions.DescribeAsync(snapshot, suggested.Offset, key, cancellation) is { Code: [var type] } description)
        {
            item["detail"] ??= type;
            var takesMarkdown = session.Client.Lists($"{Item}.documentationFormat", "markdown");
            if (Markup.Documentation(description.Documentation, takesMarkdown) is { } documentation)
            {
                item["documentation"] = session.Client.Codec.Write(documentation);
            }
        }

        return item;
    }

    private sealed record Suggested(DocumentUri? Document, int Offset, string? Key);
}
