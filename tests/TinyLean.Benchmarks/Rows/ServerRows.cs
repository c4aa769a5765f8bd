using System.Diagnostics;

namespace TinyLean.Benchmarks;

/// <summary>How long an editor waits for the server.</summary>
internal static class ServerRows
{
    public static IEnumerable<Row> Start(Bench bench) =>
    [
        Row.Compare(
            Starting(
                bench, "start to first diagnostics on the tour", bench.Settings.TinyLean, editor => editor.WaitUntilChecked()),
            Starting(bench, "a bare OmniSharp server", bench.Baseline("BareServer")),
            Ratio.Times),
    ];

    public static IEnumerable<Row> Typing(Bench bench)
    {
        var small = Writing(bench, "1,000 lines", Template.Tutorial, 1_000, Template.TutorialName);
        var large = Writing(bench, "10,000 lines", Template.Tutorial, 10_000, Template.TutorialName);
        Typist.Alternate(bench.Settings.Runs, small, large);
        return
        [
            new("keystroke near the top of 10,000 lines", large.NearTheTop, small.NearTheTop, Ratio.Times),
            new("keystroke at the end of 10,000 lines", large.AtTheEnd, small.AtTheEnd, Ratio.Times),
            .. AgainstOpening(large),
            new("hover in 10,000 lines", large.Hover, small.Hover, Ratio.Times),
            new("completion in 10,000 lines", large.Completion, small.Completion, Ratio.Times),
        ];
    }

    public static IEnumerable<Row> TypingInProofs(Bench bench)
    {
        var proofs = Writing(bench, "10,000 lines of tactic proofs", Template.Proofs, 10_000, Template.ProofName);
        Typist.Alternate(bench.Settings.Runs, proofs);
        return AgainstOpening(proofs);
    }

    private static Row[] AgainstOpening(Typist typist) =>
    [
        new($"keystroke near the top of {typist.NearTheTop.Label}", typist.NearTheTop, typist.Opening, Ratio.Percent),
        new($"keystroke at the end of {typist.AtTheEnd.Label}", typist.AtTheEnd, typist.Opening, Ratio.Percent),
    ];

    private static Typist Writing(Bench bench, string label, Template template, int lines, string name) =>
        new(bench, label, template.Repeat(lines), Template.Rename(name, 0), Template.Rename(name, template.CopiesIn(lines) - 1));

    public static Trial Starting(Bench bench, string label, string program, Action<Editor>? verify = null)
    {
        var tour = Template.Resource("tour.md");
        var path = bench.Write("tour.md", tour);
        return new(label, bench.Settings.Runs, () =>
        {
            var clock = Stopwatch.StartNew();
            using var editor = new Editor(program, bench.Folder, bench.Settings.TimeLimit);
            editor.Initialize();
            editor.Open(path, tour);
            editor.WaitForFirstDiagnostics();
            var cost = new Cost(clock.Elapsed.TotalSeconds);
            verify?.Invoke(editor);
            return cost;
        });
    }
}
