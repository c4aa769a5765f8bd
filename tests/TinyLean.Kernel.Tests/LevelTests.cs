namespace TinyLean.Kernel.Tests;

public class LevelTests
{
    private static readonly string[] Names = ["u", "v"];

    [Fact]
    public void The_order_is_that_of_all_values_of_the_parameters()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 2_000; trial++)
        {
            var (small, large) = (AnyLevel(random, 3), AnyLevel(random, 3));
            var holds = Assignments().All(values => ValueOf(small, values) <= ValueOf(large, values));
            Assert.True(holds == LevelOrder.IsAtMost(small, large), $"{small} ≤ {large} should be {holds}");
        }
    }

    private static Level AnyLevel(Random random, int depth) => random.Next(depth == 0 ? 2 : 5) switch
    {
        0 => new Level.Number(random.Next(3)),
        1 => new Level.Parameter(Names[random.Next(Names.Length)]),
        2 => AnyLevel(random, depth - 1).Plus(1),
        3 => new Level.Maximum(AnyLevel(random, depth - 1), AnyLevel(random, depth - 1)),
        _ => new Level.ImpredicativeMaximum(AnyLevel(random, depth - 1), AnyLevel(random, depth - 1)),
    };

    private static IEnumerable<int[]> Assignments() =>
        from u in Enumerable.Range(0, 9) from v in Enumerable.Range(0, 9) select new[] { u, v };

    private static int ValueOf(Level level, int[] values) => level switch
    {
        Level.Number number => number.Value,
        Level.Parameter parameter => values[Array.IndexOf(Names, parameter.Name)],
        Level.Offset offset => ValueOf(offset.Base, values) + offset.Amount,
        Level.Maximum(var left, var right) => Math.Max(ValueOf(left, values), ValueOf(right, values)),
        Level.ImpredicativeMaximum(var left, var right) =>
            ValueOf(right, values) == 0 ? 0 : Math.Max(ValueOf(left, values), ValueOf(right, values)),
        _ => throw new ArgumentException("The generator makes no unknown levels.", nameof(level)),
    };
}
