import Data.Text

/-! Arrays of a known size, delayed values, and queues. -/

set_option autoImplicit true

/-- An array whose size is part of its type. -/
structure Vector (α : Type u) (n : Nat) where
  /-- The elements. -/
  toArray : Array α
  /-- The array has the size that the type states. -/
  size_toArray : toArray.size = n

/-- An array as a vector. -/
abbrev Array.toVector (xs : Array α) : Vector α xs.size := ⟨xs, rfl⟩

namespace Vector

/-- The number of elements. -/
abbrev size (_ : Vector α n) : Nat := n

/-- The elements as a list. -/
def toList (xs : Vector α n) : List α := xs.toArray.toList

/-- `n` copies of a value. -/
def replicate (n : Nat) (v : α) : Vector α n := ⟨.replicate n v, Array.size_replicate⟩

/-- The vector of one element. -/
def singleton (v : α) : Vector α 1 := ⟨#[v], rfl⟩

/-- The element at an index. -/
def get (xs : Vector α n) (i : Fin n) : α := xs.toArray.getInternal i.val (xs.size_toArray.symm ▸ i.isLt)

/-- The element at an index, or a default. -/
def getD (xs : Vector α n) (i : Nat) (default : α) : α := xs.toArray.getD i default

/-- With another element at an index. -/
def set (xs : Vector α n) (i : Nat) (v : α) (h : i < n := by get_elem_tactic) : Vector α n :=
  ⟨xs.toArray.set i v (xs.size_toArray.symm ▸ h), (Array.size_set _).trans xs.size_toArray⟩

/-- With another element at an index, if that is within bounds. -/
def setIfInBounds (xs : Vector α n) (i : Nat) (v : α) : Vector α n := if h : i < n then xs.set i v h else xs

/-- With another element at an index, if that is within bounds. -/
def set! (xs : Vector α n) (i : Nat) (v : α) : Vector α n := xs.setIfInBounds i v

/-- With two elements exchanged. -/
def swap (xs : Vector α n) (i j : Nat) (hi : i < n := by get_elem_tactic) (hj : j < n := by get_elem_tactic) : Vector α n :=
  (xs.set i (xs.get ⟨j, hj⟩) hi).set j (xs.get ⟨i, hi⟩) hj

/-- With one more element at the end. -/
def push (xs : Vector α n) (v : α) : Vector α (n + 1) := ⟨xs.toArray.push v, by rw [Array.size_push, xs.size_toArray]⟩

/-- Without its last element. -/
def pop (xs : Vector α n) : Vector α (n - 1) := ⟨xs.toArray.pop, by rw [Array.size_pop, xs.size_toArray]⟩

/-- The same elements, at a size that is equal. -/
protected def cast (h : n = k) (xs : Vector α n) : Vector α k := ⟨xs.toArray, xs.size_toArray.trans h⟩

/-- The values of a function at each index. -/
def ofFn (f : Fin n → α) : Vector α n :=
  let rec fill : (k : Nat) → k ≤ n → Vector α k
    | 0, _ => ⟨#[], rfl⟩
    | k + 1, h => (fill k (Nat.le_of_succ_le h)).push (f ⟨k, h⟩)
  fill n (Nat.le_refl n)

/-- The numbers below `n`. -/
def range (n : Nat) : Vector Nat n := ofFn Fin.val

/-- Applies a function to each element. -/
def map (f : α → β) (xs : Vector α n) : Vector β n := ofFn fun i => f (xs.get i)

/-- Applies a function to each index and its element. -/
def mapIdx (f : Nat → α → β) (xs : Vector α n) : Vector β n := ofFn fun i => f i.val (xs.get i)

/-- Combines the elements at each index. -/
def zipWith (f : α → β → γ) (xs : Vector α n) (ys : Vector β n) : Vector γ n := ofFn fun i => f (xs.get i) (ys.get i)

/-- Pairs the elements at each index. -/
def zip (xs : Vector α n) (ys : Vector β n) : Vector (α × β) n := zipWith Prod.mk xs ys

/-- The elements in the opposite order. -/
def reverse (xs : Vector α n) : Vector α n := ⟨⟨xs.toList.reverse⟩, List.length_reverse.trans xs.size_toArray⟩

/-- One vector after another. -/
def append (xs : Vector α n) (ys : Vector α k) : Vector α (n + k) :=
  ⟨⟨xs.toList ++ ys.toList⟩, List.length_append.trans (congr (congrArg _ xs.size_toArray) ys.size_toArray)⟩

/-- The first element. -/
def head [NeZero n] (xs : Vector α n) : α := xs.get ⟨0, Nat.pos_of_ne_zero NeZero.out⟩

/-- The last element, if there is one. -/
def back? (xs : Vector α n) : Option α := xs.toArray.back?

/-- Folds from the left. -/
def foldl (f : β → α → β) (init : β) (xs : Vector α n) : β := xs.toArray.foldl f init

/-- Folds from the right. -/
def foldr (f : α → β → β) (init : β) (xs : Vector α n) : β := xs.toArray.foldr f init

/-- Whether some element passes. -/
def any (xs : Vector α n) (p : α → Bool) : Bool := xs.toList.any p

/-- Whether all elements pass. -/
def all (xs : Vector α n) (p : α → Bool) : Bool := xs.toList.all p

/-- Whether it has an element. -/
def contains [BEq α] (xs : Vector α n) (a : α) : Bool := xs.toList.contains a

/-- The sum of the elements. -/
def sum [Add α] [OfNat α 0] (xs : Vector α n) : α := xs.toArray.sum

instance : GetElem (Vector α n) Nat α fun _ i => i < n := ⟨fun xs i h => xs.get ⟨i, h⟩⟩
instance : HAppend (Vector α n) (Vector α k) (Vector α (n + k)) := ⟨append⟩
instance : Membership α (Vector α n) := ⟨fun xs a => a ∈ xs.toArray⟩
instance : ForIn m (Vector α n) α := ⟨fun xs => forIn xs.toArray⟩
instance : ToStream (Vector α n) (List α) := ⟨toList⟩
instance [Inhabited α] : Inhabited (Vector α n) := ⟨replicate n default⟩
instance [BEq α] : BEq (Vector α n) := ⟨fun xs ys => xs.toArray == ys.toArray⟩
instance [Hashable α] : Hashable (Vector α n) := ⟨fun xs => hash xs.toArray⟩

instance [DecidableEq α] : DecidableEq (Vector α n) := fun ⟨xs, _⟩ ⟨ys, _⟩ =>
  decidable_of_iff (xs = ys) ⟨fun h => by subst h; rfl, congrArg toArray⟩

instance [Repr α] : Repr (Vector α n) := ⟨fun xs _ => Repr.structureOf [("toArray", repr xs.toArray), ("size_toArray", "_")]⟩

end Vector

/-- A value that is computed when it is asked for. -/
structure Thunk (α : Type u) where
  /-- What computes it. -/
  fn : Unit → α

/-- The value. -/
def Thunk.get (t : Thunk α) : α := t.fn ()

/-- A value that is there already. -/
protected def Thunk.pure (a : α) : Thunk α := ⟨fun _ => a⟩

/-- Applies a function, once the value is asked for. -/
protected def Thunk.map (f : α → β) (t : Thunk α) : Thunk β := ⟨fun _ => f t.get⟩

/-- One delayed computation after another. -/
protected def Thunk.bind (t : Thunk α) (f : α → Thunk β) : Thunk β := ⟨fun _ => (f t.get).get⟩

instance (a : α) : CoeDep α a (Thunk α) := ⟨⟨fun _ => a⟩⟩
instance [Inhabited α] : Inhabited (Thunk α) := ⟨.pure default⟩

/-- A queue, as two lists. -/
structure Std.Queue (α : Type u) where
  /-- The newest elements, newest first. -/
  eList : List α := []
  /-- The oldest elements, oldest first. -/
  dList : List α := []

namespace Std.Queue

/-- The queue with no elements. -/
def empty : Queue α := {}

instance : EmptyCollection (Queue α) := ⟨empty⟩
instance : Inhabited (Queue α) := ⟨empty⟩

/-- Whether it has no elements. -/
def isEmpty (q : Queue α) : Bool := q.dList.isEmpty && q.eList.isEmpty

/-- With one more element at the back. -/
def enqueue (v : α) (q : Queue α) : Queue α := { q with eList := v :: q.eList }

/-- With more elements at the back, the last of them first. -/
def enqueueAll (vs : List α) (q : Queue α) : Queue α := { q with eList := vs ++ q.eList }

/-- The oldest element and the rest, unless it is empty. -/
def dequeue? (q : Queue α) : Option (α × Queue α) :=
  match q.dList with
  | d :: ds => some (d, { q with dList := ds })
  | [] => match q.eList.reverse with
    | d :: ds => some (d, ⟨[], ds⟩)
    | [] => none

/-- The elements, oldest first. -/
def toArray (q : Queue α) : Array α := (q.dList ++ q.eList.reverse).toArray

end Std.Queue
