using System.Diagnostics;

namespace TinyLean.Analysis.Threading;

/// <summary>Runs jobs on the only thread there is, each in a turn of the host's event loop.</summary>
/// <param name="nextTurn">Completes once the host has delivered the messages that are waiting.</param>
/// <param name="turnLength">How long a job may keep those messages waiting before it is asked to yield.</param>
internal sealed class InlineScheduler(Func<Task> nextTurn, TimeSpan turnLength) : Scheduler
{
    private long turnStart;

    public override bool HasThreads => false;

    public override bool IsOnLargeStack => true;

    public override bool ShouldYield => Stopwatch.GetElapsedTime(turnStart) >= turnLength;

    public override void Start(Action job) => _ = RunAsync(job);

    private async Task RunAsync(Action job)
    {
        await nextTurn().ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        turnStart = Stopwatch.GetTimestamp();
        job();
    }
}
