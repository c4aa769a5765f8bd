import System.Actions
import System.Paths

/-! Streams, files and folders. -/

set_option autoImplicit true

open System

/-- The ways to open a file. -/
inductive IO.FS.Mode where
  /-- For reading. -/
  | read
  /-- For writing, emptied first. -/
  | write
  /-- For writing, if it does not exist yet. -/
  | writeNew
  /-- For both. -/
  | readWrite
  /-- For writing at its end. -/
  | append

/-- An open file. -/
structure IO.FS.Handle where
  private token ::

instance : Inhabited IO.FS.Handle := ⟨⟨⟩⟩

namespace Host

/-- What the host answers with: a result, or the kind of a failure and its words. -/
abbrev Request (α : Type) : Type := EIO (Nat × String) α

/-- Words the failure of a request about a path. -/
def ask (path : FilePath) (request : Request α) : IO α := request.toIO fun
  | (0, details) => .noFileOrDirectory path.toString 2 details
  | (1, details) => .permissionDenied (some path.toString) 13 details
  | (_, details) => .otherError 0 details

/-- The answer to a request, or the default if it fails. -/
def orDefault [Inhabited α] (request : Request α) : BaseIO α := do return (← request.toBaseIO).toOption.getD default

/-- Standard input, output or error, by number. -/
opaque standard (number : Nat) : Request IO.FS.Handle

/-- Opens a file. -/
opaque openFile (path : String) (mode : IO.FS.Mode) : Request IO.FS.Handle

/-- Writes text. -/
opaque write (h : IO.FS.Handle) (text : String) : Request Unit

/-- Writes bytes. -/
opaque writeBytes (h : IO.FS.Handle) (bytes : Array UInt8) : Request Unit

/-- Writes out what is buffered. -/
opaque flush (h : IO.FS.Handle) : Request Unit

/-- Closes a file. -/
opaque close (h : IO.FS.Handle) : Request Unit

/-- Reads up to and with the next line break. -/
opaque readLine (h : IO.FS.Handle) : Request String

/-- Reads at most so many bytes. -/
opaque readBytes (h : IO.FS.Handle) (count : Nat) : Request (Array UInt8)

/-- Whether a path is a folder, if there is anything there. -/
opaque isFolder (path : String) : Request (Option Bool)

/-- The names in a folder. -/
opaque namesIn (path : String) : Request (List String)

/-- The absolute path, with links followed. -/
opaque resolve (path : String) : Request String

/-- Creates a folder, removes a folder, removes a file, or renames, by number. -/
opaque change (kind : Nat) (path target : String) : Request Unit

end Host

namespace IO.FS

/-- Opens a file. -/
def Handle.mk (path : FilePath) (mode : Mode) : IO Handle := Host.ask path (Host.openFile path.toString mode)

/-- Writes text. -/
def Handle.putStr (h : Handle) (s : String) : IO Unit := Host.ask "" (Host.write h s)

/-- Writes a line. -/
def Handle.putStrLn (h : Handle) (s : String) : IO Unit := h.putStr (s.push '\n')

/-- Writes bytes. -/
def Handle.write (h : Handle) (b : ByteArray) : IO Unit := Host.ask "" (Host.writeBytes h b.data)

/-- Writes out what is buffered. -/
def Handle.flush (h : Handle) : IO Unit := Host.ask "" (Host.flush h)

/-- Reads a line with its ending. At the end of the input it gives the empty string. -/
def Handle.getLine (h : Handle) : IO String := Host.ask "" (Host.readLine h)

/-- Reads at most so many bytes. At the end of the input it gives none. -/
def Handle.read (h : Handle) (bytes : USize) : IO ByteArray := ByteArray.mk <$> Host.ask "" (Host.readBytes h bytes.toNat)

/-- A source and a sink of text and bytes. -/
structure Stream where
  /-- Writes out what is buffered. -/
  flush : IO Unit
  /-- Reads at most so many bytes. -/
  read : USize → IO ByteArray
  /-- Writes bytes. -/
  write : ByteArray → IO Unit
  /-- Reads a line with its ending. At the end of the input it gives the empty string. -/
  getLine : IO String
  /-- Writes text. -/
  putStr : String → IO Unit
  /-- Whether it is a terminal. -/
  isTty : BaseIO Bool := pure false

/-- An open file as a stream. -/
def Stream.ofHandle (h : Handle) : Stream :=
  { flush := h.flush, read := h.read, write := h.write, getLine := h.getLine, putStr := h.putStr }

instance : Inhabited Stream := ⟨.ofHandle default⟩

/-- Writes a line. -/
def Stream.putStrLn (stream : Stream) (s : String) : IO Unit := stream.putStr (s.push '\n')

/-- Reads all the text that is left. -/
def Stream.readToEnd (stream : Stream) : IO String := do
  let mut text := ""
  repeat
    let line ← stream.getLine
    if line.isEmpty then break
    text := text ++ line
  return text

/-- Reads all the lines that are left. -/
def Stream.lines (stream : Stream) : IO (Array String) := do return (← stream.readToEnd).lines.toArray

/-- Reads all the text that is left. -/
def Handle.readToEnd (h : Handle) : IO String := (Stream.ofHandle h).readToEnd

/-- Reads all the lines that are left. -/
def Handle.lines (h : Handle) : IO (Array String) := (Stream.ofHandle h).lines

/-- Reads all the bytes that are left. -/
def Stream.readBinToEnd (stream : Stream) : IO ByteArray := do
  let mut bytes := ByteArray.empty
  repeat
    let more ← stream.read 65536
    if more.isEmpty then break
    bytes := bytes ++ more
  return bytes

/-- Reads all the bytes that are left. -/
def Handle.readBinToEnd (h : Handle) : IO ByteArray := (Stream.ofHandle h).readBinToEnd

/-- Bytes in memory, and the place in them that a stream has reached. -/
structure Stream.Buffer where
  /-- The bytes. -/
  data : ByteArray := .empty
  /-- The place. -/
  pos : Nat := 0

/-- A stream that reads and writes a buffer. -/
def Stream.ofBuffer (r : IO.Ref Buffer) : Stream :=
  let take (count : Buffer → Nat) : IO ByteArray := r.modifyGet fun b =>
    let part := b.data.extract b.pos (b.pos + count b)
    (part, { b with pos := b.pos + part.size })
  let write (bytes : ByteArray) : IO Unit := r.modify fun b => ⟨bytes.copySlice 0 b.data b.pos bytes.size, b.pos + bytes.size⟩
  { flush := pure (), read := fun count => take fun _ => count.toNat, write, putStr := fun s => write s.toUTF8,
    getLine := String.fromUTF8! <$> take fun b => (b.data.findIdx? (· == '\n'.toUInt8) b.pos).getD b.data.size + 1 - b.pos }

/-- Opens a file for an action, and closes it afterwards. -/
def withFile (path : FilePath) (mode : Mode) (f : Handle → IO α) : IO α := do
  let h ← Handle.mk path mode
  try f h finally Host.ask path (Host.close h)

/-- The text of a file. -/
def readFile (path : FilePath) : IO String := withFile path .read Handle.readToEnd

/-- The bytes of a file. -/
def readBinFile (path : FilePath) : IO ByteArray := withFile path .read Handle.readBinToEnd

/-- The lines of a file, without their endings. -/
def lines (path : FilePath) : IO (Array String) := do return (← readFile path).lines.toArray

/-- Gives a file this text. -/
def writeFile (path : FilePath) (content : String) : IO Unit := withFile path .write (·.putStr content)

/-- Gives a file these bytes. -/
def writeBinFile (path : FilePath) (content : ByteArray) : IO Unit := withFile path .write (·.write content)

/-- Creates a folder, and any that it lies in. -/
def createDirAll (path : FilePath) : IO Unit := Host.ask path (Host.change 0 path.toString "")

/-- Creates a folder. -/
def createDir (path : FilePath) : IO Unit := createDirAll path

/-- Removes an empty folder. -/
def removeDir (path : FilePath) : IO Unit := Host.ask path (Host.change 1 path.toString "")

/-- Removes a file. -/
def removeFile (path : FilePath) : IO Unit := Host.ask path (Host.change 2 path.toString "")

/-- Moves a file or a folder. -/
def rename (old new : FilePath) : IO Unit := Host.ask old (Host.change 3 old.toString new.toString)

/-- The absolute path, with links followed. -/
def realPath (path : FilePath) : IO FilePath := FilePath.mk <$> Host.ask path (Host.resolve path.toString)

/-- A name in a folder. -/
structure DirEntry where
  /-- The folder. -/
  root : FilePath
  /-- The name. -/
  fileName : String
  deriving Repr, Inhabited

/-- Its whole path. -/
def DirEntry.path (entry : DirEntry) : FilePath := entry.root.join ⟨entry.fileName⟩

end IO.FS

namespace System.FilePath

/-- Whether there is a file or a folder. -/
def pathExists (p : FilePath) : BaseIO Bool := Option.isSome <$> Host.orDefault (Host.isFolder p.toString)

/-- Whether there is a folder. -/
def isDir (p : FilePath) : BaseIO Bool := (· == some true) <$> Host.orDefault (Host.isFolder p.toString)

/-- What a folder holds. -/
def readDir (p : FilePath) : IO (Array IO.FS.DirEntry) := do
  return ((← Host.ask p (Host.namesIn p.toString)).map (⟨p, ·⟩)).toArray

/-- All the paths below a folder, in the folders that pass a test. -/
partial def walkDir (p : FilePath) (enter : FilePath → IO Bool := fun _ => pure true) : IO (Array FilePath) := do
  unless ← enter p do return #[]
  (← p.readDir).flatMapM fun entry => do
    return #[entry.path] ++ (← if ← entry.path.isDir then entry.path.walkDir enter else pure #[])

end System.FilePath
