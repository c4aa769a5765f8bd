import Numbers.Fixed.Conversions

/-!
Floating-point numbers of 64 bits, as in IEEE 754. The operations are opaque: programs run them, and proofs know nothing of them.
-/

/-- Floating-point numbers of 64 bits, written `1.5` or `2e-3`. -/
structure Float where
  ofBits ::
  /-- The sign, exponent and mantissa, as IEEE 754 lays them out. -/
  toBits : UInt64

instance : Inhabited Float := ⟨⟨0⟩⟩

namespace Float

/-- The number nearest to `m * 10 ^ e`, or to `m / 10 ^ e` if `s` is true. -/
protected opaque ofScientific (m : Nat) (s : Bool) (e : Nat) : Float

/-- The sum. -/
protected opaque add (x y : Float) : Float

/-- The difference. -/
protected opaque sub (x y : Float) : Float

/-- The product. -/
protected opaque mul (x y : Float) : Float

/-- The quotient. Dividing by zero gives an infinity or NaN. -/
protected opaque div (x y : Float) : Float

/-- `x` raised to the power `y`. -/
protected opaque pow (x y : Float) : Float

/-- The number with the other sign. -/
protected opaque neg (x : Float) : Float

/-- The angle of the point `(x, y)`, from `-π` to `π`. -/
opaque atan2 (y x : Float) : Float

/-- Whether two numbers are equal. NaN equals nothing, and the two zeros are equal. -/
protected opaque beq (a b : Float) : Bool

/-- Whether the first number is less. It is false if either is NaN. -/
opaque blt (a b : Float) : Bool

/-- Whether the first number is at most the second. It is false if either is NaN. -/
opaque ble (a b : Float) : Bool

/-- The sine of an angle in radians. -/
opaque sin (x : Float) : Float

/-- The cosine of an angle in radians. -/
opaque cos (x : Float) : Float

/-- The tangent of an angle in radians. -/
opaque tan (x : Float) : Float

/-- The angle that has this sine. -/
opaque asin (x : Float) : Float

/-- The angle that has this cosine. -/
opaque acos (x : Float) : Float

/-- The angle that has this tangent. -/
opaque atan (x : Float) : Float

/-- The hyperbolic sine. -/
opaque sinh (x : Float) : Float

/-- The hyperbolic cosine. -/
opaque cosh (x : Float) : Float

/-- The hyperbolic tangent. -/
opaque tanh (x : Float) : Float

/-- The inverse of `sinh`. -/
opaque asinh (x : Float) : Float

/-- The inverse of `cosh`. -/
opaque acosh (x : Float) : Float

/-- The inverse of `tanh`. -/
opaque atanh (x : Float) : Float

/-- `e` raised to the power `x`. -/
opaque exp (x : Float) : Float

/-- Two raised to the power `x`. -/
opaque exp2 (x : Float) : Float

/-- The natural logarithm. -/
opaque log (x : Float) : Float

/-- The logarithm to base two. -/
opaque log2 (x : Float) : Float

/-- The logarithm to base ten. -/
opaque log10 (x : Float) : Float

/-- The square root. -/
opaque sqrt (x : Float) : Float

/-- The cube root. -/
opaque cbrt (x : Float) : Float

/-- The least whole number that is at least `x`. -/
opaque ceil (x : Float) : Float

/-- The greatest whole number that is at most `x`. -/
opaque floor (x : Float) : Float

/-- The nearest whole number. Halves go away from zero. -/
opaque round (x : Float) : Float

/-- The absolute value. -/
opaque abs (x : Float) : Float

/-- `x * 2 ^ i`. -/
opaque scaleB (x : Float) (i : Int) : Float

/-- The whole part, or `0` for NaN and the infinities. -/
opaque truncate (x : Float) : Int

/-- The nearest number that fits in 32 bits. -/
opaque roundToSingle (x : Float) : Float

/-- The number in decimal, with six digits after the point. -/
protected opaque toString (x : Float) : String

/-- The number nearest to a natural number. -/
protected def ofNat (n : Nat) : Float := Float.ofScientific n false 0

/-- The number nearest to an integer. -/
protected def ofInt : Int → Float
  | .ofNat n => .ofNat n
  | .negSucc n => (Float.ofNat (n + 1)).neg

/-- The number nearest to `m * 2 ^ e`. -/
def ofBinaryScientific (m : Nat) (e : Int) : Float := (Float.ofNat m).scaleB e

/-- `a < b`. -/
protected def lt (a b : Float) : Prop := blt a b = true

/-- `a ≤ b`. -/
protected def le (a b : Float) : Prop := ble a b = true

@[default_instance 501] instance instOfScientific : OfScientific Float := ⟨Float.ofScientific⟩
instance instOfNat {n : Nat} : OfNat Float n := ⟨.ofNat n⟩
instance : Add Float := ⟨Float.add⟩
instance : Sub Float := ⟨Float.sub⟩
instance : Mul Float := ⟨Float.mul⟩
instance : Div Float := ⟨Float.div⟩
instance : Neg Float := ⟨Float.neg⟩
instance : HomogeneousPow Float := ⟨Float.pow⟩
instance : BEq Float := ⟨Float.beq⟩
instance : LT Float := ⟨Float.lt⟩
instance : LE Float := ⟨Float.le⟩
instance decLt (a b : Float) : Decidable (a < b) := Bool.decEq (blt a b) true
instance decLe (a b : Float) : Decidable (a ≤ b) := Bool.decEq (ble a b) true
instance : Min Float := minOfLe
instance : Max Float := maxOfLe

/-- Whether the value is "not a number". -/
def isNaN (x : Float) : Bool := x != x

/-- Whether the value is neither infinite nor NaN. -/
def isFinite (x : Float) : Bool := x - x == 0

/-- Whether the value is one of the two infinities. -/
def isInf (x : Float) : Bool := !x.isNaN && !x.isFinite

/-- Splits `x` into `s` and `i` such that `x = s * 2 ^ i` and `0.5 ≤ s.abs < 1`. Zero, NaN and the infinities have `i = 0`. -/
def frExp (x : Float) : Float × Int :=
  let exponentOf (y : Float) : Int := .subNatNat (y.toBits.toNat >>> 52 % 2048) 1022
  let i := if exponentOf x = -1022 then exponentOf (x.scaleB 64) - 64 else exponentOf x
  if x == 0 || !x.isFinite then (x, 0) else (x.scaleB (-i), i)

/-- The whole part, or the nearer bound if that is not between them. NaN gives `0`. -/
def clamp (x : Float) (low high : Int) : Int :=
  if x.isInf then (if x < 0 then low else high) else max low (min x.truncate high)

end Float

/-- The floating-point number nearest to `n`. -/
abbrev Nat.toFloat (n : Nat) : Float := .ofNat n

/-- A power with a natural exponent. -/
instance : NatPow Float := ⟨fun base exponent => Float.pow base exponent.toFloat⟩
