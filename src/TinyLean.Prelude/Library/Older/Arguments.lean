import Lemmas.Array.Elements
import Lemmas.Nat.Quotients

/-! Lemmas with the arguments that Lean used to take explicitly. `Former.f` is tried where a call of `f` does not check. -/

universe u v w

variable {α : Type u} {β : Type v} {γ : Type w}

namespace Former

protected theorem List.length_append (as bs : List α) : (as ++ bs).length = as.length + bs.length := _root_.List.length_append
protected theorem List.length_cons (a : α) (as : List α) : (a :: as).length = as.length + 1 := rfl
protected theorem List.length_singleton (a : α) : [a].length = 1 := rfl
protected theorem List.length_reverse (as : List α) : as.reverse.length = as.length := _root_.List.length_reverse
protected theorem List.length_map (as : List α) (f : α → β) : (as.map f).length = as.length := _root_.List.length_map f
protected theorem List.length_replicate (n : Nat) (a : α) : (List.replicate n a).length = n := _root_.List.length_replicate
protected theorem List.length_range (n : Nat) : (List.range n).length = n := _root_.List.length_range
protected theorem List.length_take (i : Nat) (l : List α) : (l.take i).length = min i l.length := _root_.List.length_take
protected theorem List.length_drop (i : Nat) (l : List α) : (l.drop i).length = l.length - i := _root_.List.length_drop
protected theorem List.length_tail (l : List α) : l.tail.length = l.length - 1 := _root_.List.length_tail
protected theorem List.length_set (as : List α) (i : Nat) (a : α) : (as.set i a).length = as.length := _root_.List.length_set
protected theorem List.length_concat (as : List α) (a : α) : (as.concat a).length = as.length + 1 := _root_.List.length_concat
protected theorem List.length_dropLast (l : List α) : l.dropLast.length = l.length - 1 := _root_.List.length_dropLast
protected theorem List.length_zip (l₁ : List α) (l₂ : List β) : (l₁.zip l₂).length = min l₁.length l₂.length :=
  _root_.List.length_zip
protected theorem List.cons_append (a : α) (as bs : List α) : a :: as ++ bs = a :: (as ++ bs) := rfl
protected theorem List.concat_eq_append (as : List α) (a : α) : as.concat a = as ++ [a] := _root_.List.concat_eq_append
protected theorem List.reverse_cons (a : α) (as : List α) : (a :: as).reverse = as.reverse ++ [a] := _root_.List.reverse_cons
protected theorem List.reverse_append (as bs : List α) : (as ++ bs).reverse = bs.reverse ++ as.reverse :=
  _root_.List.reverse_append
protected theorem List.reverse_concat (l : List α) (a : α) : (l ++ [a]).reverse = a :: l.reverse := _root_.List.reverse_concat
protected theorem List.reverseAux_eq (as bs : List α) : as.reverseAux bs = as.reverse ++ bs := _root_.List.reverseAux_eq
protected theorem List.map_cons (f : α → β) (a : α) (l : List α) : (a :: l).map f = f a :: l.map f := rfl
protected theorem List.map_append (f : α → β) (l₁ l₂ : List α) : (l₁ ++ l₂).map f = l₁.map f ++ l₂.map f := _root_.List.map_append
protected theorem List.map_map (g : β → γ) (f : α → β) (l : List α) : (l.map f).map g = l.map (g ∘ f) := _root_.List.map_map
protected theorem List.map_reverse (f : α → β) (l : List α) : l.reverse.map f = (l.map f).reverse := _root_.List.map_reverse
protected theorem List.foldl_append (f : β → α → β) (b : β) (l l' : List α) : (l ++ l').foldl f b = l'.foldl f (l.foldl f b) :=
  _root_.List.foldl_append
protected theorem List.foldr_append (f : α → β → β) (b : β) (l l' : List α) : (l ++ l').foldr f b = l.foldr f (l'.foldr f b) :=
  _root_.List.foldr_append
protected theorem List.foldl_reverse (l : List α) (f : β → α → β) (b : β) : l.reverse.foldl f b = l.foldr (fun x y => f y x) b :=
  _root_.List.foldl_reverse
protected theorem List.foldr_reverse (l : List α) (f : α → β → β) (b : β) : l.reverse.foldr f b = l.foldl (fun x y => f y x) b :=
  _root_.List.foldr_reverse
protected theorem List.mem_cons_self (a : α) (l : List α) : a ∈ a :: l := _root_.List.mem_cons_self
protected theorem List.not_mem_nil (a : α) : ¬a ∈ ([] : List α) := _root_.List.not_mem_nil
protected theorem List.mem_map_of_mem {a : α} {l : List α} (f : α → β) (h : a ∈ l) : f a ∈ l.map f := _root_.List.mem_map_of_mem h
protected theorem List.take_length (l : List α) : l.take l.length = l := _root_.List.take_length
protected theorem List.drop_length (l : List α) : l.drop l.length = [] := _root_.List.drop_length
protected theorem List.take_left (l₁ l₂ : List α) : (l₁ ++ l₂).take l₁.length = l₁ := _root_.List.take_left
protected theorem List.drop_left (l₁ l₂ : List α) : (l₁ ++ l₂).drop l₁.length = l₂ := _root_.List.drop_left
protected theorem List.range_succ (n : Nat) : List.range (n + 1) = List.range n ++ [n] := _root_.List.range_succ
protected theorem List.replicate_succ (a : α) (n : Nat) : List.replicate (n + 1) a = a :: List.replicate n a := rfl
protected theorem List.filter_sublist {p : α → Bool} (l : List α) : (l.filter p).Sublist l := _root_.List.filter_sublist
protected theorem List.erase_sublist [BEq α] (a : α) (l : List α) : (l.erase a).Sublist l := _root_.List.erase_sublist
protected theorem List.count_append [BEq α] (a : α) (l₁ l₂ : List α) : (l₁ ++ l₂).count a = l₁.count a + l₂.count a :=
  _root_.List.count_append
protected theorem List.get_mem (l : List α) (i : Nat) (h : i < l.length) : l.get ⟨i, h⟩ ∈ l := _root_.List.get_mem l ⟨i, h⟩
protected theorem Array.size_push (xs : Array α) (a : α) : (xs.push a).size = xs.size + 1 := _root_.Array.size_push a
protected theorem Array.size_pop (xs : Array α) : xs.pop.size = xs.size - 1 := _root_.Array.size_pop
protected theorem Array.size_append (xs ys : Array α) : (xs ++ ys).size = xs.size + ys.size := _root_.Array.size_append
protected theorem Array.size_map (f : α → β) (xs : Array α) : (xs.map f).size = xs.size := _root_.Array.size_map
protected theorem Array.size_reverse (xs : Array α) : xs.reverse.size = xs.size := _root_.Array.size_reverse
protected theorem Array.size_set (xs : Array α) (i : Fin xs.size) (a : α) : (xs.set i.val a i.isLt).size = xs.size :=
  _root_.Array.size_set i.isLt
protected theorem Array.size_swap (xs : Array α) (i j : Fin xs.size) : (xs.swap i.val j.val i.isLt j.isLt).size = xs.size :=
  _root_.Array.size_swap
protected theorem Array.getElem_push_lt (xs : Array α) (a : α) (i : Nat) (h : i < xs.size) :
    (xs.push a)[i]'(by simp; omega) = xs[i] := _root_.Array.getElem_push_lt h
protected theorem Nat.dvd_iff_mod_eq_zero (m n : Nat) : m ∣ n ↔ n % m = 0 := _root_.Nat.dvd_iff_mod_eq_zero
protected theorem Nat.dvd_sub {k m n : Nat} (_ : n ≤ m) (hm : k ∣ m) (hn : k ∣ n) : k ∣ m - n := _root_.Nat.dvd_sub hm hn
protected theorem Nat.add_le_add_iff_right (k m n : Nat) : m + k ≤ n + k ↔ m ≤ n := _root_.Nat.add_le_add_iff_right
protected theorem Nat.add_le_add_iff_left (k m n : Nat) : k + m ≤ k + n ↔ m ≤ n := _root_.Nat.add_le_add_iff_left

end Former
