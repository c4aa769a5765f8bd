import Lemmas.Nat.Quotients
import Control.WellFounded

/-! Greatest common divisors, least common multiples, and numbers that have no divisor in common. -/

namespace Nat

variable {a b k m n : Nat}

theorem gcd_succ (m n : Nat) : gcd (succ m) n = gcd (n % succ m) (succ m) := gcd_rec _ _
theorem gcd_def (m n : Nat) : gcd m n = if m = 0 then n else gcd (n % m) m := by split <;> simp [*, ← gcd_rec]

@[elab_as_elim] theorem gcd.induction {P : Nat → Nat → Prop} (m n : Nat) (H0 : ∀ n, P 0 n)
    (H1 : ∀ m n, 0 < m → P (n % m) m → P m n) :
    P m n := by
  induction m using Nat.strongRecOn generalizing n with
  | ind m ih => exact (eq_zero_or_pos m).elim (· ▸ H0 n) fun positive => H1 m n positive (ih _ (mod_lt n positive) m)

theorem gcd_dvd (m n : Nat) : gcd m n ∣ m ∧ gcd m n ∣ n := ⟨gcd_dvd_left m n, gcd_dvd_right m n⟩
private theorem eq_of_same_divisors (h : ∀ k, k ∣ m ↔ k ∣ n) : m = n :=
  Nat.dvd_antisymm ((h m).mp (Nat.dvd_refl m)) ((h n).mpr (Nat.dvd_refl n))
theorem gcd_assoc (m n k : Nat) : gcd (gcd m n) k = gcd m (gcd n k) :=
  eq_of_same_divisors fun _ => by simp only [dvd_gcd_iff, and_assoc]
theorem gcd_eq_left (h : m ∣ n) : gcd m n = m := Nat.dvd_antisymm (gcd_dvd_left m n) (dvd_gcd (Nat.dvd_refl m) h)
theorem gcd_eq_right (h : n ∣ m) : gcd m n = n := (gcd_comm m n).trans (gcd_eq_left h)
theorem gcd_eq_left_iff_dvd : gcd m n = m ↔ m ∣ n := ⟨fun h => h ▸ gcd_dvd_right m n, gcd_eq_left⟩
theorem gcd_eq_right_iff_dvd : gcd m n = n ↔ n ∣ m := ⟨fun h => h ▸ gcd_dvd_left m n, gcd_eq_right⟩
theorem gcd_pos_of_pos_left (n : Nat) (h : 0 < m) : 0 < gcd m n := pos_of_dvd_of_pos (gcd_dvd_left m n) h
theorem gcd_pos_of_pos_right (m : Nat) (h : 0 < n) : 0 < gcd m n := pos_of_dvd_of_pos (gcd_dvd_right m n) h
theorem gcd_le_left (n : Nat) (h : 0 < m) : gcd m n ≤ m := le_of_dvd h (gcd_dvd_left m n)
theorem gcd_le_right (m : Nat) (h : 0 < n) : gcd m n ≤ n := le_of_dvd h (gcd_dvd_right m n)
@[simp] theorem gcd_eq_zero_iff : gcd m n = 0 ↔ m = 0 ∧ n = 0 := by rw [← zero_dvd, dvd_gcd_iff, zero_dvd, zero_dvd]
@[simp] theorem gcd_pos_iff : 0 < gcd m n ↔ 0 < m ∨ 0 < n := by have := @gcd_eq_zero_iff m n; omega
theorem eq_zero_of_gcd_eq_zero_left (h : gcd m n = 0) : m = 0 := (gcd_eq_zero_iff.mp h).1
theorem eq_zero_of_gcd_eq_zero_right (h : gcd m n = 0) : n = 0 := (gcd_eq_zero_iff.mp h).2
theorem gcd_ne_zero_left (h : m ≠ 0) : gcd m n ≠ 0 := mt eq_zero_of_gcd_eq_zero_left h
theorem gcd_ne_zero_right (h : n ≠ 0) : gcd m n ≠ 0 := mt eq_zero_of_gcd_eq_zero_right h

theorem gcd_mul_left (m n k : Nat) : gcd (m * n) (m * k) = m * gcd n k :=
  gcd.induction (P := fun n k => gcd (m * n) (m * k) = m * gcd n k) n k (by simp) fun n k _ ih => by
    rw [gcd_rec, mul_mod_mul_left, ih, ← gcd_rec]

theorem gcd_mul_right (m n k : Nat) : gcd (m * n) (k * n) = gcd m k * n := by simp only [Nat.mul_comm _ n, gcd_mul_left]

theorem gcd_div (hm : k ∣ m) (hn : k ∣ n) : gcd (m / k) (n / k) = gcd m n / k := by
  rcases eq_zero_or_pos k with rfl | positive; · simp
  exact (div_eq_of_eq_mul_left positive (by rw [← gcd_mul_right, Nat.div_mul_cancel hm, Nat.div_mul_cancel hn])).symm

@[simp] theorem gcd_add_mul_left_right (m n k : Nat) : gcd m (n + m * k) = gcd m n := by
  rw [gcd_rec, add_mul_mod_self_left, ← gcd_rec]
@[simp] theorem gcd_add_mul_right_right (m n k : Nat) : gcd m (n + k * m) = gcd m n := by
  rw [Nat.mul_comm, gcd_add_mul_left_right]
@[simp] theorem gcd_add_self_right (m n : Nat) : gcd m (n + m) = gcd m n := by rw [gcd_rec, add_mod_right, ← gcd_rec]
@[simp] theorem gcd_self_add_right (m n : Nat) : gcd m (m + n) = gcd m n := by rw [Nat.add_comm, gcd_add_self_right]
@[simp] theorem gcd_add_self_left (m n : Nat) : gcd (m + n) n = gcd m n := by rw [gcd_comm, gcd_add_self_right, gcd_comm]
@[simp] theorem gcd_self_add_left (m n : Nat) : gcd (m + n) m = gcd n m := by rw [Nat.add_comm, gcd_add_self_left]
@[simp] theorem gcd_mul_left_left (m n : Nat) : gcd (m * n) n = n := gcd_eq_right (Nat.dvd_mul_left n m)
@[simp] theorem gcd_mul_right_left (m n : Nat) : gcd (n * m) n = n := gcd_eq_right (Nat.dvd_mul_right n m)
@[simp] theorem gcd_mul_left_right (m n : Nat) : gcd n (m * n) = n := gcd_eq_left (Nat.dvd_mul_left n m)
@[simp] theorem gcd_mul_right_right (m n : Nat) : gcd n (n * m) = n := gcd_eq_left (Nat.dvd_mul_right n m)
theorem div_gcd_pos_of_pos_left (b : Nat) (h : 0 < a) : 0 < a / gcd a b := div_pos (gcd_le_left b h) (gcd_pos_of_pos_left b h)
theorem div_gcd_pos_of_pos_right (a : Nat) (h : 0 < b) : 0 < b / gcd a b := div_pos (gcd_le_right a h) (gcd_pos_of_pos_right a h)

@[simp] theorem gcd_sub_self_left (h : m ≤ n) : gcd (n - m) m = gcd n m := by rw [← gcd_add_self_left, Nat.sub_add_cancel h]
@[simp] theorem gcd_sub_self_right (h : m ≤ n) : gcd m (n - m) = gcd m n := by rw [gcd_comm, gcd_sub_self_left h, gcd_comm]
theorem gcd_dvd_gcd_of_dvd_left (n : Nat) (h : m ∣ k) : gcd m n ∣ gcd k n :=
  dvd_gcd (Nat.dvd_trans (gcd_dvd_left m n) h) (gcd_dvd_right m n)

theorem gcd_eq_iff : gcd a b = k ↔ k ∣ a ∧ k ∣ b ∧ ∀ c, c ∣ a → c ∣ b → c ∣ k :=
  ⟨fun | rfl => ⟨gcd_dvd_left a b, gcd_dvd_right a b, fun _ => dvd_gcd⟩,
    fun ⟨ha, hb, greatest⟩ => Nat.dvd_antisymm (greatest _ (gcd_dvd_left a b) (gcd_dvd_right a b)) (dvd_gcd ha hb)⟩

/-! ## `lcm` -/

theorem lcm_comm (m n : Nat) : lcm m n = lcm n m := by rw [lcm, lcm, Nat.mul_comm, gcd_comm]
@[simp] theorem lcm_zero_left (m : Nat) : lcm 0 m = 0 := by simp [lcm]
@[simp] theorem lcm_zero_right (m : Nat) : lcm m 0 = 0 := by simp [lcm]
@[simp] theorem lcm_one_left (m : Nat) : lcm 1 m = m := by simp [lcm]
@[simp] theorem lcm_one_right (m : Nat) : lcm m 1 = m := by simp [lcm]
@[simp] theorem lcm_self (m : Nat) : lcm m m = m := by cases m <;> simp [lcm]
theorem dvd_lcm_left (m n : Nat) : m ∣ lcm m n := ⟨_, mul_div_assoc m (gcd_dvd_right m n)⟩
theorem dvd_lcm_right (m n : Nat) : n ∣ lcm m n := lcm_comm n m ▸ dvd_lcm_left n m
theorem gcd_mul_lcm (m n : Nat) : gcd m n * lcm m n = m * n := Nat.mul_div_cancel' (dvd_mul_right_of_dvd (gcd_dvd_left m n) n)
theorem lcm_pos (hm : 0 < m) (hn : 0 < n) : 0 < lcm m n :=
  pos_of_mul_pos_left (a := gcd m n) (gcd_mul_lcm m n ▸ Nat.mul_pos hm hn)
theorem lcm_ne_zero (hm : m ≠ 0) (hn : n ≠ 0) : lcm m n ≠ 0 :=
  Nat.ne_of_gt (lcm_pos (Nat.pos_of_ne_zero hm) (Nat.pos_of_ne_zero hn))

theorem lcm_dvd (hm : m ∣ k) (hn : n ∣ k) : lcm m n ∣ k := by
  rcases eq_zero_or_pos m with rfl | positive; · rwa [lcm_zero_left]
  apply dvd_of_mul_dvd_mul_left (gcd_pos_of_pos_left n positive)
  rw [gcd_mul_lcm, ← gcd_mul_right, Nat.mul_comm n k]
  exact dvd_gcd (mul_dvd_mul_left m hn) (mul_dvd_mul_right hm n)

theorem lcm_dvd_iff : lcm m n ∣ k ↔ m ∣ k ∧ n ∣ k :=
  ⟨fun h => ⟨Nat.dvd_trans (dvd_lcm_left m n) h, Nat.dvd_trans (dvd_lcm_right m n) h⟩, And.elim lcm_dvd⟩

/-! ## `Coprime` -/

theorem coprime_iff_gcd_eq_one : Coprime m n ↔ gcd m n = 1 := Iff.rfl
theorem Coprime.gcd_eq_one (h : Coprime m n) : gcd m n = 1 := h
theorem Coprime.symm (h : Coprime n m) : Coprime m n := (gcd_comm m n).trans h
theorem coprime_comm : Coprime n m ↔ Coprime m n := ⟨Coprime.symm, Coprime.symm⟩
theorem coprime_one_left (n : Nat) : Coprime 1 n := gcd_one_left n
theorem coprime_one_right (n : Nat) : Coprime n 1 := gcd_one_right n

theorem Coprime.dvd_of_dvd_mul_right (h : Coprime k n) (divides : k ∣ m * n) : k ∣ m := by
  have := dvd_gcd (Nat.dvd_mul_left k m) divides
  rwa [gcd_mul_left, h.gcd_eq_one, Nat.mul_one] at this

theorem Coprime.dvd_of_dvd_mul_left (h : Coprime k m) (divides : k ∣ m * n) : k ∣ n :=
  h.dvd_of_dvd_mul_right (Nat.mul_comm m n ▸ divides)

theorem Coprime.coprime_dvd_left (divides : m ∣ k) (h : Coprime k n) : Coprime m n :=
  eq_one_of_dvd_one (h.gcd_eq_one ▸ dvd_gcd (Nat.dvd_trans (gcd_dvd_left m n) divides) (gcd_dvd_right m n))

theorem Coprime.coprime_dvd_right (divides : n ∣ m) (h : Coprime k m) : Coprime k n :=
  Coprime.symm (h.symm.coprime_dvd_left divides)

theorem Coprime.gcd_mul_left_cancel (m : Nat) (h : Coprime k n) : gcd (k * m) n = gcd m n := eq_of_same_divisors fun _ => by
  simp only [dvd_gcd_iff]
  exact and_congr_left fun divides => ⟨(h.symm.coprime_dvd_left divides).dvd_of_dvd_mul_left, (dvd_mul_left_of_dvd · k)⟩

theorem Coprime.mul_left (hm : Coprime m k) (hn : Coprime n k) : Coprime (m * n) k := (hm.gcd_mul_left_cancel n).trans hn
theorem Coprime.mul_right (hm : Coprime k m) (hn : Coprime k n) : Coprime k (m * n) := Coprime.symm (hm.symm.mul_left hn.symm)
theorem Coprime.pow_left (n : Nat) (h : Coprime m k) : Coprime (m ^ n) k :=
  Nat.rec (coprime_one_left k) (fun _ ih => Coprime.mul_left ih h) n
theorem Coprime.pow_right (n : Nat) (h : Coprime k m) : Coprime k (m ^ n) := Coprime.symm (h.symm.pow_left n)
theorem Coprime.pow (m n : Nat) (h : Coprime a b) : Coprime (a ^ m) (b ^ n) := (h.pow_left m).pow_right n
theorem Coprime.lcm_eq_mul (h : Coprime m n) : lcm m n = m * n := by rw [lcm, h.gcd_eq_one, Nat.div_one]
theorem Coprime.mul_dvd_of_dvd_of_dvd (h : Coprime m n) (hm : m ∣ a) (hn : n ∣ a) : m * n ∣ a := h.lcm_eq_mul ▸ lcm_dvd hm hn

theorem coprime_div_gcd_div_gcd (h : 0 < gcd m n) : Coprime (m / gcd m n) (n / gcd m n) :=
  (gcd_div (gcd_dvd_left m n) (gcd_dvd_right m n)).trans (Nat.div_self h)

end Nat
