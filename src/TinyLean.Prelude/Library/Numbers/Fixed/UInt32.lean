import Numbers.BitVec

-- Written by `generate`. Change that script or its templates, and run it.
/-! Unsigned integers of 32 bits. -/

/-- The numbers from `0` up to, and not including, `2 ^ 32`. Arithmetic on them wraps around. -/
structure UInt32 where
  ofBitVec ::
  /-- The bits. -/
  toBitVec : BitVec 32

namespace UInt32

/-- The number of values. -/
abbrev size : Nat := 4294967296

/-- The remainder of `n` by `2 ^ 32`. -/
@[inline] def ofNat (n : Nat) : UInt32 := ⟨⟨⟨n % 4294967296, Nat.mod_lt n (Nat.two_pow_pos 32)⟩⟩⟩

/-- The same number, which is known to fit. -/
def ofNatLT (n : Nat) (h : n < size) : UInt32 := ⟨⟨⟨n, h⟩⟩⟩

/-- The same number, or the greatest that fits. -/
def ofNatTruncate (n : Nat) : UInt32 := ofNat (min n (size - 1))

/-- The remainder of `i` by `2 ^ 32`. -/
def ofInt (i : Int) : UInt32 := ofNat (i % 4294967296).toNat

/-- The same number. -/
def ofFin (a : Fin size) : UInt32 := ⟨⟨a⟩⟩

/-- The same number, as a natural number. -/
@[inline] def toNat (n : UInt32) : Nat := n.toBitVec.toFin.val

/-- The same number, with its bound. -/
def toFin (x : UInt32) : Fin size := x.toBitVec.toFin

instance instOfNat {n : Nat} : OfNat UInt32 n := ⟨ofNat n⟩

theorem toNat_lt_size (n : UInt32) : n.toNat < size := n.toBitVec.isLt

protected theorem toNat_inj {a b : UInt32} : a.toNat = b.toNat ↔ a = b :=
  ⟨fun h => congrArg ofBitVec (BitVec.eq_of_toNat_eq h), congrArg toNat⟩

/-- The same number, with its bound. -/
@[deprecated toFin] def val (x : UInt32) : Fin size := x.toFin

/-- The sum, modulo `2 ^ 32`. -/
protected def add (a b : UInt32) : UInt32 := ofNat (a.toNat + b.toNat)

/-- The difference, modulo `2 ^ 32`. -/
protected def sub (a b : UInt32) : UInt32 := ofNat (4294967296 - b.toNat + a.toNat)

/-- The product, modulo `2 ^ 32`. -/
protected def mul (a b : UInt32) : UInt32 := ofNat (a.toNat * b.toNat)

/-- Division that rounds down. Dividing by zero gives zero. -/
protected def div (a b : UInt32) : UInt32 := ofNat (a.toNat / b.toNat)

/-- The remainder of a division. Dividing by zero leaves all of `a`. -/
protected def mod (a b : UInt32) : UInt32 := ofNat (a.toNat % b.toNat)

/-- The remainder of a division by a natural number. -/
def modn (a : UInt32) (n : Nat) : UInt32 := ofNat (a.toNat % n)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : UInt32) : UInt32 := ofNat (a.toNat &&& b.toNat)

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : UInt32) : UInt32 := ofNat (a.toNat ||| b.toNat)

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : UInt32) : UInt32 := ofNat (a.toNat ^^^ b.toNat)

/-- Moves the bits up by `b % 32` places, written `<<<`. -/
protected def shiftLeft (a b : UInt32) : UInt32 := ofNat (a.toNat <<< (b.toNat % 32))

/-- Moves the bits down by `b % 32` places, written `>>>`. -/
protected def shiftRight (a b : UInt32) : UInt32 := ofNat (a.toNat >>> (b.toNat % 32))

/-- The opposite, modulo `2 ^ 32`. -/
protected def neg (a : UInt32) : UInt32 := ofNat (4294967296 - a.toNat)

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : UInt32) : UInt32 := ofNat (4294967296 - 1 - a.toNat)

/-- `x` raised to a power, modulo `2 ^ 32`. -/
protected def pow (x : UInt32) (n : Nat) : UInt32 := ofNat (Nat.powMod x.toNat n 4294967296)

/-- The logarithm to base two, rounded down. That of zero is zero. -/
def log2 (a : UInt32) : UInt32 := ofNat a.toNat.log2

/-- `a < b`, as for the natural numbers. -/
protected def lt (a b : UInt32) : Prop := a.toNat < b.toNat

/-- `a ≤ b`, as for the natural numbers. -/
protected def le (a b : UInt32) : Prop := a.toNat ≤ b.toNat

instance : Add UInt32 := ⟨UInt32.add⟩
instance : Sub UInt32 := ⟨UInt32.sub⟩
instance : Mul UInt32 := ⟨UInt32.mul⟩
instance : Div UInt32 := ⟨UInt32.div⟩
instance : Mod UInt32 := ⟨UInt32.mod⟩
instance : HMod UInt32 Nat UInt32 := ⟨modn⟩
instance : Neg UInt32 := ⟨UInt32.neg⟩
instance : AndOp UInt32 := ⟨UInt32.land⟩
instance : OrOp UInt32 := ⟨UInt32.lor⟩
instance : XorOp UInt32 := ⟨UInt32.xor⟩
instance : Complement UInt32 := ⟨UInt32.complement⟩
instance : ShiftLeft UInt32 := ⟨UInt32.shiftLeft⟩
instance : ShiftRight UInt32 := ⟨UInt32.shiftRight⟩
instance : LT UInt32 := ⟨UInt32.lt⟩
instance : LE UInt32 := ⟨UInt32.le⟩
instance : Pow UInt32 Nat := ⟨UInt32.pow⟩
instance : Inhabited UInt32 := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq UInt32 := fun a b => decidable_of_iff (a.toNat = b.toNat) UInt32.toNat_inj

/-- Decides `a < b`. -/
instance decLt (a b : UInt32) : Decidable (a < b) := Nat.decLt a.toNat b.toNat

/-- Decides `a ≤ b`. -/
instance decLe (a b : UInt32) : Decidable (a ≤ b) := Nat.decLe a.toNat b.toNat

instance : Min UInt32 := minOfLe
instance : Max UInt32 := maxOfLe
instance : Ord UInt32 := ⟨compareOn toNat⟩

theorem toNat_lt (n : UInt32) : n.toNat < 2 ^ 32 := n.toNat_lt_size
theorem lt_iff_toNat_lt {a b : UInt32} : a < b ↔ a.toNat < b.toNat := Iff.rfl
theorem le_iff_toNat_le {a b : UInt32} : a ≤ b ↔ a.toNat ≤ b.toNat := Iff.rfl
@[simp] theorem toNat_ofNat' {n : Nat} : (ofNat n).toNat = n % 2 ^ 32 := rfl
@[simp] protected theorem toNat_ofNat {n : Nat} : (OfNat.ofNat n : UInt32).toNat = n % 2 ^ 32 := rfl
@[simp] protected theorem toNat_add (a b : UInt32) : (a + b).toNat = (a.toNat + b.toNat) % 2 ^ 32 := rfl
@[simp] protected theorem toNat_mul (a b : UInt32) : (a * b).toNat = a.toNat * b.toNat % 2 ^ 32 := rfl

end UInt32

/-- The remainder of `n` by `2 ^ 32`. -/
abbrev Nat.toUInt32 (n : Nat) : UInt32 := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toUInt32 (b : Bool) : UInt32 := .ofNat b.toNat
