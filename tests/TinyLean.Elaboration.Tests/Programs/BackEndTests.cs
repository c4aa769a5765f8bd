using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration.Tests;

public sealed class BackEndTests
{
    private const int Never = int.MaxValue;

    [Fact]
    public void The_kernel_the_interpreter_and_compiled_code_agree()
    {
        var generator = new ProgramGenerator(new(5));
        var programs = Enumerable.Range(0, 120).Select(index => generator.Program($"program{index}")).ToList();
        var constants = Constants(ProgramGenerator.Helpers + string.Concat(programs));
        Assert.All(programs.Index(), program =>
        {
            var constant = constants[$"program{program.Index}"];
            var expected = LargeStack.Run(() => Arithmetic.NumberOf(constant.At()));

            // The small thresholds move to compiled code in the middle of loops and recursions.
            Assert.All([Never, 0, 1, 2, 4], hotVisits => Assert.Equal(expected, Run(constant, hotVisits).Integer));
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
