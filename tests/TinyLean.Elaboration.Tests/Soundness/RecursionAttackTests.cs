namespace TinyLean.Elaboration.Tests;

/// <summary>Attempts to prove <c>False</c> by recursion that does not end.</summary>
public class RecursionAttackTests
{
    [Fact]
    public void A_cast_premise_is_no_smaller() => Source.HasMarkedErrors("""
        inductive Truth : Prop where
          | mk : (False → Truth) → Truth
        theorem same : Truth = (False → Truth) := propext ⟨fun t _ => t, Truth.mk⟩
        theorem boom : Truth → False
          | .mk f => (fun (P : Prop) (e : Truth = P) (t : P) => match e with | rfl => boom t) _ same f -- error: unsound-proof
        """);

    [Fact]
    public void A_rewritten_premise_is_no_smaller() => Source.HasMarkedErrors("""
        inductive Truth : Prop where
          | mk : (False → Truth) → Truth
        theorem same : (False → Truth) = Truth := propext ⟨Truth.mk, fun t _ => t⟩
        theorem boom : Truth → False
          | .mk f => boom (cast same f) -- error: unsound-proof
        """);

    [Fact]
    public void Data_inside_a_proof_is_no_premise() => Source.HasMarkedErrors("""
        structure Box (p : Prop) : Type where
          identity : ∀ q : Prop, q → q
        inductive Wrap : Prop where
          | mk : Box Wrap → Wrap
        theorem boom : Wrap → False
          | .mk ⟨f⟩ => boom (f Wrap (.mk ⟨f⟩)) -- error: unsound-proof
        """);

    [Fact]
    public void Mentioning_the_type_makes_no_premise() => Source.HasMarkedErrors("""
        def First (a _b : Prop) : Prop := a
        inductive Wrap : Prop where
          | mk : First (∀ q : Prop, q → q) Wrap → Wrap
        theorem boom : Wrap → False
          | .mk f => boom (f Wrap (.mk f)) -- error: unsound-proof
        """);

    [Fact]
    public void A_loop_cannot_hide_in_a_local_function() => Source.HasMarkedErrors("""
        theorem boom : False := let rec go (n : Nat) : False := go n; go 0 -- error: unsound-proof
        theorem boom' : False := go 0 where go (n : Nat) : False := go (n + 1) -- error: unsound-proof
        """);

    [Fact]
    public void A_loop_cannot_hide_in_a_definition_of_a_proof() => Source.HasMarkedErrors("""
        def boom : False := boom -- error: unsound-proof
        example : False := boom -- error: unsound-proof
        """);

    [Fact]
    public void A_loop_cannot_hide_in_an_instance() => Source.HasMarkedErrors("""
        def loop (n : Nat) : Empty := loop n
        instance empty : Inhabited Empty := ⟨loop 0⟩
        theorem boom : False := nomatch (default : Empty) -- error: unsound-proof
        """);

    [Fact]
    public void A_loop_cannot_hide_in_a_default_value() => Source.HasMarkedErrors("""
        def loop (n : Nat) : Empty := loop n
        structure Holder where
          value : Empty := loop 0
        theorem boom : False := nomatch ({} : Holder).value -- error: unsound-proof
        """);

    [Fact]
    public void A_loop_cannot_hide_in_an_opaque_constant() => Source.HasMarkedErrors("""
        def loop (n : Nat) : Empty := loop n
        opaque hidden : Empty := loop 0
        theorem boom : False := nomatch hidden -- error: unsound-proof
        """);

    [Fact]
    public void A_loop_cannot_hide_in_a_decision() => Source.HasMarkedErrors("""
        def decision (n : Nat) : Decidable False := decision n
        theorem boom : True := match decision 0 with | .isTrue h => h.elim | .isFalse _ => trivial -- error: unsound-proof
        """);

    [Fact]
    public void A_partial_definition_proves_nothing() => Source.HasMarkedErrors("""
        partial def boom (n : Nat) : False := boom n -- error: no-instance
        partial def boom' (α : Type) (n : Nat) : α := boom' α n -- error: no-instance
        opaque boom'' : False -- error: no-instance
        """);

    [Fact]
    public void A_partial_definition_cannot_inhabit_itself() => Source.HasMarkedErrors("""
        partial def boom (n : Nat) : Inhabited Empty := boom n -- error: no-instance
        """);

    [Fact]
    public void A_hypothesis_must_be_about_the_argument() => Source.HasMarkedErrors("""
        theorem boom (n : Nat) : False := have _h : n < n + 1 := Nat.lt_succ_self n; boom n -- error: unsound-proof
        theorem boom' (n : Nat) : False := have _h : n < n := (boom' n).elim; boom' n -- error: unsound-proof
        """);

    [Fact]
    public void A_shadowed_variable_is_no_smaller() => Source.HasMarkedErrors("""
        theorem boom : Nat → False
          | 0 => sorry
          | n + 1 => let n := n + 1; boom n -- error: unsound-proof
        """);

    [Fact]
    public void A_value_cannot_contain_itself() => Source.HasMarkedErrors("""
        inductive Stream' where
          | cons : Nat → Stream' → Stream'
        def zeros : Stream' := .cons 0 zeros
        theorem finite : Stream' → False
          | .cons _ rest => finite rest
        theorem boom : False := finite zeros -- error: unsound-proof
        """);
}
