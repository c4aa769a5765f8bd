import Tactics.Omega
import Lemmas.Bool.Algebra

/-! The order of the integers, with `+`, `-`, `min`, `max` and the conversions to and from `Nat`. -/

namespace Int

variable {a b c d : Int} {m n : Nat}

/-! ## Sums and differences -/

@[simp] theorem neg_eq_zero : -a = 0 ↔ a = 0 := by omega
theorem neg_ne_zero : -a ≠ 0 ↔ a ≠ 0 := by omega
theorem neg_eq_comm : -a = b ↔ -b = a := by omega
theorem eq_neg_comm : a = -b ↔ b = -a := by omega
theorem eq_neg_of_eq_neg (h : a = -b) : b = -a := by omega
theorem neg_eq_of_add_eq_zero (h : a + b = 0) : -a = b := by omega
theorem neg_add_cancel_left (a b : Int) : -a + (a + b) = b := by omega
theorem add_neg_cancel_left (a b : Int) : a + (-a + b) = b := by omega
theorem add_neg_eq_sub : a + -b = a - b := by omega
theorem add_neg_one (a : Int) : a + -1 = a - 1 := by omega
theorem sub_eq_zero_of_eq (h : a = b) : a - b = 0 := by omega
theorem eq_of_sub_eq_zero (h : a - b = 0) : a = b := by omega
theorem sub_sub_self (a b : Int) : a - (a - b) = b := by omega
theorem sub_eq_iff_eq_add : a - b = c ↔ a = c + b := by omega
theorem sub_eq_iff_eq_add' : a - b = c ↔ a = b + c := by omega
@[simp] theorem sub_left_inj (c : Int) : a - c = b - c ↔ a = b := by omega
@[simp] theorem sub_right_inj (c : Int) : c - a = c - b ↔ a = b := by omega
theorem add_sub_add_left (a b c : Int) : a + b - (a + c) = b - c := by omega
theorem add_sub_add_right (a b c : Int) : a + b - (c + b) = a - c := by omega
theorem one_ne_zero : (1 : Int) ≠ 0 := by omega
theorem zero_ne_one : (0 : Int) ≠ 1 := by omega
theorem neg_eq_neg_one_mul (a : Int) : -a = -1 * a := by omega
theorem neg_one_mul (a : Int) : -1 * a = -a := by omega
theorem mul_neg_one (a : Int) : a * -1 = -a := by omega

/-! ## The order -/

theorem le_rfl : a ≤ a := by omega
theorem lt_iff_le_and_ne : a < b ↔ a ≤ b ∧ a ≠ b := by omega
theorem lt_iff_le_not_le : a < b ↔ a ≤ b ∧ ¬b ≤ a := by omega
theorem le_iff_lt_or_eq : a ≤ b ↔ a < b ∨ a = b := by omega
theorem le_iff_eq_or_lt : a ≤ b ↔ a = b ∨ a < b := by omega
theorem le_antisymm_iff : a = b ↔ a ≤ b ∧ b ≤ a := by omega
theorem lt_asymm (h : a < b) : ¬b < a := by omega
theorem lt_or_le (a b : Int) : a < b ∨ b ≤ a := by omega
theorem le_or_lt (a b : Int) : a ≤ b ∨ b < a := by omega
theorem lt_or_gt_of_ne (h : a ≠ b) : a < b ∨ b < a := by omega
theorem ne_iff_lt_or_gt : a ≠ b ↔ a < b ∨ b < a := by omega
theorem lt_of_not_ge (h : ¬a ≥ b) : a < b := by omega
theorem le_of_not_gt (h : ¬a > b) : a ≤ b := by omega
theorem le_of_not_le (h : ¬a ≤ b) : b ≤ a := by omega
theorem not_le_of_gt (h : a > b) : ¬a ≤ b := by omega
theorem not_lt_of_ge (h : a ≥ b) : ¬a < b := by omega
theorem one_pos : (0 : Int) < 1 := by omega
theorem one_nonneg : (0 : Int) ≤ 1 := by omega
theorem add_one_le_iff : a + 1 ≤ b ↔ a < b := by omega
theorem lt_add_one_iff : a < b + 1 ↔ a ≤ b := by omega
theorem le_sub_one_iff : a ≤ b - 1 ↔ a < b := by omega
theorem sub_one_lt_iff : a - 1 < b ↔ a ≤ b := by omega
theorem add_one_le_of_lt (h : a < b) : a + 1 ≤ b := by omega
theorem lt_of_add_one_le (h : a + 1 ≤ b) : a < b := by omega
theorem lt_add_one_of_le (h : a ≤ b) : a < b + 1 := by omega
theorem le_of_lt_add_one (h : a < b + 1) : a ≤ b := by omega
theorem le_sub_one_of_lt (h : a < b) : a ≤ b - 1 := by omega
theorem le_add_one (h : a ≤ b) : a ≤ b + 1 := by omega
@[simp] theorem add_lt_add_iff_left (a : Int) : a + b < a + c ↔ b < c := by omega
@[simp] theorem add_lt_add_iff_right (c : Int) : a + c < b + c ↔ a < b := by omega
theorem le_of_add_le_add_left (h : a + b ≤ a + c) : b ≤ c := by omega
theorem le_of_add_le_add_right (h : a + b ≤ c + b) : a ≤ c := by omega
theorem lt_of_add_lt_add_left (h : a + b < a + c) : b < c := by omega
theorem lt_of_add_lt_add_right (h : a + b < c + b) : a < c := by omega
theorem add_lt_add_of_le_of_lt (h₁ : a ≤ b) (h₂ : c < d) : a + c < b + d := by omega
theorem add_lt_add_of_lt_of_le (h₁ : a < b) (h₂ : c ≤ d) : a + c < b + d := by omega
theorem le_add_of_nonneg_right (h : 0 ≤ b) : a ≤ a + b := by omega
theorem le_add_of_nonneg_left (h : 0 ≤ b) : a ≤ b + a := by omega
theorem lt_add_of_pos_right (a : Int) (h : 0 < b) : a < a + b := by omega
theorem lt_add_of_pos_left (a : Int) (h : 0 < b) : a < b + a := by omega
theorem add_pos (ha : 0 < a) (hb : 0 < b) : 0 < a + b := by omega
theorem add_pos_of_pos_of_nonneg (ha : 0 < a) (hb : 0 ≤ b) : 0 < a + b := by omega
theorem add_pos_of_nonneg_of_pos (ha : 0 ≤ a) (hb : 0 < b) : 0 < a + b := by omega
theorem add_neg (ha : a < 0) (hb : b < 0) : a + b < 0 := by omega
theorem add_nonpos (ha : a ≤ 0) (hb : b ≤ 0) : a + b ≤ 0 := by omega
@[simp] theorem neg_le_neg_iff : -a ≤ -b ↔ b ≤ a := by omega
@[simp] theorem neg_lt_neg_iff : -a < -b ↔ b < a := by omega
@[simp] theorem neg_pos : 0 < -a ↔ a < 0 := by omega
@[simp] theorem neg_nonneg : 0 ≤ -a ↔ a ≤ 0 := by omega
@[simp] theorem neg_le_zero_iff : -a ≤ 0 ↔ 0 ≤ a := by omega
@[simp] theorem neg_lt_zero_iff : -a < 0 ↔ 0 < a := by omega
theorem neg_lt_neg (h : a < b) : -b < -a := by omega
theorem le_of_neg_le_neg (h : -b ≤ -a) : a ≤ b := by omega
theorem lt_of_neg_lt_neg (h : -b < -a) : a < b := by omega
theorem neg_pos_of_neg (h : a < 0) : 0 < -a := by omega
theorem neg_neg_of_pos (h : 0 < a) : -a < 0 := by omega
theorem neg_nonneg_of_nonpos (h : a ≤ 0) : 0 ≤ -a := by omega
theorem neg_nonpos_of_nonneg (h : 0 ≤ a) : -a ≤ 0 := by omega
theorem pos_of_neg_neg (h : -a < 0) : 0 < a := by omega
theorem neg_of_neg_pos (h : 0 < -a) : a < 0 := by omega
theorem neg_le_of_neg_le (h : -a ≤ b) : -b ≤ a := by omega
theorem le_neg_of_le_neg (h : a ≤ -b) : b ≤ -a := by omega
@[simp] theorem sub_pos : 0 < a - b ↔ b < a := by omega
theorem sub_pos_of_lt (h : b < a) : 0 < a - b := by omega
theorem lt_of_sub_pos (h : 0 < a - b) : b < a := by omega
theorem sub_nonneg_of_le (h : b ≤ a) : 0 ≤ a - b := by omega
theorem le_of_sub_nonneg (h : 0 ≤ a - b) : b ≤ a := by omega
theorem sub_neg_of_lt (h : a < b) : a - b < 0 := by omega
theorem sub_nonpos_of_le (h : a ≤ b) : a - b ≤ 0 := by omega
theorem le_of_sub_nonpos (h : a - b ≤ 0) : a ≤ b := by omega
theorem sub_le_self (a : Int) (h : 0 ≤ b) : a - b ≤ a := by omega
theorem sub_lt_self (a : Int) (h : 0 < b) : a - b < a := by omega
theorem sub_le_sub (hab : a ≤ b) (hcd : c ≤ d) : a - d ≤ b - c := by omega
theorem sub_le_sub_left (h : a ≤ b) (c : Int) : c - b ≤ c - a := by omega
theorem sub_le_sub_right (h : a ≤ b) (c : Int) : a - c ≤ b - c := by omega
theorem sub_lt_sub_left (h : a < b) (c : Int) : c - b < c - a := by omega
theorem sub_lt_sub_right (h : a < b) (c : Int) : a - c < b - c := by omega
theorem add_le_of_le_sub_right (h : a ≤ c - b) : a + b ≤ c := by omega
theorem le_sub_right_of_add_le (h : a + b ≤ c) : a ≤ c - b := by omega
theorem sub_right_le_of_le_add (h : a ≤ b + c) : a - c ≤ b := by omega
theorem le_add_of_sub_right_le (h : a - c ≤ b) : a ≤ b + c := by omega

/-! ## Minimum and maximum -/

theorem min_def (a b : Int) : min a b = if a ≤ b then a else b := rfl
theorem max_def (a b : Int) : max a b = if a ≤ b then b else a := rfl
theorem min_comm (a b : Int) : min a b = min b a := by omega
theorem max_comm (a b : Int) : max a b = max b a := by omega
@[simp] theorem min_assoc (a b c : Int) : min (min a b) c = min a (min b c) := by omega
@[simp] theorem max_assoc (a b c : Int) : max (max a b) c = max a (max b c) := by omega
@[simp] theorem min_self (a : Int) : min a a = a := by omega
@[simp] theorem max_self (a : Int) : max a a = a := by omega
theorem min_le_left (a b : Int) : min a b ≤ a := by omega
theorem min_le_right (a b : Int) : min a b ≤ b := by omega
theorem le_max_left (a b : Int) : a ≤ max a b := by omega
theorem le_max_right (a b : Int) : b ≤ max a b := by omega
theorem min_eq_left (h : a ≤ b) : min a b = a := by omega
theorem min_eq_right (h : b ≤ a) : min a b = b := by omega
theorem max_eq_left (h : b ≤ a) : max a b = a := by omega
theorem max_eq_right (h : a ≤ b) : max a b = b := by omega
theorem le_min : a ≤ min b c ↔ a ≤ b ∧ a ≤ c := by omega
theorem lt_min : a < min b c ↔ a < b ∧ a < c := by omega
theorem max_le : max a b ≤ c ↔ a ≤ c ∧ b ≤ c := by omega
theorem max_lt : max a b < c ↔ a < c ∧ b < c := by omega

/-! ## Natural numbers as integers -/

theorem natCast_zero : ((0 : Nat) : Int) = 0 := rfl
theorem natCast_one : ((1 : Nat) : Int) = 1 := rfl
theorem natCast_succ (n : Nat) : ((n.succ : Nat) : Int) = n + 1 := rfl
theorem natCast_sub (h : n ≤ m) : ((m - n : Nat) : Int) = m - n := by omega
theorem natCast_inj : (m : Int) = n ↔ m = n := by omega
@[simp] theorem natCast_eq_zero : (n : Int) = 0 ↔ n = 0 := by omega
theorem natCast_ne_zero : (n : Int) ≠ 0 ↔ n ≠ 0 := by omega
@[simp] theorem natCast_pos : (0 : Int) < n ↔ 0 < n := by omega
theorem ofNat_add (n m : Nat) : ((n + m : Nat) : Int) = n + m := rfl
theorem ofNat_mul (n m : Nat) : ((n * m : Nat) : Int) = n * m := rfl
theorem ofNat_succ (n : Nat) : ((n.succ : Nat) : Int) = n + 1 := rfl
theorem ofNat_sub (h : m ≤ n) : ((n - m : Nat) : Int) = n - m := by omega
theorem ofNat_zero_le (n : Nat) : (0 : Int) ≤ n := by omega
theorem ofNat_nonneg (n : Nat) : (0 : Int) ≤ n := by omega
@[simp] theorem ofNat_eq_natCast (n : Nat) : ofNat n = n := rfl
theorem ofNat_eq_coe : ofNat n = n := rfl
@[simp] theorem negSucc_lt_zero (n : Nat) : negSucc n < 0 := by rw [negSucc_eq]; omega
theorem neg_negSucc (n : Nat) : -negSucc n = ((n + 1 : Nat) : Int) := rfl
theorem eq_nat_or_neg (a : Int) : ∃ n : Nat, a = n ∨ a = -n := ⟨a.natAbs, by omega⟩
theorem eq_succ_of_zero_lt (h : 0 < a) : ∃ n : Nat, a = (n.succ : Nat) := ⟨a.toNat - 1, by omega⟩

/-! ## `toNat` and `natAbs` -/

@[simp] theorem toNat_zero : (0 : Int).toNat = 0 := rfl
@[simp] theorem toNat_one : (1 : Int).toNat = 1 := rfl
@[simp] theorem toNat_eq_zero : a.toNat = 0 ↔ a ≤ 0 := by omega
@[simp] theorem toNat_le : a.toNat ≤ n ↔ a ≤ n := by omega
@[simp] theorem lt_toNat : n < a.toNat ↔ n < a := by omega
@[simp] theorem ofNat_toNat (a : Int) : (a.toNat : Int) = max a 0 := by omega
theorem toNat_eq_max (a : Int) : (a.toNat : Int) = max a 0 := by omega
theorem toNat_of_nonpos (h : a ≤ 0) : a.toNat = 0 := by omega
theorem self_le_toNat (a : Int) : a ≤ a.toNat := by omega
theorem le_toNat (h : 0 ≤ a) : n ≤ a.toNat ↔ n ≤ a := by omega
theorem toNat_lt (h : 0 ≤ a) : a.toNat < n ↔ a < n := by omega
theorem toNat_le_toNat (h : a ≤ b) : a.toNat ≤ b.toNat := by omega
theorem toNat_add (ha : 0 ≤ a) (hb : 0 ≤ b) : (a + b).toNat = a.toNat + b.toNat := by omega
theorem toNat_sub (m n : Nat) : ((m : Int) - n).toNat = m - n := by omega
@[simp] theorem natAbs_zero : natAbs 0 = 0 := rfl
@[simp] theorem natAbs_one : natAbs 1 = 1 := rfl
@[simp] theorem natAbs_negSucc (n : Nat) : natAbs (negSucc n) = n.succ := rfl
@[simp] theorem natAbs_eq_zero : natAbs a = 0 ↔ a = 0 := by omega
theorem natAbs_ne_zero : natAbs a ≠ 0 ↔ a ≠ 0 := by omega
theorem natAbs_ofNat (n : Nat) : natAbs n = n := rfl
theorem natAbs_eq (a : Int) : a = natAbs a ∨ a = -(natAbs a : Int) := by omega
theorem natAbs_eq_iff : natAbs a = n ↔ a = n ∨ a = -n := by omega
theorem natAbs_eq_natAbs_iff : natAbs a = natAbs b ↔ a = b ∨ a = -b := by omega
theorem natAbs_of_nonneg (h : 0 ≤ a) : (natAbs a : Int) = a := by omega
theorem ofNat_natAbs_of_nonpos (h : a ≤ 0) : (natAbs a : Int) = -a := by omega
theorem le_natAbs : a ≤ natAbs a := by omega
theorem natAbs_add_le (a b : Int) : natAbs (a + b) ≤ natAbs a + natAbs b := by omega
theorem natAbs_sub_le (a b : Int) : natAbs (a - b) ≤ natAbs a + natAbs b := by omega

/-! ## Rarer forms -/

@[simp] theorem add_def : Int.add a b = a + b := rfl
@[simp] theorem mul_def : Int.mul a b = a * b := rfl
theorem mul_two (a : Int) : a * 2 = a + a := by omega
theorem sub_add_sub_cancel (a b c : Int) : a - b + (b - c) = a - c := by omega
theorem eq_iff_le_and_ge : a = b ↔ a ≤ b ∧ b ≤ a := by omega
theorem ofNat_le_ofNat_of_le (h : m ≤ n) : (m : Int) ≤ n := by omega
theorem le_of_ofNat_le_ofNat (h : (m : Int) ≤ n) : m ≤ n := by omega
theorem ofNat_ne_zero : (n : Int) ≠ 0 ↔ n ≠ 0 := by omega
theorem natCast_add_one (n : Nat) : ((n + 1 : Nat) : Int) = n + 1 := rfl
theorem negSucc_ne_zero (n : Nat) : negSucc n ≠ 0 := nofun
theorem toNat_lt_toNat (positive : 0 < b) : a.toNat < b.toNat ↔ a < b := by omega
theorem natAbs_lt_natAbs_of_nonneg_of_lt (ha : 0 ≤ a) (h : a < b) : a.natAbs < b.natAbs := by omega

instance : Std.Associative (α := Int) (· + ·) := ⟨Int.add_assoc⟩
instance : Std.Commutative (α := Int) (· + ·) := ⟨Int.add_comm⟩
instance : Std.LawfulIdentity (α := Int) (· + ·) 0 := { left_id := Int.zero_add, right_id := Int.add_zero }
instance : Std.Associative (α := Int) (· * ·) := ⟨Int.mul_assoc⟩
instance : Std.Commutative (α := Int) (· * ·) := ⟨Int.mul_comm⟩

end Int
