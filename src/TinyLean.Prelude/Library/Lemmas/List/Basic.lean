import Data.List.Relations

/-! Equations between the functions on lists. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w}

theorem cons_ne_nil (a : α) (l : List α) : a :: l ≠ [] := nofun

/-! ## `length` -/

@[simp] theorem length_nil : length ([] : List α) = 0 := rfl
@[simp] theorem length_cons {a : α} {as : List α} : (a :: as).length = as.length + 1 := rfl
theorem length_singleton {a : α} : [a].length = 1 := rfl

theorem eq_nil_of_length_eq_zero : ∀ {l : List α}, l.length = 0 → l = []
  | [], _ => rfl

@[simp] theorem length_eq_zero_iff {l : List α} : l.length = 0 ↔ l = [] := ⟨eq_nil_of_length_eq_zero, congrArg length⟩
theorem length_pos_iff {l : List α} : 0 < l.length ↔ l ≠ [] := Nat.pos_iff_ne_zero.trans (not_congr length_eq_zero_iff)

@[simp] theorem isEmpty_nil : ([] : List α).isEmpty = true := rfl
@[simp] theorem isEmpty_cons {x : α} {xs : List α} : (x :: xs).isEmpty = false := rfl

@[simp] theorem isEmpty_iff : ∀ {l : List α}, l.isEmpty = true ↔ l = []
  | [] => iff_of_true rfl rfl
  | _ :: _ => ⟨nofun, nofun⟩

/-! ## `++` -/

@[simp] theorem append_eq {as bs : List α} : List.append as bs = as ++ bs := rfl
@[simp] theorem nil_append (as : List α) : [] ++ as = as := rfl
@[simp] theorem cons_append {a : α} {as bs : List α} : a :: as ++ bs = a :: (as ++ bs) := rfl
theorem singleton_append {x : α} {l : List α} : [x] ++ l = x :: l := rfl

@[simp] theorem append_nil : ∀ as : List α, as ++ [] = as
  | [] => rfl
  | a :: as => congrArg (a :: ·) (append_nil as)

@[simp] theorem append_assoc : ∀ as bs cs : List α, as ++ bs ++ cs = as ++ (bs ++ cs)
  | [], _, _ => rfl
  | a :: as, bs, cs => congrArg (a :: ·) (append_assoc as bs cs)

theorem append_cons (as : List α) (b : α) (bs : List α) : as ++ b :: bs = as ++ [b] ++ bs := (append_assoc as [b] bs).symm

@[simp] theorem length_append : ∀ {as bs : List α}, (as ++ bs).length = as.length + bs.length
  | [], bs => (Nat.zero_add bs.length).symm
  | _ :: as, bs => (congrArg Nat.succ (@length_append as bs)).trans (Nat.succ_add as.length bs.length).symm

@[simp] theorem append_eq_nil_iff : ∀ {p q : List α}, p ++ q = [] ↔ p = [] ∧ q = []
  | [], _ => ⟨And.intro rfl, And.right⟩
  | _ :: _, _ => ⟨nofun, nofun⟩

theorem append_cancel_left : ∀ {as bs cs : List α}, as ++ bs = as ++ cs → bs = cs
  | [], _, _, h => h
  | _ :: as, bs, cs, h => @append_cancel_left as bs cs (congrArg tail h)

@[simp] theorem append_cancel_left_eq (as bs cs : List α) : (as ++ bs = as ++ cs) = (bs = cs) :=
  propext ⟨append_cancel_left, congrArg (as ++ ·)⟩

@[simp] theorem concat_eq_append : ∀ {as : List α} {a : α}, as.concat a = as ++ [a]
  | [], _ => rfl
  | b :: as, a => congrArg (b :: ·) (@concat_eq_append as a)

/-! ## `reverse` -/

theorem reverseAux_eq : ∀ {as bs : List α}, reverseAux as bs = as.reverse ++ bs
  | [], _ => rfl
  | a :: as, bs =>
    calc reverseAux as (a :: bs)
      _ = as.reverse ++ a :: bs := @reverseAux_eq as (a :: bs)
      _ = as.reverse ++ [a] ++ bs := append_cons ..
      _ = reverseAux as [a] ++ bs := congrArg (· ++ bs) (@reverseAux_eq as [a]).symm

@[simp] theorem reverse_nil : reverse ([] : List α) = [] := rfl
@[simp] theorem reverse_cons {a : α} {as : List α} : reverse (a :: as) = reverse as ++ [a] := @reverseAux_eq α as [a]

@[simp] theorem reverse_append : ∀ {as bs : List α}, (as ++ bs).reverse = bs.reverse ++ as.reverse
  | [], bs => (append_nil bs.reverse).symm
  | a :: as, bs => by rw [cons_append, reverse_cons, @reverse_append as bs, reverse_cons, append_assoc]

@[simp] theorem reverse_reverse : ∀ as : List α, as.reverse.reverse = as
  | [] => rfl
  | a :: as =>
    calc (a :: as).reverse.reverse
      _ = (as.reverse ++ [a]).reverse := congrArg reverse reverse_cons
      _ = a :: as.reverse.reverse := reverse_append
      _ = a :: as := congrArg (a :: ·) (reverse_reverse as)

@[simp] theorem length_reverse : ∀ {as : List α}, as.reverse.length = as.length
  | [] => rfl
  | a :: as => by simp [@length_reverse as]

@[simp] theorem reverse_inj {xs ys : List α} : xs.reverse = ys.reverse ↔ xs = ys :=
  ⟨fun h => (reverse_reverse xs).symm.trans ((congrArg reverse h).trans (reverse_reverse ys)), congrArg reverse⟩

@[simp] theorem reverse_eq_nil_iff {xs : List α} : xs.reverse = [] ↔ xs = [] := reverse_inj (ys := [])

theorem append_cancel_right {as bs cs : List α} (h : as ++ bs = cs ++ bs) : as = cs :=
  reverse_inj.mp (append_cancel_left (reverse_append.symm.trans ((congrArg reverse h).trans reverse_append)))

@[simp] theorem append_cancel_right_eq (as bs cs : List α) : (as ++ bs = cs ++ bs) = (as = cs) :=
  propext ⟨append_cancel_right, congrArg (· ++ bs)⟩

/-! ## `map` -/

@[simp] theorem map_nil {f : α → β} : map f [] = [] := rfl
@[simp] theorem map_cons {f : α → β} {a : α} {l : List α} : map f (a :: l) = f a :: map f l := rfl

@[simp] theorem length_map : ∀ {as : List α} (f : α → β), (as.map f).length = as.length
  | [], _ => rfl
  | _ :: as, f => congrArg Nat.succ (@length_map as f)

@[simp] theorem map_id : ∀ l : List α, map id l = l
  | [] => rfl
  | a :: l => congrArg (a :: ·) (map_id l)

@[simp] theorem map_id' (l : List α) : map (fun a => a) l = l := map_id l

@[simp] theorem map_append {f : α → β} : ∀ {l₁ l₂ : List α}, map f (l₁ ++ l₂) = map f l₁ ++ map f l₂
  | [], _ => rfl
  | a :: _, _ => congrArg (f a :: ·) map_append

@[simp] theorem map_map {g : β → γ} {f : α → β} : ∀ {l : List α}, map g (map f l) = map (g ∘ f) l
  | [] => rfl
  | a :: _ => congrArg (g (f a) :: ·) map_map

@[simp] theorem map_reverse {f : α → β} : ∀ {l : List α}, map f l.reverse = (map f l).reverse
  | [] => rfl
  | a :: l => by simp [map_reverse (l := l)]

@[simp] theorem map_eq_nil_iff {f : α → β} : ∀ {l : List α}, map f l = [] ↔ l = []
  | [] => iff_of_true rfl rfl
  | _ :: _ => ⟨nofun, nofun⟩

/-! ## `filter` -/

@[simp] theorem filter_nil {p : α → Bool} : filter p [] = [] := rfl

theorem filter_cons {x : α} {xs : List α} {p : α → Bool} : filter p (x :: xs) = if p x then x :: filter p xs else filter p xs :=
  rfl

@[simp] theorem filter_cons_of_pos {p : α → Bool} {a : α} {l : List α} (pa : p a = true) :
    filter p (a :: l) = a :: filter p l := if_pos pa

@[simp] theorem filter_cons_of_neg {p : α → Bool} {a : α} {l : List α} (pa : ¬p a = true) : filter p (a :: l) = filter p l :=
  if_neg pa

@[simp] theorem filter_append {p : α → Bool} : ∀ l₁ l₂ : List α, filter p (l₁ ++ l₂) = filter p l₁ ++ filter p l₂
  | [], _ => rfl
  | a :: l₁, l₂ => by by_cases h : p a = true <;> simp [h, filter_append l₁ l₂]

theorem length_filter_le (p : α → Bool) : ∀ l : List α, (filter p l).length ≤ l.length
  | [] => Nat.le.refl
  | a :: l =>
    if h : p a then (filter_cons_of_pos (l := l) h).symm ▸ Nat.succ_le_succ (length_filter_le p l)
    else (filter_cons_of_neg (l := l) h).symm ▸ Nat.le_succ_of_le (length_filter_le p l)

/-! ## Folds -/

@[simp] theorem foldl_nil {f : α → β → α} {b : α} : foldl f b [] = b := rfl
@[simp] theorem foldl_cons {a : α} {l : List α} {f : β → α → β} {b : β} : foldl f b (a :: l) = foldl f (f b a) l := rfl
@[simp] theorem foldr_nil {f : α → β → β} {b : β} : foldr f b [] = b := rfl
@[simp] theorem foldr_cons {a : α} {l : List α} {f : α → β → β} {b : β} : foldr f b (a :: l) = f a (foldr f b l) := rfl

@[simp] theorem foldl_append {f : β → α → β} : ∀ {b : β} {l l' : List α}, foldl f b (l ++ l') = foldl f (foldl f b l) l'
  | _, [], _ => rfl
  | b, a :: l, _ => foldl_append (b := f b a) (l := l)

@[simp] theorem foldr_append {f : α → β → β} {b : β} : ∀ {l l' : List α}, foldr f b (l ++ l') = foldr f (foldr f b l') l
  | [], _ => rfl
  | a :: _, _ => congrArg (f a) foldr_append

@[simp] theorem foldl_reverse : ∀ {l : List α} {f : β → α → β} {b : β}, foldl f b l.reverse = foldr (fun x y => f y x) b l
  | [], _, _ => rfl
  | a :: l, f, b => (congrArg (foldl f b) reverse_cons).trans (foldl_append.trans (congrArg (f · a) (foldl_reverse (l := l))))

@[simp] theorem sum_nil [Add α] [OfNat α 0] : ([] : List α).sum = 0 := rfl
@[simp] theorem sum_cons [Add α] [OfNat α 0] {a : α} {l : List α} : (a :: l).sum = a + l.sum := rfl

@[simp] theorem sum_append_nat : ∀ {l₁ l₂ : List Nat}, (l₁ ++ l₂).sum = l₁.sum + l₂.sum
  | [], l₂ => (Nat.zero_add l₂.sum).symm
  | a :: l₁, l₂ => (congrArg (a + ·) (@sum_append_nat l₁ l₂)).trans (Nat.add_assoc a l₁.sum l₂.sum).symm

@[simp] theorem flatten_nil : flatten ([] : List (List α)) = [] := rfl
@[simp] theorem flatten_cons {l : List α} {ls : List (List α)} : flatten (l :: ls) = l ++ flatten ls := rfl
@[simp] theorem flatMap_nil {f : α → List β} : flatMap f [] = [] := rfl
@[simp] theorem flatMap_cons {x : α} {xs : List α} {f : α → List β} : flatMap f (x :: xs) = f x ++ flatMap f xs := rfl

@[simp] theorem flatten_append : ∀ {L₁ L₂ : List (List α)}, flatten (L₁ ++ L₂) = flatten L₁ ++ flatten L₂
  | [], _ => rfl
  | l :: L₁, L₂ => (congrArg (l ++ ·) (@flatten_append L₁ L₂)).trans (append_assoc ..).symm

@[simp] theorem any_nil {f : α → Bool} : any [] f = false := rfl
@[simp] theorem any_cons {a : α} {l : List α} {f : α → Bool} : any (a :: l) f = (f a || any l f) := rfl
@[simp] theorem all_nil {f : α → Bool} : all [] f = true := rfl
@[simp] theorem all_cons {a : α} {l : List α} {f : α → Bool} : all (a :: l) f = (f a && all l f) := rfl

/-! ## Building and taking apart -/

@[simp] theorem head_cons {a : α} {l : List α} {h : a :: l ≠ []} : head (a :: l) h = a := rfl
@[simp] theorem head?_nil : head? ([] : List α) = none := rfl
@[simp] theorem head?_cons {a : α} {l : List α} : head? (a :: l) = some a := rfl
@[simp] theorem tail_nil : tail ([] : List α) = [] := rfl
@[simp] theorem tail_cons {a : α} {as : List α} : tail (a :: as) = as := rfl

@[simp] theorem length_tail : ∀ {l : List α}, l.tail.length = l.length - 1
  | [] | _ :: _ => rfl

@[simp] theorem replicate_zero {a : α} : replicate 0 a = [] := rfl
theorem replicate_succ {a : α} {n : Nat} : replicate (n + 1) a = a :: replicate n a := rfl

@[simp] theorem length_replicate : ∀ {n : Nat} {a : α}, (replicate n a).length = n
  | 0, _ => rfl
  | n + 1, a => congrArg Nat.succ (@length_replicate n a)

@[simp] theorem length_range' : ∀ {s step n : Nat}, (range' s n step).length = n
  | _, _, 0 => rfl
  | s, step, n + 1 => congrArg Nat.succ (@length_range' (s + step) step n)

@[simp] theorem range_zero : range 0 = [] := rfl
@[simp] theorem length_range {n : Nat} : (range n).length = n := length_range'

theorem range'_1_concat : ∀ {s n : Nat}, range' s (n + 1) = range' s n ++ [s + n]
  | _, 0 => rfl
  | s, n + 1 => congrArg (s :: ·) ((@range'_1_concat (s + 1) n).trans (congrArg (range' (s + 1) n ++ [·]) (Nat.succ_add s n)))

theorem range_succ {n : Nat} : range (n + 1) = range n ++ [n] :=
  range'_1_concat.trans (congrArg (range n ++ [·]) (Nat.zero_add n))

@[simp] theorem take_zero {l : List α} : take 0 l = [] := rfl
@[simp] theorem drop_zero {l : List α} : drop 0 l = l := rfl
@[simp] theorem take_succ_cons {a : α} {as : List α} {i : Nat} : take (i + 1) (a :: as) = a :: take i as := rfl
@[simp] theorem drop_succ_cons {a : α} {l : List α} {i : Nat} : drop (i + 1) (a :: l) = drop i l := rfl

@[simp] theorem take_nil : ∀ {i : Nat}, take i ([] : List α) = []
  | 0 | _ + 1 => rfl

@[simp] theorem drop_nil : ∀ {i : Nat}, drop i ([] : List α) = []
  | 0 | _ + 1 => rfl

@[simp] theorem take_append_drop : ∀ (i : Nat) (l : List α), take i l ++ drop i l = l
  | 0, _ | _ + 1, [] => rfl
  | i + 1, a :: l => congrArg (a :: ·) (take_append_drop i l)

@[simp] theorem take_length : ∀ {l : List α}, take l.length l = l
  | [] => rfl
  | a :: l => congrArg (a :: ·) (@take_length l)

@[simp] theorem drop_length : ∀ {l : List α}, drop l.length l = []
  | [] => rfl
  | _ :: l => @drop_length l

@[simp] theorem length_take : ∀ {i : Nat} {l : List α}, (take i l).length = min i l.length
  | 0, _ | _ + 1, [] => rfl
  | i + 1, _ :: l => (congrArg Nat.succ (@length_take i l)).trans (Nat.add_min_add_right i l.length 1).symm

@[simp] theorem length_drop : ∀ {i : Nat} {l : List α}, (drop i l).length = l.length - i
  | 0, _ => rfl
  | i + 1, [] => (Nat.zero_sub (i + 1)).symm
  | i + 1, _ :: l => (@length_drop i l).trans (Nat.succ_sub_succ l.length i).symm

@[simp] theorem length_set : ∀ {as : List α} {i : Nat} {a : α}, (as.set i a).length = as.length
  | [], _, _ | _ :: _, 0, _ => rfl
  | _ :: as, i + 1, a => congrArg Nat.succ (@length_set as i a)

@[simp] theorem zip_nil_left {l : List β} : zip ([] : List α) l = [] := rfl
@[simp] theorem zip_cons_cons {a : α} {as : List α} {b : β} {bs : List β} : zip (a :: as) (b :: bs) = (a, b) :: zip as bs := rfl

@[simp] theorem zip_nil_right : ∀ {l : List α}, zip l ([] : List β) = []
  | [] | _ :: _ => rfl

@[simp] theorem length_zipWith {f : α → β → γ} : ∀ {l₁ : List α} {l₂ : List β}, (zipWith f l₁ l₂).length = min l₁.length l₂.length
  | [], _ | _ :: _, [] => rfl
  | _ :: l₁, _ :: l₂ => by simp [zipWith, length_zipWith (l₁ := l₁) (l₂ := l₂)]

@[simp] theorem length_zip {l₁ : List α} {l₂ : List β} : (zip l₁ l₂).length = min l₁.length l₂.length := length_zipWith

/-! ## `==` -/

private theorem beq_iff [BEq α] [LawfulBEq α] : ∀ as bs : List α, List.beq as bs = true ↔ as = bs
  | [], [] => iff_of_true rfl rfl
  | [], _ :: _ | _ :: _, [] => ⟨nofun, nofun⟩
  | a :: as, b :: bs => by simp [List.beq, beq_iff as bs]

instance instLawfulBEq [BEq α] [LawfulBEq α] : LawfulBEq (List α) := ⟨(beq_iff _ _).mp, (beq_iff _ _).mpr rfl⟩

end List
