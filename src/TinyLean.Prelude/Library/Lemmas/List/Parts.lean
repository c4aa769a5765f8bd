import Lemmas.List.Indices
import Data.List.Parts

/-! Lemmas on the first elements of a list, and on the rest. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ : List α} {a : α} {i j n : Nat} {p : α → Bool}

@[simp] theorem drop_one : l.drop 1 = l.tail := by cases l <;> rfl
theorem take_cons (h : 0 < i) : take i (a :: l) = a :: take (i - 1) l := match i, h with | _ + 1, _ => rfl
theorem length_take_le (i : Nat) (l : List α) : (take i l).length ≤ i := by rw [length_take]; omega
theorem length_take_le' (i : Nat) (l : List α) : (take i l).length ≤ l.length := by rw [length_take]; omega
theorem length_take_of_le (h : i ≤ l.length) : (take i l).length = i := by rw [length_take]; omega
@[simp] theorem drop_eq_nil_iff : l.drop i = [] ↔ l.length ≤ i := by rw [← length_eq_zero_iff, length_drop]; omega
@[simp] theorem take_eq_nil_iff : l.take i = [] ↔ i = 0 ∨ l = [] := by
  rw [← length_eq_zero_iff, ← length_eq_zero_iff, length_take]; omega
theorem drop_of_length_le (h : l.length ≤ i) : drop i l = [] := drop_eq_nil_iff.mpr h
theorem drop_eq_nil_of_le (h : l.length ≤ i) : drop i l = [] := drop_eq_nil_iff.mpr h
theorem take_of_length_le (h : l.length ≤ i) : take i l = l := by
  have := take_append_drop i l; rwa [drop_of_length_le h, append_nil] at this
theorem mem_of_mem_take (h : a ∈ l.take i) : a ∈ l := take_append_drop i l ▸ mem_append_left _ h
theorem mem_of_mem_drop (h : a ∈ l.drop i) : a ∈ l := take_append_drop i l ▸ mem_append_right _ h

@[simp] theorem drop_drop : drop j (drop i l) = drop (i + j) l := by
  induction l generalizing i with
  | nil => simp
  | cons a l ih => cases i with
    | zero => rw [Nat.zero_add]; rfl
    | succ i => rw [Nat.add_right_comm]; exact ih

theorem take_take : take i (take j l) = take (min i j) l := by induction l generalizing i j <;> cases i <;> cases j <;> simp [*]
@[simp] theorem tail_drop : (l.drop i).tail = l.drop (i + 1) := by rw [← drop_one, drop_drop]
@[simp] theorem map_take {f : α → β} : (l.take i).map f = (l.map f).take i := by
  induction l generalizing i <;> cases i <;> simp [*]
@[simp] theorem map_drop {f : α → β} : (l.drop i).map f = (l.map f).drop i := by
  induction l generalizing i <;> cases i <;> simp [*]
theorem take_append : take i (l ++ l₂) = take i l ++ take (i - l.length) l₂ := by
  induction l generalizing i <;> cases i <;> simp [*]
theorem drop_append : drop i (l ++ l₂) = drop i l ++ drop (i - l.length) l₂ := by
  induction l generalizing i <;> cases i <;> simp [*]
theorem take_append_of_le_length (h : i ≤ l₁.length) : (l₁ ++ l₂).take i = l₁.take i := by
  simp [take_append, Nat.sub_eq_zero_of_le h]
theorem drop_append_of_le_length (h : i ≤ l₁.length) : (l₁ ++ l₂).drop i = l₁.drop i ++ l₂ := by
  simp [drop_append, Nat.sub_eq_zero_of_le h]
@[simp] theorem take_left : take l₁.length (l₁ ++ l₂) = l₁ := by simp [take_append]
@[simp] theorem drop_left : drop l₁.length (l₁ ++ l₂) = l₂ := by simp [drop_append]
theorem take_left' (h : l₁.length = i) : take i (l₁ ++ l₂) = l₁ := h ▸ take_left
theorem drop_left' (h : l₁.length = i) : drop i (l₁ ++ l₂) = l₂ := h ▸ drop_left

@[simp] theorem getElem?_drop : (l.drop i)[j]? = l[i + j]? := by
  have first (l : List α) (i : Nat) : (l.drop i).head? = l[i]? := by induction l generalizing i <;> cases i <;> simp [*]
  rw [← first, drop_drop, first]

@[simp] theorem getElem_drop {h : j < (l.drop i).length} : (l.drop i)[j] = l[i + j]'(by rw [length_drop] at h; omega) :=
  (getElem_eq_iff h).mpr (getElem?_drop.trans (getElem?_eq_getElem _))

theorem getElem?_take : (l.take i)[j]? = if j < i then l[j]? else none := by
  induction l generalizing i j <;> cases i <;> cases j <;> simp [*]
@[simp] theorem getElem?_take_of_lt (h : j < i) : (l.take i)[j]? = l[j]? := getElem?_take.trans (if_pos h)

@[simp] theorem getElem_take {h : j < (l.take i).length} : (l.take i)[j] = l[j]'(Nat.lt_of_lt_of_le h (length_take_le' i l)) :=
  (getElem_eq_iff h).mpr ((getElem?_take_of_lt (Nat.lt_of_lt_of_le h (length_take_le i l))).trans (getElem?_eq_getElem _))

theorem drop_eq_getElem_cons : ∀ {l : List α} {i : Nat} (h : i < l.length), drop i l = l[i] :: drop (i + 1) l
  | _ :: _, 0, _ => rfl
  | _ :: l, i + 1, h => drop_eq_getElem_cons (l := l) (Nat.lt_of_succ_lt_succ h)

@[simp] theorem getElem_cons_drop (h : i < l.length) : l[i] :: drop (i + 1) l = drop i l := (drop_eq_getElem_cons h).symm

theorem take_add_one : l.take (i + 1) = l.take i ++ l[i]?.toList := by
  induction l generalizing i with
  | nil => simp
  | cons a l ih => cases i with
    | zero => rfl
    | succ i => exact congrArg (a :: ·) ih

theorem take_succ : l.take (i + 1) = l.take i ++ l[i]?.toList := take_add_one
@[simp] theorem take_replicate : take i (replicate n a) = replicate (min i n) a := by
  induction n generalizing i <;> cases i <;> simp [replicate_succ, *]
@[simp] theorem drop_replicate : drop i (replicate n a) = replicate (n - i) a := by
  induction n generalizing i <;> cases i <;> simp [replicate_succ, *]

theorem dropLast_eq_take : ∀ {l : List α}, l.dropLast = l.take (l.length - 1)
  | [] | [_] => rfl
  | a :: b :: l => congrArg (a :: ·) (@dropLast_eq_take (b :: l))

@[simp] theorem splitAt_eq : splitAt i l = (l.take i, l.drop i) := rfl

/-! ## While a test passes -/

@[simp] theorem takeWhile_nil : takeWhile p [] = [] := rfl
@[simp] theorem dropWhile_nil : dropWhile p [] = [] := rfl
theorem takeWhile_cons : (a :: l).takeWhile p = if p a then a :: l.takeWhile p else [] := rfl
theorem dropWhile_cons : (a :: l).dropWhile p = if p a then l.dropWhile p else a :: l := rfl
@[simp] theorem takeWhile_cons_of_pos (h : p a = true) : (a :: l).takeWhile p = a :: l.takeWhile p := if_pos h
@[simp] theorem takeWhile_cons_of_neg (h : ¬p a = true) : (a :: l).takeWhile p = [] := if_neg h
@[simp] theorem dropWhile_cons_of_pos (h : p a = true) : (a :: l).dropWhile p = l.dropWhile p := if_pos h
@[simp] theorem dropWhile_cons_of_neg (h : ¬p a = true) : (a :: l).dropWhile p = a :: l := if_neg h
@[simp] theorem takeWhile_append_dropWhile : takeWhile p l ++ dropWhile p l = l := by
  induction l with | nil => rfl | cons a l ih => by_cases h : p a = true <;> simp [h, ih]
@[simp] theorem all_takeWhile : (l.takeWhile p).all p = true := by
  induction l with | nil => rfl | cons a l ih => by_cases h : p a = true <;> simp [h, ih]
theorem span_eq_takeWhile_dropWhile : l.span p = (l.takeWhile p, l.dropWhile p) := rfl
@[simp] theorem intersperse_nil : ([] : List α).intersperse a = [] := rfl
@[simp] theorem intersperse_single {x : α} : [x].intersperse a = [x] := rfl
@[simp] theorem intersperse_cons₂ {x y : α} : (x :: y :: l).intersperse a = x :: a :: (y :: l).intersperse a := rfl

end List
