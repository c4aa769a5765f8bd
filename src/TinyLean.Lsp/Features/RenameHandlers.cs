namespace TinyLean.Lsp.Features;

internal static class RenameHandlers
{
    public static void Register(Routes routes)
    {
        routes.Advertise(server =>
            server.RenameProvider = new RenameRegistrationOptions.StaticOptions { PrepareProvider = true });
        routes.AtCursor(TextDocumentNames.PrepareRename, PrepareAsync);
        routes.OnDocument<RenameParams>(TextDocumentNames.Rename, RenameAsync);
    }

    private static async Task<object?> PrepareAsync(int offset, DocumentRequest request)
    {
        if (await References.AtAsync(request.Snapshot, offset, request.Cancellation) is not { } subject)
        {
            return null;
        }

        if (Renamer.Obstacle(subject) is { } obstacle)
        {
            throw new RequestFailedException(obstacle);
        }

        return new { Range = request.RangeOf(subject.Span), Placeholder = request.Snapshot.Text[subject.Span] };
    }

    private static async Task<object?> RenameAsync(RenameParams rename, DocumentRequest request)
    {
        request.RereadClosedFiles();
        var (session, snapshot, cancellation) = request;
        var offset = request.OffsetOf(rename.Position);
        var (files, refusal) = await Renamer.RenameAsync(session.Workspace, snapshot, offset, rename.NewName ?? "", cancellation);
        return refusal is null ? session.EditOf(files) : throw new RequestFailedException(refusal);
    }
}
