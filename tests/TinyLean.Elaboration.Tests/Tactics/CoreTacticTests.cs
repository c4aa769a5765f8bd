namespace TinyLean.Elaboration.Tests;

public sealed class CoreTacticTests
{
    [Fact]
    public void Casts_move_out_and_in() => Source.HasMarkedErrors("""
        example (a b : Nat) (h : (a : Int) = b) : a = b := by exact_mod_cast h
        example (a b : Nat) (h : a < b) : (a : Int) < b := by norm_cast
        example (a b : Nat) : ((a + b : Nat) : Int) = a + b := by push_cast
        example (x : BitVec 8) (h : x < 5) : x + 1 ≤ 5 := by bv_omega
        example (a b : Nat) (h : (a : Int) + 3 = b) : a + 3 = b := by exact_mod_cast h
        example (a b : Nat) (h : (a : Int) ≤ b * 2) : a ≤ b * 2 := by assumption_mod_cast
        example (a b : Nat) (h : (a : Int) = b) : b = a + 1 := by exact_mod_cast h -- error: tactic-failed
        example (x : BitVec 8) : x ≤ x + 1 := by bv_omega -- error: tactic-failed
        """);

    [Fact]
    public void Occurrences_are_chosen_by_number() => Source.HasMarkedErrors("""
        example (a b : Nat) (h : a = b) : a + a = a + b := by rw (config := {occs := .pos [2]}) [h]
        example (a b : Nat) : (a + b) + (a + b) = (a + b) + (b + a) := by conv in (occs := 2) a + b => rw [Nat.add_comm]
        example (a b : Nat) (h : a = b) : a + a = b + a := by rw (occs := .neg [2, 3]) [h]
        example (a b : Nat) (h : a = b) : a = b := by rw (occs := .pos [4]) [h] -- error: tactic-failed
        """);

    [Fact]
    public void Conv_has_steps_for_functions_and_equations() => Source.HasMarkedErrors("""
        def f (x : Nat) := x
        example (a b : Nat) : a + b = b + a := by conv => rhs; equals a + b => exact Nat.add_comm ..
        example (g h : Nat → Nat) (e : g = h) : g 1 = h 1 := by conv => lhs; fun; rw [e]
        example (a : Nat) : f a = a := by conv => lhs; reduce
        """);

    [Fact]
    public void Attributes_extend_rfl_symm_and_induction() => Source.HasMarkedErrors("""
        def R (a b : Nat) := a % 2 = b % 2
        @[refl] theorem R.refl (a) : R a a := rfl
        @[symm] theorem R.symm {a b} (h : R a b) : R b a := Eq.symm h
        inductive S : Nat → Nat → Prop | r (a) : S a a
        attribute [refl] S.r
        example : S 1 1 := by rfl
        example (h : R 1 3) : R 3 1 := by symm; exact h
        @[induction_eliminator] theorem byTwo {motive : Bool → Prop} (no : motive false) (yes : motive true) : ∀ b, motive b
          | false => no | true => yes
        example (b : Bool) : b = b := by induction b with | no => rfl | yes => rfl
        @[refl] theorem unrelated (p : Prop) (h : p) : p := h -- error: type-mismatch
        """);

    [Fact]
    public void A_marked_structure_gets_its_lemmas() => Source.HasMarkedErrors("""
        @[ext] structure Pt where (x y : Nat)
        example (a b : Pt) (h : a.x = b.x) (k : a.y = b.y) : a = b := Pt.ext h k
        example (a b : Pt) : a = b ↔ a.x = b.x ∧ a.y = b.y := Pt.ext_iff
        example (a b : Pt) (h : a.x = b.x) (k : a.y = b.y) : a = b := by apply_ext_theorem <;> assumption
        @[ext] structure Sized (α : Type u) where (n : Nat) (items : Fin n → α) (positive : 0 < n)
        example (a b : Sized Nat) (h : a.n = b.n) (k : HEq a.items b.items) : a = b := Sized.ext h k
        """);

    [Fact]
    public void Small_tactics_do_as_in_Lean() => Source.HasMarkedErrors("""
        example (a b : Nat) (h : a = b) : b = a := by symm_saturate; assumption
        example : ∀ a b : Nat, a = b → b = a := by rintro (a b : Nat) (h : a = b); exact h.symm
        example (a b : Nat) : a ≤ a + b + 1 := by
          calc a ≤ a + b := by omega
          omega
        example (x : Fin 4) : x.val < 4 := by decide +revert
        example (a b : Nat) (h : [a] = [b]) : a = b := by injections
        example (a b : Nat) (h : b = a ∧ a = b) : a + 1 = b + 1 := by simp only [h]
        example (a : Nat) : (a, 3).1 + (2, 3).2 = a + 3 := by omega
        """);

    [Fact]
    public void Simp_computes_with_every_kind_of_literal() => Source.HasMarkedErrors("""
        example : (3 : UInt8) + 4 = 7 := by simp
        example : (3 : Fin 5) + 4 = 2 := by simp
        example : (3#8) + 4#8 = 7#8 := by simp
        example : "ab" ++ "c" = "abc" := by simp
        example : "ab".toList = ['a', 'b'] := by simp only [String.reduceToList]
        example : 'a'.isAlpha = true := by simp
        example : 'a'.toNat = 97 := by simp
        example : 5 &&& 3 = 1 ∧ 1 <<< 3 = 8 := by simp
        example : (7 : Int) / 2 = 3 ∧ (-7 : Int) % 2 = 1 ∧ ((3 : Nat) : Int) = 3 := by simp
        example (x : Nat) : x + 2 + 3 = x + 5 := by simp
        example (x : Nat) : x + 5 - 2 = x + 3 := by simp
        example (x : Nat) (h : 2 + x = 5) : x = 3 := by simp at h; omega
        example : List.replicate 3 0 = [0,0,0] := by simp
        """);

    [Fact]
    public void Simp_takes_a_later_arm_once_the_earlier_ones_are_ruled_out() => Source.HasMarkedErrors("""
        inductive E | num (n : Nat) | plus (a b : E)
        def E.value : E → Nat | num n => n | plus a b => a.value + b.value
        def E.trim : E → E | plus (num 0) e => e.trim | plus a b => plus a.trim b.trim | e => e
        example (e : E) : e.trim.value = e.value := by induction e using E.trim.induct <;> simp_all [E.trim, E.value]
        example (a b : E) : (E.plus a b).trim = .plus a.trim b.trim := by simp [E.trim] -- error: tactic-failed
        example (s : String) (h : s ≠ "-") : (match s with | "-" => 1 | _ => 2) = 2 := by simp [h]
        """);

    [Fact]
    public void Matches_on_indexed_families_are_split() => Source.HasMarkedErrors("""
        inductive Vec (α : Type) : Nat → Type | nil : Vec α 0 | cons : α → Vec α n → Vec α (n + 1)
        def Vec.map (f : α → β) : Vec α n → Vec β n | .nil => .nil | .cons a v => .cons (f a) (v.map f)
        def Vec.zip : Vec α n → Vec β n → Vec (α × β) n | .nil, .nil => .nil | .cons a v, .cons b w => .cons (a, b) (v.zip w)
        def Vec.isNil : Vec α n → Bool | .nil => true | .cons .. => false
        example (v : Vec α n) : v.isNil = (n == 0) := by unfold Vec.isNil; split <;> rfl
        example (v : Vec α n) (w : Vec β n) : (v.zip w).map Prod.fst = v := by fun_induction Vec.zip <;> simp [Vec.map, *]
        """);

    [Fact]
    public void Rewriting_by_an_overlapping_arm_leaves_its_conditions() => Source.HasMarkedErrors("""
        def both : List Nat → List Nat → Nat | [], _ => 0 | _, [] => 1 | _ :: xs, _ :: ys => both xs ys
        example (xs : List Nat) (h : xs ≠ []) : both xs [] = 1 := by rw [both]; exact h
        example (xs : List Nat) : both xs [] = 1 := by rw [both] -- error: unsolved-goals
        """);

    [Fact]
    public void Guards_and_transparency_tell_folded_forms_apart() => Source.HasMarkedErrors("""
        def same (n : Nat) := n
        example (n : Nat) : same n = n := by with_reducible rfl -- error: tactic-failed
        example (n : Nat) (h : n > 0) : same n = n := by guard_hyp h : n > 0; guard_target = (same n = n); guard_target =~ (n = n); rfl
        example (n : Nat) : same n = n := by guard_target = (n = n) -- error: tactic-failed
        """);
}
