import Logic.Logic

/-! Laws that an operation or a relation may obey, as classes. `ac_rfl` looks for the first four. -/

universe u v

namespace Std

variable {α : Sort u} {β : Sort v}

/-- Says that the brackets in a chain of `op` do not matter. -/
class Associative (op : α → α → α) : Prop where
  /-- Brackets may move to the right. -/
  assoc : ∀ a b c : α, op (op a b) c = op a (op b c)

/-- Says that the order of the operands does not matter. -/
class Commutative (op : α → α → α) : Prop where
  /-- The operands may change places. -/
  comm : ∀ a b : α, op a b = op b a

/-- Says that combining a value with itself changes nothing. -/
class IdempotentOp (op : α → α → α) : Prop where
  /-- Two copies make one. -/
  idempotent : ∀ x : α, op x x = x

/-- Says that `o` changes nothing from the left. -/
class LawfulLeftIdentity (op : α → β → β) (o : outParam α) : Prop where
  /-- `o` may be dropped on the left. -/
  left_id : ∀ a, op o a = a

/-- Says that `o` changes nothing from the right. -/
class LawfulRightIdentity (op : α → β → α) (o : outParam β) : Prop where
  /-- `o` may be dropped on the right. -/
  right_id : ∀ a, op a o = a

/-- Says that `o` changes nothing from either side. -/
class LawfulIdentity (op : α → α → α) (o : outParam α) : Prop extends LawfulLeftIdentity op o, LawfulRightIdentity op o

/-- Says that everything is related to itself. -/
class Refl (r : α → α → Prop) : Prop where
  /-- The relation holds of each value and itself. -/
  refl : ∀ a, r a a

/-- Says that nothing is related to itself. -/
class Irrefl (r : α → α → Prop) : Prop where
  /-- The relation fails of each value and itself. -/
  irrefl : ∀ a, ¬r a a

/-- Says that a relation holds in both directions or in neither. -/
class Symm (r : α → α → Prop) : Prop where
  /-- A step may be turned round. -/
  symm : ∀ a b, r a b → r b a

/-- Says that a relation holds in both directions only of equal values. -/
class Antisymm (r : α → α → Prop) : Prop where
  /-- Values that are related both ways are equal. -/
  antisymm : ∀ a b, r a b → r b a → a = b

/-- Says that a relation never holds in both directions. -/
class Asymm (r : α → α → Prop) : Prop where
  /-- No step can be turned round. -/
  asymm : ∀ a b, r a b → ¬r b a

/-- Says that any two values are related one way or the other. -/
class Total (r : α → α → Prop) : Prop where
  /-- One of the two directions holds. -/
  total : ∀ a b, r a b ∨ r b a

end Std

/-- The transitive closure: one or more steps by `r`. -/
inductive Relation.TransGen {α : Sort u} (r : α → α → Prop) : α → α → Prop where
  /-- One step. -/
  | single {a b : α} : r a b → Relation.TransGen r a b
  /-- One more step at the end. -/
  | tail {a b c : α} : Relation.TransGen r a b → r b c → Relation.TransGen r a c

theorem Relation.TransGen.trans {α : Sort u} {r : α → α → Prop} {a b c : α} (h : TransGen r a b) :
    TransGen r b c → TransGen r a c
  | .single step => .tail h step
  | .tail rest step => .tail (Relation.TransGen.trans h rest) step

namespace Function

variable {α : Sort u} {β : Sort v}

/-- Says that `g` undoes `f`. -/
def LeftInverse (g : β → α) (f : α → β) : Prop := ∀ x, g (f x) = x

/-- Says that `f` undoes `g`. -/
def RightInverse (g : β → α) (f : α → β) : Prop := LeftInverse f g

/-- Says that some function undoes `f`. -/
def HasLeftInverse (f : α → β) : Prop := ∃ finv : β → α, LeftInverse finv f

/-- Says that `f` undoes some function. -/
def HasRightInverse (f : α → β) : Prop := ∃ finv : β → α, RightInverse finv f

end Function
