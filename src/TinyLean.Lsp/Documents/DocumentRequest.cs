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

/// <summary>Translates between offsets and the protocol's positions, whose columns count UTF-16 units.</summary>
internal static class Positions
{
    public static LinePosition ToLinePosition(this Position? position) => position is null
        ? throw RequestFailedException.BadParameters("A position is missing.")
        : new(position.Line, position.Character);

    public static Position ToPosition(this LinePosition position) => new(position.Line, position.Column);

    public static Range RangeOf(this SourceText text, Span span) =>
        new(text.PositionOf(span.Start).ToPosition(), text.PositionOf(span.End).ToPosition());

    public static ProtocolEdit Translate(this SourceText text, Syntax.Formatting.TextEdit edit) =>
        new() { Range = text.RangeOf(edit.Span), NewText = edit.NewText };
}
