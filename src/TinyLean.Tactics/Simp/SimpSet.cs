namespace TinyLean.Tactics.Simp;

/// <summary>
/// What one call of simp may use: the rules that it is given, and those marked <c>@[simp]</c>, which are found on demand.
/// </summary>
internal sealed class SimpSet(Globals globals, bool usesMarked)
{
    private readonly Dictionary<Constant, bool> markedDefinitions = [];

    public bool UsesMarked { get; } = usesMarked;

    /// <summary>Whether <c>a + 1 ≤ b + 1</c> becomes <c>a ≤ b</c>. Under <c>only</c> it takes a lemma or a named step, as in Lean.</summary>
    public bool CancelsOffsets { get; set; } = true;

    public List<SimpRule> Given { get; } = [];

    /// <summary>The constants and local definitions to unfold.</summary>
    public HashSet<object> Unfolded { get; } = [];

    /// <summary>A further step, for where no rule applies.</summary>
    public Func<Scope, Value, RuleMatcher, Rewritten?>? Procedure { get; init; }

    /// <summary>The marked constants to leave out.</summary>
    public HashSet<Constant> Removed { get; } = [];

    /// <summary>
    /// The origins of the rules and unfoldings that have been used, in order, and whether each was used backwards.
    /// </summary>
    public List<(object Origin, bool IsReversed)> Used { get; } = [];

    public bool Unfolds(Neutral head) => head is Reference { Constant: var constant }
        ? Unfolded.Contains(constant) || (UsesMarked && constant is Definition && IsMarked(constant))
        : Unfolded.Contains(head);

    /// <summary>The marked rules that may match a term of these skeletons, by priority and then oldest first.</summary>
    public IEnumerable<SimpRule> MarkedRules(Skeleton[] skeletons) =>
        UsesMarked ? RulesUnder(skeletons[0].Label.Name, skeletons).Concat(RulesUnder(Label.Any.Name, skeletons)) : [];

    private IEnumerable<SimpRule> RulesUnder(string head, Skeleton[] skeletons)
    {
        var entries = globals.Match<LemmaEntry>(Table.Simp, head, skeletons, Skeletons.OfPart);
        return entries is [] ? [] : entries
            .Where((entry, index) => !entry.IsRemoval && !Removed.Contains(entry.Constant) && !IsSuperseded(entry, index))
            .OrderByDescending(entry => entry.Priority)
            .Select(SimpLemmas.RuleOf);

        bool IsSuperseded(LemmaEntry entry, int index) =>
            entries.FindIndex(index + 1, later => later.Constant == entry.Constant && later.Variant == entry.Variant) >= 0;
    }

    private bool IsMarked(Constant definition) => markedDefinitions.TryGetValue(definition, out var isMarked)
        ? isMarked
        : markedDefinitions[definition] = !Removed.Contains(definition)
            && globals.Find<LemmaEntry>(Table.Unfolded, definition.Name)
                .FindLast(entry => entry.Constant == definition) is { IsRemoval: false };
}
