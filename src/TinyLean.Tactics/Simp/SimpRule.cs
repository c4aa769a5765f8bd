namespace TinyLean.Tactics.Simp;

/// <summary>One conclusion of a lemma, ready to be looked up.</summary>
/// <param name="Origin">The constant or hypothesis that it comes from, or else the text of its term.</param>
/// <param name="Lemma">Gives the proof and its type, with new unknowns for whatever is open in them.</param>
/// <param name="Pattern">The path of its left side, which is empty if that may be anything.</param>
/// <param name="Arity">How many arguments its left side has.</param>
internal sealed record SimpRule(
    object Origin,
    Func<Elaborator, Scope, (Value Proof, Value Type)> Lemma,
    int[] Path,
    bool IsReversed,
    Label[] Pattern,
    int Arity,
    bool IsPermutation)
{
    /// <summary>Whether it is tried before the parts of a term are simplified, as after <c>↓</c>.</summary>
    public bool IsEarly { get; init; }

    public static DiscriminationTree<SimpRule> Index(IEnumerable<SimpRule> rules) =>
        rules.Aggregate(DiscriminationTree<SimpRule>.Empty, (tree, rule) => tree.Add(rule.Pattern, rule));
}
