using TinyLean.Analysis;

namespace TinyLean.Elaboration.Tests;

/// <summary>
/// Hurkens' paradox: with <c>Type : Type</c>, an empty type has a value that needs neither recursion nor a negative type.
/// </summary>
public class HurkensTests
{
    [Fact]
    public void It_is_a_program_with_only_universe_hints()
    {
        var findings = Source.Findings(Paradox("Type", "Empty"));
        Assert.NotEmpty(findings);
        Assert.All(findings, finding => Assert.Equal((FindingSeverity.Hint, "universe"), (finding.Severity, finding.Code)));
    }

    [Fact]
    public void A_strict_check_refuses_the_program() => Assert.Contains(
        Source.Findings(Paradox("Type", "Empty"), strict: true), finding =>
            finding is { Severity: FindingSeverity.Error, Code: "universe" });

    [Fact]
    public void No_theorem_may_use_the_program() =>
        Source.HasMarkedErrors($"{Paradox("Type", "Empty")}\ntheorem boom : False := nomatch paradox -- error: unsound-proof");

    [Fact]
    public void As_a_proof_it_is_refused_with_the_way_to_the_culprit() => Assert.Equal(
        "this proof cannot be trusted: it uses 'unfounded', which uses 'Founded', which uses 'U', "
        + "whose universe levels do not fit",
        Source.Findings(Paradox("Prop", "False"))[^1].Message);

    [Fact]
    public void Running_the_program_ends_at_a_limit() =>
        Source.HasMarkedErrors($"{Paradox("Type", "Empty")}\nset_option maxHeartbeats 100 in #reduce paradox -- error: limit");

    private static string Paradox(string truth, string falsity) => $"""
        def Power (S : Type) : Type := S → {truth}
        def U : Type := (X : Type) → (Power (Power X) → X) → Power (Power X)
        def pack (t : Power (Power U)) : U := fun X f p => t fun x => p (f (x X f))
        def unpack (s : U) : Power (Power U) := s U pack
        def repack (x : U) : U := pack (unpack x)
        def Hereditary (p : Power U) : {truth} := (x : U) → unpack x p → p x
        def Founded (x : U) : {truth} := (p : Power U) → Hereditary p → p x
        def Ω : U := pack Hereditary
        def Δ (y : U) : {truth} := ((p : Power U) → unpack y p → p (repack y)) → {falsity}
        def founded : Founded Ω := fun p step => step Ω fun x => step (repack x)
        def unfounded (h : Founded Ω) : {falsity} :=
          h Δ (fun x below all => all Δ below fun p => all fun y => p (repack y)) fun p => h fun y => p (repack y)
        def paradox : {falsity} := unfounded founded
        """;
}
