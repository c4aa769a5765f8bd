using System.Collections.Concurrent;

namespace TinyLean.Lsp.Protocol;

/// <summary>Translates between the client's URIs and the workspace's paths.</summary>
internal sealed class Addresses(IPaths paths)
{
    private readonly ConcurrentDictionary<string, DocumentUri> opened = new(
        OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    private readonly ConcurrentDictionary<string, string> spellings = new();

    /// <summary>Whether the client spells the URI of an open document otherwise than OmniSharp does.</summary>
    public bool HasOwnSpellings => !spellings.IsEmpty;

    public string PathOf(DocumentUri uri) => paths.PathOf(uri) ?? uri.ToString();

    public DocumentUri UriOf(string path) =>
        opened.TryGetValue(path, out var uri) ? uri
        : PreludeModules.IsModule(path) || Path.IsPathRooted(path) ? paths.UriOf(path)
        : DocumentUri.Parse(path);

    public Location LocationOf(Snapshot snapshot, Span span) =>
        new() { Uri = UriOf(snapshot.Path), Range = snapshot.Text.RangeOf(span) };

    public DocumentUri? ExplanationOf(string code) => paths.ExplanationOf(code);

    public string SpellingOf(string uri) => spellings.GetValueOrDefault(uri, uri);

    /// <summary>Keeps the client's spelling for as long as the document is open, and gives its path.</summary>
    public string Remember(string spelling)
    {
        var uri = DocumentUri.Parse(spelling);
        var path = PathOf(uri);
        Forget(path);
        opened[path] = uri;
        if (uri.ToString() != spelling)
        {
            spellings[uri.ToString()] = spelling;
        }

        return path;
    }

    public void Forget(string path)
    {
        if (opened.TryRemove(path, out var uri))
        {
            spellings.TryRemove(uri.ToString(), out _);
        }
    }
}
