using ProtocolEdit = OmniSharp.Extensions.LanguageServer.Protocol.Models.TextEdit;

namespace TinyLean.Lsp.Documents;

/// <summary>What a handler has: the document as the client saw it, and the translation of places in it.</summary>
internal sealed record DocumentRequest(Session Session, Snapshot Snapshot, CancellationToken Cancellation)
{
    public Client Client => Session.Client;

    /// <summary>
    /// For a request whose answer may point into closed files. Not every client reports changes on disk, and none does so at once.
    /// If an import has changed, the request starts again.
    /// </summary>
    public void RereadClosedFiles()
    {
        Session.Workspace.RereadFiles();
        if (Session.Workspace.Find(Snapshot.Path)?.Version == Snapshot.Version)
        {
            Snapshot.Supersession.ThrowIfCancellationRequested();
        }
    }

    public int OffsetOf(Position? position) => Snapshot.Text.OffsetOf(position.ToLinePosition());

    public Span SpanOf(Range? range)
    {
        var (start, end) = (OffsetOf(range?.Start), OffsetOf(range?.End));
        return new Span(Math.Min(start, end), Math.Max(start, end));
    }

    public Range RangeOf(Span span) => Snapshot.Text.RangeOf(span);
}
