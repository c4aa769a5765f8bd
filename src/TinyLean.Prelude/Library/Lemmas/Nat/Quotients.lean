import Lemmas.Nat.Products

/-! Quotients, remainders and divisibility of natural numbers. -/

namespace Nat

variable {a b c d k m n : Nat}

/-! ## Quotients -/

theorem div_add_mod' (a b : Nat) : a / b * b + a % b = a := by rw [Nat.mul_comm, div_add_mod]
theorem mod_add_div' (a b : Nat) : a % b + a / b * b = a := by rw [Nat.mul_comm, mod_add_div]
theorem mod_def (m k : Nat) : m % k = m - k * (m / k) := by have := div_add_mod m k; omega
theorem mod_eq_sub_div_mul : a % k = a - a / k * k := by rw [Nat.mul_comm, mod_def]

theorem lt_mul_div_succ (a : Nat) (positive : 0 < b) : a < b * (a / b + 1) := by
  have := div_add_mod a b; have := mod_lt a positive; rw [mul_add_one]; omega

theorem div_lt_iff_lt_mul (positive : 0 < k) : a / k < b ↔ a < b * k :=
  ⟨fun h => Nat.lt_of_lt_of_le (lt_mul_div_succ a positive) (Nat.mul_comm k b ▸ Nat.mul_le_mul_left k h),
    fun h => Nat.div_lt_of_lt_mul (Nat.mul_comm b k ▸ h)⟩

theorem le_div_iff_mul_le (positive : 0 < k) : a ≤ b / k ↔ a * k ≤ b := by
  rw [← Nat.not_lt, div_lt_iff_lt_mul positive, Nat.not_lt]

theorem div_le_of_le_mul (h : m ≤ k * n) : m / k ≤ n := by
  cases k with
  | zero => rw [Nat.div_zero]; exact zero_le n
  | succ k => exact Nat.le_of_mul_le_mul_left (Nat.le_trans (mul_div_le m _) h) (zero_lt_succ k)

theorem div_le_div_right (h : a ≤ b) : a / c ≤ b / c := by
  cases c with
  | zero => simp
  | succ c => exact (le_div_iff_mul_le (zero_lt_succ c)).mpr (Nat.le_trans (div_mul_le_self a _) h)

theorem div_le_div_left (h : c ≤ b) (positive : 0 < c) : a / b ≤ a / c :=
  (le_div_iff_mul_le positive).mpr (Nat.le_trans (Nat.mul_le_mul_left _ h) (div_mul_le_self a b))

theorem div_pos (h : b ≤ a) (positive : 0 < b) : 0 < a / b := (le_div_iff_mul_le positive).mpr (by omega)

@[simp] theorem div_eq_zero_iff : a / b = 0 ↔ b = 0 ∨ a < b :=
  ⟨fun h => by have := @div_pos a b; omega, fun h => h.elim (· ▸ Nat.div_zero a) div_eq_of_lt⟩

@[simp] theorem div_pos_iff : 0 < a / b ↔ 0 < b ∧ b ≤ a := by rw [Nat.pos_iff_ne_zero, Ne, div_eq_zero_iff]; omega

theorem div_eq_of_lt_le (low : k * n ≤ m) (high : m < (k + 1) * n) : m / n = k :=
  have positive : 0 < n := pos_of_mul_pos_left (zero_lt_of_lt high)
  eq_of_le_of_lt_succ ((le_div_iff_mul_le positive).mpr low) ((div_lt_iff_lt_mul positive).mpr high)

@[simp] theorem add_div_left (a : Nat) (positive : 0 < c) : (c + a) / c = a / c + 1 := by
  rw [Nat.add_comm, add_div_right a positive]
theorem add_mul_div_right (a b : Nat) (positive : 0 < c) : (a + b * c) / c = a / c + b := by
  rw [Nat.mul_comm, add_mul_div_left a b positive]
theorem mul_add_div (positive : m > 0) (a b : Nat) : (m * a + b) / m = a + b / m := by
  rw [Nat.add_comm, add_mul_div_left b a positive, Nat.add_comm]
theorem mul_div_right (n : Nat) (positive : 0 < m) : m * n / m = n := Nat.mul_div_cancel_left n positive
theorem mul_div_left (m : Nat) (positive : 0 < n) : m * n / n = m := Nat.mul_div_cancel m positive
theorem div_eq_of_eq_mul_left (positive : 0 < n) (h : m = k * n) : m / n = k := h ▸ mul_div_left k positive
theorem div_eq_of_eq_mul_right (positive : 0 < n) (h : m = n * k) : m / n = k := h ▸ mul_div_right k positive

theorem div_div_eq_div_mul (m n k : Nat) : m / n / k = m / (n * k) := by
  rcases eq_zero_or_pos n with rfl | hn; · simp
  rcases eq_zero_or_pos k with rfl | hk; · simp
  have same (a : Nat) : a ≤ m / n / k ↔ a ≤ m / (n * k) := by
    rw [le_div_iff_mul_le hk, le_div_iff_mul_le hn, le_div_iff_mul_le (Nat.mul_pos hn hk), Nat.mul_assoc, Nat.mul_comm k]
  exact Nat.le_antisymm ((same _).mp (Nat.le_refl _)) ((same _).mpr (Nat.le_refl _))

theorem mul_div_mul_left (n k : Nat) (positive : 0 < m) : m * n / (m * k) = n / k := by
  rw [← div_div_eq_div_mul, mul_div_right n positive]

theorem mul_div_mul_right (n k : Nat) (positive : 0 < m) : n * m / (k * m) = n / k := by
  rw [Nat.mul_comm n, Nat.mul_comm k, mul_div_mul_left n k positive]

theorem shiftRight_add (m n k : Nat) : m >>> (n + k) = m >>> n >>> k := by
  simp only [shiftRight_eq_div_pow, Nat.pow_add, div_div_eq_div_mul]
theorem shiftRight_succ (m n : Nat) : m >>> (n + 1) = m >>> n / 2 := shiftRight_add m n 1

/-! ## Remainders -/

theorem mod_lt_of_lt (h : a < c) : a % b < c := Nat.lt_of_le_of_lt (mod_le a b) h
theorem mod_eq_iff_lt (h : n ≠ 0) : m % n = m ↔ m < n := ⟨fun same => same ▸ mod_lt m (Nat.pos_of_ne_zero h), mod_eq_of_lt⟩
@[simp] theorem mul_add_mod_self_left (a b c : Nat) : (a * b + c) % a = c % a := by rw [Nat.add_comm, add_mul_mod_self_left]
@[simp] theorem mul_add_mod_self_right (a b c : Nat) : (a * b + c) % b = c % b := by rw [Nat.add_comm, add_mul_mod_self_right]
theorem mul_add_mod (m a b : Nat) : (m * a + b) % m = b % m := mul_add_mod_self_left m a b
@[simp] theorem mul_mod_mod (m n k : Nat) : m * (n % k) % k = m * n % k := by rw [Nat.mul_comm, Nat.mod_mul_mod, Nat.mul_comm]

theorem mul_mod_mul_left (c a b : Nat) : c * a % (c * b) = c * (a % b) := by
  rcases eq_zero_or_pos c with rfl | positive; · simp
  rw [mod_def, mod_def, mul_div_mul_left a b positive, Nat.mul_sub, Nat.mul_assoc]

theorem mul_mod_mul_right (c a b : Nat) : a * c % (b * c) = a % b * c := by simp only [Nat.mul_comm _ c, mul_mod_mul_left]

@[simp] theorem mod_mod_of_dvd (a : Nat) (h : c ∣ b) : a % b % c = a % c := by
  obtain ⟨k, rfl⟩ := h
  have := add_mul_mod_self_left (a % (c * k)) c (k * (a / (c * k)))
  rw [← Nat.mul_assoc, mod_add_div] at this
  exact this.symm

@[simp] theorem mod_div_self (m n : Nat) : m % n / n = 0 := div_eq_zero_iff.mpr ((eq_zero_or_pos n).imp_right (mod_lt m))

theorem sub_mod_eq_zero_of_mod_eq (h : m % k = n % k) : (m - n) % k = 0 := by
  rw [← div_add_mod m k, ← div_add_mod n k, h, Nat.add_sub_add_right, ← Nat.mul_sub, mul_mod_right]

@[simp] theorem mod_two_not_eq_one : ¬n % 2 = 1 ↔ n % 2 = 0 := by omega
@[simp] theorem mod_two_not_eq_zero : ¬n % 2 = 0 ↔ n % 2 = 1 := by omega
theorem mod_two_ne_one : n % 2 ≠ 1 ↔ n % 2 = 0 := by omega
theorem mod_two_ne_zero : n % 2 ≠ 0 ↔ n % 2 = 1 := by omega
theorem succ_mod_two_eq_zero_iff : (m + 1) % 2 = 0 ↔ m % 2 = 1 := by omega
theorem succ_mod_two_eq_one_iff : (m + 1) % 2 = 1 ↔ m % 2 = 0 := by omega
theorem two_dvd_ne_zero : ¬2 ∣ n ↔ n % 2 = 1 := by omega

theorem add_self_div_two (n : Nat) : (n + n) / 2 = n := by omega
theorem two_mul_ne_two_mul_add_one : 2 * n ≠ 2 * m + 1 := by omega
@[simp] theorem mod_succ (n : Nat) : n % (n + 1) = n := mod_eq_of_lt (lt_add_one n)
@[simp] theorem one_mod (n : Nat) : 1 % (n + 2) = 1 := mod_eq_of_lt (one_lt_succ_succ n)
@[simp] theorem mod_mul_right_mod (a b c : Nat) : a % (b * c) % b = a % b := mod_mod_of_dvd a (Nat.dvd_mul_right b c)
@[simp] theorem mod_mul_left_mod (a b c : Nat) : a % (b * c) % c = a % c := mod_mod_of_dvd a (Nat.dvd_mul_left c b)
theorem add_mod_eq_add_mod_right (c : Nat) (h : a % d = b % d) : (a + c) % d = (b + c) % d := by
  rw [← mod_add_mod, h, mod_add_mod]
theorem add_mod_eq_add_mod_left (c : Nat) (h : a % d = b % d) : (c + a) % d = (c + b) % d := by rw [← add_mod_mod, h, add_mod_mod]

theorem div_mod_unique (positive : 0 < b) : a / b = d ∧ a % b = c ↔ c + b * d = a ∧ c < b :=
  ⟨fun | ⟨rfl, rfl⟩ => ⟨mod_add_div a b, mod_lt a positive⟩,
    fun | ⟨rfl, h⟩ => by rw [add_mul_div_left c d positive, add_mul_mod_self_left, div_eq_of_lt h, mod_eq_of_lt h]; omega⟩

theorem div_le_iff_le_mul_add_pred (positive : 0 < b) : a / b ≤ c ↔ a ≤ b * c + (b - 1) := by
  rw [← lt_add_one_iff, div_lt_iff_lt_mul positive, add_one_mul, Nat.mul_comm]; omega

theorem emod_pos_of_not_dvd (h : ¬a ∣ b) : 0 < b % a := Nat.pos_of_ne_zero (mt dvd_of_mod_eq_zero h)

/-! ## Divisibility -/

@[simp] theorem zero_dvd : 0 ∣ n ↔ n = 0 := ⟨Nat.eq_zero_of_zero_dvd, (· ▸ Nat.dvd_zero 0)⟩
theorem eq_one_of_dvd_one (h : n ∣ 1) : n = 1 := Nat.dvd_antisymm h (Nat.one_dvd n)
@[simp] theorem dvd_one : n ∣ 1 ↔ n = 1 := ⟨eq_one_of_dvd_one, (· ▸ Nat.dvd_refl 1)⟩
theorem pos_of_dvd_of_pos (h : m ∣ n) (positive : 0 < n) : 0 < m := h.elim fun _ same => pos_of_mul_pos_right (same ▸ positive)
theorem eq_zero_of_dvd_of_lt (h : a ∣ b) (less : b < a) : b = 0 := (mod_eq_of_lt less).symm.trans (mod_eq_zero_of_dvd h)
theorem not_dvd_of_pos_of_lt (positive : 0 < n) (less : n < m) : ¬m ∣ n := fun h => Nat.not_le_of_lt less (le_of_dvd positive h)
theorem dvd_mul_right_of_dvd (h : a ∣ b) (c : Nat) : a ∣ b * c := Nat.dvd_trans h (Nat.dvd_mul_right b c)
theorem dvd_mul_left_of_dvd (h : a ∣ b) (c : Nat) : a ∣ c * b := Nat.dvd_trans h (Nat.dvd_mul_left b c)

theorem dvd_add_iff_right (h : k ∣ m) : k ∣ n ↔ k ∣ m + n :=
  ⟨Nat.dvd_add h, fun sum => Nat.add_sub_cancel_left m n ▸ Nat.dvd_sub sum h⟩

theorem dvd_add_iff_left (h : k ∣ n) : k ∣ m ↔ k ∣ m + n := Nat.add_comm n m ▸ dvd_add_iff_right h
theorem dvd_add_right (h : a ∣ b) : a ∣ b + c ↔ a ∣ c := (dvd_add_iff_right h).symm
theorem dvd_add_left (h : a ∣ c) : a ∣ b + c ↔ a ∣ b := (dvd_add_iff_left h).symm
@[simp] theorem dvd_add_self_left : m ∣ m + n ↔ m ∣ n := dvd_add_right (Nat.dvd_refl m)
@[simp] theorem dvd_add_self_right : m ∣ n + m ↔ m ∣ n := dvd_add_left (Nat.dvd_refl m)

theorem mul_dvd_mul : a ∣ b → c ∣ d → a * c ∣ b * d
  | ⟨k, left⟩, ⟨m, right⟩ => ⟨k * m, by rw [left, right, Nat.mul_mul_mul_comm]⟩

theorem mul_dvd_mul_left (a : Nat) (h : b ∣ c) : a * b ∣ a * c := mul_dvd_mul (Nat.dvd_refl a) h
theorem mul_dvd_mul_right (h : a ∣ b) (c : Nat) : a * c ∣ b * c := mul_dvd_mul h (Nat.dvd_refl c)

theorem dvd_of_mul_dvd_mul_left (positive : 0 < k) : k * m ∣ k * n → m ∣ n
  | ⟨c, h⟩ => ⟨c, mul_left_cancel positive (h.trans (Nat.mul_assoc k m c))⟩

theorem dvd_of_mul_dvd_mul_right (positive : 0 < k) (h : m * k ∣ n * k) : m ∣ n :=
  dvd_of_mul_dvd_mul_left positive (by rwa [Nat.mul_comm k, Nat.mul_comm k])

theorem mul_dvd_mul_iff_left (positive : 0 < a) : a * b ∣ a * c ↔ b ∣ c := ⟨dvd_of_mul_dvd_mul_left positive, mul_dvd_mul_left a⟩
theorem mul_dvd_mul_iff_right (positive : 0 < c) : a * c ∣ b * c ↔ a ∣ b :=
  ⟨dvd_of_mul_dvd_mul_right positive, (mul_dvd_mul_right · c)⟩

theorem pow_dvd_pow_of_dvd (h : a ∣ b) : ∀ n : Nat, a ^ n ∣ b ^ n
  | 0 => Nat.dvd_refl 1
  | n + 1 => mul_dvd_mul (pow_dvd_pow_of_dvd h n) h

theorem dvd_sub_mod (k : Nat) : n ∣ k - k % n := ⟨k / n, by have := div_add_mod k n; omega⟩
theorem div_dvd_of_dvd (h : n ∣ m) : m / n ∣ m := ⟨n, (Nat.div_mul_cancel h).symm⟩

theorem mul_div_assoc (m : Nat) (h : k ∣ n) : m * n / k = m * (n / k) := by
  obtain ⟨c, rfl⟩ := h
  rcases eq_zero_or_pos k with rfl | positive; · simp
  rw [Nat.mul_left_comm, mul_div_right _ positive, mul_div_right _ positive]

theorem eq_mul_of_div_eq_right (h : b ∣ a) (quotient : a / b = c) : a = b * c := quotient ▸ (Nat.mul_div_cancel' h).symm
theorem eq_mul_of_div_eq_left (h : b ∣ a) (quotient : a / b = c) : a = c * b := quotient ▸ (Nat.div_mul_cancel h).symm
theorem div_eq_iff_eq_mul_right (positive : 0 < b) (h : b ∣ a) : a / b = c ↔ a = b * c :=
  ⟨eq_mul_of_div_eq_right h, div_eq_of_eq_mul_right positive⟩
theorem div_eq_iff_eq_mul_left (positive : 0 < b) (h : b ∣ a) : a / b = c ↔ a = c * b :=
  ⟨eq_mul_of_div_eq_left h, div_eq_of_eq_mul_left positive⟩

theorem dvd_of_eq (h : a = b) : a ∣ b := h ▸ Nat.dvd_refl a
theorem dvd_of_mul_right_dvd (h : a * b ∣ c) : a ∣ c := Nat.dvd_trans (Nat.dvd_mul_right a b) h
theorem dvd_of_mul_left_dvd (h : a * b ∣ c) : b ∣ c := Nat.dvd_trans (Nat.dvd_mul_left b a) h
theorem dvd_iff_div_mul_eq (n d : Nat) : d ∣ n ↔ n / d * d = n :=
  ⟨Nat.div_mul_cancel, fun h => Nat.dvd_trans (Nat.dvd_mul_left d _) (dvd_of_eq h)⟩

theorem div_div_self (h : b ∣ a) (nonzero : a ≠ 0) : a / (a / b) = b :=
  div_eq_of_eq_mul_left (pos_of_dvd_of_pos (div_dvd_of_dvd h) (by omega)) (Nat.mul_div_cancel' h).symm

end Nat
