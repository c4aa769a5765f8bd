/-!
# An algebra hierarchy

Each structure carries its own type `T`, so there is no need to decide in advance which fields are parameters: a patch such as
`Monoid [T := Nat]` fixes any of them where it matters.
-/

namespace Algebra

structure Semigroup where
  T : Type
  op : T → T → T
  assoc : ∀ a b c, op (op a b) c = op a (op b c)

structure Monoid extends Semigroup where
  unit : T
  unit_op : ∀ a, op unit a = a
  op_unit : ∀ a, op a unit = a

structure Group extends Monoid where
  inverse : T → T
  inverse_op : ∀ a, op (inverse a) a = unit

/-- Combines all the values of a list. -/
def Monoid.total (m : Monoid) : List m.T → m.T
  | [] => m.unit
  | x :: xs => m.op x (m.total xs)

/-- A monoid has only one unit. -/
theorem Monoid.unit_unique (m : Monoid) (e : m.T) (h : ∀ a, m.op e a = a) : e = m.unit :=
  (m.op_unit e).symm.trans (h m.unit)

/-- The patch says what `T` and `op` are, so the literal leaves them out. -/
def sums : Monoid [T := Nat, op := Nat.add] :=
  { assoc := Nat.add_assoc, unit := 0, unit_op := Nat.zero_add, op_unit := Nat.add_zero }

def lists (α : Type) : Monoid [T := List α] :=
  { op := (· ++ ·), assoc := List.append_assoc, unit := [], unit_op := List.nil_append, op_unit := List.append_nil }

def parity : Group [T := Bool] where
  op a b := a != b
  assoc | false, false, false | false, false, true | false, true, false | false, true, true
        | true, false, false | true, false, true | true, true, false | true, true, true => rfl
  unit := false
  unit_op | false | true => rfl
  op_unit | false | true => rfl
  inverse a := a
  inverse_op | false | true => rfl

-- A patched monoid is a monoid, so what is defined for monoids applies to it.
#eval (lists Nat).total [[1], [2, 3]]

-- The type alone tells what the operation of any such monoid is.
example (m : Monoid [T := Nat, op := Nat.add]) : m.op 2 3 = 5 := rfl

/-- Two monoids on one type: the patch shares a field between them. -/
def distributes (plus : Monoid) (times : Monoid [T := plus.T]) : Prop :=
  ∀ a b c, times.op a (plus.op b c) = plus.op (times.op a b) (times.op a c)

end Algebra
