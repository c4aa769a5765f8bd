using System.Numerics;
using TinyLean.Analysis;

namespace TinyLean.Elaboration.Tests;

/// <summary>
/// The kernel's big integers agree with the prelude's definitions. A definition's body calls the native operations only on
/// smaller numbers, so agreement of the body with the whole is the step of an induction.
/// </summary>
public class NativeArithmeticTests
{
    [Theory]
    [InlineData("Nat.add")]
    [InlineData("Nat.sub")]
    [InlineData("Nat.mul")]
    [InlineData("Nat.div")]
    [InlineData("Nat.mod")]
    [InlineData("Nat.pow")]
    [InlineData("Nat.beq")]
    [InlineData("Nat.ble")]
    public void An_operation_gives_what_its_definition_unfolds_to(string name)
    {
        var (definition, natural, random) = ((Definition)Find(name), (Inductive)Find("Nat"), new Random(7));
        var smallest = from left in Enumerable.Range(0, 8) from right in Enumerable.Range(0, 8) select (left, right);
        var pairs = smallest.Concat(Enumerable.Range(0, 100).Select(_ => (left: random.Next(200), right: random.Next(60)))).ToList();
        var unfolded = LargeStack.Run(() => Budget.Run(50_000_000, () => pairs.ConvertAll(Unfold), CancellationToken.None));

        Assert.Equal(pairs.ConvertAll(pair => (BigInteger?)definition.Arithmetic!.Compute(pair.left, pair.right)), unfolded);

        BigInteger? Unfold((int Left, int Right) pair)
        {
            var result = definition.At().Evaluate(definition.Body).Apply([new Value.Literal(natural, pair.Left), new Value.Literal(natural, pair.Right)]);
            return definition.Arithmetic!.ResultType == natural ? Arithmetic.NumberOf(result) : result.WeakHead().AsConstructor(out _)?.Index;
        }
    }

    [Theory]
    [InlineData("10 ^ 30 < 10 ^ 30 + 1")]
    [InlineData("10 ^ 30 ≠ 10 ^ 30 + 1")]
    [InlineData("7 ∣ 7 * 10 ^ 30")]
    [InlineData("Nat.gcd (2 ^ 100) (6 ^ 50) = 2 ^ 50")]
    [InlineData("max (10 ^ 30) 3 = 10 ^ 30")]
    [InlineData("(-1000000000000 : Int) / 7 < 1000000000000 - 2000000000")]
    public void Deciding_does_not_count_in_unary(string claim) => Source.Says($"example : {claim} := of_decide_eq_true rfl", "");

    private static Constant Find(string name) => ((Symbol)Prelude.SeenFrom("").Find(new Key(Table.Symbol, name)).Single()).Constant;
}
