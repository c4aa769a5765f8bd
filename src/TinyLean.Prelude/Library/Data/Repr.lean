import Data.Ord

/-! Turning values into text: `toString` for people to read, and `repr` as they would be written in a program. -/

set_option autoImplicit true
universe u v

/-- The character for a digit below sixteen. -/
def Nat.digitChar (n : Nat) : Char := if n < 10 then ⟨'0'.toNat + n⟩ else if n < 16 then ⟨'a'.toNat + (n - 10)⟩ else '*'

/-- Puts at most `fuel` digits of `n` in front of those that are already known. -/
def Nat.toDigitsCore (base : Nat) : (fuel n : Nat) → List Char → List Char
  | 0, _, digits => digits
  | fuel + 1, n, digits =>
    if n < base then n.digitChar :: digits else Nat.toDigitsCore base fuel (n / base) ((n % base).digitChar :: digits)

/-- The digits of `n` in a base, the most significant first. -/
def Nat.toDigits (base n : Nat) : List Char := Nat.toDigitsCore base (n + 1) n []

/-- The number in decimal. -/
protected def Nat.repr (n : Nat) : String := ⟨Nat.toDigits 10 n⟩

/-- The integer in decimal, after a minus sign if it is negative. -/
protected def Int.repr : Int → String
  | .ofNat n => n.repr
  | .negSucc n => "-" ++ (n + 1).repr

/-- A character as it is written between the given quotes. -/
private def Char.escape (delimiter c : Char) : String :=
  if c = '\n' then "\\n"
  else if c = '\t' then "\\t"
  else if c = '\\' ∨ c = '"' ∨ c = delimiter then ⟨['\\', c]⟩
  else if c.toNat < 32 ∨ c.toNat = 127 then ⟨['\\', 'x', (c.toNat / 16).digitChar, (c.toNat % 16).digitChar]⟩
  else ⟨[c]⟩

/-- The character as a literal, in single quotes. -/
def Char.quote (c : Char) : String := "'" ++ Char.escape '\'' c ++ "'"

/-- The text as a literal, in double quotes. -/
def String.quote (s : String) : String := "\"" ++ String.join (s.data.map (Char.escape '"')) ++ "\""

/-- Types whose values can be shown to a reader. `s!"{x}"` uses it. -/
class ToString (α : Type u) where
  /-- The value as text. -/
  toString : α → String

export ToString (toString)

/-- The elements' texts, between square brackets and with commas. -/
protected def List.toString [ToString α] (l : List α) : String := "[" ++ ", ".intercalate (l.map ToString.toString) ++ "]"

/-- Puts brackets around a text that has spaces and does not already start with a bracket. -/
private def asArgument (s : String) : String :=
  if s.any Char.isWhitespace && !"([{".contains s.front then "(" ++ s ++ ")" else s

instance : ToString String := ⟨fun s => s⟩
instance : ToString Char := ⟨Char.toString⟩
instance : ToString Nat := ⟨Nat.repr⟩
instance : ToString Int := ⟨Int.repr⟩
instance : ToString Bool := ⟨fun b => cond b "true" "false"⟩
instance : ToString PUnit := ⟨fun _ => "()"⟩
instance : ToString (Fin n) := ⟨fun i => toString i.val⟩
instance : ToString (Decidable p) := ⟨fun h => toString (@decide p h)⟩
instance [ToString α] : ToString (List α) := ⟨List.toString⟩
instance [ToString α] [ToString β] : ToString (α × β) := ⟨fun p => s!"({p.1}, {p.2})"⟩

instance {α : Type u} {β : α → Type v} [ToString α] [(a : α) → ToString (β a)] : ToString (Sigma β) :=
  ⟨fun p => s!"⟨{p.1}, {p.2}⟩"⟩

instance {α : Type u} {p : α → Prop} [ToString α] : ToString (Subtype p) := ⟨fun s => toString s.val⟩

instance [ToString α] : ToString (Option α) where
  toString
    | none => "none"
    | some a => s!"(some {asArgument (toString a)})"

instance [ToString α] [ToString β] : ToString (α ⊕ β) where
  toString
    | .inl a => s!"(inl {asArgument (toString a)})"
    | .inr b => s!"(inr {asArgument (toString b)})"

instance [ToString ε] [ToString α] : ToString (Except ε α) where
  toString
    | .error e => s!"error: {e}"
    | .ok a => s!"ok: {a}"

/-- Types whose values can be shown as they would be written. `#eval` uses it. -/
class Repr (α : Type u) where
  /-- The value as source text, for a place of the given precedence: `1024` is that of a function's argument. -/
  reprPrec : α → Nat → String

export Repr (reprPrec)

/-- The value as source text. -/
def repr [Repr α] (a : α) : String := reprPrec a 0

/-- The value as source text. -/
def reprStr [Repr α] (a : α) : String := reprPrec a 0

/-- The value as source text, in brackets if it needs them as a function's argument. -/
def reprArg [Repr α] (a : α) : String := reprPrec a 1024

/-- Puts brackets around the text of an application, if it stands where an argument does. -/
def Repr.addAppParen (f : String) (prec : Nat) : String := if prec ≥ 1024 then "(" ++ f ++ ")" else f

/-- The components of a tuple, so that `(a, (b, c))` is shown as `(a, b, c)`. -/
class ReprTuple (α : Type u) where
  /-- The text of each component. -/
  components : α → List String

instance (priority := low) instReprTupleOfRepr [Repr α] : ReprTuple α := ⟨fun a => [repr a]⟩
instance [Repr α] [ReprTuple β] : ReprTuple (α × β) := ⟨fun p => repr p.1 :: ReprTuple.components p.2⟩

instance : Repr String := ⟨fun s _ => s.quote⟩
instance : Repr Char := ⟨fun c _ => c.quote⟩
instance : Repr Nat := ⟨fun n _ => n.repr⟩
instance : Repr Int := ⟨fun i prec => if i < 0 then Repr.addAppParen i.repr prec else i.repr⟩
instance : Repr Bool := ⟨fun b _ => toString b⟩
instance : Repr Unit := ⟨fun _ _ => "()"⟩
instance : Repr Empty := ⟨fun e => e.elim⟩
instance : Repr (Fin n) := ⟨fun i _ => i.val.repr⟩
instance : Repr (Decidable p) := ⟨fun h => Repr.addAppParen (cond (@decide p h) "isTrue _" "isFalse _")⟩
instance [Repr α] : Repr (List α) := ⟨fun l _ => toString (l.map repr)⟩
instance [Repr α] [ReprTuple β] : Repr (α × β) := ⟨fun p _ => "(" ++ ", ".intercalate (ReprTuple.components p) ++ ")"⟩

instance {α : Type u} {β : α → Type v} [Repr α] [(a : α) → Repr (β a)] : Repr (Sigma β) :=
  ⟨fun p _ => s!"⟨{repr p.1}, {repr p.2}⟩"⟩

instance {α : Type u} {p : α → Prop} [Repr α] : Repr (Subtype p) := ⟨fun s => reprPrec s.val⟩

instance [Repr α] : Repr (Option α) where
  reprPrec
    | none, _ => "none"
    | some a, prec => Repr.addAppParen ("some " ++ reprArg a) prec

instance [Repr α] [Repr β] : Repr (α ⊕ β) where
  reprPrec
    | .inl a, prec => Repr.addAppParen ("Sum.inl " ++ reprArg a) prec
    | .inr b, prec => Repr.addAppParen ("Sum.inr " ++ reprArg b) prec

instance [Repr ε] [Repr α] : Repr (Except ε α) where
  reprPrec
    | .error e, prec => Repr.addAppParen ("Except.error " ++ reprArg e) prec
    | .ok a, prec => Repr.addAppParen ("Except.ok " ++ reprArg a) prec

instance : Repr Ordering where
  reprPrec
    | .lt, _ => "Ordering.lt"
    | .eq, _ => "Ordering.eq"
    | .gt, _ => "Ordering.gt"
