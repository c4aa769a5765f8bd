import Parsing.Json

/-! Turning values into JSON, and back. -/

set_option autoImplicit true

namespace Lean

/-- Types whose values can be written as JSON. -/
class ToJson (α : Type u) where
  /-- The value as JSON. -/
  toJson : α → Json

/-- Types whose values can be read from JSON. -/
class FromJson (α : Type u) where
  /-- The value that some JSON stands for, or why it stands for none. -/
  fromJson? : Json → Except String α

export ToJson (toJson)
export FromJson (fromJson?)

instance : ToJson Json := ⟨id⟩
instance : ToJson JsonNumber := ⟨.num⟩
instance : ToJson Bool := ⟨.bool⟩
instance : ToJson Nat := ⟨fun n => .num n⟩
instance : ToJson Int := ⟨fun i => .num i⟩
instance : ToJson String := ⟨.str⟩
instance [ToJson α] : ToJson (Array α) := ⟨fun items => .arr (items.map toJson)⟩
instance [ToJson α] : ToJson (List α) := ⟨fun items => toJson items.toArray⟩
instance [ToJson α] : ToJson (Option α) := ⟨fun o => o.elim .null toJson⟩
instance [ToJson α] [ToJson β] : ToJson (α × β) := ⟨fun p => .arr #[toJson p.1, toJson p.2]⟩
instance : FromJson Json := ⟨.ok⟩
instance : FromJson JsonNumber := ⟨Json.getNum?⟩
instance : FromJson Bool := ⟨Json.getBool?⟩
instance : FromJson Nat := ⟨Json.getNat?⟩
instance : FromJson Int := ⟨Json.getInt?⟩
instance : FromJson Float := ⟨fun j => j.getNum?.map (·.toFloat)⟩
instance : FromJson String := ⟨Json.getStr?⟩
instance [FromJson α] : FromJson (Array α) := ⟨fun j => j.getArr?.bind (·.mapM fromJson?)⟩
instance [FromJson α] : FromJson (List α) := ⟨fun j => (fromJson? j).map Array.toList⟩
instance [FromJson α] : FromJson (Option α) := ⟨fun j => if j.isNull then .ok none else (fromJson? j).map some⟩

instance [FromJson α] [FromJson β] : FromJson (α × β) where
  fromJson?
    | .arr #[a, b] => (fromJson? a).bind fun first => (fromJson? b).map (first, ·)
    | j => .error s!"expected pair, got '{j}'"

/-- A field of an object, read as a value of the given type. A field that is missing is read as `null`. -/
def Json.getObjValAs? (j : Json) (α : Type u) [FromJson α] (name : String) : Except String α := fromJson? (j.getObjValD name)

end Lean
