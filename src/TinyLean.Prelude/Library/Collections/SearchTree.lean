import Control.Monad
import Data.Ord

/-! Weight-balanced search trees, which ordered maps and sets are made of. -/

set_option autoImplicit true

/-- A search tree in which neither side of a node is much larger than the other. -/
inductive Std.SearchTree (α : Type u) (β : Type v) where
  /-- No keys. -/
  | leaf
  /-- A key and its value, between the smaller keys and the larger. -/
  | node (size : Nat) (left : Std.SearchTree α β) (key : α) (value : β) (right : Std.SearchTree α β)

namespace Std.SearchTree

/-- The number of keys. -/
def size : SearchTree α β → Nat
  | leaf => 0
  | node n .. => n

/-- A node, with its size worked out. -/
private def join (l : SearchTree α β) (k : α) (v : β) (r : SearchTree α β) : SearchTree α β := node (l.size + 1 + r.size) l k v r

/-- A node, rotated if one side has grown too large. -/
private def balance (l : SearchTree α β) (k : α) (v : β) (r : SearchTree α β) : SearchTree α β :=
  if r.size + 1 > 3 * (l.size + 1) then
    match r with
    | node _ (node n a ik iv b) rk rv c =>
      if n + 1 < 2 * (c.size + 1) then join (join l k v (node n a ik iv b)) rk rv c
        else join (join l k v a) ik iv (join b rk rv c)
    | node _ leaf rk rv c => join (join l k v leaf) rk rv c
    | leaf => join l k v r
  else if l.size + 1 > 3 * (r.size + 1) then
    match l with
    | node _ a lk lv (node n b ik iv c) =>
      if n + 1 < 2 * (a.size + 1) then join a lk lv (join (node n b ik iv c) k v r)
        else join (join a lk lv b) ik iv (join c k v r)
    | node _ a lk lv leaf => join a lk lv (join leaf k v r)
    | leaf => join l k v r
  else join l k v r

/-- The value of a key, if it has one. -/
def find? (cmp : α → α → Ordering) (a : α) : SearchTree α β → Option β
  | leaf => none
  | node _ l k v r => match cmp a k with
    | .lt => l.find? cmp a
    | .eq => some v
    | .gt => r.find? cmp a

/-- Gives a key a value. -/
def insert (cmp : α → α → Ordering) (a : α) (b : β) : SearchTree α β → SearchTree α β
  | leaf => join leaf a b leaf
  | node n l k v r => match cmp a k with
    | .lt => balance (l.insert cmp a b) k v r
    | .eq => node n l a b r
    | .gt => balance l k v (r.insert cmp a b)

/-- The least key and its value. -/
def first? : SearchTree α β → Option (α × β)
  | leaf => none
  | node _ l k v _ => l.first? <|> some (k, v)

/-- The greatest key and its value. -/
def last? : SearchTree α β → Option (α × β)
  | leaf => none
  | node _ _ k v r => r.last? <|> some (k, v)

/-- The first entry whose key passes a test, which every later key passes too. -/
def firstWhere? (p : α → Bool) : SearchTree α β → Option (α × β)
  | leaf => none
  | node _ l k v r => if p k then l.firstWhere? p <|> some (k, v) else r.firstWhere? p

/-- The last entry whose key passes a test, which every earlier key passes too. -/
def lastWhere? (p : α → Bool) : SearchTree α β → Option (α × β)
  | leaf => none
  | node _ l k v r => if p k then r.lastWhere? p <|> some (k, v) else l.lastWhere? p

/-- The entry that has so many before it. -/
def nth? : SearchTree α β → Nat → Option (α × β)
  | leaf, _ => none
  | node _ l k v r, i => if i < l.size then l.nth? i else if i = l.size then some (k, v) else r.nth? (i - l.size - 1)

/-- Without a key. -/
def erase (cmp : α → α → Ordering) (a : α) : SearchTree α β → SearchTree α β
  | leaf => leaf
  | node _ l k v r => match cmp a k with
    | .lt => balance (l.erase cmp a) k v r
    | .eq => match r.first? with
      | none => l
      | some (next, value) => balance l next value (r.erase cmp next)
    | .gt => balance l k v (r.erase cmp a)

/-- The pairs in order, before some others. -/
def prepend : SearchTree α β → List (α × β) → List (α × β)
  | leaf, later => later
  | node _ l k v r, later => l.prepend ((k, v) :: r.prepend later)

end Std.SearchTree
