namespace TinyLean.Benchmarks;

/// <summary>The cost of one run: its time by the clock and, where it is known, its peak resident memory.</summary>
internal readonly record struct Cost(double Seconds, double? Megabytes = null)
{
    /// <summary>Set for a download, which is compared by its size and takes no time.</summary>
    public double? Bytes { get; private init; }

    /// <summary>What a target limits.</summary>
    public double Amount => Bytes ?? Seconds;

    public static Cost OfDownload(double bytes) => new(0) { Bytes = bytes };

    public static Cost Median(IReadOnlyCollection<Cost> costs) => costs.Count == 1 ? costs.First() : new(
        Median(costs.Select(cost => cost.Seconds)),
        costs.All(cost => cost.Megabytes is not null) ? Median(costs.Select(cost => cost.Megabytes!.Value)) : null);

    public override string ToString()
    {
        var time =
            Seconds switch { >= 1 => $"{Seconds:0.00} s", >= 0.01 => $"{Seconds * 1e3:0} ms", _ => $"{Seconds * 1e3:0.00} ms" };
        return Bytes is { } bytes ? $"{bytes / 1e6:0.00} MB" : Megabytes is { } memory ? $"{time}, {memory:N0} MB" : time;
    }

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToArray();
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}

/// <summary>A run that did not do its work, so that its time means nothing.</summary>
internal sealed class RunFailedException(string message) : Exception(message);

/// <summary>The runs of one thing. One failure spoils them all.</summary>
internal sealed class Series(string label)
{
    private readonly List<Cost> costs = [];

    public string Label => label;

    public string? Failure { get; set; }

    public Cost? Median => Failure is null && costs.Count > 0 ? Cost.Median(costs) : null;

    public void Add(Cost cost) => costs.Add(cost);

    public override string ToString() => Median?.ToString() ?? "failed";
}

/// <summary>Something to measure, and how often.</summary>
internal sealed record Trial(string Label, int Runs, Func<Cost> Run)
{
    /// <summary>Runs before each run, off the clock.</summary>
    public Action? Prepare { get; init; }

    /// <summary>Runs the trials in turns, so that a change in the machine's load falls on them all.</summary>
    public static Series[] Alternate(params Trial[] trials)
    {
        var results = trials.Select(trial => new Series(trial.Label)).ToArray();
        for (var round = 0; round < trials.Max(trial => trial.Runs); round++)
        {
            foreach (var (trial, series) in trials.Zip(results))
            {
                if (round < trial.Runs && series.Failure is null)
                {
                    trial.RunInto(series);
                }
            }
        }

        return results;
    }

    private void RunInto(Series series)
    {
        try
        {
            Prepare?.Invoke();
            series.Add(Run());
        }
        catch (RunFailedException failure)
        {
            series.Failure = failure.Message;
        }
    }
}
