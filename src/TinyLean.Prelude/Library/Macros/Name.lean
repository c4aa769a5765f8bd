import Data.Hashable
import Data.Ord
import Data.Repr
import Data.Text
import Data.ToString

/-! Hierarchical names, which a backtick writes. -/

namespace Lean

/-- A name of several parts, such as `` `List.map ``. -/
inductive Name where
  /-- The name with no parts. -/
  | anonymous
  /-- A name with a word added at its end. -/
  | str (pre : Name) (str : String)
  /-- A name with a number added at its end. -/
  | num (pre : Name) (i : Nat)
  deriving DecidableEq

namespace Name

instance instInhabited : Inhabited Name := ⟨anonymous⟩

/-- Adds a word at the end. -/
@[match_pattern] abbrev mkStr (p : Name) (s : String) : Name := str p s

/-- Adds a number at the end. -/
@[match_pattern] abbrev mkNum (p : Name) (v : Nat) : Name := num p v

/-- The name that is just this word. -/
abbrev mkSimple (s : String) : Name := str anonymous s

/-- Whether it has no parts. -/
def isAnonymous : Name → Bool
  | anonymous => true
  | _ => false

/-- All but the last part. -/
def getPrefix : Name → Name
  | anonymous => anonymous
  | str p _ | num p _ => p

/-- Whether it has at most one part. -/
def isAtomic (n : Name) : Bool := n.getPrefix.isAnonymous

/-- The last part, which must be a word. -/
def getString! : Name → String
  | str _ s => s
  | _ => default

/-- The parts, each as a name of its own. -/
def components : Name → List Name
  | anonymous => []
  | str p s => p.components ++ [mkSimple s]
  | num p i => p.components ++ [num anonymous i]

/-- The parts of the first name, and then those of the second. -/
protected def append (a : Name) : Name → Name
  | anonymous => a
  | str p s => str (Name.append a p) s
  | num p i => num (Name.append a p) i

instance instAppend : Append Name := ⟨Name.append⟩

/-- The parts, with dots between them. -/
protected def toString (n : Name) (_escape : Bool := true) : String :=
  if n.isAnonymous then "[anonymous]" else ".".intercalate (words n)
where
  words : Name → List String
    | anonymous => []
    | str p s => words p ++ [s]
    | num p i => words p ++ [Nat.repr i]

instance instToString : ToString Name := ⟨fun n => n.toString⟩
instance instRepr : Repr Name := ⟨fun n _ => if n.isAnonymous then "Lean.Name.anonymous" else "`" ++ n.toString⟩
instance instHashable : Hashable Name := ⟨fun n => hash n.toString⟩

/-- Compares the parts, from the first on. -/
def cmp (a b : Name) : Ordering := compare (toString.words a) (toString.words b)

/-- Whether the second name starts with the parts of the first. -/
def isPrefixOf (a b : Name) : Bool := b.components.take a.components.length == a.components

/-- The name without the mark that hygiene has given it. -/
def eraseMacroScopes : Name → Name
  | anonymous => anonymous
  | str p s => str p.eraseMacroScopes (String.join ((s.splitOn "✝").take 1))
  | num p i => num p.eraseMacroScopes i

/-- Whether a macro has brought the name. -/
def hasMacroScopes (n : Name) : Bool := n.eraseMacroScopes != n

/-- Changes the last word, and keeps any mark of hygiene after it. -/
private def modifyLast (f : String → String) : Name → Name
  | str p s => match s.splitOn "✝" with
    | word :: marks => str p ("✝".intercalate (f word :: marks))
    | [] => str p (f s)
  | n => str n (f "")

/-- Adds text to the end of the last word. -/
def appendAfter (n : Name) (suffix : String) : Name := modifyLast (· ++ suffix) n

/-- Adds text to the start of the last word. -/
def appendBefore (n : Name) (pre : String) : Name := modifyLast (pre ++ ·) n

/-- Adds an underscore and a number to the last word. -/
def appendIndexAfter (n : Name) (idx : Nat) : Name := n.appendAfter s!"_{idx}"

end Lean.Name

/-- The name whose parts the dots of the text separate. -/
def String.toName (s : String) : Lean.Name := if s.isEmpty then .anonymous else (s.splitOn ".").foldl .str .anonymous
