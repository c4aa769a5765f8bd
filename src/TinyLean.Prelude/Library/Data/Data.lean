import Quotients.Quot

/-! The basic types. Their functions and lemmas are in the modules named after them. -/

set_option autoImplicit true
universe u v w

/-- The type that has no values. -/
inductive Empty : Type

/-- A value of `Empty` cannot exist, so it gives a value of any type. -/
def Empty.elim {C : Sort u} (e : Empty) : C := nomatch e

/-- The type that has no values, in any universe. -/
inductive PEmpty : Sort u

/-- A value of `PEmpty` cannot exist, so it gives a value of any type. -/
def PEmpty.elim {C : Sort u} (e : PEmpty.{v}) : C := nomatch e

/-- The type with one value, in any universe. -/
inductive PUnit : Sort u where
  /-- The one value. -/
  | unit : PUnit

/-- The type with one value, `()`. -/
abbrev Unit : Type := PUnit

/-- The one value of `Unit`, written `()`. -/
@[match_pattern] abbrev Unit.unit : Unit := PUnit.unit

/-- The two truth values that programs compute with. Where a proposition is expected, `b` means `b = true`. -/
inductive Bool : Type where
  /-- The Boolean "no". The proposition is `False`. -/
  | false : Bool
  /-- The Boolean "yes". The proposition is `True`. -/
  | true : Bool

export Bool (false true)

/-- The natural numbers. Literals and arithmetic on them use big integers. -/
inductive Nat : Type where
  /-- The least natural number, `0`. -/
  | zero : Nat
  /-- The number after `n`, which is `n + 1`. -/
  | succ (n : Nat) : Nat

/-- Pairs: `(a, b) : α × β`. -/
structure Prod (α : Type u) (β : Type v) where
  /-- The first component. -/
  fst : α
  /-- The second component. -/
  snd : β

infixr:35 " × " => Prod

/-- Pairs whose components may be proofs: `α ×' β`. -/
structure PProd (α : Sort u) (β : Sort v) : Sort (max 1 u v) where
  /-- The first component. -/
  fst : α
  /-- The second component. -/
  snd : β

infixr:35 " ×' " => PProd

/-- Dependent pairs: `⟨a, b⟩ : (x : α) × β x`. -/
structure Sigma {α : Type u} (β : α → Type v) where
  /-- The first component. -/
  fst : α
  /-- The second component, whose type depends on the first. -/
  snd : β fst

/-- Dependent pairs whose components may be proofs: `(x : α) ×' β x`. -/
structure PSigma {α : Sort u} (β : α → Sort v) : Sort (max 1 u v) where
  /-- The first component. -/
  fst : α
  /-- The second component, whose type depends on the first. -/
  snd : β fst

/-- The values that have a property: `{ x // p x }`. -/
structure Subtype {α : Sort u} (p : α → Prop) where
  /-- The value itself. -/
  val : α
  /-- The proof that the value has the property. -/
  property : p val

/-- A value of one of two types, marked with which: `α ⊕ β`. -/
inductive Sum (α : Type u) (β : Type v) where
  /-- A value of the left type. -/
  | inl (val : α) : Sum α β
  /-- A value of the right type. -/
  | inr (val : β) : Sum α β

infixr:30 " ⊕ " => Sum

/-- Like `Sum`, where either side may be a proposition: `α ⊕' β`. -/
inductive PSum (α : Sort u) (β : Sort v) : Sort (max 1 u v) where
  /-- A value of the left type. -/
  | inl (val : α) : PSum α β
  /-- A value of the right type. -/
  | inr (val : β) : PSum α β

infixr:30 " ⊕' " => PSum

/-- A value that may be missing. -/
inductive Option (α : Type u) where
  /-- No value. -/
  | none : Option α
  /-- A value that is present. -/
  | some (val : α) : Option α

export Option (none some)

/-- A result, or the error that prevented it. -/
inductive Except (ε : Type u) (α : Type v) where
  /-- A failure. -/
  | error : ε → Except ε α
  /-- A success. -/
  | ok : α → Except ε α

/-- Linked lists: `[]` and `head :: tail`. -/
inductive List (α : Type u) where
  /-- The empty list, `[]`. -/
  | nil : List α
  /-- The list that starts with `head` and goes on as `tail`, written `head :: tail`. -/
  | cons (head : α) (tail : List α) : List α

infixr:67 " :: " => List.cons

/-- Sequences with constant-time indexing, written `#[a, b]`. To proofs an array is its list of elements. -/
structure Array (α : Type u) where
  /-- The elements, in order. -/
  toList : List α

/-- The array with the same elements. `#[a, b]` is `[a, b].toArray`. -/
@[match_pattern] abbrev List.toArray {α : Type u} (xs : List α) : Array α := Array.mk xs

/-- A Unicode code point, written `'a'`. -/
structure Char where
  /-- The number of the code point. -/
  toNat : Nat

/-- Text, written `"abc"`. -/
structure String where
  /-- The characters, in order. -/
  data : List Char

/-- A proof or a value, wrapped as data one universe up. -/
structure PLift (α : Sort u) : Type u where
  up ::
  /-- What is wrapped. -/
  down : α

/-- A copy of a type in a larger universe. -/
structure ULift.{r, s} (α : Type s) : Type (max s r) where
  up ::
  /-- The value in the original type. -/
  down : α

/-- Types with a designated value, for functions that must return something. -/
class Inhabited (α : Sort u) where
  /-- The designated value. -/
  default : α

export Inhabited (default)

/-- Says that a type has a value, without saying which. -/
class inductive Nonempty (α : Sort u) : Prop where
  /-- Any value shows that its type is not empty. -/
  | intro (val : α) : Nonempty α

instance instNonemptyOfInhabited [Inhabited α] : Nonempty α := ⟨default⟩

instance instInhabitedSort : Inhabited (Sort u) := ⟨PUnit⟩
instance : Inhabited Prop := ⟨True⟩
/-- When run, prints a line on standard error. -/
def Host.trace (_line : String) : Unit := ()

/-- Goes on once its first argument has been computed. -/
def Host.after {α : Sort u} (done : Unit) (rest : Unit → α) : α := rest done

instance : Inhabited True := ⟨True.intro⟩
instance : Inhabited PUnit := ⟨PUnit.unit⟩
instance : Inhabited Bool := ⟨false⟩
instance : Inhabited Nat := ⟨0⟩
instance : Inhabited Char := ⟨'A'⟩
instance : Inhabited String := ⟨""⟩
instance : Inhabited (Option α) := ⟨none⟩
instance : Inhabited (List α) := ⟨[]⟩
instance Array.instInhabited : Inhabited (Array α) := ⟨⟨[]⟩⟩
instance [Inhabited α] : Inhabited (ULift α) := ⟨⟨default⟩⟩
instance [Inhabited α] : Inhabited (PLift α) := ⟨⟨default⟩⟩
instance [Inhabited α] [Inhabited β] : Inhabited (α × β) := ⟨(default, default)⟩
instance [Inhabited ε] : Inhabited (Except ε α) := ⟨.error default⟩

instance Pi.instInhabited {α : Sort u} {β : α → Sort v} [(a : α) → Inhabited (β a)] : Inhabited ((a : α) → β a) :=
  ⟨fun _ => default⟩

instance Sum.nonemptyLeft [h : Nonempty α] : Nonempty (α ⊕ β) :=
  match h with
  | ⟨a⟩ => ⟨.inl a⟩

instance Sum.nonemptyRight [h : Nonempty β] : Nonempty (α ⊕ β) :=
  match h with
  | ⟨b⟩ => ⟨.inr b⟩

instance instNonemptyProd [left : Nonempty α] [right : Nonempty β] : Nonempty (α × β) :=
  match left, right with
  | ⟨a⟩, ⟨b⟩ => ⟨(a, b)⟩

instance Pi.instNonempty {α : Sort u} {β : Sort v} [h : Nonempty β] : Nonempty (α → β) :=
  match h with
  | ⟨b⟩ => ⟨fun _ => b⟩

/-- To proofs, the default value. When it runs, it reports the message first. -/
def panicCore {α : Sort u} [Inhabited α] (msg : String) : α := Host.after (Host.trace msg) fun _ => default

/-- Reports a message when it runs, and goes on with the default value. `panic!` adds the place to the message. -/
def panic {α : Sort u} [Inhabited α] (msg : String) : α := panicCore msg

/-- To proofs, `f ()`. When it runs, it prints the text on standard error first. -/
def dbgTrace {α : Type u} (s : String) (f : Unit → α) : α := Host.after (Host.trace s) f

/-- The value. In Lean, it prints the text if the value is shared. -/
def dbgTraceIfShared {α : Type u} (_s : String) (a : α) : α := a

/-- Applies one function to each component of a pair. -/
def Prod.map (f : α₁ → α₂) (g : β₁ → β₂) (p : α₁ × β₁) : α₂ × β₂ := (f p.1, g p.2)

/-- The pair with its components exchanged. -/
def Prod.swap (p : α × β) : β × α := (p.2, p.1)

/-- Turns a function on pairs into one that takes the components in turn. -/
def Function.curry (f : α × β → φ) : α → β → φ := fun a b => f (a, b)

/-- Turns a function of two arguments into a function on pairs. -/
def Function.uncurry (f : α → β → φ) : α × β → φ := fun p => f p.1 p.2

/-- Applies `f` to a left value and `g` to a right one. -/
protected def Sum.elim (f : α → γ) (g : β → γ) : α ⊕ β → γ
  | .inl a => f a
  | .inr b => g b

/-- Applies `f` to a left value and `g` to a right one, and keeps the side. -/
protected def Sum.map (f : α → α') (g : β → β') : α ⊕ β → α' ⊕ β'
  | .inl a => .inl (f a)
  | .inr b => .inr (g b)

/-- The same value on the other side. -/
def Sum.swap : α ⊕ β → β ⊕ α
  | .inl a => .inr a
  | .inr b => .inl b

/-- Whether the value is on the left. -/
def Sum.isLeft : α ⊕ β → Bool
  | .inl _ => true
  | .inr _ => false

/-- Whether the value is on the right. -/
def Sum.isRight : α ⊕ β → Bool
  | .inl _ => false
  | .inr _ => true

/-- The value, if it is on the left. -/
def Sum.getLeft? : α ⊕ β → Option α := Sum.elim some fun _ => none

/-- The value, if it is on the right. -/
def Sum.getRight? : α ⊕ β → Option β := Sum.elim (fun _ => none) some

/-- The value, given a proof that it is on the left. -/
def Sum.getLeft : (x : α ⊕ β) → x.isLeft = true → α
  | .inl a, _ => a

/-- The value, given a proof that it is on the right. -/
def Sum.getRight : (x : α ⊕ β) → x.isRight = true → β
  | .inr b, _ => b

/-- Marks a parameter that a tactic proves when it is left out. It is written `(h : p := by …)`. -/
abbrev autoParam (α : Sort u) (_tactic : String) : Sort u := α
