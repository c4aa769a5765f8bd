import Collections.HashSet
import Collections.Ranks

/-! The maps and sets of the namespace `Lean`, which those of `Std` have replaced. -/

set_option autoImplicit true

namespace Lean

export Std (HashMap HashSet)

/-- A map with no keys, and room for so many. -/
@[deprecated Std.HashMap.emptyWithCapacity] def mkHashMap [BEq α] [Hashable α] (capacity : Nat := 8) : HashMap α β :=
  .emptyWithCapacity capacity

/-- A set with no elements, and room for so many. -/
@[deprecated Std.HashSet.emptyWithCapacity] def mkHashSet [BEq α] [Hashable α] (capacity : Nat := 8) : HashSet α :=
  .emptyWithCapacity capacity

namespace HashMap

export Std.HashMap (empty ofList insert erase contains size toList toArray fold find? findD find!)

end HashMap

namespace HashSet

export Std.HashSet (empty insert erase contains size toList toArray fold)

end HashSet

/-- A map that keeps its keys in order. -/
abbrev RBMap (α : Type u) (β : Type v) (cmp : α → α → Ordering) := Std.TreeMap α β cmp

/-- A set that keeps its elements in order. -/
abbrev RBTree (α : Type u) (cmp : α → α → Ordering) := Std.TreeSet α cmp

/-- The map with no keys. -/
def mkRBMap (α : Type u) (β : Type v) (cmp : α → α → Ordering) : RBMap α β cmp := ∅

/-- The set with no elements. -/
def mkRBTree (α : Type u) (cmp : α → α → Ordering) : RBTree α cmp := ∅

variable {α : Type u} {β : Type v} {cmp : α → α → Ordering}

namespace RBMap

/-- The map with no keys. -/
def empty : RBMap α β cmp := ∅

/-- Gives a key a value. -/
def insert (t : RBMap α β cmp) (a : α) (b : β) : RBMap α β cmp := Std.TreeMap.insert t a b

/-- The map of a list of pairs. -/
def ofList (pairs : List (α × β)) : RBMap α β cmp := Std.TreeMap.ofList pairs cmp

/-- The map of a list of pairs, in the given order. -/
def fromList (pairs : List (α × β)) (cmp : α → α → Ordering) : RBMap α β cmp := ofList pairs

/-- The map of an array of pairs, in the given order. -/
def fromArray (pairs : Array (α × β)) (cmp : α → α → Ordering) : RBMap α β cmp := ofList pairs.toList

/-- Folds over the keys and their values. -/
def fold (f : γ → α → β → γ) (init : γ) (t : RBMap α β cmp) : γ := t.foldl f init

/-- Folds from the greatest key down. -/
def revFold (f : γ → α → β → γ) (init : γ) (t : RBMap α β cmp) : γ := t.foldr (fun a b c => f c a b) init

/-- The least key and its value. -/
protected def min (t : RBMap α β cmp) : Option (α × β) := t.minEntry?

/-- The greatest key and its value. -/
protected def max (t : RBMap α β cmp) : Option (α × β) := t.maxEntry?

/-- The pairs of both. Where both have a key, the function combines their values. -/
def mergeBy (f : α → β → β → β) (t other : RBMap α β cmp) : RBMap α β cmp := t.mergeWith f other

end RBMap

namespace RBTree

/-- The set with no elements. -/
def empty : RBTree α cmp := ∅

/-- With an element. -/
def insert (s : RBTree α cmp) (a : α) : RBTree α cmp := Std.TreeSet.insert s a

/-- The set of a list's elements. -/
def ofList (items : List α) : RBTree α cmp := Std.TreeSet.ofList items cmp

/-- The set of a list's elements, in the given order. -/
def fromList (items : List α) (cmp : α → α → Ordering) : RBTree α cmp := ofList items

/-- The set of an array's elements, in the given order. -/
def fromArray (items : Array α) (cmp : α → α → Ordering) : RBTree α cmp := ofList items.toList

/-- Folds over the elements. -/
def fold (f : γ → α → γ) (init : γ) (s : RBTree α cmp) : γ := s.foldl f init

/-- The least element. -/
protected def min (s : RBTree α cmp) : Option α := s.min?

/-- The greatest element. -/
protected def max (s : RBTree α cmp) : Option α := s.max?

/-- Whether the second has every element of the first. -/
def subset (s other : RBTree α cmp) : Bool := s.all other.contains

end RBTree

end Lean
