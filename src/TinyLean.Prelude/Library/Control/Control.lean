import Data.Repr

/-! Functors and monads, their transformers, and what loops are made of. -/

set_option autoImplicit true
universe u v w x

/-- Containers whose contents a function can be applied to. -/
class Functor (f : Type u → Type v) : Type (max (u + 1) v) where
  /-- `g <$> x`: applies `g` to everything in `x`. -/
  map : {α β : Type u} → (α → β) → f α → f β
  /-- Replaces everything in a container with one value. -/
  mapConst : {α β : Type u} → α → f β → f α := fun a x => map (fun _ => a) x

infixr:100 " <$> " => Functor.map

/-- `x <&> g` is `g <$> x`. -/
@[reducible] def Functor.mapRev {f : Type u → Type v} [Functor f] {α β : Type u} (x : f α) (g : α → β) : f β := g <$> x

infixr:100 " <&> " => Functor.mapRev

/-- Keeps the effects of a computation and forgets its result. -/
@[inline] def Functor.discard {f : Type u → Type v} {α : Type u} [Functor f] (x : f α) : f PUnit :=
  Functor.mapConst PUnit.unit x

export Functor (discard)

/-- Computations that can give a value and do nothing else. -/
class Pure (f : Type u → Type v) : Type (max (u + 1) v) where
  /-- The computation that just gives this value. -/
  pure : {α : Type u} → α → f α

/-- Computations that can be run one after another. -/
class Bind (m : Type u → Type v) : Type (max (u + 1) v) where
  /-- `x >>= f`: runs `x`, and passes its result to `f`. -/
  bind : {α β : Type u} → m α → (α → m β) → m β

export Pure (pure)
export Bind (bind)

infixl:55 " >>= " => Bind.bind

/-- The meaning of `g <*> x`. -/
class Seq (f : Type u → Type v) : Type (max (u + 1) v) where
  /-- `g <*> x`: runs `g`, then `x`, and applies the first result to the second. -/
  seq : {α β : Type u} → f (α → β) → (Unit → f α) → f β

/-- The meaning of `x <* y`. -/
class SeqLeft (f : Type u → Type v) : Type (max (u + 1) v) where
  /-- `x <* y`: runs both, and gives the result of `x`. -/
  seqLeft : {α β : Type u} → f α → (Unit → f β) → f α

/-- The meaning of `x *> y`. -/
class SeqRight (f : Type u → Type v) : Type (max (u + 1) v) where
  /-- `x *> y`: runs both, and gives the result of `y`. -/
  seqRight : {α β : Type u} → f α → (Unit → f β) → f β

infixl:60 " <*> " => Seq.seq
infixl:60 " <* " => SeqLeft.seqLeft
infixl:60 " *> " => SeqRight.seqRight

/-- Computations whose effects can be sequenced, though none can depend on another's result. An instance gives `pure` and `seq`. -/
class Applicative (f : Type u → Type v) : Type (max (u + 1) v) extends Pure f, Seq f where
  map : {α β : Type u} → (α → β) → f α → f β := fun g x => Seq.seq (pure g) fun _ => x
  seqLeft : {α β : Type u} → f α → (Unit → f β) → f α := fun x y => Seq.seq (map (fun a _ => a) x) y
  seqRight : {α β : Type u} → f α → (Unit → f β) → f β := fun x y => Seq.seq (map (fun _ b => b) x) y

instance Applicative.toFunctor [i : Applicative f] : Functor f := { map := i.map }
instance Applicative.toSeqLeft [i : Applicative f] : SeqLeft f := ⟨i.seqLeft⟩
instance Applicative.toSeqRight [i : Applicative f] : SeqRight f := ⟨i.seqRight⟩

/-- Computations with an effect, such as failure or state. An instance gives `pure` and `bind`. -/
class Monad (m : Type u → Type v) : Type (max (u + 1) v) extends Pure m, Bind m where
  map : {α β : Type u} → (α → β) → m α → m β := fun f x => bind x fun a => pure (f a)
  seq : {α β : Type u} → m (α → β) → (Unit → m α) → m β := fun f x => bind f fun g => map g (x ())
  seqLeft : {α β : Type u} → m α → (Unit → m β) → m α := fun x y => bind x fun a => bind (y ()) fun _ => pure a
  seqRight : {α β : Type u} → m α → (Unit → m β) → m β := fun x y => bind x fun _ => y ()

instance Monad.toApplicative [i : Monad m] : Applicative m :=
  { pure := i.pure, seq := i.seq, map := i.map, seqLeft := i.seqLeft, seqRight := i.seqRight }

instance (priority := low) instInhabitedOfMonad {α : Type u} {m : Type u → Type v} [Monad m] [Inhabited α] : Inhabited (m α) :=
  ⟨pure default⟩

/-- `f >=> g`: runs `f`, and passes its result to `g`. -/
@[inline] def Bind.kleisliRight [Bind m] (f₁ : α → m β) (f₂ : β → m γ) (a : α) : m γ := f₁ a >>= f₂

/-- `g <=< f` is `f >=> g`. -/
@[inline] def Bind.kleisliLeft [Bind m] (f₂ : β → m γ) (f₁ : α → m β) (a : α) : m γ := f₁ a >>= f₂

/-- `f =<< x` is `x >>= f`. -/
@[inline] def Bind.bindLeft [Bind m] (f : α → m β) (ma : m α) : m β := ma >>= f

infixr:55 " >=> " => Bind.kleisliRight
infixr:55 " <=< " => Bind.kleisliLeft
infixr:55 " =<< " => Bind.bindLeft

/-- Runs a computation, and then the one that it gives. -/
@[inline] def joinM {m : Type u → Type u} [Bind m] {α : Type u} (a : m (m α)) : m α := a >>= id

/-- The monad that has no effect. -/
def Id (α : Type u) : Type u := α

/-- The result of a computation that has no effect. `Id.run do …` gives loops and mutable variables to a pure function. -/
@[inline] protected def Id.run (x : Id α) : α := x

instance Id.instMonad : Monad Id where
  pure a := a
  bind x f := f x
  map f x := f x

instance Id.instOfNat [i : OfNat α n] : OfNat (Id α) n := i

/-- The meaning of `a <|> b`, where the operands and the result may have different types. -/
class HOrElse (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a <|> b`: `a`, or `b` if `a` fails. Only then is `b` evaluated. -/
  hOrElse : α → (Unit → β) → γ

/-- Computations that may fail, and then be replaced by another. -/
class OrElse (α : Type u) where
  /-- The first computation, or the second if that fails. -/
  orElse : α → (Unit → α) → α

@[default_instance] instance instHOrElseOfOrElse [OrElse α] : HOrElse α α α := ⟨fun a b => OrElse.orElse a b⟩

/-- `a`, or `b` if `a` fails. -/
@[macro_inline] abbrev OrElse.either [OrElse α] (a b : α) : α := OrElse.orElse a fun _ => b

infixr:20 " <|> " => OrElse.either

/-- The meaning of `a >> b`, where the operands and the result may have different types. -/
class HAndThen (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a >> b`: `a`, and then `b` if `a` succeeds. -/
  hAndThen : α → (Unit → β) → γ

/-- The meaning of `a >> b` within one type. -/
class AndThen (α : Type u) where
  /-- The operation behind `a >> b`. -/
  andThen : α → (Unit → α) → α

@[default_instance] instance instHAndThenOfAndThen [AndThen α] : HAndThen α α α := ⟨fun a b => AndThen.andThen a b⟩

/-- Computations that can fail without a reason, and recover from failure. -/
class Alternative (f : Type u → Type v) : Type (max (u + 1) v) extends Applicative f where
  /-- The computation that fails. -/
  failure : {α : Type u} → f α
  /-- The first computation, or the second if that fails. -/
  orElse : {α : Type u} → f α → (Unit → f α) → f α

export Alternative (failure)

instance instOrElseOfAlternative (f : Type u → Type v) (α : Type u) [Alternative f] : OrElse (f α) := ⟨Alternative.orElse⟩

/-- Fails unless the proposition holds. -/
@[inline] def guard {f : Type → Type v} [Alternative f] (p : Prop) [Decidable p] : f Unit := if p then pure () else failure

/-- Gives `none` in place of failing. -/
@[inline] def optional {f : Type u → Type v} [Alternative f] {α : Type u} (x : f α) : f (Option α) :=
  Alternative.orElse (some <$> x) fun _ => pure none

/-- Types whose values count as true or false. -/
class ToBool (α : Type u) where
  /-- Whether the value counts as true. -/
  toBool : α → Bool

export ToBool (toBool)

instance : ToBool Bool := ⟨fun b => b⟩

/-- `x <||> y`: runs `y` only if `x` gives false. -/
@[macro_inline] def orM {m : Type u → Type v} {β : Type u} [Monad m] [ToBool β] (x y : m β) : m β :=
  x >>= fun b => match toBool b with | true => pure b | false => y

/-- `x <&&> y`: runs `y` only if `x` gives true. -/
@[macro_inline] def andM {m : Type u → Type v} {β : Type u} [Monad m] [ToBool β] (x y : m β) : m β :=
  x >>= fun b => match toBool b with | true => y | false => pure b

infixr:30 " <||> " => orM
infixr:35 " <&&> " => andM

/-- Negates the result of a computation. -/
@[inline] def notM {m : Type → Type v} [Functor m] (x : m Bool) : m Bool := not <$> x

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
  failure := fun _ => failure
  orElse x y := fun r => Alternative.orElse (x r) fun _ => y () r

instance instMonadExceptOf (ε : Type w) [MonadExceptOf ε m] : MonadExceptOf ε (ReaderT ρ m) where
  throw e := fun _ => throwThe ε e
  tryCatch x handle := fun r => tryCatchThe ε (x r) fun e => handle e r

instance instMonadFinally [MonadFinally m] : MonadFinally (ReaderT ρ m) :=
  ⟨fun x after r => tryFinally' (x r) fun result => after result r⟩

instance instMonadReaderOf [Monad m] : MonadReaderOf ρ (ReaderT ρ m) := ⟨ReaderT.read⟩

instance instMonadWithReaderOf : MonadWithReaderOf ρ (ReaderT ρ m) := ⟨fun f x r => x (f r)⟩

end ReaderT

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
  failure := fun _ => failure
  orElse x y := fun s => Alternative.orElse (x s) fun _ => y () s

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

instance instMonadOption : Monad Option where
  pure := some
  bind := Option.bind
  map := Option.map

instance instAlternativeOption : Alternative Option where
  failure := none
  orElse := Option.orElse

instance : MonadExceptOf Unit Option where
  throw _ := none
  tryCatch x handle := x.orElse handle

instance : OrElse (Option α) := ⟨Option.orElse⟩

instance : ToBool (Option α) := ⟨Option.isSome⟩

/-- Gives the value, or fails if there is none. -/
@[inline] def liftOption [Alternative m] : Option α → m α
  | some a => pure a
  | none => failure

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

/-- A pair whose components are in one universe. A loop keeps its mutable variables in these. -/
structure MProd (α β : Type u) where
  /-- The first component. -/
  fst : α
  /-- The second component. -/
  snd : β

instance [Inhabited α] [Inhabited β] : Inhabited (MProd α β) := ⟨⟨default, default⟩⟩

/-- How one pass through the body of a loop ended, with the loop's new state. -/
inductive ForInStep (α : Type u) where
  /-- Leave the loop, as after `break` or `return`. -/
  | done : α → ForInStep α
  /-- Go on to the next element. -/
  | yield : α → ForInStep α

/-- The state, however the pass ended. -/
def ForInStep.value : ForInStep α → α
  | .done a => a
  | .yield a => a

instance [Inhabited α] : Inhabited (ForInStep α) := ⟨.done default⟩

/-- The meaning of `for x in xs`, in the monad `m`, for collections `ρ` with elements `α`. -/
class ForIn (m : Type u → Type v) (ρ : Type w) (α : outParam (Type x)) where
  /-- Runs the body for each element, passing a state along, until the body says that it is done. -/
  forIn : {β : Type u} → [Monad m] → ρ → β → (α → β → m (ForInStep β)) → m β

export ForIn (forIn)

/-- The meaning of `for h : x in xs`, where `h` proves that `x ∈ xs`. -/
class ForIn' (m : Type u → Type v) (ρ : Type w) (α : outParam (Type x)) (d : outParam (Membership α ρ)) where
  /-- Like `forIn`, and the body is told that its element is in the collection. -/
  forIn' : {β : Type u} → [Monad m] → (xs : ρ) → β → ((a : α) → d.mem xs a → β → m (ForInStep β)) → m β

export ForIn' (forIn')

instance (priority := 500) instForInOfForIn' {m : Type u → Type v} {ρ : Type w} {α : Type x} {d : Membership α ρ}
    [i : ForIn' m ρ α d] : ForIn m ρ α where
  forIn xs init body := i.forIn' xs init fun a _ => body a

/-- Collections `γ` for each of whose elements a computation can be run, with no way to stop early. -/
class ForM (m : Type u → Type v) (γ : Type w) (α : outParam (Type x)) where
  /-- Runs a computation for each element. -/
  forM : [Monad m] → γ → (α → m PUnit) → m PUnit

export ForM (forM)

/-- Sources of values that are taken one at a time. -/
class Stream (stream : Type u) (value : outParam (Type v)) : Type (max u v) where
  /-- The next value and the rest of the stream, unless it has ended. -/
  next? : stream → Option (value × stream)

/-- Collections that can be read as a stream. All but the first collection of a `for` are read so. -/
class ToStream (collection : Type u) (stream : outParam (Type u)) : Type u where
  /-- The stream of the collection's elements. -/
  toStream : collection → stream

export ToStream (toStream)

/-- Runs the body of a loop for each value of a stream. -/
@[specialize] protected partial def Stream.forIn {m : Type u → Type v} {ρ : Type w} {α : Type x} {β : Type u}
    [Stream ρ α] [Monad m] [Inhabited (m β)] (s : ρ) (b : β) (f : α → β → m (ForInStep β)) : m β :=
  match Stream.next? s with
  | none => pure b
  | some (a, rest) => f a b >>= fun
    | .done b => pure b
    | .yield b => Stream.forIn rest b f

instance (priority := low) instForInOfStream {m : Type u → Type v} {ρ : Type w} {α : Type x} [Stream ρ α] : ForIn m ρ α where
  forIn s b f :=
    have : Inhabited _ := ⟨b⟩
    Stream.forIn s b f

/-- The endless collection that `while` and `repeat` loop over. -/
inductive Lean.Loop where
  /-- Its one value. -/
  | mk

/-- Runs the body of a loop until it says that it is done. -/
@[specialize] partial def Lean.Loop.run {β : Type u} {m : Type u → Type v} [Monad m] [Inhabited (m β)]
    (f : Unit → β → m (ForInStep β)) (b : β) : m β :=
  f () b >>= fun
    | .done b => pure b
    | .yield b => Lean.Loop.run f b

instance {m : Type u → Type v} : ForIn m Lean.Loop Unit where
  forIn _ init f :=
    have : Inhabited _ := ⟨init⟩
    Lean.Loop.run f init

/-- How the body of a `try` ended: with a value of type `α`, or with a jump to a place outside it. -/
inductive DoResult (α ρ : Type u) where
  /-- It reached its end. -/
  | pure : α → DoResult α ρ
  /-- By `return`. -/
  | «return» : ρ → DoResult α ρ
  /-- By `break`. -/
  | «break» : DoResult α ρ
  /-- By `continue`. -/
  | «continue» : DoResult α ρ

instance : Functor List := { map := List.map }

/-- Runs a computation for each element, from the left, and collects the results. -/
def List.mapM {m : Type u → Type v} [Monad m] {α : Type w} {β : Type u} (f : α → m β) : List α → m (List β)
  | [] => pure []
  | a :: as => f a >>= fun b => mapM f as >>= fun bs => pure (b :: bs)
