namespace TinyLean.Cli.Running;

/// <summary>The real streams and file system. Disposing of it writes out all that is buffered.</summary>
internal sealed class ProcessHost : IHost, IDisposable
{
    private readonly Terminal terminal;
    private readonly MainProgram main;
    private readonly StandardOutput output;
    private readonly Stream[] standard;

    public ProcessHost(Terminal terminal, MainProgram main)
    {
        (this.terminal, this.main) = (terminal, main);
        output = new(terminal.OpenOutput(), isBuffered: !terminal.IsInteractive);

        // A prompt must be seen before its answer is awaited, and an error after what was printed before it.
        standard =
        [
            new BufferedStream(new AfterFlushing(terminal.OpenInput(), output)), output, new AfterFlushing(terminal.OpenError(), output),
        ];
    }

    public Stream Standard(StandardStream stream) => standard[(int)stream];

    /// <summary>A file is written with no buffer, so nothing is lost with a handle that is never closed.</summary>
    public Stream Open(string path, OpenMode mode) => new FileStream(
        Full(path),
        mode switch
        {
            OpenMode.Write => FileMode.Create,
            OpenMode.WriteNew => FileMode.CreateNew,
            OpenMode.Append => FileMode.Append,
            _ => FileMode.Open,
        },
        mode switch { OpenMode.Read => FileAccess.Read, OpenMode.ReadWrite => FileAccess.ReadWrite, _ => FileAccess.Write },
        FileShare.ReadWrite | FileShare.Delete,
        bufferSize: mode is OpenMode.Read ? 1 << 14 : 0);

    public bool? IsFolder(string path) => Path.Exists(Full(path)) ? Directory.Exists(Full(path)) : null;

    public IEnumerable<string> NamesIn(string folder) =>
        new DirectoryInfo(Full(folder)).GetFileSystemInfos().Select(item => item.Name).Order(StringComparer.Ordinal);

    public string Resolve(string path) => DiskFileSystem.Resolve(Existing(path));

    public void Change(PathChange change, string path, string target)
    {
        switch (change)
        {
            case PathChange.CreateFolder:
                Directory.CreateDirectory(Full(path));
                break;
            case PathChange.RemoveFolder:
                Directory.Delete(Full(path));
                break;
            case PathChange.RemoveFile:
                File.Delete(Existing(path));
                break;
            case PathChange.Rename when IsFolder(path) == true:
                Directory.Move(Full(path), Full(target));
                break;
            default:
                File.Move(Full(path), Full(target), overwrite: true);
                break;
        }
    }

    public string? Variable(string name) => System.Environment.GetEnvironmentVariable(name);

    public void Sleep(int milliseconds)
    {
        output.Flush();
        terminal.Stopping.WaitHandle.WaitOne(milliseconds);
    }

    public string? Locate(string declaration, int line, int column) => main.Locate(declaration, line, column) is { } place
        ? $"{Path.GetRelativePath(terminal.Folder, place.Path)}:{place.Line}:{place.Column}"
        : null;

    public void Dispose() => output.Flush();

    private string Full(string path) => Path.Combine(terminal.Folder, path);

    private string Existing(string path) => Path.Exists(Full(path)) ? Full(path) : throw new FileNotFoundException();
}
