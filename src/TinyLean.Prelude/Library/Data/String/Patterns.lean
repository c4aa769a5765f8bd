import Data.String.Utf8

/-! Searching and cutting strings. -/

set_option autoImplicit true

namespace String

/-- What can be searched for in a string: a character, a string, or a test of characters. -/
class Pattern {ρ : Type} (pat : ρ) where
  /-- How many characters it matches at the start of a list, if it matches there. -/
  atStart : List Char → Option Nat
  /-- The same at the end of a string, whose characters are given in reverse. -/
  atEnd : List Char → Option Nat := atStart
  /-- The most characters that it can match. -/
  reach : Nat := 1

/-- Matches one character that passes a test. -/
private def oneThat (p : Char → Bool) (cs : List Char) : Option Nat := if cs.head?.any p then some 1 else none

instance (p : Char → Prop) [DecidablePred p] : Pattern p := { atStart := oneThat fun c => p c }
@[default_instance] instance (p : Char → Bool) : Pattern p := { atStart := oneThat p }
instance (c : Char) : Pattern c := { atStart := oneThat (· == c) }

instance (s : String) : Pattern s where
  atStart cs := if s.data.isPrefixOf cs then some s.length else none
  atEnd cs := if s.data.reverse.isPrefixOf cs then some s.length else none
  reach := s.length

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

/-- The parts that end with a match, which they keep, and what is left after the last. -/
def splitInclusive (s : String) (pat : ρ) [Pattern pat] : List String :=
  let starts := (s.split pat).foldl (init := ([], s.data)) fun (parts, rest) piece =>
    let count := piece.length + (Pattern.atStart pat (rest.drop piece.length)).getD 0
    (if count = 0 then parts else String.mk (rest.take count) :: parts, rest.drop count)
  starts.1.reverse

/-- The parts between the matches of a pattern, from the last to the first. -/
def revSplit (s : String) (pat : ρ) [Pattern pat] : List String :=
  (splitAt (Pattern.atEnd pat) s.data.reverse 0 []).map fun part => ⟨part.data.reverse⟩

/-- Puts a string in the place of each match. -/
def replace (s : String) (pattern : ρ) [Pattern pattern] (replacement : String) : String :=
  replacement.intercalate (s.split pattern)

/-- How many characters a pattern matches at the start, if it matches there. -/
private def matchAtStart (s : String) (pat : ρ) [Pattern pat] : Option Nat :=
  Pattern.atStart pat (s.take (Pattern.reach pat)).data

/-- How many characters a pattern matches at the end, if it matches there. -/
private def matchAtEnd (s : String) (pat : ρ) [Pattern pat] : Option Nat :=
  Pattern.atEnd pat (s.drop (s.length - Pattern.reach pat)).data.reverse

/-- Whether it starts with a match. -/
def startsWith (s : String) (pat : ρ) [Pattern pat] : Bool := (matchAtStart s pat).isSome

/-- Whether it ends with a match. -/
def endsWith (s : String) (pat : ρ) [Pattern pat] : Bool := (matchAtEnd s pat).isSome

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

/-- The place of the last match. -/
def revFind? (s : String) (pat : ρ) [Pattern pat] : Option Pos :=
  (s.withOffsets.findRev? fun p => (s.betweenBytes p.2 s.utf8ByteSize).startsWith pat).map (⟨·.2⟩)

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
def dropPrefix? (s : String) (pat : ρ) [Pattern pat] : Option String := (matchAtStart s pat).map s.drop

/-- What comes before a match at the end, if there is one. -/
def dropSuffix? (s : String) (pat : ρ) [Pattern pat] : Option String := (matchAtEnd s pat).map s.dropEnd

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

/-- The characters from the last to the first, as an iterator. -/
def revChars (s : String) : List Char := s.data.reverse

/-- The bytes in UTF-8, as an iterator. -/
def bytes (s : String) : List UInt8 := s.toUTF8.toList

/-- Whether two strings are the same but for the case of ASCII letters. -/
def eqIgnoreAsciiCase (s t : String) : Bool := s.toLower == t.toLower

/-- With each `\r\n` turned into `\n`. -/
def crlfToLf (s : String) : String := s.replace "\r\n" "\n"

/-- The characters, as a list that serves as an iterator. -/
def chars (s : String) : List Char := s.data

end String
