/-!
# A functor is a function

In ML, a signature describes a module, and a functor builds one module from another. Here a signature is a record type, a module
is a record, and a functor is a plain function. A patch plays the part of ML's `with type`.
-/

def Ordered := record { T : Type; less : T → T → Bool }

def Bag := record {
  Item : Type;
  Store : Type;
  empty : Store;
  insert : Item → Store → Store;
  items : Store → List Item
  }

def insertBy {α : Type} (less : α → α → Bool) (x : α) : List α → List α
  | [] => [x]
  | y :: ys => if less y x then y :: insertBy less x ys else x :: y :: ys

/-- The result's type tells callers what the items are. The patch fills in `Item`. -/
def sortedBag (order : Ordered) : Bag [Item := order.T] :=
  { Store := List order.T, empty := [], insert := insertBy order.less, items := id }

/-- A functor that keeps the type and changes the order. -/
def reversed (order : Ordered) : Ordered [T := order.T] := { less := fun a b => order.less b a }

/-- This works for any bag of numbers, however it is stored. -/
def sample (bag : Bag [Item := Nat]) : List Nat := bag.items (bag.insert 2 (bag.insert 3 (bag.insert 1 bag.empty)))

def numbers : Ordered [T := Nat] := { less := fun a b => a < b }

#eval sample (sortedBag numbers)
#eval sample (sortedBag (reversed numbers))
