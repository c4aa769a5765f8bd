namespace TinyLean.Analysis.Workspaces;

/// <summary>
/// One version of a file, with the versions of its imports and settings. Its results fill in from the top and never change.
/// When a newer snapshot supersedes it, checking stops, and tasks that wait for the unchecked part are cancelled.
/// </summary>
internal sealed class Snapshot
{
    private readonly SourceFile source;
    private readonly Action<CheckRequest> checker;
    private readonly Reporter.Listener? listener;
    private readonly CancellationTokenSource supersession = new();
    private readonly TaskCompletionSource<IReadOnlyList<Diagnostic>> completion =
        new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Frontier frontier = new();
    private LinkedImports? linked;
    private ImportedModules? exports;
    private int isClaimed;

    public Snapshot(
        string path,
        int? version,
        SourceFile source,
        IReadOnlyList<Import> imports,
        CommandScope initialScope,
        Action<CheckRequest> checker,
        Reporter.Listener? listener = null)
    {
        (Path, Version, Imports, InitialScope) = (path, version, imports, initialScope);
        (this.source, this.checker, this.listener) = (source, checker, listener);
        LacksPackage = imports.Any(import => import.LacksPackage);
    }

    /// <summary>Also the name of the module, as its constants have it.</summary>
    public string Path { get; }

    /// <summary>The editor's version number, or null if the file is not open.</summary>
    public int? Version { get; }

    public SyntaxTree Tree => source.Tree;

    public SourceText Text => Tree.Text;

    /// <summary>Why the file could not be read at all, in which case its text is empty.</summary>
    public string? ReadFailure => source.ReadError is { Code: SourceFile.Unreadable } error ? error.Message : null;

    public bool IsPrelude => PreludeModules.IsModule(Path);

    public bool IsSuperseded => supersession.IsCancellationRequested;

    public CancellationToken Supersession => supersession.Token;

    /// <summary>The imports at the head of the file.</summary>
    public IReadOnlyList<Import> Imports { get; }

    public CommandScope InitialScope { get; }

    public LakeProject? Project { get; init; }

    /// <summary>Whether it imports a package that TinyLean does not have, however indirectly.</summary>
    public bool LacksPackage { get; }

    /// <summary>How many declarations have been elaborated for this snapshot rather than reused.</summary>
    public int ElaboratedCount => frontier.Progress?.Elaborated ?? 0;

    /// <summary>How many declarations have had their reads compared, whether or not they were then elaborated.</summary>
    public int RevalidatedCount => frontier.Progress?.Revalidated ?? 0;

    /// <summary>The part of the file that is still to be checked.</summary>
    public Area Pending => PendingAfter(frontier.Progress);

    /// <summary>What an importer sees: the modules that this one imports, then this one. The snapshot must be checked.</summary>
    public ImportedModules Exports => exports ??= linked!.Modules.With(this, out _);

    /// <summary>The entries of the file in order. The snapshot must be checked.</summary>
    public IEnumerable<Entry> Entries => frontier.Progress!.Outcomes.SelectMany(outcome => outcome!.Result.Entries);

    /// <summary>The symbols of the declarations above an index, nearest first. Those must be checked.</summary>
    public IEnumerable<Symbol> SymbolsAbove(int index)
    {
        var outcomes = frontier.Progress!.Outcomes;
        for (var above = index - 1; above >= 0; above--)
        {
            foreach (var symbol in outcomes[above]!.Symbols)
            {
                yield return symbol;
            }
        }
    }

    public IEnumerable<Entry> EntriesNear(int index) => frontier.Progress!.EntriesNear(index);

    /// <summary>The last declaration that starts at or before the offset, once it is checked. Null if there is none.</summary>
    public async Task<CheckedDeclaration?> DeclarationAtAsync(int offset, CancellationToken cancellation = default) =>
        Tree.IndexAt(offset) is >= 0 and var index ? await DeclarationAsync(index, cancellation).ConfigureAwait(false) : null;

    public async Task<CheckedDeclaration> DeclarationAsync(int index, CancellationToken cancellation = default) =>
        Place(await ReachAsync(index + 1, cancellation).ConfigureAwait(false), index);

    /// <summary>All declarations, once they are checked.</summary>
    public async Task<IReadOnlyList<CheckedDeclaration>> DeclarationsAsync(CancellationToken cancellation = default)
    {
        var progress = await ReachAsync(Tree.Declarations.Count, cancellation).ConfigureAwait(false);
        return [.. Enumerable.Range(0, progress.Checked).Select(index => Place(progress, index))];
    }

    /// <summary>
    /// What a declaration at this index sees. It waits for those above it only, and the index may be their count.
    /// </summary>
    public async Task<(CommandScope Scope, FileEnvironment Environment)> ContextAsync(
        int index, CancellationToken cancellation = default)
    {
        var progress = await ReachAsync(index, cancellation).ConfigureAwait(false);
        return index == 0
            ? (InitialScope, progress.EnvironmentAt(0))
            : (progress.Outcomes[index - 1]!.Result.Scope, progress.EnvironmentAt(index - 1).Next());
    }

    /// <summary>
    /// All diagnostics in order of position, hints included. It completes after the workspace has reported them.
    /// </summary>
    public Task<IReadOnlyList<Diagnostic>> DiagnosticsAsync(CancellationToken cancellation = default)
    {
        StartChecking();
        return completion.Task.WaitAsync(cancellation);
    }

    /// <summary>The same, checked on this thread if it has a large stack and no other has begun.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics() => LargeStack.Run(() =>
    {
        CheckUnlessBegun();
        return completion.Task.GetAwaiter().GetResult();
    });

    /// <summary>Checks on this thread, which must have a large stack.</summary>
    public void CheckUnlessBegun()
    {
        if (Claim())
        {
            _ = CheckAsync(scheduler: null);
        }
    }

    public void StartChecking()
    {
        if (Claim())
        {
            var scheduler = Scheduler.Current;
            scheduler.Start(() => _ = CheckAsync(scheduler.HasThreads ? null : scheduler));
        }
    }

    public void Supersede()
    {
        supersession.Cancel();
        frontier.Abandon();
        completion.TrySetCanceled();
    }

    /// <summary>
    /// Where a constant of the prelude, of an import or of the part of this file that is checked so far was declared.
    /// </summary>
    public Origin? OriginOf(Constant constant) =>
        OriginOf(constant, frontier.Progress is { } progress ? progress.EnvironmentAt(progress.Checked) : null);

    public Origin? OriginOf(Constant constant, FileEnvironment? environment)
    {
        if (constant.Module != Path)
        {
            return constant.IsFromPrelude
                ? PreludeModules.OriginOf(constant)
                : linked?.Modules.Find(constant.Module)?.OriginOf(constant);
        }

        return environment?.Newest(SourceEntry.KeyOf(constant)) is (SourceEntry entry, var rank)
            ? new Origin(this, Array.BinarySearch(frontier.Progress!.Ranks, rank), entry)
            : null;
    }

    /// <summary>
    /// The diagnostics so far. Below the frontier, those of unchanged declarations stand until they are re-checked.
    /// </summary>
    public (Area Pending, IReadOnlyList<Diagnostic>? Diagnostics) Interim()
    {
        var progress = frontier.Progress;
        var collector = progress is null ? null : new DiagnosticCollector(this, progress);
        return (PendingAfter(progress), collector?.WithUnused(Collect(collector)));
    }

    /// <summary>The messages of one of its declarations, as they are shown.</summary>
    public IEnumerable<Message> MessagesOf(CheckedDeclaration declaration) =>
        new DiagnosticCollector(this, frontier.Progress!).MessagesOf(declaration.Index);

    public CheckedDeclaration Place(CheckProgress progress, int index) =>
        new(this, index, progress.Outcomes[index]!, progress.EnvironmentAt(index));

    private bool Claim() => Interlocked.Exchange(ref isClaimed, 1) == 0;

    private Task<CheckProgress> ReachAsync(int count, CancellationToken cancellation)
    {
        StartChecking();
        return frontier.ReachAsync(count).WaitAsync(cancellation);
    }

    private Area PendingAfter(CheckProgress? progress)
    {
        var next = progress?.Checked ?? 0;
        return next < Tree.Declarations.Count ? new Area(new Span(Tree.Declarations[next].Start, Text.Length))
            : new Area((progress?.Waiting ?? []).Select(index => Tree.Declarations[index].Span));
    }

    /// <param name="scheduler">One without threads, to which the check gives way. With none, it is over when this returns.</param>
    private async Task CheckAsync(Scheduler? scheduler)
    {
        try
        {
            supersession.Token.ThrowIfCancellationRequested();
            using var reporter = listener is null ? null : new Reporter(this, listener);
            if (scheduler is not null)
            {
                // Linking would block until they are checked.
                await Task.WhenAll(Imports.Select(import => import.Target?.DiagnosticsAsync() ?? Task.CompletedTask))
                    .ConfigureAwait(false);
            }

            linked = LinkedImports.Link(Imports);
            var surroundings = new Surroundings(PreludeModules.SeenFrom(Path), linked.Modules);
            var request = new CheckRequest(Path, Tree, InitialScope, surroundings, frontier.Advance, supersession.Token)
            {
                ShouldYield = scheduler is null ? null : () => scheduler.ShouldYield,
            };
            for (checker(request); !Pending.IsEmpty; checker(request))
            {
                await scheduler!.YieldAsync().ConfigureAwait(false);
            }

            var collector = new DiagnosticCollector(this, frontier.Progress!);
            var diagnostics = Collect(collector);
            reporter?.Finish(collector.WithUnused(diagnostics));
            completion.TrySetResult(diagnostics);
        }
        catch (OperationCanceledException)
        {
            Supersede();
        }
        catch (Exception failure)
        {
            frontier.Abandon();
            completion.TrySetException(failure);
        }
    }

    private List<Diagnostic> Collect(DiagnosticCollector collector) =>
        Lakefile.IsScript(Path) ? [] : WithFileErrors(collector.Collect());

    /// <summary>Adds what belongs to no declaration: the errors of reading, of the text as a whole and of imports.</summary>
    private List<Diagnostic> WithFileErrors(List<Diagnostic> diagnostics)
    {
        if (Project?.Problem is { } problem)
        {
            diagnostics.Insert(0, problem);
        }

        if (linked!.Diagnostics.Count == 0 && Tree.Errors.Count == 0 && source.ReadError is null)
        {
            return diagnostics;
        }

        var textErrors = Tree.Errors.Prepend(source.ReadError).OfType<SyntaxError>().Select(Diagnostic.From);

        // Bytes that are not text are no token either, which need not be said as well.
        var others = diagnostics.Where(other => other.Code != "syntax" || source.ReadError?.Span.Touches(other.Span.End) != true);
        return [.. textErrors.Concat(linked.Diagnostics).Concat(others).OrderBy(diagnostic => diagnostic.Span.Start)];
    }
}
