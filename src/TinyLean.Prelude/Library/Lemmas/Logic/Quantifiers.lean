import Lemmas.Logic.Connectives

/-! Equivalences about `∀` and `∃`. Many remove a variable that an equation determines. -/

universe u v w
variable {α : Sort u} {β : Sort v} {γ : Sort w} {p q : α → Prop} {b : Prop} {a' : α}

theorem forall_imp (h : ∀ a, p a → q a) : (∀ a, p a) → ∀ a, q a := fun all a => h a (all a)
theorem forall_congr (h : ∀ a, p a = q a) : (∀ a, p a) = ∀ a, q a := propext (forall_congr' fun a => (h a).to_iff)
theorem forall_true_iff : (α → True) ↔ True := imp_true_iff α
theorem forall_comm {p : α → β → Prop} : (∀ a b, p a b) ↔ ∀ b a, p a b := ⟨fun h b a => h a b, fun h a b => h b a⟩
theorem exists_comm {p : α → β → Prop} : (∃ a b, p a b) ↔ ∃ b a, p a b := ⟨fun ⟨a, b, h⟩ => ⟨b, a, h⟩, fun ⟨b, a, h⟩ => ⟨a, b, h⟩⟩

theorem forall₂_congr {p q : α → β → Prop} (h : ∀ a b, p a b ↔ q a b) : (∀ a b, p a b) ↔ ∀ a b, q a b :=
  forall_congr' fun a => forall_congr' (h a)

theorem exists₂_congr {p q : α → β → Prop} (h : ∀ a b, p a b ↔ q a b) : (∃ a b, p a b) ↔ ∃ a b, q a b :=
  exists_congr fun a => exists_congr (h a)

theorem Exists.imp' {q : β → Prop} (f : α → β) (hpq : ∀ a, p a → q (f a)) : (∃ a, p a) → ∃ b, q b := fun ⟨a, h⟩ => ⟨f a, hpq a h⟩
theorem Exists.nonempty : (∃ x, p x) → Nonempty α := nonempty_of_exists
theorem forall_not_of_not_exists (h : ¬∃ x, p x) : ∀ x, ¬p x := not_exists.mp h
theorem not_exists_of_forall_not (h : ∀ x, ¬p x) : ¬∃ x, p x := not_exists.mpr h
theorem not_forall_of_exists_not : (∃ x, ¬p x) → ¬∀ x, p x := fun ⟨x, h⟩ all => h (all x)
theorem forall_or_of_or_forall (h : b ∨ ∀ x, p x) (x : α) : b ∨ p x := h.imp_right fun (all : ∀ x, p x) => all x

/-! ## Quantifying over proofs -/

theorem forall_prop_of_true {q : b → Prop} (h : b) : (∀ h', q h') ↔ q h := ⟨(· h), fun hq _ => hq⟩
theorem forall_prop_of_false {q : b → Prop} (hn : ¬b) : (∀ h', q h') ↔ True := iff_true_intro fun h => absurd h hn
theorem exists_prop_of_true {q : b → Prop} (h : b) : (∃ h', q h') ↔ q h := ⟨fun ⟨_, hq⟩ => hq, Exists.intro h⟩
theorem exists_prop_of_false {q : b → Prop} : ¬b → ¬∃ h', q h' := mt fun ⟨h, _⟩ => h
@[simp] theorem forall_true_left {p : True → Prop} : (∀ x, p x) ↔ p True.intro := forall_prop_of_true _
@[simp] theorem exists_true_left {p : True → Prop} : (∃ x, p x) ↔ p True.intro := exists_prop_of_true _
@[simp] theorem forall_false (p : False → Prop) : (∀ h, p h) ↔ True := forall_prop_of_false id
@[simp] theorem exists_prop' : (∃ _ : α, b) ↔ Nonempty α ∧ b := ⟨fun ⟨a, h⟩ => ⟨⟨a⟩, h⟩, fun ⟨⟨a⟩, h⟩ => ⟨a, h⟩⟩
@[simp] theorem nonempty_prop : Nonempty b ↔ b := ⟨fun ⟨h⟩ => h, Nonempty.intro⟩

instance forall_prop_decidable (P : b → Prop) [Decidable b] [∀ h, Decidable (P h)] : Decidable (∀ h, P h) :=
  if h : b then decidable_of_iff' _ (forall_prop_of_true h) else isTrue fun hb => absurd hb h

instance exists_prop_decidable (P : b → Prop) [Decidable b] [∀ h, Decidable (P h)] : Decidable (Exists P) :=
  if h : b then decidable_of_iff' _ (exists_prop_of_true h) else isFalse (exists_prop_of_false h)

/-! ## Variables that an equation determines -/

@[simp] theorem exists_eq_right' : (∃ a, p a ∧ a' = a) ↔ p a' := (exists_congr fun _ => and_comm).trans exists_eq_left'

@[simp] theorem exists_eq_right_right : (∃ a, p a ∧ q a ∧ a = a') ↔ p a' ∧ q a' :=
  ⟨fun | ⟨_, h, k, rfl⟩ => ⟨h, k⟩, fun h => ⟨a', h.1, h.2, rfl⟩⟩

@[simp] theorem exists_eq_right_right' : (∃ a, p a ∧ q a ∧ a' = a) ↔ p a' ∧ q a' :=
  ⟨fun | ⟨_, h, k, rfl⟩ => ⟨h, k⟩, fun h => ⟨a', h.1, h.2, rfl⟩⟩

@[simp] theorem exists_eq_or_imp : (∃ a, (a = a' ∨ q a) ∧ p a) ↔ p a' ∨ ∃ a, q a ∧ p a := by
  simp only [or_and_right, exists_or, exists_eq_left]

@[simp] theorem exists_or_eq_left (y : α) (p : α → Prop) : ∃ x, x = y ∨ p x := ⟨y, .inl rfl⟩
@[simp] theorem exists_or_eq_right (y : α) (p : α → Prop) : ∃ x, p x ∨ x = y := ⟨y, .inr rfl⟩
@[simp] theorem exists_or_eq_left' (y : α) (p : α → Prop) : ∃ x, y = x ∨ p x := ⟨y, .inl rfl⟩
@[simp] theorem exists_or_eq_right' (y : α) (p : α → Prop) : ∃ x, p x ∨ y = x := ⟨y, .inr rfl⟩
@[simp] theorem exists_apply_eq_apply (f : α → β) (a' : α) : ∃ a, f a = f a' := ⟨a', rfl⟩

@[simp] theorem forall_apply_eq_imp_iff {f : α → β} {p : β → Prop} : (∀ b a, f a = b → p b) ↔ ∀ a, p (f a) :=
  ⟨fun h a => h _ a rfl, fun h _ a e => e ▸ h a⟩

@[simp] theorem forall_eq_apply_imp_iff {f : α → β} {p : β → Prop} : (∀ b a, b = f a → p b) ↔ ∀ a, p (f a) :=
  ⟨fun h a => h _ a rfl, fun h _ a e => e ▸ h a⟩

@[simp] theorem forall_apply_eq_imp_iff₂ {f : α → β} {q : β → Prop} : (∀ b a, p a → f a = b → q b) ↔ ∀ a, p a → q (f a) :=
  ⟨fun h a k => h _ a k rfl, fun h _ a k e => e ▸ h a k⟩
