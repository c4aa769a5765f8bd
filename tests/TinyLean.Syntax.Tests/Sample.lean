module
import Some.Module

/- A file for the syntax tests: it parses, but is not meant to check. -/

universe u v

namespace Sample

/-- Unary numbers. -/
inductive N where
  | Z
  /-- One more. -/
  | S (n : N)
deriving Repr, BEq
open N

inductive Vec (A : Type) (n : N) where
  | Nil (n := Z)
  | Cons {m : N} (a : A) (v : Vec A m) (n := S m)

structure Point (α : Type u) : Type (max u 1) extends Base α where
  mk ::
  (x y : α)
  private z : Nat := 0x1F

class Default (T : Type) where
  default : T

instance (priority := low) [Add α] : Add (Point α) where
  add p q := { p with x := p.x + q.x, y := (· + 1) q.2 }
  zero
    | 0 | 1 => ⟨'a', "b\n"⟩

mutual
  def even : Nat → Bool
    | 0 => true
    | n + 1 => odd n -- one less
  def odd : Nat → Bool := fun
    | n@(.succ _) => !even n
    | .(zero) => nofun
end

variable {α : Sort _} ⦃β : Type (u + 1)⦄

@[simp] private def describe.{w} .(n : Nat) (xs : List Nat := []) : (k : Nat) × { m : Nat // m < k } :=
  let (a, b) := @pair.{w} (T := Nat) ..
  let rec go (i : Nat) : Nat := i
  if h : a ≤ b then s!"{a} and {xs |>.map go}" else helper ?rest sorry
where
  helper := match h : n, xs with
    | 0, _ => nomatch h
    | _, _ => ‹Nat›

def twice := fun f (a, b) => f (a : Nat) <| b

def Keyed := record { T : Type; eq : T → T → Bool } [T := Nat] [= keyed]

theorem swap (p q : Prop) (h : ∀ x > 0, ∃ y, p ∧ q) : q ∧ p :=
  have hp : p := h.1
  suffices hq : q from ⟨hq, hp⟩
  show q by
    cases h using rule generalizing p with
    | intro a b => exact b
    | @other c => ?_

example : a = c := by
  rintro ⟨x, rfl | -⟩ (y : T)
  obtain ⟨w, hw⟩ := h
  first
  | rw [← h, g] at h ⊢ <;> simp +arith only [*, -f]
  | unfold f; split
  case inl k =>
    · generalize hk : f x = y
      by_cases p
  injection h with e
  have g : a = b := by assumption
  calc a
    _ = b := g
    _ = c := by change b = c at *

declare_syntax_cat entry
syntax ident " is " term : entry
syntax "table" "[" entry,* "]" : term
macro_rules
  | `(table [$[$keys is $values],*]) => `([$values,*])
syntax "bump" ident : doElem
macro "named" x:bracketedBinder : term => do bump n; return quote `a.b
macro "finish" : tactic => `(tactic| rfl)
example := named (x : A)
macro "#hello" : command => `(#eval 1)
#hello

def total (rows : Array Nat) : IO Nat := do
  let mut sum := rows[0]! + rows[1:].size + (← IO.rand 0 9)
  have known : True := trivial
  for row in rows, index in [0:9] do
    if row > index then continue
    match row with
    | 0 => break
    | _ => do sum := sum + row
  try
    println! "sum"
  catch error =>
    return 0
  assert! sum > 0; dbg_trace "done"; panic! "no"

def shorthands : type_of% Z := open N in (#[1.5], 5#8, {1, 2}, table [one is 1])

def down (n : Nat) : Nat := down (n - 1)
termination_by n
decreasing_by
  open N in iterate 2 decide +native
  conv in f _ => lhs
  conv in (occs := 2) f _ => equals a => rfl
  guard_hyp h : a = b
  rename _ = _ => h
  case left | right => finish

/-- info: 1 -/
#guard_msgs (drop warning) in
#eval 1

infixl:65 " +++ " => describe

open N renaming Z → zero in
#eval (1, 2) +++ -3

export N (Z S)
attribute [local simp] swap
set_option pp.all true
deriving instance Repr for Vec

section Inner
include h
#print axioms swap
end Inner

end Sample
