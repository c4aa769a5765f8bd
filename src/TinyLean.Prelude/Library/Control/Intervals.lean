import Control.Traversals

/-! The ranges that are written with dots, such as `a...b` and `a...=b`, and the parts of arrays. -/

set_option autoImplicit true

/-- Types whose values can be counted through. -/
class Std.Steps (α : Type u) where
  /-- How many values there are from the first up to the second, which is left out. -/
  distance : α → α → Nat
  /-- How many there are with the second. -/
  span : α → α → Nat
  /-- The value so many steps on. -/
  advance : α → Nat → α

instance : Std.Steps Nat := ⟨fun a b => b - a, fun a b => b + 1 - a, fun a n => a + n⟩
instance : Std.Steps Int := ⟨fun a b => (b - a).toNat, fun a b => (b + 1 - a).toNat, fun a n => a + n⟩
instance : Std.Steps Char := ⟨fun a b => b.toNat - a.toNat, fun a b => b.toNat + 1 - a.toNat, fun a n => .ofNat (a.toNat + n)⟩

/-- The values between two bounds. -/
structure Std.Interval (α : Type u) where
  /-- The lower bound. -/
  lower : α
  /-- The upper bound. -/
  upper : α
  /-- Whether the lower bound is one of the values. -/
  hasLower : Bool
  /-- Whether the upper bound is. -/
  hasUpper : Bool

namespace Std.Interval

/-- `a...b` has `a` and not `b`. -/
abbrev closedOpen (a b : α) : Interval α := ⟨a, b, true, false⟩

/-- `a...=b` has both bounds. -/
abbrev closed (a b : α) : Interval α := ⟨a, b, true, true⟩

/-- `a<...b` has neither bound. -/
abbrev openOpen (a b : α) : Interval α := ⟨a, b, false, false⟩

/-- `a<...=b` has `b` and not `a`. -/
abbrev openClosed (a b : α) : Interval α := ⟨a, b, false, true⟩

/-- `*...b` is `0...b`. -/
abbrev below (b : Nat) : Interval Nat := closedOpen 0 b

/-- `*...=b` is `0...=b`. -/
abbrev upTo (b : Nat) : Interval Nat := closed 0 b

/-- The first value, if there is any. -/
def first [Steps α] (r : Interval α) : α := cond r.hasLower r.lower (Steps.advance r.lower 1)

/-- The number of values. -/
def size [Steps α] (r : Interval α) : Nat := cond r.hasUpper (Steps.span r.first r.upper) (Steps.distance r.first r.upper)

/-- The values in order. -/
def toList [Steps α] (r : Interval α) : List α := (List.range r.size).map (Steps.advance r.first)

/-- The values in order. -/
def toArray [Steps α] (r : Interval α) : Array α := r.toList.toArray

/-- The values in order. A list serves as an iterator. -/
def iter [Steps α] (r : Interval α) : List α := r.toList

instance [LE α] [LT α] : Membership α (Interval α) :=
  ⟨fun r a => cond r.hasLower (r.lower ≤ a) (r.lower < a) ∧ cond r.hasUpper (a ≤ r.upper) (a < r.upper)⟩

instance [LE α] [LT α] [DecidableLE α] [DecidableLT α] (a : α) : (r : Interval α) → Decidable (a ∈ r)
  | ⟨l, u, true, true⟩ => inferInstanceAs (Decidable (l ≤ a ∧ a ≤ u))
  | ⟨l, u, true, false⟩ => inferInstanceAs (Decidable (l ≤ a ∧ a < u))
  | ⟨l, u, false, true⟩ => inferInstanceAs (Decidable (l < a ∧ a ≤ u))
  | ⟨l, u, false, false⟩ => inferInstanceAs (Decidable (l < a ∧ a < u))

instance [Steps α] : ForIn m (Interval α) α := ⟨fun r b f => forIn [0:r.size] b fun i => f (Steps.advance r.first i)⟩

instance (priority := low) : ForIn' m (Interval Nat) Nat inferInstance :=
  ⟨fun r b f => forIn r b fun i b => if h : i ∈ r then f i h b else pure (.yield b)⟩

instance [Steps α] : ToStream (Interval α) (List α) := ⟨toList⟩

theorem lower_le {a b i : Nat} (h : i ∈ closedOpen a b) : a ≤ i := h.1
theorem lt_upper {a b i : Nat} (h : i ∈ closedOpen a b) : i < b := h.2

end Std.Interval

/-- The indices from one on, written `a...*`. -/
structure Std.Onwards where
  /-- The first index. -/
  lower : Nat

infix:55 "..." => Std.Interval.closedOpen
infix:55 "...<" => Std.Interval.closedOpen
infix:55 "...=" => Std.Interval.closed
infix:55 "<..." => Std.Interval.openOpen
infix:55 "<...<" => Std.Interval.openOpen
infix:55 "<...=" => Std.Interval.openClosed
prefix:56 "*..." => Std.Interval.below
prefix:56 "*...<" => Std.Interval.below
prefix:56 "*...=" => Std.Interval.upTo
postfix:55 "...*" => Std.Onwards.mk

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
    (Nat.lt_of_lt_of_le (Nat.add_lt_add_left i.isLt _) (Nat.le_trans (Nat.le_of_eq (Nat.add_sub_of_le s.start_le_stop)) s.stop_le_array_size))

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

instance : GetElem (Subarray α) Nat α fun s i => i < s.size := ⟨fun s i h => s.get ⟨i, h⟩⟩
instance : ForIn m (Subarray α) α := ⟨fun s => forIn s.toArray⟩
instance : ToStream (Subarray α) (List α) := ⟨toList⟩
instance : Coe (Subarray α) (Array α) := ⟨toArray⟩
instance : Inhabited (Subarray α) := ⟨Array.toSubarray #[]⟩
instance : Append (Subarray α) := ⟨fun s t => (s.toArray ++ t.toArray).toSubarray⟩

end Subarray

instance : GetElem (Array α) (Std.Interval Nat) (Subarray α) fun _ _ => True :=
  ⟨fun as r _ => as.toSubarray r.first (r.first + r.size)⟩

instance : GetElem (Array α) Std.Onwards (Subarray α) fun _ _ => True := ⟨fun as r _ => as.toSubarray r.lower⟩

/-- The list itself, which serves as an iterator over its elements. -/
protected abbrev List.iter (as : List α) : List α := as

/-- The list itself, for where it serves as an iterator. -/
protected abbrev List.toList (as : List α) : List α := as

/-- Folds from the left, for where a list serves as an iterator. -/
protected abbrev List.fold (f : β → α → β) (init : β) (as : List α) : β := as.foldl f init

/-- The elements as a list, which serves as an iterator. -/
protected def Array.iter (as : Array α) : List α := as.toList
