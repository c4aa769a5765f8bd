import Control.Counting
import Control.Iterators
import Data.Array.Subarray
import Data.String.Positions

/-! Text for the types that are defined after `Repr`. It also gathers the functions on strings, arrays and numbers. -/

set_option autoImplicit true

instance : ToString (BitVec n) := ⟨fun x => s!"0x{x.toHex}#{n}"⟩
instance : Repr (BitVec n) := ⟨fun x _ => .text (toString x)⟩
instance [ToString α] : ToString (Subarray α) := ⟨fun s => toString s.toArray⟩
instance [Repr α] : Repr (Subarray α) := ⟨fun s _ => repr s.toArray ++ ".toSubarray"⟩
instance [i : Repr α] : Repr (Id α) := i
instance [i : ToString α] : ToString (Id α) := i
instance : ReprAtom Float := ⟨⟩
