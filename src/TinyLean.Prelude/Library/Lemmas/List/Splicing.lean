import Lemmas.List.Permutations

/-! How joining, reversing, cutting and changing lists combine with one another. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ s t : List α} {r : List β} {a b : α} {i j n : Nat} {p q : α → Bool}

/-! ## `++`, `reverse` and the ends -/

theorem append_eq_append_iff :
    l₁ ++ l₂ = s ++ t ↔ (∃ rest, s = l₁ ++ rest ∧ l₂ = rest ++ t) ∨ ∃ rest, l₁ = s ++ rest ∧ t = rest ++ l₂ := by
  refine ⟨fun h => ?_, fun | .inl ⟨_, rfl, rfl⟩ => (append_assoc ..).symm | .inr ⟨_, rfl, rfl⟩ => append_assoc ..⟩
  induction l₁ generalizing s with
  | nil => exact .inl ⟨s, rfl, h⟩
  | cons a l ih => cases s with
    | nil => exact .inr ⟨_, rfl, h.symm⟩
    | cons b s =>
      obtain ⟨rfl, rest⟩ := cons_eq_cons.mp h
      exact (ih rest).imp (Exists.imp fun _ => And.imp_left (congrArg _)) (Exists.imp fun _ => And.imp_left (congrArg _))

theorem append_eq_singleton_iff : s ++ t = [a] ↔ s = [] ∧ t = [a] ∨ s = [a] ∧ t = [] := by cases s <;> simp [and_assoc]
theorem length_pos_iff_exists_mem : 0 < l.length ↔ ∃ a, a ∈ l := ⟨exists_mem_of_length_pos, fun ⟨_, h⟩ => length_pos_of_mem h⟩
theorem not_exists_mem_nil (P : α → Prop) : ¬∃ a, a ∈ ([] : List α) ∧ P a := fun ⟨_, h, _⟩ => not_mem_nil h
theorem forall_mem_ne : (∀ x, x ∈ l → ¬a = x) ↔ a ∉ l :=
  ⟨fun h member => h a member rfl, fun h _ member same => h (same ▸ member)⟩
theorem forall_mem_ne' : (∀ x, x ∈ l → ¬x = a) ↔ a ∉ l :=
  ⟨fun h member => h a member rfl, fun h _ member same => h (same ▸ member)⟩
theorem mem_of_getLast? (h : l.getLast? = some a) : a ∈ l := mem_reverse.mp (mem_of_head? (head?_reverse.trans h))
@[simp] theorem getLastD_eq_getLast? : l.getLastD a = l.getLast?.getD a := by cases l <;> rfl
@[simp] theorem headD_eq_head?_getD : l.headD a = l.head?.getD a := by cases l <;> rfl
@[simp] theorem getLast!_eq_getLast?_getD [Inhabited α] : l.getLast! = l.getLast?.getD default := by cases l <;> rfl
theorem head!_eq_head?_getD [Inhabited α] : l.head! = l.head?.getD default := by cases l <;> rfl
@[simp] theorem tail_reverse : l.reverse.tail = l.dropLast.reverse := by
  rcases eq_nil_or_concat l with rfl | ⟨front, b, rfl⟩ <;> simp
@[simp] theorem dropLast_reverse : l.reverse.dropLast = l.tail.reverse := by cases l <;> simp
@[simp] theorem map_dropLast {f : α → β} : l.dropLast.map f = (l.map f).dropLast := by simp [dropLast_eq_take]

theorem head_eq_getElem : ∀ {l : List α} (h : l ≠ []), l.head h = l[0]'(length_pos_iff.mpr h)
  | [], h => absurd rfl h
  | _ :: _, _ => rfl

theorem getLast_eq_getElem (h : l ≠ []) : l.getLast h = l[l.length - 1]'(Nat.sub_lt (length_pos_iff.mpr h) Nat.one_pos) :=
  ((getElem_eq_iff _).mpr (getLast?_eq_getElem?.symm.trans (getLast?_eq_some_getLast h))).symm

@[simp] theorem getElem_tail (h : i < l.tail.length) : l.tail[i] = l[i + 1]'(by rw [length_tail] at h; omega) :=
  (getElem_eq_iff h).mpr (getElem?_tail.trans (getElem?_eq_getElem _))

/-! ## Parts -/

theorem take_drop : take i (drop j l) = drop j (take (j + i) l) :=
  ext_getElem? fun _ => by simp only [getElem?_take, getElem?_drop, Nat.add_lt_add_iff_left]
theorem drop_take : drop i (take j l) = take (j - i) (drop i l) :=
  ext_getElem? fun _ => by simp only [getElem?_take, getElem?_drop, Nat.lt_sub_iff_add_lt']

theorem take_add : take (i + j) l = take i l ++ take j (drop i l) := by
  have := take_append_drop i (take (i + j) l)
  rw [take_take, Nat.min_eq_left (Nat.le_add_right i j), ← take_drop] at this
  exact this.symm

theorem reverse_drop : (l.drop i).reverse = l.reverse.take (l.length - i) := by
  have := take_left' (l₁ := (l.drop i).reverse) (l₂ := (l.take i).reverse) (length_reverse.trans length_drop)
  rw [← reverse_append, take_append_drop] at this
  exact this.symm

theorem reverse_take : (l.take i).reverse = l.reverse.drop (l.length - i) := by
  have := drop_left' (l₁ := (l.drop i).reverse) (l₂ := (l.take i).reverse) (length_reverse.trans length_drop)
  rw [← reverse_append, take_append_drop] at this
  exact this.symm

@[simp] theorem set_getElem_self : ∀ {l : List α} {i : Nat} (h : i < l.length), l.set i l[i] = l
  | _ :: _, 0, _ => rfl
  | a :: l, _ + 1, h => congrArg (a :: ·) (set_getElem_self (l := l) (Nat.lt_of_succ_lt_succ h))

theorem set_comm (a b : α) (h : i ≠ j) : (l.set i a).set j b = (l.set j b).set i a := by
  induction l generalizing i j <;> cases i <;> cases j <;> simp_all
theorem take_set : (l.set i a).take j = (l.take j).set i a := by induction l generalizing i j <;> cases i <;> cases j <;> simp [*]
@[simp] theorem modify_nil (f : α → α) (i : Nat) : modify [] i f = [] := by cases i <;> rfl
@[simp] theorem modify_zero_cons (f : α → α) : (a :: l).modify 0 f = f a :: l := rfl
@[simp] theorem modify_succ_cons (f : α → α) : (a :: l).modify (i + 1) f = a :: l.modify i f := rfl
@[simp] theorem length_modify (f : α → α) : (l.modify i f).length = l.length := by
  induction l generalizing i <;> cases i <;> simp [*]
theorem length_insertIdx_of_le_length (h : i ≤ l.length) (a : α) : (l.insertIdx i a).length = l.length + 1 := by
  induction l generalizing i <;> cases i <;> simp_all
theorem range_add : range (n + i) = range n ++ (range i).map (n + ·) := by induction i <;> simp [← Nat.add_assoc, range_succ, *]
@[simp] theorem take_range : take i (range n) = range (min i n) :=
  ext_getElem (by simp) fun _ _ _ => by rw [getElem_take, getElem_range, getElem_range]
theorem not_mem_range_self : n ∉ range n := by simp
theorem self_mem_range_succ : n ∈ range (n + 1) := by simp

theorem eq_replicate_iff : l = replicate n a ↔ l.length = n ∧ ∀ b, b ∈ l → b = a :=
  ⟨fun | rfl => ⟨length_replicate, fun _ => eq_of_mem_replicate⟩, fun ⟨size, h⟩ => size ▸ eq_replicate_of_mem h⟩

@[simp] theorem ofFn_zero {f : Fin 0 → α} : ofFn f = [] := rfl

@[simp] theorem ofFn_succ {f : Fin (n + 1) → α} : ofFn f = f 0 :: ofFn fun i => f i.succ :=
  ext_getElem (length_ofFn.trans (congrArg (· + 1) length_ofFn.symm)) fun
    | 0, _, _ => getElem_ofFn _
    | _ + 1, _, _ => (getElem_ofFn _).trans (getElem_ofFn (f := fun i => f i.succ) _).symm

@[simp] theorem map_ofFn {f : Fin n → α} {g : α → β} : (ofFn f).map g = ofFn (g ∘ f) :=
  ext_getElem? fun i => by simp only [getElem?_map, getElem?_ofFn]; split <;> rfl

end List
