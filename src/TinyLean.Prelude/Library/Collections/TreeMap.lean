import Data.Text

/-! Maps and sets in the order of their keys, as weight-balanced trees. -/

set_option autoImplicit true

/-- A search tree in which neither side of a node is much larger than the other. -/
inductive Std.SearchTree (α : Type u) (β : Type v) where
  /-- No keys. -/
  | leaf
  /-- A key and its value, between the smaller keys and the larger. -/
  | node (size : Nat) (left : Std.SearchTree α β) (key : α) (value : β) (right : Std.SearchTree α β)

namespace Std.SearchTree

/-- The number of keys. -/
def size : SearchTree α β → Nat
  | leaf => 0
  | node n .. => n

/-- A node, with its size worked out. -/
private def join (l : SearchTree α β) (k : α) (v : β) (r : SearchTree α β) : SearchTree α β := node (l.size + 1 + r.size) l k v r

/-- A node, rotated if one side has grown too large. -/
private def balance (l : SearchTree α β) (k : α) (v : β) (r : SearchTree α β) : SearchTree α β :=
  if r.size + 1 > 3 * (l.size + 1) then
    match r with
    | node _ (node n a ik iv b) rk rv c =>
      if n + 1 < 2 * (c.size + 1) then join (join l k v (node n a ik iv b)) rk rv c else join (join l k v a) ik iv (join b rk rv c)
    | node _ leaf rk rv c => join (join l k v leaf) rk rv c
    | leaf => join l k v r
  else if l.size + 1 > 3 * (r.size + 1) then
    match l with
    | node _ a lk lv (node n b ik iv c) =>
      if n + 1 < 2 * (a.size + 1) then join a lk lv (join (node n b ik iv c) k v r) else join (join a lk lv b) ik iv (join c k v r)
    | node _ a lk lv leaf => join a lk lv (join leaf k v r)
    | leaf => join l k v r
  else join l k v r

/-- The value of a key, if it has one. -/
def find? (cmp : α → α → Ordering) (a : α) : SearchTree α β → Option β
  | leaf => none
  | node _ l k v r => match cmp a k with
    | .lt => l.find? cmp a
    | .eq => some v
    | .gt => r.find? cmp a

/-- Gives a key a value. -/
def insert (cmp : α → α → Ordering) (a : α) (b : β) : SearchTree α β → SearchTree α β
  | leaf => join leaf a b leaf
  | node n l k v r => match cmp a k with
    | .lt => balance (l.insert cmp a b) k v r
    | .eq => node n l a b r
    | .gt => balance l k v (r.insert cmp a b)

/-- The least key and its value. -/
def first? : SearchTree α β → Option (α × β)
  | leaf => none
  | node _ l k v _ => l.first? <|> some (k, v)

/-- The greatest key and its value. -/
def last? : SearchTree α β → Option (α × β)
  | leaf => none
  | node _ _ k v r => r.last? <|> some (k, v)

/-- Without a key. -/
def erase (cmp : α → α → Ordering) (a : α) : SearchTree α β → SearchTree α β
  | leaf => leaf
  | node _ l k v r => match cmp a k with
    | .lt => balance (l.erase cmp a) k v r
    | .eq => match r.first? with
      | none => l
      | some (next, value) => balance l next value (r.erase cmp next)
    | .gt => balance l k v (r.erase cmp a)

/-- The pairs in order, before some others. -/
def prepend : SearchTree α β → List (α × β) → List (α × β)
  | leaf, later => later
  | node _ l k v r, later => l.prepend ((k, v) :: r.prepend later)

end Std.SearchTree

/-- A map that keeps its keys in order. -/
structure Std.TreeMap (α : Type u) (β : Type v) (cmp : α → α → Ordering := by exact compare) where
  /-- The pairs. -/
  tree : SearchTree α β

namespace Std.TreeMap

variable {α : Type u} {β : Type v} {cmp : α → α → Ordering}

/-- The map with no keys. -/
def empty : TreeMap α β cmp := ⟨.leaf⟩

/-- The number of keys. -/
def size (t : TreeMap α β cmp) : Nat := t.tree.size

/-- The pairs in order. -/
def toList (t : TreeMap α β cmp) : List (α × β) := t.tree.prepend []

/-- The value of a key, if it has one. -/
def get? (t : TreeMap α β cmp) (a : α) : Option β := t.tree.find? cmp a

/-- Gives a key a value. -/
def insert (t : TreeMap α β cmp) (a : α) (b : β) : TreeMap α β cmp := ⟨t.tree.insert cmp a b⟩

/-- Without a key. -/
def erase (t : TreeMap α β cmp) (a : α) : TreeMap α β cmp := ⟨t.tree.erase cmp a⟩

/-- The least key and its value. -/
def minEntry? (t : TreeMap α β cmp) : Option (α × β) := t.tree.first?

/-- The greatest key and its value. -/
def maxEntry? (t : TreeMap α β cmp) : Option (α × β) := t.tree.last?

/-- The least key. -/
def minKey? (t : TreeMap α β cmp) : Option α := t.minEntry?.map (·.1)

/-- The greatest key. -/
def maxKey? (t : TreeMap α β cmp) : Option α := t.maxEntry?.map (·.1)

/-- Whether it has no keys. -/
def isEmpty (t : TreeMap α β cmp) : Bool := t.size == 0

/-- Whether it has a key. -/
def contains (t : TreeMap α β cmp) (a : α) : Bool := (t.get? a).isSome

/-- The value of a key, or a default. -/
def getD (t : TreeMap α β cmp) (a : α) (fallback : β) : β := (t.get? a).getD fallback

/-- The value of a key. It panics if there is none. -/
def get! [Inhabited β] (t : TreeMap α β cmp) (a : α) : β := (t.get? a).getD (panic "PANIC: key is not present")

instance : EmptyCollection (TreeMap α β cmp) := ⟨empty⟩
instance : Inhabited (TreeMap α β cmp) := ⟨empty⟩
instance : Membership α (TreeMap α β cmp) := ⟨fun t a => t.contains a = true⟩
instance (t : TreeMap α β cmp) (a : α) : Decidable (a ∈ t) := Bool.decEq (t.contains a) true
instance : Insert (α × β) (TreeMap α β cmp) := ⟨fun p t => t.insert p.1 p.2⟩
instance : Singleton (α × β) (TreeMap α β cmp) := ⟨fun p => empty.insert p.1 p.2⟩

/-- The value of a key that it has. -/
def get (t : TreeMap α β cmp) (a : α) (h : a ∈ t) : β := (t.get? a).get h

instance : GetElem (TreeMap α β cmp) α β fun t a => a ∈ t := ⟨get⟩
instance : GetElem? (TreeMap α β cmp) α β fun t a => a ∈ t where
  getElem? := get?
  getElem! t a := t.get! a

/-- Adds a key, unless it is there. -/
def insertIfNew (t : TreeMap α β cmp) (a : α) (b : β) : TreeMap α β cmp := if t.contains a then t else t.insert a b

/-- Whether a key was there, and the map with its new value. -/
def containsThenInsert (t : TreeMap α β cmp) (a : α) (b : β) : Bool × TreeMap α β cmp := (t.contains a, t.insert a b)

/-- Adds, changes or removes the value of a key. -/
def alter (t : TreeMap α β cmp) (a : α) (f : Option β → Option β) : TreeMap α β cmp :=
  match f (t.get? a) with
  | some b => t.insert a b
  | none => t.erase a

/-- Changes the value of a key, if it has one. -/
def modify (t : TreeMap α β cmp) (a : α) (f : β → β) : TreeMap α β cmp := t.alter a (·.map f)

/-- Adds each pair of a collection. -/
def insertMany [ForIn Id ρ (α × β)] (t : TreeMap α β cmp) (pairs : ρ) : TreeMap α β cmp :=
  Id.run (forIn pairs t fun p t => pure (.yield (t.insert p.1 p.2)))

/-- The pairs as an array. -/
def toArray (t : TreeMap α β cmp) : Array (α × β) := t.toList.toArray

/-- The keys. -/
def keys (t : TreeMap α β cmp) : List α := t.toList.map (·.1)

/-- The values. -/
def values (t : TreeMap α β cmp) : List β := t.toList.map (·.2)

/-- The keys as an array. -/
def keysArray (t : TreeMap α β cmp) : Array α := t.keys.toArray

/-- The values as an array. -/
def valuesArray (t : TreeMap α β cmp) : Array β := t.values.toArray

/-- Folds over the keys and their values. -/
def foldl (f : γ → α → β → γ) (init : γ) (t : TreeMap α β cmp) : γ := t.toList.foldl (fun c p => f c p.1 p.2) init

/-- Folds over the keys and their values, with effects. -/
def foldlM [Monad m] (f : γ → α → β → m γ) (init : γ) (t : TreeMap α β cmp) : m γ :=
  t.toList.foldlM (fun c p => f c p.1 p.2) init

/-- Runs an action for each key and its value. -/
protected def forM [Monad m] (f : α → β → m PUnit) (t : TreeMap α β cmp) : m PUnit := t.toList.forM fun p => f p.1 p.2

/-- Changes each value, or drops its key. -/
def filterMap (f : α → β → Option γ) (t : TreeMap α β cmp) : TreeMap α γ cmp :=
  t.foldl (fun kept a b => (f a b).elim kept (kept.insert a)) empty

/-- Changes each value. -/
def map (f : α → β → γ) (t : TreeMap α β cmp) : TreeMap α γ cmp := t.filterMap fun a b => some (f a b)

/-- Keeps the pairs that pass a test. -/
def filter (f : α → β → Bool) (t : TreeMap α β cmp) : TreeMap α β cmp := t.filterMap fun a b => if f a b then some b else none

/-- Whether some pair passes. -/
def any (t : TreeMap α β cmp) (p : α → β → Bool) : Bool := t.toList.any fun e => p e.1 e.2

/-- Whether all pairs pass. -/
def all (t : TreeMap α β cmp) (p : α → β → Bool) : Bool := t.toList.all fun e => p e.1 e.2

/-- The pairs of both. Where both have a key, the second's value counts. -/
def union (t other : TreeMap α β cmp) : TreeMap α β cmp := t.insertMany other.toList

instance : Union (TreeMap α β cmp) := ⟨union⟩
instance : ForIn m (TreeMap α β cmp) (α × β) := ⟨fun t => forIn t.toList⟩
instance : ForM m (TreeMap α β cmp) (α × β) := ⟨fun t => t.toList.forM⟩
instance [BEq β] : BEq (TreeMap α β cmp) := ⟨fun t other => t.size == other.size && t.all fun a b => other.get? a == some b⟩
instance [Repr α] [Repr β] : Repr (TreeMap α β cmp) := ⟨fun t => Repr.addAppParen ("Std.TreeMap.ofList " ++ repr t.toList)⟩

/-- Folds from the greatest key down. -/
def foldr (f : α → β → γ → γ) (init : γ) (t : TreeMap α β cmp) : γ := t.toList.foldr (fun p => f p.1 p.2) init

/-- The map of a list of pairs. -/
def ofList (pairs : List (α × β)) (cmp : α → α → Ordering := by exact compare) : TreeMap α β cmp :=
  empty.insertMany pairs

/-- The map of an array of pairs. -/
def ofArray (pairs : Array (α × β)) (cmp : α → α → Ordering := by exact compare) : TreeMap α β cmp :=
  empty.insertMany pairs

end Std.TreeMap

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

/-- The least element. -/
def min? (s : TreeSet α cmp) : Option α := s.inner.minKey?

/-- The greatest element. -/
def max? (s : TreeSet α cmp) : Option α := s.inner.maxKey?

/-- The least element. It panics if there is none. -/
def min! [Inhabited α] (s : TreeSet α cmp) : α := s.min?.get!

/-- The greatest element. It panics if there is none. -/
def max! [Inhabited α] (s : TreeSet α cmp) : α := s.max?.get!

/-- The elements of either. -/
def merge (s other : TreeSet α cmp) : TreeSet α cmp := s.union other

/-- The set of a list's elements. -/
def ofList (items : List α) (cmp : α → α → Ordering := by exact compare) : TreeSet α cmp := empty.insertMany items

/-- The set of an array's elements. -/
def ofArray (items : Array α) (cmp : α → α → Ordering := by exact compare) : TreeSet α cmp :=
  empty.insertMany items

end Std.TreeSet
