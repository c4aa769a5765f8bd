namespace TinyLean.Kernel.Evaluation;

/// <summary>
/// Keeps cached reductions honest. A variable's refinement in a branch, or the solution of an unknown, holds only for a
/// while, so a reduction that read one, or got stuck for want of one, is cached only until the next change. Any other lasts.
/// </summary>
internal static class Assumptions
{
    /// <summary>The stamp of a reduction that relied on no assumption. No epoch equals it.</summary>
    public const int Lasting = 2;

    private static int lastEpoch;

    [ThreadStatic]
    private static int epoch;

    [ThreadStatic]
    private static int reads;

    /// <summary>Names the present state of this thread's assumptions. It is odd, and differs from every other thread's.</summary>
    public static int Epoch => epoch | 1;

    /// <summary>Grows whenever a reduction relies on an assumption.</summary>
    public static int Reads => reads;

    public static void Change() => epoch = Interlocked.Add(ref lastEpoch, 2);

    public static void Read() => reads++;
}
