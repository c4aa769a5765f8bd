import Data.Array.Loops
import Data.List.Elements
import Data.List.Search

/-! Combining the elements of an array into one value. -/

set_option autoImplicit true
universe u v

namespace Array

variable {α : Type u} {β : Type v}

/-- Combines the elements from the left, from `start` up to, and not including, `stop`. -/
@[implemented_by Loop.foldl]
def foldl (f : β → α → β) (init : β) (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : β :=
  (as.extract start stop).toList.foldl f init

/-- Combines the elements from the right, from the one before `start` down to `stop`. -/
def foldr (f : α → β → β) (init : β) (as : Array α) (start : Nat := as.size) (stop : Nat := 0) : β :=
  (as.extract stop start).toList.foldr f init

/-- The sum of the elements. -/
def sum [Add α] [OfNat α 0] (as : Array α) : α := as.toList.sum

/-- The product of the elements. -/
def prod [Mul α] [OfNat α 1] (as : Array α) : α := as.toList.foldr (· * ·) 1

/-- How many elements pass the test. -/
def countP (p : α → Bool) (as : Array α) : Nat := as.toList.countP p

/-- How many elements are `== a`. -/
def count [BEq α] (a : α) (as : Array α) : Nat := countP (· == a) as

/-- The largest element, if there is any. -/
def max? [Max α] (as : Array α) : Option α := as.toList.max?

/-- The smallest element, if there is any. -/
def min? [Min α] (as : Array α) : Option α := as.toList.min?

/-- The largest element, given a proof that there is one. -/
protected def max [Max α] (as : Array α) (h : as ≠ #[]) : α := as.toList.max fun empty => h (congrArg mk empty)

/-- The smallest element, given a proof that there is one. -/
protected def min [Min α] (as : Array α) (h : as ≠ #[]) : α := as.toList.min fun empty => h (congrArg mk empty)

/-- Every value that `foldl` goes through, from `init` to its result. -/
def scanl (f : β → α → β) (init : β) (as : Array α) : Array β := ⟨as.toList.scanl f init⟩

/-- Every value that `foldr` goes through, from its result to `init`. -/
def scanr (f : α → β → β) (init : β) (as : Array α) : Array β := ⟨as.toList.scanr f init⟩

/-- The first of the elements that are largest by `lt`, if there is any. -/
def getMax? (as : Array α) (lt : α → α → Bool) : Option α :=
  match as.toList with
  | [] => none
  | a :: rest => some (rest.foldl (fun best b => if lt best b then b else best) a)

/-- The elements, in front of a list. -/
def toListAppend (as : Array α) (l : List α) : List α := as.toList ++ l

/-- The elements, as a list from the last to the first. -/
def toListRev (as : Array α) : List α := as.toList.reverse

end Array
