namespace TinyLean.Elaboration.Tests;

public sealed class TermTests
{
    [Fact]
    public void Implicit_and_named_arguments_are_matched_with_parameters() => Check("""
        def f (x : Nat) (y : Nat := 1) (w : Nat := 2) (z : Nat) := x + y + w - z
        example (x z : Nat) : f (z := z) x = x + 1 + 2 - z := rfl
        example (x y : Nat) : f x y = fun z => x + y + 2 - z := rfl
        example : f = (fun x z => x + 1 + 2 - z) := rfl
        example (x : Nat) : f x = fun z => x + 1 + 2 - z := rfl
        example (y : Nat) : f (y := 5) = fun x z => x + 5 + 2 - z := rfl
        def g {α} [Add α] (a : α) (b? : Option α := none) (c : α) : α :=
          match b? with
          | none => a + c
          | some b => a + b + c
        example {α} [Add α] : g = fun (a c : α) => a + c := rfl
        example {α} [Add α] (x : α) : g (c := x) = fun (a : α) => a + x := rfl
        example {α} [Add α] (x : α) : g (b? := some x) = fun (a c : α) => a + x + c := rfl
        def sum (xs : List Nat) := xs.foldl (init := 0) (· + ·)
        example : sum [1, 2, 3, 4] = 10 := rfl
        example {a b : Nat} {p : Nat → Nat → Nat → Prop} (h₁ : p a b b) (h₂ : b = a) : p a a b :=
          Eq.subst (motive := fun x => p a x b) h₂ h₁
        example := f (nothing := 1) -- error: undefined-variable
        """);

    [Fact]
    public void A_center_dot_makes_a_function_of_the_nearest_parentheses() => Check("""
        example : (· + 1) 2 = 3 := rfl
        example : [1, 2, 3].foldl (· * ·) 1 = 6 := rfl
        example : [(1, 2), (3, 4)].map (·.1) = [1, 3] := rfl
        example : Nat → Nat × Nat := (·, 0)
        example : Nat := 1 + · -- error: syntax
        """);

    [Fact]
    public void Implicit_lambdas_are_inserted() => Check("""
        def Reader (ρ α : Type) := ρ → α
        def pure' : {ρ α : Type} → α → Reader ρ α := fun a _ => a
        def id1 : {α : Type} → α → α := fun x => x
        def listId : List ({α : Type} → α → α) := (fun x => x) :: []
        def id2 : {α : Type} → α → α := @fun α (x : α) => id1 x
        def id3 : {α : Type} → α → α := @fun α x => x
        def id4 : {α : Type} → α → α := fun {α} x => id1 x
        def id5 : {α : Type} → α → α := id
        def id6 : ∀ ⦃α : Type⦄, α → α := fun _ x => x
        """);

    [Fact]
    public void Numerals_and_coercions_settle_at_the_leaves() => Check("""
        example (n : Nat) (i : Int) : Int := n + i * 2 - 1
        example (n : Nat) : Int := n - 5
        example : (3 - 5 : Int) = -2 := rfl
        example (n : Nat) : Int := ↑n
        example (n : Nat) (i : Int) : Prop := n < i
        example (b : Bool) : Prop := b
        example (n : Nat) : Bool := n = 2 ∨ n < 1
        example (s : { n : Nat // n > 0 }) : Nat := s
        example (s : { n : Nat // n > 0 }) : Int := s
        example (i : Fin 3) : Nat := i
        example : 2 ^ 3 = (8 : Int) := rfl
        example (i : Int) : Nat := i -- error: type-mismatch
        example : Bool := 1 -- error: no-instance
        """);

    [Fact]
    public void Operands_may_have_different_types() => Check("""
        instance : HMul Nat (List Nat) (List Nat) := ⟨fun n => List.map (n * ·)⟩
        example : 2 * [1, 2] = [2, 4] := rfl
        example (n : Nat) : List Nat := (n + 1) * [1, 2]
        example : List Nat := [1] * 2 -- error: no-instance
        """);

    [Fact]
    public void Default_instances_decide_what_nothing_else_does() => Check("""
        namespace Mine
        class HMul (α : Type u) (β : Type v) (γ : outParam (Type w)) where
          hMul : α → β → γ
        export HMul (hMul)
        @[default_instance] instance : HMul Int Int Int where
          hMul := Int.mul
        def xs : List Int := [1, 2, 3]
        def scale := fun y => xs.map (fun x => hMul x y)
        example : Int → List Int := scale
        instance [HMul α β γ] : HMul α (List β) (List γ) where
          hMul a bs := bs.map (fun b => hMul a b)
        example : hMul (3 : Int) [[(1 : Int)], [2]] = [[3], [6]] := rfl
        local infixl:70 " * " => HMul.hMul
        example : Int := (2 : Int) * (3 : Int)
        end Mine
        """);

    [Fact]
    public void Users_declare_operators() => Check("""
        def twice (f : Nat → Nat) (n : Nat) := f (f n)
        infixr:80 " ^^^ " => twice
        postfix:max "⁺" => Nat.succ
        prefix:100 "~" => fun n : Nat => n * 2
        example : Nat.succ ^^^ 1⁺ = 4 := rfl
        example : ~ 2 + 1 = 5 := rfl
        section
        variable (r : Nat → Nat → Prop)
        local infix:50 " ≺ " => r
        example (h : 1 ≺ 2) : r 1 2 := h
        end
        example := 1 ≺ 2 -- error: syntax
        example := 1 = 2 = 3 -- error: syntax
        example := (1 +) -- error: syntax
        example : Bool := true + -- error: syntax
        """);

    [Fact]
    public void Pipelines_are_applications() => Check("""
        example : ([1, 2].map (· + 1) |>.length |> Nat.succ) = 3 := rfl
        example : (Nat.succ <| Nat.succ $ 1) = 3 := rfl
        """);

    [Fact]
    public void Recursors_infer_their_motive() => Check("""
        theorem zeroAdd (n : Nat) : 0 + n = n := Nat.recOn n rfl fun _ ih => congrArg Nat.succ ih
        theorem zeroAdd' (n : Nat) : 0 + n = n := Nat.rec rfl (fun _ ih => congrArg Nat.succ ih) n
        def choose (p : Bool × Nat) : Nat := Prod.casesOn (motive := fun _ => Nat) p (fun b n => cond b (2 * n) n)
        example : choose (true, 3) = 6 := rfl
        example (s : Sum Nat Nat) : Nat := Sum.casesOn s (fun n => 2 * n) (fun n => n + 1)
        theorem subst' {α : Type u} {a b : α} {p : α → Prop} (h₁ : a = b) (h₂ : p a) : p b :=
          Eq.rec (motive := fun x _ => p x) h₂ h₁
        example {a b : Nat} (h : a = b) : b = a := h.rec rfl
        example (p q : Prop) (h : p ∧ q) : q := And.rec (fun _ b => b) h
        example (h : False) : Nat := False.rec _ h
        """);

    [Fact]
    public void Equations_rewrite_types() => Check("""
        example (a b : Nat) (h : a = b) (p : Nat → Prop) (pb : p b) : p a := h ▸ pb
        example (a b : Nat) (h : a = b) : b = a := h ▸ rfl
        example (x y : Nat) : (x + y) * (x + y) = x * x + y * x + x * y + y * y :=
          have h1 : (x + y) * (x + y) = (x + y) * x + (x + y) * y := Nat.mul_add (x + y) x y
          have h2 : (x + y) * (x + y) = x * x + y * x + (x * y + y * y) :=
            (Nat.add_mul x y x) ▸ (Nat.add_mul x y y) ▸ h1
          h2.trans (Nat.add_assoc (x * x + y * x) (x * y) (y * y)).symm
        example (a b c : Nat) (h : a = b) (k : c = c) : c = 1 := h ▸ k -- error: type-mismatch
        """);

    [Fact]
    public void Calc_chains_any_transitive_relations() => Check("""
        def divides (x y : Nat) : Prop := ∃ k, k * x = y
        theorem dividesTrans {x y z} (h₁ : divides x y) (h₂ : divides y z) : divides x z :=
          let ⟨k₁, d₁⟩ := h₁
          let ⟨k₂, d₂⟩ := h₂
          ⟨k₂ * k₁, (Nat.mul_assoc k₂ k₁ x).trans (d₁ ▸ d₂)⟩
        instance : Trans divides divides divides where
          trans := dividesTrans
        infix:50 " ∣∣ " => divides
        example {x y z} (h₁ : divides x y) (h₂ : y = z) : divides x (2 * z) :=
          calc
            x ∣∣ y := h₁
            _ = z := h₂
            _ ∣∣ (2 * z) := ⟨2, rfl⟩
        example (a b c : Nat) (h : a = b) (k : c = a) : a = a :=
          calc
            a = b := h
            c = a := k -- error: type-mismatch
        """);

    [Fact]
    public void Logic_reads_as_in_the_textbooks() => Check("""
        variable (α : Type) (p q : α → Prop) (r : Prop)
        example (h : ∃ x, p x ∧ q x) : ∃ x, q x ∧ p x :=
          Exists.elim h (fun w => fun hw : p w ∧ q w => show ∃ x, q x ∧ p x from ⟨w, hw.right, hw.left⟩)
        example : (∃ x, p x ∧ q x) → ∃ x, q x ∧ p x := fun ⟨w, hp, hq⟩ => ⟨w, hq, hp⟩
        open Classical in
        example (h : ¬∀ x, ¬p x) : ∃ x, p x :=
          byContradiction fun h1 : ¬∃ x, p x =>
            have h2 : ∀ x, ¬p x := fun x => fun h3 : p x => h1 ⟨x, h3⟩
            h h2
        example (f : Nat → Nat) (h : ∀ x, f x ≤ f (x + 1)) : f 0 ≥ f 1 → f 1 ≥ f 2 → f 0 = f 2 :=
          fun _ : f 0 ≥ f 1 => fun _ : f 1 ≥ f 2 =>
          have : f 0 ≥ f 2 := Nat.le_trans ‹f 1 ≥ f 2› ‹f 0 ≥ f 1›
          have : f 0 ≤ f 2 := Nat.le_trans (h 0) (h 1)
          show f 0 = f 2 from Nat.le_antisymm this ‹f 0 ≥ f 2›
        example (a : α) : (∃ x, p x → r) → (∀ x, p x) → r := fun ⟨b, (hb : p b → r)⟩ all => hb (all b)
        example : ∀ n > 0, ∃ m < n, m = 0 := fun _ h => ⟨0, h, rfl⟩
        example (h : r ∨ r) : r := h.elim id id
        """);

    [Fact]
    public void Dependent_pairs_are_written_three_ways() => Check("""
        universe u v
        def f (α : Type u) (β : α → Type v) (a : α) (b : β a) : (a : α) × β a := ⟨a, b⟩
        def g (α : Type u) (β : α → Type v) (a : α) (b : β a) : Σ a : α, β a := Sigma.mk a b
        def h1 (x : Nat) : Nat := (f Type (fun α => α) Nat x).2
        def h2 (x : Nat) : Nat := (g Type (fun α => α) Nat x).2
        example : (n : Nat) ×' n = n := ⟨1, rfl⟩
        example : h1 5 = h2 5 := rfl
        """);

    [Fact]
    public void A_let_is_transparent_and_a_have_is_not() => Check("""
        def a := let t := Nat; fun x : t => Nat.succ x
        def b : Nat := have t := Nat; (fun x : t => x) Nat.zero -- error: type-mismatch
        def c (n : Nat) : Nat :=
          let (x, y) := (n, n + 1)
          let add (k : Nat) := x + y + k
          add 1
        example : c 1 = 4 := rfl
        """);

    [Fact]
    public void Local_functions_capture_what_they_use() => Check("""
        def count (step : Nat) (unused : Bool) (n : Nat) : Nat := even n
        where
          even : Nat → Nat
            | 0 => 0
            | k + 1 => odd k + step
          odd : Nat → Nat
            | 0 => 0
            | k + 1 => even k
        example : count.even 2 3 = 4 := rfl
        def outer (base : Nat) : Nat → Nat
          | 0 => base
          | n + 1 =>
            let extra := base + 1
            let rec inner : Nat → Nat
              | 0 => extra
              | k + 1 => let rec deepest (m : Nat) := m + base; deepest (inner k)
            inner n + outer base n
        example : outer 1 2 = 6 := rfl
        theorem lengthReplicate (n : Nat) : 0 + n = n :=
          let rec go : (k : Nat) → 0 + k = k
            | 0 => rfl
            | k + 1 => congrArg Nat.succ (go k)
          go n
        """);

    [Fact]
    public void Overloads_are_resolved_by_type() => Check("""
        def String.twice (s : String) := s ++ s
        def Bool.twice (b : Bool) := b && b
        def Bool.same := 1
        def String.same := 2
        open String Bool
        example : String := twice "a"
        example := twice true
        example := same -- error: ambiguous-name
        """);

    [Fact]
    public void An_error_is_reported_once_and_spoils_nothing_else() => Check("""
        def a : Nat := missing 1 _ (fun x => x.foo) ⟨1, 2⟩ -- error: undefined-variable
        def b (x : Nat.Missing) : Nat := x.1 + x + a -- error: undefined-variable
        example : b 1 = a := rfl
        def c : List Nat := [1, "two", 3] -- error: type-mismatch
        example : c.length = 3 := rfl
        """);

    [Fact]
    public void Levels_that_errors_leave_open_are_not_searched_at_length()
    {
        var steps = string.Concat(Enumerable.Repeat("(∀ a b c, R (Gone a) b → R a (Gone b c) → R a c) → ", 8));
        var findings = Source.Findings($"""
            set_option maxHeartbeats 150
            def Fold : Gone → Gone → Type 1 := fun x y => ∀ (R : Gone → Gone → Type), {steps}R x y
            """);
        Assert.Equal(["undefined-variable"], findings.Select(finding => finding.Code).Distinct());
    }

    private static void Check(string text) => Source.HasMarkedErrors($"set_option autoImplicit true\n{text}");
}
