using System.Text;
using Microsoft.Win32.SafeHandles;

namespace TinyLean.Cli;

/// <summary>What a command runs in: its streams and its folder. Output is buffered until it is flushed.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error, string Folder)
{
    /// <summary>Whether a person reads the output as it comes.</summary>
    public bool IsInteractive { get; init; }

    public bool HasColor { get; init; }

    /// <summary>The output as bytes, for a program that is run.</summary>
    public Func<Stream> OpenOutput { get; init; } = OpenStandardOutput;

    public Func<Stream> OpenError { get; init; } = Console.OpenStandardError;

    /// <summary>Ends a command that otherwise runs until the process is interrupted.</summary>
    public CancellationToken Stopping { get; init; }

    public static Terminal OfProcess()
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var isInteractive = !Console.IsOutputRedirected && System.Environment.GetEnvironmentVariable("TERM") != "dumb";
        if (isInteractive && OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = encoding;
        }

        var output = new StreamWriter(Console.OpenStandardOutput(), encoding, bufferSize: 1 << 14);
        var error = new StreamWriter(Console.OpenStandardError(), encoding) { AutoFlush = true };
        return new Terminal(Console.OpenStandardInput, output, error, System.Environment.CurrentDirectory)
        {
            IsInteractive = isInteractive,
            HasColor = isInteractive && string.IsNullOrEmpty(System.Environment.GetEnvironmentVariable("NO_COLOR")),
        };
    }

    public byte[] ReadAllInput()
    {
        using var content = new MemoryStream();
        OpenInput().CopyTo(content);
        return content.ToArray();
    }

    public string Paint(string text, Style style) => HasColor && text.Length > 0 ? $"\e[{(int)style}m{text}\e[0m" : text;

    /// <summary>Reports a fault of the call itself, and gives the exit status for that.</summary>
    public ExitStatus Complain(string message)
    {
        Output.Flush();
        Error.WriteLine($"tinylean: {Wording.Printable(message)}");
        return ExitStatus.BadCall;
    }

    /// <summary>The console's own stream hides a closed pipe, into which an endless program would write for ever.</summary>
    private static Stream OpenStandardOutput() =>
        !OperatingSystem.IsWindows() && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0) is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();
}

/// <summary>The values are the terminal's own codes.</summary>
internal enum Style
{
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

/// <summary>A larger status wins over a smaller one.</summary>
internal enum ExitStatus
{
    Success,
    Errors,
    BadCall,
}
