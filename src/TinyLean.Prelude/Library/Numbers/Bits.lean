import Lemmas.Int.Order
import Numbers.Fin

/-! The classes behind the bitwise operators, and those operators on natural numbers and integers. -/

set_option autoImplicit true
universe u v w

/-- The meaning of `a &&& b`, where the operands and the result may have different types. -/
class HAnd (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a &&& b`: the bits that are set in both. -/
  hAnd : α → β → γ

/-- The meaning of `a &&& b` within one type. -/
class AndOp (α : Type u) where
  /-- The operation behind `a &&& b`. -/
  and : α → α → α

@[default_instance] instance [AndOp α] : HAnd α α α := ⟨fun a b => AndOp.and a b⟩

infixl:60 " &&& " => HAnd.hAnd

/-- The meaning of `a ||| b`, where the operands and the result may have different types. -/
class HOr (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a ||| b`: the bits that are set in either. -/
  hOr : α → β → γ

/-- The meaning of `a ||| b` within one type. -/
class OrOp (α : Type u) where
  /-- The operation behind `a ||| b`. -/
  or : α → α → α

@[default_instance] instance [OrOp α] : HOr α α α := ⟨fun a b => OrOp.or a b⟩

infixl:55 " ||| " => HOr.hOr

/-- The meaning of `a ^^^ b`, where the operands and the result may have different types. -/
class HXor (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a ^^^ b`: the bits that are set in exactly one. -/
  hXor : α → β → γ

/-- The meaning of `a ^^^ b` within one type. -/
class XorOp (α : Type u) where
  /-- The operation behind `a ^^^ b`. -/
  xor : α → α → α

@[default_instance] instance [XorOp α] : HXor α α α := ⟨fun a b => XorOp.xor a b⟩

infixl:58 " ^^^ " => HXor.hXor

/-- The meaning of `a <<< b`, where the operands and the result may have different types. -/
class HShiftLeft (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a <<< b`: `a` with `b` zero bits added at its low end. -/
  hShiftLeft : α → β → γ

/-- The meaning of `a <<< b` within one type. -/
class ShiftLeft (α : Type u) where
  /-- The operation behind `a <<< b`. -/
  shiftLeft : α → α → α

@[default_instance] instance [ShiftLeft α] : HShiftLeft α α α := ⟨fun a b => ShiftLeft.shiftLeft a b⟩

infixl:75 " <<< " => HShiftLeft.hShiftLeft

/-- The meaning of `a >>> b`, where the operands and the result may have different types. -/
class HShiftRight (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a >>> b`: `a` without its `b` lowest bits. -/
  hShiftRight : α → β → γ

/-- The meaning of `a >>> b` within one type. -/
class ShiftRight (α : Type u) where
  /-- The operation behind `a >>> b`. -/
  shiftRight : α → α → α

@[default_instance] instance [ShiftRight α] : HShiftRight α α α := ⟨fun a b => ShiftRight.shiftRight a b⟩

infixl:75 " >>> " => HShiftRight.hShiftRight

/-- The meaning of `~~~a`. -/
class Complement (α : Type u) where
  /-- `~~~a`: `a` with every bit flipped. -/
  complement : α → α

prefix:100 "~~~" => Complement.complement

namespace Nat

/-- Whether bit `i` is set, counting from the lowest. -/
def testBit (m i : Nat) : Bool := m / 2 ^ i % 2 == 1

/-- Combines at most `fuel` bits of two numbers. -/
def bitwiseCore (f : Bool → Bool → Bool) : (fuel n m : Nat) → Nat
  | 0, _, _ => 0
  | fuel + 1, n, m => if n + m = 0 then 0 else 2 * bitwiseCore f fuel (n / 2) (m / 2) + (f (n % 2 == 1) (m % 2 == 1)).toNat

/-- Combines two numbers bit by bit, up to the highest bit that is set in either. -/
def bitwise (f : Bool → Bool → Bool) (n m : Nat) : Nat := bitwiseCore f (n + m) n m

/-- Counts how often `n` can be halved before it is below two, up to `fuel`. -/
def log2Core : (fuel n : Nat) → Nat
  | 0, _ => 0
  | fuel + 1, n => if n < 2 then 0 else log2Core fuel (n / 2) + 1

/-- The logarithm to base two, rounded down. That of zero is zero. -/
def log2 (n : Nat) : Nat := log2Core n n

/-- The bits that are set in both, written `&&&`. -/
def land (n m : Nat) : Nat := bitwise and n m

/-- The bits that are set in either, written `|||`. -/
def lor (n m : Nat) : Nat := bitwise or n m

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (n m : Nat) : Nat := bitwise Bool.xor n m

/-- `a * 2 ^ b`, written `a <<< b`. -/
def shiftLeft (a b : Nat) : Nat := a * 2 ^ b

/-- `a / 2 ^ b`, written `a >>> b`. -/
def shiftRight (a b : Nat) : Nat := a / 2 ^ b

instance instAndOp : AndOp Nat := ⟨land⟩
instance instOrOp : OrOp Nat := ⟨lor⟩
instance instXorOp : XorOp Nat := ⟨Nat.xor⟩
instance instShiftLeft : ShiftLeft Nat := ⟨shiftLeft⟩
instance instShiftRight : ShiftRight Nat := ⟨shiftRight⟩

/-- The least power of two that is at least `n`. -/
def nextPowerOfTwo (n : Nat) : Nat := if n ≤ 1 then 1 else 2 <<< log2 (n - 1)

/-- Says that a number is a power of two. -/
def isPowerOfTwo (n : Nat) : Prop := ∃ k, n = 2 ^ k

/-- The square root, rounded down. It is found bit by bit, from the highest. -/
def sqrt (n : Nat) : Nat := go (n.log2 / 2 + 1) 0
where
  /-- Settles the lowest `bits` bits of the root. -/
  go : (bits root : Nat) → Nat
    | 0, root => root
    | bits + 1, root => go bits (if (root + 2 ^ bits) * (root + 2 ^ bits) ≤ n then root + 2 ^ bits else root)

end Nat

namespace Int

/-- `-n - 1`, which flips every bit of the two's complement. It is written `~~~n`. -/
protected def not : Int → Int
  | ofNat n => negSucc n
  | negSucc n => ofNat n

/-- Division by `2 ^ s` that rounds down, written `n >>> s`. -/
protected def shiftRight : Int → Nat → Int
  | ofNat n, s => ofNat (n >>> s)
  | negSucc n, s => negSucc (n >>> s)

/-- `n * 2 ^ s`, written `n <<< s`. -/
protected def shiftLeft (n : Int) (s : Nat) : Int := n * ofNat (1 <<< s)

instance instComplement : Complement Int := ⟨Int.not⟩
instance instHShiftRightNat : HShiftRight Int Nat Int := ⟨Int.shiftRight⟩
instance instHShiftLeftNat : HShiftLeft Int Nat Int := ⟨Int.shiftLeft⟩

end Int

namespace Fin

variable {n : Nat}

/-- Combines two numbers, and takes the remainder by the bound. -/
private def combine (f : Nat → Nat → Nat) (a b : Fin n) : Fin n := ⟨f a.val b.val % n, Nat.mod_lt _ a.pos⟩

/-- The bits that are set in both, written `&&&`. -/
def land : Fin n → Fin n → Fin n := combine Nat.land

/-- The bits that are set in either, modulo `n`. It is written `|||`. -/
def lor : Fin n → Fin n → Fin n := combine Nat.lor

/-- The bits that are set in exactly one, modulo `n`. It is written `^^^`. -/
protected def xor : Fin n → Fin n → Fin n := combine Nat.xor

/-- Moves the bits up, modulo `n`. It is written `<<<`. -/
def shiftLeft : Fin n → Fin n → Fin n := combine Nat.shiftLeft

/-- Moves the bits down, written `>>>`. -/
def shiftRight : Fin n → Fin n → Fin n := combine Nat.shiftRight

/-- The logarithm to base two, rounded down. -/
def log2 (a : Fin n) : Fin n := ⟨a.val.log2 % n, Nat.mod_lt _ a.pos⟩

instance : AndOp (Fin n) := ⟨land⟩
instance : OrOp (Fin n) := ⟨lor⟩
instance : XorOp (Fin n) := ⟨Fin.xor⟩
instance : ShiftLeft (Fin n) := ⟨shiftLeft⟩
instance : ShiftRight (Fin n) := ⟨shiftRight⟩

end Fin
