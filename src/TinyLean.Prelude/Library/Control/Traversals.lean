import Control.Range
import Control.State
import Control.Except
import Control.Reader
import Data.Array.Fold
import Data.Array.Search
import Data.Array.Sort
import Data.List.Parts

/-! Loops and monadic functions over lists, arrays and options. -/

universe u v w x
variable {m : Type u → Type v} [Monad m] {α : Type w} {β γ : Type u}

namespace List

/-- Runs the body of a `for` on each element of a part of a list. -/
protected def loop (whole : List α) (f : (a : α) → a ∈ whole → β → m (ForInStep β)) (rest : List α)
    (within : ∀ a, a ∈ rest → a ∈ whole) (b : β) : m β :=
  match rest, within with
  | [], _ => pure b
  | a :: rest, within => f a (within a (.head _)) b >>= fun
    | .done b => pure b
    | .yield b => List.loop whole f rest (fun x h => within x (.tail _ h)) b

/-- Folds from the left, with effects. -/
def foldlM (f : β → α → m β) (init : β) : List α → m β
  | [] => pure init
  | a :: as => f init a >>= fun b => foldlM f b as

/-- Folds from the right, with effects. -/
def foldrM (f : α → β → m β) (init : β) (l : List α) : m β := l.reverse.foldlM (fun b a => f a b) init

/-- Runs an action for each element, in order. -/
protected def forM (as : List α) (f : α → m PUnit) : m PUnit := as.foldlM (fun _ a => f a) ⟨⟩

/-- Runs an action for each element, and collects the results. -/
def mapM (f : α → m β) (as : List α) : m (List β) :=
  as.foldlM (fun done a => f a >>= fun b => pure (b :: done)) [] >>= fun done => pure done.reverse

/-- Like `mapM`, for an applicative functor. -/
def mapA {f : Type u → Type v} [Applicative f] (g : α → f β) : List α → f (List β)
  | [] => pure []
  | a :: as => cons <$> g a <*> mapA g as

/-- Like `mapM`, and gives each element's index too. -/
def mapIdxM (f : Nat → α → m β) (as : List α) : m (List β) := as.zipIdx.mapM fun p => f p.2 p.1

/-- Like `mapIdxM`, with the proof that the index is in bounds. -/
def mapFinIdxM (as : List α) (f : (i : Nat) → α → i < as.length → m β) : m (List β) :=
  ((finRange as.length).zip as).mapM fun p => f p.1.val p.2 p.1.isLt

/-- `mapM`, by plain recursion. -/
def mapM' (f : α → m β) : List α → m (List β)
  | [] => pure []
  | a :: as => f a >>= fun b => mapM' f as >>= fun bs => pure (b :: bs)

/-- Like `forM`, for an applicative functor. -/
def forA {f : Type u → Type v} [Applicative f] (as : List α) (g : α → f PUnit) : f PUnit :=
  as.foldr (fun a rest => g a *> rest) (pure ⟨⟩)

/-- Runs an action for the elements at each position, as far as the shorter list goes. -/
def zipWithM {δ : Type x} (f : α → δ → m β) (as : List α) (bs : List δ) : m (List β) := (as.zip bs).mapM fun p => f p.1 p.2

/-- Collects the results that are `some`. -/
def filterMapM (f : α → m (Option β)) (as : List α) : m (List β) := as.mapM f >>= fun all => pure all.reduceOption

/-- Joins the lists that an action gives. -/
def flatMapM (f : α → m (List β)) (as : List α) : m (List β) := as.mapM f >>= fun all => pure all.flatten

/-- The first result that is `some`. -/
def findSomeM? (f : α → m (Option β)) : List α → m (Option β)
  | [] => pure none
  | a :: as => f a >>= fun
    | none => findSomeM? f as
    | found => pure found

/-- The first action that does not fail. -/
def firstM {f : Type u → Type v} [Alternative f] (g : α → f β) : List α → f β
  | [] => failure
  | a :: as => g a <|> firstM g as

section
variable {m : Type → Type v} [Monad m] {δ : Type}

/-- Keeps the elements that pass a test with effects. -/
def filterM (p : δ → m Bool) (as : List δ) : m (List δ) := as.filterMapM fun a => p a >>= fun b => pure (cond b (some a) none)

/-- Like `filterM`, with the tests run from the last element to the first. -/
def filterRevM (p : δ → m Bool) (as : List δ) : m (List δ) := reverse <$> as.reverse.filterM p

/-- The first element that passes a test with effects. -/
def findM? (p : δ → m Bool) (as : List δ) : m (Option δ) := as.findSomeM? fun a => p a >>= fun b => pure (cond b (some a) none)

/-- Whether some element passes. It stops at the first that does. -/
def anyM (p : α → m Bool) : List α → m Bool
  | [] => pure false
  | a :: as => p a >>= fun b => if b then pure true else anyM p as

/-- Whether all elements pass. It stops at the first that does not. -/
def allM (p : α → m Bool) (as : List α) : m Bool := as.anyM (fun a => p a >>= fun b => pure !b) >>= fun b => pure !b

end

end List

instance {m : Type u → Type v} : ForIn' m (List α) α inferInstance := ⟨fun as b f => List.loop as f as (fun _ h => h) b⟩
instance {m : Type u → Type v} : ForM m (List α) α := ⟨List.forM⟩
instance : Stream (List α) α := ⟨fun | [] => none | a :: as => some (a, as)⟩
instance : ToStream (List α) (List α) := ⟨fun as => as⟩
instance : Functor List := { map := List.map }

namespace Array

/-- Runs the body of a `for` on each element from an index on. The fuel is the number of those. -/
protected def loop (as : Array α) (f : (a : α) → a ∈ as → β → m (ForInStep β)) (fuel i : Nat) (b : β) : m β :=
  match fuel with
  | 0 => pure b
  | fuel + 1 =>
    if h : i < as.size then
      f (as.getInternal i h) ⟨List.get_mem _ _⟩ b >>= fun
        | .done b => pure b
        | .yield b => Array.loop as f fuel (i + 1) b
    else pure b

/-- Folds from the left, with effects. -/
def foldlM (f : β → α → m β) (init : β) (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : m β :=
  (as.extract start stop).toList.foldlM f init

/-- Folds from the right, with effects. -/
def foldrM (f : α → β → m β) (init : β) (as : Array α) (start : Nat := as.size) (stop : Nat := 0) : m β :=
  (as.extract stop start).toList.foldrM f init

/-- Runs an action for each element, in order. -/
protected def forM (f : α → m PUnit) (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : m PUnit :=
  (as.extract start stop).toList.forM f

/-- Runs an action for each element, from the last to the first. -/
def forRevM (f : α → m PUnit) (as : Array α) : m PUnit := as.toList.reverse.forM f

/-- Runs an action on the element at an index, if there is one, and puts the result in its place. -/
def modifyM (as : Array β) (i : Nat) (f : β → m β) : m (Array β) :=
  if h : i < as.size then (as.set i · h) <$> f as[i] else pure as

/-- Like `mapIdxM`, with the proof that the index is in bounds. -/
def mapFinIdxM (as : Array α) (f : (i : Nat) → α → i < as.size → m β) : m (Array β) := mk <$> as.toList.mapFinIdxM f

/-- Runs an action for the elements at each index, as far as the shorter array goes. -/
def zipWithM {δ : Type x} (f : α → δ → m β) (as : Array α) (bs : Array δ) : m (Array β) := mk <$> as.toList.zipWithM f bs.toList

/-- The first action that does not fail. -/
def firstM {f : Type u → Type v} [Alternative f] (g : α → f β) (as : Array α) : f β := as.toList.firstM g

/-- The last result that is `some`. -/
def findSomeRevM? (f : α → m (Option β)) (as : Array α) : m (Option β) := as.toList.reverse.findSomeM? f

/-- Runs an action for each element, and collects the results. -/
def mapM (f : α → m β) (as : Array α) : m (Array β) := as.foldlM (fun done a => f a >>= fun b => pure (done.push b)) #[]

/-- Like `mapM`, and gives each element's index too. -/
def mapIdxM (f : Nat → α → m β) (as : Array α) : m (Array β) := as.zipIdx.mapM fun p => f p.2 p.1

/-- Collects the results that are `some`. -/
def filterMapM (f : α → m (Option β)) (as : Array α) : m (Array β) := as.mapM f >>= fun all => pure all.reduceOption

/-- Joins the arrays that an action gives. -/
def flatMapM (f : α → m (Array β)) (as : Array α) : m (Array β) := as.mapM f >>= fun all => pure all.flatten

/-- The first result that is `some`. -/
def findSomeM? (f : α → m (Option β)) (as : Array α) : m (Option β) := as.toList.findSomeM? f

section
variable {m : Type → Type v} [Monad m] {δ : Type}

/-- Keeps the elements that pass a test with effects. -/
def filterM (p : δ → m Bool) (as : Array δ) : m (Array δ) := as.toList.filterM p >>= fun kept => pure kept.toArray

/-- The first element that passes a test with effects. -/
def findM? (p : δ → m Bool) (as : Array δ) : m (Option δ) := as.toList.findM? p

/-- The last element that passes a test with effects. -/
def findRevM? (p : δ → m Bool) (as : Array δ) : m (Option δ) := as.toList.reverse.findM? p

/-- The index of the first element that passes a test with effects. -/
def findIdxM? (p : α → m Bool) (as : Array α) : m (Option Nat) :=
  as.toList.zipIdx.findSomeM? fun (a, i) => (cond · (some i) none) <$> p a

/-- Like `filterM`, with the tests run from the last element to the first. -/
def filterRevM (p : δ → m Bool) (as : Array δ) : m (Array δ) := mk <$> as.toList.filterRevM p

/-- Whether some element passes. -/
def anyM (p : α → m Bool) (as : Array α) : m Bool := as.toList.anyM p

/-- Whether all elements pass. -/
def allM (p : α → m Bool) (as : Array α) : m Bool := as.toList.allM p

end

end Array

instance {m : Type u → Type v} : ForIn' m (Array α) α inferInstance := ⟨fun as b f => Array.loop as f as.size 0 b⟩
instance {m : Type u → Type v} : ForM m (Array α) α := ⟨fun as f => as.forM f⟩
instance : ToStream (Array α) (List α) := ⟨Array.toList⟩
instance : Functor Array := { map := Array.map }

instance {m : Type u → Type v} : ForIn m (Option α) α := ⟨fun o => forIn o.toList⟩
instance {m : Type u → Type v} : ForIn m String Char := ⟨fun s => forIn s.data⟩
instance {m : Type u → Type v} : ForM m (Option α) α := ⟨fun o => o.toList.forM⟩
instance : ToStream String (List Char) := ⟨String.data⟩

/-- Runs an action on the value, if there is one. -/
def Option.mapM (f : α → m β) : Option α → m (Option β)
  | none => pure none
  | some a => f a >>= fun b => pure (some b)

/-- Runs an action on the value, if there is one, for its effects. -/
protected def Option.forM (o : Option α) (f : α → m PUnit) : m PUnit := o.toList.forM f

/-- A `for` over anything that has `forM`. -/
protected def ForM.forIn {ρ : Type w} [ForM (StateT β (ExceptT β m)) ρ α] (xs : ρ) (b : β) (f : α → β → m (ForInStep β)) : m β :=
  let step (a : α) : StateT β (ExceptT β m) PUnit := fun b => ExceptT.mk (f a b >>= fun
    | .yield b => pure (.ok (⟨⟩, b))
    | .done b => pure (.error b))
  ((forM xs step).run b).run >>= fun
    | .ok (_, b) | .error b => pure b
