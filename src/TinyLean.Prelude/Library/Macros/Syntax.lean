import Control.Traversals
import Data.Array.Transform
import Macros.Name

/-! Syntax trees, as macros see them. The checker builds and reads these values, so it knows the order of the constructors. -/

namespace Lean

/-- Where a piece of syntax is written. -/
inductive SourceInfo where
  /-- It is written nowhere. -/
  | none
  /-- It stands between these offsets of its declaration. -/
  | synthetic (pos endPos : Nat)

instance : Inhabited SourceInfo := ⟨.none⟩

/-- Names a rule of the grammar, or a category. -/
abbrev SyntaxNodeKind := Name

/-- A syntax tree. Quotations build one, and take it apart as patterns. -/
inductive Syntax where
  /-- Stands where there is nothing. -/
  | missing
  /-- A use of a rule, with its tokens and its parts. -/
  | node (info : SourceInfo) (kind : SyntaxNodeKind) (args : Array Syntax)
  /-- A token. -/
  | atom (info : SourceInfo) (val : String)
  /-- A name. -/
  | ident (info : SourceInfo) (rawVal : String) (val : Name) (preresolved : List Name)

instance : Inhabited Syntax := ⟨.missing⟩

/-- Syntax of one category, such as `` `term `` or `` `ident ``. -/
structure TSyntax (ks : SyntaxNodeKind) where
  /-- The tree, with its category forgotten. -/
  raw : Syntax

/-- The elements of a repetition, as `$xs*` binds them. -/
abbrev TSyntaxArray (ks : SyntaxNodeKind) := Array (TSyntax ks)

/-- The elements of a repetition with separators, as `$xs,*` binds them. -/
structure Syntax.TSepArray (ks : SyntaxNodeKind) (sep : String) where ofElems ::
  /-- The elements, without the separators. -/
  getElems : TSyntaxArray ks

/-- The syntax of a term. -/
abbrev Term := TSyntax `term

/-- The syntax of a command. -/
abbrev Command := TSyntax `command

/-- The syntax of a tactic. -/
abbrev Syntax.Tactic := TSyntax `tactic

/-- The syntax of a name. -/
abbrev Ident := TSyntax `ident

/-- The syntax of a numeral. -/
abbrev NumLit := TSyntax `num

/-- The syntax of a string. -/
abbrev StrLit := TSyntax `str

/-- The syntax of a character. -/
abbrev CharLit := TSyntax `char

namespace Syntax

export Lean (Term Command Ident NumLit StrLit CharLit)

/-- The rule that the tree is a use of. -/
def getKind : Syntax → SyntaxNodeKind
  | missing => `missing
  | node _ kind _ => kind
  | atom _ val => .mkSimple val
  | ident .. => `ident

/-- Whether the tree is a use of this rule. -/
def isOfKind (stx : Syntax) (k : SyntaxNodeKind) : Bool := stx.getKind == k

/-- The tokens and parts of the tree. -/
def getArgs : Syntax → Array Syntax
  | node _ _ args => args
  | _ => #[]

/-- The token or part at a position, or `missing`. -/
def getArg (stx : Syntax) (i : Nat) : Syntax := stx.getArgs[i]?.getD missing

/-- How many tokens and parts the tree has. -/
def getNumArgs (stx : Syntax) : Nat := stx.getArgs.size

instance instGetElem : GetElem Syntax Nat Syntax (fun _ _ => True) where
  getElem stx i _ := stx.getArg i

/-- The elements of a repetition with separators. -/
def getSepArgs (stx : Syntax) : Array Syntax := stx.getArgs

/-- Whether an optional part is left out. -/
def isNone (stx : Syntax) : Bool := stx.isOfKind `missing || (stx.isOfKind `null && stx.getNumArgs == 0)

/-- An optional part, if it is there. -/
def getOptional? (stx : Syntax) : Option Syntax := if stx.isOfKind `null then stx.getArgs[0]? else none

/-- Whether the tree is a name. -/
def isIdent : Syntax → Bool
  | ident .. => true
  | _ => false

/-- Whether the tree is a token. -/
def isAtom : Syntax → Bool
  | atom .. => true
  | _ => false

/-- Whether the tree is `missing`. -/
def isMissing : Syntax → Bool
  | missing => true
  | _ => false

/-- The name, or the anonymous one if the tree is none. -/
def getId : Syntax → Name
  | ident _ _ val _ => val
  | _ => .anonymous

/-- The text of a token. -/
def getAtomVal : Syntax → String
  | atom _ val => val
  | _ => ""

/-- Where the tree is written. -/
def getHeadInfo : Syntax → SourceInfo
  | missing => .none
  | node info .. | atom info _ | ident info .. => info

/-- The text of a literal of this kind. -/
def isLit? (litKind : SyntaxNodeKind) (stx : Syntax) : Option String :=
  if stx.isOfKind litKind then some (stx.getArg 0).getAtomVal else none

/-- The text of a literal without its quotation marks. -/
private def unquoted (text : String) : List Char := (text.toList.drop 1).dropLast

/-- The value, if the tree is a numeral. -/
def isNatLit? (stx : Syntax) : Option Nat := (stx.isLit? `num).bind (·.toNat?)

/-- The value, if the tree is a string. -/
def isStrLit? (stx : Syntax) : Option String := (stx.isLit? `str).map fun text => String.ofList (unquoted text)

/-- The value, if the tree is a character. -/
def isCharLit? (stx : Syntax) : Option Char := (stx.isLit? `char).bind fun text => (unquoted text).head?

/-- The value of a numeral, and otherwise zero. -/
def toNat (stx : Syntax) : Nat := stx.isNatLit?.getD 0

/-- Whether two trees are the same, wherever they are written. -/
partial def structEq : Syntax → Syntax → Bool
  | missing, missing => true
  | node _ k as, node _ l bs => k == l && as.size == bs.size && (as.toList.zip bs.toList).all fun (a, b) => structEq a b
  | atom _ a, atom _ b => a == b
  | ident _ _ a _, ident _ _ b _ => a == b
  | _, _ => false

instance instBEq : BEq Syntax := ⟨structEq⟩

/-- The structure of the tree, in brackets. -/
protected partial def toString : Syntax → String
  | missing => "<missing>"
  | node _ kind args =>
    let parts := args.toList.map Syntax.toString
    if kind == `null then "[" ++ " ".intercalate parts ++ "]" else "(" ++ " ".intercalate (kind.toString :: parts) ++ ")"
  | atom _ val => val.quote
  | ident _ _ val _ => "`" ++ val.toString

instance instToString : ToString Syntax := ⟨Syntax.toString⟩

/-- The text of the tree, if it is written in the call of the macro. -/
opaque reprint (stx : Syntax) : Option String

/-- A literal of this kind, from its text. -/
def mkLit (kind : SyntaxNodeKind) (val : String) (info := SourceInfo.none) : TSyntax kind := ⟨node info kind #[atom info val]⟩

/-- A numeral, from its digits. -/
def mkNumLit (val : String) (info := SourceInfo.none) : NumLit := mkLit `num val info

/-- A numeral. -/
def mkNatLit (val : Nat) (info := SourceInfo.none) : NumLit := mkNumLit (toString val) info

/-- A string. -/
def mkStrLit (val : String) (info := SourceInfo.none) : StrLit := mkLit `str ("\"" ++ val ++ "\"") info

/-- A character. -/
def mkCharLit (val : Char) (info := SourceInfo.none) : CharLit := mkLit `char (String.ofList ['\'', val, '\'']) info

/-- A function applied to arguments. -/
def mkApp (fn : Term) (args : TSyntaxArray `term) : Term :=
  if args.isEmpty then fn else ⟨node .none `Lean.Parser.Term.app #[fn.raw, node .none `null (args.map (·.raw))]⟩

end Syntax

/-- The place of a tree, for one that is made from it. -/
def SourceInfo.fromRef (ref : Syntax) (_canonical := false) : SourceInfo := ref.getHeadInfo

/-- A repetition of these trees. -/
def mkNullNode (args : Array Syntax := #[]) : Syntax := .node .none `null args

/-- A token. -/
def mkAtom (val : String) : Syntax := .atom .none val

/-- A name that errors point at this tree for. Hygiene leaves it alone. -/
def mkIdentFrom (src : Syntax) (val : Name) (_canonical := false) : Ident := ⟨.ident src.getHeadInfo val.toString val []⟩

/-- A name. Hygiene leaves it alone, so it means what it does where the macro is used. -/
def mkIdent (val : Name) : Ident := mkIdentFrom .missing val

/-- The constant with this full name, whatever locals there are. -/
def mkCIdent (c : Name) : Ident := mkIdent (`_root_ ++ c)

/-- The constant with this full name, applied to arguments. -/
def Syntax.mkCApp (fn : Name) (args : TSyntaxArray `term) : Term := Syntax.mkApp ⟨(mkCIdent fn).raw⟩ args

/-- The placeholder `_`. -/
def mkHole (ref : Syntax) (_canonical := false) : Term := ⟨(mkIdentFrom ref (.mkSimple "_")).raw⟩

namespace TSyntax

variable {ks ks' : SyntaxNodeKind} {sep : String}

/-- The name. -/
def getId (s : TSyntax ks) : Name := s.raw.getId

/-- The value of a numeral. -/
def getNat (s : TSyntax ks) : Nat := s.raw.toNat

/-- The value of a string. -/
def getString (s : TSyntax ks) : String := s.raw.isStrLit?.getD ""

/-- The value of a character. -/
def getChar (s : TSyntax ks) : Char := s.raw.isCharLit?.getD default

/-- The value of a name that is written with a backtick. -/
def getName (s : TSyntax ks) : Name := (s.raw.getArg 0).getId

instance instInhabited : Inhabited (TSyntax ks) := ⟨⟨.missing⟩⟩
instance instBEq : BEq (TSyntax ks) := ⟨fun a b => a.raw == b.raw⟩
instance instToString : ToString (TSyntax ks) := ⟨fun s => toString s.raw⟩
instance instCoeOut : CoeOut (TSyntax ks) Syntax := ⟨raw⟩

/-- Whether a tree fits its place is settled when a quotation is filled in, so any category converts to any other. -/
instance instCoeTail : CoeTail (TSyntax ks) (TSyntax ks') := ⟨fun s => ⟨s.raw⟩⟩

instance instCoeOutArray : CoeOut (TSyntaxArray ks) (Array Syntax) := ⟨fun all => all.map raw⟩
instance instCoeTailArray : CoeTail (TSyntaxArray ks) (TSyntaxArray ks') := ⟨fun all => all.map (⟨·.raw⟩)⟩
instance instCoeHeadSeparated : CoeHead (Syntax.TSepArray ks sep) (TSyntaxArray ks) := ⟨(·.getElems)⟩
instance instCoeTailSeparated : CoeTail (TSyntaxArray ks) (Syntax.TSepArray ks sep) := ⟨.ofElems⟩
instance instEmptySeparated : EmptyCollection (Syntax.TSepArray ks sep) := ⟨⟨#[]⟩⟩

namespace Compat

scoped instance instCoeTailSyntax : CoeTail Syntax (TSyntax ks) := ⟨mk⟩

end TSyntax.Compat

/-- Adds an element at the end. -/
def Syntax.TSepArray.push {ks : SyntaxNodeKind} {sep : String} (sa : Syntax.TSepArray ks sep) (e : TSyntax ks) :
    Syntax.TSepArray ks sep :=
  ⟨sa.getElems.push e⟩

/-- Types whose values can be written as syntax. -/
class Quote (α : Type) (k : SyntaxNodeKind := `term) where
  /-- The syntax that stands for a value. -/
  protected quote : α → TSyntax k

/-- The term that stands for a value. -/
def quote {α : Type} [Quote α] (a : α) : Term := Quote.quote a

/-- A name as calls of its constructors. -/
private def quoteName : Name → Term
  | .anonymous => mkCIdent `Lean.Name.anonymous
  | .str p s => Syntax.mkCApp `Lean.Name.str #[quoteName p, Syntax.mkStrLit s]
  | .num p i => Syntax.mkCApp `Lean.Name.num #[quoteName p, Syntax.mkNatLit i]

namespace Quote

variable {α β : Type}

instance instSyntax {ks : SyntaxNodeKind} : Quote (TSyntax ks) := ⟨fun s => ⟨s.raw⟩⟩
instance instNat : Quote Nat := ⟨fun n => Syntax.mkNatLit n⟩
instance instString : Quote String := ⟨fun s => Syntax.mkStrLit s⟩
instance instChar : Quote Char := ⟨fun c => Syntax.mkCharLit c⟩
instance instBool : Quote Bool := ⟨fun b => mkCIdent (if b then `Bool.true else `Bool.false)⟩
instance instName : Quote Name := ⟨quoteName⟩
instance instProd [Quote α] [Quote β] : Quote (α × β) := ⟨fun (a, b) => Syntax.mkCApp `Prod.mk #[Lean.quote a, Lean.quote b]⟩

instance instOption [Quote α] : Quote (Option α) where
  quote
    | none => mkCIdent `Option.none
    | some a => Syntax.mkCApp `Option.some #[Lean.quote a]

instance instList [Quote α] : Quote (List α) :=
  ⟨List.foldr (fun a rest => Syntax.mkCApp `List.cons #[Lean.quote a, rest]) ⟨(mkCIdent `List.nil).raw⟩⟩

instance instArray [Quote α] : Quote (Array α) := ⟨fun as => Syntax.mkCApp `List.toArray #[Lean.quote as.toList]⟩

end Lean.Quote
