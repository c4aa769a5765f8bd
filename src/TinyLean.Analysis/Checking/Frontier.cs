namespace TinyLean.Analysis.Checking;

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

    private sealed class Waiter(int count)
        : TaskCompletionSource<CheckProgress>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public int Count => count;
    }
}
