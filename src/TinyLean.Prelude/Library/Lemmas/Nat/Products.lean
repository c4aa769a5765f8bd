import Lemmas.Nat.Linear

/-! Products and powers of natural numbers. -/

namespace Nat

variable {a b c d k m n : Nat}

/-! ## Products -/

theorem mul_ne_zero_iff : n * m ≠ 0 ↔ n ≠ 0 ∧ m ≠ 0 := (not_congr Nat.mul_eq_zero).trans not_or
theorem pos_of_mul_pos_left (h : 0 < a * b) : 0 < b := Nat.pos_of_ne_zero (mul_ne_zero_iff.mp (Nat.ne_of_gt h)).2
theorem pos_of_mul_pos_right (h : 0 < a * b) : 0 < a := Nat.pos_of_ne_zero (mul_ne_zero_iff.mp (Nat.ne_of_gt h)).1
@[simp] theorem mul_pos_iff_of_pos_left (h : 0 < a) : 0 < a * b ↔ 0 < b := ⟨pos_of_mul_pos_left, Nat.mul_pos h⟩
@[simp] theorem mul_pos_iff_of_pos_right (h : 0 < b) : 0 < a * b ↔ 0 < a := ⟨pos_of_mul_pos_right, (Nat.mul_pos · h)⟩
theorem mul_left_cancel (positive : 0 < n) (h : n * m = n * k) : m = k := Nat.eq_of_mul_eq_mul_left positive h
theorem mul_right_cancel (positive : 0 < m) (h : n * m = k * m) : n = k := Nat.eq_of_mul_eq_mul_right positive h
theorem mul_left_cancel_iff (positive : 0 < n) : n * m = n * k ↔ m = k := ⟨mul_left_cancel positive, congrArg _⟩
theorem mul_right_cancel_iff (positive : 0 < m) : n * m = k * m ↔ n = k := ⟨mul_right_cancel positive, congrArg (· * m)⟩
theorem mul_left_inj (h : a ≠ 0) : b * a = c * a ↔ b = c := mul_right_cancel_iff (Nat.pos_of_ne_zero h)
theorem mul_right_inj (h : a ≠ 0) : a * b = a * c ↔ b = c := mul_left_cancel_iff (Nat.pos_of_ne_zero h)

theorem le_of_mul_le_mul_right (h : a * c ≤ b * c) (positive : 0 < c) : a ≤ b :=
  Nat.le_of_mul_le_mul_left (by rwa [Nat.mul_comm c, Nat.mul_comm c]) positive

theorem mul_le_mul_left_iff (positive : 0 < a) : a * b ≤ a * c ↔ b ≤ c :=
  ⟨(Nat.le_of_mul_le_mul_left · positive), Nat.mul_le_mul_left a⟩
theorem mul_le_mul_right_iff (positive : 0 < a) : b * a ≤ c * a ↔ b ≤ c :=
  ⟨(le_of_mul_le_mul_right · positive), Nat.mul_le_mul_right a⟩
theorem lt_of_mul_lt_mul_left (h : a * b < a * c) : b < c :=
  Nat.lt_of_not_le fun le => Nat.not_le_of_lt h (Nat.mul_le_mul_left a le)
theorem lt_of_mul_lt_mul_right (h : b * a < c * a) : b < c :=
  Nat.lt_of_not_le fun le => Nat.not_le_of_lt h (Nat.mul_le_mul_right a le)
@[simp] theorem mul_lt_mul_left (positive : 0 < a) : a * b < a * c ↔ b < c :=
  ⟨lt_of_mul_lt_mul_left, (Nat.mul_lt_mul_of_pos_left · positive)⟩
@[simp] theorem mul_lt_mul_right (positive : 0 < a) : b * a < c * a ↔ b < c :=
  ⟨lt_of_mul_lt_mul_right, (Nat.mul_lt_mul_of_pos_right · positive)⟩

theorem mul_lt_mul_of_lt_of_le (hac : a < c) (hbd : b ≤ d) (positive : 0 < d) : a * b < c * d :=
  Nat.lt_of_le_of_lt (Nat.mul_le_mul_left a hbd) (Nat.mul_lt_mul_of_pos_right hac positive)

theorem mul_lt_mul_of_le_of_lt (hac : a ≤ c) (hbd : b < d) (positive : 0 < c) : a * b < c * d :=
  Nat.lt_of_le_of_lt (Nat.mul_le_mul_right b hac) (Nat.mul_lt_mul_of_pos_left hbd positive)

theorem mul_lt_mul_of_lt_of_lt (hac : a < c) (hbd : b < d) : a * b < c * d :=
  mul_lt_mul_of_lt_of_le hac (Nat.le_of_lt hbd) (by omega)
theorem mul_lt_mul'' (hac : a < c) (hbd : b < d) : a * b < c * d := mul_lt_mul_of_lt_of_lt hac hbd
theorem mul_self_le_mul_self (h : m ≤ n) : m * m ≤ n * n := Nat.mul_le_mul h h
theorem mul_self_lt_mul_self (h : m < n) : m * m < n * n := mul_lt_mul_of_lt_of_lt h h

theorem mul_self_le_mul_self_iff : m * m ≤ n * n ↔ m ≤ n :=
  ⟨fun h => Nat.le_of_not_lt fun lt => Nat.not_lt_of_le h (mul_self_lt_mul_self lt), mul_self_le_mul_self⟩

theorem mul_self_lt_mul_self_iff : m * m < n * n ↔ m < n := by rw [← Nat.not_le, mul_self_le_mul_self_iff, Nat.not_le]
theorem mul_self_inj : m * m = n * n ↔ m = n := by simp only [le_antisymm_iff, mul_self_le_mul_self_iff]
theorem eq_one_of_mul_eq_one_right (h : m * n = 1) : m = 1 := Nat.dvd_antisymm ⟨n, h.symm⟩ (Nat.one_dvd m)
theorem eq_one_of_mul_eq_one_left (h : m * n = 1) : n = 1 := eq_one_of_mul_eq_one_right ((Nat.mul_comm n m).trans h)
theorem mul_sub_left_distrib (n m k : Nat) : n * (m - k) = n * m - n * k := Nat.mul_sub n m k
theorem mul_sub_right_distrib (n m k : Nat) : (n - m) * k = n * k - m * k := Nat.sub_mul n m k
theorem mul_sub_one (n m : Nat) : n * (m - 1) = n * m - n := Nat.mul_pred n m
theorem sub_one_mul (n m : Nat) : (n - 1) * m = n * m - m := by rw [Nat.sub_mul, Nat.one_mul]
theorem pred_mul (n m : Nat) : pred n * m = n * m - m := sub_one_mul n m
theorem succ_mul_succ (a b : Nat) : succ a * succ b = a * b + a + b + 1 := by rw [succ_mul, mul_succ]; rfl
theorem add_one_mul_add_one (a b : Nat) : (a + 1) * (b + 1) = a * b + a + b + 1 := succ_mul_succ a b

theorem mul_self_sub_mul_self_eq (a b : Nat) : a * a - b * b = (a + b) * (a - b) := by
  rw [Nat.mul_sub, Nat.add_mul, Nat.add_mul, Nat.mul_comm b a]; omega

/-! ## Powers -/

theorem pow_add' (a m n : Nat) : a ^ (m + n) = a ^ n * a ^ m := by rw [Nat.pow_add, Nat.mul_comm]
theorem pow_add_one' : m ^ (n + 1) = m * m ^ n := Nat.pow_succ'
theorem pow_mul' (a m n : Nat) : a ^ (m * n) = (a ^ n) ^ m := by rw [Nat.mul_comm, Nat.pow_mul]
theorem pow_right_comm (a m n : Nat) : (a ^ m) ^ n = (a ^ n) ^ m := by rw [← Nat.pow_mul, pow_mul']
theorem two_pow_succ (n : Nat) : 2 ^ (n + 1) = 2 ^ n + 2 ^ n := Nat.mul_two _
theorem one_le_pow (n m : Nat) (h : 0 < m) : 1 ≤ m ^ n := Nat.pow_pos h
theorem one_le_two_pow : 1 ≤ 2 ^ n := Nat.two_pow_pos n

theorem pow_lt_pow_succ (h : 1 < a) : a ^ n < a ^ (n + 1) := by
  have := Nat.mul_lt_mul_of_pos_left h (Nat.pow_pos (n := n) (zero_lt_of_lt h))
  rwa [Nat.mul_one] at this

theorem pow_lt_pow_right (ha : 1 < a) (h : m < n) : a ^ m < a ^ n :=
  Nat.lt_of_lt_of_le (pow_lt_pow_succ ha) (Nat.pow_le_pow_right (zero_lt_of_lt ha) h)

theorem pow_lt_pow_of_lt (ha : 1 < a) (h : n < m) : a ^ n < a ^ m := pow_lt_pow_right ha h
theorem pow_le_pow_of_le (ha : 1 < a) (h : n ≤ m) : a ^ n ≤ a ^ m := Nat.pow_le_pow_right (zero_lt_of_lt ha) h

theorem pow_le_pow_iff_right (ha : 1 < a) : a ^ n ≤ a ^ m ↔ n ≤ m :=
  ⟨fun h => Nat.le_of_not_lt fun lt => Nat.not_lt_of_le h (pow_lt_pow_right ha lt), pow_le_pow_of_le ha⟩

theorem pow_lt_pow_iff_right (ha : 1 < a) : a ^ n < a ^ m ↔ n < m := by rw [← Nat.not_le, pow_le_pow_iff_right ha, Nat.not_le]
theorem pow_right_inj (ha : 1 < a) : a ^ m = a ^ n ↔ m = n := by simp only [le_antisymm_iff, pow_le_pow_iff_right ha]

theorem pow_lt_pow_left (h : a < b) : ∀ {n : Nat}, n ≠ 0 → a ^ n < b ^ n
  | n + 1, _ => mul_lt_mul_of_le_of_lt (Nat.pow_le_pow_left (Nat.le_of_lt h) n) h (Nat.pow_pos (zero_lt_of_lt h))

theorem one_lt_pow (hn : n ≠ 0) (ha : 1 < a) : 1 < a ^ n := pow_lt_pow_right ha (Nat.pos_of_ne_zero hn)
theorem one_lt_two_pow (h : n ≠ 0) : 1 < 2 ^ n := one_lt_pow h one_lt_two

theorem lt_pow_self (h : 1 < a) : n < a ^ n := by
  induction n with
  | zero => exact Nat.one_pos
  | succ n ih => exact Nat.lt_of_le_of_lt ih (pow_lt_pow_succ h)

theorem lt_two_pow_self : n < 2 ^ n := lt_pow_self one_lt_two

theorem le_self_pow (h : n ≠ 0) : ∀ a : Nat, a ≤ a ^ n
  | 0 => zero_le _
  | a + 1 => Nat.le_trans (Nat.le_of_eq (Nat.pow_one _).symm) (Nat.pow_le_pow_right (zero_lt_succ a) (Nat.pos_of_ne_zero h))

@[simp] theorem pow_eq_zero : a ^ n = 0 ↔ a = 0 ∧ n ≠ 0 := by
  induction n with
  | zero => simp
  | succ n ih => rw [Nat.pow_succ, Nat.mul_eq_zero, ih]; omega

theorem pow_sub_mul_pow (a : Nat) (h : m ≤ n) : a ^ (n - m) * a ^ m = a ^ n := by rw [← Nat.pow_add, Nat.sub_add_cancel h]
theorem pow_dvd_pow (a : Nat) (h : m ≤ n) : a ^ m ∣ a ^ n := pow_sub_mul_pow a h ▸ Nat.dvd_mul_left _ _

theorem pow_div (h : n ≤ m) (positive : 0 < a) : a ^ m / a ^ n = a ^ (m - n) := by
  rw [← pow_sub_mul_pow a h, Nat.mul_div_cancel _ (Nat.pow_pos positive)]

theorem pow_mod (a b n : Nat) : a ^ b % n = (a % n) ^ b % n := by
  induction b with
  | zero => rfl
  | succ b ih => rw [Nat.pow_succ, Nat.pow_succ, Nat.mul_mod, ih, Nat.mod_mul_mod]

theorem zero_pow_of_pos (n : Nat) (h : 0 < n) : 0 ^ n = 0 := Nat.zero_pow h
@[simp] theorem pow_pos_iff : 0 < a ^ n ↔ 0 < a ∨ n = 0 := by have := @pow_eq_zero a n; omega
@[simp] theorem one_lt_two_pow_iff : 1 < 2 ^ n ↔ n ≠ 0 := (pow_lt_pow_iff_right (n := 0) one_lt_two).trans Nat.pos_iff_ne_zero

theorem pow_le_pow_iff_left (h : n ≠ 0) : a ^ n ≤ b ^ n ↔ a ≤ b :=
  ⟨fun le => Nat.le_of_not_lt fun lt => Nat.not_lt_of_le le (pow_lt_pow_left lt h), (Nat.pow_le_pow_left · n)⟩

theorem pow_lt_pow_iff_left (h : n ≠ 0) : a ^ n < b ^ n ↔ a < b := by rw [← Nat.not_le, pow_le_pow_iff_left h, Nat.not_le]
theorem pow_left_inj (h : n ≠ 0) : a ^ n = b ^ n ↔ a = b := by simp only [le_antisymm_iff, pow_le_pow_iff_left h]
theorem mul_eq_one_iff : m * n = 1 ↔ m = 1 ∧ n = 1 :=
  ⟨fun h => ⟨eq_one_of_mul_eq_one_right h, eq_one_of_mul_eq_one_left h⟩, fun | ⟨rfl, rfl⟩ => rfl⟩
theorem mul_eq_left (h : a ≠ 0) : a * b = a ↔ b = 1 := by have := mul_right_inj (b := b) (c := 1) h; rwa [Nat.mul_one] at this
theorem mul_eq_right (h : b ≠ 0) : a * b = b ↔ a = 1 := Nat.mul_comm b a ▸ mul_eq_left h

/-! ## Shifts -/

theorem shiftLeft_eq (a b : Nat) : a <<< b = a * 2 ^ b := rfl
theorem shiftRight_eq_div_pow (m n : Nat) : m >>> n = m / 2 ^ n := rfl
@[simp] theorem shiftLeft_zero : n <<< 0 = n := Nat.mul_one n
@[simp] theorem shiftRight_zero : n >>> 0 = n := Nat.div_one n
@[simp] theorem zero_shiftLeft (n : Nat) : 0 <<< n = 0 := Nat.zero_mul _
@[simp] theorem zero_shiftRight (n : Nat) : 0 >>> n = 0 := Nat.zero_div _
theorem one_shiftLeft (n : Nat) : 1 <<< n = 2 ^ n := Nat.one_mul _
theorem shiftRight_one (n : Nat) : n >>> 1 = n / 2 := rfl
theorem shiftRight_le (m n : Nat) : m >>> n ≤ m := Nat.div_le_self _ _
theorem shiftLeft_add (m n k : Nat) : m <<< (n + k) = m <<< n <<< k := by simp only [shiftLeft_eq, Nat.pow_add, Nat.mul_assoc]

end Nat
