import Data.Option
import Numbers.Fin

/-! Functions on lists. -/

set_option autoImplicit true
universe u v w

namespace List

variable {α : Type u} {β : Type v} {γ : Type w}

/-- The number of elements. -/
def length : List α → Nat
  | [] => 0
  | _ :: as => length as + 1

/-- Whether the list has no elements. -/
def isEmpty : List α → Bool
  | [] => true
  | _ :: _ => false

/-- One list followed by another, written `xs ++ ys`. The recursion is on the first. -/
protected def append : (xs ys : List α) → List α
  | [], bs => bs
  | a :: as, bs => a :: List.append as bs

instance instAppend : Append (List α) := ⟨List.append⟩
instance instEmptyCollection : EmptyCollection (List α) := ⟨[]⟩

/-- The list with one more element at its end. -/
def concat : List α → α → List α
  | [], b => [b]
  | a :: as, b => a :: concat as b

/-- The first list backwards, followed by the second. -/
def reverseAux : List α → List α → List α
  | [], done => done
  | a :: as, done => reverseAux as (a :: done)

/-- The list backwards. -/
def reverse (as : List α) : List α := reverseAux as []

/-- Applies a function to each element. -/
def map (f : α → β) : (l : List α) → List β
  | [] => []
  | a :: as => f a :: map f as

/-- The elements that pass the test. -/
def filter (p : α → Bool) : (l : List α) → List α
  | [] => []
  | a :: as => if p a then a :: filter p as else filter p as

/-- Applies a function to each element, and keeps the values that it gives. -/
def filterMap (f : α → Option β) : List α → List β
  | [] => []
  | a :: as =>
    match f a with
    | some b => b :: filterMap f as
    | none => filterMap f as

/-- Combines the elements from the left: `foldl f z [a, b]` is `f (f z a) b`. -/
def foldl (f : α → β → α) (init : α) : (l : List β) → α
  | [] => init
  | b :: bs => foldl f (f init b) bs

/-- Combines the elements from the right: `foldr f z [a, b]` is `f a (f b z)`. -/
def foldr (f : α → β → β) (init : β) : (l : List α) → β
  | [] => init
  | a :: as => f a (foldr f init as)

/-- The sum of the elements. -/
def sum [Add α] [OfNat α 0] (l : List α) : α := l.foldr (· + ·) 0

/-- The lists, one after another. -/
def flatten : List (List α) → List α
  | [] => []
  | l :: ls => l ++ flatten ls

/-- Makes a list from each element, and joins them. -/
def flatMap (b : α → List β) (as : List α) : List β := flatten (map b as)

/-- The list of `n` copies of `a`. -/
def replicate : (n : Nat) → (a : α) → List α
  | 0, _ => []
  | n + 1, a => a :: replicate n a

/-- The `len` numbers that start at `start` and go up by `step`. -/
def range' : (start len : Nat) → (step : Nat := 1) → List Nat
  | _, 0, _ => []
  | start, len + 1, step => start :: range' (start + step) len step

/-- The numbers from `0` up to, and not including, `n`. -/
def range (n : Nat) : List Nat := range' 0 n

/-! ## Elements and parts -/

/-- The first element, given a proof that there is one. -/
def head : (as : List α) → as ≠ [] → α
  | [], h => absurd rfl h
  | a :: _, _ => a

/-- The first element, if there is one. -/
def head? : List α → Option α
  | [] => none
  | a :: _ => some a

/-- The first element, or `fallback` if there is none. -/
def headD : (as : List α) → (fallback : α) → α
  | [], fallback => fallback
  | a :: _, _ => a

/-- The first element. It panics if there is none. -/
def head! [Inhabited α] : List α → α
  | [] => panic "PANIC at List.head!: empty list"
  | a :: _ => a

/-- All but the first element. The tail of `[]` is `[]`. -/
def tail : List α → List α
  | [] => []
  | _ :: as => as

/-- All but the first element, if there is a first. -/
def tail? : List α → Option (List α)
  | [] => none
  | _ :: as => some as

/-- The last element, given a proof that there is one. -/
def getLast : (as : List α) → as ≠ [] → α
  | [], h => absurd rfl h
  | [a], _ => a
  | _ :: b :: as, _ => getLast (b :: as) nofun

/-- The last element, if there is one. -/
def getLast? : List α → Option α
  | [] => none
  | a :: as => some (getLast (a :: as) nofun)

/-- The last element. It panics if there is none. -/
def getLast! [Inhabited α] : List α → α
  | [] => panic "PANIC at List.getLast!: empty list"
  | a :: as => getLast (a :: as) nofun

/-- All but the last element. -/
def dropLast : List α → List α
  | [] => []
  | [_] => []
  | a :: b :: as => a :: dropLast (b :: as)

/-- The element at a position, counted from `0`, that is known to be in the list. -/
def get : (as : List α) → Fin as.length → α
  | [], ⟨i, h⟩ => absurd h (Nat.not_succ_le_zero i)
  | a :: _, ⟨0, _⟩ => a
  | _ :: as, ⟨i + 1, h⟩ => get as ⟨i, Nat.le_of_succ_le_succ h⟩

/-- The element at a position, counted from `0`, if there is one. -/
def get? : (as : List α) → (i : Nat) → Option α
  | [], _ => none
  | a :: _, 0 => some a
  | _ :: as, i + 1 => get? as i

/-- The element at a position, or `fallback` if the list is too short. -/
def getD (as : List α) (i : Nat) (fallback : α) : α := (as.get? i).getD fallback

/-- The list with the element at position `n` replaced, if there is one. -/
def set : (l : List α) → (n : Nat) → (a : α) → List α
  | [], _, _ => []
  | _ :: as, 0, b => b :: as
  | a :: as, n + 1, b => a :: set as n b

/-- The first `n` elements, or all if there are fewer. -/
def take : (n : Nat) → (xs : List α) → List α
  | 0, _ => []
  | _ + 1, [] => []
  | n + 1, a :: as => a :: take n as

/-- What follows the first `n` elements. -/
def drop : (n : Nat) → (xs : List α) → List α
  | 0, as => as
  | _ + 1, [] => []
  | n + 1, _ :: as => drop n as

/-- The first `n` elements, and the rest. -/
def splitAt (n : Nat) (l : List α) : List α × List α := (take n l, drop n l)

/-- The elements before the first that fails the test. -/
def takeWhile (p : α → Bool) : List α → List α
  | [] => []
  | a :: as => if p a then a :: takeWhile p as else []

/-- The elements from the first that fails the test. -/
def dropWhile (p : α → Bool) : List α → List α
  | [] => []
  | a :: as => if p a then dropWhile p as else a :: as

/-- The elements that pass the test, and those that fail it. -/
def partition (p : α → Bool) (as : List α) : List α × List α := (filter p as, filter (fun a => !p a) as)

/-- The list with `sep` between each element and the next. -/
def intersperse (sep : α) : List α → List α
  | [] => []
  | [a] => [a]
  | a :: b :: as => a :: sep :: intersperse sep (b :: as)

/-- The lists, joined with `sep` between each and the next. -/
def intercalate (sep : List α) (xs : List (List α)) : List α := flatten (intersperse sep xs)

/-- Combines the elements at the same positions, as far as the shorter list goes. -/
def zipWith (f : α → β → γ) : (xs : List α) → (ys : List β) → List γ
  | a :: as, b :: bs => f a b :: zipWith f as bs
  | _, _ => []

/-- Pairs the elements at the same positions, as far as the shorter list goes. -/
def zip : List α → List β → List (α × β) := zipWith Prod.mk

/-- The first components, and the second components. -/
def unzip : (l : List (α × β)) → List α × List β
  | [] => ([], [])
  | (a, b) :: rest => match unzip rest with | (as, bs) => (a :: as, b :: bs)

/-- Pairs each element with its position, counted from `n`. -/
def zipIdx : (l : List α) → (n : Nat := 0) → List (α × Nat)
  | [], _ => []
  | a :: as, n => (a, n) :: zipIdx as (n + 1)

/-! ## Searching -/

/-- Whether some element passes the test. -/
def any : (l : List α) → (p : α → Bool) → Bool
  | [], _ => false
  | a :: as, p => p a || any as p

/-- Whether every element passes the test. -/
def all : (l : List α) → (p : α → Bool) → Bool
  | [], _ => true
  | a :: as, p => p a && all as p

/-- Whether some element is `== a`. -/
def elem [BEq α] (a : α) (l : List α) : Bool := l.any (a == ·)

/-- Whether some element is `== a`. -/
def contains [BEq α] (as : List α) (a : α) : Bool := elem a as

/-- The first element that passes the test. -/
def find? (p : α → Bool) : List α → Option α
  | [] => none
  | a :: as => if p a then some a else find? p as

/-- The position of the first element that passes the test, or the length if none does. -/
def findIdx (p : α → Bool) : List α → Nat
  | [] => 0
  | a :: as => if p a then 0 else findIdx p as + 1

/-- The position of the first element that is `== a`, or the length if none is. -/
def idxOf [BEq α] (a : α) : List α → Nat := findIdx (· == a)

/-- The value paired with the first key that is `== a`. -/
def lookup [BEq α] (a : α) : List (α × β) → Option β
  | [] => none
  | (key, b) :: rest => if a == key then some b else lookup a rest

/-- How many elements pass the test. -/
def countP (p : α → Bool) (l : List α) : Nat := (filter p l).length

/-- How many elements are `== a`. -/
def count [BEq α] (a : α) : List α → Nat := countP (· == a)

/-- The list without the first element that is `== a`. -/
protected def erase [BEq α] : List α → α → List α
  | [], _ => []
  | b :: bs, a => if b == a then bs else b :: List.erase bs a

/-- The list with only the first of each group of elements that `r` relates. -/
def eraseDupsBy (r : α → α → Bool) (as : List α) : List α :=
  (as.foldl (fun seen a => if seen.any (r a) then seen else a :: seen) []).reverse

/-- The list with only the first of each group of equal elements. -/
def eraseDups [BEq α] (as : List α) : List α := eraseDupsBy (· == ·) as

/-- Whether the second list starts with the first. -/
def isPrefixOf [BEq α] : List α → List α → Bool
  | [], _ => true
  | _ :: _, [] => false
  | a :: as, b :: bs => a == b && isPrefixOf as bs

/-- Whether the second list ends with the first. -/
def isSuffixOf [BEq α] (l₁ l₂ : List α) : Bool := isPrefixOf l₁.reverse l₂.reverse

/-- The largest element, if there is any. -/
def max? [Max α] : List α → Option α
  | [] => none
  | a :: as => some (as.foldl max a)

/-- The smallest element, if there is any. -/
def min? [Min α] : List α → Option α
  | [] => none
  | a :: as => some (as.foldl min a)

end List
