import Lemmas.Nat.Subtraction

/-! Lemmas about division, remainders, divisibility and the greatest common divisor of natural numbers. -/

universe u

namespace Nat

/-! ## The recursion equations -/

/-- A step of division makes the dividend smaller. -/
theorem div_rec_lemma {x y : Nat} (h : 0 < y ∧ y ≤ x) : x - y < x := sub_lt (Nat.lt_of_lt_of_le h.left h.right) h.left

/-- Recursion in the shape of division: take `y` from `x` while that is possible. -/
@[elab_as_elim] def div.inductionOn {motive : Nat → Nat → Sort u} (x y : Nat)
    (ind : ∀ x y, 0 < y ∧ y ≤ x → motive (x - y) y → motive x y) (base : ∀ x y, ¬(0 < y ∧ y ≤ x) → motive x y) : motive x y :=
  if h : 0 < y ∧ y ≤ x then
    have : x - y < x := div_rec_lemma h
    ind x y h (div.inductionOn (motive := motive) (x - y) y ind base)
  else
    base x y h

/-- Recursion in the shape of the remainder, which is that of division. -/
@[elab_as_elim] def mod.inductionOn {motive : Nat → Nat → Sort u} (x y : Nat)
    (ind : ∀ x y, 0 < y ∧ y ≤ x → motive (x - y) y → motive x y) (base : ∀ x y, ¬(0 < y ∧ y ≤ x) → motive x y) : motive x y :=
  div.inductionOn (motive := motive) x y ind base

/-- Two `if`s on one condition are equal if their branches are, where the first branch may assume the condition. -/
private theorem if_congr {c : Prop} [d : Decidable c] {a b e : Nat} (h : c → a = b) : (if c then a else e) = if c then b else e :=
  match d with
  | isTrue hc => h hc
  | isFalse _ => rfl

private theorem no_step_from_zero {y : Nat} : ¬(0 < y ∧ y ≤ 0) := fun h => Nat.not_le_of_gt h.left h.right

private theorem fuel_left {x y fuel : Nat} (step : 0 < y ∧ y ≤ x) (h : x ≤ fuel + 1) : x - y ≤ fuel :=
  le_of_lt_succ (Nat.lt_of_lt_of_le (div_rec_lemma step) h)

/-- The amount of fuel does not matter, once there is enough. -/
private theorem divCore_fuel (y : Nat) : ∀ f g x : Nat, x ≤ f → x ≤ g → divCore y f x = divCore y g x
  | 0, 0, _, _, _ => rfl
  | 0, _ + 1, 0, _, _ => (if_neg no_step_from_zero).symm
  | _ + 1, 0, 0, _, _ => if_neg no_step_from_zero
  | f + 1, g + 1, x, hf, hg =>
    if_congr fun step => congrArg succ (divCore_fuel y f g (x - y) (fuel_left step hf) (fuel_left step hg))

private theorem modCore_fuel (y : Nat) : ∀ f g x : Nat, x ≤ f → x ≤ g → modCore y f x = modCore y g x
  | 0, 0, _, _, _ => rfl
  | 0, _ + 1, 0, _, _ => (if_neg no_step_from_zero).symm
  | _ + 1, 0, 0, _, _ => if_neg no_step_from_zero
  | f + 1, g + 1, x, hf, hg => if_congr fun step => modCore_fuel y f g (x - y) (fuel_left step hf) (fuel_left step hg)

/-- Division counts how often `y` can be taken from `x`. -/
theorem div_eq (x y : Nat) : x / y = if 0 < y ∧ y ≤ x then (x - y) / y + 1 else 0 :=
  (divCore_fuel y x (x + 1) x Nat.le.refl (le_succ x)).trans
    (if_congr fun _ => congrArg succ (divCore_fuel y x (x - y) (x - y) (sub_le x y) Nat.le.refl))

/-- The remainder is what is left when `y` can no longer be taken from `x`. -/
theorem mod_eq (x y : Nat) : x % y = if 0 < y ∧ y ≤ x then (x - y) % y else x :=
  (modCore_fuel y x (x + 1) x Nat.le.refl (le_succ x)).trans
    (if_congr fun _ => modCore_fuel y x (x - y) (x - y) (sub_le x y) Nat.le.refl)

/-! ## Quotients and remainders -/

@[simp] protected theorem zero_div (b : Nat) : 0 / b = 0 := rfl
@[simp] theorem zero_mod (b : Nat) : 0 % b = 0 := rfl
@[simp] protected theorem div_zero (n : Nat) : n / 0 = 0 := div_eq n 0
@[simp] theorem mod_zero (a : Nat) : a % 0 = a := mod_eq a 0
theorem div_eq_of_lt {a b : Nat} (h : a < b) : a / b = 0 := (div_eq a b).trans (if_neg (mt And.right (Nat.not_le_of_gt h)))
theorem mod_eq_of_lt {a b : Nat} (h : a < b) : a % b = a := (mod_eq a b).trans (if_neg (mt And.right (Nat.not_le_of_gt h)))
theorem div_eq_sub_div {b a : Nat} (h₁ : 0 < b) (h₂ : b ≤ a) : a / b = (a - b) / b + 1 := (div_eq a b).trans (if_pos ⟨h₁, h₂⟩)

theorem mod_eq_sub_mod : ∀ {a b : Nat}, a ≥ b → a % b = (a - b) % b
  | _, 0, _ => rfl
  | a, b + 1, h => (mod_eq a (b + 1)).trans (if_pos ⟨succ_pos b, h⟩)

theorem mod_lt (x : Nat) {y : Nat} (h : 0 < y) : x % y < y :=
  (Nat.lt_or_ge x y).elim (fun small => (mod_eq_of_lt small).symm ▸ small) fun large =>
    have : x - y < x := div_rec_lemma ⟨h, large⟩
    (mod_eq_sub_mod large).symm ▸ mod_lt (x - y) h

/-- A number is its remainder plus the divisor times its quotient. -/
theorem mod_add_div (m k : Nat) : m % k + k * (m / k) = m := by
  induction m, k using div.inductionOn with
  | ind m k step ih =>
    rw [mod_eq_sub_mod step.right, div_eq_sub_div step.left step.right, mul_add_one]
    rw [← Nat.add_assoc, ih, Nat.sub_add_cancel step.right]
  | base m k stop => rw [mod_eq, div_eq, if_neg stop, if_neg stop, Nat.mul_zero, Nat.add_zero]

theorem div_add_mod (m n : Nat) : n * (m / n) + m % n = m := (Nat.add_comm ..).trans (mod_add_div m n)
theorem mod_le (x y : Nat) : x % y ≤ x := le.intro (mod_add_div x y)
theorem mul_div_le (m n : Nat) : n * (m / n) ≤ m := le.intro (div_add_mod m n)
theorem div_mul_le_self (m n : Nat) : m / n * n ≤ m := Nat.mul_comm n (m / n) ▸ mul_div_le m n

@[simp] theorem add_mod_right (x z : Nat) : (x + z) % z = x % z := by
  rw [mod_eq_sub_mod (le_add_left z x), Nat.add_sub_cancel]

@[simp] theorem add_div_right (x : Nat) {z : Nat} (H : 0 < z) : (x + z) / z = x / z + 1 := by
  rw [div_eq_sub_div H (le_add_left z x), Nat.add_sub_cancel]

@[simp] theorem add_mul_mod_self_left (x y : Nat) : ∀ z : Nat, (x + y * z) % y = x % y
  | 0 => rfl
  | z + 1 => by rw [mul_add_one, ← Nat.add_assoc, add_mod_right, add_mul_mod_self_left x y z]

theorem add_mul_div_left (x : Nat) : ∀ (z : Nat) {y : Nat}, 0 < y → (x + y * z) / y = x / y + z
  | 0, _, _ => rfl
  | z + 1, y, h => by rw [mul_add_one, ← Nat.add_assoc, add_div_right _ h, add_mul_div_left x z h, Nat.add_assoc]

@[simp] theorem add_mod_left (x z : Nat) : (x + z) % x = z % x := Nat.add_comm z x ▸ add_mod_right z x
@[simp] theorem add_mul_mod_self_right (x y z : Nat) : (x + y * z) % z = x % z := Nat.mul_comm z y ▸ add_mul_mod_self_left x z y
@[simp] theorem mul_mod_right (m n : Nat) : m * n % m = 0 := by rw [← Nat.zero_add (m * n), add_mul_mod_self_left, zero_mod]
@[simp] theorem mul_mod_left (m n : Nat) : m * n % n = 0 := Nat.mul_comm n m ▸ mul_mod_right n m
@[simp] theorem mod_self (n : Nat) : n % n = 0 := add_mod_left n 0
theorem mod_one (x : Nat) : x % 1 = 0 := lt_one_iff.mp (mod_lt x Nat.zero_lt_one)

@[simp] protected theorem mul_div_cancel_left (m : Nat) {n : Nat} (H : 0 < n) : n * m / n = m := by
  rw [← Nat.zero_add (n * m), add_mul_div_left 0 m H, Nat.zero_div, Nat.zero_add]

@[simp] protected theorem mul_div_cancel (m : Nat) {n : Nat} (H : 0 < n) : m * n / n = m :=
  Nat.mul_comm n m ▸ Nat.mul_div_cancel_left m H

@[simp] protected theorem div_one (n : Nat) : n / 1 = n := by simpa only [Nat.mul_one] using Nat.mul_div_cancel n Nat.zero_lt_one
protected theorem div_self {n : Nat} (H : 0 < n) : n / n = 1 := by simpa only [Nat.one_mul] using Nat.mul_div_cancel 1 H

@[simp] theorem mod_add_mod (m n k : Nat) : (m % n + k) % n = (m + k) % n := by
  rw [← add_mul_mod_self_left _ n (m / n), Nat.add_right_comm, mod_add_div]

@[simp] theorem add_mod_mod (m n k : Nat) : (m + n % k) % k = (m + n) % k := by rw [Nat.add_comm, mod_add_mod, Nat.add_comm]

@[simp] theorem mod_mod (a n : Nat) : a % n % n = a % n := mod_add_mod a n 0
theorem add_mod (a b n : Nat) : (a + b) % n = (a % n + b % n) % n := by rw [add_mod_mod, mod_add_mod]

@[simp] theorem mod_mul_mod (m n l : Nat) : m % l * n % l = m * n % l := by
  rw [← add_mul_mod_self_left _ l (m / l * n), ← Nat.mul_assoc, ← Nat.add_mul, mod_add_div]

theorem mul_mod (a b n : Nat) : a * b % n = a % n * (b % n) % n := by
  rw [mod_mul_mod, Nat.mul_comm a (b % n), mod_mul_mod, Nat.mul_comm]

theorem mod_two_eq_zero_or_one (n : Nat) : n % 2 = 0 ∨ n % 2 = 1 :=
  (lt_succ_iff_lt_or_eq.mp (mod_lt n Nat.zero_lt_two)).imp_left lt_one_iff.mp

theorem div_le_self (n : Nat) : ∀ k : Nat, n / k ≤ n
  | 0 => (Nat.div_zero n).symm ▸ zero_le n
  | k + 1 => Nat.le_trans (Nat.le_mul_of_pos_left _ (succ_pos k)) (mul_div_le n (k + 1))

protected theorem div_lt_of_lt_mul {m n k : Nat} (h : m < n * k) : m / n < k :=
  Nat.lt_of_not_le fun le => Nat.not_le_of_gt h (Nat.le_trans (mul_le_mul_left n le) (mul_div_le m n))

theorem div_lt_self {n k : Nat} (hLtN : 0 < n) (hLtK : 1 < k) : n / k < n :=
  Nat.div_lt_of_lt_mul (Nat.lt_of_le_of_lt (Nat.le_of_eq (Nat.one_mul n).symm) (Nat.mul_lt_mul_of_pos_right hLtK hLtN))

/-! ## Divisibility -/

@[simp] protected theorem dvd_refl (a : Nat) : a ∣ a := ⟨1, (Nat.mul_one a).symm⟩
@[simp] protected theorem dvd_zero (a : Nat) : a ∣ 0 := ⟨0, rfl⟩
@[simp] protected theorem one_dvd (n : Nat) : 1 ∣ n := ⟨n, (Nat.one_mul n).symm⟩
protected theorem dvd_mul_right (a b : Nat) : a ∣ a * b := ⟨b, rfl⟩
protected theorem dvd_mul_left (a b : Nat) : a ∣ b * a := ⟨b, Nat.mul_comm b a⟩

protected theorem dvd_trans {a b c : Nat} : a ∣ b → b ∣ c → a ∣ c
  | ⟨x, hx⟩, ⟨y, hy⟩ => ⟨x * y, by rw [hy, hx, Nat.mul_assoc]⟩

instance instTransDvd : Trans (α := Nat) Dvd.dvd Dvd.dvd Dvd.dvd := ⟨Nat.dvd_trans⟩

protected theorem dvd_add {a b c : Nat} : a ∣ b → a ∣ c → a ∣ b + c
  | ⟨x, rfl⟩, ⟨y, rfl⟩ => ⟨x + y, (Nat.mul_add a x y).symm⟩

theorem dvd_sub {k m n : Nat} : k ∣ m → k ∣ n → k ∣ m - n
  | ⟨x, rfl⟩, ⟨y, rfl⟩ => ⟨x - y, (Nat.mul_sub k x y).symm⟩

protected theorem eq_zero_of_zero_dvd {a : Nat} : 0 ∣ a → a = 0
  | ⟨x, h⟩ => h.trans (Nat.zero_mul x)

theorem le_of_dvd {m n : Nat} (h : 0 < n) : m ∣ n → m ≤ n
  | ⟨0, zero⟩ => absurd zero (Nat.ne_of_gt h)
  | ⟨k + 1, product⟩ => Nat.le_trans (le_add_left m (m * k)) (Nat.le_of_eq product.symm)

protected theorem dvd_antisymm : ∀ {m n : Nat}, m ∣ n → n ∣ m → m = n
  | 0, _, h, _ => (Nat.eq_zero_of_zero_dvd h).symm
  | _ + 1, 0, _, h => Nat.eq_zero_of_zero_dvd h
  | m + 1, n + 1, h₁, h₂ => Nat.le_antisymm (le_of_dvd (succ_pos n) h₁) (le_of_dvd (succ_pos m) h₂)

theorem mod_eq_zero_of_dvd {m n : Nat} : m ∣ n → n % m = 0
  | ⟨k, rfl⟩ => mul_mod_right m k

protected theorem mul_div_cancel' {n m : Nat} (H : n ∣ m) : n * (m / n) = m :=
  (congrArg (n * (m / n) + ·) (mod_eq_zero_of_dvd H)).symm.trans (div_add_mod m n)

protected theorem div_mul_cancel {n m : Nat} (H : n ∣ m) : m / n * n = m := (Nat.mul_comm ..).trans (Nat.mul_div_cancel' H)

theorem dvd_of_mod_eq_zero {m n : Nat} (H : n % m = 0) : m ∣ n :=
  ⟨n / m, (div_add_mod n m).symm.trans (congrArg (m * (n / m) + ·) H)⟩

theorem dvd_iff_mod_eq_zero {m n : Nat} : m ∣ n ↔ n % m = 0 := ⟨mod_eq_zero_of_dvd, dvd_of_mod_eq_zero⟩

instance decidable_dvd (m n : Nat) : Decidable (m ∣ n) := decidable_of_iff (n % m = 0) dvd_iff_mod_eq_zero.symm

theorem dvd_mod_iff {k m n : Nat} (h : k ∣ n) : k ∣ m % n ↔ k ∣ m :=
  have multiple : k ∣ n * (m / n) := Nat.dvd_trans h (Nat.dvd_mul_right ..)
  ⟨fun rest => (congrArg (k ∣ ·) (mod_add_div m n)).mp (Nat.dvd_add rest multiple),
   fun whole => (congrArg (k ∣ ·) (Nat.sub_eq_of_eq_add (mod_add_div m n).symm)).mp (dvd_sub whole multiple)⟩

/-! ## The greatest common divisor -/

private theorem dvd_gcdCore {k : Nat} : ∀ fuel m n : Nat, m ≤ fuel → (k ∣ gcdCore fuel m n ↔ k ∣ m ∧ k ∣ n)
  | 0, 0, _, _ | _ + 1, 0, _, _ => ⟨And.intro (Nat.dvd_zero k), And.right⟩
  | fuel + 1, m + 1, n, h =>
    (dvd_gcdCore fuel (n % (m + 1)) (m + 1) (le_of_lt_succ (Nat.lt_of_lt_of_le (mod_lt n (succ_pos m)) h))).trans
      ⟨fun ⟨rest, hm⟩ => ⟨hm, (dvd_mod_iff hm).mp rest⟩, fun ⟨hm, hn⟩ => ⟨(dvd_mod_iff hm).mpr hn, hm⟩⟩

/-- The divisors of the `gcd` are the common divisors. Its other properties follow from this one. -/
theorem dvd_gcd_iff {k m n : Nat} : k ∣ gcd m n ↔ k ∣ m ∧ k ∣ n := dvd_gcdCore m m n Nat.le.refl

theorem dvd_gcd {k m n : Nat} (hm : k ∣ m) (hn : k ∣ n) : k ∣ gcd m n := dvd_gcd_iff.mpr ⟨hm, hn⟩
theorem gcd_dvd_left (m n : Nat) : gcd m n ∣ m := (dvd_gcd_iff.mp (Nat.dvd_refl (gcd m n))).left
theorem gcd_dvd_right (m n : Nat) : gcd m n ∣ n := (dvd_gcd_iff.mp (Nat.dvd_refl (gcd m n))).right

theorem gcd_comm (m n : Nat) : gcd m n = gcd n m :=
  Nat.dvd_antisymm (dvd_gcd (gcd_dvd_right m n) (gcd_dvd_left m n)) (dvd_gcd (gcd_dvd_right n m) (gcd_dvd_left n m))

/-- The step of Euclid's algorithm. -/
theorem gcd_rec (m n : Nat) : gcd m n = gcd (n % m) m :=
  Nat.dvd_antisymm
    (dvd_gcd ((dvd_mod_iff (gcd_dvd_left m n)).mpr (gcd_dvd_right m n)) (gcd_dvd_left m n))
    (dvd_gcd (gcd_dvd_right (n % m) m) ((dvd_mod_iff (gcd_dvd_right (n % m) m)).mp (gcd_dvd_left (n % m) m)))

@[simp] theorem gcd_zero_left (y : Nat) : gcd 0 y = y := rfl
@[simp] theorem gcd_zero_right (n : Nat) : gcd n 0 = n := gcd_comm n 0
@[simp] theorem gcd_self (n : Nat) : gcd n n = n := (gcd_rec n n).trans (congrArg (gcd · n) (mod_self n))
@[simp] theorem gcd_one_left (n : Nat) : gcd 1 n = 1 := Nat.dvd_antisymm (gcd_dvd_left 1 n) (Nat.one_dvd _)
@[simp] theorem gcd_one_right (n : Nat) : gcd n 1 = 1 := (gcd_comm n 1).trans (gcd_one_left n)

end Nat
