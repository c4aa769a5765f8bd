/-! Operations on the binary digits of natural numbers. -/

universe u

/-- The meaning of `a &&& b`. -/
class AndOp (α : Type u) where
  /-- `a &&& b`: the bits that are set in both. -/
  and : α → α → α

infixl:60 " &&& " => AndOp.and

/-- The meaning of `a ||| b`. -/
class OrOp (α : Type u) where
  /-- `a ||| b`: the bits that are set in either. -/
  or : α → α → α

infixl:55 " ||| " => OrOp.or

/-- The meaning of `a ^^^ b`. -/
class XorOp (α : Type u) where
  /-- `a ^^^ b`: the bits that are set in exactly one. -/
  xor : α → α → α

infixl:58 " ^^^ " => XorOp.xor

/-- The meaning of `a <<< b`. -/
class ShiftLeft (α : Type u) where
  /-- `a <<< b`: `a` with `b` zero bits added at its low end. -/
  shiftLeft : α → α → α

infixl:75 " <<< " => ShiftLeft.shiftLeft

/-- The meaning of `a >>> b`. -/
class ShiftRight (α : Type u) where
  /-- `a >>> b`: `a` without its `b` lowest bits. -/
  shiftRight : α → α → α

infixl:75 " >>> " => ShiftRight.shiftRight

namespace Nat

/-- Whether bit `i` is set, counting from the lowest. -/
def testBit (m i : Nat) : Bool := m / 2 ^ i % 2 == 1

/-- Combines at most `fuel` bits of two numbers. -/
private def combineBits (f : Bool → Bool → Bool) : (fuel n m : Nat) → Nat
  | 0, _, _ => 0
  | fuel + 1, n, m => if n + m = 0 then 0 else 2 * combineBits f fuel (n / 2) (m / 2) + (f (n % 2 == 1) (m % 2 == 1)).toNat

/-- Combines two numbers bit by bit, up to the highest bit that is set in either. -/
def bitwise (f : Bool → Bool → Bool) (n m : Nat) : Nat := combineBits f (n + m) n m

/-- Counts how often `n` can be halved before it is below two, up to `fuel`. -/
private def halvings : (fuel n : Nat) → Nat
  | 0, _ => 0
  | fuel + 1, n => if n < 2 then 0 else halvings fuel (n / 2) + 1

/-- The logarithm to base two, rounded down. That of zero is zero. -/
def log2 (n : Nat) : Nat := halvings n n

instance instAndOp : AndOp Nat := ⟨bitwise and⟩
instance instOrOp : OrOp Nat := ⟨bitwise or⟩
instance instXorOp : XorOp Nat := ⟨bitwise xor⟩
instance instShiftLeft : ShiftLeft Nat := ⟨fun a b => a * 2 ^ b⟩
instance instShiftRight : ShiftRight Nat := ⟨fun a b => a / 2 ^ b⟩

end Nat
