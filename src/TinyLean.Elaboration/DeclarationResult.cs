namespace TinyLean.Elaboration;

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
