import Data.List

/-! Sorting lists. -/

set_option autoImplicit true

universe u

namespace List

variable {α : Type u}

/-- Interleaves two sorted lists into one. Of two elements that tie, the one from `xs` comes first. -/
def merge (xs ys : List α) (le : α → α → Bool := by exact fun a b => decide (a ≤ b)) : List α :=
  match xs, ys with
  | [], ys => ys
  | x :: xs, [] => x :: xs
  | x :: xs, y :: ys => if le x y then x :: merge xs (y :: ys) le else y :: merge (x :: xs) ys le

/-- Sorts a list by halving it at most `depth` times. -/
def mergeSort.toDepth (le : α → α → Bool) : (depth : Nat) → List α → List α
  | depth + 1, xs@(_ :: _ :: _) =>
    let half := (xs.length + 1) / 2
    merge (mergeSort.toDepth le depth (xs.take half)) (mergeSort.toDepth le depth (xs.drop half)) le
  | _, xs => xs

/-- The list in the order `le`, which is `≤` unless given. Elements that tie stay in the order that they had. -/
def mergeSort (xs : List α) (le : α → α → Bool := by exact fun a b => decide (a ≤ b)) : List α :=
  mergeSort.toDepth le xs.length xs

end List
