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

/-- The value, or the type's default if there is none. -/
def get! [Inhabited α] (o : Option α) : α := o.getD default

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
instance instFunctor : Functor Option := ⟨Option.map⟩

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
