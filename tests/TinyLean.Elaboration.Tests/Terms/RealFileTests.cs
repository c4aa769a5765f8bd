namespace TinyLean.Elaboration.Tests;

/// <summary>Kinds of term that other people's files rely on.</summary>
public sealed class RealFileTests
{
    [Theory]
    [InlineData("example (p : Prop) : p ∧ p ↔ p := .intro\n  fun | ⟨h, _⟩ => h\n  fun h => ⟨h, h⟩")]
    [InlineData("example (xs ys : List Nat) : ∃ zs, zs ≠ [] ∧ (1 :: xs) ++ ys = [] ++ zs ++ ys := ⟨1 :: xs, nofun, rfl⟩")]
    [InlineData("def Same (xs ys : List Nat) := ∃ a b, xs ++ ys = [] ++ a ++ b\nexample (xs ys) : Same (1 :: xs) ys := ⟨_, _, rfl⟩")]
    [InlineData("def twice (l : List Nat) := l ++ l\nexample (l : List Nat) (P : List Nat → Prop) (h : P (l ++ (l ++ l))) : P (twice l ++ l) :=\n  List.append_assoc _ _ _ ▸ h")]
    [InlineData("example (xs ys : List Nat) : (xs ++ ys).length = xs.length + ys.length := List.length_append xs ys")]
    [InlineData("def count (n : Nat) : Nat :=\n  let rec go : Nat → Nat | 0 => 0 | k + 1 => count.go k + 1\n  go n")]
    [InlineData("example : ∀ n : Nat, 0 + n = n := Nat.rec rfl fun _ ih => congrArg Nat.succ ih")]
    [InlineData("example (p : Prop) (h : False) : p := h.rec")]
    [InlineData("example : ∀ {a b : Nat}, a = b → b = a := fun a => a.symm")]
    [InlineData("def either (a b : Bool) := a || b\nexample (a b : Bool) (h : a = true) : either a b = true := h ▸ Bool.true_or _")]
    [InlineData("example (xs ys : List Nat) (h : 1 + 2 ≤ (xs ++ ys).length) : 1 ≤ xs.length + ys.length :=\n  Nat.le_of_add_right_le (List.length_append ▸ h)")]
    [InlineData("example (p : Nat → Prop) : ∀ ⦃n⦄, p n → p n := fun _ => id")]
    [InlineData("structure Box where n : Nat\nprotected def Box.toString (box : Box) : String := toString box.n")]
    [InlineData("abbrev Name := String\nnamespace Name\nexport String (length)\nend Name\ndef size (name : Name) := name.length")]
    [InlineData("example : Nat := (1 + 1 :)")]
    [InlineData("def isYes : Lean.Json → Bool | \"yes\" => true | _ => false\n#guard isYes \"yes\" && !isYes \"no\"")]
    [InlineData("example (xs : List Nat) (h : xs.length ≤ n) : (0 :: xs).length ≤ n + 1 := by\n  simp only [List.length]\n  exact Nat.succ_le_succ h")]
    [InlineData("inductive Light | red | amber | green\nexample : [1, 7].map Light.ofNat = [.amber, .green] := rfl")]
    [InlineData("example := (do modify (· + 1); get : StateM Nat Nat).run 0")]
    [InlineData("def sum (xs : Array Nat) (i total : Nat) : Nat := if h : i < xs.size then sum xs (i + 1) (total + xs[i]) else total\nexample (xs i total) : sum xs (i + 1) (total + 0) = sum xs i.succ total := rfl")]
    [InlineData("noncomputable def any : Nat := Classical.choice ⟨0⟩\ndef IsAny (n : Nat) := n = any\ndef least : { n // n ≤ any } := ⟨0, Nat.zero_le any⟩")]
    [InlineData("noncomputable section\ndef any : Nat := Classical.choice ⟨0⟩\nend")]
    [InlineData("set_option diagnostics true\nset_option exponentiation.threshold 512")]
    public void It_is_accepted(string text) => Source.Says(text, "");

    [Theory]
    [InlineData("axiom secret : Nat\ndef next := secret + 1", "secret")]
    [InlineData("open Classical\ndef test (p : Prop) : Nat := if p then 1 else 0", "propDecidable")]
    [InlineData("noncomputable section\ndef any : Nat := Classical.choice ⟨0⟩\nend\ndef next := any + 1", "any")]
    public void A_definition_that_cannot_run_must_say_so(string text, string cause)
    {
        var finding = Assert.Single(Source.Findings(text));
        Assert.Equal("noncomputable", finding.Code);
        Assert.Contains($"{cause}' has no code", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cast_is_bracketed_before_a_field() =>
        Source.Says("variable (n : Nat)\n#check (n : Int).toNat", "(↑n).toNat : Nat");

    [Theory]
    [InlineData("List")]
    [InlineData("Array")]
    public void Nested_data_is_measured_by_its_size(string container) => Source.Says(
        $"""
        inductive Rose (α : Type) | leaf (value : α) | node (children : {container} (Rose α))
        def Rose.count : Rose α → Nat
          | .leaf _ => 1
          | .node children => (children.map count).foldl (· + ·) 0
        example (children : {container} (Rose Nat)) : sizeOf (Rose.node children) = 1 + sizeOf children := by simp
        """,
        "");

    [Theory]
    [InlineData("#check half.eq_1", "half.eq_1 : half Nat.zero = 0")]
    [InlineData("#check half.eq_3", "half.eq_3 (n : Nat) : half n.succ.succ = half n + 1")]
    [InlineData("example (n : Nat) : half (n + 2) = half n + 1 := by rw [half.eq_3]", "")]
    [InlineData("#eval half.match_1 (fun _ => Nat) 7 0 1 id", "5")]
    [InlineData("#eval (some 1).ctorIdx", "1")]
    public void Members_are_generated_on_first_use(string text, string expected) =>
        Source.Says($"def half : Nat → Nat | 0 => 0 | 1 => 0 | n + 2 => half n + 1\n{text}", expected);

    [Fact]
    public void A_long_list_is_reduced() => Assert.EndsWith("2998, 2999]", Assert.Single(Source.Findings("#reduce List.range 3000")).Message.Replace("\n ", ""));

    [Fact]
    public void A_structure_may_be_mutual_with_other_types() => Source.Says(
        """
        mutual
          inductive Item | number (n : Nat) | folder (inside : Folder)
          structure Folder where
            name : String := "new"
            items : List Item
        end
        #eval ({ items := [.number 1, .folder ⟨"inner", []⟩] } : Folder).items.length
        """,
        "2");

    [Fact]
    public void An_action_is_not_lifted_out_of_a_branch() => Source.HasMarkedErrors("""
        def pick (flag : Bool) : IO Nat := do
          let n := if flag then 0 else (← IO.rand 0 1) -- error: do
          return n
        """);
}
