namespace TinyLean.Analysis;

/// <summary>The threads that help with one file. Each scouts for as long as that pays, and then checks proofs.</summary>
internal sealed class Crew : IDisposable
{
    private readonly CancellationTokenSource scouting;
    private readonly CancellationTokenSource proving;
    private readonly CheckRequest request;
    private readonly Backlog backlog = new();
    private readonly Dictionary<int, Task<Outcome>> proofs = [];

    public Crew(CheckRequest request, Waypoint start)
    {
        proving = CancellationTokenSource.CreateLinkedTokenSource(request.Cancellation);
        scouting = CancellationTokenSource.CreateLinkedTokenSource(proving.Token);
        this.request = request with { Cancellation = proving.Token };
        Forecast = new(request with { Cancellation = scouting.Token }, start);
    }

    public Forecast Forecast { get; }

    public int Size { get; private set; }

    public void Recruit(Func<Action, bool> tryStart) => Size += tryStart(Help) ? 1 : 0;

    /// <summary>Leaves a declaration to be checked whole. If it agrees with its sketch, it keeps the sketch's entries.</summary>
    public void PutOff(Waypoint place, ParsedDeclaration declaration, Outcome sketch) =>
        proofs[place.Index] = backlog.Add(() => place.Elaborate(request, declaration, sketch));

    /// <summary>Calls the scouts back. A wrong guess may never end by itself.</summary>
    public void EndSketches()
    {
        scouting.Cancel();
        backlog.Close();
    }

    /// <summary>The outcome of the declaration at an index, if it was put off.</summary>
    public Outcome? Collect(int index) => proofs.Remove(index, out var proof) ? backlog.WorkUntil(proof) : null;

    public void Dispose()
    {
        proving.Cancel();
        backlog.Close();
        scouting.Dispose();
        proving.Dispose();
    }

    private void Help()
    {
        try
        {
            Forecast.Scout();
        }
        catch (OperationCanceledException)
        {
            // Called back.
        }

        backlog.Work();
    }
}
