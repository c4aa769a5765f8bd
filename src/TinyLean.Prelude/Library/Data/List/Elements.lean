import Lemmas.List.Membership

/-! Making lists, and adding, changing and removing their elements. -/

set_option autoImplicit true
universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w}

/-- The list of one element. -/
protected def singleton (a : α) : List α := [a]

/-- The values of `f` at `0`, `1` and so on, below `n`. -/
def ofFn {n : Nat} (f : Fin n → α) : List α := go n (Nat.le_refl n) []
where
  /-- Puts the first `i` values in front of the later ones. -/
  go : (i : Nat) → i ≤ n → List α → List α
    | 0, _, later => later
    | i + 1, h, later => go i (Nat.le_of_succ_le h) (f ⟨i, h⟩ :: later)

/-- Every member of `Fin n`, in order. -/
def finRange (n : Nat) : List (Fin n) := ofFn fun i => i

/-- All but the first element. It panics if there is no first. -/
def tail! : List α → List α
  | [] => panic "PANIC at List.tail!: empty list"
  | _ :: as => as

/-- All but the first element, or `fallback` if there is no first. -/
def tailD (l fallback : List α) : List α :=
  match l with
  | [] => fallback
  | _ :: as => as

/-- The last element, or `fallback` if there is none. -/
def getLastD : (as : List α) → (fallback : α) → α
  | [], fallback => fallback
  | a :: as, _ => getLast (a :: as) nofun

/-- The product of the elements. -/
def prod [Mul α] [OfNat α 1] (l : List α) : α := l.foldr (· * ·) 1

/-- Applies `f` to the first element, if there is one. -/
def modifyHead (f : α → α) : List α → List α
  | [] => []
  | a :: l => f a :: l

/-- Applies `f` to what follows the first `i` elements, if there are so many. -/
def modifyTailIdx : (l : List α) → (i : Nat) → (f : List α → List α) → List α
  | l, 0, f => f l
  | [], _ + 1, _ => []
  | a :: l, i + 1, f => a :: modifyTailIdx l i f

/-- Applies `f` to the element at position `i`, if there is one. -/
def modify (l : List α) (i : Nat) (f : α → α) : List α := l.modifyTailIdx i (modifyHead f)

/-- The list with `a` put in at position `i`. It stays as it is if it has fewer than `i` elements. -/
def insertIdx (xs : List α) (i : Nat) (a : α) : List α := xs.modifyTailIdx i (cons a)

/-- The list with `a` in front, unless it already has it. -/
protected def insert [BEq α] (a : α) (l : List α) : List α := if l.elem a then l else a :: l

instance instInsert [BEq α] : Insert α (List α) := ⟨List.insert⟩
instance instSingleton : Singleton α (List α) := ⟨fun a => [a]⟩

/-- The list with the first element that is `== a` replaced by `b`. -/
def replace [BEq α] : (l : List α) → (a b : α) → List α
  | [], _, _ => []
  | x :: xs, a, b => if a == x then b :: xs else x :: replace xs a b

/-- The list without the element at position `i`. -/
def eraseIdx : (l : List α) → (i : Nat) → List α
  | [], _ => []
  | _ :: as, 0 => as
  | a :: as, i + 1 => a :: eraseIdx as i

/-- The list without the first element that passes the test. -/
def eraseP (p : α → Bool) : List α → List α
  | [] => []
  | a :: l => cond (p a) l (a :: eraseP p l)

/-- The list with only the first of each run of neighbours that `r` relates to it. -/
def eraseRepsBy (r : α → α → Bool) (as : List α) : List α :=
  (as.foldl (fun kept a => if kept.head?.any (r · a) then kept else a :: kept) []).reverse

/-- The list with only the first of each run of equal neighbours. -/
def eraseReps [BEq α] (as : List α) : List α := eraseRepsBy (· == ·) as

/-- The elements of `xs` that are not in `ys`. -/
def removeAll [BEq α] (xs ys : List α) : List α := xs.filter fun x => !ys.elem x

/-- The list with copies of `a` in front, to make its length at least `n`. -/
def leftpad (n : Nat) (a : α) (l : List α) : List α := replicate (n - l.length) a ++ l

/-- The list with copies of `a` at its end, to make its length at least `n`. -/
def rightpad (n : Nat) (a : α) (l : List α) : List α := l ++ replicate (n - l.length) a

/-- The values that are present. -/
def reduceOption : List (Option α) → List α := filterMap id

/-- Applies a function to each position and its element. -/
def mapIdx (f : Nat → α → β) (as : List α) : List β := as.zipIdx.map fun entry => f entry.2 entry.1

/-- Applies a function to each position and its element, with the proof that the position is in bounds. -/
def mapFinIdx (as : List α) (f : (i : Nat) → α → (h : i < as.length) → β) : List β :=
  zipWith (fun (i : Fin as.length) a => f i.val a i.isLt) (finRange as.length) as

/-- Applies a function to each element. The results have the type of the elements. -/
def mapMono (as : List α) (f : α → α) : List α := as.map f

/-- Combines the elements at the same positions, as far as the longer list goes. -/
def zipWithAll (f : Option α → Option β → γ) : List α → List β → List γ
  | [], bs => bs.map fun b => f none (some b)
  | a :: as, [] => (a :: as).map fun a => f (some a) none
  | a :: as, b :: bs => f (some a) (some b) :: zipWithAll f as bs

/-- Every value that `foldl` goes through, from `init` to its result. -/
def scanl (f : β → α → β) (init : β) : List α → List β
  | [] => [init]
  | a :: as => init :: scanl f (f init a) as

/-- Every value that `foldr` goes through, from its result to `init`. -/
def scanr (f : α → β → β) (init : β) (as : List α) : List β := (scanl (fun b a => f a b) init as.reverse).reverse

/-! ## Elements with proofs about them -/

/-- Applies a function that needs a property, which every element has. -/
def pmap {P : α → Prop} (f : ∀ a, P a → β) : (l : List α) → (H : ∀ a, a ∈ l → P a) → List β
  | [], _ => []
  | a :: l, H => f a (H a (Mem.head l)) :: pmap f l fun b h => H b (Mem.tail a h)

/-- Pairs each element with the proof that it has a property. -/
def attachWith (l : List α) (P : α → Prop) (H : ∀ x, x ∈ l → P x) : List { x // P x } := pmap Subtype.mk l H

/-- Pairs each element with the proof that it is in the list, which a proof of termination can use. -/
def attach (l : List α) : List { x // x ∈ l } := attachWith l _ fun _ h => h

/-- Forgets the proofs that the elements carry. -/
def unattach {p : α → Prop} (l : List { x // p x }) : List α := l.map (·.val)

end List
