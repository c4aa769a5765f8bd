import Logic.Decidable

/-! Coercions: the functions that are inserted where a value of one type stands for a value of another. -/

universe u v w

/-- Lets an `α` stand where a `β` is expected. Chains of these are followed backwards, from the expected type. -/
class Coe (α : Sort u) (β : Sort v) where
  /-- The conversion. -/
  coe : α → β

/-- A coercion whose source decides its target, as from a subtype. Chains of these are followed forwards. -/
class CoeOut (α : Sort u) (β : Sort v) where
  /-- The conversion. -/
  coe : α → β

/-- A coercion that is used at most once, at the start of a chain. -/
class CoeHead (α : Sort u) (β : Sort v) where
  /-- The conversion. -/
  coe : α → β

/-- A coercion that is used at most once, at the end of a chain. -/
class CoeTail (α : Sort u) (β : Sort v) where
  /-- The conversion. -/
  coe : α → β

/-- A coercion that holds for one particular value, and is never chained. -/
class CoeDep (α : Sort u) (_a : α) (β : Sort v) where
  /-- What the value is converted to. -/
  coe : β

/-- Lets a value be applied like a function. -/
class CoeFun (α : Sort u) (γ : outParam (α → Sort v)) where
  /-- The function that a value stands for. -/
  coe : (f : α) → γ f

/-- Lets a value stand where a type or a proposition is expected. -/
class CoeSort (α : Sort u) (β : outParam (Sort v)) where
  /-- The type that a value stands for. -/
  coe : α → β

/-- Any number of `Coe` steps. -/
class CoeTC (α : Sort u) (β : Sort v) where
  /-- The conversion. -/
  coe : α → β

instance {α : Sort u} {β : Sort v} {γ : Sort w} [Coe β γ] [CoeTC α β] : CoeTC α γ := ⟨fun a => Coe.coe (CoeTC.coe a : β)⟩
instance {α : Sort u} {β : Sort v} [Coe α β] : CoeTC α β := ⟨Coe.coe⟩
instance {α : Sort u} : CoeTC α α := ⟨fun a => a⟩

/-- Any number of `CoeOut` steps, then any number of `Coe` steps. -/
class CoeOTC (α : Sort u) (β : Sort v) where
  /-- The conversion. -/
  coe : α → β

instance {α : Sort u} {β : Sort v} {γ : Sort w} [CoeOut α β] [CoeOTC β γ] : CoeOTC α γ :=
  ⟨fun a => CoeOTC.coe (CoeOut.coe a : β)⟩
instance {α : Sort u} {β : Sort v} [CoeTC α β] : CoeOTC α β := ⟨CoeTC.coe⟩

/-- A `CoeOTC` chain, perhaps after a `CoeHead` step. -/
class CoeHTC (α : Sort u) (β : Sort v) where
  /-- The conversion. -/
  coe : α → β

instance {α : Sort u} {β : Sort v} {γ : Sort w} [CoeHead α β] [CoeOTC β γ] : CoeHTC α γ :=
  ⟨fun a => CoeOTC.coe (CoeHead.coe a : β)⟩
instance {α : Sort u} {β : Sort v} [CoeOTC α β] : CoeHTC α β := ⟨CoeOTC.coe⟩

/-- A `CoeHTC` chain, perhaps before a `CoeTail` step. -/
class CoeHTCT (α : Sort u) (β : Sort v) where
  /-- The conversion. -/
  coe : α → β

instance {α : Sort u} {β : Sort v} {γ : Sort w} [CoeTail β γ] [CoeHTC α β] : CoeHTCT α γ :=
  ⟨fun a => CoeTail.coe (CoeHTC.coe a : β)⟩
instance {α : Sort u} {β : Sort v} [CoeHTC α β] : CoeHTCT α β := ⟨CoeHTC.coe⟩

/-- The whole coercion of one value: this is the instance that is sought when types do not match. -/
class CoeT (α : Sort u) (_a : α) (β : Sort v) where
  /-- What the value is converted to. -/
  coe : β

instance {α : Sort u} {a : α} {β : Sort v} [CoeHTCT α β] : CoeT α a β := ⟨CoeHTCT.coe a⟩
instance {α : Sort u} {a : α} {β : Sort v} [CoeDep α a β] : CoeT α a β := ⟨CoeDep.coe a⟩

instance {α : Sort u} {β : Sort v} [CoeSort α β] : CoeOut α β := ⟨CoeSort.coe⟩

instance boolToProp : Coe Bool Prop := ⟨fun b => b = true⟩
instance boolToSort : CoeSort Bool Prop := ⟨fun b => b = true⟩
instance decPropToBool (p : Prop) [Decidable p] : CoeDep Prop p Bool := ⟨decide p⟩
instance subtypeCoe {α : Sort u} {p : α → Prop} : CoeOut (Subtype p) α := ⟨fun a => a.val⟩
instance optionCoe {α : Type u} : Coe α (Option α) := ⟨some⟩
