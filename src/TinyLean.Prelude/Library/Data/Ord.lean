import Data.String

/-! Three-way comparison. -/

set_option autoImplicit true
universe u v

/-- How one value compares with another. -/
inductive Ordering where
  /-- The first is less. -/
  | lt
  /-- The two are equal. -/
  | eq
  /-- The first is greater. -/
  | gt

namespace Ordering

instance instInhabited : Inhabited Ordering := ⟨lt⟩

instance instDecidableEq : DecidableEq Ordering
  | lt, lt | eq, eq | gt, gt => isTrue rfl
  | lt, eq | lt, gt | eq, lt | eq, gt | gt, lt | gt, eq => isFalse nofun

/-- The answer with the two values exchanged. -/
def swap : Ordering → Ordering
  | lt => gt
  | eq => eq
  | gt => lt

/-- The first answer, with a tie broken by the second. -/
def «then» (a b : Ordering) : Ordering :=
  match a with
  | eq => b
  | decided => decided

/-- Whether the answer is "less". -/
def isLT (o : Ordering) : Bool := o == lt

/-- Whether the answer is "less" or "equal". -/
def isLE (o : Ordering) : Bool := o != gt

/-- Whether the answer is "equal". -/
def isEq (o : Ordering) : Bool := o == eq

/-- Whether the answer is "greater" or "equal". -/
def isGE (o : Ordering) : Bool := o != lt

/-- Whether the answer is "greater". -/
def isGT (o : Ordering) : Bool := o == gt

/-- Whether the answer is not "equal". -/
def isNe (o : Ordering) : Bool := o != eq

end Ordering

/-- Types whose values a program can put in order. -/
class Ord (α : Type u) where
  /-- How the first value compares with the second. -/
  compare : α → α → Ordering

export Ord (compare)

/-- Compares two values by their `<` and `=`. -/
def compareOfLessAndEq {α : Type u} (x y : α) [LT α] [Decidable (x < y)] [DecidableEq α] : Ordering :=
  if x < y then .lt else if x = y then .eq else .gt

/-- Compares two values by what a function gives for them. -/
def compareOn {β : Type v} {α : Sort u} [Ord β] (f : α → β) (x y : α) : Ordering := compare (f x) (f y)

/-- Compares two lists as a dictionary does: by the first elements that differ. -/
protected def List.compareLex {α : Type u} (cmp : α → α → Ordering) : List α → List α → Ordering
  | [], [] => .eq
  | [], _ :: _ => .lt
  | _ :: _, [] => .gt
  | a :: as, b :: bs => Ordering.«then» (cmp a b) (List.compareLex cmp as bs)

instance : Ord Nat := ⟨fun x y => compareOfLessAndEq x y⟩
instance : Ord Int := ⟨fun x y => compareOfLessAndEq x y⟩
instance : Ord Bool := ⟨compareOn Bool.toNat⟩
instance : Ord Char := ⟨compareOn Char.toNat⟩
instance : Ord (Fin n) := ⟨compareOn Fin.val⟩
instance [Ord α] : Ord (List α) := ⟨List.compareLex compare⟩
instance [Ord α] : Ord (Option α) := ⟨compareOn Option.toList⟩
/-- Compares two strings character by character. -/
protected def String.compare (s t : String) : Ordering := compareOn String.data s t

instance : Ord String := ⟨String.compare⟩

/-- The order on pairs that looks at the second components only if the first are equal. -/
def lexOrd [Ord α] [Ord β] : Ord (α × β) := ⟨fun x y => Ordering.«then» (compare x.1 y.1) (compare x.2 y.2)⟩

/-- The `<` that a comparison gives. -/
def ltOfOrd [Ord α] : LT α := ⟨fun a b => compare a b = Ordering.lt⟩

/-- The `≤` that a comparison gives. -/
def leOfOrd [Ord α] : LE α := ⟨fun a b => (compare a b).isLE = true⟩

instance String.instLT : LT String := ltOfOrd
instance String.instLE : LE String := leOfOrd
instance String.decLt (s t : String) : Decidable (s < t) := decEq (compare s t) Ordering.lt
instance String.decLe (s t : String) : Decidable (s ≤ t) := decEq (compare s t).isLE true

instance : Ord PUnit := ⟨fun _ _ => .eq⟩
instance : Ord Ordering := ⟨compareOn fun | .lt => 0 | .eq => 1 | .gt => 2⟩
instance [Ord α] : Ord (Array α) := ⟨compareOn Array.toList⟩
instance Ord.decidableLT [Ord α] (a b : α) : Decidable (@LT.lt α ltOfOrd a b) := decEq (compare a b) Ordering.lt
instance Ord.decidableLE [Ord α] (a b : α) : Decidable (@LE.le α leOfOrd a b) := decEq (compare a b).isLE true

/-- Compares two values by their `<` and `==`. -/
def compareOfLessAndBEq {α : Type u} (x y : α) [LT α] [Decidable (x < y)] [BEq α] : Ordering :=
  if x < y then .lt else if x == y then .eq else .gt

/-- Compares by the first function, and breaks a tie by the second. -/
def compareLex (cmp₁ cmp₂ : α → β → Ordering) (a : α) (b : β) : Ordering := (cmp₁ a b).then (cmp₂ a b)

/-- The `==` that a comparison gives. -/
def beqOfOrd [Ord α] : BEq α := ⟨fun a b => (compare a b).isEq⟩

namespace Ord

/-- The `==` of an order. -/
protected abbrev toBEq (ord : Ord α) : BEq α := beqOfOrd

/-- The `<` of an order. -/
protected abbrev toLT (ord : Ord α) : LT α := ltOfOrd

/-- The `≤` of an order. -/
protected abbrev toLE (ord : Ord α) : LE α := leOfOrd

/-- The order backwards. -/
protected def opposite (ord : Ord α) : Ord α := ⟨fun a b => ord.compare b a⟩

/-- Orders values by what a function gives for them. -/
protected def on (ord : Ord β) (f : α → β) : Ord α := ⟨compareOn f⟩

/-- Orders pairs by their first components, and then by their second. -/
protected abbrev lex (first : Ord α) (second : Ord β) : Ord (α × β) := lexOrd

/-- The first order, with ties broken by the second. -/
protected def lex' (first second : Ord α) : Ord α := ⟨compareLex first.compare second.compare⟩

end Ord

/-- Orders pairs by their first components, and then by their second. -/
def Prod.lexLt [LT α] [LT β] (s t : α × β) : Prop := s.1 < t.1 ∨ s.1 = t.1 ∧ s.2 < t.2

instance Prod.lexLtDec [LT α] [LT β] [DecidableEq α] [DecidableLT α] [DecidableLT β] (s t : α × β) : Decidable (s.lexLt t) :=
  inferInstanceAs (Decidable (s.1 < t.1 ∨ s.1 = t.1 ∧ s.2 < t.2))

instance : LT Bool := ⟨fun x y => (!x && y) = true⟩
instance : LE Bool := ⟨fun x y => x = true → y = true⟩
instance (x y : Bool) : Decidable (x < y) := Bool.decEq (!x && y) true
instance (x y : Bool) : Decidable (x ≤ y) := inferInstanceAs (Decidable (x = true → y = true))
instance : Max Bool := ⟨or⟩
instance : Min Bool := ⟨and⟩
