namespace TinyLean.Analysis.Tests;

public sealed class HoverTests
{
    [Theory]
    [InlineData("def f (count : N) := S cou$0nt", "count : N")]
    [InlineData("def f (count : N) := S (count$0)", "count : N")]
    [InlineData("def f := $0S Z", "N.S : N → N")]
    [InlineData("/-- One. -/ def one := S Z\ndef f := $0one", "one : N | One.")]
    [InlineData("def f (p : Point) := p.$0x", "Point.x : Point → Nat | Across.")]
    [InlineData("def f (p : Point) := $0p.x", "p : Point")]
    [InlineData("def f := S ($0n := Z)", "n : N")]
    [InlineData("def f := S $0(S Z)", "(S Z) : N")]
    [InlineData("def f := fun (b : Bool) $0=> Z", "fun (b : Bool) => Z : Bool → N")]
    [InlineData("def f : Option N → N\n  | some $0_ => Z\n  | none => Z", "_ : N")]
    [InlineData("def f : List $0_ := [Z]", "N : Type")]
    [InlineData("def f (k : N) : Bool := $0_", "k : N\n⊢ Bool")]
    [InlineData("def f (k : N) : N := S $0sorry", "k : N\n⊢ N")]
    [InlineData("namespace A\ndef a := Z\nend A\n#check $0A.a", "namespace A")]
    [InlineData("def f (k : N) : N := S (S $0k\ndef g := Z", "k : N")]
    [InlineData("example (k : N) : k = k := by $0skip", "k : N\n⊢ k = k | Does nothing.")]
    [InlineData("def f := Z -- $0S", null)]
    [InlineData("def f := Z\n\n$0\ndef g := Z", null)]
    public Task Shows_types_and_goals(string text, string? expected) => Check(text, expected);

    [Theory]
    [InlineData("axiom a : N\ndef $0f := S a", "f : N | Rests on axioms: a.")]
    [InlineData("axiom a : N\ndef f := S $0a", "a : N | This is an axiom.")]
    [InlineData("def a : N := sorry\ndef $0f := S a", "f : N | Rests on axioms: sorryAx.")]
    [InlineData("def $0spin (n : N) : N := spin n", "spin : N → N | Not for use in proofs: its recursion is not shown to end.")]
    [InlineData(
        "def spin (n : N) : N := spin n\ndef a := spin Z\ndef $0f := a",
        "f : N | Not for use in proofs: it uses 'a', which uses 'spin', whose recursion is not shown to end.")]
    public Task Says_what_a_declaration_rests_on(string text, string expected) => Check(text, expected);

    [Fact]
    public async Task Shows_the_universe_hint_that_is_not_published()
    {
        using var cursor = new Cursor("def T : Type := $0Type");
        var hover = await Hovers.AtAsync(cursor.Snapshot, cursor.Offset);
        Assert.Contains("universe levels do not fit", Assert.Single(hover!.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("def f (k : N) : N := S $0_", "k : N\n⊢ N")]
    [InlineData("def f (k : N) : Bool := $0k", "k : N\n⊢ Bool")]
    [InlineData("def f (k : N) : Bool :=\n  $0", "k : N\n⊢ Bool")]
    [InlineData(
        "def f (P : N → Type) (k : N) : P k := match k with\n  | Z => sorry\n  | S j => $0_",
        "P : N → Type\nj : N\n⊢ P (S j)")]
    [InlineData("de$0f f := Z", null)]
    public async Task Gives_the_goal_of_a_term(string text, string? expected)
    {
        using var cursor = new Cursor(Cursor.Numbers + text);
        Assert.Equal(expected, (await GoalQueries.OfTermAsync(cursor.Snapshot, cursor.Offset))?.Goal);
    }

    [Theory]
    [InlineData("the$0orem t : True := trivial", null, "States a proposition")]
    [InlineData("def f := $0λ n : N => n", "λ n : N => n : N → N", "is the function")]
    [InlineData("def p : N × N := $0⟨Z, Z⟩", "⟨Z, Z⟩ : N × N", "the one constructor")]
    [InlineData("example (h : Z = S Z) : S Z = Z := by rw [$0← h]", null, "from right to left")]
    [InlineData("def section : N := Z\n#check $0section", "section : N", null)]
    public async Task Explains_keywords_and_notation(string text, string? code, string? summary)
    {
        using var cursor = new Cursor(Cursor.Numbers + text);
        var found = (await Hovers.AtAsync(cursor.Snapshot, cursor.Offset))!;
        Assert.Equal(code, found.Code.SingleOrDefault());
        Assert.True(summary is null ? found.Documentation is null : found.Documentation!.Contains(summary, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_tactic_has_a_summary() =>
        Assert.All(
            SyntaxTree.Parse("example := by ").ExpectedAt(14).Tokens.Except(["("]),
            keyword => Assert.NotNull(TacticSummaries.Of(keyword)));

    [Fact]
    public async Task Lists_the_holes_that_are_still_open()
    {
        using var cursor = new Cursor(Cursor.Numbers
            + "def a : List _ := [Z]\ndef b : N := S _\ndef c : Bool := sorry\ndef d : Nat := ?rest\nexample : True := by admit");
        var holes = (await GoalQueries.HolesAsync(cursor.Snapshot)).Select(hole => $"{hole.Name} : {hole.Type}");
        Assert.Equal(["_ : N", "sorry : Bool", "?rest : Nat", "admit : True"], holes);
    }

    private static async Task Check(string text, string? expected)
    {
        using var cursor = new Cursor(Cursor.Numbers + Cursor.Point + text);
        var found = await Hovers.AtAsync(cursor.Snapshot, cursor.Offset);
        var parts = found?.Code.Concat(found.Notes).Append(found.Documentation).OfType<string>();
        Assert.Equal(expected, parts is null ? null : string.Join(" | ", parts));
    }
}
