using System.Security.Cryptography;
using System.Text;

namespace TinyLean.Prelude;

/// <summary>
/// The images of clean modules, in a folder that several builds may share. A file is named by its key, and starts with the
/// hash of its key and its image: that detects damage, and stands for the module in the keys of those that import it.
/// </summary>
internal sealed class ModuleCache(string folder, IEnumerable<string> compilerFiles)
{
    private const long Capacity = 256 << 20;
    private const string Extension = ".module";

    private readonly byte[] compiler =
        [.. compilerFiles.Order(StringComparer.Ordinal).SelectMany(path => SHA256.HashData(File.ReadAllBytes(path)))];

    public static byte[] HashOf(string key, ReadOnlySpan<byte> image) => SHA256.HashData([.. Encoding.UTF8.GetBytes(key), .. image]);

    /// <summary>A reader finds the whole file or none of it.</summary>
    public static void WriteAtomically(string path, byte[] bytes)
    {
        var draft = $"{path}.{Path.GetRandomFileName()}";
        File.WriteAllBytes(draft, bytes);
        File.Move(draft, path, overwrite: true);
    }

    public string KeyOf(SourceModule module, IEnumerable<byte[]> importHashes) => Convert.ToHexStringLower(SHA256.HashData(
        [.. compiler, .. importHashes.SelectMany(hash => hash), .. Encoding.UTF8.GetBytes($"{module.Name}\n{module.Text}")]));

    /// <summary>The cached image, or else a new one. Builds that want the same key take turns, so only one does the work.</summary>
    public byte[] GetOrAdd(string key, Func<(byte[] Image, bool IsClean)> check)
    {
        if (Read(key) is { } cached)
        {
            return cached;
        }

        using var turn = new Mutex(false, $"TinyLean.Prelude.{key}", new NamedWaitHandleOptions { CurrentSessionOnly = false });
        try
        {
            turn.WaitOne();
        }
        catch (AbandonedMutexException)
        {
            // The other build was interrupted, and the turn is ours.
        }

        try
        {
            return Read(key) ?? Add(key, check());
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }

    /// <summary>Deletes the modules that were used least recently, until the rest fit.</summary>
    public void Trim()
    {
        var size = 0L;
        foreach (var file in Directory.CreateDirectory(folder).GetFiles("*" + Extension).OrderByDescending(file => file.LastWriteTimeUtc))
        {
            if (file.Exists && (size += file.Length) > Capacity)
            {
                file.Delete();
            }
        }
    }

    private byte[] Add(string key, (byte[] Image, bool IsClean) result)
    {
        if (result.IsClean)
        {
            Directory.CreateDirectory(folder);
            WriteAtomically(PathOf(key), [.. HashOf(key, result.Image), .. result.Image]);
        }

        return result.Image;
    }

    private byte[]? Read(string key)
    {
        const int HashSize = SHA256.HashSizeInBytes;
        try
        {
            var bytes = File.ReadAllBytes(PathOf(key));
            File.SetLastWriteTimeUtc(PathOf(key), DateTime.UtcNow);
            var isWhole = bytes.Length > HashSize && bytes.AsSpan().StartsWith(HashOf(key, bytes.AsSpan(HashSize)));
            return isWhole ? bytes[HashSize..] : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    private string PathOf(string key) => Path.Join(folder, key + Extension);
}
