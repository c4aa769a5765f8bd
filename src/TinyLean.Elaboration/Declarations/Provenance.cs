namespace TinyLean.Elaboration.Declarations;

/// <summary>Where a constant comes from in its declaration.</summary>
internal sealed record Provenance(Span NameSpan, Modifiers? Modifiers = null, (string Name, Span Span)[]? Sites = null)
{
    /// <summary>Whether later declarations may refer to it. They may not to an example.</summary>
    public bool IsNamed { get; init; } = true;

    /// <summary>Whether the span is its own name.</summary>
    public bool IsWritten { get; init; } = true;
}
