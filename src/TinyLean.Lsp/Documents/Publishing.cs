using Diagnostic = TinyLean.Analysis.Results.Diagnostic;
using PublishedDiagnostic = OmniSharp.Extensions.LanguageServer.Protocol.Models.Diagnostic;

namespace TinyLean.Lsp.Documents;

/// <summary>Tells the client of diagnostics and progress, and lets it wait for them as Lean's clients do.</summary>
internal static class Publishing
{
    private const string FileProgress = "$/lean/fileProgress";
    private const string WaitForDiagnostics = "textDocument/waitForDiagnostics";

    public static void Register(Routes routes)
    {
        var session = routes.Session;
        var (client, addresses) = (session.Client, session.Addresses);
        session.Workspace.DiagnosticsChanged += (snapshot, diagnostics) => client.Notify(
            TextDocumentNames.PublishDiagnostics,
            new PublishDiagnosticsParams
            {
                Uri = addresses.UriOf(snapshot.Path),
                Version = snapshot.Version,
                Diagnostics = new(diagnostics.Select(diagnostic => Translate(diagnostic, snapshot, addresses) with
                {
                    CodeDescription = LinkFor(session, diagnostic),
                })),
            });

        session.Workspace.ImportChanged += client.RefreshAnnotations;
        session.Workspace.ProgressChanged += (snapshot, pending) => client.Notify(FileProgress, new
        {
            TextDocument = new { Uri = addresses.UriOf(snapshot.Path), snapshot.Version },
            Processing = pending.Spans.Select(span => new { Range = snapshot.Text.RangeOf(span), Kind = 1 }),
        });

        routes.OnRequest<Awaited>(WaitForDiagnostics, async (awaited, cancellation) =>
        {
            var path = addresses.PathOf(awaited.Uri ?? throw RequestFailedException.BadParameters("uri is missing."));
            await WaitAsync(session, path, awaited.Version, cancellation);
            return new object();
        });
    }

    public static void Clear(Session session, DocumentUri uri) =>
        session.Client.Notify(
            TextDocumentNames.PublishDiagnostics, new PublishDiagnosticsParams { Uri = uri, Diagnostics = new() });

    public static PublishedDiagnostic Translate(Diagnostic diagnostic, Snapshot snapshot, Addresses addresses) => new()
    {
        Range = snapshot.Text.RangeOf(diagnostic.Span),
        Severity = diagnostic.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            Severity.Information => DiagnosticSeverity.Information,
            _ => DiagnosticSeverity.Hint,
        },
        Code = diagnostic.Code,
        Source = "tinylean",
        Message = diagnostic.Text,
        Tags = diagnostic.Code.StartsWith("unused-", StringComparison.Ordinal) ? new(DiagnosticTag.Unnecessary) : null,
        RelatedInformation = diagnostic.Related is var (path, source, span, text)
            ? new(new DiagnosticRelatedInformation
            {
                Location = new() { Uri = addresses.UriOf(path), Range = source.RangeOf(span) },
                Message = text,
            })
            : null,
    };

    private static CodeDescription? LinkFor(Session session, Diagnostic diagnostic) =>
        session.Client.FollowsCodeLinks && session.Addresses.ExplanationOf(diagnostic.Code) is { } page
            ? new() { Href = new Uri(page.ToString()) }
            : null;

    /// <summary>Follows the document from snapshot to snapshot until one of the version is checked, or it is closed.</summary>
    private static async Task WaitAsync(Session session, string path, int? version, CancellationToken cancellation)
    {
        while (session.Workspace.Find(path) is { Version: { } current } snapshot)
        {
            try
            {
                if (current < version)
                {
                    await Task.Delay(Timeout.Infinite, snapshot.Supersession).WaitAsync(cancellation);
                }

                await snapshot.DiagnosticsAsync(cancellation);
                return;
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                // The snapshot was superseded.
            }
        }
    }

    private sealed record Awaited(DocumentUri? Uri, int? Version);
}
