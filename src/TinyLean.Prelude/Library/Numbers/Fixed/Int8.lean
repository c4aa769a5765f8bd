import Numbers.Fixed.UInt8

-- Written by `generate`. Change that script or its templates, and run it.
/-! Signed integers of 8 bits. -/

/-- The integers that fit in 8 bits of two's complement. Arithmetic on them wraps around. -/
structure Int8 where
  ofUInt8 ::
  /-- The same bits, as an unsigned number. -/
  toUInt8 : UInt8

namespace Int8

/-- The number of values. -/
abbrev size : Nat := 256

/-- The 8 lowest bits of `i` in two's complement. -/
def ofInt (i : Int) : Int8 := ⟨.ofInt i⟩

/-- The 8 lowest bits of `n`. -/
def ofNat (n : Nat) : Int8 := ⟨.ofNat n⟩

/-- The number with these bits. -/
def ofBitVec (b : BitVec 8) : Int8 := ⟨⟨b⟩⟩

/-- The bits. -/
def toBitVec (x : Int8) : BitVec 8 := x.toUInt8.toBitVec

/-- The same number, as an integer. -/
def toInt (i : Int8) : Int :=
  if i.toUInt8.toNat < 128 then .ofNat i.toUInt8.toNat else .subNatNat i.toUInt8.toNat 256

/-- The same number, or `0` if it is negative. -/
def toNatClampNeg (i : Int8) : Nat := i.toInt.toNat

/-- The least value. -/
abbrev minValue : Int8 := ofNat 128

/-- The greatest value. -/
abbrev maxValue : Int8 := ofNat (128 - 1)

/-- The same number, which is known to fit. -/
def ofIntLE (i : Int) (_hl : minValue.toInt ≤ i) (_hr : i ≤ maxValue.toInt) : Int8 := ofInt i

/-- The same number, or the nearest that fits. -/
def ofIntTruncate (i : Int) : Int8 := ofInt (max minValue.toInt (min i maxValue.toInt))

instance instOfNat {n : Nat} : OfNat Int8 n := ⟨ofNat n⟩

/-- The sum, which wraps around. -/
protected def add (a b : Int8) : Int8 := ⟨a.toUInt8 + b.toUInt8⟩

/-- The difference, which wraps around. -/
protected def sub (a b : Int8) : Int8 := ⟨a.toUInt8 - b.toUInt8⟩

/-- The product, which wraps around. -/
protected def mul (a b : Int8) : Int8 := ⟨a.toUInt8 * b.toUInt8⟩

/-- Division that rounds towards zero. Dividing by zero gives zero. -/
protected def div (a b : Int8) : Int8 := ofInt (a.toInt.tdiv b.toInt)

/-- The remainder of a division, which has the sign of `a`. -/
protected def mod (a b : Int8) : Int8 := ofInt (a.toInt.tmod b.toInt)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : Int8) : Int8 := ⟨a.toUInt8 &&& b.toUInt8⟩

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : Int8) : Int8 := ⟨a.toUInt8 ||| b.toUInt8⟩

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : Int8) : Int8 := ⟨a.toUInt8 ^^^ b.toUInt8⟩

/-- Moves the bits up by `b` places, modulo 8. It is written `<<<`. -/
protected def shiftLeft (a b : Int8) : Int8 := ⟨a.toUInt8 <<< b.toUInt8⟩

/-- Moves the bits down by `b` places, modulo 8, and keeps the sign. It is written `>>>`. -/
protected def shiftRight (a b : Int8) : Int8 := ofInt (a.toInt >>> (b.toUInt8.toNat % 8))

/-- The opposite. That of the least value is itself. -/
protected def neg (a : Int8) : Int8 := ⟨-a.toUInt8⟩

/-- The absolute value. That of the least value is itself. -/
protected def abs (a : Int8) : Int8 := ofNat a.toInt.natAbs

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : Int8) : Int8 := ⟨~~~a.toUInt8⟩

/-- `x` raised to a power, which wraps around. -/
protected def pow (x : Int8) (n : Nat) : Int8 := ⟨x.toUInt8.pow n⟩

/-- `a < b`, as for the integers. -/
protected def lt (a b : Int8) : Prop := a.toInt < b.toInt

/-- `a ≤ b`, as for the integers. -/
protected def le (a b : Int8) : Prop := a.toInt ≤ b.toInt

instance : Add Int8 := ⟨Int8.add⟩
instance : Sub Int8 := ⟨Int8.sub⟩
instance : Mul Int8 := ⟨Int8.mul⟩
instance : Div Int8 := ⟨Int8.div⟩
instance : Mod Int8 := ⟨Int8.mod⟩
instance : Neg Int8 := ⟨Int8.neg⟩
instance : AndOp Int8 := ⟨Int8.land⟩
instance : OrOp Int8 := ⟨Int8.lor⟩
instance : XorOp Int8 := ⟨Int8.xor⟩
instance : Complement Int8 := ⟨Int8.complement⟩
instance : ShiftLeft Int8 := ⟨Int8.shiftLeft⟩
instance : ShiftRight Int8 := ⟨Int8.shiftRight⟩
instance : LT Int8 := ⟨Int8.lt⟩
instance : LE Int8 := ⟨Int8.le⟩
instance : Pow Int8 Nat := ⟨Int8.pow⟩
instance : Inhabited Int8 := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq Int8 := fun a b => decidable_of_iff (a.toUInt8 = b.toUInt8) ⟨congrArg ofUInt8, congrArg toUInt8⟩

/-- Decides `a < b`. -/
instance decLt (a b : Int8) : Decidable (a < b) := Int.decLt a.toInt b.toInt

/-- Decides `a ≤ b`. -/
instance decLe (a b : Int8) : Decidable (a ≤ b) := Int.decLe a.toInt b.toInt

instance : Min Int8 := minOfLe
instance : Max Int8 := maxOfLe
instance : Ord Int8 := ⟨compareOn toInt⟩

end Int8

/-- The same bits, as a signed number. -/
def UInt8.toInt8 (i : UInt8) : Int8 := ⟨i⟩

/-- The 8 lowest bits of `i` in two's complement. -/
abbrev Int.toInt8 (i : Int) : Int8 := .ofInt i

/-- The 8 lowest bits of `n`. -/
abbrev Nat.toInt8 (n : Nat) : Int8 := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toInt8 (b : Bool) : Int8 := .ofNat b.toNat
