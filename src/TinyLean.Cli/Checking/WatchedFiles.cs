using System.Collections.Concurrent;

namespace TinyLean.Cli.Checking;

/// <summary>
/// The disk, remembering how each file stood when it was read or found missing. It polls, since change notifications do not
/// cross containers and network drives, and an import may appear in any folder above a file.
/// </summary>
internal sealed class WatchedFiles : IFileSystem, IConfinedReader
{
    private const int PollMilliseconds = 200;

    private readonly ConcurrentDictionary<string, Stamp?> stamps = [];
    private readonly string[] roots;

    /// <param name="roots">The files and folders in which new files count as a change.</param>
    public WatchedFiles(string[] roots)
    {
        this.roots = roots;
        Changes();
    }

    public byte[]? Read(string path)
    {
        stamps[path] = StampOf(path);
        return DiskFileSystem.Instance.Read(path);
    }

    public byte[] ReadInside(string folder, string path) => DiskFileSystem.Instance.ReadInside(folder, path);

    public IEnumerable<string> SourceFilesUnder(string folder) => DiskFileSystem.Instance.SourceFilesUnder(folder);

    /// <summary>The paths that have changed, or none if it is stopped first.</summary>
    public List<string> WaitForChanges(CancellationToken stopping)
    {
        while (!stopping.WaitHandle.WaitOne(PollMilliseconds))
        {
            if (Changes() is [_, ..] changed)
            {
                return changed;
            }
        }

        return [];
    }

    private static Stamp? StampOf(string path) =>
        new FileInfo(path) is { Exists: true } link
            && (link.ResolveLinkTarget(returnFinalTarget: true) ?? link) is FileInfo { Exists: true } file
            ? new Stamp(file.LastWriteTimeUtc, file.Length)
            : null;

    private List<string> Changes()
    {
        var changed = new List<string>();
        var present = roots.SelectMany(root => Directory.Exists(root) ? SourceFilesUnder(root) : [root]);
        foreach (var path in present.Union(stamps.Keys))
        {
            var stamp = StampOf(path);
            if (stamp != stamps.GetValueOrDefault(path))
            {
                stamps[path] = stamp;
                changed.Add(path);
            }
        }

        return changed;
    }

    private sealed record Stamp(DateTime Written, long Length);
}
