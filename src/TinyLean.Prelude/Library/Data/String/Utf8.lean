import Data.ByteArray

/-! Strings as UTF-8: their bytes, and places in them that are counted in bytes. -/

set_option autoImplicit true

/-- The code of a character, as a machine integer. -/
def Char.val (c : Char) : UInt32 := .ofNat c.toNat

/-- The low byte of the code. -/
def Char.toUInt8 (c : Char) : UInt8 := .ofNat c.toNat

/-- The character whose code is a byte. -/
def Char.ofUInt8 (n : UInt8) : Char := ⟨n.toNat⟩

/-- The character whose code is a byte. -/
def UInt8.toChar (n : UInt8) : Char := .ofUInt8 n

/-- How many bytes a character takes in UTF-8. -/
def Char.utf8Size (c : Char) : Nat :=
  if c.toNat < 0x80 then 1 else if c.toNat < 0x800 then 2 else if c.toNat < 0x10000 then 3 else 4

/-- The bytes of a character in UTF-8. -/
def String.utf8EncodeChar (c : Char) : List UInt8 :=
  let later := c.utf8Size - 1
  let mark := if later = 0 then 0 else 0x100 - 0x80 >>> later
  .ofNat (mark + c.toNat >>> (6 * later)) :: (List.range later).reverse.map fun i => .ofNat (0x80 + c.toNat >>> (6 * i) % 64)

/-- A place in a string, counted in bytes. -/
structure String.Pos.Raw where
  /-- The number of bytes before it. -/
  byteIdx : Nat := 0
  deriving DecidableEq, Inhabited, Repr, Ord, Hashable

namespace String

/-- A place in a string, counted in bytes. -/
abbrev Pos := Pos.Raw

/-- The place after so many bytes. -/
@[match_pattern] abbrev Pos.mk (byteIdx : Nat) : Pos := ⟨byteIdx⟩

instance : OfNat Pos n := ⟨⟨n⟩⟩
instance : LT Pos := ⟨fun p q => p.byteIdx < q.byteIdx⟩
instance : LE Pos := ⟨fun p q => p.byteIdx ≤ q.byteIdx⟩
instance (p q : Pos) : Decidable (p < q) := Nat.decLt p.byteIdx q.byteIdx
instance (p q : Pos) : Decidable (p ≤ q) := Nat.decLe p.byteIdx q.byteIdx
instance : Add Pos := ⟨fun p q => ⟨p.byteIdx + q.byteIdx⟩⟩
instance : Sub Pos := ⟨fun p q => ⟨p.byteIdx - q.byteIdx⟩⟩
instance : HAdd Pos Char Pos := ⟨fun p c => ⟨p.byteIdx + c.utf8Size⟩⟩
instance : HAdd Pos String Pos := ⟨fun p s => s.foldl (· + ·) p⟩
instance : Min Pos := minOfLe
instance : Max Pos := maxOfLe
instance : ToString Pos := ⟨fun p => toString p.byteIdx⟩

/-- The number of bytes in UTF-8. -/
def utf8ByteSize (s : String) : Nat := (s.data.map Char.utf8Size).sum

/-- The bytes in UTF-8. -/
def utf8Bytes (s : String) : Array UInt8 := (s.data.flatMap utf8EncodeChar).toArray

/-- The bytes in UTF-8. -/
def toUTF8 (s : String) : ByteArray := ⟨s.utf8Bytes⟩

/-- The bytes in UTF-8. -/
def toByteArray (s : String) : ByteArray := s.toUTF8

/-- Says that the bytes are the UTF-8 of some characters. -/
inductive _root_.ByteArray.IsValidUTF8 (b : ByteArray) : Prop where
  /-- These are the characters. -/
  | intro (m : List Char) (hm : b = (String.mk m).toUTF8)

theorem isValidUTF8 (self : String) : self.toByteArray.IsValidUTF8 := ⟨self.data, rfl⟩

/-- The string that bytes encode, if they are valid UTF-8. -/
opaque decodeUTF8? (bytes : Array UInt8) : Option String

/-- The string that bytes encode, if they are valid UTF-8. -/
def fromUTF8? (b : ByteArray) : Option String := decodeUTF8? b.data

/-- The string that bytes encode. It panics if they are not valid UTF-8. -/
def fromUTF8! (b : ByteArray) : String := (fromUTF8? b).getD (panic "PANIC: invalid UTF-8 string")

/-- A hash of the bytes. -/
protected def hash (s : String) : UInt64 := Hashable.hash s.toUTF8

instance : Hashable String := ⟨String.hash⟩
instance : Min String := minOfLe
instance : Max String := maxOfLe

/-- Each character with the number of bytes before it. -/
def withOffsets (s : String) : List (Char × Nat) := s.data.zip (s.data.scanl (fun n c => n + c.utf8Size) 0)

/-- The character that starts after so many bytes, if one does. -/
def charAtByte (s : String) (offset : Nat) : Option Char := (s.withOffsets.find? (·.2 == offset)).map (·.1)

/-- The characters that start at or after one offset and before another. -/
def betweenBytes (s : String) (start stop : Nat) : String := ⟨(s.withOffsets.filter fun p => start ≤ p.2 && p.2 < stop).map (·.1)⟩

/-- The place after the last character. -/
def endPos (s : String) : Pos := ⟨s.utf8ByteSize⟩

/-- The place after the last character. -/
def rawEndPos (s : String) : Pos := s.endPos

/-- The character at a place, if one starts there. -/
def get? (s : String) (p : Pos) : Option Char := s.charAtByte p.byteIdx

/-- The character at a place, or the default one if none starts there. -/
def get (s : String) (p : Pos) : Char := (s.get? p).getD default

/-- The character at a place. It panics if none starts there. -/
def get! (s : String) (p : Pos) : Char := (s.get? p).getD (panic "PANIC: invalid string position")

/-- The place after the character at a place. -/
def next (s : String) (p : Pos) : Pos := p + s.get p

/-- The place of the character before a place. -/
def prev (s : String) (p : Pos) : Pos :=
  ⟨(([1, 2, 3, 4].map (p.byteIdx - ·)).find? fun i => (s.charAtByte i).isSome).getD (p.byteIdx - 1)⟩

/-- Whether a place is at the end or past it. -/
def atEnd (s : String) (p : Pos) : Bool := s.utf8ByteSize ≤ p.byteIdx

/-- The part between two places. -/
def extract (s : String) (start stop : Pos) : String :=
  if (s.get? start).isSome then s.betweenBytes start.byteIdx stop.byteIdx else ""

/-- With another character at a place, if one starts there. -/
def set (s : String) (p : Pos) (c : Char) : String :=
  if (s.get? p).isSome then (s.extract 0 p).push c ++ s.extract (s.next p) s.endPos else s

/-- Changes the character at a place. -/
def modify (s : String) (p : Pos) (f : Char → Char) : String := s.set p (f (s.get p))

/-- The string that bytes encode, given a proof that they are valid UTF-8. -/
def fromUTF8 (b : ByteArray) (_h : b.IsValidUTF8) : String := fromUTF8! b

/-- The byte at a place that is known to be before the end. -/
def getUTF8Byte (s : String) (p : Pos) (_h : p < s.endPos) : UInt8 := s.toUTF8.get! p.byteIdx

/-- Whether so many bytes of two strings, each from a place, are the same. -/
def substrEq (s : String) (start : Pos) (t : String) (other : Pos) (size : Nat) : Bool :=
  let step : Pos := ⟨size⟩
  start + step ≤ s.endPos && other + step ≤ t.endPos && s.extract start (start + step) == t.extract other (other + step)

/-- Whether bytes are valid UTF-8. -/
def validateUTF8 (b : ByteArray) : Bool := (fromUTF8? b).isSome

/-- The character at a place that is not the end. -/
def get' (s : String) (p : Pos) (_h : ¬s.atEnd p) : Char := s.get p

/-- The place after one that is not the end. -/
def next' (s : String) (p : Pos) (_h : ¬s.atEnd p) : Pos := s.next p

/-- The number of characters before a place. -/
def offsetOfPos (s : String) (p : Pos) : Nat := (s.betweenBytes 0 p.byteIdx).length

/-- The first place from `p` on whose character fails a test, or else the end. -/
def nextWhile (s : String) (test : Char → Bool) (p : Pos) : Pos := p + (s.extract p s.endPos).takeWhile test

/-- The first place from `p` on whose character passes a test, or else the end. -/
def nextUntil (s : String) (test : Char → Bool) (p : Pos) : Pos := s.nextWhile (!test ·) p

/-- The first place at which two strings differ. -/
def firstDiffPos (a b : String) : Pos := endPos ⟨((a.data.zip b.data).takeWhile fun p => p.1 == p.2).map (·.1)⟩

end String

/-- Whether a byte is an ASCII letter. -/
def UInt8.isAlpha (b : UInt8) : Bool := b.toChar.isAlpha

/-- The small form of an ASCII letter. Any other byte stays as it is. -/
def UInt8.toAsciiLower (b : UInt8) : UInt8 := b.toChar.toLower.toUInt8

/-- Says that Unicode has a character with this number. -/
abbrev UInt32.isValidChar (n : UInt32) : Prop := n.toNat.isValidChar
