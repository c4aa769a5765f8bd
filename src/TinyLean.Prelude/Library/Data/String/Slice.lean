import Data.String.Patterns

/-! Parts of strings. A part is a string of its own, so it has every function that a string has. -/

namespace String

/-- A part of a string. -/
abbrev Slice := String

/-- The whole string, as a slice. -/
abbrev toSlice (s : String) : Slice := s

/-- A slice, as a string. -/
abbrev copy (s : String) : String := s

/-- A slice, as a string. -/
protected abbrev toString (s : String) : String := s

/-- The text. -/
protected abbrev Slice.copy (s : Slice) : String := s

/-- The text. -/
protected abbrev Slice.toString (s : Slice) : String := s

/-- Whether it has no characters. -/
protected abbrev Slice.isEmpty (s : Slice) : Bool := String.isEmpty s

/-- The number of bytes in UTF-8. -/
protected abbrev Slice.utf8ByteSize (s : Slice) : Nat := String.utf8ByteSize s

/-- Whether it is the numeral of a natural number. -/
protected abbrev Slice.isNat (s : Slice) : Bool := String.isNat s

/-- The number that it is the numeral of, if any. -/
protected abbrev Slice.toNat? (s : Slice) : Option Nat := String.toNat? s

/-- The number that it is the numeral of. It panics if it is none. -/
protected abbrev Slice.toNat! (s : Slice) : Nat := String.toNat! s

/-- The integer that it is the numeral of, if any. -/
protected abbrev Slice.toInt? (s : Slice) : Option Int := String.toInt? s

/-- The integer that it is the numeral of. It panics if it is none. -/
protected abbrev Slice.toInt! (s : Slice) : Int := String.toInt! s

/-- The first character, or the default one. -/
protected abbrev Slice.front (s : Slice) : Char := String.front s

/-- The first character, if there is one. -/
protected abbrev Slice.front? (s : Slice) : Option Char := String.front? s

/-- The last character, or the default one. -/
protected abbrev Slice.back (s : Slice) : Char := String.back s

/-- The last character, if there is one. -/
protected abbrev Slice.back? (s : Slice) : Option Char := String.back? s

/-- The characters, as an iterator. -/
protected abbrev Slice.chars (s : Slice) : List Char := String.chars s

/-- The lines, as an iterator. -/
protected abbrev Slice.lines (s : Slice) : List Slice := String.lines s

/-- Without the white space at either end. -/
protected abbrev Slice.trimAscii (s : Slice) : Slice := String.trimAscii s

/-- The part itself. -/
protected abbrev Slice.toSlice (s : Slice) : Slice := s

/-- The bytes in UTF-8, as an iterator. -/
protected abbrev Slice.bytes (s : Slice) : List UInt8 := String.bytes s

/-- The first `n` characters. -/
protected abbrev Slice.take (s : Slice) (n : Nat) : Slice := String.take s n

/-- What follows the first `n` characters. -/
protected abbrev Slice.drop (s : Slice) (n : Nat) : Slice := String.drop s n

end String

/-- A part of a string. -/
abbrev Substring := String

/-- A part of a string. -/
abbrev Substring.Raw := String

/-- The part between two places. -/
def Substring.mk (s : String) (start stop : String.Pos) : Substring := s.extract start stop

/-- The text. -/
protected abbrev Substring.toString (s : Substring) : String := s

/-- The number of bytes in UTF-8. -/
def Substring.bsize (s : Substring) : Nat := s.utf8ByteSize

/-- The whole string, as a part of itself. -/
abbrev String.toSubstring (s : String) : Substring := s

/-- The whole string, as a part of itself. -/
abbrev String.toRawSubstring (s : String) : Substring.Raw := s
