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

/-- The number that digits write in a base of at most ten, after those of `init`. -/
def Nat.ofDigitChars (base : Nat) (digits : List Char) (init : Nat) : Nat :=
  digits.foldl (fun n c => base * n + (c.toNat - '0'.toNat)) init

/-- The number in decimal. -/
protected def Nat.repr (n : Nat) : String := ⟨Nat.toDigits 10 n⟩

/-- The number in raised digits, as in `x²`. -/
def Nat.toSuperscriptString (n : Nat) : String := n.repr.map fun c => "⁰¹²³⁴⁵⁶⁷⁸⁹".data.getD (c.toNat - '0'.toNat) '*'

/-- The number in lowered digits, as in `x₂`. -/
def Nat.toSubscriptString (n : Nat) : String := n.repr.map fun c => ⟨c.toNat - '0'.toNat + '₀'.toNat⟩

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
  if s.any Char.isWhitespace && !"([{".data.contains s.front then "(" ++ s ++ ")" else s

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

instance [ToString α] : ToString (ULift α) := ⟨fun a => toString a.down⟩

/-- To proofs, the value. When it runs, it prints the value on standard error first. -/
def dbgTraceVal [ToString α] (a : α) : α := dbgTrace (toString a) fun _ => a
