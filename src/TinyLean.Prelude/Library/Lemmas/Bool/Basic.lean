import Lemmas.Logic.Basic

/-! Lemmas about Booleans, `decide` and `==`. -/

universe u

/-- A property of every Boolean can be decided by trying both. -/
instance Bool.decidableForall {p : Bool → Prop} [DecidablePred p] : Decidable (∀ b, p b) :=
  decidable_of_iff (p false ∧ p true) ⟨fun h => fun | false => h.left | true => h.right, fun h => ⟨h false, h true⟩⟩

/-- Whether some Boolean has a property can be decided by trying both. -/
instance Bool.decidableExists {p : Bool → Prop} [DecidablePred p] : Decidable (∃ b, p b) :=
  decidable_of_iff (p false ∨ p true) ⟨fun h => h.elim (⟨false, ·⟩) (⟨true, ·⟩), fun | ⟨false, h⟩ => .inl h | ⟨true, h⟩ => .inr h⟩

namespace Bool

/-! ## Laws that are checked by their truth tables -/

@[simp] theorem or_false : ∀ b : Bool, (b || false) = b := by decide
@[simp] theorem or_true : ∀ b : Bool, (b || true) = true := by decide
@[simp] theorem false_or : ∀ b : Bool, (false || b) = b := by decide
@[simp] theorem true_or : ∀ b : Bool, (true || b) = true := by decide
@[simp] theorem or_self : ∀ b : Bool, (b || b) = b := by decide
@[simp] theorem and_false : ∀ b : Bool, (b && false) = false := by decide
@[simp] theorem and_true : ∀ b : Bool, (b && true) = b := by decide
@[simp] theorem false_and : ∀ b : Bool, (false && b) = false := by decide
@[simp] theorem true_and : ∀ b : Bool, (true && b) = b := by decide
@[simp] theorem and_self : ∀ b : Bool, (b && b) = b := by decide
@[simp] theorem not_not : ∀ b : Bool, (!(!b)) = b := by decide
@[simp] theorem not_true : (!true) = false := by decide
@[simp] theorem not_false : (!false) = true := by decide
@[simp] theorem and_not_self : ∀ x : Bool, (x && !x) = false := by decide
@[simp] theorem not_and_self : ∀ x : Bool, ((!x) && x) = false := by decide
@[simp] theorem or_not_self : ∀ x : Bool, (x || !x) = true := by decide
@[simp] theorem not_or_self : ∀ x : Bool, ((!x) || x) = true := by decide
@[simp] theorem not_and : ∀ x y : Bool, (!(x && y)) = ((!x) || !y) := by decide
@[simp] theorem not_or : ∀ x y : Bool, (!(x || y)) = ((!x) && !y) := by decide
@[simp] theorem xor_false : ∀ x : Bool, (x ^^ false) = x := by decide
@[simp] theorem false_xor : ∀ x : Bool, (false ^^ x) = x := by decide
@[simp] theorem xor_true : ∀ x : Bool, (x ^^ true) = !x := by decide
@[simp] theorem true_xor : ∀ x : Bool, (true ^^ x) = !x := by decide
@[simp] theorem xor_self : ∀ x : Bool, (x ^^ x) = false := by decide
@[simp] protected theorem decide_eq_true : ∀ b : Bool, decide (b = true) = b := by decide

theorem and_comm : ∀ x y : Bool, (x && y) = (y && x) := by decide
theorem or_comm : ∀ x y : Bool, (x || y) = (y || x) := by decide
theorem xor_comm : ∀ x y : Bool, (x ^^ y) = (y ^^ x) := by decide
theorem and_assoc : ∀ a b c : Bool, (a && b && c) = (a && (b && c)) := by decide
theorem or_assoc : ∀ a b c : Bool, (a || b || c) = (a || (b || c)) := by decide
theorem and_left_comm : ∀ x y z : Bool, (x && (y && z)) = (y && (x && z)) := by decide
theorem or_left_comm : ∀ x y z : Bool, (x || (y || z)) = (y || (x || z)) := by decide
theorem and_or_distrib_left : ∀ x y z : Bool, (x && (y || z)) = (x && y || x && z) := by decide
theorem or_and_distrib_left : ∀ x y z : Bool, (x || y && z) = ((x || y) && (x || z)) := by decide
theorem false_ne_true : false ≠ true := by decide
theorem eq_false_or_eq_true : ∀ b : Bool, b = true ∨ b = false := by decide
theorem eq_false_iff : ∀ {b : Bool}, b = false ↔ b ≠ true
  | false | true => by decide
theorem eq_iff_iff : ∀ {a b : Bool}, a = b ↔ (a = true ↔ b = true)
  | false, false | false, true | true, false | true, true => by decide

@[simp] theorem true_eq_false : (true = false) = False := eq_false nofun
@[simp] theorem false_eq_true : (false = true) = False := eq_false nofun
@[simp low] theorem true_eq : ∀ b : Bool, (true = b) = (b = true) := by decide
@[simp low] theorem false_eq : ∀ b : Bool, (false = b) = (b = false) := by decide
@[simp] theorem not_eq_true : ∀ b : Bool, (¬b = true) = (b = false) := by decide
@[simp] theorem not_eq_false : ∀ b : Bool, (¬b = false) = (b = true) := by decide
@[simp] theorem not_eq_eq_eq_not : ∀ {a b : Bool}, (!a) = b ↔ a = !b
  | false, false | false, true | true, false | true, true => by decide
@[simp] theorem and_eq_true : ∀ a b : Bool, ((a && b) = true) = (a = true ∧ b = true) := by decide
@[simp] theorem or_eq_true : ∀ a b : Bool, ((a || b) = true) = (a = true ∨ b = true) := by decide
@[simp] theorem and_eq_false_imp : ∀ {x y : Bool}, (x && y) = false ↔ (x = true → y = false)
  | false, false | false, true | true, false | true, true => by decide
@[simp] theorem or_eq_false_iff : ∀ {x y : Bool}, (x || y) = false ↔ x = false ∧ y = false
  | false, false | false, true | true, false | true, true => by decide

theorem eq_false_of_ne_true {b : Bool} (h : ¬b = true) : b = false := (not_eq_true b).mp h
theorem eq_true_of_ne_false {b : Bool} (h : ¬b = false) : b = true := (not_eq_false b).mp h

end Bool

@[simp] theorem cond_true {α : Sort u} (a b : α) : cond true a b = a := rfl
@[simp] theorem cond_false {α : Sort u} (a b : α) : cond false a b = b := rfl

/-! ## `decide` -/

@[simp] theorem decide_eq_true_eq {p : Prop} [Decidable p] : (decide p = true) = p := propext ⟨of_decide_eq_true, decide_eq_true⟩
@[simp] theorem decide_eq_false_iff_not {p : Prop} [Decidable p] : decide p = false ↔ ¬p := ⟨of_decide_eq_false, decide_eq_false⟩
@[simp] theorem decide_true (h : Decidable True) : @decide True h = true := decide_eq_true trivial
@[simp] theorem decide_false (h : Decidable False) : @decide False h = false := decide_eq_false id

theorem decide_eq_true_iff {p : Prop} [Decidable p] : decide p = true ↔ p := .of_eq decide_eq_true_eq

@[simp] theorem decide_not {p : Prop} [g : Decidable p] [h : Decidable (¬p)] : decide (¬p) = !decide p :=
  match g with
  | isTrue hp => decide_eq_false (not_not_intro hp)
  | isFalse hnp => decide_eq_true hnp

/-! ## `==` and `!=` -/

variable {α : Type u} [BEq α] [LawfulBEq α]

@[simp] theorem beq_self_eq_true (a : α) : (a == a) = true := LawfulBEq.rfl
@[simp] theorem beq_iff_eq {a b : α} : (a == b) = true ↔ a = b := ⟨eq_of_beq, fun | rfl => LawfulBEq.rfl⟩
@[simp] theorem beq_eq_false_iff_ne {a b : α} : (a == b) = false ↔ a ≠ b := Bool.eq_false_iff.trans (not_congr beq_iff_eq)
@[simp] theorem bne_iff_ne {a b : α} : (a != b) = true ↔ a ≠ b := Bool.not_eq_eq_eq_not.trans beq_eq_false_iff_ne
@[simp] theorem bne_self_eq_false (a : α) : (a != a) = false := congrArg not (beq_self_eq_true a)

instance Prod.instLawfulBEq.{v} {β : Type v} [BEq β] [LawfulBEq β] : LawfulBEq (α × β) where
  eq_of_beq h := ((Bool.and_eq_true ..).mp h).elim fun first second => Prod.ext (eq_of_beq first) (eq_of_beq second)
  rfl := (Bool.and_eq_true ..).mpr ⟨LawfulBEq.rfl, LawfulBEq.rfl⟩
