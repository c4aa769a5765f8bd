import Numbers.Fixed.UInt64

-- Written by `generate`. Change that script or its templates, and run it.
/-! Signed integers of 64 bits. -/

/-- The integers that fit in 64 bits of two's complement. Arithmetic on them wraps around. -/
structure Int64 where
  ofUInt64 ::
  /-- The same bits, as an unsigned number. -/
  toUInt64 : UInt64

namespace Int64

/-- The number of values. -/
abbrev size : Nat := 18446744073709551616

/-- The 64 lowest bits of `i` in two's complement. -/
def ofInt (i : Int) : Int64 := ⟨.ofInt i⟩

/-- The 64 lowest bits of `n`. -/
def ofNat (n : Nat) : Int64 := ⟨.ofNat n⟩

/-- The number with these bits. -/
def ofBitVec (b : BitVec 64) : Int64 := ⟨⟨b⟩⟩

/-- The bits. -/
def toBitVec (x : Int64) : BitVec 64 := x.toUInt64.toBitVec

/-- The same number, as an integer. -/
def toInt (i : Int64) : Int :=
  if i.toUInt64.toNat < 9223372036854775808 then .ofNat i.toUInt64.toNat else .subNatNat i.toUInt64.toNat 18446744073709551616

/-- The same number, or `0` if it is negative. -/
def toNatClampNeg (i : Int64) : Nat := i.toInt.toNat

/-- The least value. -/
abbrev minValue : Int64 := ofNat 9223372036854775808

/-- The greatest value. -/
abbrev maxValue : Int64 := ofNat (9223372036854775808 - 1)

/-- The same number, which is known to fit. -/
def ofIntLE (i : Int) (_hl : minValue.toInt ≤ i) (_hr : i ≤ maxValue.toInt) : Int64 := ofInt i

/-- The same number, or the nearest that fits. -/
def ofIntTruncate (i : Int) : Int64 := ofInt (max minValue.toInt (min i maxValue.toInt))

instance instOfNat {n : Nat} : OfNat Int64 n := ⟨ofNat n⟩

/-- The sum, which wraps around. -/
protected def add (a b : Int64) : Int64 := ⟨a.toUInt64 + b.toUInt64⟩

/-- The difference, which wraps around. -/
protected def sub (a b : Int64) : Int64 := ⟨a.toUInt64 - b.toUInt64⟩

/-- The product, which wraps around. -/
protected def mul (a b : Int64) : Int64 := ⟨a.toUInt64 * b.toUInt64⟩

/-- Division that rounds towards zero. Dividing by zero gives zero. -/
protected def div (a b : Int64) : Int64 := ofInt (a.toInt.tdiv b.toInt)

/-- The remainder of a division, which has the sign of `a`. -/
protected def mod (a b : Int64) : Int64 := ofInt (a.toInt.tmod b.toInt)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : Int64) : Int64 := ⟨a.toUInt64 &&& b.toUInt64⟩

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : Int64) : Int64 := ⟨a.toUInt64 ||| b.toUInt64⟩

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : Int64) : Int64 := ⟨a.toUInt64 ^^^ b.toUInt64⟩

/-- Moves the bits up by `b` places, modulo 64. It is written `<<<`. -/
protected def shiftLeft (a b : Int64) : Int64 := ⟨a.toUInt64 <<< b.toUInt64⟩

/-- Moves the bits down by `b` places, modulo 64, and keeps the sign. It is written `>>>`. -/
protected def shiftRight (a b : Int64) : Int64 := ofInt (a.toInt >>> (b.toUInt64.toNat % 64))

/-- The opposite. That of the least value is itself. -/
protected def neg (a : Int64) : Int64 := ⟨-a.toUInt64⟩

/-- The absolute value. That of the least value is itself. -/
protected def abs (a : Int64) : Int64 := ofNat a.toInt.natAbs

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : Int64) : Int64 := ⟨~~~a.toUInt64⟩

/-- `x` raised to a power, which wraps around. -/
protected def pow (x : Int64) (n : Nat) : Int64 := ⟨x.toUInt64.pow n⟩

/-- `a < b`, as for the integers. -/
protected def lt (a b : Int64) : Prop := a.toInt < b.toInt

/-- `a ≤ b`, as for the integers. -/
protected def le (a b : Int64) : Prop := a.toInt ≤ b.toInt

instance : Add Int64 := ⟨Int64.add⟩
instance : Sub Int64 := ⟨Int64.sub⟩
instance : Mul Int64 := ⟨Int64.mul⟩
instance : Div Int64 := ⟨Int64.div⟩
instance : Mod Int64 := ⟨Int64.mod⟩
instance : Neg Int64 := ⟨Int64.neg⟩
instance : AndOp Int64 := ⟨Int64.land⟩
instance : OrOp Int64 := ⟨Int64.lor⟩
instance : XorOp Int64 := ⟨Int64.xor⟩
instance : Complement Int64 := ⟨Int64.complement⟩
instance : ShiftLeft Int64 := ⟨Int64.shiftLeft⟩
instance : ShiftRight Int64 := ⟨Int64.shiftRight⟩
instance : LT Int64 := ⟨Int64.lt⟩
instance : LE Int64 := ⟨Int64.le⟩
instance : Pow Int64 Nat := ⟨Int64.pow⟩
instance : Inhabited Int64 := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq Int64 := fun a b => decidable_of_iff (a.toUInt64 = b.toUInt64) ⟨congrArg ofUInt64, congrArg toUInt64⟩

/-- Decides `a < b`. -/
instance decLt (a b : Int64) : Decidable (a < b) := Int.decLt a.toInt b.toInt

/-- Decides `a ≤ b`. -/
instance decLe (a b : Int64) : Decidable (a ≤ b) := Int.decLe a.toInt b.toInt

instance : Min Int64 := minOfLe
instance : Max Int64 := maxOfLe
instance : Ord Int64 := ⟨compareOn toInt⟩

end Int64

/-- The same bits, as a signed number. -/
def UInt64.toInt64 (i : UInt64) : Int64 := ⟨i⟩

/-- The 64 lowest bits of `i` in two's complement. -/
abbrev Int.toInt64 (i : Int) : Int64 := .ofInt i

/-- The 64 lowest bits of `n`. -/
abbrev Nat.toInt64 (n : Nat) : Int64 := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toInt64 (b : Bool) : Int64 := .ofNat b.toNat
