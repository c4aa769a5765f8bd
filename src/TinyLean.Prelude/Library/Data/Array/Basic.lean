import Data.GetElem

/-! Making arrays, and reading and writing their elements. The runtime does the first few of these in constant time. -/

set_option autoImplicit true
universe u

namespace Array

variable {α : Type u}

/-- The number of elements. -/
@[reducible] def size (a : Array α) : Nat := a.toList.length

/-- The empty array, with room for `c` elements before it has to grow. -/
def emptyWithCapacity (_c : Nat) : Array α := ⟨[]⟩

/-- The empty array, with room for `c` elements before it has to grow. -/
def mkEmpty (c : Nat) : Array α := emptyWithCapacity c

/-- The empty array, `#[]`. -/
def empty : Array α := emptyWithCapacity 0

instance instEmptyCollection : EmptyCollection (Array α) := ⟨empty⟩

/-- The array with one more element at its end. -/
def push (a : Array α) (v : α) : Array α := ⟨a.toList.concat v⟩

/-- The array without its last element, if it has any. -/
def pop (xs : Array α) : Array α := ⟨xs.toList.dropLast⟩

/-- The array of `n` copies of `v`. -/
def replicate (n : Nat) (v : α) : Array α := ⟨List.replicate n v⟩

/-- The element at an index that is known to be in bounds. It is written `a[i]`. -/
def getInternal (a : Array α) (i : Nat) (h : i < a.size) : α := a.toList.get ⟨i, h⟩

/-- The array with the element at an index replaced. The index must be proved to be in bounds. -/
def set (xs : Array α) (i : Nat) (v : α) (_h : i < xs.size := by get_elem_tactic) : Array α := ⟨xs.toList.set i v⟩

/-- One array followed by another, written `as ++ bs`. -/
protected def append (as bs : Array α) : Array α := ⟨as.toList ++ bs.toList⟩

/-- The elements from `start` up to, and not including, `stop`. -/
def extract (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : Array α := ⟨(as.toList.drop start).take (stop - start)⟩

instance instAppend : Append (Array α) := ⟨Array.append⟩

instance instGetElemNatLtSize : GetElem (Array α) Nat α fun xs i => i < xs.size where
  getElem xs i h := xs.getInternal i h

instance instGetElem?NatLtSize : GetElem? (Array α) Nat α fun xs i => i < xs.size where
  getElem? xs i := if h : i < xs.size then some (xs.getInternal i h) else none
  getElem! xs i := if h : i < xs.size then xs.getInternal i h else outOfBounds

/-- The element at an index, or `v₀` if the index is out of bounds. -/
@[inline] def getD (a : Array α) (i : Nat) (v₀ : α) : α := if h : i < a.size then a.getInternal i h else v₀

/-- The array with the element at an index replaced, if the index is in bounds. -/
@[inline] def setIfInBounds (xs : Array α) (i : Nat) (v : α) : Array α := if h : i < xs.size then xs.set i v h else xs

/-- The array with the element at an index replaced. An index out of bounds leaves it as it is. -/
@[inline] def set! (xs : Array α) (i : Nat) (v : α) : Array α := xs.setIfInBounds i v

/-- Applies a function to the element at an index, if the index is in bounds. -/
@[inline] def modify (xs : Array α) (i : Nat) (f : α → α) : Array α :=
  if h : i < xs.size then xs.set i (f (xs.getInternal i h)) h else xs

/-- Whether the array has no elements. -/
def isEmpty (xs : Array α) : Bool := xs.size == 0

/-- The array of one element. -/
protected def singleton (v : α) : Array α := ⟨[v]⟩

/-- The last element, if there is one. -/
def back? (xs : Array α) : Option α := getElem? xs (xs.size - 1)

/-- The last element. It panics if there is none. -/
def back! [Inhabited α] (xs : Array α) : α := getElem! xs (xs.size - 1)

/-- The last element, given a proof that there is one. -/
def back (xs : Array α) (h : 0 < xs.size := by get_elem_tactic) : α := xs.getInternal (xs.size - 1) (Nat.sub_lt h Nat.one_pos)

@[simp] theorem size_set {xs : Array α} {i : Nat} (h : i < xs.size) {v : α} : (xs.set i v h).size = xs.size := List.length_set
@[simp] theorem size_replicate {n : Nat} {v : α} : (replicate n v).size = n := List.length_replicate

@[simp] theorem size_push {xs : Array α} (v : α) : (xs.push v).size = xs.size + 1 :=
  (congrArg List.length List.concat_eq_append).trans List.length_append

private theorem length_dropLast : ∀ l : List α, l.dropLast.length = l.length - 1
  | [] | [_] => rfl
  | _ :: b :: l => congrArg (· + 1) (length_dropLast (b :: l))

@[simp] theorem size_pop {xs : Array α} : xs.pop.size = xs.size - 1 := length_dropLast xs.toList

/-- The array with the elements at two indices exchanged. The indices must be proved to be in bounds. -/
def swap (xs : Array α) (i j : Nat) (hi : i < xs.size := by get_elem_tactic) (hj : j < xs.size := by get_elem_tactic) : Array α :=
  let first := xs.getInternal i hi
  (xs.set i (xs.getInternal j hj) hi).set j first (Nat.lt_of_lt_of_le hj (Nat.le_of_eq (size_set hi).symm))

@[simp] theorem size_swap {xs : Array α} {i j : Nat} {hi : i < xs.size} {hj : j < xs.size} : (xs.swap i j hi hj).size = xs.size :=
  List.length_set.trans List.length_set

/-- The array with the elements at two indices exchanged, if both are in bounds. -/
def swapIfInBounds (xs : Array α) (i j : Nat) : Array α :=
  if hi : i < xs.size then if hj : j < xs.size then xs.swap i j hi hj else xs else xs

/-- Puts `v` at an index, and also gives the element that was there. -/
def swapAt (xs : Array α) (i : Nat) (v : α) (hi : i < xs.size := by get_elem_tactic) : α × Array α :=
  (xs.getInternal i hi, xs.set i v hi)

/-- Puts `v` at an index, and also gives the element that was there. It panics if the index is out of bounds. -/
def swapAt! (xs : Array α) (i : Nat) (v : α) : α × Array α :=
  if h : i < xs.size then xs.swapAt i v h else @outOfBounds _ ⟨(v, xs)⟩

/-- `a ∈ as`: `a` is one of the elements. -/
structure Mem (as : Array α) (a : α) : Prop where
  /-- The element is in the array's list. -/
  val : a ∈ as.toList

instance instMembership : Membership α (Array α) := ⟨Mem⟩

instance instDecidableEq [DecidableEq α] : DecidableEq (Array α) := fun xs ys =>
  decidable_of_iff (xs.toList = ys.toList) ⟨congrArg Array.mk, congrArg toList⟩

instance instBEq [BEq α] : BEq (Array α) := ⟨fun xs ys => xs.toList == ys.toList⟩

end Array
