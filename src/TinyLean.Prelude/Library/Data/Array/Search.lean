import Data.Array.Loops
import Data.List.Order
import Data.List.Search

/-! Finding elements of arrays, and comparing arrays. -/

set_option autoImplicit true
universe u v

namespace Array

variable {α : Type u} {β : Type v}

/-- Whether some element passes the test, from `start` up to, and not including, `stop`. -/
@[implemented_by Loop.any]
def any (as : Array α) (p : α → Bool) (start : Nat := 0) (stop : Nat := as.size) : Bool := (as.extract start stop).toList.any p

/-- Whether every element passes the test, from `start` up to, and not including, `stop`. -/
@[implemented_by Loop.all]
def all (as : Array α) (p : α → Bool) (start : Nat := 0) (stop : Nat := as.size) : Bool := (as.extract start stop).toList.all p

/-- Whether some element is `== a`. -/
@[implemented_by Loop.contains]
def contains [BEq α] (as : Array α) (a : α) : Bool := as.toList.contains a

/-- Whether some element is `== a`. -/
def elem [BEq α] (a : α) (as : Array α) : Bool := as.contains a

/-- Whether no two elements are `==`. -/
def allDiff [BEq α] (as : Array α) : Bool := as.toList.eraseDups.length == as.size

/-- The first element that passes the test. -/
@[implemented_by Loop.find?]
def find? (p : α → Bool) (as : Array α) : Option α := as.toList.find? p

/-- The last element that passes the test. -/
def findRev? (p : α → Bool) (as : Array α) : Option α := as.toList.findRev? p

/-- The first value that `f` gives for an element. -/
def findSome? (f : α → Option β) (as : Array α) : Option β := as.toList.findSome? f

/-- The first value that `f` gives for an element. It panics if there is none. -/
def findSome! [Inhabited β] (f : α → Option β) (xs : Array α) : β :=
  match xs.findSome? f with
  | some b => b
  | none => panic "PANIC at Array.findSome!: failed to find element"

/-- The last value that `f` gives for an element. -/
def findSomeRev? (f : α → Option β) (as : Array α) : Option β := as.toList.findSomeRev? f

/-- The index of the first element that passes the test, if any does. -/
@[implemented_by Loop.findIdx?]
def findIdx? (p : α → Bool) (as : Array α) : Option Nat := as.toList.findIdx? p

/-- The index of the first element that passes the test, or the size if none does. -/
def findIdx (p : α → Bool) (as : Array α) : Nat := (as.findIdx? p).getD as.size

/-- The index of the first element that passes the test, with the proof that it is in bounds. -/
def findFinIdx? (p : α → Bool) (as : Array α) : Option (Fin as.size) := as.toList.findFinIdx? p

/-- The index of the first element that is `== v`, if any is. -/
def idxOf? [BEq α] (xs : Array α) (v : α) : Option Nat := xs.findIdx? (· == v)

/-- The index of the first element that is `== a`, or the size if none is. -/
def idxOf [BEq α] (a : α) : Array α → Nat := findIdx (· == a)

/-- The index of the first element that is `== v`, with the proof that it is in bounds. -/
def finIdxOf? [BEq α] (xs : Array α) (v : α) : Option (Fin xs.size) := xs.findFinIdx? (· == v)

/-- Binary search between `lo` and `hi`, both included, in at most `fuel` steps. -/
private def bisect (as : Array α) (k : α) (lt : α → α → Bool) : (fuel lo hi : Nat) → Option α
  | 0, _, _ => none
  | fuel + 1, lo, hi =>
    let middle := (lo + hi) / 2
    (if lo ≤ hi then getElem? as middle else none).bind fun a =>
      if lt a k then bisect as k lt fuel (middle + 1) hi
      else if lt k a then (if middle = 0 then none else bisect as k lt fuel lo (middle - 1))
      else some a

/-- An element that is neither before nor after `k`, in an array that is sorted by `lt`. -/
def binSearch (as : Array α) (k : α) (lt : α → α → Bool) (lo : Nat := 0) (hi : Nat := as.size - 1) : Option α :=
  bisect as k lt as.size lo (min hi (as.size - 1))

/-- Whether an array that is sorted by `lt` has an element that is neither before nor after `k`. -/
def binSearchContains (as : Array α) (k : α) (lt : α → α → Bool) (lo : Nat := 0) (hi : Nat := as.size - 1) : Bool :=
  (as.binSearch k lt lo hi).isSome

/-- Whether `bs` starts with `as`. -/
def isPrefixOf [BEq α] (as bs : Array α) : Bool := as.toList.isPrefixOf bs.toList

/-- Whether two arrays have the same size, and elements that `p` relates at each index. -/
def isEqv (xs ys : Array α) (p : α → α → Bool) : Bool := xs.toList.isEqv ys.toList p

/-- Whether the first array comes before the second in a dictionary whose letters `lt` orders. -/
def lex [BEq α] (as bs : Array α) (lt : α → α → Bool := by exact fun a b => decide (a < b)) : Bool := as.toList.lex bs.toList lt

instance instLT [LT α] : LT (Array α) := ⟨fun as bs => as.toList < bs.toList⟩
instance instLE [LT α] : LE (Array α) := ⟨fun as bs => as.toList ≤ bs.toList⟩

instance decidableLT [DecidableEq α] [LT α] [DecidableLT α] (as bs : Array α) : Decidable (as < bs) := List.decidableLT _ _
instance decidableLE [DecidableEq α] [LT α] [DecidableLT α] (as bs : Array α) : Decidable (as ≤ bs) := List.decidableLE _ _

instance instDecidableMem [BEq α] [LawfulBEq α] (a : α) (as : Array α) : Decidable (a ∈ as) :=
  decidable_of_iff (a ∈ as.toList) ⟨Mem.mk, Mem.val⟩

instance decidableBAll (p : α → Prop) [DecidablePred p] (as : Array α) : Decidable (∀ x, x ∈ as → p x) :=
  decidable_of_iff (∀ x, x ∈ as.toList → p x) ⟨fun all x h => all x h.val, fun all x h => all x ⟨h⟩⟩

instance decidableBEx (p : α → Prop) [DecidablePred p] (as : Array α) : Decidable (∃ x, x ∈ as ∧ p x) :=
  decidable_of_iff (∃ x, x ∈ as.toList ∧ p x) ⟨fun ⟨x, h, found⟩ => ⟨x, ⟨h⟩, found⟩, fun ⟨x, h, found⟩ => ⟨x, h.val, found⟩⟩

end Array
