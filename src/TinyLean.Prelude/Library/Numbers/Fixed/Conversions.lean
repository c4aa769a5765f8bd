import Numbers.Fixed.Int8
import Numbers.Fixed.Int16
import Numbers.Fixed.Int32
import Numbers.Fixed.Int64
import Numbers.Fixed.ISize

-- Written by `generate`. Change that script or its templates, and run it.
/-! Conversions between the fixed-width integer types. -/

/-- The same number, as `UInt16`. -/
def UInt8.toUInt16 (a : UInt8) : UInt16 := .ofNat a.toNat

/-- The same number, as `UInt32`. -/
def UInt8.toUInt32 (a : UInt8) : UInt32 := .ofNat a.toNat

/-- The same number, as `UInt64`. -/
def UInt8.toUInt64 (a : UInt8) : UInt64 := .ofNat a.toNat

/-- The same number, as `USize`. -/
def UInt8.toUSize (a : UInt8) : USize := .ofNat a.toNat

/-- The 8 lowest bits, as `UInt8`. -/
def UInt16.toUInt8 (a : UInt16) : UInt8 := .ofNat a.toNat

/-- The same number, as `UInt32`. -/
def UInt16.toUInt32 (a : UInt16) : UInt32 := .ofNat a.toNat

/-- The same number, as `UInt64`. -/
def UInt16.toUInt64 (a : UInt16) : UInt64 := .ofNat a.toNat

/-- The same number, as `USize`. -/
def UInt16.toUSize (a : UInt16) : USize := .ofNat a.toNat

/-- The 8 lowest bits, as `UInt8`. -/
def UInt32.toUInt8 (a : UInt32) : UInt8 := .ofNat a.toNat

/-- The 16 lowest bits, as `UInt16`. -/
def UInt32.toUInt16 (a : UInt32) : UInt16 := .ofNat a.toNat

/-- The same number, as `UInt64`. -/
def UInt32.toUInt64 (a : UInt32) : UInt64 := .ofNat a.toNat

/-- The same number, as `USize`. -/
def UInt32.toUSize (a : UInt32) : USize := .ofNat a.toNat

/-- The 8 lowest bits, as `UInt8`. -/
def UInt64.toUInt8 (a : UInt64) : UInt8 := .ofNat a.toNat

/-- The 16 lowest bits, as `UInt16`. -/
def UInt64.toUInt16 (a : UInt64) : UInt16 := .ofNat a.toNat

/-- The 32 lowest bits, as `UInt32`. -/
def UInt64.toUInt32 (a : UInt64) : UInt32 := .ofNat a.toNat

/-- The same number, as `USize`. -/
def UInt64.toUSize (a : UInt64) : USize := .ofNat a.toNat

/-- The 8 lowest bits, as `UInt8`. -/
def USize.toUInt8 (a : USize) : UInt8 := .ofNat a.toNat

/-- The 16 lowest bits, as `UInt16`. -/
def USize.toUInt16 (a : USize) : UInt16 := .ofNat a.toNat

/-- The 32 lowest bits, as `UInt32`. -/
def USize.toUInt32 (a : USize) : UInt32 := .ofNat a.toNat

/-- The same number, as `UInt64`. -/
def USize.toUInt64 (a : USize) : UInt64 := .ofNat a.toNat

/-- The same number, as `Int16`. -/
def Int8.toInt16 (a : Int8) : Int16 := .ofInt a.toInt

/-- The same number, as `Int32`. -/
def Int8.toInt32 (a : Int8) : Int32 := .ofInt a.toInt

/-- The same number, as `Int64`. -/
def Int8.toInt64 (a : Int8) : Int64 := .ofInt a.toInt

/-- The same number, as `ISize`. -/
def Int8.toISize (a : Int8) : ISize := .ofInt a.toInt

/-- The 8 lowest bits, as `Int8`. -/
def Int16.toInt8 (a : Int16) : Int8 := .ofInt a.toInt

/-- The same number, as `Int32`. -/
def Int16.toInt32 (a : Int16) : Int32 := .ofInt a.toInt

/-- The same number, as `Int64`. -/
def Int16.toInt64 (a : Int16) : Int64 := .ofInt a.toInt

/-- The same number, as `ISize`. -/
def Int16.toISize (a : Int16) : ISize := .ofInt a.toInt

/-- The 8 lowest bits, as `Int8`. -/
def Int32.toInt8 (a : Int32) : Int8 := .ofInt a.toInt

/-- The 16 lowest bits, as `Int16`. -/
def Int32.toInt16 (a : Int32) : Int16 := .ofInt a.toInt

/-- The same number, as `Int64`. -/
def Int32.toInt64 (a : Int32) : Int64 := .ofInt a.toInt

/-- The same number, as `ISize`. -/
def Int32.toISize (a : Int32) : ISize := .ofInt a.toInt

/-- The 8 lowest bits, as `Int8`. -/
def Int64.toInt8 (a : Int64) : Int8 := .ofInt a.toInt

/-- The 16 lowest bits, as `Int16`. -/
def Int64.toInt16 (a : Int64) : Int16 := .ofInt a.toInt

/-- The 32 lowest bits, as `Int32`. -/
def Int64.toInt32 (a : Int64) : Int32 := .ofInt a.toInt

/-- The same number, as `ISize`. -/
def Int64.toISize (a : Int64) : ISize := .ofInt a.toInt

/-- The 8 lowest bits, as `Int8`. -/
def ISize.toInt8 (a : ISize) : Int8 := .ofInt a.toInt

/-- The 16 lowest bits, as `Int16`. -/
def ISize.toInt16 (a : ISize) : Int16 := .ofInt a.toInt

/-- The 32 lowest bits, as `Int32`. -/
def ISize.toInt32 (a : ISize) : Int32 := .ofInt a.toInt

/-- The same number, as `Int64`. -/
def ISize.toInt64 (a : ISize) : Int64 := .ofInt a.toInt
