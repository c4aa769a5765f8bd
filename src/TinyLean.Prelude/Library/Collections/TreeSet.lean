import Collections.TreeMap

/-! Sets in the order of their elements. -/

set_option autoImplicit true

/-- A set that keeps its elements in order. -/
structure Std.TreeSet (α : Type u) (cmp : α → α → Ordering := by exact compare) where
  /-- The elements, as keys. -/
  inner : TreeMap α Unit cmp

namespace Std.TreeSet

variable {α : Type u} {cmp : α → α → Ordering}

/-- The set with no elements. -/
def empty : TreeSet α cmp := ⟨∅⟩

/-- The number of elements. -/
def size (s : TreeSet α cmp) : Nat := s.inner.size

/-- Whether it has no elements. -/
def isEmpty (s : TreeSet α cmp) : Bool := s.inner.isEmpty

/-- Whether it has an element. -/
def contains (s : TreeSet α cmp) (a : α) : Bool := s.inner.contains a

/-- With an element. -/
def insert (s : TreeSet α cmp) (a : α) : TreeSet α cmp := ⟨s.inner.insertIfNew a ()⟩

/-- Without an element. -/
def erase (s : TreeSet α cmp) (a : α) : TreeSet α cmp := ⟨s.inner.erase a⟩

/-- Whether an element was there, and the set with it. -/
def containsThenInsert (s : TreeSet α cmp) (a : α) : Bool × TreeSet α cmp := (s.contains a, s.insert a)

/-- With each element of a collection. -/
def insertMany [ForIn Id ρ α] (s : TreeSet α cmp) (items : ρ) : TreeSet α cmp :=
  Id.run (forIn items s fun a s => pure (.yield (s.insert a)))

/-- The elements. -/
def toList (s : TreeSet α cmp) : List α := s.inner.keys

/-- The elements as an array. -/
def toArray (s : TreeSet α cmp) : Array α := s.toList.toArray

/-- Folds over the elements. -/
def foldl (f : β → α → β) (init : β) (s : TreeSet α cmp) : β := s.toList.foldl f init

/-- Keeps the elements that pass a test. -/
def filter (p : α → Bool) (s : TreeSet α cmp) : TreeSet α cmp := ⟨s.inner.filter fun a _ => p a⟩

/-- Whether some element passes. -/
def any (s : TreeSet α cmp) (p : α → Bool) : Bool := s.toList.any p

/-- Whether all elements pass. -/
def all (s : TreeSet α cmp) (p : α → Bool) : Bool := s.toList.all p

/-- The elements of either. -/
def union (s other : TreeSet α cmp) : TreeSet α cmp := s.insertMany other.toList

/-- The elements of both. -/
def inter (s other : TreeSet α cmp) : TreeSet α cmp := s.filter other.contains

/-- The elements of the first that the second lacks. -/
def diff (s other : TreeSet α cmp) : TreeSet α cmp := s.filter (!other.contains ·)

instance : EmptyCollection (TreeSet α cmp) := ⟨empty⟩
instance : Inhabited (TreeSet α cmp) := ⟨empty⟩
instance : Membership α (TreeSet α cmp) := ⟨fun s a => s.contains a = true⟩
instance (s : TreeSet α cmp) (a : α) : Decidable (a ∈ s) := Bool.decEq (s.contains a) true
instance : Insert α (TreeSet α cmp) := ⟨fun a s => s.insert a⟩
instance : Singleton α (TreeSet α cmp) := ⟨empty.insert⟩
instance : Union (TreeSet α cmp) := ⟨union⟩
instance : Inter (TreeSet α cmp) := ⟨inter⟩
instance : SDiff (TreeSet α cmp) := ⟨diff⟩
instance : ForIn m (TreeSet α cmp) α := ⟨fun s => forIn s.toList⟩
instance : BEq (TreeSet α cmp) := ⟨fun s other => s.size == other.size && s.all other.contains⟩
instance [Repr α] : Repr (TreeSet α cmp) := ⟨fun s => Repr.addAppParen ("Std.TreeSet.ofList " ++ repr s.toList)⟩

/-- The elements of either. -/
def merge (s other : TreeSet α cmp) : TreeSet α cmp := s.union other

/-- The set of a list's elements. -/
def ofList (items : List α) (cmp : α → α → Ordering := by exact compare) : TreeSet α cmp := empty.insertMany items

/-- The set of an array's elements. -/
def ofArray (items : Array α) (cmp : α → α → Ordering := by exact compare) : TreeSet α cmp :=
  empty.insertMany items

/-- Folds from the greatest element down. -/
def foldr (f : α → β → β) (init : β) (s : TreeSet α cmp) : β := s.toList.foldr f init

/-- Without each element of a collection. -/
def eraseMany [ForIn Id ρ α] (s : TreeSet α cmp) (items : ρ) : TreeSet α cmp := ⟨s.inner.eraseMany items⟩

/-- The element that it holds for one that counts as equal. -/
def get? (s : TreeSet α cmp) (a : α) : Option α := s.inner.getKey? a

/-- The element that it holds for one that counts as equal, or a default. -/
def getD (s : TreeSet α cmp) (a fallback : α) : α := s.inner.getKeyD a fallback

/-- The element that it holds for one that counts as equal. It panics if there is none. -/
def get! [Inhabited α] (s : TreeSet α cmp) (a : α) : α := s.inner.getKey! a

/-- Folds over the elements, with effects. -/
def foldlM [Monad m] (f : β → α → m β) (init : β) (s : TreeSet α cmp) : m β := s.toList.foldlM f init

/-- Runs an action for each element. -/
protected def forM [Monad m] (f : α → m PUnit) (s : TreeSet α cmp) : m PUnit := s.toList.forM f

/-- The elements that pass a test, and those that fail it. -/
def partition (p : α → Bool) (s : TreeSet α cmp) : TreeSet α cmp × TreeSet α cmp := (s.filter p, s.filter (!p ·))

/-- The elements, as an iterator. -/
def iter (s : TreeSet α cmp) : List α := s.toList

instance : ForM m (TreeSet α cmp) α := ⟨fun s => s.toList.forM⟩
instance : ToStream (TreeSet α cmp) (List α) := ⟨toList⟩

end Std.TreeSet
