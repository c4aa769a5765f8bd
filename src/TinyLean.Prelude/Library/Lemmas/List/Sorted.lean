import Lemmas.List.Permutations

/-! Sorted lists by position, their uniqueness, and the order of a dictionary. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ s t : List α} {r : List β} {a b : α} {i j n : Nat} {p q : α → Bool}

variable {R S : α → α → Prop}

theorem sublist_cons_iff : s <+ a :: l ↔ s <+ l ∨ ∃ rest, s = a :: rest ∧ rest <+ l :=
  ⟨fun h => by cases h with | cons _ h => exact .inl h | cons₂ _ h => exact .inr ⟨_, rfl, h⟩,
    fun | .inl h => .cons a h | .inr ⟨_, rfl, h⟩ => .cons₂ a h⟩

theorem sublist_append_of_sublist_left (h : l <+ l₁) : l <+ l₁ ++ l₂ := h.trans (sublist_append_left l₁ l₂)
theorem sublist_append_of_sublist_right (h : l <+ l₂) : l <+ l₁ ++ l₂ := h.trans (sublist_append_right l₁ l₂)
protected theorem Pairwise.map {T : β → β → Prop} (f : α → β) (keeps : ∀ a b, R a b → T (f a) (f b)) (h : Pairwise R l) :
    Pairwise T (l.map f) := pairwise_map.mpr (h.imp (keeps _ _))

theorem pairwise_iff_getElem : Pairwise R l ↔ ∀ (i j : Nat) (_ : i < l.length) (_ : j < l.length), i < j → R l[i] l[j] := by
  induction l with
  | nil => exact iff_of_true .nil fun _ _ h => absurd h (Nat.not_lt_zero _)
  | cons a l ih =>
    rw [pairwise_cons, ih]
    refine ⟨fun ⟨first, rest⟩ => fun
      | _, 0, _, _, less => absurd less (Nat.not_lt_zero _)
      | 0, _ + 1, _, hj, _ => first _ (getElem_mem (Nat.lt_of_succ_lt_succ hj))
      | i + 1, j + 1, _, _, less => rest i j _ _ (Nat.lt_of_succ_lt_succ less), fun all => ⟨fun b member => ?_, ?_⟩⟩
    · obtain ⟨j, hj, rfl⟩ := getElem_of_mem member
      exact all 0 (j + 1) (Nat.zero_lt_succ _) (Nat.succ_lt_succ hj) (Nat.zero_lt_succ _)
    · exact fun i j hi hj less => all (i + 1) (j + 1) (Nat.succ_lt_succ hi) (Nat.succ_lt_succ hj) (Nat.succ_lt_succ less)

theorem Perm.eq_of_pairwise (antisymmetric : ∀ a b, a ∈ l₁ → b ∈ l₂ → R a b → R b a → a = b)
    (left : Pairwise R l₁) (right : Pairwise R l₂) (h : l₁ ~ l₂) :
    l₁ = l₂ := by
  induction l₁ generalizing l₂ with
  | nil => exact h.nil_eq
  | cons a l ih => cases l₂ with
    | nil => exact h.eq_nil
    | cons b r =>
      obtain rfl : a = b := (mem_cons.mp (h.subset mem_cons_self)).elim id fun later =>
        (mem_cons.mp (h.symm.subset mem_cons_self)).elim Eq.symm fun earlier =>
          antisymmetric a b mem_cons_self mem_cons_self (rel_of_pairwise_cons left earlier) (rel_of_pairwise_cons right later)
      exact congrArg (a :: ·) (ih (fun x y hx hy =>
        antisymmetric x y (.tail a hx) (.tail a hy)) left.of_cons right.of_cons h.cons_inv)

protected theorem Perm.erase [BEq α] [LawfulBEq α] (a : α) (h : l₁ ~ l₂) : l₁.erase a ~ l₂.erase a :=
  if member : a ∈ l₁ then ((perm_cons_erase member).symm.trans (h.trans (perm_cons_erase (h.subset member)))).cons_inv
  else by rwa [erase_of_not_mem member, erase_of_not_mem (mt h.mem_iff.mpr member)]

theorem Perm.any_eq (h : l₁ ~ l₂) : l₁.any p = l₂.any p := Bool.eq_iff_iff.mpr (by simp only [any_eq_true, h.mem_iff])
theorem Perm.all_eq (h : l₁ ~ l₂) : l₁.all p = l₂.all p := Bool.eq_iff_iff.mpr (by simp only [all_eq_true, h.mem_iff])
@[simp] theorem nil_lt_cons [LT α] (a : α) (l : List α) : [] < a :: l := Lex.nil
@[simp] theorem not_lt_nil [LT α] (l : List α) : ¬l < [] := fun h : Lex _ l [] => nomatch h

theorem cons_lt_cons_iff [LT α] : a :: l₁ < b :: l₂ ↔ a < b ∨ a = b ∧ l₁ < l₂ :=
  ⟨fun h : Lex _ _ _ => by cases h with | rel h => exact .inl h | cons h => exact .inr ⟨rfl, h⟩,
    fun | .inl h => Lex.rel h | .inr ⟨rfl, h⟩ => Lex.cons h⟩

end List
