import Lemmas.Nat.Division

/-! The integers, and their arithmetic and order. -/

/-- The integers. A natural number converts to one by itself, which is shown as `↑n`. -/
inductive Int : Type where
  /-- A natural number, as an integer. -/
  | ofNat : Nat → Int
  /-- `negSucc n` is `-(n + 1)`, so that zero has only one form. -/
  | negSucc : Nat → Int

instance instOfNat {n : Nat} : OfNat Int n := ⟨Int.ofNat n⟩

instance instNatCastInt : NatCast Int := ⟨Int.ofNat⟩

/-- Types that integers convert to by themselves. -/
class IntCast.{u} (R : Type u) where
  /-- The conversion, which is shown as `↑i`. -/
  protected intCast : Int → R

/-- An integer, as a value of another type of numbers. -/
protected abbrev Int.cast.{u} {R : Type u} [IntCast R] : Int → R := IntCast.intCast

instance instIntCastInt : IntCast Int := ⟨fun i => i⟩
instance instCoeTailIntOfIntCast.{u} {R : Type u} [IntCast R] : CoeTail Int R := ⟨IntCast.intCast⟩
instance instCoeHTCTIntOfIntCast.{u} {R : Type u} [IntCast R] : CoeHTCT Int R := ⟨IntCast.intCast⟩

namespace Int

instance instInhabited : Inhabited Int := ⟨0⟩

/-- The opposite of a natural number. -/
def negOfNat : Nat → Int
  | 0 => 0
  | n + 1 => negSucc n

/-- The opposite of an integer. -/
protected def neg : Int → Int
  | ofNat n => negOfNat n
  | negSucc n => ofNat (n + 1)

@[default_instance mid] instance instNegInt : Neg Int := ⟨Int.neg⟩

/-- The difference of two natural numbers, which may be negative. -/
def subNatNat (m n : Nat) : Int := cond (Nat.ble n m) (ofNat (m - n)) (negOfNat (n - m))

/-- The sum of two integers. -/
protected def add (m n : Int) : Int :=
  match m, n with
  | ofNat m, ofNat n => ofNat (m + n)
  | ofNat m, negSucc n => subNatNat m (n + 1)
  | negSucc m, ofNat n => subNatNat n (m + 1)
  | negSucc m, negSucc n => negSucc (m + n + 1)

instance instAdd : Add Int := ⟨Int.add⟩

/-- The product of two integers. -/
protected def mul (m n : Int) : Int :=
  match m, n with
  | ofNat m, ofNat n => ofNat (m * n)
  | ofNat m, negSucc n => negOfNat (m * (n + 1))
  | negSucc m, ofNat n => negOfNat ((m + 1) * n)
  | negSucc m, negSucc n => ofNat ((m + 1) * (n + 1))

instance instMul : Mul Int := ⟨Int.mul⟩

/-- The difference of two integers. -/
protected def sub (m n : Int) : Int := m + -n

instance instSub : Sub Int := ⟨Int.sub⟩

/-- The absolute value, as a natural number. -/
def natAbs : Int → Nat
  | ofNat n => n
  | negSucc n => n + 1

/-- The same number if it is not negative, and `0` if it is. -/
def toNat : Int → Nat
  | ofNat n => n
  | negSucc _ => 0

/-- `1`, `0` or `-1`, as the number is positive, zero or negative. -/
def sign : Int → Int
  | ofNat 0 => 0
  | ofNat (_ + 1) => 1
  | negSucc _ => -1

/-- Euclidean division, written `/`: it rounds so that the remainder is never negative. Dividing by zero gives zero. -/
def ediv : Int → Int → Int
  | ofNat m, ofNat n => ofNat (m / n)
  | ofNat m, negSucc n => negOfNat (m / (n + 1))
  | negSucc _, ofNat 0 => 0
  | negSucc m, ofNat (n + 1) => negSucc (m / (n + 1))
  | negSucc m, negSucc n => ofNat (m / (n + 1) + 1)

/-- The remainder of Euclidean division, written `%`. It is never negative, unless the divisor is zero. -/
def emod : Int → Int → Int
  | ofNat m, n => ofNat (m % natAbs n)
  | negSucc m, n => subNatNat (natAbs n) (m % natAbs n + 1)

/-- Division that rounds towards zero. -/
def tdiv (m n : Int) : Int := sign m * sign n * ofNat (natAbs m / natAbs n)

/-- The remainder of `tdiv`, which has the sign of `m`. -/
def tmod (m n : Int) : Int := sign m * ofNat (natAbs m % natAbs n)

/-- Division that rounds down. -/
def fdiv : Int → Int → Int
  | m, ofNat n => ediv m (ofNat n)
  | m, negSucc n => ediv (-m) (ofNat (n + 1))

/-- The remainder of `fdiv`, which has the sign of `n`. -/
def fmod (m n : Int) : Int := m - n * fdiv m n

/-- The remainder that is nearest to zero: it is at least `-m / 2` and less than `m / 2`. -/
def bmod (x : Int) (m : Nat) : Int :=
  let r := emod x (ofNat m)
  if r.toNat < (m + 1) / 2 then r else r - ofNat m

/-- The quotient that goes with `bmod`. -/
def bdiv (x : Int) (m : Nat) : Int := ediv (x - bmod x m) (ofNat m)

/-- The same number, if it is not negative. -/
def toNat? : Int → Option Nat
  | ofNat n => some n
  | negSucc _ => none

/-- The least common multiple of the absolute values. -/
def lcm (m n : Int) : Nat := Nat.lcm (natAbs m) (natAbs n)

/-- `m` raised to a power, by recursion on the exponent. -/
protected def pow (m : Int) : Nat → Int
  | 0 => 1
  | n + 1 => Int.pow m n * m

/-- The greatest common divisor of the absolute values. -/
def gcd (m n : Int) : Nat := Nat.gcd (natAbs m) (natAbs n)

instance instDiv : Div Int := ⟨ediv⟩
instance instMod : Mod Int := ⟨emod⟩
instance instNatPow : NatPow Int := ⟨Int.pow⟩
instance instDvd : Dvd Int := ⟨fun a b => ∃ c, b = a * c⟩

/-- Says that an integer is zero or positive. -/
inductive NonNeg : Int → Prop where
  /-- No natural number is negative. -/
  | mk (n : Nat) : NonNeg (ofNat n)

/-- `a ≤ b`: `b - a` is not negative. -/
protected def le (a b : Int) : Prop := NonNeg (b - a)

instance instLEInt : LE Int := ⟨Int.le⟩

/-- `a < b` is `a + 1 ≤ b`. -/
protected def lt (a b : Int) : Prop := a + 1 ≤ b

instance instLTInt : LT Int := ⟨Int.lt⟩

/-- Decides whether two integers are equal. -/
protected def decEq : (a b : Int) → Decidable (a = b)
  | ofNat a, ofNat b => decidable_of_iff (a = b) ⟨congrArg ofNat, fun | rfl => rfl⟩
  | negSucc a, negSucc b => decidable_of_iff (a = b) ⟨congrArg negSucc, fun | rfl => rfl⟩
  | ofNat _, negSucc _ => isFalse nofun
  | negSucc _, ofNat _ => isFalse nofun

instance instDecidableEq : DecidableEq Int := Int.decEq

/-- Decides whether an integer is zero or positive. -/
def decNonneg : (a : Int) → Decidable (NonNeg a)
  | ofNat n => isTrue ⟨n⟩
  | negSucc _ => isFalse nofun

/-- Decides `a ≤ b`. -/
instance decLe (a b : Int) : Decidable (a ≤ b) := decNonneg (b - a)

/-- Decides `a < b`. -/
instance decLt (a b : Int) : Decidable (a < b) := decLe (a + 1) b

/-- `1` for true and `0` for false. -/
def _root_.Bool.toInt (b : Bool) : Int := cond b 1 0

instance instMin : Min Int := ⟨fun a b => if a ≤ b then a else b⟩
instance instMax : Max Int := ⟨fun a b => if a ≤ b then b else a⟩

end Int
