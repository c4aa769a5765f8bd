namespace TinyLean.Runtime.Values;

internal static class Memory
{
    private const long LargestObject = 2_000_000_000;

    /// <summary>Charges for an array that is about to be allocated, and refuses one that is absurdly large.</summary>
    public static int Reserve(long count, int itemSize)
    {
        if (count * itemSize > LargestObject)
        {
            throw new EvaluationException("cannot evaluate: an array or a string would take more than 2 GB");
        }

        if (count > 1024)
        {
            Budget.Spend(count * itemSize / 1024);
        }

        return (int)count;
    }
}
