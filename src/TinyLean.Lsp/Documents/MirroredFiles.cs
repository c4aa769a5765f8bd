using System.Collections.Concurrent;

namespace TinyLean.Lsp.Documents;

/// <summary>
/// The files of a client that shares no disk with the server, and sends copies of them. They may have any scheme:
/// <c>vscode-vfs://github/a/B.lean</c> has the path <c>/vscode-vfs:github/a/B.lean</c>.
/// </summary>
internal sealed class MirroredFiles : IFileSystem, IPaths
{
    private const string PreludeScheme = "tinylean-prelude";

    private readonly ConcurrentDictionary<string, byte[]> files = new();

    public void Register(Routes routes)
    {
        routes.OnNotification<Copies>("$/tinylean/files", copies =>
        {
            var paths = copies.Files.Select(Keep).OfType<string>().ToList();
            paths.ForEach(routes.Session.Workspace.FileChanged);
        });

        routes.OnRequest<TextDocumentIdentifier>("$/tinylean/preludeText", (document, _) =>
            Task.FromResult<object?>(PathOf(document.Uri) is { } module ? PreludeModules.TextOf(module) : null));
    }

    public byte[]? Read(string path) => files.GetValueOrDefault(path);

    public IEnumerable<string> SourceFilesUnder(string folder) => files.Keys
        .Where(path => path.StartsWith(folder.TrimEnd('/') + '/', StringComparison.Ordinal) && SourceFile.IsSource(path))
        .Order(StringComparer.Ordinal);

    public string? PathOf(DocumentUri uri) => uri switch
    {
        { Path: not ['/', ..] } or { Query.Length: > 0 } => null,
        { Scheme: PreludeScheme } => ConstantExtensions.PreludeRoot + Path.GetFileNameWithoutExtension(uri.Path),
        _ => $"/{uri.Scheme}:{uri.Authority}{uri.Path}",
    };

    public DocumentUri UriOf(string path)
    {
        if (PreludeModules.IsModule(path))
        {
            return new(PreludeScheme, null, $"/{path[ConstantExtensions.PreludeRoot.Length..]}{SourceFile.Extension}", null, null);
        }

        var (colon, slash) = (path.IndexOf(':'), path.IndexOf('/', 1));
        return new(path[1..colon], path[(colon + 1)..slash], path[slash..], null, null);
    }

    private string? Keep(Copy copy)
    {
        var path = PathOf(copy.Uri);
        if (path is not null && copy.Content is not null)
        {
            files[path] = Convert.FromBase64String(copy.Content);
        }
        else if (path is not null)
        {
            files.TryRemove(path, out _);
        }

        return path;
    }

    private sealed record Copies(Copy[] Files);

    /// <param name="Content">In Base64, since a file need not be valid text. Null if it is gone.</param>
    private sealed record Copy(DocumentUri Uri, string? Content);
}
