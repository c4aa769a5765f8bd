using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace TinyLean.Lsp.Documents;

/// <summary>
/// The prelude's sources as read-only files, at <c>prelude-HASH/Module.lean</c> in the cache folder. The hash is of the text, so
/// servers of different versions never disturb one another.
/// </summary>
internal sealed class PreludeFiles(string cacheFolder, Log log)
{
    private const string FolderPrefix = "prelude-";

    private readonly ConcurrentDictionary<string, string> written = new();

    /// <summary>The module that a file holds. Only the end of the path counts, since editors resolve links.</summary>
    public static string? ModuleAt(string path)
    {
        if (!path.Contains(FolderPrefix, StringComparison.Ordinal))
        {
            return null;
        }

        var module = ConstantExtensions.PreludeRoot + Path.GetFileNameWithoutExtension(path);
        return PreludeModules.Modules.Contains(module) && path.EndsWith(RelativePathOf(module), StringComparison.Ordinal)
            ? module
            : null;
    }

    /// <summary>Makes sure that the module's file is there, and gives its path.</summary>
    public string Write(string module)
    {
        if (written.TryGetValue(module, out var known) && File.Exists(known))
        {
            return known;
        }

        try
        {
            return written[module] = WriteUnder(cacheFolder, module);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            log.Failed($"Writing the prelude to {cacheFolder}", error);
            return written[module] = WriteUnder(Directory.CreateTempSubdirectory("tinylean-").FullName, module);
        }
    }

    private static string RelativePathOf(string module)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(PreludeModules.TextOf(module)!)), 0, 6);
        return Path.Join(FolderPrefix + hash, module[ConstantExtensions.PreludeRoot.Length..] + SourceFile.Extension);
    }

    private static string WriteUnder(string folder, string module)
    {
        var (file, text) = (new FileInfo(Path.Join(folder, RelativePathOf(module))), PreludeModules.TextOf(module)!);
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
