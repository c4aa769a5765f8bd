import Data.Option

/-! Functors and monads, choice between computations, and the monads `Id` and `Option`. -/

set_option autoImplicit true
universe u v w

/-- Containers whose contents a function can be applied to. -/
class Functor (f : Type u → Type v) : Type (max (u + 1) v) where
  /-- `g <$> x`: applies `g` to everything in `x`. -/
  map : {α β : Type u} → (α → β) → f α → f β
  /-- Replaces everything in a container with one value. -/
  mapConst : {α β : Type u} → α → f β → f α := Function.comp map (Function.const _)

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

/--
Computations whose effects can be sequenced, though none can depend on another's result. An instance gives `pure` and `seq`.
-/
class Applicative (f : Type u → Type v) : Type (max (u + 1) v) extends Functor f, Pure f, Seq f, SeqLeft f, SeqRight f where
  /-- By default, applies a pure function. -/
  map := fun g x => Seq.seq (pure g) fun _ => x
  /-- By default, applies a function that keeps the first result. -/
  seqLeft := fun x y => Seq.seq (Functor.map (Function.const _) x) y
  /-- By default, applies a function that keeps the second result. -/
  seqRight := fun x y => Seq.seq (Functor.map (Function.const _ id) x) y

/-- Computations with an effect, such as failure or state. An instance gives `pure` and `bind`. -/
class Monad (m : Type u → Type v) : Type (max (u + 1) v) extends Applicative m, Bind m where
  /-- By default, binds and returns. -/
  map := fun f x => bind x (Function.comp pure f)
  /-- By default, binds the function and maps it. -/
  seq := fun f x => bind f fun g => Functor.map g (x ())
  /-- By default, binds both and returns the first result. -/
  seqLeft := fun x y => bind x fun a => bind (y ()) fun _ => pure a
  /-- By default, binds and drops the first result. -/
  seqRight := fun x y => bind x fun _ => y ()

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

infixr:20 " <|> " => HOrElse.hOrElse

/-- The meaning of `a >> b`, where the operands and the result may have different types. -/
class HAndThen (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a >> b`: `a`, and then `b` if `a` succeeds. -/
  hAndThen : α → (Unit → β) → γ

/-- The meaning of `a >> b` within one type. -/
class AndThen (α : Type u) where
  /-- The operation behind `a >> b`. -/
  andThen : α → (Unit → α) → α

infixr:60 " >> " => HAndThen.hAndThen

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

instance instMonadOption : Monad Option where
  pure := some
  bind := Option.bind
  map := Option.map

instance instAlternativeOption : Alternative Option where
  failure := none
  orElse := Option.orElse

instance : OrElse (Option α) := ⟨Option.orElse⟩

instance : ToBool (Option α) := ⟨Option.isSome⟩

/-- Gives the value, or fails if there is none. -/
@[inline] def liftOption [Alternative m] : Option α → m α
  | some a => pure a
  | none => failure

/-- Gives the value, or fails if there is none. -/
@[inline] def Option.getM [Alternative m] (o : Option α) : m α := liftOption o

/-- Gives the value, or runs a computation for one. -/
@[inline] def Option.getDM [Pure m] (o : Option α) (fallback : m α) : m α := o.elim fallback pure

/-- Runs the computation, if there is one. -/
def Option.sequence {m : Type u → Type v} [Applicative m] {α : Type u} : Option (m α) → m (Option α)
  | none => pure none
  | some x => some <$> x

/-- Like `Option.mapM`, for an applicative functor. -/
def Option.mapA {m : Type u → Type v} [Applicative m] {α : Type w} {β : Type u} (f : α → m β) (o : Option α) : m (Option β) :=
  (o.map f).sequence

/-- Passes the value, if there is one, to a computation that may itself give none. -/
protected def Option.bindM [Pure m] (f : α → m (Option β)) (o : Option α) : m (Option β) := o.elim (pure none) f

/-- Keeps the value only if it passes a test with effects. -/
protected def Option.filterM {m : Type → Type v} [Applicative m] {α : Type} (p : α → m Bool) : Option α → m (Option α)
  | none => pure none
  | some a => (fun passes => cond passes (some a) none) <$> p a

/-- Runs a computation, and goes on according to whether it gives a value. -/
def Option.elimM [Monad m] (x : m (Option α)) (fallback : m β) (f : α → m β) : m β := x >>= fun o => o.elim fallback f

/-- The value if there is one, and otherwise what the handler gives. -/
protected def Option.tryCatch (x : Option α) (handle : Unit → Option α) : Option α := x.orElse handle
