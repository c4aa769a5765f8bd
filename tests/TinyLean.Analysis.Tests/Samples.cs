namespace TinyLean.Analysis.Tests;

internal static class Samples
{
    /// <summary>
    /// A file with no errors that uses each part of the language, with each declaration read by some later one.
    /// </summary>
    public const string EveryFeature = """
        inductive N where
        | Z
        | S (n: N)
        open N

        inductive Vec (A: Type) (n: N) where
        | Nil (n := Z)
        | Cons {m: N} (a: A) (v: Vec A m) (n := S m)
        open Vec

        def plus (a: N) (b: N): N :=
          match a with
          | Z => b
          | S p => S (plus p b)

        def head {A: Type} {n: N} (v: Vec A (S n)): A :=
          match v with
          | Cons a rest => a

        class Default (T: Type) where
          fallback: T
        open Default

        instance: Default N
        where
          fallback := Z

        example := head (Cons (fallback N) Nil)
        def Big : Type := Type

        universe u v

        /-- A point in the plane. -/
        structure Point where
          x : Nat := 0
          y : Nat
          deriving Repr, DecidableEq

        structure Pixel extends Point where
          lit : Bool

        def origin : Pixel := { y := 0, lit := true }
        #eval { origin.toPoint with x := 3 }

        namespace Shapes
        inductive Tree (α : Type u) where
          | leaf
          | node (label : α) (children : List (Tree α))

        private def hidden := 41
        protected def answer := hidden + 1
        def double (n : Nat) : Nat := go n 0
        where go : Nat → Nat → Nat
          | 0, total => total
          | k + 1, total => go k (total + 2)
        end Shapes

        open Shapes in
        #eval double Shapes.answer
        export Shapes (double)

        mutual
        def even : Nat → Bool
          | 0 => true
          | n + 1 => odd n
        def odd : Nat → Bool
          | 0 => false
          | n + 1 => even n
        end

        section
        variable {α : Type u} {β : Type v} (f : α → β)
        def both (pair : α × α) : β × β := let (a, b) := pair; (f a, f b)
        local infixr:70 " <&> " => both
        #check double <&> (1, 2)
        end

        infixl:65 " +++ " => fun a b => plus a (plus b b)
        prefix:max "√" => double
        #reduce S Z +++ S Z

        class Size (α : Type) where
          size : α → Nat
        instance : Size Nat := ⟨id⟩
        instance (priority := 10) listSize {α : Type} [Size α] : Size (List α) := ⟨fun xs => xs.length⟩
        #eval s!"{Size.size [√1, 2]} {even 4} {'c'}"

        partial def collatz (n : Nat) : Nat := if n ≤ 1 then 0 else 1 + collatz (if n % 2 = 0 then n / 2 else 3 * n + 1)
        def forever (n : Nat) : Nat := forever n
        abbrev Small := { n : Nat // n < 10 }
        opaque secret : Nat := 3
        axiom faith : secret = 3
        noncomputable def chosen : Nat := Classical.choice ⟨secret⟩
        #eval collatz 6

        @[simp] theorem plus_zero (a : N) : plus a Z = a := by
          induction a with
          | Z => rfl
          | S p ih => simp [plus, ih]

        theorem twice (a : N) : plus (plus a Z) Z = a := by simp
        theorem trusting : secret = 3 := calc
          secret = 3 := faith
          _ = 3 := rfl
        theorem swap (p q : Prop) (h : p ∧ q) : q ∧ p := by
          have left : p := h.1
          constructor
          · exact h.2
          · assumption
        theorem someday : ∃ n, double n = 4 := ⟨2, sorry⟩
        #print axioms trusting
        #print axioms someday
        #print plus
        #print swap

        set_option autoImplicit true
        def first (xs : List γ) : Option γ := match xs with | [] => none | x :: _ => some x

        def Pointed := record { T : Type; x : T }
        def naturals : Pointed [T := Nat] := { x := 1 }
        def ignore .(n : Nat) (m : Nat) : Nat := m
        #check ignore 1 naturals.x
        """;
}
