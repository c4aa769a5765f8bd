import Lemmas.List.Permutations
import Data.Array.Fold
import Data.Array.Search
import Data.Array.Sort

/-! Lemmas on arrays. Each follows from the lemma on the list of the elements. -/

universe u v w

variable {α : Type u} {β : Type v} {γ : Type w} {a b : α} {i j n : Nat} {p : α → Bool}

namespace List

variable {l l₁ l₂ : List α}

theorem toList_toArray : l.toArray.toList = l := rfl
@[simp] theorem size_toArray : l.toArray.size = l.length := rfl
@[simp] theorem getElem_toArray (h : i < l.toArray.size) : l.toArray[i] = l[i]'h := rfl
@[simp] theorem getElem?_toArray : l.toArray[i]? = l[i]? := (getElem?_def l i).symm
@[simp] theorem push_toArray (l : List α) (a : α) : l.toArray.push a = (l ++ [a]).toArray := congrArg Array.mk concat_eq_append
@[simp] theorem append_toArray (l₁ l₂ : List α) : l₁.toArray ++ l₂.toArray = (l₁ ++ l₂).toArray := rfl
@[simp] theorem map_toArray (f : α → β) (l : List α) : l.toArray.map f = (l.map f).toArray := rfl
@[simp] theorem reverse_toArray (l : List α) : l.toArray.reverse = l.reverse.toArray := rfl
@[simp] theorem pop_toArray (l : List α) : l.toArray.pop = l.dropLast.toArray := rfl
@[simp] theorem set_toArray (l : List α) (i : Nat) (a : α) (h : i < l.toArray.size) : l.toArray.set i a h = (l.set i a).toArray :=
  rfl
@[simp] theorem sum_toArray [Add α] [OfNat α 0] (l : List α) : l.toArray.sum = l.sum := rfl
@[simp] theorem mem_toArray : a ∈ l.toArray ↔ a ∈ l := ⟨Array.Mem.val, Array.Mem.mk⟩

end List

namespace Array

variable {xs ys zs : Array α}

/-! ## Arrays and lists -/

@[simp] theorem toArray_toList : xs.toList.toArray = xs := rfl
@[simp] theorem length_toList : xs.toList.length = xs.size := rfl
theorem ext' (h : xs.toList = ys.toList) : xs = ys := congrArg mk h
theorem toList_inj : xs.toList = ys.toList ↔ xs = ys := ⟨ext', congrArg toList⟩
@[ext] protected theorem ext (same : xs.size = ys.size) (h : ∀ (i : Nat) (h₁ : i < xs.size) (h₂ : i < ys.size), xs[i] = ys[i]) :
    xs = ys := ext' (List.ext_getElem same h)
@[simp] theorem getElem_toList (h : i < xs.toList.length) : xs.toList[i] = xs[i]'h := rfl
@[simp] theorem getElem?_toList : xs.toList[i]? = xs[i]? := List.getElem?_toArray.symm
theorem ext_getElem? (h : ∀ i : Nat, xs[i]? = ys[i]?) : xs = ys :=
  ext' (List.ext_getElem? fun i => by rw [getElem?_toList, getElem?_toList, h])
@[simp] theorem empty_eq : (∅ : Array α) = #[] := rfl
@[simp] theorem emptyWithCapacity_eq : emptyWithCapacity n = (#[] : Array α) := rfl
@[simp] theorem mkEmpty_eq : mkEmpty n = (#[] : Array α) := rfl
@[simp] theorem toList_push : (xs.push a).toList = xs.toList ++ [a] := List.concat_eq_append
@[simp] theorem toList_pop : xs.pop.toList = xs.toList.dropLast := rfl
@[simp] theorem toList_append : (xs ++ ys).toList = xs.toList ++ ys.toList := rfl
@[simp] theorem toList_map {f : α → β} : (xs.map f).toList = xs.toList.map f := rfl
@[simp] theorem toList_reverse : xs.reverse.toList = xs.toList.reverse := rfl
@[simp] theorem toList_replicate : (replicate n a).toList = List.replicate n a := rfl
@[simp] theorem toList_range : (range n).toList = List.range n := rfl
@[simp] theorem toList_ofFn {f : Fin n → α} : (ofFn f).toList = List.ofFn f := rfl
@[simp] theorem toList_set (h : i < xs.size) : (xs.set i a h).toList = xs.toList.set i a := rfl

@[simp] theorem toList_setIfInBounds : (xs.setIfInBounds i a).toList = xs.toList.set i a := by
  rw [setIfInBounds]; split
  · rfl
  · exact (List.set_eq_of_length_le (Nat.le_of_not_lt ‹_›)).symm

@[simp] theorem toList_extract : (xs.extract i j).toList = (xs.toList.drop i).take (j - i) := rfl
@[simp] theorem toList_zip {others : Array β} : (xs.zip others).toList = xs.toList.zip others.toList := rfl
@[simp] theorem extract_size : xs.extract 0 xs.size = xs := ext' List.take_length
@[simp] theorem toList_filter : (xs.filter p).toList = xs.toList.filter p := congrArg (List.filter p) List.take_length
@[simp] theorem toList_filterMap {f : α → Option β} : (xs.filterMap f).toList = xs.toList.filterMap f :=
  congrArg (List.filterMap f) List.take_length
@[simp] theorem toList_eq_nil_iff : xs.toList = [] ↔ xs = #[] := toList_inj (ys := #[])
@[simp] theorem foldl_toList {f : β → α → β} {init : β} : xs.toList.foldl f init = xs.foldl f init := by rw [foldl, extract_size]
@[simp] theorem foldr_toList {f : α → β → β} {init : β} : xs.toList.foldr f init = xs.foldr f init := by rw [foldr, extract_size]
@[simp] theorem any_toList : xs.toList.any p = xs.any p := by rw [any, extract_size]
@[simp] theorem all_toList : xs.toList.all p = xs.all p := by rw [all, extract_size]
@[simp] theorem sum_toList [Add α] [OfNat α 0] : xs.toList.sum = xs.sum := rfl

/-! ## Sizes -/

theorem size_empty : (#[] : Array α).size = 0 := rfl
theorem size_singleton : #[a].size = 1 := rfl
@[simp] theorem size_eq_zero_iff : xs.size = 0 ↔ xs = #[] := List.length_eq_zero_iff.trans toList_eq_nil_iff
theorem eq_empty_of_size_eq_zero (h : xs.size = 0) : xs = #[] := size_eq_zero_iff.mp h
theorem size_pos_iff : 0 < xs.size ↔ xs ≠ #[] := Nat.pos_iff_ne_zero.trans (not_congr size_eq_zero_iff)
theorem isEmpty_iff_size_eq_zero : xs.isEmpty = true ↔ xs.size = 0 := beq_iff_eq
@[simp] theorem isEmpty_iff : xs.isEmpty = true ↔ xs = #[] := isEmpty_iff_size_eq_zero.trans size_eq_zero_iff
@[simp] theorem isEmpty_eq_false_iff : xs.isEmpty = false ↔ xs ≠ #[] := Bool.eq_false_iff.trans (not_congr isEmpty_iff)
@[simp] theorem size_append : (xs ++ ys).size = xs.size + ys.size := List.length_append
@[simp] theorem size_map {f : α → β} : (xs.map f).size = xs.size := List.length_map f
@[simp] theorem size_mapIdx {f : Nat → α → β} : (xs.mapIdx f).size = xs.size := List.length_mapIdx
@[simp] theorem size_reverse : xs.reverse.size = xs.size := List.length_reverse
@[simp] theorem size_range : (range n).size = n := List.length_range
@[simp] theorem size_range' {step : Nat} : (range' i n step).size = n := List.length_range'
@[simp] theorem size_ofFn {f : Fin n → α} : (ofFn f).size = n := List.length_ofFn
@[simp] theorem size_zipIdx : (xs.zipIdx n).size = xs.size := List.length_zipIdx
@[simp] theorem size_attach : xs.attach.size = xs.size := List.length_pmap
@[simp] theorem size_zipWith {f : α → β → γ} {others : Array β} : (zipWith f xs others).size = min xs.size others.size :=
  List.length_zipWith
@[simp] theorem size_zip {others : Array β} : (xs.zip others).size = min xs.size others.size := List.length_zipWith
@[simp] theorem size_setIfInBounds : (xs.setIfInBounds i a).size = xs.size :=
  (congrArg List.length toList_setIfInBounds).trans List.length_set
@[simp] theorem set!_eq_setIfInBounds : xs.set! i a = xs.setIfInBounds i a := rfl
theorem size_set! : (xs.set! i a).size = xs.size := size_setIfInBounds
@[simp] theorem size_modify {f : α → α} : (xs.modify i f).size = xs.size := by rw [modify]; split; exact size_set _; rfl
@[simp] theorem size_swapIfInBounds : (xs.swapIfInBounds i j).size = xs.size := by
  rw [swapIfInBounds]; split; split; exact size_swap; rfl; rfl

@[simp] theorem size_extract : (xs.extract i j).size = min j xs.size - i :=
  List.length_take.trans (by have : (xs.toList.drop i).length = xs.size - i := List.length_drop; omega)

@[simp] theorem size_eraseIdx (h : i < xs.size) : (xs.eraseIdx i h).size = xs.size - 1 := List.length_eraseIdx_of_lt h
theorem size_filter_le : (xs.filter p).size ≤ xs.size :=
  Nat.le_trans (Nat.le_of_eq (congrArg List.length toList_filter)) (List.length_filter_le p _)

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
  (List.getElem_eq_iff (l := (xs.push a).toList) _).mpr (by rw [toList_push, List.getElem?_append_left h]; exact List.getElem?_eq_getElem h)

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

instance instLawfulBEq [BEq α] [LawfulBEq α] : LawfulBEq (Array α) := ⟨fun {xs ys} (h : xs.toList == ys.toList) => ext' (eq_of_beq h), fun {xs} => beq_self_eq_true xs.toList⟩

end Array
