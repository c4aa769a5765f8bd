import Numbers.BitVec

-- Written by `generate`. Change that script or its templates, and run it.
/-! Unsigned integers of 64 bits. -/

/-- The numbers from `0` up to, and not including, `2 ^ 64`. Arithmetic on them wraps around. -/
structure USize where
  ofBitVec ::
  /-- The bits. -/
  toBitVec : BitVec 64

namespace USize

/-- The number of values. -/
abbrev size : Nat := 18446744073709551616

/-- The remainder of `n` by `2 ^ 64`. -/
@[inline] def ofNat (n : Nat) : USize := ⟨⟨⟨n % 18446744073709551616, Nat.mod_lt n (Nat.two_pow_pos 64)⟩⟩⟩

/-- The same number, which is known to fit. -/
def ofNatLT (n : Nat) (h : n < size) : USize := ⟨⟨⟨n, h⟩⟩⟩

/-- The same number, or the greatest that fits. -/
def ofNatTruncate (n : Nat) : USize := ofNat (min n (size - 1))

/-- The remainder of `i` by `2 ^ 64`. -/
def ofInt (i : Int) : USize := ofNat (i % 18446744073709551616).toNat

/-- The same number. -/
def ofFin (a : Fin size) : USize := ⟨⟨a⟩⟩

/-- The same number, as a natural number. -/
@[inline] def toNat (n : USize) : Nat := n.toBitVec.toFin.val

/-- The same number, with its bound. -/
def toFin (x : USize) : Fin size := x.toBitVec.toFin

instance instOfNat {n : Nat} : OfNat USize n := ⟨ofNat n⟩

theorem toNat_lt_size (n : USize) : n.toNat < size := n.toBitVec.isLt

protected theorem toNat_inj {a b : USize} : a.toNat = b.toNat ↔ a = b :=
  ⟨fun h => congrArg ofBitVec (BitVec.eq_of_toNat_eq h), congrArg toNat⟩

/-- The same number, with its bound. -/
@[deprecated toFin] def val (x : USize) : Fin size := x.toFin

/-- The sum, modulo `2 ^ 64`. -/
protected def add (a b : USize) : USize := ofNat (a.toNat + b.toNat)

/-- The difference, modulo `2 ^ 64`. -/
protected def sub (a b : USize) : USize := ofNat (18446744073709551616 - b.toNat + a.toNat)

/-- The product, modulo `2 ^ 64`. -/
protected def mul (a b : USize) : USize := ofNat (a.toNat * b.toNat)

/-- Division that rounds down. Dividing by zero gives zero. -/
protected def div (a b : USize) : USize := ofNat (a.toNat / b.toNat)

/-- The remainder of a division. Dividing by zero leaves all of `a`. -/
protected def mod (a b : USize) : USize := ofNat (a.toNat % b.toNat)

/-- The remainder of a division by a natural number. -/
def modn (a : USize) (n : Nat) : USize := ofNat (a.toNat % n)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : USize) : USize := ofNat (a.toNat &&& b.toNat)

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : USize) : USize := ofNat (a.toNat ||| b.toNat)

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : USize) : USize := ofNat (a.toNat ^^^ b.toNat)

/-- Moves the bits up by `b % 64` places, written `<<<`. -/
protected def shiftLeft (a b : USize) : USize := ofNat (a.toNat <<< (b.toNat % 64))

/-- Moves the bits down by `b % 64` places, written `>>>`. -/
protected def shiftRight (a b : USize) : USize := ofNat (a.toNat >>> (b.toNat % 64))

/-- The opposite, modulo `2 ^ 64`. -/
protected def neg (a : USize) : USize := ofNat (18446744073709551616 - a.toNat)

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : USize) : USize := ofNat (18446744073709551616 - 1 - a.toNat)

/-- `x` raised to a power, modulo `2 ^ 64`. -/
protected def pow (x : USize) (n : Nat) : USize := ofNat (Nat.powMod x.toNat n 18446744073709551616)

/-- The logarithm to base two, rounded down. That of zero is zero. -/
def log2 (a : USize) : USize := ofNat a.toNat.log2

/-- `a < b`, as for the natural numbers. -/
protected def lt (a b : USize) : Prop := a.toNat < b.toNat

/-- `a ≤ b`, as for the natural numbers. -/
protected def le (a b : USize) : Prop := a.toNat ≤ b.toNat

instance : Add USize := ⟨USize.add⟩
instance : Sub USize := ⟨USize.sub⟩
instance : Mul USize := ⟨USize.mul⟩
instance : Div USize := ⟨USize.div⟩
instance : Mod USize := ⟨USize.mod⟩
instance : HMod USize Nat USize := ⟨modn⟩
instance : Neg USize := ⟨USize.neg⟩
instance : AndOp USize := ⟨USize.land⟩
instance : OrOp USize := ⟨USize.lor⟩
instance : XorOp USize := ⟨USize.xor⟩
instance : Complement USize := ⟨USize.complement⟩
instance : ShiftLeft USize := ⟨USize.shiftLeft⟩
instance : ShiftRight USize := ⟨USize.shiftRight⟩
instance : LT USize := ⟨USize.lt⟩
instance : LE USize := ⟨USize.le⟩
instance : Pow USize Nat := ⟨USize.pow⟩
instance : Inhabited USize := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq USize := fun a b => decidable_of_iff (a.toNat = b.toNat) USize.toNat_inj

/-- Decides `a < b`. -/
instance decLt (a b : USize) : Decidable (a < b) := Nat.decLt a.toNat b.toNat

/-- Decides `a ≤ b`. -/
instance decLe (a b : USize) : Decidable (a ≤ b) := Nat.decLe a.toNat b.toNat

instance : Min USize := minOfLe
instance : Max USize := maxOfLe
instance : Ord USize := ⟨compareOn toNat⟩

theorem toNat_lt (n : USize) : n.toNat < 2 ^ 64 := n.toNat_lt_size
theorem lt_iff_toNat_lt {a b : USize} : a < b ↔ a.toNat < b.toNat := Iff.rfl
theorem le_iff_toNat_le {a b : USize} : a ≤ b ↔ a.toNat ≤ b.toNat := Iff.rfl
@[simp] theorem toNat_ofNat' {n : Nat} : (ofNat n).toNat = n % 2 ^ 64 := rfl
@[simp] protected theorem toNat_ofNat {n : Nat} : (OfNat.ofNat n : USize).toNat = n % 2 ^ 64 := rfl
@[simp] protected theorem toNat_add (a b : USize) : (a + b).toNat = (a.toNat + b.toNat) % 2 ^ 64 := rfl
@[simp] protected theorem toNat_mul (a b : USize) : (a * b).toNat = a.toNat * b.toNat % 2 ^ 64 := rfl

end USize

/-- The remainder of `n` by `2 ^ 64`. -/
abbrev Nat.toUSize (n : Nat) : USize := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toUSize (b : Bool) : USize := .ofNat b.toNat
