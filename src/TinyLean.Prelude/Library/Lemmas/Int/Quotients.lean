import Lemmas.Int.Products
import Lemmas.Nat.Divisors

/-! Quotients, remainders and common divisors of integers. -/

namespace Int

variable {a b c d q r : Int} {m n : Nat}

theorem mul_ediv_add_emod (a b : Int) : b * (a / b) + a % b = a := (Int.add_comm _ _).trans (emod_add_mul_ediv a b)
theorem ediv_add_emod (a b : Int) : b * (a / b) + a % b = a := mul_ediv_add_emod a b
theorem ediv_mul_add_emod (a b : Int) : a / b * b + a % b = a := by rw [Int.mul_comm, mul_ediv_add_emod]
theorem emod_add_ediv_mul (a b : Int) : a % b + a / b * b = a := by rw [Int.mul_comm, emod_add_mul_ediv]
theorem emod_def (a b : Int) : a % b = a - b * (a / b) := by have := emod_add_mul_ediv a b; omega

@[simp] theorem ediv_zero : ∀ a : Int, a / 0 = 0
  | ofNat n => congrArg ofNat (Nat.div_zero n)
  | negSucc _ => rfl

@[simp] theorem emod_zero (a : Int) : a % 0 = a := by rw [emod_def, Int.zero_mul, Int.sub_zero]

private theorem division_unique (h : r + b * q = a) (low : 0 ≤ r) (high : r < b.natAbs) : a / b = q ∧ a % b = r := by
  have nonzero : b ≠ 0 := by omega
  have := emod_add_mul_ediv a b; have := emod_nonneg a nonzero; have := emod_lt a nonzero
  have small : b.natAbs * (a / b - q).natAbs < b.natAbs * 1 := by rw [← natAbs_mul, Int.mul_sub]; omega
  have := Nat.lt_of_mul_lt_mul_left small
  obtain rfl : a / b = q := by omega
  omega

theorem ediv_emod_unique (positive : 0 < b) : a / b = q ∧ a % b = r ↔ r + b * q = a ∧ 0 ≤ r ∧ r < b :=
  ⟨fun ⟨hq, hr⟩ => hq ▸ hr ▸ ⟨emod_add_mul_ediv a b, emod_nonneg a (by omega), emod_lt_of_pos a positive⟩,
    fun ⟨h, low, _⟩ => division_unique h low (by omega)⟩

theorem ediv_eq_zero_of_lt (low : 0 ≤ a) (high : a < b) : a / b = 0 := (division_unique (r := a) (by simp) low (by omega)).1
theorem emod_eq_of_lt (low : 0 ≤ a) (high : a < b) : a % b = a := (division_unique (q := 0) (by simp) low (by omega)).2
@[simp] theorem zero_ediv (b : Int) : 0 / b = 0 :=
  if h : b = 0 then h ▸ rfl else (division_unique (r := 0) (by simp) le_rfl (by omega)).1
@[simp] theorem zero_emod (b : Int) : 0 % b = 0 := by simp [emod_def]
@[simp] theorem ediv_one (a : Int) : a / 1 = a := by omega
@[simp] theorem emod_one (a : Int) : a % 1 = 0 := by omega
theorem emod_two_eq (a : Int) : a % 2 = 0 ∨ a % 2 = 1 := by omega
theorem emod_two_eq_zero_or_one (a : Int) : a % 2 = 0 ∨ a % 2 = 1 := emod_two_eq a

@[simp] theorem ediv_neg (a b : Int) : a / -b = -(a / b) :=
  if h : b = 0 then by simp [h]
  else And.left <| division_unique (a := a) (b := -b) (q := -(a / b)) (by rw [Int.neg_mul_neg, emod_add_mul_ediv])
    (emod_nonneg a h) (by have := emod_lt a h; omega)

@[simp] theorem emod_neg (a b : Int) : a % -b = a % b := by rw [emod_def, emod_def, ediv_neg, Int.neg_mul_neg]

theorem add_mul_ediv_left (a c : Int) (h : b ≠ 0) : (a + b * c) / b = a / b + c :=
  (division_unique (by rw [Int.mul_add, ← Int.add_assoc, emod_add_mul_ediv]) (emod_nonneg a h) (emod_lt a h)).1

theorem add_mul_ediv_right (a b : Int) (h : c ≠ 0) : (a + b * c) / c = a / c + b := by rw [Int.mul_comm, add_mul_ediv_left a b h]
@[simp] theorem mul_ediv_cancel (a : Int) (h : b ≠ 0) : a * b / b = a := by simpa using add_mul_ediv_right 0 a h
@[simp] theorem mul_ediv_cancel_left (b : Int) (h : a ≠ 0) : a * b / a = b := by rw [Int.mul_comm, mul_ediv_cancel b h]
@[simp] theorem ediv_self (h : a ≠ 0) : a / a = 1 := by have := mul_ediv_cancel 1 h; rwa [Int.one_mul] at this

@[simp] theorem add_mul_emod_self_left (a b c : Int) : (a + b * c) % b = a % b :=
  if h : b = 0 then by simp [h] else by rw [emod_def, emod_def, add_mul_ediv_left a c h, Int.mul_add]; omega

@[simp] theorem add_mul_emod_self_right (a b c : Int) : (a + b * c) % c = a % c := by rw [Int.mul_comm, add_mul_emod_self_left]
@[simp] theorem mul_emod_right (a b : Int) : a * b % a = 0 := by
  have := add_mul_emod_self_left 0 a b; rwa [Int.zero_add, zero_emod] at this
@[simp] theorem mul_emod_left (a b : Int) : a * b % b = 0 := by rw [Int.mul_comm, mul_emod_right]
@[simp] theorem emod_self : a % a = 0 := by have := mul_emod_right a 1; rwa [Int.mul_one] at this
@[simp] theorem add_emod_right (a b : Int) : (a + b) % b = a % b := by
  have := add_mul_emod_self_left a b 1; rwa [Int.mul_one] at this
@[simp] theorem add_emod_left (a b : Int) : (a + b) % a = b % a := by rw [Int.add_comm, add_emod_right]

@[simp] theorem emod_add_emod (a b c : Int) : (a % b + c) % b = (a + c) % b := by
  rw [← add_mul_emod_self_left _ b (a / b), Int.add_right_comm, emod_add_mul_ediv]

@[simp] theorem add_emod_emod (a b c : Int) : (a + b % c) % c = (a + b) % c := by rw [Int.add_comm, emod_add_emod, Int.add_comm]
@[simp] theorem emod_emod (a b : Int) : a % b % b = a % b := by
  have := emod_add_emod a b 0; rwa [Int.add_zero, Int.add_zero] at this
theorem add_emod (a b c : Int) : (a + b) % c = (a % c + b % c) % c := by rw [emod_add_emod, add_emod_emod]

private theorem emod_mul_emod (a b c : Int) : a % c * b % c = a * b % c := by
  rw [← add_mul_emod_self_left _ c (a / c * b), ← Int.mul_assoc, ← Int.add_mul, emod_add_mul_ediv]

theorem mul_emod (a b c : Int) : a * b % c = a % c * (b % c) % c := by
  rw [emod_mul_emod, Int.mul_comm a (b % c), emod_mul_emod, Int.mul_comm]

theorem sub_emod (a b c : Int) : (a - b) % c = (a % c - b % c) % c := by
  rw [← add_mul_emod_self_left (a % c - b % c) c (a / c - b / c), Int.mul_sub, emod_def a, emod_def b]
  exact congrArg (· % c) (by omega)

theorem ediv_mul_le (a : Int) (h : b ≠ 0) : a / b * b ≤ a := by have := ediv_mul_add_emod a b; have := emod_nonneg a h; omega

theorem lt_ediv_add_one_mul_self (a : Int) (h : 0 < b) : a < (a / b + 1) * b := by
  have := ediv_mul_add_emod a b; have := emod_lt_of_pos a h; rw [Int.add_mul]; omega

theorem le_ediv_iff_mul_le (positive : 0 < c) : a ≤ b / c ↔ a * c ≤ b :=
  ⟨fun h => Int.le_trans (mul_le_mul_of_nonneg_right h (by omega)) (ediv_mul_le b (by omega)),
    fun h => le_of_lt_add_one (lt_of_mul_lt_mul_right (Int.lt_of_le_of_lt h (lt_ediv_add_one_mul_self b positive)) (by omega))⟩

theorem ediv_lt_iff_lt_mul (positive : 0 < c) : a / c < b ↔ a < b * c := by
  rw [← Int.not_le, le_ediv_iff_mul_le positive, Int.not_le]
theorem ediv_le_ediv (positive : 0 < c) (h : a ≤ b) : a / c ≤ b / c :=
  (le_ediv_iff_mul_le positive).mpr (Int.le_trans (ediv_mul_le a (by omega)) h)
theorem ediv_nonneg (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a / b :=
  if h : b = 0 then by simp [h] else (le_ediv_iff_mul_le (by omega)).mpr (by omega)

theorem ediv_lt_of_lt_mul (positive : 0 < c) (h : a < b * c) : a / c < b := (ediv_lt_iff_lt_mul positive).mpr h
theorem le_ediv_of_mul_le (positive : 0 < c) (h : a * c ≤ b) : a ≤ b / c := (le_ediv_iff_mul_le positive).mpr h

@[simp] theorem emod_emod_of_dvd (a : Int) (h : b ∣ c) : a % c % b = a % b := by
  obtain ⟨k, rfl⟩ := h
  rw [← add_mul_emod_self_left _ b (k * (a / (b * k))), ← Int.mul_assoc, emod_add_mul_ediv]

theorem emod_eq_emod_iff_emod_sub_eq_zero : a % c = b % c ↔ (a - b) % c = 0 :=
  ⟨fun h => by rw [sub_emod, h, Int.sub_self, zero_emod],
    fun h => by rw [← Int.sub_add_cancel a b, ← emod_add_emod, h, Int.zero_add]⟩

/-! ## Other roundings -/

@[simp] theorem zero_tdiv (b : Int) : tdiv 0 b = 0 := by simp [tdiv]
@[simp] theorem tdiv_zero (a : Int) : tdiv a 0 = 0 := by simp [tdiv]
@[simp] theorem zero_tmod (b : Int) : tmod 0 b = 0 := by simp [tmod]

theorem tdiv_eq_ediv_of_nonneg (h : 0 ≤ a) : tdiv a b = a / b := by
  obtain ⟨_ | m, rfl⟩ := eq_ofNat_of_zero_le h
  · exact (zero_tdiv b).trans (zero_ediv b).symm
  · rcases b with (_ | n) | n
    · exact (tdiv_zero (ofNat (m + 1))).trans (ediv_zero (ofNat (m + 1))).symm
    · exact Int.one_mul _
    · exact neg_one_mul (ofNat _)

theorem tmod_eq_emod_of_nonneg (h : 0 ≤ a) : tmod a b = a % b := by
  obtain ⟨_ | m, rfl⟩ := eq_ofNat_of_zero_le h
  · exact (zero_tmod b).trans (zero_emod b).symm
  · exact Int.one_mul _

theorem fdiv_eq_ediv_of_nonneg (a : Int) (h : 0 ≤ b) : fdiv a b = a / b := by obtain ⟨n, rfl⟩ := eq_ofNat_of_zero_le h; rfl
theorem fmod_eq_emod_of_nonneg (a : Int) (h : 0 ≤ b) : fmod a b = a % b := by rw [fmod, fdiv_eq_ediv_of_nonneg a h, emod_def]
theorem fmod_add_mul_fdiv (a b : Int) : fmod a b + b * fdiv a b = a := Int.sub_add_cancel _ _

/-! ## Divisibility -/

theorem dvd_def : (a ∣ b) = ∃ c, b = a * c := rfl
@[simp] theorem one_dvd (a : Int) : 1 ∣ a := ⟨a, (Int.one_mul a).symm⟩
@[simp] theorem zero_dvd : 0 ∣ a ↔ a = 0 := by simp [dvd_def]
@[simp] theorem dvd_mul_right (a b : Int) : a ∣ a * b := ⟨b, rfl⟩
@[simp] theorem dvd_mul_left (a b : Int) : b ∣ a * b := ⟨a, Int.mul_comm a b⟩
@[simp] theorem neg_dvd : -a ∣ b ↔ a ∣ b := by constructor <;> exact fun ⟨c, h⟩ => ⟨-c, by simp [h]⟩
@[simp] theorem dvd_neg : a ∣ -b ↔ a ∣ b := by constructor <;> exact fun ⟨c, h⟩ => ⟨-c, by rw [Int.mul_neg]; omega⟩
theorem dvd_sub (hb : a ∣ b) (hc : a ∣ c) : a ∣ b - c := Int.dvd_add hb (dvd_neg.mpr hc)
theorem dvd_add_right (h : a ∣ b) : a ∣ b + c ↔ a ∣ c :=
  ⟨fun sum => by have := dvd_sub sum h; rwa [Int.add_comm, Int.add_sub_cancel] at this, Int.dvd_add h⟩
theorem dvd_add_left (h : a ∣ c) : a ∣ b + c ↔ a ∣ b := Int.add_comm c b ▸ dvd_add_right h

theorem mul_dvd_mul : a ∣ b → c ∣ d → a * c ∣ b * d
  | ⟨q, left⟩, ⟨r, right⟩ => ⟨q * r, by rw [left, right]; ac_rfl⟩

theorem mul_dvd_mul_left (a : Int) (h : b ∣ c) : a * b ∣ a * c := mul_dvd_mul (Int.dvd_refl a) h
theorem emod_eq_zero_of_dvd (h : a ∣ b) : b % a = 0 := h.elim fun c same => same ▸ mul_emod_right a c
theorem dvd_of_emod_eq_zero (h : b % a = 0) : a ∣ b := ⟨b / a, by have := emod_add_mul_ediv b a; omega⟩
theorem dvd_iff_emod_eq_zero : a ∣ b ↔ b % a = 0 := ⟨emod_eq_zero_of_dvd, dvd_of_emod_eq_zero⟩
instance decidableDvd (a b : Int) : Decidable (a ∣ b) := decidable_of_iff _ dvd_iff_emod_eq_zero.symm
theorem mul_ediv_cancel' (h : a ∣ b) : a * (b / a) = b := by have := emod_add_mul_ediv b a; have := emod_eq_zero_of_dvd h; omega
theorem ediv_mul_cancel (h : b ∣ a) : a / b * b = a := by rw [Int.mul_comm, mul_ediv_cancel' h]
theorem ediv_eq_of_eq_mul_right (nonzero : b ≠ 0) (h : a = b * c) : a / b = c := h ▸ mul_ediv_cancel_left c nonzero
theorem ediv_eq_of_eq_mul_left (nonzero : b ≠ 0) (h : a = c * b) : a / b = c := h ▸ mul_ediv_cancel c nonzero

theorem mul_ediv_assoc (a : Int) (h : c ∣ b) : a * b / c = a * (b / c) :=
  if zero : c = 0 then by simp [zero] else ediv_eq_of_eq_mul_left zero (by rw [Int.mul_assoc, ediv_mul_cancel h])

theorem neg_ediv_of_dvd (h : b ∣ a) : -a / b = -(a / b) := by rw [← neg_one_mul, mul_ediv_assoc _ h, neg_one_mul]

theorem ediv_pos_of_pos_of_dvd (ha : 0 < a) (hb : 0 ≤ b) (h : b ∣ a) : 0 < a / b :=
  lt_of_mul_lt_mul_left (by rwa [Int.mul_zero, mul_ediv_cancel' h]) hb

@[simp] theorem natAbs_dvd : (a.natAbs : Int) ∣ b ↔ a ∣ b := by
  rcases Int.le_total 0 a with h | h
  · rw [natAbs_of_nonneg h]
  · rw [ofNat_natAbs_of_nonpos h, neg_dvd]

@[simp] theorem dvd_natAbs : a ∣ (b.natAbs : Int) ↔ a ∣ b := by
  rcases Int.le_total 0 b with h | h
  · rw [natAbs_of_nonneg h]
  · rw [ofNat_natAbs_of_nonpos h, dvd_neg]

theorem ofNat_dvd : (m : Int) ∣ n ↔ m ∣ n :=
  ⟨fun ⟨c, h⟩ => ⟨c.natAbs, (congrArg natAbs h).trans (natAbs_mul m c)⟩, fun ⟨c, h⟩ => ⟨c, congrArg ofNat h⟩⟩
theorem natCast_dvd_natCast : (m : Int) ∣ n ↔ m ∣ n := ofNat_dvd
@[simp] theorem natAbs_dvd_natAbs : a.natAbs ∣ b.natAbs ↔ a ∣ b := by rw [← ofNat_dvd, natAbs_dvd, dvd_natAbs]
theorem ofNat_dvd_left : (n : Int) ∣ a ↔ n ∣ a.natAbs := natAbs_dvd_natAbs.symm
theorem le_of_dvd (positive : 0 < b) (h : a ∣ b) : a ≤ b := by have := Nat.le_of_dvd (by omega) (natAbs_dvd_natAbs.mpr h); omega

theorem dvd_antisymm (ha : 0 ≤ a) (hb : 0 ≤ b) (hab : a ∣ b) (hba : b ∣ a) : a = b := by
  have := Nat.dvd_antisymm (natAbs_dvd_natAbs.mpr hab) (natAbs_dvd_natAbs.mpr hba); omega

theorem natAbs_ediv_of_dvd (h : b ∣ a) : (a / b).natAbs = a.natAbs / b.natAbs :=
  if zero : b = 0 then by simp [zero] else (Nat.div_eq_of_eq_mul_left (by omega) (by rw [← natAbs_mul, ediv_mul_cancel h])).symm

/-! ## `gcd` -/

theorem gcd_eq_natAbs_gcd_natAbs (a b : Int) : gcd a b = Nat.gcd a.natAbs b.natAbs := rfl
@[simp] theorem gcd_natCast_natCast (m n : Nat) : gcd m n = Nat.gcd m n := rfl
theorem gcd_dvd_left (a b : Int) : (gcd a b : Int) ∣ a := ofNat_dvd_left.mpr (Nat.gcd_dvd_left _ _)
theorem gcd_dvd_right (a b : Int) : (gcd a b : Int) ∣ b := ofNat_dvd_left.mpr (Nat.gcd_dvd_right _ _)
theorem dvd_gcd (ha : (n : Int) ∣ a) (hb : (n : Int) ∣ b) : n ∣ gcd a b :=
  Nat.dvd_gcd (ofNat_dvd_left.mp ha) (ofNat_dvd_left.mp hb)
theorem dvd_coe_gcd (ha : c ∣ a) (hb : c ∣ b) : c ∣ gcd a b :=
  natAbs_dvd.mp (ofNat_dvd.mpr (dvd_gcd (natAbs_dvd.mpr ha) (natAbs_dvd.mpr hb)))
theorem gcd_comm (a b : Int) : gcd a b = gcd b a := Nat.gcd_comm _ _
@[simp] theorem gcd_self : gcd a a = a.natAbs := Nat.gcd_self _
@[simp] theorem gcd_zero : gcd a 0 = a.natAbs := Nat.gcd_zero_right _
@[simp] theorem zero_gcd : gcd 0 a = a.natAbs := Nat.gcd_zero_left a.natAbs
@[simp] theorem gcd_one : gcd a 1 = 1 := Nat.gcd_one_right a.natAbs
@[simp] theorem one_gcd : gcd 1 a = 1 := Nat.gcd_one_left a.natAbs
@[simp] theorem neg_gcd : gcd (-a) b = gcd a b := congrArg (Nat.gcd · b.natAbs) (natAbs_neg a)
@[simp] theorem gcd_neg : gcd a (-b) = gcd a b := congrArg (Nat.gcd a.natAbs) (natAbs_neg b)
@[simp] theorem gcd_eq_zero_iff : gcd a b = 0 ↔ a = 0 ∧ b = 0 := by simp [gcd]
@[simp] theorem gcd_pos_iff : 0 < gcd a b ↔ a ≠ 0 ∨ b ≠ 0 := by have := @gcd_eq_zero_iff a b; omega
theorem gcd_pos_of_ne_zero_left (b : Int) (h : a ≠ 0) : 0 < gcd a b := gcd_pos_iff.mpr (.inl h)
theorem gcd_pos_of_ne_zero_right (a : Int) (h : b ≠ 0) : 0 < gcd a b := gcd_pos_iff.mpr (.inr h)
theorem gcd_ne_zero_left (h : a ≠ 0) : gcd a b ≠ 0 := Nat.ne_of_gt (gcd_pos_of_ne_zero_left b h)
theorem gcd_ne_zero_right (h : b ≠ 0) : gcd a b ≠ 0 := Nat.ne_of_gt (gcd_pos_of_ne_zero_right a h)
theorem gcd_mul_left (a b c : Int) : gcd (a * b) (a * c) = a.natAbs * gcd b c := by simp only [gcd, natAbs_mul, Nat.gcd_mul_left]
theorem gcd_mul_right (a b c : Int) : gcd (a * b) (c * b) = gcd a c * b.natAbs := by
  simp only [gcd, natAbs_mul, Nat.gcd_mul_right]

theorem gcd_ediv (ha : c ∣ a) (hb : c ∣ b) : gcd (a / c) (b / c) = gcd a b / c.natAbs := by
  rw [gcd, natAbs_ediv_of_dvd ha, natAbs_ediv_of_dvd hb]
  exact Nat.gcd_div (natAbs_dvd_natAbs.mpr ha) (natAbs_dvd_natAbs.mpr hb)

theorem gcd_ediv_gcd_ediv_gcd (h : 0 < gcd a b) : gcd (a / gcd a b) (b / gcd a b) = 1 :=
  (gcd_ediv (gcd_dvd_left a b) (gcd_dvd_right a b)).trans (Nat.div_self h)

theorem gcd_div_gcd_div_gcd (h : 0 < gcd a b) : gcd (a / gcd a b) (b / gcd a b) = 1 := gcd_ediv_gcd_ediv_gcd h
theorem gcd_ediv_gcd_ediv_gcd_of_ne_zero_left (h : a ≠ 0) : gcd (a / gcd a b) (b / gcd a b) = 1 :=
  gcd_ediv_gcd_ediv_gcd (gcd_pos_of_ne_zero_left b h)
theorem gcd_ediv_gcd_ediv_gcd_of_ne_zero_right (h : b ≠ 0) : gcd (a / gcd a b) (b / gcd a b) = 1 :=
  gcd_ediv_gcd_ediv_gcd (gcd_pos_of_ne_zero_right a h)
theorem lcm_comm (a b : Int) : lcm a b = lcm b a := Nat.lcm_comm _ _
theorem dvd_lcm_left (a b : Int) : a ∣ lcm a b := natAbs_dvd_natAbs.mp (Nat.dvd_lcm_left _ _)
theorem dvd_lcm_right (a b : Int) : b ∣ lcm a b := natAbs_dvd_natAbs.mp (Nat.dvd_lcm_right _ _)

end Int
