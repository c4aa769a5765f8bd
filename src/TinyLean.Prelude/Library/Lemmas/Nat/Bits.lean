import Lemmas.Nat.Quotients

/-! The bits of natural numbers, and the logarithm to base two. -/

namespace Nat

variable {a b i k n : Nat}

/-! ## Single bits -/

@[simp] theorem zero_testBit (i : Nat) : testBit 0 i = false := by simp [testBit]
@[simp] theorem testBit_zero (n : Nat) : testBit n 0 = decide (n % 2 = 1) :=
  congrArg (fun m => decide (m % 2 = 1)) (Nat.div_one n)
theorem testBit_add_one (n i : Nat) : testBit n (i + 1) = testBit (n / 2) i := by
  rw [testBit, testBit, pow_add_one', div_div_eq_div_mul]
theorem testBit_succ (n i : Nat) : testBit n (succ i) = testBit (n / 2) i := testBit_add_one n i

@[simp] theorem testBit_shiftRight (n : Nat) : testBit (n >>> i) k = testBit n (i + k) := by
  rw [testBit, testBit, shiftRight_eq_div_pow, Nat.pow_add, div_div_eq_div_mul]

theorem testBit_lt_two_pow (h : n < 2 ^ i) : testBit n i = false := by rw [testBit, div_eq_of_lt h]; rfl

theorem eq_of_testBit_eq (h : ∀ i, testBit a i = testBit b i) : a = b := by
  have bounded (fuel : Nat) : ∀ a b, a + b ≤ fuel → (∀ i, testBit a i = testBit b i) → a = b := by
    induction fuel with
    | zero => intros; omega
    | succ fuel ih =>
      intro a b small same
      have high := ih (a / 2) (b / 2) (by omega) fun i => by rw [← testBit_add_one, ← testBit_add_one, same]
      have low := same 0
      rw [testBit_zero, testBit_zero, decide_eq_decide] at low
      omega
  exact bounded _ a b (Nat.le_refl _) h

private theorem testBit_bitwiseCore {f : Bool → Bool → Bool} (zero : f false false = false) (fuel : Nat) :
    ∀ a b i, a + b ≤ fuel → testBit (bitwiseCore f fuel a b) i = f (testBit a i) (testBit b i) := by
  have empty {a b i : Nat} (h : a + b = 0) : testBit 0 i = f (testBit a i) (testBit b i) := by
    rw [eq_zero_of_add_eq_zero_right h, eq_zero_of_add_eq_zero_left h, zero_testBit, zero]
  induction fuel with
  | zero => exact fun a b i h => empty (Nat.le_zero.mp h)
  | succ fuel ih =>
    intro a b i small
    rw [bitwiseCore]; split
    · exact empty ‹_›
    · have := Bool.toNat_le (f (a % 2 == 1) (b % 2 == 1))
      cases i with
      | zero =>
        rw [testBit_zero, testBit_zero, testBit_zero, mul_add_mod]
        show _ = f (a % 2 == 1) (b % 2 == 1)
        cases f (a % 2 == 1) (b % 2 == 1) <;> rfl
      | succ i =>
        rw [testBit_add_one, testBit_add_one, testBit_add_one, ← ih (a / 2) (b / 2) i (by omega)]
        exact congrArg (testBit · i) (by omega)

theorem testBit_bitwise {f : Bool → Bool → Bool} (zero : f false false = false) (a b i : Nat) :
    testBit (bitwise f a b) i = f (testBit a i) (testBit b i) :=
  testBit_bitwiseCore zero _ a b i (Nat.le_refl _)

@[simp] theorem testBit_and (a b i : Nat) : testBit (a &&& b) i = (testBit a i && testBit b i) :=
  testBit_bitwise (f := and) rfl a b i
@[simp] theorem testBit_or (a b i : Nat) : testBit (a ||| b) i = (testBit a i || testBit b i) :=
  testBit_bitwise (f := or) rfl a b i
@[simp] theorem testBit_xor (a b i : Nat) : testBit (a ^^^ b) i = (testBit a i ^^ testBit b i) :=
  testBit_bitwise (f := Bool.xor) rfl a b i

/-! ## The bitwise operators -/

@[simp] theorem zero_and (a : Nat) : 0 &&& a = 0 := eq_of_testBit_eq fun _ => by simp
@[simp] theorem and_zero (a : Nat) : a &&& 0 = 0 := eq_of_testBit_eq fun _ => by simp
@[simp] theorem zero_or (a : Nat) : 0 ||| a = a := eq_of_testBit_eq fun _ => by simp
@[simp] theorem or_zero (a : Nat) : a ||| 0 = a := eq_of_testBit_eq fun _ => by simp
@[simp] theorem zero_xor (a : Nat) : 0 ^^^ a = a := eq_of_testBit_eq fun _ => by simp
@[simp] theorem xor_zero (a : Nat) : a ^^^ 0 = a := eq_of_testBit_eq fun _ => by simp
@[simp] protected theorem and_self (a : Nat) : a &&& a = a := eq_of_testBit_eq fun _ => by simp
@[simp] protected theorem or_self (a : Nat) : a ||| a = a := eq_of_testBit_eq fun _ => by simp
@[simp] protected theorem xor_self (a : Nat) : a ^^^ a = 0 := eq_of_testBit_eq fun _ => by simp
protected theorem and_comm (a b : Nat) : a &&& b = b &&& a :=
  eq_of_testBit_eq fun _ => by rw [testBit_and, testBit_and, Bool.and_comm]
protected theorem or_comm (a b : Nat) : a ||| b = b ||| a :=
  eq_of_testBit_eq fun _ => by rw [testBit_or, testBit_or, Bool.or_comm]
protected theorem xor_comm (a b : Nat) : a ^^^ b = b ^^^ a :=
  eq_of_testBit_eq fun _ => by rw [testBit_xor, testBit_xor, Bool.xor_comm]
protected theorem and_assoc (a b c : Nat) : a &&& b &&& c = a &&& (b &&& c) :=
  eq_of_testBit_eq fun _ => by simp only [testBit_and, Bool.and_assoc]
protected theorem or_assoc (a b c : Nat) : a ||| b ||| c = a ||| (b ||| c) :=
  eq_of_testBit_eq fun _ => by simp only [testBit_or, Bool.or_assoc]
protected theorem xor_assoc (a b c : Nat) : a ^^^ b ^^^ c = a ^^^ (b ^^^ c) :=
  eq_of_testBit_eq fun _ => by simp only [testBit_xor, Bool.xor_assoc]
theorem and_div_two : (a &&& b) / 2 = a / 2 &&& b / 2 := eq_of_testBit_eq fun _ => by simp only [← testBit_add_one, testBit_and]

theorem and_mod_two_eq_one : (a &&& b) % 2 = 1 ↔ a % 2 = 1 ∧ b % 2 = 1 := by
  have := Bool.eq_iff_iff.mp (testBit_and a b 0)
  simp only [testBit_zero, Bool.and_eq_true, decide_eq_true_eq] at this
  exact this

@[simp] theorem and_one_is_mod (a : Nat) : a &&& 1 = a % 2 := by
  have := @and_mod_two_eq_one a 1; have : (a &&& 1) / 2 = 0 := and_div_two.trans (and_zero _); omega

theorem and_le_left : a &&& b ≤ a := by
  have bounded (fuel : Nat) : ∀ a b : Nat, a ≤ fuel → a &&& b ≤ a := by
    induction fuel with
    | zero => intro a b h; rw [Nat.le_zero.mp h]; exact Nat.le_of_eq (zero_and b)
    | succ fuel ih => intro a b h; have :=
  ih (a / 2) (b / 2) (by omega); have := @and_div_two a b; have := @and_mod_two_eq_one a b; omega
  exact bounded a a b (Nat.le_refl a)

theorem and_le_right : a &&& b ≤ b := Nat.and_comm b a ▸ and_le_left

/-! ## `log2` -/

private theorem log2Core_bounds : ∀ fuel n : Nat, n ≤ fuel → n ≠ 0 → 2 ^ log2Core fuel n ≤ n ∧ n < 2 ^ (log2Core fuel n + 1)
  | 0, _, _, _ => by omega
  | fuel + 1, n, _, _ => by
    rw [log2Core]; split
    · exact show 1 ≤ n ∧ n < 2 by omega
    · have := log2Core_bounds fuel (n / 2) (by omega) (by omega)
      simp only [Nat.pow_add_one] at this ⊢; omega

@[simp] theorem log2_zero : log2 0 = 0 := rfl
theorem log2_self_le (h : n ≠ 0) : 2 ^ log2 n ≤ n := (log2Core_bounds n n (Nat.le_refl n) h).1
theorem lt_log2_self : n < 2 ^ (log2 n + 1) := if h : n = 0 then h ▸ Nat.two_pos else (log2Core_bounds n n (Nat.le_refl n) h).2

theorem log2_lt (h : n ≠ 0) : log2 n < k ↔ n < 2 ^ k :=
  ⟨fun less => Nat.lt_of_lt_of_le lt_log2_self (pow_le_pow_of_le one_lt_two less),
    fun less => (pow_lt_pow_iff_right one_lt_two).mp (Nat.lt_of_le_of_lt (log2_self_le h) less)⟩

theorem le_log2 (h : n ≠ 0) : k ≤ log2 n ↔ 2 ^ k ≤ n := by rw [← Nat.not_lt, log2_lt h, Nat.not_lt]

@[simp] theorem log2_two_pow : log2 (2 ^ n) = n :=
  have nonzero := Nat.ne_of_gt (Nat.two_pow_pos n)
  eq_of_le_of_lt_succ ((le_log2 nonzero).mpr (Nat.le_refl _)) ((log2_lt nonzero).mpr (pow_lt_pow_succ one_lt_two))

instance (n : Nat) : Decidable (isPowerOfTwo n) :=
  decidable_of_iff (n = 2 ^ log2 n) ⟨fun h => ⟨_, h⟩, fun | ⟨_, rfl⟩ => by rw [log2_two_pow]⟩

end Nat
