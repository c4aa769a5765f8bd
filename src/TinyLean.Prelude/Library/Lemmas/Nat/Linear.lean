import Tactics.Omega
import Lemmas.Bool.Algebra

/-! The order of the natural numbers, with `+`, `-`, `min` and `max`: what `omega` can prove. -/

namespace Nat

variable {a b c d k m n : Nat}

/-! ## Successors and predecessors -/

theorem succ_ne_succ_iff : succ m ≠ succ n ↔ m ≠ n := by omega
theorem add_one_inj : a + 1 = b + 1 ↔ a = b := by omega
theorem add_one_ne_self (n : Nat) : n + 1 ≠ n := by omega
theorem ne_add_one (n : Nat) : n ≠ n + 1 := by omega
theorem add_one_pos (n : Nat) : 0 < n + 1 := by omega
theorem succ_succ_ne_one (a : Nat) : succ (succ a) ≠ 1 := by omega
theorem succ_eq_one_add (n : Nat) : succ n = 1 + n := by omega
theorem one_lt_succ_succ (n : Nat) : 1 < succ (succ n) := by omega
theorem one_lt_two : 1 < 2 := by omega
theorem two_pos : 0 < 2 := by omega
theorem add_one_le_iff : n + 1 ≤ m ↔ n < m := by omega
theorem add_one_le_of_lt (h : n < m) : n + 1 ≤ m := by omega
theorem lt_of_add_one_le (h : n + 1 ≤ m) : n < m := by omega
theorem lt_add_one_iff : m < n + 1 ↔ m ≤ n := by omega
theorem lt_add_one_of_le (h : n ≤ m) : n < m + 1 := by omega
theorem lt_add_one_of_lt (h : a < b) : a < b + 1 := by omega
theorem le_of_lt_add_one (h : m < n + 1) : m ≤ n := by omega
theorem le_add_one_iff : m ≤ n + 1 ↔ m ≤ n ∨ m = n + 1 := by omega
theorem lt_add_one_iff_lt_or_eq : m < n + 1 ↔ m < n ∨ m = n := by omega
theorem le_or_eq_of_le_succ (h : m ≤ succ n) : m ≤ n ∨ m = succ n := by omega
theorem le_succ_iff : m ≤ succ n ↔ m ≤ n ∨ m = succ n := by omega
theorem eq_of_lt_succ_of_not_lt (h : m < n + 1) (notLess : ¬m < n) : m = n := by omega
theorem eq_of_le_of_lt_succ (h : n ≤ m) (below : m < n + 1) : m = n := by omega
theorem not_add_one_le_zero (n : Nat) : ¬n + 1 ≤ 0 := by omega
theorem not_add_one_le_self (n : Nat) : ¬n + 1 ≤ n := by omega
theorem not_succ_lt_self : ¬succ n < n := by omega
theorem add_one_le_add_one_iff : a + 1 ≤ b + 1 ↔ a ≤ b := by omega
theorem add_one_lt_add_one_iff : a + 1 < b + 1 ↔ a < b := by omega
theorem one_le_iff_ne_zero : 1 ≤ n ↔ n ≠ 0 := by omega
theorem one_le_of_lt (h : a < b) : 1 ≤ b := by omega
theorem ne_zero_iff_zero_lt : n ≠ 0 ↔ 0 < n := by omega
theorem zero_lt_of_ne_zero (h : a ≠ 0) : 0 < a := by omega
theorem eq_zero_of_not_pos (h : ¬0 < n) : n = 0 := by omega
theorem le_one_iff_eq_zero_or_eq_one : n ≤ 1 ↔ n = 0 ∨ n = 1 := by omega
theorem two_le_iff (n : Nat) : 2 ≤ n ↔ n ≠ 0 ∧ n ≠ 1 := by omega
theorem exists_eq_add_one_of_ne_zero (h : n ≠ 0) : ∃ k, n = k + 1 := ⟨n - 1, by omega⟩
theorem exists_eq_add_of_le' (h : m ≤ n) : ∃ k, n = k + m := ⟨n - m, by omega⟩
theorem exists_eq_add_of_lt (h : m < n) : ∃ k, n = m + k + 1 := ⟨n - m - 1, by omega⟩
@[simp] theorem exists_eq_add_one : (∃ n, a = n + 1) ↔ 0 < a := ⟨fun ⟨_, _⟩ => by omega, fun _ => ⟨a - 1, by omega⟩⟩
@[simp] theorem exists_add_one_eq : (∃ n, n + 1 = a) ↔ 0 < a := ⟨fun ⟨_, _⟩ => by omega, fun _ => ⟨a - 1, by omega⟩⟩
theorem sub_one_add_one (h : a ≠ 0) : a - 1 + 1 = a := by omega
theorem sub_one_add_one_eq_of_pos (h : 0 < n) : n - 1 + 1 = n := by omega
theorem sub_one_lt (h : n ≠ 0) : n - 1 < n := by omega
theorem sub_one_lt_of_lt (h : m < n) : n - 1 < n := by omega
theorem le_sub_one_of_lt (h : a < b) : a ≤ b - 1 := by omega
theorem lt_of_le_sub_one (positive : 0 < m) (h : n ≤ m - 1) : n < m := by omega
theorem le_sub_one_iff_lt (positive : 0 < m) : n ≤ m - 1 ↔ n < m := by omega
theorem succ_sub_one (n : Nat) : succ n - 1 = n := by omega
theorem le_pred_of_lt (h : n < m) : n ≤ pred m := by simp only [pred_eq_sub_one] at *; omega
theorem pred_lt_pred (positive : n ≠ 0) (h : n < m) : pred n < pred m := by simp only [pred_eq_sub_one] at *; omega
theorem pred_lt_of_lt (h : m < n) : pred n < n := by simp only [pred_eq_sub_one] at *; omega
theorem pred_lt_self (h : 0 < a) : pred a < a := by simp only [pred_eq_sub_one] at *; omega
theorem pred_le_iff_le_succ : pred n ≤ m ↔ n ≤ succ m := by simp only [pred_eq_sub_one] at *; omega
theorem lt_pred_iff_succ_lt : n < pred m ↔ succ n < m := by simp only [pred_eq_sub_one] at *; omega
theorem pred_inj (ha : 0 < a) (hb : 0 < b) (h : pred a = pred b) : a = b := by simp only [pred_eq_sub_one] at *; omega

/-! ## The order -/

theorem lt_of_lt_of_eq (h : n < m) (same : m = k) : n < k := by omega
theorem lt_or_le (n m : Nat) : n < m ∨ m ≤ n := by omega
theorem le_or_lt (n m : Nat) : n ≤ m ∨ m < n := by omega
theorem le_or_ge (m n : Nat) : m ≤ n ∨ m ≥ n := by omega
theorem le_or_le (m n : Nat) : m ≤ n ∨ n ≤ m := by omega
theorem le_of_not_ge (h : ¬a ≥ b) : a ≤ b := by omega
theorem not_lt_of_lt (h : a < b) : ¬b < a := by omega
theorem not_lt_of_gt (h : a > b) : ¬a < b := by omega
theorem ne_of_lt' (h : a < b) : b ≠ a := by omega
theorem lt_or_lt_of_ne (h : a ≠ b) : a < b ∨ b < a := by omega
theorem ne_iff_lt_or_gt : a ≠ b ↔ a < b ∨ b < a := by omega
theorem le_antisymm_iff : a = b ↔ a ≤ b ∧ b ≤ a := by omega
theorem eq_iff_le_and_ge : a = b ↔ a ≤ b ∧ b ≤ a := by omega
theorem eq_or_lt_of_not_lt (h : ¬a < b) : a = b ∨ b < a := by omega
theorem lt_iff_le_not_le : m < n ↔ m ≤ n ∧ ¬n ≤ m := by omega
theorem lt_iff_le_and_not_ge : m < n ↔ m ≤ n ∧ ¬n ≤ m := by omega
theorem le_lt_asymm (h : a ≤ b) : ¬b < a := by omega
theorem lt_le_asymm (h : a < b) : ¬b ≤ a := by omega
@[simp] theorem blt_eq : (blt a b = true) = (a < b) := ble_eq
theorem ne_of_beq_eq_false (h : beq n m = false) : ¬n = m := fun same => Bool.false_ne_true (h ▸ same ▸ beq_refl n)
theorem ble_self_eq_true (n : Nat) : ble n n = true := ble_eq_true_of_le (Nat.le_refl n)
theorem beq_eq_true_eq (a b : Nat) : ((a == b) = true) = (a = b) := propext beq_iff_eq

theorem forall_lt_succ_left {p : Nat → Prop} : (∀ m, m < n + 1 → p m) ↔ p 0 ∧ ∀ m, m < n → p (m + 1) :=
  ⟨fun h => ⟨h 0 (zero_lt_succ n), fun m less => h _ (succ_lt_succ less)⟩,
    fun h m less => match m with | 0 => h.1 | m + 1 => h.2 m (lt_of_succ_lt_succ less)⟩

/-! ## Addition -/

theorem add_left_inj : m + n = k + n ↔ m = k := by omega
theorem add_right_inj : n + m = n + k ↔ m = k := by omega
theorem eq_zero_of_add_eq_zero_left (h : n + m = 0) : m = 0 := by omega
theorem eq_zero_of_add_eq_zero_right (h : n + m = 0) : n = 0 := by omega
theorem add_eq_one_iff : m + n = 1 ↔ m = 0 ∧ n = 1 ∨ m = 1 ∧ n = 0 := by omega
theorem add_pos_iff_pos_or_pos : 0 < m + n ↔ 0 < m ∨ 0 < n := by omega
theorem add_lt_add_of_le_of_lt (h₁ : a ≤ b) (h₂ : c < d) : a + c < b + d := by omega
theorem add_lt_add_of_lt_of_le (h₁ : a < b) (h₂ : c ≤ d) : a + c < b + d := by omega
theorem lt_add_right (c : Nat) (h : a < b) : a < b + c := by omega
theorem lt_add_left (c : Nat) (h : a < b) : a < c + b := by omega
theorem le_of_add_right_le (h : n + k ≤ m) : n ≤ m := by omega
theorem le_of_add_left_le (h : k + n ≤ m) : n ≤ m := by omega
theorem lt_of_add_right_lt (h : n + k < m) : n < m := by omega
theorem lt_of_add_left_lt (h : k + n < m) : n < m := by omega
theorem pos_of_lt_add_right (h : n < n + k) : 0 < k := by omega
theorem pos_of_lt_add_left (h : n < k + n) : 0 < k := by omega
theorem add_self_ne_one (n : Nat) : n + n ≠ 1 := by omega

/-! ## Subtraction -/

theorem sub_right_comm (m n k : Nat) : m - n - k = m - k - n := by omega
theorem add_sub_self_left (a b : Nat) : a + b - a = b := by omega
theorem add_sub_self_right (a b : Nat) : a + b - b = a := by omega
theorem add_sub_cancel_right (n m : Nat) : n + m - m = n := by omega
theorem succ_sub_succ_eq_sub (n m : Nat) : succ n - succ m = n - m := by omega
theorem sub_self_add (n m : Nat) : n - (n + m) = 0 := by omega
theorem sub_add_comm (h : k ≤ n) : n + m - k = n - k + m := by omega
theorem sub_succ' (m n : Nat) : m - succ n = m - n - 1 := by omega
theorem sub_add_sub_cancel (hab : b ≤ a) (hcb : c ≤ b) : a - b + (b - c) = a - c := by omega
theorem sub_sub_sub_cancel_right (h : c ≤ b) : a - c - (b - c) = a - b := by omega
theorem sub_sub_right (a : Nat) (h : c ≤ b) : a - (b - c) = a + c - b := by omega
theorem sub_sub_eq_min (a b : Nat) : a - (a - b) = min a b := by omega
theorem sub_eq_iff_eq_add (h : b ≤ a) : a - b = c ↔ a = c + b := by omega
theorem sub_eq_iff_eq_add' (h : b ≤ a) : a - b = c ↔ a = b + c := by omega
theorem eq_sub_of_add_eq (h : c + b = a) : c = a - b := by omega
theorem eq_sub_of_add_eq' (h : b + c = a) : c = a - b := by omega
theorem sub_eq_of_eq_add' (h : a = b + c) : a - b = c := by omega
theorem sub_ne_zero_of_lt (h : a < b) : b - a ≠ 0 := by omega
theorem sub_ne_zero_iff_lt : n - m ≠ 0 ↔ m < n := by omega
theorem sub_pos_iff_lt : 0 < n - m ↔ m < n := by omega
theorem lt_of_sub_pos (h : 0 < n - m) : m < n := by omega
theorem lt_of_sub_ne_zero (h : n - m ≠ 0) : m < n := by omega
theorem lt_of_sub_eq_succ (h : m - n = succ k) : n < m := by omega
theorem sub_le_of_le_add (h : a ≤ c + b) : a - b ≤ c := by omega
theorem le_add_of_sub_le (h : a - b ≤ c) : a ≤ c + b := by omega
theorem sub_le_iff_le_add' : a - b ≤ c ↔ a ≤ b + c := by omega
theorem add_le_of_le_sub (hle : b ≤ c) (h : a ≤ c - b) : a + b ≤ c := by omega
theorem add_le_of_le_sub' (hle : m ≤ k) (h : n ≤ k - m) : m + n ≤ k := by omega
theorem le_sub_of_add_le' (h : m + n ≤ k) : n ≤ k - m := by omega
theorem le_sub_iff_add_le (h : k ≤ m) : n ≤ m - k ↔ n + k ≤ m := by omega
theorem le_sub_iff_add_le' (h : k ≤ m) : n ≤ m - k ↔ k + n ≤ m := by omega
theorem lt_sub_of_add_lt (h : a + b < c) : a < c - b := by omega
theorem add_lt_of_lt_sub (h : a < c - b) : a + b < c := by omega
theorem add_lt_of_lt_sub' (h : b < c - a) : a + b < c := by omega
theorem lt_sub_iff_add_lt : a < c - b ↔ a + b < c := by omega
theorem lt_sub_iff_add_lt' : b < c - a ↔ a + b < c := by omega
theorem sub_lt_iff_lt_add (h : b ≤ a) : a - b < c ↔ a < c + b := by omega
theorem sub_lt_left_of_lt_add (hle : n ≤ k) (h : k < n + m) : k - n < m := by omega
theorem sub_lt_right_of_lt_add (hle : n ≤ k) (h : k < m + n) : k - n < m := by omega
theorem sub_lt_sub_left (hkm : k < m) (hkn : k < n) : m - n < m - k := by omega
theorem sub_lt_sub_right (hle : c ≤ a) (h : a < b) : a - c < b - c := by omega
theorem sub_lt_self (positive : 0 < a) (h : a ≤ b) : b - a < b := by omega
theorem sub_lt_of_pos_le (positive : 0 < a) (h : a ≤ b) : b - a < b := by omega
theorem sub_lt_of_lt (h : a < c) : a - b < c := by omega
theorem sub_lt_succ (a b : Nat) : a - b < succ a := by omega
theorem sub_lt_add_one (a b : Nat) : a - b < a + 1 := by omega
theorem sub_le_succ_sub (a k : Nat) : a - k ≤ succ a - k := by omega
theorem sub_le_sub_iff_right (h : k ≤ m) : n - k ≤ m - k ↔ n ≤ m := by omega
theorem sub_le_sub_iff_left (h : n ≤ k) : k - m ≤ k - n ↔ n ≤ m := by omega
theorem sub_one_sub_lt (h : k < n) : n - 1 - k < n := by omega

/-! ## Minimum and maximum -/

theorem min_eq_min (a : Nat) : Nat.min a b = min a b := rfl
theorem max_eq_max (a : Nat) : Nat.max a b = max a b := rfl
@[simp] theorem min_assoc (a b c : Nat) : min (min a b) c = min a (min b c) := by omega
@[simp] theorem max_assoc (a b c : Nat) : max (max a b) c = max a (max b c) := by omega
theorem min_left_comm (a b c : Nat) : min a (min b c) = min b (min a c) := by omega
theorem max_left_comm (a b c : Nat) : max a (max b c) = max b (max a c) := by omega
theorem lt_min : a < min b c ↔ a < b ∧ a < c := by omega
theorem max_lt : max a b < c ↔ a < c ∧ b < c := by omega
theorem le_min_of_le_of_le (hb : a ≤ b) (hc : a ≤ c) : a ≤ min b c := by omega
theorem max_le_of_le_of_le (ha : a ≤ c) (hb : b ≤ c) : max a b ≤ c := by omega
theorem succ_min_succ (a b : Nat) : min (succ a) (succ b) = succ (min a b) := by omega
theorem succ_max_succ (a b : Nat) : max (succ a) (succ b) = succ (max a b) := by omega
@[simp] theorem add_min_add_left (a b c : Nat) : min (a + b) (a + c) = a + min b c := by omega
@[simp] theorem add_max_add_left (a b c : Nat) : max (a + b) (a + c) = a + max b c := by omega
@[simp] theorem sub_min_sub_right (a b c : Nat) : min (a - c) (b - c) = min a b - c := by omega
@[simp] theorem sub_max_sub_right (a b c : Nat) : max (a - c) (b - c) = max a b - c := by omega
theorem sub_add_min_cancel (n m : Nat) : n - m + min n m = n := by omega
theorem sub_add_eq_max (a b : Nat) : a - b + b = max a b := by omega
@[simp] theorem min_eq_zero_iff : min m n = 0 ↔ m = 0 ∨ n = 0 := by omega
@[simp] theorem max_eq_zero_iff : max m n = 0 ↔ m = 0 ∧ n = 0 := by omega
theorem min_max_distrib_left (a b c : Nat) : min a (max b c) = max (min a b) (min a c) := by omega
theorem max_min_distrib_left (a b c : Nat) : max a (min b c) = min (max a b) (max a c) := by omega

/-! ## Rarer forms -/

theorem one_add_le_iff : 1 + m ≤ n ↔ m < n := by omega
theorem lt_one_add_iff : m < 1 + n ↔ m ≤ n := by omega
theorem one_lt_iff_ne_zero_and_ne_one : 1 < n ↔ n ≠ 0 ∧ n ≠ 1 := by omega
theorem add_eq_two_iff : m + n = 2 ↔ m = 0 ∧ n = 2 ∨ m = 1 ∧ n = 1 ∨ m = 2 ∧ n = 0 := by omega
theorem sub_one_sub (n k : Nat) : n - 1 - k = n - (k + 1) := by omega
theorem sub_add_lt_sub (h : m + k ≤ n) (positive : 0 < k) : n - (m + k) < n - m := by omega
theorem sub_le_add_right_sub (a b c : Nat) : a - b ≤ a + c - b := by omega
theorem add_sub_sub_cancel (h : c ≤ a) : a + b - (a - c) = b + c := by omega
theorem max_add_right (a b : Nat) : max a (a + b) = a + b := by omega
theorem min_add_right (a b : Nat) : min a (a + b) = a := by omega
theorem not_le_eq (a b : Nat) : (¬a ≤ b) = (b + 1 ≤ a) := propext Nat.not_le
theorem not_lt_eq (a b : Nat) : (¬a < b) = (b ≤ a) := propext Nat.not_lt
theorem not_ge_eq (a b : Nat) : (¬a ≥ b) = (a + 1 ≤ b) := propext Nat.not_le
theorem not_gt_eq (a b : Nat) : (¬a > b) = (a ≤ b) := propext Nat.not_lt
theorem pred_eq_of_eq_succ (h : m = succ n) : pred m = n := congrArg pred h
theorem succ_pred_eq_of_ne_zero (h : n ≠ 0) : succ (pred n) = n := succ_pred h
theorem le_pred_iff_lt (positive : 0 < m) : n ≤ pred m ↔ n < m := le_sub_one_iff_lt positive
theorem lt_of_le_pred (positive : 0 < m) (h : n ≤ pred m) : n < m := lt_of_le_sub_one positive h
theorem not_ble_eq_true_of_not_le (h : ¬n ≤ m) : ¬ble n m = true := mt le_of_ble_eq_true h
theorem not_le_of_not_ble_eq_true (h : ¬ble n m = true) : ¬n ≤ m := mt ble_eq_true_of_le h
theorem pos_of_neZero (n : Nat) [NeZero n] : 0 < n := Nat.pos_of_ne_zero NeZero.out

instance : Std.Associative (α := Nat) (· + ·) := ⟨Nat.add_assoc⟩
instance : Std.Commutative (α := Nat) (· + ·) := ⟨Nat.add_comm⟩
instance : Std.LawfulIdentity (α := Nat) (· + ·) 0 := { left_id := Nat.zero_add, right_id := Nat.add_zero }
instance : Std.Associative (α := Nat) (· * ·) := ⟨Nat.mul_assoc⟩
instance : Std.Commutative (α := Nat) (· * ·) := ⟨Nat.mul_comm⟩
instance : Std.Associative (α := Nat) min := ⟨min_assoc⟩
instance : Std.Commutative (α := Nat) min := ⟨Nat.min_comm⟩
instance : Std.Associative (α := Nat) max := ⟨max_assoc⟩
instance : Std.Commutative (α := Nat) max := ⟨Nat.max_comm⟩

end Nat
