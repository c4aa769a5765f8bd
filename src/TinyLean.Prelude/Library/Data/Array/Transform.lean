import Data.Array.Loops
import Data.List.Elements

/-! Arrays that are made from other arrays. Each of these takes time in proportion to the size. -/

set_option autoImplicit true
universe u v w

namespace Array

variable {α : Type u} {β : Type v} {γ : Type w}

/-- The values of `f` at `0`, `1` and so on, below `n`. -/
def ofFn {n : Nat} (f : Fin n → α) : Array α := ⟨List.ofFn f⟩

/-- The numbers from `0` up to, and not including, `n`. -/
def range (n : Nat) : Array Nat := ⟨List.range n⟩

/-- The `size` numbers that start at `start` and go up by `step`. -/
def range' (start size : Nat) (step : Nat := 1) : Array Nat := ⟨List.range' start size step⟩

/-- Every member of `Fin n`, in order. -/
protected def finRange (n : Nat) : Array (Fin n) := ⟨List.finRange n⟩

/-- The array, followed by the elements of a list. It is written `as ++ bs`. -/
protected def appendList (as : Array α) (bs : List α) : Array α := as ++ bs.toArray

instance instHAppendList : HAppend (Array α) (List α) (Array α) := ⟨Array.appendList⟩

/-- Applies a function to each element. -/
@[implemented_by Loop.map]
def map (f : α → β) (as : Array α) : Array β := ⟨as.toList.map f⟩

/-- Applies a function to each element. The results have the type of the elements. -/
def mapMono (as : Array α) (f : α → α) : Array α := as.map f

/-- Applies a function to each index and its element. -/
def mapIdx (f : Nat → α → β) (as : Array α) : Array β := ⟨as.toList.mapIdx f⟩

/-- Applies a function to each index and its element, with the proof that the index is in bounds. -/
def mapFinIdx (as : Array α) (f : (i : Nat) → α → (h : i < as.size) → β) : Array β := ⟨as.toList.mapFinIdx f⟩

/-- The arrays, one after another. -/
def flatten (xss : Array (Array α)) : Array α := ⟨xss.toList.flatMap toList⟩

/-- Makes an array from each element, and joins them. -/
def flatMap (f : α → Array β) (as : Array α) : Array β := ⟨as.toList.flatMap fun a => (f a).toList⟩

/-- The elements that pass the test, from `start` up to, and not including, `stop`. -/
@[implemented_by Loop.filter]
def filter (p : α → Bool) (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : Array α :=
  ⟨(as.extract start stop).toList.filter p⟩

/-- Applies a function to each element from `start` up to, and not including, `stop`, and keeps the values that it gives. -/
def filterMap (f : α → Option β) (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : Array β :=
  ⟨(as.extract start stop).toList.filterMap f⟩

/-- The values that are present. -/
def reduceOption (as : Array (Option α)) : Array α := ⟨as.toList.reduceOption⟩

/-- The elements that pass the test, and those that fail it. -/
def partition (p : α → Bool) (as : Array α) : Array α × Array α := (as.toList.partition p).map mk mk

/-- The array backwards. -/
def reverse (as : Array α) : Array α := ⟨as.toList.reverse⟩

/-- The first `i` elements, or all if there are fewer. -/
abbrev take (xs : Array α) (i : Nat) : Array α := xs.extract 0 i

/-- The first `n` elements, or all if there are fewer. -/
def shrink (xs : Array α) (n : Nat) : Array α := xs.take n

/-- What follows the first `i` elements. -/
abbrev drop (xs : Array α) (i : Nat) : Array α := xs.extract i xs.size

/-- The elements before the first that fails the test. -/
def takeWhile (p : α → Bool) (as : Array α) : Array α := ⟨as.toList.takeWhile p⟩

/-- The array without the elements at its end that pass the test. -/
def popWhile (p : α → Bool) (as : Array α) : Array α := ⟨(as.toList.reverse.dropWhile p).reverse⟩

/-- The elements at even indices. -/
def getEvenElems (as : Array α) : Array α := ⟨as.toList.zipIdx.filterMap fun (a, i) => if i % 2 = 0 then some a else none⟩

/-- The array without the first element that is `== a`. -/
protected def erase [BEq α] (as : Array α) (a : α) : Array α := ⟨as.toList.erase a⟩

/-- The array without the first element that passes the test. -/
def eraseP (as : Array α) (p : α → Bool) : Array α := ⟨as.toList.eraseP p⟩

/-- The array with only the first of each run of equal neighbours. -/
def eraseReps [BEq α] (as : Array α) : Array α := ⟨as.toList.eraseReps⟩

/-- The array without the element at an index, if the index is in bounds. -/
def eraseIdxIfInBounds (xs : Array α) (i : Nat) : Array α := ⟨xs.toList.eraseIdx i⟩

/-- The array without the element at an index. The index must be proved to be in bounds. -/
def eraseIdx (xs : Array α) (i : Nat) (_h : i < xs.size := by get_elem_tactic) : Array α := xs.eraseIdxIfInBounds i

/-- The array without the element at an index. It panics if the index is out of bounds. -/
def eraseIdx! (xs : Array α) (i : Nat) : Array α :=
  if i < xs.size then xs.eraseIdxIfInBounds i else panic "PANIC at Array.eraseIdx!: invalid index"

/-- The array with `a` put in at an index, if that is at most the size. -/
def insertIdxIfInBounds (as : Array α) (i : Nat) (a : α) : Array α := ⟨as.toList.insertIdx i a⟩

/-- The array with `a` put in at an index, which must be proved to be at most the size. -/
def insertIdx (as : Array α) (i : Nat) (a : α) (_h : i ≤ as.size := by get_elem_tactic) : Array α :=
  as.insertIdxIfInBounds i a

/-- The array with `a` put in at an index. It panics if that is above the size. -/
def insertIdx! (as : Array α) (i : Nat) (a : α) : Array α :=
  if i ≤ as.size then as.insertIdxIfInBounds i a else panic "PANIC at Array.insertIdx!: invalid index"

/-- The array with the first element that is `== a` replaced by `b`. -/
def replace [BEq α] (xs : Array α) (a b : α) : Array α := ⟨xs.toList.replace a b⟩

/-- The array with copies of `a` in front, to make its size at least `n`. -/
def leftpad (n : Nat) (a : α) (xs : Array α) : Array α := replicate (n - xs.size) a ++ xs

/-- The array with copies of `a` at its end, to make its size at least `n`. -/
def rightpad (n : Nat) (a : α) (xs : Array α) : Array α := xs ++ replicate (n - xs.size) a

/-- Combines the elements at the same indices, as far as the shorter array goes. -/
def zipWith (f : α → β → γ) (as : Array α) (bs : Array β) : Array γ := ⟨List.zipWith f as.toList bs.toList⟩

/-- Combines the elements at the same indices, as far as the longer array goes. -/
def zipWithAll (f : Option α → Option β → γ) (as : Array α) (bs : Array β) : Array γ := ⟨List.zipWithAll f as.toList bs.toList⟩

/-- Pairs the elements at the same indices, as far as the shorter array goes. -/
def zip (as : Array α) (bs : Array β) : Array (α × β) := zipWith Prod.mk as bs

/-- Pairs each element with its index, counted from `start`. -/
def zipIdx (xs : Array α) (start : Nat := 0) : Array (α × Nat) := ⟨xs.toList.zipIdx start⟩

/-- The first components, and the second components. -/
def unzip (as : Array (α × β)) : Array α × Array β := (as.map (·.1), as.map (·.2))

/-- Applies a function that needs a property, which every element has. -/
def pmap {P : α → Prop} (f : ∀ a, P a → β) (xs : Array α) (H : ∀ a, a ∈ xs → P a) : Array β :=
  ⟨xs.toList.pmap f fun a h => H a ⟨h⟩⟩

/-- Pairs each element with the proof that it has a property. -/
def attachWith (xs : Array α) (P : α → Prop) (H : ∀ x, x ∈ xs → P x) : Array { x // P x } := pmap Subtype.mk xs H

/-- Pairs each element with the proof that it is in the array, which a proof of termination can use. -/
def attach (xs : Array α) : Array { x // x ∈ xs } := attachWith xs _ fun _ h => h

/-- Forgets the proofs that the elements carry. -/
def unattach {p : α → Prop} (xs : Array { x // p x }) : Array α := xs.map (·.val)

end Array

/-- The array of the one value, or of none. -/
def Option.toArray {α : Type u} (o : Option α) : Array α := ⟨o.toList⟩
