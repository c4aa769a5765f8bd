import Control.Monad

/-! What `for`, `while` and `repeat` are made of. -/

set_option autoImplicit true
universe u v w x

/-- A pair whose components are in one universe. A loop keeps its mutable variables in these. -/
structure MProd (α β : Type u) where
  /-- The first component. -/
  fst : α
  /-- The second component. -/
  snd : β

instance [Inhabited α] [Inhabited β] : Inhabited (MProd α β) := ⟨⟨default, default⟩⟩

/-- How one pass through the body of a loop ended, with the loop's new state. -/
inductive ForInStep (α : Type u) where
  /-- Leave the loop, as after `break` or `return`. -/
  | done : α → ForInStep α
  /-- Go on to the next element. -/
  | yield : α → ForInStep α

/-- The state, however the pass ended. -/
def ForInStep.value : ForInStep α → α
  | .done a => a
  | .yield a => a

instance [Inhabited α] : Inhabited (ForInStep α) := ⟨.done default⟩

/-- The meaning of `for x in xs`, in the monad `m`, for collections `ρ` with elements `α`. -/
class ForIn (m : Type u → Type v) (ρ : Type w) (α : outParam (Type x)) where
  /-- Runs the body for each element, passing a state along, until the body says that it is done. -/
  forIn : {β : Type u} → [Monad m] → ρ → β → (α → β → m (ForInStep β)) → m β

export ForIn (forIn)

/-- The meaning of `for h : x in xs`, where `h` proves that `x ∈ xs`. -/
class ForIn' (m : Type u → Type v) (ρ : Type w) (α : outParam (Type x)) (d : outParam (Membership α ρ)) where
  /-- Like `forIn`, and the body is told that its element is in the collection. -/
  forIn' : {β : Type u} → [Monad m] → (xs : ρ) → β → ((a : α) → d.mem xs a → β → m (ForInStep β)) → m β

export ForIn' (forIn')

instance (priority := 500) instForInOfForIn' {m : Type u → Type v} {ρ : Type w} {α : Type x} {d : Membership α ρ}
    [i : ForIn' m ρ α d] : ForIn m ρ α where
  forIn xs init body := i.forIn' xs init fun a _ => body a

/-- Collections `γ` for each of whose elements a computation can be run, with no way to stop early. -/
class ForM (m : Type u → Type v) (γ : Type w) (α : outParam (Type x)) where
  /-- Runs a computation for each element. -/
  forM : [Monad m] → γ → (α → m PUnit) → m PUnit

export ForM (forM)

/-- Sources of values that are taken one at a time. -/
class Stream (stream : Type u) (value : outParam (Type v)) : Type (max u v) where
  /-- The next value and the rest of the stream, unless it has ended. -/
  next? : stream → Option (value × stream)

/-- Collections that can be read as a stream. All but the first collection of a `for` are read so. -/
class ToStream (collection : Type u) (stream : outParam (Type u)) : Type u where
  /-- The stream of the collection's elements. -/
  toStream : collection → stream

export ToStream (toStream)

/-- Runs the body of a loop for each value of a stream. -/
@[specialize] protected partial def Stream.forIn {m : Type u → Type v} {ρ : Type w} {α : Type x} {β : Type u}
    [Stream ρ α] [Monad m] [Inhabited (m β)] (s : ρ) (b : β) (f : α → β → m (ForInStep β)) : m β :=
  match Stream.next? s with
  | none => pure b
  | some (a, rest) => f a b >>= fun
    | .done b => pure b
    | .yield b => Stream.forIn rest b f

instance (priority := low) instForInOfStream {m : Type u → Type v} {ρ : Type w} {α : Type x} [Stream ρ α] : ForIn m ρ α where
  forIn s b f :=
    have : Inhabited _ := ⟨b⟩
    Stream.forIn s b f

/-- The endless collection that `while` and `repeat` loop over. -/
inductive Lean.Loop where
  /-- Its one value. -/
  | mk

/-- Runs the body of a loop until it says that it is done. -/
@[specialize] partial def Lean.Loop.run {β : Type u} {m : Type u → Type v} [Monad m] [Inhabited (m β)]
    (f : Unit → β → m (ForInStep β)) (b : β) : m β :=
  f () b >>= fun
    | .done b => pure b
    | .yield b => Lean.Loop.run f b

instance {m : Type u → Type v} : ForIn m Lean.Loop Unit where
  forIn _ init f :=
    have : Inhabited _ := ⟨init⟩
    Lean.Loop.run f init
