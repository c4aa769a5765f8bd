import Logic.Core

/-! The quotient by any relation. The kernel knows the first four constants, so only `Quot.sound` counts as an axiom. -/

universe u v

/-- The values of `α`, with those that `r` relates taken to be one. -/
axiom Quot {α : Sort u} (r : α → α → Prop) : Sort u

/-- The class of a value in the quotient by `r`. -/
axiom Quot.mk {α : Sort u} (r : α → α → Prop) (a : α) : Quot r

/-- A function that respects `r`, as a function on the quotient. `Quot.lift f h (Quot.mk r a)` computes to `f a`. -/
axiom Quot.lift {α : Sort u} {r : α → α → Prop} {β : Sort v} (f : α → β) (h : ∀ a b, r a b → f a = f b) : Quot r → β

/-- What holds of the class of every value holds of the whole quotient. -/
@[elab_as_elim] axiom Quot.ind {α : Sort u} {r : α → α → Prop} {β : Quot r → Prop} (mk : ∀ a, β (Quot.mk r a))
    (q : Quot r) : β q

/-- Related values have one class. -/
axiom Quot.sound {α : Sort u} {r : α → α → Prop} {a b : α} : r a b → Quot.mk r a = Quot.mk r b

/-- Functions that agree on every argument are equal. -/
theorem funext {α : Sort u} {β : α → Sort v} {f g : (x : α) → β x} (h : ∀ x, f x = g x) : f = g :=
  let apply (q : Quot fun (f g : (x : α) → β x) => ∀ x, f x = g x) (x : α) : β x :=
    Quot.lift (fun (f : (x : α) → β x) => f x) (fun f g (same : ∀ x, f x = g x) => same x) q
  Eq.transport (motive := fun q => f = apply q) (Quot.sound (a := f) (b := g) h) rfl
