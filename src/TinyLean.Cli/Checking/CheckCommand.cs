namespace TinyLean.Cli;

/// <summary><c>tinylean check</c>. Files are checked on all processors and printed in the order given.</summary>
internal sealed class CheckCommand(Terminal terminal, string[] arguments, Options options, ReportFormat format, bool warningsAsErrors)
{
    public ExitStatus Run()
    {
        using var workspace = CreateWorkspace(DiskFileSystem.Instance, WorkspaceMode.Batch);
        return CheckAll(workspace);
    }

    public ExitStatus Watch()
    {
        if (arguments.Contains("-"))
        {
            return terminal.Complain("standard input cannot be watched");
        }

        if (Input.Expand(arguments, terminal, out var status).Count == 0)
        {
            return status;
        }

        var files = new WatchedFiles([.. arguments.Where(argument => argument.Length > 0).Select(argument => Path.GetFullPath(argument, terminal.Folder))]);
        using var workspace = CreateWorkspace(files, WorkspaceMode.Editor);
        while (true)
        {
            terminal.Output.Write(terminal.IsInteractive && format is PrettyFormat ? "\e[H\e[2J" : "");
            status = CheckAll(workspace);
            terminal.Error.WriteLine("Watching for changes. Press Ctrl-C to stop.");
            if (files.WaitForChanges(terminal.Stopping) is not [_, ..] changed)
            {
                return status;
            }

            changed.ForEach(workspace.FileChanged);
        }
    }

    private Workspace CreateWorkspace(IFileSystem files, WorkspaceMode mode)
    {
        var workspace = new Workspace(files, mode);
        workspace.Configure(new WorkspaceSettings(options, [terminal.Folder]));
        return workspace;
    }

    private ExitStatus CheckAll(Workspace workspace)
    {
        var jobs = Input.Expand(arguments, terminal, out var status).ConvertAll(input => new Job(input));
        var taken = -1;
        for (var worker = 0; worker < Math.Min(Environment.ProcessorCount, jobs.Count); worker++)
        {
            LargeStack.Start(() =>
            {
                for (int index; (index = Interlocked.Increment(ref taken)) < jobs.Count;)
                {
                    jobs[index].Run(workspace, terminal);
                }
            });
        }

        var (tally, progress) = (new Tally(), new ProgressLine(terminal, jobs.Count, isShown: terminal.IsInteractive && format is PrettyFormat));
        for (var index = 0; index < jobs.Count; index++)
        {
            progress.WaitFor(jobs[index], index);
            status = Print(jobs[index], tally) ? status : ExitStatus.BadCall;
        }

        format.Close(tally);
        terminal.Output.Flush();
        return status is ExitStatus.Success && tally.Errors > 0 ? ExitStatus.Errors : status;
    }

    /// <summary>False if the file could not be read.</summary>
    private bool Print(Job job, Tally tally)
    {
        var diagnostics = job.Result.GetAwaiter().GetResult();
        if (job.Snapshot is not { ReadFailure: null } snapshot)
        {
            terminal.Complain($"{job.Input.Name}: {job.Snapshot?.ReadFailure ?? "no such file"}");
            return false;
        }

        tally.Files++;
        foreach (var found in diagnostics)
        {
            var diagnostic = warningsAsErrors && found.Gravity is Gravity.Warning ? found with { Gravity = Gravity.Error } : found;
            tally.Count(diagnostic.Gravity);
            format.Write(job.Input.Name, snapshot.Text, diagnostic);
        }

        terminal.Output.Flush();
        return true;
    }
}

/// <summary>The checking of one input.</summary>
internal sealed class Job(Input input)
{
    private readonly TaskCompletionSource<IReadOnlyList<Diagnostic>> completion = new();

    public Input Input => input;

    /// <summary>Null until the file is parsed, and for good if it has vanished.</summary>
    public Snapshot? Snapshot { get; private set; }

    public Task<IReadOnlyList<Diagnostic>> Result => completion.Task;

    public void Run(Workspace workspace, Terminal terminal)
    {
        try
        {
            Snapshot = input.IsStandardInput
                ? workspace.Open(input.Path, SourceFile.Decode(terminal.ReadAllInput(), isMarkdown: false))
                : workspace.Find(input.Path);
            completion.SetResult(Snapshot?.Diagnostics() ?? []);
        }
        catch (Exception failure)
        {
            completion.SetException(failure);
        }
    }
}
