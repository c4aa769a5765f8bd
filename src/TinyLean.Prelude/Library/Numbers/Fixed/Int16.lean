import Numbers.Fixed.UInt16

-- Written by `generate`. Change that script or its templates, and run it.
/-! Signed integers of 16 bits. -/

/-- The integers that fit in 16 bits of two's complement. Arithmetic on them wraps around. -/
structure Int16 where
  ofUInt16 ::
  /-- The same bits, as an unsigned number. -/
  toUInt16 : UInt16

namespace Int16

/-- The number of values. -/
abbrev size : Nat := 65536

/-- The 16 lowest bits of `i` in two's complement. -/
def ofInt (i : Int) : Int16 := ⟨.ofInt i⟩

/-- The 16 lowest bits of `n`. -/
def ofNat (n : Nat) : Int16 := ⟨.ofNat n⟩

/-- The number with these bits. -/
def ofBitVec (b : BitVec 16) : Int16 := ⟨⟨b⟩⟩

/-- The bits. -/
def toBitVec (x : Int16) : BitVec 16 := x.toUInt16.toBitVec

/-- The same number, as an integer. -/
def toInt (i : Int16) : Int :=
  if i.toUInt16.toNat < 32768 then .ofNat i.toUInt16.toNat else .subNatNat i.toUInt16.toNat 65536

/-- The same number, or `0` if it is negative. -/
def toNatClampNeg (i : Int16) : Nat := i.toInt.toNat

/-- The least value. -/
abbrev minValue : Int16 := ofNat 32768

/-- The greatest value. -/
abbrev maxValue : Int16 := ofNat (32768 - 1)

/-- The same number, which is known to fit. -/
def ofIntLE (i : Int) (_hl : minValue.toInt ≤ i) (_hr : i ≤ maxValue.toInt) : Int16 := ofInt i

/-- The same number, or the nearest that fits. -/
def ofIntTruncate (i : Int) : Int16 := ofInt (max minValue.toInt (min i maxValue.toInt))

instance instOfNat {n : Nat} : OfNat Int16 n := ⟨ofNat n⟩

/-- The sum, which wraps around. -/
protected def add (a b : Int16) : Int16 := ⟨a.toUInt16 + b.toUInt16⟩

/-- The difference, which wraps around. -/
protected def sub (a b : Int16) : Int16 := ⟨a.toUInt16 - b.toUInt16⟩

/-- The product, which wraps around. -/
protected def mul (a b : Int16) : Int16 := ⟨a.toUInt16 * b.toUInt16⟩

/-- Division that rounds towards zero. Dividing by zero gives zero. -/
protected def div (a b : Int16) : Int16 := ofInt (a.toInt.tdiv b.toInt)

/-- The remainder of a division, which has the sign of `a`. -/
protected def mod (a b : Int16) : Int16 := ofInt (a.toInt.tmod b.toInt)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : Int16) : Int16 := ⟨a.toUInt16 &&& b.toUInt16⟩

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : Int16) : Int16 := ⟨a.toUInt16 ||| b.toUInt16⟩

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : Int16) : Int16 := ⟨a.toUInt16 ^^^ b.toUInt16⟩

/-- Moves the bits up by `b` places, modulo 16. It is written `<<<`. -/
protected def shiftLeft (a b : Int16) : Int16 := ⟨a.toUInt16 <<< b.toUInt16⟩

/-- Moves the bits down by `b` places, modulo 16, and keeps the sign. It is written `>>>`. -/
protected def shiftRight (a b : Int16) : Int16 := ofInt (a.toInt >>> (b.toUInt16.toNat % 16))

/-- The opposite. That of the least value is itself. -/
protected def neg (a : Int16) : Int16 := ⟨-a.toUInt16⟩

/-- The absolute value. That of the least value is itself. -/
protected def abs (a : Int16) : Int16 := ofNat a.toInt.natAbs

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : Int16) : Int16 := ⟨~~~a.toUInt16⟩

/-- `x` raised to a power, which wraps around. -/
protected def pow (x : Int16) (n : Nat) : Int16 := ⟨x.toUInt16.pow n⟩

/-- `a < b`, as for the integers. -/
protected def lt (a b : Int16) : Prop := a.toInt < b.toInt

/-- `a ≤ b`, as for the integers. -/
protected def le (a b : Int16) : Prop := a.toInt ≤ b.toInt

instance : Add Int16 := ⟨Int16.add⟩
instance : Sub Int16 := ⟨Int16.sub⟩
instance : Mul Int16 := ⟨Int16.mul⟩
instance : Div Int16 := ⟨Int16.div⟩
instance : Mod Int16 := ⟨Int16.mod⟩
instance : Neg Int16 := ⟨Int16.neg⟩
instance : AndOp Int16 := ⟨Int16.land⟩
instance : OrOp Int16 := ⟨Int16.lor⟩
instance : XorOp Int16 := ⟨Int16.xor⟩
instance : Complement Int16 := ⟨Int16.complement⟩
instance : ShiftLeft Int16 := ⟨Int16.shiftLeft⟩
instance : ShiftRight Int16 := ⟨Int16.shiftRight⟩
instance : LT Int16 := ⟨Int16.lt⟩
instance : LE Int16 := ⟨Int16.le⟩
instance : Pow Int16 Nat := ⟨Int16.pow⟩
instance : Inhabited Int16 := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq Int16 := fun a b => decidable_of_iff (a.toUInt16 = b.toUInt16) ⟨congrArg ofUInt16, congrArg toUInt16⟩

/-- Decides `a < b`. -/
instance decLt (a b : Int16) : Decidable (a < b) := Int.decLt a.toInt b.toInt

/-- Decides `a ≤ b`. -/
instance decLe (a b : Int16) : Decidable (a ≤ b) := Int.decLe a.toInt b.toInt

instance : Min Int16 := minOfLe
instance : Max Int16 := maxOfLe
instance : Ord Int16 := ⟨compareOn toInt⟩

end Int16

/-- The same bits, as a signed number. -/
def UInt16.toInt16 (i : UInt16) : Int16 := ⟨i⟩

/-- The 16 lowest bits of `i` in two's complement. -/
abbrev Int.toInt16 (i : Int) : Int16 := .ofInt i

/-- The 16 lowest bits of `n`. -/
abbrev Nat.toInt16 (n : Nat) : Int16 := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toInt16 (b : Bool) : Int16 := .ofNat b.toNat
