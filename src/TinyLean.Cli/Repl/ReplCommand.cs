namespace TinyLean.Cli.Repl;

/// <summary><c>tinylean repl</c>: reads inputs from a prompt or a pipe, and carries out each.</summary>
internal sealed class ReplCommand(Terminal terminal, ReplSession session)
{
    private const string Help = """
        Enter a declaration to add it, or a term to evaluate it.
          :t TERM   its type
          :v TERM   its value
          :n TERM   its normal form
          :w TERM   its weak head normal form
          :e        everything defined
          :l FILE   load a file, in place of the one loaded before
          :r        reload it
          :h        this help
          :q        quit
        Type \to for →, \all for ∀, and so on. An empty line ends an input of several lines. Ctrl-C stops an evaluation.
        """;

    private readonly PrettyFormat format = new(terminal);

    public static ExitStatus Run(Terminal terminal, WorkspaceSettings settings, string? file)
    {
        using var session = new ReplSession(settings, terminal.Folder);
        var repl = new ReplCommand(terminal, session);
        if (file is not null && !repl.Load(file, CancellationToken.None))
        {
            terminal.Output.Flush();
            return ExitStatus.BadCall;
        }

        terminal.Output.Flush();
        if (terminal.IsInteractive && !Console.IsInputRedirected)
        {
            InteractivePrompt.RunAsync(terminal, session, repl.Execute).GetAwaiter().GetResult();
        }
        else
        {
            repl.ReadPipe();
        }

        return ExitStatus.Success;
    }

    private void ReadPipe()
    {
        using var reader = new StreamReader(terminal.OpenInput());
        foreach (var input in ReplInput.Split(reader))
        {
            if (!Execute(input, CancellationToken.None))
            {
                return;
            }
        }
    }

    /// <summary>False once the user has asked to leave.</summary>
    private bool Execute(string input, CancellationToken cancellation)
    {
        var (command, argument) = ReplInput.Parse(input);
        try
        {
            var isSource = command is null || ReplInput.TakesTerm(command);
            Dispatch(command, isSource ? Abbreviations.Expand(argument) : argument, cancellation);
        }
        catch (OperationCanceledException)
        {
            session.Interrupt();
            terminal.Output.WriteLine("Interrupted.");
        }

        terminal.Output.Flush();
        return command is not (":q" or ":quit");
    }

    private void Dispatch(string? command, string argument, CancellationToken cancellation)
    {
        switch (command)
        {
            case null when ReplInput.IsTerm(argument):
                Print(session.Evaluate(argument, cancellation));
                break;
            case null:
                Print(session.Declare(argument, cancellation));
                break;
            case not null when ReplInput.TakesTerm(command) && argument.Length == 0:
                Refuse($"{command} needs a term, as in '{command} 1 + 1'");
                break;
            case ":t" or ":type":
                Print(session.Query("#check", argument, cancellation));
                break;
            case ":v" or ":value":
                Print(session.Query("#eval", argument, cancellation));
                break;
            case ":n" or ":normal":
                Print(session.Query("#reduce", argument, cancellation));
                break;
            case ":w" or ":whnf":
                Print(session.WeakHead(argument, cancellation));
                break;
            case ":e" or ":env":
                session.Signatures(cancellation).DefaultIfEmpty("Nothing is defined yet.").ToList().ForEach(Say);
                break;
            case ":l" or ":load" when argument.Length == 0:
                Refuse($"{command} needs a file, as in '{command} Main.lean'");
                break;
            case ":l" or ":load":
                Load(argument is ['"', .. var quoted, '"'] ? quoted : argument, cancellation);
                break;
            case ":r" or ":reload":
                Load(session.LoadedName, cancellation);
                break;
            case ":h" or ":help" or ":?":
                Say(Help);
                break;
            case not (":q" or ":quit"):
                Refuse($"unknown command '{command}'; :h lists the commands");
                break;
        }
    }

    /// <summary>With no file, it reads the imports again.</summary>
    private bool Load(string? name, CancellationToken cancellation)
    {
        LoadedFile? file = null;
        if (name is not null)
        {
            var path = name.Length == 0 || name.Contains('\0') ? terminal.Folder : Path.GetFullPath(name, terminal.Folder);
            var source = SourceFile.Load(DiskFileSystem.Instance, path);
            if (source is not { ReadError: null })
            {
                Refuse($"{name}: {source?.ReadError?.Message ?? "no such file"}");
                return false;
            }

            file = new LoadedFile(name, path, source.Tree);
        }

        var (inFile, inInputs) = session.Load(file, cancellation);
        foreach (var diagnostic in inFile)
        {
            format.Write(name!, file!.Tree.Text, diagnostic);
        }

        Print(inInputs);
        var errors = inFile.Count(diagnostic => diagnostic.Severity is Severity.Error);
        var withErrors = errors > 0 ? $", with {Wording.Count(errors, "error")}" : "";
        Say(name is null ? "No file is loaded; :l FILE loads one." : $"Loaded {name}{withErrors}.");
        return true;
    }

    private void Print(Reply reply)
    {
        foreach (var diagnostic in reply.Diagnostics.Where(diagnostic => diagnostic.Severity is not Severity.Hint))
        {
            if (diagnostic.Severity is Severity.Information)
            {
                Say(diagnostic.Text);
            }
            else
            {
                format.WriteUnplaced(reply.Text, diagnostic, lineLabel: "");
            }
        }
    }

    private void Say(string text) => terminal.Output.WriteLine(Wording.Printable(text));

    private void Refuse(string message) =>
        terminal.Output.WriteLine($"{terminal.Paint("error:", Style.Red)} {Wording.Printable(message)}");
}
