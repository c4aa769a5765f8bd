import Control.Effects

/-! The transformer that adds a state, and the monad with a state and exceptions. -/

set_option autoImplicit true
universe u v w

/-- Adds a state of type `σ` to the monad `m`. -/
def StateT (σ : Type u) (m : Type u → Type v) (α : Type u) : Type (max u v) := σ → m (α × σ)

/-- Computations with a state of type `σ`, and no other effect. -/
abbrev StateM (σ α : Type u) : Type u := StateT σ Id α

namespace StateT

variable {σ : Type u} {m : Type u → Type v} {α β : Type u}

/-- The computation that a function of the state stands for. -/
@[inline] protected def mk (x : σ → m (α × σ)) : StateT σ m α := x

/-- Runs a computation from a state, and gives its result with the last state. -/
@[inline] def run (x : StateT σ m α) (s : σ) : m (α × σ) := x s

/-- Runs a computation from a state, and gives just its result. -/
@[inline] def run' [Functor m] (x : StateT σ m α) (s : σ) : m α := Prod.fst <$> x s

/-- The computation that gives a value and leaves the state alone. -/
@[inline] protected def pure [Monad m] (a : α) : StateT σ m α := fun s => Pure.pure (a, s)

/-- Runs two computations in turn, the second from the state that the first leaves. -/
@[inline] protected def bind [Monad m] (x : StateT σ m α) (f : α → StateT σ m β) : StateT σ m β :=
  fun s => x s >>= fun (a, s) => f a s

/-- Applies a function to the result. -/
@[inline] protected def map [Monad m] (f : α → β) (x : StateT σ m α) : StateT σ m β :=
  fun s => x s >>= fun (a, s) => pure (f a, s)

/-- The current state. -/
@[inline] protected def get [Monad m] : StateT σ m σ := fun s => pure (s, s)

/-- Replaces the state. -/
@[inline] protected def set [Monad m] (s : σ) : StateT σ m PUnit := fun _ => pure (PUnit.unit, s)

/-- Computes a result and a new state from the current one. -/
@[inline] protected def modifyGet [Monad m] (f : σ → α × σ) : StateT σ m α := fun s => pure (f s)

/-- Runs a computation of the inner monad, and leaves the state alone. -/
@[inline] protected def lift [Monad m] (t : m α) : StateT σ m α := fun s => t >>= fun a => pure (a, s)

/-- The computation that fails. -/
@[inline] protected def failure [Alternative m] : StateT σ m α := fun _ => Alternative.failure

/-- The first computation, or, if that fails, the second from the same state. -/
@[inline] protected def orElse [Alternative m] (x : StateT σ m α) (y : Unit → StateT σ m α) : StateT σ m α :=
  fun s => Alternative.orElse (x s) fun _ => y () s

instance instMonad [Monad m] : Monad (StateT σ m) where
  pure := StateT.pure
  bind := StateT.bind
  map := StateT.map

instance instMonadLift [Monad m] : MonadLift m (StateT σ m) := ⟨StateT.lift⟩

instance instMonadFunctor : MonadFunctor m (StateT σ m) := ⟨fun f x s => f (x s)⟩

instance instMonadControl [Monad m] : MonadControl m (StateT σ m) where
  stM α := α × σ
  liftWith f := fun s => (f fun x => x s) >>= fun a => pure (a, s)
  restoreM x := fun _ => x

instance instAlternative [Monad m] [Alternative m] : Alternative (StateT σ m) where
  failure := StateT.failure
  orElse := StateT.orElse

instance instMonadExceptOf (ε : Type w) [Monad m] [MonadExceptOf ε m] : MonadExceptOf ε (StateT σ m) where
  throw e := StateT.lift (throwThe ε e)
  tryCatch x handle := fun s => tryCatchThe ε (x s) fun e => handle e s

instance instMonadFinally [MonadFinally m] [Monad m] : MonadFinally (StateT σ m) where
  tryFinally' {α β} x after := fun s =>
    let rest : Option (α × σ) → m (β × σ)
      | some (a, next) => after (some a) next
      | none => after none s
    tryFinally' (x s) rest >>= fun ((a, _), b, last) => pure ((a, b), last)

instance instMonadStateOf [Monad m] : MonadStateOf σ (StateT σ m) where
  get := StateT.get
  set := StateT.set
  modifyGet := StateT.modifyGet

end StateT

/-- How a computation with a state and exceptions ended. The state is kept either way. -/
inductive EStateM.Result (ε σ α : Type u) where
  /-- With a result. -/
  | ok : α → σ → EStateM.Result ε σ α
  /-- With an exception. -/
  | error : ε → σ → EStateM.Result ε σ α

instance [Inhabited ε] [Inhabited σ] : Inhabited (EStateM.Result ε σ α) := ⟨.error default default⟩

/-- Computations with a state of type `σ` and exceptions of type `ε`. An exception does not undo changes to the state. -/
def EStateM (ε σ α : Type u) : Type u := σ → EStateM.Result ε σ α

namespace EStateM

variable {ε σ α β : Type u}

/-- Runs a computation from a state. -/
@[inline] def run (x : EStateM ε σ α) (s : σ) : Result ε σ α := x s

/-- Runs a computation from a state, and gives its result unless it throws. -/
@[inline] def run' (x : EStateM ε σ α) (s : σ) : Option α :=
  match x s with
  | .ok a _ => some a
  | .error _ _ => none

/-- The computation that gives a value and leaves the state alone. -/
@[inline] protected def pure (a : α) : EStateM ε σ α := fun s => .ok a s

/-- Runs two computations in turn, unless the first throws. -/
@[inline] protected def bind (x : EStateM ε σ α) (f : α → EStateM ε σ β) : EStateM ε σ β := fun s =>
  match x s with
  | .ok a s => f a s
  | .error e s => .error e s

/-- Applies a function to the result. -/
@[inline] protected def map (f : α → β) (x : EStateM ε σ α) : EStateM ε σ β := fun s =>
  match x s with
  | .ok a s => .ok (f a) s
  | .error e s => .error e s

/-- The current state. -/
@[inline] protected def get : EStateM ε σ σ := fun s => .ok s s

/-- Replaces the state. -/
@[inline] protected def set (s : σ) : EStateM ε σ PUnit := fun _ => .ok PUnit.unit s

/-- Computes a result and a new state from the current one. -/
@[inline] protected def modifyGet (f : σ → α × σ) : EStateM ε σ α := fun s =>
  match f s with
  | (a, s) => .ok a s

/-- Throws an exception. -/
@[inline] protected def throw (e : ε) : EStateM ε σ α := fun s => .error e s

/-- Runs a computation and, if it throws, the handler from the state that it leaves. -/
@[inline] protected def tryCatch (x : EStateM ε σ α) (handle : ε → EStateM ε σ α) : EStateM ε σ α := fun s =>
  match x s with
  | .ok a s => .ok a s
  | .error e s => handle e s

/-- Applies a function to the exception, if one is thrown. -/
@[inline] def adaptExcept {ε' : Type u} (f : ε → ε') (x : EStateM ε σ α) : EStateM ε' σ α := fun s =>
  match x s with
  | .ok a s => .ok a s
  | .error e s => .error (f e) s

/-- Runs a computation that has a state and throws nothing. -/
@[inline] def fromStateM {ε σ α : Type} (x : StateM σ α) : EStateM ε σ α := EStateM.modifyGet x

instance instInhabited [Inhabited ε] : Inhabited (EStateM ε σ α) := ⟨EStateM.throw default⟩

instance instMonad : Monad (EStateM ε σ) where
  pure := EStateM.pure
  bind := EStateM.bind
  map := EStateM.map

instance instMonadStateOf : MonadStateOf σ (EStateM ε σ) where
  get := EStateM.get
  set := EStateM.set
  modifyGet := EStateM.modifyGet

instance instMonadExceptOf : MonadExceptOf ε (EStateM ε σ) where
  throw := EStateM.throw
  tryCatch := EStateM.tryCatch

instance instMonadFinally : MonadFinally (EStateM ε σ) where
  tryFinally' x after := fun s =>
    match x s with
    | .ok a s => EStateM.map (Prod.mk a) (after (some a)) s
    | .error e s => EStateM.bind (after none) (fun _ => EStateM.throw e) s

end EStateM
