namespace TinyLean.Benchmarks;

/// <summary>Programs under <c>tinylean run</c>, each beside its twins in CPython and in plain C#. All must print the same.</summary>
internal static class ProgramRows
{
    private static readonly string[] Names = ["calls", "trees", "monads", "strings", "maps", "sorting", "structures", "floats", "bignums"];

    public static IEnumerable<Row> AgainstTwins(Bench bench)
    {
        var python = Processes.Find("python3");
        var pairs = new List<(Series Ours, Series Theirs)>();
        foreach (var name in Names)
        {
            string? agreed = null;
            var series = Trial.Alternate(
            [
                Running("C#", bench.Baseline("Twins"), name),
                Running(name, bench.Settings.TinyLean, "run", Written("lean")),
                .. python is null ? (Trial[])[] : [bench.AsPeer(Running("CPython", python, Written("py")))],
            ]);
            pairs.Add((series[1], series[0]));
            yield return new(name, series[1], series[0], Ratio.Times.WithMemory);
            yield return new(name, series[1], series.ElementAtOrDefault(2), Ratio.Faster);

            string Written(string extension) => bench.Write($"{name}.{extension}", Template.Resource($"{name}.{extension}"));

            Trial Running(string label, string program, params string[] arguments) => new(label, bench.Settings.Runs, () =>
            {
                var cost = Processes.Measure(program, arguments, bench.Folder, bench.Settings.TimeLimit, out var printed);
                return printed.Trim() == (agreed ??= printed.Trim())
                    ? cost
                    : throw new RunFailedException($"{name} in {label} printed {printed.Trim()}, and not {agreed}");
            });
        }

        var ours = GeometricMean("geometric mean", [.. pairs.Select(pair => pair.Ours)]);
        yield return new(ours.Label, ours, GeometricMean("C#", [.. pairs.Select(pair => pair.Theirs)]), Ratio.Times);
    }

    private static Series GeometricMean(string label, Series[] all)
    {
        var mean = new Series(label) { Failure = all.Select(series => series.Failure).FirstOrDefault(failure => failure is not null) };
        mean.Add(new(Math.Exp(all.Average(series => Math.Log(series.Median?.Seconds ?? 1)))));
        return mean;
    }
}
