namespace TinyLean.Analysis;

/// <summary>A point between declarations, with what those above have left for it. A declaration's rank is its index.</summary>
internal sealed record Waypoint(int Index, CommandScope Scope, EntryIndex Entries)
{
    public FileEnvironment Environment(Surroundings surroundings) => new(surroundings, Entries, Index);

    /// <summary>The place after the next declaration, which leaves nothing if it has no outcome.</summary>
    public Waypoint After(Outcome? outcome) => outcome is { Result: var result }
        ? new(Index + 1, result.Scope, Entries.Add(Index, result.Entries))
        : this with { Index = Index + 1 };
}
