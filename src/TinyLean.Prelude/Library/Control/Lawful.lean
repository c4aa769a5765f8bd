import Control.Traversals

/-! The laws of functors and monads. -/

universe u v

/-- Mapping keeps identities and compositions. -/
class LawfulFunctor (f : Type u → Type v) [Functor f] : Prop where
  /-- `mapConst` maps a constant function. -/
  map_const : ∀ {α β : Type u}, (Functor.mapConst : α → f β → f α) = Functor.map ∘ Function.const β
  /-- Mapping the identity changes nothing. -/
  id_map : ∀ {α : Type u} (x : f α), id <$> x = x
  /-- Mapping a composition is mapping twice. -/
  comp_map : ∀ {α β γ : Type u} (g : α → β) (h : β → γ) (x : f α), (h ∘ g) <$> x = h <$> g <$> x

export LawfulFunctor (map_const id_map comp_map)

/-- The laws of an applicative functor. -/
class LawfulApplicative (f : Type u → Type v) [Applicative f] : Prop extends LawfulFunctor f where
  /-- `<*` keeps the first result. -/
  seqLeft_eq : ∀ {α β : Type u} (x : f α) (y : f β), x <* y = Function.const β <$> x <*> y
  /-- `*>` keeps the second result. -/
  seqRight_eq : ∀ {α β : Type u} (x : f α) (y : f β), x *> y = Function.const α id <$> x <*> y
  /-- Applying a pure function is mapping it. -/
  pure_seq : ∀ {α β : Type u} (g : α → β) (x : f α), pure g <*> x = g <$> x
  /-- Mapping over a pure value gives a pure value. -/
  map_pure : ∀ {α β : Type u} (g : α → β) (x : α), g <$> (pure x : f α) = pure (g x)
  /-- Applying to a pure value is a map. -/
  seq_pure : ∀ {α β : Type u} (g : f (α → β)) (x : α), g <*> pure x = (fun h => h x) <$> g
  /-- Application is associative. -/
  seq_assoc : ∀ {α β γ : Type u} (x : f α) (g : f (α → β)) (h : f (β → γ)), h <*> (g <*> x) = @Function.comp α β γ <$> h <*> g <*> x

export LawfulApplicative (seqLeft_eq seqRight_eq pure_seq map_pure seq_pure seq_assoc)

/-- `pure` is neutral for `>>=`, which is associative, and the other operations agree with it. -/
class LawfulMonad (m : Type u → Type v) [Monad m] : Prop where
  /-- Mapping the identity changes nothing. -/
  id_map : ∀ {α : Type u} (x : m α), id <$> x = x
  /-- Binding a pure value passes it on. -/
  pure_bind : ∀ {α β : Type u} (x : α) (f : α → m β), pure x >>= f = f x
  /-- Binding is associative. -/
  bind_assoc : ∀ {α β γ : Type u} (x : m α) (f : α → m β) (g : β → m γ), x >>= f >>= g = x >>= fun a => f a >>= g
  /-- Binding to a pure function is mapping it. -/
  bind_pure_comp : ∀ {α β : Type u} (f : α → β) (x : m α), x >>= (fun a => pure (f a)) = f <$> x := by intros; rfl
  /-- Application is a bind and then a map. -/
  bind_map : ∀ {α β : Type u} (f : m (α → β)) (x : m α), f >>= (· <$> x) = f <*> x := by intros; rfl

export LawfulMonad (pure_bind bind_assoc bind_pure_comp bind_map)
attribute [simp] LawfulFunctor.id_map LawfulMonad.id_map pure_bind bind_assoc

/-- A monad is lawful if it has the three laws, and the usual `<$>` and `<*>`. -/
theorem LawfulMonad.mk' (m : Type u → Type v) [Monad m] (id_map : ∀ {α : Type u} (x : m α), id <$> x = x)
    (pure_bind : ∀ {α β : Type u} (x : α) (f : α → m β), pure x >>= f = f x)
    (bind_assoc : ∀ {α β γ : Type u} (x : m α) (f : α → m β) (g : β → m γ), x >>= f >>= g = x >>= fun a => f a >>= g)
    (bind_pure_comp : ∀ {α β : Type u} (f : α → β) (x : m α), x >>= (fun a => pure (f a)) = f <$> x := by intros; rfl)
    (bind_map : ∀ {α β : Type u} (f : m (α → β)) (x : m α), f >>= (· <$> x) = f <*> x := by intros; rfl) : LawfulMonad m :=
  ⟨id_map, pure_bind, bind_assoc, bind_pure_comp, bind_map⟩

@[simp] theorem bind_pure {m : Type u → Type v} [Monad m] [LawfulMonad m] {α : Type u} (x : m α) : x >>= pure = x :=
  (bind_pure_comp id x).trans (LawfulMonad.id_map x)

instance : LawfulMonad Id := ⟨fun _ => rfl, fun _ _ => rfl, fun _ _ _ => rfl, fun _ _ => rfl, fun _ _ => rfl⟩

instance : LawfulMonad Option where
  id_map x := by cases x <;> rfl
  pure_bind _ _ := rfl
  bind_assoc x _ _ := by cases x <;> rfl
  bind_pure_comp _ x := by cases x <;> rfl
  bind_map f _ := by cases f <;> rfl

instance {ε : Type u} : LawfulMonad (Except ε) where
  id_map x := by cases x <;> rfl
  pure_bind _ _ := rfl
  bind_assoc x _ _ := by cases x <;> rfl
  bind_pure_comp _ x := by cases x <;> rfl
  bind_map f _ := by cases f <;> rfl

@[simp] theorem Option.pure_def {α : Type u} : (pure : α → Option α) = some := rfl
@[simp] theorem Option.bind_eq_bind {α β : Type u} : (Bind.bind : Option α → (α → Option β) → Option β) = Option.bind := rfl
@[simp] theorem Option.map_eq_map {α β : Type u} {f : α → β} : (Functor.map f : Option α → Option β) = Option.map f := rfl
