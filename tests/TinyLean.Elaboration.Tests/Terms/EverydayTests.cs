using System.Text.RegularExpressions;

namespace TinyLean.Elaboration.Tests;

/// <summary>Forms and layouts that people write, though the books do not.</summary>
public sealed partial class EverydayTests
{
    private const string Sample = """
        abbrev Word := List Char
        structure Entry where
          word : Word
          count : Nat := 1
          deriving BEq, Repr
        instance : Coe Word Entry := ⟨fun word => { word }⟩
        notation "⟦" e "⟧" => Entry.count e
        def same (a b : Word) : Bool := a == b
        def total (entries : Array Entry) : Nat := Id.run do
          let mut sum := 0
          for entry in entries do
            if entry.word != [] then sum := sum + ⟦entry⟧
          return sum
        def halve (n : Nat) : Nat := if n < 2 then 0 else halve (n - 2) + 1
        theorem small (n : Nat) : halve n ≤ n := by fun_induction halve <;> omega
        #eval total #[(['a'] : Word), { word := [], count := 2 }]
        """;

    [Theory]
    [InlineData("def area (w : Nat)\n(h : Nat) : Nat :=\nw * h\n#eval area 3 4", "12")]
    [InlineData("structure Room where\n(width : Nat)\n(depth : Nat)\n#eval (Room.mk 3 4).depth", "4")]
    [InlineData("def f := go 3\n  where go\n    (k : Nat) := k\n#eval f", "3")]
    [InlineData("example :\n1 + 1\n=\n2 := rfl", "")]
    [InlineData("mutual\n  def a : Nat → Nat | 0 => 0 | n + 1 => b n\ndef b : Nat → Nat | 0 => 1 | n + 1 => a n\nend\n#eval a 1", "1")]
    [InlineData("example : 1 = 1 ∧ 2 = 2 := by\n  constructor\n  .rfl\n  .rfl", "")]
    [InlineData("inductive One | only\ndef f : One → Nat := fun .only => 9\n#eval f .only", "9")]
    [InlineData("def f (xs : List Nat) := if _h : xs.length < 1 then match xs with | [] => 0 else 1\n#eval f []", "0")]
    [InlineData("def return (n : Nat) := n + 1\ndef for (n : Nat) := return n\n#eval for (return 1)", "3")]
    [InlineData("structure S where n : Nat\ndef bump : StateM S Unit := modify fun s => { s with n := s.n + 1 }\n#eval (bump.run ⟨1⟩).2.n", "2")]
    [InlineData("inductive T | a\ninstance : Add T := ⟨fun _ b => b⟩\nexample : T.a + T.a = T.a := by simp only [(· + ·), Add.add]", "")]
    [InlineData("#check #[1, 2][0]", "#[1, 2][0] : Nat")]
    public void It_is_read_as_Lean_reads_it(string text, string expected) => Source.Says(text, expected);

    [Fact]
    public void The_sample_is_right() => Source.Says(Sample, "1");

    [Fact]
    public void Any_one_broken_token_gets_an_answer_without_a_bug_or_a_limit() => Assert.Empty(
        from token in Tokens().Matches(Sample)
        from replacement in (string[])["Typo", ""]
        from finding in Source.Findings(Sample[..token.Index] + replacement + Sample[(token.Index + token.Length)..])
        where finding.Code == "internal" || (finding.Code == "limit" && replacement != "")
        select $"'{replacement}' for '{token}' at {token.Index}: {finding.Message}");

    [GeneratedRegex(@"\w+|[^\w\s]+")]
    private static partial Regex Tokens();
}
