namespace TinyLean.Tactics.Framework;

/// <summary>Texts that could each take the place of the tactic at a span, the best first.</summary>
internal sealed record TryThis(Span Span, IReadOnlyList<string> Replacements) : Detail;
