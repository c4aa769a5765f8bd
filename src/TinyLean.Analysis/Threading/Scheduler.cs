namespace TinyLean.Analysis.Threading;

/// <summary>Where parsing, checking and printing run. The host chooses, since only it knows whether there are threads.</summary>
internal abstract class Scheduler
{
    private static readonly AsyncLocal<Scheduler?> Chosen = new();

    /// <summary>A choice holds for the calling method and for the tasks that it starts.</summary>
    public static Scheduler Current
    {
        get => Chosen.Value ?? ThreadScheduler.Instance;
        set => Chosen.Value = value;
    }

    /// <summary>Whether jobs run side by side, so that one may block until another is done.</summary>
    public abstract bool HasThreads { get; }

    /// <summary>Whether this thread has as much stack as a job would get.</summary>
    public abstract bool IsOnLargeStack { get; }

    /// <summary>Whether the running job has had its turn, and should call <see cref="YieldAsync"/>.</summary>
    public abstract bool ShouldYield { get; }

    /// <summary>Starts a job that handles its own exceptions. It never runs inside this call.</summary>
    public abstract void Start(Action job);

    /// <summary>Lets other work run, and goes on as a new job.</summary>
    public Task YieldAsync()
    {
        var resumption = new TaskCompletionSource();
        Start(resumption.SetResult);
        return resumption.Task;
    }
}
