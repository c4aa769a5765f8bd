using CsCheck;

namespace TinyLean.Syntax.Tests;

/// <summary>CsCheck's own seed fixes only the first case. This fixes them all, and leaves the shrinking to CsCheck.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> generator, int count, Action<T> property)
    {
        for (var index = 0; index < count; index++)
        {
            var random = new PCG(1, (ulong)index * 0x9E3779B97F4A7C15);
            var seed = random.ToString();
            try
            {
                property(generator.Generate(random, null, out _));
            }
            catch (Exception)
            {
                generator.Sample(property, seed: seed, iter: 2000, threads: 1);
                throw;
            }
        }
    }
}
