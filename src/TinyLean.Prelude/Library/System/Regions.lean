import Control.Traversals

/-! Actions that pass the state of a region along, and the mutable references in it. -/

set_option autoImplicit true

/-- Stands for the state of the region `σ`, which each action takes and gives. That keeps actions in order. -/
structure Void (σ : Type) where
  private mk ::

instance : Inhabited (Void σ) := ⟨⟨⟩⟩

/-- How an action ended. -/
inductive EST.Out (ε σ α : Type) where
  /-- With a result. -/
  | ok : α → Void σ → EST.Out ε σ α
  /-- With a failure. -/
  | error : ε → Void σ → EST.Out ε σ α

/-- Actions on the references of one region `σ`, which may fail. -/
def EST (ε σ α : Type) : Type := Void σ → EST.Out ε σ α

namespace EST

/-- The action that just gives a value. -/
@[inline] protected def pure (a : α) : EST ε σ α := fun s => .ok a s

/-- Runs two actions in turn, unless the first fails. -/
@[inline] protected def bind (x : EST ε σ α) (f : α → EST ε σ β) : EST ε σ β := fun s =>
  match x s with
  | .ok a s => f a s
  | .error e s => .error e s

/-- The action that fails. -/
@[inline] protected def throw (e : ε) : EST ε σ α := fun s => .error e s

/-- Runs an action, and the handler if it fails. -/
@[inline] protected def tryCatch (x : EST ε σ α) (handle : ε → EST ε' σ α) : EST ε' σ α := fun s =>
  match x s with
  | .ok a s => .ok a s
  | .error e s => handle e s

/-- Applies a function to the failure, if there is one. -/
@[inline] protected def adapt (f : ε → ε') (x : EST ε σ α) : EST ε' σ α := x.tryCatch fun e => .throw (f e)

instance instMonad : Monad (EST ε σ) where
  pure := EST.pure
  bind := EST.bind

instance instMonadExceptOf : MonadExceptOf ε (EST ε σ) := ⟨EST.throw, EST.tryCatch⟩
instance instInhabited [Inhabited ε] : Inhabited (EST ε σ α) := ⟨.throw default⟩

instance instMonadFinally : MonadFinally (EST ε σ) where
  tryFinally' x after := fun s =>
    match x s with
    | .ok a s => (after (some a)).bind (fun b => .pure (a, b)) s
    | .error e s => (after none).bind (fun _ => .throw e) s

end EST

/-- Actions on the references of one region `σ`. -/
def ST (σ α : Type) : Type := EST Empty σ α

instance : Monad (ST σ) := inferInstanceAs (Monad (EST Empty σ))
instance : MonadLift (ST σ) (EST ε σ) := ⟨EST.adapt Empty.elim⟩

/-- The region of a monad's references. -/
class STWorld (σ : outParam Type) (m : Type → Type) : Type

instance [MonadLift m n] [STWorld σ m] : STWorld σ n := ⟨⟩
instance : STWorld σ (ST σ) := ⟨⟩

/-- Runs actions that may fail on references of their own, which makes them a pure computation. -/
def runEST (f : (σ : Type) → EST ε σ α) : Except ε α :=
  match f Unit default with
  | .ok a _ => .ok a
  | .error e _ => .error e

/-- Runs actions on references of their own, which makes them a pure computation. -/
def runST (f : (σ : Type) → ST σ α) : α :=
  match runEST f with
  | .ok a => a
  | .error e => e.elim

/-- A mutable reference. -/
structure ST.Ref (σ α : Type) where
  private mk ::
  /-- The value that it started with. The runtime keeps the present one. -/
  private content : α

/-- When run, makes a reference. -/
opaque Host.newCell (a : α) : ST σ (ST.Ref σ α) := pure ⟨a⟩

/-- When run, reads a reference. -/
opaque Host.readCell (r : ST.Ref σ α) : ST σ α := pure r.content

/-- When run, writes a reference. -/
opaque Host.writeCell (r : ST.Ref σ α) (a : α) : ST σ Unit := pure ()

section
variable {σ α β : Type} {m : Type → Type} [Monad m] [MonadLiftT (ST σ) m]

/-- A new reference. -/
def ST.mkRef (a : α) : m (ST.Ref σ α) := liftM (Host.newCell (σ := σ) a)

/-- What it holds. -/
def ST.Ref.get (r : ST.Ref σ α) : m α := liftM (Host.readCell r)

/-- Puts a value in it. -/
def ST.Ref.set (r : ST.Ref σ α) (a : α) : m Unit := liftM (Host.writeCell r a)

/-- Changes what it holds, and gives a result. -/
def ST.Ref.modifyGet (r : ST.Ref σ α) (f : α → β × α) : m β := do
  let (b, a) := f (← r.get)
  r.set a
  pure b

/-- Changes what it holds. -/
def ST.Ref.modify (r : ST.Ref σ α) (f : α → α) : m Unit := r.modifyGet fun a => ((), f a)

/-- Puts a value in it, and gives the old one. -/
def ST.Ref.swap (r : ST.Ref σ α) (a : α) : m α := r.modifyGet fun old => (old, a)

end

/-- Adds a state that is kept in a reference of the region `ω`. -/
def StateRefT' (ω σ : Type) (m : Type → Type) (α : Type) : Type := ReaderT (ST.Ref ω σ) m α

/-- Adds a state that is kept in a reference, and so outlives a failure. -/
abbrev StateRefT {ω : Type} (σ : Type) (m : Type → Type) [STWorld ω m] (α : Type) : Type := StateRefT' ω σ m α

namespace StateRefT'

variable {ω σ α : Type} {m : Type → Type}

/-- Runs it from a state, and gives the last state too. -/
def run [Monad m] [MonadLiftT (ST ω) m] (x : StateRefT' ω σ m α) (s : σ) : m (α × σ) := do
  let r : ST.Ref ω σ ← ST.mkRef s
  let a ← x r
  pure (a, ← r.get)

/-- Runs it from a state. -/
def run' [Monad m] [MonadLiftT (ST ω) m] (x : StateRefT' ω σ m α) (s : σ) : m α := Prod.fst <$> x.run s

/-- The current state. -/
protected def get [MonadLiftT (ST ω) m] : StateRefT' ω σ m σ := fun r => liftM (Host.readCell r)

/-- Replaces the state. -/
protected def set [MonadLiftT (ST ω) m] (s : σ) : StateRefT' ω σ m Unit := fun r => liftM (Host.writeCell r s)

/-- Runs a computation of the inner monad. -/
protected def lift (x : m α) : StateRefT' ω σ m α := fun _ => x

instance [Alternative m] [Monad m] : Alternative (StateRefT' ω σ m) := inferInstanceAs (Alternative (ReaderT _ m))
instance [Monad m] : Monad (StateRefT' ω σ m) := inferInstanceAs (Monad (ReaderT _ m))
instance : MonadLift m (StateRefT' ω σ m) := ⟨fun x _ => x⟩
instance : MonadFunctor m (StateRefT' ω σ m) := ⟨fun f x r => f (x r)⟩
instance [MonadExceptOf ε m] : MonadExceptOf ε (StateRefT' ω σ m) := inferInstanceAs (MonadExceptOf ε (ReaderT _ m))
instance [MonadFinally m] : MonadFinally (StateRefT' ω σ m) := inferInstanceAs (MonadFinally (ReaderT _ m))

instance [Monad m] [MonadLiftT (ST ω) m] : MonadStateOf σ (StateRefT' ω σ m) where
  get := fun r => r.get
  set s := fun r => r.set s
  modifyGet f := fun r => r.modifyGet f

end StateRefT'
