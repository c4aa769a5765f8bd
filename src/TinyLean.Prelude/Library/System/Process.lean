import System.Files

/-! The standard streams, the environment and time. -/

set_option autoImplicit true

/-- A variable of the environment. -/
opaque Host.setting (name : String) : Host.Request (Option String)

/-- Waits for so many milliseconds. -/
opaque Host.sleep (milliseconds : Nat) : Host.Request Unit

/-- The time on a clock that never goes back. -/
opaque Host.nanoseconds : Host.Request Nat

/-- Ends the program. -/
opaque Host.exit (status : Nat) : Host.Request α

namespace IO

/-- Standard input. -/
def getStdin : BaseIO FS.Stream := .ofHandle <$> Host.orDefault (Host.standard 0)

/-- Standard output. -/
def getStdout : BaseIO FS.Stream := .ofHandle <$> Host.orDefault (Host.standard 1)

/-- Standard error. -/
def getStderr : BaseIO FS.Stream := .ofHandle <$> Host.orDefault (Host.standard 2)

/-- Prints a value. -/
def print [ToString α] (s : α) : IO Unit := do (← getStdout).putStr (toString s)

/-- Prints a value and a line break. -/
def println [ToString α] (s : α) : IO Unit := print ((toString s).push '\n')

/-- Prints a value on standard error. -/
def eprint [ToString α] (s : α) : IO Unit := do (← getStderr).putStr (toString s)

/-- Prints a value and a line break on standard error. -/
def eprintln [ToString α] (s : α) : IO Unit := eprint ((toString s).push '\n')

/-- The value of a variable of the environment. -/
def getEnv (name : String) : BaseIO (Option String) := Host.orDefault (Host.setting name)

/-- The folder that relative paths start from. -/
def currentDir : IO System.FilePath := FS.realPath "."

/-- The folder that relative paths start from. -/
def Process.getCurrentDir : IO System.FilePath := currentDir

/-- Ends the program with a status. -/
def Process.exit {α : Type} (status : UInt8) : IO α := Host.ask "" (Host.exit status.toNat)

/-- Waits for so many milliseconds. -/
def sleep (ms : UInt32) : BaseIO Unit := Host.orDefault (Host.sleep ms.toNat)

/-- The nanoseconds on a clock that never goes back. -/
def monoNanosNow : BaseIO Nat := Host.orDefault Host.nanoseconds

/-- The milliseconds on a clock that never goes back. -/
def monoMsNow : BaseIO Nat := (· / 1000000) <$> monoNanosNow

end IO

/-- Runs an action, and prints how long it took on standard error. -/
def timeit (msg : String) (action : IO α) : IO α := do
  let start ← IO.monoMsNow
  try action finally IO.eprintln s!"{msg} {(← IO.monoMsNow) - start}ms"

/-- The number of bits in a `USize`. -/
abbrev System.Platform.numBits : Nat := 64
