namespace TinyLean.Analysis;

/// <summary>A declaration's result, with the inputs that it does not record itself.</summary>
/// <param name="Original">The entries as elaborated when those in the result last changed, for comparing the next ones with.</param>
internal sealed record Outcome(ParsedDeclaration Declaration, CommandScope Scope, DeclarationResult Result, IReadOnlyList<Entry> Original)
{
    /// <summary>Whether it has nothing to report, wherever it stands.</summary>
    public bool IsQuiet { get; } = Result.Diagnostics.Count == 0 && Declaration.Command is not ImportCommand;

    /// <summary>Hints that only an editor shows.</summary>
    public Message[] Unused { get; init; } = [];
}

/// <summary>How far a check has come. The first <paramref name="Checked"/> outcomes are final, and the rest are left from before.</summary>
/// <param name="Ranks">For each declaration, the rank under which the index files its entries.</param>
internal sealed record CheckProgress(
    Outcome?[] Outcomes, long[] Ranks, int Checked, Surroundings Surroundings, EntryIndex Index, int Elaborated, int Revalidated)
{
    private const int Neighbours = 200;

    public FileEnvironment EnvironmentAt(int index) => new(Surroundings, Index, index < Ranks.Length ? Ranks[index] : long.MaxValue);

    /// <summary>The entries of a declaration and of a bounded number above it, nearest first.</summary>
    public IEnumerable<Entry> EntriesNear(int index) =>
        Enumerable.Range(0, Math.Min(index + 1, Neighbours)).SelectMany(distance => Outcomes[index - distance]?.Result.Entries ?? []);
}

/// <summary>The line between the checked part of a file and the rest, and the requests that wait for it to pass them.</summary>
internal sealed class Frontier
{
    private readonly List<Waiter> waiters = [];
    private volatile CheckProgress? latest;
    private bool isAbandoned;

    /// <summary>Null until the imports are checked.</summary>
    public CheckProgress? Progress => latest;

    /// <summary>Completes once this many declarations are checked.</summary>
    public Task<CheckProgress> ReachAsync(int count)
    {
        lock (waiters)
        {
            if (latest is { } progress && progress.Checked >= count)
            {
                return Task.FromResult(progress);
            }

            if (isAbandoned)
            {
                return Task.FromCanceled<CheckProgress>(new CancellationToken(canceled: true));
            }

            waiters.Add(new Waiter(count));
            return waiters[^1].Task;
        }
    }

    public void Advance(CheckProgress progress)
    {
        lock (waiters)
        {
            latest = progress;
            waiters.RemoveAll(waiter => waiter.Count <= progress.Checked && waiter.TrySetResult(progress));
        }
    }

    public void Abandon()
    {
        lock (waiters)
        {
            isAbandoned = true;
            waiters.RemoveAll(waiter => waiter.TrySetCanceled());
        }
    }

    private sealed class Waiter(int count) : TaskCompletionSource<CheckProgress>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public int Count => count;
    }
}
