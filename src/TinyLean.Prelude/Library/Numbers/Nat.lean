import Data.Operators

/-!
Arithmetic and order on the natural numbers. The definitions say what the operations mean, and are what proofs
unfold. On closed numbers the checker computes `add`, `sub`, `mul`, `div`, `mod`, `pow`, `beq` and `ble` with big integers.
-/

universe u

/-- Addition, by recursion on the second argument: `n + 0` computes to `n`, and `0 + n` does not. -/
protected def Nat.add : Nat → Nat → Nat
  | m, .zero => m
  | m, .succ n => .succ (Nat.add m n)

instance instAddNat : Add Nat := ⟨Nat.add⟩

/-- Multiplication, by recursion on the second argument. -/
protected def Nat.mul : Nat → Nat → Nat
  | _, 0 => 0
  | m, n + 1 => Nat.mul m n + m

instance instMulNat : Mul Nat := ⟨Nat.mul⟩

/-- `m` raised to a power, by recursion on the exponent. -/
protected def Nat.pow (m : Nat) : Nat → Nat
  | 0 => 1
  | n + 1 => Nat.pow m n * m

instance instNatPowNat : NatPow Nat := ⟨Nat.pow⟩

/-- The number before, or `0` for `0`. -/
def Nat.pred : Nat → Nat
  | 0 => 0
  | n + 1 => n

/-- Subtraction that stops at zero, by recursion on the second argument. -/
protected def Nat.sub : Nat → Nat → Nat
  | m, 0 => m
  | m, n + 1 => Nat.pred (Nat.sub m n)

instance instSubNat : Sub Nat := ⟨Nat.sub⟩

/-- `n ≤ m`: `m` is reached from `n` by some number of successors. -/
protected inductive Nat.le (n : Nat) : Nat → Prop where
  /-- Every number is at most itself. -/
  | refl : Nat.le n n
  /-- What is at most `m` is at most the next number. -/
  | step {m : Nat} : Nat.le n m → Nat.le n (Nat.succ m)

/-- `n < m` is `n + 1 ≤ m`. -/
protected def Nat.lt (n m : Nat) : Prop := Nat.le (Nat.succ n) m

instance instLENat : LE Nat := ⟨Nat.le⟩
instance instLTNat : LT Nat := ⟨Nat.lt⟩

namespace Nat

/-- Whether two numbers are equal. -/
def beq : Nat → Nat → Bool
  | 0, 0 => true
  | 0, _ + 1 => false
  | _ + 1, 0 => false
  | n + 1, m + 1 => beq n m

/-- Whether the first number is at most the second. -/
def ble : Nat → Nat → Bool
  | 0, _ => true
  | _ + 1, 0 => false
  | n + 1, m + 1 => ble n m

/-- Whether the first number is less than the second. -/
def blt (a b : Nat) : Bool := ble (a + 1) b

/-! ## What the decision procedures rest on -/

@[simp] theorem beq_refl : ∀ a : Nat, beq a a = true
  | 0 => rfl
  | a + 1 => beq_refl a

theorem eq_of_beq_eq_true : ∀ {n m : Nat}, beq n m = true → n = m
  | 0, 0, _ => rfl
  | n + 1, m + 1, h => congrArg succ (@eq_of_beq_eq_true n m h)

@[simp] protected theorem le_refl (n : Nat) : n ≤ n := Nat.le.refl
theorem le_succ (n : Nat) : n ≤ succ n := Nat.le.step Nat.le.refl
theorem le_succ_of_le {n m : Nat} (h : n ≤ m) : n ≤ succ m := Nat.le.step h

@[simp] theorem zero_le : ∀ n : Nat, 0 ≤ n
  | 0 => Nat.le.refl
  | n + 1 => Nat.le.step (zero_le n)

protected theorem le_trans {n m k : Nat} : n ≤ m → m ≤ k → n ≤ k
  | h, .refl => h
  | h, .step rest => Nat.le.step (Nat.le_trans h rest)

theorem succ_le_succ {n m : Nat} : n ≤ m → succ n ≤ succ m
  | .refl => Nat.le.refl
  | .step h => Nat.le.step (succ_le_succ h)

theorem le_of_succ_le {n m : Nat} (h : succ n ≤ m) : n ≤ m := Nat.le_trans (le_succ n) h

theorem le_of_succ_le_succ {n m : Nat} : succ n ≤ succ m → n ≤ m
  | .refl => Nat.le.refl
  | .step h => le_of_succ_le h

theorem not_succ_le_zero (n : Nat) : ¬succ n ≤ 0 := nofun

theorem le_of_ble_eq_true : ∀ {n m : Nat}, ble n m = true → n ≤ m
  | 0, m, _ => zero_le m
  | n + 1, m + 1, h => succ_le_succ (@le_of_ble_eq_true n m h)

theorem ble_eq_true_of_le : ∀ {n m : Nat}, n ≤ m → ble n m = true
  | 0, _, _ => rfl
  | n + 1, 0, h => absurd h (not_succ_le_zero n)
  | n + 1, m + 1, h => @ble_eq_true_of_le n m (le_of_succ_le_succ h)

/-- Decides whether two numbers are equal. -/
protected def decEq (n m : Nat) : Decidable (n = m) :=
  decidable_of_bool (beq n m) ⟨eq_of_beq_eq_true, fun | rfl => beq_refl n⟩

/-- Decides `n ≤ m`. -/
instance decLe (n m : Nat) : Decidable (n ≤ m) := decidable_of_bool (ble n m) ⟨le_of_ble_eq_true, ble_eq_true_of_le⟩

/-- Decides `n < m`. -/
instance decLt (n m : Nat) : Decidable (n < m) := decLe (succ n) m

end Nat

instance instDecidableEqNat : DecidableEq Nat := Nat.decEq
instance instMinNat : Min Nat := ⟨fun n m => if n ≤ m then n else m⟩
instance instMaxNat : Max Nat := ⟨fun n m => if n ≤ m then m else n⟩

namespace Nat

/-- The smaller of two numbers. -/
protected abbrev min (n m : Nat) : Nat := Min.min n m

/-- The larger of two numbers. -/
protected abbrev max (n m : Nat) : Nat := Max.max n m

/-- Counts how often `y` can be taken from `x`, in at most `fuel` steps. The fuel makes the recursion structural. -/
def divCore (y : Nat) : (fuel x : Nat) → Nat
  | 0, _ => 0
  | fuel + 1, x => if 0 < y ∧ y ≤ x then divCore y fuel (x - y) + 1 else 0

/-- Takes `y` from `x` as often as it can, in at most `fuel` steps. -/
def modCore (y : Nat) : (fuel x : Nat) → Nat
  | 0, x => x
  | fuel + 1, x => if 0 < y ∧ y ≤ x then modCore y fuel (x - y) else x

/-- Division that rounds down. Dividing by zero gives zero. -/
protected def div (x y : Nat) : Nat := divCore y x x

/-- The remainder of a division. Dividing by zero leaves all of `x`. -/
protected def mod (x y : Nat) : Nat := modCore y x x

instance instDiv : Div Nat := ⟨Nat.div⟩
instance instMod : Mod Nat := ⟨Nat.mod⟩
instance instDvd : Dvd Nat := ⟨fun a b => ∃ c, b = a * c⟩

/-- Euclid's algorithm, in at most `fuel` steps. -/
def gcdCore : (fuel m n : Nat) → Nat
  | 0, _, n => n
  | fuel + 1, m, n => if m = 0 then n else gcdCore fuel (n % m) m

/-- The greatest common divisor. `gcd 0 n` is `n`. -/
def gcd (m n : Nat) : Nat := gcdCore m m n

/-- The least common multiple, or `0` if either number is. -/
def lcm (m n : Nat) : Nat := m * n / gcd m n

/-- Exponentiation by squaring, in at most `fuel` steps. -/
private def powModCore (modulus : Nat) : (fuel base exponent result : Nat) → Nat
  | 0, _, _, result => result
  | fuel + 1, base, exponent, result =>
    if exponent = 0 then result
    else powModCore modulus fuel (base * base % modulus) (exponent / 2)
      (if exponent % 2 = 1 then result * base % modulus else result)

/-- `base ^ exponent % modulus`, computed without the whole power. -/
def powMod (base exponent modulus : Nat) : Nat := powModCore modulus exponent base exponent (1 % modulus)

/-- Says that two numbers have no common divisor but `1`. -/
@[reducible] def Coprime (m n : Nat) : Prop := gcd m n = 1

/-- Applies `f` to a value `n` times. -/
protected def «repeat» {α : Type u} (f : α → α) : (n : Nat) → (a : α) → α
  | 0, a => a
  | n + 1, a => f (Nat.repeat f n a)

protected theorem le_of_lt {n m : Nat} (h : n < m) : n ≤ m := le_of_succ_le h
protected theorem lt_of_lt_of_le {n m k : Nat} (h₁ : n < m) (h₂ : m ≤ k) : n < k := Nat.le_trans h₁ h₂
protected theorem lt_of_le_of_lt {n m k : Nat} (h₁ : n ≤ m) (h₂ : m < k) : n < k := Nat.le_trans (succ_le_succ h₁) h₂
protected theorem lt_trans {n m k : Nat} (h₁ : n < m) (h₂ : m < k) : n < k := Nat.lt_of_lt_of_le h₁ (Nat.le_of_lt h₂)
theorem lt_succ_self (n : Nat) : n < succ n := Nat.le.refl
@[simp] theorem zero_lt_succ (n : Nat) : 0 < succ n := succ_le_succ (zero_le n)

instance instTransLe : Trans (α := Nat) LE.le LE.le LE.le := ⟨Nat.le_trans⟩
instance instTransLt : Trans (α := Nat) LT.lt LT.lt LT.lt := ⟨Nat.lt_trans⟩
instance instTransLtLe : Trans (α := Nat) LT.lt LE.le LT.lt := ⟨Nat.lt_of_lt_of_le⟩
instance instTransLeLt : Trans (α := Nat) LE.le LT.lt LT.lt := ⟨Nat.lt_of_le_of_lt⟩
instance instTransGe : Trans (α := Nat) GE.ge GE.ge GE.ge := ⟨fun h₁ h₂ => Nat.le_trans h₂ h₁⟩
instance instTransGt : Trans (α := Nat) GT.gt GT.gt GT.gt := ⟨fun h₁ h₂ => Nat.lt_trans h₂ h₁⟩
instance instTransGtGe : Trans (α := Nat) GT.gt GE.ge GT.gt := ⟨fun h₁ h₂ => Nat.lt_of_le_of_lt h₂ h₁⟩
instance instTransGeGt : Trans (α := Nat) GE.ge GT.gt GT.gt := ⟨fun h₁ h₂ => Nat.lt_of_lt_of_le h₂ h₁⟩

end Nat
