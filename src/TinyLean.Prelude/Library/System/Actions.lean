import Data.Text
import System.Regions

/-! Actions on the world, and their errors. -/

set_option autoImplicit true

/-- The region whose state is the whole world. -/
structure IO.RealWorld where
  private mk ::

/-- Actions on the world that may fail with an `ε`. -/
def EIO (ε α : Type) : Type := EST ε IO.RealWorld α

instance : Monad (EIO ε) := inferInstanceAs (Monad (EST ε IO.RealWorld))
instance : MonadExceptOf ε (EIO ε) := inferInstanceAs (MonadExceptOf ε (EST ε IO.RealWorld))
instance : MonadFinally (EIO ε) := inferInstanceAs (MonadFinally (EST ε IO.RealWorld))
instance [Inhabited α] : Inhabited (EIO ε α) := ⟨pure default⟩
instance [Inhabited ε] : Inhabited (EIO ε α) := ⟨throw default⟩

/-- Actions on the world that cannot fail. -/
def BaseIO (α : Type) : Type := EIO Empty α

instance : Monad BaseIO := inferInstanceAs (Monad (EIO Empty))
instance : MonadFinally BaseIO := inferInstanceAs (MonadFinally (EIO Empty))
instance : MonadLift (ST IO.RealWorld) BaseIO := ⟨fun act => act⟩

/-- Applies a function to an action's failure. -/
def EIO.adapt (f : ε → ε') (act : EIO ε α) : EIO ε' α := EST.adapt f act

/-- An action that cannot fail, as one that may. -/
def BaseIO.toEIO (act : BaseIO α) : EIO ε α := EIO.adapt Empty.elim act

instance : MonadLift BaseIO (EIO ε) := ⟨BaseIO.toEIO⟩

/-- Runs an action, and the handler if it fails. -/
def EIO.catchExceptions (act : EIO ε α) (handle : ε → BaseIO α) : BaseIO α := EST.tryCatch act handle

/-- Gives an action's failure as its result. -/
def EIO.toBaseIO (act : EIO ε α) : BaseIO (Except ε α) := (Except.ok <$> act).catchExceptions fun e => pure (.error e)

/-- The value, or a failure with the error. -/
def EIO.ofExcept (result : Except ε α) : EIO ε α := MonadExcept.ofExcept result

/-- What an `IO` action fails with. -/
inductive IO.Error where
  /-- There is something at the path already. -/
  | alreadyExists (filename : Option String) (osCode : UInt32) (details : String)
  /-- Any other failure of the system. -/
  | otherError (osCode : UInt32) (details : String)
  /-- Something is in use. -/
  | resourceBusy (osCode : UInt32) (details : String)
  /-- Something has gone, as the far end of a pipe may. -/
  | resourceVanished (osCode : UInt32) (details : String)
  /-- The system cannot do it. -/
  | unsupportedOperation (osCode : UInt32) (details : String)
  /-- A device has failed. -/
  | hardwareFault (osCode : UInt32) (details : String)
  /-- A folder is not empty. -/
  | unsatisfiedConstraints (osCode : UInt32) (details : String)
  /-- It makes no sense for this file. -/
  | illegalOperation (osCode : UInt32) (details : String)
  /-- The other side broke the protocol. -/
  | protocolError (osCode : UInt32) (details : String)
  /-- It took too long. -/
  | timeExpired (osCode : UInt32) (details : String)
  /-- A signal came first. -/
  | interrupted (filename : String) (osCode : UInt32) (details : String)
  /-- A path leads nowhere. -/
  | noFileOrDirectory (filename : String) (osCode : UInt32) (details : String)
  /-- The system refuses an argument. -/
  | invalidArgument (filename : Option String) (osCode : UInt32) (details : String)
  /-- The system does not allow it. -/
  | permissionDenied (filename : Option String) (osCode : UInt32) (details : String)
  /-- Something has run out. -/
  | resourceExhausted (filename : Option String) (osCode : UInt32) (details : String)
  /-- A file stands where a folder should, or the reverse. -/
  | inappropriateType (filename : Option String) (osCode : UInt32) (details : String)
  /-- Something other than a file is missing. -/
  | noSuchThing (filename : Option String) (osCode : UInt32) (details : String)
  /-- The input has ended too soon. -/
  | unexpectedEof
  /-- A failure of the program's own. -/
  | userError (msg : String)
  deriving Inhabited

/-- A failure of the system in words, with its code and its file. -/
private def describe (kind : String) (code : UInt32) (file : Option String) : String :=
  s!"{kind} (error code: {code})" ++ file.elim "" (s!"\n  file: {·}")

/-- The error in words. -/
protected def IO.Error.toString : IO.Error → String
  | .alreadyExists file code _ => describe "already exists" code file
  | .resourceBusy code _ => describe "resource busy" code none
  | .resourceVanished code _ => describe "resource vanished" code none
  | .unsupportedOperation code _ => describe "unsupported operation" code none
  | .hardwareFault code _ => describe "hardware fault" code none
  | .unsatisfiedConstraints code _ => describe "directory not empty" code none
  | .illegalOperation code _ => describe "illegal operation" code none
  | .protocolError code _ => describe "protocol error" code none
  | .timeExpired code _ => describe "time expired" code none
  | .interrupted file code _ => describe "interrupted system call" code (some file)
  | .noFileOrDirectory file code _ => describe "no such file or directory" code (some file)
  | .invalidArgument file code _ => describe "invalid argument" code file
  | .permissionDenied file code _ => describe "permission denied" code file
  | .resourceExhausted file code _ => describe "resource exhausted" code file
  | .inappropriateType file code _ => describe "inappropriate type" code file
  | .noSuchThing file code _ => describe "no such thing" code file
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
def EIO.toIO (f : ε → IO.Error) (act : EIO ε α) : IO α := EIO.adapt f act

/-- Turns an action's `IO.Error` into another failure. -/
def IO.toEIO (f : IO.Error → ε) (act : IO α) : EIO ε α := EIO.adapt f act

/-- The value, or a failure with the error in words. -/
def IO.ofExcept [ToString ε] : Except ε α → IO α
  | .ok a => pure a
  | .error e => throw (.userError (toString e))

/-- Computes a value at this point among the actions. -/
def IO.lazyPure (f : Unit → α) : IO α := fun world => .ok (f ()) world

/-- An action that cannot fail, as one of `IO`. -/
def BaseIO.toIO (act : BaseIO α) : IO α := act.toEIO

/-- Gives an action's failure as its result, in `IO`. -/
def EIO.toIO' (act : EIO ε α) : IO (Except ε α) := act.toBaseIO.toIO

/-- Repeats a step until it gives a result, on the right. -/
partial def IO.iterate (a : α) (f : α → IO (α ⊕ β)) : IO β := f a >>= Sum.elim (IO.iterate · f) pure

/-- A mutable reference of `IO`. -/
abbrev IO.Ref (α : Type) : Type := ST.Ref IO.RealWorld α

/-- A new reference. -/
def IO.mkRef (a : α) : BaseIO (IO.Ref α) := ST.mkRef a
