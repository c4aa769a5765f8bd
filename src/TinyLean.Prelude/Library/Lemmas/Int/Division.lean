import Lemmas.Int.Order

/-! Euclidean division on the integers: the equation and the bounds that determine it. -/

namespace Int

@[simp] theorem natCast_ediv (m n : Nat) : ((m / n : Nat) : Int) = (m : Int) / (n : Int) := rfl
@[simp] theorem natCast_emod (m n : Nat) : ((m % n : Nat) : Int) = (m : Int) % (n : Int) := rfl

theorem subNatNat_eq_coe {m n : Nat} : subNatNat m n = (m : Int) - (n : Int) := by
  show _ = subNatNat m 0 + -subNatNat n 0
  rw [neg_subNatNat, subNatNat_add_subNatNat, Nat.add_zero, Nat.zero_add]

private theorem negSucc_division (m n : Nat) : subNatNat n (m % n + 1) + -(ofNat n * ofNat (m / n + 1)) = negSucc m := by
  show _ + -subNatNat (n * (m / n) + n) 0 = subNatNat 0 (m + 1)
  rw [neg_subNatNat, subNatNat_add_subNatNat, ← Nat.add_assoc, Nat.add_right_comm (m % n), Nat.mod_add_div, Nat.add_comm n]
  exact subNatNat_add_add 0 (m + 1) n

theorem emod_add_mul_ediv : ∀ a b : Int, a % b + b * (a / b) = a
  | ofNat m, ofNat n => congrArg ofNat (Nat.mod_add_div m n)
  | ofNat m, negSucc n => by
    show ofNat (m % (n + 1)) + -ofNat (n + 1) * -ofNat (m / (n + 1)) = _
    rw [Int.neg_mul_neg]
    exact congrArg ofNat (Nat.mod_add_div m (n + 1))
  | negSucc m, ofNat 0 => congrArg negSucc (Nat.mod_zero m)
  | negSucc m, ofNat (n + 1) => negSucc_division m (n + 1)
  | negSucc m, negSucc n => negSucc_division m (n + 1)

theorem emod_add_ediv (a b : Int) : a % b + b * (a / b) = a := emod_add_mul_ediv a b

theorem natAbs_pos : ∀ {a : Int}, 0 < natAbs a ↔ a ≠ 0
  | ofNat n => Nat.pos_iff_ne_zero.trans (not_congr (ofNat_inj (m := n) (n := 0))).symm
  | negSucc n => iff_of_true (Nat.succ_pos n) nofun

theorem emod_nonneg : ∀ (a : Int) {b : Int}, b ≠ 0 → 0 ≤ a % b
  | ofNat _, _, _ => natCast_nonneg _
  | negSucc m, b, h => by
    show 0 ≤ subNatNat (natAbs b) (m % natAbs b + 1)
    rw [subNatNat_eq_coe]
    exact Int.sub_nonneg.mpr (ofNat_le.mpr (Nat.mod_lt m (natAbs_pos.mpr h)))

theorem emod_lt : ∀ (a : Int) {b : Int}, b ≠ 0 → a % b < (b.natAbs : Int)
  | ofNat m, _, h => ofNat_lt.mpr (Nat.mod_lt m (natAbs_pos.mpr h))
  | negSucc m, b, _ => le.intro (m % natAbs b) <| by
    show subNatNat (natAbs b) (m % natAbs b + 1) + 1 + _ = _
    rw [subNatNat_eq_coe, Int.add_right_comm, Int.add_assoc]
    exact Int.sub_add_cancel _ (ofNat (m % natAbs b + 1))

theorem emod_lt_of_pos (a : Int) {b : Int} (H : 0 < b) : a % b < b := by
  obtain ⟨n, rfl⟩ := eq_ofNat_of_zero_le (Int.le_of_lt H)
  exact emod_lt a (Int.ne_of_gt H)

end Int
