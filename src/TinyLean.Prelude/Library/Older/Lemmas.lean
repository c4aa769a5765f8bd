import Lemmas.Array.Elements
import Lemmas.Int.Quotients
import Older.Functions

/-! Lemmas that Lean has renamed, which many files still use. -/

universe u v

@[deprecated proof_irrel] theorem proofIrrel {a : Prop} (h₁ h₂ : a) : h₁ = h₂ := rfl
@[deprecated decide_true] theorem decide_True (h : Decidable True) : @decide True h = true := decide_true h
@[deprecated decide_false] theorem decide_False (h : Decidable False) : @decide False h = false := decide_false h
@[deprecated Classical.not_and_iff_not_or_not] theorem Classical.not_and_iff_or_not {a b : Prop} : ¬(a ∧ b) ↔ ¬a ∨ ¬b :=
  not_and_iff_not_or_not

@[deprecated Nat.strongRecOn, elab_as_elim] protected theorem Nat.strongInductionOn {motive : Nat → Prop} (n : Nat)
    (ind : ∀ n, (∀ m, m < n → motive m) → motive n) : motive n := Nat.strongRecOn n ind

namespace Nat

variable {a b k m n : Nat}

@[deprecated Nat.ne_zero_of_lt] theorem not_eq_zero_of_lt (h : b < a) : a ≠ 0 := Nat.ne_zero_of_lt h
@[deprecated Nat.lt_succ_iff] theorem lt_succ : m < succ n ↔ m ≤ n := Nat.lt_succ_iff
@[deprecated Nat.succ_le_iff] theorem succ_le : succ m ≤ n ↔ m < n := Nat.succ_le_iff
@[deprecated Nat.succ_inj] theorem succ_inj' : succ a = succ b ↔ a = b := Nat.succ_inj
@[deprecated succ_ne_succ_iff] theorem succ_ne_succ : succ m ≠ succ n ↔ m ≠ n := succ_ne_succ_iff
@[deprecated le_succ_of_le] theorem le_step (h : n ≤ m) : n ≤ succ m := le_succ_of_le h
@[deprecated lt_succ_of_lt] theorem lt.step (h : n < m) : n < succ m := lt_succ_of_lt h
@[deprecated lt_succ_self] theorem lt.base (n : Nat) : n < succ n := lt_succ_self n
@[deprecated Nat.add_eq_zero_iff] theorem add_eq_zero : m + n = 0 ↔ m = 0 ∧ n = 0 := Nat.add_eq_zero_iff
@[deprecated Nat.add_eq_right] theorem add_left_eq_self : a + b = b ↔ a = 0 := Nat.add_eq_right
@[deprecated Nat.add_eq_left] theorem add_right_eq_self : a + b = a ↔ b = 0 := Nat.add_eq_left
@[deprecated Nat.left_eq_add] theorem self_eq_add_right : a = a + b ↔ b = 0 := Nat.left_eq_add
@[deprecated Nat.right_eq_add] theorem self_eq_add_left : b = a + b ↔ a = 0 := Nat.right_eq_add
@[deprecated pred_lt_of_lt] theorem pred_lt' (h : m < n) : pred n < n := pred_lt_of_lt h
@[deprecated Nat.mul_pred] theorem mul_pred_right (n m : Nat) : n * pred m = n * m - n := Nat.mul_pred n m
@[deprecated Nat.pow_pos] theorem pos_pow_of_pos (m : Nat) (h : 0 < n) : 0 < n ^ m := Nat.pow_pos h
@[deprecated Nat.pow_le_pow_left] theorem pow_le_pow_of_le_left (h : n ≤ m) (i : Nat) : n ^ i ≤ m ^ i := Nat.pow_le_pow_left h i
@[deprecated Nat.pow_le_pow_right] theorem pow_le_pow_of_le_right (positive : n > 0) (h : a ≤ b) : n ^ a ≤ n ^ b :=
  Nat.pow_le_pow_right positive h
@[deprecated lt_two_pow_self] theorem lt_two_pow (n : Nat) : n < 2 ^ n := lt_two_pow_self
@[deprecated Nat.dvd_sub] theorem dvd_sub' (hm : k ∣ m) (hn : k ∣ n) : k ∣ m - n := Nat.dvd_sub hm hn
@[deprecated Coprime.mul_left] theorem Coprime.mul (hm : Coprime m k) (hn : Coprime n k) : Coprime (m * n) k := hm.mul_left hn

end Nat

namespace Int

variable {a b : Int} {m n : Nat}

@[deprecated natCast_eq_zero] theorem ofNat_eq_zero : (n : Int) = 0 ↔ n = 0 := natCast_eq_zero
@[deprecated natCast_pos] theorem ofNat_pos : (0 : Int) < n ↔ 0 < n := natCast_pos
@[deprecated toNat_natCast] theorem toNat_ofNat (n : Nat) : toNat n = n := rfl
@[deprecated natCast_ediv] theorem ofNat_ediv (m n : Nat) : ((m / n : Nat) : Int) = m / n := rfl
@[deprecated natCast_emod] theorem ofNat_emod (m n : Nat) : ((m % n : Nat) : Int) = m % n := rfl
@[deprecated add_mul_emod_self_right] theorem add_mul_emod_self {c : Int} : (a + b * c) % c = a % c :=
  add_mul_emod_self_right a b c

end Int

namespace Option

variable {α : Type u} {β : Type v} {o : Option α} {b : β}

@[deprecated map_some] theorem map_some' (a : α) (f : α → β) : (some a).map f = some (f a) := rfl
@[deprecated map_none] theorem map_none' (f : α → β) : none.map f = none := rfl
@[deprecated bind_some] theorem some_bind (a : α) (f : α → Option β) : (some a).bind f = f a := rfl
@[deprecated bind_none] theorem none_bind (f : α → Option β) : none.bind f = none := rfl
@[deprecated map_eq_some_iff] theorem map_eq_some' {f : α → β} : o.map f = some b ↔ ∃ a, o = some a ∧ f a = b := map_eq_some_iff
@[deprecated map_eq_none_iff] theorem map_eq_none' {f : α → β} : o.map f = none ↔ o = none := map_eq_none_iff
@[deprecated bind_eq_some_iff] theorem bind_eq_some {f : α → Option β} : o.bind f = some b ↔ ∃ a, o = some a ∧ f a = some b :=
  bind_eq_some_iff
@[deprecated bind_eq_none_iff] theorem bind_eq_none {f : α → Option β} : o.bind f = none ↔ ∀ a, o = some a → f a = none :=
  bind_eq_none_iff

end Option

namespace List

variable {α : Type u} {β : Type v} {l l₁ l₂ : List α} {a : α} {i : Nat} {p : α → Bool}

@[deprecated mem_append_left] theorem mem_append_of_mem_left (l₂ : List α) (h : a ∈ l₁) : a ∈ l₁ ++ l₂ := mem_append_left l₂ h
@[deprecated mem_append_right] theorem mem_append_of_mem_right (l₁ : List α) (h : a ∈ l₂) : a ∈ l₁ ++ l₂ := mem_append_right l₁ h
@[deprecated length_eq_zero_iff] theorem length_eq_zero : l.length = 0 ↔ l = [] := length_eq_zero_iff
@[deprecated length_pos_iff] theorem length_pos : 0 < l.length ↔ l ≠ [] := length_pos_iff
@[deprecated length_eq_one_iff] theorem length_eq_one : l.length = 1 ↔ ∃ a, l = [a] := length_eq_one_iff
@[deprecated append_eq_nil_iff] theorem append_eq_nil : l₁ ++ l₂ = [] ↔ l₁ = [] ∧ l₂ = [] := append_eq_nil_iff
@[deprecated nil_eq_append_iff] theorem nil_eq_append : [] = l₁ ++ l₂ ↔ l₁ = [] ∧ l₂ = [] := nil_eq_append_iff
@[deprecated append_eq_cons_iff] theorem append_eq_cons :
    l₁ ++ l₂ = a :: l ↔ l₁ = [] ∧ l₂ = a :: l ∨ ∃ rest, l₁ = a :: rest ∧ l = rest ++ l₂ := append_eq_cons_iff
@[deprecated map_eq_nil_iff] theorem map_eq_nil {f : α → β} : map f l = [] ↔ l = [] := map_eq_nil_iff
@[deprecated filter_eq_nil_iff] theorem filter_eq_nil : filter p l = [] ↔ ∀ a, a ∈ l → ¬p a = true := filter_eq_nil_iff
@[deprecated map_reverse] theorem reverse_map (f : α → β) (l : List α) : (l.map f).reverse = l.reverse.map f := map_reverse.symm
@[deprecated isEmpty_iff] theorem isEmpty_iff_eq_nil : l.isEmpty = true ↔ l = [] := isEmpty_iff
@[deprecated isEmpty_iff] theorem isEmpty_eq_true : l.isEmpty = true ↔ l = [] := isEmpty_iff
@[deprecated getElem?_eq_some_iff] theorem getElem?_eq_some : l[i]? = some a ↔ ∃ h : i < l.length, l[i] = a :=
  getElem?_eq_some_iff
@[deprecated getElem?_eq_none_iff] theorem get?_eq_none : l.get? i = none ↔ l.length ≤ i := by
  rw [get?_eq_getElem?, getElem?_eq_none_iff]
@[deprecated getElem?_eq_getElem] theorem get?_eq_get (h : i < l.length) : l.get? i = some (l.get ⟨i, h⟩) :=
  get?_eq_getElem?.trans (getElem?_eq_getElem h)
@[deprecated getElem?_nil] theorem get?_nil : get? ([] : List α) i = none := rfl
@[deprecated getElem?_cons_zero] theorem get?_cons_zero : get? (a :: l) 0 = some a := rfl
@[deprecated getElem?_cons_succ] theorem get?_cons_succ : get? (a :: l) (i + 1) = get? l i := rfl
@[deprecated cons_head_tail] theorem head_cons_tail (l : List α) (h : l ≠ []) : l.head h :: l.tail = l := cons_head_tail h
@[deprecated getLast?_eq_some_getLast] theorem getLast?_eq_getLast (h : l ≠ []) : l.getLast? = some (l.getLast h) :=
  getLast?_eq_some_getLast h
@[deprecated head?_eq_some_head] theorem head?_eq_head (h : l ≠ []) : l.head? = some (l.head h) := head?_eq_some_head h
@[deprecated take_append] theorem take_append_eq_append_take : take i (l₁ ++ l₂) = take i l₁ ++ take (i - l₁.length) l₂ :=
  take_append
@[deprecated drop_append] theorem drop_append_eq_append_drop : drop i (l₁ ++ l₂) = drop i l₁ ++ drop (i - l₁.length) l₂ :=
  drop_append
@[deprecated contains_iff_mem] theorem contains_iff [BEq α] [LawfulBEq α] : l.contains a = true ↔ a ∈ l := contains_iff_mem

@[simp, deprecated flatten] theorem join_eq_flatten (ls : List (List α)) : ls.join = ls.flatten := rfl
@[simp, deprecated flatMap] theorem bind_eq_flatMap (l : List α) (f : α → List β) : l.bind f = l.flatMap f := rfl

@[deprecated flatten_nil] theorem join_nil : join ([] : List (List α)) = [] := rfl
@[deprecated flatten_cons] theorem join_cons {ls : List (List α)} : join (l :: ls) = l ++ join ls := rfl
@[deprecated flatMap_nil] theorem bind_nil (f : α → List β) : List.bind [] f = [] := rfl
@[deprecated flatMap_cons] theorem bind_cons (a : α) (l : List α) (f : α → List β) : (a :: l).bind f = f a ++ l.bind f := rfl
@[deprecated mem_flatten] theorem mem_join {ls : List (List α)} : a ∈ ls.join ↔ ∃ l, l ∈ ls ∧ a ∈ l := mem_flatten
@[deprecated mem_flatMap] theorem mem_bind {f : α → List β} {b : β} : b ∈ l.bind f ↔ ∃ a, a ∈ l ∧ b ∈ f a := mem_flatMap
@[deprecated getElem_cons_zero] theorem get_cons_zero : get (a :: l) ⟨0, Nat.zero_lt_succ _⟩ = a := rfl
@[deprecated getElem_cons_succ] theorem get_cons_succ {h : i + 1 < (a :: l).length} :
    get (a :: l) ⟨i + 1, h⟩ = get l ⟨i, Nat.lt_of_succ_lt_succ h⟩ := rfl
@[deprecated ext_getElem] theorem ext_get (same : l₁.length = l₂.length) (h : ∀ i h₁ h₂, get l₁ ⟨i, h₁⟩ = get l₂ ⟨i, h₂⟩) :
    l₁ = l₂ := ext_getElem same h
@[deprecated pairwise_mergeSort] theorem sorted_mergeSort {le : α → α → Bool} (trans : ∀ a b c, le a b → le b c → le a c)
    (total : ∀ a b, le a b || le b a) (l : List α) :
    Pairwise (le · ·) (mergeSort l le) := pairwise_mergeSort trans total l

end List

namespace Array

variable {α : Type u} {xs : Array α} {i : Nat}

@[deprecated getElem_push_lt] theorem get_push_lt (xs : Array α) (a : α) (i : Nat) (h : i < xs.size) :
    (xs.push a)[i]'(by rw [size_push]; omega) = xs[i] := getElem_push_lt h
@[deprecated getElem_push_eq] theorem get_push_eq (xs : Array α) (a : α) : (xs.push a)[xs.size]'(by rw [size_push]; omega) = a :=
  getElem_push_eq
@[deprecated getElem_push] theorem get_push (xs : Array α) (a : α) (i : Nat) (h : i < (xs.push a).size) :
    (xs.push a)[i] = if less : i < xs.size then xs[i] else a := getElem_push h
@[deprecated size_replicate] theorem size_mkArray (n : Nat) (a : α) : (mkArray n a).size = n := size_replicate
@[deprecated size_setIfInBounds] theorem size_setD (xs : Array α) (i : Nat) (a : α) : (xs.setD i a).size = xs.size :=
  size_setIfInBounds
@[deprecated size_swapIfInBounds] theorem size_swap! (xs : Array α) (i j : Nat) : (xs.swap! i j).size = xs.size :=
  size_swapIfInBounds
@[deprecated List.size_toArray] theorem size_toArray (l : List α) : l.toArray.size = l.length := rfl
@[deprecated size_eq_zero_iff] theorem size_eq_zero : xs.size = 0 ↔ xs = #[] := size_eq_zero_iff

end Array

attribute [simp] Array.size_mkArray Array.size_setD Array.size_swap!

/-- Shows an array as a term. -/
@[deprecated Array.instRepr] abbrev Array.instReprArray {α : Type u} [Repr α] : Repr (Array α) := Array.instRepr
