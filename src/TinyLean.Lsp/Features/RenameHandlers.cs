namespace TinyLean.Lsp;

internal static class RenameHandlers
{
    public static void Register(Routes routes)
    {
        routes.Advertise(server => server.RenameProvider = new RenameRegistrationOptions.StaticOptions { PrepareProvider = true });
        routes.AtCursor(TextDocumentNames.PrepareRename, async (offset, request) =>
            await References.AtAsync(request.Snapshot, offset, request.Cancellation) is not { } subject ? null
            : Renamer.Obstacle(subject) is { } obstacle ? throw new RequestFailedException(obstacle)
            : new { Range = request.RangeOf(subject.Span), Placeholder = request.Snapshot.Text[subject.Span] });

        routes.OnDocument<RenameParams>(TextDocumentNames.Rename, async (rename, request) =>
        {
            var (session, snapshot, cancellation) = request;
            var offset = request.OffsetOf(rename.Position);
            var (files, refusal) = await Renamer.RenameAsync(session.Workspace, snapshot, offset, rename.NewName ?? "", cancellation);
            return refusal is not null ? throw new RequestFailedException(refusal) : new WorkspaceEdit
            {
                Changes = files.ToDictionary(
                    file => session.Addresses.UriOf(file.Snapshot.Path), file => file.Edits.Select(file.Snapshot.Text.Translate)),
            };
        });
    }
}
