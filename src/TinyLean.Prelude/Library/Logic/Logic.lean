import Data.Data

/-! The rules for using and proving equations and connectives. Nothing here needs an axiom. -/

set_option autoImplicit true
universe u v w

/-- A proof of `True`. -/
theorem trivial : True := True.intro

/-! ## Equality -/

/-- What holds of one side of an equation holds of the other. -/
@[elab_as_elim] theorem Eq.subst {α : Sort u} {motive : α → Prop} {a b : α} (h₁ : a = b) (h₂ : motive a) : motive b :=
  h₁.transport h₂

/-- The recursor of equality, for a motive that does not mention the proof. -/
@[elab_as_elim] def Eq.ndrec.{u1, u2} {α : Sort u2} {a : α} {motive : α → Sort u1} (m : motive a)
    {b : α} (h : a = b) : motive b :=
  h.transport m

/-- Moves a value to a type that is equal to its own. -/
def cast {α β : Sort u} (h : α = β) (a : α) : β := h.transport (motive := fun γ => γ) a

/-- Uses an equation between types or propositions from left to right. -/
def Eq.mp {α β : Sort u} (h : α = β) (a : α) : β := cast h a

/-- Uses an equation between types or propositions from right to left. -/
def Eq.mpr {α β : Sort u} (h : α = β) (b : β) : α := cast h.symm b

/-- A function gives equal results for equal arguments. -/
theorem congrArg {α : Sort u} {β : Sort v} {a₁ a₂ : α} (f : α → β) (h : a₁ = a₂) : f a₁ = f a₂ := h ▸ rfl

/-- Equal functions give equal results for equal arguments. -/
theorem congr {α : Sort u} {β : Sort v} {f₁ f₂ : α → β} {a₁ a₂ : α} (h₁ : f₁ = f₂) (h₂ : a₁ = a₂) : f₁ a₁ = f₂ a₂ :=
  match h₁, h₂ with
  | rfl, rfl => rfl

/-- Equal functions give equal results for the same argument. -/
theorem congrFun {α : Sort u} {β : α → Sort v} {f g : (x : α) → β x} (h : f = g) (a : α) : f a = g a := h ▸ rfl

/-- Any two proofs of a proposition are equal. -/
theorem proof_irrel {a : Prop} (h₁ h₂ : a) : h₁ = h₂ := rfl

theorem Ne.intro {α : Sort u} {a b : α} (h : a = b → False) : a ≠ b := h
theorem Ne.elim {α : Sort u} {a b : α} (h : a ≠ b) : a = b → False := h
theorem Ne.irrefl {α : Sort u} {a : α} (h : a ≠ a) : False := h rfl
theorem Ne.symm {α : Sort u} {a b : α} (h : a ≠ b) : b ≠ a := fun equal => h equal.symm

/-- Proves `a ≍ a`. -/
@[match_pattern] protected def HEq.rfl {α : Sort u} {a : α} : a ≍ a := HEq.refl a

/-- Between values of one type, heterogeneous equality is equality. -/
theorem eq_of_heq {α : Sort u} {a a' : α} (h : a ≍ a') : a = a' :=
  have general (β : Sort u) (b : β) (h : a ≍ b) : (same : α = β) → cast same a = b :=
    match β, b, h with
    | _, _, .refl _ => fun _ => rfl
  general α a' h rfl

theorem heq_of_eq {α : Sort u} {a a' : α} (h : a = a') : a ≍ a' := h ▸ HEq.refl a

theorem HEq.symm {α β : Sort u} {a : α} {b : β} (h : a ≍ b) : b ≍ a :=
  match β, b, h with
  | _, _, .refl _ => .refl a

theorem HEq.trans {α β φ : Sort u} {a : α} {b : β} {c : φ} (h₁ : a ≍ b) (h₂ : b ≍ c) : a ≍ c :=
  match φ, c, h₂ with
  | _, _, .refl _ => h₁

/-- Values that are heterogeneously equal have equal types. -/
theorem type_eq_of_heq {α β : Sort u} {a : α} {b : β} (h : a ≍ b) : α = β :=
  match β, b, h with
  | _, _, .refl _ => rfl

/-- A cast changes the type and not the value. -/
theorem cast_heq {α β : Sort u} (h : α = β) (a : α) : cast h a ≍ a :=
  match h with
  | rfl => .refl a

/-! ## Connectives -/

theorem not_false : ¬False := id
theorem Not.intro {a : Prop} (h : a → False) : ¬a := h

/-- Anything follows from a negation and what it denies. -/
def Not.elim {a : Prop} {α : Sort u} (H1 : ¬a) (H2 : a) : α := absurd H2 H1

/-- Modus tollens: what implies a falsehood is false. -/
theorem mt {a b : Prop} (h₁ : a → b) (h₂ : ¬b) : ¬a := fun ha => h₂ (h₁ ha)

theorem Not.imp {a b : Prop} (H2 : ¬b) (H1 : a → b) : ¬a := mt H1 H2
theorem not_not_intro {p : Prop} (h : p) : ¬¬p := fun hn => hn h

/-- Passes both halves of a conjunction to a function. -/
abbrev And.elim {a b : Prop} {α : Sort u} (f : a → b → α) (h : a ∧ b) : α := f h.left h.right

theorem And.symm {a b : Prop} (h : a ∧ b) : b ∧ a := ⟨h.right, h.left⟩
theorem And.imp {a c b d : Prop} (f : a → c) (g : b → d) (h : a ∧ b) : c ∧ d := ⟨f h.left, g h.right⟩

/-- Proof by cases: what follows from each side of a disjunction follows from the disjunction. -/
theorem Or.elim {a b c : Prop} (h : a ∨ b) (left : a → c) (right : b → c) : c :=
  match h with
  | .inl ha => left ha
  | .inr hb => right hb

/-- `Or.inl`, with the other side given explicitly. -/
theorem Or.intro_left {a : Prop} (b : Prop) (h : a) : a ∨ b := .inl h

/-- `Or.inr`, with the other side given explicitly. -/
theorem Or.intro_right {b : Prop} (a : Prop) (h : b) : a ∨ b := .inr h

theorem Or.symm {a b : Prop} (h : a ∨ b) : b ∨ a := h.elim .inr .inl

theorem Or.imp {a c b d : Prop} (f : a → c) (g : b → d) (h : a ∨ b) : c ∨ d :=
  h.elim (fun ha => .inl (f ha)) (fun hb => .inr (g hb))

theorem Or.imp_left {a b c : Prop} (f : a → b) (h : a ∨ c) : b ∨ c := h.imp f id
theorem Or.imp_right {b c a : Prop} (f : b → c) (h : a ∨ b) : a ∨ c := h.imp id f

/-- If the left side of a disjunction is false, the right side holds. -/
theorem Or.resolve_left {a b : Prop} (h : a ∨ b) (na : ¬a) : b := h.elim (fun ha => absurd ha na) id

/-- If the right side of a disjunction is false, the left side holds. -/
theorem Or.resolve_right {a b : Prop} (h : a ∨ b) (nb : ¬b) : a := h.symm.resolve_left nb

theorem Iff.refl (a : Prop) : a ↔ a := ⟨id, id⟩
protected theorem Iff.rfl {a : Prop} : a ↔ a := Iff.refl a
theorem Iff.symm {a b : Prop} (h : a ↔ b) : b ↔ a := ⟨h.mpr, h.mp⟩
theorem Iff.trans {a b c : Prop} (h₁ : a ↔ b) (h₂ : b ↔ c) : a ↔ c := ⟨fun ha => h₂.mp (h₁.mp ha), fun hc => h₁.mpr (h₂.mpr hc)⟩
theorem Iff.of_eq {a b : Prop} (h : a = b) : a ↔ b := ⟨h.mp, h.mpr⟩
theorem Eq.to_iff {a b : Prop} (h : a = b) : a ↔ b := Iff.of_eq h

/-- Passes both directions of an equivalence to a function. -/
def Iff.elim {a b : Prop} {α : Sort u} (f : (a → b) → (b → a) → α) (h : a ↔ b) : α := f h.mp h.mpr

instance : Trans Iff Iff Iff := ⟨Iff.trans⟩

/-- To use an existential, prove the goal for an arbitrary witness. -/
theorem Exists.elim {α : Sort u} {p : α → Prop} {b : Prop} (h₁ : ∃ x, p x) (h₂ : ∀ a, p a → b) : b :=
  match h₁ with
  | ⟨a, ha⟩ => h₂ a ha

theorem Exists.imp {α : Sort u} {p q : α → Prop} (h : ∀ a, p a → q a) : (∃ a, p a) → ∃ a, q a
  | ⟨a, ha⟩ => ⟨a, h a ha⟩

/-- To use that a type is not empty, prove the goal for an arbitrary value. -/
protected theorem Nonempty.elim {α : Sort u} {p : Prop} (h₁ : Nonempty α) (h₂ : α → p) : p :=
  match h₁ with
  | ⟨a⟩ => h₂ a

theorem nonempty_of_exists {α : Sort u} {p : α → Prop} : (∃ x, p x) → Nonempty α
  | ⟨a, _⟩ => ⟨a⟩

/-! ## Properties of types, relations and functions -/

/-- Types that have at most one value. -/
class Subsingleton (α : Sort u) : Prop where
  intro ::
  /-- Any two values are equal. -/
  allEq : ∀ a b : α, a = b

protected theorem Subsingleton.elim {α : Sort u} [h : Subsingleton α] : ∀ a b : α, a = b := h.allEq

instance instSubsingleton (p : Prop) : Subsingleton p := ⟨fun _ _ => rfl⟩
instance : Subsingleton PUnit := ⟨fun | .unit, .unit => rfl⟩
instance : Subsingleton Empty := ⟨fun a => a.elim⟩

/-- Says that a relation is reflexive, symmetric and transitive. -/
structure Equivalence {α : Sort u} (r : α → α → Prop) : Prop where
  /-- Everything is related to itself. -/
  refl : ∀ x, r x x
  /-- The relation holds in both directions or in neither. -/
  symm : ∀ {x y}, r x y → r y x
  /-- Two steps make one. -/
  trans : ∀ {x y z}, r x y → r y z → r x z

/-- The meaning of `a ≈ b`. -/
class HasEquiv (α : Sort u) where
  /-- `a ≈ b`: the two are equivalent. -/
  Equiv : α → α → Sort v

infix:50 " ≈ " => HasEquiv.Equiv

/-- A type with an equivalence relation, which is written `≈`. -/
class Setoid (α : Sort u) where
  /-- The relation. -/
  r : α → α → Prop
  /-- The proof that it is an equivalence. -/
  iseqv : Equivalence r

instance instHasEquivOfSetoid {α : Sort u} [Setoid α] : HasEquiv α := ⟨Setoid.r⟩

theorem Setoid.refl {α : Sort u} [Setoid α] (a : α) : a ≈ a := Setoid.iseqv.refl a
theorem Setoid.symm {α : Sort u} [Setoid α] {a b : α} (hab : a ≈ b) : b ≈ a := Setoid.iseqv.symm hab
theorem Setoid.trans {α : Sort u} [Setoid α] {a b c : α} (hab : a ≈ b) (hbc : b ≈ c) : a ≈ c := Setoid.iseqv.trans hab hbc

/-- Says that a function never gives the same result for different arguments. -/
def Function.Injective {α : Sort u} {β : Sort v} (f : α → β) : Prop := ∀ ⦃a₁ a₂⦄, f a₁ = f a₂ → a₁ = a₂

/-- Says that a function reaches every value of its result type. -/
def Function.Surjective {α : Sort u} {β : Sort v} (f : α → β) : Prop := ∀ b, ∃ a, f a = b

/-- Members of a subtype are equal if their values are. -/
@[ext] protected theorem Subtype.ext {α : Sort u} {p : α → Prop} : ∀ {a1 a2 : { x // p x }}, a1.val = a2.val → a1 = a2
  | ⟨_, _⟩, ⟨_, _⟩, rfl => rfl

/-- Pairs are equal if their components are. -/
@[ext] protected theorem Prod.ext : ∀ {x y : α × β}, x.fst = y.fst → x.snd = y.snd → x = y
  | (_, _), (_, _), rfl, rfl => rfl
