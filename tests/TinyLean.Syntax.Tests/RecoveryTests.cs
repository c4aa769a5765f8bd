namespace TinyLean.Syntax.Tests;

/// <summary>In these texts, <c>⟦</c> and <c>⟧</c> mark the span of each error.</summary>
public class RecoveryTests
{
    private const string Next = "\n\ndef next := 1";

    [Theory]
    [InlineData("def f (n: N): N⟦⟧", "expected ':=', '|' or 'where'")]
    [InlineData("def f :=⟦⟧ -- soon", "expected a term")]
    [InlineData("def⟦⟧ (n: N) := n", "expected a name before '('")]
    [InlineData("def f (n: N⟦⟧ : N := n", "expected ')' before ':'")]
    [InlineData("def f := S (S n⟦⟧", "expected ',', ':' or ')'")]
    [InlineData("def f := S n⟦)⟧", "unexpected ')'")]
    [InlineData("def f := xs.⟦⟧", "expected a name after '.'")]
    [InlineData("def f := if a then b⟦⟧", "expected 'else'")]
    [InlineData("def f := ⟦\"abc⟧", "this string is never closed with '\"'")]
    [InlineData("def f := \"a⟦\\q⟧\"", "unknown escape '\\q'")]
    [InlineData("def f := a ⟦\u0007⟧", "unexpected character U+0007")]
    [InlineData("⟦deff⟧ g: N := Z", "unexpected 'deff'; expected a command")]
    [InlineData("⟦inductve⟧ T where\n| a\nderiving Repr", "unexpected 'inductve'; expected a command")]
    [InlineData("⟦lemma⟧ t : p := h", "'lemma' is no keyword: write 'theorem'")]
    [InlineData("⟦private⟧ open A", "'private' must be followed by a declaration")]
    [InlineData("example := by\n  ⟦exct⟧ h", "expected a tactic, but 'exct' is not one")]
    [InlineData("def f := fun x⟦⟧ -> x", "expected a binder, ':' or '=>' before '->'")]
    [InlineData("def f : T\n  | A ⟦->⟧ a\n  | B => b", "expected '=>' after the pattern")]
    [InlineData("open A in⟦⟧ 1", "expected a command before '1'")]
    [InlineData("def f := calc⟦⟧ := h", "expected a term before ':='")]
    [InlineData("mutual\n  def a := 1⟦⟧", "expected 'end'")]
    [InlineData("def f := g (fun x : (a⟦⟧ =>\n  x)", "expected ',', ':' or ')' before '=>'")]
    public void One_mistake_gives_one_error(string text, string message) =>
        Assert.Equal(("syntax", message), Check(text).Select(error => (error.Code, error.Message)).Single());

    [Theory]
    [InlineData("def f (x :⟦⟧ ) (y :⟦⟧ ) :=⟦⟧")]
    [InlineData("def f := match n with\n  | A => (a⟦⟧\n  | B =>⟦⟧\n  | C => c⟦;⟧ d")]
    [InlineData("example := by\n  exact⟦⟧\n  intro x⟦,⟧ y\n  ⟦foo⟧")]
    public void Separate_mistakes_are_all_reported(string text) => Assert.True(Check(text).Length > 1);

    [Theory]
    [InlineData(
        "def f := match n with\n  | A => (a⟦⟧\n  | B => b",
        "(Match [n] [(Arm [[A]] (Parenthesized a)) (Arm [[B]] b)] IsBroken)")]
    [InlineData("def f := match n with\n  | A =>⟦⟧\n  | B => b", "(Match [n] [(Arm [[A]] error) (Arm [[B]] b)])")]
    [InlineData("def f := match n with\n  | A ⟦)⟧ x => x\n  | B => b", "(Match [n] [(Arm [[B]] b)] IsBroken)")]
    [InlineData("def f := match n⟦⟧\n  | A => a", "(Match [n] [(Arm [[A]] a)] IsBroken)")]
    [InlineData("def f (a : A) ⟦)⟧ : B := b", "(Signature f [(BinderGroup [a] A)] IsBroken) error")]
    [InlineData("def f : T\n  | A => a\n    B k ⟦=>⟧ k", "(Equations [(Arm [[A]] error)] IsBroken)")]
    [InlineData("def f :=\n  let x S n⟦⟧\n  x", "(Let (LocalDefinition x error) x)")]
    [InlineData("def f : B :=⟦⟧", "(Signature f B) error")]
    [InlineData("theorem t : p⟦⟧ by rfl", "(Signature t p) (By {(rfl)})")]
    [InlineData(
        "inductive T where\n| A (x:⟦⟧ )\n| B\nopen T",
        "[(ConstructorDeclaration A [(BinderGroup [x] error)]) (ConstructorDeclaration B)] T)")]
    [InlineData("inductive T where\n  ⟦A⟧\n  | B", "[(ConstructorDeclaration B)] IsBroken")]
    [InlineData("structure S where\n  a :⟦⟧\n  b : B", "[(FieldDeclaration [a] error) (FieldDeclaration [b] B)]")]
    [InlineData("instance : C where\n  a := (1⟦⟧\n  b := 2", "(FieldAssignment b 2)] IsBroken")]
    [InlineData("example := by\n  exact (a⟦⟧\n  rfl", "{(exact [(Parenthesized a)]); (rfl)}")]
    [InlineData("example := by\n  have h := by⟦⟧\n  rfl", "(By {error})) (NamedHole _))); (rfl)}")]
    [InlineData("example :=\n  have h : p⟦⟧\n  rest", "(LocalDefinition h p error) rest")]
    public void What_surrounds_a_mistake_is_kept(string text, string kept)
    {
        Check(text);
        Assert.Contains(kept, Source.Commands(SyntaxTree.Parse(Unmarked(text))), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("elab \"t\" : tactic => ⟦do⟧\n  let x := 1\n  logInfo m!\"{x}\"", "an elaborator, which needs Lean's Meta interface,")]
    [InlineData("⟦initialize⟧ counter : Nat ← pure 0", "'initialize'")]
    [InlineData("def f := ⟦{⟧x | x > 2}", "set-builder notation")]
    [InlineData("example := by\n  ⟦aesop⟧ (add safe f)\n  rfl", "the tactic 'aesop'")]
    [InlineData("example := ⟨by ⟦ring⟧, b⟩", "the tactic 'ring'")]
    public void A_construct_outside_the_language_is_named_once(string text, string construct) =>
        Assert.Equal(
            ("unsupported", $"{construct} is not supported"), Check(text).Select(error => (error.Code, error.Message)).Single());

    [Theory]
    [InlineData("def f (x ⟦：⟧ N) := x", ":", "'：' (U+FF1A) only looks like ':': replace it")]
    [InlineData("def f ⟦：＝⟧ x", ":=", "'：' (U+FF1A) only looks like ':': replace it")]
    [InlineData("def f := a ⟦−⟧ b", "-", "'−' (U+2212) only looks like '-': replace it")]
    [InlineData("def f := ⟦“a”⟧", "\"a\"", "'“' (U+201C) only looks like '\"': replace it")]
    public void A_look_alike_is_read_as_what_was_meant(string text, string replacement, string message)
    {
        var error = Check(text).Single();
        var tree = SyntaxTree.Parse(Unmarked(text));
        Assert.Equal((replacement, message), (error.Replacement, error.Message));
        Assert.Equal(Source.Commands(tree.Edit(error.Span, replacement)), Source.Commands(tree));
    }

    [Fact]
    public void An_unclosed_comment_is_the_only_error()
    {
        var error = Source.Errors(SyntaxTree.Parse("def f := /- a" + Next)).Single();
        Assert.Equal((new Span(9, 11), "this comment is never closed with '-/'"), (error.Span, error.Message));
    }

    private static string Unmarked(string text) => text.Replace("⟦", "").Replace("⟧", "");

    /// <summary>Checks where the errors are, and that the next declaration is whole.</summary>
    private static SyntaxError[] Check(string text)
    {
        var tree = SyntaxTree.Parse(Unmarked(text) + Next);
        var errors = Source.Errors(tree);
        var marked = errors.Reverse().Aggregate(
            tree.Text.Content, (rest, error) => rest.Insert(error.Span.End, "⟧").Insert(error.Span.Start, "⟦"));
        Assert.Equal(text + Next, marked);
        Assert.Equal(Next.Trim(), tree.Declarations[^1].Declaration.Text);
        return errors;
    }
}
