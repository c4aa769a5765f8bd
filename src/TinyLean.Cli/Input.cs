namespace TinyLean.Cli;

/// <summary>A file to work on: its name as the user would write it, and its absolute path.</summary>
internal sealed record Input(string Name, string Path)
{
    private const string StandardName = "<stdin>";

    public bool IsStandardInput => Name == StandardName;

    /// <summary>The files that the arguments name, each once and in their order. Each bad argument gets a complaint.</summary>
    public static List<Input> Expand(string[] arguments, Terminal terminal, out ExitStatus status)
    {
        var inputs = new List<Input>();
        status = arguments.Length == 0
            ? terminal.Complain("no path given: name a file, a folder such as '.', or '-' for standard input")
            : ExitStatus.Success;
        foreach (var argument in arguments)
        {
            var path = argument.Length == 0 ? "" : System.IO.Path.GetFullPath(argument, terminal.Folder);
            if (argument == "-")
            {
                inputs.Add(new Input(StandardName, System.IO.Path.Join(terminal.Folder, StandardName)));
            }
            else if (File.Exists(path))
            {
                inputs.Add(new Input(argument, path));
            }
            else if (!Directory.Exists(path))
            {
                status = terminal.Complain($"{argument}: no such file or folder");
            }
            else if (InFolder(argument, path) is [_, ..] found)
            {
                inputs.AddRange(found);
            }
            else
            {
                status = terminal.Complain($"{argument}: no .lean or .md files in this folder");
            }
        }

        return inputs.Count > 1 ? [.. inputs.DistinctBy(input => input.Path)] : inputs;
    }

    private static List<Input> InFolder(string name, string folder) =>
    [
        .. from path in DiskFileSystem.Instance.SourceFilesUnder(folder)
           let relative = System.IO.Path.GetRelativePath(folder, path)
           select new Input(System.IO.Path.Join(name == "." ? "" : name, relative), path),
    ];
}
