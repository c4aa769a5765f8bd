namespace TinyLean.Tactics.Simp;

/// <summary>One conclusion of a lemma, ready to be looked up.</summary>
/// <param name="Origin">The constant or hypothesis that it comes from, or else the text of its term.</param>
/// <param name="Lemma">Gives the proof and its type, with new unknowns for whatever is open in them.</param>
internal sealed record SimpRule(
    object Origin,
    Func<Elaborator, Scope, (Value Proof, Value Type)> Lemma,
    int[] Path,
    bool IsReversed,
    Pattern? Pattern,
    bool IsPermutation)
{
    public string Key => Pattern?.Key ?? Pattern.AnyKey;

    public string Name => (Origin as Variable)?.Name ?? $"{Origin}";
}
