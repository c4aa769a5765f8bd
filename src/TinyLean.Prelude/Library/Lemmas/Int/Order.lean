import Lemmas.Int.Arithmetic

/-! Lemmas about `≤` and `<` on the integers. -/

namespace Int

theorem le.intro {a b : Int} (n : Nat) (h : a + (n : Int) = b) : a ≤ b := by
  show NonNeg (b - a)
  rw [← h, Int.add_comm, Int.add_sub_cancel]
  exact ⟨n⟩

/-- The larger of two integers is the smaller plus a natural number. -/
theorem le.dest {a b : Int} (h : a ≤ b) : ∃ n : Nat, a + (n : Int) = b :=
  have natural : ∀ i, NonNeg i → ∃ n : Nat, (n : Int) = i := fun | _, ⟨n⟩ => ⟨n, rfl⟩
  (natural (b - a) h).imp fun n difference => by rw [difference, Int.add_comm, Int.sub_add_cancel]

@[simp] theorem ofNat_le {m n : Nat} : (m : Int) ≤ (n : Int) ↔ m ≤ n :=
  ⟨fun h => (le.dest h).elim fun k sum => Nat.le.intro (k := k) (congrArg toNat sum),
   fun h => (Nat.le.dest h).elim fun k sum => le.intro k (congrArg ofNat sum)⟩

@[simp] theorem ofNat_lt {n m : Nat} : (n : Int) < (m : Int) ↔ n < m := ofNat_le (m := n + 1)
@[simp] theorem natCast_nonneg (n : Nat) : 0 ≤ (n : Int) := ofNat_le.mpr (Nat.zero_le n)
protected theorem zero_lt_one : (0 : Int) < 1 := ⟨0⟩
theorem lt_iff_add_one_le {a b : Int} : a < b ↔ a + 1 ≤ b := Iff.rfl

/-! ## The order is linear -/

@[simp] protected theorem le_refl (a : Int) : a ≤ a := le.intro 0 (Int.add_zero a)
protected theorem le_of_eq {a b : Int} (hab : a = b) : a ≤ b := hab ▸ Int.le_refl a

protected theorem le_trans {a b c : Int} (h₁ : a ≤ b) (h₂ : b ≤ c) : a ≤ c :=
  match le.dest h₁, le.dest h₂ with
  | ⟨m, hm⟩, ⟨n, hn⟩ => le.intro (m + n) (by rw [natCast_add, ← Int.add_assoc, hm, hn])

protected theorem le_total (a b : Int) : a ≤ b ∨ b ≤ a := by
  show NonNeg (b - a) ∨ NonNeg (a - b)
  rw [← Int.neg_sub b a]
  cases b - a with
  | ofNat n => exact .inl ⟨n⟩
  | negSucc n => exact .inr ⟨n + 1⟩

protected theorem add_le_add_left {a b : Int} (h : a ≤ b) (c : Int) : c + a ≤ c + b :=
  (le.dest h).elim fun n sum => le.intro n (by rw [Int.add_assoc, sum])

protected theorem add_le_add_right {a b : Int} (h : a ≤ b) (c : Int) : a + c ≤ b + c :=
  (le.dest h).elim fun n sum => le.intro n (by rw [Int.add_right_comm, sum])

@[simp] protected theorem add_le_add_iff_right {a b : Int} (c : Int) : a + c ≤ b + c ↔ a ≤ b :=
  ⟨fun h => (le.dest h).elim fun n sum => le.intro n (Int.add_right_cancel ((Int.add_right_comm ..).trans sum)),
   (Int.add_le_add_right · c)⟩

@[simp] protected theorem add_le_add_iff_left {b c : Int} (a : Int) : a + b ≤ a + c ↔ b ≤ c := by
  rw [Int.add_comm a, Int.add_comm a]
  exact Int.add_le_add_iff_right a

@[simp] protected theorem lt_irrefl (a : Int) : ¬a < a := fun h =>
  nomatch (Int.add_le_add_iff_left (b := 1) (c := 0) a).mp (Int.le_trans h (Int.le_of_eq (Int.add_zero a).symm))

protected theorem le_of_lt {a b : Int} (h : a < b) : a ≤ b := Int.le_trans (le.intro 1 rfl) h
protected theorem lt_of_lt_of_le {a b c : Int} (h₁ : a < b) (h₂ : b ≤ c) : a < c := Int.le_trans h₁ h₂
protected theorem lt_of_le_of_lt {a b c : Int} (h₁ : a ≤ b) (h₂ : b < c) : a < c := Int.le_trans (Int.add_le_add_right h₁ 1) h₂
protected theorem lt_trans {a b c : Int} (h₁ : a < b) (h₂ : b < c) : a < c := Int.lt_of_lt_of_le h₁ (Int.le_of_lt h₂)
protected theorem ne_of_lt {a b : Int} (h : a < b) : a ≠ b := fun equal => Int.lt_irrefl b (equal ▸ h)
protected theorem ne_of_gt {a b : Int} (h : b < a) : a ≠ b := (Int.ne_of_lt h).symm
theorem lt_succ (a : Int) : a < a + 1 := Int.le_refl (a + 1)

protected theorem lt_or_eq_of_le {a b : Int} (h : a ≤ b) : a < b ∨ a = b :=
  match le.dest h with
  | ⟨0, sum⟩ => .inr ((Int.add_zero a).symm.trans sum)
  | ⟨n + 1, sum⟩ => .inl (le.intro n (((Int.add_right_comm ..).trans (Int.add_assoc a (ofNat n) 1)).trans sum))

@[simp] protected theorem not_le {a b : Int} : ¬a ≤ b ↔ b < a :=
  ⟨fun h => (Int.lt_or_eq_of_le ((Int.le_total a b).resolve_left h)).resolve_right fun equal => h (Int.le_of_eq equal.symm),
   fun lt le => Int.lt_irrefl b (Int.lt_of_lt_of_le lt le)⟩

@[simp] protected theorem not_lt {a b : Int} : ¬a < b ↔ b ≤ a := (not_congr Int.not_le).symm.trans Decidable.not_not

protected theorem le_antisymm {a b : Int} (h₁ : a ≤ b) (h₂ : b ≤ a) : a = b :=
  (Int.lt_or_eq_of_le h₁).resolve_left (Int.not_lt.mpr h₂)

protected theorem lt_trichotomy (a b : Int) : a < b ∨ a = b ∨ b < a :=
  if h : a ≤ b then (Int.lt_or_eq_of_le h).imp_right .inl else .inr (.inr (Int.not_le.mp h))

instance instTransLe : Trans (α := Int) LE.le LE.le LE.le := ⟨Int.le_trans⟩
instance instTransLt : Trans (α := Int) LT.lt LT.lt LT.lt := ⟨Int.lt_trans⟩
instance instTransLtLe : Trans (α := Int) LT.lt LE.le LT.lt := ⟨Int.lt_of_lt_of_le⟩
instance instTransLeLt : Trans (α := Int) LE.le LT.lt LT.lt := ⟨Int.lt_of_le_of_lt⟩
instance instTransGe : Trans (α := Int) GE.ge GE.ge GE.ge := ⟨fun h₁ h₂ => Int.le_trans h₂ h₁⟩
instance instTransGt : Trans (α := Int) GT.gt GT.gt GT.gt := ⟨fun h₁ h₂ => Int.lt_trans h₂ h₁⟩
instance instTransGtGe : Trans (α := Int) GT.gt GE.ge GT.gt := ⟨fun h₁ h₂ => Int.lt_of_le_of_lt h₂ h₁⟩
instance instTransGeGt : Trans (α := Int) GE.ge GT.gt GT.gt := ⟨fun h₁ h₂ => Int.lt_of_lt_of_le h₂ h₁⟩

/-! ## Order and arithmetic -/

protected theorem add_le_add {a b c d : Int} (h₁ : a ≤ b) (h₂ : c ≤ d) : a + c ≤ b + d :=
  Int.le_trans (Int.add_le_add_right h₁ c) (Int.add_le_add_left h₂ b)

protected theorem add_lt_add_left {a b : Int} (h : a < b) (c : Int) : c + a < c + b :=
  Int.le_trans (Int.le_of_eq (Int.add_assoc c a 1)) (Int.add_le_add_left h c)

protected theorem add_lt_add_right {a b : Int} (h : a < b) (c : Int) : a + c < b + c :=
  Int.le_trans (Int.le_of_eq (Int.add_right_comm a c 1)) (Int.add_le_add_right h c)

protected theorem add_lt_add {a b c d : Int} (h₁ : a < b) (h₂ : c < d) : a + c < b + d :=
  Int.lt_trans (Int.add_lt_add_right h₁ c) (Int.add_lt_add_left h₂ b)

protected theorem add_nonneg {a b : Int} (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a + b := Int.add_le_add ha hb
protected theorem sub_nonneg {a b : Int} : 0 ≤ a - b ↔ b ≤ a := .of_eq (congrArg NonNeg (Int.sub_zero (a - b)))

protected theorem neg_le_neg {a b : Int} (h : a ≤ b) : -b ≤ -a := by
  show NonNeg (-a - -b)
  rw [Int.sub_neg, Int.add_comm]
  exact h

theorem eq_ofNat_of_zero_le {a : Int} (h : 0 ≤ a) : ∃ n : Nat, a = (n : Int) :=
  (le.dest h).imp fun n sum => sum.symm.trans (Int.zero_add (ofNat n))

theorem toNat_of_nonneg {a : Int} (h : 0 ≤ a) : (a.toNat : Int) = a :=
  match eq_ofNat_of_zero_le h with
  | ⟨_, rfl⟩ => rfl

protected theorem mul_nonneg {a b : Int} (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a * b :=
  match eq_ofNat_of_zero_le ha, eq_ofNat_of_zero_le hb with
  | ⟨m, rfl⟩, ⟨n, rfl⟩ => natCast_nonneg (m * n)

protected theorem mul_pos {a b : Int} (ha : 0 < a) (hb : 0 < b) : 0 < a * b := by
  obtain ⟨m, rfl⟩ := eq_ofNat_of_zero_le (Int.le_of_lt ha)
  obtain ⟨n, rfl⟩ := eq_ofNat_of_zero_le (Int.le_of_lt hb)
  exact ofNat_lt.mpr (Nat.mul_pos (ofNat_lt.mp ha) (ofNat_lt.mp hb))

protected theorem mul_le_mul_of_nonneg_left {a b c : Int} (h₁ : a ≤ b) (h₂ : 0 ≤ c) : c * a ≤ c * b :=
  Int.sub_nonneg.mp (Int.mul_sub c b a ▸ Int.mul_nonneg h₂ (Int.sub_nonneg.mpr h₁))

end Int
