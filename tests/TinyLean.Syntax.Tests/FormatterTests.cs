namespace TinyLean.Syntax.Tests;

public class FormatterTests
{
    [Theory]
    [InlineData("def  f(n:N){ m :N}:N:=g ( n+1 ,m )", "def f (n : N) {m : N} : N := g (n + 1, m)")]
    [InlineData("def p:={x:=1,y:=⟨ a,b ⟩}", "def p := { x := 1, y := ⟨a, b⟩ }")]
    [InlineData("def t:{x:N//p x}:=λx↦¬p∧¬q", "def t : { x : N // p x } := λ x ↦ ¬p ∧ ¬q")]
    [InlineData("def f := g -1 ↑x (n)! a.1.b .c @d ?e x@y f.{u}", "def f := g -1 ↑x (n)! a.1.b .c @d ?e x@y f.{u}")]
    [InlineData("def s := s!\"a  {x+1}  b\"++\"  \"", "def s := s!\"a  {x + 1}  b\" ++ \"  \"")]
    [InlineData("example := by rw[←h]at h;simp  +arith[*]<;>rfl", "example := by rw [←h] at h; simp +arith [*] <;> rfl")]
    [InlineData("infixl : 65 \" + \"=>f", "infixl:65 \" + \" => f")]
    [InlineData(
        "def a := 1   -- aligned  \n\n\n  -- own line\t\ndef b := /- c -/  2",
        "def a := 1   -- aligned\n\n\n-- own line\ndef b := /- c -/ 2")]
    public void Spacing(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData(
        "inductive N where\n| Z\n|S(n:N)\n  deriving Repr\nopen N",
        "inductive N where\n  | Z\n  | S (n : N)\nderiving Repr\nopen N")]
    [InlineData("def f :=\nmatch n with\n| Z =>\n       -- c\n\t  a", "def f :=\n  match n with\n  | Z =>\n    -- c\n    a")]
    [InlineData("theorem t (a : A)\n (b : B) :\n p :=\n     h", "theorem t (a : A)\n    (b : B) :\n    p :=\n  h")]
    [InlineData("example:=by intro h\n            exact h", "example := by intro h\n              exact h")]
    [InlineData("example := by\n      .   left\n          rfl\n      done", "example := by\n  . left\n    rfl\n  done")]
    [InlineData("def l:=[a,\n        b]", "def l := [a,\n          b]")]
    [InlineData("mutual\ndef a :=\n b\nend", "mutual\n  def a :=\n    b\nend")]
    [InlineData(
        "  section\n    @[simp]\n    def a := b\n      where\n       b := 1",
        "section\n@[simp]\ndef a := b\nwhere\n  b := 1")]
    public void Indentation(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("def a:=(1  \ndef b:=2", "def a:=(1\ndef b := 2")]
    [InlineData("  def a:=f\n  theorem  t", "  def a := f\n  theorem  t")]
    public void A_broken_declaration_is_left_alone(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("", "")]
    [InlineData("def a:=1 ", "def a := 1\n")]
    [InlineData("def a:=\r\n 1 \r\ndef b:=2\rdef c:=3", "def a :=\r\n  1\r\ndef b := 2\rdef c := 3\r\n")]
    public void Line_ends_are_kept_and_the_last_is_added(string text, string expected) => Assert.Equal(expected, Format(text));

    [Fact]
    public void The_sample_is_formatted() => Assert.Equal(Source.Sample, Format(Source.Sample));

    private static string Format(string text) => Formatter.Format(SyntaxTree.Parse(text));

    private static void Check(string text, string expected)
    {
        Assert.Equal(expected + "\n", Format(text + "\n"));
        Assert.Equal(expected + "\n", Format(expected + "\n"));
    }
}
