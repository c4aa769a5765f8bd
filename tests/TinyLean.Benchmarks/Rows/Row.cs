namespace TinyLean.Benchmarks;

/// <summary>A measurement, and what it is compared with.</summary>
internal sealed record Row(string Workload, Series Ours, Series? Theirs, Ratio Ratio)
{
    public IEnumerable<string> Failures => new[] { Ours.Failure, Theirs?.Failure }.OfType<string>();

    /// <summary>Measures the two side by side. A peer that is not installed is null.</summary>
    public static Row Compare(Trial ours, Trial? theirs, Ratio ratio)
    {
        var series = theirs is null ? Trial.Alternate(ours) : Trial.Alternate(ours, theirs);
        return new(ours.Label, series[0], series.ElementAtOrDefault(1), ratio);
    }
}

/// <summary>How to word our time, and perhaps our memory, as a multiple of theirs.</summary>
internal sealed record Ratio(Func<double, string> Phrase, bool ShowsMemory = false)
{
    public static Ratio Times { get; } = new(ratio => $"{ratio:0.00}×");

    public static Ratio Percent { get; } = new(ratio => $"{ratio * 100:0.00}%");

    public static Ratio Faster { get; } = new(ratio => ratio <= 1 ? $"{1 / ratio:0.0}× faster" : $"{ratio:0.0}× slower");

    public Ratio WithMemory => this with { ShowsMemory = true };

    public string Of(Cost ours, Cost theirs) => Phrase(ours.Amount / theirs.Amount)
        + (ShowsMemory && ours.Megabytes / theirs.Megabytes is { } memory ? $", {memory:0.00}× the memory" : "");
}
