namespace TinyLean.Elaboration.Tests;

public sealed class DerivingTests
{
    private const string Types = """
        universe u
        inductive Day | monday | tuesday | sunday deriving Repr, DecidableEq, BEq, Inhabited, Ord, Nonempty
        structure Point (α : Type u) where
          x : α
          y : α
          deriving Repr, DecidableEq, BEq, Inhabited, Ord
        inductive Tree (α : Type) | leaf | node (left : Tree α) (value : α) (right : Tree α)
          deriving Repr, DecidableEq, BEq, Inhabited, Ord
        inductive Vec (α : Type u) : Nat → Type u
          | nil : Vec α 0
          | cons {n} : α → Vec α n → Vec α (n + 1)
          deriving Repr, DecidableEq, BEq
        mutual
        inductive Odd | next (even : Even) deriving Repr, DecidableEq, Inhabited
        inductive Even | next (odd : Odd) | zero deriving Repr, DecidableEq, Inhabited
        end
        inductive Rose | node (label : Nat) (children : List Rose) deriving Repr, BEq
        structure Below where
          bound : Nat
          index : Fin bound
          positive : bound > 0
        deriving instance Repr, DecidableEq, BEq for Below

        """;

    [Theory]
    [InlineData("#eval [some Day.tuesday]", "[some (Day.tuesday)]")]
    [InlineData("#eval (⟨1, -2⟩ : Point Int)", "{ x := 1, y := -2 }")]
    [InlineData("#eval Tree.node .leaf (-1 : Int) .leaf", "Tree.node (Tree.leaf) (-1) (Tree.leaf)")]
    [InlineData("#eval Vec.cons 'a' .nil", "Vec.cons 'a' (Vec.nil)")]
    [InlineData("#eval Rose.node 1 [.node 2 []]", "Rose.node 1 [Rose.node 2 []]")]
    [InlineData("#eval Below.mk 2 1 (by decide)", "{ bound := 2, index := 1, positive := _ }")]
    public void Values_are_shown_as_Lean_shows_them(string query, string expected) => Source.Says(Types + query, expected);

    [Theory]
    [InlineData("Day.monday = .monday ∧ Day.monday ≠ .sunday")]
    [InlineData("Point.mk 1 2 = ⟨1, 2⟩ ∧ Point.mk 1 2 ≠ ⟨1, 3⟩")]
    [InlineData(
        "Tree.node .leaf 1 .leaf = .node .leaf 1 .leaf ∧ Tree.node .leaf 1 .leaf ≠ .leaf ∧ "
            + "Tree.node .leaf 1 .leaf ≠ .node .leaf 2 .leaf")]
    [InlineData("Vec.cons 1 .nil ≠ .cons 2 .nil ∧ (Vec.cons 1 .nil == .cons 1 .nil)")]
    [InlineData("Odd.next .zero ≠ .next (.next (.next .zero)) ∧ (default : Odd) = .next .zero")]
    [InlineData("Below.mk 2 0 (by decide) ≠ ⟨2, 1, by decide⟩ ∧ (Below.mk 2 0 (by decide) != ⟨3, 0, by decide⟩)")]
    [InlineData("(Day.monday == .monday) ∧ (Day.monday != .tuesday) ∧ (default : Day) = .monday")]
    [InlineData(
        "compare Day.sunday .monday = .gt ∧ compare (Point.mk 1 5) ⟨2, 0⟩ = .lt ∧ compare (Tree.node .leaf 1 .leaf) .leaf = .gt")]
    public void Comparisons_compute_in_proofs_and_have_no_lapses(string claim) =>
        Assert.Empty(Source.Findings($"{Types}example : {claim} := by decide", strict: true).Select(finding => finding.Message));

    [Fact]
    public void A_nested_type_is_compared_by_a_partial_function() =>
        Source.Says(
            Types + "#eval (Rose.node 1 [.node 2 []] == .node 1 [.node 2 []], Rose.node 1 [.node 2 []] == .node 1 [])",
            "(true, false)");

    [Fact]
    public void Only_the_instances_that_are_needed_are_assumed() => Source.Says(
        "inductive Either (α β : Type) | left (a : α) | right (b : β) deriving Inhabited\n#check instInhabitedEither",
        "instInhabitedEither {α β : Type} [Inhabited α] : Inhabited (Either α β)");

    [Fact]
    public void The_users_names_do_not_reach_the_derived_code() => Source.Says(
        "inductive Bool | rfl | decEq | x\nopen Bool\ndef String := Nat\nvariable (Nat : Type) [Repr Nat]\n"
            + "inductive T | a (b : Int) | c deriving Repr, DecidableEq\n#eval T.a 1 = .c",
        "false");

    [Fact]
    public void A_large_enumeration_is_decided_through_its_numbering() => Source.Says(
        $"inductive Big {string.Concat(Enumerable.Range(0, 400).Select(number => $"| c{number} "))} "
            + "deriving Repr, DecidableEq, BEq\n#eval (decide (Big.c399 = .c399), Big.c7 == .c300, Big.c250)",
        "(true, false, Big.c250)");

    [Theory]
    [InlineData(
        "structure F where f : Nat → Nat deriving Inhabited, Repr",
        "Repr",
        "cannot derive 'Repr' for 'F': no instance of\n  Repr (Nat → Nat)")]
    [InlineData(
        "inductive Void deriving BEq, Inhabited",
        "Inhabited",
        "cannot derive 'Inhabited' for 'Void': it has no constructors")]
    [InlineData("inductive R | n (c : List R) deriving DecidableEq", "DecidableEq",
        "cannot derive 'DecidableEq' for 'R': the type occurs inside another type or a function; "
            + "write the instance by hand, or derive 'BEq'")]
    [InlineData("inductive U | u deriving ToString", "ToString",
        "deriving 'ToString' is not part of TinyLean, which derives the prelude's Repr, DecidableEq, BEq, Ord, Hashable, Inhabited, "
            + "Nonempty")]
    [InlineData(
        "inductive B | b (x : Nowhere) deriving Repr, DecidableEq\nexample : Repr B := inferInstance",
        "Nowhere",
        "undefined variable 'Nowhere'")]
    public void A_failure_is_reported_once_on_the_name_at_fault(string text, string name, string message)
    {
        var finding = Assert.Single(Source.Findings(text));
        Assert.Equal((text.IndexOf(name, StringComparison.Ordinal) + 1, message), (finding.Column, finding.Message));
    }

    [Fact]
    public void Constructors_are_injective_and_disjoint() => Source.Says(
        Types + """
        example (a b : Nat) (h : Tree.node .leaf a .leaf = .node .leaf b .leaf) : a = b := (Tree.node.inj h).2.1
        example (h : Day.monday = .sunday) : False := Day.noConfusion h
        example {n} (a b : Nat) (v w : Vec Nat n) (h : Vec.cons a v = .cons b w) : a = b := Vec.noConfusion h fun _ same _ => same
        example (a b : Below) (h : Below.mk a.1 a.2 a.3 = ⟨b.1, b.2, b.3⟩) : a.index ≍ b.index := (Below.mk.inj h).2
        theorem t (a b : Nat) : (Point.mk a a = ⟨b, b⟩) = (a = b ∧ a = b) := Point.mk.injEq a a b b
        #print axioms t
        """,
        "'t' depends on axioms: [propext]");

    [Fact]
    public void A_pattern_variable_hides_a_refined_hypothesis_of_its_name() => Source.HasMarkedErrors("""
        def f (a b : Nat) (h : a + 0 = b + 0) : Decidable (a.succ = b.succ) :=
          match Nat.decEq a b with
          | isTrue rfl => isTrue rfl
          | isFalse h => isFalse fun | rfl => h rfl
        """);
}
