import Data.List

/-! Finding elements of lists, and their positions. -/

set_option autoImplicit true
universe u v

namespace List

variable {α : Type u} {β : Type v}

/-- The first value that `f` gives for an element. -/
def findSome? (f : α → Option β) : List α → Option β
  | [] => none
  | a :: as =>
    match f a with
    | some b => some b
    | none => findSome? f as

/-- The last element that passes the test. -/
def findRev? (p : α → Bool) (l : List α) : Option α := l.reverse.find? p

/-- The last value that `f` gives for an element. -/
def findSomeRev? (f : α → Option β) (l : List α) : Option β := l.reverse.findSome? f

/-- The position of the first element that passes the test, if any does. -/
def findIdx? (p : α → Bool) (l : List α) : Option Nat := go l 0
where
  /-- Searches what is left, which starts at position `i`. -/
  go : List α → (i : Nat) → Option Nat
    | [], _ => none
    | a :: as, i => if p a then some i else go as (i + 1)

/-- The position of the first element that passes the test, with the proof that it is in bounds. -/
def findFinIdx? (p : α → Bool) (l : List α) : Option (Fin l.length) :=
  (l.findIdx? p).bind fun i => if h : i < l.length then some ⟨i, h⟩ else none

/-- The position of the first element that is `== a`, if any is. -/
def idxOf? [BEq α] (a : α) : List α → Option Nat := findIdx? (· == a)

/-- The position of the first element that is `== a`, with the proof that it is in bounds. -/
def finIdxOf? [BEq α] (a : α) (l : List α) : Option (Fin l.length) := findFinIdx? (· == a) l

/-- Whether every element is true. -/
def and (bs : List Bool) : Bool := bs.all id

/-- Whether some element is true. -/
def or (bs : List Bool) : Bool := bs.any id

/-- The largest element, given a proof that there is one. -/
protected def max [Max α] : (l : List α) → (h : l ≠ []) → α
  | [], h => absurd rfl h
  | a :: as, _ => as.foldl Max.max a

/-- The smallest element, given a proof that there is one. -/
protected def min [Min α] : (l : List α) → (h : l ≠ []) → α
  | [], h => absurd rfl h
  | a :: as, _ => as.foldl Min.min a

/-- The first of the elements for which `f` is least. -/
def minOn? [LE β] [DecidableLE β] (f : α → β) : List α → Option α
  | [] => none
  | a :: as => some (as.foldl (fun best b => if f best ≤ f b then best else b) a)

/-- The first of the elements for which `f` is greatest. -/
def maxOn? [LE β] [DecidableLE β] (f : α → β) : List α → Option α
  | [] => none
  | a :: as => some (as.foldl (fun best b => if f b ≤ f best then best else b) a)

/-- The first of the elements for which `f` is least, given a proof that there is one. -/
protected def minOn [LE β] [DecidableLE β] (f : α → β) (l : List α) (h : l ≠ []) : α := (l.minOn? f).getD (l.head h)

/-- The first of the elements for which `f` is greatest, given a proof that there is one. -/
protected def maxOn [LE β] [DecidableLE β] (f : α → β) (l : List α) (h : l ≠ []) : α := (l.maxOn? f).getD (l.head h)

/-- The position of the first element for which `f` is least. -/
def minIdxOn? [LE β] [DecidableLE β] (f : α → β) (l : List α) : Option Nat := (l.zipIdx.minOn? (f ·.1)).map (·.2)

/-- The position of the first element for which `f` is greatest. -/
def maxIdxOn? [LE β] [DecidableLE β] (f : α → β) (l : List α) : Option Nat := (l.zipIdx.maxOn? (f ·.1)).map (·.2)

end List

/-- The first value, unless `f` is less for the second. -/
def minOn {α : Type u} {β : Type v} [LE β] [DecidableLE β] (f : α → β) (x y : α) : α := if f x ≤ f y then x else y

/-- The first value, unless `f` is greater for the second. -/
def maxOn {α : Type u} {β : Type v} [LE β] [DecidableLE β] (f : α → β) (x y : α) : α := if f y ≤ f x then x else y
