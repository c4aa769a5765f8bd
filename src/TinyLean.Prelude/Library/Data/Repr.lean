import Data.Format

/-! Values shown as the terms that would build them. -/

set_option autoImplicit true
open Std

/-- Types that `#eval` can show as terms. -/
class Repr (α : Type u) where
  /-- Shows a value where a term of the given precedence is needed. -/
  reprPrec : α → Nat → Format

export Repr (reprPrec)

/-- Shows a value as a term. -/
def repr [Repr α] (a : α) : Format := reprPrec a 0

/-- Shows a value as a term of a precedence, laid out. -/
def Repr.text [Repr α] (a : α) (prec : Nat) : String := (reprPrec a prec).pretty

/-- Shows a value as a term, laid out. -/
def reprStr [Repr α] (a : α) : String := Repr.text a 0

/-- Shows a value as the argument of a function. -/
def reprArg [Repr α] (a : α) : Format := reprPrec a 1024

/-- Puts an application in parentheses where it is an argument. -/
def Repr.addAppParen (f : Format) (prec : Nat) : Format := if prec ≥ 1024 then f.paren else f

/-- Items with a comma and a break between each two. -/
def Repr.commas (items : List Format) : Format := Format.joinSep items (.append (.text ",") .line)

/-- A constructor and its arguments, as `deriving Repr` shows them. -/
def Repr.application (name : String) (arguments : List Format) (prec : Nat) : Format :=
  addAppParen (.group (.nest 2 (.append (.text name) (Format.prefixJoin .line arguments)))) prec

/-- The fields of a structure, as `deriving Repr` shows them. -/
def Repr.structureOf (fields : List (String × Format)) : Format :=
  let field (pair : String × Format) : Format := .append (.text (pair.1 ++ " := ")) (.group (.nest (pair.1.length + 4) pair.2))
  if fields.isEmpty then .text "{ }" else .bracket "{ " (commas (fields.map field)) " }"

/-- Types whose values are so short that a list of them fills its lines. -/
class ReprAtom (α : Type u) : Type

instance : ReprAtom Bool := ⟨⟩
instance : ReprAtom Nat := ⟨⟩
instance : ReprAtom Int := ⟨⟩
instance : ReprAtom Char := ⟨⟩
instance : ReprAtom String := ⟨⟩

/-- Lists the parts of a tuple, so that nested pairs share one pair of parentheses. -/
class ReprTuple (α : Type u) where
  /-- Each part, shown. -/
  components : α → List Format

instance (priority := low) instReprTupleOfRepr [Repr α] : ReprTuple α := ⟨fun a => [repr a]⟩
instance [Repr α] [ReprTuple β] : ReprTuple (α × β) := ⟨fun p => repr p.1 :: ReprTuple.components p.2⟩

instance : Repr String := ⟨fun s _ => s.quote⟩
instance : Repr Char := ⟨fun c _ => c.quote⟩
instance : Repr Nat := ⟨fun n _ => n.repr⟩
instance : Repr Int := ⟨fun i prec => if i < 0 then Repr.addAppParen i.repr prec else i.repr⟩
instance : Repr Bool := ⟨fun b _ => .text (toString b)⟩
instance : Repr Unit := ⟨fun _ _ => "()"⟩
instance : Repr Empty := ⟨fun e => e.elim⟩
instance : Repr Format := ⟨fun f _ => f⟩
instance : Repr (Fin n) := ⟨fun i _ => i.val.repr⟩
instance : Repr (Decidable p) := ⟨fun h => Repr.addAppParen (.text (cond (@decide p h) "isTrue _" "isFalse _"))⟩
instance [Repr α] : Repr (List α) := ⟨fun l _ => .sbracket (Repr.commas (l.map repr))⟩
instance [Repr α] [ReprAtom α] : Repr (List α) := ⟨fun l _ => .bracketFill "[" (Repr.commas (l.map repr)) "]"⟩
instance [Repr α] [ReprTuple β] : Repr (α × β) := ⟨fun p _ => .paren (Repr.commas (ReprTuple.components p))⟩
instance {α : Type u} {p : α → Prop} [Repr α] : Repr (Subtype p) := ⟨fun s => reprPrec s.val⟩

instance {α : Type u} {β : α → Type v} [Repr α] [(a : α) → Repr (β a)] : Repr (Sigma β) :=
  ⟨fun p _ => .bracket "⟨" (repr p.1 ++ ", " ++ repr p.2) "⟩"⟩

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
