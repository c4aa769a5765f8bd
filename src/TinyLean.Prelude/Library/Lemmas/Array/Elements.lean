import Lemmas.Array.Sizes

/-! The elements of arrays, by index and as members, and equations between arrays. -/

universe u v w

namespace Array

variable {α : Type u} {β : Type v} {γ : Type w} {a b : α} {i j n : Nat} {p : α → Bool} {xs ys zs : Array α}

/-! ## Reading -/

instance instLawfulGetElem : LawfulGetElem (Array α) Nat α fun xs i => i < xs.size where
  getElem?_def xs i _ := getElem?_toList.symm.trans (getElem?_def xs.toList i)
  getElem!_def xs i :=
    if h : i < xs.size then by rw [show xs[i]? = some xs[i] from dif_pos h]; exact dif_pos h
    else by rw [show xs[i]? = none from dif_neg h]; exact dif_neg h

@[simp] theorem getElem?_eq_getElem (h : i < xs.size) : xs[i]? = some xs[i] := dif_pos h
theorem getElem?_eq_none (h : xs.size ≤ i) : xs[i]? = none := dif_neg (Nat.not_lt_of_le h)
@[simp] theorem getElem?_eq_none_iff : xs[i]? = none ↔ xs.size ≤ i := getElem?_toList (xs := xs) ▸ List.getElem?_eq_none_iff
theorem getElem?_eq_some_iff : xs[i]? = some a ↔ ∃ h : i < xs.size, xs[i] = a :=
  getElem?_toList (xs := xs) ▸ List.getElem?_eq_some_iff

@[simp] theorem getD_eq_getD_getElem? : xs.getD i a = xs[i]?.getD a := by
  rw [getD]; split
  · rw [getElem?_eq_getElem ‹_›]; rfl
  · rw [getElem?_eq_none (Nat.le_of_not_lt ‹_›)]; rfl

theorem getElem!_eq_getD [Inhabited α] : xs[i]! = xs.getD i default := rfl

theorem getElem_push_lt (h : i < xs.size) : (xs.push a)[i]'(by rw [size_push]; omega) = xs[i] :=
  (List.getElem_eq_iff (l := (xs.push a).toList) _).mpr
    (by rw [toList_push, List.getElem?_append_left h]; exact List.getElem?_eq_getElem h)

@[simp] theorem getElem_push_eq : (xs.push a)[xs.size]'(by rw [size_push]; omega) = a :=
  (List.getElem_eq_iff (l := (xs.push a).toList) _).mpr (by rw [toList_push]; exact List.getElem?_concat_length)

theorem getElem_push (h : i < (xs.push a).size) : (xs.push a)[i] = if less : i < xs.size then xs[i] else a := by
  split
  · exact getElem_push_lt ‹_›
  · obtain rfl : i = xs.size := by rw [size_push] at h; omega
    exact getElem_push_eq

@[simp] theorem getElem?_push_size : (xs.push a)[xs.size]? = some a := by
  rw [← getElem?_toList, toList_push]; exact List.getElem?_concat_length
@[simp] theorem getElem_set_self (h : i < xs.size) : (xs.set i a h)[i]'(by rwa [size_set]) = a :=
  List.getElem_set_self (l := xs.toList) _
@[simp] theorem getElem_set_ne (hi : i < xs.size) (hj : j < xs.size) (other : i ≠ j) :
    (xs.set i a hi)[j]'(by rwa [size_set]) = xs[j] := List.getElem_set_ne (l := xs.toList) other _
theorem getElem_set (hi : i < xs.size) (hj : j < (xs.set i a hi).size) :
    (xs.set i a hi)[j] = if i = j then a else xs[j]'(by rwa [size_set] at hj) := List.getElem_set (l := xs.toList) hj

theorem getElem?_set (h : i < xs.size) : (xs.set i a h)[j]? = if i = j then some a else xs[j]? := by
  rw [← getElem?_toList, toList_set, List.getElem?_set, getElem?_toList, if_pos (c := i < xs.toList.length) h]

theorem getElem?_setIfInBounds : (xs.setIfInBounds i a)[j]? = if i = j then if i < xs.size then some a else none else xs[j]? := by
  rw [← getElem?_toList, toList_setIfInBounds, List.getElem?_set, getElem?_toList]

@[simp] theorem getElem_map (f : α → β) (h : i < (xs.map f).size) : (xs.map f)[i] = f (xs[i]'(by rwa [size_map] at h)) :=
  List.getElem_map (l := xs.toList) f
@[simp] theorem getElem?_map {f : α → β} : (xs.map f)[i]? = xs[i]?.map f := by
  rw [← getElem?_toList, toList_map, List.getElem?_map, getElem?_toList]
@[simp] theorem getElem_replicate (h : i < (replicate n a).size) : (replicate n a)[i] = a := List.getElem_replicate h
@[simp] theorem getElem_range (h : i < (range n).size) : (range n)[i] = i := List.getElem_range h
@[simp] theorem getElem_ofFn {f : Fin n → α} (h : i < (ofFn f).size) : (ofFn f)[i] = f ⟨i, by rwa [size_ofFn] at h⟩ :=
  List.getElem_ofFn h
@[simp] theorem getElem_append_left {h : i < (xs ++ ys).size} (less : i < xs.size) : (xs ++ ys)[i] = xs[i] :=
  List.getElem_append_left (l₁ := xs.toList) less
@[simp] theorem getElem_append_right {h : i < (xs ++ ys).size} (le : xs.size ≤ i) :
    (xs ++ ys)[i] = ys[i - xs.size]'(by rw [size_append] at h; omega) := List.getElem_append_right (l₁ := xs.toList) le
@[simp] theorem getElem_reverse (h : i < xs.reverse.size) :
    xs.reverse[i] = xs[xs.size - 1 - i]'(by rw [size_reverse] at h; omega) := List.getElem_reverse (l := xs.toList) h
@[simp] theorem back?_push : (xs.push a).back? = some a := by rw [back?, size_push]; exact getElem?_push_size

@[simp] theorem getElem_pop (h : i < xs.pop.size) : xs.pop[i] = xs[i]'(by rw [size_pop] at h; omega) :=
  (List.getElem_eq_iff (l := xs.pop.toList) h).mpr (by
    rw [toList_pop, List.dropLast_eq_take, List.getElem?_take_of_lt (size_pop (xs := xs) ▸ h)]; exact List.getElem?_eq_getElem _)

@[simp] theorem getElem_extract {start stop : Nat} (h : i < (xs.extract start stop).size) :
    (xs.extract start stop)[i] = xs[start + i]'(by rw [size_extract] at h; omega) :=
  (List.getElem_take (l := xs.toList.drop start)).trans List.getElem_drop

theorem getElem_swap {k : Nat} (hi : i < xs.size) (hj : j < xs.size) (hk : k < (xs.swap i j hi hj).size) :
    (xs.swap i j hi hj)[k] = if k = i then xs[j] else if k = j then xs[i] else xs[k]'(by rwa [size_swap] at hk) := by
  refine (getElem_set (xs := xs.set i xs[j] hi) (by rwa [size_set]) hk).trans ?_
  rw [getElem_set]
  by_cases right : j = k
  · subst right; rw [if_pos rfl, if_pos rfl]; split; subst ‹j = i›; rfl; rfl
  · rw [if_neg right, if_neg (Ne.symm right)]
    exact if left : i = k then by rw [if_pos left, if_pos left.symm] else by rw [if_neg left, if_neg (Ne.symm left)]

@[simp] theorem getElem_swap_left {hi : i < xs.size} {hj : j < xs.size} : (xs.swap i j hi hj)[i]'(by rwa [size_swap]) = xs[j] :=
  (getElem_swap hi hj _).trans (if_pos rfl)
@[simp] theorem getElem_swap_right {hi : i < xs.size} {hj : j < xs.size} : (xs.swap i j hi hj)[j]'(by rwa [size_swap]) = xs[i] :=
  (getElem_swap hi hj _).trans (if same : j = i then by subst same; exact if_pos rfl else (if_neg same).trans (if_pos rfl))

@[simp] theorem getElem_swap_of_ne {k : Nat} {hi : i < xs.size} {hj : j < xs.size} (hk : k < xs.size)
    (left : k ≠ i) (right : k ≠ j) :
    (xs.swap i j hi hj)[k]'(by rwa [size_swap]) = xs[k] :=
  (getElem_swap hi hj _).trans ((if_neg left).trans (if_neg right))

theorem getElem_setIfInBounds (h : j < xs.size) :
    (xs.setIfInBounds i a)[j]'(by rwa [size_setIfInBounds]) = if i = j then a else xs[j] :=
  Option.some_inj.mp (by rw [← getElem?_eq_getElem, getElem?_setIfInBounds]; by_cases same : i = j <;> simp [same, h])

@[simp] theorem getElem_setIfInBounds_self (h : i < (xs.setIfInBounds i a).size) : (xs.setIfInBounds i a)[i] = a :=
  (getElem_setIfInBounds (size_setIfInBounds (xs := xs) ▸ h)).trans (if_pos rfl)
@[simp] theorem getElem_setIfInBounds_ne (h : j < xs.size) (other : i ≠ j) :
    (xs.setIfInBounds i a)[j]'(by rwa [size_setIfInBounds]) = xs[j] := (getElem_setIfInBounds h).trans (if_neg other)

theorem getElem?_push : (xs.push a)[i]? = if i = xs.size then some a else xs[i]? := by
  rcases Nat.lt_trichotomy i xs.size with less | rfl | more
  · rw [if_neg (by omega), getElem?_eq_getElem less, getElem?_eq_getElem (by rw [size_push]; omega), getElem_push_lt less]
  · rw [if_pos rfl, getElem?_push_size]
  · rw [if_neg (by omega), getElem?_eq_none (by rw [size_push]; omega), getElem?_eq_none (by omega)]

/-! ## Members -/

theorem mem_def : a ∈ xs ↔ a ∈ xs.toList := ⟨Mem.val, Mem.mk⟩
@[simp] theorem mem_toList_iff : a ∈ xs.toList ↔ a ∈ xs := mem_def.symm
@[simp] theorem getElem_mem (h : i < xs.size) : xs[i] ∈ xs := ⟨List.getElem_mem h⟩
theorem mem_iff_getElem : a ∈ xs ↔ ∃ (i : Nat) (h : i < xs.size), xs[i] = a := mem_def.trans List.mem_iff_getElem
theorem not_mem_empty (a : α) : a ∉ (#[] : Array α) := fun h => List.not_mem_nil h.val
@[simp] theorem mem_push : a ∈ xs.push b ↔ a ∈ xs ∨ a = b := by
  simp only [mem_def, toList_push, List.mem_append, List.mem_singleton]
@[simp] theorem mem_append : a ∈ xs ++ ys ↔ a ∈ xs ∨ a ∈ ys := by simp only [mem_def, toList_append, List.mem_append]
@[simp] theorem mem_map {f : α → β} {image : β} : image ∈ xs.map f ↔ ∃ a, a ∈ xs ∧ f a = image := by
  simp only [mem_def, toList_map, List.mem_map]
@[simp] theorem mem_filter : a ∈ xs.filter p ↔ a ∈ xs ∧ p a = true := by simp only [mem_def, toList_filter, List.mem_filter]
@[simp] theorem mem_reverse : a ∈ xs.reverse ↔ a ∈ xs := by simp only [mem_def, toList_reverse, List.mem_reverse]
@[simp] theorem mem_replicate : b ∈ replicate n a ↔ n ≠ 0 ∧ b = a := mem_def.trans List.mem_replicate
@[simp] theorem mem_range : i ∈ range n ↔ i < n := mem_def.trans List.mem_range
theorem contains_iff_mem [BEq α] [LawfulBEq α] : xs.contains a = true ↔ a ∈ xs := List.contains_iff_mem.trans mem_toList_iff
@[simp] theorem contains_eq_mem [BEq α] [LawfulBEq α] : xs.contains a = decide (a ∈ xs) :=
  Bool.eq_iff_iff.mpr (contains_iff_mem.trans decide_eq_true_iff.symm)
theorem all_eq_true_iff_forall_mem : xs.all p = true ↔ ∀ a, a ∈ xs → p a = true := by
  rw [← all_toList, List.all_eq_true]; simp only [mem_toList_iff]
theorem any_eq_true_iff_exists_mem : xs.any p = true ↔ ∃ a, a ∈ xs ∧ p a = true := by
  rw [← any_toList, List.any_eq_true]; simp only [mem_toList_iff]

@[simp] theorem all_eq_true : xs.all p = true ↔ ∀ (i : Nat) (_ : i < xs.size), p xs[i] = true :=
  all_eq_true_iff_forall_mem.trans ⟨fun all _ h => all _ (getElem_mem h), fun all _ member =>
    let ⟨i, h, same⟩ := mem_iff_getElem.mp member; same ▸ all i h⟩

@[simp] theorem any_eq_true : xs.any p = true ↔ ∃ (i : Nat) (_ : i < xs.size), p xs[i] = true :=
  any_eq_true_iff_exists_mem.trans ⟨fun ⟨_, member, found⟩ =>
    let ⟨i, h, same⟩ := mem_iff_getElem.mp member; ⟨i, h, same.symm ▸ found⟩,
    fun ⟨_, h, found⟩ => ⟨_, getElem_mem h, found⟩⟩

/-! ## Equations between arrays -/

@[simp] theorem append_empty : xs ++ (#[] : Array α) = xs := ext' (List.append_nil _)
@[simp] theorem empty_append : (#[] : Array α) ++ xs = xs := rfl
@[simp] theorem append_assoc : xs ++ ys ++ zs = xs ++ (ys ++ zs) := ext' (List.append_assoc ..)
theorem push_eq_append : xs.push a = xs ++ #[a] := ext' toList_push
@[simp] theorem append_singleton : xs ++ #[a] = xs.push a := push_eq_append.symm
@[simp] theorem append_push : xs ++ ys.push a = (xs ++ ys).push a := by simp only [push_eq_append, append_assoc]
@[simp] theorem pop_push : (xs.push a).pop = xs := ext' (by rw [toList_pop, toList_push, List.dropLast_concat])
@[simp] theorem push_ne_empty : xs.push a ≠ #[] := size_pos_iff.mp (by rw [size_push]; omega)
@[simp] theorem reverse_reverse (xs : Array α) : xs.reverse.reverse = xs := ext' (List.reverse_reverse _)
@[simp] theorem reverse_append : (xs ++ ys).reverse = ys.reverse ++ xs.reverse := ext' List.reverse_append
@[simp] theorem map_id (xs : Array α) : xs.map id = xs := ext' (List.map_id _)
@[simp] theorem map_id' (xs : Array α) : xs.map (fun a => a) = xs := map_id xs
@[simp] theorem map_map {f : α → β} {g : β → γ} : (xs.map f).map g = xs.map (g ∘ f) := ext' List.map_map
@[simp] theorem map_append {f : α → β} : (xs ++ ys).map f = xs.map f ++ ys.map f := ext' List.map_append
@[simp] theorem map_push {f : α → β} : (xs.push a).map f = (xs.map f).push (f a) := ext' List.map_concat

@[simp] theorem foldl_push {f : β → α → β} {init : β} : (xs.push a).foldl f init = f (xs.foldl f init) a := by
  rw [← foldl_toList, ← foldl_toList, toList_push, List.foldl_append]; rfl

@[simp] theorem foldl_append {f : β → α → β} {init : β} : (xs ++ ys).foldl f init = ys.foldl f (xs.foldl f init) := by
  simp only [← foldl_toList, toList_append, List.foldl_append]

theorem reverse_push : (xs.push a).reverse = #[a] ++ xs.reverse :=
  ext' (by rw [toList_reverse, toList_push, List.reverse_concat]; rfl)

instance instLawfulBEq [BEq α] [LawfulBEq α] : LawfulBEq (Array α) :=
  ⟨fun {xs ys} (h : xs.toList == ys.toList) => ext' (eq_of_beq h), fun {xs} => beq_self_eq_true xs.toList⟩

end Array
