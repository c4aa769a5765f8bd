import Numbers.Fixed.UInt32

-- Written by `generate`. Change that script or its templates, and run it.
/-! Signed integers of 32 bits. -/

/-- The integers that fit in 32 bits of two's complement. Arithmetic on them wraps around. -/
structure Int32 where
  ofUInt32 ::
  /-- The same bits, as an unsigned number. -/
  toUInt32 : UInt32

namespace Int32

/-- The number of values. -/
abbrev size : Nat := 4294967296

/-- The 32 lowest bits of `i` in two's complement. -/
def ofInt (i : Int) : Int32 := ⟨.ofInt i⟩

/-- The 32 lowest bits of `n`. -/
def ofNat (n : Nat) : Int32 := ⟨.ofNat n⟩

/-- The number with these bits. -/
def ofBitVec (b : BitVec 32) : Int32 := ⟨⟨b⟩⟩

/-- The bits. -/
def toBitVec (x : Int32) : BitVec 32 := x.toUInt32.toBitVec

/-- The same number, as an integer. -/
def toInt (i : Int32) : Int :=
  if i.toUInt32.toNat < 2147483648 then .ofNat i.toUInt32.toNat else .subNatNat i.toUInt32.toNat 4294967296

/-- The same number, or `0` if it is negative. -/
def toNatClampNeg (i : Int32) : Nat := i.toInt.toNat

/-- The least value. -/
abbrev minValue : Int32 := ofNat 2147483648

/-- The greatest value. -/
abbrev maxValue : Int32 := ofNat (2147483648 - 1)

/-- The same number, which is known to fit. -/
def ofIntLE (i : Int) (_hl : minValue.toInt ≤ i) (_hr : i ≤ maxValue.toInt) : Int32 := ofInt i

/-- The same number, or the nearest that fits. -/
def ofIntTruncate (i : Int) : Int32 := ofInt (max minValue.toInt (min i maxValue.toInt))

instance instOfNat {n : Nat} : OfNat Int32 n := ⟨ofNat n⟩

/-- The sum, which wraps around. -/
protected def add (a b : Int32) : Int32 := ⟨a.toUInt32 + b.toUInt32⟩

/-- The difference, which wraps around. -/
protected def sub (a b : Int32) : Int32 := ⟨a.toUInt32 - b.toUInt32⟩

/-- The product, which wraps around. -/
protected def mul (a b : Int32) : Int32 := ⟨a.toUInt32 * b.toUInt32⟩

/-- Division that rounds towards zero. Dividing by zero gives zero. -/
protected def div (a b : Int32) : Int32 := ofInt (a.toInt.tdiv b.toInt)

/-- The remainder of a division, which has the sign of `a`. -/
protected def mod (a b : Int32) : Int32 := ofInt (a.toInt.tmod b.toInt)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : Int32) : Int32 := ⟨a.toUInt32 &&& b.toUInt32⟩

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : Int32) : Int32 := ⟨a.toUInt32 ||| b.toUInt32⟩

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : Int32) : Int32 := ⟨a.toUInt32 ^^^ b.toUInt32⟩

/-- Moves the bits up by `b` places, modulo 32. It is written `<<<`. -/
protected def shiftLeft (a b : Int32) : Int32 := ⟨a.toUInt32 <<< b.toUInt32⟩

/-- Moves the bits down by `b` places, modulo 32, and keeps the sign. It is written `>>>`. -/
protected def shiftRight (a b : Int32) : Int32 := ofInt (a.toInt >>> (b.toUInt32.toNat % 32))

/-- The opposite. That of the least value is itself. -/
protected def neg (a : Int32) : Int32 := ⟨-a.toUInt32⟩

/-- The absolute value. That of the least value is itself. -/
protected def abs (a : Int32) : Int32 := ofNat a.toInt.natAbs

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : Int32) : Int32 := ⟨~~~a.toUInt32⟩

/-- `x` raised to a power, which wraps around. -/
protected def pow (x : Int32) (n : Nat) : Int32 := ⟨x.toUInt32.pow n⟩

/-- `a < b`, as for the integers. -/
protected def lt (a b : Int32) : Prop := a.toInt < b.toInt

/-- `a ≤ b`, as for the integers. -/
protected def le (a b : Int32) : Prop := a.toInt ≤ b.toInt

instance : Add Int32 := ⟨Int32.add⟩
instance : Sub Int32 := ⟨Int32.sub⟩
instance : Mul Int32 := ⟨Int32.mul⟩
instance : Div Int32 := ⟨Int32.div⟩
instance : Mod Int32 := ⟨Int32.mod⟩
instance : Neg Int32 := ⟨Int32.neg⟩
instance : AndOp Int32 := ⟨Int32.land⟩
instance : OrOp Int32 := ⟨Int32.lor⟩
instance : XorOp Int32 := ⟨Int32.xor⟩
instance : Complement Int32 := ⟨Int32.complement⟩
instance : ShiftLeft Int32 := ⟨Int32.shiftLeft⟩
instance : ShiftRight Int32 := ⟨Int32.shiftRight⟩
instance : LT Int32 := ⟨Int32.lt⟩
instance : LE Int32 := ⟨Int32.le⟩
instance : Pow Int32 Nat := ⟨Int32.pow⟩
instance : Inhabited Int32 := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq Int32 := fun a b => decidable_of_iff (a.toUInt32 = b.toUInt32) ⟨congrArg ofUInt32, congrArg toUInt32⟩

/-- Decides `a < b`. -/
instance decLt (a b : Int32) : Decidable (a < b) := Int.decLt a.toInt b.toInt

/-- Decides `a ≤ b`. -/
instance decLe (a b : Int32) : Decidable (a ≤ b) := Int.decLe a.toInt b.toInt

instance : Min Int32 := minOfLe
instance : Max Int32 := maxOfLe
instance : Ord Int32 := ⟨compareOn toInt⟩

end Int32

/-- The same bits, as a signed number. -/
def UInt32.toInt32 (i : UInt32) : Int32 := ⟨i⟩

/-- The 32 lowest bits of `i` in two's complement. -/
abbrev Int.toInt32 (i : Int) : Int32 := .ofInt i

/-- The 32 lowest bits of `n`. -/
abbrev Nat.toInt32 (n : Nat) : Int32 := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toInt32 (b : Bool) : Int32 := .ofNat b.toNat
