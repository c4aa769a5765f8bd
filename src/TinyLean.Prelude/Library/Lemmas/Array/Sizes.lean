import Lemmas.List.Permutations
import Data.Array.Fold
import Data.Array.Search
import Data.Array.Sort

/-! An array and the list of its elements, and the sizes of arrays. -/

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

end Array
