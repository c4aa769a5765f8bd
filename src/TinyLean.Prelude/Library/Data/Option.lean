import Lemmas.Bool.Basic

/-! Functions on values that may be missing. -/

set_option autoImplicit true

namespace Option

/-- Whether there is a value. -/
def isSome : Option α → Bool
  | some _ => true
  | none => false

/-- Whether there is no value. -/
def isNone : Option α → Bool
  | some _ => false
  | none => true

/-- The value, or `dflt` if there is none. `dflt` is evaluated only then. -/
def getD (opt : Option α) (dflt : α) : α :=
  match opt with
  | some a => a
  | none => dflt

/-- The value, given a proof that there is one. -/
def get : (o : Option α) → isSome o = true → α
  | some a, _ => a

/-- The value. It panics if there is none. -/
def get! [Inhabited α] : Option α → α
  | some a => a
  | none => panic "PANIC at Option.get!: value is none"

/-- Applies a function to the value, if there is one. -/
protected def map (f : α → β) : Option α → Option β
  | some a => some (f a)
  | none => none

/-- Passes the value, if there is one, to a step that may itself give none. -/
protected def bind : Option α → (α → Option β) → Option β
  | some a, f => f a
  | none, _ => none

/-- Keeps the value only if it passes the test. -/
protected def filter (p : α → Bool) : Option α → Option α
  | some a => if p a then some a else none
  | none => none

/-- The first of the two that has a value. -/
protected def or : Option α → Option α → Option α
  | some a, _ => some a
  | none, other => other

/-- The value if there is one, and otherwise what the function gives. -/
protected def orElse : Option α → (Unit → Option α) → Option α
  | some a, _ => some a
  | none, other => other ()

/-- Applies the function to the value, or gives the fallback if there is none. -/
protected def elim : Option α → β → (α → β) → β
  | some a, _, f => f a
  | none, fallback, _ => fallback

/-- Whether the value, if there is one, passes the test. -/
protected def all (p : α → Bool) (o : Option α) : Bool := o.elim true p

/-- Whether there is a value and it passes the test. -/
protected def any (p : α → Bool) (o : Option α) : Bool := o.elim false p

/-- Removes one layer of `Option`. -/
def join (x : Option (Option α)) : Option α := x.bind id

/-- The list of the one value, or of none. -/
def toList : Option α → List α
  | some a => [a]
  | none => []

/-- The value, if it passes the test. -/
protected def guard (p : α → Bool) (a : α) : Option α := if p a then some a else none

/-- Combines the two values if there are two, and otherwise keeps what there is. -/
def merge (fn : α → α → α) : Option α → Option α → Option α
  | some a, some b => some (fn a b)
  | some a, none => some a
  | none, other => other

/-- Whether there is a value and it is `==` to the given one. -/
def isEqSome [BEq α] (o : Option α) (a : α) : Bool := o.any (· == a)

/-- `bind`, for a step that is told where its argument came from. -/
def pbind : (o : Option α) → ((a : α) → o = some a → Option β) → Option β
  | none, _ => none
  | some a, f => f a rfl

/-- Applies a function that needs a property, which the value has. -/
def pmap {p : α → Prop} (f : ∀ a, p a → β) (o : Option α) (h : ∀ a, o = some a → p a) : Option β :=
  o.pbind fun a same => some (f a (h a same))

/-- Pairs the value with the proof of where it came from. -/
def attach (o : Option α) : Option { x // o = some x } := o.pbind fun a same => some ⟨a, same⟩

/-- Forgets the proof that the value carries. -/
def unattach {p : α → Prop} (o : Option { x // p x }) : Option α := o.map (·.val)

/-- Orders options by `r`, with `none` first. -/
protected def lt (r : α → β → Prop) : Option α → Option β → Prop
  | none, some _ => True
  | some a, some b => r a b
  | _, _ => False

/-- Orders options by `r`, with `none` below everything and itself. -/
protected def le (r : α → β → Prop) : Option α → Option β → Prop
  | none, _ => True
  | some a, some b => r a b
  | some _, none => False

instance [LT α] : LT (Option α) := ⟨Option.lt (· < ·)⟩
instance [LE α] : LE (Option α) := ⟨Option.le (· ≤ ·)⟩
instance [Max α] : Max (Option α) := ⟨merge max⟩
instance [Min α] : Min (Option α) := ⟨fun a b => a.bind fun x => b.map (min x)⟩

instance decidableLT [LT α] [test : DecidableLT α] : DecidableLT (Option α)
  | none, some _ => isTrue trivial
  | some a, some b => test a b
  | none, none | some _, none => isFalse not_false

instance decidableLE [LE α] [test : DecidableLE α] : DecidableLE (Option α)
  | none, _ => isTrue trivial
  | some a, some b => test a b
  | some _, none => isFalse not_false

instance decidableEqNone : (o : Option α) → Decidable (o = none)
  | none => isTrue rfl
  | some _ => isFalse nofun

instance instDecidableEq [DecidableEq α] : DecidableEq (Option α)
  | none, none => isTrue rfl
  | some a, some b => decidable_of_iff (a = b) ⟨congrArg some, fun | rfl => rfl⟩
  | none, some _ => isFalse nofun
  | some _, none => isFalse nofun

instance instBEq [BEq α] : BEq (Option α) where
  beq
    | none, none => true
    | some a, some b => a == b
    | _, _ => false

instance instMembership : Membership α (Option α) := ⟨fun o a => o = some a⟩

instance [DecidableEq α] (a : α) (o : Option α) : Decidable (a ∈ o) := decEq o (some a)

/-! ## Lemmas -/

@[simp] theorem isSome_none : (none : Option α).isSome = false := rfl
@[simp] theorem isSome_some {a : α} : (some a).isSome = true := rfl
@[simp] theorem isNone_none : (none : Option α).isNone = true := rfl
@[simp] theorem isNone_some {a : α} : (some a).isNone = false := rfl
@[simp] theorem getD_none {a : α} : getD none a = a := rfl
@[simp] theorem getD_some {a b : α} : getD (some a) b = a := rfl
@[simp] theorem map_none (f : α → β) : none.map f = none := rfl
@[simp] theorem map_some (f : α → β) (a : α) : (some a).map f = some (f a) := rfl
@[simp] theorem bind_none (f : α → Option β) : none.bind f = none := rfl
@[simp] theorem bind_some (a : α) (f : α → Option β) : (some a).bind f = f a := rfl
@[simp] theorem mem_def {a : α} {b : Option α} : a ∈ b ↔ b = some a := Iff.rfl
theorem some_ne_none (x : α) : some x ≠ none := nofun
theorem some_inj {a b : α} : some a = some b ↔ a = b := ⟨fun | rfl => rfl, congrArg some⟩

@[simp] theorem map_id_apply : ∀ {x : Option α}, x.map id = x
  | none | some _ => rfl

@[simp] theorem map_map (h : β → γ) (g : α → β) : ∀ x : Option α, (x.map g).map h = x.map (h ∘ g)
  | none | some _ => rfl

@[simp] theorem bind_fun_some : ∀ x : Option α, x.bind some = x
  | none | some _ => rfl

theorem bind_assoc : ∀ (x : Option α) (f : α → Option β) (g : β → Option γ), (x.bind f).bind g = x.bind fun y => (f y).bind g
  | none, _, _ | some _, _, _ => rfl

theorem isSome_iff_exists : ∀ {x : Option α}, x.isSome = true ↔ ∃ a, x = some a
  | none => ⟨nofun, nofun⟩
  | some a => iff_of_true rfl ⟨a, rfl⟩

@[simp] theorem isNone_iff_eq_none : ∀ {o : Option α}, o.isNone = true ↔ o = none
  | none => iff_of_true rfl rfl
  | some _ => ⟨nofun, nofun⟩

instance instLawfulBEq [BEq α] [LawfulBEq α] : LawfulBEq (Option α) where
  eq_of_beq {x y} h :=
    match x, y, h with
    | none, none, _ => rfl
    | some a, some b, h => congrArg some (eq_of_beq (a := a) (b := b) h)
  rfl {x} :=
    match x with
    | none => rfl
    | some a => beq_self_eq_true a

end Option

/-- Applies a function to the result, if there is one. -/
protected def Except.map (f : α → β) : Except ε α → Except ε β
  | .ok a => .ok (f a)
  | .error e => .error e

/-- Passes the result, if there is one, to a step that may itself fail. -/
protected def Except.bind (ma : Except ε α) (f : α → Except ε β) : Except ε β :=
  match ma with
  | .ok a => f a
  | .error e => .error e

/-- The result, with the error forgotten. -/
def Except.toOption : Except ε α → Option α
  | .ok a => some a
  | .error _ => none
