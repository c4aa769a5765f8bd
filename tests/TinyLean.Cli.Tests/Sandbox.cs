using System.Text;

namespace TinyLean.Cli.Tests;

/// <summary>An empty folder in which to run the command line.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("tinylean").FullName;

    public string this[string name]
    {
        get => File.ReadAllText(PathOf(name));
        set
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
            File.WriteAllText(PathOf(name), value);
        }
    }

    public string PathOf(string name) => Path.Join(Folder, name);

    /// <summary>The output has LF for line ends and no final one, and slashes in paths.</summary>
    public (int Status, string Output, string Error) Run(
        string arguments, string input = "", Func<Terminal, Terminal>? adjust = null)
    {
        var (output, error) = (new StringWriter { NewLine = "\n" }, new StringWriter { NewLine = "\n" });
        var terminal = new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error, Folder);
        var words = arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var status = CommandLine.Run(words, adjust?.Invoke(terminal) ?? terminal);
        return (status, Tidy(output), Tidy(error));

        static string Tidy(StringWriter writer) =>
            writer.ToString().TrimEnd('\n').Replace($"src{Path.DirectorySeparatorChar}", "src/");
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
