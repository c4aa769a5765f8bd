namespace TinyLean.Cli.Repl;

internal sealed record LoadedFile(string Name, string Path, SyntaxTree Tree);

/// <summary>Diagnostics, with the text that their spans are in.</summary>
internal sealed record Reply(SourceText Text, IReadOnlyList<Diagnostic> Diagnostics)
{
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity is Severity.Error);
}

/// <summary>
/// The state of the REPL, which is one open buffer: the imports entered, the loaded file, and the declarations entered. Each
/// input is tried at its end, so only that input is checked, and it stays only if it declares something without an error.
/// </summary>
internal sealed class ReplSession(WorkspaceSettings settings, string folder) : IDisposable
{
    private Workspace workspace = CreateWorkspace(settings, folder);
    private LoadedFile? loaded;
    private string imports = "";
    private string declarations = "";
    private int version;

    public string? LoadedName => loaded?.Name;

    /// <summary>It lies beside the loaded file, so that the file's imports are found.</summary>
    private string BufferPath => Path.Join(loaded is null ? folder : Path.GetDirectoryName(loaded.Path), "<repl>");

    private bool IsMarkdown => loaded?.Tree.IsMarkdown ?? false;

    private string BeforeFile => IsMarkdown ? $"```lean\n{imports}```\n\n" : imports;

    private string Accepted => $"{BeforeFile}{loaded?.Tree.Text}{(IsMarkdown ? "\n\n```lean" : "")}\n{declarations}";

    /// <summary>The term goes on lines of its own, so that an excerpt of it shows only what was typed.</summary>
    public static string AsQuery(string keyword, string term) => $"{keyword}\n {term.Replace("\n", "\n ")}";

    /// <summary>The buffer with an input at its end, and the offset at which the input starts.</summary>
    private (Snapshot Snapshot, int Start) Try(string input)
    {
        var accepted = Accepted;
        var snapshot = workspace.Edit(BufferPath, ++version, new TextChange(null, accepted + input))
            ?? workspace.Open(BufferPath, accepted + input, version, IsMarkdown);
        return (snapshot, accepted.Length);
    }

    public Reply Declare(string input, CancellationToken cancellation)
    {
        var tree = SourceFile.Parse(input, isMarkdown: false).Tree;
        var commands = tree.Declarations.Select(placed => placed.Declaration.Command).ToList();
        if (commands is [ImportCommand, ..] && commands.TrueForAll(command => command is ImportCommand))
        {
            return Import(input, cancellation);
        }

        var reply = Check(input, cancellation);
        if (!reply.HasErrors && commands.Exists(command => command is not (QueryCommand or PrintCommand)))
        {
            declarations += input + "\n";
        }

        return reply;
    }

    public Reply Query(string keyword, string term, CancellationToken cancellation) =>
        Check(AsQuery(keyword, term), cancellation);

    /// <summary>Runs a term, or reduces it if it is one that cannot be run or shown, such as a type or a function.</summary>
    public Reply Evaluate(string term, CancellationToken cancellation)
    {
        var value = Query("#eval", term, cancellation);
        var mayReduce = value.HasErrors && value.Diagnostics.All(diagnostic => diagnostic.Code != "limit");
        return mayReduce ? Query("#reduce", term, cancellation) : value;
    }

    public Reply WeakHead(string term, CancellationToken cancellation)
    {
        var reply = Query("#check", $"({term}\n)", cancellation);
        if (reply.HasErrors)
        {
            return Query("#check", term, cancellation);
        }

        var query = workspace.Find(BufferPath)!.DeclarationAtAsync(reply.Text.Length, cancellation).GetAwaiter().GetResult()!;
        var subject = query.Result.Facts.OfType<TermFact>().Reverse().MaxBy(fact => fact.Span.Length)!;
        try
        {
            var answer = query.Run(
                () => new Printer(query.CreateGlobals()).Print(subject.Scope, subject.Scope.Evaluate(subject.Term).WeakHead()),
                cancellation);
            return reply with { Diagnostics = [new Diagnostic(query.Span, Severity.Information, "output", answer)] };
        }
        catch (LimitException)
        {
            var message = "the term has no weak head normal form within the limits; `set_option maxHeartbeats` raises them";
            var span = subject.Span.Shift(query.Start);
            return reply with { Diagnostics = [new Diagnostic(span, Severity.Error, "limit", message)] };
        }
    }

    /// <summary>The signature of each constant that the loaded file and the inputs declare by name, in order.</summary>
    public List<string> Signatures(CancellationToken cancellation) =>
    [
        .. Try("").Snapshot.DeclarationsAsync(cancellation).GetAwaiter().GetResult().SelectMany(declaration => declaration.Run(
            () => declaration.Result.Entries.OfType<SourceEntry>().Where(source => !source.IsGenerated)
                .Select(source => new Printer(declaration.CreateGlobals()).Signature(source.Latest)).ToList(),
            cancellation)),
    ];

    /// <summary>Reads everything afresh. What was entered stays, and is checked again after the file.</summary>
    public (IReadOnlyList<Diagnostic> InFile, Reply InInputs) Load(LoadedFile? file, CancellationToken cancellation)
    {
        workspace.Dispose();
        workspace = CreateWorkspace(settings, folder);
        loaded = file;
        var all = Await(Try("").Snapshot, 0, cancellation);
        var (start, length) = (BeforeFile.Length, file?.Tree.Text.Length ?? -1);
        var isInFile = all.Diagnostics.ToLookup(diagnostic => new Span(start, start + length).Touches(diagnostic.Span.Start));
        return (
            [.. isInFile[true].Select(diagnostic => diagnostic with { Span = diagnostic.Span.Shift(-start) })],
            all with { Diagnostics = [.. isInFile[false].Where(diagnostic => diagnostic.Severity is Severity.Error)] });
    }

    /// <summary>What may be typed at a place in an input. A first word may start a term or a declaration.</summary>
    public async Task<IEnumerable<Suggestion>> SuggestAsync(string input, int caret, CancellationToken cancellation)
    {
        var (source, shift) = ReplInput.AsSource(input);
        var offset = caret + shift;
        var suggestions = offset > 0 && offset <= source.Length ? await AskAsync(source, offset) : [];
        return source != input && input.All(char.IsLetter) ? suggestions.Concat(await AskAsync(input, caret)) : suggestions;

        async Task<IReadOnlyList<Suggestion>> AskAsync(string text, int place)
        {
            var (snapshot, start) = Try(text);
            return (await Completions.AtAsync(workspace, snapshot, start + place, cancellation: cancellation)).Items;
        }
    }

    /// <summary>Stops the checking of the last input.</summary>
    public void Interrupt() => Try("");

    public void Dispose() => workspace.Dispose();

    private static Workspace CreateWorkspace(WorkspaceSettings settings, string folder)
    {
        var workspace = new Workspace(DiskFileSystem.Instance);
        workspace.Configure(settings with { Roots = [folder] });
        return workspace;
    }

    private static Reply Await(Snapshot snapshot, int start, CancellationToken cancellation)
    {
        var diagnostics = snapshot.DiagnosticsAsync(cancellation).GetAwaiter().GetResult();
        return new Reply(snapshot.Text, [.. diagnostics.Where(diagnostic => diagnostic.Span.Start >= start)]);
    }

    private Reply Check(string input, CancellationToken cancellation)
    {
        var (snapshot, start) = Try(input);
        if (snapshot.Tree.RegionAt(start) is Region.Code)
        {
            return Await(snapshot, start, cancellation);
        }

        var message = "the loaded file ends inside a comment or a block: close it, and reload with :r";
        var span = new Span(start, snapshot.Text.Length);
        return new Reply(snapshot.Text, [new Diagnostic(span, Severity.Error, "syntax", message)]);
    }

    /// <summary>Imports go to the head of the buffer.</summary>
    private Reply Import(string input, CancellationToken cancellation)
    {
        var (before, after) = (imports, $"{imports}{input}\n");
        imports = after;
        var snapshot = Try("").Snapshot;
        var start = BeforeFile.LastIndexOf(input, StringComparison.Ordinal);
        imports = before;
        var reply = Await(snapshot, start, cancellation);
        var end = start + input.Length;
        reply = reply with { Diagnostics = [.. reply.Diagnostics.Where(diagnostic => diagnostic.Span.Start <= end)] };
        imports = reply.HasErrors ? before : after;
        return reply;
    }
}
