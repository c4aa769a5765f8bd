namespace TinyLean.Meta.Results;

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
}

/// <summary>
/// What came of one declaration. It is a function of the declaration, its incoming scope and its reads, and its spans are
/// relative to the declaration, so it may be reused wherever those are the same.
/// </summary>
/// <param name="Scope">The scope for the next declaration.</param>
/// <param name="Diagnostics">In order of position, the parser's included.</param>
internal sealed record DeclarationResult(
    CommandScope Scope,
    IReadOnlyList<Entry> Entries,
    Read[] Reads,
    IReadOnlyList<Message> Diagnostics,
    IReadOnlyList<Fact> Facts);

/// <summary>A key that was looked up, and the entries that the environment had under it.</summary>
internal readonly record struct Read(Key Key, Entry[] Answer);

internal enum Severity
{
    Error,
    Warning,
    Information,
    Hint,
}

/// <summary>A problem, placed and put into words.</summary>
internal sealed record Message(Span Span, Severity Severity, string Code, string Text, Detail? Detail = null);

/// <summary>Something to tell the user. It is worded only if it is still standing when its declaration ends.</summary>
internal sealed record Problem(string Code, Func<Printer, string> Word, Severity Severity = Severity.Error, Detail? Detail = null);

/// <summary>The data behind a message, for quick fixes and links.</summary>
internal abstract record Detail
{
    /// <summary>A name that means nothing here. The owner is the type whose member was asked for, if any.</summary>
    public sealed record UnknownName(string Name, Scope Scope, Constant? Owner = null, bool IsInSignature = false) : Detail;

    /// <summary>A label that a record does not have, and those that it has.</summary>
    public sealed record UnknownLabel(string Name, IReadOnlyList<string> Labels) : Detail;

    /// <summary>The arms that a match lacks, each as the text of its patterns. The span is the whole match.</summary>
    public sealed record MissingCases(Span Match, IReadOnlyList<string> Patterns) : Detail;

    public sealed record MissingFields(Span Literal, IReadOnlyList<string> Names) : Detail;

    /// <summary>The declaration whose lapse spoils a proof.</summary>
    public sealed record Culprit(Constant Constant) : Detail;
}
