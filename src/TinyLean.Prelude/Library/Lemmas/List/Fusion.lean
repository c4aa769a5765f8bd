import Lemmas.List.Permutations

/-! How filters, folds, zips and attached proofs combine with one another. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ s t : List α} {r : List β} {a b : α} {i j n : Nat} {p q : α → Bool}

/-! ## Filters and folds -/

theorem length_filter_eq_length_iff : (filter p l).length = l.length ↔ ∀ a, a ∈ l → p a = true :=
  Iff.trans ⟨filter_sublist.eq_of_length, congrArg length⟩ filter_eq_self

theorem length_filter_lt_length_iff_exists : (filter p l).length < l.length ↔ ∃ a, a ∈ l ∧ ¬p a = true := by
  rw [Nat.lt_iff_le_and_ne, and_iff_right (length_filter_le p l), Ne, length_filter_eq_length_iff]
  simp only [Classical.not_forall, exists_prop]

theorem filter_replicate : (replicate n a).filter p = if p a then replicate n a else [] := by split <;> simp [*]
theorem filter_flatMap {f : β → List α} {l : List β} : (l.flatMap f).filter p = l.flatMap fun b => (f b).filter p := by
  induction l <;> simp [*]
@[simp] theorem filterMap_eq_map' {f : α → β} : filterMap (fun a => some (f a)) l = map f l := by
  induction l <;> simp [filterMap_cons, *]

theorem map_filterMap {f : α → Option β} {g : β → γ} : (filterMap f l).map g = filterMap (fun a => (f a).map g) l := by
  induction l with
  | nil => rfl
  | cons a l ih => cases h : f a <;> simp [filterMap_cons, h, ih]

theorem filterMap_filterMap {f : α → Option β} {g : β → Option γ} :
    filterMap g (filterMap f l) = filterMap (fun a => (f a).bind g) l := by
  induction l with
  | nil => rfl
  | cons a l ih => cases h : f a <;> simp [filterMap_cons, h, ih]

theorem foldr_filter {f : α → β → β} {init : β} :
    (l.filter p).foldr f init = l.foldr (fun x y => if p x then f x y else y) init := by
  induction l with
  | nil => rfl
  | cons a l ih => cases h : p a <;> simp [h, ih]

theorem foldl_filter {f : β → α → β} {init : β} :
    (l.filter p).foldl f init = l.foldl (fun x y => if p y then f x y else x) init := by
  rw [foldl_eq_foldr_reverse, ← filter_reverse, foldr_filter, foldr_reverse]

theorem foldr_flatten {f : α → β → β} {init : β} {l : List (List α)} :
    l.flatten.foldr f init = l.foldr (fun part b => part.foldr f b) init := by induction l <;> simp [*]
theorem foldl_flatten {f : β → α → β} {init : β} {l : List (List α)} :
    l.flatten.foldl f init = l.foldl (fun b part => part.foldl f b) init := by induction l generalizing init <;> simp [*]
theorem foldr_hom (f : β → γ) {g₁ : α → β → β} {g₂ : α → γ → γ} {init : β} (h : ∀ x y, g₂ x (f y) = f (g₁ x y)) :
    l.foldr g₂ (f init) = f (l.foldr g₁ init) := by induction l <;> simp [*]
theorem foldl_hom (f : β → γ) {g₁ : β → α → β} {g₂ : γ → α → γ} {init : β} (h : ∀ x y, g₂ (f x) y = f (g₁ x y)) :
    l.foldl g₂ (f init) = f (l.foldl g₁ init) := by induction l generalizing init <;> simp [*]
theorem flatten_flatten {l : List (List (List α))} : l.flatten.flatten = (l.map flatten).flatten := by induction l <;> simp [*]
theorem reverse_flatMap {f : α → List β} : (l.flatMap f).reverse = l.reverse.flatMap (reverse ∘ f) := by induction l <;> simp [*]
theorem any_eq : l.any p = decide (∃ a, a ∈ l ∧ p a = true) := Bool.eq_iff_iff.mpr (any_eq_true.trans decide_eq_true_iff.symm)
theorem all_eq : l.all p = decide (∀ a, a ∈ l → p a = true) := Bool.eq_iff_iff.mpr (all_eq_true.trans decide_eq_true_iff.symm)
@[simp] theorem any_flatten {l : List (List α)} : l.flatten.any p = l.any (any · p) := by induction l <;> simp [*]
@[simp] theorem all_flatten {l : List (List α)} : l.flatten.all p = l.all (all · p) := by induction l <;> simp [*]
@[simp] theorem any_filter : (l.filter p).any q = l.any fun a => p a && q a := by
  induction l with | nil => rfl | cons a l ih => cases h : p a <;> simp [h, ih]
@[simp] theorem all_filter : (l.filter p).all q = l.all fun a => !p a || q a := by
  induction l with | nil => rfl | cons a l ih => cases h : p a <;> simp [h, ih]
@[simp] theorem countP_eq_length : countP p l = l.length ↔ ∀ a, a ∈ l → p a = true := length_filter_eq_length_iff
theorem countP_filter : countP p (filter q l) = countP (fun a => p a && q a) l := congrArg length filter_filter

theorem length_eq_countP_add_countP (p : α → Bool) : l.length = countP p l + countP (fun a => !p a) l :=
  (filter_append_perm p l).length_eq.symm.trans length_append

theorem count_singleton [BEq α] : count a [b] = if b == a then 1 else 0 := count_cons.trans (Nat.zero_add _)

theorem count_replicate [BEq α] : count a (replicate n b) = if b == a then n else 0 := by
  rw [count_eq_countP, countP_eq_length_filter, filter_replicate]; split; exact length_replicate; rfl

theorem count_erase_self [BEq α] [LawfulBEq α] : count a (l.erase a) = count a l - 1 :=
  if h : a ∈ l then by rw [(perm_cons_erase h).count_eq, count_cons_self]; rfl else by
    rw [erase_of_not_mem h, count_eq_zero_of_not_mem h]

/-! ## Zips and indices -/

theorem zipWith_map {δ : Type u} {ε : Type v} {f : δ → ε → γ} {g : α → δ} {h : β → ε} :
    zipWith f (l.map g) (r.map h) = zipWith (fun a b => f (g a) (h b)) l r := by
  induction l generalizing r <;> cases r <;> simp [*]

theorem map_zipWith {δ : Type w} {f : γ → δ} {g : α → β → γ} : (zipWith g l r).map f = zipWith (fun a b => f (g a b)) l r := by
  induction l generalizing r <;> cases r <;> simp [*]
theorem zip_map' {f : α → β} {g : α → γ} : zip (l.map f) (l.map g) = l.map fun a => (f a, g a) := by induction l <;> simp [*]
@[simp] theorem zip_eq_nil_iff : zip l r = [] ↔ l = [] ∨ r = [] := by cases l <;> cases r <;> simp

@[simp] theorem getElem_zipWith {f : α → β → γ} : ∀ {l : List α} {r : List β} {i : Nat} {h : i < (zipWith f l r).length},
    (zipWith f l r)[i] = f (l[i]'(by rw [length_zipWith] at h; omega)) (r[i]'(by rw [length_zipWith] at h; omega))
  | [], _, _, h | _ :: _, [], _, h => absurd h (Nat.not_lt_zero _)
  | _ :: _, _ :: _, 0, _ => rfl
  | _ :: l, _ :: r, i + 1, h => getElem_zipWith (l := l) (r := r) (i := i) (h := Nat.lt_of_succ_lt_succ h)

@[simp] theorem getElem_zip {h : i < (zip l r).length} :
    (zip l r)[i] = (l[i]'(by rw [length_zip] at h; omega), r[i]'(by rw [length_zip] at h; omega)) :=
  getElem_zipWith (f := Prod.mk)

@[simp] theorem getElem?_zipIdx : (l.zipIdx n)[i]? = l[i]?.map (·, n + i) := by
  induction l generalizing n i with
  | nil => rfl
  | cons a l ih => cases i with
    | zero => rfl
    | succ i => exact ih.trans (congrArg (fun k => l[i]?.map (·, k)) (Nat.add_right_comm n 1 i))

@[simp] theorem getElem?_mapIdx {f : Nat → α → β} : (l.mapIdx f)[i]? = l[i]?.map (f i) := by
  rw [mapIdx, getElem?_map, getElem?_zipIdx, Nat.zero_add]; cases l[i]? <;> rfl

@[simp] theorem getElem_mapIdx {f : Nat → α → β} {h : i < (l.mapIdx f).length} :
    (l.mapIdx f)[i] = f i (l[i]'(length_mapIdx (f := f) ▸ h)) :=
  (getElem_eq_iff h).mpr (by rw [getElem?_mapIdx, getElem?_eq_getElem (length_mapIdx (f := f) ▸ h)]; rfl)

@[simp] theorem mapIdx_nil {f : Nat → α → β} : mapIdx f [] = [] := rfl

@[simp] theorem mapIdx_cons {f : Nat → α → β} : mapIdx f (a :: l) = f 0 a :: mapIdx (fun i => f (i + 1)) l :=
  ext_getElem? fun | 0 => rfl | _ + 1 => by simp only [getElem?_mapIdx, getElem?_cons_succ]

/-! ## Elements with proofs -/

@[simp] theorem pmap_nil {P : α → Prop} {f : ∀ a, P a → β} {all} : pmap f [] all = [] := rfl
@[simp] theorem pmap_cons {P : α → Prop} {f : ∀ a, P a → β} {all} :
    pmap f (a :: l) all = f a (all a mem_cons_self) :: pmap f l fun b h => all b (mem_cons_of_mem a h) := rfl
@[simp] theorem attach_nil : ([] : List α).attach = [] := rfl

private theorem map_pmap_eq {P : α → Prop} {f : ∀ a, P a → β} {g : β → γ} {plain : α → γ}
    (h : ∀ a holds, g (f a holds) = plain a) (all) :
    (pmap f l all).map g = l.map plain := by
  induction l with
  | nil => rfl
  | cons a l ih => exact congr (congrArg cons (h a _)) (ih _)

@[simp] theorem attach_map_val {f : α → β} : (l.attach.map fun x => f x.val) = l.map f :=
  map_pmap_eq (l := l) (f := Subtype.mk) (g := fun x => f x.val) (plain := f) (fun _ _ => rfl) fun _ h => h
@[simp] theorem attach_map_subtype_val (l : List α) : l.attach.map Subtype.val = l := (attach_map_val (f := id)).trans (map_id l)
@[simp] theorem unattach_attach : l.attach.unattach = l := attach_map_subtype_val l

@[simp] theorem mem_attach (l : List α) (x : { x // x ∈ l }) : x ∈ l.attach :=
  have ⟨_, member, same⟩ := mem_map.mp ((congrArg (x.val ∈ ·) (attach_map_subtype_val l)).mpr x.property)
  Subtype.ext same ▸ member

end List
