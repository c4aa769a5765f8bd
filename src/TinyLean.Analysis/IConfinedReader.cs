namespace TinyLean.Analysis;

/// <summary>A file system from which <c>#eval</c> may read.</summary>
internal interface IConfinedReader
{
    /// <summary>Reads a path, from a folder, unless it leads out of that folder once links and <c>..</c> are resolved.</summary>
    /// <exception cref="IOException">It leads out of the folder, or cannot be read.</exception>
    byte[] ReadInside(string folder, string path);
}
