using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration.Tests;

public sealed class BackEndTests
{
    private const int Never = int.MaxValue;

    [Fact]
    public void The_kernel_the_interpreter_and_compiled_code_agree()
    {
        var generator = new ProgramGenerator(new(5));
        var programs = Enumerable.Range(0, 60).Select(index => generator.Program($"program{index}")).ToList();
        var constants = Constants(ProgramGenerator.Helpers + string.Concat(programs));
        Assert.All(programs.Index(), program =>
        {
            var constant = constants[$"program{program.Index}"];
            var expected = LargeStack.Run(() => Arithmetic.NumberOf(constant.At()));

            // The small thresholds move to compiled code in the middle of loops and recursions.
            Assert.All([Never, 0, 1, 2, 4], hotVisits => Assert.Equal(expected, Run(constant, hotVisits).Integer));
        });
    }

    [Theory]
    [InlineData("Id.run do\n  let mut x := 1\n  for _ in [0:200] do x := 3 * x\n  return x", "3 ^ 200")]
    [InlineData("go 90 1 where go : Nat → Nat → Nat | 0, x => x | n + 1, x => go n (2 * x) + 1", "2 ^ 90 + 90")]
    [InlineData("((List.range 80).map (2 ^ ·)).foldl (· + ·) 1", "2 ^ 80")]
    [InlineData("Id.run do\n  let mut xs := #[1]\n  for i in [0:70] do xs := xs.push (2 * xs[i]!)\n  return xs[70]! + xs[3]!", "2 ^ 70 + 8")]
    [InlineData("((List.range 70).foldl (fun (x : Int) _ => x * -2 - 1) 0 / 7).natAbs", "(2 ^ 70 - 1) / 3 / 7")]
    public void Code_that_assumed_words_hands_large_numbers_to_the_interpreter(string program, string expected)
    {
        var constants = Constants($"def main : Nat := {program}\ndef expected : Nat := {expected}");
        Assert.All([1, 2, 5, 20], hotVisits => Assert.Equal(Run(constants["expected"], Never).Integer, Run(constants["main"], hotVisits).Integer));
    }

    [Fact]
    public void An_update_that_changes_nothing_shares_the_tree()
    {
        var constants = Constants("""
            inductive Chain | last | link (value : Nat) (rest : Chain)
            def Chain.upTo (n : Nat) : Chain := n.fold (fun i _ rest => .link i rest) .last
            def Chain.append : Chain → Chain → Chain | .last, other => other | .link value rest, other => .link value (rest.append other)
            """);
        LargeStack.Run(() =>
        {
            var runner = Runner(0);
            var (chain, append) = (runner.Run(new Term.Global(constants["Chain.upTo"]), new Datum(50)), new Term.Global(constants["Chain.append"]));
            Assert.Same(chain.Reference, runner.Run(append, chain, default).Reference);
            Assert.NotSame(chain.Reference, runner.Run(append, chain, chain).Reference);
            return true;
        });
    }

    [Fact]
    public void Compiled_code_recurses_deeper_than_the_stack() =>
        Assert.Equal(2_000_000, Run(Constants("def depth : Nat → Nat | 0 => 0 | n + 1 => depth n + 1\ndef main := depth 2000000")["main"], 0).Number);

    [Fact]
    public void Compiled_code_is_cancelled()
    {
        var main = Constants("def main : Nat := Id.run do\n  repeat pure ()\n  return 0")["main"];
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.ThrowsAny<OperationCanceledException>(() => Run(main, 0, source.Token));
    }

    [Theory]
    [InlineData("StateT Nat (ExceptT String Id)", "if (← get) > 1000000000000 then throw \"large\"\n    modify (· + i)", "(loop n 0).run.isOk")]
    [InlineData("StateM (Array Nat)", "modify (·.set! (i % 9) i)", "(loop n (.replicate 9 0)).2.size")]
    public void A_loop_in_a_monad_allocates_nothing_per_turn(string monad, string body, string result)
    {
        var main = Constants($"def loop (n : Nat) : {monad} Unit := do\n  for i in [0:n] do\n    {body}\ndef main (n : Nat) := {result}")["main"];
        long Allocated(int turns) => LargeStack.Run(() =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Runner(100).Run(new Term.Global(main), new Datum(turns));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });

        var few = Allocated(1_000);
        Assert.InRange(Allocated(1_000_000) - few, long.MinValue, 100_000);
    }

    [Fact]
    public void Compiled_code_goes_with_its_runner()
    {
        var main = Constants("def main := (List.range 1000).foldl (· + ·) 0")["main"];
        var runner = RunAndForget(main);
        GC.Collect();
        Assert.False(runner.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference RunAndForget(Constant main)
    {
        var host = new CheckingHost();
        Assert.Equal(499_500, new ProgramRunner(CompiledDeclarations.Instance, host, hotVisits: 0).Run(new Term.Global(main)).Number);
        return new(host);
    }

    private static ProgramRunner Runner(int hotVisits) => new(CompiledDeclarations.Instance, new CheckingHost(), hotVisits: hotVisits);

    private static Datum Run(Constant constant, int hotVisits, CancellationToken cancellation = default) =>
        LargeStack.Run(() => Budget.Run(0, () => Runner(hotVisits).Run(new Term.Global(constant)), cancellation));

    private static Dictionary<string, Constant> Constants(string text)
    {
        Source.Says(text, "");
        return Source.Entries(text).OfType<Symbol>().Select(symbol => symbol.Constant).Distinct().ToDictionary(constant => constant.Name);
    }
}
