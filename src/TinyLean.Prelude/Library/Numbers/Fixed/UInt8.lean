import Numbers.BitVec

-- Written by `generate`. Change that script or its templates, and run it.
/-! Unsigned integers of 8 bits. -/

/-- The numbers from `0` up to, and not including, `2 ^ 8`. Arithmetic on them wraps around. -/
structure UInt8 where
  ofBitVec ::
  /-- The bits. -/
  toBitVec : BitVec 8

namespace UInt8

/-- The number of values. -/
abbrev size : Nat := 256

/-- The remainder of `n` by `2 ^ 8`. -/
@[inline] def ofNat (n : Nat) : UInt8 := ⟨⟨⟨n % 256, Nat.mod_lt n (Nat.two_pow_pos 8)⟩⟩⟩

/-- The same number, which is known to fit. -/
def ofNatLT (n : Nat) (h : n < size) : UInt8 := ⟨⟨⟨n, h⟩⟩⟩

/-- The same number, or the greatest that fits. -/
def ofNatTruncate (n : Nat) : UInt8 := ofNat (min n (size - 1))

/-- The remainder of `i` by `2 ^ 8`. -/
def ofInt (i : Int) : UInt8 := ofNat (i % 256).toNat

/-- The same number. -/
def ofFin (a : Fin size) : UInt8 := ⟨⟨a⟩⟩

/-- The same number, as a natural number. -/
@[inline] def toNat (n : UInt8) : Nat := n.toBitVec.toFin.val

/-- The same number, with its bound. -/
def toFin (x : UInt8) : Fin size := x.toBitVec.toFin

instance instOfNat {n : Nat} : OfNat UInt8 n := ⟨ofNat n⟩

theorem toNat_lt_size (n : UInt8) : n.toNat < size := n.toBitVec.isLt

protected theorem toNat_inj {a b : UInt8} : a.toNat = b.toNat ↔ a = b :=
  ⟨fun h => congrArg ofBitVec (BitVec.eq_of_toNat_eq h), congrArg toNat⟩

/-- The same number, with its bound. -/
@[deprecated toFin] def val (x : UInt8) : Fin size := x.toFin

/-- The sum, modulo `2 ^ 8`. -/
protected def add (a b : UInt8) : UInt8 := ofNat (a.toNat + b.toNat)

/-- The difference, modulo `2 ^ 8`. -/
protected def sub (a b : UInt8) : UInt8 := ofNat (256 - b.toNat + a.toNat)

/-- The product, modulo `2 ^ 8`. -/
protected def mul (a b : UInt8) : UInt8 := ofNat (a.toNat * b.toNat)

/-- Division that rounds down. Dividing by zero gives zero. -/
protected def div (a b : UInt8) : UInt8 := ofNat (a.toNat / b.toNat)

/-- The remainder of a division. Dividing by zero leaves all of `a`. -/
protected def mod (a b : UInt8) : UInt8 := ofNat (a.toNat % b.toNat)

/-- The remainder of a division by a natural number. -/
def modn (a : UInt8) (n : Nat) : UInt8 := ofNat (a.toNat % n)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : UInt8) : UInt8 := ofNat (a.toNat &&& b.toNat)

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : UInt8) : UInt8 := ofNat (a.toNat ||| b.toNat)

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : UInt8) : UInt8 := ofNat (a.toNat ^^^ b.toNat)

/-- Moves the bits up by `b % 8` places, written `<<<`. -/
protected def shiftLeft (a b : UInt8) : UInt8 := ofNat (a.toNat <<< (b.toNat % 8))

/-- Moves the bits down by `b % 8` places, written `>>>`. -/
protected def shiftRight (a b : UInt8) : UInt8 := ofNat (a.toNat >>> (b.toNat % 8))

/-- The opposite, modulo `2 ^ 8`. -/
protected def neg (a : UInt8) : UInt8 := ofNat (256 - a.toNat)

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : UInt8) : UInt8 := ofNat (256 - 1 - a.toNat)

/-- `x` raised to a power, modulo `2 ^ 8`. -/
protected def pow (x : UInt8) (n : Nat) : UInt8 := ofNat (Nat.powMod x.toNat n 256)

/-- The logarithm to base two, rounded down. That of zero is zero. -/
def log2 (a : UInt8) : UInt8 := ofNat a.toNat.log2

/-- `a < b`, as for the natural numbers. -/
protected def lt (a b : UInt8) : Prop := a.toNat < b.toNat

/-- `a ≤ b`, as for the natural numbers. -/
protected def le (a b : UInt8) : Prop := a.toNat ≤ b.toNat

instance : Add UInt8 := ⟨UInt8.add⟩
instance : Sub UInt8 := ⟨UInt8.sub⟩
instance : Mul UInt8 := ⟨UInt8.mul⟩
instance : Div UInt8 := ⟨UInt8.div⟩
instance : Mod UInt8 := ⟨UInt8.mod⟩
instance : HMod UInt8 Nat UInt8 := ⟨modn⟩
instance : Neg UInt8 := ⟨UInt8.neg⟩
instance : AndOp UInt8 := ⟨UInt8.land⟩
instance : OrOp UInt8 := ⟨UInt8.lor⟩
instance : XorOp UInt8 := ⟨UInt8.xor⟩
instance : Complement UInt8 := ⟨UInt8.complement⟩
instance : ShiftLeft UInt8 := ⟨UInt8.shiftLeft⟩
instance : ShiftRight UInt8 := ⟨UInt8.shiftRight⟩
instance : LT UInt8 := ⟨UInt8.lt⟩
instance : LE UInt8 := ⟨UInt8.le⟩
instance : Pow UInt8 Nat := ⟨UInt8.pow⟩
instance : Inhabited UInt8 := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq UInt8 := fun a b => decidable_of_iff (a.toNat = b.toNat) UInt8.toNat_inj

/-- Decides `a < b`. -/
instance decLt (a b : UInt8) : Decidable (a < b) := Nat.decLt a.toNat b.toNat

/-- Decides `a ≤ b`. -/
instance decLe (a b : UInt8) : Decidable (a ≤ b) := Nat.decLe a.toNat b.toNat

instance : Min UInt8 := minOfLe
instance : Max UInt8 := maxOfLe
instance : Ord UInt8 := ⟨compareOn toNat⟩

theorem toNat_lt (n : UInt8) : n.toNat < 2 ^ 8 := n.toNat_lt_size
theorem lt_iff_toNat_lt {a b : UInt8} : a < b ↔ a.toNat < b.toNat := Iff.rfl
theorem le_iff_toNat_le {a b : UInt8} : a ≤ b ↔ a.toNat ≤ b.toNat := Iff.rfl
@[simp] theorem toNat_ofNat' {n : Nat} : (ofNat n).toNat = n % 2 ^ 8 := rfl
@[simp] protected theorem toNat_ofNat {n : Nat} : (OfNat.ofNat n : UInt8).toNat = n % 2 ^ 8 := rfl
@[simp] protected theorem toNat_add (a b : UInt8) : (a + b).toNat = (a.toNat + b.toNat) % 2 ^ 8 := rfl
@[simp] protected theorem toNat_mul (a b : UInt8) : (a * b).toNat = a.toNat * b.toNat % 2 ^ 8 := rfl

end UInt8

/-- The remainder of `n` by `2 ^ 8`. -/
abbrev Nat.toUInt8 (n : Nat) : UInt8 := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toUInt8 (b : Bool) : UInt8 := .ofNat b.toNat
