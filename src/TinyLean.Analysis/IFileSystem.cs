namespace TinyLean.Analysis;

/// <summary>Where the files that are not open come from. Paths are absolute, and calls may come from any thread.</summary>
public interface IFileSystem
{
    /// <summary>The bytes of a file, or null if there is no such file.</summary>
    /// <exception cref="IOException">The file exists but cannot be read.</exception>
    byte[]? Read(string path);

    /// <summary>The TinyLean and Markdown files in a folder and the folders below it.</summary>
    IEnumerable<string> SourceFilesUnder(string folder);
}
