import Lemmas.List.Shape
import Data.List.Search

/-! Lemmas on mapping, filtering, folding and zipping lists. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {l l₁ l₂ : List α} {a : α} {b : β} {p q : α → Bool} {n : Nat}

/-! ## `map` -/

theorem map_singleton {f : α → β} : map f [a] = [f a] := rfl
@[simp] theorem map_id_fun : map (id : α → α) = id := funext map_id
@[simp] theorem map_id_fun' : map (fun a : α => a) = id := map_id_fun
@[simp] theorem map_inj_left {f g : α → β} : map f l = map g l ↔ ∀ a, a ∈ l → f a = g a := by induction l <;> simp [*]
theorem map_congr_left {f g : α → β} (h : ∀ a, a ∈ l → f a = g a) : map f l = map g l := map_inj_left.mpr h
theorem map_id'' {f : α → α} (h : ∀ a, f a = a) (l : List α) : map f l = l := (map_congr_left fun a _ => h a).trans (map_id l)

theorem map_inj_right {f : α → β} (injective : ∀ x y, f x = f y → x = y) : ∀ {l₁ l₂ : List α}, map f l₁ = map f l₂ ↔ l₁ = l₂
  | [], _ | _ :: _, [] => by simp
  | a :: l₁, b :: l₂ => cons_eq_cons.trans ((and_congr ⟨injective a b, congrArg f⟩
    (map_inj_right injective)).trans cons_eq_cons.symm)

theorem exists_of_mem_map {f : α → β} (h : b ∈ map f l) : ∃ a, a ∈ l ∧ f a = b := mem_map.mp h
theorem forall_mem_map {f : α → β} {P : β → Prop} : (∀ b, b ∈ l.map f → P b) ↔ ∀ a, a ∈ l → P (f a) := by simp

theorem map_eq_cons_iff {f : α → β} {rest : List β} : map f l = b :: rest ↔ ∃ a t, l = a :: t ∧ f a = b ∧ map f t = rest :=
  ⟨fun h => match l, h with | a :: t, h => ⟨a, t, rfl, cons_eq_cons.mp h⟩, fun | ⟨_, _, rfl, rfl, rfl⟩ => rfl⟩

theorem map_concat {f : α → β} : map f (concat l a) = concat (map f l) (f a) := by simp
theorem map_const' : map (fun _ => b) l = replicate l.length b := by induction l <;> simp [replicate_succ, *]
@[simp] theorem map_const : map (Function.const α b) l = replicate l.length b := map_const'
@[simp] theorem map_tail {f : α → β} : map f l.tail = (map f l).tail := by cases l <;> rfl
@[simp] theorem head?_map {f : α → β} : (map f l).head? = l.head?.map f := by cases l <;> rfl
@[simp] theorem getLast?_map {f : α → β} : (map f l).getLast? = l.getLast?.map f := by
  rw [← head?_reverse, ← map_reverse, head?_map, head?_reverse]
@[simp] theorem isEmpty_map {f : α → β} : (l.map f).isEmpty = l.isEmpty := by cases l <;> rfl

/-! ## `filter` -/

@[simp] theorem filter_eq_nil_iff : filter p l = [] ↔ ∀ a, a ∈ l → ¬p a = true := by
  induction l with | nil => simp | cons a l ih => by_cases h : p a = true <;> simp [h, ih]

@[simp] theorem filter_eq_self : filter p l = l ↔ ∀ a, a ∈ l → p a = true := by
  refine ⟨fun h a member => (mem_filter.mp (h.symm ▸ member : a ∈ filter p l)).2, fun h => ?_⟩
  induction l with
  | nil => rfl
  | cons a l ih => rw [filter_cons_of_pos (h a mem_cons_self), ih (forall_mem_cons.mp h).2]

@[simp] theorem filter_true (l : List α) : filter (fun _ => true) l = l := filter_eq_self.mpr fun _ _ => rfl
@[simp] theorem filter_false (l : List α) : filter (fun _ => false) l = [] := filter_eq_nil_iff.mpr fun _ _ => nofun
@[simp] theorem filter_reverse : l.reverse.filter p = (l.filter p).reverse := by
  induction l with | nil => simp | cons a l ih => by_cases h : p a = true <;> simp [h, ih]

@[simp] theorem filter_filter : filter p (filter q l) = filter (fun a => p a && q a) l := by
  induction l with
  | nil => rfl
  | cons a l ih => cases hp : p a <;> cases hq : q a <;> simp [filter_cons, hp, hq, ih]

theorem filter_map {f : β → α} {l : List β} : filter p (map f l) = map f (filter (p ∘ f) l) := by
  induction l with
  | nil => rfl
  | cons b l ih => cases h : p (f b) <;> simp [filter_cons, h, ih]

theorem filter_congr (h : ∀ a, a ∈ l → p a = q a) : filter p l = filter q l := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [filter_cons, filter_cons, h a mem_cons_self, ih (forall_mem_cons.mp h).2]

@[simp] theorem partition_eq_filter_filter : partition p l = (filter p l, filter (not ∘ p) l) := rfl
@[simp] theorem filterMap_nil {f : α → Option β} : filterMap f [] = [] := rfl

theorem filterMap_cons {f : α → Option β} :
    filterMap f (a :: l) = match f a with | none => filterMap f l | some b => b :: filterMap f l := by
  rw [filterMap]; cases f a <;> rfl

@[simp] theorem filterMap_cons_none {f : α → Option β} (h : f a = none) : filterMap f (a :: l) = filterMap f l := by
  rw [filterMap_cons, h]
@[simp] theorem filterMap_cons_some {f : α → Option β} (h : f a = some b) : filterMap f (a :: l) = b :: filterMap f l := by
  rw [filterMap_cons, h]
@[simp] theorem filterMap_some : filterMap some l = l := by induction l <;> simp [filterMap_cons, *]
@[simp] theorem filterMap_append {f : α → Option β} : filterMap f (l ++ l₂) = filterMap f l ++ filterMap f l₂ := by
  induction l with | nil => simp | cons a l ih => cases h : f a <;> simp [filterMap_cons, h, ih]
@[simp] theorem filterMap_reverse {f : α → Option β} : l.reverse.filterMap f = (l.filterMap f).reverse := by
  induction l with | nil => simp | cons a l ih => cases h : f a <;> simp [filterMap_cons, h, ih]
@[simp] theorem filterMap_eq_nil_iff {f : α → Option β} : filterMap f l = [] ↔ ∀ a, a ∈ l → f a = none := by
  induction l with | nil => simp | cons a l ih => cases h : f a <;> simp [filterMap_cons, h, ih]
@[simp] theorem filterMap_map {f : α → β} {g : β → Option γ} : filterMap g (map f l) = filterMap (g ∘ f) l := by
  induction l <;> simp [filterMap_cons, *]

@[simp] theorem mem_filterMap {f : α → Option β} : b ∈ filterMap f l ↔ ∃ a, a ∈ l ∧ f a = some b := by
  induction l with
  | nil => simp
  | cons a l ih => rw [exists_mem_cons, ← ih]; cases h : f a <;> simp [filterMap_cons, h, eq_comm]

theorem length_filterMap_le (f : α → Option β) (l : List α) : (filterMap f l).length ≤ l.length := by
  induction l with
  | nil => exact Nat.le_refl 0
  | cons a l ih => rw [filterMap_cons]; cases f a <;> simp only [length_cons] <;> omega

/-! ## Folds -/

@[simp] theorem foldr_reverse {f : α → β → β} : foldr f b l.reverse = foldl (fun x y => f y x) b l := by
  induction l generalizing b <;> simp [*]
theorem foldl_eq_foldr_reverse {f : β → α → β} : foldl f b l = foldr (fun x y => f y x) b l.reverse := foldr_reverse.symm
theorem foldr_eq_foldl_reverse {f : α → β → β} : foldr f b l = foldl (fun x y => f y x) b l.reverse := foldl_reverse.symm
theorem foldl_map {f : α → γ} {g : β → γ → β} : foldl g b (map f l) = foldl (fun x y => g x (f y)) b l := by
  induction l generalizing b <;> simp [*]
theorem foldr_map {f : α → γ} {g : γ → β → β} : foldr g b (map f l) = foldr (fun x y => g (f x) y) b l := by
  induction l <;> simp [*]
@[simp] theorem foldr_cons_eq_append {f : α → β} {rest : List β} : foldr (fun x ys => f x :: ys) rest l = l.map f ++ rest := by
  induction l <;> simp [*]
@[simp] theorem foldr_cons_eq_append' : foldr cons l₂ l = l ++ l₂ := by induction l <;> simp [*]
theorem foldr_cons_nil : foldr cons [] l = l := by induction l <;> simp [*]

@[simp] theorem foldl_flip_cons_eq_append {f : α → β} {rest : List β} :
    foldl (fun ys x => f x :: ys) rest l = (l.map f).reverse ++ rest := by
  induction l generalizing rest <;> simp [*]

theorem foldl_assoc {op : α → α → α} [laws : Std.Associative op] {x y : α} : l.foldl op (op x y) = op x (l.foldl op y) := by
  induction l generalizing y <;> simp [laws.assoc, *]

theorem foldr_assoc {op : α → α → α} [laws : Std.Associative op] {x y : α} : l.foldr op (op x y) = op (l.foldr op x) y := by
  induction l <;> simp [laws.assoc, *]

theorem sum_eq_foldr [Add α] [OfNat α 0] : l.sum = l.foldr (· + ·) 0 := rfl

@[simp] theorem sum_append [Add α] [OfNat α 0] [zero : Std.LawfulLeftIdentity (α := α) (· + ·) 0]
    [laws : Std.Associative (α := α) (· + ·)] :
    (l₁ ++ l₂).sum = l₁.sum + l₂.sum := by
  induction l₁ with
  | nil => exact (zero.left_id l₂.sum).symm
  | cons a l ih => exact (congrArg (a + ·) ih).trans (laws.assoc a l.sum l₂.sum).symm

@[simp] theorem sum_reverse_nat (l : List Nat) : l.reverse.sum = l.sum := by induction l <;> simp [Nat.add_comm, *]
@[simp] theorem sum_replicate_nat {k : Nat} : (replicate n k).sum = n * k := by
  induction n <;> simp [replicate_succ, Nat.add_mul, Nat.add_comm, *]
@[simp] theorem prod_nil [Mul α] [OfNat α 1] : ([] : List α).prod = 1 := rfl
@[simp] theorem prod_cons [Mul α] [OfNat α 1] : (a :: l).prod = a * l.prod := rfl

/-! ## `flatten` and `flatMap` -/

theorem flatten_singleton : [l].flatten = l := append_nil l
theorem flatMap_def {f : α → List β} : l.flatMap f = flatten (map f l) := rfl
theorem flatMap_singleton (f : α → List β) (a : α) : [a].flatMap f = f a := append_nil _
@[simp] theorem flatMap_singleton' (l : List α) : (l.flatMap fun a => [a]) = l := by induction l <;> simp [*]
@[simp] theorem flatMap_append {f : α → List β} : (l ++ l₂).flatMap f = l.flatMap f ++ l₂.flatMap f := by induction l <;> simp [*]
theorem flatMap_assoc {f : α → List β} {g : β → List γ} : (l.flatMap f).flatMap g = l.flatMap fun a => (f a).flatMap g := by
  induction l <;> simp [*]
theorem map_flatMap {f : β → γ} {g : α → List β} : (l.flatMap g).map f = l.flatMap fun a => (g a).map f := by
  induction l <;> simp [*]
theorem flatMap_map (f : α → β) (g : β → List γ) (l : List α) : (map f l).flatMap g = l.flatMap fun a => g (f a) := by
  induction l <;> simp [*]
theorem map_eq_flatMap {f : α → β} : map f l = l.flatMap fun a => [f a] := by induction l <;> simp [*]
@[simp] theorem length_flatMap {f : α → List β} : (l.flatMap f).length = (l.map fun a => (f a).length).sum := by
  induction l <;> simp [*]
@[simp] theorem flatMap_eq_nil_iff {f : α → List β} : l.flatMap f = [] ↔ ∀ a, a ∈ l → f a = [] := by induction l <;> simp [*]

@[simp] theorem mem_flatMap {f : α → List β} : b ∈ l.flatMap f ↔ ∃ a, a ∈ l ∧ b ∈ f a := by
  induction l with
  | nil => simp
  | cons a l ih => rw [exists_mem_cons, flatMap_cons, mem_append, ih]

@[simp] theorem flatMap_id {l : List (List α)} : l.flatMap id = l.flatten := by induction l <;> simp [*]
@[simp] theorem length_flatten {l : List (List α)} : l.flatten.length = (l.map length).sum := by induction l <;> simp [*]
@[simp] theorem map_flatten {f : α → β} {l : List (List α)} : map f l.flatten = (map (map f) l).flatten := by
  induction l <;> simp [*]
@[simp] theorem filter_flatten {l : List (List α)} : filter p l.flatten = (map (filter p) l).flatten := by
  induction l <;> simp [*]
@[simp] theorem flatten_eq_nil_iff {l : List (List α)} : l.flatten = [] ↔ ∀ part, part ∈ l → part = [] := by
  induction l <;> simp [*]
theorem reverse_flatten {l : List (List α)} : l.flatten.reverse = (l.map reverse).reverse.flatten := by induction l <;> simp [*]

/-! ## `any` and `all` -/

@[simp] theorem any_append : (l ++ l₂).any p = (l.any p || l₂.any p) := by induction l <;> simp [Bool.or_assoc, *]
@[simp] theorem all_append : (l ++ l₂).all p = (l.all p && l₂.all p) := by induction l <;> simp [Bool.and_assoc, *]
@[simp] theorem any_reverse : l.reverse.any p = l.any p := by induction l <;> simp [Bool.or_comm, *]
@[simp] theorem all_reverse : l.reverse.all p = l.all p := by induction l <;> simp [Bool.and_comm, *]
@[simp] theorem any_map {f : α → β} {test : β → Bool} : (l.map f).any test = l.any (test ∘ f) := by induction l <;> simp [*]
@[simp] theorem all_map {f : α → β} {test : β → Bool} : (l.map f).all test = l.all (test ∘ f) := by induction l <;> simp [*]
@[simp] theorem any_eq_false : l.any p = false ↔ ∀ a, a ∈ l → ¬p a = true := by induction l <;> simp [*]
@[simp] theorem all_eq_false : l.all p = false ↔ ∃ a, a ∈ l ∧ ¬p a = true := by
  rw [← Bool.not_eq_true, all_eq_true]; simp only [Classical.not_forall, exists_prop]
theorem not_any_eq_all_not : (!l.any p) = l.all fun a => !p a := by
  induction l <;> simp only [any_nil, any_cons, all_nil, all_cons, Bool.not_or, Bool.not_false, *]
theorem not_all_eq_any_not : (!l.all p) = l.any fun a => !p a := by
  induction l <;> simp only [any_nil, any_cons, all_nil, all_cons, Bool.not_and, Bool.not_true, *]

/-! ## `zip` -/

variable {r : List β}

@[simp] theorem zipWith_nil_left {f : α → β → γ} : zipWith f [] r = [] := rfl
@[simp] theorem zipWith_nil_right {f : α → β → γ} : zipWith f l [] = [] := by cases l <;> rfl
@[simp] theorem zipWith_cons_cons {f : α → β → γ} : zipWith f (a :: l) (b :: r) = f a b :: zipWith f l r := rfl
theorem zip_eq_zipWith : zip l r = zipWith Prod.mk l r := rfl
@[simp] theorem unzip_nil : unzip ([] : List (α × β)) = ([], []) := rfl
@[simp] theorem unzip_cons {x : α × β} {rest : List (α × β)} :
    unzip (x :: rest) = (x.1 :: (unzip rest).1, x.2 :: (unzip rest).2) :=
  rfl
theorem unzip_eq_map (l : List (α × β)) : unzip l = (l.map Prod.fst, l.map Prod.snd) := by induction l <;> simp [*]
@[simp] theorem unzip_fst {l : List (α × β)} : (unzip l).1 = map Prod.fst l := by induction l <;> simp [*]
@[simp] theorem unzip_snd {l : List (α × β)} : (unzip l).2 = map Prod.snd l := by induction l <;> simp [*]
theorem zip_unzip (l : List (α × β)) : zip (unzip l).1 (unzip l).2 = l := l.rec rfl fun x _ ih => congrArg (x :: ·) ih
theorem map_fst_zip (h : l.length ≤ r.length) : map Prod.fst (zip l r) = l := by
  induction l generalizing r <;> cases r <;> simp_all
theorem map_snd_zip (h : r.length ≤ l.length) : map Prod.snd (zip l r) = r := by
  induction l generalizing r <;> cases r <;> simp_all

theorem unzip_zip (h : l.length = r.length) : unzip (zip l r) = (l, r) := by
  rw [unzip_eq_map, map_fst_zip (Nat.le_of_eq h), map_snd_zip (Nat.le_of_eq h.symm)]

theorem zip_append {r₂ : List β} (h : l.length = r.length) : zip (l ++ l₂) (r ++ r₂) = zip l r ++ zip l₂ r₂ := by
  induction l generalizing r <;> cases r <;> simp_all

theorem zipWith_comm {f : α → β → γ} : zipWith f l r = zipWith (fun b a => f a b) r l := by
  induction l generalizing r with
  | nil => exact zipWith_nil_right.symm
  | cons a l ih => cases r with
    | nil => rfl
    | cons b r => exact congrArg (f a b :: ·) ih

theorem of_mem_zip : ∀ {l : List α} {r : List β}, (a, b) ∈ zip l r → a ∈ l ∧ b ∈ r
  | [], _, h | _ :: _, [], h => absurd h not_mem_nil
  | _ :: l, _ :: r, h => (mem_cons.mp h).elim (fun | rfl => ⟨mem_cons_self, mem_cons_self⟩)
    fun later => (of_mem_zip (l := l) (r := r) later).imp (mem_cons_of_mem _) (mem_cons_of_mem _)

@[simp] theorem zipIdx_nil : ([] : List α).zipIdx n = [] := rfl
@[simp] theorem zipIdx_cons : (a :: l).zipIdx n = (a, n) :: l.zipIdx (n + 1) := rfl
@[simp] theorem length_zipIdx : (l.zipIdx n).length = l.length := by induction l generalizing n <;> simp [*]
@[simp] theorem length_mapIdx {f : Nat → α → β} : (l.mapIdx f).length = l.length := by simp [mapIdx]

@[simp] theorem length_pmap {P : α → Prop} {f : ∀ a, P a → β} {all : ∀ a, a ∈ l → P a} : (pmap f l all).length = l.length := by
  induction l with
  | nil => rfl
  | cons a l ih => exact congrArg (· + 1) ih

@[simp] theorem length_attach : l.attach.length = l.length := length_pmap

end List
