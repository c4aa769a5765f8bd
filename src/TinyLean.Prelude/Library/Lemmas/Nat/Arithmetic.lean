import Lemmas.Bool.Basic

/-! The laws of addition, multiplication and powers on the natural numbers. -/

namespace Nat

/-! ## The notation is the normal form -/

@[simp] theorem zero_eq : Nat.zero = 0 := rfl
@[simp] theorem add_eq {x y : Nat} : Nat.add x y = x + y := rfl
@[simp] theorem sub_eq {x y : Nat} : Nat.sub x y = x - y := rfl
@[simp] theorem mul_eq {x y : Nat} : Nat.mul x y = x * y := rfl
@[simp] theorem pow_eq {m n : Nat} : Nat.pow m n = m ^ n := rfl
@[simp] theorem le_eq {x y : Nat} : Nat.le x y = (x ≤ y) := rfl
@[simp] theorem lt_eq {x y : Nat} : Nat.lt x y = (x < y) := rfl
@[simp] theorem beq_eq {x y : Nat} : (beq x y = true) = (x = y) := propext ⟨eq_of_beq_eq_true, fun | rfl => beq_refl x⟩
@[simp] theorem ble_eq {x y : Nat} : (ble x y = true) = (x ≤ y) := propext ⟨le_of_ble_eq_true, ble_eq_true_of_le⟩
@[simp] theorem succ_eq_add_one (n : Nat) : succ n = n + 1 := rfl
@[simp] theorem pred_eq_sub_one {n : Nat} : pred n = n - 1 := rfl

/-! ## Successors -/

theorem add_one (n : Nat) : n + 1 = succ n := rfl
theorem succ_ne_zero (n : Nat) : succ n ≠ 0 := nofun
theorem add_one_ne_zero (n : Nat) : n + 1 ≠ 0 := nofun
theorem zero_ne_add_one (n : Nat) : 0 ≠ n + 1 := nofun
protected theorem one_ne_zero : 1 ≠ 0 := nofun
protected theorem zero_ne_one : 0 ≠ 1 := nofun
protected theorem pred_zero : pred 0 = 0 := rfl
protected theorem pred_succ (n : Nat) : pred (succ n) = n := rfl
theorem succ_inj {a b : Nat} : succ a = succ b ↔ a = b := ⟨congrArg pred, congrArg succ⟩

theorem succ_ne_self : ∀ n : Nat, succ n ≠ n
  | 0 => nofun
  | n + 1 => mt succ_inj.mp (succ_ne_self n)

theorem succ_pred : ∀ {a : Nat}, a ≠ 0 → succ (pred a) = a
  | 0, h => absurd rfl h
  | _ + 1, _ => rfl

theorem succ_pred_eq_of_pos : ∀ {n : Nat}, 0 < n → succ (pred n) = n
  | _ + 1, _ => rfl

theorem exists_eq_succ_of_ne_zero {n : Nat} (h : n ≠ 0) : ∃ k, n = succ k := ⟨pred n, (succ_pred h).symm⟩

theorem eq_zero_or_eq_succ_pred : ∀ n : Nat, n = 0 ∨ n = succ (pred n)
  | 0 => .inl rfl
  | _ + 1 => .inr rfl

/-! ## Addition -/

@[simp] protected theorem add_zero (n : Nat) : n + 0 = n := rfl
theorem add_succ (n m : Nat) : n + succ m = succ (n + m) := rfl

@[simp] protected theorem zero_add : ∀ n : Nat, 0 + n = n
  | 0 => rfl
  | n + 1 => congrArg succ (Nat.zero_add n)

theorem succ_add : ∀ n m : Nat, succ n + m = succ (n + m)
  | _, 0 => rfl
  | n, m + 1 => congrArg succ (succ_add n m)

protected theorem add_comm : ∀ n m : Nat, n + m = m + n
  | n, 0 => (Nat.zero_add n).symm
  | n, m + 1 => (congrArg succ (Nat.add_comm n m)).trans (succ_add m n).symm

protected theorem add_assoc : ∀ n m k : Nat, n + m + k = n + (m + k)
  | _, _, 0 => rfl
  | n, m, k + 1 => congrArg succ (Nat.add_assoc n m k)

theorem one_add (n : Nat) : 1 + n = succ n := Nat.add_comm 1 n
theorem succ_add_eq_add_succ (a b : Nat) : succ a + b = a + succ b := succ_add a b

protected theorem add_left_comm (n m k : Nat) : n + (m + k) = m + (n + k) :=
  calc n + (m + k)
    _ = n + m + k := (Nat.add_assoc n m k).symm
    _ = m + n + k := congrArg (· + k) (Nat.add_comm n m)
    _ = m + (n + k) := Nat.add_assoc m n k

protected theorem add_right_comm (n m k : Nat) : n + m + k = n + k + m :=
  calc n + m + k
    _ = n + (m + k) := Nat.add_assoc n m k
    _ = n + (k + m) := congrArg (n + ·) (Nat.add_comm m k)
    _ = n + k + m := (Nat.add_assoc n k m).symm

protected theorem add_add_add_comm (a b c d : Nat) : a + b + (c + d) = a + c + (b + d) :=
  calc a + b + (c + d)
    _ = a + (b + (c + d)) := Nat.add_assoc ..
    _ = a + (c + (b + d)) := congrArg (a + ·) (Nat.add_left_comm b c d)
    _ = a + c + (b + d) := (Nat.add_assoc ..).symm

protected theorem add_right_cancel : ∀ {n m k : Nat}, n + m = k + m → n = k
  | _, 0, _, h => h
  | n, m + 1, k, h => @Nat.add_right_cancel n m k (congrArg pred h)

protected theorem add_left_cancel {n m k : Nat} (h : n + m = n + k) : m = k :=
  Nat.add_right_cancel ((Nat.add_comm m n).trans (h.trans (Nat.add_comm n k)))

@[simp] protected theorem add_right_cancel_iff {m k n : Nat} : m + n = k + n ↔ m = k := ⟨Nat.add_right_cancel, congrArg (· + n)⟩
@[simp] protected theorem add_left_cancel_iff {m k n : Nat} : n + m = n + k ↔ m = k := ⟨Nat.add_left_cancel, congrArg (n + ·)⟩
@[simp] protected theorem add_eq_left {a b : Nat} : a + b = a ↔ b = 0 := Nat.add_left_cancel_iff (k := 0)
@[simp] protected theorem add_eq_right {a b : Nat} : a + b = b ↔ a = 0 := Nat.add_comm b a ▸ Nat.add_eq_left
@[simp] protected theorem left_eq_add {a b : Nat} : a = a + b ↔ b = 0 := eq_comm.trans Nat.add_eq_left
@[simp] protected theorem right_eq_add {a b : Nat} : b = a + b ↔ a = 0 := eq_comm.trans Nat.add_eq_right

theorem eq_zero_of_add_eq_zero : ∀ {n m : Nat}, n + m = 0 → n = 0 ∧ m = 0
  | _, 0, h => ⟨h, rfl⟩
  | n, m + 1, h => absurd h (succ_ne_zero (n + m))

@[simp] protected theorem add_eq_zero_iff {n m : Nat} : n + m = 0 ↔ n = 0 ∧ m = 0 :=
  ⟨eq_zero_of_add_eq_zero, fun | ⟨rfl, rfl⟩ => rfl⟩

/-! ## Multiplication -/

@[simp] protected theorem mul_zero (n : Nat) : n * 0 = 0 := rfl
@[simp] protected theorem mul_one (n : Nat) : n * 1 = n := Nat.zero_add n
theorem mul_succ (n m : Nat) : n * succ m = n * m + n := rfl
theorem mul_add_one (n m : Nat) : n * (m + 1) = n * m + n := rfl

@[simp] protected theorem zero_mul : ∀ n : Nat, 0 * n = 0
  | 0 => rfl
  | n + 1 => Nat.zero_mul n

theorem succ_mul : ∀ n m : Nat, succ n * m = n * m + m
  | _, 0 => rfl
  | n, m + 1 => congrArg succ <|
    calc succ n * m + n
      _ = n * m + m + n := congrArg (· + n) (succ_mul n m)
      _ = n * m + n + m := Nat.add_right_comm ..

theorem add_one_mul (n m : Nat) : (n + 1) * m = n * m + m := succ_mul n m

protected theorem mul_comm : ∀ n m : Nat, n * m = m * n
  | n, 0 => (Nat.zero_mul n).symm
  | n, m + 1 => (congrArg (· + n) (Nat.mul_comm n m)).trans (succ_mul m n).symm

@[simp] protected theorem one_mul (n : Nat) : 1 * n = n := (Nat.mul_comm 1 n).trans (Nat.mul_one n)
protected theorem mul_two (n : Nat) : n * 2 = n + n := congrArg (· + n) (Nat.mul_one n)
protected theorem two_mul (n : Nat) : 2 * n = n + n := (Nat.mul_comm 2 n).trans (Nat.mul_two n)

protected theorem mul_add : ∀ n m k : Nat, n * (m + k) = n * m + n * k
  | _, _, 0 => rfl
  | n, m, k + 1 => (congrArg (· + n) (Nat.mul_add n m k)).trans (Nat.add_assoc (n * m) (n * k) n)

protected theorem add_mul (n m k : Nat) : (n + m) * k = n * k + m * k := by
  rw [Nat.mul_comm, Nat.mul_add, Nat.mul_comm k, Nat.mul_comm k]

protected theorem left_distrib (n m k : Nat) : n * (m + k) = n * m + n * k := Nat.mul_add n m k
protected theorem right_distrib (n m k : Nat) : (n + m) * k = n * k + m * k := Nat.add_mul n m k

protected theorem mul_assoc : ∀ n m k : Nat, n * m * k = n * (m * k)
  | _, _, 0 => rfl
  | n, m, k + 1 => (congrArg (· + n * m) (Nat.mul_assoc n m k)).trans (Nat.mul_add n (m * k) m).symm

protected theorem mul_left_comm (n m k : Nat) : n * (m * k) = m * (n * k) :=
  calc n * (m * k)
    _ = n * m * k := (Nat.mul_assoc n m k).symm
    _ = m * n * k := congrArg (· * k) (Nat.mul_comm n m)
    _ = m * (n * k) := Nat.mul_assoc m n k

protected theorem mul_right_comm (n m k : Nat) : n * m * k = n * k * m :=
  calc n * m * k
    _ = n * (m * k) := Nat.mul_assoc n m k
    _ = n * (k * m) := congrArg (n * ·) (Nat.mul_comm m k)
    _ = n * k * m := (Nat.mul_assoc n k m).symm

protected theorem mul_mul_mul_comm (a b c d : Nat) : a * b * (c * d) = a * c * (b * d) :=
  calc a * b * (c * d)
    _ = a * (b * (c * d)) := Nat.mul_assoc ..
    _ = a * (c * (b * d)) := congrArg (a * ·) (Nat.mul_left_comm b c d)
    _ = a * c * (b * d) := (Nat.mul_assoc ..).symm

theorem mul_eq_zero : ∀ {m n : Nat}, n * m = 0 ↔ n = 0 ∨ m = 0
  | 0, _ => iff_of_true rfl (.inr rfl)
  | m + 1, n => ⟨fun h => .inl (@eq_zero_of_add_eq_zero (n * m) n h).right, fun | .inl rfl => Nat.zero_mul (m + 1)⟩

protected theorem mul_ne_zero {n m : Nat} (hn : n ≠ 0) (hm : m ≠ 0) : n * m ≠ 0 := fun h => (mul_eq_zero.mp h).elim hn hm

/-! ## Powers -/

@[simp] protected theorem pow_zero (n : Nat) : n ^ 0 = 1 := rfl
@[simp] protected theorem pow_one (a : Nat) : a ^ 1 = a := Nat.one_mul a
protected theorem pow_succ (n m : Nat) : n ^ succ m = n ^ m * n := rfl
protected theorem pow_add_one (n m : Nat) : n ^ (m + 1) = n ^ m * n := rfl
protected theorem pow_succ' {m n : Nat} : m ^ succ n = m * m ^ n := Nat.mul_comm (m ^ n) m
protected theorem pow_two (a : Nat) : a ^ 2 = a * a := congrArg (· * a) (Nat.pow_one a)

protected theorem zero_pow : ∀ {n : Nat}, 0 < n → 0 ^ n = 0
  | _ + 1, _ => rfl

@[simp] protected theorem one_pow : ∀ n : Nat, 1 ^ n = 1
  | 0 => rfl
  | n + 1 => (Nat.mul_one (1 ^ n)).trans (Nat.one_pow n)

protected theorem pow_add : ∀ a m n : Nat, a ^ (m + n) = a ^ m * a ^ n
  | a, m, 0 => (Nat.mul_one (a ^ m)).symm
  | a, m, n + 1 => (congrArg (· * a) (Nat.pow_add a m n)).trans (Nat.mul_assoc (a ^ m) (a ^ n) a)

protected theorem pow_mul : ∀ a m n : Nat, a ^ (m * n) = (a ^ m) ^ n
  | _, _, 0 => rfl
  | a, m, n + 1 => (Nat.pow_add a (m * n) m).trans (congrArg (· * a ^ m) (Nat.pow_mul a m n))

protected theorem mul_pow : ∀ a b n : Nat, (a * b) ^ n = a ^ n * b ^ n
  | _, _, 0 => rfl
  | a, b, n + 1 => (congrArg (· * (a * b)) (Nat.mul_pow a b n)).trans (Nat.mul_mul_mul_comm (a ^ n) (b ^ n) a b)

end Nat
