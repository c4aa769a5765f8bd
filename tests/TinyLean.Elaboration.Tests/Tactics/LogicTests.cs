namespace TinyLean.Elaboration.Tests;

/// <summary>The tactics that introduce, apply, restate and close.</summary>
public class LogicTests
{
    [Fact]
    public void Intro_takes_names_types_and_patterns() => Source.HasMarkedErrors("""
        example (p q : Prop) : p ∧ q → ¬¬q := by intro ⟨_, b⟩ (n : q → False); exact n b
        example (a b : Nat) : a = b → b = a := by intro rfl; rfl
        example (p : Prop) : p ∨ p → p := by
          intro
          | .inl a => exact a
          | .inr a => exact a
        example : (fun (x : Nat × Nat) => x.1 + x.2) = fun x => x.2 + x.1 := by funext (a, b); apply Nat.add_comm
        example : (fun x y : Nat => x + y) = fun x y => y + x := by funext; apply Nat.add_comm
        example : True := by intro h -- error: tactic-failed
        """);

    [Fact]
    public void Apply_leaves_the_goals_that_others_mention_for_last() => Source.Says(
        """
        example (a b : Nat) : a ≤ b := by apply Nat.le_trans
        """,
        """
        unsolved goals
        case a
        a b : Nat
        ⊢ a ≤ ?m

        case a
        a b : Nat
        ⊢ ?m ≤ b

        case m
        a b : Nat
        ⊢ Nat
        """);

    [Fact]
    public void Unification_solves_the_goals_of_apply() => Source.HasMarkedErrors("""
        example (a b c : Nat) (h : a ≤ b) (g : b ≤ c) : a ≤ c := by apply Nat.le_trans; exact h; exact g
        example : ∃ n : Nat, n = 6 := by constructor; rfl
        example (p : Prop) (h : False) : ¬p := by apply False.elim; assumption
        example (p q : Prop) (h : p ∨ q) : q ∨ p := by apply h.elim; apply Or.inr; apply Or.inl
        """);

    [Fact]
    public void Refine_makes_goals_of_holes_and_exact_does_not() => Source.HasMarkedErrors("""
        example : ∃ n : Nat, n * 2 = 6 := by
          refine ⟨?witness, ?_⟩
          case witness => exact 3
          rfl
        example (a b c : Nat) (h : a ≤ b) (g : b < c) : a < c := by
          calc a ≤ b := h
            _ < c := ?_
          exact g
        example : True ∧ True := by exact ⟨trivial, ?_⟩ -- error: unsolved-placeholder
        example : True ∧ True := by first | exact ⟨trivial, _⟩ | trivial
        """);

    [Fact]
    public void Goals_are_closed_outright() => Source.HasMarkedErrors("""
        example (n : Nat) : n ≤ n + 0 := by rfl
        example (p : Prop) : p ↔ p := by rfl
        example (p : Prop) (a : p) : True ∧ p ∧ 2 < 3 := by trivial
        example (p : Nat → Prop) (a : p 2) : ∃ m n, p m ∧ n = 1 := by exists 2, 1
        example : ∀ n : Fin 3, n.val * n.val < 5 := by decide
        example : Inhabited (Nat × Bool) := by infer_instance
        example (n : Nat) : n + 1 ≠ 0 := by nofun
        example : 2 + 2 = 5 := by decide -- error: tactic-failed
        example (n : Nat) : 0 + n = n := by rfl -- error: tactic-failed
        """);

    [Fact]
    public void Contradiction_finds_each_kind() => Source.HasMarkedErrors("""
        example (p : Prop) (a : p) (n : ¬p) : False := by contradiction
        example (n : Nat) (h : n ≠ n) : False := by contradiction
        example (n : Nat) (h : some n = none) : False := by contradiction
        example (n : Nat) (h : n + 2 < 2) : False := by contradiction
        example (h : 30 * 30 < 500) : False := by contradiction
        example (e : Empty) : Nat := by contradiction
        example (n : Nat) (h : n = 1) : False := by contradiction -- error: tactic-failed
        """);

    [Fact]
    public void Hypotheses_are_added_and_restated() => Source.HasMarkedErrors("""
        example (p q : Prop) (f : ∀ n : Nat, n > 0 → p) (g : p → q) : q := by
          specialize f 1 (by decide)
          suffices p from g this
          have h : p := ?_
          · exact h
          · exact f
        example (n : Nat) (h : n + 0 = 1) : 1 = n := by
          let m := n
          change m = 1 at h
          show 1 = m
          symm at h; symm; symm
          exact h
        example (p : Prop) (h : ¬¬p) : p := by
          by_cases a : p
          case pos => exact a
          case neg => exfalso; exact h a
        example (n : Nat) (h : n = 1) : True := by clear n -- error: tactic-failed
        example (n : Nat) : n = n := by show n = 0 -- error: tactic-failed
        """);

    [Fact]
    public void Revert_and_generalize_move_hypotheses() => Source.Says(
        """
        example (a b : Nat) (h : a + 1 > 3) (g : b = b) (k : a = b) : a + 1 = 2 := by
          generalize e : a + 1 = x at h ⊢
          clear g
          revert b
        """,
        """
        unsolved goals
        a x : Nat
        e : a + 1 = x
        h : x > 3
        ⊢ ∀ (b : Nat), a = b → x = 2
        """);

    [Fact]
    public void A_failure_says_why_and_shows_the_goal() => Source.Says(
        """
        example (a b : Nat) : a + b = b := by rfl
        """,
        """
        'rfl' failed: the left side
          a + b
        does not compute to the same as the right side
          b

        a b : Nat
        ⊢ a + b = b
        """);
}
