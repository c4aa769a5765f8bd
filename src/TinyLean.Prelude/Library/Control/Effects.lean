import Control.Lift

/-! The classes of monads that read, keep a state or throw, and the monad `Except`. -/

set_option autoImplicit true
universe u v w

/-- Monads that can read a value of type `ρ`. A monad may have several. -/
class MonadReaderOf (ρ : Type u) (m : Type u → Type v) where
  /-- The value that can be read. -/
  read : m ρ

/-- Monads that can read a value, whose type the monad decides. -/
class MonadReader (ρ : outParam (Type u)) (m : Type u → Type v) where
  /-- The value that can be read. -/
  read : m ρ

export MonadReader (read)

/-- Reads the value of the given type. -/
@[inline] def readThe (ρ : Type u) {m : Type u → Type v} [MonadReaderOf ρ m] : m ρ := MonadReaderOf.read

instance (ρ : Type u) (m : Type u → Type v) [MonadReaderOf ρ m] : MonadReader ρ m := ⟨readThe ρ⟩

instance {ρ : Type u} {m : Type u → Type v} {n : Type u → Type w} [lift : MonadLift m n] [MonadReaderOf ρ m] :
    MonadReaderOf ρ n :=
  ⟨lift.monadLift (readThe ρ)⟩

/-- Monads in which the value of type `ρ` that is read can be changed for a while. -/
class MonadWithReaderOf (ρ : Type u) (m : Type u → Type v) where
  /-- Runs a computation with a changed value to read. -/
  withReader : {α : Type u} → (ρ → ρ) → m α → m α

/-- Monads in which the value that is read can be changed for a while. -/
class MonadWithReader (ρ : outParam (Type u)) (m : Type u → Type v) where
  /-- Runs a computation with a changed value to read. -/
  withReader : {α : Type u} → (ρ → ρ) → m α → m α

export MonadWithReader (withReader)

/-- Runs a computation with the value of the given type changed. -/
@[inline] def withTheReader (ρ : Type u) {m : Type u → Type v} [MonadWithReaderOf ρ m] {α : Type u} (f : ρ → ρ) (x : m α) : m α :=
  MonadWithReaderOf.withReader f x

instance (ρ : Type u) (m : Type u → Type v) [MonadWithReaderOf ρ m] : MonadWithReader ρ m := ⟨withTheReader ρ⟩

instance {ρ : Type u} {m n : Type u → Type v} [functor : MonadFunctor m n] [MonadWithReaderOf ρ m] : MonadWithReaderOf ρ n :=
  ⟨fun f => functor.monadMap fun x => withTheReader ρ f x⟩

/-- Monads that have a state of type `σ`. A monad may have several. -/
class MonadStateOf (σ : Type u) (m : Type u → Type v) where
  /-- The current state. -/
  get : m σ
  /-- Replaces the state. -/
  set : σ → m PUnit
  /-- Computes a result and a new state from the current one. -/
  modifyGet : {α : Type u} → (σ → α × σ) → m α

export MonadStateOf (set)

/-- The current state of the given type. -/
abbrev getThe (σ : Type u) {m : Type u → Type v} [MonadStateOf σ m] : m σ := MonadStateOf.get

/-- Changes the state of the given type. -/
@[inline] abbrev modifyThe (σ : Type u) {m : Type u → Type v} [MonadStateOf σ m] (f : σ → σ) : m PUnit :=
  MonadStateOf.modifyGet fun s => (PUnit.unit, f s)

/-- Computes a result and a new state from the state of the given type. -/
@[inline] abbrev modifyGetThe {α : Type u} (σ : Type u) {m : Type u → Type v} [MonadStateOf σ m] (f : σ → α × σ) : m α :=
  MonadStateOf.modifyGet f

/-- Monads that have a state, whose type the monad decides. -/
class MonadState (σ : outParam (Type u)) (m : Type u → Type v) where
  /-- The current state. -/
  get : m σ
  /-- Replaces the state. -/
  set : σ → m PUnit
  /-- Computes a result and a new state from the current one. -/
  modifyGet : {α : Type u} → (σ → α × σ) → m α

export MonadState (get modifyGet)

instance (σ : Type u) (m : Type u → Type v) [MonadStateOf σ m] : MonadState σ m where
  get := getThe σ
  set := MonadStateOf.set
  modifyGet f := MonadStateOf.modifyGet f

/-- Changes the state. -/
@[inline] def modify {σ : Type u} {m : Type u → Type v} [MonadState σ m] (f : σ → σ) : m PUnit :=
  modifyGet fun s => (PUnit.unit, f s)

/-- Changes the state, and gives the old one. -/
@[inline] def getModify {σ : Type u} {m : Type u → Type v} [MonadState σ m] (f : σ → σ) : m σ := modifyGet fun s => (s, f s)

instance {σ : Type u} {m : Type u → Type v} {n : Type u → Type w} [lift : MonadLift m n] [inner : MonadStateOf σ m] :
    MonadStateOf σ n where
  get := lift.monadLift inner.get
  set s := lift.monadLift (inner.set s)
  modifyGet f := lift.monadLift (inner.modifyGet f)

/-- Monads that can throw and catch exceptions of type `ε`. A monad may have several. -/
class MonadExceptOf (ε : Type u) (m : Type v → Type w) where
  /-- Throws an exception. -/
  throw : {α : Type v} → ε → m α
  /-- Runs a computation, and the handler if it throws. -/
  tryCatch : {α : Type v} → m α → (ε → m α) → m α

/-- Throws an exception of the given type. -/
abbrev throwThe (ε : Type u) {m : Type v → Type w} [MonadExceptOf ε m] {α : Type v} (e : ε) : m α := MonadExceptOf.throw e

/-- Catches the exceptions of the given type. -/
abbrev tryCatchThe (ε : Type u) {m : Type v → Type w} [MonadExceptOf ε m] {α : Type v} (x : m α) (handle : ε → m α) : m α :=
  MonadExceptOf.tryCatch x handle

/-- Monads that can throw and catch exceptions, whose type the monad decides. -/
class MonadExcept (ε : outParam (Type u)) (m : Type v → Type w) where
  /-- Throws an exception. -/
  throw : {α : Type v} → ε → m α
  /-- Runs a computation, and the handler if it throws. -/
  tryCatch : {α : Type v} → m α → (ε → m α) → m α

/-- Gives the result, or throws the error. -/
@[inline] def MonadExcept.ofExcept [Monad m] [MonadExcept ε m] : Except ε α → m α
  | .ok a => pure a
  | .error e => MonadExcept.throw e

export MonadExcept (throw tryCatch ofExcept)

instance (ε : Type u) (m : Type v → Type w) [MonadExceptOf ε m] : MonadExcept ε m where
  throw e := throwThe ε e
  tryCatch x handle := tryCatchThe ε x handle

/-- The first computation, or the second if that throws. -/
@[inline] protected def MonadExcept.orElse {ε : Type u} {m : Type v → Type w} [MonadExcept ε m] {α : Type v}
    (t₁ : m α) (t₂ : Unit → m α) : m α :=
  tryCatch t₁ fun _ => t₂ ()

instance MonadExcept.instOrElse {ε : Type u} {m : Type v → Type w} [MonadExcept ε m] {α : Type v} : OrElse (m α) :=
  ⟨MonadExcept.orElse⟩

/-- Gives an exception as a value, in place of throwing it. -/
@[inline] def observing {ε α : Type u} {m : Type u → Type v} [Monad m] [MonadExcept ε m] (x : m α) : m (Except ε α) :=
  tryCatch (x >>= fun a => pure (Except.ok a)) fun e => pure (Except.error e)

/-- Gives the result, or throws the error. -/
@[inline] def liftExcept [MonadExceptOf ε m] [Pure m] : Except ε α → m α
  | .ok a => pure a
  | .error e => throwThe ε e

/-- Monads in which a computation can be run after another, whether or not that fails. -/
class MonadFinally (m : Type u → Type v) where
  /-- Runs the first computation and then the second, which is given the first one's result if there is one. -/
  tryFinally' : {α β : Type u} → m α → (Option α → m β) → m (α × β)

export MonadFinally (tryFinally')

/-- Runs `x` and then `finalizer`, even if `x` fails. It is what `try … finally …` means. -/
@[inline] def tryFinally {m : Type u → Type v} {α β : Type u} [MonadFinally m] [Functor m] (x : m α) (finalizer : m β) : m α :=
  Prod.fst <$> tryFinally' x fun _ => finalizer

instance Id.finally : MonadFinally Id := ⟨fun x after => (x, after (some x))⟩

namespace Except

/-- A success. -/
@[inline] protected def pure (a : α) : Except ε α := .ok a

/-- Applies a function to the error, if there is one. -/
@[inline] protected def mapError (f : ε → ε') : Except ε α → Except ε' α
  | .ok a => .ok a
  | .error e => .error (f e)

/-- Whether it is a success. -/
@[inline] protected def toBool : Except ε α → Bool
  | .ok _ => true
  | .error _ => false

/-- Whether it is a success. -/
abbrev isOk (x : Except ε α) : Bool := x.toBool

/-- The success, or what the handler makes of the error. -/
@[inline] protected def tryCatch (ma : Except ε α) (handle : ε → Except ε α) : Except ε α :=
  match ma with
  | .ok a => .ok a
  | .error e => handle e

/-- The first if it is a success, and otherwise the second. -/
@[inline] def orElseLazy (x : Except ε α) (y : Unit → Except ε α) : Except ε α := x.tryCatch fun _ => y ()

instance instMonad : Monad (Except ε) where
  pure := Except.pure
  bind := Except.bind
  map := Except.map

instance instMonadExceptOf (ε : Type u) : MonadExceptOf ε (Except ε) where
  throw := Except.error
  tryCatch := Except.tryCatch

end Except

instance : MonadExceptOf Unit Option where
  throw _ := none
  tryCatch x handle := x.orElse handle
