namespace TinyLean.Analysis.Checking;

/// <summary>
/// How far a check has come. The first <paramref name="Checked"/> outcomes are final, and the rest are left from before.
/// </summary>
/// <param name="Ranks">For each declaration, the rank under which the index files its entries.</param>
internal sealed record CheckProgress(
    Outcome?[] Outcomes, long[] Ranks, int Checked, Surroundings Surroundings, EntryIndex Index, int Elaborated, int Revalidated)
{
    private const int Neighbours = 200;

    /// <summary>Once all are checked, the indices of the declarations whose long runs are still to come.</summary>
    public int[] Waiting { get; init; } = [];

    public FileEnvironment EnvironmentAt(int index) =>
        new(Surroundings, Index, index < Ranks.Length ? Ranks[index] : long.MaxValue);

    /// <summary>The entries of a declaration and of a bounded number above it, nearest first.</summary>
    public IEnumerable<Entry> EntriesNear(int index) =>
        Enumerable.Range(0, Math.Min(index + 1, Neighbours))
            .SelectMany(distance => Outcomes[index - distance]?.Result.Entries ?? []);
}
