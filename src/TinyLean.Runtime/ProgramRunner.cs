using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace TinyLean.Runtime;

/// <summary>The layer's entry point: runs closed terms. The values of constants are computed once, and live as long as it does.</summary>
internal sealed class ProgramRunner
{
    /// <summary>Compiling a routine takes about as long as interpreting this many calls of it.</summary>
    private const int HotVisits = 10_000;

    private readonly IDeclarations declarations;
    private readonly Assembler assembler;
    private readonly Machine machine;

    /// <param name="memory">How far the heap may grow, in bytes.</param>
    /// <param name="isReduction">
    /// Whether to compute as <c>#reduce</c> does: opaque constants are stuck, and calls on numbers are remembered, as they are in
    /// effect by Lean's course-of-values recursion.
    /// </param>
    /// <param name="hotVisits">How often a routine or a loop is interpreted before it is compiled.</param>
    public ProgramRunner(
        IDeclarations declarations, IHost host, long memory = long.MaxValue, bool isReduction = false, int hotVisits = HotVisits)
    {
        var (start, startTime) = (GC.GetTotalMemory(forceFullCollection: false), Stopwatch.GetTimestamp());
        NativeCompiler? compiler = null;
        var tiering = isReduction || !RuntimeFeature.IsDynamicCodeCompiled
            ? null
            : new Tiering(hotVisits, (owner, entry) => (compiler = compiler?.Generation == owner.Generation ? compiler : new(owner)).Compile(entry));
        (this.declarations, assembler) = (declarations, new(isReduction));
        machine = new(assembler, host, tiering, Inspect, remembersCalls: isReduction);

        void Inspect()
        {
            if (TimeLimit is { } limit && Stopwatch.GetElapsedTime(startTime) > limit)
            {
                throw new EvaluationException($"the program was stopped after {limit.TotalSeconds} seconds, which is the limit in a browser");
            }

            if (memory < long.MaxValue && Exceeds(collects: false) && Exceeds(collects: true))
            {
                throw new EvaluationException($"cannot evaluate: the program takes more than {memory >> 20} MB");
            }
        }

        bool Exceeds(bool collects) => GC.GetTotalMemory(collects) - start > memory;
    }

    /// <summary>Set in a browser, where fuel lasts for minutes and no other thread can cancel a program.</summary>
    public static TimeSpan? TimeLimit { get; set; }

    /// <summary>Evaluates a closed term, applied to any values that have been computed already.</summary>
    /// <exception cref="EvaluationException">It reaches something that has no value.</exception>
    public Datum Run(Term term, params Datum[] arguments)
    {
        var function = Execute(Optimiser.Optimise(new Eraser(declarations).Erase(Context.Empty, [], term)));
        return arguments.Length == 0 ? function : Apply(function, arguments);
    }

    public Datum Apply(Datum function, params Datum[] arguments) =>
        Execute(new Code.Apply(new Code.Literal(function), [.. arguments.Select(argument => new Code.Literal(argument))]));

    private Datum Execute(Code code)
    {
        try
        {
            return machine.Run(assembler.Closed(code));
        }
        catch (Exception failure) when (failure is InvalidCastException or IndexOutOfRangeException or NullReferenceException)
        {
            throw new EvaluationException(EvaluationException.IllTyped);
        }
        catch (OutOfMemoryException)
        {
            throw new EvaluationException("cannot evaluate: the program has run out of memory");
        }
    }
}
