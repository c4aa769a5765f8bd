import Lemmas.List.Membership
import Numbers.Int

/-! Characters and text. Tests and changes of case know the ASCII letters and digits only. -/

namespace Char

/-- Says that Unicode has a character with this number. -/
abbrev isValidCharNat (n : Nat) : Prop := n < 0xD800 ∨ (0xDFFF < n ∧ n < 0x110000)

/-- The character with this code point, or the null character if Unicode has none. -/
def ofNat (n : Nat) : Char := if isValidCharNat n then ⟨n⟩ else ⟨0⟩

instance instDecidableEq : DecidableEq Char := fun a b => decidable_of_iff (a.toNat = b.toNat) ⟨congrArg Char.mk, congrArg toNat⟩
instance instLE : LE Char := ⟨fun a b => a.toNat ≤ b.toNat⟩
instance instLT : LT Char := ⟨fun a b => a.toNat < b.toNat⟩
instance decLe (a b : Char) : Decidable (a ≤ b) := Nat.decLe a.toNat b.toNat
instance decLt (a b : Char) : Decidable (a < b) := Nat.decLt a.toNat b.toNat

/-- Whether the character is a space, a tab or a line break. -/
def isWhitespace (c : Char) : Bool := c == ' ' || c == '\t' || c == '\r' || c == '\n'

/-- Whether the character is one of `A` to `Z`. -/
def isUpper (c : Char) : Bool := decide ('A' ≤ c ∧ c ≤ 'Z')

/-- Whether the character is one of `a` to `z`. -/
def isLower (c : Char) : Bool := decide ('a' ≤ c ∧ c ≤ 'z')

/-- Whether the character is one of `0` to `9`. -/
def isDigit (c : Char) : Bool := decide ('0' ≤ c ∧ c ≤ '9')

/-- Whether the character is a digit, or one of `a` to `f` in either case. -/
def isHexDigit (c : Char) : Bool := c.isDigit || decide ('a' ≤ c ∧ c ≤ 'f' ∨ 'A' ≤ c ∧ c ≤ 'F')

/-- Whether the character is an ASCII letter. -/
def isAlpha (c : Char) : Bool := c.isUpper || c.isLower

/-- Whether the character is an ASCII letter or digit. -/
def isAlphanum (c : Char) : Bool := c.isAlpha || c.isDigit

/-- The capital of an ASCII letter. Any other character stays as it is. -/
def toUpper (c : Char) : Char := if c.isLower then ⟨c.toNat - 32⟩ else c

/-- The small form of an ASCII letter. Any other character stays as it is. -/
def toLower (c : Char) : Char := if c.isUpper then ⟨c.toNat + 32⟩ else c

/-- The text of this one character. -/
protected def toString (c : Char) : String := ⟨[c]⟩

end Char

/-- Says that Unicode has a character with this number. -/
abbrev Nat.isValidChar (n : Nat) : Prop := Char.isValidCharNat n

/-- The text of these characters. -/
def List.asString (s : List Char) : String := ⟨s⟩

namespace String

/-- The characters, in order. -/
def toList (s : String) : List Char := s.data

/-- The text of these characters. -/
def ofList (data : List Char) : String := ⟨data⟩

/-- The text of one character. -/
def singleton (c : Char) : String := ⟨[c]⟩

/-- The number of characters. -/
def length (s : String) : Nat := s.data.length

/-- Whether the text has no characters. -/
def isEmpty (s : String) : Bool := s.data.isEmpty

/-- One text followed by another, written `s ++ t`. -/
def append (s t : String) : String := ⟨s.data ++ t.data⟩

instance instAppend : Append String := ⟨append⟩

/-- Decides whether two texts are equal. -/
protected def decEq (s₁ s₂ : String) : Decidable (s₁ = s₂) :=
  decidable_of_iff (s₁.data = s₂.data) ⟨congrArg String.mk, congrArg data⟩

instance instDecidableEq : DecidableEq String := String.decEq

/-- The text with one more character at its end. -/
def push (s : String) (c : Char) : String := ⟨s.data ++ [c]⟩

/-- The texts, one after another. -/
def join (l : List String) : String := ⟨l.flatMap data⟩

/-- The texts, joined with `s` between each and the next. -/
def intercalate (s : String) (l : List String) : String := join (l.intersperse s)

/-- Applies a function to each character. -/
def map (f : Char → Char) (s : String) : String := ⟨s.data.map f⟩

/-- Combines the characters from the left. -/
def foldl.{u} {α : Type u} (f : α → Char → α) (init : α) (s : String) : α := s.data.foldl f init

/-- Whether some character passes the test. -/
def any (s : String) (p : Char → Bool) : Bool := s.data.any p

/-- Whether every character passes the test. -/
def all (s : String) (p : Char → Bool) : Bool := s.data.all p

/-- The text with its ASCII letters as capitals. -/
def toUpper (s : String) : String := s.map Char.toUpper

/-- The text with its ASCII letters small. -/
def toLower (s : String) : String := s.map Char.toLower

/-- The text with its first character as a capital. -/
def capitalize (s : String) : String := ⟨(s.data.take 1).map Char.toUpper ++ s.data.tail⟩

/-- The first character, or the default one if there is none. -/
def front (s : String) : Char := s.data.headD default

/-- The last character, or the default one if there is none. -/
def back (s : String) : Char := s.data.getLast?.getD default

/-- The first `n` characters. -/
def take (s : String) (n : Nat) : String := ⟨s.data.take n⟩

/-- What follows the first `n` characters. -/
def drop (s : String) (n : Nat) : String := ⟨s.data.drop n⟩

/-- The characters before the first that fails the test. -/
def takeWhile (s : String) (p : Char → Bool) : String := ⟨s.data.takeWhile p⟩

/-- The characters from the first that fails the test. -/
def dropWhile (s : String) (p : Char → Bool) : String := ⟨s.data.dropWhile p⟩

/-- Whether `s` starts with `p`. -/
def isPrefixOf (p s : String) : Bool := p.data.isPrefixOf s.data

/-- The text without the white space at its start. -/
def trimLeft (s : String) : String := s.dropWhile Char.isWhitespace

/-- The text without the white space at its end. -/
def trimRight (s : String) : String := ⟨(s.data.reverse.dropWhile Char.isWhitespace).reverse⟩

/-- The text without the white space at either end. -/
def trim (s : String) : String := s.trimLeft.trimRight

/-- Cuts at each `sep`. `skip` counts what is left of a separator being passed, and `piece` is the piece so far, backwards. -/
private def cut (sep : List Char) : (rest : List Char) → (skip : Nat) → (piece : List Char) → List String
  | [], _, piece => [⟨piece.reverse⟩]
  | _ :: rest, skip + 1, piece => cut sep rest skip piece
  | c :: rest, 0, piece =>
    if sep.isPrefixOf (c :: rest) then ⟨piece.reverse⟩ :: cut sep rest (sep.length - 1) [] else cut sep rest 0 (c :: piece)

/-- The pieces between the occurrences of `sep`. An empty separator cuts nowhere. -/
def splitOn (s : String) (sep : String := " ") : List String := if sep.isEmpty then [s] else cut sep.data s.data 0 []

/-- Whether the text is one or more decimal digits, with single underscores between them if any. -/
def isNat (s : String) : Bool := (s.splitOn "_").all fun group => !group.isEmpty && group.all Char.isDigit

/-- The number that the text writes in decimal, if it writes one. -/
def toNat? (s : String) : Option Nat :=
  if s.isNat then some (s.foldl (fun n c => if c = '_' then n else n * 10 + (c.toNat - '0'.toNat)) 0) else none

/-- The number that the text writes in decimal, and a panic if it writes none. -/
def toNat! (s : String) : Nat := s.toNat?.getD (panic "PANIC at String.toNat!: Nat expected")

/-- The integer that the text writes in decimal, perhaps after a minus sign, if it writes one. -/
def toInt? (s : String) : Option Int :=
  if "-".isPrefixOf s then (s.drop 1).toNat?.map Int.negOfNat else s.toNat?.map Int.ofNat

/-! ## Lemmas -/

/-- Texts are equal if their characters are. -/
theorem ext {s₁ s₂ : String} (h : s₁.data = s₂.data) : s₁ = s₂ := congrArg String.mk h

@[simp] theorem data_append (s t : String) : (s ++ t).data = s.data ++ t.data := rfl
@[simp] theorem length_empty : "".length = 0 := rfl
@[simp] theorem length_append (s t : String) : (s ++ t).length = s.length + t.length := List.length_append
@[simp] theorem empty_append (s : String) : "" ++ s = s := rfl
@[simp] theorem append_empty (s : String) : s ++ "" = s := ext (List.append_nil s.data)
theorem append_assoc (s₁ s₂ s₃ : String) : s₁ ++ s₂ ++ s₃ = s₁ ++ (s₂ ++ s₃) := ext (List.append_assoc ..)

end String
