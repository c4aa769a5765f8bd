import Control.Monad

/-! Running the computations of one monad in another. -/

set_option autoImplicit true
universe u v w x

/-- Marks a parameter of a class that an instance may decide, though a goal may also give it. -/
abbrev semiOutParam (α : Sort u) : Sort u := α

/-- Says that a computation in `m` can be run in `n`, which is one step larger. -/
class MonadLift (m : Type u → Type v) (n : Type u → Type w) where
  /-- The same computation in the larger monad. -/
  monadLift : {α : Type u} → m α → n α

/-- Says that a computation in `m` can be run in `n`, by any number of `MonadLift` steps. -/
class MonadLiftT (m : Type u → Type v) (n : Type u → Type w) where
  /-- The same computation in the larger monad. -/
  monadLift : {α : Type u} → m α → n α

export MonadLiftT (monadLift)

/-- Runs a computation in a larger monad. It is inserted wherever it makes the types fit. -/
abbrev liftM {m : Type u → Type v} {n : Type u → Type w} [MonadLiftT m n] {α : Type u} (x : m α) : n α := monadLift x

instance instMonadLiftTOfMonadLift (m : Type u → Type v) (n : Type u → Type w) (o : Type u → Type x)
    [step : MonadLift n o] [rest : MonadLiftT m n] : MonadLiftT m o :=
  ⟨fun x => step.monadLift (rest.monadLift x)⟩

instance instMonadLiftT (m : Type u → Type v) : MonadLiftT m m := ⟨fun x => x⟩

/-- Says that a transformation of computations in `m` gives one of computations in `n`, which is one step larger. -/
class MonadFunctor (m : Type u → Type v) (n : Type u → Type w) where
  /-- Applies a transformation of the inner monad to a computation of the outer one. -/
  monadMap : {α : Type u} → ({β : Type u} → m β → m β) → n α → n α

/-- Any number of `MonadFunctor` steps. -/
class MonadFunctorT (m : Type u → Type v) (n : Type u → Type w) where
  /-- Applies a transformation of the inner monad to a computation of the outer one. -/
  monadMap : {α : Type u} → ({β : Type u} → m β → m β) → n α → n α

export MonadFunctorT (monadMap)

instance instMonadFunctorTOfMonadFunctor (m : Type u → Type v) (n : Type u → Type w) (o : Type u → Type x)
    [step : MonadFunctor n o] [rest : MonadFunctorT m n] : MonadFunctorT m o :=
  ⟨fun f => step.monadMap fun y => rest.monadMap f y⟩

instance monadFunctorRefl (m : Type u → Type v) : MonadFunctorT m m := ⟨fun f x => f x⟩

/-- Says that a computation in `n` can be run inside one in `m`, which is one step smaller, and then be resumed. -/
class MonadControl (m : Type u → Type v) (n : Type u → Type w) where
  /-- A result together with the state of the effects that `n` adds. -/
  stM : Type u → Type u
  /-- Lifts a computation that is given a way to run computations of `n`. -/
  liftWith : {α : Type u} → (({β : Type u} → n β → m (stM β)) → m α) → n α
  /-- Goes on from a saved state. -/
  restoreM : {α : Type u} → m (stM α) → n α

/-- Any number of `MonadControl` steps. -/
class MonadControlT (m : Type u → Type v) (n : Type u → Type w) where
  /-- A result together with the state of the effects that `n` adds. -/
  stM : Type u → Type u
  /-- Lifts a computation that is given a way to run computations of `n`. -/
  liftWith : {α : Type u} → (({β : Type u} → n β → m (stM β)) → m α) → n α
  /-- Goes on from a saved state. -/
  restoreM : {α : Type u} → stM α → n α

export MonadControlT (stM liftWith restoreM)

instance instMonadControlTOfMonadControl (m : Type u → Type v) (n : Type u → Type w) (o : Type u → Type x)
    [step : MonadControl n o] [rest : MonadControlT m n] : MonadControlT m o where
  stM α := stM m n (MonadControl.stM n o α)
  liftWith f := step.liftWith fun outer => rest.liftWith fun inner => f fun y => inner (outer y)
  restoreM saved := step.restoreM (rest.restoreM saved)

instance instMonadControlTOfPure (m : Type u → Type v) [Pure m] : MonadControlT m m where
  stM α := α
  liftWith f := f fun x => x
  restoreM x := pure x

/-- Runs a computation of `m` that may call back into `n`, and goes on from the state that it leaves. -/
@[inline] def controlAt (m : Type u → Type v) {n : Type u → Type w} [i : MonadControlT m n] [Bind n] {α : Type u}
    (f : ({β : Type u} → n β → m (stM m n β)) → m (stM m n α)) : n α :=
  i.liftWith f >>= i.restoreM

/-- `controlAt`, with the inner monad inferred. -/
@[inline] def control {m : Type u → Type v} {n : Type u → Type w} [i : MonadControlT m n] [Bind n] {α : Type u}
    (f : ({β : Type u} → n β → m (stM m n β)) → m (stM m n α)) : n α :=
  controlAt m f
