namespace TinyLean.Analysis;

/// <summary>The proofs that have been put off, for any thread to take in order.</summary>
internal sealed class Backlog
{
    private readonly Queue<Task> waiting = [];
    private bool isClosed;

    public Task<Outcome> Add(Func<Outcome> prove)
    {
        var proof = new Task<Outcome>(prove);
        lock (waiting)
        {
            waiting.Enqueue(proof);
            Monitor.Pulse(waiting);
        }

        return proof;
    }

    /// <summary>Says that no more will be added.</summary>
    public void Close()
    {
        lock (waiting)
        {
            isClosed = true;
            Monitor.PulseAll(waiting);
        }
    }

    /// <summary>Checks proofs until the backlog is closed and empty.</summary>
    public void Work()
    {
        while (Take() is { } proof)
        {
            proof.RunSynchronously();
        }
    }

    /// <summary>Checks proofs until this one is done. The backlog must be closed.</summary>
    public Outcome WorkUntil(Task<Outcome> wanted)
    {
        while (!wanted.IsCompleted && Take() is { } proof)
        {
            proof.RunSynchronously();
        }

        return wanted.GetAwaiter().GetResult();
    }

    private Task? Take()
    {
        lock (waiting)
        {
            while (waiting.Count == 0 && !isClosed)
            {
                Monitor.Wait(waiting);
            }

            return waiting.TryDequeue(out var proof) ? proof : null;
        }
    }
}
