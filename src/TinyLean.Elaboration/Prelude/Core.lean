/-! The types and classes that the language's own notation stands for. -/

set_option autoImplicit true
universe u v w

/-- Marks a parameter that has a default value. It is written `(x : α := default)`. -/
abbrev optParam (α : Sort u) (_default : α) : Sort u := α

/-- Marks a parameter of a class that instance search determines, rather than needs to know. -/
abbrev outParam (α : Sort u) : Sort u := α

/-- The identity function. -/
def id {α : Sort u} (a : α) : α := a

/-- Composition: `(f ∘ g) x` is `f (g x)`. -/
def Function.comp {α : Sort u} {β : Sort v} {δ : Sort w} (f : β → δ) (g : α → β) : α → δ := fun x => f (g x)

infixr:90 " ∘ " => Function.comp

/-- The instance of the expected class. -/
abbrev inferInstance {α : Sort u} [i : α] : α := i

/-- The proposition that always holds. -/
inductive True : Prop where
  | intro : True

/-- The proposition that has no proof. -/
inductive False : Prop

/-- The type that has no values. -/
inductive Empty : Type

/-- The type with one value, in any universe. -/
inductive PUnit : Sort u where
  | unit : PUnit

/-- The type with one value, `()`. -/
abbrev Unit : Type := PUnit

/-- The one value of `Unit`, written `()`. -/
@[match_pattern] abbrev Unit.unit : Unit := PUnit.unit

/-- Negation: `¬a` says that a proof of `a` would be a contradiction. -/
def Not (a : Prop) : Prop := a → False

prefix:40 "¬" => Not

/-- Anything follows from a contradiction. -/
def False.elim {C : Sort u} (h : False) : C := nomatch h

/-- Anything follows from a proposition and its negation. -/
def absurd {a : Prop} {b : Sort v} (h₁ : a) (h₂ : ¬a) : b := (h₂ h₁).elim

/-- Equality: `a = b` has a proof only when both sides are the same. -/
inductive Eq : α → α → Prop where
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

/-- What holds of one side of an equation holds of the other. -/
@[elab_as_elim] theorem Eq.subst {α : Sort u} {motive : α → Prop} {a b : α} (h₁ : a = b) (h₂ : motive a) : motive b := h₁ ▸ h₂

/-- A function gives equal results for equal arguments. -/
theorem congrArg {α : Sort u} {β : Sort v} {a₁ a₂ : α} (f : α → β) (h : a₁ = a₂) : f a₁ = f a₂ := h ▸ rfl

/-- Conjunction: `a ∧ b` holds when both do. -/
structure And (a b : Prop) : Prop where
  intro ::
  left : a
  right : b

infixr:35 " ∧ " => And

/-- Disjunction: `a ∨ b` holds when either does. -/
inductive Or (a b : Prop) : Prop where
  | inl (h : a) : Or a b
  | inr (h : b) : Or a b

infixr:30 " ∨ " => Or

/-- Equivalence: `a ↔ b` holds when each implies the other. -/
structure Iff (a b : Prop) : Prop where
  intro ::
  mp : a → b
  mpr : b → a

infix:20 " ↔ " => Iff

/-- `∃ x, p x` holds when some value has the property. -/
inductive Exists {α : Sort u} (p : α → Prop) : Prop where
  | intro (w : α) (h : p w) : Exists p

/-- The two truth values that programs compute with. -/
inductive Bool : Type where
  | false : Bool
  | true : Bool

export Bool (false true)

/-- Pairs: `(a, b) : α × β`. -/
structure Prod (α : Type u) (β : Type v) where
  fst : α
  snd : β

infixr:35 " × " => Prod

/-- Dependent pairs: `⟨a, b⟩ : (x : α) × β x`. -/
structure Sigma {α : Type u} (β : α → Type v) where
  fst : α
  snd : β fst

/-- The values that have a property: `{ x // p x }`. -/
structure Subtype {α : Sort u} (p : α → Prop) where
  val : α
  property : p val

/-- A proof or a refutation of a proposition, which a program can inspect. -/
class inductive Decidable (p : Prop) : Type where
  | isFalse (h : ¬p) : Decidable p
  | isTrue (h : p) : Decidable p

export Decidable (isTrue isFalse)

/-- Whether a decidable proposition holds. -/
def Decidable.decide (p : Prop) [h : Decidable p] : Bool :=
  match h with
  | isTrue _ => true
  | isFalse _ => false

export Decidable (decide)

/-- `if c then t else e` -/
def ite {α : Sort u} (c : Prop) [h : Decidable c] (t e : α) : α :=
  match h with
  | isTrue _ => t
  | isFalse _ => e

/-- `if h : c then t else e`, whose branches know which way the condition went. -/
def dite {α : Sort u} (c : Prop) [h : Decidable c] (t : c → α) (e : ¬c → α) : α :=
  match h with
  | isTrue proof => t proof
  | isFalse refutation => e refutation

instance instDecidableEqBool (a b : Bool) : Decidable (a = b) :=
  match a, b with
  | true, true | false, false => isTrue rfl
  | true, false | false, true => isFalse nofun

/-- The natural numbers. Literals and arithmetic on them use big integers. -/
inductive Nat : Type where
  | zero : Nat
  | succ (n : Nat) : Nat

/-- What the numeral `n` means in the type `α`. -/
class OfNat (α : Type u) (n : Nat) where
  ofNat : α

instance instOfNatNat (n : Nat) : OfNat Nat n := ⟨n⟩

/-- `a + b`, where the two may have different types. -/
class HAdd (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  hAdd : α → β → γ

/-- `a + b` within one type. -/
class Add (α : Type u) where
  add : α → α → α

@[default_instance] instance instHAdd [Add α] : HAdd α α α := ⟨fun a b => Add.add a b⟩

/-- `a * b`, where the two may have different types. -/
class HMul (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  hMul : α → β → γ

/-- `a * b` within one type. -/
class Mul (α : Type u) where
  mul : α → α → α

@[default_instance] instance instHMul [Mul α] : HMul α α α := ⟨fun a b => Mul.mul a b⟩

infixl:65 " + " => HAdd.hAdd
infixl:70 " * " => HMul.hMul

/-- Addition, by recursion on the second argument. -/
protected def Nat.add : Nat → Nat → Nat
  | m, .zero => m
  | m, .succ n => .succ (Nat.add m n)

instance : Add Nat := ⟨Nat.add⟩

/-- Multiplication, by recursion on the second argument. -/
protected def Nat.mul : Nat → Nat → Nat
  | _, 0 => 0
  | m, n + 1 => Nat.add (Nat.mul m n) m

instance : Mul Nat := ⟨Nat.mul⟩

/-- Linked lists: `[]` and `head :: tail`. -/
inductive List (α : Type u) where
  | nil : List α
  | cons (head : α) (tail : List α) : List α

infixr:67 " :: " => List.cons

/-- A Unicode code point. -/
structure Char where
  toNat : Nat

/-- Text, as a list of characters. -/
structure String where
  data : List Char
