import Logic.Classical
import Tactics.Tactics

/-! The steps of `grind`, which reasons with `∧` and `¬` and states every other connective by those. It gives every argument. -/

universe u v

namespace Grind

variable (p q : Prop)

theorem cases (positive : p → False) (negative : ¬p → False) : False := negative positive

theorem both (hp : p) (hq : q) : p ∧ q := ⟨hp, hq⟩
theorem first (h : p ∧ q) : p := h.1
theorem second (h : p ∧ q) : q := h.2
theorem first_fails (h : ¬p) : ¬(p ∧ q) := fun all => h all.1
theorem second_fails (h : ¬q) : ¬(p ∧ q) := fun all => h all.2
theorem not_first (h : ¬(p ∧ q)) (hq : q) : ¬p := fun hp => h ⟨hp, hq⟩
theorem not_second (h : ¬(p ∧ q)) (hp : p) : ¬q := fun hq => h ⟨hp, hq⟩

theorem deny (h : p) : ¬¬p := fun no => no h
theorem affirm (h : ¬¬p) : p := Classical.byContradiction h

theorem or_eq : (p ∨ q) = ¬(¬p ∧ ¬q) :=
  propext ⟨fun h no => h.elim no.1 no.2, fun h => affirm _ fun no => h ⟨fun hp => no (.inl hp), fun hq => no (.inr hq)⟩⟩

theorem implies_eq : (p → q) = ¬(p ∧ ¬q) :=
  propext ⟨fun h no => no.2 (h no.1), fun h hp => affirm q fun no => h ⟨hp, no⟩⟩

theorem iff_eq : (p ↔ q) = ((p → q) ∧ (q → p)) := propext ⟨fun h => ⟨h.mp, h.mpr⟩, fun h => ⟨h.1, h.2⟩⟩

theorem prop_eq : (p = q) = (p ↔ q) := propext ⟨fun h => h ▸ Iff.rfl, propext⟩

theorem bool_eq (a b : Bool) : (a = b) = (a = true ↔ b = true) :=
  propext ⟨fun h => h ▸ Iff.rfl, fun h => match a, b, h with
    | true, true, _ | false, false, _ => rfl
    | true, false, h => (h.mp rfl).symm
    | false, true, h => h.mpr rfl⟩

theorem function_eq (α : Sort u) (β : α → Sort v) (f g : (x : α) → β x) : (f = g) = ∀ x, f x = g x :=
  propext ⟨fun h _ => h ▸ rfl, funext⟩

theorem not_forall (α : Sort u) (r : α → Prop) (h : ¬∀ x, r x) : ∃ x, ¬r x :=
  affirm _ fun none => h fun x => affirm _ fun no => none ⟨x, no⟩

theorem not_exists (α : Sort u) (r : α → Prop) (h : ¬∃ x, r x) : ∀ x, ¬r x := fun x hx => h ⟨x, hx⟩

/-- Gives a proof the very statement that arithmetic is to read. -/
theorem stated (h : p) : p := h

end Grind
