import Control.Effects

/-! The transformers that add exceptions and failure. -/

set_option autoImplicit true
universe u v w

/-- Adds exceptions of type `ε` to the monad `m`. -/
def ExceptT (ε : Type u) (m : Type u → Type v) (α : Type u) : Type v := m (Except ε α)

namespace ExceptT

variable {ε : Type u} {m : Type u → Type v} {α β : Type u}

/-- The computation that throws whatever error `x` gives. -/
@[inline] def mk (x : m (Except ε α)) : ExceptT ε m α := x

/-- Runs a computation, and gives its result or its exception as a value. -/
@[inline] def run (x : ExceptT ε m α) : m (Except ε α) := x

/-- The computation that just gives a value. -/
@[inline] protected def pure [Monad m] (a : α) : ExceptT ε m α := mk (Pure.pure (Except.ok a))

/-- Goes on with `f` after a success, and passes an error on. -/
@[inline] protected def bindCont [Monad m] (f : α → ExceptT ε m β) : Except ε α → m (Except ε β)
  | .ok a => f a
  | .error e => pure (Except.error e)

/-- Runs two computations in turn, unless the first throws. -/
@[inline] protected def bind [Monad m] (ma : ExceptT ε m α) (f : α → ExceptT ε m β) : ExceptT ε m β :=
  mk (ma.run >>= ExceptT.bindCont f)

/-- Applies a function to the result, if there is one. -/
@[inline] protected def map [Monad m] (f : α → β) (x : ExceptT ε m α) : ExceptT ε m β := x.bind fun a => .pure (f a)

/-- Runs a computation of the inner monad, which throws nothing. -/
@[inline] protected def lift [Monad m] (t : m α) : ExceptT ε m α := mk (Except.ok <$> t)

/-- Runs a computation, and the handler if it throws. -/
@[inline] protected def tryCatch [Monad m] (ma : ExceptT ε m α) (handle : ε → ExceptT ε m α) : ExceptT ε m α :=
  mk (ma.run >>= fun
    | .ok a => pure (Except.ok a)
    | .error e => (handle e).run)

/-- Applies a function to the exception, if one is thrown. -/
@[inline] protected def adapt [Monad m] {ε' : Type u} (f : ε → ε') (x : ExceptT ε m α) : ExceptT ε' m α :=
  mk (Except.mapError f <$> x.run)

instance instMonad [Monad m] : Monad (ExceptT ε m) where
  pure := ExceptT.pure
  bind := ExceptT.bind

instance instInhabited [Monad m] [Inhabited ε] : Inhabited (ExceptT ε m α) := ⟨mk (pure (Except.error default))⟩

instance instMonadLiftExcept [Monad m] : MonadLift (Except ε) (ExceptT ε m) := ⟨fun x => mk (pure x)⟩

instance instMonadLift [Monad m] : MonadLift m (ExceptT ε m) := ⟨ExceptT.lift⟩

instance instMonadFunctor : MonadFunctor m (ExceptT ε m) := ⟨fun f x => mk (f x.run)⟩

instance instMonadControl [Monad m] : MonadControl m (ExceptT ε m) where
  stM := Except ε
  liftWith f := ExceptT.lift (f fun x => x.run)
  restoreM x := mk x

instance instMonadExceptOfInner (ε₁ : Type u) [MonadExceptOf ε₁ m] : MonadExceptOf ε₁ (ExceptT ε m) where
  throw e := mk (throwThe ε₁ e)
  tryCatch x handle := mk (tryCatchThe ε₁ x.run fun e => (handle e).run)

instance instMonadExceptOf [Monad m] : MonadExceptOf ε (ExceptT ε m) where
  throw e := mk (pure (Except.error e))
  tryCatch := ExceptT.tryCatch

instance instMonadFinally [MonadFinally m] [Monad m] : MonadFinally (ExceptT ε m) where
  tryFinally' x after := mk (tryFinally' x.run (fun result => (after (result.bind Except.toOption)).run) >>= fun
    | (_, .error e) => pure (Except.error e)
    | (.error e, .ok _) => pure (Except.error e)
    | (.ok a, .ok b) => pure (Except.ok (a, b)))

end ExceptT

/-- Adds failure to the monad `m`. -/
def OptionT (m : Type u → Type v) (α : Type u) : Type v := m (Option α)

namespace OptionT

variable {m : Type u → Type v} {α β : Type u}

/-- The computation that fails if `x` gives `none`. -/
@[inline] protected def mk (x : m (Option α)) : OptionT m α := x

/-- Runs a computation, and gives `none` if it fails. -/
@[inline] def run (x : OptionT m α) : m (Option α) := x

/-- The computation that just gives a value. -/
@[inline] protected def pure [Monad m] (a : α) : OptionT m α := OptionT.mk (Pure.pure (some a))

/-- The computation that fails. -/
@[inline] protected def fail [Monad m] : OptionT m α := OptionT.mk (pure none)

/-- Runs two computations in turn, unless the first fails. -/
@[inline] protected def bind [Monad m] (x : OptionT m α) (f : α → OptionT m β) : OptionT m β :=
  OptionT.mk (x.run >>= fun
    | some a => (f a).run
    | none => pure none)

/-- The first computation, or the second if that fails. -/
@[inline] protected def orElse [Monad m] (x : OptionT m α) (y : Unit → OptionT m α) : OptionT m α :=
  OptionT.mk (x.run >>= fun
    | some a => pure (some a)
    | none => (y ()).run)

/-- Runs a computation of the inner monad, which does not fail. -/
@[inline] protected def lift [Monad m] (x : m α) : OptionT m α := OptionT.mk (x >>= fun a => pure (some a))

instance instMonad [Monad m] : Monad (OptionT m) where
  pure := OptionT.pure
  bind := OptionT.bind

instance instInhabited [Pure m] : Inhabited (OptionT m α) := ⟨OptionT.mk (pure none)⟩

instance instAlternative [Monad m] : Alternative (OptionT m) where
  failure := OptionT.fail
  orElse := OptionT.orElse

instance instMonadLift [Monad m] : MonadLift m (OptionT m) := ⟨OptionT.lift⟩

instance instMonadFunctor : MonadFunctor m (OptionT m) := ⟨fun f x => OptionT.mk (f x.run)⟩

instance instMonadControl [Monad m] : MonadControl m (OptionT m) where
  stM := Option
  liftWith f := OptionT.lift (f fun x => x.run)
  restoreM x := OptionT.mk x

instance instMonadExceptOfUnit [Monad m] : MonadExceptOf Unit (OptionT m) where
  throw _ := OptionT.fail
  tryCatch := OptionT.orElse

instance instMonadExceptOf (ε : Type u) [MonadExceptOf ε m] : MonadExceptOf ε (OptionT m) where
  throw e := OptionT.mk (throwThe ε e)
  tryCatch x handle := OptionT.mk (tryCatchThe ε x.run fun e => (handle e).run)

end OptionT
