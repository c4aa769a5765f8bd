import Control.Intervals

/-! Parts of arrays, and the ranges that pick them. -/

set_option autoImplicit true

/-- A part of an array, which is not copied. -/
structure Subarray (α : Type u) where
  /-- The whole array. -/
  array : Array α
  /-- The first index of the part. -/
  start : Nat
  /-- The index after its last. -/
  stop : Nat
  /-- The part does not end before it starts. -/
  start_le_stop : start ≤ stop
  /-- The part ends within the array. -/
  stop_le_array_size : stop ≤ array.size

/-- The part between two indices, written `xs[start:stop]`. Bounds beyond the end count as the end. -/
def Array.toSubarray (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : Subarray α :=
  ⟨as, min start (min stop as.size), min stop as.size, Nat.min_le_right _ _, Nat.min_le_right _ _⟩

namespace Subarray

/-- The number of elements. -/
def size (s : Subarray α) : Nat := s.stop - s.start

/-- A copy of the elements. -/
def toArray (s : Subarray α) : Array α := s.array.extract s.start s.stop

/-- A copy of the elements. -/
def copy (s : Subarray α) : Array α := s.toArray

/-- The elements as a list. -/
def toList (s : Subarray α) : List α := s.toArray.toList

/-- The element at an index. -/
def get (s : Subarray α) (i : Fin s.size) : α :=
  s.array.getInternal (s.start + i.val)
    (Nat.lt_of_lt_of_le (Nat.add_lt_add_left i.isLt _)
      (Nat.le_trans (Nat.le_of_eq (Nat.add_sub_of_le s.start_le_stop)) s.stop_le_array_size))

/-- Without its first `n` elements. -/
def drop (s : Subarray α) (n : Nat) : Subarray α := s.array.toSubarray (s.start + n) s.stop

/-- Its first `n` elements. -/
def take (s : Subarray α) (n : Nat) : Subarray α := s.array.toSubarray s.start (min (s.start + n) s.stop)

/-- Without its first element. -/
def popFront (s : Subarray α) : Subarray α := s.drop 1

/-- Folds from the left. -/
def foldl (f : β → α → β) (init : β) (s : Subarray α) : β := s.toList.foldl f init

/-- Folds from the right. -/
def foldr (f : α → β → β) (init : β) (s : Subarray α) : β := s.toList.foldr f init

/-- Whether some element passes. -/
def any (p : α → Bool) (s : Subarray α) : Bool := s.toList.any p

/-- Whether all elements pass. -/
def all (p : α → Bool) (s : Subarray α) : Bool := s.toList.all p

/-- The element at an index, or a default. -/
def getD (s : Subarray α) (i : Nat) (fallback : α) : α := if h : i < s.size then s.get ⟨i, h⟩ else fallback

/-- The element at an index, or the type's default. -/
def get! [Inhabited α] (s : Subarray α) (i : Nat) : α := s.getD i default

/-- Whether it has no elements. -/
def isEmpty (s : Subarray α) : Bool := s.size == 0

/-- The part with no elements. -/
protected def empty : Subarray α := Array.toSubarray #[]

/-- The first `i` elements, and the rest. -/
def split (s : Subarray α) (i : Fin s.size.succ) : Subarray α × Subarray α := (s.take i.val, s.drop i.val)

/-- The last element that passes a test. -/
def findRev? (s : Subarray α) (p : α → Bool) : Option α := s.toList.findRev? p

/-- The elements as a list, which serves as an iterator. -/
def iter (s : Subarray α) : List α := s.toList

/-- Folds from the left, with effects. -/
def foldlM [Monad m] (f : β → α → m β) (init : β) (s : Subarray α) : m β := s.toList.foldlM f init

/-- Folds from the right, with effects. -/
def foldrM [Monad m] (f : α → β → m β) (init : β) (s : Subarray α) : m β := s.toList.foldrM f init

/-- Runs an action for each element, in order. -/
protected def forM [Monad m] (f : α → m PUnit) (s : Subarray α) : m PUnit := s.toList.forM f

/-- Runs an action for each element, from the last to the first. -/
def forRevM [Monad m] (f : α → m PUnit) (s : Subarray α) : m PUnit := s.toList.reverse.forM f

/-- Whether some element passes a test with effects. -/
def anyM [Monad m] (p : α → m Bool) (s : Subarray α) : m Bool := s.toList.anyM p

/-- Whether all elements pass a test with effects. -/
def allM [Monad m] (p : α → m Bool) (s : Subarray α) : m Bool := s.toList.allM p

instance : EmptyCollection (Subarray α) := ⟨.empty⟩
instance : GetElem (Subarray α) Nat α fun s i => i < s.size := ⟨fun s i h => s.get ⟨i, h⟩⟩
instance : ForIn m (Subarray α) α := ⟨fun s => forIn s.toArray⟩
instance : ToStream (Subarray α) (List α) := ⟨toList⟩
instance : Coe (Subarray α) (Array α) := ⟨toArray⟩
instance : Inhabited (Subarray α) := ⟨Array.toSubarray #[]⟩
instance : Append (Subarray α) := ⟨fun s t => (s.toArray ++ t.toArray).toSubarray⟩

end Subarray

/-- A copy of the elements. -/
def Array.ofSubarray (s : Subarray α) : Array α := s.toArray

variable {lo hi : Bool}

instance : GetElem (Subarray α) (Std.Interval lo hi Nat) (Subarray α) fun _ _ => True :=
  ⟨fun s r _ => (s.drop r.first).take r.size⟩
instance : GetElem (Subarray α) (Std.Below hi Nat) (Subarray α) fun _ _ => True := ⟨fun s r _ => s.take r.size⟩
instance : GetElem (Subarray α) (Std.Above lo Nat) (Subarray α) fun _ _ => True := ⟨fun s r _ => s.drop (r.lower + cond lo 0 1)⟩
instance : GetElem (Array α) (Std.Interval lo hi Nat) (Subarray α) fun _ _ => True := ⟨fun as r _ => as.toSubarray[r]⟩
instance : GetElem (Array α) (Std.Below hi Nat) (Subarray α) fun _ _ => True := ⟨fun as r _ => as.toSubarray[r]⟩
instance : GetElem (Array α) (Std.Above lo Nat) (Subarray α) fun _ _ => True := ⟨fun as r _ => as.toSubarray[r]⟩
instance : GetElem (List α) (Std.Interval lo hi Nat) (List α) fun _ _ => True := ⟨fun as r _ => (as.drop r.first).take r.size⟩
instance : GetElem (List α) (Std.Below hi Nat) (List α) fun _ _ => True := ⟨fun as r _ => as.take r.size⟩
instance : GetElem (List α) (Std.Above lo Nat) (List α) fun _ _ => True := ⟨fun as r _ => as.drop (r.lower + cond lo 0 1)⟩
