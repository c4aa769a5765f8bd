import Numbers.Fixed.Conversions
import Numbers.Float
import Data.Hashable
import Data.Repr
import Control.Intervals

-- Written by `generate`. Change that script or its templates, and run it.
/-! The fixed-width integers as text, as hashes, in ranges and as floating-point numbers. -/

/-! ## `UInt8` -/

/-- The floating-point number nearest to `n`. -/
def UInt8.toFloat (n : UInt8) : Float := .ofNat n.toNat

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toUInt8 (x : Float) : UInt8 := .ofInt (x.clamp 0 255)

instance : Hashable UInt8 := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString UInt8 := ⟨fun n => toString n.toNat⟩
instance : Repr UInt8 := ⟨fun n => reprPrec n.toNat⟩
instance : ReprAtom UInt8 := ⟨⟩
instance : Std.Least UInt8 := ⟨.ofInt 0⟩
instance : Std.Greatest UInt8 := ⟨.ofInt 255⟩
instance : Std.Steps UInt8 :=
  ⟨fun a b => Std.Steps.distance a.toNat b.toNat, fun a b => Std.Steps.span a.toNat b.toNat, fun a n => a + .ofNat n⟩

/-! ## `Int8` -/

/-- The floating-point number nearest to `n`. -/
def Int8.toFloat (n : Int8) : Float := .ofInt n.toInt

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toInt8 (x : Float) : Int8 := .ofInt (x.clamp (-128) 127)

instance : Hashable Int8 := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString Int8 := ⟨fun n => toString n.toInt⟩
instance : Repr Int8 := ⟨fun n => reprPrec n.toInt⟩
instance : ReprAtom Int8 := ⟨⟩
instance : Std.Least Int8 := ⟨.ofInt (-128)⟩
instance : Std.Greatest Int8 := ⟨.ofInt 127⟩
instance : Std.Steps Int8 :=
  ⟨fun a b => Std.Steps.distance a.toInt b.toInt, fun a b => Std.Steps.span a.toInt b.toInt, fun a n => a + .ofNat n⟩

/-! ## `UInt16` -/

/-- The floating-point number nearest to `n`. -/
def UInt16.toFloat (n : UInt16) : Float := .ofNat n.toNat

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toUInt16 (x : Float) : UInt16 := .ofInt (x.clamp 0 65535)

instance : Hashable UInt16 := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString UInt16 := ⟨fun n => toString n.toNat⟩
instance : Repr UInt16 := ⟨fun n => reprPrec n.toNat⟩
instance : ReprAtom UInt16 := ⟨⟩
instance : Std.Least UInt16 := ⟨.ofInt 0⟩
instance : Std.Greatest UInt16 := ⟨.ofInt 65535⟩
instance : Std.Steps UInt16 :=
  ⟨fun a b => Std.Steps.distance a.toNat b.toNat, fun a b => Std.Steps.span a.toNat b.toNat, fun a n => a + .ofNat n⟩

/-! ## `Int16` -/

/-- The floating-point number nearest to `n`. -/
def Int16.toFloat (n : Int16) : Float := .ofInt n.toInt

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toInt16 (x : Float) : Int16 := .ofInt (x.clamp (-32768) 32767)

instance : Hashable Int16 := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString Int16 := ⟨fun n => toString n.toInt⟩
instance : Repr Int16 := ⟨fun n => reprPrec n.toInt⟩
instance : ReprAtom Int16 := ⟨⟩
instance : Std.Least Int16 := ⟨.ofInt (-32768)⟩
instance : Std.Greatest Int16 := ⟨.ofInt 32767⟩
instance : Std.Steps Int16 :=
  ⟨fun a b => Std.Steps.distance a.toInt b.toInt, fun a b => Std.Steps.span a.toInt b.toInt, fun a n => a + .ofNat n⟩

/-! ## `UInt32` -/

/-- The floating-point number nearest to `n`. -/
def UInt32.toFloat (n : UInt32) : Float := .ofNat n.toNat

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toUInt32 (x : Float) : UInt32 := .ofInt (x.clamp 0 4294967295)

instance : Hashable UInt32 := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString UInt32 := ⟨fun n => toString n.toNat⟩
instance : Repr UInt32 := ⟨fun n => reprPrec n.toNat⟩
instance : ReprAtom UInt32 := ⟨⟩
instance : Std.Least UInt32 := ⟨.ofInt 0⟩
instance : Std.Greatest UInt32 := ⟨.ofInt 4294967295⟩
instance : Std.Steps UInt32 :=
  ⟨fun a b => Std.Steps.distance a.toNat b.toNat, fun a b => Std.Steps.span a.toNat b.toNat, fun a n => a + .ofNat n⟩

/-! ## `Int32` -/

/-- The floating-point number nearest to `n`. -/
def Int32.toFloat (n : Int32) : Float := .ofInt n.toInt

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toInt32 (x : Float) : Int32 := .ofInt (x.clamp (-2147483648) 2147483647)

instance : Hashable Int32 := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString Int32 := ⟨fun n => toString n.toInt⟩
instance : Repr Int32 := ⟨fun n => reprPrec n.toInt⟩
instance : ReprAtom Int32 := ⟨⟩
instance : Std.Least Int32 := ⟨.ofInt (-2147483648)⟩
instance : Std.Greatest Int32 := ⟨.ofInt 2147483647⟩
instance : Std.Steps Int32 :=
  ⟨fun a b => Std.Steps.distance a.toInt b.toInt, fun a b => Std.Steps.span a.toInt b.toInt, fun a n => a + .ofNat n⟩

/-! ## `UInt64` -/

/-- The floating-point number nearest to `n`. -/
def UInt64.toFloat (n : UInt64) : Float := .ofNat n.toNat

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toUInt64 (x : Float) : UInt64 := .ofInt (x.clamp 0 18446744073709551615)

instance : Hashable UInt64 := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString UInt64 := ⟨fun n => toString n.toNat⟩
instance : Repr UInt64 := ⟨fun n => reprPrec n.toNat⟩
instance : ReprAtom UInt64 := ⟨⟩
instance : Std.Least UInt64 := ⟨.ofInt 0⟩
instance : Std.Greatest UInt64 := ⟨.ofInt 18446744073709551615⟩
instance : Std.Steps UInt64 :=
  ⟨fun a b => Std.Steps.distance a.toNat b.toNat, fun a b => Std.Steps.span a.toNat b.toNat, fun a n => a + .ofNat n⟩

/-! ## `Int64` -/

/-- The floating-point number nearest to `n`. -/
def Int64.toFloat (n : Int64) : Float := .ofInt n.toInt

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toInt64 (x : Float) : Int64 := .ofInt (x.clamp (-9223372036854775808) 9223372036854775807)

instance : Hashable Int64 := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString Int64 := ⟨fun n => toString n.toInt⟩
instance : Repr Int64 := ⟨fun n => reprPrec n.toInt⟩
instance : ReprAtom Int64 := ⟨⟩
instance : Std.Least Int64 := ⟨.ofInt (-9223372036854775808)⟩
instance : Std.Greatest Int64 := ⟨.ofInt 9223372036854775807⟩
instance : Std.Steps Int64 :=
  ⟨fun a b => Std.Steps.distance a.toInt b.toInt, fun a b => Std.Steps.span a.toInt b.toInt, fun a n => a + .ofNat n⟩

/-! ## `USize` -/

/-- The floating-point number nearest to `n`. -/
def USize.toFloat (n : USize) : Float := .ofNat n.toNat

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toUSize (x : Float) : USize := .ofInt (x.clamp 0 18446744073709551615)

instance : Hashable USize := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString USize := ⟨fun n => toString n.toNat⟩
instance : Repr USize := ⟨fun n => reprPrec n.toNat⟩
instance : ReprAtom USize := ⟨⟩
instance : Std.Least USize := ⟨.ofInt 0⟩
instance : Std.Greatest USize := ⟨.ofInt 18446744073709551615⟩
instance : Std.Steps USize :=
  ⟨fun a b => Std.Steps.distance a.toNat b.toNat, fun a b => Std.Steps.span a.toNat b.toNat, fun a n => a + .ofNat n⟩

/-! ## `ISize` -/

/-- The floating-point number nearest to `n`. -/
def ISize.toFloat (n : ISize) : Float := .ofInt n.toInt

/-- The whole part, or the nearest number that fits. NaN gives `0`. -/
def Float.toISize (x : Float) : ISize := .ofInt (x.clamp (-9223372036854775808) 9223372036854775807)

instance : Hashable ISize := ⟨fun n => hash n.toBitVec.toNat⟩
instance : ToString ISize := ⟨fun n => toString n.toInt⟩
instance : Repr ISize := ⟨fun n => reprPrec n.toInt⟩
instance : ReprAtom ISize := ⟨⟩
instance : Std.Least ISize := ⟨.ofInt (-9223372036854775808)⟩
instance : Std.Greatest ISize := ⟨.ofInt 9223372036854775807⟩
instance : Std.Steps ISize :=
  ⟨fun a b => Std.Steps.distance a.toInt b.toInt, fun a b => Std.Steps.span a.toInt b.toInt, fun a n => a + .ofNat n⟩
