import Data.Text

/-! The paths of files and folders. -/

set_option autoImplicit true

/-- The path of a file or a folder. -/
structure System.FilePath where
  /-- The path as text. -/
  toString : String
  deriving Inhabited, DecidableEq, Hashable

namespace System.FilePath

instance : Coe String FilePath := ⟨mk⟩
instance : ToString FilePath := ⟨FilePath.toString⟩
instance : Repr FilePath := ⟨fun p => Repr.addAppParen ("FilePath.mk " ++ repr p.toString)⟩

/-- What stands between the parts of a path. -/
def pathSeparator : Char := '/'

/-- Whether it starts from the root. -/
def isAbsolute (p : FilePath) : Bool := p.toString.startsWith "/"

/-- Whether it starts from the current folder. -/
def isRelative (p : FilePath) : Bool := !p.isAbsolute

/-- One path from another, unless the second is absolute. -/
def join (p sub : FilePath) : FilePath := if sub.isAbsolute then sub else ⟨p.toString.dropSuffix "/" ++ "/" ++ sub.toString⟩

instance : Div FilePath := ⟨join⟩
instance : HDiv FilePath String FilePath := ⟨fun p sub => p.join ⟨sub⟩⟩

/-- The parts between the separators. -/
def components (p : FilePath) : List String := p.toString.splitOn "/"

/-- The folder that it is in, if the path names one. -/
def parent (p : FilePath) : Option FilePath :=
  match p.components.dropLast with
  | [] => none
  | [""] => some ⟨"/"⟩
  | parts => some ⟨"/".intercalate parts⟩

/-- The last part, if that is a name. -/
def fileName (p : FilePath) : Option String := p.components.getLast?.filter fun name => !["", ".", ".."].contains name

/-- What follows the last dot of the name. -/
def extension (p : FilePath) : Option String := p.fileName.bind fun name => ((name.drop 1).splitOn ".").tail.getLast?

/-- The name without its extension. -/
def fileStem (p : FilePath) : Option String := p.fileName.map fun name => name.dropEnd (p.extension.elim 0 (·.length + 1))

/-- With another last part. -/
def withFileName (p : FilePath) (name : String) : FilePath := p.parent.elim ⟨name⟩ (·.join ⟨name⟩)

/-- With one more extension. -/
def addExtension (p : FilePath) (ext : String) : FilePath := if ext.isEmpty then p else ⟨p.toString ++ "." ++ ext⟩

/-- With another extension. -/
def withExtension (p : FilePath) (ext : String) : FilePath := p.fileStem.elim p fun stem => (p.withFileName stem).addExtension ext

/-- What stands between a name and its extension. -/
def extSeparator : Char := '.'

/-- The same path. Only `/` is a separator, so there is nothing to change. -/
def normalize (p : FilePath) : FilePath := p

end System.FilePath

/-- The path with these parts. -/
def System.mkFilePath (parts : List String) : System.FilePath := ⟨"/".intercalate parts⟩
