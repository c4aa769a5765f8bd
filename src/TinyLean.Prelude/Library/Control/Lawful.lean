import Control.Monad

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
  seq_assoc : ∀ {α β γ : Type u} (x : f α) (g : f (α → β)) (h : f (β → γ)), h <*> (g <*> x) =
    @Function.comp α β γ <$> h <*> g <*> x
  /-- It follows from the other laws. -/
  comp_map := fun g h x => by rw [← pure_seq h, ← pure_seq g, seq_assoc, map_pure, pure_seq, map_pure, pure_seq]

export LawfulApplicative (seqLeft_eq seqRight_eq pure_seq map_pure seq_pure seq_assoc)

/-- `pure` is neutral for `>>=`, which is associative, and the other operations agree with it. -/
class LawfulMonad (m : Type u → Type v) [Monad m] : Prop extends LawfulApplicative m where
  /-- Binding to a pure function is mapping it. -/
  bind_pure_comp : ∀ {α β : Type u} (f : α → β) (x : m α), x >>= (fun a => pure (f a)) = f <$> x
  /-- Application is a bind and then a map. -/
  bind_map : ∀ {α β : Type u} (f : m (α → β)) (x : m α), f >>= (· <$> x) = f <*> x
  /-- Binding a pure value passes it on. -/
  pure_bind : ∀ {α β : Type u} (x : α) (f : α → m β), pure x >>= f = f x
  /-- Binding is associative. -/
  bind_assoc : ∀ {α β γ : Type u} (x : m α) (f : α → m β) (g : β → m γ), x >>= f >>= g = x >>= fun a => f a >>= g
  /-- It follows from the other laws. -/
  map_pure := fun g x => by rw [← bind_pure_comp, pure_bind]
  /-- It follows from the other laws. -/
  seq_pure := fun g x => by simp only [← bind_map, ← bind_pure_comp, pure_bind]
  /-- It follows from the other laws. -/
  seq_assoc := fun x g h => by simp only [← bind_map, ← bind_pure_comp, bind_assoc, pure_bind, Function.comp_apply]

export LawfulMonad (pure_bind bind_assoc bind_pure_comp bind_map)

attribute [simp] id_map map_pure seq_pure pure_bind bind_assoc bind_pure_comp

/-- A monad is lawful if it has the three laws, and the usual definitions of the other operations. -/
theorem LawfulMonad.mk' (m : Type u → Type v) [Monad m] (id_map : ∀ {α : Type u} (x : m α), id <$> x = x)
    (pure_bind : ∀ {α β : Type u} (x : α) (f : α → m β), pure x >>= f = f x)
    (bind_assoc : ∀ {α β γ : Type u} (x : m α) (f : α → m β) (g : β → m γ), x >>= f >>= g = x >>= fun a => f a >>= g)
    (map_const : ∀ {α β : Type u} (x : α) (y : m β), Functor.mapConst x y = Function.const β x <$> y := by intros; rfl)
    (seqLeft_eq : ∀ {α β : Type u} (x : m α) (y : m β), x <* y = x >>= fun a => y >>= fun _ => pure a := by intros; rfl)
    (seqRight_eq : ∀ {α β : Type u} (x : m α) (y : m β), x *> y = x >>= fun _ => y := by intros; rfl)
    (bind_pure_comp : ∀ {α β : Type u} (f : α → β) (x : m α), x >>= (fun a => pure (f a)) = f <$> x := by intros; rfl)
    (bind_map : ∀ {α β : Type u} (f : m (α → β)) (x : m α), f >>= (· <$> x) = f <*> x := by intros; rfl) : LawfulMonad m where
  id_map := id_map
  pure_bind := pure_bind
  bind_assoc := bind_assoc
  bind_pure_comp := bind_pure_comp
  bind_map := bind_map
  map_const := funext fun x => funext (map_const x)
  pure_seq g x := by rw [← bind_map, pure_bind]
  seqLeft_eq x y := by simp only [seqLeft_eq, ← bind_map, ← bind_pure_comp, bind_assoc, pure_bind, Function.const_apply]
  seqRight_eq x y := by
    rw [seqRight_eq, ← bind_map, ← bind_pure_comp (x := x), bind_assoc]
    exact congrArg (x >>= ·) (funext fun _ => ((pure_bind id (· <$> y)).trans (id_map y)).symm)

section

variable {m : Type u → Type v} {α β γ : Type u}

@[simp] theorem id_map' [Functor m] [LawfulFunctor m] (x : m α) : (fun a => a) <$> x = x := id_map x
@[simp] theorem Functor.map_map [Functor m] [LawfulFunctor m] (g : α → β) (h : β → γ) (x : m α) :
    h <$> g <$> x = (fun a => h (g a)) <$> x := (comp_map g h x).symm
theorem map_congr [Functor m] {x : m α} {f g : α → β} (h : ∀ a, f a = g a) : f <$> x = g <$> x := congrArg (· <$> x) (funext h)
theorem bind_congr [Bind m] {x : m α} {f g : α → m β} (h : ∀ a, f a = g a) : x >>= f = x >>= g := congrArg (x >>= ·) (funext h)
@[simp] theorem pure_id_seq [Applicative m] [LawfulApplicative m] (x : m α) : pure id <*> x = x :=
  (pure_seq id x).trans (id_map x)

variable [Monad m] [LawfulMonad m]

@[simp] theorem bind_pure (x : m α) : x >>= pure = x := (bind_pure_comp id x).trans (id_map x)
theorem map_eq_pure_bind (f : α → β) (x : m α) : f <$> x = x >>= fun a => pure (f a) := (bind_pure_comp f x).symm
theorem seq_eq_bind_map (f : m (α → β)) (x : m α) : f <*> x = f >>= (· <$> x) := (bind_map f x).symm
@[simp] theorem map_bind (f : β → γ) (x : m α) (g : α → m β) : f <$> (x >>= g) = x >>= fun a => f <$> g a := by
  simp only [map_eq_pure_bind, bind_assoc]
@[simp] theorem bind_map_left (f : α → β) (x : m α) (g : β → m γ) : f <$> x >>= g = x >>= fun a => g (f a) := by
  simp only [map_eq_pure_bind, bind_assoc, pure_bind]
theorem seqRight_eq_bind (x : m α) (y : m β) : x *> y = x >>= fun _ => y := by
  simp only [seqRight_eq, seq_eq_bind_map, bind_map_left, Function.const_apply, id_map]
theorem seqLeft_eq_bind (x : m α) (y : m β) : x <* y = x >>= fun a => y >>= fun _ => pure a := by
  simp only [seqLeft_eq, seq_eq_bind_map, map_eq_pure_bind, bind_assoc, pure_bind, Function.const_apply]

end
