namespace TinyLean.Benchmarks;

/// <summary>A measurement, what it is compared with, and how the two should stand.</summary>
internal sealed record Row(string Workload, Series Ours, Series? Theirs, Target Target)
{
    public IEnumerable<string> Failures => new[] { Ours.Failure, Theirs?.Failure }.OfType<string>();

    /// <summary>Null when a figure that the target needs is missing.</summary>
    public bool? IsMet => (Ours.Median, Theirs?.Median) switch
    {
        (null, _) => false,
        _ when Target == Target.Finishes => true,
        ({ } ours, { } theirs) => Target.IsMet(ours, theirs),
        _ => null,
    };

    /// <summary>Measures the two side by side. A peer that is not installed is null.</summary>
    public static Row Compare(Trial ours, Trial? theirs, Target target)
    {
        var series = theirs is null ? Trial.Alternate(ours) : Trial.Alternate(ours, theirs);
        return new(ours.Label, series[0], series.ElementAtOrDefault(1), target);
    }
}

/// <summary>The most that our time, and perhaps our memory, may be as a multiple of theirs.</summary>
internal sealed record Target(string Text, double Time, double? Memory = null)
{
    public static Target Finishes { get; } = new("finishes", double.PositiveInfinity);

    private Func<double, string> Phrase { get; init; } = ratio => $"{ratio:0.00}×";

    public static Target AtMost(double times) => new($"at most {times}×", times);

    public static Target Growth(double times) => new($"at most {times}×, memory too", times, times);

    public static Target Percent(double percent) =>
        new($"at most {percent}%", percent / 100) { Phrase = ratio => $"{ratio * 100:0.00}%" };

    public static Target Faster(double times) =>
        new($"{times}× faster", 1 / times) { Phrase = ratio => $"{1 / ratio:0.0}× faster" };

    public Target InLessMemory() => this with { Text = $"{Text}, in less memory", Memory = 1 };

    public string Ratio(Cost ours, Cost theirs) => Phrase(ours.Amount / theirs.Amount)
        + (Memory is not null && ours.Megabytes / theirs.Megabytes is { } memory ? $", {memory:0.00}× the memory" : "");

    public bool? IsMet(Cost ours, Cost theirs) => (Memory, ours.Megabytes / theirs.Megabytes) switch
    {
        _ when ours.Amount > Time * theirs.Amount => false,
        (null, _) => true,
        (_, null) => null,
        var (limit, memory) => memory <= limit,
    };
}
