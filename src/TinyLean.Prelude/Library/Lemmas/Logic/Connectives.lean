import Lemmas.Bool.Basic

/-! More equivalences between propositions: congruence, absorption, and what needs a decision or the excluded middle. -/

universe u v
variable {α : Sort u} {a b c d : Prop}

/-! ## Equality -/

theorem Eq.comm {a b : α} : a = b ↔ b = a := eq_comm
theorem Eq.substr {p : α → Prop} {a b : α} (h₁ : b = a) (h₂ : p a) : p b := h₁ ▸ h₂
theorem Eq.propIntro (h₁ : a → b) (h₂ : b → a) : a = b := propext ⟨h₁, h₂⟩
theorem Eq.mpr_prop (h₁ : a = b) (h₂ : b) : a := h₁.mpr h₂
theorem Eq.mpr_not (h₁ : a = b) (h₂ : ¬b) : ¬a := mt h₁.mp h₂
theorem Eq.congr {x₁ y₁ x₂ y₂ : α} (h₁ : x₁ = y₁) (h₂ : x₂ = y₂) : x₁ = x₂ ↔ y₁ = y₂ := by rw [h₁, h₂]
theorem Eq.congr_left {x y z : α} (h : x = y) : x = z ↔ y = z := by rw [h]
theorem Eq.congr_right {x y z : α} (h : x = y) : z = x ↔ z = y := by rw [h]
theorem ne_of_eq_of_ne {a b c : α} (h₁ : a = b) (h₂ : b ≠ c) : a ≠ c := h₁ ▸ h₂
theorem ne_of_ne_of_eq {a b c : α} (h₁ : a ≠ b) (h₂ : b = c) : a ≠ c := h₂ ▸ h₁
theorem ne_of_apply_ne {β : Sort v} (f : α → β) {x y : α} : f x ≠ f y → x ≠ y := mt (congrArg f)
theorem false_of_ne {a : α} : a ≠ a → False := Ne.irrefl
theorem ne_self_iff_false (a : α) : a ≠ a ↔ False := iff_of_false Ne.irrefl id
theorem false_ne_true : False ≠ True := Ne.symm true_ne_false
theorem heq_iff_eq {a b : α} : a ≍ b ↔ a = b := ⟨eq_of_heq, heq_of_eq⟩
theorem heq_comm {β : Sort u} {a : α} {b : β} : a ≍ b ↔ b ≍ a := ⟨HEq.symm, HEq.symm⟩
theorem heq_of_heq_of_eq {β : Sort u} {a : α} {b b' : β} (h₁ : a ≍ b) (h₂ : b = b') : a ≍ b' := h₂ ▸ h₁
theorem heq_of_eq_of_heq {β : Sort u} {a a' : α} {b : β} (h₁ : a = a') (h₂ : a' ≍ b) : a ≍ b := h₁ ▸ h₂
theorem eq_iff_true_of_subsingleton [Subsingleton α] (x y : α) : x = y ↔ True := iff_of_true (Subsingleton.elim x y) trivial
@[simp] theorem eq_mp_eq_cast {β : Sort u} (h : α = β) : Eq.mp h = cast h := rfl
@[simp] theorem eq_mpr_eq_cast {β : Sort u} (h : α = β) : Eq.mpr h = cast h.symm := rfl

@[simp] theorem cast_cast {β γ : Sort u} : ∀ (ha : α = β) (hb : β = γ) (x : α), cast hb (cast ha x) = cast (ha.trans hb) x
  | rfl, rfl, _ => rfl

theorem le_of_eq_of_le {α : Type u} [LE α] {a b c : α} (h₁ : a = b) (h₂ : b ≤ c) : a ≤ c := h₁ ▸ h₂
theorem le_of_le_of_eq {α : Type u} [LE α] {a b c : α} (h₁ : a ≤ b) (h₂ : b = c) : a ≤ c := h₂ ▸ h₁
theorem lt_of_eq_of_lt {α : Type u} [LT α] {a b c : α} (h₁ : a = b) (h₂ : b < c) : a < c := h₁ ▸ h₂
theorem lt_of_lt_of_eq {α : Type u} [LT α] {a b c : α} (h₁ : a < b) (h₂ : b = c) : a < c := h₂ ▸ h₁

/-! ## Equivalence -/

theorem iff_def : (a ↔ b) ↔ (a → b) ∧ (b → a) := iff_iff_implies_and_implies
theorem iff_def' : (a ↔ b) ↔ (b → a) ∧ (a → b) := iff_def.trans and_comm
theorem iff_comm : (a ↔ b) ↔ (b ↔ a) := Iff.comm
theorem iff_of_eq : a = b → (a ↔ b) := Iff.of_eq
theorem iff_iff_eq : (a ↔ b) ↔ a = b := eq_iff_iff.symm
theorem neq_of_not_iff : ¬(a ↔ b) → a ≠ b := mt Iff.of_eq
theorem iff_true_intro (h : a) : a ↔ True := iff_of_true h trivial
theorem iff_false_intro (h : ¬a) : a ↔ False := iff_of_false h id
theorem of_iff_true (h : a ↔ True) : a := h.mpr trivial
theorem not_of_iff_false : (a ↔ False) → ¬a := Iff.mp
theorem iff_true_left (ha : a) : (a ↔ b) ↔ b := ⟨(·.mp ha), iff_of_true ha⟩
theorem iff_true_right (ha : a) : (b ↔ a) ↔ b := Iff.comm.trans (iff_true_left ha)
theorem iff_false_left (ha : ¬a) : (a ↔ b) ↔ ¬b := ⟨(mt ·.mpr ha), iff_of_false ha⟩
theorem iff_false_right (ha : ¬a) : (b ↔ a) ↔ ¬b := Iff.comm.trans (iff_false_left ha)
theorem iff_congr (h₁ : a ↔ c) (h₂ : b ↔ d) : (a ↔ b) ↔ (c ↔ d) := by rw [h₁, h₂]
theorem true_iff_false : (True ↔ False) ↔ False := .of_eq (true_iff False)
theorem false_iff_true : (False ↔ True) ↔ False := .of_eq (iff_true False)
theorem false_of_true_iff_false (h : True ↔ False) : False := h.mp trivial
theorem false_of_true_eq_false (h : True = False) : False := h.mp trivial
theorem eq_false' (h : a → False) : a = False := eq_false h

/-! ## Implication -/

theorem imp_intro (h : a) : b → a := fun _ => h
theorem imp_imp_imp (h₀ : c → a) (h₁ : b → d) : (a → b) → c → d := fun f hc => h₁ (f (h₀ hc))
theorem imp_iff_right (ha : a) : (a → b) ↔ b := ⟨(· ha), imp_intro⟩
theorem imp_iff_not (hb : ¬b) : (a → b) ↔ ¬a := ⟨(mt · hb), Not.elim⟩
theorem imp_true_iff (α : Sort u) : (α → True) ↔ True := .of_eq (implies_true α)
theorem false_imp_iff (a : Prop) : (False → a) ↔ True := .of_eq (false_implies a)
theorem true_imp_iff : (True → a) ↔ a := imp_iff_right trivial
theorem imp.swap : (a → b → c) ↔ (b → a → c) := ⟨flip, flip⟩
theorem imp_not_comm : (a → ¬b) ↔ (b → ¬a) := imp.swap
theorem imp_congr (h₁ : a ↔ c) (h₂ : b ↔ d) : (a → b) ↔ (c → d) := ⟨imp_imp_imp h₁.mpr h₂.mp, imp_imp_imp h₁.mp h₂.mpr⟩
theorem imp_congr_left (h : a ↔ b) : (a → c) ↔ (b → c) := imp_congr h .rfl
theorem imp_congr_right (h : a → (b ↔ c)) : (a → b) ↔ (a → c) := forall_congr' h
theorem imp_congr_ctx (h₁ : a ↔ c) (h₂ : c → (b ↔ d)) : (a → b) ↔ (c → d) := (imp_congr_left h₁).trans (imp_congr_right h₂)
theorem implies_congr (h₁ : a = b) (h₂ : c = d) : (a → c) = (b → d) := propext (imp_congr h₁.to_iff h₂.to_iff)
@[simp] theorem imp_not_self : (a → ¬a) ↔ ¬a := ⟨fun h ha => h ha ha, imp_intro⟩
theorem not_not_of_not_imp : ¬(a → b) → ¬¬a := mt Not.elim
theorem not_of_not_imp : ¬(a → b) → ¬b := mt imp_intro
theorem not_imp_of_and_not (h : a ∧ ¬b) : ¬(a → b) := fun f => h.right (f h.left)

/-! ## Conjunction -/

theorem And.imp_left (h : a → b) : a ∧ c → b ∧ c := And.imp h id
theorem And.imp_right (h : a → b) : c ∧ a → c ∧ b := And.imp id h
theorem and_self_iff : a ∧ a ↔ a := .of_eq (and_self a)
theorem and_not_self_iff (a : Prop) : a ∧ ¬a ↔ False := iff_false_intro and_not_self
theorem not_and_self_iff (a : Prop) : ¬a ∧ a ↔ False := iff_false_intro not_and_self
theorem and_congr_right (h : a → (b ↔ c)) : a ∧ b ↔ a ∧ c := ⟨fun ⟨x, y⟩ => ⟨x, (h x).mp y⟩, fun ⟨x, y⟩ => ⟨x, (h x).mpr y⟩⟩
theorem and_congr_left (h : c → (a ↔ b)) : a ∧ c ↔ b ∧ c := and_comm.trans ((and_congr_right h).trans and_comm)
theorem and_congr_left' (h : a ↔ b) : a ∧ c ↔ b ∧ c := and_congr h .rfl
theorem and_congr_right' (h : b ↔ c) : a ∧ b ↔ a ∧ c := and_congr .rfl h
theorem and_right_comm : (a ∧ b) ∧ c ↔ (a ∧ c) ∧ b := by rw [and_assoc, and_assoc, and_comm (a := b)]
theorem and_rotate : a ∧ b ∧ c ↔ b ∧ c ∧ a := and_comm.trans and_assoc
theorem and_and_and_comm : (a ∧ b) ∧ c ∧ d ↔ (a ∧ c) ∧ b ∧ d := by rw [and_assoc, and_assoc, and_left_comm (a := b)]
theorem and_and_left : a ∧ b ∧ c ↔ (a ∧ b) ∧ a ∧ c := by rw [and_and_and_comm, and_self]
theorem and_and_right : (a ∧ b) ∧ c ↔ (a ∧ c) ∧ b ∧ c := by rw [and_and_and_comm, and_self]
theorem and_iff_left_of_imp (h : a → b) : a ∧ b ↔ a := ⟨And.left, fun ha => ⟨ha, h ha⟩⟩
theorem and_iff_right_of_imp (h : b → a) : a ∧ b ↔ b := ⟨And.right, fun hb => ⟨h hb, hb⟩⟩
theorem and_iff_left (hb : b) : a ∧ b ↔ a := and_iff_left_of_imp fun _ => hb
theorem and_iff_right (ha : a) : a ∧ b ↔ b := and_iff_right_of_imp fun _ => ha
@[simp] theorem and_self_left : a ∧ a ∧ b ↔ a ∧ b := and_iff_right_of_imp And.left
@[simp] theorem and_self_right : (a ∧ b) ∧ b ↔ a ∧ b := and_iff_left_of_imp And.right
@[simp] theorem and_iff_left_iff_imp : (a ∧ b ↔ a) ↔ (a → b) := ⟨fun h ha => (h.mpr ha).right, and_iff_left_of_imp⟩
@[simp] theorem and_iff_right_iff_imp : (a ∧ b ↔ b) ↔ (b → a) := ⟨fun h hb => (h.mpr hb).left, and_iff_right_of_imp⟩
@[simp] theorem iff_self_and : (a ↔ a ∧ b) ↔ (a → b) := Iff.comm.trans and_iff_left_iff_imp
@[simp] theorem iff_and_self : (a ↔ b ∧ a) ↔ (a → b) := Iff.comm.trans and_iff_right_iff_imp

@[simp] theorem and_congr_right_iff : (a ∧ b ↔ a ∧ c) ↔ (a → (b ↔ c)) :=
  ⟨fun h ha => by rwa [and_iff_right ha, and_iff_right ha] at h, and_congr_right⟩

@[simp] theorem and_congr_left_iff : (a ∧ c ↔ b ∧ c) ↔ (c → (a ↔ b)) := (iff_congr and_comm and_comm).trans and_congr_right_iff
theorem not_and' : ¬(a ∧ b) ↔ (b → ¬a) := not_and.trans imp_not_comm
theorem not_and_of_not_left (b : Prop) : ¬a → ¬(a ∧ b) := mt And.left
theorem not_and_of_not_right (a : Prop) {b : Prop} : ¬b → ¬(a ∧ b) := mt And.right
theorem not_and_of_not_or_not (h : ¬a ∨ ¬b) : ¬(a ∧ b) := h.elim (mt And.left) (mt And.right)

/-! ## Disjunction -/

theorem Or.neg_resolve_left (h : ¬a ∨ b) (ha : a) : b := h.resolve_left (not_not_intro ha)
theorem Or.neg_resolve_right (h : a ∨ ¬b) (nb : b) : a := h.resolve_right (not_not_intro nb)
theorem or_self_iff : a ∨ a ↔ a := .of_eq (or_self a)
theorem or_congr_left (h : a ↔ b) : a ∨ c ↔ b ∨ c := or_congr h .rfl
theorem or_congr_right (h : b ↔ c) : a ∨ b ↔ a ∨ c := or_congr .rfl h
theorem or_right_comm : (a ∨ b) ∨ c ↔ (a ∨ c) ∨ b := by rw [or_assoc, or_assoc, or_comm (a := b)]
theorem or_rotate : a ∨ b ∨ c ↔ b ∨ c ∨ a := or_comm.trans or_assoc
theorem or_or_or_comm : (a ∨ b) ∨ c ∨ d ↔ (a ∨ c) ∨ b ∨ d := by rw [or_assoc, or_assoc, or_left_comm (a := b)]
theorem or_or_distrib_left : a ∨ b ∨ c ↔ (a ∨ b) ∨ a ∨ c := by rw [or_or_or_comm, or_self]
theorem or_or_distrib_right : (a ∨ b) ∨ c ↔ (a ∨ c) ∨ b ∨ c := by rw [or_or_or_comm, or_self]
theorem or_iff_left_of_imp (hb : b → a) : a ∨ b ↔ a := ⟨(·.elim id hb), .inl⟩
theorem or_iff_right_of_imp (ha : a → b) : a ∨ b ↔ b := ⟨(·.elim ha id), .inr⟩
theorem or_iff_left (hb : ¬b) : a ∨ b ↔ a := or_iff_left_of_imp hb.elim
theorem or_iff_right (ha : ¬a) : a ∨ b ↔ b := or_iff_right_of_imp ha.elim
@[simp] theorem or_self_left : a ∨ a ∨ b ↔ a ∨ b := or_iff_right_of_imp .inl
@[simp] theorem or_self_right : (a ∨ b) ∨ b ↔ a ∨ b := or_iff_left_of_imp .inr
@[simp] theorem or_iff_left_iff_imp : (a ∨ b ↔ a) ↔ (b → a) := ⟨fun h hb => h.mp (.inr hb), or_iff_left_of_imp⟩
@[simp] theorem or_iff_right_iff_imp : (a ∨ b ↔ b) ↔ (a → b) := ⟨fun h ha => h.mp (.inl ha), or_iff_right_of_imp⟩
@[simp] theorem iff_self_or : (a ↔ a ∨ b) ↔ (b → a) := Iff.comm.trans or_iff_left_iff_imp
@[simp] theorem iff_or_self : (b ↔ a ∨ b) ↔ (a → b) := Iff.comm.trans or_iff_right_iff_imp
theorem and_or_right : (a ∧ b) ∨ c ↔ (a ∨ c) ∧ (b ∨ c) := by rw [or_comm, or_and_left, or_comm (a := c), or_comm (a := c)]
theorem not_or_intro (ha : ¬a) (hb : ¬b) : ¬(a ∨ b) := not_or.mpr ⟨ha, hb⟩

/-- Splits a disjunction, to make data, by deciding its left side. -/
protected def Or.by_cases [Decidable a] (h : a ∨ b) (h₁ : a → α) (h₂ : b → α) : α :=
  if ha : a then h₁ ha else h₂ (h.resolve_left ha)

/-! ## With a decision -/

namespace Decidable

theorem not_or_self (a : Prop) [Decidable a] : ¬a ∨ a := (em a).symm
theorem of_not_imp [Decidable a] (h : ¬(a → b)) : a := of_not_not (not_not_of_not_imp h)
theorem not_imp_symm [Decidable a] (h : ¬a → b) (hb : ¬b) : a := of_not_not (mt h hb)
theorem not_imp_comm [Decidable a] [Decidable b] : (¬a → b) ↔ (¬b → a) := ⟨not_imp_symm, not_imp_symm⟩
theorem not_imp_self [Decidable a] : (¬a → a) ↔ a := ⟨fun h => (em a).elim id h, imp_intro⟩
theorem not_imp_not [Decidable a] : (¬a → ¬b) ↔ (b → a) := ⟨fun h hb => of_not_not (h · hb), mt⟩
theorem or_iff_not_imp_left [Decidable a] : a ∨ b ↔ (¬a → b) := ⟨Or.resolve_left, (em a).imp_right⟩
theorem or_iff_not_imp_right [Decidable b] : a ∨ b ↔ (¬b → a) := or_comm.trans or_iff_not_imp_left
theorem not_or_of_imp [Decidable a] (h : a → b) : ¬a ∨ b := imp_iff_not_or.mp h
theorem imp_iff_or_not [Decidable b] : (b → a) ↔ a ∨ ¬b := imp_iff_not_or.trans or_comm
theorem imp_or [Decidable a] : (a → b ∨ c) ↔ (a → b) ∨ (a → c) := by by_cases h : a <;> simp [h]
theorem not_imp_iff_and_not [Decidable a] : ¬(a → b) ↔ a ∧ ¬b := ⟨fun h => ⟨of_not_imp h, not_of_not_imp h⟩, not_imp_of_and_not⟩
theorem peirce (a b : Prop) [Decidable a] : ((a → b) → a) → a := fun h => (em a).elim id fun na => h na.elim

theorem not_iff_not [Decidable a] [Decidable b] : (¬a ↔ ¬b) ↔ (a ↔ b) :=
  ⟨fun h => ⟨not_imp_not.mp h.mpr, not_imp_not.mp h.mp⟩, not_congr⟩

theorem not_iff_comm [Decidable a] [Decidable b] : (¬a ↔ b) ↔ (¬b ↔ a) := by by_cases h : a <;> by_cases k : b <;> simp [h, k]
theorem iff_not_comm [Decidable a] [Decidable b] : (a ↔ ¬b) ↔ (b ↔ ¬a) := by by_cases h : a <;> by_cases k : b <;> simp [h, k]
theorem not_iff [Decidable b] : ¬(a ↔ b) ↔ (¬a ↔ b) := by by_cases h : b <;> simp [h, -Classical.not_not]
theorem iff_iff_and_or_not_and_not [Decidable b] : (a ↔ b) ↔ (a ∧ b) ∨ (¬a ∧ ¬b) := by by_cases h : b <;> simp [h]
theorem not_and_not_right [Decidable b] : ¬(a ∧ ¬b) ↔ (a → b) := not_and.trans (imp_congr .rfl not_not)
theorem not_and_iff_not_or_not' [Decidable b] : ¬(a ∧ b) ↔ ¬a ∨ ¬b := not_and'.trans imp_iff_or_not
theorem or_iff_not_not_and_not [Decidable a] [Decidable b] : a ∨ b ↔ ¬(¬a ∧ ¬b) := by rw [← not_or, not_not]
theorem and_iff_not_not_or_not [Decidable a] [Decidable b] : a ∧ b ↔ ¬(¬a ∨ ¬b) := by rw [not_or, not_not, not_not]
theorem imp_iff_right_iff [Decidable a] : ((a → b) ↔ b) ↔ a ∨ b := by by_cases h : a <;> simp [h]
theorem imp_iff_left_iff [Decidable a] : (b ↔ (a → b)) ↔ a ∨ b := Iff.comm.trans imp_iff_right_iff
theorem and_or_imp [Decidable a] : a ∧ b ∨ (a → c) ↔ (a → b ∨ c) := by by_cases h : a <;> simp [h]

end Decidable

/-- `decidable_of_iff`, with the equivalence the other way round. -/
def decidable_of_iff' (b : Prop) (h : a ↔ b) [Decidable b] : Decidable a := decidable_of_iff b h.symm

/-- Decides a proposition by deciding an equal one. -/
def decidable_of_decidable_of_eq [Decidable a] (h : a = b) : Decidable b := decidable_of_iff a h.to_iff

instance instSubsingletonDecidable : Subsingleton (Decidable a) := ⟨Tactic.decidable_eq a⟩

/-! ## With the excluded middle -/

namespace Classical

theorem or_iff_not_imp_right : a ∨ b ↔ (¬b → a) := Decidable.or_iff_not_imp_right
theorem not_imp_iff_and_not : ¬(a → b) ↔ a ∧ ¬b := not_imp
theorem not_and_iff_or_not_not : ¬(a ∧ b) ↔ ¬a ∨ ¬b := not_and_iff_not_or_not
theorem not_iff : ¬(a ↔ b) ↔ (¬a ↔ b) := Decidable.not_iff
@[simp] theorem imp_iff_right_iff : ((a → b) ↔ b) ↔ a ∨ b := Decidable.imp_iff_right_iff
@[simp] theorem imp_iff_left_iff : (b ↔ (a → b)) ↔ a ∨ b := Decidable.imp_iff_left_iff
@[simp] theorem and_or_imp : a ∧ b ∨ (a → c) ↔ (a → b ∨ c) := Decidable.and_or_imp

@[simp] theorem imp_and_neg_imp_iff (a : Prop) {b : Prop} : (a → b) ∧ (¬a → b) ↔ b :=
  ⟨And.elim byCases, fun h => ⟨fun _ => h, fun _ => h⟩⟩

theorem not_forall_not {p : α → Prop} : (¬∀ x, ¬p x) ↔ ∃ x, p x := not_forall.trans (exists_congr fun _ => not_not)
theorem not_exists_not {p : α → Prop} : (¬∃ x, ¬p x) ↔ ∀ x, p x := not_exists.trans (forall_congr' fun _ => not_not)
theorem forall_or_exists_not (p : α → Prop) : (∀ a, p a) ∨ ∃ a, ¬p a := or_iff_not_imp_left.mpr not_forall.mp
theorem exists_or_forall_not (p : α → Prop) : (∃ a, p a) ∨ ∀ a, ¬p a := or_iff_not_imp_left.mpr not_exists.mp
theorem exists_true_of_nonempty (h : Nonempty α) : ∃ _ : α, True := h.elim (⟨·, trivial⟩)
theorem epsilon_singleton (x : α) : @epsilon α ⟨x⟩ (fun y => y = x) = x := epsilon_spec (p := (· = x)) ⟨x, rfl⟩

/-- Equality on any type is decidable, though not by a program. -/
noncomputable def typeDecidableEq (α : Sort u) : DecidableEq α := fun _ _ => propDecidable _

attribute [simp] not_imp

end Classical

export Classical (imp_iff_right_iff imp_and_neg_imp_iff and_or_imp not_imp)
