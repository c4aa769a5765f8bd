import Data.Text

/-!
Functions with the parameters that they have in other versions of Lean. `Former.f` is tried where a call of `f` does not check.
-/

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

/-- `Nat.foldM`, with the function first and no proof of the bound. -/
protected abbrev Nat.foldM {m : Type u → Type v} [Monad m] (f : Nat → α → m α) (init : α) (n : Nat) : m α :=
  _root_.Nat.foldM n (fun i _ => f i) init

/-- `Nat.forRevM`, with no proof of the bound. -/
protected abbrev Nat.forRevM {m : Type → Type v} [Monad m] (n : Nat) (f : Nat → m Unit) : m Unit :=
  _root_.Nat.forRevM n fun i _ => f i

/-- `Fin.ofNat`, for a bound that is a successor. -/
protected abbrev Fin.ofNat {n : Nat} (a : Nat) : Fin (n + 1) := _root_.Fin.ofNat (n + 1) a

/-- `List.merge`, with the order first. -/
protected abbrev List.merge (le : α → α → Bool) (xs ys : List α) : List α := _root_.List.merge xs ys le

/-- `List.insertIdx`, with the list last. -/
protected abbrev List.insertIdx (i : Nat) (a : α) (xs : List α) : List α := _root_.List.insertIdx xs i a

/-- `List.modify`, with the list last. -/
protected abbrev List.modify (f : α → α) (i : Nat) (xs : List α) : List α := _root_.List.modify xs i f

/-- The number of an iterator's values. -/
protected abbrev List.count (values : List α) : Nat := values.length

/-- `Array.set`, with the index and its bound together. -/
protected abbrev Array.set (as : Array α) (i : Fin as.size) (v : α) : Array α := _root_.Array.set as i.val v i.isLt

/-- `Array.swap`, with each index and its bound together. -/
protected abbrev Array.swap (as : Array α) (i j : Fin as.size) : Array α := _root_.Array.swap as i.val j.val i.isLt j.isLt

/-- `Array.mapIdx`, with each index and its bound together. -/
protected abbrev Array.mapIdx (as : Array α) (f : Fin as.size → α → β) : Array β := as.mapFinIdx fun i a h => f ⟨i, h⟩ a

/-- `Array.get`, with the index and its bound apart. -/
protected abbrev Array.get (as : Array α) (i : Nat) (h : i < as.size) : α := as[i]

/-- `Option.guard`, for a proposition. -/
protected abbrev Option.guard (p : α → Prop) [DecidablePred p] (a : α) : Option α := if p a then some a else none

variable {ρ : Type}

/-- `String.Pos`, for places that know their string. -/
protected abbrev String.Pos (s : String) : Type := _root_.String.Slice.Pos s

/-- `String.endPos`, as a place that knows its string. -/
protected abbrev String.endPos (s : String) : _root_.String.Slice.Pos s := s.endValidPos

/-- `String.any`, for any pattern. -/
protected abbrev String.any (s : String) (pat : ρ) [_root_.String.Pattern pat] : Bool := s.contains pat

/-- `String.all`, for any pattern. -/
protected abbrev String.all (s : String) (pat : ρ) [_root_.String.Pattern pat] : Bool := (s.split pat).all (·.isEmpty)

/-- Takes something off a string for as long as that works, at most so many times. -/
private def stripAll (strip : String → Option String) : Nat → String → String
  | 0, s => s
  | times + 1, s => (strip s).elim s (stripAll strip times)

/-- `String.dropWhile`, for any pattern. -/
protected def String.dropWhile (s : String) (pat : ρ) [_root_.String.Pattern pat] : String :=
  stripAll (·.dropPrefix? pat) s.length s

/-- `String.dropEndWhile`, for any pattern. -/
protected def String.dropEndWhile (s : String) (pat : ρ) [_root_.String.Pattern pat] : String :=
  stripAll (·.dropSuffix? pat) s.length s

/-- `String.takeWhile`, for any pattern. -/
protected def String.takeWhile (s : String) (pat : ρ) [_root_.String.Pattern pat] : String :=
  s.dropEnd (Former.String.dropWhile s pat).length

/-- `String.takeEndWhile`, for any pattern. -/
protected def String.takeEndWhile (s : String) (pat : ρ) [_root_.String.Pattern pat] : String :=
  s.drop (Former.String.dropEndWhile s pat).length

end Former
