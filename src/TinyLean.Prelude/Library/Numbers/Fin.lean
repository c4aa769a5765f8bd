import Lemmas.Nat.Division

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

/-- The number. -/
protected abbrev toNat (i : Fin n) : Nat := i.val

/-- The same number, under a bound that it is known to be below. -/
def castLT {m : Nat} (i : Fin m) (h : i.val < n) : Fin n := ⟨i.val, h⟩

/-- The same number, under a bound that is no smaller. -/
def castLE {m : Nat} (h : n ≤ m) (i : Fin n) : Fin m := ⟨i.val, Nat.lt_of_lt_of_le i.isLt h⟩

/-- The same number, under a bound that is equal. -/
protected def cast {m : Nat} (eq : n = m) (i : Fin n) : Fin m := ⟨i.val, eq ▸ i.isLt⟩

/-- The same number, under a bound that is larger by `m`. -/
def castAdd (m : Nat) (i : Fin n) : Fin (n + m) := castLE (Nat.le_add_right n m) i

/-- Adds `m` to the number and to its bound. -/
def addNat (i : Fin n) (m : Nat) : Fin (n + m) := ⟨i.val + m, Nat.add_lt_add_right i.isLt m⟩

/-- Adds the number and its bound to `m`. -/
def natAdd (m : Nat) (i : Fin n) : Fin (m + n) := ⟨m + i.val, Nat.add_lt_add_left i.isLt m⟩

/-- Takes `m` from the number and from its bound. -/
def subNat (m : Nat) (i : Fin (n + m)) (h : m ≤ i.val) : Fin n :=
  ⟨i.val - m, Nat.lt_of_add_lt_add_right (n := m) ((Nat.sub_add_cancel h).symm ▸ i.isLt)⟩

/-- The number that is as far from the last as this one is from zero. -/
def rev (i : Fin n) : Fin n := ⟨n - (i.val + 1), Nat.sub_lt i.pos (Nat.zero_lt_succ _)⟩

/-- The remainder of `a` by the bound. -/
protected def ofNat (n : Nat) [NeZero n] (a : Nat) : Fin n := ⟨a % n, Nat.mod_lt a (Nat.pos_of_ne_zero NeZero.out)⟩

/-- The sum, modulo `n`. -/
protected def add (a b : Fin n) : Fin n := ⟨(a.val + b.val) % n, Nat.mod_lt _ a.pos⟩

/-- The difference, modulo `n`. -/
protected def sub (a b : Fin n) : Fin n := ⟨(n - b.val + a.val) % n, Nat.mod_lt _ a.pos⟩

/-- The product, modulo `n`. -/
protected def mul (a b : Fin n) : Fin n := ⟨a.val * b.val % n, Nat.mod_lt _ a.pos⟩

/-- Division that rounds down. -/
protected def div (a b : Fin n) : Fin n := ⟨a.val / b.val, Nat.lt_of_le_of_lt (Nat.div_le_self _ _) a.isLt⟩

/-- The remainder of a division by a natural number. -/
def modn (a : Fin n) (m : Nat) : Fin n := ⟨a.val % m, Nat.lt_of_le_of_lt (Nat.mod_le _ _) a.isLt⟩

/-- The remainder of a division. -/
protected def mod (a b : Fin n) : Fin n := a.modn b.val

instance instOfNat [NeZero n] {i : Nat} : OfNat (Fin n) i := ⟨Fin.ofNat n i⟩
instance coeToNat : CoeOut (Fin n) Nat := ⟨fun i => i.val⟩
instance instInhabited [NeZero n] : Inhabited (Fin n) := ⟨0⟩
instance instAdd : Add (Fin n) := ⟨Fin.add⟩
instance instSub : Sub (Fin n) := ⟨Fin.sub⟩
instance instMul : Mul (Fin n) := ⟨Fin.mul⟩
instance instDiv : Div (Fin n) := ⟨Fin.div⟩
instance instMod : Mod (Fin n) := ⟨Fin.mod⟩
instance instNeg : Neg (Fin n) := ⟨fun a => ⟨(n - a.val) % n, Nat.mod_lt _ a.pos⟩⟩
instance instLE : LE (Fin n) := ⟨fun a b => a.val ≤ b.val⟩
instance instLT : LT (Fin n) := ⟨fun a b => a.val < b.val⟩
instance instDecidableEq : DecidableEq (Fin n) := fun a b => decidable_of_iff (a.val = b.val) ⟨Fin.ext, congrArg val⟩
instance decLe (a b : Fin n) : Decidable (a ≤ b) := Nat.decLe a.val b.val
instance decLt (a b : Fin n) : Decidable (a < b) := Nat.decLt a.val b.val

instance instMin : Min (Fin n) := minOfLe
instance instMax : Max (Fin n) := maxOfLe

/-- The number before one that is not zero. -/
def pred (i : Fin (n + 1)) (h : i ≠ 0) : Fin n :=
  subNat 1 i (Nat.pos_of_ne_zero fun zero => h (Fin.ext (zero.trans (Nat.zero_mod _).symm)))

/-- Recursion from zero up. -/
@[elab_as_elim] def induction.{u} {motive : Fin (n + 1) → Sort u} (zero : motive 0)
    (succ : ∀ i : Fin n, motive i.castSucc → motive i.succ) (i : Fin (n + 1)) : motive i :=
  Nat.rec (motive := fun k => (h : k < n + 1) → motive ⟨k, h⟩) (fun _ => zero)
    (fun k before h => succ ⟨k, Nat.lt_of_succ_lt_succ h⟩ (before (Nat.lt_of_succ_lt h))) i.val i.isLt

/-- A member is zero or a successor. -/
@[elab_as_elim] def cases.{u} {motive : Fin (n + 1) → Sort u} (zero : motive 0) (succ : ∀ i : Fin n, motive i.succ) :
    ∀ i, motive i :=
  Fin.induction zero fun i _ => succ i

/-- A member is the last, or one of those before it. -/
@[elab_as_elim] def lastCases.{u} {motive : Fin (n + 1) → Sort u} (last : motive (Fin.last n))
    (cast : ∀ i : Fin n, motive i.castSucc) (i : Fin (n + 1)) : motive i :=
  if h : i.val < n then cast ⟨i.val, h⟩
  else (Fin.ext (Nat.le_antisymm (Nat.le_of_not_lt h) (Nat.le_of_lt_succ i.isLt)) : Fin.last n = i).transport
    (motive := motive) last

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
