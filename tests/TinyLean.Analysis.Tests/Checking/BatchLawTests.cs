namespace TinyLean.Analysis.Tests;

/// <summary>However the work on a file is shared out, its diagnostics are those of checking it in order, word for word.</summary>
public sealed class BatchLawTests
{
    private const string Both = "theorem both : (left && right) = true := by rfl";

    private static readonly string[] Damage =
        ["", "_", "sorry", "0", "Nat", "(", "(forever 0)", "faith", "\nend\n", "\ndef id := 1\n"];

    private static readonly Func<Action, bool>[] Schedules = [Racing, FarAhead, NeverRunning];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Damaged_files_check_alike_on_every_schedule(int seed)
    {
        var random = new Random(seed);
        var text = string.Concat(
            Enumerable.Range(0, 7).Select(copy => $"namespace C{copy}\n{Samples.EveryFeature}\nend C{copy}\n"));
        for (var round = 0; round < 2; round++)
        {
            var tokens = SyntaxTree.Parse(text).Lexemes(new Span(0, text.Length)).ToArray();
            foreach (var span in random.GetItems(tokens, 8).Select(token => token.Span).Distinct().OrderBy(span => -span.Start))
            {
                text = text[..span.Start] + Damage[random.Next(Damage.Length)] + text[span.End..];
            }

            CheckAlike(text);
        }
    }

    [Fact]
    public void Guesses_spare_the_check_its_work()
    {
        var text = $"namespace Outer\n{Filler("a")}section\nvariable (x : Nat)\n{Filler("b")}{Filler("c")}end\n";
        var (alone, helped) = (Check(text, _ => false), Check(text, FarAhead));
        Assert.Equal(alone.Tree.Declarations.Count, alone.ElaboratedCount);
        Assert.InRange(helped.ElaboratedCount, 1, alone.ElaboratedCount / 4);
    }

    [Theory]
    [InlineData("def Nat.succ := true", "#check Nat.succ", "Nat.succ : Bool")]
    [InlineData("instance : Inhabited Nat := ⟨7⟩", "#eval (default : Nat)", "7")]
    [InlineData("def twice := 1", "def twice := 2", "duplicate-variable")]
    [InlineData("namespace N\ndef id := 5\nend N\nopen N in\nexport N (id)", "#check (id : Nat)", "id : Nat")]
    public void A_guess_gives_way_to_what_it_skipped(string skipped, string later, string expected) =>
        Assert.Contains(expected, CheckAlike($"{Filler("a")}{skipped}\n{Filler("b")}{Filler("c")}{later}\n"));

    [Theory]
    [InlineData("by exact trivial", "type-mismatch")]
    [InlineData("by exact sorry", "[sorryAx]")]
    [InlineData("by exact faith", "[faith]")]
    [InlineData("by exact (forever 0).2", "'later'")]
    [InlineData("by exact later", "undefined-variable")]
    public void A_proof_that_was_put_off_reaches_what_uses_it(string proof, string expected) => Assert.Contains(
        expected,
        CheckAlike($$"""
            {{Filler("a")}}
            axiom faith : False
            def forever (n : Nat) : { m : Nat // False } := forever n
            theorem early : False := {{proof}}
            theorem later : 1 = 2 := by exact early.elim
            {{Filler("b")}}{{Filler("c")}}
            #print axioms later
            """));

    /// <summary>The scout has skipped the inner <c>endless</c>, and so runs the outer one.</summary>
    [Fact]
    public async Task A_guess_that_never_ends_is_called_off()
    {
        var text = $"""
            set_option maxHeartbeats 0
            partial def endless (n : Nat) : Nat := endless n
            {Filler("a")}
            namespace Inner
            def endless (n : Nat) : Nat := n
            {Filler("b")}#eval endless 41
            {Filler("c")}
            """;
        Task? scout = null;
        var snapshot = Check(text, help =>
        {
            scout = LargeStack.RunAsync(() => help.DynamicInvoke());
            Thread.Sleep(500);
            return true;
        });
        Assert.EndsWith("output: 41", Describe(snapshot));
        await scout!.WaitAsync(TimeSpan.FromMinutes(1));
    }

    [Fact]
    public void A_file_that_runs_out_of_fuel_is_checked_again_in_order()
    {
        var text = $"""
            {Filler("a")}
            set_option maxHeartbeats 10 in
            theorem long : (List.range 500).length = 500 := by decide
            {Filler("b")}{Filler("c")}
            """;
        Assert.Contains("limit", CheckAlike(text));
        Assert.Equal(Check(text, _ => false).ElaboratedCount, Check(text, FarAhead).ElaboratedCount);
    }

    /// <summary>There is fuel for one of the two constants. The query pays for the other, but only if it comes first.</summary>
    [Theory]
    [InlineData("#reduce left\n" + Both, false)]
    [InlineData(Both + "\n#reduce left", true)]
    [InlineData("example : left = true := by rfl\n" + Both + "\n#reduce left", false)]
    public void A_declaration_is_spared_fuel_by_earlier_ones_alone(string declarations, bool runsOut)
    {
        var described = CheckAlike($"""
            set_option maxHeartbeats 180
            {Filler("a")}
            def spin : Nat → Bool
              | 0 => true
              | n + 1 => (fun b => b) (spin n)
            def left := spin 2000
            def right := spin 2001
            {declarations}
            {Filler("b")}{Filler("c")}
            """);
        Assert.Equal(runsOut, described.Contains("limit"));
    }

    /// <summary>About 9,000 characters that depend on nothing else.</summary>
    private static string Filler(string prefix) =>
        string.Concat(Enumerable.Range(0, 150).Select(number =>
            $"def {prefix}{number} (first second : Type) : Type := first → second\n"));

    private static string CheckAlike(string text)
    {
        using var project = new Project();
        var expected = Describe(project.Open(text));
        Assert.DoesNotContain("internal:", expected);
        Assert.All(Schedules, schedule => Assert.Equal(expected, Describe(Check(text, schedule))));
        return expected;
    }

    private static string Describe(Snapshot snapshot) => Project.Describe(snapshot, snapshot.Diagnostics());

    private static Snapshot Check(string text, Func<Action, bool> schedule)
    {
        var (source, scope) = (SourceFile.Parse(text, isMarkdown: false), new CommandScope(new Options()));
        var snapshot = new Snapshot(
            MemoryFiles.PathOf(Project.Main), null, source, [], scope, request => BatchCheck.Run(request, schedule));
        snapshot.Diagnostics();
        return snapshot;
    }

    private static bool Racing(Action help)
    {
        LargeStack.Start(help);
        return true;
    }

    /// <summary>The helper has done all its scouting, and waits for proofs, before the check goes on.</summary>
    private static bool FarAhead(Action help)
    {
        var helper = new Thread(() => help(), maxStackSize: 64 << 20) { IsBackground = true };
        helper.Start();
        for (var asleep = 0; asleep < 5; Thread.Sleep(2))
        {
            asleep = helper.ThreadState.HasFlag(ThreadState.WaitSleepJoin) ? asleep + 1 : 0;
        }

        return true;
    }

    private static bool NeverRunning(Action help) => true;
}
