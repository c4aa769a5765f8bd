using System.Runtime.CompilerServices;

namespace TinyLean.Kernel.Evaluation;

/// <summary>
/// The fuel, stack guard and cancellation of the work on this thread. They are ambient because evaluation happens lazily,
/// wherever a value is looked at, and every such place would otherwise have to carry them.
/// </summary>
internal static class Budget
{
    /// <summary>Steps between looks at the stack. The frames of this many steps fit well within the runtime's margin.</summary>
    private const int Interval = 64;

    [ThreadStatic]
    private static int untilInspection;

    [ThreadStatic]
    private static long spent;

    [ThreadStatic]
    private static long allowance;

    [ThreadStatic]
    private static CancellationToken cancellation;

    /// <summary>Runs the work with fuel of its own, where zero means no limit, and then restores the previous budget.</summary>
    public static T Run<T>(long fuel, Func<T> work, CancellationToken token)
    {
        using var grant = new Grant(fuel, token);
        return work();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Spend()
    {
        if (--untilInspection < 0)
        {
            Inspect();
        }
    }

    /// <summary>Charges for one step that does the work of many.</summary>
    public static void Spend(long steps)
    {
        spent += steps;
        Inspect();
    }

    public static void GuardStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new LimitException(Limit.Stack);
        }
    }

    private static void Inspect()
    {
        spent += Interval - untilInspection;
        untilInspection = Interval;
        cancellation.ThrowIfCancellationRequested();
        GuardStack();
        if (allowance > 0 && spent > allowance)
        {
            throw new LimitException(Limit.Fuel);
        }
    }

    /// <summary>A budget that is in force until it is disposed of.</summary>
    public readonly ref struct Grant
    {
        private readonly (long, long, CancellationToken, int) previous = (spent, allowance, cancellation, untilInspection);

        public Grant(long fuel, CancellationToken token)
        {
            (spent, allowance, cancellation, untilInspection) = (0, fuel, token, Interval);
            Assumptions.Change();
        }

        public void Dispose() => (spent, allowance, cancellation, untilInspection) = previous;
    }
}

internal enum Limit
{
    Fuel,
    Stack,
    NumberSize,
    InstanceDepth,
    MacroDepth,
}

internal sealed class LimitException(Limit limit) : Exception($"limit reached: {limit}")
{
    public Limit Limit { get; } = limit;
}
