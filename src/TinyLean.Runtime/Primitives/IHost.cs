namespace TinyLean.Runtime.Primitives;

internal enum StandardStream
{
    Input,
    Output,
    Error,
}

/// <summary>The ways to open a file, in the order of <c>IO.FS.Mode</c>.</summary>
internal enum OpenMode
{
    Read,
    Write,
    WriteNew,
    ReadWrite,
    Append,
}

internal enum PathChange
{
    CreateFolder,
    RemoveFolder,
    RemoveFile,
    Rename,
}

/// <summary>
/// All that a program can do to the world. A method refuses by throwing <see cref="IOException"/> or
/// <see cref="UnauthorizedAccessException"/>, which the program sees as an <c>IO.Error</c>.
/// </summary>
internal interface IHost
{
    /// <summary>Null unless the program runs while a file is checked.</summary>
    IQuotations? Quotations => null;

    Stream Standard(StandardStream stream);

    Stream Open(string path, OpenMode mode);

    /// <summary>Whether a path is a folder, or null if there is nothing there.</summary>
    bool? IsFolder(string path);

    IEnumerable<string> NamesIn(string folder);

    string Resolve(string path);

    void Change(PathChange change, string path, string target);

    string? Variable(string name);

    void Sleep(int milliseconds);

    /// <summary>The place of a panic, given its line within a declaration, or null if that cannot be told.</summary>
    string? Locate(string declaration, int line, int column);
}
