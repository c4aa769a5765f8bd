import Data.Text

/-! Arrays of a known size. -/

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
def map (f : α → β) (xs : Vector α n) : Vector β n := ⟨xs.toArray.map f, (List.length_map f).trans xs.size_toArray⟩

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

/-- The vector with no elements. The capacity is only a hint. -/
def emptyWithCapacity (_capacity : Nat) : Vector α 0 := ⟨#[], rfl⟩

/-- The `size` numbers that start at `start` and go up by `step`. -/
def range' (start size : Nat) (step : Nat := 1) : Vector Nat size := ofFn fun i => start + step * i.val

/-- Every member of `Fin n`, in order. -/
protected def finRange (n : Nat) : Vector (Fin n) n := ofFn fun i => i

/-- The last element. -/
def back [NeZero n] (xs : Vector α n) : α := xs.get ⟨n - 1, Nat.sub_lt (Nat.pos_of_ne_zero NeZero.out) Nat.one_pos⟩

/-- The last element. It panics if there is none. -/
def back! [Inhabited α] (xs : Vector α n) : α := xs.toArray.back!

/-- Whether it has no elements. -/
def isEmpty (_ : Vector α n) : Bool := n == 0

/-- With two elements exchanged, if both indices are in bounds. -/
def swapIfInBounds (xs : Vector α n) (i j : Nat) : Vector α n := if h : i < n ∧ j < n then xs.swap i j h.1 h.2 else xs

/-- Puts `v` at an index, and also gives the element that was there. -/
def swapAt (xs : Vector α n) (i : Nat) (v : α) (h : i < n := by get_elem_tactic) : α × Vector α n := (xs.get ⟨i, h⟩, xs.set i v h)

/-- Puts `v` at an index, and also gives the element that was there. It panics if the index is out of bounds. -/
def swapAt! (xs : Vector α n) (i : Nat) (v : α) : α × Vector α n :=
  if h : i < n then xs.swapAt i v h else @outOfBounds _ ⟨(v, xs)⟩

/-- Applies a function to the element at an index, if that is in bounds. -/
def modify (xs : Vector α n) (i : Nat) (f : α → α) : Vector α n := if h : i < n then xs.set i (f (xs.get ⟨i, h⟩)) h else xs

/-- The elements from `start` up to, and not including, `stop`. -/
def extract (xs : Vector α n) (start : Nat := 0) (stop : Nat := n) : Vector α (min stop n - start) :=
  ofFn fun i => xs.get ⟨start + i.val, by omega⟩

/-- The first `i` elements, or all if there are fewer. -/
def take (xs : Vector α n) (i : Nat) : Vector α (min i n) := ofFn fun j => xs.get ⟨j.val, by omega⟩

/-- The first `i` elements, or all if there are fewer. -/
def shrink (xs : Vector α n) (i : Nat) : Vector α (min i n) := xs.take i

/-- What follows the first `i` elements. -/
def drop (xs : Vector α n) (i : Nat) : Vector α (n - i) := ofFn fun j => xs.get ⟨i + j.val, by omega⟩

/-- All but the first element. -/
def tail (xs : Vector α n) : Vector α (n - 1) := xs.drop 1

/-- Without the element at an index. -/
def eraseIdx (xs : Vector α n) (i : Nat) (_h : i < n := by get_elem_tactic) : Vector α (n - 1) :=
  ofFn fun j => if j.val < i then xs.get ⟨j.val, by omega⟩ else xs.get ⟨j.val + 1, by omega⟩

/-- With `v` put in at an index. -/
def insertIdx (xs : Vector α n) (i : Nat) (v : α) (h : i ≤ n := by get_elem_tactic) : Vector α (n + 1) :=
  ofFn fun j => if before : j.val < i then xs.get ⟨j.val, by omega⟩ else if here : j.val = i then v
    else xs.get ⟨j.val - 1, by omega⟩

/-- With copies of `a` in front, to make its size at least `k`. -/
def leftpad (k : Nat) (a : α) (xs : Vector α n) : Vector α (max k n) := ((replicate (k - n) a).append xs).cast (by omega)

/-- With copies of `a` at its end, to make its size at least `k`. -/
def rightpad (k : Nat) (a : α) (xs : Vector α n) : Vector α (max k n) := (xs.append (replicate (k - n) a)).cast (by omega)

/-- With the first element that is `== a` replaced by `b`. -/
def replace [BEq α] (xs : Vector α n) (a b : α) : Vector α n := (xs.toArray.idxOf? a).elim xs (xs.set! · b)

/-- Applies a function to each index and its element, with the proof that the index is in bounds. -/
def mapFinIdx (xs : Vector α n) (f : (i : Nat) → α → i < n → β) : Vector β n := ofFn fun i => f i.val (xs.get i) i.isLt

/-- Pairs each element with its index, counted from `start`. -/
def zipIdx (xs : Vector α n) (start : Nat := 0) : Vector (α × Nat) n := xs.mapIdx fun i a => (a, start + i)

/-- The first components, and the second components. -/
def unzip (xs : Vector (α × β) n) : Vector α n × Vector β n := (xs.map (·.1), xs.map (·.2))

/-- The vectors, one after another. -/
def flatten (xss : Vector (Vector α k) n) : Vector α (n * k) := ofFn fun i =>
  have positive : 0 < k := Nat.pos_of_ne_zero fun zero => by subst zero; exact i.elim0
  (xss.get ⟨i.val / k, Nat.div_lt_of_lt_mul (Nat.lt_of_lt_of_le i.isLt (Nat.le_of_eq (Nat.mul_comm n k)))⟩).get ⟨i.val % k,
    Nat.mod_lt _ positive⟩

/-- Makes a vector from each element, and joins them. -/
def flatMap (xs : Vector α n) (f : α → Vector β k) : Vector β (n * k) := (xs.map f).flatten

/-- How many elements pass the test. -/
def countP (p : α → Bool) (xs : Vector α n) : Nat := xs.toArray.countP p

/-- How many elements are `== a`. -/
def count [BEq α] (a : α) (xs : Vector α n) : Nat := xs.toArray.count a

/-- The first element that passes the test. -/
def find? (p : α → Bool) (xs : Vector α n) : Option α := xs.toArray.find? p

/-- The last element that passes the test. -/
def findRev? (p : α → Bool) (xs : Vector α n) : Option α := xs.toArray.findRev? p

/-- The first value that `f` gives for an element. -/
def findSome? (f : α → Option β) (xs : Vector α n) : Option β := xs.toArray.findSome? f

/-- The last value that `f` gives for an element. -/
def findSomeRev? (f : α → Option β) (xs : Vector α n) : Option β := xs.toArray.findSomeRev? f

/-- The index of the first element that passes the test. -/
def findFinIdx? (p : α → Bool) (xs : Vector α n) : Option (Fin n) := (xs.toArray.findFinIdx? p).map (Fin.cast xs.size_toArray)

/-- The index of the first element that is `== a`. -/
def finIdxOf? [BEq α] (xs : Vector α n) (a : α) : Option (Fin n) := xs.findFinIdx? (· == a)

/-- Whether `ys` starts with `xs`. -/
def isPrefixOf [BEq α] (xs : Vector α k) (ys : Vector α n) : Bool := xs.toArray.isPrefixOf ys.toArray

/-- Whether a test relates the elements at each index. -/
def isEqv (xs ys : Vector α n) (p : α → α → Bool) : Bool := xs.toArray.isEqv ys.toArray p

/-- The elements, as an iterator. -/
def iter (xs : Vector α n) : List α := xs.toList

/-- Pairs each element with the proof that it is in the vector's array. -/
def attach (xs : Vector α n) : Vector { x // x ∈ xs.toArray } n := ofFn fun i => ⟨xs.get i, ⟨List.get_mem _ _⟩⟩

/-- Folds from the left, with effects. -/
def foldlM [Monad m] (f : β → α → m β) (init : β) (xs : Vector α n) : m β := xs.toArray.foldlM f init

/-- Folds from the right, with effects. -/
def foldrM [Monad m] (f : α → β → m β) (init : β) (xs : Vector α n) : m β := xs.toArray.foldrM f init

/-- Runs an action for each element, in order. -/
protected def forM [Monad m] (xs : Vector α n) (f : α → m PUnit) : m PUnit := xs.toList.forM f

/-- The results of an action at each index, in order. -/
def ofFnM {m : Type u → Type v} [Monad m] {α : Type u} : {n : Nat} → (Fin n → m α) → m (Vector α n)
  | 0, _ => pure ⟨#[], rfl⟩
  | n + 1, f => ofFnM (fun i => f i.castSucc) >>= fun xs => xs.push <$> f (.last n)

/-- Runs an action for each index and its element, and collects the results. -/
def mapIdxM [Monad m] (f : Nat → α → m β) (xs : Vector α n) : m (Vector β n) := ofFnM fun i => f i.val (xs.get i)

/-- Runs an action for each element, and collects the results. -/
def mapM [Monad m] (f : α → m β) (xs : Vector α n) : m (Vector β n) := xs.mapIdxM fun _ => f

/-- Whether some element passes a test with effects. -/
def anyM [Monad m] (p : α → m Bool) (xs : Vector α n) : m Bool := xs.toList.anyM p

/-- Whether all elements pass a test with effects. -/
def allM [Monad m] (p : α → m Bool) (xs : Vector α n) : m Bool := xs.toList.allM p

instance : GetElem (Vector α n) Nat α fun _ i => i < n := ⟨fun xs i h => xs.get ⟨i, h⟩⟩
instance : HAppend (Vector α n) (Vector α k) (Vector α (n + k)) := ⟨append⟩
instance : Membership α (Vector α n) := ⟨fun xs a => a ∈ xs.toArray⟩
instance : ForIn m (Vector α n) α := ⟨fun xs => forIn xs.toArray⟩
instance : ForM m (Vector α n) α := ⟨Vector.forM⟩
instance [BEq α] [LawfulBEq α] (a : α) (xs : Vector α n) : Decidable (a ∈ xs) := Array.instDecidableMem a xs.toArray
instance [Ord α] : Ord (Vector α n) := ⟨compareOn toArray⟩
instance [LT α] : LT (Vector α n) := ⟨fun xs ys => xs.toArray < ys.toArray⟩
instance [DecidableEq α] [LT α] [DecidableLT α] : DecidableLT (Vector α n) := fun xs ys => Array.decidableLT xs.toArray ys.toArray
instance [Add α] : Add (Vector α n) := ⟨zipWith (· + ·)⟩
instance [Sub α] : Sub (Vector α n) := ⟨zipWith (· - ·)⟩
instance : ToStream (Vector α n) (List α) := ⟨toList⟩
instance [Inhabited α] : Inhabited (Vector α n) := ⟨replicate n default⟩
instance [BEq α] : BEq (Vector α n) := ⟨fun xs ys => xs.toArray == ys.toArray⟩
instance [Hashable α] : Hashable (Vector α n) := ⟨fun xs => hash xs.toArray⟩

instance [DecidableEq α] : DecidableEq (Vector α n) := fun ⟨xs, _⟩ ⟨ys, _⟩ =>
  decidable_of_iff (xs = ys) ⟨fun h => by subst h; rfl, congrArg toArray⟩

instance [Repr α] : Repr (Vector α n) := ⟨fun xs _ => Repr.structureOf [("toArray", repr xs.toArray), ("size_toArray", "_")]⟩

end Vector
