namespace TinyLean.Elaboration.Tests;

/// <summary>What a theorem rests on cannot be hidden, and rules about propositions hold at every level.</summary>
public sealed class TrustTests
{
    [Theory]
    [InlineData("axiom propext : False\ntheorem t : False := propext", "propext (user-declared)")]
    [InlineData("axiom sorryAx : False\ntheorem t : False := sorryAx", "sorryAx (user-declared)")]
    [InlineData("axiom Quot.mk : False\ntheorem t : False := Quot.mk", "Quot.mk (user-declared)")]
    [InlineData("axiom propext : False\ntheorem t : True := Classical.byContradiction fun _ => propext",
        "Classical.choice, Quot.sound, propext, propext (user-declared)")]
    [InlineData("axiom f._shared_1 : False\ndef f := id id id id id id id id id id 1\ntheorem t : False := f._shared_1",
        "f._shared_1")]
    public void Every_axiom_is_listed(string source, string axioms) =>
        Source.Says($"{source}\n#print axioms t", $"'t' depends on axioms: [{axioms}]");

    [Fact]
    public void Computing_with_a_quotient_needs_no_axiom() => Source.Says(
        """
        theorem t : Quot.lift (r := Eq) Nat.succ (fun _ _ h => h ▸ rfl) (Quot.mk Eq 2) = 3 := rfl
        #print axioms t
        """,
        "'t' does not depend on any axioms");

    [Theory]
    [InlineData("(h : a = .next b) : False := match a, h with | _, rfl => down same b b (same _ _)")]
    [InlineData("(h : a = b) : False := match a, b, h with | _, .next c, rfl => down same c (.next c) (same _ _)")]
    public void An_equation_between_possible_proofs_gives_no_descent(string rest) => Assert.Contains(
        Source.Findings($$"""
            inductive Path.{u} : Sort u | next (rest : Path)
            theorem down.{u} (same : ∀ a b : Path.{u}, a = b) (a b : Path.{u}) {{rest}}
            """),
        finding => finding.Code == "unsound-proof");

    [Fact]
    public void A_type_that_mentions_an_irrelevant_variable_is_kept_out_of_proofs() => Assert.Contains(
        Source.Findings("def same .(A : Type) (x : A) : A := x\ntheorem t : same Nat 1 = 1 := rfl"),
        finding => finding.Code == "unsound-proof");
}
