import System.Files

/-! Pseudo-random numbers. -/

set_option autoImplicit true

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

/-- The least and the greatest number that `stdNext` gives. -/
def stdRange : Nat × Nat := (1, 2147483562)

/-- Two generators from one. -/
def stdSplit (g : StdGen) : StdGen × StdGen :=
  (⟨g.s1 % 2147483562 + 1, (stdNext g).2.s2⟩, ⟨(stdNext g).2.s1, if g.s2 = 1 then 2147483398 else g.s2 - 1⟩)

instance : RandomGen StdGen := ⟨fun _ => stdRange, stdNext, stdSplit⟩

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
/-- A random number below `2 ^ 32`. -/
opaque Host.randomBits : Host.Request Nat

/-- The one reference that a run keeps its generator in. The first call says what it starts with. -/
opaque Host.generator (first : StdGen) : BaseIO (IO.Ref StdGen) := IO.mkRef first

namespace IO

/-- The generator behind `rand`, which starts from a random seed. -/
private def generator : BaseIO (IO.Ref StdGen) := do Host.generator (mkStdGen (← Host.orDefault Host.randomBits))

/-- Makes the numbers that `rand` gives from now on depend on a seed alone. -/
def setRandSeed (n : Nat) : BaseIO Unit := do (← generator).set (mkStdGen n)

/-- A random number from `lo` to `hi`, both included. -/
def rand (lo hi : Nat) : BaseIO Nat := do (← generator).modifyGet (randNat · lo hi)

/-- Random bytes. They are not fit for keeping secrets. -/
def getRandomBytes (count : USize) : IO ByteArray :=
  count.toNat.foldM (init := .empty) fun _ _ bytes => return bytes.push (← Host.ask "" Host.randomBits).toUInt8

end IO
