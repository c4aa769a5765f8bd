namespace TinyLean.Analysis.Tests;

public sealed class ProofActionTests
{
    private const string Zero = "example (n : Nat) : 0 + n = n := ";
    private const string Tree = "inductive T where\n  | leaf\n  | node (left : T) : T → T\n";

    [Theory]
    [InlineData("Induction on n", Zero + "by\n  $0sorry", Zero + "by\n  induction n with\n  | zero => sorry\n  | succ n ih => sorry")]
    [InlineData("Induction on n", Zero + "$0sorry", Zero + "by\n  induction n with\n  | zero => sorry\n  | succ n ih => sorry")]
    [InlineData(
        "Induction on t",
        "example (t : T) : t = t := by $0sorry",
        "example (t : T) : t = t := by\n  induction t with\n  | leaf => sorry\n  | node left x ih ih₁ => sorry")]
    [InlineData(
        "Add missing arm",
        Zero + "by\n  $0induction n with\n  | zero => rfl",
        Zero + "by\n  induction n with\n  | zero => rfl\n  | succ n ih => sorry")]
    [InlineData("Add missing arms", Zero + "by\n  induction n with$0", Zero + "by\n  induction n with\n  | zero => sorry\n  | succ n ih => sorry")]
    [InlineData(
        "Add missing arms",
        "example (p q : Prop) (h : p ∨ q) : True := by $0cases h with",
        "example (p q : Prop) (h : p ∨ q) : True := by cases h with\n  | inl h => sorry\n  | inr h => sorry")]
    [InlineData(
        "Fill the hole",
        "example (p q : Prop) (h : p ∧ q) : q := by\n  cases h\n  $0sorry",
        "example (p q : Prop) (h : p ∧ q) : q := by\n  cases h\n  assumption")]
    [InlineData(
        "Fill the hole",
        "example (p q r : Prop) : p → q → r → q ∧ p := by\n  intros\n  $0sorry",
        "example (p q r : Prop) : p → q → r → q ∧ p := by\n  intros\n  rename_i hp hq _\n  exact ⟨hq, hp⟩")]
    [InlineData("Fill the hole", "example (p : Prop) : p → p := fun _ => $0_", "example (p : Prop) : p → p := fun _ => by assumption")]
    [InlineData("Fill the hole", "example (a b : Nat) : a * b = b * a := $0sorry", "example (a b : Nat) : a * b = b * a := Nat.mul_comm a b")]
    [InlineData(
        "Replace 'leaf' with '.leaf'",
        "def f : T → Nat\n  | .node .. => 1\n  | $0leaf => 0",
        "def f : T → Nat\n  | .node .. => 1\n  | .leaf => 0")]
    public Task Writes_names(string title, string marked, string expected) => Offers.Check(title, marked, expected, Tree);

    [Theory]
    [InlineData("inductive D | a | b | c\ndef f : D → Nat\n  | .a => 1\n  | $0b => 2")]
    [InlineData("def f : Bool → Nat\n  $0| true => 1")]
    public async Task A_fix_that_leaves_an_error_is_not_preferred(string marked)
    {
        using var cursor = new Cursor(marked);
        var fixes = await CodeActions.AtAsync(cursor.Workspace, cursor.Snapshot, new(cursor.Offset, cursor.Offset), ActionKinds.QuickFix);
        Assert.False(Assert.Single(fixes).IsPreferred);
    }
}
