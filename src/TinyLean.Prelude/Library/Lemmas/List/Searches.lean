import Lemmas.List.Indices

/-! Lemmas on finding, counting and erasing the elements of a list. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ : List α} {a b : α} {n : Nat} {p q : α → Bool}

/-! ## Finding -/

@[simp] theorem find?_nil : find? p [] = none := rfl
theorem find?_cons : (a :: l).find? p = match p a with | true => some a | false => l.find? p := by rw [find?]; cases p a <;> rfl
@[simp] theorem find?_cons_of_pos (h : p a = true) : find? p (a :: l) = some a := if_pos h
@[simp] theorem find?_cons_of_neg (h : ¬p a = true) : find? p (a :: l) = find? p l := if_neg h
@[simp] theorem find?_eq_none : find? p l = none ↔ ∀ a, a ∈ l → ¬p a = true := by
  induction l with | nil => simp | cons a l ih => by_cases h : p a = true <;> simp [h, ih]
@[simp] theorem find?_append : (l ++ l₂).find? p = (l.find? p).or (l₂.find? p) := by
  induction l with | nil => simp | cons a l ih => by_cases h : p a = true <;> simp [h, ih]
@[simp] theorem head?_filter : (l.filter p).head? = l.find? p := by
  induction l with | nil => simp | cons a l ih => by_cases h : p a = true <;> simp [h, ih]
theorem find?_some (h : find? p l = some a) : p a = true := (mem_filter.mp (mem_of_head? (head?_filter.trans h))).2
theorem mem_of_find?_eq_some (h : find? p l = some a) : a ∈ l := (mem_filter.mp (mem_of_head? (head?_filter.trans h))).1
@[simp] theorem find?_isSome : (l.find? p).isSome = true ↔ ∃ a, a ∈ l ∧ p a = true := by rw [Option.isSome_iff_ne_none]; simp
@[simp] theorem find?_map {f : β → α} {l : List β} : find? p (l.map f) = (l.find? (p ∘ f)).map f := by
  rw [← head?_filter, filter_map, head?_map, head?_filter]
@[simp] theorem findSome?_nil {f : α → Option β} : findSome? f [] = none := rfl
@[simp] theorem findIdx_nil : findIdx p [] = 0 := rfl
theorem findIdx_cons : (a :: l).findIdx p = bif p a then 0 else l.findIdx p + 1 := by rw [findIdx]; cases p a <;> rfl
theorem findIdx_le_length : l.findIdx p ≤ l.length := by
  induction l with | nil => simp | cons a l ih => cases h : p a <;> simp [findIdx_cons, h, ih]

@[simp] theorem findIdx_lt_length : l.findIdx p < l.length ↔ ∃ a, a ∈ l ∧ p a = true := by
  induction l with
  | nil => simp
  | cons a l ih => cases h : p a <;> simp [findIdx_cons, h, ih]

@[simp] theorem max?_nil [Max α] : ([] : List α).max? = none := rfl
@[simp] theorem min?_nil [Min α] : ([] : List α).min? = none := rfl
theorem max?_cons' [Max α] : (a :: l).max? = some (l.foldl max a) := rfl
theorem min?_cons' [Min α] : (a :: l).min? = some (l.foldl min a) := rfl
@[simp] theorem max?_eq_none_iff [Max α] : l.max? = none ↔ l = [] := by cases l <;> simp [max?_cons']
@[simp] theorem min?_eq_none_iff [Min α] : l.min? = none ↔ l = [] := by cases l <;> simp [min?_cons']

/-! ## Counting -/

theorem countP_eq_length_filter : countP p l = (filter p l).length := rfl
@[simp] theorem countP_nil : countP p [] = 0 := rfl
theorem countP_cons : countP p (a :: l) = countP p l + if p a then 1 else 0 := by by_cases h : p a = true <;> simp [countP, h]
@[simp] theorem countP_cons_of_pos (h : p a = true) : countP p (a :: l) = countP p l + 1 := by rw [countP_cons, if_pos h]
@[simp] theorem countP_cons_of_neg (h : ¬p a = true) : countP p (a :: l) = countP p l := by rw [countP_cons, if_neg h]; rfl
theorem countP_le_length : countP p l ≤ l.length := length_filter_le p l
@[simp] theorem countP_append : countP p (l₁ ++ l₂) = countP p l₁ + countP p l₂ := by simp [countP]
@[simp] theorem countP_reverse : countP p l.reverse = countP p l := by simp [countP]
@[simp] theorem countP_eq_zero : countP p l = 0 ↔ ∀ a, a ∈ l → ¬p a = true := length_eq_zero_iff.trans filter_eq_nil_iff
@[simp] theorem countP_pos_iff : 0 < countP p l ↔ ∃ a, a ∈ l ∧ p a = true := by rw [Nat.pos_iff_ne_zero]; simp
@[simp] theorem countP_map {f : β → α} {l : List β} : countP p (map f l) = countP (p ∘ f) l := by simp [countP, filter_map]

variable [BEq α]

theorem count_eq_countP : count a l = countP (· == a) l := rfl
@[simp] theorem count_nil : count a [] = 0 := rfl
theorem count_cons : count a (b :: l) = count a l + if b == a then 1 else 0 := countP_cons
theorem count_le_length : count a l ≤ l.length := countP_le_length
@[simp] theorem count_append : count a (l₁ ++ l₂) = count a l₁ + count a l₂ := countP_append
@[simp] theorem count_reverse : count a l.reverse = count a l := countP_reverse
@[simp] theorem elem_nil : elem a [] = false := rfl
theorem elem_cons : (b :: l).elem a = match a == b with | true => true | false => l.elem a := by
  rw [elem, any_cons]; cases a == b <;> rfl
@[simp] theorem contains_nil : ([] : List α).contains a = false := rfl
theorem contains_cons : (b :: l).contains a = (a == b || l.contains a) := rfl
@[simp] theorem elem_eq_contains : elem a l = l.contains a := rfl
@[simp] theorem lookup_nil : lookup a ([] : List (α × β)) = none := rfl

theorem lookup_cons {value : β} {rest : List (α × β)} :
    ((b, value) :: rest).lookup a = match a == b with | true => some value | false => rest.lookup a := by
  rw [lookup]; cases a == b <;> rfl

@[simp] theorem idxOf_nil : idxOf a [] = 0 := rfl
theorem idxOf_cons : (b :: l).idxOf a = bif b == a then 0 else l.idxOf a + 1 := findIdx_cons
theorem idxOf_le_length : l.idxOf a ≤ l.length := findIdx_le_length
@[simp] theorem erase_nil (a : α) : [].erase a = [] := rfl
theorem erase_cons : (b :: l).erase a = if b == a then l else b :: l.erase a := rfl
@[simp] theorem erase_cons_tail (h : ¬(b == a) = true) : (b :: l).erase a = b :: l.erase a := if_neg h
@[simp] theorem nil_beq_nil : (([] : List α) == []) = true := rfl
@[simp] theorem cons_beq_cons : (a :: l₁ == b :: l₂) = (a == b && l₁ == l₂) := rfl
@[simp] theorem beq_nil_eq : (l == []) = l.isEmpty := by cases l <;> rfl
@[simp] theorem nil_beq_eq : ([] == l) = l.isEmpty := by cases l <;> rfl

variable [LawfulBEq α]

@[simp] theorem count_cons_self : count a (a :: l) = count a l + 1 := countP_cons_of_pos (p := (· == a)) (beq_self_eq_true a)
@[simp] theorem count_cons_of_ne (h : b ≠ a) : count a (b :: l) = count a l := countP_cons_of_neg (p := (· == a)) (mt eq_of_beq h)
@[simp] theorem count_pos_iff : 0 < count a l ↔ a ∈ l := by simp [count]
theorem count_eq_zero : count a l = 0 ↔ a ∉ l := (Nat.not_lt.trans Nat.le_zero).symm.trans (not_congr count_pos_iff)
theorem count_eq_zero_of_not_mem (h : a ∉ l) : count a l = 0 := count_eq_zero.mpr h
@[simp] theorem count_replicate_self : count a (replicate n a) = n := by induction n <;> simp [replicate_succ, *]
theorem elem_iff : elem a l = true ↔ a ∈ l := contains_iff_mem
@[simp] theorem contains_eq_mem (a : α) (l : List α) : l.contains a = decide (a ∈ l) :=
  Bool.eq_iff_iff.mpr (contains_iff_mem.trans decide_eq_true_iff.symm)
theorem mem_of_elem_eq_true (h : elem a l = true) : a ∈ l := elem_iff.mp h
theorem elem_eq_true_of_mem (h : a ∈ l) : elem a l = true := elem_iff.mpr h
@[simp] theorem lookup_cons_self {value : β} {rest : List (α × β)} : ((a, value) :: rest).lookup a = some value :=
  if_pos (beq_self_eq_true a)
@[simp] theorem idxOf_cons_self : (a :: l).idxOf a = 0 := by simp [idxOf_cons]
theorem idxOf_lt_length_iff : l.idxOf a < l.length ↔ a ∈ l := by simp [idxOf]
theorem idxOf_lt_length_of_mem (h : a ∈ l) : l.idxOf a < l.length := idxOf_lt_length_iff.mpr h

/-! ## Erasing and inserting -/

@[simp] theorem erase_cons_head (a : α) (l : List α) : (a :: l).erase a = l := if_pos (beq_self_eq_true a)

theorem erase_of_not_mem (h : a ∉ l) : l.erase a = l := by
  induction l with
  | nil => rfl
  | cons b l ih => rw [erase_cons_tail (mt eq_of_beq (ne_of_not_mem_cons h).symm), ih (not_mem_of_not_mem_cons h)]

theorem exists_erase_eq (h : a ∈ l) : ∃ l₁ l₂, a ∉ l₁ ∧ l = l₁ ++ a :: l₂ ∧ l.erase a = l₁ ++ l₂ := by
  induction l with
  | nil => exact absurd h not_mem_nil
  | cons b l ih =>
    by_cases same : a = b
    · subst same; exact ⟨[], l, not_mem_nil, rfl, erase_cons_head a l⟩
    · have ⟨l₁, l₂, absent, whole, rest⟩ := ih (mem_of_ne_of_mem same h)
      exact ⟨b :: l₁, l₂, not_mem_cons_of_ne_of_not_mem same absent, congrArg (b :: ·) whole,
        (erase_cons_tail (mt eq_of_beq (Ne.symm same))).trans (congrArg (b :: ·) rest)⟩

@[simp] theorem length_erase_of_mem (h : a ∈ l) : (l.erase a).length = l.length - 1 := by
  have ⟨l₁, l₂, _, whole, rest⟩ := exists_erase_eq h
  rw [rest, whole, length_append, length_append]; rfl

theorem length_erase : (l.erase a).length = if a ∈ l then l.length - 1 else l.length := by split <;> simp [erase_of_not_mem, *]

@[simp] theorem mem_erase_of_ne (other : a ≠ b) : a ∈ l.erase b ↔ a ∈ l := by
  by_cases h : b ∈ l
  · have ⟨l₁, l₂, _, whole, rest⟩ := exists_erase_eq h
    rw [rest, whole]; simp [other]
  · rw [erase_of_not_mem h]

@[simp] theorem insert_of_mem (h : a ∈ l) : l.insert a = l := if_pos (elem_iff.mpr h)
@[simp] theorem insert_of_not_mem (h : a ∉ l) : l.insert a = a :: l := if_neg (mt elem_iff.mp h)

@[simp] theorem mem_insert_iff : a ∈ l.insert b ↔ a = b ∨ a ∈ l := by
  by_cases h : b ∈ l
  · rw [insert_of_mem h]; exact ⟨.inr, (·.elim (· ▸ h) id)⟩
  · rw [insert_of_not_mem h, mem_cons]

end List
