import Collections.HashMap

/-! Sets by hashing. -/

set_option autoImplicit true

/-- A set of elements that can be hashed. -/
structure Std.HashSet (α : Type u) [BEq α] [Hashable α] where
  /-- The elements, as keys. -/
  inner : HashMap α Unit

namespace Std.HashSet

variable {α : Type u} [BEq α] [Hashable α]

/-- The set with no elements. -/
def empty : HashSet α := ⟨∅⟩

/-- The number of elements. -/
def size (s : HashSet α) : Nat := s.inner.size

/-- Whether it has no elements. -/
def isEmpty (s : HashSet α) : Bool := s.inner.isEmpty

/-- Whether it has an element. -/
def contains (s : HashSet α) (a : α) : Bool := s.inner.contains a

/-- With an element. -/
def insert (s : HashSet α) (a : α) : HashSet α := ⟨s.inner.insertIfNew a ()⟩

/-- Without an element. -/
def erase (s : HashSet α) (a : α) : HashSet α := ⟨s.inner.erase a⟩

/-- Whether an element was there, and the set with it. -/
def containsThenInsert (s : HashSet α) (a : α) : Bool × HashSet α := (s.contains a, s.insert a)

/-- With each element of a collection. -/
def insertMany [ForIn Id ρ α] (s : HashSet α) (items : ρ) : HashSet α :=
  Id.run (forIn items s fun a s => pure (.yield (s.insert a)))

/-- The elements. -/
def toList (s : HashSet α) : List α := s.inner.keys

/-- The elements as an array. -/
def toArray (s : HashSet α) : Array α := s.toList.toArray

/-- Folds over the elements. -/
def fold (f : β → α → β) (init : β) (s : HashSet α) : β := s.toList.foldl f init

/-- Keeps the elements that pass a test. -/
def filter (p : α → Bool) (s : HashSet α) : HashSet α := ⟨s.inner.filter fun a _ => p a⟩

/-- Whether some element passes. -/
def any (s : HashSet α) (p : α → Bool) : Bool := s.toList.any p

/-- Whether all elements pass. -/
def all (s : HashSet α) (p : α → Bool) : Bool := s.toList.all p

/-- The elements of either. -/
def union (s other : HashSet α) : HashSet α := s.insertMany other.toList

/-- The elements of both. -/
def inter (s other : HashSet α) : HashSet α := s.filter other.contains

/-- The elements of the first that the second lacks. -/
def diff (s other : HashSet α) : HashSet α := s.filter (!other.contains ·)

instance : EmptyCollection (HashSet α) := ⟨empty⟩
instance : Inhabited (HashSet α) := ⟨empty⟩
instance : Membership α (HashSet α) := ⟨fun s a => s.contains a = true⟩
instance (s : HashSet α) (a : α) : Decidable (a ∈ s) := Bool.decEq (s.contains a) true
instance : Insert α (HashSet α) := ⟨fun a s => s.insert a⟩
instance : Singleton α (HashSet α) := ⟨empty.insert⟩
instance : Union (HashSet α) := ⟨union⟩
instance : Inter (HashSet α) := ⟨inter⟩
instance : SDiff (HashSet α) := ⟨diff⟩
instance : ForIn m (HashSet α) α := ⟨fun s => forIn s.toList⟩
instance : BEq (HashSet α) := ⟨fun s other => s.size == other.size && s.all other.contains⟩
instance [Repr α] : Repr (HashSet α) := ⟨fun s => Repr.addAppParen ("Std.HashSet.ofList " ++ repr s.toList)⟩

/-- A set with no elements, and room for so many. -/
def emptyWithCapacity (capacity : Nat := 8) : HashSet α := ⟨.emptyWithCapacity capacity⟩

/-- The set of a list's elements. -/
def ofList (items : List α) : HashSet α := empty.insertMany items

/-- The set of an array's elements. -/
def ofArray (items : Array α) : HashSet α := empty.insertMany items

/-- The element that it holds for one that counts as equal. -/
def get? (s : HashSet α) (a : α) : Option α := s.inner.getKey? a

/-- The element that it holds for one that counts as equal, or a default. -/
def getD (s : HashSet α) (a fallback : α) : α := s.inner.getKeyD a fallback

/-- The element that it holds for one that counts as equal. It panics if there is none. -/
def get! [Inhabited α] (s : HashSet α) (a : α) : α := s.inner.getKey! a

/-- Folds over the elements, with effects. -/
def foldM [Monad m] (f : β → α → m β) (init : β) (s : HashSet α) : m β := s.toList.foldlM f init

/-- Runs an action for each element. -/
protected def forM [Monad m] (f : α → m PUnit) (s : HashSet α) : m PUnit := s.toList.forM f

/-- The elements that pass a test, and those that fail it. -/
def partition (p : α → Bool) (s : HashSet α) : HashSet α × HashSet α := (s.filter p, s.filter (!p ·))

/-- The elements, as an iterator. -/
def iter (s : HashSet α) : List α := s.toList

instance : ForM m (HashSet α) α := ⟨fun s => s.toList.forM⟩
instance : ToStream (HashSet α) (List α) := ⟨toList⟩

end Std.HashSet

/-- The set of an iterator's values. -/
def List.toHashSet [BEq α] [Hashable α] (items : List α) : Std.HashSet α := .ofList items
