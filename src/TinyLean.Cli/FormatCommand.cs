namespace TinyLean.Cli;

/// <summary><c>tinylean fmt</c>. A file keeps its encoding and line ends, and is replaced whole or not at all.</summary>
internal sealed class FormatCommand(Terminal terminal, bool onlyCheck)
{
    public ExitStatus Run(string[] arguments)
    {
        var inputs = Input.Expand(arguments, terminal, out var status);
        return inputs.Select(TryFormat).Append(status).Max();
    }

    private ExitStatus TryFormat(Input input)
    {
        try
        {
            return Format(input);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var reason = failure is IOException ? failure.Message : "cannot write the file: permission denied";
            return terminal.Complain($"{input.Name}: {reason}");
        }
    }

    private ExitStatus Format(Input input)
    {
        var bytes = input.IsStandardInput
            ? terminal.ReadAllInput()
            : DiskFileSystem.Instance.Read(input.Path) ?? throw new IOException("no such file");
        var decoded = DecodedText.Decode(bytes);
        if (decoded.Error is { } error)
        {
            new PlainFormat(terminal.Error).Write(input.Name, new SourceText(decoded.Text), Diagnostic.From(error));
            return ExitStatus.Errors;
        }

        var formatted = LargeStack.Run(() => Formatter.Format(Parse(input, decoded.Text)));
        if (input.IsStandardInput && !onlyCheck)
        {
            terminal.Output.Write(formatted);
        }
        else if (formatted != decoded.Text && onlyCheck)
        {
            terminal.Output.WriteLine($"{Wording.Printable(input.Name)}: not formatted");
            return ExitStatus.Errors;
        }
        else if (formatted != decoded.Text)
        {
            Replace(input.Path, decoded.Encode(formatted));
            terminal.Output.WriteLine($"{Wording.Printable(input.Name)}: formatted");
        }

        return ExitStatus.Success;
    }

    /// <summary>A file's imports are read for their syntax, and nothing is checked.</summary>
    private static SyntaxTree Parse(Input input, string text)
    {
        var tree = SyntaxTree.Parse(text, SourceFile.IsMarkdown(input.Path));
        if (input.IsStandardInput || !tree.Declarations.Any(placed => placed.Declaration.Command is ImportCommand))
        {
            return tree;
        }

        using var workspace = new Workspace(DiskFileSystem.Instance, WorkspaceMode.Batch);
        return workspace.Find(input.Path) is { } snapshot ? tree.Within(snapshot.Tree.ScopeBefore(0)) : tree;
    }

    /// <summary>Writes beside the file and renames over it. A link stays a link, and the permissions stay as they were.</summary>
    private static void Replace(string path, byte[] content)
    {
        path = File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;

        // A rename would get round the file's being read-only.
        File.OpenHandle(path, FileMode.Open, FileAccess.Write).Dispose();
        var temporary = Path.Join(Path.GetDirectoryName(path), $".{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                if (!OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(path));
                }

                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
