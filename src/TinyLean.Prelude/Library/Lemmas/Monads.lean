import Control.Lawful
import Control.Traversals

/-! The prelude's monads are lawful, and running one of their computations follows its shape. -/

universe u v w

namespace Id

variable {α β : Type u}

instance instLawfulMonad : LawfulMonad Id := .mk' _ (fun _ => rfl) (fun _ _ => rfl) fun _ _ _ => rfl

theorem ext {x y : Id α} (h : x.run = y.run) : x = y := h
@[simp] theorem run_pure (a : α) : (pure a : Id α).run = a := rfl
@[simp] theorem run_bind (x : Id α) (f : α → Id β) : (x >>= f).run = (f x.run).run := rfl
@[simp] theorem run_map (x : Id α) (f : α → β) : (f <$> x).run = f x.run := rfl
@[deprecated run_pure] theorem pure_eq (a : α) : (pure a : Id α) = a := rfl
@[deprecated run_bind] theorem bind_eq (x : Id α) (f : α → Id β) : x >>= f = f x := rfl
@[deprecated run_map] theorem map_eq (x : Id α) (f : α → β) : f <$> x = f x := rfl

end Id

namespace Option

variable {α β : Type u}

instance instLawfulMonad : LawfulMonad Option :=
  .mk' _ (fun x => by cases x <;> rfl) (fun _ _ => rfl) (fun x _ _ => by cases x <;> rfl)
    (bind_pure_comp := fun _ x => by cases x <;> rfl)

@[simp] theorem pure_def : (pure : α → Option α) = some := rfl
@[simp] theorem bind_eq_bind : (Bind.bind : Option α → (α → Option β) → Option β) = Option.bind := rfl
@[simp] theorem map_eq_map {f : α → β} : (Functor.map f : Option α → Option β) = Option.map f := rfl
@[simp] theorem failure_eq_none : (failure : Option α) = none := rfl
@[simp] theorem orElse_eq_orElse : (HOrElse.hOrElse : Option α → (Unit → Option α) → Option α) = Option.orElse := rfl

end Option

instance Except.instLawfulMonad {ε : Type u} : LawfulMonad (Except ε) :=
  .mk' _ (fun x => by cases x <;> rfl) (fun _ _ => rfl) (fun x _ _ => by cases x <;> rfl)
    (bind_pure_comp := fun _ x => by cases x <;> rfl)

instance List.instLawfulFunctor : LawfulFunctor List := ⟨rfl, List.map_id, fun _ _ _ => List.map_map.symm⟩

namespace ReaderT

variable {ρ α β : Type u} {m : Type u → Type v}

@[ext] theorem ext {x y : ReaderT ρ m α} (h : ∀ ctx, x.run ctx = y.run ctx) : x = y := funext h

variable [Monad m]

@[simp] theorem run_pure (a : α) (ctx : ρ) : (pure a : ReaderT ρ m α).run ctx = pure a := rfl
@[simp] theorem run_bind (x : ReaderT ρ m α) (f : α → ReaderT ρ m β) (ctx : ρ) :
    (x >>= f).run ctx = x.run ctx >>= fun a => (f a).run ctx := rfl
@[simp] theorem run_map (f : α → β) (x : ReaderT ρ m α) (ctx : ρ) : (f <$> x).run ctx = f <$> x.run ctx := rfl
@[simp] theorem run_read (ctx : ρ) : (read : ReaderT ρ m ρ).run ctx = pure ctx := rfl

instance instLawfulMonad [LawfulMonad m] : LawfulMonad (ReaderT ρ m) :=
  .mk' (ReaderT ρ m) (fun _ => ext fun _ => by simp only [run_map, id_map])
    (fun _ _ => ext fun _ => by simp only [run_bind, run_pure, pure_bind])
    (fun _ _ _ => ext fun _ => by simp only [run_bind, bind_assoc])
    (bind_pure_comp := fun _ _ => ext fun _ => by simp only [run_bind, run_pure, run_map, bind_pure_comp])

end ReaderT

namespace StateT

variable {σ α β : Type u} {m : Type u → Type v}

@[ext] theorem ext {x y : StateT σ m α} (h : ∀ s, x.run s = y.run s) : x = y := funext h

variable [Monad m]

@[simp] theorem run'_eq (x : StateT σ m α) (s : σ) : x.run' s = (·.1) <$> x.run s := rfl
@[simp] theorem run_pure (a : α) (s : σ) : (pure a : StateT σ m α).run s = pure (a, s) := rfl
@[simp] theorem run_bind (x : StateT σ m α) (f : α → StateT σ m β) (s : σ) :
    (x >>= f).run s = x.run s >>= fun p => (f p.1).run p.2 := rfl
@[simp] theorem run_map [LawfulMonad m] (f : α → β) (x : StateT σ m α) (s : σ) :
    (f <$> x).run s = (fun p => (f p.1, p.2)) <$> x.run s := bind_pure_comp _ (x.run s)
@[simp] theorem run_get (s : σ) : (get : StateT σ m σ).run s = pure (s, s) := rfl
@[simp] theorem run_set (s s' : σ) : (set s' : StateT σ m PUnit).run s = pure (⟨⟩, s') := rfl
@[simp] theorem run_modify (f : σ → σ) (s : σ) : (modify f : StateT σ m PUnit).run s = pure (⟨⟩, f s) := rfl
@[simp] theorem run_modifyGet (f : σ → α × σ) (s : σ) : (modifyGet f : StateT σ m α).run s = pure (f s) := rfl
@[simp] theorem run_lift (x : m α) (s : σ) : (StateT.lift x : StateT σ m α).run s = x >>= fun a => pure (a, s) := rfl

instance instLawfulMonad [LawfulMonad m] : LawfulMonad (StateT σ m) :=
  .mk' (StateT σ m) (fun x => ext fun s => bind_pure (x.run s))
    (fun _ _ => ext fun _ => by simp only [run_bind, run_pure, pure_bind])
    fun _ _ _ => ext fun _ => by simp only [run_bind, bind_assoc]

end StateT

namespace ExceptT

variable {ε α β : Type u} {m : Type u → Type v}

@[ext] theorem ext {x y : ExceptT ε m α} (h : x.run = y.run) : x = y := h
@[simp] theorem run_mk (x : m (Except ε α)) : (mk x).run = x := rfl

variable [Monad m]

@[simp] theorem run_pure (a : α) : (pure a : ExceptT ε m α).run = pure (Except.ok a) := rfl
@[simp] theorem run_throw (e : ε) : (throw e : ExceptT ε m α).run = pure (Except.error e) := rfl
@[simp] theorem run_lift (x : m α) : (ExceptT.lift x : ExceptT ε m α).run = Except.ok <$> x := rfl
theorem run_bind (x : ExceptT ε m α) (f : α → ExceptT ε m β) : (x >>= f).run = x.run >>= ExceptT.bindCont f := rfl

instance instLawfulMonad [LawfulMonad m] : LawfulMonad (ExceptT ε m) :=
  .mk' _ (fun x => ext ((bind_congr (m := m) fun result => by cases result <;> rfl).trans (bind_pure x.run)))
    (fun a f => ext (pure_bind (m := m) (Except.ok a) (ExceptT.bindCont f)))
    fun x f g => ext ((bind_assoc x.run (ExceptT.bindCont f) (ExceptT.bindCont g)).trans (bind_congr fun
      | .ok _ => rfl
      | .error e => pure_bind (m := m) (Except.error e) (ExceptT.bindCont g)))

end ExceptT

namespace List

variable {m : Type u → Type v} [Monad m] {α : Type w} {β : Type u}

@[simp] theorem foldlM_nil {f : β → α → m β} {b : β} : [].foldlM f b = pure b := rfl
@[simp] theorem foldlM_cons {f : β → α → m β} {b : β} {a : α} {l : List α} :
    (a :: l).foldlM f b = f b a >>= fun c => l.foldlM f c := rfl
@[simp] theorem foldlM_append [LawfulMonad m] {f : β → α → m β} {b : β} {l l' : List α} :
    (l ++ l').foldlM f b = l.foldlM f b >>= fun c => l'.foldlM f c := by induction l generalizing b <;> simp [*]

private theorem mapM_from [LawfulMonad m] (f : α → m β) (l : List α) (done : List β) :
    l.foldlM (fun done a => f a >>= fun b => pure (b :: done)) done
      = (· ++ done) <$> l.foldlM (fun done a => f a >>= fun b => pure (b :: done)) [] := by
  induction l generalizing done with
  | nil => simp
  | cons a l ih =>
    simp only [foldlM_cons, bind_assoc, pure_bind, map_bind]
    exact bind_congr fun b => by rw [ih, ih [b]]; simp

@[simp] theorem mapM_nil [LawfulMonad m] {f : α → m β} : [].mapM f = pure [] := by simp [mapM]
@[simp] theorem mapM_cons [LawfulMonad m] {f : α → m β} {a : α} {l : List α} :
    (a :: l).mapM f = f a >>= fun b => l.mapM f >>= fun bs => pure (b :: bs) := by
  simp only [mapM, foldlM_cons, bind_assoc, pure_bind]
  exact bind_congr fun b => by rw [mapM_from f l [b]]; simp

@[simp] theorem forIn_nil {f : α → β → m (ForInStep β)} {b : β} : forIn ([] : List α) b f = pure b := rfl

private theorem loop_eq (f : α → β → m (ForInStep β)) (whole other rest : List α) (h) (h') (b : β) :
    List.loop whole (fun a _ => f a) rest h b = List.loop other (fun a _ => f a) rest h' b := by
  induction rest generalizing b with
  | nil => rfl
  | cons a rest ih => exact bind_congr fun | .done _ => rfl | .yield b => ih _ _ b

@[simp] theorem forIn_cons {f : α → β → m (ForInStep β)} {a : α} {as : List α} {b : β} :
    forIn (a :: as) b f = f a b >>= fun | .done b => pure b | .yield b => forIn as b f :=
  bind_congr fun | .done _ => rfl | .yield b => loop_eq f _ _ as _ _ b

end List
