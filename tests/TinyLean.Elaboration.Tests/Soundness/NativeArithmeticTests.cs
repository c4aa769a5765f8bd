using TinyLean.Analysis;

namespace TinyLean.Elaboration.Tests;

/// <summary>The kernel trusts that big integers compute what the prelude's definitions say.</summary>
public class NativeArithmeticTests
{
    [Theory]
    [InlineData("add")]
    [InlineData("sub")]
    [InlineData("mul")]
    [InlineData("div")]
    [InlineData("mod")]
    [InlineData("pow")]
    [InlineData("beq")]
    [InlineData("ble")]
    public void Each_result_satisfies_the_defining_equation(string name)
    {
        var (natural, function) = ((Inductive)Find("Nat"), (Definition)Find($"Nat.{name}"));
        var random = new Random(7);
        var smallest = from left in Enumerable.Range(0, 9) from right in Enumerable.Range(0, 9) select new[] { left, right };
        var calls = smallest.Concat(Enumerable.Range(0, 100).Select(_ => new[] { random.Next(100), random.Next(40) }))
            .Select(numbers => (Neutral)function.At().Apply([.. numbers.Select(number => new Value.Literal(natural, number))]));
        Assert.All(calls, call => Assert.True(new Conversion().Equal(function.Arithmetic!.Compute(call)!, call.UnfoldStuck()!)));

        static Constant Find(string full) =>
            PreludeModules.SeenFrom("").Find(new(Table.Symbol, full)).Cast<Symbol>().Single(symbol => symbol.Name == full).Constant;
    }
}
