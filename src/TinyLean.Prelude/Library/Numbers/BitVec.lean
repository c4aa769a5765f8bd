import Data.Array.Basic

/-! Bit vectors: numbers of a fixed width, read as unsigned or in two's complement. -/

set_option autoImplicit true

/-- A sequence of `w` bits. Arithmetic on it wraps around. -/
structure BitVec (w : Nat) where
  ofFin ::
  /-- The bits as an unsigned number. -/
  toFin : Fin (2 ^ w)

namespace BitVec

variable {w v n m : Nat}

/-- The `n` lowest bits of `i`, written `i#n`. -/
@[match_pattern] protected def ofNat (n i : Nat) : BitVec n := ⟨⟨i % 2 ^ n, Nat.mod_lt i (Nat.two_pow_pos n)⟩⟩

/-- The bits of a number that is known to fit. -/
protected def ofNatLT (i : Nat) (p : i < 2 ^ w) : BitVec w := ⟨⟨i, p⟩⟩

/-- The `n` lowest bits of an integer in two's complement. -/
protected def ofInt (n : Nat) (i : Int) : BitVec n := .ofNat n (i % Int.ofNat (2 ^ n)).toNat

/-- One bit. -/
def ofBool (b : Bool) : BitVec 1 := .ofNat 1 b.toNat

/-- The bits as an unsigned number. -/
protected def toNat (x : BitVec w) : Nat := x.toFin.val

/-- The bits as a number in two's complement. -/
protected def toInt (x : BitVec n) : Int := if 2 * x.toNat < 2 ^ n then Int.ofNat x.toNat else Int.subNatNat x.toNat (2 ^ n)

theorem isLt (x : BitVec w) : x.toNat < 2 ^ w := x.toFin.isLt

theorem eq_of_toNat_eq {x y : BitVec n} (h : x.toNat = y.toNat) : x = y := congrArg ofFin (Fin.ext h)

/-- No bit set. -/
protected def zero (n : Nat) : BitVec n := .ofNat n 0

/-- The one bit vector of width zero. -/
abbrev nil : BitVec 0 := .zero 0

/-- Every bit set. -/
def allOnes (n : Nat) : BitVec n := .ofNat n (2 ^ n - 1)

/-- Every bit equal to `b`. -/
def fill (w : Nat) (b : Bool) : BitVec w := cond b (allOnes w) (.zero w)

/-- Only bit `i` set. -/
def twoPow (w i : Nat) : BitVec w := .ofNat w (2 ^ i)

/-- The least number in two's complement. -/
def intMin (w : Nat) : BitVec w := twoPow w (w - 1)

/-- The greatest number in two's complement. -/
def intMax (w : Nat) : BitVec w := .ofNat w (2 ^ (w - 1) - 1)

instance instOfNat {i : Nat} : OfNat (BitVec n) i := ⟨.ofNat n i⟩
instance instInhabited : Inhabited (BitVec n) := ⟨.zero n⟩

instance instDecidableEq : DecidableEq (BitVec w) := fun x y =>
  decidable_of_iff (x.toNat = y.toNat) ⟨eq_of_toNat_eq, congrArg BitVec.toNat⟩

/-! ## Single bits -/

/-- Bit `i`, counted from the lowest, or `false` beyond the width. -/
def getLsbD (x : BitVec w) (i : Nat) : Bool := x.toNat.testBit i

/-- Bit `i`, counted from the highest, or `false` beyond the width. -/
def getMsbD (x : BitVec w) (i : Nat) : Bool := decide (i < w) && x.getLsbD (w - 1 - i)

/-- Bit `i`, counted from the lowest. -/
def getLsb (x : BitVec w) (i : Fin w) : Bool := x.getLsbD i.val

/-- Bit `i`, counted from the highest. -/
def getMsb (x : BitVec w) (i : Fin w) : Bool := x.getMsbD i.val

/-- Bit `i`, counted from the lowest, if it is within the width. -/
def getLsb? (x : BitVec w) (i : Nat) : Option Bool := if i < w then some (x.getLsbD i) else none

/-- Bit `i`, counted from the highest, if it is within the width. -/
def getMsb? (x : BitVec w) (i : Nat) : Option Bool := if i < w then some (x.getMsbD i) else none

/-- The highest bit, which is the sign. -/
protected def msb (x : BitVec n) : Bool := x.getMsbD 0

instance instGetElem : GetElem (BitVec w) Nat Bool fun _ i => i < w := ⟨fun x i _ => x.getLsbD i⟩

/-! ## Arithmetic and order -/

/-- The sum, modulo `2 ^ n`. -/
protected def add (x y : BitVec n) : BitVec n := .ofNat n (x.toNat + y.toNat)

/-- The difference, modulo `2 ^ n`. -/
protected def sub (x y : BitVec n) : BitVec n := .ofNat n (2 ^ n - y.toNat + x.toNat)

/-- The product, modulo `2 ^ n`. -/
protected def mul (x y : BitVec n) : BitVec n := .ofNat n (x.toNat * y.toNat)

/-- The opposite, modulo `2 ^ n`. -/
protected def neg (x : BitVec n) : BitVec n := .ofNat n (2 ^ n - x.toNat)

/-- The absolute value of the signed number. -/
protected def abs (x : BitVec n) : BitVec n := cond x.msb x.neg x

/-- `x` raised to a power, modulo `2 ^ n`. -/
protected def pow (x : BitVec n) (y : Nat) : BitVec n := .ofNat n (Nat.powMod x.toNat y (2 ^ n))

/-- Unsigned division, written `/`. Dividing by zero gives zero. -/
def udiv (x y : BitVec n) : BitVec n := .ofNat n (x.toNat / y.toNat)

/-- The remainder of unsigned division, written `%`. -/
def umod (x y : BitVec n) : BitVec n := .ofNat n (x.toNat % y.toNat)

/-- Signed division that rounds towards zero. -/
def sdiv (x y : BitVec n) : BitVec n := .ofInt n (x.toInt.tdiv y.toInt)

/-- The signed remainder that has the sign of `x`. -/
def srem (x y : BitVec n) : BitVec n := .ofInt n (x.toInt.tmod y.toInt)

/-- The signed remainder that has the sign of `y`. -/
def smod (x y : BitVec n) : BitVec n := .ofInt n (x.toInt.fmod y.toInt)

/-- Unsigned division as in SMT-LIB, where dividing by zero sets every bit. -/
def smtUDiv (x y : BitVec n) : BitVec n := if y.toNat = 0 then allOnes n else udiv x y

/-- Signed division as in SMT-LIB, where dividing by zero gives `1` or `-1`. -/
def smtSDiv (x y : BitVec n) : BitVec n := if y.toNat = 0 then cond x.msb 1 (allOnes n) else sdiv x y

/-- `<` on the unsigned numbers. -/
protected def ult (x y : BitVec n) : Bool := decide (x.toNat < y.toNat)

/-- `≤` on the unsigned numbers. -/
protected def ule (x y : BitVec n) : Bool := decide (x.toNat ≤ y.toNat)

/-- `<` on the signed numbers. -/
protected def slt (x y : BitVec n) : Bool := decide (x.toInt < y.toInt)

/-- `≤` on the signed numbers. -/
protected def sle (x y : BitVec n) : Bool := decide (x.toInt ≤ y.toInt)

/-- Whether the unsigned sum does not fit. -/
def uaddOverflow (x y : BitVec w) : Bool := decide (2 ^ w ≤ x.toNat + y.toNat)

/-- Whether the unsigned difference does not fit. -/
def usubOverflow (x y : BitVec w) : Bool := x.ult y

/-- Whether the signed sum does not fit. -/
def saddOverflow (x y : BitVec w) : Bool := (x.add y).toInt != x.toInt + y.toInt

/-- Whether the signed difference does not fit. -/
def ssubOverflow (x y : BitVec w) : Bool := (x.sub y).toInt != x.toInt - y.toInt

instance instAdd : Add (BitVec n) := ⟨BitVec.add⟩
instance instSub : Sub (BitVec n) := ⟨BitVec.sub⟩
instance instMul : Mul (BitVec n) := ⟨BitVec.mul⟩
instance instNeg : Neg (BitVec n) := ⟨BitVec.neg⟩
instance instDiv : Div (BitVec n) := ⟨udiv⟩
instance instMod : Mod (BitVec n) := ⟨umod⟩
instance instPowNat : Pow (BitVec n) Nat := ⟨BitVec.pow⟩
instance instLT : LT (BitVec w) := ⟨fun x y => x.toNat < y.toNat⟩
instance instLE : LE (BitVec w) := ⟨fun x y => x.toNat ≤ y.toNat⟩
instance decLt (x y : BitVec w) : Decidable (x < y) := Nat.decLt x.toNat y.toNat
instance decLe (x y : BitVec w) : Decidable (x ≤ y) := Nat.decLe x.toNat y.toNat
instance instMin : Min (BitVec w) := minOfLe
instance instMax : Max (BitVec w) := maxOfLe

/-! ## Bitwise operations -/

/-- The bits that are set in both, written `&&&`. -/
protected def and (x y : BitVec n) : BitVec n := .ofNat n (x.toNat &&& y.toNat)

/-- The bits that are set in either, written `|||`. -/
protected def or (x y : BitVec n) : BitVec n := .ofNat n (x.toNat ||| y.toNat)

/-- The bits that are set in exactly one, written `^^^`. -/
protected def xor (x y : BitVec n) : BitVec n := .ofNat n (x.toNat ^^^ y.toNat)

/-- Every bit flipped, written `~~~`. -/
protected def not (x : BitVec n) : BitVec n := .ofNat n (2 ^ n - 1 - x.toNat)

/-- Moves the bits up and fills with zeros, written `<<<`. -/
protected def shiftLeft (x : BitVec n) (s : Nat) : BitVec n := .ofNat n (x.toNat <<< min s n)

/-- Moves the bits down and fills with zeros, written `>>>`. -/
def ushiftRight (x : BitVec n) (s : Nat) : BitVec n := .ofNat n (x.toNat >>> min s n)

/-- Moves the bits down and fills with the sign. -/
def sshiftRight (x : BitVec n) (s : Nat) : BitVec n := .ofInt n (x.toInt >>> min s n)

/-- Moves the bits down by an amount that is itself a bit vector, and fills with the sign. -/
def sshiftRight' (a : BitVec n) (s : BitVec m) : BitVec n := a.sshiftRight s.toNat

instance instAndOp : AndOp (BitVec w) := ⟨BitVec.and⟩
instance instOrOp : OrOp (BitVec w) := ⟨BitVec.or⟩
instance instXorOp : XorOp (BitVec w) := ⟨BitVec.xor⟩
instance instComplement : Complement (BitVec w) := ⟨BitVec.not⟩
instance instHShiftLeft : HShiftLeft (BitVec w) (BitVec v) (BitVec w) := ⟨fun x y => x.shiftLeft y.toNat⟩
instance instHShiftRight : HShiftRight (BitVec w) (BitVec v) (BitVec w) := ⟨fun x y => x.ushiftRight y.toNat⟩
instance instHShiftLeftNat : HShiftLeft (BitVec w) Nat (BitVec w) := ⟨BitVec.shiftLeft⟩
instance instHShiftRightNat : HShiftRight (BitVec w) Nat (BitVec w) := ⟨ushiftRight⟩

/-- Moves the bits up. Those that leave at the top come back at the bottom. -/
def rotateLeft (x : BitVec w) (n : Nat) : BitVec w := (x.shiftLeft (n % w)).or (x.ushiftRight (w - n % w))

/-- Moves the bits down. Those that leave at the bottom come back at the top. -/
def rotateRight (x : BitVec w) (n : Nat) : BitVec w := x.rotateLeft (w - n % w)

/-- The number of zeros above the highest bit that is set. -/
def clz (x : BitVec w) : BitVec w := .ofNat w (if x.toNat = 0 then w else w - 1 - x.toNat.log2)

/-- The number of zeros below the lowest bit that is set. -/
def ctz (x : BitVec w) : BitVec w := .ofNat w ((List.range w).findIdx x.getLsbD)

/-- The number of bits that are set. -/
def cpop (x : BitVec w) : BitVec w := .ofNat w ((List.range w).countP x.getLsbD)

/-! ## Changing the width -/

/-- The same bits, at a width that is equal. -/
protected def cast (_eq : n = m) (x : BitVec n) : BitVec m := .ofNat m x.toNat

/-- Drops high bits, or adds zeros there, to reach the width `v`. -/
def setWidth (v : Nat) (x : BitVec w) : BitVec v := .ofNat v x.toNat

/-- Adds zeros at the top, to reach a width that is no smaller. -/
def setWidth' (_le : n ≤ w) (x : BitVec n) : BitVec w := x.setWidth w

/-- Another name for `setWidth`. -/
abbrev zeroExtend (v : Nat) (x : BitVec w) : BitVec v := x.setWidth v

/-- Another name for `setWidth`. -/
abbrev truncate (v : Nat) (x : BitVec w) : BitVec v := x.setWidth v

/-- Drops high bits, or repeats the sign there, to reach the width `v`. -/
def signExtend (v : Nat) (x : BitVec w) : BitVec v := .ofInt v x.toInt

/-- The `len` bits from bit `start` upwards. -/
def extractLsb' (start len : Nat) (x : BitVec n) : BitVec len := .ofNat len (x.toNat >>> start)

/-- The bits from `hi` down to `lo`, both included. -/
def extractLsb (hi lo : Nat) (x : BitVec n) : BitVec (hi - lo + 1) := extractLsb' lo _ x

/-- Adds `m` zeros at the bottom. -/
def shiftLeftZeroExtend (msbs : BitVec w) (m : Nat) : BitVec (w + m) := .ofNat _ (msbs.toNat <<< m)

/-- The bits of `msbs` above those of `lsbs`, written `++`. -/
def append (msbs : BitVec n) (lsbs : BitVec m) : BitVec (n + m) := .ofNat _ (msbs.toNat <<< m + lsbs.toNat)

instance instHAppend : HAppend (BitVec w) (BitVec v) (BitVec (w + v)) := ⟨append⟩

/-- Adds a bit at the bottom. -/
def concat (msbs : BitVec n) (lsb : Bool) : BitVec (n + 1) := msbs.append (ofBool lsb)

/-- Adds a bit at the bottom, and drops the highest. -/
def shiftConcat (x : BitVec n) (b : Bool) : BitVec n := (x.concat b).setWidth n

/-- Adds a bit at the top. -/
def cons (msb : Bool) (lsbs : BitVec n) : BitVec (n + 1) := ((ofBool msb).append lsbs).setWidth _

/-- `i` copies of the bits. -/
def replicate (i : Nat) (x : BitVec w) : BitVec (w * i) := .ofNat _ (Nat.repeat (· <<< w + x.toNat) i 0)

/-- The bits of a list that starts with the highest. -/
def ofBoolListBE (bs : List Bool) : BitVec bs.length := .ofNat _ (bs.foldl (fun n b => 2 * n + b.toNat) 0)

/-- The bits of a list that starts with the lowest. -/
def ofBoolListLE (bs : List Bool) : BitVec bs.length := (ofBoolListBE bs.reverse).setWidth _

/-- The bits in the opposite order. -/
def reverse (x : BitVec w) : BitVec w := (ofBoolListBE ((List.range w).map x.getLsbD)).setWidth w

/-- The bits in hexadecimal, with as many digits as the width takes. -/
protected def toHex (x : BitVec n) : String :=
  let digits := Nat.toDigits 16 x.toNat
  ⟨List.replicate ((n + 3) / 4 - digits.length) '0' ++ digits⟩

end BitVec
