namespace TinyLean.Tactics.Simp;

/// <summary>
/// What one call of simp may use: the rules that it is given, and those marked <c>@[simp]</c>, which are read by head on
/// demand.
/// </summary>
internal sealed class SimpSet(Globals globals, bool usesMarked)
{
    private readonly Dictionary<string, (List<SimpRule> Rules, List<Constant> Definitions)> marked = [];

    public bool UsesMarked { get; } = usesMarked;

    public List<SimpRule> Given { get; } = [];

    /// <summary>The constants and local definitions to unfold.</summary>
    public HashSet<object> Unfolded { get; } = [];

    /// <summary>The marked constants to leave out.</summary>
    public HashSet<Constant> Removed { get; } = [];

    public bool Unfolds(Neutral head) => head is Reference { Constant: var constant }
        ? Unfolded.Contains(constant) || (constant is Definition && Marked(constant.Name).Definitions.Contains(constant))
        : Unfolded.Contains(head);

    /// <summary>The marked rules for a head, by priority and then oldest first.</summary>
    public List<SimpRule> MarkedRules(string key) => Marked(key).Rules;

    private (List<SimpRule> Rules, List<Constant> Definitions) Marked(string key)
    {
        if (!marked.TryGetValue(key, out var found))
        {
            var entries = new List<SimpEntry>();
            foreach (var entry in UsesMarked ? globals.Find<SimpEntry>(Table.Simp, key) : [])
            {
                entries.RemoveAll(other => other.Constant == entry.Constant);
                if (!entry.IsRemoval && !Removed.Contains(entry.Constant))
                {
                    entries.Add(entry);
                }
            }

            var constants = entries.OrderByDescending(entry => entry.Priority).Select(entry => entry.Constant).ToList();
            var rules = constants.SelectMany(SimpLemmas.Of).Where(rule => rule.Key == key).ToList();
            marked[key] = found = (rules, constants.FindAll(constant => !SimpLemmas.IsLemma(constant)));
        }

        return found;
    }
}
