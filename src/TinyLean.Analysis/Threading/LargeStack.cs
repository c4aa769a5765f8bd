namespace TinyLean.Analysis.Threading;

/// <summary>
/// A pool of threads with stacks deep enough for parsing, checking and printing. It grows on demand, so that no job waits
/// behind a slow one, and its threads end when they have been idle for a while.
/// </summary>
internal static class LargeStack
{
    private const int StackSize = 256 << 20;
    private const int IdleMilliseconds = 10_000;

    private static readonly Queue<Action> Jobs = [];
    private static int idleThreads;

    [ThreadStatic]
    private static bool isCurrent;

    /// <summary>Runs the work and waits for it, on this thread if it is one of the pool's.</summary>
    public static T Run<T>(Func<T> work) => isCurrent ? work() : RunAsync(work).GetAwaiter().GetResult();

    public static Task<T> RunAsync<T>(Func<T> work)
    {
        var completion = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Start(() =>
        {
            try
            {
                completion.SetResult(work());
            }
            catch (OperationCanceledException cancelled)
            {
                completion.SetCanceled(cancelled.CancellationToken);
            }
            catch (Exception failure)
            {
                completion.SetException(failure);
            }
        });
        return completion.Task;
    }

    /// <summary>Starts a job that handles its own exceptions.</summary>
    public static void Start(Action job)
    {
        lock (Jobs)
        {
            Jobs.Enqueue(job);
            if (idleThreads >= Jobs.Count)
            {
                Monitor.Pulse(Jobs);
                return;
            }
        }

        new Thread(Serve, StackSize) { IsBackground = true, Name = "TinyLean" }.UnsafeStart();
    }

    private static void Serve()
    {
        isCurrent = true;
        while (RunNextJob())
        {
        }
    }

    private static bool RunNextJob()
    {
        Action? job;
        lock (Jobs)
        {
            while (!Jobs.TryDequeue(out job))
            {
                idleThreads++;
                var wasWoken = Monitor.Wait(Jobs, IdleMilliseconds);
                idleThreads--;
                if (!wasWoken && Jobs.Count == 0)
                {
                    return false;
                }
            }
        }

        job();
        return true;
    }
}
