import Data.Repr
import Tactics.Omega
import Numbers.Bits

/-! Indexing: `xs[i]`, `xs[i]'h`, `xs[i]?` and `xs[i]!`. -/

set_option autoImplicit true
universe u v w

/-- The meaning of `xs[i]`, for collections `coll` whose indices `idx` give an `elem` where `valid` holds. -/
class GetElem (coll : Type u) (idx : Type v) (elem : outParam (Type w)) (valid : outParam (coll → idx → Prop)) where
  /-- `xs[i]`: the element at an index that is known to be valid. `xs[i]'h` gives the proof by hand. -/
  getElem (xs : coll) (i : idx) (h : valid xs i) : elem

export GetElem (getElem)

/-- What `xs[i]!` gives at an index that is not valid. -/
def outOfBounds [Inhabited α] : α := panic "PANIC: index out of bounds"

/-- The meaning of `xs[i]?` and `xs[i]!`, which test the index when they run. -/
class GetElem? (coll : Type u) (idx : Type v) (elem : outParam (Type w)) (valid : outParam (coll → idx → Prop))
    extends GetElem coll idx elem valid where
  /-- `xs[i]?`: the element, if the index is valid. -/
  getElem? : coll → idx → Option elem
  /-- `xs[i]!`: the element. It panics if the index is not valid. -/
  getElem! [Inhabited elem] (xs : coll) (i : idx) : elem :=
    match getElem? xs i with
    | some e => e
    | none => outOfBounds

export GetElem? (getElem? getElem!)

/-- `xs[i]?`, for a collection whose test of indices can be decided. -/
abbrev decidableGetElem? {coll : Type u} {idx : Type v} {elem : Type w} {valid : coll → idx → Prop}
    [GetElem coll idx elem valid] (xs : coll) (i : idx) [Decidable (valid xs i)] : Option elem :=
  if h : valid xs i then some (getElem xs i h) else none

instance (priority := low) instGetElem?OfGetElemOfDecidable {coll : Type u} {idx : Type v} {elem : Type w}
    {valid : coll → idx → Prop} [GetElem coll idx elem valid] [(xs : coll) → (i : idx) → Decidable (valid xs i)] :
    GetElem? coll idx elem valid where
  getElem? xs i := decidableGetElem? xs i

instance Fin.instGetElemFinVal {cont : Type u} {elem : Type w} {dom : cont → Nat → Prop} {n : Nat} [GetElem cont Nat elem dom] :
    GetElem cont (Fin n) elem fun xs i => dom xs i.val where
  getElem xs i h := getElem xs i.val h

instance Fin.instGetElem?FinVal {cont : Type u} {elem : Type w} {dom : cont → Nat → Prop} {n : Nat} [GetElem? cont Nat elem dom] :
    GetElem? cont (Fin n) elem fun xs i => dom xs i.val where
  getElem? xs i := getElem? xs i.val
  getElem! xs i := getElem! xs i.val

namespace List

/-- The element at a position, if there is one. It is written `as[i]?`. -/
def get?Internal : (as : List α) → (i : Nat) → Option α
  | [], _ => none
  | a :: _, 0 => some a
  | _ :: as, i + 1 => get?Internal as i

instance instGetElemNatLtLength : GetElem (List α) Nat α fun as i => i < as.length where
  getElem as i h := as.get ⟨i, h⟩

instance instGetElem?NatLtLength : GetElem? (List α) Nat α fun as i => i < as.length where
  getElem? := get?Internal

end List
