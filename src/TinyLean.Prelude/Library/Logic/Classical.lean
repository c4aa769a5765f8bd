import Logic.Decidable

/-! The axiom of choice, and the classical reasoning that follows from it. -/

universe u v

namespace Classical

/-- Picks a value from a type that is known to have one. No program can do this, so what uses it is `noncomputable`. -/
axiom choice {α : Sort u} : Nonempty α → α

/-- Some value of a type that has one. -/
noncomputable def ofNonempty {α : Sort u} [h : Nonempty α] : α := choice h

/-- Turns the knowledge that a witness exists into a witness, with its property. -/
noncomputable def indefiniteDescription {α : Sort u} (p : α → Prop) (h : ∃ x, p x) : { x // p x } :=
  choice (h.elim fun x hx => ⟨⟨x, hx⟩⟩)

/-- A witness of an existential. `choose_spec` says that it has the property. -/
noncomputable def choose {α : Sort u} {p : α → Prop} (h : ∃ x, p x) : α := (indefiniteDescription p h).val

/-- The witness that `choose` picks has the property. -/
theorem choose_spec {α : Sort u} {p : α → Prop} (h : ∃ x, p x) : p (choose h) := (indefiniteDescription p h).property

/--
The excluded middle: every proposition is true or false.

The proof is Diaconescu's. For each Boolean `b`, choose an `x` such that `x = b ∨ p`. If `p` holds, the two conditions
are the same, and so are the two choices. So either a choice comes with a proof of `p`, or they differ and `p` is false.
-/
theorem em (p : Prop) : p ∨ ¬p :=
  have possible (b : Bool) : ∃ x, x = b ∨ p := ⟨b, .inl rfl⟩
  have alike : ∀ (q r : Bool → Prop) (hq : ∃ x, q x) (hr : ∃ x, r x), q = r → choose hq = choose hr :=
    fun | _, _, _, _, rfl => rfl
  match choose_spec (possible true), choose_spec (possible false) with
  | .inr hp, _ => .inl hp
  | _, .inr hp => .inl hp
  | .inl first, .inl second => .inr fun hp =>
    have same := alike _ _ (possible true) (possible false) (funext fun _ => propext ⟨fun _ => .inr hp, fun _ => .inr hp⟩)
    nomatch first.symm.trans (same.trans second)

/-- Every proposition is decidable, though not by a program. `open Classical` makes this an instance. -/
noncomputable scoped instance (priority := low) propDecidable (a : Prop) : Decidable a :=
  choice ((em a).elim (fun ha => ⟨isTrue ha⟩) (fun hna => ⟨isFalse hna⟩))

/-- Proof by cases on whether `p` holds. -/
theorem byCases {p q : Prop} (hpq : p → q) (hnpq : ¬p → q) : q := (em p).elim hpq hnpq

/-- Proof by contradiction. -/
theorem byContradiction {p : Prop} (h : ¬p → False) : p := (em p).resolve_right h

@[simp] theorem not_not {a : Prop} : ¬¬a ↔ a := ⟨byContradiction, not_not_intro⟩

/-- Every proposition equals `True` or `False`. -/
theorem propComplete (a : Prop) : a = True ∨ a = False :=
  (em a).imp (fun ha => propext ⟨fun _ => trivial, fun _ => ha⟩) (fun hna => propext ⟨hna, False.elim⟩)

/-- Makes a type that has a value `Inhabited`. -/
noncomputable def inhabited_of_nonempty {α : Sort u} (h : Nonempty α) : Inhabited α := ⟨choice h⟩

/-- Makes a type in which some value has a property `Inhabited`. -/
noncomputable def inhabited_of_exists {α : Sort u} {p : α → Prop} (h : ∃ x, p x) : Inhabited α := ⟨choose h⟩

/-- A value that has the property if any value has. -/
noncomputable def strongIndefiniteDescription {α : Sort u} (p : α → Prop) (h : Nonempty α) : { x : α // (∃ y : α, p y) → p x } :=
  if found : ∃ y, p y then ⟨choose found, fun _ => choose_spec found⟩ else ⟨choice h, fun other => absurd other found⟩

/-- Hilbert's ε: a value that has the property if any has, and otherwise an arbitrary one. -/
noncomputable def epsilon {α : Sort u} [h : Nonempty α] (p : α → Prop) : α := (strongIndefiniteDescription p h).val

/-- `epsilon p` has the property if any value has. -/
theorem epsilon_spec {α : Sort u} {p : α → Prop} (hex : ∃ y, p y) : p (@epsilon α (nonempty_of_exists hex) p) :=
  (strongIndefiniteDescription p (nonempty_of_exists hex)).property hex

/-- If each `x` has a related `y`, one function gives them all. -/
theorem axiomOfChoice {α : Sort u} {β : α → Sort v} {r : (x : α) → β x → Prop} (h : ∀ x, ∃ y, r x y) :
    ∃ f : (x : α) → β x, ∀ x, r x (f x) :=
  ⟨fun x => choose (h x), fun x => choose_spec (h x)⟩

theorem skolem {α : Sort u} {b : α → Sort v} {p : (x : α) → b x → Prop} :
    (∀ x, ∃ y, p x y) ↔ ∃ f : (x : α) → b x, ∀ x, p x (f x) :=
  ⟨axiomOfChoice, fun ⟨f, h⟩ x => ⟨f x, h x⟩⟩

@[simp] theorem not_forall {α : Sort u} {p : α → Prop} : (¬∀ x, p x) ↔ ∃ x, ¬p x :=
  ⟨fun h => byContradiction fun none => h fun x => byContradiction fun hx => none ⟨x, hx⟩, fun ⟨x, hx⟩ all => hx (all x)⟩

theorem not_and_iff_not_or_not {a b : Prop} : ¬(a ∧ b) ↔ ¬a ∨ ¬b :=
  ⟨fun h => (em a).symm.imp_right fun ha hb => h ⟨ha, hb⟩, fun h both => h.elim (absurd both.left) (absurd both.right)⟩

theorem not_imp {a b : Prop} : ¬(a → b) ↔ a ∧ ¬b :=
  ⟨fun h => ⟨byContradiction fun hna => h fun ha => absurd ha hna, fun hb => h fun _ => hb⟩, fun h f => h.right (f h.left)⟩

theorem or_iff_not_imp_left {a b : Prop} : a ∨ b ↔ (¬a → b) := ⟨Or.resolve_left, fun h => (em a).imp_right h⟩

end Classical

export Classical (not_forall)

/-- A witness of the existential, picked by the axiom of choice. -/
noncomputable def Exists.choose {α : Sort u} {p : α → Prop} (P : ∃ a, p a) : α := Classical.choose P

/-- The witness that `Exists.choose` picks has the property. -/
theorem Exists.choose_spec {α : Sort u} {p : α → Prop} (P : ∃ a, p a) : p P.choose := Classical.choose_spec P
