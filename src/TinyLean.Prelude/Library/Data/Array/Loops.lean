import Data.Array.Basic

/-! What runs for the functions that proofs see by way of lists: loops over indices, which build no list and stop early. -/

universe u v

namespace Array.Loop

variable {α : Type u} {β : Type v}

/-- Combines at most `count` elements, from an index upwards. -/
@[specialize] def foldUp (f : β → α → β) (as : Array α) : (count i : Nat) → β → β
  | 0, _, b => b
  | count + 1, i, b => if h : i < as.size then foldUp f as count (i + 1) (f b (as.getInternal i h)) else b

/-- The first index whose element passes a test, among at most `count` from an index upwards. -/
@[specialize] def search (p : α → Bool) (as : Array α) : (count i : Nat) → Option Nat
  | 0, _ => none
  | count + 1, i => if h : i < as.size then if p (as.getInternal i h) then some i else search p as count (i + 1) else none

/-- Runs for `Array.foldl`. -/
def foldl (f : β → α → β) (init : β) (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : β :=
  foldUp f as (stop - start) start init

/-- Runs for `Array.map`. -/
def map (f : α → β) (as : Array α) : Array β := foldl (fun done a => done.push (f a)) #[] as

/-- Runs for `Array.filter`. -/
def filter (p : α → Bool) (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : Array α :=
  foldl (fun kept a => if p a then kept.push a else kept) #[] as start stop

/-- Runs for `Array.any`. -/
def any (as : Array α) (p : α → Bool) (start : Nat := 0) (stop : Nat := as.size) : Bool :=
  (search p as (stop - start) start).isSome

/-- Runs for `Array.all`. -/
def all (as : Array α) (p : α → Bool) (start : Nat := 0) (stop : Nat := as.size) : Bool := !any as (!p ·) start stop

/-- Runs for `Array.contains`. -/
def contains [BEq α] (as : Array α) (a : α) : Bool := any as (a == ·)

/-- Runs for `Array.findIdx?`. -/
def findIdx? (p : α → Bool) (as : Array α) : Option Nat := search p as as.size 0

/-- Runs for `Array.find?`. -/
def find? (p : α → Bool) (as : Array α) : Option α := (findIdx? p as).bind (as[·]?)

end Array.Loop
