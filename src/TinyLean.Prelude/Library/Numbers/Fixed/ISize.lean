import Numbers.Fixed.USize

-- Written by `generate`. Change that script or its templates, and run it.
/-! Signed integers of 64 bits. -/

/-- The integers that fit in 64 bits of two's complement. Arithmetic on them wraps around. -/
structure ISize where
  ofUSize ::
  /-- The same bits, as an unsigned number. -/
  toUSize : USize

namespace ISize

/-- The number of values. -/
abbrev size : Nat := 18446744073709551616

/-- The 64 lowest bits of `i` in two's complement. -/
def ofInt (i : Int) : ISize := ⟨.ofInt i⟩

/-- The 64 lowest bits of `n`. -/
def ofNat (n : Nat) : ISize := ⟨.ofNat n⟩

/-- The number with these bits. -/
def ofBitVec (b : BitVec 64) : ISize := ⟨⟨b⟩⟩

/-- The bits. -/
def toBitVec (x : ISize) : BitVec 64 := x.toUSize.toBitVec

/-- The same number, as an integer. -/
def toInt (i : ISize) : Int :=
  if i.toUSize.toNat < 9223372036854775808 then .ofNat i.toUSize.toNat else .subNatNat i.toUSize.toNat 18446744073709551616

/-- The same number, or `0` if it is negative. -/
def toNatClampNeg (i : ISize) : Nat := i.toInt.toNat

/-- The least value. -/
abbrev minValue : ISize := ofNat 9223372036854775808

/-- The greatest value. -/
abbrev maxValue : ISize := ofNat (9223372036854775808 - 1)

/-- The same number, which is known to fit. -/
def ofIntLE (i : Int) (_hl : minValue.toInt ≤ i) (_hr : i ≤ maxValue.toInt) : ISize := ofInt i

/-- The same number, or the nearest that fits. -/
def ofIntTruncate (i : Int) : ISize := ofInt (max minValue.toInt (min i maxValue.toInt))

instance instOfNat {n : Nat} : OfNat ISize n := ⟨ofNat n⟩

/-- The sum, which wraps around. -/
protected def add (a b : ISize) : ISize := ⟨a.toUSize + b.toUSize⟩

/-- The difference, which wraps around. -/
protected def sub (a b : ISize) : ISize := ⟨a.toUSize - b.toUSize⟩

/-- The product, which wraps around. -/
protected def mul (a b : ISize) : ISize := ⟨a.toUSize * b.toUSize⟩

/-- Division that rounds towards zero. Dividing by zero gives zero. -/
protected def div (a b : ISize) : ISize := ofInt (a.toInt.tdiv b.toInt)

/-- The remainder of a division, which has the sign of `a`. -/
protected def mod (a b : ISize) : ISize := ofInt (a.toInt.tmod b.toInt)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : ISize) : ISize := ⟨a.toUSize &&& b.toUSize⟩

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : ISize) : ISize := ⟨a.toUSize ||| b.toUSize⟩

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : ISize) : ISize := ⟨a.toUSize ^^^ b.toUSize⟩

/-- Moves the bits up by `b` places, modulo 64. It is written `<<<`. -/
protected def shiftLeft (a b : ISize) : ISize := ⟨a.toUSize <<< b.toUSize⟩

/-- Moves the bits down by `b` places, modulo 64, and keeps the sign. It is written `>>>`. -/
protected def shiftRight (a b : ISize) : ISize := ofInt (a.toInt >>> (b.toUSize.toNat % 64))

/-- The opposite. That of the least value is itself. -/
protected def neg (a : ISize) : ISize := ⟨-a.toUSize⟩

/-- The absolute value. That of the least value is itself. -/
protected def abs (a : ISize) : ISize := ofNat a.toInt.natAbs

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : ISize) : ISize := ⟨~~~a.toUSize⟩

/-- `x` raised to a power, which wraps around. -/
protected def pow (x : ISize) (n : Nat) : ISize := ⟨x.toUSize.pow n⟩

/-- `a < b`, as for the integers. -/
protected def lt (a b : ISize) : Prop := a.toInt < b.toInt

/-- `a ≤ b`, as for the integers. -/
protected def le (a b : ISize) : Prop := a.toInt ≤ b.toInt

instance : Add ISize := ⟨ISize.add⟩
instance : Sub ISize := ⟨ISize.sub⟩
instance : Mul ISize := ⟨ISize.mul⟩
instance : Div ISize := ⟨ISize.div⟩
instance : Mod ISize := ⟨ISize.mod⟩
instance : Neg ISize := ⟨ISize.neg⟩
instance : AndOp ISize := ⟨ISize.land⟩
instance : OrOp ISize := ⟨ISize.lor⟩
instance : XorOp ISize := ⟨ISize.xor⟩
instance : Complement ISize := ⟨ISize.complement⟩
instance : ShiftLeft ISize := ⟨ISize.shiftLeft⟩
instance : ShiftRight ISize := ⟨ISize.shiftRight⟩
instance : LT ISize := ⟨ISize.lt⟩
instance : LE ISize := ⟨ISize.le⟩
instance : Pow ISize Nat := ⟨ISize.pow⟩
instance : Inhabited ISize := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq ISize := fun a b => decidable_of_iff (a.toUSize = b.toUSize) ⟨congrArg ofUSize, congrArg toUSize⟩

/-- Decides `a < b`. -/
instance decLt (a b : ISize) : Decidable (a < b) := Int.decLt a.toInt b.toInt

/-- Decides `a ≤ b`. -/
instance decLe (a b : ISize) : Decidable (a ≤ b) := Int.decLe a.toInt b.toInt

instance : Min ISize := minOfLe
instance : Max ISize := maxOfLe
instance : Ord ISize := ⟨compareOn toInt⟩

end ISize

/-- The same bits, as a signed number. -/
def USize.toISize (i : USize) : ISize := ⟨i⟩

/-- The 64 lowest bits of `i` in two's complement. -/
abbrev Int.toISize (i : Int) : ISize := .ofInt i

/-- The 64 lowest bits of `n`. -/
abbrev Nat.toISize (n : Nat) : ISize := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toISize (b : Bool) : ISize := .ofNat b.toNat
