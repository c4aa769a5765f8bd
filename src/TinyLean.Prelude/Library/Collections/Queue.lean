import Control.Traversals

/-! Queues. -/

set_option autoImplicit true

/-- A queue, as two lists. -/
structure Std.Queue (α : Type u) where
  /-- The newest elements, newest first. -/
  eList : List α := []
  /-- The oldest elements, oldest first. -/
  dList : List α := []

namespace Std.Queue

/-- The queue with no elements. -/
def empty : Queue α := {}

instance : EmptyCollection (Queue α) := ⟨empty⟩
instance : Inhabited (Queue α) := ⟨empty⟩

/-- Whether it has no elements. -/
def isEmpty (q : Queue α) : Bool := q.dList.isEmpty && q.eList.isEmpty

/-- With one more element at the back. -/
def enqueue (v : α) (q : Queue α) : Queue α := { q with eList := v :: q.eList }

/-- With more elements at the back, the last of them first. -/
def enqueueAll (vs : List α) (q : Queue α) : Queue α := { q with eList := vs ++ q.eList }

/-- The oldest element and the rest, unless it is empty. -/
def dequeue? (q : Queue α) : Option (α × Queue α) :=
  match q.dList with
  | d :: ds => some (d, { q with dList := ds })
  | [] => match q.eList.reverse with
    | d :: ds => some (d, ⟨[], ds⟩)
    | [] => none

/-- The elements, oldest first. -/
def toArray (q : Queue α) : Array α := (q.dList ++ q.eList.reverse).toArray

end Std.Queue
