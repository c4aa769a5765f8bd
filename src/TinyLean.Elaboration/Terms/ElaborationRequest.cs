namespace TinyLean.Elaboration.Terms;

/// <summary>All that elaborating one declaration needs.</summary>
/// <param name="Module">Names the file. Constants remember it, and messages never show it.</param>
/// <param name="RecordFacts">Whether to leave facts for editor features. Batch checking does without.</param>
internal sealed record ElaborationRequest(
    ParsedDeclaration Declaration,
    CommandScope Scope,
    IEnvironment Environment,
    string Module,
    bool RecordFacts,
    CancellationToken Cancellation = default)
{
    /// <summary>Called after each definition's body and at the end, so that an editor can try terms in a hole.</summary>
    public Action<Elaborator>? Explore { get; init; }

    /// <summary>
    /// Whether a run of <c>#eval</c> or <c>#guard</c> that is not over at once ends in an <see cref="UnfinishedRunFact"/>.
    /// </summary>
    public bool PostponesLongRuns { get; init; }

    /// <summary>Keeps what automatic tactics prove, from one version of the declaration to the next.</summary>
    public ProofCache? Proofs { get; init; }

    /// <summary>Reads a file of the project for <c>#eval</c>, and refuses any other path.</summary>
    public Func<string, byte[]>? ReadFile { get; init; }
}
