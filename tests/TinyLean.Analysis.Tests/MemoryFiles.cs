using System.Collections.Concurrent;
using System.Text;

namespace TinyLean.Analysis.Tests;

/// <summary>A file system in memory. Files are set by their names under <see cref="Root"/>.</summary>
internal sealed class MemoryFiles : IFileSystem
{
    private readonly ConcurrentDictionary<string, byte[]> contents = [];

    public static string Root { get; } = Path.GetFullPath("/project");

    public ConcurrentQueue<string> Reads { get; } = [];

    /// <summary>Null deletes the file.</summary>
    public string? this[string name]
    {
        set
        {
            if (value is null)
            {
                contents.TryRemove(PathOf(name), out _);
            }
            else
            {
                Write(name, Encoding.UTF8.GetBytes(value));
            }
        }
    }

    public static string PathOf(string name) => Path.GetFullPath(name, Root);

    public void Write(string name, byte[] bytes) => contents[PathOf(name)] = bytes;

    public byte[]? Read(string path)
    {
        Reads.Enqueue(path);
        return contents.GetValueOrDefault(path);
    }

    public IEnumerable<string> SourceFilesUnder(string folder) =>
        contents.Keys.Where(path =>
            path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal) && SourceFile.IsSource(path));
}
