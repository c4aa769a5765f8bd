import Data.Array.Transform
import Data.List.Sort

/-! Sorting arrays. -/

set_option autoImplicit true
universe u

namespace Array

variable {α : Type u}

/-- Exchanges the elements at `i` and `j` if the one at `k` is before the one at `l`. -/
private def swapIfBefore (lt : α → α → Bool) (as : Array α) (k l i j : Nat) : Array α :=
  match getElem? as k, getElem? as l with
  | some a, some b => if lt a b then as.swapIfInBounds i j else as
  | _, _ => as

/-- Lomuto's partition of the `count` elements from `k`: moves those that are `small` to `boundary`, which advances. -/
private def gather (small : α → Bool) (as : Array α) : (count boundary k : Nat) → Nat × Array α
  | 0, boundary, k => (boundary, as.swapIfInBounds boundary k)
  | count + 1, boundary, k =>
    if (getElem? as k).any small then gather small (as.swapIfInBounds boundary k) count (boundary + 1) (k + 1)
    else gather small as count boundary (k + 1)

/-- Quicksort with the median of three as pivot, at most `depth` levels deep. Ties end up in the order that Lean gives them. -/
private def quicksort (lt : α → α → Bool) : (depth : Nat) → Array α → (lo hi : Nat) → Array α
  | 0, as, _, _ => as
  | depth + 1, as, lo, hi =>
    if hi ≤ lo then as
    else
      let mid := (lo + hi) / 2
      let as := swapIfBefore lt (swapIfBefore lt (swapIfBefore lt as mid lo lo mid) hi lo lo hi) mid hi mid hi
      match getElem? as hi with
      | none => as
      | some pivot =>
        let (boundary, as) := gather (lt · pivot) as (hi - lo) lo lo
        if hi ≤ boundary then as else quicksort lt depth (quicksort lt depth as lo boundary) (boundary + 1) hi

/-- Sorts the elements from `lo` to `hi`, both included, by `lt`, which is `<` unless given. Ties may change places. -/
def qsort (as : Array α) (lt : α → α → Bool := by exact fun a b => decide (a < b)) (lo : Nat := 0) (hi : Nat := as.size - 1) :
    Array α :=
  quicksort lt as.size as lo (min hi (as.size - 1))

/-- Sorts the elements by their `compare`. Ties may change places. -/
def qsortOrd [Ord α] (xs : Array α) : Array α := xs.qsort fun a b => (compare a b).isLT

/-- The array in the order `le`, which is `≤` unless given. Elements that tie stay in the order that they had. -/
def mergeSort (xs : Array α) (le : α → α → Bool := by exact fun a b => decide (a ≤ b)) : Array α := ⟨xs.toList.mergeSort le⟩

/-- The array in the order `lt`, which is `<` unless given. Elements that tie stay in the order that they had. -/
def insertionSort (xs : Array α) (lt : α → α → Bool := by exact fun a b => decide (a < b)) : Array α :=
  xs.mergeSort fun a b => !lt b a

/-- Puts `k` into an array that is sorted by `lt`, in place of an element that is neither before nor after it. -/
def binInsert (lt : α → α → Bool) (as : Array α) (k : α) : Array α :=
  let i := (as.takeWhile (lt · k)).size
  if (getElem? as i).all (lt k ·) then as.insertIdxIfInBounds i k else as.setIfInBounds i k

end Array
