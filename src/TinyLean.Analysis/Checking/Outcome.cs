namespace TinyLean.Analysis.Checking;

/// <summary>A declaration's result, with the inputs that it does not record itself.</summary>
/// <param name="Original">The entries as elaborated when the result's last changed, to compare the next ones with.</param>
internal sealed record Outcome(
    ParsedDeclaration Declaration, CommandScope Scope, DeclarationResult Result, IReadOnlyList<Entry> Original)
{
    /// <summary>Whether it has nothing to report, wherever it stands.</summary>
    public bool IsQuiet { get; } = Result.Diagnostics.Count == 0 && Declaration.Command is not ImportCommand;

    /// <summary>Kept apart from the other entries, since completion goes through those of the whole file.</summary>
    public Symbol[] Symbols => field ??= [.. Result.Entries.OfType<Symbol>()];

    /// <summary>Hints that only an editor shows.</summary>
    public Message[] Unused { get; init; } = [];

    /// <summary>Whether a long <c>#eval</c> is still to be run. Until then the declaration has no messages.</summary>
    public bool AwaitsRun { get; init; }

    /// <summary>What its automatic tactics proved, for the next version of the declaration.</summary>
    public ProofCache? Proofs { get; init; }

    /// <summary>How long elaborating it took.</summary>
    public TimeSpan Elapsed { get; init; }

    public bool Has(Func<Message, bool> test) => !IsQuiet && Result.Diagnostics.Any(test);

    /// <summary>Whether elaborating with these inputs would give this outcome: each of its reads has the same answer.</summary>
    public bool Holds(ParsedDeclaration declaration, CommandScope scope, FileEnvironment environment) =>
        Declaration == declaration && HasSameSurroundings(scope, environment);

    public bool HasSameSurroundings(CommandScope scope, FileEnvironment environment) =>
        ReferenceEquals(Scope, scope) && Array.TrueForAll(Result.Reads, read => read.Allows(environment.Find(read.Key)));
}
