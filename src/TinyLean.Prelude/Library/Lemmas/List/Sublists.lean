import Lemmas.List.Parts
import Lemmas.List.Searches
import Data.List.Order

/-! Lists that are parts of others: subsets, sublists, prefixes, suffixes and infixes. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ l₃ r₁ r₂ : List α} {a b : α} {p : α → Bool}

/-! ## `⊆` -/

theorem subset_def : l₁ ⊆ l₂ ↔ ∀ {a : α}, a ∈ l₁ → a ∈ l₂ := ⟨fun h _ member => h member, fun h _ member => h member⟩
@[simp] theorem subset_cons_self (a : α) (l : List α) : l ⊆ a :: l := fun _ h => mem_cons_of_mem a h
@[simp] theorem subset_append_left (l₁ l₂ : List α) : l₁ ⊆ l₁ ++ l₂ := fun _ h => mem_append_left l₂ h
@[simp] theorem subset_append_right (l₁ l₂ : List α) : l₂ ⊆ l₁ ++ l₂ := fun _ h => mem_append_right l₁ h
@[simp] theorem cons_subset : a :: l₁ ⊆ l₂ ↔ a ∈ l₂ ∧ l₁ ⊆ l₂ := forall_mem_cons (p := (· ∈ l₂))
@[simp] theorem append_subset : l₁ ++ l₂ ⊆ l ↔ l₁ ⊆ l ∧ l₂ ⊆ l := forall_mem_append (p := (· ∈ l))
@[simp] theorem subset_nil : l ⊆ [] ↔ l = [] :=
  ⟨fun h => eq_nil_iff_forall_not_mem.mpr fun _ member => not_mem_nil (h member), (· ▸ Subset.refl _)⟩
theorem subset_cons_of_subset (a : α) (h : l₁ ⊆ l₂) : l₁ ⊆ a :: l₂ := Subset.trans h (subset_cons_self a l₂)
theorem subset_of_cons_subset (h : a :: l₁ ⊆ l₂) : l₁ ⊆ l₂ := (cons_subset.mp h).2
theorem cons_subset_cons (a : α) (h : l₁ ⊆ l₂) : a :: l₁ ⊆ a :: l₂ := cons_subset.mpr ⟨mem_cons_self, subset_cons_of_subset a h⟩
theorem map_subset (f : α → β) (h : l₁ ⊆ l₂) : map f l₁ ⊆ map f l₂ := forall_mem_map.mpr fun _ member => mem_map_of_mem (h member)
instance : Trans (α := List α) (· ⊆ ·) (· ⊆ ·) (· ⊆ ·) := ⟨Subset.trans⟩

/-! ## `<+` -/

@[simp] theorem nil_sublist (l : List α) : [] <+ l := l.rec .slnil fun a _ ih => .cons a ih
@[simp] theorem Sublist.refl (l : List α) : l <+ l := l.rec .slnil fun a _ ih => .cons₂ a ih
@[simp] theorem sublist_cons_self (a : α) (l : List α) : l <+ a :: l := .cons a (.refl l)

theorem Sublist.trans (first : l₁ <+ l₂) (second : l₂ <+ l₃) : l₁ <+ l₃ := by
  induction second generalizing l₁ with
  | slnil => exact first
  | cons a _ ih => exact .cons a (ih first)
  | cons₂ a _ ih => cases first with
    | cons _ h => exact .cons a (ih h)
    | cons₂ _ h => exact .cons₂ a (ih h)

instance : Trans (α := List α) Sublist Sublist Sublist := ⟨Sublist.trans⟩
theorem sublist_of_cons_sublist (h : a :: l₁ <+ l₂) : l₁ <+ l₂ := (sublist_cons_self a l₁).trans h
@[simp] theorem cons_sublist_cons : a :: l₁ <+ a :: l₂ ↔ l₁ <+ l₂ :=
  ⟨fun | .cons _ h => sublist_of_cons_sublist h | .cons₂ _ h => h, .cons₂ a⟩
theorem Sublist.subset (h : l₁ <+ l₂) : l₁ ⊆ l₂ :=
  h.rec (Subset.refl []) (fun a _ => subset_cons_of_subset a) fun a _ => cons_subset_cons a
protected theorem Sublist.mem (member : a ∈ l₁) (h : l₁ <+ l₂) : a ∈ l₂ := h.subset member
theorem Sublist.length_le (h : l₁ <+ l₂) : l₁.length ≤ l₂.length :=
  h.rec (Nat.le_refl 0) (fun _ _ => Nat.le_succ_of_le) fun _ _ => Nat.succ_le_succ
@[simp] theorem sublist_nil : l <+ [] ↔ l = [] := ⟨fun h => subset_nil.mp h.subset, (· ▸ .slnil)⟩

theorem Sublist.eq_of_length_le (h : l₁ <+ l₂) (long : l₂.length ≤ l₁.length) : l₁ = l₂ := by
  induction h with
  | slnil => rfl
  | cons _ h => exact absurd (Nat.le_trans long h.length_le) (Nat.not_succ_le_self _)
  | cons₂ a _ ih => exact congrArg (a :: ·) (ih (Nat.le_of_succ_le_succ long))

theorem Sublist.eq_of_length (h : l₁ <+ l₂) (same : l₁.length = l₂.length) : l₁ = l₂ := h.eq_of_length_le (Nat.le_of_eq same.symm)
theorem Sublist.antisymm (first : l₁ <+ l₂) (second : l₂ <+ l₁) : l₁ = l₂ := first.eq_of_length_le second.length_le
@[simp] theorem sublist_append_left (l₁ l₂ : List α) : l₁ <+ l₁ ++ l₂ := l₁.rec (nil_sublist l₂) fun a _ ih => .cons₂ a ih
@[simp] theorem sublist_append_right (l₁ l₂ : List α) : l₂ <+ l₁ ++ l₂ := l₁.rec (.refl l₂) fun a _ ih => .cons a ih

theorem Sublist.append (left : l₁ <+ l₂) (right : r₁ <+ r₂) : l₁ ++ r₁ <+ l₂ ++ r₂ := by
  induction left with
  | slnil => exact right
  | cons a _ ih => exact .cons a ih
  | cons₂ a _ ih => exact .cons₂ a ih

theorem Sublist.append_left (h : l₁ <+ l₂) (l : List α) : l ++ l₁ <+ l ++ l₂ := (Sublist.refl l).append h
theorem Sublist.append_right (h : l₁ <+ l₂) (l : List α) : l₁ ++ l <+ l₂ ++ l := h.append (.refl l)

@[simp] theorem singleton_sublist : [a] <+ l ↔ a ∈ l := by
  refine ⟨fun h => h.subset mem_cons_self, fun h => ?_⟩
  obtain ⟨s, t, rfl⟩ := append_of_mem h
  exact (nil_sublist s).append (.cons₂ a (nil_sublist t))

protected theorem Sublist.map (f : α → β) (h : l₁ <+ l₂) : map f l₁ <+ map f l₂ := by
  induction h with
  | slnil => exact .slnil
  | cons a _ ih => exact .cons (f a) ih
  | cons₂ a _ ih => exact .cons₂ (f a) ih

protected theorem Sublist.filter (p : α → Bool) (h : l₁ <+ l₂) : filter p l₁ <+ filter p l₂ := by
  induction h with
  | slnil => exact .slnil
  | cons a _ ih => rw [filter_cons]; split; exact .cons a ih; exact ih
  | cons₂ a _ ih => rw [filter_cons, filter_cons]; split; exact .cons₂ a ih; exact ih

protected theorem Sublist.reverse (h : l₁ <+ l₂) : l₁.reverse <+ l₂.reverse := by
  induction h with
  | slnil => exact .slnil
  | cons a _ ih => rw [reverse_cons]; exact ih.trans (sublist_append_left _ _)
  | cons₂ a _ ih => rw [reverse_cons, reverse_cons]; exact ih.append_right _

@[simp] theorem reverse_sublist : l₁.reverse <+ l₂.reverse ↔ l₁ <+ l₂ :=
  ⟨fun h => by have := h.reverse; rwa [reverse_reverse, reverse_reverse] at this, (·.reverse)⟩
theorem Sublist.countP_le (h : l₁ <+ l₂) : countP p l₁ ≤ countP p l₂ := (h.filter p).length_le
theorem Sublist.count_le [BEq α] (a : α) (h : l₁ <+ l₂) : count a l₁ ≤ count a l₂ := h.countP_le
@[simp] theorem filter_sublist : filter p l <+ l :=
  l.rec .slnil fun a _ ih => by rw [filter_cons]; split; exact .cons₂ a ih; exact .cons a ih
theorem erase_sublist [BEq α] : l.erase a <+ l :=
  l.rec .slnil fun b _ ih => by rw [erase_cons]; split; exact sublist_cons_self _ _; exact .cons₂ b ih
theorem mem_of_mem_erase [BEq α] (h : a ∈ l.erase b) : a ∈ l := erase_sublist.subset h
theorem length_erase_le [BEq α] : (l.erase a).length ≤ l.length := erase_sublist.length_le

@[simp] theorem isSublist_iff_sublist [BEq α] [LawfulBEq α] : ∀ {l₁ l₂ : List α}, l₁.isSublist l₂ = true ↔ l₁ <+ l₂
  | [], l₂ => iff_of_true (by cases l₂ <;> rfl) (nil_sublist _)
  | _ :: _, [] => ⟨nofun, nofun⟩
  | a :: l₁, b :: l₂ => by
    rw [isSublist]; split
    · rw [eq_of_beq ‹(a == b) = true›, cons_sublist_cons, @isSublist_iff_sublist _ _ l₁ l₂]
    · rw [@isSublist_iff_sublist _ _ (a :: l₁) l₂]
      exact ⟨.cons b, fun h => by cases h with | cons _ h => exact h | cons₂ => exact absurd (beq_self_eq_true a) ‹_›⟩

instance [DecidableEq α] (l₁ l₂ : List α) : Decidable (l₁ <+ l₂) := decidable_of_bool _ isSublist_iff_sublist

/-! ## Prefixes, suffixes and infixes -/

@[simp] theorem prefix_append (l₁ l₂ : List α) : l₁ <+: l₁ ++ l₂ := ⟨l₂, rfl⟩
@[simp] theorem suffix_append (l₁ l₂ : List α) : l₂ <:+ l₁ ++ l₂ := ⟨l₁, rfl⟩
theorem infix_append (l₁ l₂ l₃ : List α) : l₂ <:+: l₁ ++ l₂ ++ l₃ := ⟨l₁, l₃, rfl⟩
theorem IsPrefix.isInfix : l₁ <+: l₂ → l₁ <:+: l₂ := fun ⟨t, h⟩ => ⟨[], t, h⟩
theorem IsSuffix.isInfix : l₁ <:+ l₂ → l₁ <:+: l₂ := fun ⟨s, h⟩ => ⟨s, [], (append_nil _).trans h⟩
@[simp] theorem nil_prefix : [] <+: l := ⟨l, rfl⟩
@[simp] theorem nil_suffix : [] <:+ l := ⟨l, append_nil l⟩
@[simp] theorem nil_infix : [] <:+: l := nil_prefix.isInfix
@[simp] theorem prefix_refl (l : List α) : l <+: l := ⟨[], append_nil l⟩
@[simp] theorem suffix_refl (l : List α) : l <:+ l := ⟨[], rfl⟩
@[simp] theorem infix_refl (l : List α) : l <:+: l := (prefix_refl l).isInfix
theorem prefix_rfl : l <+: l := prefix_refl l
theorem suffix_rfl : l <:+ l := suffix_refl l
@[simp] theorem suffix_cons (a : α) (l : List α) : l <:+ a :: l := ⟨[a], rfl⟩
theorem infix_cons : l₁ <:+: l₂ → l₁ <:+: a :: l₂ := fun ⟨s, t, h⟩ => ⟨a :: s, t, congrArg (a :: ·) h⟩
theorem IsPrefix.trans : l₁ <+: l₂ → l₂ <+: l₃ → l₁ <+: l₃ :=
  fun ⟨s, first⟩ ⟨t, second⟩ => ⟨s ++ t, by rw [← append_assoc, first, second]⟩
theorem IsSuffix.trans : l₁ <:+ l₂ → l₂ <:+ l₃ → l₁ <:+ l₃ :=
  fun ⟨s, first⟩ ⟨t, second⟩ => ⟨t ++ s, by rw [append_assoc, first, second]⟩

theorem IsInfix.trans : l₁ <:+: l₂ → l₂ <:+: l₃ → l₁ <:+: l₃ := fun ⟨s, t, first⟩ ⟨s', t', second⟩ =>
  ⟨s' ++ s, t ++ t', by simp only [← second, ← first, append_assoc]⟩

protected theorem IsInfix.sublist : l₁ <:+: l₂ → l₁ <+ l₂ :=
  fun ⟨s, t, h⟩ => h ▸ (sublist_append_right s l₁).trans (sublist_append_left _ t)
protected theorem IsPrefix.sublist (h : l₁ <+: l₂) : l₁ <+ l₂ := h.isInfix.sublist
protected theorem IsSuffix.sublist (h : l₁ <:+ l₂) : l₁ <+ l₂ := h.isInfix.sublist
protected theorem IsPrefix.subset (h : l₁ <+: l₂) : l₁ ⊆ l₂ := h.sublist.subset
protected theorem IsSuffix.subset (h : l₁ <:+ l₂) : l₁ ⊆ l₂ := h.sublist.subset
protected theorem IsInfix.subset (h : l₁ <:+: l₂) : l₁ ⊆ l₂ := h.sublist.subset
theorem IsPrefix.length_le (h : l₁ <+: l₂) : l₁.length ≤ l₂.length := h.sublist.length_le
theorem IsSuffix.length_le (h : l₁ <:+ l₂) : l₁.length ≤ l₂.length := h.sublist.length_le
theorem IsInfix.length_le (h : l₁ <:+: l₂) : l₁.length ≤ l₂.length := h.sublist.length_le
theorem IsPrefix.eq_of_length (h : l₁ <+: l₂) : l₁.length = l₂.length → l₁ = l₂ := h.sublist.eq_of_length
theorem IsSuffix.eq_of_length (h : l₁ <:+ l₂) : l₁.length = l₂.length → l₁ = l₂ := h.sublist.eq_of_length
@[simp] theorem prefix_nil : l <+: [] ↔ l = [] := ⟨fun h => sublist_nil.mp h.sublist, (· ▸ prefix_rfl)⟩
@[simp] theorem suffix_nil : l <:+ [] ↔ l = [] := ⟨fun h => sublist_nil.mp h.sublist, (· ▸ suffix_rfl)⟩
@[simp] theorem infix_nil : l <:+: [] ↔ l = [] := ⟨fun h => sublist_nil.mp h.sublist, (· ▸ infix_refl _)⟩
@[simp] theorem cons_prefix_cons : a :: l₁ <+: b :: l₂ ↔ a = b ∧ l₁ <+: l₂ := by simp [IsPrefix]
@[simp] theorem prefix_append_right_inj (l : List α) : l ++ l₁ <+: l ++ l₂ ↔ l₁ <+: l₂ := by simp [IsPrefix]

@[simp] theorem reverse_suffix : l₁.reverse <:+ l₂.reverse ↔ l₁ <+: l₂ :=
  ⟨fun ⟨s, h⟩ => ⟨s.reverse, by simpa using congrArg reverse h⟩, fun ⟨t, h⟩ => ⟨t.reverse, by rw [← reverse_append, h]⟩⟩

@[simp] theorem reverse_prefix : l₁.reverse <+: l₂.reverse ↔ l₁ <:+ l₂ := by
  rw [← reverse_suffix, reverse_reverse, reverse_reverse]
theorem take_prefix (i : Nat) (l : List α) : take i l <+: l := ⟨_, take_append_drop i l⟩
theorem drop_suffix (i : Nat) (l : List α) : drop i l <:+ l := ⟨_, take_append_drop i l⟩
theorem take_sublist (i : Nat) (l : List α) : take i l <+ l := (take_prefix i l).sublist
theorem drop_sublist (i : Nat) (l : List α) : drop i l <+ l := (drop_suffix i l).sublist
theorem take_subset (i : Nat) (l : List α) : take i l ⊆ l := (take_sublist i l).subset
theorem drop_subset (i : Nat) (l : List α) : drop i l ⊆ l := (drop_sublist i l).subset
theorem takeWhile_prefix (p : α → Bool) : l.takeWhile p <+: l := ⟨_, takeWhile_append_dropWhile⟩
theorem dropWhile_suffix (p : α → Bool) : l.dropWhile p <:+ l := ⟨_, takeWhile_append_dropWhile⟩
theorem takeWhile_sublist (p : α → Bool) : l.takeWhile p <+ l := (takeWhile_prefix p).sublist
theorem dropWhile_sublist (p : α → Bool) : l.dropWhile p <+ l := (dropWhile_suffix p).sublist
theorem tail_suffix (l : List α) : l.tail <:+ l := drop_one (l := l) ▸ drop_suffix 1 l
theorem tail_sublist (l : List α) : l.tail <+ l := (tail_suffix l).sublist
theorem dropLast_prefix (l : List α) : l.dropLast <+: l := dropLast_eq_take (l := l) ▸ take_prefix _ l
theorem dropLast_sublist (l : List α) : l.dropLast <+ l := (dropLast_prefix l).sublist
theorem prefix_iff_eq_take : l₁ <+: l₂ ↔ l₁ = take l₁.length l₂ :=
  ⟨fun ⟨_, h⟩ => by rw [← h, take_left], fun h => by rw [h]; exact take_prefix _ _⟩

theorem infix_cons_iff : l₁ <:+: a :: l₂ ↔ l₁ <+: a :: l₂ ∨ l₁ <:+: l₂ :=
  ⟨fun | ⟨[], t, h⟩ => .inl ⟨t, h⟩ | ⟨_ :: s, t, h⟩ => .inr ⟨s, t, tail_eq_of_cons_eq h⟩, (·.elim IsPrefix.isInfix infix_cons)⟩

@[simp] theorem isPrefixOf_iff_prefix [BEq α] [LawfulBEq α] : l₁.isPrefixOf l₂ = true ↔ l₁ <+: l₂ := by
  induction l₁ generalizing l₂ <;> cases l₂ <;> simp [isPrefixOf, *]

@[simp] theorem isSuffixOf_iff_suffix [BEq α] [LawfulBEq α] : l₁.isSuffixOf l₂ = true ↔ l₁ <:+ l₂ :=
  isPrefixOf_iff_prefix.trans reverse_prefix
instance [DecidableEq α] (l₁ l₂ : List α) : Decidable (l₁ <+: l₂) := decidable_of_bool _ isPrefixOf_iff_prefix
instance [DecidableEq α] (l₁ l₂ : List α) : Decidable (l₁ <:+ l₂) := decidable_of_bool _ isSuffixOf_iff_suffix

instance decidableInfix [DecidableEq α] (l₁ : List α) : (l₂ : List α) → Decidable (l₁ <:+: l₂)
  | [] => decidable_of_iff _ infix_nil.symm
  | _ :: l₂ => let _ := decidableInfix l₁ l₂; decidable_of_iff _ infix_cons_iff.symm

end List
