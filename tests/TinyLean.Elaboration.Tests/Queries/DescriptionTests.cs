namespace TinyLean.Elaboration.Tests;

public class DescriptionTests
{
    [Theory]
    [InlineData("true", "Bool.true : Bool")]
    [InlineData("Prod", "Prod.{u, v} (α : Type u) (β : Type v) : Type (max u v)")]
    [InlineData("Nat.add", "Nat.add : Nat → Nat → Nat")]
    [InlineData("@Add.add", "@Add.add : {α : Type u_1} → [self : Add α] → α → α → α")]
    [InlineData("@Option.rec", """
        @Option.rec :
          {α : Type u_2} → {motive : Option α → Sort u_1} → motive none → ((val : α) → motive (some val)) →
            (t : Option α) → motive t
        """)]
    public void Check_shows_a_signature(string name, string answer) => Source.Says($"#check {name}", answer);

    [Fact]
    public void A_signature_shows_defaults_and_instances() => Source.Says(
        """
        def greet {α : Type} [ToString α] (who : α) (mark : String := "!") := toString who ++ mark
        #check greet
        """,
        """greet {α : Type} [ToString α] (who : α) (mark : String := "!") : String""");

    [Fact]
    public void A_partial_definition_takes_no_section_variable_to_show_that_it_has_a_value() => Source.Says(
        """
        variable (flag : Bool)
        partial def spin (n : Nat) : Bool := spin n
        #print spin
        """,
        "partial def spin : Nat → Bool");

    [Fact]
    public void Print_shows_definitions_theorems_and_axioms() => Source.Says(
        """
        abbrev two := 2
        protected theorem Logic.first {p q : Prop} (hp : p) (hq : q) : p := hp
        axiom given.{u} (α : Type u) : α
        #print two
        #print Logic.first
        #print given
        """,
        """
        @[reducible] def two : Nat :=
        2
        protected theorem Logic.first : ∀ {p q : Prop}, p → q → p :=
        fun {p q} hp hq => hp
        axiom given.{u} : (α : Type u) → α
        """);

    [Fact]
    public void Print_shows_a_type_and_its_constructors() => Source.Says(
        """
        inductive Tree (α : Type) where
          | leaf
          | node (value : α) (rest : Tree α)
        #print Tree
        #print Tree.leaf
        """,
        """
        inductive Tree : Type → Type
        number of parameters: 1
        constructors:
        Tree.leaf : {α : Type} → Tree α
        Tree.node : {α : Type} → α → Tree α → Tree α
        constructor Tree.leaf : {α : Type} → Tree α
        """);

    [Fact]
    public void Print_shows_a_structure_with_inherited_fields() => Source.Says(
        """
        structure Point (α : Type) where
          x : α
        structure Pixel extends Point Nat where
          lit : Bool := true
        #print Pixel
        """,
        """
        structure Pixel : Type
        number of parameters: 0
        parents:
          Pixel.toPoint : Point Nat
        fields:
          Point.x : Nat
          Pixel.lit : Bool := true
        constructor:
          Pixel.mk (toPoint : Point Nat) (lit : Bool) : Pixel
        """);

    [Fact]
    public void Axioms_are_followed_through_proofs_and_sorted() => Source.Says(
        """
        axiom zeta : True
        axiom alpha : True
        def constant .(n : Nat) := 0
        theorem inner : True ∧ constant 1 = 0 := ⟨zeta, rfl⟩
        theorem outer : True ∧ True := ⟨inner.1, alpha⟩
        #print axioms outer
        #print axioms Nat.add
        """,
        """
        'outer' depends on axioms: [alpha, irrelevance, zeta]
        'Nat.add' does not depend on any axioms
        """);

    [Fact]
    public void Axioms_are_followed_through_generated_lemmas() => Source.Says(
        """
        inductive Box | mk (n : Nat)
        theorem user (a b : Nat) : (Box.mk a = Box.mk b) = (a = b) := Box.mk.injEq a b
        #print axioms user
        """,
        "'user' depends on axioms: [propext]");

    [Fact]
    public void A_declaration_with_an_error_rests_on_sorry() => Assert.Equal(
        "'user' depends on axioms: [sorryAx]",
        Source.Findings("theorem broken : False := trivial\ntheorem user : False := broken\n#print axioms user")[^1].Message);
}
