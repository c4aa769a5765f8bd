namespace TinyLean.Kernel.Evaluation;

/// <summary>
/// Keeps cached reductions honest. A variable's refinement in a branch, or the solution of an unknown, holds only for a
/// while, so a reduction that read one, or got stuck for want of one, is cached only until the next change. Any other lasts,
/// but only from the turn that paid for it: checking out of order must not let a declaration live on the fuel of a later one.
/// </summary>
internal static class Assumptions
{
    private static int lastEpoch;

    [ThreadStatic]
    private static int epoch;

    [ThreadStatic]
    private static int reads;

    [ThreadStatic]
    private static int turn;

    /// <summary>Names the present state of this thread's assumptions. It is odd, and differs from every other thread's.</summary>
    public static int Epoch => epoch | 1;

    /// <summary>The stamp of a reduction that relied on no assumption. It is even, and grows with the turn.</summary>
    public static int Lasting => 2 * turn;

    /// <summary>Grows whenever a reduction relies on an assumption.</summary>
    public static int Reads => reads;

    /// <summary>Whether a reduction with this stamp relied on no assumption, and was paid for no later than this turn.</summary>
    public static bool Lasts(int stamp) => int.IsEvenInteger(stamp) && stamp <= Lasting;

    public static void Change() => epoch = Interlocked.Add(ref lastEpoch, 2);

    public static void Read() => reads++;

    /// <summary>The place of this thread's work in the order of checking, until it is disposed of.</summary>
    public readonly ref struct Turn
    {
        private readonly int previous = turn;

        public Turn(int place) => turn = place;

        public void Dispose() => turn = previous;
    }
}
