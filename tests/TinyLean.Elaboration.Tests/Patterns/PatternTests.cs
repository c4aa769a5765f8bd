namespace TinyLean.Elaboration.Tests;

public sealed class PatternTests
{
    [Fact]
    public void Literals_of_all_kinds_are_patterns() => Check("""
        def big : Nat → Nat
          | 1000000 => 1
          | 0 => 2
          | 17 => 3
          | n + 1 => n
        example : big 1000000 = 1 ∧ big 17 = 3 ∧ big 0 = 2 ∧ big 20 = 19 := ⟨rfl, rfl, rfl, rfl⟩
        def letter : Char → Nat
          | 'A' => 1
          | '𝐱' => 2
          | _ => 3
        example : letter '𝐱' = 2 := rfl
        def word : String → Nat
          | "yes" | "y" => 1
          | "" => 0
          | _ => 2
        example : word "y" = 1 ∧ word "ye" = 2 := ⟨rfl, rfl⟩
        def sign : Int → Nat
          | -1 => 0
          | 0 => 1
          | _ => 2
        example : sign (-1) = 0 := rfl
        def third : Fin 3 → Bool
          | 0 | 1 => false
          | 2 => true
        example : third 2 = true := rfl
        """);

    [Fact]
    public void Patterns_name_and_constrain_values() => Check("""
        def tails : List Nat → List (List Nat)
          | [] => []
          | all@(_ :: rest) => all :: tails rest
        example : tails [1, 2] = [[1, 2], [2]] := rfl
        inductive ImageOf {α β : Type u} (f : α → β) : β → Type u where
          | mk (a : α) : ImageOf f (f a)
        def inverse {α β : Type u} {f : α → β} : {b : β} → ImageOf f b → α
          | .(f a), .mk a => a
        def inverse' {α β : Type u} {f : α → β} : {b : β} → ImageOf f b → α
          | _, .mk a => a
        def wrong {f : Nat → Nat} : {b : Nat} → ImageOf f b → Nat
          | .(a), .mk a => a -- error: type-mismatch
        def head (xs : List Nat) (h : xs ≠ []) : Nat :=
          match e : xs with
          | [] => absurd e h
          | x :: _ => x
        structure Point where
          x : Nat
          y : Nat
        def sum : Point → Nat
          | { x := a, y } => a + y
        def first : Point → Nat
          | { x, .. } => x
        example := fun | (0 : Nat) => true | _ => false
        example (o : Option Nat) := if let some n := o then n else 0
        """);

    [Fact]
    public void Each_arm_refines_the_context() => Check("""
        inductive Vector (α : Type u) : Nat → Type u
          | nil : Vector α 0
          | cons : α → {n : Nat} → Vector α n → Vector α (n + 1)
        def tailAux {α : Type u} {n m} (v : Vector α m) : m = n + 1 → Vector α n :=
          Vector.casesOn (motive := fun x _ => x = n + 1 → Vector α n) v
            (fun h : 0 = n + 1 => nomatch h)
            (fun (_ : α) (m : Nat) (as : Vector α m) => fun (h : m + 1 = n + 1) => Nat.succ.inj h ▸ as)
        def add {α : Type u} [Add α] : {n : Nat} → Vector α n → Vector α n → Vector α n
          | .(_), .nil, .nil => .nil
          | .(_), .cons a as, .cons b bs => .cons (a + b) (add as bs)
        def both (n : Nat) (v w : Vector Nat n) : Nat :=
          match v with
          | .nil => 0
          | .cons a _ => match w with | .cons b _ => a + b
        example (a b : Nat) (h : ∃ k, a = k + 1 ∧ b = a) : b ≠ 0 :=
          match h with
          | ⟨_, rfl, rfl⟩ => nofun
        def depend (n : Nat) : (match n with | 0 => Bool | _ + 1 => Nat) :=
          match n with
          | 0 => true
          | k + 1 => k
        """);

    [Fact]
    public void A_motive_may_be_given() => Check("""
        example (n : Nat) : n = n := match (motive := ∀ k : Nat, k = k) n with | 0 => rfl | _ + 1 => rfl
        """);

    [Fact]
    public void Empty_cases_need_no_arm() => Check("""
        def a : Empty → Nat := nofun
        def b : Option Empty → Nat
          | none => 0
        def c : Nat × Empty → Nat := nofun
        theorem d (n : Nat) : n < 0 → False := nofun
        theorem e (n : Nat) (h : n = n + 1) : False := nomatch h
        mutual
          inductive Even : Nat → Prop where
            | zero : Even 0
            | succ : ∀ n, Odd n → Even (n + 1)
          inductive Odd : Nat → Prop where
            | succ : ∀ n, Even n → Odd (n + 1)
        end
        theorem f : ¬Odd 0 := fun h => nomatch h
        theorem g : ∀ n, Odd (n + 1) → Even n
          | _, .succ _ h => h
        """);

    [Fact]
    public void Faulty_arms_are_reported_where_they_stand() => Check("""
        def a : Nat → Nat
          | _ => 1
          | 0 => 2 -- error: duplicate-case
        def b : Nat → Nat → Nat
          | 0, x => x
          | x => x -- error: case-parameter-mismatch
        def c : Nat × Nat → Nat
          | (x, x) => x -- error: duplicate-variable
        def d : Nat → Nat
          | x * 2 => x -- error: unknown-case
        def e : Nat → Nat
          | .nil => 0 -- error: unknown-case
          | .succ k => k
        def f : Nat → Nat
          | .zero .zero -- error: syntax
          | .succ k => k
        """);

    [Fact]
    public void Recursion_is_structural_through_mutual_and_nested_types() => Check("""
        inductive Term where
          | const : String → Term
          | app : String → List Term → Term
        namespace Term
        mutual
          def size : Term → Nat
            | const _ => 1
            | app _ cs => sizeAll cs
          def sizeAll : List Term → Nat
            | [] => 0
            | c :: cs => size c + sizeAll cs
        end
        theorem sample : size (app "f" [app "g" [const "x"], const "y"]) = 2 := rfl
        end Term
        def div (x y : Nat) : Nat :=
          if h : 0 < y ∧ y ≤ x then
            have : x - y < x := Nat.sub_lt (Nat.lt_of_lt_of_le h.1 h.2) h.1
            div (x - y) y + 1
          else 0
        theorem divides : div 8 2 = 4 := rfl
        """);

    private static void Check(string text) => Source.HasMarkedErrors($"set_option autoImplicit true\n{text}");
}
