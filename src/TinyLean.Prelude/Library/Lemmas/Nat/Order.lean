import Lemmas.Nat.Arithmetic

/-! Lemmas about `≤`, `<`, `min` and `max` on the natural numbers. -/

namespace Nat

/-! ## Zero and successors -/

@[simp] theorem not_lt_zero (n : Nat) : ¬n < 0 := not_succ_le_zero n
@[simp] theorem lt_add_one (n : Nat) : n < n + 1 := Nat.le.refl
theorem succ_pos (n : Nat) : 0 < succ n := zero_lt_succ n
protected theorem zero_lt_one : 0 < 1 := zero_lt_succ 0
protected theorem one_pos : 0 < 1 := zero_lt_succ 0
protected theorem zero_lt_two : 0 < 2 := zero_lt_succ 1
theorem succ_lt_succ {n m : Nat} (h : n < m) : succ n < succ m := succ_le_succ h
theorem lt_of_succ_lt_succ {n m : Nat} (h : succ n < succ m) : n < m := le_of_succ_le_succ h
theorem lt_of_succ_lt {n m : Nat} (h : succ n < m) : n < m := le_of_succ_le h
theorem lt_succ_of_le {n m : Nat} (h : n ≤ m) : n < succ m := succ_le_succ h
theorem lt_succ_of_lt {a b : Nat} (h : a < b) : a < succ b := le_succ_of_le h
theorem le_of_lt_succ {m n : Nat} (h : m < succ n) : m ≤ n := le_of_succ_le_succ h
theorem succ_le_of_lt {n m : Nat} (h : n < m) : succ n ≤ m := h
theorem lt_of_succ_le {n m : Nat} (h : succ n ≤ m) : n < m := h
theorem succ_le_iff {m n : Nat} : succ m ≤ n ↔ m < n := Iff.rfl
theorem lt_iff_add_one_le {m n : Nat} : m < n ↔ m + 1 ≤ n := Iff.rfl
protected theorem lt_succ_iff {m n : Nat} : m < succ n ↔ m ≤ n := ⟨le_of_lt_succ, lt_succ_of_le⟩
theorem succ_le_succ_iff {a b : Nat} : succ a ≤ succ b ↔ a ≤ b := ⟨le_of_succ_le_succ, succ_le_succ⟩
theorem succ_lt_succ_iff {a b : Nat} : succ a < succ b ↔ a < b := succ_le_succ_iff
theorem zero_lt_of_lt {a b : Nat} (h : a < b) : 0 < b := Nat.lt_of_le_of_lt (zero_le a) h

theorem eq_zero_or_pos : ∀ n : Nat, n = 0 ∨ n > 0
  | 0 => .inl rfl
  | n + 1 => .inr (zero_lt_succ n)

theorem eq_zero_of_le_zero : ∀ {n : Nat}, n ≤ 0 → n = 0
  | 0, _ => rfl

@[simp] theorem le_zero_eq (a : Nat) : (a ≤ 0) = (a = 0) := propext ⟨eq_zero_of_le_zero, fun | rfl => Nat.le.refl⟩
theorem le_zero {i : Nat} : i ≤ 0 ↔ i = 0 := .of_eq (le_zero_eq i)
@[simp] theorem lt_one_iff {n : Nat} : n < 1 ↔ n = 0 := Nat.lt_succ_iff.trans le_zero
protected theorem pos_of_ne_zero {n : Nat} (h : n ≠ 0) : 0 < n := (eq_zero_or_pos n).resolve_left h

theorem pred_le : ∀ n : Nat, pred n ≤ n
  | 0 => Nat.le.refl
  | n + 1 => le_succ n

theorem pred_lt : ∀ {n : Nat}, n ≠ 0 → pred n < n
  | 0, h => absurd rfl h
  | n + 1, _ => lt_succ_self n

theorem pred_le_pred : ∀ {n m : Nat}, n ≤ m → pred n ≤ pred m
  | 0, _, _ => zero_le _
  | _ + 1, 0, h => absurd h (not_succ_le_zero _)
  | _ + 1, _ + 1, h => le_of_succ_le_succ h

/-! ## The order is linear -/

theorem not_succ_le_self : ∀ n : Nat, ¬succ n ≤ n
  | 0 => not_succ_le_zero 0
  | n + 1 => mt le_of_succ_le_succ (not_succ_le_self n)

@[simp] protected theorem lt_irrefl (n : Nat) : ¬n < n := not_succ_le_self n
protected theorem le_of_eq {n m : Nat} (p : n = m) : n ≤ m := p ▸ Nat.le_refl n
protected theorem ne_of_lt {a b : Nat} (h : a < b) : a ≠ b := fun equal => Nat.lt_irrefl b (equal ▸ h)
protected theorem ne_of_gt {a b : Nat} (h : b < a) : a ≠ b := (Nat.ne_of_lt h).symm
protected theorem pos_iff_ne_zero {n : Nat} : 0 < n ↔ n ≠ 0 := ⟨Nat.ne_of_gt, Nat.pos_of_ne_zero⟩

protected theorem lt_or_ge : ∀ n m : Nat, n < m ∨ n ≥ m
  | n, 0 => .inr (zero_le n)
  | 0, m + 1 => .inl (zero_lt_succ m)
  | n + 1, m + 1 => (Nat.lt_or_ge n m).imp succ_le_succ succ_le_succ

protected theorem eq_or_lt_of_le {n m : Nat} : n ≤ m → n = m ∨ n < m
  | .refl => .inl rfl
  | .step h => .inr (succ_le_succ h)

protected theorem lt_or_eq_of_le {n m : Nat} (h : n ≤ m) : n < m ∨ n = m := (Nat.eq_or_lt_of_le h).symm
protected theorem lt_of_le_of_ne {n m : Nat} (h₁ : n ≤ m) (h₂ : ¬n = m) : n < m := (Nat.eq_or_lt_of_le h₁).resolve_left h₂
protected theorem le_total (m n : Nat) : m ≤ n ∨ n ≤ m := (Nat.lt_or_ge m n).imp_left Nat.le_of_lt
protected theorem not_le_of_gt {n m : Nat} (h : n > m) : ¬n ≤ m := fun le => Nat.lt_irrefl m (Nat.lt_of_lt_of_le h le)
protected theorem not_le_of_lt {a b : Nat} (h : a < b) : ¬b ≤ a := Nat.not_le_of_gt h
protected theorem not_lt_of_le {a b : Nat} (h : a ≤ b) : ¬b < a := fun lt => Nat.not_le_of_gt lt h
protected theorem not_lt_of_ge {a b : Nat} (h : b ≥ a) : ¬b < a := Nat.not_lt_of_le h
protected theorem lt_asymm {a b : Nat} (h : a < b) : ¬b < a := Nat.not_lt_of_le (Nat.le_of_lt h)
theorem gt_of_not_le {n m : Nat} (h : ¬n ≤ m) : n > m := (Nat.lt_or_ge m n).resolve_right h
theorem ge_of_not_lt {n m : Nat} (h : ¬n < m) : n ≥ m := (Nat.lt_or_ge n m).resolve_left h
protected theorem lt_of_not_le {a b : Nat} (h : ¬a ≤ b) : b < a := gt_of_not_le h
protected theorem lt_of_not_ge {a b : Nat} (h : ¬a ≥ b) : a < b := gt_of_not_le h
protected theorem le_of_not_lt {a b : Nat} (h : ¬a < b) : b ≤ a := ge_of_not_lt h
protected theorem le_of_not_gt {a b : Nat} (h : ¬b > a) : b ≤ a := ge_of_not_lt h
protected theorem le_of_not_le {a b : Nat} (h : ¬b ≤ a) : a ≤ b := (Nat.le_total a b).resolve_right h
@[simp] protected theorem not_le {a b : Nat} : ¬a ≤ b ↔ b < a := ⟨gt_of_not_le, Nat.not_le_of_gt⟩
@[simp] protected theorem not_lt {a b : Nat} : ¬a < b ↔ b ≤ a := ⟨ge_of_not_lt, Nat.not_lt_of_le⟩

protected theorem le_antisymm {n m : Nat} (h₁ : n ≤ m) (h₂ : m ≤ n) : n = m :=
  (Nat.eq_or_lt_of_le h₁).resolve_right (Nat.not_lt_of_le h₂)

protected theorem lt_trichotomy (a b : Nat) : a < b ∨ a = b ∨ b < a :=
  (Nat.lt_or_ge a b).imp_right fun h => (Nat.eq_or_lt_of_le h).imp_left Eq.symm

protected theorem lt_or_gt_of_ne {a b : Nat} (h : a ≠ b) : a < b ∨ a > b := (Nat.lt_trichotomy a b).imp_right (·.resolve_left h)
protected theorem le_iff_lt_or_eq {n m : Nat} : n ≤ m ↔ n < m ∨ n = m := ⟨Nat.lt_or_eq_of_le, (·.elim Nat.le_of_lt Nat.le_of_eq)⟩

protected theorem lt_iff_le_and_ne {m n : Nat} : m < n ↔ m ≤ n ∧ m ≠ n :=
  ⟨fun h => ⟨Nat.le_of_lt h, Nat.ne_of_lt h⟩, And.elim Nat.lt_of_le_of_ne⟩

theorem lt_succ_iff_lt_or_eq {m n : Nat} : m < succ n ↔ m < n ∨ m = n := Nat.lt_succ_iff.trans Nat.le_iff_lt_or_eq

/-! ## Order and addition -/

@[simp] theorem le_add_right : ∀ n k : Nat, n ≤ n + k
  | _, 0 => Nat.le.refl
  | n, k + 1 => le_succ_of_le (le_add_right n k)

@[simp] theorem le_add_left (n m : Nat) : n ≤ m + n := Nat.add_comm n m ▸ le_add_right n m

theorem le.intro {n m k : Nat} (h : n + k = m) : n ≤ m := h ▸ le_add_right n k

/-- The larger of two numbers is the smaller plus something. -/
theorem le.dest {n m : Nat} : n ≤ m → ∃ k, n + k = m
  | .refl => ⟨0, rfl⟩
  | .step h => (le.dest h).elim fun k sum => ⟨k + 1, congrArg succ sum⟩

protected theorem exists_eq_add_of_le {m n : Nat} (h : m ≤ n) : ∃ k, n = m + k := (le.dest h).imp fun _ => Eq.symm

@[simp] protected theorem add_le_add_iff_right {m k : Nat} : ∀ {n : Nat}, m + n ≤ k + n ↔ m ≤ k
  | 0 => Iff.rfl
  | n + 1 => succ_le_succ_iff.trans (@Nat.add_le_add_iff_right m k n)

@[simp] protected theorem add_le_add_iff_left {m k n : Nat} : n + m ≤ n + k ↔ m ≤ k := by
  rw [Nat.add_comm n, Nat.add_comm n, Nat.add_le_add_iff_right]

@[simp] protected theorem add_lt_add_iff_left {k n m : Nat} : k + n < k + m ↔ n < m := Nat.add_le_add_iff_left (m := n + 1)

@[simp] protected theorem add_lt_add_iff_right {k n m : Nat} : n + k < m + k ↔ n < m := by
  rw [Nat.add_comm n, Nat.add_comm m, Nat.add_lt_add_iff_left]

protected theorem add_le_add_left {n m : Nat} (h : n ≤ m) (k : Nat) : k + n ≤ k + m := Nat.add_le_add_iff_left.mpr h
protected theorem add_le_add_right {n m : Nat} (h : n ≤ m) (k : Nat) : n + k ≤ m + k := Nat.add_le_add_iff_right.mpr h
protected theorem add_lt_add_left {n m : Nat} (h : n < m) (k : Nat) : k + n < k + m := Nat.add_lt_add_iff_left.mpr h
protected theorem add_lt_add_right {n m : Nat} (h : n < m) (k : Nat) : n + k < m + k := Nat.add_lt_add_iff_right.mpr h
protected theorem le_of_add_le_add_left {a b c : Nat} (h : a + b ≤ a + c) : b ≤ c := Nat.add_le_add_iff_left.mp h
protected theorem le_of_add_le_add_right {a b c : Nat} (h : a + b ≤ c + b) : a ≤ c := Nat.add_le_add_iff_right.mp h
protected theorem lt_of_add_lt_add_left {n k m : Nat} (h : n + k < n + m) : k < m := Nat.add_lt_add_iff_left.mp h
protected theorem lt_of_add_lt_add_right {k m n : Nat} (h : k + n < m + n) : k < m := Nat.add_lt_add_iff_right.mp h

protected theorem add_le_add {a b c d : Nat} (h₁ : a ≤ b) (h₂ : c ≤ d) : a + c ≤ b + d :=
  Nat.le_trans (Nat.add_le_add_right h₁ c) (Nat.add_le_add_left h₂ b)

protected theorem add_lt_add {a b c d : Nat} (h₁ : a < b) (h₂ : c < d) : a + c < b + d :=
  Nat.lt_trans (Nat.add_lt_add_right h₁ c) (Nat.add_lt_add_left h₂ b)

@[simp] protected theorem lt_add_right_iff_pos {n k : Nat} : n < n + k ↔ 0 < k := Nat.add_lt_add_iff_left (n := 0)
@[simp] protected theorem lt_add_left_iff_pos {n k : Nat} : n < k + n ↔ 0 < k := Nat.add_comm n k ▸ Nat.lt_add_right_iff_pos
protected theorem lt_add_of_pos_right {k n : Nat} (h : 0 < k) : n < n + k := Nat.lt_add_right_iff_pos.mpr h
protected theorem lt_add_of_pos_left {k n : Nat} (h : 0 < k) : n < k + n := Nat.lt_add_left_iff_pos.mpr h
theorem le_add_right_of_le {n m k : Nat} (h : n ≤ m) : n ≤ m + k := Nat.le_trans h (le_add_right m k)
theorem le_add_left_of_le {n m k : Nat} (h : n ≤ m) : n ≤ k + m := Nat.le_trans h (le_add_left m k)
protected theorem add_pos_left {m : Nat} (h : 0 < m) (n : Nat) : 0 < m + n := le_add_right_of_le h
protected theorem add_pos_right {n : Nat} (m : Nat) (h : 0 < n) : 0 < m + n := le_add_left_of_le h

/-! ## Order and multiplication -/

theorem mul_le_mul_right {n m : Nat} : ∀ k : Nat, n ≤ m → n * k ≤ m * k
  | 0, _ => Nat.le.refl
  | k + 1, h => Nat.add_le_add (mul_le_mul_right k h) h

theorem mul_le_mul_left {n m : Nat} (k : Nat) (h : n ≤ m) : k * n ≤ k * m := by
  rw [Nat.mul_comm k, Nat.mul_comm k]
  exact mul_le_mul_right k h

protected theorem mul_le_mul {n₁ m₁ n₂ m₂ : Nat} (h₁ : n₁ ≤ n₂) (h₂ : m₁ ≤ m₂) : n₁ * m₁ ≤ n₂ * m₂ :=
  Nat.le_trans (mul_le_mul_right m₁ h₁) (mul_le_mul_left n₂ h₂)

protected theorem mul_lt_mul_of_pos_left {n m k : Nat} (h : n < m) (hk : k > 0) : k * n < k * m :=
  Nat.lt_of_lt_of_le (Nat.lt_add_of_pos_right hk) (mul_le_mul_left (n := n + 1) k h)

protected theorem mul_lt_mul_of_pos_right {n m k : Nat} (h : n < m) (hk : k > 0) : n * k < m * k := by
  rw [Nat.mul_comm n, Nat.mul_comm m]
  exact Nat.mul_lt_mul_of_pos_left h hk

protected theorem mul_pos {n m : Nat} (ha : n > 0) (hb : m > 0) : n * m > 0 := Nat.mul_lt_mul_of_pos_left hb ha

protected theorem le_of_mul_le_mul_left {a b c : Nat} (h : c * a ≤ c * b) (hc : 0 < c) : a ≤ b :=
  Nat.le_of_not_lt fun lt => Nat.not_le_of_gt (Nat.mul_lt_mul_of_pos_left lt hc) h

protected theorem eq_of_mul_eq_mul_left {m k n : Nat} (hn : 0 < n) (h : n * m = n * k) : m = k :=
  Nat.le_antisymm (Nat.le_of_mul_le_mul_left (Nat.le_of_eq h) hn) (Nat.le_of_mul_le_mul_left (Nat.le_of_eq h.symm) hn)

theorem eq_of_mul_eq_mul_right {n m k : Nat} (hm : 0 < m) (h : n * m = k * m) : n = k :=
  Nat.eq_of_mul_eq_mul_left hm ((Nat.mul_comm m n).trans (h.trans (Nat.mul_comm k m)))

protected theorem le_mul_of_pos_right {m : Nat} (n : Nat) (h : 0 < m) : n ≤ n * m :=
  Nat.le_trans (Nat.le_of_eq (Nat.mul_one n).symm) (mul_le_mul_left n h)

protected theorem le_mul_of_pos_left {n : Nat} (m : Nat) (h : 0 < n) : m ≤ n * m := Nat.mul_comm m n ▸ Nat.le_mul_of_pos_right m h

theorem le_mul_self : ∀ n : Nat, n ≤ n * n
  | 0 => Nat.le.refl
  | n + 1 => Nat.le_mul_of_pos_right (n + 1) (succ_pos n)

protected theorem pow_pos {a : Nat} : ∀ {n : Nat}, 0 < a → 0 < a ^ n
  | 0, _ => Nat.zero_lt_one
  | n + 1, h => Nat.mul_pos (@Nat.pow_pos a n h) h

protected theorem two_pow_pos (w : Nat) : 0 < 2 ^ w := Nat.pow_pos Nat.zero_lt_two

protected theorem pow_le_pow_left {n m : Nat} (h : n ≤ m) : ∀ i : Nat, n ^ i ≤ m ^ i
  | 0 => Nat.le.refl
  | i + 1 => Nat.mul_le_mul (Nat.pow_le_pow_left h i) h

protected theorem pow_le_pow_right {n : Nat} (hx : n > 0) {i j : Nat} : i ≤ j → n ^ i ≤ n ^ j
  | .refl => Nat.le.refl
  | .step h => Nat.le_trans (Nat.pow_le_pow_right hx h) (Nat.le_mul_of_pos_right _ hx)

/-! ## `min` and `max` -/

protected theorem min_def {n m : Nat} : min n m = if n ≤ m then n else m := rfl
protected theorem max_def {n m : Nat} : max n m = if n ≤ m then m else n := rfl
@[simp] protected theorem min_eq_left {a b : Nat} (h : a ≤ b) : min a b = a := if_pos h
@[simp] protected theorem max_eq_right {a b : Nat} (h : a ≤ b) : max a b = b := if_pos h

@[simp] protected theorem min_eq_right {a b : Nat} (h : b ≤ a) : min a b = b :=
  if le : a ≤ b then (Nat.min_eq_left le).trans (Nat.le_antisymm le h) else if_neg le

@[simp] protected theorem max_eq_left {a b : Nat} (h : b ≤ a) : max a b = a :=
  if le : a ≤ b then (Nat.max_eq_right le).trans (Nat.le_antisymm h le) else if_neg le

protected theorem min_comm (a b : Nat) : min a b = min b a := by
  obtain h | h := Nat.le_total a b <;> rw [Nat.min_eq_left h, Nat.min_eq_right h]

protected theorem max_comm (a b : Nat) : max a b = max b a := by
  obtain h | h := Nat.le_total a b <;> rw [Nat.max_eq_left h, Nat.max_eq_right h]

protected theorem le_min {a b c : Nat} : a ≤ min b c ↔ a ≤ b ∧ a ≤ c :=
  (Nat.le_total b c).elim
    (fun h => (Nat.min_eq_left h).symm ▸ ⟨fun le => ⟨le, Nat.le_trans le h⟩, And.left⟩)
    (fun h => (Nat.min_eq_right h).symm ▸ ⟨fun le => ⟨Nat.le_trans le h, le⟩, And.right⟩)

protected theorem max_le {a b c : Nat} : max a b ≤ c ↔ a ≤ c ∧ b ≤ c :=
  (Nat.le_total a b).elim
    (fun h => (Nat.max_eq_right h).symm ▸ ⟨fun le => ⟨Nat.le_trans h le, le⟩, And.right⟩)
    (fun h => (Nat.max_eq_left h).symm ▸ ⟨fun le => ⟨le, Nat.le_trans h le⟩, And.left⟩)

protected theorem min_le_left (a b : Nat) : min a b ≤ a := (Nat.le_min.mp (Nat.le_refl (min a b))).left
protected theorem min_le_right (a b : Nat) : min a b ≤ b := (Nat.le_min.mp (Nat.le_refl (min a b))).right
protected theorem le_max_left (a b : Nat) : a ≤ max a b := (Nat.max_le.mp (Nat.le_refl (max a b))).left
protected theorem le_max_right (a b : Nat) : b ≤ max a b := (Nat.max_le.mp (Nat.le_refl (max a b))).right
@[simp] protected theorem min_self (a : Nat) : min a a = a := Nat.min_eq_left Nat.le.refl
@[simp] protected theorem max_self (a : Nat) : max a a = a := Nat.max_eq_left Nat.le.refl
@[simp] protected theorem zero_min (a : Nat) : min 0 a = 0 := Nat.min_eq_left (zero_le a)
@[simp] protected theorem min_zero (a : Nat) : min a 0 = 0 := Nat.min_eq_right (zero_le a)
@[simp] protected theorem zero_max (a : Nat) : max 0 a = a := Nat.max_eq_right (zero_le a)
@[simp] protected theorem max_zero (a : Nat) : max a 0 = a := Nat.max_eq_left (zero_le a)

@[simp] protected theorem add_min_add_right (a b c : Nat) : min (a + c) (b + c) = min a b + c := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.min_eq_left h, Nat.min_eq_left (Nat.add_le_add_right h c)]
  | inr h => rw [Nat.min_eq_right h, Nat.min_eq_right (Nat.add_le_add_right h c)]

@[simp] protected theorem add_max_add_right (a b c : Nat) : max (a + c) (b + c) = max a b + c := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.max_eq_right h, Nat.max_eq_right (Nat.add_le_add_right h c)]
  | inr h => rw [Nat.max_eq_left h, Nat.max_eq_left (Nat.add_le_add_right h c)]

/-! ## Deciding bounded quantifiers -/

theorem forall_lt_succ_right {n : Nat} {p : Nat → Prop} : (∀ m, m < n + 1 → p m) ↔ (∀ m, m < n → p m) ∧ p n :=
  ⟨fun h => ⟨fun m lt => h m (lt_succ_of_lt lt), h n (lt_succ_self n)⟩,
   fun h m lt => (lt_succ_iff_lt_or_eq.mp lt).elim (h.left m) (fun equal => equal ▸ h.right)⟩

theorem exists_lt_succ_right {n : Nat} {p : Nat → Prop} : (∃ m, m < n + 1 ∧ p m) ↔ (∃ m, m < n ∧ p m) ∨ p n :=
  ⟨fun ⟨m, lt, h⟩ => (lt_succ_iff_lt_or_eq.mp lt).imp (fun less => ⟨m, less, h⟩) (fun (equal : m = n) => equal ▸ h),
   fun h => h.elim (Exists.imp fun _ => And.imp lt_succ_of_lt id) (fun last => ⟨n, lt_succ_self n, last⟩)⟩

instance decidableBallLT {p : Nat → Prop} [DecidablePred p] : (n : Nat) → Decidable (∀ m, m < n → p m)
  | 0 => isTrue fun m lt => absurd lt (not_lt_zero m)
  | n + 1 => let _ := decidableBallLT (p := p) n; decidable_of_iff _ forall_lt_succ_right.symm

instance decidableExistsLT {p : Nat → Prop} [DecidablePred p] : (n : Nat) → Decidable (∃ m, m < n ∧ p m)
  | 0 => isFalse fun ⟨m, lt, _⟩ => not_lt_zero m lt
  | n + 1 => let _ := decidableExistsLT (p := p) n; decidable_of_iff _ exists_lt_succ_right.symm

instance decidableBallLE {p : Nat → Prop} [DecidablePred p] (n : Nat) : Decidable (∀ m, m ≤ n → p m) :=
  decidable_of_iff (∀ m, m < n + 1 → p m) ⟨fun h m le => h m (lt_succ_of_le le), fun h m lt => h m (le_of_lt_succ lt)⟩

instance decidableExistsLE {p : Nat → Prop} [DecidablePred p] (n : Nat) : Decidable (∃ m, m ≤ n ∧ p m) :=
  decidable_of_iff (∃ m, m < n + 1 ∧ p m) (exists_congr fun _ => and_congr Nat.lt_succ_iff Iff.rfl)

end Nat
