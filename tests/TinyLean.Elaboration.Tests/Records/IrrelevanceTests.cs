namespace TinyLean.Elaboration.Tests;

public sealed class IrrelevanceTests
{
    private const string Vectors = "inductive Vec : Nat → Type | nil : Vec 0 | cons {n} (a : Nat) (v : Vec n) : Vec (n + 1)\n";

    [Theory]
    [InlineData("def f .(n : Nat) (g : .(m : Nat) → Nat) : Nat := g n + $n")]
    [InlineData("def f .(b : Bool) (c : Bool) : Nat := match c, $b with | _, true => 1 | _, false => 0")]
    [InlineData("def f : .(n : Nat) → Nat | $0 => 1 | _ => 2")]
    [InlineData("def f : .(n : Nat) → Bool → Nat | n, true => $n | _, _ => 2")]
    [InlineData("def f .(h : False) : Nat := nomatch $h")]
    [InlineData("def f .(n : Nat) : Type := Fin $n")]
    [InlineData("def f .(n : Nat) (s : Nat [= n]) : Nat := $s")]
    [InlineData("def f .(n : Nat) : Nat := go 3 where go (k : Nat) : Nat := k + $n")]
    [InlineData("def f .(A : Type) (xs : List A) : Nat := Nat.succ ($List.length xs)")]
    public void The_error_is_on_the_use(string marked)
    {
        var finding = Assert.Single(Source.Findings(marked.Replace("$", "", StringComparison.Ordinal)));
        Assert.Equal(("irrelevant-use", marked.IndexOf('$', StringComparison.Ordinal) + 1), (finding.Code, finding.Column));
    }

    [Fact]
    public void A_match_may_refine_an_irrelevant_index() => Source.Says(
        Vectors + """
        def total .(n : Nat) (v : Vec n) : Nat := match v with | .nil => 0 | .cons a rest => a + total _ rest
        def count : .(n : Nat) → Nat → Nat | _, 0 => 0 | n, m + 1 => count (n + 1) m + 1
        example : count 1 = count 2 := rfl
        #eval (total 2 (.cons 3 (.cons 4 .nil)), count 9 3)
        #print axioms total
        """,
        "(7, 3)\n'total' depends on axioms: [irrelevance]");
}
