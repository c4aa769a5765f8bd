import Lemmas.Logic.Quantifiers

/-! Lemmas about `if`, `bif` and `decide`. -/

universe u v
variable {α : Sort u} {β : Sort v} {p q r : Prop}

section
variable [Decidable p] {x y z : α}

@[simp] theorem dite_true {_ : Decidable True} {t : True → α} {e : ¬True → α} : dite True t e = t True.intro := dif_pos _
@[simp] theorem dite_false {_ : Decidable False} {t : False → α} {e : ¬False → α} : dite False t e = e not_false := dif_neg _
theorem ite_cond_eq_true (a b : α) (h : p = True) : (if p then a else b) = a := if_pos (of_eq_true h)
theorem ite_cond_eq_false (a b : α) (h : p = False) : (if p then a else b) = b := if_neg (of_eq_false h)
theorem dif_eq_if (c : Prop) {_ : Decidable c} (t e : α) : (if _h : c then t else e) = if c then t else e := dite_eq_ite
theorem ite_id (t : α) : (if p then t else t) = t := ite_self t

theorem apply_dite (f : α → β) (P : Prop) [Decidable P] (x : P → α) (y : ¬P → α) :
    f (dite P x y) = if h : P then f (x h) else f (y h) := by
  by_cases h : P <;> simp [h]

@[simp] theorem dite_not {x : ¬p → α} {y : ¬¬p → α} : dite (¬p) x y = dite p (fun h => y (not_not_intro h)) x := by
  by_cases h : p <;> simp [h]

@[simp] theorem ite_eq_left_iff : (if p then x else y) = x ↔ (¬p → y = x) := by by_cases h : p <;> simp [h]
@[simp] theorem ite_eq_right_iff : (if p then x else y) = y ↔ (p → x = y) := by by_cases h : p <;> simp [h]
@[simp] theorem left_eq_ite_iff : x = (if p then x else y) ↔ (¬p → x = y) := by by_cases h : p <;> simp [h]
@[simp] theorem right_eq_ite_iff : y = (if p then x else y) ↔ (p → y = x) := by by_cases h : p <;> simp [h]
@[simp] theorem dite_eq_left_iff {y : ¬p → α} : (if h : p then x else y h) = x ↔ ∀ h, y h = x := by by_cases h : p <;> simp [h]
@[simp] theorem dite_eq_right_iff {x : p → α} : (if h : p then x h else y) = y ↔ ∀ h, x h = y := by by_cases h : p <;> simp [h]
@[simp] theorem ite_iff_left_iff : ((if p then q else r) ↔ q) ↔ (¬p → (r ↔ q)) := by by_cases h : p <;> simp [h]
@[simp] theorem ite_iff_right_iff : ((if p then q else r) ↔ r) ↔ (p → (q ↔ r)) := by by_cases h : p <;> simp [h]
@[simp] theorem if_false_left : (if p then False else q) ↔ ¬p ∧ q := by by_cases h : p <;> simp [h]
@[simp] theorem if_false_right : (if p then q else False) ↔ p ∧ q := by by_cases h : p <;> simp [h]
@[simp] theorem if_true_left : (if p then True else q) ↔ (¬p → q) := by by_cases h : p <;> simp [h]
@[simp] theorem if_true_right : (if p then q else True) ↔ (p → q) := by by_cases h : p <;> simp [h]
@[simp] theorem ite_then_self : (if p then p else q) ↔ (¬p → q) := by by_cases h : p <;> simp [h]
@[simp] theorem ite_else_self : (if p then q else p) ↔ p ∧ q := by by_cases h : p <;> simp [h]

@[simp] theorem dite_else_false {t : p → Prop} : (if h : p then t h else False) ↔ ∃ h, t h := by
  by_cases h : p
  · rw [dif_pos h, exists_prop_of_true h]
  · rw [dif_neg h, iff_false_intro (exists_prop_of_false h)]

@[simp] theorem dite_else_true {t : p → Prop} : (if h : p then t h else True) ↔ ∀ h, t h := by by_cases h : p <;> simp [h]

theorem ite_congr {u v : α} [Decidable q] (h₁ : p = q) (h₂ : q → x = u) (h₃ : ¬q → y = v) : ite p x y = ite q u v := by
  by_cases h : q
  · rw [if_pos h, if_pos (h₁.mpr h), h₂ h]
  · rw [if_neg h, if_neg (mt h₁.mp h), h₃ h]

end

/-! ## `decide` -/

@[simp] theorem decide_eq_decide {_ : Decidable p} {_ : Decidable q} : decide p = decide q ↔ (p ↔ q) := by
  rw [Bool.eq_iff_iff, decide_eq_true_eq, decide_eq_true_eq]

@[simp] theorem true_eq_decide_iff {_ : Decidable p} : true = decide p ↔ p := eq_comm.trans decide_eq_true_iff
@[simp] theorem false_eq_decide_iff {_ : Decidable p} : false = decide p ↔ ¬p := eq_comm.trans decide_eq_false_iff_not
theorem not_decide_eq_true [Decidable p] : ((!decide p) = true) = ¬p := by simp
theorem of_decide_eq_self_eq_true [DecidableEq α] (a : α) : decide (a = a) = true := decide_eq_true rfl

@[simp] theorem decide_implies (u v : Prop) [Decidable (u → v)] [Decidable u] [Decidable v] :
    decide (u → v) = (!decide u || decide v) := by
  by_cases h : u <;> simp [h]

namespace Bool

@[simp] theorem decide_and (p q : Prop) [Decidable (p ∧ q)] [Decidable p] [Decidable q] :
    decide (p ∧ q) = (decide p && decide q) := by
  by_cases h : p <;> simp [h]

@[simp] theorem decide_or (p q : Prop) [Decidable (p ∨ q)] [Decidable p] [Decidable q] :
    decide (p ∨ q) = (decide p || decide q) := by
  by_cases h : p <;> simp [h]

@[simp] theorem decide_iff_dist (p q : Prop) [Decidable (p ↔ q)] [Decidable p] [Decidable q] :
    decide (p ↔ q) = (decide p == decide q) := by
  by_cases h : p <;> by_cases k : q <;> simp [h, k]

@[simp] theorem decide_eq_false {b : Bool} {_ : Decidable (b = false)} : decide (b = false) = !b := by cases b <;> simp
theorem decide_coe (b : Bool) [Decidable (b = true)] : decide (b = true) = b := by cases b <;> simp

theorem beq_eq_decide_eq {α : Type u} [BEq α] [LawfulBEq α] [DecidableEq α] (a b : α) : (a == b) = decide (a = b) := by
  by_cases h : a = b <;> simp [h]

/-! ## Booleans in the branches -/

section
variable (p : Prop) [Decidable p]

@[simp] theorem if_true_left (f : Bool) : (if p then true else f) = (decide p || f) := by by_cases h : p <;> simp [h]
@[simp] theorem if_false_left (f : Bool) : (if p then false else f) = (!decide p && f) := by by_cases h : p <;> simp [h]
@[simp] theorem if_true_right (t : Bool) : (if p then t else true) = (!decide p || t) := by by_cases h : p <;> simp [h]
@[simp] theorem if_false_right (t : Bool) : (if p then t else false) = (decide p && t) := by by_cases h : p <;> simp [h]

@[simp] theorem ite_eq_true_distrib (t f : Bool) : ((if p then t else f) = true) = if p then t = true else f = true :=
  apply_ite (· = true) p t f

@[simp] theorem ite_eq_false_distrib (t f : Bool) : ((if p then t else f) = false) = if p then t = false else f = false :=
  apply_ite (· = false) p t f

end

/-! ## `bif` -/

theorem cond_eq_ite (b : Bool) (t e : α) : cond b t e = if b then t else e := by cases b <;> rfl
theorem cond_eq_if {b : Bool} {x y : α} : cond b x y = if b then x else y := cond_eq_ite b x y
@[simp] theorem cond_not (b : Bool) (t e : α) : cond (!b) t e = cond b e t := by cases b <;> rfl
@[simp] theorem cond_self (c : Bool) (t : α) : cond c t t = t := by cases c <;> rfl

@[simp] theorem cond_decide (p : Prop) [Decidable p] (t e : α) : cond (decide p) t e = if p then t else e := by
  by_cases h : p <;> simp [h]

theorem cond_pos {b : Bool} {a a' : α} (h : b = true) : cond b a a' = a := h ▸ rfl
theorem cond_neg {b : Bool} {a a' : α} (h : b = false) : cond b a a' = a' := h ▸ rfl
theorem apply_cond (f : α → β) {b : Bool} {a a' : α} : f (cond b a a') = cond b (f a) (f a') := by cases b <;> rfl
@[simp] theorem cond_true_left : ∀ c f : Bool, cond c true f = (c || f) := by decide
@[simp] theorem cond_false_left : ∀ c f : Bool, cond c false f = (!c && f) := by decide
@[simp] theorem cond_true_right : ∀ c t : Bool, cond c t true = (!c || t) := by decide
@[simp] theorem cond_false_right : ∀ c t : Bool, cond c t false = (c && t) := by decide
@[simp] theorem cond_eq_true_distrib : ∀ c t f : Bool, cond c t f = true ↔ if c = true then t = true else f = true := by decide

@[simp] theorem cond_eq_false_distrib : ∀ c t f : Bool, cond c t f = false ↔ if c = true then t = false else f = false := by
  decide

end Bool

export Bool (cond_eq_if cond_eq_ite)
