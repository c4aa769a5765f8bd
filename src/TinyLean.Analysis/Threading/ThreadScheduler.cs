namespace TinyLean.Analysis.Threading;

/// <summary>
/// A pool of threads with stacks deep enough for parsing, checking and printing. It grows on demand, so that no job waits
/// behind a slow one, and its threads end when they have been idle for a while.
/// </summary>
internal sealed class ThreadScheduler : Scheduler
{
    private const int StackSize = 256 << 20;
    private const int IdleMilliseconds = 10_000;

    private static readonly Queue<Action> Jobs = [];
    private static int idleThreads;

    [ThreadStatic]
    private static bool isCurrent;

    public static ThreadScheduler Instance { get; } = new();

    public override bool HasThreads => true;

    public override bool IsOnLargeStack => isCurrent;

    public override bool ShouldYield => false;

    public override void Start(Action job)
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
