import Lemmas.List.Transforms
import Data.GetElem

/-! Lemmas on the positions in a list: reading, replacing, taking and dropping. -/

universe u v w

section

variable {coll : Type u} {idx : Type v} {elem : Type w} {valid : coll → idx → Prop}

/-- Says that `xs[i]?` and `xs[i]!` agree with `xs[i]`. -/
class LawfulGetElem (coll : Type u) (idx : Type v) (elem : outParam (Type w)) (valid : outParam (coll → idx → Prop))
    [GetElem? coll idx elem valid] : Prop where
  /-- `xs[i]?` is the element where the index is valid, and nothing elsewhere. -/
  getElem?_def (xs : coll) (i : idx) [Decidable (valid xs i)] : xs[i]? = if h : valid xs i then some (xs[i]'h) else none
  /-- `xs[i]!` is the element where there is one, and the default elsewhere. -/
  getElem!_def [Inhabited elem] (xs : coll) (i : idx) : xs[i]! = match xs[i]? with | some e => e | none => default

export LawfulGetElem (getElem?_def getElem!_def)

variable [GetElem? coll idx elem valid] [LawfulGetElem coll idx elem valid]

open Classical

@[simp] theorem getElem?_pos (xs : coll) (i : idx) (h : valid xs i) : xs[i]? = some (xs[i]'h) :=
  (getElem?_def xs i).trans (dif_pos h)
@[simp] theorem getElem?_neg (xs : coll) (i : idx) (h : ¬valid xs i) : xs[i]? = none := (getElem?_def xs i).trans (dif_neg h)
@[simp] theorem getElem!_pos [Inhabited elem] (xs : coll) (i : idx) (h : valid xs i) : xs[i]! = xs[i]'h := by
  rw [getElem!_def, getElem?_pos xs i h]
@[simp] theorem getElem!_neg [Inhabited elem] (xs : coll) (i : idx) (h : ¬valid xs i) : xs[i]! = default := by
  rw [getElem!_def, getElem?_neg xs i h]

end

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ : List α} {a b : α} {i j n : Nat} {p : α → Bool}

/-! ## Reading -/

@[simp] theorem get_eq_getElem {i : Fin l.length} : l.get i = l[i.val]'i.isLt := rfl
@[simp] theorem getElem_cons_zero (a : α) (l : List α) (h : 0 < (a :: l).length) : (a :: l)[0] = a := rfl
@[simp] theorem getElem_cons_succ (a : α) (l : List α) (i : Nat) (h : i + 1 < (a :: l).length) :
    (a :: l)[i + 1] = l[i]'(Nat.lt_of_succ_lt_succ h) := rfl
@[simp] theorem getElem_singleton (h : i < 1) : [a][i] = a := by obtain rfl := Nat.lt_one_iff.mp h; rfl
@[simp] theorem getElem_mem (h : i < l.length) : l[i] ∈ l := get_mem l ⟨i, h⟩
@[simp] theorem getElem?_nil : ([] : List α)[i]? = none := rfl
@[simp] theorem getElem?_cons_zero : (a :: l)[0]? = some a := rfl
@[simp] theorem getElem?_cons_succ : (a :: l)[i + 1]? = l[i]? := rfl
theorem getElem?_cons : (a :: l)[i]? = if i = 0 then some a else l[i - 1]? := by cases i <;> rfl

@[simp] theorem getElem?_eq_getElem : ∀ {l : List α} {i : Nat} (h : i < l.length), l[i]? = some l[i]
  | _ :: _, 0, _ => rfl
  | _ :: l, i + 1, h => getElem?_eq_getElem (l := l) (Nat.lt_of_succ_lt_succ h)

theorem getElem?_eq_none : ∀ {l : List α} {i : Nat}, l.length ≤ i → l[i]? = none
  | [], _, _ => rfl
  | _ :: l, i + 1, h => getElem?_eq_none (l := l) (i := i) (Nat.le_of_succ_le_succ h)

@[simp] theorem getElem?_eq_none_iff : l[i]? = none ↔ l.length ≤ i :=
  ⟨fun h => Nat.le_of_not_lt fun less => Option.some_ne_none _ ((getElem?_eq_getElem less).symm.trans h), getElem?_eq_none⟩

theorem getElem?_eq_some_iff : l[i]? = some a ↔ ∃ h : i < l.length, l[i] = a := by
  refine ⟨fun h => ?_, fun ⟨less, same⟩ => same ▸ getElem?_eq_getElem less⟩
  have less : i < l.length := Nat.lt_of_not_le fun le => Option.some_ne_none a (h.symm.trans (getElem?_eq_none le))
  exact ⟨less, Option.some_inj.mp ((getElem?_eq_getElem less).symm.trans h)⟩

theorem getElem_eq_iff (h : i < l.length) : l[i] = a ↔ l[i]? = some a := by rw [getElem?_eq_getElem h, Option.some_inj]

instance instLawfulGetElem : LawfulGetElem (List α) Nat α fun l i => i < l.length where
  getElem?_def l i _ := if h : i < l.length then (getElem?_eq_getElem h).trans (dif_pos (t := fun h => some l[i]) h).symm
    else (getElem?_eq_none (Nat.le_of_not_lt h)).trans (dif_neg h).symm
  getElem!_def l i := show (match l[i]? with | some e => e | none => outOfBounds) = _ by cases l[i]? <;> rfl

@[simp] theorem getElem!_eq_getElem?_getD [Inhabited α] : l[i]! = l[i]?.getD default := by rw [getElem!_def]; cases l[i]? <;> rfl
@[simp] theorem get?_eq_getElem? : l.get? i = l[i]? := by induction l generalizing i <;> cases i <;> simp [get?, *]
@[simp] theorem getD_eq_getElem?_getD : l.getD i a = l[i]?.getD a := congrArg (·.getD a) get?_eq_getElem?
theorem getD_nil : getD [] i a = a := rfl
theorem getD_cons_zero : getD (b :: l) 0 a = b := rfl
theorem getD_cons_succ : getD (b :: l) (i + 1) a = getD l i a := rfl

theorem getElem_of_mem (h : a ∈ l) : ∃ (i : Nat) (less : i < l.length), l[i] = a := by
  induction h with
  | head rest => exact ⟨0, Nat.zero_lt_succ _, rfl⟩
  | tail b _ ih => exact let ⟨i, less, same⟩ := ih; ⟨i + 1, Nat.succ_lt_succ less, same⟩

theorem mem_iff_getElem : a ∈ l ↔ ∃ (i : Nat) (less : i < l.length), l[i] = a :=
  ⟨getElem_of_mem, fun ⟨_, less, same⟩ => same ▸ getElem_mem less⟩
theorem mem_iff_getElem? : a ∈ l ↔ ∃ i : Nat, l[i]? = some a :=
  mem_iff_getElem.trans (exists_congr fun _ => getElem?_eq_some_iff.symm)
theorem mem_iff_get : a ∈ l ↔ ∃ i, l.get i = a :=
  mem_iff_getElem.trans ⟨fun ⟨i, less, same⟩ => ⟨⟨i, less⟩, same⟩, fun ⟨i, same⟩ => ⟨i.val, i.isLt, same⟩⟩
theorem mem_of_getElem? (h : l[i]? = some a) : a ∈ l := mem_iff_getElem?.mpr ⟨i, h⟩
theorem getElem?_of_mem (h : a ∈ l) : ∃ i : Nat, l[i]? = some a := mem_iff_getElem?.mp h

@[ext] theorem ext_getElem? : ∀ {l₁ l₂ : List α}, (∀ i : Nat, l₁[i]? = l₂[i]?) → l₁ = l₂
  | [], [], _ => rfl
  | [], _ :: _, h | _ :: _, [], h => nomatch h 0
  | _ :: _, _ :: _, h => congr (congrArg cons (Option.some_inj.mp (h 0))) (ext_getElem? fun i => h (i + 1))

theorem ext_getElem (same : l₁.length = l₂.length) (h : ∀ (i : Nat) (h₁ : i < l₁.length) (h₂ : i < l₂.length), l₁[i] = l₂[i]) :
    l₁ = l₂ :=
  ext_getElem? fun i =>
    if less : i < l₁.length then by rw [getElem?_eq_getElem less, getElem?_eq_getElem (l := l₂) (by omega), h]
    else by rw [getElem?_eq_none (by omega), getElem?_eq_none (by omega)]

theorem head?_eq_getElem? : l.head? = l[0]? := by cases l <;> rfl
@[simp] theorem getElem?_tail : l.tail[i]? = l[i + 1]? := by cases l <;> rfl
@[simp] theorem getElem?_map {f : α → β} : (map f l)[i]? = l[i]?.map f := by induction l generalizing i <;> cases i <;> simp [*]

@[simp] theorem getElem_map (f : α → β) {h : i < (map f l).length} : (map f l)[i] = f (l[i]'(length_map f ▸ h)) :=
  (getElem_eq_iff h).mpr (by rw [getElem?_map, getElem?_eq_getElem (length_map f ▸ h)]; rfl)

theorem getElem?_append : (l ++ l₂)[i]? = if i < l.length then l[i]? else l₂[i - l.length]? := by
  induction l generalizing i with
  | nil => rfl
  | cons a l ih => cases i with
    | zero => rfl
    | succ i => simp only [cons_append, getElem?_cons_succ, ih, length_cons, Nat.add_lt_add_iff_right, Nat.add_sub_add_right]

theorem getElem?_append_left (h : i < l₁.length) : (l₁ ++ l₂)[i]? = l₁[i]? := getElem?_append.trans (if_pos h)
theorem getElem?_append_right (h : l₁.length ≤ i) : (l₁ ++ l₂)[i]? = l₂[i - l₁.length]? :=
  getElem?_append.trans (if_neg (Nat.not_lt_of_le h))

@[simp] theorem getElem_append_left (less : i < l₁.length) {h : i < (l₁ ++ l₂).length} : (l₁ ++ l₂)[i] = l₁[i] :=
  (getElem_eq_iff h).mpr ((getElem?_append_left less).trans (getElem?_eq_getElem less))

@[simp] theorem getElem_append_right (le : l₁.length ≤ i) {h : i < (l₁ ++ l₂).length} :
    (l₁ ++ l₂)[i] = l₂[i - l₁.length]'(by rw [length_append] at h; omega) :=
  (getElem_eq_iff h).mpr ((getElem?_append_right le).trans (getElem?_eq_getElem _))

theorem getElem_append (h : i < (l₁ ++ l₂).length) :
    (l₁ ++ l₂)[i] = if less : i < l₁.length then l₁[i] else l₂[i - l₁.length]'(by rw [length_append] at h; omega) := by
  split
  · exact getElem_append_left ‹_›
  · exact getElem_append_right (Nat.le_of_not_lt ‹_›)

@[simp] theorem getElem?_concat_length : (l ++ [a])[l.length]? = some a := by
  rw [getElem?_append_right (Nat.le_refl _), Nat.sub_self]; rfl
theorem getElem_concat_length (same : i = l.length) (h : i < (l ++ [a]).length) : (l ++ [a])[i] = a :=
  (getElem_eq_iff h).mpr (same ▸ getElem?_concat_length)

theorem getElem?_reverse (h : i < l.length) : l.reverse[i]? = l[l.length - 1 - i]? := by
  induction l with
  | nil => rfl
  | cons a l ih =>
    rw [reverse_cons, getElem?_append, length_reverse, length_cons] at *
    split
    · rw [ih ‹_›, show l.length + 1 - 1 - i = l.length - 1 - i + 1 by omega]; rfl
    · rw [show i - l.length = 0 by omega, show l.length + 1 - 1 - i = 0 by omega]; rfl

@[simp] theorem getElem_reverse (h : i < l.reverse.length) :
    l.reverse[i] = l[l.length - 1 - i]'(by rw [length_reverse] at h; omega) :=
  (getElem_eq_iff h).mpr ((getElem?_reverse (length_reverse ▸ h)).trans (getElem?_eq_getElem _))

@[simp] theorem getElem_replicate (h : i < (replicate n a).length) : (replicate n a)[i] = a := eq_of_mem_replicate (getElem_mem h)

theorem getElem?_replicate : (replicate n a)[i]? = if i < n then some a else none := by
  split
  · rw [getElem?_eq_getElem (by rwa [length_replicate]), getElem_replicate]
  · exact getElem?_eq_none (by rw [length_replicate]; omega)

@[simp] theorem getElem?_range (h : i < n) : (range n)[i]? = some i := by
  induction h with
  | refl => have := getElem?_concat_length (l := range i) (a := i); rwa [length_range, ← range_succ] at this
  | step less ih => rw [range_succ, getElem?_append_left (by rwa [length_range]), ih]

@[simp] theorem getElem_range (h : i < (range n).length) : (range n)[i] = i :=
  (getElem_eq_iff h).mpr (getElem?_range (length_range (n := n) ▸ h))

theorem getLast?_eq_getElem? : l.getLast? = l[l.length - 1]? := by
  cases l with
  | nil => rfl
  | cons a l => rw [← head?_reverse, head?_eq_getElem?, getElem?_reverse (Nat.zero_lt_succ _)]; rfl

private theorem ofFn_go (f : Fin n → α) :
    ∀ (k : Nat) (h : k ≤ n) (later : List α), (ofFn.go f k h later).length = k + later.length
    ∧ ∀ i : Nat, (ofFn.go f k h later)[i]? = if less : i < k then some (f ⟨i, Nat.lt_of_lt_of_le less h⟩) else later[i - k]?
  | 0, _, _ => ⟨(Nat.zero_add _).symm, fun _ => rfl⟩
  | k + 1, h, later => by
    have ⟨size, entries⟩ := ofFn_go f k (Nat.le_of_succ_le h) (f ⟨k, h⟩ :: later)
    refine ⟨size.trans (Nat.succ_add k _).symm, fun i => (entries i).trans ?_⟩
    rcases Nat.lt_trichotomy i k with less | rfl | more
    · rw [dif_pos less, dif_pos (Nat.lt_succ_of_lt less)]
    · rw [dif_neg (Nat.lt_irrefl _), dif_pos (Nat.lt_add_one _), Nat.sub_self]; rfl
    · rw [dif_neg (by omega), dif_neg (by omega), show i - k = i - (k + 1) + 1 by omega]; rfl

@[simp] theorem length_ofFn {f : Fin n → α} : (ofFn f).length = n := (ofFn_go f n _ []).1
@[simp] theorem getElem?_ofFn {f : Fin n → α} : (ofFn f)[i]? = if h : i < n then some (f ⟨i, h⟩) else none :=
  (ofFn_go f n _ []).2 i

@[simp] theorem getElem_ofFn {f : Fin n → α} (h : i < (ofFn f).length) : (ofFn f)[i] = f ⟨i, length_ofFn (f := f) ▸ h⟩ :=
  (getElem_eq_iff h).mpr (getElem?_ofFn.trans (dif_pos _))

@[simp] theorem length_finRange : (finRange n).length = n := length_ofFn
@[simp] theorem mem_finRange (i : Fin n) : i ∈ finRange n := mem_of_getElem? (i := i.val) (getElem?_ofFn.trans (dif_pos i.isLt))

/-! ## Replacing and removing -/

@[simp] theorem set_nil : set ([] : List α) i a = [] := rfl
@[simp] theorem set_cons_zero : (b :: l).set 0 a = a :: l := rfl
@[simp] theorem set_cons_succ : (b :: l).set (i + 1) a = b :: l.set i a := rfl
@[simp] theorem set_set (a : α) : (l.set i a).set i b = l.set i b := by induction l generalizing i <;> cases i <;> simp [*]
@[simp] theorem map_set {f : α → β} : (l.set i a).map f = (l.map f).set i (f a) := by
  induction l generalizing i <;> cases i <;> simp [*]
@[simp] theorem set_eq_nil_iff (i : Nat) (a : α) : l.set i a = [] ↔ l = [] := by
  rw [← length_eq_zero_iff, length_set, length_eq_zero_iff]

@[simp] theorem getElem?_set_self : ∀ {l : List α} {i : Nat}, i < l.length → (l.set i a)[i]? = some a
  | _ :: _, 0, _ => rfl
  | _ :: l, i + 1, h => getElem?_set_self (l := l) (i := i) (Nat.lt_of_succ_lt_succ h)

@[simp] theorem getElem?_set_ne : ∀ {l : List α} {i j : Nat}, i ≠ j → (l.set i a)[j]? = l[j]?
  | [], _, _, _ | _ :: _, 0, _ + 1, _ | _ :: _, _ + 1, 0, _ => rfl
  | _ :: _, 0, 0, h => absurd rfl h
  | _ :: l, i + 1, j + 1, h => getElem?_set_ne (l := l) (i := i) (j := j) (mt (congrArg _) h)

@[simp] theorem getElem_set_self (h : i < (l.set i a).length) : (l.set i a)[i] = a :=
  (getElem_eq_iff h).mpr (getElem?_set_self (length_set (as := l) ▸ h))

@[simp] theorem getElem_set_ne (other : i ≠ j) (h : j < (l.set i a).length) : (l.set i a)[j] = l[j]'(length_set (as := l) ▸ h) :=
  (getElem_eq_iff h).mpr ((getElem?_set_ne other).trans (getElem?_eq_getElem _))

theorem getElem_set (h : j < (l.set i a).length) : (l.set i a)[j] = if i = j then a else l[j]'(length_set (as := l) ▸ h) :=
  if same : i = j then by subst same; rw [if_pos rfl, getElem_set_self] else by rw [if_neg same, getElem_set_ne same]

theorem set_eq_of_length_le (h : l.length ≤ i) : l.set i a = l := by induction l generalizing i <;> cases i <;> simp_all

theorem getElem?_set : (l.set i a)[j]? = if i = j then if i < l.length then some a else none else l[j]? := by
  split
  · subst ‹i = j›; split
    · exact getElem?_set_self ‹_›
    · exact getElem?_eq_none (by rw [length_set]; omega)
  · exact getElem?_set_ne ‹_›

theorem mem_or_eq_of_mem_set : ∀ {l : List α} {i : Nat}, a ∈ l.set i b → a ∈ l ∨ a = b
  | [], _, h => .inl h
  | c :: _, 0, h => (mem_cons.mp h).symm.imp_left (mem_cons_of_mem c)
  | c :: l, i + 1, h => (mem_cons.mp h).elim (fun | rfl => .inl mem_cons_self)
    fun later => (mem_or_eq_of_mem_set (l := l) (i := i) later).imp_left (mem_cons_of_mem c)

@[simp] theorem eraseIdx_nil : ([] : List α).eraseIdx i = [] := rfl
@[simp] theorem eraseIdx_cons_zero : (a :: l).eraseIdx 0 = l := rfl
@[simp] theorem eraseIdx_cons_succ : (a :: l).eraseIdx (i + 1) = a :: l.eraseIdx i := rfl
theorem eraseIdx_eq_take_drop_succ (l : List α) (i : Nat) : l.eraseIdx i = l.take i ++ l.drop (i + 1) := by
  induction l generalizing i <;> cases i <;> simp [*]

theorem length_eraseIdx : (l.eraseIdx i).length = if i < l.length then l.length - 1 else l.length := by
  rw [eraseIdx_eq_take_drop_succ, length_append, length_take, length_drop]; split <;> omega

theorem length_eraseIdx_of_lt (h : i < l.length) : (l.eraseIdx i).length = l.length - 1 := length_eraseIdx.trans (if_pos h)
@[simp] theorem insertIdx_zero : l.insertIdx 0 a = a :: l := by cases l <;> rfl
@[simp] theorem insertIdx_succ_nil : ([] : List α).insertIdx (i + 1) a = [] := rfl
@[simp] theorem insertIdx_succ_cons : (b :: l).insertIdx (i + 1) a = b :: l.insertIdx i a := rfl

end List
