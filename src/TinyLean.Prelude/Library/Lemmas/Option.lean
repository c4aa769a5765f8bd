import Lemmas.Bool.Algebra
import Lemmas.Logic.Functions
import Lemmas.List.Membership

/-! Lemmas on values that may be missing. -/

universe u v w

namespace Option

variable {α : Type u} {β : Type v} {γ : Type w} {o o' : Option α} {a : α} {b : β} {p : α → Bool}

protected theorem «forall» {P : Option α → Prop} : (∀ o, P o) ↔ P none ∧ ∀ a, P (some a) :=
  ⟨fun h => ⟨h _, fun _ => h _⟩, fun h o => o.rec h.1 h.2⟩

protected theorem «exists» {P : Option α → Prop} : (∃ o, P o) ↔ P none ∨ ∃ a, P (some a) :=
  ⟨fun | ⟨none, h⟩ => .inl h | ⟨some a, h⟩ => .inr ⟨a, h⟩, fun | .inl h => ⟨_, h⟩ | .inr ⟨_, h⟩ => ⟨_, h⟩⟩

@[ext] protected theorem ext (h : ∀ a, o = some a ↔ o' = some a) : o = o' :=
  match o, o', h with
  | none, none, _ => rfl
  | some a, _, h => ((h a).mp rfl).symm
  | none, some a, h => (h a).mpr rfl

theorem not_mem_none (a : α) : a ∉ (none : Option α) := nofun
theorem mem_some_self (a : α) : a ∈ some a := rfl
theorem eq_none_iff_forall_ne_some : o = none ↔ ∀ a, o ≠ some a := by cases o <;> simp
theorem ne_none_iff_exists : o ≠ none ↔ ∃ a, some a = o := by cases o <;> simp
theorem ne_none_iff_exists' : o ≠ none ↔ ∃ a, o = some a := by cases o <;> simp
theorem eq_none_or_eq_some (o : Option α) : o = none ∨ ∃ a, o = some a := by cases o <;> simp
theorem isSome_iff_ne_none : o.isSome = true ↔ o ≠ none := by cases o <;> simp
theorem ne_none_iff_isSome : o ≠ none ↔ o.isSome = true := by cases o <;> simp
theorem not_isSome_iff_eq_none : ¬o.isSome = true ↔ o = none := by cases o <;> simp
@[simp] theorem isSome_eq_false_iff : o.isSome = false ↔ o.isNone = true := by cases o <;> simp
@[simp] theorem isNone_eq_false_iff : o.isNone = false ↔ o.isSome = true := by cases o <;> simp
@[simp] theorem not_isSome (o : Option α) : (!o.isSome) = o.isNone := by cases o <;> simp
@[simp] theorem not_isNone (o : Option α) : (!o.isNone) = o.isSome := by cases o <;> simp
theorem isSome_of_eq_some (h : o = some a) : o.isSome = true := h ▸ rfl

/-! ## The value -/

@[simp] theorem get_some (a : α) (h : (some a).isSome = true) : (some a).get h = a := rfl

@[simp] theorem some_get : ∀ {o : Option α} (h : o.isSome = true), some (o.get h) = o
  | some _, _ => rfl

@[simp] theorem get!_some [Inhabited α] : (some a).get! = a := rfl
@[simp] theorem get!_none [Inhabited α] : (none : Option α).get! = default := rfl
theorem get!_eq_getD [Inhabited α] (o : Option α) : o.get! = o.getD default := by cases o <;> rfl
theorem getD_eq_iff {fallback : α} : o.getD fallback = a ↔ o = some a ∨ o = none ∧ fallback = a := by cases o <;> simp
@[simp] theorem elim_none (b : β) (f : α → β) : none.elim b f = b := rfl
@[simp] theorem elim_some (b : β) (f : α → β) (a : α) : (some a).elim b f = f a := rfl
@[simp] theorem toList_none : (none : Option α).toList = [] := rfl
@[simp] theorem toList_some (a : α) : (some a).toList = [a] := rfl
@[simp] theorem all_none : Option.all p none = true := rfl
@[simp] theorem all_some : Option.all p (some a) = p a := rfl
@[simp] theorem any_none : Option.any p none = false := rfl
@[simp] theorem any_some : Option.any p (some a) = p a := rfl

/-! ## `map` and `bind` -/

@[simp] theorem map_eq_none_iff {f : α → β} : o.map f = none ↔ o = none := by cases o <;> simp
@[simp] theorem map_eq_some_iff {f : α → β} : o.map f = some b ↔ ∃ a, o = some a ∧ f a = b := by cases o <;> simp
@[simp] theorem isSome_map {f : α → β} : (o.map f).isSome = o.isSome := by cases o <;> simp
@[simp] theorem isNone_map {f : α → β} : (o.map f).isNone = o.isNone := by cases o <;> simp
@[simp] theorem map_id' : o.map (fun a => a) = o := by cases o <;> simp
@[simp] theorem map_id_fun : Option.map (id : α → α) = id := funext fun _ => map_id_apply
@[simp] theorem getD_map (f : α → β) (a : α) (o : Option α) : (o.map f).getD (f a) = f (o.getD a) := by cases o <;> simp
theorem map_congr {f g : α → β} (h : ∀ a, o = some a → f a = g a) : o.map f = o.map g := by cases o <;> simp [*]
theorem map_eq_bind {f : α → β} : o.map f = o.bind (some ∘ f) := by cases o <;> simp
@[simp] theorem bind_fun_none (o : Option α) : o.bind (fun _ => (none : Option β)) = none := by cases o <;> simp
theorem bind_eq_some_iff {f : α → Option β} : o.bind f = some b ↔ ∃ a, o = some a ∧ f a = some b := by cases o <;> simp
@[simp] theorem bind_eq_none_iff {f : α → Option β} : o.bind f = none ↔ ∀ a, o = some a → f a = none := by cases o <;> simp
theorem bind_congr {f g : α → Option β} (h : ∀ a, o = some a → f a = g a) : o.bind f = o.bind g := by cases o <;> simp [*]
theorem bind_comm {f : α → β → Option γ} (o : Option α) (other : Option β) :
    (o.bind fun a => other.bind (f a)) = other.bind fun b => o.bind (f · b) := by cases o <;> simp
theorem bind_map {f : α → β} {g : β → Option γ} : (o.map f).bind g = o.bind (g ∘ f) := by cases o <;> simp
@[simp] theorem map_bind {f : α → Option β} {g : β → γ} : (o.bind f).map g = o.bind (Option.map g ∘ f) := by cases o <;> simp
@[simp] theorem join_none : (none : Option (Option α)).join = none := rfl
@[simp] theorem join_some : (some o).join = o := rfl

@[simp] theorem mem_toList : a ∈ o.toList ↔ o = some a := by cases o <;> simp [eq_comm]
theorem toList_map {f : α → β} : (o.map f).toList = o.toList.map f := by cases o <;> rfl
theorem isSome_bind (f : α → Option β) : (o.bind f).isSome = o.any fun a => (f a).isSome := by cases o <;> simp
@[simp] theorem all_eq_true : o.all p = true ↔ ∀ a, o = some a → p a = true := by cases o <;> simp
@[simp] theorem any_eq_true : o.any p = true ↔ ∃ a, o = some a ∧ p a = true := by cases o <;> simp
theorem eq_some_of_isSome (h : o.isSome = true) : o = some (o.get h) := (some_get h).symm
theorem get_mem (h : o.isSome = true) : o.get h ∈ o := eq_some_of_isSome h
theorem get_of_eq_some (h : o.isSome = true) (same : o = some a) : o.get h = a := some_inj.mp ((some_get h).trans same)
@[simp] theorem guard_eq_some_iff {x : α} : Option.guard p a = some x ↔ a = x ∧ p a = true := by
  rw [Option.guard]; cases p a <;> simp
@[simp] theorem some_lt_some [LT α] {x : α} : some a < some x ↔ a < x := Iff.rfl
@[simp] theorem some_le_some [LE α] {x : α} : some a ≤ some x ↔ a ≤ x := Iff.rfl
@[simp] theorem none_lt_some [LT α] : none < some a := trivial
@[simp] theorem none_le [LE α] : none ≤ o := trivial

/-! ## Choosing -/

@[simp] theorem filter_none (p : α → Bool) : none.filter p = none := rfl
theorem filter_some : (some a).filter p = if p a then some a else none := rfl

@[simp] theorem filter_eq_some_iff : o.filter p = some a ↔ o = some a ∧ p a = true := by
  cases o with
  | none => simp
  | some x => by_cases h : p x = true <;> by_cases same : x = a <;> simp_all [filter_some]

@[simp] theorem some_or : (some a).or o = some a := rfl
@[simp] theorem none_or : none.or o = o := rfl
@[simp] theorem or_none : o.or none = o := by cases o <;> simp
@[simp] protected theorem or_self : o.or o = o := by cases o <;> simp
@[simp] theorem or_some : o.or (some a) = some (o.getD a) := by cases o <;> simp
protected theorem or_assoc {third : Option α} : (o.or o').or third = o.or (o'.or third) := by cases o <;> simp
@[simp] theorem or_eq_none_iff : o.or o' = none ↔ o = none ∧ o' = none := by cases o <;> simp
@[simp] theorem or_eq_some_iff : o.or o' = some a ↔ o = some a ∨ o = none ∧ o' = some a := by cases o <;> simp
@[simp] theorem isSome_or : (o.or o').isSome = (o.isSome || o'.isSome) := by cases o <;> simp
@[simp] theorem orElse_some (a : α) (f : Unit → Option α) : (some a).orElse f = some a := rfl
@[simp] theorem orElse_none (f : Unit → Option α) : none.orElse f = f () := rfl
@[simp] theorem some_beq_some [BEq α] {x y : α} : (some x == some y) = (x == y) := rfl
@[simp] theorem some_beq_none [BEq α] (a : α) : (some a == none) = false := rfl
@[simp] theorem none_beq_some [BEq α] (a : α) : (none == some a) = false := rfl
@[simp] theorem none_beq_none [BEq α] : ((none : Option α) == none) = true := rfl

variable {c : Prop} [Decidable c]

@[simp] theorem ite_none_left_eq_some : (if c then none else o) = some a ↔ ¬c ∧ o = some a := by by_cases h : c <;> simp [h]
@[simp] theorem ite_none_right_eq_some : (if c then o else none) = some a ↔ c ∧ o = some a := by by_cases h : c <;> simp [h]

@[simp] theorem dite_none_left_eq_some {f : ¬c → Option α} : (if h : c then none else f h) = some a ↔ ∃ h, f h = some a :=
  if h : c then by rw [dif_pos h]; exact ⟨nofun, fun ⟨no, _⟩ => absurd h no⟩ else by
    rw [dif_neg h]; exact ⟨(⟨h, ·⟩), fun ⟨_, same⟩ => same⟩

@[simp] theorem dite_none_right_eq_some {f : c → Option α} : (if h : c then f h else none) = some a ↔ ∃ h, f h = some a :=
  if h : c then by rw [dif_pos h]; exact ⟨(⟨h, ·⟩), fun ⟨_, same⟩ => same⟩ else by
    rw [dif_neg h]; exact ⟨nofun, fun ⟨yes, _⟩ => absurd yes h⟩

end Option
