/-! Functions, the connectives and equality: what every other module is stated with. -/

set_option autoImplicit true
universe u v w

/-- Marks a parameter that has a default value. It is written `(x : α := default)`. -/
abbrev optParam (α : Sort u) (_default : α) : Sort u := α

/-- Marks a parameter of a class that instance search determines, rather than needs to know. -/
abbrev outParam (α : Sort u) : Sort u := α

/-- The identity function. -/
def id {α : Sort u} (a : α) : α := a

/-- Composition: `(f ∘ g) x` is `f (g x)`. -/
def Function.comp {α : Sort u} {β : Sort v} {δ : Sort w} (f : β → δ) (g : α → β) : α → δ :=
  fun x => f (g x)

infixr:90 " ∘ " => Function.comp

/-- The function on `β` that ignores its argument and gives `a`. -/
def Function.const {α : Sort u} (β : Sort v) (a : α) : β → α := fun _ => a

/-- The same function, with its two arguments in the other order. -/
def flip {α : Sort u} {β : Sort v} {φ : Sort w} (f : α → β → φ) : β → α → φ := fun b a => f a b

/-- The value itself. In Lean, it asks the compiler to inline a call. -/
abbrev inline {α : Sort u} (a : α) : α := a

/-- The instance of the expected class. -/
abbrev inferInstance {α : Sort u} [i : α] : α := i

/-- The instance of the given class. It lets a definition inherit an instance of what it unfolds to. -/
abbrev inferInstanceAs (α : Sort u) [i : α] : α := i

/-- The proposition that always holds. -/
inductive True : Prop where
  /-- The proof of `True`. -/
  | intro : True

/-- The proposition that has no proof. -/
inductive False : Prop

/-- Negation: `¬a` says that a proof of `a` would be a contradiction. -/
def Not (a : Prop) : Prop := a → False

prefix:40 "¬" => Not

/-- Anything follows from a contradiction. -/
def False.elim {C : Sort u} (h : False) : C := nomatch h

/-- Anything follows from a proposition and its negation. -/
def absurd {a : Prop} {b : Sort v} (h₁ : a) (h₂ : ¬a) : b := (h₂ h₁).elim

/-- Equality: `a = b` has a proof only when both sides are the same. -/
inductive Eq : α → α → Prop where
  /-- Everything equals itself. -/
  | refl (a : α) : Eq a a

infix:50 " = " => Eq

/-- Proves `a = a`, and so any equation whose sides compute to the same thing. -/
@[match_pattern] def rfl {α : Sort u} {a : α} : a = a := Eq.refl a

/-- Carries a value along an equation. It is what `h ▸ m` stands for. -/
def Eq.transport {α : Sort u} {motive : α → Sort v} {a b : α} (h : a = b) (m : motive a) : motive b :=
  match h with
  | rfl => m

/-- Equality is symmetric. -/
theorem Eq.symm {α : Sort u} {a b : α} (h : a = b) : b = a :=
  match h with
  | rfl => rfl

/-- Equality is transitive. -/
theorem Eq.trans {α : Sort u} {a b c : α} (h₁ : a = b) (h₂ : b = c) : a = c := h₂ ▸ h₁

/-- `a ≠ b` says that `a = b` is false. -/
@[reducible] def Ne {α : Sort u} (a b : α) : Prop := ¬(a = b)

infix:50 " ≠ " => Ne

/-- Heterogeneous equality: `a ≍ b` can be stated for values of different types, and holds if types and values agree. -/
inductive HEq : {α : Sort u} → α → {β : Sort u} → β → Prop where
  /-- Everything equals itself. -/
  | refl (a : α) : HEq a a

infix:50 " ≍ " => HEq

/-- Conjunction: `a ∧ b` holds when both do. -/
structure And (a b : Prop) : Prop where
  intro ::
  /-- The proof of the left side. -/
  left : a
  /-- The proof of the right side. -/
  right : b

infixr:35 " ∧ " => And
infixr:35 " /\\ " => And

/-- Disjunction: `a ∨ b` holds when either does. -/
inductive Or (a b : Prop) : Prop where
  /-- Proves a disjunction by its left side. -/
  | inl (h : a) : Or a b
  /-- Proves a disjunction by its right side. -/
  | inr (h : b) : Or a b

infixr:30 " ∨ " => Or
infixr:30 " \\/ " => Or

/-- Equivalence: `a ↔ b` holds when each implies the other. -/
structure Iff (a b : Prop) : Prop where
  intro ::
  /-- The implication from left to right. -/
  mp : a → b
  /-- The implication from right to left. -/
  mpr : b → a

infix:20 " ↔ " => Iff
infix:20 " <-> " => Iff

/-- `∃ x, p x` holds when some value has the property. The value can be used in proofs only. -/
inductive Exists {α : Sort u} (p : α → Prop) : Prop where
  /-- Proves an existential by a witness that has the property. -/
  | intro (w : α) (h : p w) : Exists p

/-- Propositions that imply each other are equal. -/
axiom propext {a b : Prop} : (a ↔ b) → a = b

/-- How a step by `r` and a step by `s` make a step by `t`. It is what `calc` chains its lines with. -/
class Trans (r : α → β → Sort u) (s : β → γ → Sort v) (t : outParam (α → γ → Sort w)) where
  /-- Joins two steps. -/
  trans {a : α} {b : β} {c : γ} : r a b → s b c → t a c

export Trans (trans)

instance instTransEq (r : α → γ → Sort u) : Trans Eq r r := ⟨fun h step => h.symm.transport (motive := (r · _)) step⟩

instance instTransEq_1 (r : α → β → Sort u) : Trans r Eq r := ⟨fun step h => h.transport step⟩
