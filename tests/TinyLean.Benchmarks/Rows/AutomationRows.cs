namespace TinyLean.Benchmarks;

/// <summary>How the tactics' index copes with many lemmas.</summary>
internal static class AutomationRows
{
    private const int Lemmas = 3_000;
    private const int Proofs = 1_000;
    private const int Searches = 200;

    private static readonly string[] Goals =
    [
        "(a b c : Nat) (h : a < b) (k : b ≤ c) : a < c",
        "(a b c : Nat) : a * b + a * c = a * (b + c)",
        "(xs ys : List Nat) : (xs ++ ys).reverse = ys.reverse ++ xs.reverse",
        "(a b : Int) (h : a ≤ b) (k : b ≤ a) : a = b",
        "(a b : Nat) : a * b = a + b",
    ];

    /// <summary>The same lemmas and proofs in both files, so that only the marks differ.</summary>
    public static IEnumerable<Row> ManyLemmas(Bench bench)
    {
        var marked = bench.Checking(
            $"{Proofs:N0} `simp` proofs below {Lemmas:N0} `@[simp]` lemmas of one head", "marked.lean", Text("@[simp] "));
        return [Row.Compare(marked, bench.Checking("the lemmas unmarked", "unmarked.lean", Text("")), Ratio.Times)];

        static string Text(string mark) => string.Join('\n', [
            "opaque f : Nat → Nat → Nat",
            .. Enumerable.Range(0, Lemmas)
            .Select(number => $"{mark}axiom lemma{number} (a b : Nat) : (f {number} a = b) = (a = b)"),
            .. Enumerable.Range(0, Proofs)
            .Select(number => $"example (a b : Nat) (h : a + 0 = b) : a + {number} = b + {number} := by simp at h ⊢; exact h"),
        ]);
    }

    /// <summary>
    /// The time that further searches add to a file in which each kind has run once. One in five finds nothing.
    /// </summary>
    public static IEnumerable<Row> Search(Bench bench)
    {
        var series = Trial.Alternate(Checking(Goals.Length + Searches), Checking(Goals.Length));
        var start = series[1].Median?.Seconds ?? 0;
        return [new(series[0].Label, series[0], series[1], new(ratio => $"{(ratio - 1) * start * 1000 / Searches:0.0} ms for each further call"))];

        Trial Checking(int count) => bench.Running($"{count} calls of `exact?`", bench.Settings.TinyLean, "check", bench.Write(
            $"search{count}.lean",
            string.Join('\n', Enumerable.Range(0, count)
                .Select(number => $"example {Goals[number % Goals.Length]} := by first | exact? | sorry"))));
    }
}
