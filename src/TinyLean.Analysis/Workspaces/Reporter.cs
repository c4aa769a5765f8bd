namespace TinyLean.Analysis.Workspaces;

/// <summary>
/// Tells a listener how the check of a snapshot is going. A quick check reports its diagnostics once, when it ends. A long one
/// reports what it has early and then at intervals, so the errors at an edit never wait for a slow declaration below it.
/// </summary>
internal sealed class Reporter : IDisposable
{
    private const int FirstMilliseconds = 40;
    private const int LaterMilliseconds = 150;

    private readonly Lock gate = new();
    private readonly Snapshot snapshot;
    private readonly Listener listener;
    private readonly Timer timer;
    private Area? reported;
    private bool isFinished;

    public Reporter(Snapshot snapshot, Listener listener)
    {
        (this.snapshot, this.listener) = (snapshot, listener);
        if (snapshot.Pending is { IsEmpty: false } pending)
        {
            listener(snapshot, pending, null);
        }

        timer = new Timer(_ => ReportInterim(), null, FirstMilliseconds, LaterMilliseconds);
    }

    /// <summary>The diagnostics are null where only the pending area is news.</summary>
    public delegate void Listener(Snapshot snapshot, Area pending, IReadOnlyList<Diagnostic>? diagnostics);

    public void Finish(IReadOnlyList<Diagnostic> diagnostics)
    {
        lock (gate)
        {
            isFinished = true;
            listener(snapshot, Area.Empty, diagnostics);
        }
    }

    public void Dispose() => timer.Dispose();

    private void ReportInterim()
    {
        lock (gate)
        {
            var hasNews = !isFinished && !snapshot.Pending.Equals(reported);
            if (hasNews && snapshot.Interim() is ({ IsEmpty: false } pending, { } diagnostics))
            {
                reported = pending;
                listener(snapshot, pending, diagnostics);
            }
        }
    }
}
