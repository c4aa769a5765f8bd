import Lemmas.Logic.Conditionals
import Logic.Algebra

/-! The rest of the algebra of Booleans, and of `==`. Truth tables prove most of it. -/

universe u

namespace Bool

@[simp] theorem default_bool : (default : Bool) = false := rfl

@[simp] theorem forall_bool {p : Bool → Prop} : (∀ b, p b) ↔ p false ∧ p true :=
  ⟨fun h => ⟨h _, h _⟩, fun h => fun | false => h.1 | true => h.2⟩

@[simp] theorem exists_bool {p : Bool → Prop} : (∃ b, p b) ↔ p false ∨ p true :=
  ⟨fun | ⟨false, h⟩ => .inl h | ⟨true, h⟩ => .inr h, (·.elim (⟨_, ·⟩) (⟨_, ·⟩))⟩

/-! ## Equality and negation -/

theorem dichotomy : ∀ b : Bool, b = false ∨ b = true := by decide
theorem ne_false_iff : ∀ {b : Bool}, b ≠ false ↔ b = true := by decide
theorem ne_false_of_eq_true : ∀ {b : Bool}, b = true → b ≠ false := by decide
theorem ne_true_of_eq_false : ∀ {b : Bool}, b = false → b ≠ true := by decide
theorem of_not_eq_true : ∀ {b : Bool}, ¬b = true → b = false := by decide
theorem of_not_eq_false : ∀ {b : Bool}, ¬b = false → b = true := by decide
theorem not_eq_true' : ∀ b : Bool, ((!b) = true) = (b = false) := by decide
theorem not_eq_false' : ∀ b : Bool, ((!b) = false) = (b = true) := by decide
theorem eq_not : ∀ {a b : Bool}, a = (!b) ↔ a ≠ b := by decide
theorem not_eq : ∀ {a b : Bool}, (!a) = b ↔ a ≠ b := by decide
theorem not_inj : ∀ {x y : Bool}, (!x) = (!y) → x = y := by decide
theorem not_inj_iff : ∀ {x y : Bool}, (!x) = (!y) ↔ x = y := by decide
theorem not_ne_self : ∀ b : Bool, (!b) ≠ b := by decide
theorem self_ne_not : ∀ b : Bool, b ≠ (!b) := by decide
theorem not_eq_self : ∀ b : Bool, (!b) = b ↔ False := by decide
@[simp] theorem eq_not_self : ∀ b : Bool, b = (!b) ↔ False := by decide
@[simp] theorem not_eq_not : ∀ {a b : Bool}, ¬a = (!b) ↔ a = b := by decide
@[simp] theorem coe_iff_coe : ∀ {a b : Bool}, (a = true ↔ b = true) ↔ a = b := by decide
@[simp] theorem coe_true_iff_false : ∀ {a b : Bool}, (a = true ↔ b = false) ↔ a = !b := by decide
@[simp] theorem coe_false_iff_true : ∀ {a b : Bool}, (a = false ↔ b = true) ↔ (!a) = b := by decide
@[simp] theorem coe_false_iff_false : ∀ {a b : Bool}, (a = false ↔ b = false) ↔ (!a) = !b := by decide
@[simp] theorem eq_true_and_eq_false_self : ∀ b : Bool, b = true ∧ b = false ↔ False := by decide
@[simp] theorem eq_false_and_eq_true_self : ∀ b : Bool, b = false ∧ b = true ↔ False := by decide
@[simp] theorem eq_true_or_eq_false_self : ∀ b : Bool, b = true ∨ b = false ↔ True := by decide
@[simp] theorem eq_false_or_eq_true_self : ∀ b : Bool, b = false ∨ b = true ↔ True := by decide
@[simp] theorem eq_false_imp_eq_true : ∀ {b : Bool}, (b = false → b = true) ↔ b = true := by decide
@[simp] theorem eq_true_imp_eq_false : ∀ {b : Bool}, (b = true → b = false) ↔ b = false := by decide

/-! ## `&&` and `||` -/

theorem and_eq_true_iff : ∀ {x y : Bool}, (x && y) = true ↔ x = true ∧ y = true := by decide
theorem and_eq_false_iff : ∀ {x y : Bool}, (x && y) = false ↔ x = false ∨ y = false := by decide
theorem or_eq_true_iff : ∀ {x y : Bool}, (x || y) = true ↔ x = true ∨ y = true := by decide
theorem and_right_comm : ∀ x y z : Bool, (x && y && z) = (x && z && y) := by decide
theorem or_right_comm : ∀ x y z : Bool, (x || y || z) = (x || z || y) := by decide
theorem and_or_distrib_right : ∀ x y z : Bool, ((x || y) && z) = (x && z || y && z) := by decide
theorem or_and_distrib_right : ∀ x y z : Bool, (x && y || z) = ((x || z) && (y || z)) := by decide
@[simp] theorem and_self_left : ∀ a b : Bool, (a && (a && b)) = (a && b) := by decide
@[simp] theorem and_self_right : ∀ a b : Bool, (a && b && b) = (a && b) := by decide
@[simp] theorem or_self_left : ∀ a b : Bool, (a || (a || b)) = (a || b) := by decide
@[simp] theorem or_self_right : ∀ a b : Bool, (a || b || b) = (a || b) := by decide
@[simp] theorem and_eq_left_iff_imp : ∀ {a b : Bool}, (a && b) = a ↔ (a = true → b = true) := by decide
@[simp] theorem and_eq_right_iff_imp : ∀ {a b : Bool}, (a && b) = b ↔ (b = true → a = true) := by decide
@[simp] theorem eq_self_and : ∀ {a b : Bool}, a = (a && b) ↔ (a = true → b = true) := by decide
@[simp] theorem eq_and_self : ∀ {a b : Bool}, b = (a && b) ↔ (b = true → a = true) := by decide
@[simp] theorem or_eq_left_iff_imp : ∀ {a b : Bool}, (a || b) = a ↔ (b = true → a = true) := by decide
@[simp] theorem or_eq_right_iff_imp : ∀ {a b : Bool}, (a || b) = b ↔ (a = true → b = true) := by decide
@[simp] theorem eq_self_or : ∀ {a b : Bool}, a = (a || b) ↔ (b = true → a = true) := by decide
@[simp] theorem eq_or_self : ∀ {a b : Bool}, b = (a || b) ↔ (a = true → b = true) := by decide

/-! ## `==`, `!=` and `^^` on Booleans -/

@[simp] theorem beq_true : ∀ b : Bool, (b == true) = b := by decide
@[simp] theorem beq_false : ∀ b : Bool, (b == false) = !b := by decide
@[simp] theorem true_beq : ∀ b : Bool, (true == b) = b := by decide
@[simp] theorem false_beq : ∀ b : Bool, (false == b) = !b := by decide
@[simp] theorem bne_true : ∀ b : Bool, (b != true) = !b := by decide
@[simp] theorem bne_false : ∀ b : Bool, (b != false) = b := by decide
@[simp] theorem true_bne : ∀ b : Bool, (true != b) = !b := by decide
@[simp] theorem false_bne : ∀ b : Bool, (false != b) = b := by decide
@[simp] theorem not_beq_self : ∀ x : Bool, ((!x) == x) = false := by decide
@[simp] theorem beq_not_self : ∀ x : Bool, (x == !x) = false := by decide
@[simp] theorem not_bne : ∀ a b : Bool, ((!a) != b) = !(a != b) := by decide
@[simp] theorem bne_not : ∀ a b : Bool, (a != !b) = !(a != b) := by decide
@[simp] theorem bne_assoc : ∀ x y z : Bool, ((x != y) != z) = (x != (y != z)) := by decide
@[simp] theorem bne_self_left : ∀ a b : Bool, (a != (a != b)) = b := by decide
@[simp] theorem not_xor : ∀ x y : Bool, ((!x) ^^ y) = !(x ^^ y) := by decide
@[simp] theorem xor_not : ∀ x y : Bool, (x ^^ !y) = !(x ^^ y) := by decide
theorem not_xor_self : ∀ x : Bool, ((!x) ^^ x) = true := by decide
theorem xor_not_self : ∀ x : Bool, (x ^^ !x) = true := by decide
theorem not_xor_not : ∀ x y : Bool, ((!x) ^^ !y) = (x ^^ y) := by decide
@[simp] theorem xor_assoc : ∀ x y z : Bool, (x ^^ y ^^ z) = (x ^^ (y ^^ z)) := by decide
theorem xor_left_comm : ∀ x y z : Bool, (x ^^ (y ^^ z)) = (y ^^ (x ^^ z)) := by decide
theorem xor_right_comm : ∀ x y z : Bool, (x ^^ y ^^ z) = (x ^^ z ^^ y) := by decide
@[simp] theorem xor_right_inj : ∀ {x y z : Bool}, (x ^^ y) = (x ^^ z) ↔ y = z := by decide
@[simp] theorem xor_left_inj : ∀ {x y z : Bool}, (x ^^ z) = (y ^^ z) ↔ x = y := by decide
theorem and_xor_distrib_left : ∀ x y z : Bool, (x && (y ^^ z)) = (x && y ^^ x && z) := by decide
theorem and_xor_distrib_right : ∀ x y z : Bool, ((x ^^ y) && z) = (x && z ^^ y && z) := by decide

/-! ## `toNat` -/

@[simp] theorem toNat_false : false.toNat = 0 := rfl
@[simp] theorem toNat_true : true.toNat = 1 := rfl
theorem toNat_le : ∀ c : Bool, c.toNat ≤ 1 := by decide
theorem toNat_lt : ∀ b : Bool, b.toNat < 2 := by decide
@[simp] theorem toNat_eq_zero : ∀ {b : Bool}, b.toNat = 0 ↔ b = false := by decide
@[simp] theorem toNat_eq_one : ∀ {b : Bool}, b.toNat = 1 ↔ b = true := by decide

instance : Std.Associative (· && ·) := ⟨and_assoc⟩
instance : Std.Commutative (· && ·) := ⟨and_comm⟩
instance : Std.IdempotentOp (· && ·) := ⟨and_self⟩
instance : Std.LawfulIdentity (· && ·) true := { left_id := true_and, right_id := and_true }
instance : Std.Associative (· || ·) := ⟨or_assoc⟩
instance : Std.Commutative (· || ·) := ⟨or_comm⟩
instance : Std.IdempotentOp (· || ·) := ⟨or_self⟩
instance : Std.LawfulIdentity (· || ·) false := { left_id := false_or, right_id := or_false }

@[simp] theorem beq_self_left : ∀ a b : Bool, (a == (a == b)) = b := by decide
@[simp] theorem beq_self_right : ∀ a b : Bool, ((a == b) == b) = a := by decide
@[simp] theorem bne_self_right : ∀ a b : Bool, ((a != b) != b) = a := by decide
theorem bne_not_self : ∀ x : Bool, (x != !x) = true := by decide
theorem not_bne_self : ∀ x : Bool, ((!x) != x) = true := by decide
theorem not_bne_not : ∀ x y : Bool, ((!x) != !y) = (x != y) := by decide
theorem beq_to_eq : ∀ a b : Bool, ((a == b) = true) = (a = b) := by decide
theorem eq_not_of_ne : ∀ {x y : Bool}, x ≠ y → x = !y := by decide
theorem and_eq_decide : ∀ x y : Bool, (x && y) = Decidable.decide (x = true ∧ y = true) := by decide
theorem or_eq_decide : ∀ x y : Bool, (x || y) = Decidable.decide (x = true ∨ y = true) := by decide

end Bool

export Bool (eq_false_of_ne_true eq_true_of_ne_false ne_false_of_eq_true ne_true_of_eq_false)

instance : Std.Associative And := ⟨fun _ _ _ => propext and_assoc⟩
instance : Std.Commutative And := ⟨fun _ _ => propext and_comm⟩
instance : Std.IdempotentOp And := ⟨and_self⟩
instance : Std.LawfulIdentity And True := { left_id := true_and, right_id := and_true }
instance : Std.Associative Or := ⟨fun _ _ _ => propext or_assoc⟩
instance : Std.Commutative Or := ⟨fun _ _ => propext or_comm⟩
instance : Std.IdempotentOp Or := ⟨or_self⟩
instance : Std.LawfulIdentity Or False := { left_id := false_or, right_id := or_false }

/-! ## A lawful `==` on any type -/

variable {α : Type u} [BEq α] [LawfulBEq α] {a b c : α}

theorem beq_of_eq : a = b → (a == b) = true := beq_iff_eq.mpr
theorem ne_of_beq_false : (a == b) = false → a ≠ b := beq_eq_false_iff_ne.mp
theorem beq_false_of_ne : a ≠ b → (a == b) = false := beq_eq_false_iff_ne.mpr
theorem not_eq_of_beq_eq_false : (a == b) = false → ¬a = b := ne_of_beq_false
@[simp] theorem bne_eq_false_iff_eq : (a != b) = false ↔ a = b := Bool.not_eq_eq_eq_not.trans beq_iff_eq
theorem BEq.refl (a : α) : (a == a) = true := LawfulBEq.rfl
theorem BEq.rfl : (a == a) = true := LawfulBEq.rfl
theorem BEq.symm (h : (a == b) = true) : (b == a) = true := beq_of_eq (eq_of_beq h).symm

theorem BEq.trans (h₁ : (a == b) = true) (h₂ : (b == c) = true) : (a == c) = true :=
  beq_of_eq ((eq_of_beq h₁).trans (eq_of_beq h₂))

theorem BEq.comm : (a == b) = (b == a) := Bool.eq_iff_iff.mpr ⟨BEq.symm, BEq.symm⟩
theorem Bool.beq_comm : (a == b) = (b == a) := BEq.comm
theorem bne_comm : (a != b) = (b != a) := congrArg not BEq.comm
