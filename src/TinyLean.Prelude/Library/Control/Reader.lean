import Control.Effects

/-! The transformer that adds a value to read. -/

set_option autoImplicit true
universe u v w

/-- Adds to the monad `m` a value of type `ρ` that can be read. -/
def ReaderT (ρ : Type u) (m : Type u → Type v) (α : Type u) : Type (max u v) := ρ → m α

/-- Computations that read a value of type `ρ`, and have no other effect. -/
abbrev ReaderM (ρ : Type u) := ReaderT ρ Id

namespace ReaderT

variable {ρ : Type u} {m : Type u → Type v} {α β : Type u}

/-- The computation that a function of the value stands for. -/
@[inline] protected def mk (x : ρ → m α) : ReaderT ρ m α := x

/-- Runs a computation with the value to read. -/
@[inline] def run (x : ReaderT ρ m α) (r : ρ) : m α := x r

/-- The value that can be read. -/
@[inline] protected def read [Monad m] : ReaderT ρ m ρ := fun r => pure r

/-- The computation that just gives a value. -/
@[inline] protected def pure [Monad m] (a : α) : ReaderT ρ m α := fun _ => Pure.pure a

/-- Runs two computations in turn, with the same value to read. -/
@[inline] protected def bind [Monad m] (x : ReaderT ρ m α) (f : α → ReaderT ρ m β) : ReaderT ρ m β :=
  fun r => x r >>= fun a => f a r

/-- Runs a computation that reads a value of another type. -/
@[inline] protected def adapt {ρ' : Type u} (f : ρ' → ρ) (x : ReaderT ρ m α) : ReaderT ρ' m α := fun r => x (f r)

/-- The computation that fails. -/
@[inline] protected def failure [Alternative m] : ReaderT ρ m α := fun _ => Alternative.failure

/-- The first computation, or the second if that fails. -/
@[inline] protected def orElse [Alternative m] (x : ReaderT ρ m α) (y : Unit → ReaderT ρ m α) : ReaderT ρ m α :=
  fun r => Alternative.orElse (x r) fun _ => y () r

instance instMonad [Monad m] : Monad (ReaderT ρ m) where
  pure := ReaderT.pure
  bind := ReaderT.bind
  map f x := fun r => Functor.map (f := m) f (x r)

instance instInhabited [Inhabited (m α)] : Inhabited (ReaderT ρ m α) := ⟨fun _ => default⟩

instance instMonadLift : MonadLift m (ReaderT ρ m) := ⟨fun x _ => x⟩

instance instMonadFunctor : MonadFunctor m (ReaderT ρ m) := ⟨fun f x r => f (x r)⟩

instance instMonadControl : MonadControl m (ReaderT ρ m) where
  stM α := α
  liftWith f := fun r => f fun x => x r
  restoreM x := fun _ => x

instance instAlternative [Alternative m] [Monad m] : Alternative (ReaderT ρ m) where
  failure := ReaderT.failure
  orElse := ReaderT.orElse

instance instMonadExceptOf (ε : Type w) [MonadExceptOf ε m] : MonadExceptOf ε (ReaderT ρ m) where
  throw e := fun _ => throwThe ε e
  tryCatch x handle := fun r => tryCatchThe ε (x r) fun e => handle e r

instance instMonadFinally [MonadFinally m] : MonadFinally (ReaderT ρ m) :=
  ⟨fun x after r => tryFinally' (x r) fun result => after result r⟩

instance instMonadReaderOf [Monad m] : MonadReaderOf ρ (ReaderT ρ m) := ⟨ReaderT.read⟩

instance instMonadWithReaderOf : MonadWithReaderOf ρ (ReaderT ρ m) := ⟨fun f x r => x (f r)⟩

end ReaderT
