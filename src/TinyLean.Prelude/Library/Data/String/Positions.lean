import Data.String.Slice

/-! Moving through a string: by bare places, by places that know their string, and by iterators. -/

namespace String

namespace Pos.Raw

/-- The character at a place, or the default one if none starts there. -/
protected def get (s : String) (p : Raw) : Char := s.get p

/-- The character at a place, if one starts there. -/
protected def get? (s : String) (p : Raw) : Option Char := s.get? p

/-- The character at a place. It panics if none starts there. -/
protected def get! (s : String) (p : Raw) : Char := s.get! p

/-- The place after the character at a place. -/
protected def next (s : String) (p : Raw) : Raw := s.next p

/-- The place of the character before a place. -/
protected def prev (s : String) (p : Raw) : Raw := s.prev p

/-- Whether a place is at the end or past it. -/
protected def atEnd (s : String) (p : Raw) : Bool := s.atEnd p

/-- The part between two places. -/
protected def extract (s : String) (start stop : Raw) : String := s.extract start stop

/-- With another character at a place. -/
protected def set (s : String) (p : Raw) (c : Char) : String := s.set p c

/-- Changes the character at a place. -/
protected def modify (s : String) (p : Raw) (f : Char → Char) : String := s.modify p f

/-- Whether a character starts at a place, or the string ends there. -/
def isValid (s : String) (p : Raw) : Bool := (s.get? p).isSome || p == s.endPos

/-- So many bytes on. -/
def increaseBy (p : Raw) (n : Nat) : Raw := ⟨p.byteIdx + n⟩

/-- So many bytes back. -/
def decreaseBy (p : Raw) (n : Nat) : Raw := ⟨p.byteIdx - n⟩

/-- One byte on. -/
def inc (p : Raw) : Raw := p.increaseBy 1

/-- One byte back. -/
def dec (p : Raw) : Raw := p.decreaseBy 1

/-- The number of bytes from one place to a later one. -/
def byteDistance (lo hi : Raw) : Nat := hi.byteIdx - lo.byteIdx

/-- The place itself, for where it stands for one that knows its string. -/
abbrev offset (p : Raw) : Raw := p

end Pos.Raw

/-- A place in the string `s`. -/
structure Slice.Pos (s : String) where
  /-- The place, in bytes. -/
  offset : String.Pos.Raw
  deriving DecidableEq, Inhabited

/-- A place in the string `s`. -/
abbrev ValidPos (s : String) := Slice.Pos s

/-- The place of the first character. -/
def startPos (s : String) : Slice.Pos s := ⟨0⟩

/-- The place of the first character. -/
def startValidPos (s : String) : ValidPos s := s.startPos

/-- The place after the last character. -/
def endValidPos (s : String) : ValidPos s := ⟨s.endPos⟩

/-- The place after the last character. -/
def Slice.endPos (s : Slice) : Slice.Pos s := s.endValidPos

/-- The place after so many bytes, if a character starts or the string ends there. -/
def pos? (s : String) (offset : Pos.Raw) : Option (Slice.Pos s) := if offset.isValid s then some ⟨offset⟩ else none

/-- The place after so many bytes. It panics if that is inside a character or past the end. -/
def pos! (s : String) (offset : Pos.Raw) : Slice.Pos s := (s.pos? offset).getD (panic "PANIC: offset is not a valid position")

namespace Slice.Pos

variable {s : String}

instance : CoeTail String.Pos.Raw (Slice.Pos s) := ⟨mk⟩
instance : LT (Slice.Pos s) := ⟨fun p q => p.offset < q.offset⟩
instance : LE (Slice.Pos s) := ⟨fun p q => p.offset ≤ q.offset⟩
instance (p q : Slice.Pos s) : Decidable (p < q) := Nat.decLt p.offset.byteIdx q.offset.byteIdx
instance (p q : Slice.Pos s) : Decidable (p ≤ q) := Nat.decLe p.offset.byteIdx q.offset.byteIdx

/-- Says that the place is the end. -/
abbrev IsAtEnd (p : Slice.Pos s) : Prop := p = s.endValidPos

/-- The character at a place that is not the end. -/
protected def get (p : Slice.Pos s) (_h : p ≠ s.endValidPos) : Char := s.get p.offset

/-- The character at the place, unless that is the end. -/
protected def get? (p : Slice.Pos s) : Option Char := s.get? p.offset

/-- The character at the place. It panics if that is the end. -/
protected def get! (p : Slice.Pos s) : Char := s.get! p.offset

/-- The place after one that is not the end. -/
protected def next (p : Slice.Pos s) (_h : p ≠ s.endValidPos) : Slice.Pos s := ⟨s.next p.offset⟩

/-- The next place, unless this is the end. -/
def next? (p : Slice.Pos s) : Option (Slice.Pos s) := if s.atEnd p.offset then none else some ⟨s.next p.offset⟩

/-- The next place. It panics if this is the end. -/
def next! (p : Slice.Pos s) : Slice.Pos s := p.next?.getD (panic "PANIC: cannot advance the end position")

/-- So many characters on, or the end. -/
def nextn (p : Slice.Pos s) (n : Nat) : Slice.Pos s := n.repeat (fun p => p.next?.getD p) p

/-- The place before one that is not the start. -/
protected def prev (p : Slice.Pos s) (_h : p ≠ s.startPos) : Slice.Pos s := ⟨s.prev p.offset⟩

/-- The place before, unless this is the start. -/
def prev? (p : Slice.Pos s) : Option (Slice.Pos s) := if p = s.startPos then none else some ⟨s.prev p.offset⟩

/-- The place before. It panics if this is the start. -/
def prev! (p : Slice.Pos s) : Slice.Pos s := p.prev?.getD (panic "PANIC: the start position has no previous position")

/-- So many characters back, or the start. -/
def prevn (p : Slice.Pos s) (n : Nat) : Slice.Pos s := n.repeat (fun p => p.prev?.getD p) p

end Slice.Pos

/-- The places of all the characters, as an iterator. -/
def positions (s : String) : List { p : Slice.Pos s // p ≠ s.endValidPos } :=
  s.withOffsets.filterMap fun (_, offset) => if h : (⟨⟨offset⟩⟩ : Slice.Pos s) = s.endValidPos then none else some ⟨_, h⟩

/-- The part from a place on. -/
def sliceFrom (s : String) (p : Slice.Pos s) : Slice := s.extract p.offset s.endPos

/-- The part before a place. -/
def sliceTo (s : String) (p : Slice.Pos s) : Slice := s.extract 0 p.offset

/-- The part between two places. -/
def slice! (s : String) (start stop : Slice.Pos s) : Slice := s.extract start.offset stop.offset

/-- The part between two places that are in order. -/
def slice (s : String) (start stop : Slice.Pos s) (_h : start ≤ stop) : Slice := s.slice! start stop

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

/-- Whether a character comes before the place. -/
def Iterator.hasPrev (it : Iterator) : Bool := 0 < it.i.byteIdx

/-- The character at the place, given that there is one. -/
def Iterator.curr' (it : Iterator) (_h : it.hasNext) : Char := it.curr

/-- One character on, given that there is one. -/
def Iterator.next' (it : Iterator) (_h : it.hasNext) : Iterator := it.next

/-- So many characters on. -/
def Iterator.nextn (it : Iterator) (n : Nat) : Iterator := n.repeat next it

/-- So many characters on. -/
def Iterator.forward (it : Iterator) (n : Nat) : Iterator := it.nextn n

/-- So many characters back. -/
def Iterator.prevn (it : Iterator) (n : Nat) : Iterator := n.repeat prev it

/-- At the end of the string. -/
def Iterator.toEnd (it : Iterator) : Iterator := ⟨it.s, it.s.endPos⟩

/-- With another character at the place. -/
def Iterator.setCurr (it : Iterator) (c : Char) : Iterator := ⟨it.s.set it.i c, it.i⟩

/-- The number of bytes that are left. -/
def Iterator.remainingBytes (it : Iterator) : Nat := it.s.utf8ByteSize - it.i.byteIdx

/-- The whole string. -/
protected def Iterator.toString (it : Iterator) : String := it.s

/-- The part between two iterators of one string. -/
protected def Iterator.extract (start stop : Iterator) : String := if start.s = stop.s then start.s.extract start.i stop.i else ""

namespace Legacy

export String (Iterator iter mkIterator)

end Legacy

end String
