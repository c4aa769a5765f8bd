import Collections.SearchTree
import Data.Text

/-! Maps in the order of their keys. -/

set_option autoImplicit true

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

/-- The key that it holds for one that counts as equal. -/
def getKey? (t : TreeMap α β cmp) (a : α) : Option α :=
  ((t.tree.firstWhere? (cmp a · |>.isLE)).map (·.1)).filter (cmp a · |>.isEq)

/-- Folds from the greatest key down, with effects. -/
def foldrM [Monad m] (f : α → β → γ → m γ) (init : γ) (t : TreeMap α β cmp) : m γ := t.toList.foldrM (fun p => f p.1 p.2) init

/-- Without each key of a collection. -/
def eraseMany [ForIn Id ρ α] (t : TreeMap α β cmp) (keys : ρ) : TreeMap α β cmp :=
  Id.run (forIn keys t fun a t => pure (.yield (t.erase a)))

/-- The pairs of both. Where both have a key, the function combines their values. -/
def mergeWith (f : α → β → β → β) (t other : TreeMap α β cmp) : TreeMap α β cmp :=
  other.foldl (fun merged a b => merged.insert a ((merged.get? a).elim b (f a · b))) t

/-- Adds a key unless it is there, and says whether it was. -/
def containsThenInsertIfNew (t : TreeMap α β cmp) (a : α) (b : β) : Bool × TreeMap α β cmp := (t.contains a, t.insertIfNew a b)

/-- Adds a key unless it is there, and gives the value that it had. -/
def getThenInsertIfNew? (t : TreeMap α β cmp) (a : α) (b : β) : Option β × TreeMap α β cmp := (t.get? a, t.insertIfNew a b)

/-- The key that it holds for one that counts as equal, or a default. -/
def getKeyD (t : TreeMap α β cmp) (a fallback : α) : α := (t.getKey? a).getD fallback

/-- The key that it holds for one that counts as equal. It panics if there is none. -/
def getKey! [Inhabited α] (t : TreeMap α β cmp) (a : α) : α := (t.getKey? a).get!

/-- The pairs that pass a test, and those that fail it. -/
def partition (f : α → β → Bool) (t : TreeMap α β cmp) : TreeMap α β cmp × TreeMap α β cmp := (t.filter f, t.filter (!f · ·))

/-- The pairs of the first whose keys the second has. -/
def inter (t other : TreeMap α β cmp) : TreeMap α β cmp := t.filter fun a _ => other.contains a

/-- The pairs of the first whose keys the second lacks. -/
def diff (t other : TreeMap α β cmp) : TreeMap α β cmp := t.filter fun a _ => !other.contains a

/-- The pairs, as an iterator. -/
def iter (t : TreeMap α β cmp) : List (α × β) := t.toList

/-- The keys, as an iterator. -/
def keysIter (t : TreeMap α β cmp) : List α := t.keys

/-- The values, as an iterator. -/
def valuesIter (t : TreeMap α β cmp) : List β := t.values

/-- The value of a key, if it has one. -/
@[deprecated get?] def find? (t : TreeMap α β cmp) (a : α) : Option β := t.get? a

/-- The value of a key, or a default. -/
@[deprecated getD] def findD (t : TreeMap α β cmp) (a : α) (fallback : β) : β := t.getD a fallback

/-- The value of a key. It panics if there is none. -/
@[deprecated get!] def find! [Inhabited β] (t : TreeMap α β cmp) (a : α) : β := t.get! a

instance : Inter (TreeMap α β cmp) := ⟨inter⟩
instance : SDiff (TreeMap α β cmp) := ⟨diff⟩
instance : ToStream (TreeMap α β cmp) (List (α × β)) := ⟨toList⟩

end Std.TreeMap
