import Numbers.BitVec

/-! What `bv_omega` turns statements about bit vectors into. -/

namespace Tactic

variable {w : Nat} (x y : BitVec w)

theorem bits_eq : x = y ↔ x.toNat = y.toNat := ⟨congrArg BitVec.toNat, BitVec.eq_of_toNat_eq⟩
theorem bits_lt : x < y ↔ x.toNat < y.toNat := Iff.rfl
theorem bits_le : x ≤ y ↔ x.toNat ≤ y.toNat := Iff.rfl
theorem bits_add : (x + y).toNat = (x.toNat + y.toNat) % 2 ^ w := rfl
theorem bits_sub : (x - y).toNat = (2 ^ w - y.toNat + x.toNat) % 2 ^ w := rfl
theorem bits_mul : (x * y).toNat = x.toNat * y.toNat % 2 ^ w := rfl
theorem bits_ofNat (n : Nat) : (BitVec.ofNat w n).toNat = n % 2 ^ w := rfl

end Tactic
