namespace TinyLean.Elaboration.Tests;

/// <summary><c>rw</c>, <c>unfold</c> and <c>congr</c>.</summary>
public class RewritingTests
{
    [Fact]
    public void Rules_apply_in_turn_and_in_place() => Source.HasMarkedErrors("""
        example (a b c : Nat) : a + b + c = c + (a + b) := by rw [Nat.add_comm]
        example (a b : Nat) (h : a = b) (g : b + 0 = 2) : a = 2 := by rw [← h, Nat.add_zero] at g; exact g
        example (a b : Nat) (h : b ≤ a) : a - b + b = a := by rw [Nat.sub_add_cancel]; exact h
        example (p q : Prop) (h : p ↔ q) (b : q) : p := by rwa [h]
        example (a b : Nat) (h : a = b) : a = b := by rewrite [h]; rfl
        example (f : Nat → Nat) (a : Nat) (h : f a = 1) : f (a + 0) = 1 ∧ f (a + 0) = 1 := by rw [Nat.add_zero] at *; trivial
        example (a b : Nat) (h : a = b) : a ≤ b := by rw [h]
        """);

    [Fact]
    public void The_closing_rfl_computes_with_literals_but_opens_no_instance() => Source.HasMarkedErrors("""
        example (a : Nat) (h : a = 2) : a * 3 = 7 - 1 := by rw [h]
        inductive Bit | off | on
        instance : OfNat Bit 0 := ⟨.off⟩
        example (b : Bit) (h : b = 0) : b = .off := by rw [h]; rfl
        """);

    [Fact]
    public void Definitions_rewrite_by_their_equations() => Source.HasMarkedErrors("""
        def total : List Nat → Nat | [] => 0 | x :: xs => x + total xs
        example (x xs) : total xs + total (x :: xs) = total xs + (x + total xs) := by rw [total]
        example (x xs) (h : total (x :: xs) = 0) : x + total xs = 0 := by unfold total at h; exact h
        def same (n : Nat) := n
        example : same = fun n => n := by unfold same; rfl
        example (xs) : total xs = 0 := by rw [total] -- error: tactic-failed
        example : 1 = 1 := by unfold total -- error: tactic-failed
        """);

    [Fact]
    public void A_missing_pattern_is_shown() => Source.Says(
        """
        example (a : Nat) : a + 1 = 0 := by rw [Nat.mul_comm]
        """,
        """
        'rw' failed: the pattern
          ?n * ?m
        does not occur in
          a + 1 = 0

        a : Nat
        ⊢ a + 1 = 0
        """);

    [Fact]
    public void Bad_rules_are_refused_before_the_kernel_sees_them() => Source.HasMarkedErrors("""
        example (xs : List Nat) (h : 0 < xs.length) (g : xs = [1]) : xs.get ⟨0, h⟩ = 1 := by rw [g] -- error: tactic-failed
        example (a : Nat) (h : a > 0) : a = 1 := by rw [h] -- error: tactic-failed
        example (a : Nat) : a = 1 := by rw [← Nat.add_zero] -- error: tactic-failed
        """);

    [Fact]
    public void Congr_compares_arguments() => Source.HasMarkedErrors("""
        example (f : Nat → Nat) (a b) (h : a = b) : f (a + 1) + 2 = f (b + 1) + 2 := by congr
        example (f : Nat → Nat) (a b) : f (a + b) = f (b + a) := by congr 1; exact Nat.add_comm a b
        example (f g : Nat → Nat) (h : f = g) : f 1 = g 1 := by congr
        example (a b : Nat) : a = b := by congr -- error: tactic-failed
        """);
}
