namespace TinyLean.Lsp;

/// <summary>The real file system, for the server and the command line.</summary>
internal sealed class DiskFileSystem : IFileSystem, IConfinedReader
{
    private const int LargestFileInMegabytes = 256;

    private static readonly EnumerationOptions Listing = new() { IgnoreInaccessible = true };

    public static DiskFileSystem Instance { get; } = new();

    public byte[]? Read(string path)
    {
        try
        {
            return new FileInfo(path) switch
            {
                { Exists: false } => null,
                { Length: > LargestFileInMegabytes << 20 } =>
                    throw new IOException($"it is larger than {LargestFileInMegabytes} MB"),
                _ => File.ReadAllBytes(path),
            };
        }
        catch (Exception failure)
            when (failure is FileNotFoundException or DirectoryNotFoundException or PathTooLongException or ArgumentException)
        {
            return null;
        }
        catch (UnauthorizedAccessException failure)
        {
            throw new IOException("permission denied", failure);
        }
    }

    public byte[] ReadInside(string folder, string path)
    {
        var (root, target) = (Resolve(folder), Resolve(Path.Combine(folder, path)));
        return !target.StartsWith(Path.TrimEndingDirectorySeparator(root) + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            ? throw CheckingHost.Refusal("reading a file outside the project")
            : new FileInfo(target) is { Exists: true, Length: 0 } ? [] // Pipes and devices have no length, and may never end.
            : Read(target) ?? throw new FileNotFoundException();
    }

    /// <summary>Follows each link on an absolute path, before the <c>..</c> that comes after it.</summary>
    public static string Resolve(string path, int linksLeft = 40)
    {
        var current = Path.GetPathRoot(path)!;
        foreach (var name in path[current.Length..].Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(Path.Join(current, name));
            current = new FileInfo(next).LinkTarget is not { } link ? next
                : linksLeft > 0 ? Resolve(Path.Combine(current, link), linksLeft - 1)
                : throw new IOException("too many levels of symbolic links");
        }

        return current;
    }

    /// <summary>In order of name. It passes over hidden files and folders, <c>node_modules</c>, and links to folders.</summary>
    public IEnumerable<string> SourceFilesUnder(string folder)
    {
        foreach (var item in List(folder).Where(item => !item.Name.StartsWith('.'))
            .OrderBy(item => item.Name, StringComparer.Ordinal))
        {
            var found = item switch
            {
                DirectoryInfo { Name: not "node_modules", LinkTarget: null } => SourceFilesUnder(item.FullName),
                FileInfo when SourceFile.IsSource(item.Name) => [item.FullName],
                _ => [],
            };
            foreach (var path in found)
            {
                yield return path;
            }
        }
    }

    private static FileSystemInfo[] List(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFileSystemInfos("*", Listing);
        }
        catch (IOException)
        {
            // The folder went away while it was being walked.
            return [];
        }
    }
}
