using System.Collections.Concurrent;

namespace TinyLean.Lsp.Documents;

/// <summary>Files are on the disk. What the server carries is written there first, so that any editor can open it.</summary>
internal sealed class DiskPaths(CachedFiles cache) : IPaths
{
    private const string PreludeKind = "prelude";

    private readonly ConcurrentDictionary<string, DocumentUri?> explanations = new();

    public string? PathOf(DocumentUri uri) =>
        uri.Scheme == Uri.UriSchemeFile && uri.GetFileSystemPath() is var path ? ModuleAt(path) ?? path : null;

    public DocumentUri UriOf(string path) =>
        DocumentUri.FromFileSystemPath(PreludeModules.IsModule(path) ? cache.Write(FileOf(path)) : path);

    public DocumentUri? ExplanationOf(string code) => explanations.GetOrAdd(code, Explain);

    /// <summary>A diagnostic is worth publishing even if its page cannot be written.</summary>
    private DocumentUri? Explain(string code)
    {
        try
        {
            return ExplanationPages.Of(code) is { } page
                ? DocumentUri.FromFileSystemPath(cache.Write(new("manual", $"{code}.md", page)))
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static CachedFile FileOf(string module) =>
        new(PreludeKind, module[ConstantExtensions.PreludeRoot.Length..] + SourceFile.Extension, PreludeModules.TextOf(module)!);

    /// <summary>
    /// The module of the prelude that a file holds. Only the end of the path counts, since editors resolve links.
    /// </summary>
    public static string? ModuleAt(string path) =>
        path.Contains($"{PreludeKind}-", StringComparison.Ordinal)
        && ConstantExtensions.PreludeRoot + Path.GetFileNameWithoutExtension(path) is var module
        && PreludeModules.Modules.Contains(module) && path.EndsWith(FileOf(module).RelativePath, StringComparison.Ordinal)
            ? module
            : null;
}
