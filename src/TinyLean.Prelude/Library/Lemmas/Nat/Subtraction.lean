import Lemmas.Nat.Order

/-! Lemmas about subtraction on the natural numbers, which stops at zero. -/

namespace Nat

@[simp] protected theorem sub_zero (n : Nat) : n - 0 = n := rfl
theorem sub_succ (n m : Nat) : n - succ m = pred (n - m) := rfl
protected theorem sub_one (n : Nat) : n - 1 = pred n := rfl

@[simp] protected theorem zero_sub : ∀ n : Nat, 0 - n = 0
  | 0 => rfl
  | n + 1 => congrArg pred (Nat.zero_sub n)

theorem succ_sub_succ (n : Nat) : ∀ m : Nat, succ n - succ m = n - m
  | 0 => rfl
  | m + 1 => congrArg pred (succ_sub_succ n m)

@[simp] protected theorem add_sub_add_right : ∀ n k m : Nat, n + k - (m + k) = n - m
  | _, 0, _ => rfl
  | n, k + 1, m => (succ_sub_succ (n + k) (m + k)).trans (Nat.add_sub_add_right n k m)

protected theorem add_sub_add_left (k n m : Nat) : k + n - (k + m) = n - m := by
  rw [Nat.add_comm k, Nat.add_comm k, Nat.add_sub_add_right]

@[simp] protected theorem add_sub_cancel_left (n m : Nat) : n + m - n = m := Nat.add_sub_add_left n m 0
@[simp] protected theorem add_sub_cancel (n m : Nat) : n + m - m = n := Nat.add_comm m n ▸ Nat.add_sub_cancel_left m n
@[simp] protected theorem sub_self (n : Nat) : n - n = 0 := Nat.add_sub_cancel_left n 0
protected theorem add_one_sub_one (n : Nat) : n + 1 - 1 = n := rfl

protected theorem sub_sub : ∀ n m k : Nat, n - m - k = n - (m + k)
  | _, _, 0 => rfl
  | n, m, k + 1 => congrArg pred (Nat.sub_sub n m k)

theorem sub_add_eq (a b c : Nat) : a - (b + c) = a - b - c := (Nat.sub_sub a b c).symm

/-! ## When the subtraction is exact -/

@[simp] theorem add_sub_of_le {a b : Nat} (h : a ≤ b) : a + (b - a) = b :=
  match le.dest h with
  | ⟨k, rfl⟩ => congrArg (a + ·) (Nat.add_sub_cancel_left a k)

protected theorem add_sub_cancel' {n m : Nat} (h : m ≤ n) : m + (n - m) = n := add_sub_of_le h
@[simp] protected theorem sub_add_cancel {n m : Nat} (h : m ≤ n) : n - m + m = n := (Nat.add_comm ..).trans (add_sub_of_le h)
protected theorem sub_eq_of_eq_add {a b c : Nat} (h : a = c + b) : a - b = c := h ▸ Nat.add_sub_cancel c b
protected theorem eq_add_of_sub_eq {a b c : Nat} (hle : b ≤ a) (h : a - b = c) : a = c + b := h ▸ (Nat.sub_add_cancel hle).symm

protected theorem add_sub_assoc {m k : Nat} (h : k ≤ m) (n : Nat) : n + m - k = n + (m - k) :=
  Nat.sub_eq_of_eq_add (by rw [Nat.add_assoc, Nat.sub_add_cancel h])

theorem succ_sub {m n : Nat} (h : n ≤ m) : succ m - n = succ (m - n) :=
  Nat.sub_eq_of_eq_add (by rw [succ_add, Nat.sub_add_cancel h])

protected theorem sub_sub_self {n m : Nat} (h : m ≤ n) : n - (n - m) = m := Nat.sub_eq_of_eq_add (add_sub_of_le h).symm

/-! ## Subtraction and order -/

@[simp] theorem sub_le (n : Nat) : ∀ m : Nat, n - m ≤ n
  | 0 => Nat.le.refl
  | m + 1 => Nat.le_trans (pred_le (n - m)) (sub_le n m)

theorem sub_lt : ∀ {n m : Nat}, 0 < n → 0 < m → n - m < n
  | n + 1, m + 1, _, _ => lt_succ_of_le (Nat.le_trans (Nat.le_of_eq (succ_sub_succ n m)) (sub_le n m))

@[simp] protected theorem sub_le_iff_le_add : ∀ {a b c : Nat}, a - b ≤ c ↔ a ≤ c + b
  | _, 0, _ => Iff.rfl
  | 0, b + 1, _ => iff_of_true (Nat.le_trans (sub_le 0 (b + 1)) (zero_le _)) (zero_le _)
  | a + 1, b + 1, c =>
    calc a + 1 - (b + 1) ≤ c
      _ ↔ a - b ≤ c := .of_eq (congrArg (· ≤ c) (succ_sub_succ a b))
      _ ↔ a ≤ c + b := @Nat.sub_le_iff_le_add a b c
      _ ↔ a + 1 ≤ c + (b + 1) := succ_le_succ_iff.symm

protected theorem sub_eq_zero_iff_le {n m : Nat} : n - m = 0 ↔ n ≤ m := by
  rw [← le_zero, Nat.sub_le_iff_le_add, Nat.zero_add]

protected theorem sub_eq_zero_of_le {n m : Nat} (h : n ≤ m) : n - m = 0 := Nat.sub_eq_zero_iff_le.mpr h
protected theorem le_of_sub_eq_zero {n m : Nat} (h : n - m = 0) : n ≤ m := Nat.sub_eq_zero_iff_le.mp h

protected theorem sub_pos_of_lt {m n : Nat} (h : m < n) : 0 < n - m :=
  Nat.pos_of_ne_zero (mt Nat.le_of_sub_eq_zero (Nat.not_le_of_gt h))

protected theorem sub_le_sub_right {n m : Nat} (h : n ≤ m) : ∀ k : Nat, n - k ≤ m - k
  | 0 => h
  | k + 1 => pred_le_pred (Nat.sub_le_sub_right h k)

protected theorem sub_le_sub_left {n m : Nat} (h : n ≤ m) (k : Nat) : k - m ≤ k - n :=
  match le.dest h with
  | ⟨d, rfl⟩ => Nat.sub_sub k n d ▸ sub_le (k - n) d

theorem le_sub_of_add_le {a b c : Nat} (h : a + b ≤ c) : a ≤ c - b :=
  Nat.le_trans (Nat.le_of_eq (Nat.add_sub_cancel a b).symm) (Nat.sub_le_sub_right h b)

theorem sub_succ_lt_self (a i : Nat) (h : i < a) : a - (i + 1) < a - i := pred_lt (Nat.ne_of_gt (Nat.sub_pos_of_lt h))

/-! ## Subtraction and multiplication -/

theorem mul_pred (n : Nat) : ∀ m : Nat, n * pred m = n * m - n
  | 0 => (Nat.zero_sub n).symm
  | m + 1 => (Nat.add_sub_cancel (n * m) n).symm

protected theorem mul_sub : ∀ n m k : Nat, n * (m - k) = n * m - n * k
  | _, _, 0 => rfl
  | n, m, k + 1 =>
    calc n * pred (m - k)
      _ = n * (m - k) - n := mul_pred n (m - k)
      _ = n * m - n * k - n := congrArg (· - n) (Nat.mul_sub n m k)
      _ = n * m - (n * k + n) := Nat.sub_sub ..

protected theorem sub_mul (n m k : Nat) : (n - m) * k = n * k - m * k := by
  rw [Nat.mul_comm, Nat.mul_sub, Nat.mul_comm k, Nat.mul_comm k]

end Nat

theorem Nat.ne_zero_of_lt {a b : Nat} (h : b < a) : a ≠ 0 := fun zero => Nat.not_lt_zero b (zero ▸ h)

theorem Nat.zero_lt_sub_of_lt {i a : Nat} (h : i < a) : 0 < a - i := Nat.sub_pos_of_lt h
