import Numbers.Int

/-!
The laws of arithmetic on the integers. Every integer is a difference of two natural numbers, and each operation acts on
such differences by a formula. So each law comes down to laws of `Nat`, with no cases on signs.
-/

namespace Int

/-! ## Integers as differences -/

theorem subNatNat_succ_succ (m n : Nat) : subNatNat (m + 1) (n + 1) = subNatNat m n := by
  unfold subNatNat
  rw [Nat.add_sub_add_right, Nat.add_sub_add_right]
  rfl

theorem subNatNat_add_add (m n : Nat) : ∀ k : Nat, subNatNat (m + k) (n + k) = subNatNat m n
  | 0 => rfl
  | k + 1 => (subNatNat_succ_succ (m + k) (n + k)).trans (subNatNat_add_add m n k)

theorem negOfNat_eq_subNatNat : ∀ n : Nat, negOfNat n = subNatNat 0 n
  | 0 | _ + 1 => rfl

theorem neg_subNatNat : ∀ m n : Nat, -subNatNat m n = subNatNat n m
  | m, 0 => negOfNat_eq_subNatNat m
  | 0, _ + 1 => rfl
  | m + 1, n + 1 => by rw [subNatNat_succ_succ, subNatNat_succ_succ, neg_subNatNat m n]

/-- To prove something of every integer, prove it of every difference of natural numbers. -/
@[elab_as_elim] theorem differenceInduction {motive : Int → Prop} (i : Int)
    (difference : ∀ m n, motive (subNatNat m n)) : motive i :=
  match i with
  | ofNat m => difference m 0
  | negSucc n => difference 0 (n + 1)

private theorem subNatNat_add_ofNat (k : Nat) : ∀ m n : Nat, subNatNat m n + ofNat k = subNatNat (m + k) n
  | _, 0 => rfl
  | 0, n + 1 => congrArg (subNatNat · (n + 1)) (Nat.zero_add k).symm
  | m + 1, n + 1 => by rw [subNatNat_succ_succ, subNatNat_add_ofNat k m n, Nat.add_right_comm, subNatNat_succ_succ]

private theorem subNatNat_add_negSucc (k : Nat) : ∀ m n : Nat, subNatNat m n + negSucc k = subNatNat m (n + (k + 1))
  | m, 0 => congrArg (subNatNat m) (Nat.zero_add (k + 1)).symm
  | 0, n + 1 => congrArg negSucc (Nat.succ_add n k).symm
  | m + 1, n + 1 => by rw [subNatNat_succ_succ, subNatNat_add_negSucc k m n, Nat.add_right_comm n, subNatNat_succ_succ]

theorem subNatNat_add_subNatNat (a b : Nat) : ∀ c d : Nat, subNatNat a b + subNatNat c d = subNatNat (a + c) (b + d)
  | c, 0 => subNatNat_add_ofNat c a b
  | 0, d + 1 => subNatNat_add_negSucc d a b
  | c + 1, d + 1 => by
    rw [subNatNat_succ_succ, subNatNat_add_subNatNat a b c d]
    exact (subNatNat_succ_succ (a + c) (b + d)).symm

private theorem subNatNat_mul_ofNat (k : Nat) : ∀ m n : Nat, subNatNat m n * ofNat k = subNatNat (m * k) (n * k)
  | m, 0 => congrArg (subNatNat (m * k)) (Nat.zero_mul k).symm
  | 0, n + 1 => (negOfNat_eq_subNatNat ((n + 1) * k)).trans (congrArg (subNatNat · ((n + 1) * k)) (Nat.zero_mul k).symm)
  | m + 1, n + 1 => by rw [subNatNat_succ_succ, subNatNat_mul_ofNat k m n, Nat.add_one_mul, Nat.add_one_mul, subNatNat_add_add]

private theorem subNatNat_mul_negSucc (k : Nat) : ∀ m n : Nat, subNatNat m n * negSucc k = subNatNat (n * (k + 1)) (m * (k + 1))
  | m, 0 => (negOfNat_eq_subNatNat (m * (k + 1))).trans (congrArg (subNatNat · (m * (k + 1))) (Nat.zero_mul (k + 1)).symm)
  | 0, n + 1 => congrArg (subNatNat ((n + 1) * (k + 1))) (Nat.zero_mul (k + 1)).symm
  | m + 1, n + 1 => by rw [subNatNat_succ_succ, subNatNat_mul_negSucc k m n, Nat.add_one_mul, Nat.add_one_mul, subNatNat_add_add]

theorem subNatNat_mul_subNatNat (a b : Nat) :
    ∀ c d : Nat, subNatNat a b * subNatNat c d = subNatNat (a * c + b * d) (b * c + a * d)
  | c, 0 => subNatNat_mul_ofNat c a b
  | 0, d + 1 => by
    rw [Nat.mul_zero, Nat.mul_zero, Nat.zero_add, Nat.zero_add]
    exact subNatNat_mul_negSucc d a b
  | c + 1, d + 1 => by
    rw [subNatNat_succ_succ, subNatNat_mul_subNatNat a b c d, ← subNatNat_add_add _ _ (a + b)]
    simp only [Nat.mul_add_one, Nat.add_assoc, Nat.add_comm, Nat.add_left_comm]

/-! ## Natural numbers as integers -/

@[simp] theorem ofNat_zero : ((0 : Nat) : Int) = 0 := rfl
@[simp] theorem ofNat_one : ((1 : Nat) : Int) = 1 := rfl
@[simp] theorem natCast_add (n m : Nat) : ((n + m : Nat) : Int) = (n : Int) + (m : Int) := rfl
@[simp] theorem natCast_mul (n m : Nat) : ((n * m : Nat) : Int) = (n : Int) * (m : Int) := rfl
@[simp] theorem toNat_natCast (n : Nat) : toNat (n : Int) = n := rfl
@[simp] theorem natAbs_natCast (n : Nat) : natAbs (n : Int) = n := rfl
theorem ofNat_inj {m n : Nat} : (m : Int) = (n : Int) ↔ m = n := ⟨congrArg toNat, congrArg ofNat⟩
theorem negSucc_eq (n : Nat) : negSucc n = -((n : Int) + 1) := rfl

@[simp] theorem natAbs_neg : ∀ a : Int, natAbs (-a) = natAbs a
  | ofNat 0 | ofNat (_ + 1) | negSucc _ => rfl

/-! ## Addition and subtraction -/

protected theorem add_comm (a b : Int) : a + b = b + a := by
  induction a using differenceInduction
  induction b using differenceInduction
  simp only [subNatNat_add_subNatNat, Nat.add_comm]

protected theorem add_assoc (a b c : Int) : a + b + c = a + (b + c) := by
  induction a using differenceInduction
  induction b using differenceInduction
  induction c using differenceInduction
  simp only [subNatNat_add_subNatNat, Nat.add_assoc]

@[simp] protected theorem add_zero : ∀ a : Int, a + 0 = a
  | ofNat _ | negSucc _ => rfl

@[simp] protected theorem zero_add (a : Int) : 0 + a = a := by rw [Int.add_comm, Int.add_zero]

protected theorem add_left_comm (a b c : Int) : a + (b + c) = b + (a + c) := by
  rw [← Int.add_assoc, Int.add_comm a, Int.add_assoc]

protected theorem add_right_comm (a b c : Int) : a + b + c = a + c + b := by rw [Int.add_assoc, Int.add_comm b, Int.add_assoc]

@[simp] protected theorem neg_zero : -(0 : Int) = 0 := rfl

@[simp] protected theorem neg_neg : ∀ a : Int, -(-a) = a
  | ofNat 0 | ofNat (_ + 1) | negSucc _ => rfl

@[simp] protected theorem neg_inj {a b : Int} : -a = -b ↔ a = b :=
  ⟨fun h => by rw [← Int.neg_neg a, h, Int.neg_neg], congrArg Neg.neg⟩

protected theorem neg_add {a b : Int} : -(a + b) = -a + -b := by
  induction a using differenceInduction
  induction b using differenceInduction
  simp only [subNatNat_add_subNatNat, neg_subNatNat]

theorem subNatNat_self : ∀ n : Nat, subNatNat n n = 0
  | 0 => rfl
  | n + 1 => (subNatNat_succ_succ n n).trans (subNatNat_self n)

protected theorem add_left_neg (a : Int) : -a + a = 0 := by
  induction a using differenceInduction with
  | difference m n => rw [neg_subNatNat, subNatNat_add_subNatNat, Nat.add_comm, subNatNat_self]

protected theorem add_right_neg (a : Int) : a + -a = 0 := by rw [Int.add_comm, Int.add_left_neg]
protected theorem add_neg_cancel_right (a b : Int) : a + b + -b = a := by rw [Int.add_assoc, Int.add_right_neg, Int.add_zero]
protected theorem neg_add_cancel_right (a b : Int) : a + -b + b = a := by rw [Int.add_assoc, Int.add_left_neg, Int.add_zero]

protected theorem add_right_cancel {a b c : Int} (h : a + b = c + b) : a = c := by
  rw [← Int.add_neg_cancel_right a b, h, Int.add_neg_cancel_right]

protected theorem add_left_cancel {a b c : Int} (h : a + b = a + c) : b = c := by
  rw [Int.add_comm a, Int.add_comm a] at h
  exact Int.add_right_cancel h

@[simp] protected theorem add_left_inj {i j : Int} (k : Int) : i + k = j + k ↔ i = j := ⟨Int.add_right_cancel, congrArg (· + k)⟩
@[simp] protected theorem add_right_inj {i j : Int} (k : Int) : k + i = k + j ↔ i = j := ⟨Int.add_left_cancel, congrArg (k + ·)⟩

protected theorem sub_eq_add_neg {a b : Int} : a - b = a + -b := rfl
@[simp] protected theorem sub_self (a : Int) : a - a = 0 := Int.add_right_neg a
@[simp] protected theorem sub_zero (a : Int) : a - 0 = a := Int.add_zero a
@[simp] protected theorem zero_sub (a : Int) : 0 - a = -a := Int.zero_add (-a)
@[simp] protected theorem sub_neg (a b : Int) : a - -b = a + b := congrArg (a + ·) (Int.neg_neg b)
@[simp] protected theorem add_sub_cancel (a b : Int) : a + b - b = a := Int.add_neg_cancel_right a b
@[simp] protected theorem sub_add_cancel (a b : Int) : a - b + b = a := Int.neg_add_cancel_right a b
protected theorem add_sub_assoc (a b c : Int) : a + b - c = a + (b - c) := Int.add_assoc a b (-c)
protected theorem sub_sub (a b c : Int) : a - b - c = a - (b + c) := by simp only [Int.sub_eq_add_neg, Int.neg_add, Int.add_assoc]

protected theorem neg_sub (a b : Int) : -(a - b) = b - a := by
  simp only [Int.sub_eq_add_neg, Int.neg_add, Int.neg_neg, Int.add_comm]

protected theorem sub_eq_zero {a b : Int} : a - b = 0 ↔ a = b :=
  ⟨fun h => by rw [← Int.sub_add_cancel a b, h, Int.zero_add], fun h => by rw [h, Int.sub_self]⟩

/-! ## Multiplication -/

protected theorem mul_comm (a b : Int) : a * b = b * a := by
  induction a using differenceInduction
  induction b using differenceInduction
  simp only [subNatNat_mul_subNatNat, Nat.mul_comm, Nat.add_comm]

protected theorem mul_assoc (a b c : Int) : a * b * c = a * (b * c) := by
  induction a using differenceInduction
  induction b using differenceInduction
  induction c using differenceInduction
  simp only [subNatNat_mul_subNatNat, Nat.mul_add, Nat.add_mul, Nat.mul_assoc, Nat.add_assoc, Nat.add_comm, Nat.add_left_comm]

protected theorem mul_add (a b c : Int) : a * (b + c) = a * b + a * c := by
  induction a using differenceInduction
  induction b using differenceInduction
  induction c using differenceInduction
  simp only [subNatNat_mul_subNatNat, subNatNat_add_subNatNat, Nat.mul_add, Nat.add_assoc, Nat.add_left_comm]

@[simp] protected theorem mul_neg (a b : Int) : a * -b = -(a * b) := by
  induction a using differenceInduction
  induction b using differenceInduction
  simp only [subNatNat_mul_subNatNat, neg_subNatNat, Nat.add_comm]

@[simp] protected theorem mul_zero : ∀ a : Int, a * 0 = 0
  | ofNat _ | negSucc _ => rfl

@[simp] protected theorem mul_one : ∀ a : Int, a * 1 = a
  | ofNat n => congrArg ofNat (Nat.mul_one n)
  | negSucc n => congrArg negOfNat (Nat.mul_one (n + 1))

@[simp] protected theorem zero_mul (a : Int) : 0 * a = 0 := by rw [Int.mul_comm, Int.mul_zero]
@[simp] protected theorem one_mul (a : Int) : 1 * a = a := by rw [Int.mul_comm, Int.mul_one]
@[simp] protected theorem neg_mul (a b : Int) : -a * b = -(a * b) := by rw [Int.mul_comm, Int.mul_neg, Int.mul_comm]
protected theorem neg_mul_neg (a b : Int) : -a * -b = a * b := by rw [Int.neg_mul, Int.mul_neg, Int.neg_neg]

protected theorem add_mul (a b c : Int) : (a + b) * c = a * c + b * c := by
  rw [Int.mul_comm, Int.mul_add, Int.mul_comm c, Int.mul_comm c]

protected theorem mul_sub (a b c : Int) : a * (b - c) = a * b - a * c := by
  simp only [Int.sub_eq_add_neg, Int.mul_add, Int.mul_neg]

protected theorem sub_mul (a b c : Int) : (a - b) * c = a * c - b * c := by
  simp only [Int.sub_eq_add_neg, Int.add_mul, Int.neg_mul]

protected theorem mul_left_comm (a b c : Int) : a * (b * c) = b * (a * c) := by
  rw [← Int.mul_assoc, Int.mul_comm a, Int.mul_assoc]

protected theorem mul_right_comm (a b c : Int) : a * b * c = a * c * b := by rw [Int.mul_assoc, Int.mul_comm b, Int.mul_assoc]
protected theorem two_mul (n : Int) : 2 * n = n + n := (Int.add_mul 1 1 n).trans (by rw [Int.one_mul])

@[simp] protected theorem pow_zero (b : Int) : b ^ 0 = 1 := rfl
protected theorem pow_succ (b : Int) (e : Nat) : b ^ (e + 1) = b ^ e * b := rfl

@[simp] protected theorem dvd_refl (n : Int) : n ∣ n := ⟨1, (Int.mul_one n).symm⟩
@[simp] protected theorem dvd_zero (n : Int) : n ∣ 0 := ⟨0, (Int.mul_zero n).symm⟩

protected theorem dvd_trans {a b c : Int} : a ∣ b → b ∣ c → a ∣ c
  | ⟨x, hx⟩, ⟨y, hy⟩ => ⟨x * y, by rw [hy, hx, Int.mul_assoc]⟩

protected theorem dvd_add {a b c : Int} : a ∣ b → a ∣ c → a ∣ b + c
  | ⟨x, hx⟩, ⟨y, hy⟩ => ⟨x + y, by rw [hx, hy, Int.mul_add]⟩

end Int
