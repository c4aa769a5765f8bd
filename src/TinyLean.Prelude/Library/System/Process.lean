import System.Files

/-! The standard streams, the environment, time and random numbers. -/

set_option autoImplicit true

/-- A variable of the environment. -/
opaque Host.setting (name : String) : Host.Request (Option String)

/-- Waits for so many milliseconds. -/
opaque Host.sleep (milliseconds : Nat) : Host.Request Unit

/-- The time on a clock that never goes back. -/
opaque Host.nanoseconds : Host.Request Nat

/-- A random number below `2 ^ 32`. -/
opaque Host.randomBits : Host.Request Nat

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

/-- A random number from `lo` to `hi`, both included. -/
def rand (lo hi : Nat) : BaseIO Nat := do
  let count := max lo hi - min lo hi + 1
  let mut bits := 0
  for _ in [0:count.log2 / 32 + 2] do
    bits := bits * 4294967296 + (← Host.orDefault Host.randomBits)
  return min lo hi + bits % count

end IO

/-- Types of generators of pseudo-random numbers. -/
class RandomGen (g : Type u) where
  /-- The least and the greatest number that it gives. -/
  range : g → Nat × Nat
  /-- A number, and the generator for the next. -/
  next : g → Nat × g
  /-- Two generators. -/
  split : g → g × g

/-- L'Ecuyer's combination of two linear congruential generators. -/
structure StdGen where
  /-- The state of the first. -/
  s1 : Nat
  /-- The state of the second. -/
  s2 : Nat
  deriving Repr, Inhabited

/-- A generator from a seed. -/
def mkStdGen (s : Nat := 1) : StdGen := ⟨s % 2147483562 + 1, s / 2147483562 % 2147483398 + 1⟩

/-- A number, and the generator for the next. -/
def stdNext (g : StdGen) : Nat × StdGen :=
  let next : StdGen := ⟨g.s1 * 40014 % 2147483563, g.s2 * 40692 % 2147483399⟩
  (if next.s2 < next.s1 then (next.s1 - next.s2) % 2147483562 else next.s1 + 2147483562 - next.s2, next)

instance : RandomGen StdGen where
  range _ := (1, 2147483562)
  next := stdNext
  split g := (⟨g.s1 % 2147483562 + 1, (stdNext g).2.s2⟩, ⟨(stdNext g).2.s1, if g.s2 = 1 then 2147483398 else g.s2 - 1⟩)

/-- A number from `lo` to `hi`, both included, and the generator for the next. -/
def randNat {gen : Type} [RandomGen gen] (g : gen) (lo hi : Nat) : Nat × gen := Id.run do
  let (least, greatest) := RandomGen.range g
  let count := max lo hi - min lo hi + 1
  let mut (state, number, needed) := (g, 0, count * 1000)
  while needed > 0 do
    let (digit, next) := RandomGen.next state
    (state, number, needed) := (next, number * (greatest - least + 1) + (digit - least), needed / (greatest - least + 1) - 1)
  return (min lo hi + number % count, state)

/-- A truth value, and the generator for the next. -/
def randBool {gen : Type} [RandomGen gen] (g : gen) : Bool × gen := (randNat g 0 1).map (· == 1) id
