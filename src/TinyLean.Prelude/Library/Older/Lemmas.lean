import Data.Array.Basic
import Lemmas.ListMembership
import Lemmas.NatSubtraction

/-! Names that Lean has replaced, which many files still use. -/

set_option autoImplicit true

@[deprecated List.mem_append_left]
theorem List.mem_append_of_mem_left {a : α} {as : List α} (bs : List α) (h : a ∈ as) : a ∈ as ++ bs := mem_append_left bs h

@[deprecated List.mem_append_right]
theorem List.mem_append_of_mem_right {a : α} {bs : List α} (as : List α) (h : a ∈ bs) : a ∈ as ++ bs := mem_append_right as h

@[deprecated Nat.ne_zero_of_lt] theorem Nat.not_eq_zero_of_lt {a b : Nat} (h : b < a) : a ≠ 0 := Nat.ne_zero_of_lt h

@[deprecated proof_irrel] theorem proofIrrel {a : Prop} (h₁ h₂ : a) : h₁ = h₂ := rfl
