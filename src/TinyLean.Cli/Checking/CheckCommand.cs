namespace TinyLean.Cli.Checking;

/// <summary><c>tinylean check</c>. Files are checked on all processors and printed in the order given.</summary>
internal sealed class CheckCommand(
    Terminal terminal, string[] arguments, WorkspaceSettings settings, ReportFormat format, bool warningsAsErrors)
{
    public bool ShowsProfile { get; init; }

    private bool DrawsOnScreen => terminal.IsInteractive && format is PrettyFormat;

    public ExitStatus Run()
    {
        using var workspace = new Workspace(DiskFileSystem.Instance, WorkspaceMode.Batch, settings);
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

        var roots = arguments.Where(argument => argument.Length > 0).Select(root => Path.GetFullPath(root, terminal.Folder));
        var files = new WatchedFiles([.. roots]);
        using var workspace = new Workspace(files, WorkspaceMode.Editor, settings);
        while (true)
        {
            terminal.Output.Write(DrawsOnScreen ? "\e[H\e[2J" : "");
            status = CheckAll(workspace);
            terminal.Error.WriteLine("Watching for changes. Press Ctrl-C to stop.");
            if (files.WaitForChanges(terminal.Stopping) is not [_, ..] changed)
            {
                return status;
            }

            changed.ForEach(workspace.FileChanged);
        }
    }

    private void StartWorkers(List<Job> jobs, Workspace workspace)
    {
        var taken = -1;
        LargeStack.Start(Work);
        var workers = 1;
        while (workers < jobs.Count && SpareProcessors.TryStart(Work))
        {
            workers++;
        }

        void Work()
        {
            while (Interlocked.Increment(ref taken) is var next && next < jobs.Count)
            {
                jobs[next].Run(workspace, terminal);
            }
        }
    }

    private ExitStatus CheckAll(Workspace workspace)
    {
        var profile = ShowsProfile ? new Profile() : null;
        var jobs = Input.Expand(arguments, terminal, out var status).ConvertAll(input => new Job(input));
        StartWorkers(jobs, workspace);
        var tally = new Tally();
        var progress = new ProgressLine(terminal, jobs.Count, isShown: DrawsOnScreen);
        for (var index = 0; index < jobs.Count; index++)
        {
            progress.WaitFor(jobs[index], index);
            if (Print(jobs[index], tally) is ExitStatus.BadCall)
            {
                status = ExitStatus.BadCall;
            }
            else
            {
                profile?.Add(jobs[index].Input.Name, jobs[index].Snapshot!);
            }
        }

        format.Close(tally);
        terminal.Output.Flush();
        profile?.Write(terminal.Error);
        return status is ExitStatus.Success && tally.Errors > 0 ? ExitStatus.Errors : status;
    }

    /// <summary>The status says only whether the file could be read. Its errors go to the tally.</summary>
    private ExitStatus Print(Job job, Tally tally)
    {
        var diagnostics = job.Result.GetAwaiter().GetResult();
        if (job.Snapshot is not { ReadFailure: null } snapshot)
        {
            return terminal.Complain($"{job.Input.Name}: {job.Snapshot?.ReadFailure ?? "no such file"}");
        }

        tally.Files++;
        foreach (var found in diagnostics)
        {
            var isRefused = warningsAsErrors && found.Severity is Severity.Warning;
            var diagnostic = isRefused ? found with { Severity = Severity.Error } : found;
            tally.Count(diagnostic.Severity);
            format.Write(job.Input.Name, snapshot.Text, diagnostic);
        }

        terminal.Output.Flush();
        return ExitStatus.Success;
    }
}
