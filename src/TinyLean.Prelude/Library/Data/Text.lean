import Control.Intervals
import Data.Panic
import Numbers.Fixed.Instances

/-! Strings as UTF-8: bytes, positions, and searching for patterns. -/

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

instance : Inhabited ByteArray := ⟨empty⟩
instance : EmptyCollection ByteArray := ⟨empty⟩
instance : Append ByteArray := ⟨fun a b => ⟨a.data ++ b.data⟩⟩
instance : BEq ByteArray := ⟨fun a b => a.data == b.data⟩
instance : Hashable ByteArray := ⟨fun b => hashBytes b.size fun i => (b.get! i).toNat⟩
instance : ToString ByteArray := ⟨fun b => toString b.toList⟩
instance : GetElem ByteArray Nat UInt8 fun b i => i < b.size := ⟨fun b i h => b.data.getInternal i h⟩
instance : ForIn m ByteArray UInt8 := ⟨fun b => forIn b.data⟩

end ByteArray

/-- The bytes of a list, as an array. -/
def List.toByteArray (bytes : List UInt8) : ByteArray := ⟨bytes.toArray⟩

/-- The code of a character, as a machine integer. -/
def Char.val (c : Char) : UInt32 := .ofNat c.toNat

/-- The low byte of the code. -/
def Char.toUInt8 (c : Char) : UInt8 := .ofNat c.toNat

/-- The character whose code is a byte. -/
def Char.ofUInt8 (n : UInt8) : Char := ⟨n.toNat⟩

/-- The character whose code is a byte. -/
def UInt8.toChar (n : UInt8) : Char := .ofUInt8 n

/-- How many bytes a character takes in UTF-8. -/
def Char.utf8Size (c : Char) : Nat := if c.toNat < 0x80 then 1 else if c.toNat < 0x800 then 2 else if c.toNat < 0x10000 then 3 else 4

/-- The bytes of a character in UTF-8. -/
def String.utf8EncodeChar (c : Char) : List UInt8 :=
  let later := c.utf8Size - 1
  let mark := if later = 0 then 0 else 0x100 - 0x80 >>> later
  .ofNat (mark + c.toNat >>> (6 * later)) :: (List.range later).reverse.map fun i => .ofNat (0x80 + c.toNat >>> (6 * i) % 64)

/-- A place in a string, counted in bytes. -/
structure String.Pos where
  /-- The number of bytes before it. -/
  byteIdx : Nat := 0
  deriving DecidableEq, Inhabited, Repr, Ord, Hashable

namespace String

/-- A place in a string, counted in bytes. -/
abbrev Pos.Raw := Pos

instance : OfNat Pos n := ⟨⟨n⟩⟩
instance : LT Pos := ⟨fun p q => p.byteIdx < q.byteIdx⟩
instance : LE Pos := ⟨fun p q => p.byteIdx ≤ q.byteIdx⟩
instance (p q : Pos) : Decidable (p < q) := Nat.decLt p.byteIdx q.byteIdx
instance (p q : Pos) : Decidable (p ≤ q) := Nat.decLe p.byteIdx q.byteIdx
instance : Add Pos := ⟨fun p q => ⟨p.byteIdx + q.byteIdx⟩⟩
instance : Sub Pos := ⟨fun p q => ⟨p.byteIdx - q.byteIdx⟩⟩
instance : HAdd Pos Char Pos := ⟨fun p c => ⟨p.byteIdx + c.utf8Size⟩⟩
instance : ToString Pos := ⟨fun p => toString p.byteIdx⟩

/-- The number of bytes in UTF-8. -/
def utf8ByteSize (s : String) : Nat := (s.data.map Char.utf8Size).sum

/-- The bytes in UTF-8. -/
def utf8Bytes (s : String) : Array UInt8 := (s.data.flatMap utf8EncodeChar).toArray

/-- The bytes in UTF-8. -/
def toUTF8 (s : String) : ByteArray := ⟨s.utf8Bytes⟩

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
def prev (s : String) (p : Pos) : Pos := ⟨(([1, 2, 3, 4].map (p.byteIdx - ·)).find? fun i => (s.charAtByte i).isSome).getD (p.byteIdx - 1)⟩

/-- Whether a place is at the end or past it. -/
def atEnd (s : String) (p : Pos) : Bool := s.utf8ByteSize ≤ p.byteIdx

/-- The part between two places. -/
def extract (s : String) (start stop : Pos) : String := if (s.get? start).isSome then s.betweenBytes start.byteIdx stop.byteIdx else ""

/-- With another character at a place, if one starts there. -/
def set (s : String) (p : Pos) (c : Char) : String :=
  if (s.get? p).isSome then (s.extract 0 p).push c ++ s.extract (s.next p) s.endPos else s

/-- Changes the character at a place. -/
def modify (s : String) (p : Pos) (f : Char → Char) : String := s.set p (f (s.get p))

/-- Whether a string starts with another. -/
def startsWithText (s start : String) : Bool := start.isPrefixOf s

/-- Whether a string ends with another. -/
def endsWithText (s ending : String) : Bool := ending.data.isSuffixOf s.data

/-- What can be searched for in a string: a character, a string, or a test of characters. -/
class Pattern {ρ : Type} (pat : ρ) where
  /-- How many characters it matches at the start of a list, if it matches there. -/
  atStart : List Char → Option Nat
  /-- The same at the end of a string, whose characters are given in reverse. -/
  atEnd : List Char → Option Nat := atStart

/-- Matches one character that passes a test. -/
private def oneThat (p : Char → Bool) (cs : List Char) : Option Nat := if cs.head?.any p then some 1 else none

instance (p : Char → Prop) [DecidablePred p] : Pattern p := { atStart := oneThat fun c => p c }
@[default_instance] instance (p : Char → Bool) : Pattern p := { atStart := oneThat p }
instance (c : Char) : Pattern c := { atStart := oneThat (· == c) }

instance (s : String) : Pattern s where
  atStart cs := if s.data.isPrefixOf cs then some s.length else none
  atEnd cs := if s.data.reverse.isPrefixOf cs then some s.length else none

variable {ρ : Type}

/-- The pieces between the matches of a pattern. -/
private def splitAt (test : List Char → Option Nat) : (rest : List Char) → (skip : Nat) → (piece : List Char) → List String
  | [], _, piece => [⟨piece.reverse⟩]
  | _ :: rest, skip + 1, piece => splitAt test rest skip piece
  | c :: rest, 0, piece => match test (c :: rest) with
    | some (n + 1) => ⟨piece.reverse⟩ :: splitAt test rest n []
    | _ => splitAt test rest 0 (c :: piece)

/-- The parts between the matches of a pattern. -/
def split (s : String) (pat : ρ) [Pattern pat] : List String := splitAt (Pattern.atStart pat) s.data 0 []

/-- The parts between the characters that pass a test. -/
def splitToList (s : String) (p : Char → Bool) : List String := s.split p

/-- Puts a string in the place of each match. -/
def replace (s : String) (pattern : ρ) [Pattern pattern] (replacement : String) : String := replacement.intercalate (s.split pattern)

/-- Whether it starts with a match. -/
def startsWith (s : String) (pat : ρ) [Pattern pat] : Bool := (Pattern.atStart pat s.data).isSome

/-- Whether it ends with a match. -/
def endsWith (s : String) (pat : ρ) [Pattern pat] : Bool := (Pattern.atEnd pat s.data.reverse).isSome

/-- The place of the first match. -/
def find? (s : String) (pat : ρ) [Pattern pat] : Option Pos :=
  if s.startsWith pat then some 0 else match s.split pat with
    | first :: _ :: _ => some first.endPos
    | _ => none

/-- The place of the first match, or else the end. -/
def find (s : String) (pat : ρ) [Pattern pat] : Pos := (s.find? pat).getD s.endPos

/-- Whether it has a match. -/
def contains (s : String) (pat : ρ) [Pattern pat] : Bool := (s.find? pat).isSome

/-- The place of a character, or else the end. -/
def posOf (s : String) (c : Char) : Pos := s.find c

/-- The place of the last character that passes a test. -/
def revFind (s : String) (p : Char → Bool) : Option Pos := (s.withOffsets.findRev? (p ·.1)).map (⟨·.2⟩)

/-- The last place of a character. -/
def revPosOf (s : String) (c : Char) : Option Pos := s.revFind (· == c)

/-- Without its last `n` characters. -/
def dropEnd (s : String) (n : Nat) : String := s.take (s.length - n)

/-- Its last `n` characters. -/
def takeEnd (s : String) (n : Nat) : String := s.drop (s.length - n)

/-- Without the characters at its end that pass a test. -/
def dropEndWhile (s : String) (p : Char → Bool) : String := ⟨(s.data.reverse.dropWhile p).reverse⟩

/-- The characters at its end that pass a test. -/
def takeEndWhile (s : String) (p : Char → Bool) : String := ⟨(s.data.reverse.takeWhile p).reverse⟩

/-- What follows a match at the start, if there is one. -/
def dropPrefix? (s : String) (pat : ρ) [Pattern pat] : Option String := (Pattern.atStart pat s.data).map s.drop

/-- What comes before a match at the end, if there is one. -/
def dropSuffix? (s : String) (pat : ρ) [Pattern pat] : Option String := (Pattern.atEnd pat s.data.reverse).map s.dropEnd

/-- Without a match at the start. -/
def dropPrefix (s : String) (pat : ρ) [Pattern pat] : String := (s.dropPrefix? pat).getD s

/-- Without a match at the end. -/
def dropSuffix (s : String) (pat : ρ) [Pattern pat] : String := (s.dropSuffix? pat).getD s

/-- Without the white space at either end. -/
def trimAscii (s : String) : String := s.trim

/-- Without the white space at the start. -/
def trimAsciiStart (s : String) : String := s.trimLeft

/-- Without the white space at the end. -/
def trimAsciiEnd (s : String) : String := s.trimRight

/-- The lines, without their endings. -/
def lines (s : String) : List String := if s.isEmpty then [] else ((s.dropSuffix "\n").splitOn "\n").map (·.dropSuffix "\r")

/-- With a character added `n` times. -/
def pushn (s : String) (c : Char) (n : Nat) : String := s ++ ⟨List.replicate n c⟩

/-- With its first character in lower case. -/
def decapitalize (s : String) : String := s.modify 0 Char.toLower

/-- Folds from the right. -/
def foldr (f : Char → α → α) (init : α) (s : String) : α := s.data.foldr f init

/-- The first character, if there is one. -/
def front? (s : String) : Option Char := s.get? 0

/-- The last character, if there is one. -/
def back? (s : String) : Option Char := s.data.getLast?

/-- Whether it is the numeral of an integer. -/
def isInt (s : String) : Bool := s.toInt?.isSome

/-- The integer that it is the numeral of. It panics if it is none. -/
def toInt! (s : String) : Int := s.toInt?.getD (panic "PANIC: Int expected")

/-- The characters, as a list that serves as an iterator. -/
def chars (s : String) : List Char := s.data

/-- A part of a string. Here it is a string of its own. -/
abbrev Slice := String

/-- The whole string, as a slice. -/
abbrev toSlice (s : String) : Slice := s

/-- A slice, as a string. -/
abbrev copy (s : String) : String := s

/-- A slice, as a string. -/
protected abbrev toString (s : String) : String := s

/-- A string, and a place in it. -/
structure Iterator where
  /-- The string. -/
  s : String
  /-- The place. -/
  i : Pos
  deriving DecidableEq, Inhabited

/-- An iterator at the start. -/
def iter (s : String) : Iterator := ⟨s, 0⟩

/-- An iterator at the start. -/
def mkIterator (s : String) : Iterator := s.iter

/-- The character at the place. -/
def Iterator.curr (it : Iterator) : Char := it.s.get it.i

/-- One character on. -/
def Iterator.next (it : Iterator) : Iterator := ⟨it.s, it.s.next it.i⟩

/-- One character back. -/
def Iterator.prev (it : Iterator) : Iterator := ⟨it.s, it.s.prev it.i⟩

/-- Whether no character is left. -/
def Iterator.atEnd (it : Iterator) : Bool := it.s.atEnd it.i

/-- Whether a character is left. -/
def Iterator.hasNext (it : Iterator) : Bool := !it.atEnd

/-- The place. -/
def Iterator.pos (it : Iterator) : Pos := it.i

/-- What is left. -/
def Iterator.remainingToString (it : Iterator) : String := it.s.extract it.i it.s.endPos

end String

/-- A part of a string. Here it is a string of its own. -/
abbrev Substring := String

/-- The whole string, as a part of itself. -/
abbrev String.toSubstring (s : String) : Substring := s

/-- The strings of a list, for where it serves as an iterator over slices. -/
abbrev List.toStringList (parts : List String) : List String := parts

/-- The strings of a list, for where it serves as an iterator over slices. -/
def List.toStringArray (parts : List String) : Array String := parts.toArray

instance : ToString (BitVec n) := ⟨fun x => s!"0x{x.toHex}#{n}"⟩
instance : Repr (BitVec n) := ⟨fun x _ => .text (toString x)⟩
instance [ToString α] : ToString (Subarray α) := ⟨fun s => toString s.toArray⟩
instance [Repr α] : Repr (Subarray α) := ⟨fun s _ => repr s.toArray ++ ".toSubarray"⟩
instance [i : Repr α] : Repr (Id α) := i
instance [i : ToString α] : ToString (Id α) := i
instance : ReprAtom Float := ⟨⟩
instance : ReprAtom UInt8 := ⟨⟩
instance : ReprAtom UInt16 := ⟨⟩
instance : ReprAtom UInt32 := ⟨⟩
instance : ReprAtom UInt64 := ⟨⟩
