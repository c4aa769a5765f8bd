using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace TinyLean.Lsp.Documents;

/// <summary>Keeps the workspace in step with the client's buffers and with the disk.</summary>
internal static class Synchronization
{
    public static void Register(Routes routes)
    {
        var (workspace, addresses) = (routes.Session.Workspace, routes.Session.Addresses);
        routes.Advertise(server => server.TextDocumentSync = new TextDocumentSyncOptions
        {
            OpenClose = true,
            Change = TextDocumentSyncKind.Incremental,
        });

        routes.OnNotification<Opening>(TextDocumentNames.DidOpen, opening =>
        {
            var (uri, language, version, text) = opening.TextDocument;
            workspace.Open(addresses.Remember(uri), text, version ?? 0, isMarkdown: language == "markdown" ? true : null);
        });

        routes.OnNotification<DidChangeTextDocumentParams>(TextDocumentNames.DidChange, change => workspace.Edit(
            addresses.PathOf(change.TextDocument.Uri),
            change.TextDocument.Version ?? 0,
            [.. change.ContentChanges.Select(Translate)]));

        routes.OnNotification<DidCloseTextDocumentParams>(TextDocumentNames.DidClose, closing =>
        {
            var path = addresses.PathOf(closing.TextDocument.Uri);
            workspace.Close(path);
            Publishing.Clear(routes.Session, closing.TextDocument.Uri);
            addresses.Forget(path);
        });

        routes.OnNotification<DidChangeWatchedFilesParams>(WorkspaceNames.DidChangeWatchedFiles, changed =>
        {
            foreach (var path in changed.Changes.Select(change => addresses.PathOf(change.Uri)).Distinct())
            {
                workspace.FileChanged(path);
            }
        });
    }

    private static TextChange Translate(TextDocumentContentChangeEvent change) =>
        new(change.Range is { } range ? (range.Start.ToLinePosition(), range.End.ToLinePosition()) : null, change.Text ?? "");

    /// <summary>Unlike OmniSharp's model, this keeps the URI as the client spelt it.</summary>
    private sealed record Opening(OpenedDocument TextDocument);

    private sealed record OpenedDocument(string Uri, string? LanguageId, int? Version, string Text);
}
