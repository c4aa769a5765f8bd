namespace TinyLean.Analysis.Threading;

/// <summary>Lends out the processors beyond the first, for work that is worth starting only if one is idle.</summary>
internal static class SpareProcessors
{
    private static int idle = System.Environment.ProcessorCount - 1;

    /// <summary>Starts a job that handles its own exceptions, on a large stack. False if all processors are busy.</summary>
    public static bool TryStart(Action job)
    {
        var count = idle;
        if (count == 0 || !Scheduler.Current.HasThreads || Interlocked.CompareExchange(ref idle, count - 1, count) != count)
        {
            return false;
        }

        LargeStack.Start(() =>
        {
            job();
            Interlocked.Increment(ref idle);
        });
        return true;
    }
}
