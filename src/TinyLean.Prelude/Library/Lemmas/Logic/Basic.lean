import Tactics.Tactics

/-! Equivalences between propositions. Those marked `@[simp]` are how `simp` tidies the logic of a goal. -/

universe u v w
variable {α : Sort u} {β : Sort v} {δ : Sort w} {a b c d : Prop}

/-! ## `True` and `False` -/

/-- A proposition that holds equals `True`. -/
theorem eq_true {p : Prop} (h : p) : p = True := propext ⟨fun _ => trivial, fun _ => h⟩

/-- A proposition that does not hold equals `False`. -/
theorem eq_false {p : Prop} (h : ¬p) : p = False := propext ⟨h, False.elim⟩

theorem of_eq_true {p : Prop} (h : p = True) : p := h.mpr trivial
theorem of_eq_false {p : Prop} (h : p = False) : ¬p := h.mp
theorem iff_of_true (ha : a) (hb : b) : a ↔ b := ⟨fun _ => hb, fun _ => ha⟩
theorem iff_of_false (ha : ¬a) (hb : ¬b) : a ↔ b := ⟨ha.elim, hb.elim⟩

@[simp] theorem and_true (p : Prop) : (p ∧ True) = p := propext ⟨And.left, fun h => ⟨h, trivial⟩⟩
@[simp] theorem true_and (p : Prop) : (True ∧ p) = p := propext ⟨And.right, And.intro trivial⟩
@[simp] theorem and_false (p : Prop) : (p ∧ False) = False := eq_false And.right
@[simp] theorem false_and (p : Prop) : (False ∧ p) = False := eq_false And.left
@[simp] theorem or_true (p : Prop) : (p ∨ True) = True := eq_true (.inr trivial)
@[simp] theorem true_or (p : Prop) : (True ∨ p) = True := eq_true (.inl trivial)
@[simp] theorem or_false (p : Prop) : (p ∨ False) = p := propext ⟨fun h => h.resolve_right id, Or.inl⟩
@[simp] theorem false_or (p : Prop) : (False ∨ p) = p := propext ⟨fun h => h.resolve_left id, Or.inr⟩
@[simp] theorem iff_true (p : Prop) : (p ↔ True) = p := propext ⟨fun h => h.mpr trivial, fun h => iff_of_true h trivial⟩
@[simp] theorem true_iff (p : Prop) : (True ↔ p) = p := propext ⟨fun h => h.mp trivial, iff_of_true trivial⟩
@[simp] theorem iff_false (p : Prop) : (p ↔ False) = ¬p := propext ⟨Iff.mp, fun h => iff_of_false h id⟩
@[simp] theorem false_iff (p : Prop) : (False ↔ p) = ¬p := propext ⟨Iff.mpr, iff_of_false id⟩
@[simp] theorem not_true_eq_false : (¬True) = False := eq_false (not_not_intro trivial)
@[simp] theorem not_false_eq_true : (¬False) = True := eq_true not_false
@[simp] theorem implies_true (α : Sort u) : (α → True) = True := eq_true fun _ => trivial
@[simp] theorem true_implies (p : Prop) : (True → p) = p := propext ⟨fun h => h trivial, fun h _ => h⟩
@[simp] theorem false_implies (p : Prop) : (False → p) = True := eq_true False.elim
@[simp] theorem imp_false : (a → False) ↔ ¬a := Iff.rfl

theorem true_ne_false : ¬True = False := fun h => h.mp trivial
theorem not_true : ¬True ↔ False := .of_eq not_true_eq_false
theorem not_false_iff : ¬False ↔ True := .of_eq not_false_eq_true

/-! ## Connectives -/

@[simp] theorem and_self (p : Prop) : (p ∧ p) = p := propext ⟨And.left, fun h => ⟨h, h⟩⟩
@[simp] theorem or_self (p : Prop) : (p ∨ p) = p := propext ⟨fun h => h.elim id id, Or.inl⟩
@[simp] theorem iff_self (p : Prop) : (p ↔ p) = True := eq_true Iff.rfl
@[simp] theorem imp_self : (a → a) ↔ True := iff_of_true id trivial
@[simp] theorem and_not_self : ¬(a ∧ ¬a) := fun h => h.right h.left
@[simp] theorem not_and_self : ¬(¬a ∧ a) := fun h => h.left h.right
@[simp] theorem iff_not_self : ¬(a ↔ ¬a) := fun h => have hna : ¬a := fun ha => h.mp ha ha; hna (h.mpr hna)
@[simp] theorem not_iff_self : ¬(¬a ↔ a) := fun h => iff_not_self h.symm
@[simp] theorem and_imp : (a ∧ b → c) ↔ (a → b → c) := ⟨fun h ha hb => h ⟨ha, hb⟩, And.elim⟩
@[simp] theorem not_and : ¬(a ∧ b) ↔ (a → ¬b) := and_imp

theorem or_imp : (a ∨ b → c) ↔ (a → c) ∧ (b → c) :=
  ⟨fun h => ⟨fun ha => h (.inl ha), fun hb => h (.inr hb)⟩, fun h either => either.elim h.left h.right⟩

@[simp] theorem not_or {p q : Prop} : ¬(p ∨ q) ↔ ¬p ∧ ¬q := or_imp

theorem imp_and {α : Sort u} : (α → b ∧ c) ↔ (α → b) ∧ (α → c) :=
  ⟨fun h => ⟨fun x => (h x).left, fun x => (h x).right⟩, fun h x => ⟨h.left x, h.right x⟩⟩

theorem and_comm : a ∧ b ↔ b ∧ a := ⟨And.symm, And.symm⟩
theorem or_comm : a ∨ b ↔ b ∨ a := ⟨Or.symm, Or.symm⟩
theorem And.comm : a ∧ b ↔ b ∧ a := and_comm
theorem Or.comm : a ∨ b ↔ b ∨ a := or_comm
theorem Iff.comm : (a ↔ b) ↔ (b ↔ a) := ⟨Iff.symm, Iff.symm⟩

theorem and_assoc : (a ∧ b) ∧ c ↔ a ∧ b ∧ c :=
  ⟨fun ⟨⟨ha, hb⟩, hc⟩ => ⟨ha, hb, hc⟩, fun ⟨ha, hb, hc⟩ => ⟨⟨ha, hb⟩, hc⟩⟩

theorem or_assoc : (a ∨ b) ∨ c ↔ a ∨ b ∨ c :=
  ⟨fun h => h.elim (Or.imp_right .inl) (fun hc => .inr (.inr hc)), fun h => h.elim (fun ha => .inl (.inl ha)) (Or.imp_left .inr)⟩

theorem and_left_comm : a ∧ b ∧ c ↔ b ∧ a ∧ c := ⟨fun ⟨ha, hb, hc⟩ => ⟨hb, ha, hc⟩, fun ⟨hb, ha, hc⟩ => ⟨ha, hb, hc⟩⟩

theorem or_left_comm : a ∨ b ∨ c ↔ b ∨ a ∨ c :=
  ⟨fun h => h.elim (fun ha => .inr (.inl ha)) (Or.imp_right .inr), fun h => h.elim (fun hb => .inr (.inl hb)) (Or.imp_right .inr)⟩

theorem and_or_left : a ∧ (b ∨ c) ↔ (a ∧ b) ∨ (a ∧ c) :=
  ⟨fun ⟨ha, h⟩ => h.imp (And.intro ha) (And.intro ha), fun h => h.elim (And.imp id .inl) (And.imp id .inr)⟩

theorem or_and_right : (a ∨ b) ∧ c ↔ (a ∧ c) ∨ (b ∧ c) :=
  ⟨fun ⟨h, hc⟩ => h.imp (⟨·, hc⟩) (⟨·, hc⟩), fun h => h.elim (And.imp .inl id) (And.imp .inr id)⟩

theorem or_and_left : a ∨ (b ∧ c) ↔ (a ∨ b) ∧ (a ∨ c) :=
  ⟨fun h => ⟨h.imp_right And.left, h.imp_right And.right⟩, fun ⟨h₁, h₂⟩ => h₁.elim .inl fun hb => h₂.imp_right (And.intro hb)⟩

theorem iff_iff_implies_and_implies : (a ↔ b) ↔ (a → b) ∧ (b → a) := ⟨Iff.elim And.intro, And.elim Iff.intro⟩
theorem not_congr (h : a ↔ b) : ¬a ↔ ¬b := ⟨mt h.mpr, mt h.mp⟩
theorem and_congr (h₁ : a ↔ c) (h₂ : b ↔ d) : a ∧ b ↔ c ∧ d := ⟨And.imp h₁.mp h₂.mp, And.imp h₁.mpr h₂.mpr⟩
theorem or_congr (h₁ : a ↔ c) (h₂ : b ↔ d) : a ∨ b ↔ c ∨ d := ⟨Or.imp h₁.mp h₂.mp, Or.imp h₁.mpr h₂.mpr⟩

/-- The excluded middle cannot be refuted, even without the axiom of choice. -/
theorem not_not_em (a : Prop) : ¬¬(a ∨ ¬a) := fun h => h (.inr fun ha => h (.inl ha))

theorem not_not_not : ¬¬¬a ↔ ¬a := ⟨mt not_not_intro, not_not_intro⟩

/-! ## Equality and order -/

@[simp] theorem eq_self (a : α) : (a = a) = True := eq_true rfl
@[simp] theorem ne_eq (a b : α) : (a ≠ b) = ¬(a = b) := rfl
@[simp] theorem eq_iff_iff : (a = b) ↔ (a ↔ b) := ⟨Iff.of_eq, propext⟩
@[simp] theorem heq_eq_eq (a b : α) : (a ≍ b) = (a = b) := propext ⟨eq_of_heq, heq_of_eq⟩
@[simp] theorem cast_eq (h : α = α) (a : α) : cast h a = a := eq_of_heq (cast_heq h a)
@[simp] theorem ge_iff_le {α : Type u} [LE α] {x y : α} : x ≥ y ↔ y ≤ x := Iff.rfl
@[simp] theorem gt_iff_lt {α : Type u} [LT α] {x y : α} : x > y ↔ y < x := Iff.rfl

@[simp] theorem Membership.notIn_eq {α : Type u} {γ : Type v} [Membership α γ] (a : α) (s : γ) : (a ∉ s) = ¬a ∈ s := rfl

theorem eq_self_iff_true (a : α) : a = a ↔ True := .of_eq (eq_self a)
theorem eq_comm {a b : α} : a = b ↔ b = a := ⟨Eq.symm, Eq.symm⟩
theorem ne_comm {a b : α} : a ≠ b ↔ b ≠ a := ⟨Ne.symm, Ne.symm⟩

/-! ## Quantifiers -/

section
variable {p q : α → Prop}

theorem forall_congr' (h : ∀ a, p a ↔ q a) : (∀ a, p a) ↔ ∀ a, q a :=
  ⟨fun all x => (h x).mp (all x), fun all x => (h x).mpr (all x)⟩

theorem exists_congr (h : ∀ a, p a ↔ q a) : (∃ a, p a) ↔ ∃ a, q a :=
  ⟨Exists.imp fun x => (h x).mp, Exists.imp fun x => (h x).mpr⟩

theorem exists_imp : ((∃ x, p x) → b) ↔ ∀ x, p x → b := ⟨fun h x hx => h ⟨x, hx⟩, fun h some => some.elim h⟩

theorem forall_and : (∀ x, p x ∧ q x) ↔ (∀ x, p x) ∧ ∀ x, q x :=
  ⟨fun h => ⟨fun x => (h x).left, fun x => (h x).right⟩, fun h x => ⟨h.left x, h.right x⟩⟩

theorem exists_or : (∃ x, p x ∨ q x) ↔ (∃ x, p x) ∨ ∃ x, q x :=
  ⟨fun ⟨x, h⟩ => h.imp (⟨x, ·⟩) (⟨x, ·⟩), fun h => h.elim (Exists.imp fun _ => .inl) (Exists.imp fun _ => .inr)⟩

@[simp] theorem forall_exists_index {q : (∃ x, p x) → Prop} : (∀ h, q h) ↔ ∀ x (h : p x), q ⟨x, h⟩ :=
  ⟨fun h x hx => h ⟨x, hx⟩, fun h some => some.elim h⟩

@[simp] theorem not_exists : (¬∃ x, p x) ↔ ∀ x, ¬p x := exists_imp
@[simp] theorem forall_const (α : Sort u) [i : Nonempty α] : (α → b) ↔ b := ⟨i.elim, fun hb _ => hb⟩
@[simp] theorem exists_const (α : Sort u) [i : Nonempty α] : (∃ _ : α, b) ↔ b := ⟨fun ⟨_, hb⟩ => hb, fun hb => i.elim (⟨·, hb⟩)⟩
@[simp] theorem exists_false : ¬∃ _ : α, False := fun ⟨_, h⟩ => h
@[simp] theorem exists_prop : (∃ _ : a, b) ↔ a ∧ b := ⟨fun ⟨ha, hb⟩ => ⟨ha, hb⟩, fun ⟨ha, hb⟩ => ⟨ha, hb⟩⟩
@[simp] theorem forall_eq {a' : α} : (∀ a, a = a' → p a) ↔ p a' := ⟨fun h => h a' rfl, fun h _ equal => equal ▸ h⟩
@[simp] theorem forall_eq' {a' : α} : (∀ a, a' = a → p a) ↔ p a' := ⟨fun h => h a' rfl, fun h _ equal => equal ▸ h⟩
@[simp] theorem exists_eq {a' : α} : ∃ a, a = a' := ⟨a', rfl⟩
@[simp] theorem exists_eq' {a' : α} : ∃ a, a' = a := ⟨a', rfl⟩
@[simp] theorem exists_eq_left {a' : α} : (∃ a, a = a' ∧ p a) ↔ p a' := ⟨fun ⟨_, equal, h⟩ => equal ▸ h, fun h => ⟨a', rfl, h⟩⟩
@[simp] theorem exists_eq_left' {a' : α} : (∃ a, a' = a ∧ p a) ↔ p a' := ⟨fun ⟨_, equal, h⟩ => equal ▸ h, fun h => ⟨a', rfl, h⟩⟩
@[simp] theorem exists_eq_right {a' : α} : (∃ a, p a ∧ a = a') ↔ p a' := (exists_congr fun _ => and_comm).trans exists_eq_left
@[simp] theorem exists_and_left : (∃ x, b ∧ p x) ↔ b ∧ ∃ x, p x := ⟨fun ⟨x, hb, h⟩ => ⟨hb, x, h⟩, fun ⟨hb, x, h⟩ => ⟨x, hb, h⟩⟩

@[simp] theorem exists_and_right : (∃ x, p x ∧ b) ↔ (∃ x, p x) ∧ b :=
  ⟨fun ⟨x, h, hb⟩ => ⟨⟨x, h⟩, hb⟩, fun ⟨⟨x, h⟩, hb⟩ => ⟨x, h, hb⟩⟩

@[simp] theorem forall_eq_or_imp {a' : α} : (∀ a, a = a' ∨ q a → p a) ↔ p a' ∧ ∀ a, q a → p a :=
  ⟨fun h => ⟨h a' (.inl rfl), fun x hx => h x (.inr hx)⟩, fun h x either => either.elim (forall_eq.mpr h.left x) (h.right x)⟩

end

/-! ## Decidable propositions -/

theorem Decidable.not_not [Decidable a] : ¬¬a ↔ a := ⟨Decidable.of_not_not, not_not_intro⟩

theorem Decidable.not_and_iff_not_or_not [Decidable a] : ¬(a ∧ b) ↔ ¬a ∨ ¬b :=
  ⟨fun h => (Decidable.em a).symm.imp_right (not_and.mp h), fun h both => h.elim (absurd both.left) (absurd both.right)⟩

theorem Decidable.not_and_iff_or_not [Decidable a] : ¬(a ∧ b) ↔ ¬a ∨ ¬b := Decidable.not_and_iff_not_or_not

theorem Decidable.imp_iff_not_or [Decidable a] : (a → b) ↔ ¬a ∨ b :=
  ⟨fun h => (Decidable.em a).symm.imp_right h, fun h ha => h.resolve_left (not_not_intro ha)⟩

@[simp] theorem ite_true {_ : Decidable True} (a b : α) : (if True then a else b) = a := if_pos trivial
@[simp] theorem ite_false {_ : Decidable False} (a b : α) : (if False then a else b) = b := if_neg id
theorem if_true {_ : Decidable True} (t e : α) : (if True then t else e) = t := if_pos trivial
theorem if_false {_ : Decidable False} (t e : α) : (if False then t else e) = e := if_neg id

@[simp] theorem ite_self {c : Prop} {d : Decidable c} (a : α) : (if c then a else a) = a :=
  match d with
  | isTrue _ | isFalse _ => rfl

@[simp] theorem dite_eq_ite [d : Decidable c] {a b : α} : (if _h : c then a else b) = if c then a else b :=
  match d with
  | isTrue _ | isFalse _ => rfl

@[simp] theorem ite_not (p : Prop) [d : Decidable p] (x y : α) : (if ¬p then x else y) = if p then y else x :=
  match d with
  | isTrue _ | isFalse _ => rfl

/-- A function can be applied inside the branches of an `if`. -/
theorem apply_ite (f : α → β) (P : Prop) [d : Decidable P] (x y : α) : f (if P then x else y) = if P then f x else f y :=
  match d with
  | isTrue _ | isFalse _ => rfl

/-! ## Functions and pairs -/

@[simp] theorem id_eq (a : α) : id a = a := rfl
@[simp] theorem Function.comp_apply {f : β → δ} {g : α → β} {x : α} : (f ∘ g) x = f (g x) := rfl
@[simp] theorem Function.const_apply {y : β} {x : α} : Function.const α y x = y := rfl
@[simp] theorem Function.comp_id (f : α → β) : f ∘ id = f := rfl
@[simp] theorem Function.id_comp (f : α → β) : id ∘ f = f := rfl

theorem Function.comp_def (f : β → δ) (g : α → β) : f ∘ g = fun x => f (g x) := rfl
theorem funext_iff {β : α → Sort v} {f g : (x : α) → β x} : f = g ↔ ∀ x, f x = g x := ⟨congrFun, funext⟩

theorem Function.Injective.comp {g : β → δ} {f : α → β} (hg : Injective g) (hf : Injective f) : Injective (g ∘ f) :=
  fun _ _ h => hf (hg h)

theorem Prod.eta {α : Type u} {β : Type v} (p : α × β) : (p.1, p.2) = p := rfl

theorem Prod.ext_iff {α : Type u} {β : Type v} {x y : α × β} : x = y ↔ x.1 = y.1 ∧ x.2 = y.2 :=
  ⟨fun h => ⟨congrArg fst h, congrArg snd h⟩, And.elim Prod.ext⟩

@[simp] theorem Prod.swap_swap {α : Type u} {β : Type v} (x : α × β) : x.swap.swap = x := rfl
@[simp] theorem Prod.swap_prod_mk {α : Type u} {β : Type v} {a : α} {b : β} : (a, b).swap = (b, a) := rfl
