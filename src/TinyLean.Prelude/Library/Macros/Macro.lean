import Macros.Syntax

/-! The monads of macros and unexpanders, and what quotations stand for. -/

namespace Lean

/-- Numbers an expansion. The names that it brings are kept apart from those of all others. -/
abbrev MacroScope := Nat

/-- Monads that know the syntax that they are working on. -/
class MonadRef (m : Type → Type) where
  /-- The syntax that errors point at. -/
  getRef : m Syntax
  /-- Runs an action whose errors point at this syntax. -/
  withRef : {α : Type} → Syntax → m α → m α

export MonadRef (getRef withRef)

/-- Monads in which a quotation can be used. -/
class MonadQuotation (m : Type → Type) where
  /-- The scope that marks the names of quotations. -/
  getCurrMacroScope : m MacroScope
  /-- Runs an action whose quotations bring names that differ from all others. -/
  withFreshMacroScope : {α : Type} → m α → m α

export MonadQuotation (getCurrMacroScope withFreshMacroScope)

section
variable {m n : Type → Type}

instance [lift : MonadLift m n] [functor : MonadFunctor m n] [inner : MonadRef m] : MonadRef n where
  getRef := lift.monadLift inner.getRef
  withRef ref action := functor.monadMap (fun x => inner.withRef ref x) action

instance [lift : MonadLift m n] [functor : MonadFunctor m n] [inner : MonadQuotation m] : MonadQuotation n where
  getCurrMacroScope := lift.monadLift inner.getCurrMacroScope
  withFreshMacroScope action := functor.monadMap (fun x => inner.withFreshMacroScope x) action

end

/-- The types that may stand after the `$` of an antiquotation: syntax, and arrays and options of it. -/
class Antiquotable (α : Type) where
  /-- The value as one tree. -/
  toSyntax : α → Syntax
  /-- The value that such a tree stands for. -/
  ofSyntax : Syntax → α

namespace Antiquotable

variable {α : Type} {ks : SyntaxNodeKind} {sep : String}

instance instSyntax : Antiquotable Syntax := ⟨id, id⟩
instance instTSyntax : Antiquotable (TSyntax ks) := ⟨(·.raw), (⟨·⟩)⟩
instance instArray [Antiquotable α] : Antiquotable (Array α) := ⟨fun all => mkNullNode (all.map toSyntax), fun stx => stx.getArgs.map ofSyntax⟩
instance instSeparated : Antiquotable (Syntax.TSepArray ks sep) := ⟨fun all => toSyntax all.getElems, fun stx => ⟨ofSyntax stx⟩⟩

instance instOption [Antiquotable α] : Antiquotable (Option α) :=
  ⟨fun part => mkNullNode (part.toList.map toSyntax).toArray, fun stx => stx.getArgs[0]?.map ofSyntax⟩

end Antiquotable

namespace Quotation

/-- Fills in the quotation that is filed under the key. -/
opaque fill (key : String) (scope : MacroScope) (parts : Syntax) : Syntax

/-- The parts that the quotation under the key binds, if it matches as a pattern. -/
opaque bindings (key : String) (stx : Syntax) : Option Syntax

/-- Whether a constant has this full name. -/
opaque isDeclared (name : String) : Bool

/-- The name as a quotation in this scope would bring it. -/
opaque mark (name : String) (scope : MacroScope) : String

/-- What a quotation stands for as a term. -/
def build {m : Type → Type} [Monad m] [MonadQuotation m] (α : Type) [Antiquotable α] (key : String) (parts : List Syntax) : m α := do
  return Antiquotable.ofSyntax (fill key (← getCurrMacroScope) (mkNullNode parts.toArray))

/-- What a variable of a pattern stands for. -/
def part (α : Type) [Antiquotable α] (parts : Syntax) (index : Nat) : α := Antiquotable.ofSyntax (parts.getArg index)

end Quotation

/-- Why a macro gives no syntax. -/
inductive Macro.Exception where
  /-- The syntax is wrong, and the message says why. -/
  | error (ref : Syntax) (message : String)
  /-- The syntax is left to the other macros. -/
  | unsupportedSyntax

instance : Inhabited Macro.Exception := ⟨.unsupportedSyntax⟩

/-- What a macro can read. -/
structure Macro.Context where
  /-- The syntax that is being expanded. -/
  ref : Syntax
  /-- The scope that marks the names of quotations. -/
  currMacroScope : MacroScope
  /-- The namespace in which the macro is used. -/
  currNamespace : Name

/-- The monad of macros. Its state is the first scope that has not been used. -/
abbrev MacroM := ReaderT Macro.Context (EStateM Macro.Exception MacroScope)

/-- A function that expands syntax. -/
abbrev Macro := Syntax → MacroM Syntax

namespace Macro

variable {α : Type}

/-- Runs an action whose quotations bring names that differ from all others. -/
protected def withFreshMacroScope (action : MacroM α) : MacroM α := fun context fresh =>
  action { context with currMacroScope := fresh } (fresh + 1)

instance instMonadRef : MonadRef MacroM where
  getRef := fun context => pure context.ref
  withRef ref action := fun context => action { context with ref := ref }

instance instMonadQuotation : MonadQuotation MacroM where
  getCurrMacroScope := fun context => pure context.currMacroScope
  withFreshMacroScope := Macro.withFreshMacroScope

/-- What the right-hand side of a `macro` command stands for. -/
protected def untyped (category : SyntaxNodeKind) (action : MacroM (TSyntax category)) : MacroM Syntax := (·.raw) <$> action

/-- Gives up, and leaves the syntax to the macros that were declared earlier. -/
def throwUnsupported : MacroM α := throw .unsupportedSyntax

/-- Fails with a message at a part of the syntax. -/
def throwErrorAt (ref : Syntax) (msg : String) : MacroM α := throw (.error ref msg)

/-- Fails with a message at the syntax that is being expanded. -/
def throwError (msg : String) : MacroM α := do throwErrorAt (← getRef) msg

/-- The namespace in which the macro is used. -/
def getCurrNamespace : MacroM Name := fun context => pure context.currNamespace

/-- Whether a constant has this full name where the macro is used. -/
def hasDecl (declName : Name) : MacroM Bool := pure (Quotation.isDeclared declName.toString)

/-- The name as a quotation would bring it. -/
def addMacroScope (n : Name) : MacroM Name := do return .mkSimple (Quotation.mark n.toString (← getCurrMacroScope))

end Macro

/-- `combinator fun x => combinator fun y => body`, with one function for each name that the binders bind. -/
def expandExplicitBinders (combinator : Name) (binders body : Syntax) : MacroM Term :=
  pure ⟨.node .none `Lean.expandExplicitBinders #[mkCIdent combinator, binders, body]⟩

/-- A monad in which quotations bring their names as they are written. -/
def Unhygienic (α : Type) := α

/-- The result. -/
def Unhygienic.run {α : Type} (x : Unhygienic α) : α := x

instance : Monad Unhygienic where
  pure a := a
  bind a f := f a

instance : MonadQuotation Unhygienic := ⟨(0 : Nat), id⟩

namespace PrettyPrinter

/-- The monad of unexpanders, which decline with `throw ()`. -/
abbrev UnexpandM := ReaderT Syntax (EStateM Unit Unit)

/-- A function from a call, as it would be printed, to the syntax that is printed in its place. -/
abbrev Unexpander := Syntax → UnexpandM Syntax

instance : MonadRef UnexpandM := ⟨read, fun ref action _ => action ref⟩
instance : MonadQuotation UnexpandM := ⟨pure 0, id⟩

end PrettyPrinter

export Std (Format ToFormat)

/-! Files that define syntax open these namespaces out of habit. -/

namespace Parser.Term end Parser.Term
namespace Parser.Tactic.Conv end Parser.Tactic.Conv
namespace Parser.Command end Parser.Command
namespace Elab.Term end Elab.Term
namespace Elab.Tactic end Elab.Tactic
namespace Elab.Command end Elab.Command
namespace Meta end Meta
namespace PrettyPrinter.Delaborator.SubExpr end PrettyPrinter.Delaborator.SubExpr

end Lean
