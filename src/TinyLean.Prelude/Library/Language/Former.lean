import Control.Traversals

/-! Functions as Lean had them before their parameters changed. One is tried where a call of today's function does not check. -/

universe u v w
variable {α : Type u} {β : Type v} {γ : Type w}

namespace Former

/-- `List.flatMap`, with the list first. -/
protected abbrev List.flatMap (as : List α) (b : α → List β) : List β := _root_.List.flatMap b as

/-- `List.mergeSort`, with the order first. -/
protected abbrev List.mergeSort (le : α → α → Bool) (xs : List α) : List α := _root_.List.mergeSort xs le

/-- `Array.zipWith`, with the function last. -/
protected abbrev Array.zipWith (as : Array α) (bs : Array β) (f : α → β → γ) : Array γ := _root_.Array.zipWith f as bs

/-- A `Membership` from a relation that takes the element first. -/
protected abbrev Membership.mk (mem : α → β → Prop) : Membership α β := ⟨fun collection a => mem a collection⟩

/-- `Nat.fold`, with the function first and no proof of the bound. -/
protected abbrev Nat.fold (f : Nat → α → α) (n : Nat) (init : α) : α := _root_.Nat.fold n (fun i _ => f i) init

/-- `Nat.foldRev`, with the function first and no proof of the bound. -/
protected abbrev Nat.foldRev (f : Nat → α → α) (n : Nat) (init : α) : α := _root_.Nat.foldRev n (fun i _ => f i) init

/-- `Nat.all`, with no proof of the bound. -/
protected abbrev Nat.all (n : Nat) (f : Nat → Bool) : Bool := _root_.Nat.all n fun i _ => f i

/-- `Nat.any`, with no proof of the bound. -/
protected abbrev Nat.any (n : Nat) (f : Nat → Bool) : Bool := _root_.Nat.any n fun i _ => f i

/-- `Nat.forM`, with no proof of the bound. -/
protected abbrev Nat.forM {m : Type → Type v} [Monad m] (n : Nat) (f : Nat → m Unit) : m Unit := _root_.Nat.forM n fun i _ => f i

end Former
