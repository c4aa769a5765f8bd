import Data.List.Relations

/-! Comparing lists: as parts of one another, and in the order of a dictionary. -/

set_option autoImplicit true
universe u

namespace List

variable {α : Type u}

/-- `l₁ <+ l₂`: `l₁` is `l₂` with some elements left out. -/
inductive Sublist {α : Type u} : List α → List α → Prop where
  /-- The empty list is part of itself. -/
  | slnil : Sublist [] []
  /-- The first element of the longer list is left out. -/
  | cons {l₁ l₂ : List α} (a : α) : Sublist l₁ l₂ → Sublist l₁ (a :: l₂)
  /-- The first element of the longer list is kept. -/
  | cons₂ {l₁ l₂ : List α} (a : α) : Sublist l₁ l₂ → Sublist (a :: l₁) (a :: l₂)

scoped infixl:50 " <+ " => Sublist

/-- `l₁ <+: l₂`: `l₂` starts with `l₁`. -/
def IsPrefix (l₁ l₂ : List α) : Prop := ∃ t, l₁ ++ t = l₂

/-- `l₁ <:+ l₂`: `l₂` ends with `l₁`. -/
def IsSuffix (l₁ l₂ : List α) : Prop := ∃ t, t ++ l₁ = l₂

/-- `l₁ <:+: l₂`: `l₁` is in `l₂`, in one piece. -/
def IsInfix (l₁ l₂ : List α) : Prop := ∃ s t, s ++ l₁ ++ t = l₂

infixl:50 " <+: " => IsPrefix
infixl:50 " <:+ " => IsSuffix
infixl:50 " <:+: " => IsInfix

/-- Whether the first list is the second with some elements left out. -/
def isSublist [BEq α] : List α → List α → Bool
  | [], _ => true
  | _ :: _, [] => false
  | a :: as, b :: bs => if a == b then isSublist as bs else isSublist (a :: as) bs

/-- Whether two lists have the same elements, each as often, in any order. -/
def isPerm [BEq α] : List α → List α → Bool
  | [], l₂ => l₂.isEmpty
  | a :: l₁, l₂ => l₂.contains a && isPerm l₁ (l₂.erase a)

/-- Whether two lists have the same length, and elements that `eqv` relates at each position. -/
def isEqv : (as bs : List α) → (eqv : α → α → Bool) → Bool
  | [], [], _ => true
  | a :: as, b :: bs, eqv => eqv a b && isEqv as bs eqv
  | _, _, _ => false

/-- The order of a dictionary: `r` relates the first elements that differ, or the first list ends sooner. -/
inductive Lex (r : α → α → Prop) : List α → List α → Prop where
  /-- The empty list comes before all others. -/
  | nil {a : α} {l : List α} : Lex r [] (a :: l)
  /-- The first elements decide. -/
  | rel {a₁ : α} {l₁ : List α} {a₂ : α} {l₂ : List α} (h : r a₁ a₂) : Lex r (a₁ :: l₁) (a₂ :: l₂)
  /-- The first elements are equal, and the rest decides. -/
  | cons {a : α} {l₁ l₂ : List α} (h : Lex r l₁ l₂) : Lex r (a :: l₁) (a :: l₂)

instance decidableLex [DecidableEq α] (r : α → α → Prop) [DecidableRel r] : (l₁ l₂ : List α) → Decidable (Lex r l₁ l₂)
  | _, [] => isFalse nofun
  | [], _ :: _ => isTrue .nil
  | a :: as, b :: bs =>
    have := decidableLex r as bs
    decidable_of_iff (r a b ∨ a = b ∧ Lex r as bs)
      ⟨fun | .inl h => .rel h | .inr ⟨rfl, h⟩ => .cons h, fun | .rel h => .inl h | .cons h => .inr ⟨rfl, h⟩⟩

/-- `as < bs`, in the order of a dictionary. -/
protected abbrev lt [LT α] : List α → List α → Prop := Lex (· < ·)

instance instLT [LT α] : LT (List α) := ⟨List.lt⟩

/-- `as ≤ bs`, in the order of a dictionary. -/
protected def le [LT α] (as bs : List α) : Prop := ¬bs < as

instance instLE [LT α] : LE (List α) := ⟨List.le⟩

instance decidableLT [DecidableEq α] [LT α] [DecidableLT α] (l₁ l₂ : List α) : Decidable (l₁ < l₂) := decidableLex _ l₁ l₂

instance decidableLE [DecidableEq α] [LT α] [DecidableLT α] (l₁ l₂ : List α) : Decidable (l₁ ≤ l₂) :=
  inferInstanceAs (Decidable (¬l₂ < l₁))

/-- Whether the first list comes before the second in a dictionary whose letters `lt` orders. -/
def lex [BEq α] (l₁ l₂ : List α) (lt : α → α → Bool := by exact fun a b => decide (a < b)) : Bool :=
  match l₁, l₂ with
  | _, [] => false
  | [], _ :: _ => true
  | a :: as, b :: bs => lt a b || (a == b && lex as bs lt)

end List
