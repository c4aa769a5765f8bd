namespace TinyLean.Benchmarks;

/// <summary>What <c>tinylean check</c> costs to start, and how its cost grows.</summary>
internal static class ProcessRows
{
    public const string UsingNat = "def double (n : Nat) : Nat := n + n\n";
    private const string TutorialLabel = "the tutorial, repeated to 10,700 lines";
    private const string WithoutPrelude = "def same (A : Type) (a : A) : A := a\n";

    public static IEnumerable<Row> Start(Bench bench)
    {
        var series = Trial.Alternate(
            OneLine(bench),
            bench.Checking("one line that uses `Nat`", "nat.lean", UsingNat),
            bench.Running("an empty .NET program", bench.Baseline("EmptyProgram")));
        var (plain, nat, empty) = (series[0], series[1], series[2]);
        return [new(plain.Label, plain, empty, Ratio.Times), new(nat.Label, nat, plain, Ratio.Times)];
    }

    public static IEnumerable<Row> RepeatedTutorial(Bench bench) =>
        [Row.Compare(bench.Checking(TutorialLabel, WriteTutorial(bench)), OneLine(bench), Ratio.Times)];

    public static IEnumerable<Row> Proofs(Bench bench) =>
        [Row.Compare(bench.Checking("10,000 lines of tactic proofs", "proofs.lean", Template.Proofs.Repeat(10_000)), null, Ratio.Times)];

    public static IEnumerable<Row> Lines(Bench bench)
    {
        Trial Checking(int lines) => bench.Checking($"{lines:N0} lines", $"lines{lines}.lean", Template.Tutorial.Repeat(lines));
        return [Row.Compare(Checking(100_000), Checking(10_000), Ratio.Times.WithMemory)];
    }

    public static IEnumerable<Row> Modules(Bench bench) =>
        [Row.Compare(CheckingModules(bench, 1_000), CheckingModules(bench, 100), Ratio.Times.WithMemory)];

    private static Trial OneLine(Bench bench) => bench.Checking("one line with no prelude name", "line.lean", WithoutPrelude);

    private static string WriteTutorial(Bench bench) => bench.Write(
        "tutorial.lean", (bench.Settings.Tutorial is { } path ? Template.OfTutorial(path) : Template.Tutorial).Repeat(10_700));

    /// <summary>Each module is a copy of the tutorial that imports and uses the one before it and one far back.</summary>
    private static Trial CheckingModules(Bench bench, int count)
    {
        var folder = $"modules{count}";
        for (var index = 0; index < count; index++)
        {
            int[] imports = index == 0 ? [] : [.. new[] { index / 2, index - 1 }.Distinct()];
            bench.Write($"{folder}/Part{index}.lean", string.Concat(
            [
                .. imports.Select(import => $"import Part{import}\n"),
                Template.Tutorial.Copy(index),
                .. imports.Select(import => $"example := {Template.Rename(Template.TutorialName, import)}\n"),
            ]));
        }

        return bench.Checking($"{count:N0} modules", Path.Combine(bench.Folder, folder));
    }
}
