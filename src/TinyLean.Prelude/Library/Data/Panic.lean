import Data.Hashable

/-! Panics that name their place, and text for the types that are defined after `Repr`. -/

set_option autoImplicit true
universe u

/-- When run, where a line and column of a declaration are in its file, after a space. It is empty if that is not known. -/
opaque Host.place (declName : String) (line col : Nat) : String

/-- What `panic!` stands for: it reports the message with its place, and gives the default value. -/
def panicWithPosWithDecl {α : Sort u} [Inhabited α] (declName : String) (line col : Nat) (msg : String) : α :=
  panic s!"PANIC at {declName}{Host.place declName line col}: {msg}"

instance : ToString Float := ⟨Float.toString⟩
instance : Repr Float := ⟨fun x prec => if x < 0 then Repr.addAppParen x.toString prec else x.toString⟩
instance Array.instToString [ToString α] : ToString (Array α) := ⟨fun xs => "#" ++ toString xs.toList⟩
instance Array.instRepr [Repr α] : Repr (Array α) :=
  ⟨fun xs _ => Std.Format.bracketFill "#[" (Repr.commas (xs.toList.map repr)) "]"⟩
