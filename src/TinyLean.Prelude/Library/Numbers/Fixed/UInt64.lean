import Numbers.BitVec

-- Written by `generate`. Change that script or its templates, and run it.
/-! Unsigned integers of 64 bits. -/

/-- The numbers from `0` up to, and not including, `2 ^ 64`. Arithmetic on them wraps around. -/
structure UInt64 where
  ofBitVec ::
  /-- The bits. -/
  toBitVec : BitVec 64

namespace UInt64

/-- The number of values. -/
abbrev size : Nat := 18446744073709551616

/-- The remainder of `n` by `2 ^ 64`. -/
@[inline] def ofNat (n : Nat) : UInt64 := ⟨⟨⟨n % 18446744073709551616, Nat.mod_lt n (Nat.two_pow_pos 64)⟩⟩⟩

/-- The same number, which is known to fit. -/
def ofNatLT (n : Nat) (h : n < size) : UInt64 := ⟨⟨⟨n, h⟩⟩⟩

/-- The same number, or the greatest that fits. -/
def ofNatTruncate (n : Nat) : UInt64 := ofNat (min n (size - 1))

/-- The remainder of `i` by `2 ^ 64`. -/
def ofInt (i : Int) : UInt64 := ofNat (i % 18446744073709551616).toNat

/-- The same number. -/
def ofFin (a : Fin size) : UInt64 := ⟨⟨a⟩⟩

/-- The same number, as a natural number. -/
@[inline] def toNat (n : UInt64) : Nat := n.toBitVec.toFin.val

/-- The same number, with its bound. -/
def toFin (x : UInt64) : Fin size := x.toBitVec.toFin

instance instOfNat {n : Nat} : OfNat UInt64 n := ⟨ofNat n⟩

theorem toNat_lt_size (n : UInt64) : n.toNat < size := n.toBitVec.isLt

protected theorem toNat_inj {a b : UInt64} : a.toNat = b.toNat ↔ a = b :=
  ⟨fun h => congrArg ofBitVec (BitVec.eq_of_toNat_eq h), congrArg toNat⟩

/-- The same number, with its bound. -/
@[deprecated toFin] def val (x : UInt64) : Fin size := x.toFin

/-- The sum, modulo `2 ^ 64`. -/
protected def add (a b : UInt64) : UInt64 := ofNat (a.toNat + b.toNat)

/-- The difference, modulo `2 ^ 64`. -/
protected def sub (a b : UInt64) : UInt64 := ofNat (18446744073709551616 - b.toNat + a.toNat)

/-- The product, modulo `2 ^ 64`. -/
protected def mul (a b : UInt64) : UInt64 := ofNat (a.toNat * b.toNat)

/-- Division that rounds down. Dividing by zero gives zero. -/
protected def div (a b : UInt64) : UInt64 := ofNat (a.toNat / b.toNat)

/-- The remainder of a division. Dividing by zero leaves all of `a`. -/
protected def mod (a b : UInt64) : UInt64 := ofNat (a.toNat % b.toNat)

/-- The remainder of a division by a natural number. -/
def modn (a : UInt64) (n : Nat) : UInt64 := ofNat (a.toNat % n)

/-- The bits that are set in both, written `&&&`. -/
protected def land (a b : UInt64) : UInt64 := ofNat (a.toNat &&& b.toNat)

/-- The bits that are set in either, written `|||`. -/
protected def lor (a b : UInt64) : UInt64 := ofNat (a.toNat ||| b.toNat)

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (a b : UInt64) : UInt64 := ofNat (a.toNat ^^^ b.toNat)

/-- Moves the bits up by `b % 64` places, written `<<<`. -/
protected def shiftLeft (a b : UInt64) : UInt64 := ofNat (a.toNat <<< (b.toNat % 64))

/-- Moves the bits down by `b % 64` places, written `>>>`. -/
protected def shiftRight (a b : UInt64) : UInt64 := ofNat (a.toNat >>> (b.toNat % 64))

/-- The opposite, modulo `2 ^ 64`. -/
protected def neg (a : UInt64) : UInt64 := ofNat (18446744073709551616 - a.toNat)

/-- Every bit flipped, written `~~~`. -/
protected def complement (a : UInt64) : UInt64 := ofNat (18446744073709551616 - 1 - a.toNat)

/-- `x` raised to a power, modulo `2 ^ 64`. -/
protected def pow (x : UInt64) (n : Nat) : UInt64 := ofNat (Nat.powMod x.toNat n 18446744073709551616)

/-- The logarithm to base two, rounded down. That of zero is zero. -/
def log2 (a : UInt64) : UInt64 := ofNat a.toNat.log2

/-- `a < b`, as for the natural numbers. -/
protected def lt (a b : UInt64) : Prop := a.toNat < b.toNat

/-- `a ≤ b`, as for the natural numbers. -/
protected def le (a b : UInt64) : Prop := a.toNat ≤ b.toNat

instance : Add UInt64 := ⟨UInt64.add⟩
instance : Sub UInt64 := ⟨UInt64.sub⟩
instance : Mul UInt64 := ⟨UInt64.mul⟩
instance : Div UInt64 := ⟨UInt64.div⟩
instance : Mod UInt64 := ⟨UInt64.mod⟩
instance : HMod UInt64 Nat UInt64 := ⟨modn⟩
instance : Neg UInt64 := ⟨UInt64.neg⟩
instance : AndOp UInt64 := ⟨UInt64.land⟩
instance : OrOp UInt64 := ⟨UInt64.lor⟩
instance : XorOp UInt64 := ⟨UInt64.xor⟩
instance : Complement UInt64 := ⟨UInt64.complement⟩
instance : ShiftLeft UInt64 := ⟨UInt64.shiftLeft⟩
instance : ShiftRight UInt64 := ⟨UInt64.shiftRight⟩
instance : LT UInt64 := ⟨UInt64.lt⟩
instance : LE UInt64 := ⟨UInt64.le⟩
instance : Pow UInt64 Nat := ⟨UInt64.pow⟩
instance : Inhabited UInt64 := ⟨0⟩

/-- Decides whether two numbers are equal. -/
instance decEq : DecidableEq UInt64 := fun a b => decidable_of_iff (a.toNat = b.toNat) UInt64.toNat_inj

/-- Decides `a < b`. -/
instance decLt (a b : UInt64) : Decidable (a < b) := Nat.decLt a.toNat b.toNat

/-- Decides `a ≤ b`. -/
instance decLe (a b : UInt64) : Decidable (a ≤ b) := Nat.decLe a.toNat b.toNat

instance : Min UInt64 := minOfLe
instance : Max UInt64 := maxOfLe
instance : Ord UInt64 := ⟨compareOn toNat⟩

theorem toNat_lt (n : UInt64) : n.toNat < 2 ^ 64 := n.toNat_lt_size
theorem lt_iff_toNat_lt {a b : UInt64} : a < b ↔ a.toNat < b.toNat := Iff.rfl
theorem le_iff_toNat_le {a b : UInt64} : a ≤ b ↔ a.toNat ≤ b.toNat := Iff.rfl
@[simp] theorem toNat_ofNat' {n : Nat} : (ofNat n).toNat = n % 2 ^ 64 := rfl
@[simp] protected theorem toNat_ofNat {n : Nat} : (OfNat.ofNat n : UInt64).toNat = n % 2 ^ 64 := rfl
@[simp] protected theorem toNat_add (a b : UInt64) : (a + b).toNat = (a.toNat + b.toNat) % 2 ^ 64 := rfl
@[simp] protected theorem toNat_mul (a b : UInt64) : (a * b).toNat = a.toNat * b.toNat % 2 ^ 64 := rfl

end UInt64

/-- The remainder of `n` by `2 ^ 64`. -/
abbrev Nat.toUInt64 (n : Nat) : UInt64 := .ofNat n

/-- `1` for true and `0` for false. -/
def Bool.toUInt64 (b : Bool) : UInt64 := .ofNat b.toNat
