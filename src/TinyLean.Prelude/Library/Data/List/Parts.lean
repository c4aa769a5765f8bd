import Data.List

/-! Cutting lists into parts. -/

set_option autoImplicit true
universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w}

/-- The elements from position `start` up to, and not including, `stop`. -/
abbrev extract (l : List α) (start : Nat := 0) (stop : Nat := l.length) : List α := (l.drop start).take (stop - start)

/-- The elements before the first that fails the test, and the rest. -/
def span (p : α → Bool) (as : List α) : List α × List α := (as.takeWhile p, as.dropWhile p)

/-- The runs of elements, with a cut between any two neighbours that `R` does not relate. -/
def splitBy (R : α → α → Bool) (l : List α) : List (List α) :=
  l.foldr (init := []) fun a runs =>
    match runs with
    | (b :: run) :: rest => if R a b then (a :: b :: run) :: rest else [a] :: runs
    | _ => [[a]]

/-- The pieces between the elements that pass the test. -/
def splitOnP (p : α → Bool) (l : List α) : List (List α) :=
  l.foldr (init := [[]]) fun a pieces => if p a then [] :: pieces else (a :: pieces.headD []) :: pieces.tail

/-- The pieces between the elements that are `== a`. -/
def splitOn [BEq α] (a : α) (as : List α) : List (List α) := as.splitOnP (· == a)

/-- Applies a function to each element, and sorts the results into the left ones and the right ones. -/
def partitionMap (f : α → β ⊕ γ) (l : List α) : List β × List γ :=
  l.foldr (init := ([], [])) fun a sides =>
    match f a with
    | .inl b => (b :: sides.1, sides.2)
    | .inr c => (sides.1, c :: sides.2)

/-- Moves the first `i` elements to the end. A number above the length wraps around. -/
def rotateLeft (xs : List α) (i : Nat := 1) : List α := xs.drop (i % xs.length) ++ xs.take (i % xs.length)

/-- Moves the last `i` elements to the front. A number above the length wraps around. -/
def rotateRight (xs : List α) (i : Nat := 1) : List α := xs.rotateLeft (xs.length - i % xs.length)

/-- What follows `l₁` in `l₂`, if `l₂` starts with it. -/
def isPrefixOf? [BEq α] : (l₁ l₂ : List α) → Option (List α)
  | [], rest => some rest
  | _ :: _, [] => none
  | a :: as, b :: bs => if a == b then isPrefixOf? as bs else none

/-- What comes before `l₁` in `l₂`, if `l₂` ends with it. -/
def isSuffixOf? [BEq α] (l₁ l₂ : List α) : Option (List α) := (isPrefixOf? l₁.reverse l₂.reverse).map reverse

end List
