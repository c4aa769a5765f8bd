namespace TinyLean.Elaboration.Tests;

/// <summary>The tactics that take data and equations apart.</summary>
public class DataTests
{
    [Fact]
    public void Numbers_are_shown_as_zero_and_plus_one() => Source.Says(
        """
        example (n : Nat) (h : n > 0) (m : Nat) : n = m := by induction n generalizing m
        """,
        """
        unsolved goals
        case zero
        h : 0 > 0
        m : Nat
        ⊢ 0 = m

        case succ
        n✝ : Nat
        a✝ : n✝ > 0 → ∀ (m : Nat), n✝ = m
        h : n✝ + 1 > 0
        m : Nat
        ⊢ n✝ + 1 = m
        """);

    [Fact]
    public void Fields_keep_their_order() => Source.Says(
        """
        example (xs : List Nat) (h : xs ≠ []) : xs = [1] := by
          cases xs
          contradiction
        """,
        """
        unsolved goals
        case cons
        head✝ : Nat
        tail✝ : List Nat
        h : head✝ :: tail✝ ≠ []
        ⊢ head✝ :: tail✝ = [1]
        """);

    [Fact]
    public void Alternatives_are_checked_against_the_constructors() => Source.HasMarkedErrors("""
        example (n : Nat) : n = n := by
          cases n with -- error: missing-case
          | zero => rfl
        example (n : Nat) : n = n := by
          cases n with
          | zero => rfl
          | next k => rfl -- error: unknown-case
        example (n : Nat) : n = n := by
          cases n with
          | zero k => rfl -- error: case-parameter-mismatch
          | zero => rfl -- error: duplicate-case
          | _ => rfl
        example (n : Nat) : 0 + n = n := by
          induction n with try rfl
          | succ k ih => ?_
          simp
        example (p : Prop) (h : p ∨ p) : Nat := by cases h -- error: prop-elimination
        """);

    [Fact]
    public void Indices_rule_cases_out() => Source.HasMarkedErrors("""
        inductive Row : Nat → Type | nil : Row 0 | cons {n} : Nat → Row n → Row (n + 1)
        def first {n} (r : Row (n + 1)) : Nat := by cases r with | cons a _ => exact a
        example : first (.cons 7 .nil) = 7 := rfl
        example (r : Row 0) : r = .nil := by cases r; rfl
        example {n} (a b) (r s : Row n) (h : Row.cons a r = Row.cons b s) : r = s := by injection h
        example (r : Row 2) : True := by induction r -- error: tactic-failed
        """);

    [Fact]
    public void Induction_works_on_predicates() => Source.HasMarkedErrors("""
        inductive Path (r : Nat → Nat → Prop) : Nat → Nat → Prop
          | stay {a} : Path r a a
          | step {a b c} : r a b → Path r b c → Path r a c
        example {r a b c} (h : Path r a b) (g : Path r b c) : Path r a c := by
          induction h with
          | stay => assumption
          | @step x y _ s _ ih => exact .step (s : r x y) (ih g)
        example (a b : Nat) (h : a ≤ b) : a ≤ b + 1 := by induction h <;> constructor <;> first | assumption | rfl
        """);

    [Fact]
    public void Induction_takes_other_principles_and_other_targets() => Source.HasMarkedErrors("""
        theorem byTwos {motive : Nat → Prop} (zero : motive 0) (one : motive 1)
            (more : ∀ n, motive n → motive (n + 2)) : ∀ n, motive n
          | 0 => zero
          | 1 => one
          | n + 2 => more n (byTwos zero one more n)
        def half : Nat → Nat | 0 | 1 => 0 | n + 2 => half n + 1
        example (n : Nat) : half n ≤ n := by
          induction n using byTwos with
          | zero | one => decide
          | more n ih => exact Nat.le_succ_of_le (Nat.succ_le_succ ih)
        example (f : Nat → Option Nat) : f 0 = none ∨ ∃ n, f 0 = some n := by cases h : f 0 <;> simp
        example (a b : Nat) : 0 ≤ a * b := by induction a * b <;> simp
        inductive Rose | node (children : List Rose)
        example (t : Rose) : t = t := by induction t -- error: tactic-failed
        """);

    [Fact]
    public void Recursion_is_seen_through_tactics() => Source.HasMarkedErrors("""
        theorem appendNil (xs : List Nat) : xs ++ [] = xs := by
          rcases xs with _ | ⟨x, rest⟩
          · rfl
          · simp only [List.cons_append, appendNil rest]
        theorem circular (n : Nat) : n = 0 := by rw [circular n] -- error: unsound-proof
        """);

    [Fact]
    public void Patterns_take_terms_apart() => Source.HasMarkedErrors("""
        example (p q r : Prop) : p ∧ q ∨ r → r ∨ q := by
          rintro (⟨-, h⟩ | h)
          · exact .inr h
          · exact .inl h
        example (h : ∃ a b : Nat, a = b ∧ b = 3 ∧ a < 2) : False := by
          obtain ⟨a, b, rfl, rfl, small : 3 < 2⟩ := h
          contradiction
        example (n : Nat) : n + 1 > 0 := by
          obtain ⟨k, hk⟩ : ∃ k, n = k
          · exact ⟨n, rfl⟩
          · simp
        example (p : Prop) (h : p ∧ p) : p := by rcases h with a | b -- error: tactic-failed
        """);

    [Fact]
    public void Subst_replaces_the_variable_on_the_right() => Source.Says(
        """
        example (a b : Nat) (h : a = b) (g : b > 0) : b = 1 := by subst h
        """,
        """
        unsolved goals
        a : Nat
        g : a > 0
        ⊢ a = 1
        """);

    [Fact]
    public void Equations_are_used_up() => Source.HasMarkedErrors("""
        example (a b : Nat) (h : a = b) : b = a := by subst a; exact Eq.refl b
        example (a b c : Nat) (h : a = b + 1) (g : c = a) : c = b + 1 := by subst_vars; rfl
        example (a b : Nat) (xs ys : List Nat) (h : a :: xs = b :: ys) : ys = xs := by injection h with _ t; exact t.symm
        example (a b : Nat) (h : a + 2 = b + 1) : a + 1 = b := by injection h
        example (a : Nat) (h : [a] = []) : False := by injection h
        example (a : Nat) (h : a = a + 1) : False := by subst h -- error: tactic-failed
        example (p : Prop) (a : p) (h : (Or.inl a : p ∨ p) = Or.inr a) : False := by injection h -- error: tactic-failed
        """);

    [Fact]
    public void Split_makes_a_goal_for_each_arm() => Source.Says(
        """
        example (xs : List Nat) : (match xs.reverse with | [a, b] => a + b | _ => 0) = 1 := by split
        """,
        """
        unsolved goals
        case h_1
        xs : List Nat
        a✝ b✝ : Nat
        heq✝ : xs.reverse = [a✝, b✝]
        ⊢ a✝ + b✝ = 1

        case h_2
        xs : List Nat
        x✝ : ∀ (a b : Nat), xs.reverse = [a, b] → False
        ⊢ 0 = 1
        """);

    [Fact]
    public void Split_works_on_conditions_literals_and_hypotheses() => Source.HasMarkedErrors("""
        example (a b : Nat) : (if a < b then a else b) ≤ b := by
          split
          case isTrue h => exact Nat.le_of_lt h
          case isFalse => rfl
        def isA : Char → Bool | 'A' => true | _ => false
        example (c) (h : isA c = true) : c = 'A' := by unfold isA at h; split at h <;> trivial
        example : 1 = 1 := by split -- error: tactic-failed
        """);

    [Fact]
    public void A_match_may_leave_out_a_contradictory_case() => Source.HasMarkedErrors("""
        def front : (xs : List Nat) → xs ≠ [] → Nat | x :: _, _ => x
        example : front [4] (by simp) = 4 := rfl
        def back (xs : List Nat) (_h : xs ≠ [1]) : Nat := match xs with | x :: _ => x -- error: missing-case
        """);
}
