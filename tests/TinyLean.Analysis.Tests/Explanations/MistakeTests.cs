namespace TinyLean.Analysis.Tests;

/// <summary>The commonest mistakes of beginners. Each gives one error that names its cause.</summary>
public sealed class MistakeTests : IDisposable
{
    private const string Above = "variable (p q : Prop) (a b : Nat)\ninductive C | red | blue\nstructure P where x : Nat\n"
        + "def g (n : Nat) (s : String) := s\n";

    private readonly Project project = new();

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData("example : p → p :=\n  intro h\n  exact h", "must follow 'by'", ":= by\n")]
    [InlineData("example : a + 0 = a := simp", "must follow 'by'", "by simp")]
    [InlineData("example (h : p) : p := by h", "write 'exact'", "exact h")]
    [InlineData("example (h : p) : p := by exatc h", "did you mean 'exact'", "exact h")]
    [InlineData("theorm t : 1 = 1 := rfl", "did you mean 'theorem'", "theorem t")]
    [InlineData("example : p → p := by\n  intro h\n    exact h", "indented more", "h\n  exact h")]
    [InlineData("example (h : p) (f : p → q) : q := by\n  apply f\n    exact h", "indented more", "f\n  exact h")]
    [InlineData("example t : 1 = 1 := rfl", "has no name", "theorem t")]
    [InlineData("theorem t : a = a by rfl", "':=' must come", "a := by")]
    [InlineData("theorem t : a = a : by rfl", "':=' must come", "a := by")]
    [InlineData("example (h : p ∨ p) : p := by\n  cases h\n  · exact h\n  · assumption", "inaccessible", "· rename_i h\n    exact h")]
    [InlineData("example : ∀ n m : Nat, n = n := by\n  intros\n  exact Eq.refl n", "inaccessible", "rename_i n _\n")]
    [InlineData("example : a = a := by\n  cases a\n  | zero => rfl\n  | succ n => rfl", "follow 'with'", "cases a with")]
    [InlineData("example : a + b = b + a := add_comm a b", "'Nat.add_comm'", "Nat.add_comm a b")]
    [InlineData("example (h : p) (k : q) : p ∧ q := (h, k)", "'⟨…, …⟩'", "⟨h, k⟩")]
    [InlineData("example (h : p) (k : q) : p ∧ q := <h, k>", "'⟨ ⟩'", "⟨h, k⟩")]
    [InlineData("example : ∀ n : Nat => n = n := fun _ => rfl", "a comma follows", "Nat, n")]
    [InlineData("example : p → p :=\nbegin\n  intro h,\n  exact h,\nend", "Lean 3", "by\n  intro h\n  exact h$")]
    [InlineData("example : p → p := by\n  intro h,\n  exact h,", "no commas", "intro h\n  exact h$")]
    [InlineData("def f : Nat → Nat := λ x, x", "Lean 3", "λ x => x")]
    [InlineData("example (h : p ∧ q) : p := by\n  cases h with x y\n  exact x", "Lean 3", "obtain ⟨x, y⟩ := h")]
    [InlineData("example (h : p ∨ p) : p := by\n  cases h with x y\n  exact x\n  exact y", "Lean 3", "rcases h with x | y")]
    [InlineData("example : 1 = 1 := by refl", "Lean 3", "by rfl")]
    [InlineData("example (h : a = b) : b = a := by rw h", "brackets", "rw [h]")]
    [InlineData("example (h : p) : p ∧ p := by\n  split\n  exact h\n  exact h", "'constructor'", "constructor\n")]
    [InlineData("example : p → p := assume h, h", "Lean 3", "fun h => h")]
    [InlineData("example (h : p) : p := by\n  have k : p, from h\n  exact k", "Lean 3", "p := h")]
    [InlineData("def f : Nat → Nat\n  | 0 := 1\n  | _ := 2", "Lean 3", "0 => 1\n  | _ => 2")]
    [InlineData("def f : Nat := let m := 1 in m", "no 'in'", "1; m")]
    [InlineData("def t : Bool := tt", "Lean 3", "true")]
    [InlineData("def T : Type* := Nat", "Lean 3", "Type _")]
    [InlineData("variables (r : Prop)", "Lean 3", "variable (r")]
    [InlineData("constant c : Nat", "Lean 3", "axiom c")]
    [InlineData("def f (n : nat) : nat := n", "'Nat'", "(n : Nat) : Nat")]
    [InlineData("def f (n : ℕ) : ℕ := n + 1", "'Nat'", "(n : Nat) : Nat")]
    [InlineData("example : ∃ n : Nat, n = 1 := by use 1", "Mathlib", "exists 1")]
    [InlineData("example : 2 + 2 = 4 := by norm_num", "Mathlib", "by decide")]
    [InlineData("example : 1 = 1 := by reflexivity", "Coq", "by rfl")]
    [InlineData("example : a + 0 = a := by simpl", "Coq", "by simp")]
    [InlineData("example : p → p := by\n  intros h.\n  exact h.", "full stop", "intros h\n  exact h$")]
    [InlineData("example (h : p ∧ q) : p := by\n  destruct h as [x y]\n  exact x", "Coq", "obtain ⟨x, y⟩ := h")]
    [InlineData("example (h : a = b) (k : a = 1) : b = 1 := by\n  rw [h] in k\n  exact k", "Coq", "at k")]
    [InlineData("Definition x := 1", "Coq", "def x")]
    [InlineData("def f : Nat := match a with\n  | 0 => 1\n  | _ => 2\n  end", "no 'end'", "_ => 2")]
    [InlineData("def f : Prop := p /\\ ~q", "'¬'", "¬q")]
    [InlineData("def f (n : Nat) : Nat = n + 1", "':='", "Nat := n")]
    [InlineData("def f : Nat :=\n  let m = 1\n  m", "':='", "let m := 1")]
    [InlineData("def v : P := { x = 1 }", "':='", "x := 1")]
    [InlineData("def v : P := { x : 1 }", "':='", "x := 1")]
    [InlineData("def f : Nat → Nat := fun x -> x", "'=>'", "x => x")]
    [InlineData("def f : Nat → Nat :=\n  | 0 => 1\n  | _ => 2", "no ':='", "Nat\n  | 0")]
    [InlineData("inductive T where\n  one : T", "starts with '|'", "| one")]
    [InlineData("def f : Nat → Nat := \\x -> x", "'fun x => …'", "fun x => x")]
    [InlineData("def f (n :: Nat) := n", "single ':'", "(n : Nat)")]
    [InlineData("def f (n : Nat) -> Nat := n", "result", ") : Nat")]
    [InlineData("def s : String := 'hello'", "double quotes", "\"hello\"")]
    [InlineData("def s := \"a\" + \"b\"", "'++'", "\"a\" ++")]
    [InlineData("def l := [1; 2; 3]", "commas", "[1, 2, 3]")]
    [InlineData("def s := g \"a\" 1", "wrong order", "g 1 \"a\"")]
    [InlineData("def s := g(1, \"a\")", "'g 1 \"a\"'", "g 1 \"a\"")]
    [InlineData("def n : Nat := Nat.succ Nat.succ a", "its own arguments", "(Nat.succ a)")]
    [InlineData("def n : Nat := Int.natAbs -1", "subtraction", "(-1)")]
    [InlineData("set_option autoImplicit true\ndef f (s : Strng) : Strng := s ++ \"!\" ++ \"?\"", "did you mean 'String'", "(s : String) : String")]
    [InlineData("def c : C := red", "'C.red'", "C.red")]
    [InlineData("example (h : a = b) : b = a := by exact h", "other way round", "exact h.symm")]
    [InlineData("example (h : p) : p ∨ q := h", "left side", "Or.inl h")]
    [InlineData("example (h : p ∧ q) : q := h", "right part", "h.right")]
    [InlineData("example (h : p) (k : q) : p ∧ q := ⟨k, h⟩", "wrong order", "⟨h, k⟩")]
    [InlineData("example (h : p) (k : q) : p ∧ q := by exact h, k", "go in '⟨ ⟩'", "exact ⟨h, k⟩")]
    [InlineData("example (h : p) (k : q) : p ∧ q := by exact h k", "go in '⟨ ⟩'", "exact ⟨h, k⟩")]
    [InlineData("example : a + b = b + a := rfl", "'omega' proves this", ":= by omega")]
    [InlineData("example : a + b = b + a := by rfl", "'omega' proves this", ":= by omega")]
    [InlineData("example : a ≤ a + 1 := Nat.le_succ", "needs another argument", "Nat.le_succ _")]
    [InlineData("example (h : a = b) (k : a = 1) : b = 1 := by rw [h, k]", "'← h'", "[← h, k]")]
    [InlineData("example (h : p) : p := by\n  exact h\n  rfl", "have finished the proof", "exact h$")]
    [InlineData("example : ∀ n : Nat, n = n := by\n  cases n <;> rfl", "'intro n'", "intro n\n  cases")]
    [InlineData("example : a = a := by\n  cases a with\n  | 0 => rfl\n  | n + 1 => rfl", "is no pattern", "zero => rfl\n  | succ n =>")]
    [InlineData("example : a + 0 = a := by simp Nat.add_zero", "go in brackets", "simp [Nat.add_zero]")]
    [InlineData("example (h : p) : p := by exact [h]", "no brackets", "exact h")]
    [InlineData("example : p → q → p := by intro h, k; exact h", "not by commas", "intro h k")]
    [InlineData("example : p → p := by fun h => h", "write 'exact'", "exact fun")]
    [InlineData("example : p → p := by intro h; by exact h", "no second 'by'", "h; exact h")]
    [InlineData("theorem : 1 = 1 := rfl", "needs a name", "example :")]
    [InlineData("theorem t : Nat := 1", "write 'def'", "def t")]
    [InlineData("example : a == a := rfl", "a statement says '='", "a = a")]
    [InlineData("def r : Prop := 1 < a < 3", "do not chain", "1 < a ∧ a < 3")]
    [InlineData("def r : Prop := p && q", "'∧'", "p ∧ q")]
    [InlineData("def r : Prop := a > 1 and a < 3", "'and' is written", "1 ∧ a")]
    [InlineData("def f : C → Nat\n  | red => 1\n  | blue => 2", "is a variable here", ".red => 1\n  | .blue")]
    [InlineData("def m : IO Unit :=\n  IO.println 1\n  IO.println 2", "must follow 'do'", ":= do\n")]
    [InlineData("def m : IO Nat := do\n  let x := 1\n  x := 2\n  pure x", "'let mut'", "let mut x")]
    [InlineData("def m : IO String := do\n  let input := IO.getStdin\n  input.getLine", "write '←'", "input ← IO")]
    [InlineData("def n := 2a", "needs its '*'", "2 * a")]
    [InlineData("def n := a ** 2", "'^'", "a ^ 2")]
    [InlineData("def n := a mod 2", "'%'", "a % 2")]
    [InlineData("def n := \"a\".length()", "no '()'", "length$")]
    [InlineData("def n : Nat := match a\n  | 0 => 1\n  | _ => 2", "'with' must come", "a with")]
    [InlineData("def n : Nat := case a of\n  | 0 => 1\n  | _ => 2", "'match a with'", "match a with")]
    [InlineData("def f (x : Nat, y : Nat) := x + y", "of its own", "(x : Nat) (y : Nat)")]
    [InlineData("def f (x, y : Nat) := x + y", "not by commas", "(x y : Nat)")]
    [InlineData("def f (xs : List<Nat>) := xs", "'List Nat'", "List Nat)")]
    [InlineData("def f (xs : [Nat]) := xs", "'List Nat'", "List Nat)")]
    [InlineData("def f (xs : (Nat, Nat)) := xs", "'Nat × Nat'", "Nat × Nat)")]
    [InlineData("def v : Nat * Nat := (1, 2)", "'×'", "Nat × Nat")]
    public async Task A_mistake_has_a_preferred_fix_that_checks(string source, string cause, string repaired)
    {
        var (snapshot, error) = Check(source, cause);
        var fixes = await CodeActions.AtAsync(project.Workspace, snapshot, error.Span, ActionKinds.QuickFix);
        var text = Offers.Applied(snapshot, Assert.Single(fixes, fix => fix.IsPreferred).Edits);
        Assert.Contains(repaired, $"{text}$", StringComparison.Ordinal);
        Assert.Equal("", Offers.Faults(project.Open(text)));
    }

    [Theory]
    [InlineData("example : a = a := by\n  induction a with k ih", "Lean 3")]
    [InlineData("example (h : a < b) : a * a ≤ b * b := by nlinarith", "Mathlib's tactic: here, use 'omega'")]
    [InlineData("Theorem t : 1 = 1.\nProof.\n  reflexivity.\nQed.", "Coq")]
    [InlineData("def f : Nat := if a = 0 then 1", "needs an 'else'")]
    [InlineData("set_option autoImplicit true\ndef f (n : Number) : Nat := if n.isZero then n else n.pred", "'Number' is not declared")]
    [InlineData("def f : Nat := -1", "use 'Int'")]
    [InlineData("def f (x y : C) := x == y", "add 'deriving BEq'")]
    [InlineData("def f (x y : C) := if x = y then 1 else 2", "add 'deriving DecidableEq'")]
    [InlineData("def f := later 1\ndef later (n : Nat) := n", "declared below, on line 6")]
    [InlineData("example (h : p ∨ q) : p := h.1", "with 'cases'")]
    [InlineData("example : ∃ n : Nat, n = 1 := 1", "'⟨1, …⟩'")]
    [InlineData("example (f : p → q) : q := by exact f", "'apply' in place of 'exact'")]
    [InlineData("example (h : p) : p := by\n  have k : p\n  exact h", "needs a proof")]
    [InlineData("def f (xs : List) := 1", "type of its elements")]
    [InlineData("def s : String := 1", "a number is written where a value of type 'String'")]
    [InlineData("def n : Nat := 1.5", "'Float'")]
    [InlineData("def s := \"a\" ++ a", "not defined between 'String' and 'Nat' ('toString'")]
    [InlineData("def o : Option Nat := some", "type mismatch, since 'some' needs another argument")]
    [InlineData("def n : Nat := []", "got:\n  List _")]
    [InlineData("example (h : a + (b + 1) = 3 * b + 4) : a + (b + 2) = 3 * b + 4 := h", "the part that differs: want '2', got '1'")]
    public void A_mistake_without_a_fix_is_named(string source, string cause) => Check(source, cause);

    [Theory]
    [InlineData("def s : Nat := g 1 \"a\"", "type mismatch")]
    [InlineData("def n : Nat := nothing -- ℕ, λ x, tt", "undefined variable 'nothing'")]
    [InlineData("def n := fun aNameSoLongThatTryingEveryWayToSplitItUpWouldNeverEnd : Nat => (a, aNameSoLongThatTryingEveryWayToSplitItUpWouldNeverEnd", "expected")]
    [InlineData("def n : Nat := true + 1", "no instance")]
    public void An_error_with_another_cause_keeps_its_message(string source, string message) => Check(source, message);

    [Theory]
    [InlineData("def f (n : Nat) : Nat := nope\ndef h := f 1 + 1\n#eval h\n#guard h == 2\nexample : h = 2 := by native_decide")]
    [InlineData("def f (n : Nat) : Nat := match nope with\n  | 0 => 1\n  | _ => 2\ndef h := [f 1]\nexample : h.length + f 0 = 2 := rfl")]
    [InlineData("def List.f (l : nope Nat) : Nat := 1\n#check [1].f")]
    [InlineData("example (h : p) : p := by\n  exact nope\n  exact h")]
    [InlineData("example : a = a := calc\n  a = a := rfl\n  _ = nope a := by rw [Nat.add_zero a]")]
    public void One_unknown_name_gives_one_error(string source) => Check(source, "undefined variable 'nope'");

    [Fact]
    public void An_error_that_follows_from_a_hidden_one_is_shown()
    {
        project.Open("/-- error: any -/\n#guard_msgs in\ndef f : Nat := nope\nexample : f = 2 := by native_decide");
        Assert.Equal(["tactic-failed"], project.Codes());
    }

    [Fact]
    public void An_independent_error_is_still_reported()
    {
        project.Open("def f : Nat :=\n  let s : String := 'hello'\n  nothing");
        Assert.Equal(["syntax", "undefined-variable"], project.Codes());
    }

    [Fact]
    public void An_explanation_follows_the_declarations_that_its_repair_uses()
    {
        project.Open("def A.one : Nat := 1\nexample : Nat := one");
        Assert.Contains("'A.one'", project.Report(), StringComparison.Ordinal);
        project.Replace("Nat := 1", "Bool := true");
        Assert.DoesNotContain("'A.one'", project.Report(), StringComparison.Ordinal);
    }

    private (Snapshot Snapshot, Diagnostic Error) Check(string source, string cause)
    {
        var snapshot = project.Open(Above + source);
        var errors = snapshot.Diagnostics().Where(found => found.Severity is Severity.Error).ToList();
        Assert.True(errors is [var only] && only.Text.Contains(cause, StringComparison.Ordinal), Project.Describe(snapshot, errors));
        Assert.DoesNotContain("?m.", errors[0].Text, StringComparison.Ordinal);
        return (snapshot, errors[0]);
    }
}
