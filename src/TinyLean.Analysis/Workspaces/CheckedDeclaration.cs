namespace TinyLean.Analysis.Workspaces;

/// <summary>A checked declaration in its place. The spans in its syntax and result count from <see cref="Start"/>.</summary>
internal sealed class CheckedDeclaration(Snapshot snapshot, int index, Outcome outcome, FileEnvironment environment)
{
    public Snapshot Snapshot => snapshot;

    /// <summary>Its position among the tree's declarations.</summary>
    public int Index => index;

    public int Start => snapshot.Tree.Declarations[index].Start;

    public Span Span => snapshot.Tree.Declarations[index].Span;

    public ParsedDeclaration Syntax => outcome.Declaration;

    public DeclarationResult Result => outcome.Result;

    /// <summary>How long checking it took.</summary>
    public TimeSpan Elapsed => outcome.Elapsed;

    /// <summary>How many of its goals were closed with proofs from its last version.</summary>
    public int ReusedProofs => outcome.Proofs?.ReusedCount ?? 0;

    /// <summary>The scope that it was checked in.</summary>
    public CommandScope Scope => outcome.Scope;

    /// <summary>What it could see, which leaves out its own entries.</summary>
    public FileEnvironment Environment => environment;

    /// <summary>What the next declaration can see.</summary>
    public FileEnvironment EnvironmentAfter => environment.Next();

    /// <summary>A fresh view for resolving and printing names here, the declaration's own included.</summary>
    public Globals CreateGlobals() => new(EnvironmentAfter, Scope);

    /// <summary>Where a constant that is visible here, or declared here, was declared.</summary>
    public Origin? OriginOf(Constant constant) => snapshot.OriginOf(constant, EnvironmentAfter);

    /// <summary>
    /// Runs code that evaluates or prints this declaration's values: on a large stack, with fuel, and one at a time, since values
    /// cache what they unfold to. The task fails with <see cref="LimitException"/> if the fuel runs out.
    /// </summary>
    public Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation = default) =>
        LargeStack.RunAsync(() => Run(work, cancellation));

    /// <summary>The same, waiting. Many calls inside one <see cref="LargeStack.RunAsync"/> switch threads only once.</summary>
    public T Run<T>(Func<T> work, CancellationToken cancellation = default) => LargeStack.Run(() =>
    {
        lock (outcome)
        {
            cancellation.ThrowIfCancellationRequested();
            return Budget.Run(Scope.Options.Fuel, work, cancellation);
        }
    });
}

/// <summary>Where a constant was declared: in which file or prelude module, and in which of its declarations.</summary>
internal sealed record Origin(Snapshot Snapshot, int Index, SourceEntry Source)
{
    public PlacedDeclaration Declaration => Snapshot.Tree.Declarations[Index];

    /// <summary>The span of the name in the file.</summary>
    public Span NameSpan => Source.NameSpan.Shift(Declaration.Start);
}
