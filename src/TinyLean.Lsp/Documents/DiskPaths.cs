namespace TinyLean.Lsp.Documents;

/// <summary>Files are on the disk. A module of the prelude is written there first, so that any editor can open it.</summary>
internal sealed class DiskPaths(PreludeFiles prelude) : IPaths
{
    public string? PathOf(DocumentUri uri) =>
        uri.Scheme == Uri.UriSchemeFile && uri.GetFileSystemPath() is var path ? PreludeFiles.ModuleAt(path) ?? path : null;

    public DocumentUri UriOf(string path) => DocumentUri.FromFileSystemPath(PreludeModules.IsModule(path) ? prelude.Write(path) : path);
}
