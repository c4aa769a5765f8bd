namespace TinyLean.Elaboration.Tests;

/// <summary>The tactics that arrange other tactics, and recovery from their failures.</summary>
public class StructureTests
{
    [Fact]
    public void Goals_are_proved_in_any_order_by_their_tags() => Source.HasMarkedErrors("""
        example (p q : Prop) (a : p) (b : q) : (p ∧ q) ∧ p := by
          constructor
          case right => exact a
          constructor
          case left.right => exact b
          next => exact a
        example (n : Nat) : n = n := by
          cases n
          case succ k => exact Eq.refl (k + 1)
          { rfl }
        """);

    [Fact]
    public void Combinators_backtrack() => Source.HasMarkedErrors("""
        example (p q : Prop) (b : q) : p ∨ q := by first | (left; assumption) | (right; assumption)
        example (p : Prop) (a : p) : p ∧ p ∧ p := by repeat (first | assumption | constructor)
        example (p : Prop) (a : p) : (p ∧ p) ∧ p ∧ p := by (repeat' constructor) <;> exact a
        example (p : Prop) (a : p) : p ∧ 1 = 1 := by constructor; any_goals rfl
                                                     all_goals exact a
        example (p : Prop) (a : p) : p ∧ p := by constructor; focus (skip; exact a; done)
                                                 try (exact missing)
                                                 exact a
        """);

    [Fact]
    public void A_failure_does_not_hide_the_other_branches() => Source.HasMarkedErrors("""
        example (p q : Prop) (h : p ∨ q) : p ∧ q := by
          have a : p := by assumption -- error: tactic-failed
          constructor
          · rfl -- error: tactic-failed
          · cases h with
            | inl h => skip -- error: unsolved-goals
            | inr h => exact a -- error: type-mismatch
        """);

    [Fact]
    public void One_mistake_gives_one_message() => Source.HasMarkedErrors("""
        example (a b : Nat) : a < b := by
          have h := missing -- error: undefined-variable
          simp [h]
          rfl
        example (a : Nat) : a = missing := by -- error: undefined-variable
          cases a <;> rfl
        example (p : Prop) : p ∧ p := by
          try exat -- error: syntax
          constructor
        example (a : Nat) : a = 1 := by
          apply missing -- error: undefined-variable
          rfl
        """);

    [Fact]
    public void Loops_end() => Source.HasMarkedErrors("""
        example (a b : Nat) : a + b = 0 := by repeat rw [Nat.add_comm] -- error: limit
        example (a b : Nat) : a + b = 0 := by repeat' rw [Nat.add_comm] -- error: limit
        def forever (n : Nat) : Nat := forever (n + 1)
        example : forever 0 = 0 := by
          skip
          rfl -- error: limit
        example : True := by (repeat skip); trivial
        """);

    [Fact]
    public void What_is_left_is_shown_with_its_tags() => Source.Says(
        """
        example (p q : Prop) : p → p ∧ q := by intro; constructor
        """,
        """
        unsolved goals
        case left
        p q : Prop
        a✝ : p
        ⊢ p

        case right
        p q : Prop
        a✝ : p
        ⊢ q
        """);

    [Fact]
    public void Misplaced_tactics_are_named() => Source.Says(
        """
        example : True := by trivial; trivial
        example (p : Prop) : p ∧ p := by constructor; case middle => skip
        """,
        """
        no goals to be proved: the tactics before this one have finished the proof
        no goal has the tag 'middle'; the tags are 'left', 'right'
        """);

    [Fact]
    public void Names_that_are_made_up_cannot_be_used() => Source.HasMarkedErrors("""
        example : ∀ n : Nat, n = n := by intros; exact Eq.refl n -- error: undefined-variable
        example : ∀ n : Nat, n = n := by unhygienic intros; exact Eq.refl n
        example : ∀ n : Nat, n > 0 → n > 0 := by intros; rename_i k h; exact (h : k > 0)
        example : ∀ n : Nat, n = n := by intros; rename_i a b -- error: tactic-failed
        """);

    [Fact]
    public void Sorry_closes_a_goal_with_a_warning() => Source.Says(
        """
        example : 1 = 2 := by sorry
        """,
        """
        declaration uses 'sorry'
        """);
}
