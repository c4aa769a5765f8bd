import System.Actions

/-! Tasks and locks. There is one thread: a task runs to its end when it is made, so a lock is always free. -/

set_option autoImplicit true

/-- A value that Lean would compute on another thread. -/
structure Task (α : Type u) where
  pure ::
  /-- The value. -/
  get : α
  deriving Inhabited

namespace Task

/-- How soon a task should run. It has no effect here. -/
abbrev Priority := Nat

/-- The usual priority. -/
def Priority.default : Priority := 0

/-- The highest priority of a task that shares threads. -/
def Priority.max : Priority := 8

/-- The priority of a task that asks for a thread of its own. -/
def Priority.dedicated : Priority := 9

/-- The task that computes a value. -/
protected def spawn (fn : Unit → α) (prio : Priority := .default) : Task α := ⟨fn ()⟩

/-- Applies a function to the result. -/
protected def map (f : α → β) (x : Task α) (prio : Priority := .default) (sync := false) : Task β := ⟨f x.get⟩

/-- One task after another. -/
protected def bind (x : Task α) (f : α → Task β) (prio : Priority := .default) (sync := false) : Task β := f x.get

/-- Applies a function to the results of all the tasks. -/
def mapList (f : List α → β) (tasks : List (Task α)) (prio : Priority := .default) (sync := false) : Task β := ⟨f (tasks.map get)⟩

end Task

namespace BaseIO

/-- Runs an action as a task. -/
def asTask (act : BaseIO α) (prio : Task.Priority := .default) : BaseIO (Task α) := Task.pure <$> act

/-- Runs an action on the result of a task. -/
def mapTask (f : α → BaseIO β) (t : Task α) (prio : Task.Priority := .default) (sync := false) : BaseIO (Task β) :=
  (f t.get).asTask

/-- Makes a task from the result of another. -/
def bindTask (t : Task α) (f : α → BaseIO (Task β)) (prio : Task.Priority := .default) (sync := false) : BaseIO (Task β) :=
  f t.get

/-- Runs an action on the results of all the tasks. -/
def mapTasks (f : List α → BaseIO β) (tasks : List (Task α)) (prio : Task.Priority := .default) (sync := false) :
    BaseIO (Task β) :=
  (f (tasks.map (·.get))).asTask

/-- Runs an action on the result of a task, for its effects. -/
def chainTask (t : Task α) (f : α → BaseIO Unit) (prio : Task.Priority := .default) (sync := false) : BaseIO Unit := f t.get

end BaseIO

namespace EIO

/-- Runs an action as a task, whose result may be a failure. -/
def asTask (act : EIO ε α) (prio : Task.Priority := .default) : BaseIO (Task (Except ε α)) := act.toBaseIO.asTask

/-- Runs an action on the result of a task. -/
def mapTask (f : α → EIO ε β) (t : Task α) (prio : Task.Priority := .default) (sync := false) : BaseIO (Task (Except ε β)) :=
  (f t.get).asTask

/-- Makes a task from the result of another. -/
def bindTask (t : Task α) (f : α → EIO ε (Task (Except ε β))) (prio : Task.Priority := .default) (sync := false) :
    BaseIO (Task (Except ε β)) :=
  (f t.get).catchExceptions fun e => pure ⟨.error e⟩

/-- Runs an action on the results of all the tasks. -/
def mapTasks (f : List α → EIO ε β) (tasks : List (Task α)) (prio : Task.Priority := .default) (sync := false) :
    BaseIO (Task (Except ε β)) :=
  (f (tasks.map (·.get))).asTask

end EIO

namespace IO

/-- Runs an action as a task, whose result may be a failure. -/
def asTask (act : IO α) (prio : Task.Priority := .default) : BaseIO (Task (Except IO.Error α)) := EIO.asTask act

/-- Runs an action on the result of a task. -/
def mapTask (f : α → IO β) (t : Task α) (prio : Task.Priority := .default) (sync := false) : BaseIO (Task (Except IO.Error β)) :=
  EIO.mapTask f t

/-- Makes a task from the result of another. -/
def bindTask (t : Task α) (f : α → IO (Task (Except IO.Error β))) (prio : Task.Priority := .default) (sync := false) :
    BaseIO (Task (Except IO.Error β)) :=
  EIO.bindTask t f

/-- Runs an action on the results of all the tasks. -/
def mapTasks (f : List α → IO β) (tasks : List (Task α)) (prio : Task.Priority := .default) (sync := false) :
    BaseIO (Task (Except IO.Error β)) :=
  EIO.mapTasks f tasks

/-- The result of a task. -/
def wait (t : Task α) : BaseIO α := pure t.get

/-- The result of the task that ended first, which is the first of the list. -/
def waitAny (tasks : List (Task α)) (h : tasks.length > 0 := by exact Nat.zero_lt_succ _) : BaseIO α := wait (tasks.get ⟨0, h⟩)

/-- Whether a task has ended, as every task has. -/
def hasFinished (_task : Task α) : BaseIO Bool := pure true

/-- Asks a task to stop. It has ended already, so nothing happens. -/
def cancel (_task : Task α) : BaseIO Unit := pure ()

/-- Whether the running task was asked to stop, which none can be. -/
def checkCanceled : BaseIO Bool := pure false

end IO

/-- A state that one task at a time may use. -/
structure Std.Mutex (α : Type) where
  private mk ::
  /-- The state. -/
  private ref : IO.Ref α

/-- Actions on the state of a mutex. -/
abbrev Std.AtomicT (σ : Type) (m : Type → Type) := StateRefT' IO.RealWorld σ m

/-- A new mutex. -/
def Std.Mutex.new (a : α) : BaseIO (Mutex α) := Mutex.mk <$> IO.mkRef a

/-- Runs an action on the state. -/
def Std.Mutex.atomically {m : Type → Type} (mutex : Mutex α) (k : AtomicT α m β) : m β := k mutex.ref

namespace IO

export Std (Mutex AtomicT)

/-- A new mutex. -/
@[deprecated Std.Mutex.new] def Mutex.new (a : α) : BaseIO (Std.Mutex α) := Std.Mutex.new a

end IO
