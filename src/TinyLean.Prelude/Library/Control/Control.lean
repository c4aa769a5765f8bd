/-! Functors and monads, with their operators. There is no `do` notation: steps are chained with `>>=`. -/

set_option autoImplicit true
universe u v w

/-- Containers whose contents a function can be applied to. -/
class Functor (f : Type u → Type v) : Type (max (u + 1) v) where
  /-- `g <$> x`: applies `g` to everything in `x`. -/
  map : {α β : Type u} → (α → β) → f α → f β

infixr:100 " <$> " => Functor.map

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

/-- Computations with an effect, such as failure. An instance gives `pure` and `bind`. -/
class Monad (m : Type u → Type v) : Type (max (u + 1) v) extends Pure m, Bind m

instance (priority := low) Monad.toFunctor {m : Type u → Type v} [Monad m] : Functor m := ⟨fun f x => x >>= fun a => pure (f a)⟩

/-- The monad that has no effect. -/
def Id (α : Type u) : Type u := α

/-- The result of a computation that has no effect. -/
def Id.run (x : Id α) : α := x

instance : Monad Id where
  pure a := a
  bind x f := f x

instance : Monad Option where
  pure := some
  bind := Option.bind

instance : Monad (Except ε) where
  pure := Except.ok
  bind := Except.bind

instance : Functor Option := ⟨Option.map⟩
instance : Functor List := ⟨List.map⟩

/-- Runs a computation for each element, from the left, and collects the results. -/
def List.mapM {m : Type u → Type v} [Monad m] {α : Type w} {β : Type u} (f : α → m β) : List α → m (List β)
  | [] => pure []
  | a :: as => f a >>= fun b => mapM f as >>= fun bs => pure (b :: bs)

/-- Computations that may fail, and then be replaced by another. -/
class OrElse (α : Type u) where
  /-- The first computation, or the second if that fails. -/
  orElse : α → (Unit → α) → α

/-- `a <|> b`: `a`, or `b` if `a` fails. -/
abbrev OrElse.either [OrElse α] (a b : α) : α := OrElse.orElse a fun _ => b

infixr:20 " <|> " => OrElse.either

instance : OrElse (Option α) := ⟨Option.orElse⟩
