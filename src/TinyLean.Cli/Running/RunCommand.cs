namespace TinyLean.Cli.Running;

/// <summary><c>tinylean run</c>: checks a file, and runs its <c>main</c> if it has no errors.</summary>
internal static class RunCommand
{
    public static int Run(Terminal terminal, WorkspaceSettings settings, string file, string[] arguments)
    {
        using var workspace = new Workspace(DiskFileSystem.Instance, WorkspaceMode.Batch, settings);
        var snapshot = file.Length == 0 ? null : workspace.Find(Path.GetFullPath(file, terminal.Folder));
        if (snapshot is not { ReadFailure: null })
        {
            return (int)terminal.Complain($"{file}: {snapshot?.ReadFailure ?? "no such file"}");
        }

        var errors = snapshot.Diagnostics().Where(diagnostic => diagnostic.Severity is Severity.Error).ToList();
        errors.ForEach(error => new PlainFormat(terminal.Error).Write(file, snapshot.Text, error));
        if (errors.Count > 0)
        {
            return (int)ExitStatus.Errors;
        }

        if (MainProgram.Of(snapshot) is not { } main)
        {
            terminal.Complain($"{file}: there is nothing to run: define `main`, of type {MainProgram.Signatures}");
            return (int)ExitStatus.Errors;
        }

        try
        {
            var (status, failure) = RunToEnd(terminal, main, arguments);
            terminal.Error.Write(failure is null ? "" : $"{failure}\n");
            return status;
        }
        catch (ExitException closed)
        {
            return closed.Status;
        }
    }

    private static (int Status, string? Failure) RunToEnd(Terminal terminal, MainProgram main, string[] arguments)
    {
        using var host = new ProcessHost(terminal, main);
        return main.Run(host, arguments, terminal.Stopping);
    }
}
