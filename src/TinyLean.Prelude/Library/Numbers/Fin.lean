import Lemmas.NatDivision

/-! The numbers below a bound, with arithmetic that wraps around. -/

/-- The natural numbers below `n`. One converts to `Nat` by itself. -/
structure Fin (n : Nat) where
  /-- The number. -/
  val : Nat
  /-- The proof that it is below the bound. -/
  isLt : val < n

/-- Says that a number is not zero, so that instance search can tell. -/
class NeZero (n : Nat) : Prop where
  /-- The number is not zero. -/
  out : n ≠ 0

instance {n : Nat} : NeZero (n + 1) := ⟨nofun⟩

namespace Fin

variable {n : Nat}

/-- Members of `Fin n` are equal if their numbers are. -/
protected theorem ext : ∀ {a b : Fin n}, a.val = b.val → a = b
  | ⟨_, _⟩, ⟨_, _⟩, rfl => rfl

/-- A bound that has a number below it is positive. -/
protected theorem pos (i : Fin n) : 0 < n := Nat.lt_of_le_of_lt (Nat.zero_le i.val) i.isLt

/-- `Fin 0` has no values, so one of them gives a value of any type. -/
def elim0.{u} {α : Sort u} (i : Fin 0) : α := absurd i.isLt (Nat.not_succ_le_zero i.val)

/-- The next number, under the next bound. -/
def succ (i : Fin n) : Fin (n + 1) := ⟨i.val + 1, Nat.succ_le_succ i.isLt⟩

/-- The same number, under the next bound. -/
def castSucc (i : Fin n) : Fin (n + 1) := ⟨i.val, Nat.le_succ_of_le i.isLt⟩

/-- The largest member of `Fin (n + 1)`. -/
def last (n : Nat) : Fin (n + 1) := ⟨n, Nat.lt_succ_self n⟩

/-- The remainder of `a` by the bound. -/
protected def ofNat (n : Nat) [NeZero n] (a : Nat) : Fin n := ⟨a % n, Nat.mod_lt a (Nat.pos_of_ne_zero NeZero.out)⟩

/-- The sum, modulo `n`. -/
protected def add (a b : Fin n) : Fin n := ⟨(a.val + b.val) % n, Nat.mod_lt _ a.pos⟩

/-- The difference, modulo `n`. -/
protected def sub (a b : Fin n) : Fin n := ⟨(n - b.val + a.val) % n, Nat.mod_lt _ a.pos⟩

/-- The product, modulo `n`. -/
protected def mul (a b : Fin n) : Fin n := ⟨a.val * b.val % n, Nat.mod_lt _ a.pos⟩

instance instOfNat [NeZero n] {i : Nat} : OfNat (Fin n) i := ⟨Fin.ofNat n i⟩
instance coeToNat : CoeOut (Fin n) Nat := ⟨fun i => i.val⟩
instance instInhabited [NeZero n] : Inhabited (Fin n) := ⟨0⟩
instance instAdd : Add (Fin n) := ⟨Fin.add⟩
instance instSub : Sub (Fin n) := ⟨Fin.sub⟩
instance instMul : Mul (Fin n) := ⟨Fin.mul⟩
instance instLE : LE (Fin n) := ⟨fun a b => a.val ≤ b.val⟩
instance instLT : LT (Fin n) := ⟨fun a b => a.val < b.val⟩
instance instDecidableEq : DecidableEq (Fin n) := fun a b => decidable_of_iff (a.val = b.val) ⟨Fin.ext, congrArg val⟩
instance decLe (a b : Fin n) : Decidable (a ≤ b) := Nat.decLe a.val b.val
instance decLt (a b : Fin n) : Decidable (a < b) := Nat.decLt a.val b.val

theorem ext_iff {a b : Fin n} : a = b ↔ a.val = b.val := ⟨congrArg val, Fin.ext⟩
theorem le_def {a b : Fin n} : a ≤ b ↔ a.val ≤ b.val := Iff.rfl
theorem lt_def {a b : Fin n} : a < b ↔ a.val < b.val := Iff.rfl
@[simp] theorem is_lt (a : Fin n) : a.val < n := a.isLt
@[simp] theorem val_succ (j : Fin n) : j.succ.val = j.val + 1 := rfl
@[simp] theorem val_last (n : Nat) : (last n).val = n := rfl
@[simp] theorem val_zero (n : Nat) [NeZero n] : (0 : Fin n).val = 0 := rfl

instance decidableForall (p : Fin n → Prop) [DecidablePred p] : Decidable (∀ i, p i) :=
  decidable_of_iff (∀ k, k < n → if h : k < n then p ⟨k, h⟩ else True)
    ⟨fun all i => (dif_pos i.isLt).mp (all i.val i.isLt), fun all k h => (dif_pos h).mpr (all ⟨k, h⟩)⟩

instance decidableExists (p : Fin n → Prop) [DecidablePred p] : Decidable (∃ i, p i) :=
  decidable_of_iff (∃ k, k < n ∧ if h : k < n then p ⟨k, h⟩ else True)
    ⟨fun ⟨k, h, found⟩ => ⟨⟨k, h⟩, (dif_pos h).mp found⟩, fun ⟨i, found⟩ => ⟨i.val, i.isLt, (dif_pos i.isLt).mpr found⟩⟩

end Fin
