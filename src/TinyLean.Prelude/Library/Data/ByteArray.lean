import Data.Panic
import Numbers.Fixed.Instances

/-! Arrays of bytes and of floating-point numbers, and arrays indexed by machine words. -/

set_option autoImplicit true

/-- An array of bytes. -/
structure ByteArray where
  /-- The bytes. -/
  data : Array UInt8

namespace ByteArray

/-- No bytes. -/
def empty : ByteArray := ⟨#[]⟩

/-- No bytes. The capacity is only a hint. -/
def emptyWithCapacity (_capacity : Nat) : ByteArray := empty

/-- The number of bytes. -/
def size (b : ByteArray) : Nat := b.data.size

/-- Whether there are no bytes. -/
def isEmpty (b : ByteArray) : Bool := b.size == 0

/-- With one more byte at the end. -/
def push (b : ByteArray) (byte : UInt8) : ByteArray := ⟨b.data.push byte⟩

/-- The byte at an index, or zero beyond the end. -/
def get! (b : ByteArray) (i : Nat) : UInt8 := b.data.getD i 0

/-- With another byte at an index, if that is within bounds. -/
def set! (b : ByteArray) (i : Nat) (byte : UInt8) : ByteArray := ⟨b.data.set! i byte⟩

/-- The bytes from one index up to another. -/
def extract (b : ByteArray) (start stop : Nat) : ByteArray := ⟨b.data.extract start stop⟩

/-- The bytes as a list. -/
def toList (b : ByteArray) : List UInt8 := b.data.toList

/-- Folds from the left. -/
def foldl (f : β → UInt8 → β) (init : β) (b : ByteArray) : β := b.data.foldl f init

/-- The byte at an index that is known to be in bounds. -/
def get (b : ByteArray) (i : Nat) (h : i < b.size := by get_elem_tactic) : UInt8 := b.data.getInternal i h

/-- With another byte at an index that is known to be in bounds. -/
def set (b : ByteArray) (i : Nat) (byte : UInt8) (h : i < b.size := by get_elem_tactic) : ByteArray := ⟨b.data.set i byte h⟩

/-- One array after another, written `a ++ b`. -/
protected def append (a b : ByteArray) : ByteArray := ⟨a.data ++ b.data⟩

/-- `dest`, with at most `len` bytes of `src` written over it from an index on. -/
def copySlice (src : ByteArray) (srcOff : Nat) (dest : ByteArray) (destOff len : Nat) (exact : Bool := true) : ByteArray :=
  let part := src.data.extract srcOff (srcOff + len)
  ⟨dest.data.take destOff ++ part ++ dest.data.drop (destOff + part.size)⟩

/-- The first index from `start` on whose byte passes a test. -/
def findIdx? (b : ByteArray) (p : UInt8 → Bool) (start : Nat := 0) : Option Nat :=
  ((b.data.drop start).findIdx? p).map (start + ·)

/-- Folds from the left, with effects. -/
def foldlM [Monad m] (f : β → UInt8 → m β) (init : β) (b : ByteArray) : m β := b.data.foldlM f init

/-- Eight bytes as a number, the most significant first. It panics if there are not eight. -/
def toUInt64BE! (b : ByteArray) : UInt64 := assert! b.size == 8; b.foldl (fun word byte => word <<< 8 ||| byte.toUInt64) 0

/-- Eight bytes as a number, the least significant first. It panics if there are not eight. -/
def toUInt64LE! (b : ByteArray) : UInt64 := toUInt64BE! ⟨b.data.reverse⟩

instance : DecidableEq ByteArray := fun a b => decidable_of_iff (a.data = b.data) ⟨congrArg mk, congrArg data⟩
instance : Inhabited ByteArray := ⟨empty⟩
instance : EmptyCollection ByteArray := ⟨empty⟩
instance : Append ByteArray := ⟨ByteArray.append⟩
instance : Hashable ByteArray := ⟨fun b => hashBytes b.size fun i => (b.get! i).toNat⟩
instance : ToString ByteArray := ⟨fun b => toString b.toList⟩
instance : GetElem ByteArray Nat UInt8 fun b i => i < b.size := ⟨fun b i h => b.data.getInternal i h⟩
instance : ForIn m ByteArray UInt8 := ⟨fun b => forIn b.data⟩

end ByteArray

/-- The bytes of a list, as an array. -/
def List.toByteArray (bytes : List UInt8) : ByteArray := ⟨bytes.toArray⟩

/-- An array of floating-point numbers. -/
structure FloatArray where
  /-- The numbers. -/
  data : Array Float
  deriving Inhabited

namespace FloatArray

/-- No numbers. -/
def empty : FloatArray := ⟨#[]⟩

/-- No numbers. The capacity is only a hint. -/
def emptyWithCapacity (_capacity : Nat) : FloatArray := empty

/-- How many numbers there are. -/
def size (xs : FloatArray) : Nat := xs.data.size

/-- Whether there are no numbers. -/
def isEmpty (xs : FloatArray) : Bool := xs.size == 0

/-- With one more number at the end. -/
def push (xs : FloatArray) (x : Float) : FloatArray := ⟨xs.data.push x⟩

/-- The number at an index, or zero beyond the end. -/
def get! (xs : FloatArray) (i : Nat) : Float := xs.data.getD i 0

/-- With another number at an index, if that is within bounds. -/
def set! (xs : FloatArray) (i : Nat) (x : Float) : FloatArray := ⟨xs.data.set! i x⟩

/-- The numbers as a list. -/
def toList (xs : FloatArray) : List Float := xs.data.toList

/-- Folds from the left. -/
def foldl (f : β → Float → β) (init : β) (xs : FloatArray) : β := xs.data.foldl f init

instance : EmptyCollection FloatArray := ⟨empty⟩
instance : ToString FloatArray := ⟨fun xs => toString xs.toList⟩
instance : GetElem FloatArray Nat Float fun xs i => i < xs.size := ⟨fun xs i h => xs.data.getInternal i h⟩
instance : ForIn m FloatArray Float := ⟨fun xs => forIn xs.data⟩

end FloatArray

/-- The numbers of a list, as an array. -/
def List.toFloatArray (numbers : List Float) : FloatArray := ⟨numbers.toArray⟩

/-- The number of elements, as a machine word. -/
def Array.usize (xs : Array α) : USize := xs.size.toUSize

/-- The element at an index that is a machine word. -/
def Array.uget (xs : Array α) (i : USize) (h : i.toNat < xs.size) : α := xs[i.toNat]

/-- With another element at an index that is a machine word. -/
def Array.uset (xs : Array α) (i : USize) (v : α) (h : i.toNat < xs.size) : Array α := xs.set i.toNat v h

instance : GetElem (Array α) USize α fun xs i => i.toNat < xs.size := ⟨Array.uget⟩
