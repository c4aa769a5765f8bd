using System.Text;

namespace TinyLean.Elaboration.Running;

/// <summary>
/// The world as a program sees it while its file is checked, which must be harmless: what it prints is kept, its input is empty,
/// it may read the project's files, and all else is refused.
/// </summary>
/// <param name="readFile">Reads a file of the project, and refuses any other path.</param>
internal sealed class CheckingHost(Func<string, byte[]>? readFile = null) : IHost
{
    private const long MostMemory = 2L << 30;

    private readonly CappedStream printed = new();

    public IQuotations? Quotations { get; init; }

    public string Output => Encoding.UTF8.GetString(printed.ToArray()).TrimEnd('\n') + (printed.IsCut ? "\n⋯ (the rest is left out)" : "");

    public static IOException Refusal(string action) =>
        new($"{action} is not allowed while a file is checked; use `tinylean run`");

    public ProgramRunner Runner(bool isReduction = false) => new(CompiledDeclarations.Instance, this, MostMemory, isReduction);

    public Stream Standard(StandardStream stream) => stream is StandardStream.Input ? Stream.Null : printed;

    public Stream Open(string path, OpenMode mode) => mode is OpenMode.Read
        ? new MemoryStream(readFile?.Invoke(path) ?? throw Refusal("reading a file"), writable: false)
        : throw Refusal("writing a file");

    public bool? IsFolder(string path)
    {
        try
        {
            Open(path, OpenMode.Read).Dispose();
            return false;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    public IEnumerable<string> NamesIn(string folder) => throw Refusal("listing a folder");

    public string Resolve(string path) => throw Refusal("resolving a path");

    public void Change(PathChange change, string path, string target) => throw Refusal("changing files and folders");

    public string? Variable(string name) => throw Refusal("reading the environment");

    /// <summary>Nobody watches the output as it comes, so there is nothing to wait for.</summary>
    public void Sleep(int milliseconds) => Budget.Spend(milliseconds);

    /// <summary>A result is reused wherever its declaration moves, so it cannot hold a line number.</summary>
    public string? Locate(string declaration, int line, int column) => null;

    private sealed class CappedStream : MemoryStream
    {
        private const int Cap = 1 << 18;

        public bool IsCut { get; private set; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            var kept = buffer[..(int)Math.Min(buffer.Length, Cap - Length)];
            IsCut |= kept.Length < buffer.Length;
            base.Write(kept.ToArray(), 0, kept.Length);
        }
    }
}
