namespace TinyLean.Elaboration.Tests;

public sealed class CommandTests
{
    [Fact]
    public void Sections_pass_on_only_the_variables_that_are_used() => Check("""
        section
        variable (α β γ : Type) (g : β → γ) (f : α → β) (h : α → α) (x : α)
        def compose := g (f x)
        def twice := h (h x)
        variable {α}
        def thrice := h (twice α h x)
        def repeated : Nat → α
          | 0 => x
          | n + 1 => h (repeated n)
        inductive Box where
          | mk : β → Box
        end
        example : compose Nat Nat Nat id id 1 = twice Nat id 1 := rfl
        example : thrice Nat.succ 0 = repeated Nat.succ 0 3 := rfl
        example : Box Nat := .mk 1
        example := x -- error: undefined-variable
        """);

    [Fact]
    public void A_theorem_takes_included_variables_and_their_instances() => Check("""
        variable {α : Type} [Inhabited α] (n : Nat) (h : n = 1) (unused : Bool)
        include h in
        theorem one : n + 0 = 1 := h
        example : 1 = 1 := one 1 rfl
        """);

    [Fact]
    public void Namespaces_open_in_many_ways() => Check("""
        namespace A.B
        def x := 1
        protected def y := 2
        private def z := 3
        end A.B
        open A in
        example := B.x
        example := B.x -- error: undefined-variable
        section
        open A.B
        example := x + z + A.B.y
        example := y -- error: undefined-variable
        end
        section
        open A.B hiding x
        example := x -- error: undefined-variable
        end
        section
        open Nat (succ zero)
        example := succ zero
        end
        namespace C
        export A.B (x)
        def _root_.top := x
        end C
        example := C.x + top
        open Nowhere -- error: undefined-variable
        end C -- error: scope
        """);

    [Fact]
    public void Scoped_and_local_instances_lapse() => Check("""
        structure Point where
          x : Nat
        section
        local instance : Add Point := ⟨fun a b => ⟨a.x + b.x⟩⟩
        example (p : Point) := p + p
        end
        example (p : Point) := p + p -- error: no-instance
        namespace Point
        scoped instance : Mul Point := ⟨fun a _ => a⟩
        end Point
        example (p : Point) := p * p -- error: no-instance
        open scoped Point
        example (p : Point) := p * p
        section
        instance pointSub : Sub Point := ⟨fun a _ => a⟩
        attribute [-instance] pointSub
        example (p : Point) := p - p -- error: no-instance
        end
        example (p : Point) := p - p
        """);

    [Fact]
    public void Structures_inherit_and_update() => Check("""
        structure Point (α : Type u) where
          x : α
          y : α
          z : α
        structure Rgb where
          red : Nat
          green : Nat := red + 1
          blue : Nat := 0
        structure Flat (α : Type u) extends Point α, Rgb where
          noBlue : blue = 0
        def p : Point Nat := { x := 10, y := 10, z := 20 }
        def q : Flat Nat := { p with red := 200, noBlue := rfl }
        example : q.x = 10 ∧ q.green = 201 := ⟨rfl, rfl⟩
        def Point.sum (p : Point Nat) := p.x + p.y + p.z
        def Point.scale (n : Nat) (p : Point Nat) := Point.mk (n * p.x) (n * p.y) (n * p.z)
        example : q.sum = 40 ∧ (p.scale 2).x = 20 := ⟨rfl, rfl⟩
        example := { p with y := 3 }
        example : Flat Nat := { toPoint := p, red := 1, noBlue := rfl }
        example : Point Nat := { x := 1 } -- error: missing-field
        example : Point Nat := { p with w := 1 } -- error: unknown-field
        structure Bright extends Rgb where
          red := 255
        example : ({} : Bright).green = 256 := rfl
        structure Positive where
          value : Nat
          isPositive : value > 0 := by decide
        example : Positive := { value := 3 }
        """);

    [Fact]
    public void Classes_may_inherit_along_a_diamond() => Check("""
        class Magma (α : Type u) where
          op : α → α → α
        class Semigroup (α : Type u) extends Magma α where
          assoc : ∀ a b c : α, op (op a b) c = op a (op b c)
        class Commutative (α : Type u) extends Magma α where
          comm : ∀ a b : α, op a b = op b a
        class Both (α : Type u) extends Semigroup α, Commutative α
        instance : Both Nat where
          op := Nat.add
          assoc := Nat.add_assoc
          comm := Nat.add_comm
        example {α} [Both α] (a b : α) : Magma.op a b = Magma.op b a := Commutative.comm a b
        example : Magma.op 1 2 = 3 := rfl
        """);

    [Fact]
    public void Instance_search_ends_on_cycles() => Check("""
        class A (n : Nat) where
        class B (n : Nat) where
        instance [A n] : B n := {}
        instance [B n] : A n := {}
        example : A 1 := inferInstance -- error: no-instance
        instance (priority := low) : B 2 := {}
        example : A 2 := inferInstance
        class C (α : Type) where
        instance [C (List α)] : C α := {}
        example : C Nat := inferInstance -- error: limit
        """);

    [Fact]
    public void Instance_search_is_not_exponential_on_diamonds() => Check("""
        class Top (n : Nat) where
        class Left (n : Nat) where
        class Right (n : Nat) where
        class Bottom (n : Nat) where
        instance [Bottom n] : Left n := {}
        instance [Bottom n] : Right n := {}
        instance [Left n] : Top n := {}
        instance [Right n] : Top n := {}
        instance [Top n] : Bottom (n + 1) := {}
        example : Top 60 := inferInstance -- error: no-instance
        class All (n : Nat) where
        instance : All 0 := {}
        instance [All n] [All n] : All (n + 1) := {}
        example : All 60 := inferInstance
        """);

    [Fact]
    public void Instance_search_backtracks_over_unknown_arguments() => Check("""
        class Step (α β : Type) where
        class Path (α β : Type) where
        instance : Step Nat Bool := {}
        instance : Step Nat Int := {}
        instance : Step Bool Unit := {}
        instance [Step α β] [Step β γ] : Path α γ := {}
        example : Path Nat Unit := inferInstance
        """);

    [Fact]
    public void Instances_are_found_through_definitions() => Check("""
        def Set (α : Type u) := α → Prop
        instance : Inhabited (Set α) := inferInstanceAs (Inhabited (α → Prop))
        def Small (n : Nat) := n < 10
        example := if Small 3 then 1 else 0
        example [Inhabited α] : Inhabited (Nat → α × Bool) := inferInstance
        def step (a b x : Nat) : Nat := if x < a ∨ x > b then 0 else 1
        """);

    [Fact]
    public void Universes_are_inferred() => Check("""
        inductive Large where
          | mk : Type → Large
        example : Type 1 := Large
        inductive Tree (α : Type u) where
          | node : α → List (Tree α) → Tree α
        example (α : Type u) : Type u := Tree α
        structure Pair (α : Type u) (β : Type v) where
          first : α
          second : β
        example : Type 1 := Pair Type Nat
        structure Wrapped (α : Sort u) where
          value : α
        example : Type := Wrapped True
        def constant.{a, b} {α : Sort a} {β : Sort b} (x : α) (_ : β) := x
        example := @constant.{1, 0}
        example : Prop := Nat -- error: type-mismatch
        theorem notAProposition : Nat := 1 -- error: type-mismatch
        """);

    [Fact]
    public void Unknown_names_in_signatures_are_bound_only_on_request() => Check("""
        def same (a : α) := a
        theorem reflexive : x = x := rfl
        inductive Palindrome : List α → Prop where
          | nil : Palindrome []
          | single : (a : α) → Palindrome [a]
          | sandwich : (a : α) → Palindrome as → Palindrome ([a] ++ as ++ [a])
        example : Palindrome [1] := .single 1
        theorem open' (h : Palindrome as) : Palindrome as := h
        example (h : a :: as = b :: bs) : a :: as = b :: bs := h
        example (h : (i : Fin n) = j) : j = i := h.symm
        set_option autoImplicit false
        def other (a : β) := a -- error: undefined-variable
        """);

    [Fact]
    public void Partial_and_opaque_definitions_need_a_value() => Check("""
        partial def search (p : Nat → Bool) (n : Nat) : Nat := if p n then n else search p (n + 1)
        partial def loop (a : α) : α := go a
        where go (b : α) : α := go b
        opaque secret : Nat
        opaque hidden : Nat := 3
        example : hidden = 3 := rfl -- error: type-mismatch
        opaque nothing : Empty -- error: no-instance
        """);

    [Fact]
    public void A_constructor_must_build_its_own_type() => Check("""
        inductive A where
          | wrong : Nat -- error: type-mismatch
          | right
        inductive B : Nat → Type where
          | bare -- error: type-mismatch
        inductive C : Nat where -- error: type-mismatch
        inductive D where
          | twice
          | twice -- error: duplicate-variable
        def f : A → Nat
          | .right => 1
          | .wrong => 2
        """);

    [Fact]
    public void A_parameter_may_be_fixed_in_any_position() => Check("""
        inductive N where
        | Z
        | S (n: N)
        open N
        inductive V (n: N) (A: Type) where
        | Nil (n := Z)
        | Cons {m: N} (a: A) (v: V m A) (n := S m)
        open V
        def length {A: Type} {n: N} (v: V n A): N :=
          match v with
          | Nil => Z
          | Cons m a r => S (length r)
        def tail {A: Type} {n: N} (v: V (S n) A): V n A :=
          match v with
          | Cons a r => r
        example := Cons Z (Nil (A := N))
        inductive Nest (A: Type) where
        | Done (a: A)
        | More (rest: Nest (V Z A))
        open Nest
        inductive Same (n: N) where
        | Is {m: N} (n := m)
        open Same
        def index {n: N} (s: Same n): N := match s with | Is m => m
        def Nil := Z -- error: duplicate-variable
        """);

    private static void Check(string text) => Source.HasMarkedErrors($"set_option autoImplicit true\n{text}");
}
