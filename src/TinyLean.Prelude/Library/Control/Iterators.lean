import Control.Traversals

/-! What iterators offer beyond the functions on lists. A list serves as an iterator, so every iterator is finite and eager. -/

set_option autoImplicit true

/-- An iterator over values of the type `α`. -/
abbrev Std.Iter (α : Type u) := List α

namespace List

/-- The list itself, as an iterator over its elements. -/
protected abbrev iter (as : List α) : List α := as

/-- The values that an iterator gives. -/
protected abbrev toList (as : List α) : List α := as

/-- The values that an iterator gives, from the last to the first. -/
protected def toListRev (as : List α) : List α := as.reverse

/-- Folds over the values of an iterator. -/
protected abbrev fold (f : β → α → β) (init : β) (as : List α) : β := as.foldl f init

/-- Folds over the values of an iterator, with effects. -/
protected abbrev foldM [Monad m] (f : β → α → m β) (init : β) (as : List α) : m β := as.foldlM f init

/-- The first value of an iterator, if it has any. -/
protected def first? (as : List α) : Option α := as.head?

/-- The value of an iterator at a position, if it has one. -/
protected def atIdx? (as : List α) (n : Nat) : Option α := as[n]?

/-- The value of an iterator at a position, if it has one. -/
protected def atIdxSlow? (n : Nat) (as : List α) : Option α := as[n]?

/-- The first value of an iterator, and every `n`th after it. -/
protected def stepSize (as : List α) (n : Nat) : List α :=
  as.zipIdx.filterMap fun (a, i) => if i % max n 1 = 0 then some a else none

/-- The same iterator. In Lean, it waives the proof that the iterator ends. -/
protected abbrev allowNontermination (as : List α) : List α := as

/-- The same iterator. In Lean, it demands the proof that the iterator ends. -/
protected abbrev ensureTermination (as : List α) : List α := as

/-- The texts of an iterator's values. -/
def toStringList [ToString α] (parts : List α) : List String := parts.map toString

/-- The texts of an iterator's values. -/
def toStringArray [ToString α] (parts : List α) : Array String := parts.toStringList.toArray

/-- The texts of an iterator's values, one after another. -/
def joinString [ToString α] (parts : List α) : String := String.join parts.toStringList

/-- The texts of an iterator's values, with a separator between each two. -/
def intercalateString [ToString α] (separator : String) (parts : List α) : String := separator.intercalate parts.toStringList

end List

/-- The elements, as an iterator. -/
protected def Array.iter (as : Array α) : List α := as.toList

/-- The elements from an index on, as an iterator. -/
def Array.iterFromIdx (as : Array α) (start : Nat) : List α := as.toList.drop start
