import Lemmas.Nat.Bits
import Numbers.BitVec

/-! Lemmas on bit vectors, by way of the numbers that they stand for. -/

namespace BitVec

variable {w : Nat} {x y : BitVec w}

theorem toNat_inj : x.toNat = y.toNat ↔ x = y := ⟨eq_of_toNat_eq, congrArg BitVec.toNat⟩
theorem toNat_eq : x = y ↔ x.toNat = y.toNat := toNat_inj.symm
theorem lt_def : x < y ↔ x.toNat < y.toNat := Iff.rfl
theorem le_def : x ≤ y ↔ x.toNat ≤ y.toNat := Iff.rfl
@[simp] theorem ofNat_eq_ofNat {i : Nat} : (OfNat.ofNat i : BitVec w) = .ofNat w i := rfl
@[simp] theorem toNat_ofNat (i w : Nat) : (BitVec.ofNat w i).toNat = i % 2 ^ w := rfl
@[simp] theorem toNat_mod_cancel (x : BitVec w) : x.toNat % 2 ^ w = x.toNat := Nat.mod_eq_of_lt x.isLt
@[simp] theorem toNat_add (x y : BitVec w) : (x + y).toNat = (x.toNat + y.toNat) % 2 ^ w := rfl
@[simp] theorem toNat_sub (x y : BitVec w) : (x - y).toNat = (2 ^ w - y.toNat + x.toNat) % 2 ^ w := rfl
@[simp] theorem toNat_mul (x y : BitVec w) : (x * y).toNat = x.toNat * y.toNat % 2 ^ w := rfl
@[simp] theorem toNat_neg (x : BitVec w) : (-x).toNat = (2 ^ w - x.toNat) % 2 ^ w := rfl
@[simp] theorem toNat_setWidth (v : Nat) (x : BitVec w) : (x.setWidth v).toNat = x.toNat % 2 ^ v := rfl
@[simp] theorem toNat_udiv : (x / y).toNat = x.toNat / y.toNat :=
  Nat.mod_eq_of_lt (Nat.lt_of_le_of_lt (Nat.div_le_self _ _) x.isLt)
@[simp] theorem toNat_umod : (x % y).toNat = x.toNat % y.toNat := Nat.mod_eq_of_lt (Nat.mod_lt_of_lt x.isLt)
@[simp] theorem toNat_and (x y : BitVec w) : (x &&& y).toNat = x.toNat &&& y.toNat :=
  Nat.mod_eq_of_lt (Nat.lt_of_le_of_lt Nat.and_le_left x.isLt)
@[simp] protected theorem add_zero (x : BitVec w) : x + .ofNat w 0 = x := eq_of_toNat_eq (by simp)
@[simp] protected theorem zero_add (x : BitVec w) : .ofNat w 0 + x = x := eq_of_toNat_eq (by simp)
@[simp] protected theorem mul_zero : x * .ofNat w 0 = .ofNat w 0 := eq_of_toNat_eq (by simp)
@[simp] protected theorem zero_mul : .ofNat w 0 * x = .ofNat w 0 := eq_of_toNat_eq (by simp)
@[simp] protected theorem mul_one (x : BitVec w) : x * .ofNat w 1 = x := eq_of_toNat_eq (by simp)
@[simp] protected theorem one_mul (x : BitVec w) : .ofNat w 1 * x = x := eq_of_toNat_eq (by simp)
@[simp] protected theorem sub_zero (x : BitVec w) : x - .ofNat w 0 = x := eq_of_toNat_eq (by simp)
@[simp] protected theorem and_self : x &&& x = x := eq_of_toNat_eq (by simp)
@[simp] protected theorem and_zero : x &&& .ofNat w 0 = .ofNat w 0 := eq_of_toNat_eq (by simp)
@[simp] protected theorem sub_self (x : BitVec w) : x - x = .ofNat w 0 :=
  eq_of_toNat_eq (by simp [Nat.sub_add_cancel (Nat.le_of_lt x.isLt)])
@[simp] protected theorem xor_self : x ^^^ x = .ofNat w 0 := congrArg (BitVec.ofNat w) (Nat.xor_self x.toNat)
protected theorem add_comm (x y : BitVec w) : x + y = y + x := congrArg (BitVec.ofNat w) (Nat.add_comm x.toNat y.toNat)
protected theorem mul_comm (x y : BitVec w) : x * y = y * x := congrArg (BitVec.ofNat w) (Nat.mul_comm x.toNat y.toNat)
protected theorem and_comm (x y : BitVec w) : x &&& y = y &&& x := congrArg (BitVec.ofNat w) (Nat.and_comm x.toNat y.toNat)
protected theorem or_comm (x y : BitVec w) : x ||| y = y ||| x := congrArg (BitVec.ofNat w) (Nat.or_comm x.toNat y.toNat)
protected theorem xor_comm (x y : BitVec w) : x ^^^ y = y ^^^ x := congrArg (BitVec.ofNat w) (Nat.xor_comm x.toNat y.toNat)
protected theorem add_assoc (x y z : BitVec w) : x + y + z = x + (y + z) := eq_of_toNat_eq (by simp [Nat.add_assoc])
protected theorem mul_assoc (x y z : BitVec w) : x * y * z = x * (y * z) :=
  eq_of_toNat_eq (by simp [Nat.mod_mul_mod, Nat.mul_assoc])

instance decidableForall (p : BitVec w → Prop) [DecidablePred p] : Decidable (∀ x, p x) :=
  decidable_of_iff (∀ i : Fin (2 ^ w), p ⟨i⟩) ⟨fun all x => all x.toFin, fun all _ => all _⟩

instance decidableExists (p : BitVec w → Prop) [DecidablePred p] : Decidable (∃ x, p x) :=
  decidable_of_iff (∃ i : Fin (2 ^ w), p ⟨i⟩) ⟨fun ⟨_, found⟩ => ⟨_, found⟩, fun ⟨x, found⟩ => ⟨x.toFin, found⟩⟩

end BitVec
