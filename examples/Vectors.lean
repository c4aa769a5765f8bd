/-
Vectors in the small core of the language. `(n := Z)` fixes a parameter for one constructor, and
the `open` that closes a type lets its constructors go by their short names.
-/

inductive N where
  | Z
  | S (pred : N)
open N

def add (n : N) (m : N) : N :=
  match n with
  | Z => m
  | S pred => S (add pred m)

/-- A list of exactly `n` items. -/
inductive Vec (A : Type) (n : N) where
  | Nil (n := Z)
  | Cons {m : N} (item : A) (rest : Vec A m) (n := S m)
open Vec

/-- There is no arm for `Nil`, whose length could not be `S n`. -/
def head {A : Type} {n : N} (vector : Vec A (S n)) : A :=
  match vector with
  | Cons item _ => item

def map {A : Type} {B : Type} {n : N} (f : A -> B) (vector : Vec A n) : Vec B n :=
  match vector with
  | Nil => Nil
  | Cons item rest => Cons (f item) (map f rest)

/-- `+` means the `add` above, since `N` has no instance of `Add`. -/
def append {A : Type} {n : N} {m : N} (front : Vec A n) (back : Vec A m) : Vec A (n + m) :=
  match front with
  | Nil => back
  | Cons item rest => Cons item (append rest back)

def replicate {A : Type} (n : N) (item : A) : Vec A n :=
  match n with
  | Z => Nil
  | S pred => Cons item (replicate pred item)

/-- The numbers below `n`. There are none below `Z`. -/
inductive Below (n : N) where
  | First {m : N} (n := S m)
  | Next {m : N} (earlier : Below m) (n := S m)
open Below

/-- A lookup that cannot be out of bounds. -/
def lookup {A : Type} {n : N} (vector : Vec A n) (index : Below n) : A :=
  match vector with
  | Nil => nomatch index
  | Cons item rest =>
    match index with
    | First => item
    | Next earlier => lookup rest earlier

#reduce lookup (append (replicate (S Z) Z) (Cons (S Z) Nil)) (Next First)

-- Your turn: drop the first item.
def tail {A : Type} {n : N} (vector : Vec A (S n)) : Vec A n := sorry
