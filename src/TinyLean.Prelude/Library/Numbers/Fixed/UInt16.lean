import Numbers.BitVec

-- Written by `generate`. Change that script or its templates, and run it.
/-! Unsigned integers of 16 bits. -/

/-- The numbers from `0` up to, and not including, `2 ^ 16`. Arithmetic on them wraps around. -/
structure UInt16 where
  ofBitVec ::
  /-- The bits. -/
  toBitVec : BitVec 16

namespace UInt16

/-- The number of values. -/
abbrev size : Nat := 65536

/-- The remainder of `n` by `2 ^ 16`. -/
@[inline] def ofNat (n : Nat) : UInt16 := ⟨⟨⟨n % 65536, Nat.mod_lt n (Nat.two_pow_pos 16)⟩⟩⟩

/-- The same number, which is known to fit. -/
def ofNatLT (n : Nat) (h : n < size) : UInt16 := ⟨⟨⟨n, h⟩⟩⟩

/-- The same number, or the greatest that fits. -/
def ofNatTruncate (n : Nat) : UInt16 := ofNat (min n (size - 1))

/-- The remainder of `i` by `2 ^ 16`. -/
def ofInt (i : Int) : UInt16 := ofNat (i % 65536).toNat

/-- The same number. -/
def ofFin (a : Fin size) : UInt16 := ⟨⟨a⟩⟩

/-- The same number, as a natural number. -/
@[inline] def toNat (n : UInt16) : Nat := n.toBitVec.toFin.val

/-- The same number, with its bound. -/
def toFin (x : UInt16) : Fin size := x.toBitVec.toFin

instance instOfNat {n : Nat} : OfNat UInt16 n := ⟨ofNat n⟩

theorem toNat_lt_size (n : UInt16) : n.toNat < size := n.toBitVec.isLt

protected theorem toNat_inj {a b : UInt16} : a.toNat = b.toNat ↔ a = b :=
  ⟨fun h => congrArg ofBitVec (BitVec.eq_of_toNat_eq h), congrArg toNat⟩

/-- The same number, with its bound. -/
@[deprecated toFin] def val (x : UInt16) : Fin size := x.toFin

/-- The sum, modulo `2 ^ 16`. -/
protected def add (a b : UInt16) : UInt16 := ofNat (a.toNat + b.toNat)

/-- The difference, modulo `2 ^ 16`. -/
protected def sub (a b : UInt16) : UInt16 := ofNat (65536 - b.toNat + a.toNat)

/-- The product, modulo `2 ^ 16`. -/
protected def mul (a b : UInt16) : UInt16 := ofNat (a.toNat * b.toNat)

/-- Division that rounds down. Dividing by zero gives zero. -/
protected def div (a b : UInt16) : UInt16 := ofNat (a.toNat / b.toNat)

/-- The remainder of a division. Dividing by zero leaves all of `a`. -/
protected def mod (a b : UInt16) : UInt16 := ofNat (a.toNat % b.toNat)

/-- The remainder of a division by a natural number. -/
def modn (a : UInt16) (n : Nat) : UInt16 := ofNat (a.toNat % n)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : UInt16) : UInt16 := ofNat (a.toNat &&& b.toNat)

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : UInt16) : UInt16 := ofNat (a.toNat ||| b.toNat)

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : UInt16) : UInt16 := ofNat (a.toNat ^^^ b.toNat)

/-- Moves the bits up by `b % 16` places, written `<<<`. -/
protected def shiftLeft (a b : UInt16) : UInt16 := ofNat (a.toNat <<< (b.toNat % 16))

/-- Moves the bits down by `b % 16` places, written `>>>`. -/
protected def shiftRight (a b : UInt16) : UInt16 := ofNat (a.toNat >>> (b.toNat % 16))

/-- The opposite, modulo `2 ^ 16`. -/
protected def neg (a : UInt16) : UInt16 := ofNat (65536 - a.toNat)

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : UInt16) : UInt16 := ofNat (65536 - 1 - a.toNat)

/-- `x` raised to a power, modulo `2 ^ 16`. -/
protected def pow (x : UInt16) (n : Nat) : UInt16 := ofNat (Nat.powMod x.toNat n 65536)

/-- The logarithm to base two, rounded down. That of zero is zero. -/
def log2 (a : UInt16) : UInt16 := ofNat a.toNat.log2

/-- `a < b`, as for the natural numbers. -/
protected def lt (a b : UInt16) : Prop := a.toNat < b.toNat

/-- `a ≤ b`, as for the natural numbers. -/
protected def le (a b : UInt16) : Prop := a.toNat ≤ b.toNat

instance : Add UInt16 := ⟨UInt16.add⟩
instance : Sub UInt16 := ⟨UInt16.sub⟩
instance : Mul UInt16 := ⟨UInt16.mul⟩
instance : Div UInt16 := ⟨UInt16.div⟩
instance : Mod UInt16 := ⟨UInt16.mod⟩
instance : HMod UInt16 Nat UInt16 := ⟨modn⟩
instance : Neg UInt16 := ⟨UInt16.neg⟩
instance : AndOp UInt16 := ⟨UInt16.land⟩
instance : OrOp UInt16 := ⟨UInt16.lor⟩
instance : XorOp UInt16 := ⟨UInt16.xor⟩
instance : Complement UInt16 := ⟨UInt16.complement⟩
instance : ShiftLeft UInt16 := ⟨UInt16.shiftLeft⟩
instance : ShiftRight UInt16 := ⟨UInt16.shiftRight⟩
instance : LT UInt16 := ⟨UInt16.lt⟩
instance : LE UInt16 := ⟨UInt16.le⟩
instance : Pow UInt16 Nat := ⟨UInt16.pow⟩
instance : Inhabited UInt16 := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq UInt16 := fun a b => decidable_of_iff (a.toNat = b.toNat) UInt16.toNat_inj

/-- Decides `a < b`. -/
instance decLt (a b : UInt16) : Decidable (a < b) := Nat.decLt a.toNat b.toNat

/-- Decides `a ≤ b`. -/
instance decLe (a b : UInt16) : Decidable (a ≤ b) := Nat.decLe a.toNat b.toNat

instance : Min UInt16 := minOfLe
instance : Max UInt16 := maxOfLe
instance : Ord UInt16 := ⟨compareOn toNat⟩

theorem toNat_lt (n : UInt16) : n.toNat < 2 ^ 16 := n.toNat_lt_size
theorem lt_iff_toNat_lt {a b : UInt16} : a < b ↔ a.toNat < b.toNat := Iff.rfl
theorem le_iff_toNat_le {a b : UInt16} : a ≤ b ↔ a.toNat ≤ b.toNat := Iff.rfl
@[simp] theorem toNat_ofNat' {n : Nat} : (ofNat n).toNat = n % 2 ^ 16 := rfl
@[simp] protected theorem toNat_ofNat {n : Nat} : (OfNat.ofNat n : UInt16).toNat = n % 2 ^ 16 := rfl
@[simp] protected theorem toNat_add (a b : UInt16) : (a + b).toNat = (a.toNat + b.toNat) % 2 ^ 16 := rfl
@[simp] protected theorem toNat_mul (a b : UInt16) : (a * b).toNat = a.toNat * b.toNat % 2 ^ 16 := rfl

end UInt16

/-- The remainder of `n` by `2 ^ 16`. -/
abbrev Nat.toUInt16 (n : Nat) : UInt16 := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toUInt16 (b : Bool) : UInt16 := .ofNat b.toNat
