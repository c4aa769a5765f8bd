namespace TinyLean.Benchmarks;

/// <summary>Workloads that are hard on unification and conversion, beside Coq and Agda.</summary>
internal static class ElaborationRows
{
    public static IEnumerable<Row> AgainstCoq(Bench bench)
    {
        var coq = bench.CheckingWithCoq($"{Suite.LongCalculus}.v", bench.Suite.Text(Suite.LongCalculus, Language.Coq));
        return [Row.Compare(Checking(bench, Suite.LongCalculus), coq, Ratio.Faster.WithMemory)];
    }

    public static IEnumerable<Row> AgainstAgda(Bench bench) =>
        [Row.Compare(Checking(bench, Suite.ShortCalculus), CheckingWithAgda(bench, Suite.ShortCalculus), Ratio.Faster)];

    /// <summary>A fold over a tree of two million leaves. The generated files fold it to a Church boolean, and smalltt's to a real one.</summary>
    public static IEnumerable<Row> Evaluation(Bench bench)
    {
        var lean = $"example : forceTree t21{(bench.Settings.Suite is null ? " Bool true false" : "")} = true := rfl";
        const string Coq = "Example forced : forceTree t21 bool true false = true := eq_refl.";
        return
        [
            Row.Compare(
                bench.Checking("`forceTree t21` by `rfl`", "force.lean", $"{bench.Suite.Text(Suite.Conversion, Language.Lean)}\n{lean}\n"),
                bench.CheckingWithCoq("force.v", $"{bench.Suite.Text(Suite.Conversion, Language.Coq)}\n{Coq}\n"),
                Ratio.Faster),
        ];
    }

    public static IEnumerable<Row> Conversion(Bench bench) =>
    [
        Row.Compare(
            Checking(bench, Suite.Conversion, "convn1M"), CheckingWithAgda(bench, Suite.Conversion, "convn1M"), Ratio.Faster),
    ];

    public static IEnumerable<Row> LargeConversion(Bench bench) =>
        from definition in (string[])["convn10M", "convt23", "convmt23"]
        select Row.Compare(Checking(bench, Suite.Conversion, definition), null, Ratio.Times);

    public static IEnumerable<Row> Asymptotics(Bench bench)
    {
        var series = Trial.Alternate(
            Checking(bench, Suite.Asymptotics),
            Checking(bench, Suite.Asymptotics, "idTest"),
            Checking(bench, Suite.Asymptotics, "pairTest"));
        return series[1..].Select(with => new Row(with.Label, with, series[0], Ratio.Times));
    }

    private static Trial Checking(Bench bench, string file, string? switchedOn = null)
    {
        var label = switchedOn is null ? $"`{file}`" : $"`{file}` with `{switchedOn}`";
        return bench.Checking(label, $"{Suite.FileName(label)}.lean", bench.Suite.Text(file, Language.Lean, switchedOn));
    }

    private static Trial? CheckingWithAgda(Bench bench, string file, string? switchedOn = null) =>
        bench.CheckingWithAgda($"{file}.agda", bench.Suite.Text(file, Language.Agda, switchedOn));
}
