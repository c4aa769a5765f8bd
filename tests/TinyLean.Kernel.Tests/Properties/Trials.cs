namespace TinyLean.Kernel.Tests;

/// <summary>Runs a property on one seed after another. <c>TINYLEAN_TRIALS</c> multiplies their number, for a long run by hand.</summary>
internal static class Trials
{
    private static readonly int Factor = int.TryParse(System.Environment.GetEnvironmentVariable("TINYLEAN_TRIALS"), out var factor) ? factor : 1;

    /// <param name="property">Says whether the trial reached its subject, which at least one in <paramref name="rarity"/> must.</param>
    public static void Check(int count, int rarity, Func<Random, bool> property)
    {
        var reached = Enumerable.Range(0, count * Factor).Count(seed =>
        {
            try
            {
                return Run(() => property(new Random(seed)));
            }
            catch (Xunit.Sdk.XunitException failure)
            {
                throw new InvalidOperationException($"The property fails for seed {seed}.", failure);
            }
        });
        Assert.InRange(reached, count * Factor / rarity, int.MaxValue);
    }

    /// <summary>Whether the kernel admits a declaration with no lapse.</summary>
    public static bool IsSound(Func<Certificate> declare)
    {
        try
        {
            return declare().Summary is null;
        }
        catch (Rejection)
        {
            return false;
        }
    }
}
