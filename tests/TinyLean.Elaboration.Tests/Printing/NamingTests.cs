namespace TinyLean.Elaboration.Tests;

public class NamingTests
{
    [Fact]
    public void A_constant_has_the_shortest_name_that_means_it() => Source.Says(
        """
        def A.one := 1
        def B.one := 1
        def B.two := 2
        protected def B.three := 3
        open A B
        #check A.one + B.two + B.three
        #check fun two : Nat => two + B.two
        """,
        """
        A.one + two + B.three : Nat
        fun two => two + B.two : Nat → Nat
        """);

    [Fact]
    public void A_constructor_that_its_type_opens_is_no_method() => Source.Says(
        """
        inductive N where
          | Z
          | S (n : N)
        open N
        #check N.S (N.S N.Z)
        """,
        "S (S Z) : N");

    [Fact]
    public void A_binder_that_would_capture_is_renamed() => Source.Says(
        """
        axiom below (y : Nat) : ∀ x, x < y
        variable (x : Nat)
        #check below x
        """,
        "below x : ∀ (x_1 : Nat), x_1 < x");

    [Fact]
    public void The_hypothesis_of_an_if_captures_nothing_in_either_branch() => Source.Says(
        """
        variable (h : Nat)
        #check dite (1 < 2) (fun h => 0) (fun _ => h)
        """,
        "if h_1 : 1 < 2 then 0 else h : Nat");

    [Fact]
    public void Hidden_variables_get_daggers() =>
        Apart("example (n : Nat) (h : n = 0) (n : Nat) (k : n = 1) (n : Nat) : n = 2 := And.intro h k", "n = 2",
            "n✝¹ = 0 ∧ n✝ = 1");

    [Fact]
    public void A_hidden_name_of_the_prelude_gets_a_dagger() =>
        Apart("inductive Char where\n  | only\ndef c : Char := 'c'", "Char", "Char✝");

    [Fact]
    public void A_mismatch_shows_the_implicit_argument_that_differs() =>
        Apart("axiom P {α : Type} (n : Nat) : Prop\nexample (h : ¬@P Nat 1) : ¬@P Bool 1 := h", "¬@P Bool 1", "¬@P Nat 1");

    [Fact]
    public void A_mismatch_shows_the_type_of_a_numeral() =>
        Apart("example (h : (1 : Nat) = 2) : (1 : Int) = 2 := h", "(1 : Int) = (2 : Int)", "(1 : Nat) = (2 : Nat)");

    [Fact]
    public void A_mismatch_shows_the_type_of_a_binder() => Apart(
        "example (h : ∃ x : Nat, x = x) : ∃ x : Bool, x = x := h",
        "∃ (x : Bool), x = x",
        "∃ (x : Nat), x = x\n\nthe part that differs: want 'fun (x : Bool) => x = x', got 'fun (x : Nat) => x = x'");

    [Fact]
    public void A_mismatch_shows_the_level_that_differs() =>
        Apart("def T.{u} : Prop := ∀ α : Sort u, α = α\nexample (h : T.{0}) : T.{1} := h", "T.{1}", "T.{0}");

    private static void Apart(string text, string want, string got) =>
        Source.Says(text, $"type mismatch:\nwant:\n  {want}\n\ngot:\n  {got}");
}
