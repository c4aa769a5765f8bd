import Lemmas.Nat.Linear
import Lemmas.Option
import Data.List.Elements

/-! The length, the ends and the reverse of a list, and lists that are joined or repeated. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ s t : List α} {a b : α} {m n : Nat}

/-! ## Empty or not -/

@[simp] theorem cons_ne_self (a : α) (l : List α) : a :: l ≠ l := fun h => Nat.succ_ne_self _ (congrArg length h)
@[simp] theorem ne_cons_self : l ≠ a :: l := (cons_ne_self a l).symm
theorem head_eq_of_cons_eq (h : a :: l₁ = b :: l₂) : a = b := by injection h
theorem tail_eq_of_cons_eq (h : a :: l₁ = b :: l₂) : l₁ = l₂ := by injection h
theorem cons_inj_right (a : α) : a :: l₁ = a :: l₂ ↔ l₁ = l₂ := by simp
theorem cons_eq_cons : a :: l₁ = b :: l₂ ↔ a = b ∧ l₁ = l₂ := by simp
theorem singleton_inj : [a] = [b] ↔ a = b := by simp
@[simp] theorem nil_eq : [] = l ↔ l = [] := eq_comm
@[simp] theorem empty_eq : (∅ : List α) = [] := rfl

theorem exists_cons_of_ne_nil : ∀ {l : List α}, l ≠ [] → ∃ b rest, l = b :: rest
  | [], h => absurd rfl h
  | b :: rest, _ => ⟨b, rest, rfl⟩

theorem ne_nil_iff_exists_cons : l ≠ [] ↔ ∃ b rest, l = b :: rest := ⟨exists_cons_of_ne_nil, fun ⟨_, _, h⟩ => h ▸ cons_ne_nil _ _⟩
theorem ne_nil_of_length_pos (h : 0 < l.length) : l ≠ [] := length_pos_iff.mp h
theorem ne_nil_iff_length_pos : l ≠ [] ↔ 0 < l.length := length_pos_iff.symm
theorem ne_nil_of_length_eq_add_one (h : l.length = n + 1) : l ≠ [] := ne_nil_of_length_pos (by omega)
theorem eq_nil_iff_length_eq_zero : l = [] ↔ l.length = 0 := length_eq_zero_iff.symm
theorem length_pos_of_mem (h : a ∈ l) : 0 < l.length := length_pos_iff.mpr (ne_nil_of_mem h)
theorem exists_cons_of_length_pos (h : 0 < l.length) : ∃ b rest, l = b :: rest := exists_cons_of_ne_nil (ne_nil_of_length_pos h)
theorem exists_cons_of_length_eq_add_one (h : l.length = n + 1) : ∃ b rest, l = b :: rest := exists_cons_of_length_pos (by omega)
theorem exists_mem_of_ne_nil (l : List α) (h : l ≠ []) : ∃ a, a ∈ l :=
  let ⟨b, _, same⟩ := exists_cons_of_ne_nil h; ⟨b, same ▸ mem_cons_self⟩
theorem exists_mem_of_length_pos (h : 0 < l.length) : ∃ a, a ∈ l := exists_mem_of_ne_nil l (ne_nil_of_length_pos h)

theorem eq_nil_iff_forall_not_mem : l = [] ↔ ∀ a, a ∉ l :=
  ⟨fun h _ => h ▸ not_mem_nil, fun h => match l, h with | [], _ => rfl | a :: _, h => absurd mem_cons_self (h a)⟩

theorem length_eq_one_iff : l.length = 1 ↔ ∃ a, l = [a] := by cases l <;> simp
@[simp] theorem isEmpty_eq_false_iff : l.isEmpty = false ↔ l ≠ [] := by cases l <;> simp
theorem isEmpty_iff_length_eq_zero : l.isEmpty = true ↔ l.length = 0 := by cases l <;> simp

/-! ## Members -/

theorem mem_singleton_self (a : α) : a ∈ [a] := mem_cons_self
theorem eq_of_mem_singleton (h : a ∈ [b]) : a = b := mem_singleton.mp h
theorem eq_or_mem_of_mem_cons (h : a ∈ b :: l) : a = b ∨ a ∈ l := mem_cons.mp h
theorem mem_of_ne_of_mem (other : a ≠ b) (h : a ∈ b :: l) : a ∈ l := (mem_cons.mp h).resolve_left other
theorem ne_of_not_mem_cons (h : a ∉ b :: l) : a ≠ b := mt (mem_cons.mpr ∘ .inl) h
theorem not_mem_of_not_mem_cons (h : a ∉ b :: l) : a ∉ l := mt (mem_cons_of_mem b) h
theorem not_mem_cons_of_ne_of_not_mem (other : a ≠ b) (h : a ∉ l) : a ∉ b :: l := fun member => h (mem_of_ne_of_mem other member)
theorem mem_nil_iff (a : α) : a ∈ ([] : List α) ↔ False := iff_false_intro not_mem_nil
theorem not_mem_append (hs : a ∉ s) (ht : a ∉ t) : a ∉ s ++ t := fun h => (mem_append.mp h).elim hs ht
theorem mem_append_cons_self : a ∈ s ++ a :: t := mem_append_right s mem_cons_self

theorem append_of_mem (h : a ∈ l) : ∃ s t : List α, l = s ++ a :: t := by
  induction h with
  | head rest => exact ⟨[], rest, rfl⟩
  | tail b _ ih => exact let ⟨s, t, same⟩ := ih; ⟨b :: s, t, congrArg (b :: ·) same⟩

theorem mem_iff_append : a ∈ l ↔ ∃ s t : List α, l = s ++ a :: t := ⟨append_of_mem, fun ⟨_, _, h⟩ => h ▸ mem_append_cons_self⟩

theorem forall_mem_append {p : α → Prop} : (∀ x, x ∈ l₁ ++ l₂ → p x) ↔ (∀ x, x ∈ l₁ → p x) ∧ ∀ x, x ∈ l₂ → p x := by
  simp only [mem_append, or_imp, forall_and]

theorem forall_mem_singleton {p : α → Prop} : (∀ x, x ∈ [a] → p x) ↔ p a := by simp
theorem mem_of_mem_tail (h : a ∈ l.tail) : a ∈ l := by cases l <;> simp_all

/-! ## `++` -/

@[simp] theorem nil_eq_append_iff : [] = l₁ ++ l₂ ↔ l₁ = [] ∧ l₂ = [] := eq_comm.trans append_eq_nil_iff
theorem append_ne_nil_of_left_ne_nil (h : s ≠ []) (t : List α) : s ++ t ≠ [] := fun empty => h (append_eq_nil_iff.mp empty).1
theorem append_ne_nil_of_right_ne_nil (s : List α) (h : t ≠ []) : s ++ t ≠ [] := fun empty => h (append_eq_nil_iff.mp empty).2
theorem append_right_inj (s : List α) : s ++ l₁ = s ++ l₂ ↔ l₁ = l₂ := .of_eq (append_cancel_left_eq ..)
theorem append_left_inj (t : List α) : l₁ ++ t = l₂ ++ t ↔ l₁ = l₂ := .of_eq (append_cancel_right_eq ..)
@[simp] theorem append_left_eq_self : s ++ t = t ↔ s = [] := append_left_inj (l₂ := []) t
@[simp] theorem append_right_eq_self : s ++ t = s ↔ t = [] := by
  have := append_right_inj (l₁ := t) (l₂ := []) s; rwa [append_nil] at this
@[simp] theorem self_eq_append_left : t = s ++ t ↔ s = [] := eq_comm.trans append_left_eq_self
@[simp] theorem self_eq_append_right : s = s ++ t ↔ t = [] := eq_comm.trans append_right_eq_self

theorem append_inj : ∀ {s₁ s₂ t₁ t₂ : List α}, s₁ ++ t₁ = s₂ ++ t₂ → s₁.length = s₂.length → s₁ = s₂ ∧ t₁ = t₂
  | [], [], _, _, h, _ => ⟨rfl, h⟩
  | _ :: s₁, _ :: s₂, _, _, h, same =>
    have ⟨front, back⟩ := append_inj (s₁ := s₁) (s₂ := s₂) (tail_eq_of_cons_eq h) (Nat.succ_inj.mp same)
    ⟨congr (congrArg cons (head_eq_of_cons_eq h)) front, back⟩

theorem append_inj' {s₁ s₂ t₁ t₂ : List α} (h : s₁ ++ t₁ = s₂ ++ t₂) (same : t₁.length = t₂.length) : s₁ = s₂ ∧ t₁ = t₂ :=
  append_inj h (by have := congrArg length h; rw [length_append, length_append] at this; omega)

theorem append_inj_left {s₁ s₂ t₁ t₂ : List α} (h : s₁ ++ t₁ = s₂ ++ t₂) (same : s₁.length = s₂.length) : s₁ = s₂ :=
  (append_inj h same).1
theorem append_inj_right {s₁ s₂ t₁ t₂ : List α} (h : s₁ ++ t₁ = s₂ ++ t₂) (same : s₁.length = s₂.length) : t₁ = t₂ :=
  (append_inj h same).2

theorem append_singleton_inj : s ++ [a] = t ++ [b] ↔ s = t ∧ a = b :=
  ⟨fun h => (append_inj' h rfl).imp id singleton_inj.mp, fun ⟨front, back⟩ => front ▸ back ▸ rfl⟩

theorem append_eq_cons_iff : s ++ t = a :: l ↔ s = [] ∧ t = a :: l ∨ ∃ rest, s = a :: rest ∧ l = rest ++ t := by
  cases s with
  | nil => simp
  | cons x s => exact ⟨fun | rfl => .inr ⟨s, rfl, rfl⟩, fun | .inr ⟨_, rfl, rfl⟩ => rfl | .inl ⟨h, _⟩ => nomatch h⟩

theorem cons_eq_append_iff : a :: l = s ++ t ↔ s = [] ∧ t = a :: l ∨ ∃ rest, s = a :: rest ∧ l = rest ++ t :=
  eq_comm.trans append_eq_cons_iff
theorem length_concat : (l.concat a).length = l.length + 1 := by simp
theorem concat_nil : concat [] a = [a] := rfl
theorem concat_cons : concat (a :: l) b = a :: concat l b := rfl
theorem concat_ne_nil (a : α) (l : List α) : l ++ [a] ≠ [] := by simp

theorem eq_nil_or_concat (l : List α) : l = [] ∨ ∃ front b, l = concat front b :=
  match h : l.reverse with
  | [] => .inl (reverse_eq_nil_iff.mp h)
  | b :: rest => .inr ⟨rest.reverse, b, by rw [concat_eq_append, ← reverse_cons, ← h, reverse_reverse]⟩

instance : Std.Associative (α := List α) (· ++ ·) := ⟨append_assoc⟩

/-! ## `reverse` -/

theorem reverse_singleton : [a].reverse = [a] := rfl
theorem reverse_concat : (l ++ [a]).reverse = a :: l.reverse := reverse_append
theorem reverse_eq_iff : l₁.reverse = l₂ ↔ l₁ = l₂.reverse := by rw [← reverse_inj, reverse_reverse]
theorem reverse_ne_nil_iff : l.reverse ≠ [] ↔ l ≠ [] := not_congr reverse_eq_nil_iff
@[simp] theorem reverse_eq_cons_iff : l.reverse = a :: t ↔ l = t.reverse ++ [a] := by rw [reverse_eq_iff, reverse_cons]
@[simp] theorem isEmpty_reverse : l.reverse.isEmpty = l.isEmpty := by cases l <;> simp
@[simp] theorem reverseAux_nil : reverseAux [] l = l := rfl
@[simp] theorem reverseAux_cons : reverseAux (a :: s) t = reverseAux s (a :: t) := rfl

/-! ## The two ends -/

@[simp] theorem headD_nil : headD [] a = a := rfl
@[simp] theorem headD_cons : headD (a :: l) b = a := rfl
@[simp] theorem head?_eq_none_iff : l.head? = none ↔ l = [] := by cases l <;> simp
theorem head?_eq_some_iff : l.head? = some a ↔ ∃ rest, l = a :: rest := by cases l <;> simp

@[simp] theorem head_mem : ∀ {l : List α} (h : l ≠ []), head l h ∈ l
  | [], h => absurd rfl h
  | _ :: _, _ => mem_cons_self

theorem head?_eq_some_head : ∀ {l : List α} (h : l ≠ []), l.head? = some (l.head h)
  | [], h => absurd rfl h
  | _ :: _, _ => rfl

@[simp] theorem cons_head_tail : ∀ {l : List α} (h : l ≠ []), l.head h :: l.tail = l
  | [], h => absurd rfl h
  | _ :: _, _ => rfl

theorem mem_of_head? (h : l.head? = some a) : a ∈ l := by cases l <;> simp_all
@[simp] theorem head?_append : (l ++ t).head? = l.head?.or t.head? := by cases l <;> simp
@[simp] theorem tail_append_of_ne_nil (h : l ≠ []) : (l ++ t).tail = l.tail ++ t := by cases l <;> simp_all
@[simp] theorem getLast_singleton (h : [a] ≠ []) : getLast [a] h = a := rfl
@[simp] theorem getLast_cons_cons {h : a :: b :: l ≠ []} : getLast (a :: b :: l) h = getLast (b :: l) (cons_ne_nil b l) := rfl

theorem getLast_cons : ∀ {l : List α} (h : l ≠ []), getLast (a :: l) (cons_ne_nil a l) = getLast l h
  | [], h => absurd rfl h
  | _ :: _, _ => rfl

@[simp] theorem getLast_mem : ∀ {l : List α} (h : l ≠ []), getLast l h ∈ l
  | [], h => absurd rfl h
  | [_], _ => mem_cons_self
  | a :: b :: l, _ => mem_cons_of_mem a (getLast_mem (cons_ne_nil b l))

@[simp] theorem getLast?_nil : getLast? ([] : List α) = none := rfl
@[simp] theorem getLast?_singleton : getLast? [a] = some a := rfl
@[simp] theorem getLast?_cons_cons : getLast? (a :: b :: l) = getLast? (b :: l) := rfl
theorem getLast?_cons : (a :: l).getLast? = some (l.getLast?.getD a) := by cases l <;> rfl

theorem getLast?_eq_some_getLast : ∀ {l : List α} (h : l ≠ []), l.getLast? = some (l.getLast h)
  | [], h => absurd rfl h
  | _ :: _, _ => rfl

@[simp] theorem getLast?_eq_none_iff : l.getLast? = none ↔ l = [] := by cases l <;> simp [getLast?_cons]

@[simp] theorem getLast?_append : (l ++ t).getLast? = t.getLast?.or l.getLast? := by
  induction l with
  | nil => simp
  | cons a l ih => rw [cons_append, getLast?_cons, getLast?_cons, ih]; cases t.getLast? <;> rfl

theorem getLast?_concat : (l ++ [a]).getLast? = some a := getLast?_append
@[simp] theorem getLast_concat {h : l ++ [a] ≠ []} : getLast (l ++ [a]) h = a :=
  Option.some_inj.mp ((getLast?_eq_some_getLast h).symm.trans getLast?_concat)
@[simp] theorem getLast?_reverse : l.reverse.getLast? = l.head? := by cases l <;> simp
@[simp] theorem head?_reverse : l.reverse.head? = l.getLast? := by rw [← getLast?_reverse, reverse_reverse]
@[simp] theorem dropLast_nil : ([] : List α).dropLast = [] := rfl
@[simp] theorem dropLast_singleton : [a].dropLast = [] := rfl
@[simp] theorem dropLast_cons₂ : (a :: b :: l).dropLast = a :: (b :: l).dropLast := rfl
theorem dropLast_cons_of_ne_nil (h : l ≠ []) : (a :: l).dropLast = a :: l.dropLast := by cases l <;> simp_all

@[simp] theorem length_dropLast : ∀ {l : List α}, l.dropLast.length = l.length - 1
  | [] | [_] => rfl
  | _ :: b :: l => congrArg (· + 1) (@length_dropLast (b :: l))

@[simp] theorem dropLast_append_of_ne_nil (h : t ≠ []) : (l ++ t).dropLast = l ++ t.dropLast := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [cons_append, dropLast_cons_of_ne_nil (append_ne_nil_of_right_ne_nil l h), ih]; rfl

theorem dropLast_concat : (l ++ [b]).dropLast = l := by simp

theorem dropLast_concat_getLast : ∀ {l : List α} (h : l ≠ []), l.dropLast ++ [l.getLast h] = l
  | [], h => absurd rfl h
  | [_], _ => rfl
  | a :: b :: l, _ => congrArg (a :: ·) (dropLast_concat_getLast (cons_ne_nil b l))

/-! ## `replicate` and `range` -/

@[simp] theorem replicate_one : replicate 1 a = [a] := rfl
theorem replicate_succ' : replicate (n + 1) a = replicate n a ++ [a] := Nat.rec rfl (fun _ ih => congrArg (a :: ·) ih) n

@[simp] theorem mem_replicate : b ∈ replicate n a ↔ n ≠ 0 ∧ b = a :=
  ⟨fun h => ⟨fun zero => by subst zero; exact not_mem_nil h, eq_of_mem_replicate h⟩,
    fun | ⟨h, rfl⟩ => match n, h with | _ + 1, _ => mem_cons_self⟩

@[simp] theorem replicate_eq_nil_iff (a : α) : replicate n a = [] ↔ n = 0 := by rw [← length_eq_zero_iff, length_replicate]

@[simp] theorem replicate_append_replicate : replicate n a ++ replicate m a = replicate (n + m) a := by
  induction n with
  | zero => simp
  | succ n ih => rw [Nat.add_right_comm]; exact congrArg (a :: ·) ih

@[simp] theorem reverse_replicate : (replicate n a).reverse = replicate n a := by
  induction n with
  | zero => rfl
  | succ n ih => rw [replicate_succ, reverse_cons, ih, ← replicate_succ']; rfl

@[simp] theorem map_replicate {f : α → β} : (replicate n a).map f = replicate n (f a) := by
  induction n <;> simp [replicate_succ, *]

theorem eq_replicate_of_mem (h : ∀ b, b ∈ l → b = a) : l = replicate l.length a := by
  induction l with
  | nil => rfl
  | cons b l ih => exact congr (congrArg cons (h b mem_cons_self)) (ih fun c member => h c (mem_cons_of_mem b member))

@[simp] theorem range'_zero {step : Nat} : range' m 0 step = [] := rfl
@[simp] theorem range'_one {step : Nat} : range' m 1 step = [m] := rfl
theorem range'_succ {step : Nat} : range' m (n + 1) step = m :: range' (m + step) n step := rfl
theorem range_eq_range' : range n = range' 0 n := rfl
@[simp] theorem range_one : range 1 = [0] := rfl
@[simp] theorem range_eq_nil : range n = [] ↔ n = 0 := by rw [← length_eq_zero_iff, length_range]

@[simp] theorem mem_range'_1 {start : Nat} : m ∈ range' start n ↔ start ≤ m ∧ m < start + n := by
  induction n with
  | zero => exact iff_of_false not_mem_nil (by omega)
  | succ n ih => rw [range'_1_concat, mem_append, ih, mem_singleton]; omega

theorem range'_eq_map_range : range' m n = (range n).map (m + ·) := by induction n <;> simp [range'_1_concat, range_succ, *]

theorem range_succ_eq_map : range (n + 1) = 0 :: (range n).map Nat.succ :=
  congrArg (0 :: ·) (range'_eq_map_range.trans (congrArg (map · _) (funext Nat.one_add)))

end List
