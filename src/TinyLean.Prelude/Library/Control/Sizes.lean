import Control.Traversals
import Control.WellFounded

/-! The sizes of values, by which recursion through nested data is shown to end. -/

universe u v w

/-- A measure of values. Every inductive type has one: a value's size is one more than the sum of its fields'. -/
class SizeOf (α : Sort u) where
  /-- The size of a value. -/
  sizeOf : α → Nat

export SizeOf (sizeOf)

/-- What has no other size, such as a function, has size zero. -/
instance (priority := low) instSizeOfDefault (α : Sort u) : SizeOf α := ⟨fun _ => 0⟩

/-- A number is its own size. -/
instance Nat.instSizeOf : SizeOf Nat := ⟨fun n => n⟩

@[simp] theorem sizeOf_nat (n : Nat) : sizeOf n = n := rfl

/-- Orders values by their sizes. -/
@[reducible] def sizeOfWFRel {α : Sort u} [SizeOf α] : WellFoundedRelation α := measure sizeOf

instance (priority := low) {α : Sort u} [SizeOf α] : WellFoundedRelation α := sizeOfWFRel

section
variable {α : Type u} {β : Type v}

/-- The size of a list: one for each constructor, with the sizes of the elements. -/
protected def List.totalSize [SizeOf α] : List α → Nat
  | [] => 1
  | a :: as => 1 + sizeOf a + List.totalSize as

instance List.instSizeOf [SizeOf α] : SizeOf (List α) := ⟨List.totalSize⟩

instance Array.instSizeOf [SizeOf α] : SizeOf (Array α) := ⟨fun as => 1 + sizeOf as.toList⟩

instance Option.instSizeOf [SizeOf α] : SizeOf (Option α) := ⟨fun | none => 1 | some a => 1 + sizeOf a⟩

instance Prod.instSizeOf [SizeOf α] [SizeOf β] : SizeOf (α × β) := ⟨fun p => 1 + sizeOf p.1 + sizeOf p.2⟩

instance Sum.instSizeOf [SizeOf α] [SizeOf β] : SizeOf (α ⊕ β) := ⟨fun | .inl a => 1 + sizeOf a | .inr b => 1 + sizeOf b⟩

variable [SizeOf α] [SizeOf β]

@[simp] theorem List.nil.sizeOf_spec : sizeOf ([] : List α) = 1 := rfl

@[simp] theorem List.cons.sizeOf_spec (head : α) (tail : List α) : sizeOf (head :: tail) = 1 + sizeOf head + sizeOf tail := rfl

@[simp] theorem Array.mk.sizeOf_spec (toList : List α) : sizeOf (Array.mk toList) = 1 + sizeOf toList := rfl

@[simp] theorem Option.none.sizeOf_spec : sizeOf (none : Option α) = 1 := rfl

@[simp] theorem Option.some.sizeOf_spec (val : α) : sizeOf (some val) = 1 + sizeOf val := rfl

@[simp] theorem Prod.mk.sizeOf_spec (fst : α) (snd : β) : sizeOf (fst, snd) = 1 + sizeOf fst + sizeOf snd := rfl

@[simp] theorem Sum.inl.sizeOf_spec (val : α) : sizeOf (Sum.inl val : α ⊕ β) = 1 + sizeOf val := rfl

@[simp] theorem Sum.inr.sizeOf_spec (val : β) : sizeOf (Sum.inr val : α ⊕ β) = 1 + sizeOf val := rfl

theorem List.sizeOf_lt_of_mem {a : α} {as : List α} (h : a ∈ as) : sizeOf a < sizeOf as := by
  induction h <;> rw [List.cons.sizeOf_spec] <;> omega

theorem Array.sizeOf_lt_of_mem {a : α} {as : Array α} (h : a ∈ as) : sizeOf a < sizeOf as :=
  Nat.lt_of_lt_of_le (List.sizeOf_lt_of_mem h.val) (Nat.le_add_left _ 1)

@[simp] theorem List.sizeOf_get (as : List α) (i : Fin as.length) : sizeOf (as.get i) < sizeOf as :=
  List.sizeOf_lt_of_mem (get_mem as i)

@[simp] theorem Array.sizeOf_getElem (as : Array α) (i : Nat) (h : i < as.size) : sizeOf as[i] < sizeOf as :=
  Array.sizeOf_lt_of_mem ⟨List.get_mem as.toList ⟨i, h⟩⟩

end

theorem Tactic.add_congr (a b c d : Nat) (left : a = b) (right : c = d) : a + c = b + d := left ▸ right ▸ rfl
