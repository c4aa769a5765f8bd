import Lemmas.Int.Linear
import Lemmas.Nat.Products

/-! Products, powers and signs of integers. -/

namespace Int

variable {a b c d : Int} {m n : Nat}

theorem natAbs_mul (a b : Int) : natAbs (a * b) = natAbs a * natAbs b := by
  obtain ⟨m, rfl | rfl⟩ := eq_nat_or_neg a <;> obtain ⟨n, rfl | rfl⟩ := eq_nat_or_neg b <;>
    (try simp only [Int.neg_mul, Int.mul_neg, natAbs_neg]) <;> rfl

theorem mul_eq_zero : a * b = 0 ↔ a = 0 ∨ b = 0 := by
  rw [← natAbs_eq_zero, natAbs_mul, Nat.mul_eq_zero, natAbs_eq_zero, natAbs_eq_zero]
theorem mul_ne_zero_iff : a * b ≠ 0 ↔ a ≠ 0 ∧ b ≠ 0 := (not_congr mul_eq_zero).trans not_or
theorem mul_ne_zero (ha : a ≠ 0) (hb : b ≠ 0) : a * b ≠ 0 := mul_ne_zero_iff.mpr ⟨ha, hb⟩

theorem eq_of_mul_eq_mul_left (ha : a ≠ 0) (h : a * b = a * c) : b = c :=
  eq_of_sub_eq_zero ((mul_eq_zero.mp (by rw [Int.mul_sub, h, Int.sub_self])).resolve_left ha)

theorem eq_of_mul_eq_mul_right (ha : a ≠ 0) (h : b * a = c * a) : b = c :=
  eq_of_mul_eq_mul_left ha (by rwa [Int.mul_comm a, Int.mul_comm a])
theorem mul_eq_mul_left_iff (h : c ≠ 0) : c * a = c * b ↔ a = b := ⟨eq_of_mul_eq_mul_left h, congrArg _⟩
theorem mul_eq_mul_right_iff (h : c ≠ 0) : a * c = b * c ↔ a = b := ⟨eq_of_mul_eq_mul_right h, congrArg (· * c)⟩
theorem neg_mul_eq_neg_mul (a b : Int) : -(a * b) = -a * b := (Int.neg_mul a b).symm
theorem neg_mul_eq_mul_neg (a b : Int) : -(a * b) = a * -b := (Int.mul_neg a b).symm
theorem neg_mul_comm (a b : Int) : -a * b = a * -b := by rw [Int.neg_mul, Int.mul_neg]

theorem mul_le_mul_of_nonneg_right (h : a ≤ b) (hc : 0 ≤ c) : a * c ≤ b * c := by
  rw [Int.mul_comm a, Int.mul_comm b]; exact Int.mul_le_mul_of_nonneg_left h hc

theorem mul_lt_mul_of_pos_left (h : a < b) (hc : 0 < c) : c * a < c * b :=
  lt_of_sub_pos (Int.mul_sub c b a ▸ Int.mul_pos hc (sub_pos_of_lt h))
theorem mul_lt_mul_of_pos_right (h : a < b) (hc : 0 < c) : a * c < b * c := by
  rw [Int.mul_comm a, Int.mul_comm b]; exact mul_lt_mul_of_pos_left h hc

theorem mul_le_mul (hac : a ≤ c) (hbd : b ≤ d) (hb : 0 ≤ b) (hc : 0 ≤ c) : a * b ≤ c * d :=
  Int.le_trans (mul_le_mul_of_nonneg_right hac hb) (Int.mul_le_mul_of_nonneg_left hbd hc)

theorem mul_lt_mul (hac : a < c) (hbd : b ≤ d) (hb : 0 < b) (hc : 0 ≤ c) : a * b < c * d :=
  Int.lt_of_lt_of_le (mul_lt_mul_of_pos_right hac hb) (Int.mul_le_mul_of_nonneg_left hbd hc)

theorem mul_neg_of_pos_of_neg (ha : 0 < a) (hb : b < 0) : a * b < 0 := Int.mul_zero a ▸ mul_lt_mul_of_pos_left hb ha
theorem mul_neg_of_neg_of_pos (ha : a < 0) (hb : 0 < b) : a * b < 0 := Int.mul_comm b a ▸ mul_neg_of_pos_of_neg hb ha
theorem mul_pos_of_neg_of_neg (ha : a < 0) (hb : b < 0) : 0 < a * b :=
  Int.neg_mul_neg a b ▸ Int.mul_pos (neg_pos_of_neg ha) (neg_pos_of_neg hb)
theorem mul_nonpos_of_nonneg_of_nonpos (ha : 0 ≤ a) (hb : b ≤ 0) : a * b ≤ 0 :=
  Int.mul_zero a ▸ Int.mul_le_mul_of_nonneg_left hb ha
theorem mul_nonpos_of_nonpos_of_nonneg (ha : a ≤ 0) (hb : 0 ≤ b) : a * b ≤ 0 :=
  Int.mul_comm b a ▸ mul_nonpos_of_nonneg_of_nonpos hb ha

theorem mul_nonneg_of_nonpos_of_nonpos (ha : a ≤ 0) (hb : b ≤ 0) : 0 ≤ a * b :=
  Int.neg_mul_neg a b ▸ Int.mul_nonneg (neg_nonneg_of_nonpos ha) (neg_nonneg_of_nonpos hb)

theorem lt_of_mul_lt_mul_left (h : a * b < a * c) (ha : 0 ≤ a) : b < c :=
  lt_of_not_ge fun le => not_lt_of_ge (Int.mul_le_mul_of_nonneg_left le ha) h
theorem lt_of_mul_lt_mul_right (h : b * a < c * a) (ha : 0 ≤ a) : b < c :=
  lt_of_not_ge fun le => not_lt_of_ge (mul_le_mul_of_nonneg_right le ha) h
theorem le_of_mul_le_mul_left (h : a * b ≤ a * c) (ha : 0 < a) : b ≤ c :=
  le_of_not_gt fun lt => not_le_of_gt (mul_lt_mul_of_pos_left lt ha) h
theorem le_of_mul_le_mul_right (h : b * a ≤ c * a) (ha : 0 < a) : b ≤ c :=
  le_of_not_gt fun lt => not_le_of_gt (mul_lt_mul_of_pos_right lt ha) h
theorem natAbs_mul_self : ((natAbs a * natAbs a : Nat) : Int) = a * a := by cases a <;> rfl

theorem mul_self_nonneg (a : Int) : 0 ≤ a * a := natAbs_mul_self (a := a) ▸ ofNat_nonneg _

theorem toNat_mul (ha : 0 ≤ a) (hb : 0 ≤ b) : (a * b).toNat = a.toNat * b.toNat := by
  have := natAbs_mul a b; have := Int.mul_nonneg ha hb
  rw [show a.toNat = a.natAbs by omega, show b.toNat = b.natAbs by omega]; omega

/-! ## Powers -/

@[simp] theorem pow_one (a : Int) : a ^ 1 = a := Int.one_mul a
theorem pow_succ' (a : Int) (n : Nat) : a ^ (n + 1) = a * a ^ n := Int.mul_comm _ a
@[simp] theorem one_pow : (1 : Int) ^ n = 1 := by induction n <;> simp [Int.pow_succ, *]

theorem zero_pow : ∀ {n : Nat}, n ≠ 0 → (0 : Int) ^ n = 0
  | _ + 1, _ => Int.mul_zero _

theorem pow_add (a : Int) (m n : Nat) : a ^ (m + n) = a ^ m * a ^ n := by
  induction n with
  | zero => exact (Int.mul_one _).symm
  | succ n ih => rw [← Nat.add_assoc, Int.pow_succ, Int.pow_succ, ih, Int.mul_assoc]

theorem pow_mul (a : Int) (m n : Nat) : a ^ (m * n) = (a ^ m) ^ n := by induction n <;> simp [Nat.mul_add_one, pow_add, *]

theorem mul_pow : (a * b) ^ n = a ^ n * b ^ n := by
  induction n with
  | zero => rfl
  | succ n ih => simp only [Int.pow_succ, ih]; ac_rfl

theorem pow_pos (h : 0 < a) : 0 < a ^ n := Nat.rec one_pos (fun _ ih => Int.mul_pos ih h) n
theorem pow_nonneg (h : 0 ≤ a) : 0 ≤ a ^ n := Nat.rec one_nonneg (fun _ ih => Int.mul_nonneg ih h) n
theorem pow_ne_zero (h : a ≠ 0) : a ^ n ≠ 0 := Nat.rec one_ne_zero (fun _ ih => mul_ne_zero ih h) n
@[simp] theorem natCast_pow (m n : Nat) : ((m ^ n : Nat) : Int) = (m : Int) ^ n :=
  Nat.rec rfl (fun _ ih => congrArg (· * (m : Int)) ih) n
@[simp] theorem natAbs_pow (a : Int) (n : Nat) : natAbs (a ^ n) = natAbs a ^ n := by
  induction n <;> simp [Int.pow_succ, Nat.pow_succ, natAbs_mul, *]
theorem sq_nonneg (a : Int) : 0 ≤ a ^ 2 := by rw [Int.pow_succ a 1, pow_one, ← natAbs_mul_self]; exact ofNat_nonneg _

/-! ## Signs -/

@[simp] theorem sign_zero : sign 0 = 0 := rfl
@[simp] theorem sign_one : sign 1 = 1 := rfl
@[simp] theorem sign_neg (a : Int) : sign (-a) = -sign a := by rcases a with (_ | _) | _ <;> rfl
theorem sign_eq_one_of_pos (h : 0 < a) : sign a = 1 := (eq_succ_of_zero_lt h).elim fun _ same => same ▸ rfl
theorem sign_eq_neg_one_of_neg (h : a < 0) : sign a = -1 := by
  have := sign_eq_one_of_pos (neg_pos_of_neg h); rw [sign_neg] at this; omega

private theorem sign_cases (a : Int) : a < 0 ∧ sign a = -1 ∨ a = 0 ∧ sign a = 0 ∨ 0 < a ∧ sign a = 1 :=
  (Int.lt_trichotomy a 0).imp (fun h => ⟨h, sign_eq_neg_one_of_neg h⟩)
    (Or.imp (fun h => ⟨h, congrArg sign h⟩) fun h => ⟨h, sign_eq_one_of_pos h⟩)

@[simp] theorem sign_eq_zero_iff_zero : sign a = 0 ↔ a = 0 := by have := sign_cases a; omega
@[simp] theorem sign_eq_one_iff_pos : sign a = 1 ↔ 0 < a := by have := sign_cases a; omega
@[simp] theorem sign_eq_neg_one_iff_neg : sign a = -1 ↔ a < 0 := by have := sign_cases a; omega
theorem sign_mul_natAbs (a : Int) : sign a * natAbs a = a := by rcases sign_cases a with h | h | h <;> rw [h.2] <;> omega

end Int
