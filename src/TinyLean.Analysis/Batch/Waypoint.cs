namespace TinyLean.Analysis;

/// <summary>A point between declarations, with what those above have left for it. A declaration's rank is its index.</summary>
/// <param name="Turn">Its place among the declarations of all files. Those of an import come earlier.</param>
internal sealed record Waypoint(int Index, int Turn, CommandScope Scope, EntryIndex Entries)
{
    private static int turnsGiven;

    public static Waypoint Top(CheckRequest request)
    {
        var count = request.Tree.Declarations.Count;
        return new(0, Interlocked.Add(ref turnsGiven, count) - count, request.Scope, EntryIndex.Empty);
    }

    public FileEnvironment Environment(Surroundings surroundings) => new(surroundings, Entries, Index);

    public Outcome Elaborate(CheckRequest request, ParsedDeclaration declaration, Outcome? previous = null)
    {
        using var turn = new Assumptions.Turn(Turn);
        return request.Elaborate(declaration, Scope, Environment(request.Surroundings), previous, recordsFacts: false);
    }

    /// <summary>The place after the next declaration, which leaves nothing if it has no outcome.</summary>
    public Waypoint After(Outcome? outcome) => outcome is { Result: var result }
        ? new(Index + 1, Turn + 1, result.Scope, Entries.Add(Index, result.Entries))
        : this with { Index = Index + 1, Turn = Turn + 1 };
}
