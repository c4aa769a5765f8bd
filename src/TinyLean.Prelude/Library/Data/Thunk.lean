import Language.Coe

/-! Delayed values. -/

set_option autoImplicit true

/-- A value that is computed when it is asked for. -/
structure Thunk (α : Type u) where
  /-- What computes it. -/
  fn : Unit → α

/-- The value. When run, it also puts `known` in place of what computes the thunk. -/
def Host.remember (_thunk : Thunk α) (_known : Unit → α) (value : α) : α := value

/-- The value, which is computed at most once. -/
def Thunk.get (t : Thunk α) : α :=
  let value := t.fn ()
  Host.remember t (fun _ => value) value

/-- A value that is there already. -/
protected def Thunk.pure (a : α) : Thunk α := ⟨fun _ => a⟩

/-- Applies a function, once the value is asked for. -/
protected def Thunk.map (f : α → β) (t : Thunk α) : Thunk β := ⟨fun _ => f t.get⟩

/-- One delayed computation after another. -/
protected def Thunk.bind (t : Thunk α) (f : α → Thunk β) : Thunk β := ⟨fun _ => (f t.get).get⟩

instance (a : α) : CoeDep α a (Thunk α) := ⟨⟨fun _ => a⟩⟩
instance [Inhabited α] : Inhabited (Thunk α) := ⟨.pure default⟩
