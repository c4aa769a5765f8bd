import Data.Text

/-! Maps by hashing, with a list in each bucket. -/

set_option autoImplicit true

/-- A map from keys that can be hashed. -/
structure Std.HashMap (α : Type u) (β : Type v) [BEq α] [Hashable α] where
  /-- The number of keys. -/
  size : Nat
  /-- The pairs, by the hash of their keys. -/
  buckets : Array (List (α × β))

namespace Std.HashMap

variable {α : Type u} {β : Type v} [BEq α] [Hashable α]

/-- A map with no keys, and room for so many. -/
def emptyWithCapacity (capacity : Nat := 8) : HashMap α β :=
  ⟨0, .replicate (capacity * 4 / 3).nextPowerOfTwo []⟩

/-- A map with no keys, and room for so many. -/
def empty (capacity : Nat := 8) : HashMap α β := emptyWithCapacity capacity

/-- The index of the bucket that holds a key. -/
private def bucketOf (count : Nat) (a : α) : Nat :=
  let bits := hash a
  let folded := bits ^^^ bits >>> 32
  ((folded ^^^ folded >>> 16) % .ofNat count).toNat

/-- The pairs. -/
def toList (t : HashMap α β) : List (α × β) := t.buckets.toList.flatten

/-- The value of a key, if it has one. -/
def get? (t : HashMap α β) (a : α) : Option β := (t.buckets.getD (bucketOf t.buckets.size a) []).lookup a

/-- Puts a pair into its bucket. -/
private def add (buckets : Array (List (α × β))) (pair : α × β) : Array (List (α × β)) :=
  buckets.modify (bucketOf buckets.size pair.1) (pair :: ·)

/-- Gives a key a value. -/
def insert (t : HashMap α β) (a : α) (b : β) : HashMap α β :=
  let count := t.buckets.size
  if (t.get? a).isSome then ⟨t.size, t.buckets.modify (bucketOf count a) (·.map fun p => if p.1 == a then (a, b) else p)⟩
  else
    let grown : HashMap α β := ⟨t.size + 1, add t.buckets (a, b)⟩
    if grown.size * 4 / 3 ≤ count then grown else ⟨grown.size, grown.toList.foldl add (.replicate (2 * count) [])⟩

/-- Without a key. -/
def erase (t : HashMap α β) (a : α) : HashMap α β :=
  if (t.get? a).isSome then ⟨t.size - 1, t.buckets.modify (bucketOf t.buckets.size a) (·.filter (·.1 != a))⟩ else t

/-- Whether it has no keys. -/
def isEmpty (t : HashMap α β) : Bool := t.size == 0

/-- Whether it has a key. -/
def contains (t : HashMap α β) (a : α) : Bool := (t.get? a).isSome

/-- The value of a key, or a default. -/
def getD (t : HashMap α β) (a : α) (fallback : β) : β := (t.get? a).getD fallback

/-- The value of a key. It panics if there is none. -/
def get! [Inhabited β] (t : HashMap α β) (a : α) : β := (t.get? a).getD (panic "PANIC: key is not present")

instance : EmptyCollection (HashMap α β) := ⟨emptyWithCapacity⟩
instance : Inhabited (HashMap α β) := ⟨emptyWithCapacity⟩
instance : Membership α (HashMap α β) := ⟨fun t a => t.contains a = true⟩
instance (t : HashMap α β) (a : α) : Decidable (a ∈ t) := Bool.decEq (t.contains a) true
instance : Insert (α × β) (HashMap α β) := ⟨fun p t => t.insert p.1 p.2⟩
instance : Singleton (α × β) (HashMap α β) := ⟨fun p => emptyWithCapacity.insert p.1 p.2⟩

/-- The value of a key that it has. -/
def get (t : HashMap α β) (a : α) (h : a ∈ t) : β := (t.get? a).get h

instance : GetElem (HashMap α β) α β fun t a => a ∈ t := ⟨get⟩
instance : GetElem? (HashMap α β) α β fun t a => a ∈ t where
  getElem? := get?
  getElem! t a := t.get! a

/-- Adds a key, unless it is there. -/
def insertIfNew (t : HashMap α β) (a : α) (b : β) : HashMap α β := if t.contains a then t else t.insert a b

/-- Whether a key was there, and the map with its new value. -/
def containsThenInsert (t : HashMap α β) (a : α) (b : β) : Bool × HashMap α β := (t.contains a, t.insert a b)

/-- Adds, changes or removes the value of a key. -/
def alter (t : HashMap α β) (a : α) (f : Option β → Option β) : HashMap α β :=
  match f (t.get? a) with
  | some b => t.insert a b
  | none => t.erase a

/-- Changes the value of a key, if it has one. -/
def modify (t : HashMap α β) (a : α) (f : β → β) : HashMap α β := t.alter a (·.map f)

/-- Adds each pair of a collection. -/
def insertMany [ForIn Id ρ (α × β)] (t : HashMap α β) (pairs : ρ) : HashMap α β :=
  Id.run (forIn pairs t fun p t => pure (.yield (t.insert p.1 p.2)))

/-- The pairs as an array. -/
def toArray (t : HashMap α β) : Array (α × β) := t.toList.toArray

/-- The keys. -/
def keys (t : HashMap α β) : List α := t.toList.map (·.1)

/-- The values. -/
def values (t : HashMap α β) : List β := t.toList.map (·.2)

/-- The keys as an array. -/
def keysArray (t : HashMap α β) : Array α := t.keys.toArray

/-- The values as an array. -/
def valuesArray (t : HashMap α β) : Array β := t.values.toArray

/-- Folds over the keys and their values. -/
def fold (f : γ → α → β → γ) (init : γ) (t : HashMap α β) : γ := t.toList.foldl (fun c p => f c p.1 p.2) init

/-- Folds over the keys and their values, with effects. -/
def foldM [Monad m] (f : γ → α → β → m γ) (init : γ) (t : HashMap α β) : m γ :=
  t.toList.foldlM (fun c p => f c p.1 p.2) init

/-- Runs an action for each key and its value. -/
protected def forM [Monad m] (f : α → β → m PUnit) (t : HashMap α β) : m PUnit := t.toList.forM fun p => f p.1 p.2

/-- Changes each value, or drops its key. -/
def filterMap (f : α → β → Option γ) (t : HashMap α β) : HashMap α γ :=
  let buckets := t.buckets.map (·.filterMap fun p => (f p.1 p.2).map (p.1, ·))
  ⟨(buckets.map List.length).sum, buckets⟩

/-- Changes each value. -/
def map (f : α → β → γ) (t : HashMap α β) : HashMap α γ := t.filterMap fun a b => some (f a b)

/-- Keeps the pairs that pass a test. -/
def filter (f : α → β → Bool) (t : HashMap α β) : HashMap α β := t.filterMap fun a b => if f a b then some b else none

/-- Whether some pair passes. -/
def any (t : HashMap α β) (p : α → β → Bool) : Bool := t.toList.any fun e => p e.1 e.2

/-- Whether all pairs pass. -/
def all (t : HashMap α β) (p : α → β → Bool) : Bool := t.toList.all fun e => p e.1 e.2

/-- The pairs of both. Where both have a key, the second's value counts. -/
def union (t other : HashMap α β) : HashMap α β := t.insertMany other.toList

instance : Union (HashMap α β) := ⟨union⟩
instance : ForIn m (HashMap α β) (α × β) := ⟨fun t => forIn t.toList⟩
instance : ForM m (HashMap α β) (α × β) := ⟨fun t => t.toList.forM⟩
instance [BEq β] : BEq (HashMap α β) := ⟨fun t other => t.size == other.size && t.all fun a b => other.get? a == some b⟩
instance [Repr α] [Repr β] : Repr (HashMap α β) := ⟨fun t => Repr.addAppParen ("Std.HashMap.ofList " ++ repr t.toList)⟩

/-- The map of a list of pairs. -/
def ofList (pairs : List (α × β)) : HashMap α β := emptyWithCapacity.insertMany pairs

/-- The map of an array of pairs. -/
def ofArray (pairs : Array (α × β)) : HashMap α β := emptyWithCapacity.insertMany pairs

/-- The key that it holds for one that counts as equal. -/
def getKey? (t : HashMap α β) (a : α) : Option α := ((t.buckets.getD (bucketOf t.buckets.size a) []).find? (·.1 == a)).map (·.1)

/-- Adds a key unless it is there, and says whether it was. -/
def containsThenInsertIfNew (t : HashMap α β) (a : α) (b : β) : Bool × HashMap α β := (t.contains a, t.insertIfNew a b)

/-- Adds a key unless it is there, and gives the value that it had. -/
def getThenInsertIfNew? (t : HashMap α β) (a : α) (b : β) : Option β × HashMap α β := (t.get? a, t.insertIfNew a b)

/-- The key that it holds for one that counts as equal, or a default. -/
def getKeyD (t : HashMap α β) (a fallback : α) : α := (t.getKey? a).getD fallback

/-- The key that it holds for one that counts as equal. It panics if there is none. -/
def getKey! [Inhabited α] (t : HashMap α β) (a : α) : α := (t.getKey? a).get!

/-- The pairs that pass a test, and those that fail it. -/
def partition (f : α → β → Bool) (t : HashMap α β) : HashMap α β × HashMap α β := (t.filter f, t.filter (!f · ·))

/-- The pairs of the first whose keys the second has. -/
def inter (t other : HashMap α β) : HashMap α β := t.filter fun a _ => other.contains a

/-- The pairs of the first whose keys the second lacks. -/
def diff (t other : HashMap α β) : HashMap α β := t.filter fun a _ => !other.contains a

/-- The pairs, as an iterator. -/
def iter (t : HashMap α β) : List (α × β) := t.toList

/-- The keys, as an iterator. -/
def keysIter (t : HashMap α β) : List α := t.keys

/-- The values, as an iterator. -/
def valuesIter (t : HashMap α β) : List β := t.values

/-- The value of a key, if it has one. -/
@[deprecated get?] def find? (t : HashMap α β) (a : α) : Option β := t.get? a

/-- The value of a key, or a default. -/
@[deprecated getD] def findD (t : HashMap α β) (a : α) (fallback : β) : β := t.getD a fallback

/-- The value of a key. It panics if there is none. -/
@[deprecated get!] def find! [Inhabited β] (t : HashMap α β) (a : α) : β := t.get! a

instance : Inter (HashMap α β) := ⟨inter⟩
instance : SDiff (HashMap α β) := ⟨diff⟩
instance : ToStream (HashMap α β) (List (α × β)) := ⟨toList⟩

end Std.HashMap

/-- Groups the elements by a key. -/
def Array.groupByKey [BEq κ] [Hashable κ] (key : α → κ) (xs : Array α) : Std.HashMap κ (Array α) :=
  xs.foldl (fun groups x => groups.insert (key x) ((groups.getD (key x) #[]).push x)) ∅

/-- Groups the elements by a key. -/
def List.groupByKey [BEq κ] [Hashable κ] (key : α → κ) (xs : List α) : Std.HashMap κ (List α) :=
  (xs.toArray.groupByKey key).map fun _ => Array.toList
