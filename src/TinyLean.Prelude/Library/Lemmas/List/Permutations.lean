import Data.List.Sort
import Lemmas.List.Sublists

/-! Rearranged lists, lists whose elements are related in pairs, and sorting. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ r₁ r₂ : List α} {a b : α} {R S : α → α → Prop} {n : Nat}

/-! ## `Pairwise` -/

theorem rel_of_pairwise_cons (h : Pairwise R (a :: l)) (member : b ∈ l) : R a b := (pairwise_cons.mp h).1 b member
theorem Pairwise.of_cons (h : Pairwise R (a :: l)) : Pairwise R l := (pairwise_cons.mp h).2
theorem pairwise_singleton (R : α → α → Prop) (a : α) : Pairwise R [a] := by simp
theorem pairwise_pair : Pairwise R [a, b] ↔ R a b := by simp

theorem Pairwise.imp (weaken : ∀ {a b}, R a b → S a b) (h : Pairwise R l) : Pairwise S l :=
  h.rec .nil fun first _ ih => .cons (fun b member => weaken (first b member)) ih

theorem Pairwise.sublist (part : l₁ <+ l₂) (h : Pairwise R l₂) : Pairwise R l₁ := by
  induction part with
  | slnil => exact h
  | cons _ _ ih => exact ih h.of_cons
  | cons₂ _ part ih => exact .cons (fun _ member => rel_of_pairwise_cons h (part.subset member)) (ih h.of_cons)

protected theorem Pairwise.filter (p : α → Bool) (h : Pairwise R l) : Pairwise R (filter p l) := h.sublist filter_sublist
protected theorem Pairwise.take (h : Pairwise R l) : Pairwise R (take n l) := h.sublist (take_sublist n l)
protected theorem Pairwise.drop (h : Pairwise R l) : Pairwise R (drop n l) := h.sublist (drop_sublist n l)
protected theorem Pairwise.tail (h : Pairwise R l) : Pairwise R l.tail := h.sublist (tail_sublist l)

theorem pairwise_append : Pairwise R (l₁ ++ l₂) ↔ Pairwise R l₁ ∧ Pairwise R l₂ ∧ ∀ a, a ∈ l₁ → ∀ b, b ∈ l₂ → R a b := by
  induction l₁ with
  | nil => simp
  | cons a l ih =>
    rw [cons_append, pairwise_cons, pairwise_cons, ih, forall_mem_append, forall_mem_cons]
    exact ⟨fun ⟨⟨x, y⟩, z, w, v⟩ => ⟨⟨x, z⟩, w, y, v⟩, fun ⟨⟨x, z⟩, w, y, v⟩ => ⟨⟨x, y⟩, z, w, v⟩⟩

theorem pairwise_map {f : β → α} {l : List β} : Pairwise R (l.map f) ↔ Pairwise (fun a b => R (f a) (f b)) l := by
  induction l <;> simp [*]
theorem pairwise_reverse : Pairwise R l.reverse ↔ Pairwise (fun a b => R b a) l := by
  induction l <;> simp [pairwise_append, and_comm, *]
theorem pairwise_lt_range : Pairwise (· < ·) (range n) := by induction n <;> simp [range_succ, pairwise_append, *]
theorem nodup_iff_pairwise_ne : Nodup l ↔ Pairwise (· ≠ ·) l := Iff.rfl
theorem Nodup.sublist (part : l₁ <+ l₂) (h : Nodup l₂) : Nodup l₁ := Pairwise.sublist part h
theorem Sublist.nodup (part : l₁ <+ l₂) (h : Nodup l₂) : Nodup l₁ := h.sublist part
protected theorem Nodup.erase [BEq α] (a : α) (h : Nodup l) : Nodup (l.erase a) := h.sublist erase_sublist
theorem nodup_append : Nodup (l₁ ++ l₂) ↔ Nodup l₁ ∧ Nodup l₂ ∧ ∀ a, a ∈ l₁ → ∀ b, b ∈ l₂ → a ≠ b := pairwise_append
theorem nodup_range : Nodup (range n) := pairwise_lt_range.imp Nat.ne_of_lt

/-! ## `Perm` -/

protected theorem Perm.rfl : l ~ l := .refl l
theorem Perm.of_eq (h : l₁ = l₂) : l₁ ~ l₂ := h ▸ .rfl
theorem perm_comm : l₁ ~ l₂ ↔ l₂ ~ l₁ := ⟨Perm.symm, Perm.symm⟩
theorem Perm.swap' (a b : α) (h : l₁ ~ l₂) : b :: a :: l₁ ~ a :: b :: l₂ := .trans (.swap a b l₁) (.cons a (.cons b h))
theorem Perm.subset (h : l₁ ~ l₂) : l₁ ⊆ l₂ := fun _ member => h.mem_iff.mp member
theorem Perm.append_left (l : List α) (h : l₁ ~ l₂) : l ++ l₁ ~ l ++ l₂ := l.rec h fun a _ ih => .cons a ih
theorem Perm.append_right (l : List α) (h : l₁ ~ l₂) : l₁ ++ l ~ l₂ ++ l :=
  .trans perm_append_comm (.trans (h.append_left l) perm_append_comm)
protected theorem Perm.append (left : l₁ ~ l₂) (right : r₁ ~ r₂) : l₁ ++ r₁ ~ l₂ ++ r₂ :=
  .trans (left.append_right r₁) (right.append_left l₂)
@[simp] theorem perm_append_singleton (a : α) (l : List α) : l ++ [a] ~ a :: l := perm_append_comm
@[simp] theorem reverse_perm (l : List α) : l.reverse ~ l :=
  l.rec .nil fun a _ ih => .trans (.of_eq reverse_cons) (.trans (perm_append_singleton a _) (.cons a ih))
theorem Perm.eq_nil (h : l ~ []) : l = [] := eq_nil_of_length_eq_zero h.length_eq
theorem Perm.nil_eq (h : [] ~ l) : [] = l := h.symm.eq_nil.symm
@[simp] theorem perm_nil : l ~ [] ↔ l = [] := ⟨Perm.eq_nil, Perm.of_eq⟩
@[simp] theorem nil_perm : [] ~ l ↔ l = [] := perm_comm.trans perm_nil

@[simp] theorem perm_singleton : l ~ [a] ↔ l = [a] := by
  refine ⟨fun h => ?_, Perm.of_eq⟩
  obtain ⟨b, rfl⟩ := length_eq_one_iff.mp h.length_eq
  rw [eq_of_mem_singleton (h.subset mem_cons_self)]

@[simp] theorem singleton_perm : [a] ~ l ↔ [a] = l := perm_comm.trans (perm_singleton.trans eq_comm)

protected theorem Perm.map (f : α → β) (h : l₁ ~ l₂) : map f l₁ ~ map f l₂ := by
  induction h with
  | nil => exact .nil
  | cons a _ ih => exact .cons (f a) ih
  | swap a b l => exact .swap (f a) (f b) (l.map f)
  | trans _ _ first second => exact first.trans second

protected theorem Perm.filter (p : α → Bool) (h : l₁ ~ l₂) : filter p l₁ ~ filter p l₂ := by
  induction h with
  | nil => exact .nil
  | cons a _ ih => rw [filter_cons, filter_cons]; split; exact .cons a ih; exact ih
  | swap a b l => cases ha : p a <;> cases hb : p b <;> simp [filter_cons, ha, hb, Perm.swap]
  | trans _ _ first second => exact first.trans second

theorem filter_append_perm (p : α → Bool) (l : List α) : filter p l ++ filter (fun a => !p a) l ~ l := by
  induction l with
  | nil => exact .nil
  | cons a l ih =>
    rw [filter_cons, filter_cons]
    cases p a
    · exact perm_middle.trans (.cons a ih)
    · exact .cons a ih

theorem Perm.countP_eq (p : α → Bool) (h : l₁ ~ l₂) : countP p l₁ = countP p l₂ := (h.filter p).length_eq
theorem Perm.count_eq [BEq α] (h : l₁ ~ l₂) (a : α) : count a l₁ = count a l₂ := h.countP_eq _
theorem Perm.sum_nat {l₁ l₂ : List Nat} (h : l₁ ~ l₂) : l₁.sum = l₂.sum := by induction h <;> simp [Nat.add_left_comm, *]

theorem Perm.pairwise (h : l₁ ~ l₂) (related : Pairwise R l₁) (symmetric : ∀ {a b}, R a b → R b a) : Pairwise R l₂ := by
  induction h with
  | nil => exact related
  | cons a h ih => exact .cons (fun _ member => rel_of_pairwise_cons related (h.symm.subset member)) (ih related.of_cons)
  | swap a b l =>
    simp only [pairwise_cons, forall_mem_cons] at related ⊢
    exact ⟨⟨symmetric related.1.1, related.2.1⟩, related.1.2, related.2.2⟩
  | trans _ _ first second => exact second (first related)

theorem Perm.nodup (h : l₁ ~ l₂) (distinct : Nodup l₁) : Nodup l₂ := h.pairwise distinct Ne.symm
theorem Perm.nodup_iff (h : l₁ ~ l₂) : Nodup l₁ ↔ Nodup l₂ := ⟨h.nodup, h.symm.nodup⟩

section

variable [BEq α] [LawfulBEq α]

theorem perm_cons_erase (h : a ∈ l) : l ~ a :: l.erase a := by
  have ⟨l₁, l₂, _, whole, rest⟩ := exists_erase_eq h
  rw [rest, whole]; exact perm_middle

theorem perm_iff_count : l₁ ~ l₂ ↔ ∀ a, count a l₁ = count a l₂ := by
  refine ⟨Perm.count_eq, fun h => ?_⟩
  induction l₁ generalizing l₂ with
  | nil => exact nil_perm.mpr (eq_nil_iff_forall_not_mem.mpr fun a => count_eq_zero.mp (h a).symm)
  | cons a l ih =>
    have moved : l₂ ~ a :: l₂.erase a := perm_cons_erase (count_pos_iff.mp (h a ▸ count_pos_iff.mpr mem_cons_self))
    refine .trans (.cons a (ih fun b => ?_)) moved.symm
    have := (h b).trans (moved.count_eq b)
    rwa [count_cons, count_cons, Nat.add_right_cancel_iff] at this

end

open Classical in
theorem Perm.cons_inv (h : a :: l₁ ~ a :: l₂) : l₁ ~ l₂ := perm_iff_count.mpr fun b => by
  have := h.count_eq b; rwa [count_cons, count_cons, Nat.add_right_cancel_iff] at this

@[simp] theorem perm_cons (a : α) : a :: l₁ ~ a :: l₂ ↔ l₁ ~ l₂ := ⟨Perm.cons_inv, .cons a⟩
theorem perm_append_left_iff (l : List α) : l ++ l₁ ~ l ++ l₂ ↔ l₁ ~ l₂ := by induction l <;> simp [*]

theorem isPerm_iff [BEq α] [LawfulBEq α] : l₁.isPerm l₂ = true ↔ l₁ ~ l₂ := by
  induction l₁ generalizing l₂ with
  | nil => exact isEmpty_iff.trans nil_perm.symm
  | cons a l ih =>
    rw [isPerm, Bool.and_eq_true, contains_iff_mem, ih]
    exact ⟨fun ⟨member, rest⟩ => .trans (.cons a rest) (perm_cons_erase member).symm,
      fun h => have member := h.subset mem_cons_self; ⟨member, (h.trans (perm_cons_erase member)).cons_inv⟩⟩

instance decidablePerm [DecidableEq α] (l₁ l₂ : List α) : Decidable (l₁ ~ l₂) := decidable_of_bool _ isPerm_iff

/-! ## Sorting -/

variable {le : α → α → Bool}

@[simp] theorem nil_merge (l : List α) : merge [] l le = l := by rw [merge]
@[simp] theorem merge_right (l : List α) : merge l [] le = l := by cases l <;> rw [merge]

theorem cons_merge_cons (le : α → α → Bool) (a b : α) (l₁ l₂ : List α) :
    merge (a :: l₁) (b :: l₂) le = if le a b then a :: merge l₁ (b :: l₂) le else b :: merge (a :: l₁) l₂ le := by
  rw [merge]

theorem merge_perm_append (le : α → α → Bool) : ∀ {l₁ l₂ : List α}, merge l₁ l₂ le ~ l₁ ++ l₂
  | [], _ | _ :: _, [] => by simp
  | a :: l₁, b :: l₂ => by
    rw [cons_merge_cons]; split
    · exact .cons a (@merge_perm_append le l₁ (b :: l₂))
    · exact .trans (.cons b (@merge_perm_append le (a :: l₁) l₂)) (perm_middle (l₁ := a :: l₁)).symm

@[simp] theorem length_merge (le : α → α → Bool) (l₁ l₂ : List α) : (merge l₁ l₂ le).length = l₁.length + l₂.length :=
  (merge_perm_append le).length_eq.trans length_append
theorem mem_merge : a ∈ merge l₁ l₂ le ↔ a ∈ l₁ ∨ a ∈ l₂ := (merge_perm_append le).mem_iff.trans mem_append

private theorem toDepth_perm : ∀ (depth : Nat) (l : List α), mergeSort.toDepth le depth l ~ l
  | 0, _ | _ + 1, [] | _ + 1, [_] => .rfl
  | depth + 1, _ :: _ :: _ =>
    (merge_perm_append le).trans (((toDepth_perm depth _).append (toDepth_perm depth _)).trans (.of_eq (take_append_drop _ _)))

theorem mergeSort_perm (l : List α) (le : α → α → Bool) : mergeSort l le ~ l := toDepth_perm _ l
@[simp] theorem mergeSort_nil : mergeSort [] le = [] := rfl
@[simp] theorem mergeSort_singleton (a : α) : mergeSort [a] le = [a] := rfl
@[simp] theorem length_mergeSort (l : List α) : (mergeSort l le).length = l.length := (mergeSort_perm l le).length_eq
@[simp] theorem mem_mergeSort : a ∈ mergeSort l le ↔ a ∈ l := (mergeSort_perm l le).mem_iff

theorem pairwise_merge (trans : ∀ a b c, le a b → le b c → le a c) (total : ∀ a b, le a b || le b a) :
    ∀ l₁ l₂ : List α, Pairwise (le · ·) l₁ → Pairwise (le · ·) l₂ → Pairwise (le · ·) (merge l₁ l₂ le)
  | [], _, _, h | _ :: _, [], h, _ => by simpa only [nil_merge, merge_right] using h
  | a :: l₁, b :: l₂, left, right => by
    have below {x y : α} {l : List α} (first : le x y) (rest : Pairwise (le · ·) (y :: l)) : ∀ z, z ∈ y :: l → le x z :=
      forall_mem_cons.mpr ⟨first, fun z member => trans x y z first ((pairwise_cons.mp rest).1 z member)⟩
    rw [cons_merge_cons]; split
    · exact .cons (fun z member => (mem_merge.mp member).elim (rel_of_pairwise_cons left) (below ‹_› right z))
        (pairwise_merge trans total l₁ (b :: l₂) left.of_cons right)
    · have first : le b a := (Bool.or_eq_true_iff.mp (total a b)).resolve_left ‹_›
      exact .cons (fun z member => (mem_merge.mp member).elim (below first left z) (rel_of_pairwise_cons right))
        (pairwise_merge trans total (a :: l₁) l₂ left right.of_cons)

theorem pairwise_mergeSort (trans : ∀ a b c, le a b → le b c → le a c) (total : ∀ a b, le a b || le b a) (l : List α) :
    Pairwise (le · ·) (mergeSort l le) :=
  have sorted (depth : Nat) : ∀ l : List α, l.length ≤ depth → Pairwise (le · ·) (mergeSort.toDepth le depth l) := by
    induction depth with
    | zero => intro l short; rw [eq_nil_of_length_eq_zero (Nat.le_zero.mp short)]; exact .nil
    | succ depth ih => exact fun
      | [], _ => .nil
      | [a], _ => pairwise_singleton _ a
      | _ :: _ :: _, short => pairwise_merge trans total _ _
        (ih _ (by simp only [length_take, length_cons] at short ⊢; omega))
          (ih _ (by simp only [length_drop, length_cons] at short ⊢; omega))
  sorted l.length l (Nat.le_refl _)

end List
