import Data.Text

/-! Actions on the world, their errors, and mutable references. -/

set_option autoImplicit true

/-- Stands for the state of the world, which each action takes and gives. That keeps actions in order. -/
structure IO.RealWorld where
  private mk ::

instance : Inhabited IO.RealWorld := ⟨⟨⟩⟩

/-- Actions on the world that may fail with an `ε`. -/
def EIO (ε α : Type) : Type := EStateM ε IO.RealWorld α

instance : Monad (EIO ε) := inferInstanceAs (Monad (EStateM ε IO.RealWorld))
instance : MonadExceptOf ε (EIO ε) := inferInstanceAs (MonadExceptOf ε (EStateM ε IO.RealWorld))
instance : MonadFinally (EIO ε) := inferInstanceAs (MonadFinally (EStateM ε IO.RealWorld))
instance [Inhabited α] : Inhabited (EIO ε α) := ⟨pure default⟩
instance [Inhabited ε] : Inhabited (EIO ε α) := ⟨throw default⟩

/-- Actions on the world that cannot fail. -/
def BaseIO (α : Type) : Type := EIO Empty α

instance : Monad BaseIO := inferInstanceAs (Monad (EIO Empty))
instance : MonadFinally BaseIO := inferInstanceAs (MonadFinally (EIO Empty))

/-- An action that cannot fail, as one that may. -/
def BaseIO.toEIO (act : BaseIO α) : EIO ε α := EStateM.adaptExcept Empty.elim act

instance : MonadLift BaseIO (EIO ε) := ⟨BaseIO.toEIO⟩

/-- Gives an action's failure as its result. -/
def EIO.toBaseIO (act : EIO ε α) : BaseIO (Except ε α) := fun world =>
  match act world with
  | .ok a world => .ok (.ok a) world
  | .error e world => .ok (.error e) world

/-- What an `IO` action fails with. -/
inductive IO.Error where
  /-- A path leads nowhere. -/
  | noFileOrDirectory (filename : String) (osCode : UInt32) (details : String)
  /-- The system does not allow it. -/
  | permissionDenied (filename : Option String) (osCode : UInt32) (details : String)
  /-- Any other failure of the system. -/
  | otherError (osCode : UInt32) (details : String)
  /-- The input has ended too soon. -/
  | unexpectedEof
  /-- A failure of the program's own. -/
  | userError (msg : String)
  deriving Inhabited

/-- The error in words. -/
protected def IO.Error.toString : IO.Error → String
  | .noFileOrDirectory file code _ => s!"no such file or directory (error code: {code})\n  file: {file}"
  | .permissionDenied file code _ => s!"permission denied (error code: {code})" ++ (file.map (s!"\n  file: {·}")).getD ""
  | .otherError _ details => details
  | .unexpectedEof => "end of file"
  | .userError msg => msg

instance : ToString IO.Error := ⟨IO.Error.toString⟩

/-- A failure with a message of the program's own. -/
def IO.userError (s : String) : IO.Error := .userError s

instance : Coe String IO.Error := ⟨IO.userError⟩

/-- Actions on the world, which may fail with an `IO.Error`. -/
abbrev IO : Type → Type := EIO IO.Error

/-- Turns an action's failure into an `IO.Error`. -/
def EIO.toIO (f : ε → IO.Error) (act : EIO ε α) : IO α := EStateM.adaptExcept f act

/-- Turns an action's `IO.Error` into another failure. -/
def IO.toEIO (f : IO.Error → ε) (act : IO α) : EIO ε α := EStateM.adaptExcept f act

/-- The value, or a failure with the error in words. -/
def IO.ofExcept [ToString ε] : Except ε α → IO α
  | .ok a => pure a
  | .error e => throw (.userError (toString e))

/-- Computes a value at this point among the actions. -/
def IO.lazyPure (f : Unit → α) : IO α := fun world => .ok (f ()) world

/-- Actions on the references of one region `σ`, which may fail. -/
def EST (ε _σ α : Type) : Type := EIO ε α

/-- Actions on the references of one region `σ`. -/
def ST (σ α : Type) : Type := EST Empty σ α

instance : Monad (EST ε σ) := inferInstanceAs (Monad (EIO ε))
instance : MonadExceptOf ε (EST ε σ) := inferInstanceAs (MonadExceptOf ε (EIO ε))
instance : Monad (ST σ) := inferInstanceAs (Monad BaseIO)
instance : MonadLift (ST σ) (EST ε σ) := ⟨BaseIO.toEIO⟩
instance : MonadLift (ST IO.RealWorld) BaseIO := ⟨fun act => act⟩

/-- The region of a monad's references. -/
class STWorld (σ : outParam Type) (m : Type → Type) : Type

instance [MonadLift m n] [STWorld σ m] : STWorld σ n := ⟨⟩
instance : STWorld σ (ST σ) := ⟨⟩

/-- Runs actions on references of their own, which makes them a pure computation. -/
def runST (f : (σ : Type) → ST σ α) : α :=
  match f Unit default with
  | .ok a _ => a
  | .error e _ => e.elim

/-- A mutable reference. -/
structure ST.Ref (σ α : Type) where
  private mk ::
  /-- The value that it started with. The runtime keeps the present one. -/
  private content : α

/-- When run, makes a reference. -/
opaque Host.newCell (a : α) : ST σ (ST.Ref σ α) := pure ⟨a⟩

/-- When run, reads a reference. -/
opaque Host.readCell (r : ST.Ref σ α) : ST σ α := pure r.content

/-- When run, writes a reference. -/
opaque Host.writeCell (r : ST.Ref σ α) (a : α) : ST σ Unit := pure ()

section
variable {σ α β : Type} {m : Type → Type} [Monad m] [MonadLiftT (ST σ) m]

/-- A new reference. -/
def ST.mkRef (a : α) : m (ST.Ref σ α) := liftM (Host.newCell (σ := σ) a)

/-- What it holds. -/
def ST.Ref.get (r : ST.Ref σ α) : m α := liftM (Host.readCell r)

/-- Puts a value in it. -/
def ST.Ref.set (r : ST.Ref σ α) (a : α) : m Unit := liftM (Host.writeCell r a)

/-- Changes what it holds, and gives a result. -/
def ST.Ref.modifyGet (r : ST.Ref σ α) (f : α → β × α) : m β := do
  let (b, a) := f (← r.get)
  r.set a
  pure b

/-- Changes what it holds. -/
def ST.Ref.modify (r : ST.Ref σ α) (f : α → α) : m Unit := r.modifyGet fun a => ((), f a)

/-- Puts a value in it, and gives the old one. -/
def ST.Ref.swap (r : ST.Ref σ α) (a : α) : m α := r.modifyGet fun old => (old, a)

end

/-- A mutable reference of `IO`. -/
abbrev IO.Ref (α : Type) : Type := ST.Ref IO.RealWorld α

/-- A new reference. -/
def IO.mkRef (a : α) : BaseIO (IO.Ref α) := ST.mkRef a

/-- Adds a state that is kept in a reference of the region `ω`. -/
def StateRefT' (ω σ : Type) (m : Type → Type) (α : Type) : Type := ReaderT (ST.Ref ω σ) m α

/-- Adds a state that is kept in a reference, and so outlives a failure. -/
abbrev StateRefT {ω : Type} (σ : Type) (m : Type → Type) [STWorld ω m] (α : Type) : Type := StateRefT' ω σ m α

namespace StateRefT'

variable {ω σ α : Type} {m : Type → Type}

/-- Runs it from a state, and gives the last state too. -/
def run [Monad m] [MonadLiftT (ST ω) m] (x : StateRefT' ω σ m α) (s : σ) : m (α × σ) := do
  let r : ST.Ref ω σ ← ST.mkRef s
  let a ← x r
  pure (a, ← r.get)

/-- Runs it from a state. -/
def run' [Monad m] [MonadLiftT (ST ω) m] (x : StateRefT' ω σ m α) (s : σ) : m α := Prod.fst <$> x.run s

instance [Monad m] : Monad (StateRefT' ω σ m) := inferInstanceAs (Monad (ReaderT _ m))
instance : MonadLift m (StateRefT' ω σ m) := ⟨fun x _ => x⟩
instance : MonadFunctor m (StateRefT' ω σ m) := ⟨fun f x r => f (x r)⟩
instance [MonadExceptOf ε m] : MonadExceptOf ε (StateRefT' ω σ m) := inferInstanceAs (MonadExceptOf ε (ReaderT _ m))
instance [MonadFinally m] : MonadFinally (StateRefT' ω σ m) := inferInstanceAs (MonadFinally (ReaderT _ m))

instance [Monad m] [MonadLiftT (ST ω) m] : MonadStateOf σ (StateRefT' ω σ m) where
  get := fun r => r.get
  set s := fun r => r.set s
  modifyGet f := fun r => r.modifyGet f

end StateRefT'
