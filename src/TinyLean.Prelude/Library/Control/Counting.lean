import Control.Traversals

/-! Loops over the numbers below a bound. -/

universe u v w

variable {m : Type u → Type v} [Monad m] {α : Type w} {β : Type u}

/-- Folds over the numbers below `n`, from zero up. -/
def Nat.fold (n : Nat) (f : (i : Nat) → i < n → α → α) (init : α) : α :=
  (List.finRange n).foldl (fun a i => f i.val i.isLt a) init

/-- Folds over the numbers below `n`, down to zero. -/
def Nat.foldRev (n : Nat) (f : (i : Nat) → i < n → α → α) (init : α) : α := (List.finRange n).foldr (fun i => f i.val i.isLt) init

/-- Runs an action for each number below `n`, in order. -/
protected def Nat.forM {m : Type → Type v} [Monad m] (n : Nat) (f : (i : Nat) → i < n → m Unit) : m Unit :=
  (List.finRange n).forM fun i => f i.val i.isLt

/-- Whether some number below `n` passes. -/
def Nat.any (n : Nat) (f : (i : Nat) → i < n → Bool) : Bool := (List.finRange n).any fun i => f i.val i.isLt

/-- Whether all numbers below `n` pass. -/
def Nat.all (n : Nat) (f : (i : Nat) → i < n → Bool) : Bool := (List.finRange n).all fun i => f i.val i.isLt

/-- Folds over all of `Fin n`, from zero up. -/
def Fin.foldl (n : Nat) (f : α → Fin n → α) (init : α) : α := (List.finRange n).foldl f init

/-- Folds over all of `Fin n`, down to zero. -/
def Fin.foldr (n : Nat) (f : Fin n → α → α) (init : α) : α := (List.finRange n).foldr f init

/-- Folds over all of `Fin n`, from zero up, with effects. -/
def Fin.foldlM (n : Nat) (f : β → Fin n → m β) (init : β) : m β := (List.finRange n).foldlM f init

/-- Folds over all of `Fin n`, down to zero, with effects. -/
def Fin.foldrM (n : Nat) (f : Fin n → β → m β) (init : β) : m β := (List.finRange n).foldrM f init

/-- Folds over the numbers below `n`, from zero up, with effects. -/
def Nat.foldM (n : Nat) (f : (i : Nat) → i < n → β → m β) (init : β) : m β := Fin.foldlM n (fun b i => f i.val i.isLt b) init

/-- Folds over the numbers below `n`, down to zero, with effects. -/
def Nat.foldRevM (n : Nat) (f : (i : Nat) → i < n → β → m β) (init : β) : m β := Fin.foldrM n (fun i => f i.val i.isLt) init

variable {m : Type → Type v} [Monad m]

/-- Runs an action for each number below `n`, down to zero. -/
def Nat.forRevM (n : Nat) (f : (i : Nat) → i < n → m Unit) : m Unit := n.foldRevM (fun i h _ => f i h) ()

/-- Whether some number below `n` passes a test with effects. -/
def Nat.anyM (n : Nat) (p : (i : Nat) → i < n → m Bool) : m Bool := (List.finRange n).anyM fun i => p i.val i.isLt

/-- Whether all numbers below `n` pass a test with effects. -/
def Nat.allM (n : Nat) (p : (i : Nat) → i < n → m Bool) : m Bool := (List.finRange n).allM fun i => p i.val i.isLt
