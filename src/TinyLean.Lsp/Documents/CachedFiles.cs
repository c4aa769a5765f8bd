using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace TinyLean.Lsp.Documents;

/// <summary>A text that the server carries, such as a module of the prelude.</summary>
internal sealed record CachedFile(string Kind, string Name, string Text)
{
    /// <summary>
    /// <c>kind-HASH/name</c>. The hash is of the text, so servers of different versions never disturb one another.
    /// </summary>
    public string RelativePath =>
        Path.Join($"{Kind}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Text)), 0, 6)}", Name);
}

/// <summary>Read-only files in the cache folder, or in a temporary one if that cannot be written.</summary>
internal sealed class CachedFiles(string cacheFolder, Log log)
{
    private readonly ConcurrentDictionary<string, string> written = new();

    /// <summary>Makes sure that the file is there, and gives its path.</summary>
    public string Write(CachedFile file)
    {
        if (written.TryGetValue(file.Name, out var known) && File.Exists(known))
        {
            return known;
        }

        try
        {
            return written[file.Name] = WriteUnder(cacheFolder, file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            log.Failed($"Writing {file.Name} to {cacheFolder}", error);
            return written[file.Name] = WriteUnder(Directory.CreateTempSubdirectory("tinylean-").FullName, file);
        }
    }

    private static string WriteUnder(string folder, CachedFile cached)
    {
        var (file, text) = (new FileInfo(Path.Join(folder, cached.RelativePath)), cached.Text);
        if (file.Exists)
        {
            if (File.ReadAllText(file.FullName) == text)
            {
                return file.FullName;
            }

            file.IsReadOnly = false;
        }

        file.Directory!.Create();
        var draft = new FileInfo(Path.Join(file.DirectoryName, Path.GetRandomFileName()));
        File.WriteAllText(draft.FullName, text);
        draft.IsReadOnly = true;
        draft.MoveTo(file.FullName, overwrite: true);
        return file.FullName;
    }
}
