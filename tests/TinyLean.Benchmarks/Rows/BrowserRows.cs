using System.Globalization;

namespace TinyLean.Benchmarks;

/// <summary>The playground in Chromium, beside the desktop's server. <c>playground/test/bench.ts</c> drives the browser.</summary>
internal static class BrowserRows
{
    private const int MostBytes = 5_000_000;
    private const string TypedName = "double";

    public static IEnumerable<Row> AgainstTheDesktop(Bench bench)
    {
        if (bench.Settings.Playground is not { } folder)
        {
            yield break;
        }

        var budget = new Trial("the budget", 1, () => Cost.OfDownload(MostBytes));
        yield return Row.Compare(new("a first visit's download", 1, () => Cost.OfDownload(Measure("download"))), budget, Ratio.Times);
        yield return Row.Compare(
            new("a first visit, to its first goal", bench.Settings.Runs, () => new(Measure("start"))),
            ServerRows.Starting(bench, "the desktop's start", bench.Settings.TinyLean),
            Ratio.Times);

        var desktop = new Typist(bench, "the desktop", Template.Resource("tour.md"), TypedName, TypedName, extension: ".md");
        var (line, character) = desktop.InLastUse(TypedName);
        var keystroke = new Trial("a keystroke in the tour", bench.Settings.Runs, () => new(Measure("typing", $"{line}", $"{character}")));
        var series = Trial.Alternate(keystroke with { Prepare = () => Typist.Alternate(1, desktop) });
        yield return new(keystroke.Label, series[0], desktop.NearTheTop, Ratio.Times);

        double Measure(params string[] arguments)
        {
            Processes.Measure("node", [Path.Join(folder, "out", "bench.js"), .. arguments], bench.Folder, bench.Settings.TimeLimit, out var figure);
            return double.Parse(figure, CultureInfo.InvariantCulture);
        }
    }
}
