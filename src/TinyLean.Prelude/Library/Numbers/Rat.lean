import Lemmas.Int.Quotients
import Data.Hashable

/-! The rational numbers. -/

/-- A fraction in lowest terms. -/
structure Rat where
  mk' ::
  /-- The numerator, which has the sign. -/
  num : Int
  /-- The denominator. -/
  den : Nat := 1
  /-- The denominator is not zero. -/
  den_nz : den ≠ 0 := by decide
  /-- The two have no common divisor. -/
  reduced : num.natAbs.Coprime den := by decide
  deriving DecidableEq

/-- `num / den` in lowest terms. -/
def Rat.normalize (num : Int) (den : Nat := 1) (den_nz : den ≠ 0 := by decide) : Rat where
  num := num / (num.natAbs.gcd den : Nat)
  den := den / num.natAbs.gcd den
  den_nz := Nat.ne_of_gt (Nat.div_gcd_pos_of_pos_right _ (Nat.pos_of_ne_zero den_nz))
  reduced := Int.gcd_ediv_gcd_ediv_gcd_of_ne_zero_right (a := num) (b := den) (by omega)

/-- The same number. -/
def Rat.ofInt (num : Int) : Rat := ⟨num, 1, Nat.one_ne_zero, Nat.coprime_one_right _⟩

/-- `num / den` in lowest terms, or zero if `den` is. -/
def mkRat (num : Int) (den : Nat) : Rat := if h : den = 0 then .ofInt 0 else .normalize num den h

namespace Rat

instance : NatCast Rat := ⟨fun n => ofInt n⟩
instance : IntCast Rat := ⟨ofInt⟩
instance {n : Nat} : OfNat Rat n := ⟨ofInt n⟩
instance : OfScientific Rat := ⟨fun m isFraction e => if isFraction then mkRat m (10 ^ e) else ofInt (m * 10 ^ e)⟩
instance : Inhabited Rat := ⟨0⟩

/-- `num / den` in lowest terms, or zero if `den` is. -/
def divInt (num den : Int) : Rat := mkRat (num * den.sign) den.natAbs

/-- Whether it is a whole number. -/
protected def isInt (a : Rat) : Bool := a.den == 1

/-- The sum. -/
protected def add (a b : Rat) : Rat := mkRat (a.num * b.den + b.num * a.den) (a.den * b.den)

/-- The opposite. -/
protected def neg (a : Rat) : Rat := ⟨-a.num, a.den, a.den_nz, (Int.natAbs_neg a.num).symm ▸ a.reduced⟩

/-- The difference. -/
protected def sub (a b : Rat) : Rat := a.add b.neg

/-- The product. -/
protected def mul (a b : Rat) : Rat := mkRat (a.num * b.num) (a.den * b.den)

/-- The inverse. That of zero is zero. -/
protected def inv (a : Rat) : Rat := divInt a.den a.num

/-- The quotient. Dividing by zero gives zero. -/
protected def div (a b : Rat) : Rat := a.mul b.inv

/-- `a` raised to a power. -/
protected def pow (a : Rat) (n : Nat) : Rat := mkRat (a.num ^ n) (a.den ^ n)

/-- `a` raised to a power that may be negative. -/
protected def zpow (a : Rat) (i : Int) : Rat := (if i < 0 then a.inv else a).pow i.natAbs

/-- The absolute value. -/
protected def abs (a : Rat) : Rat := if a.num < 0 then a.neg else a

/-- The greatest integer that is at most `a`. -/
protected def floor (a : Rat) : Int := a.num / a.den

/-- The least integer that is at least `a`. -/
protected def ceil (a : Rat) : Int := -a.neg.floor

/-- Whether the first is less. -/
protected def blt (a b : Rat) : Bool := a.num * b.den < b.num * a.den

instance : Add Rat := ⟨Rat.add⟩
instance : Sub Rat := ⟨Rat.sub⟩
instance : Mul Rat := ⟨Rat.mul⟩
instance : Div Rat := ⟨Rat.div⟩
instance : Neg Rat := ⟨Rat.neg⟩
instance : Inv Rat := ⟨Rat.inv⟩
instance : Pow Rat Int := ⟨Rat.zpow⟩
instance : NatPow Rat := ⟨Rat.pow⟩
instance : LT Rat := ⟨fun a b => a.blt b = true⟩
instance : LE Rat := ⟨fun a b => b.blt a = false⟩
instance (a b : Rat) : Decidable (a < b) := Bool.decEq (a.blt b) true
instance (a b : Rat) : Decidable (a ≤ b) := Bool.decEq (b.blt a) false
instance : Min Rat := minOfLe
instance : Max Rat := maxOfLe
instance : Hashable Rat := ⟨fun a => hash (a.num, a.den)⟩
instance : ToString Rat := ⟨fun a => if a.isInt then toString a.num else s!"{a.num}/{a.den}"⟩

instance : Repr Rat where
  reprPrec a prec := if a.isInt then reprPrec a.num prec else Repr.addAppParen s!"({a.num} : Rat)/{a.den}" prec

theorem den_pos (a : Rat) : 0 < a.den := Nat.pos_of_ne_zero a.den_nz

end Rat
