import Lemmas.List.Basic

/-! Lemmas about which elements a list has, in what order, and how to decide statements about them all. -/

universe u v

namespace List

variable {α : Type u} {β : Type v}

/-! ## `∈` -/

@[simp] theorem not_mem_nil {a : α} : ¬a ∈ ([] : List α) := nofun
theorem mem_cons_self {a : α} {l : List α} : a ∈ a :: l := Mem.head l
theorem mem_cons_of_mem (y : α) {a : α} {l : List α} (h : a ∈ l) : a ∈ y :: l := Mem.tail y h

@[simp] theorem mem_cons {b : α} {l : List α} {a : α} : a ∈ b :: l ↔ a = b ∨ a ∈ l :=
  ⟨fun | .head _ => .inl rfl | .tail _ h => .inr h, fun | .inl rfl => mem_cons_self | .inr h => mem_cons_of_mem b h⟩

theorem mem_singleton {a b : α} : a ∈ [b] ↔ a = b := mem_cons.trans ⟨(·.resolve_right not_mem_nil), .inl⟩
theorem ne_nil_of_mem {a : α} {l : List α} (h : a ∈ l) : l ≠ [] := fun empty => not_mem_nil (empty ▸ h : a ∈ [])

@[simp] theorem mem_append {a : α} : ∀ {s t : List α}, a ∈ s ++ t ↔ a ∈ s ∨ a ∈ t
  | [], _ => ⟨.inr, (·.resolve_left not_mem_nil)⟩
  | b :: s, t => by simp [mem_append (s := s), or_assoc]

theorem mem_append_left {a : α} {as : List α} (bs : List α) (h : a ∈ as) : a ∈ as ++ bs := mem_append.mpr (.inl h)
theorem mem_append_right {b : α} (as : List α) {bs : List α} (h : b ∈ bs) : b ∈ as ++ bs := mem_append.mpr (.inr h)

@[simp] theorem mem_reverse {x : α} : ∀ {as : List α}, x ∈ as.reverse ↔ x ∈ as
  | [] => Iff.rfl
  | a :: as => by simp [mem_reverse (as := as), or_comm]

theorem forall_mem_nil (p : α → Prop) : ∀ x, x ∈ ([] : List α) → p x := nofun

theorem forall_mem_cons {p : α → Prop} {a : α} {l : List α} : (∀ x, x ∈ a :: l → p x) ↔ p a ∧ ∀ x, x ∈ l → p x := by
  simp only [mem_cons, forall_eq_or_imp]

theorem exists_mem_cons {p : α → Prop} {a : α} {l : List α} : (∃ x, x ∈ a :: l ∧ p x) ↔ p a ∨ ∃ x, x ∈ l ∧ p x :=
  calc (∃ x, x ∈ a :: l ∧ p x)
    _ ↔ ∃ x, (x = a ∧ p x) ∨ (x ∈ l ∧ p x) := exists_congr fun _ => (and_congr mem_cons Iff.rfl).trans or_and_right
    _ ↔ p a ∨ ∃ x, x ∈ l ∧ p x := exists_or.trans (or_congr exists_eq_left Iff.rfl)

@[simp] theorem mem_map {b : β} {f : α → β} : ∀ {l : List α}, b ∈ map f l ↔ ∃ a, a ∈ l ∧ f a = b
  | [] => ⟨nofun, nofun⟩
  | _ :: l => (mem_cons.trans (or_congr eq_comm (mem_map (l := l)))).trans exists_mem_cons.symm

theorem mem_map_of_mem {l : List α} {a : α} {f : α → β} (h : a ∈ l) : f a ∈ map f l := mem_map.mpr ⟨a, h, rfl⟩

@[simp] theorem mem_filter {p : α → Bool} {x : α} : ∀ {as : List α}, x ∈ filter p as ↔ x ∈ as ∧ p x = true
  | [] => ⟨nofun, nofun⟩
  | a :: as => by
    by_cases same : x = a
    · subst same
      by_cases h : p x = true <;> simp [h, mem_filter (as := as)]
    · by_cases h : p a = true <;> simp [h, same, mem_filter (as := as)]

@[simp] theorem mem_flatten {a : α} : ∀ {L : List (List α)}, a ∈ L.flatten ↔ ∃ l, l ∈ L ∧ a ∈ l
  | [] => ⟨nofun, nofun⟩
  | _ :: L => (mem_append.trans (or_congr Iff.rfl (mem_flatten (L := L)))).trans exists_mem_cons.symm

@[simp] theorem mem_range {m : Nat} : ∀ {n : Nat}, m ∈ range n ↔ m < n
  | 0 => iff_of_false not_mem_nil (Nat.not_lt_zero m)
  | n + 1 => by rw [range_succ, mem_append, mem_range (n := n), mem_singleton, ← Nat.lt_succ_iff_lt_or_eq]

theorem eq_of_mem_replicate {a b : α} : ∀ {n : Nat}, b ∈ replicate n a → b = a
  | 0, h => absurd h not_mem_nil
  | n + 1, h => (mem_cons.mp h).elim id (eq_of_mem_replicate (n := n))

@[simp] theorem nil_subset (l : List α) : [] ⊆ l := fun _ h => absurd h not_mem_nil
@[simp] theorem Subset.refl (l : List α) : l ⊆ l := fun _ h => h
theorem Subset.trans {l₁ l₂ l₃ : List α} (h₁ : l₁ ⊆ l₂) (h₂ : l₂ ⊆ l₃) : l₁ ⊆ l₃ := fun _ h => h₂ (h₁ h)

/-! ## Deciding statements about the elements -/

@[simp] theorem all_eq_true {p : α → Bool} : ∀ {l : List α}, l.all p = true ↔ ∀ x, x ∈ l → p x = true
  | [] => iff_of_true rfl (forall_mem_nil _)
  | a :: l => ((Bool.and_eq_true (p a) (l.all p)).to_iff.trans (and_congr Iff.rfl all_eq_true)).trans forall_mem_cons.symm

@[simp] theorem any_eq_true {p : α → Bool} : ∀ {l : List α}, l.any p = true ↔ ∃ x, x ∈ l ∧ p x = true
  | [] => ⟨nofun, nofun⟩
  | a :: l => ((Bool.or_eq_true (p a) (l.any p)).to_iff.trans (or_congr Iff.rfl any_eq_true)).trans exists_mem_cons.symm

@[simp] theorem contains_iff_mem [BEq α] [LawfulBEq α] {as : List α} {a : α} : as.contains a = true ↔ a ∈ as :=
  any_eq_true.trans ⟨fun ⟨_, member, same⟩ => (eq_of_beq same).symm ▸ member, fun member => ⟨a, member, beq_self_eq_true a⟩⟩

instance instDecidableMem [BEq α] [LawfulBEq α] (a : α) (as : List α) : Decidable (a ∈ as) :=
  decidable_of_bool (as.contains a) contains_iff_mem

instance decidableBAll (p : α → Prop) [DecidablePred p] (l : List α) : Decidable (∀ x, x ∈ l → p x) :=
  decidable_of_bool (l.all fun x => decide (p x))
    (all_eq_true.trans ⟨fun h x member => of_decide_eq_true (h x member), fun h x member => decide_eq_true (h x member)⟩)

instance decidableBEx (p : α → Prop) [DecidablePred p] (l : List α) : Decidable (∃ x, x ∈ l ∧ p x) :=
  decidable_of_bool (l.any fun x => decide (p x)) (any_eq_true.trans (exists_congr fun _ => and_congr Iff.rfl decide_eq_true_iff))

instance instDecidableSubset [DecidableEq α] (l₁ l₂ : List α) : Decidable (l₁ ⊆ l₂) := decidableBAll (· ∈ l₂) l₁

/-! ## `Pairwise` and `Nodup` -/

attribute [simp] Pairwise.nil

@[simp] theorem pairwise_cons {R : α → α → Prop} {a : α} {l : List α} :
    Pairwise R (a :: l) ↔ (∀ a', a' ∈ l → R a a') ∧ Pairwise R l :=
  ⟨fun | .cons first rest => ⟨first, rest⟩, And.elim .cons⟩

instance instDecidablePairwise {R : α → α → Prop} [DecidableRel R] : (l : List α) → Decidable (Pairwise R l)
  | [] => isTrue .nil
  | _ :: l => let _ := instDecidablePairwise (R := R) l; decidable_of_iff _ pairwise_cons.symm

@[simp] theorem nodup_nil : Nodup ([] : List α) := Pairwise.nil

@[simp] theorem nodup_cons {a : α} {l : List α} : Nodup (a :: l) ↔ ¬a ∈ l ∧ Nodup l :=
  pairwise_cons.trans (and_congr ⟨fun h member => h a member rfl, fun h _ member equal => h (equal ▸ member)⟩ Iff.rfl)

instance nodupDecidable [DecidableEq α] (l : List α) : Decidable (Nodup l) := instDecidablePairwise l

/-! ## `Perm` -/

@[simp] protected theorem Perm.refl : ∀ l : List α, Perm l l
  | [] => .nil
  | a :: l => .cons a (Perm.refl l)

protected theorem Perm.symm {l₁ l₂ : List α} : Perm l₁ l₂ → Perm l₂ l₁
  | .nil => .nil
  | .cons x h => .cons x (Perm.symm h)
  | .swap x y l => .swap y x l
  | .trans h₁ h₂ => .trans (Perm.symm h₂) (Perm.symm h₁)

instance instTransPerm : Trans (α := List α) Perm Perm Perm := ⟨Perm.trans⟩

theorem Perm.length_eq {l₁ l₂ : List α} : Perm l₁ l₂ → l₁.length = l₂.length
  | .nil | .swap _ _ _ => rfl
  | .cons _ h => congrArg Nat.succ (Perm.length_eq h)
  | .trans h₁ h₂ => (Perm.length_eq h₁).trans (Perm.length_eq h₂)

theorem Perm.mem_iff {a : α} {l₁ l₂ : List α} : Perm l₁ l₂ → (a ∈ l₁ ↔ a ∈ l₂)
  | .nil => Iff.rfl
  | .cons _ h => mem_cons.trans ((or_congr Iff.rfl (Perm.mem_iff h)).trans mem_cons.symm)
  | .swap _ _ _ =>
    have both {x y : α} {l : List α} : a ∈ x :: y :: l ↔ a = x ∨ a = y ∨ a ∈ l := mem_cons.trans (or_congr Iff.rfl mem_cons)
    both.trans (or_left_comm.trans both.symm)
  | .trans h₁ h₂ => (Perm.mem_iff h₁).trans (Perm.mem_iff h₂)

theorem perm_middle {a : α} : ∀ {l₁ l₂ : List α}, Perm (l₁ ++ a :: l₂) (a :: (l₁ ++ l₂))
  | [], _ => Perm.refl _
  | b :: l₁, l₂ => .trans (.cons b (perm_middle (l₁ := l₁))) (.swap a b (l₁ ++ l₂))

theorem perm_append_comm : ∀ {l₁ l₂ : List α}, Perm (l₁ ++ l₂) (l₂ ++ l₁)
  | [], l₂ => (congrArg (Perm l₂) (append_nil l₂)).mpr (Perm.refl l₂)
  | a :: l₁, l₂ => .trans (.cons a (@perm_append_comm l₁ l₂)) perm_middle.symm

end List

theorem List.get_mem {α : Type u} : ∀ (l : List α) (n : Fin l.length), l.get n ∈ l
  | _ :: _, ⟨0, _⟩ => .head _
  | _ :: l, ⟨n + 1, h⟩ => .tail _ (get_mem l ⟨n, Nat.le_of_succ_le_succ h⟩)
