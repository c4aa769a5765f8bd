import Data.ToString

/-! Text with places where it may break, after Wadler's prettier printer. -/

set_option autoImplicit true

/-- How a group that does not fit on the line is broken. -/
inductive Std.Format.FlattenBehavior where
  /-- At every break. -/
  | allOrNone
  /-- Only where the next part would not fit. -/
  | fill

/-- A document, which `pretty` lays out for a width. -/
inductive Std.Format where
  /-- Nothing. -/
  | nil
  /-- A space, or a line break if its group does not fit. -/
  | line
  /-- Spaces up to the indentation, or a line break if the text is past it. -/
  | align (force : Bool)
  /-- Fixed text. -/
  | text : String → Std.Format
  /-- Indents the breaks within by so much more. -/
  | nest (indent : Int) (f : Std.Format)
  /-- One document after another. -/
  | append : Std.Format → Std.Format → Std.Format
  /-- A part that stays on one line if it fits. -/
  | group (f : Std.Format) (behavior : Std.Format.FlattenBehavior := .allOrNone)

namespace Std.Format

instance : Inhabited Format := ⟨nil⟩
instance : Append Format := ⟨append⟩
instance : Coe String Format := ⟨text⟩

/-- What a `line` does: it stays a space, it breaks, or it breaks only if it must. -/
private inductive Mode where
  /-- A line break is a space. -/
  | flat
  /-- Every line break is taken. -/
  | broken
  /-- A line break is taken only where the next part does not fit. -/
  | filling

/-- Whether the parts, up to their first break, take no more than the room that is left. -/
private partial def fits (room : Int) : List (Mode × Int × Format) → Bool
  | [] => 0 ≤ room
  | (mode, indent, f) :: rest => 0 ≤ room && match f, mode with
    | line, .flat => fits (room - 1) rest
    | line, _ => true
    | text s, .flat => s.all (· != '\n') && fits (room - s.length) rest
    | text s, _ => if s.all (· != '\n') then fits (room - s.length) rest else (s.takeWhile (· != '\n')).length ≤ room
    | nest _ g, _ => fits room ((mode, indent, g) :: rest)
    | append g h, _ => fits room ((mode, indent, g) :: (mode, indent, h) :: rest)
    | group g _, _ => fits room ((.flat, indent, g) :: rest)
    | _, _ => fits room rest

/-- A run of spaces. -/
private def spaces (count : Int) : String := ⟨List.replicate count.toNat ' '⟩

/-- Appends the pending parts to the text so far. -/
private partial def layOut (width : Int) (out : String) (column : Int) : List (Mode × Int × Format) → String
  | [] => out
  | (mode, indent, f) :: rest =>
    let newLine (_ : Unit) := layOut width (out.push '\n' ++ spaces indent) indent rest
    match f, mode with
    | nil, _ | align false, .flat => layOut width out column rest
    | line, .flat => layOut width (out.push ' ') (column + 1) rest
    | line, .broken => newLine ()
    | line, .filling => if fits (width - column - 1) rest then layOut width (out.push ' ') (column + 1) rest else newLine ()
    | align _, _ => if column < indent then layOut width (out ++ spaces (indent - column)) indent rest else newLine ()
    | text s, _ => match s.splitOn "\n" with
      | [_] => layOut width (out ++ s) (column + s.length) rest
      | lines => layOut width (out ++ ("\n" ++ spaces indent).intercalate lines) (indent + lines.getLast!.length) rest
    | nest more g, _ => layOut width out column ((mode, indent + more, g) :: rest)
    | append g h, _ => layOut width out column ((mode, indent, g) :: (mode, indent, h) :: rest)
    | group g _, .flat => layOut width out column ((.flat, indent, g) :: rest)
    | group g .fill, _ => layOut width out column ((.filling, indent, g) :: rest)
    | group g .allOrNone, _ =>
      layOut width out column ((if fits (width - column) ((.flat, indent, g) :: rest) then .flat else .broken, indent, g) :: rest)

/-- The usual step of indentation. -/
def defIndent : Nat := 2

/-- Whether it is the document `nil`. -/
def isNil (f : Format) : Bool := f matches nil

/-- The usual width of a page. -/
def defWidth : Nat := 120

/-- Lays a document out. -/
def pretty (f : Format) (width : Nat := defWidth) (indent : Nat := 0) (column : Nat := 0) : String :=
  match f with
  | text s => s
  | _ => layOut width "" column [(.broken, indent, f)]

instance : ToString Format := ⟨fun f => f.pretty⟩
instance : CoeTail Format String := ⟨fun f => f.pretty⟩
instance : BEq Format := ⟨fun f g => f.pretty == g.pretty⟩

/-- The number of characters, once it is laid out. -/
def length (f : Format) : Nat := f.pretty.length

/-- Whether it shows nothing. -/
def isEmpty (f : Format) : Bool := f.pretty.isEmpty

/-- A group that breaks only where it must. -/
def fill (f : Format) : Format := group f .fill

/-- The documents, one after another. -/
def join (fs : List Format) : Format := fs.foldl append nil

/-- A group between two brackets, indented past the first. -/
def bracket (l : String) (f : Format) (r : String) : Format := group (nest l.length (append (append (text l) f) (text r)))

/-- Like `bracket`, but it breaks only where it must. -/
def bracketFill (l : String) (f : Format) (r : String) : Format := fill (nest l.length (append (append (text l) f) (text r)))

/-- A group in parentheses. -/
def paren (f : Format) : Format := bracket "(" f ")"

/-- A group in square brackets. -/
def sbracket (f : Format) : Format := bracket "[" f "]"

/-- Indents by two. -/
def nestD (f : Format) : Format := nest 2 f

/-- A break and the document, indented by two. -/
def indentD (f : Format) : Format := nestD (append line f)

end Std.Format

/-- Types that `f!"…"` can show. -/
class Std.ToFormat (α : Type u) where
  /-- The value as a document. -/
  format : α → Format

namespace Std

export ToFormat (format)

instance (priority := low) [ToString α] : ToFormat α := ⟨fun a => .text (toString a)⟩
instance : ToFormat Format := ⟨fun f => f⟩

/-- The items with a separator between each two. -/
def Format.joinSep [ToFormat α] : List α → Format → Format
  | [], _ => .nil
  | first :: rest, sep => rest.foldl (fun f a => .append (.append f sep) (format a)) (format first)

/-- The items, each after a prefix. -/
def Format.prefixJoin [ToFormat α] (pre : Format) (items : List α) : Format := .join (items.map fun a => .append pre (format a))

/-- The items, each before a suffix. -/
def Format.joinSuffix [ToFormat α] (items : List α) (suffix : Format) : Format :=
  .join (items.map fun a => .append (format a) suffix)

end Std

/-- The text as a document, with a possible break for each line break. -/
def String.toFormat (s : String) : Std.Format := .joinSep (s.splitOn "\n") .line
