namespace TinyLean.Elaboration.Tests;

/// <summary>The simplifier and the tactics built on it.</summary>
public class SimpTests
{
    [Fact]
    public void Marked_lemmas_and_definitions_are_used_within_their_reach() => Source.HasMarkedErrors("""
        def twice (n : Nat) := n + n
        section
        attribute [local simp] twice
        example : twice 2 = 4 := by simp
        example : twice 2 = 4 := by simp [-twice] -- error: tactic-failed
        example : twice 2 = 4 := by simp only [] -- error: tactic-failed
        end
        example : twice 2 = 4 := by simp -- error: tactic-failed
        @[simp] theorem twice_zero : twice 0 = 0 ∧ twice 1 ≠ 0 := by decide
        example : twice 0 = 0 ∧ ¬twice 1 = 0 := by simp
        attribute [-simp] twice_zero
        example : twice 0 = 0 := by simp -- error: tactic-failed
        """);

    [Fact]
    public void Recursive_definitions_unfold_only_where_an_equation_applies() => Source.Says(
        """
        def total : Nat → Nat | 0 => 0 | n + 1 => total n + (n + 1)
        example (n : Nat) : total (n + 2) = 0 → total 3 = n := by simp only [total]
        """,
        """
        unsolved goals
        n : Nat
        ⊢ total n + (n + 1) + (n + 1 + 1) = 0 → 6 = n
        """);

    [Fact]
    public void Conditions_are_discharged() => Source.HasMarkedErrors("""
        example (f : Nat → Nat) (h : ∀ n, n > 0 → f n = 1) (a : Nat) : f (a + 1) = 1 := by simp [h]
        example (f : Nat → Nat) (h : ∀ n, n > 0 → f n = 1) (a : Nat) : f a = 1 := by simp [h] -- error: tactic-failed
        example (f : Nat → Nat) (h : ∀ m n, f (m + n) = m) (a : Nat) : f (a + 1) + f (a + 2) = a + a := by simp [h a _]
        """);

    [Fact]
    public void Permuting_rules_sort() => Source.HasMarkedErrors("""
        example (a b c d : Nat) : d + (c + 1) + (a * b) = 1 + (b * a) + c + d := by
          simp only [Nat.add_comm, Nat.add_assoc, Nat.add_left_comm, Nat.mul_comm]
        example (a b c : Nat) : a * (b + c) * 2 = 2 * (c + b) * a := by ac_rfl
        example (a b : Nat) : a + b = a * b := by ac_rfl -- error: tactic-failed
        """);

    [Fact]
    public void Literals_offsets_and_constructors_are_built_in() => Source.HasMarkedErrors("""
        example : 2 ^ 70 % 7 = 2 ∧ (10 : Int) - 12 = -2 ∧ "a" ++ "b" = "ab" ∧ 'a' ≠ 'b' := by simp
        example (n : Nat) (h : n + 3 = 5) : n = 2 := by simpa using h
        example (n : Nat) : n + 4 - 1 = n + 3 ∧ 2 ≤ n + 2 ∧ n + 2 ≠ 1 := by simp
        example (a b : Nat) (h : some (a, 1) = some (2, b)) : a = 2 ∧ 1 = b := by simpa using h
        example (m n) (a : Fin m) (b : Fin n) (h : (⟨m, a⟩ : Σ k, Fin k) = ⟨n, b⟩) : m = n := by simp at h; exact h.1
        example (a : Nat) : ((a, 1).2, match some a with | some n => n | none => 0) = (1, a) := by dsimp
        """);

    [Fact]
    public void Proofs_and_instances_follow_what_they_depend_on() => Source.HasMarkedErrors("""
        example (xs : List Nat) (i) (g : i < xs.length) : xs.get ⟨0 + i, by simpa⟩ = xs.get ⟨i, g⟩ := by simp only [Nat.zero_add]
        example (a b : Nat) : decide (0 + a = b) = decide (a = b) := by simp only [Nat.zero_add]
        example (a b : Nat) (f : 0 + a < b → Nat) :
            (if h : 0 + a < b then f h else 0) = if h : a < b then f (by simpa) else 0 := by
          simp only [Nat.zero_add]
        example (a b : Nat) (h : a < b) : (if 0 + a < b then 1 else 2) = 1 := by simp [h]
        """);

    [Fact]
    public void Binders_are_entered() => Source.HasMarkedErrors("""
        example (f : Nat → Nat) (h : ∀ n, f n = n) (xs : List Nat) : xs.map (fun x => f x + 0) = xs := by simp [h]
        example (f g : Nat → Nat) (h : f = g) : ∀ n, f n = g n := by simp [h]
        example (f : Nat → Nat) : ∀ n, n = 1 → f n = f 1 := by simp +contextual only [implies_true]
        example (f : Nat → Nat) (n) : (if n = 1 then f n else f 1) = f 1 := by simp +contextual
        """);

    [Fact]
    public void Hypotheses_simplify_one_another() => Source.HasMarkedErrors("""
        example (a b c : Nat) (h : a + 0 = b) (g : c = a * 1) : c = b := by simp_all
        example (a b : Nat) (h : a + 0 = b) : a = b := by simp at *; assumption
        example (a : Nat) (h : [a] = []) : False := by simp at h
        example (p q : Prop) (a : p) (b : ¬q) : p ∧ (q → False) := by simp [*]
        example (b : Bool) (h : ¬b) : (b && true) = false := by simp [h]
        """);

    [Fact]
    public void A_catch_all_arm_needs_the_others_ruled_out() => Source.HasMarkedErrors("""
        def isZero : Nat → Bool | 0 => true | _ => false
        example (n) (h : n ≠ 0) : isZero n = false := by simp [isZero]
        example (n) (h : n ≠ 1) : isZero n = false := by simp [isZero] -- error: unsolved-goals
        example (m n) (h : m ≠ 0) (g : m = n) : isZero n = false := by simp [isZero] -- error: unsolved-goals
        """);

    [Fact]
    public void Options_add_decision_procedures() => Source.HasMarkedErrors("""
        example (a b : Nat) : 2 * a + b + 3 > a + (1 + b) + a := by simp +arith
        example (a b : Nat) : a + 3 > b := by simp +arith -- error: unsolved-goals
        example : [1, 2].length ∈ [2] := by simp +decide only
        """);

    [Fact]
    public void A_loop_names_its_rules() => Source.Says(
        """
        example (a b : Nat) (there : a = b) (back : b = a) : a < 3 := by simp [there, back]
        """,
        "simp goes on rewriting and may never end; the rules used last are 'back', 'there'. "
        + "Leave one out, or raise the limit with `set_option maxRecDepth`");

    [Fact]
    public void No_progress_is_an_error() => Source.Says(
        """
        example (a b : Nat) : a < b := by simp
        """,
        """
        simp made no progress

        a b : Nat
        ⊢ a < b
        """);

    [Fact]
    public void A_compiler_is_proved_right() => Source.HasMarkedErrors("""
        inductive Expr | num (n : Nat) | plus (a b : Expr)
        inductive Op | push (n : Nat) | add
        def Expr.value : Expr → Nat | num n => n | plus a b => a.value + b.value
        def Expr.code : Expr → List Op | num n => [.push n] | plus a b => a.code ++ b.code ++ [.add]
        def run : List Op → List Nat → List Nat
          | .push n :: rest, stack => run rest (n :: stack)
          | .add :: rest, b :: a :: stack => run rest ((a + b) :: stack)
          | _, stack => stack
        theorem right (e : Expr) (rest stack) : run (e.code ++ rest) stack = run rest (e.value :: stack) := by
          induction e generalizing rest stack <;> simp [Expr.code, Expr.value, run, *]
        """);

    [Fact]
    public void Options_change_what_simp_does() => Source.HasMarkedErrors("""
        def count : List Nat → Nat | [] => 0 | _ :: rest => count rest + 1
        example (a : Nat) : count [a, a] = 2 := by simp!
        example (a : Nat) : count [a, a] = 2 := by simp -- error: tactic-failed
        example : count [1, 2] = 2 := by simp +ground
        example (a b : Nat) (h : b < a) : a - b + b = a := by simp (disch := omega) only [Nat.sub_add_cancel]
        example (a : Nat) : a + (2 - 2) = a := by simp only [Nat.reduceSub, Nat.add_zero, ↓reduceIte]
        example (p : Prop) (h : p) : p := by simp -failIfUnchanged; exact h
        example (a : Nat) : True := by let b := a + 0; have : b = a := (by simp +zetaDelta); trivial
        example : True := by simp +nonsense -- error: unsupported
        """);

    [Fact]
    public void Linear_forms_do_not_grow_with_their_coefficients() => Source.HasMarkedErrors("""
        example (x y : Nat) : 1000000 * x + y + 2 > y + 999999 * x + 1 := by simp +arith
        example (x y : Nat) (h : x ≤ y) : x + 1 < y + 2 := by simp +arith; exact h
        example (f : Nat → Nat) (x y : Nat) : f (x + y + x) = f (2 * x + y) := by simp +arith
        example (x y : Nat) (h : x ≤ y) : x < y + 1 := by simp +arith -- error: unsolved-goals
        """);

    [Fact]
    public void Operators_are_rearranged_by_their_instances() => Source.HasMarkedErrors("""
        opaque join : Nat → Nat → Nat
        example (a b : Nat) : join a b = join b a := by ac_rfl -- error: tactic-failed
        instance : Std.Associative join := ⟨sorry⟩
        instance : Std.Commutative join := ⟨sorry⟩
        example (a b c : Nat) : join (join a b) (c + a) = join (a + c) (join b a) := by ac_rfl
        """);
}
