import Data.List

/-! Membership, rearrangement and equality of lists. -/

set_option autoImplicit true

universe u

namespace List

variable {α : Type u}

/-- `a ∈ as`: `a` is one of the elements. -/
inductive Mem (a : α) : List α → Prop where
  /-- The first element is in the list. -/
  | head (as : List α) : Mem a (a :: as)
  /-- What is in the tail is in the list. -/
  | tail (b : α) {as : List α} : Mem a as → Mem a (b :: as)

instance instMembership : Membership α (List α) := ⟨fun as a => Mem a as⟩
instance instHasSubset : HasSubset (List α) := ⟨fun l₁ l₂ => ∀ ⦃a : α⦄, a ∈ l₁ → a ∈ l₂⟩

/-- Says that each element is related to every later one. With `≤`, the list is sorted. -/
inductive Pairwise (R : α → α → Prop) : List α → Prop where
  /-- The empty list has no pairs. -/
  | nil : Pairwise R []
  /-- An element that is related to all the others may go in front. -/
  | cons {a : α} {l : List α} : (∀ a', a' ∈ l → R a a') → Pairwise R l → Pairwise R (a :: l)

/-- Says that no element occurs twice. -/
def Nodup : List α → Prop := Pairwise (· ≠ ·)

/-- Says that two lists have the same elements, each as often, in any order. -/
inductive Perm : List α → List α → Prop where
  /-- The empty list rearranges itself. -/
  | nil : Perm [] []
  /-- The same element may go in front of both. -/
  | cons (x : α) {l₁ l₂ : List α} : Perm l₁ l₂ → Perm (x :: l₁) (x :: l₂)
  /-- The first two elements may change places. -/
  | swap (x y : α) (l : List α) : Perm (y :: x :: l) (x :: y :: l)
  /-- One rearrangement may follow another. -/
  | trans {l₁ l₂ l₃ : List α} : Perm l₁ l₂ → Perm l₂ l₃ → Perm l₁ l₃

scoped infixl:50 " ~ " => Perm

/-- Decides whether two lists are equal. -/
protected def hasDecEq [DecidableEq α] : (as bs : List α) → Decidable (as = bs)
  | [], [] => isTrue rfl
  | [], _ :: _ => isFalse nofun
  | _ :: _, [] => isFalse nofun
  | a :: as, b :: bs =>
    if heads : a = b then
      @decidable_of_iff _ (as = bs) ⟨congr (congrArg cons heads), congrArg tail⟩ (List.hasDecEq as bs)
    else
      isFalse fun | rfl => heads rfl

instance instDecidableEq [DecidableEq α] : DecidableEq (List α) := List.hasDecEq

/-- Whether two lists have the same length, and elements that are `==` at each position. -/
protected def beq [BEq α] : List α → List α → Bool
  | [], [] => true
  | a :: as, b :: bs => a == b && List.beq as bs
  | _, _ => false

instance instBEq [BEq α] : BEq (List α) := ⟨List.beq⟩

end List
