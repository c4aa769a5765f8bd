namespace TinyLean.Elaboration.Tests;

/// <summary>The lemmas and instances work together, as a proof would use them.</summary>
public class LemmaTests
{
    private const string Variables = "(p q : Prop) (b : Bool) (m n : Nat) (i j : Int) (xs ys : List Nat) (s : String)";

    [Theory]
    [InlineData("(p ∧ True) ∨ False ↔ ¬¬p")]
    [InlineData("¬(p ∨ q) ↔ ¬p ∧ ¬q")]
    [InlineData("(∃ k, k = n ∧ k < m) ↔ n < m")]
    [InlineData("false = b ↔ (!b) = true")]
    [InlineData("(n + 0) * (0 + m * 1) = n * m")]
    [InlineData("m + n - n = m ∧ 2 * n % 2 = 0")]
    [InlineData("n + 1 > 0 ∧ n + 1 ≠ 0 ∧ n ≤ n + m")]
    [InlineData("¬m < n ↔ m ≥ n")]
    [InlineData("i + j - j = -(-i) * 1")]
    [InlineData("(xs ++ ys.reverse).reverse = ys ++ xs.reverse")]
    [InlineData("((xs ++ [n]).map (· + 1)).length = xs.length + 1")]
    [InlineData("n ∉ m :: xs ↔ n ≠ m ∧ n ∉ xs")]
    [InlineData("""(s ++ "").length = s.length""")]
    public void The_simp_set_proves(string claim) => Source.Says($"example {Variables} : {claim} := by simp", "");

    [Theory]
    [InlineData("Nat")]
    [InlineData("Int")]
    public void Calc_chains_orders(string type) => Source.Says(
        $"""
        example (a b c d : {type}) (h₁ : a ≤ b) (h₂ : b < c) (h₃ : c = d) : a < d ∧ d > a :=
          ⟨calc a ≤ b := h₁
              _ < c := h₂
              _ = d := h₃,
           calc d = c := h₃.symm
              _ > b := h₂
              _ ≥ a := h₁⟩
        """,
        "");

    [Theory]
    [InlineData("10 ^ 30 < 10 ^ 30 + 1")]
    [InlineData("10 ^ 30 ≠ 10 ^ 30 + 1")]
    [InlineData("7 ∣ 7 * 10 ^ 30")]
    [InlineData("Nat.gcd (2 ^ 100) (6 ^ 50) = 2 ^ 50")]
    [InlineData("max (10 ^ 30) 3 = 10 ^ 30")]
    [InlineData("(-1000000000000 : Int) / 7 < 1000000000000 - 2000000000")]
    public void Deciding_does_not_count_in_unary(string claim) => Source.Says($"example : {claim} := of_decide_eq_true rfl", "");

    [Fact]
    public void A_file_may_give_an_operator_of_the_prelude_its_own_meaning() => Source.Says(
        """
        def both (p q : Nat → Bool) (n : Nat) : Bool := p n && q n
        infixl:70 " ∩ " => both
        #eval ((· > 1) ∩ (· < 3)) 2
        """,
        "true");
}
