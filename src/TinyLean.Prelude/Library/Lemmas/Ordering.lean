import Lemmas.Nat.Linear
import Data.Ord

/-! Lemmas on three-way comparison. -/

namespace Ordering

variable {o other : Ordering}

@[simp] theorem swap_lt : lt.swap = gt := rfl
@[simp] theorem swap_eq : eq.swap = eq := rfl
@[simp] theorem swap_gt : gt.swap = lt := rfl
@[simp] theorem lt_then : lt.then o = lt := rfl
@[simp] theorem eq_then : eq.then o = o := rfl
@[simp] theorem gt_then : gt.then o = gt := rfl
@[simp] theorem swap_swap : o.swap.swap = o := by cases o <;> decide
@[simp] theorem then_eq : o.then eq = o := by cases o <;> decide
@[simp] theorem swap_eq_lt : o.swap = lt ↔ o = gt := by cases o <;> decide
@[simp] theorem swap_eq_gt : o.swap = gt ↔ o = lt := by cases o <;> decide
@[simp] theorem swap_eq_eq : o.swap = eq ↔ o = eq := by cases o <;> decide
@[simp] theorem isLT_iff_eq_lt : o.isLT = true ↔ o = lt := by cases o <;> decide
@[simp] theorem isGT_iff_eq_gt : o.isGT = true ↔ o = gt := by cases o <;> decide
@[simp] theorem isEq_iff_eq_eq : o.isEq = true ↔ o = eq := by cases o <;> decide
theorem isLE_iff_ne_gt : o.isLE = true ↔ o ≠ gt := by cases o <;> decide
theorem isGE_iff_ne_lt : o.isGE = true ↔ o ≠ lt := by cases o <;> decide
@[simp] theorem then_eq_eq : o.then other = eq ↔ o = eq ∧ other = eq := by cases o <;> cases other <;> decide
theorem then_eq_lt : o.then other = lt ↔ o = lt ∨ o = eq ∧ other = lt := by cases o <;> cases other <;> decide
theorem then_eq_gt : o.then other = gt ↔ o = gt ∨ o = eq ∧ other = gt := by cases o <;> cases other <;> decide
theorem swap_then : (o.then other).swap = o.swap.then other.swap := by cases o <;> cases other <;> decide

end Ordering

namespace Nat

variable {a b : Nat}

theorem compare_eq_ite_lt (a b : Nat) : compare a b = if a < b then .lt else if b < a then .gt else .eq := by
  show (if a < b then Ordering.lt else if a = b then .eq else .gt) = _
  repeat' split
  all_goals first | rfl | omega

private theorem compare_cases (a b : Nat) : a < b ∧ compare a b = .lt ∨ b < a ∧ compare a b = .gt ∨ a = b ∧ compare a b = .eq :=
  by
  rw [compare_eq_ite_lt]; split
  · exact .inl ⟨‹_›, rfl⟩
  · split; exact .inr (.inl ⟨‹_›, rfl⟩); exact .inr (.inr ⟨by omega, rfl⟩)

theorem compare_eq_lt : compare a b = .lt ↔ a < b := by
  rcases compare_cases a b with ⟨_, h⟩ | ⟨_, h⟩ | ⟨_, h⟩ <;> rw [h] <;> simp <;> omega
theorem compare_eq_gt : compare a b = .gt ↔ b < a := by
  rcases compare_cases a b with ⟨_, h⟩ | ⟨_, h⟩ | ⟨_, h⟩ <;> rw [h] <;> simp <;> omega
@[simp] theorem compare_eq_eq : compare a b = .eq ↔ a = b := by
  rcases compare_cases a b with ⟨_, h⟩ | ⟨_, h⟩ | ⟨_, h⟩ <;> rw [h] <;> simp <;> omega
theorem compare_ne_gt : compare a b ≠ .gt ↔ a ≤ b := (not_congr compare_eq_gt).trans Nat.not_lt
theorem compare_ne_lt : compare a b ≠ .lt ↔ b ≤ a := (not_congr compare_eq_lt).trans Nat.not_lt
theorem isLE_compare : (compare a b).isLE = true ↔ a ≤ b := Ordering.isLE_iff_ne_gt.trans compare_ne_gt

end Nat

namespace Bool

@[simp] protected theorem le_refl : ∀ x : Bool, x ≤ x := by decide
@[simp] theorem le_true : ∀ x : Bool, x ≤ true := by decide
@[simp] theorem false_le : ∀ x : Bool, false ≤ x := by decide
@[simp] protected theorem lt_irrefl : ∀ x : Bool, ¬x < x := by decide
theorem false_lt_true : false < true := by decide
protected theorem le_trans : ∀ {x y z : Bool}, x ≤ y → y ≤ z → x ≤ z := by decide
protected theorem le_antisymm : ∀ {x y : Bool}, x ≤ y → y ≤ x → x = y := by decide
protected theorem le_total : ∀ x y : Bool, x ≤ y ∨ y ≤ x := by decide

end Bool
