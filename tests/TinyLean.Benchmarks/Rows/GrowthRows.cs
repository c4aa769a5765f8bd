namespace TinyLean.Benchmarks;

/// <summary>How the cost grows inside one declaration, and what it is on other people's files.</summary>
internal static class GrowthRows
{
    public static IEnumerable<Row> Statements(Bench bench) => [Tenfold(bench, "`do` statements", 300, count =>
        "def main : IO Unit := do\n  let mut total := 0\n"
        + Lines(count, index => $"  if total < {index} then total := total + {index} else IO.println total"))];

    public static IEnumerable<Row> Macros(Bench bench) => [Tenfold(bench, "uses of a macro", 1_000, count =>
        "macro \"twice! \" e:term : term => `(let x := $e; x + x)\n" + Lines(count, index => $"def use{index} : Nat := twice! {index}"))];

    public static IEnumerable<Row> InsideProofs(Bench bench)
    {
        var (brief, lengthy) = (Proving(bench, 10), Proving(bench, 300));
        Typist.Alternate(bench.Settings.Runs, brief, lengthy);
        return [new($"keystroke at the end of {lengthy.AtTheEnd.Label}", lengthy.AtTheEnd, brief.AtTheEnd, Ratio.Times)];
    }

    /// <summary>Prints what <c>check --profile</c> says of each folder in a folder. Their files may have errors.</summary>
    public static void Profile(Bench bench, DirectoryInfo projects, TextWriter output)
    {
        output.WriteLine("\n### Projects\n");
        foreach (var project in projects.GetDirectories().OrderBy(folder => folder.Name, StringComparer.Ordinal))
        {
            using var process = Processes.Start(bench.Settings.TinyLean, ["check", "--profile", "."], project.FullName);
            process.BeginOutputReadLine();
            output.WriteLine($"{project.Name}\n\n```text\n{process.StandardError.ReadToEnd()}```\n");
            process.WaitForExit();
        }
    }

    private static Typist Proving(Bench bench, int steps) => new(
        bench,
        $"a proof of {steps} steps",
        "theorem long (n : Nat) (xs : List Nat) (first : 0 < n) : 0 < n + 1 := by\n"
        + Lines(steps, index => index % 2 == 0
            ? $"  have step{index} : {index} < n + {index} := by omega"
            : $"  have step{index} : (xs ++ [{index}]).length = xs.length + 1 := by simp")
        + "  exact Nat.lt_succ_of_lt first \n",
        "first",
        "first");

    private static Row Tenfold(Bench bench, string what, int count, Func<int, string> text)
    {
        return Row.Compare(Checking(10 * count), Checking(count), Ratio.Times.WithMemory);

        Trial Checking(int size) => bench.Checking($"{size:N0} {what}", $"{Suite.FileName($"{size} {what}")}.lean", text(size));
    }

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(index => $"{line(index)}\n"));
}
