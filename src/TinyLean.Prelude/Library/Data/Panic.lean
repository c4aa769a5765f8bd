import Data.Hashable

/-! Panics that name their place, and text for the types that are defined after `Repr`. -/

set_option autoImplicit true
universe u

/-- Reports a message and its place when it runs, and goes on with the default value. It is what `panic!` stands for. -/
def panicWithPosWithDecl {α : Sort u} [Inhabited α] (modName declName : String) (line col : Nat) (msg : String) : α :=
  panic s!"PANIC at {declName} {modName}:{line}:{col}: {msg}"

instance : ToString Float := ⟨Float.toString⟩
instance : Repr Float := ⟨fun x prec => if x < 0 then Repr.addAppParen x.toString prec else x.toString⟩
instance [ToString α] : ToString (Array α) := ⟨fun xs => "#" ++ toString xs.toList⟩
instance [Repr α] : Repr (Array α) := ⟨fun xs _ => "#" ++ repr xs.toList⟩
