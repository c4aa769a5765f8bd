def keep (A: Type) (a: A): A := a

def compose {A: Type} {B: Type} {C: Type} (g: (b: B) -> C) (f: (a: A) -> B) (a: A): C := g (f a)

inductive Truth where
| Yes
| No
open Truth

def negate (t: Truth): Truth :=
  match t with
  | Yes => No
  | No => Yes

inductive Count where
| Zero
| Next (before: Count)
open Count

def plus (a: Count) (b: Count): Count :=
  match a with
  | Zero => b
  | Next before => Next (plus before b)

def times (a: Count) (b: Count): Count :=
  match a with
  | Zero => Zero
  | Next before => plus b (times before b)

def isEven (a: Count): Truth :=
  match a with
  | Zero => Yes
  | Next before => negate (isEven before)

def two: Count := Next (Next Zero)

def four := compose (keep _) (times two) two

inductive Equal {A: Type} (left: A) (right: A) where
| Itself (right := left)
open Equal

def flip {A: Type} {a: A} {b: A} (same: Equal a b): Equal b a :=
  match same with
  | Itself => Itself

example: Equal (isEven four) Yes := Itself

inductive Perhaps (A: Type) where
| Absent
| Present (value: A)
open Perhaps

def orElse {A: Type} (perhaps: Perhaps A) (other: A): A :=
  match perhaps with
  | Absent => other
  | Present value => value

inductive Row (A: Type) (length: Count) where
| End (length := Zero)
| Item {shorter: Count} (first: A) (rest: Row A shorter) (length := Next shorter)
open Row

def front {A: Type} {n: Count} (row: Row A (Next n)): A :=
  match row with
  | Item first rest => first

def join {A: Type} {m: Count} {n: Count} (xs: Row A m) (ys: Row A n): Row A (plus m n) :=
  match xs with
  | End => ys
  | Item first rest => Item first (join rest ys)

def answers: Row Truth two := Item Yes (Item No End)

example: Equal (front (join answers answers)) Yes := Itself

inductive Never where
open Never

def anything (A: Type) (never: Never): A := nomatch never

class Usual (A: Type) where
  usual: A
open Usual

instance: Usual Count
where
  usual := Zero

instance: Usual Truth
where
  usual := No

def orUsual {A: Type} [known: Usual A] (perhaps: Perhaps A): A := orElse perhaps (usual A)

example: Equal (orUsual (Present two)) two := Itself

def six: Count := plus (orUsual Absent) (plus two four)

example: Equal (isEven six) (negate (usual Truth)) := flip Itself
