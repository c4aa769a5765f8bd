namespace TinyLean.Elaboration.Tests;

public class TermPrintingTests
{
    private const string Context = """
        variable (p q r : Prop) (a b c : Nat) (xs : List Nat) (f : Nat → Nat) (i : Int) (u v : Bool)
        structure Point where
          x : Nat
        structure Pixel extends Point where
          lit : Bool
        def scale (n : Nat) (factor : Nat := 2) := n * factor
        """;

    [Theory]
    [InlineData("a + b * c - (a - b) : Nat")]
    [InlineData("(a + b) * c ^ a ^ b : Nat")]
    [InlineData("¬p ∧ ¬(q ∨ r) → (p ↔ q) : Prop")]
    [InlineData("(p → q) → r : Prop")]
    [InlineData("(¬p) = q : Prop")]
    [InlineData("Decidable ¬p : Type")]
    [InlineData("(∀ (x y : Nat), x = y) ∧ ∃ x y, a + x < y : Prop")]
    [InlineData("(p ∧ ∀ (x : Nat), x = a) ∨ q : Prop")]
    [InlineData("- -i : Int")]
    [InlineData("(!u) = v : Prop")]
    [InlineData("(f ∘ f) a : Nat")]
    [InlineData("a ∈ xs ∧ a ≠ b : Prop")]
    [InlineData("xs.length + (List.map f xs).length + a.succ + Nat.succ 2 : Nat")]
    [InlineData("a :: b :: xs : List Nat")]
    [InlineData("""[(1, "a\n\"", '\'')] : List (Nat × String × Char)""")]
    [InlineData("((1, 2), ()) : (Nat × Nat) × Unit")]
    [InlineData("(if a < b then a else b) + 1 : Nat")]
    [InlineData("(n : Nat) × Fin n : Type")]
    [InlineData("(α : Type) → [Inhabited α] → {x y : α} → ⦃z : α⦄ → .(n : Nat) → α : Type 1")]
    [InlineData("scale a + scale a 3 : Nat")]
    [InlineData("let y := 2 + 2;\nhave z := y;\ny * z : Nat")]
    [InlineData("match a, xs with\n| 0, _ => 1\n| n + 2, [] => n\n| 1, [] => 2\n| _ + 1, x :: _ => x : Nat")]
    [InlineData("match a with\n| 100 => 1\n| n => n : Nat")]
    [InlineData("match toString a with\n| \"ab\" => 1\n| _ => 2 : Nat")]
    [InlineData("match some 'x' with\n| some 'a' => 1\n| some _ => 2\n| none => 3 : Nat")]
    [InlineData("match i with\n| Int.ofNat 2 => 1\n| _ => 2 : Nat")]
    public void Prints_as_written(string answer) => Check(answer[..answer.LastIndexOf(" : ", StringComparison.Ordinal)], answer);

    [Theory]
    [InlineData("And p (Or q r)", "p ∧ (q ∨ r) : Prop")]
    [InlineData("i + a", "i + ↑a : Int")]
    [InlineData("@List.nil", "@List.nil : {α : Type u_1} → List α")]
    [InlineData("@id Nat", "id : Nat → Nat")]
    [InlineData("{ x : Nat // x > 0 }", "{ x // x > 0 } : Type")]
    [InlineData("(⟨1, Nat.le_refl 1⟩ : { n : Nat // n ≤ 1 })", "⟨1, ⋯⟩ : { n // n ≤ 1 }")]
    [InlineData("if h : a < b then (⟨a, h⟩ : Fin b).1 else 0", "if h : a < b then ⟨a, h⟩.val else 0 : Nat")]
    [InlineData("fun (h : p ∧ q) => And.intro h.2 h.1", "fun h => ⟨h.right, h.left⟩ : p ∧ q → q ∧ p")]
    [InlineData("fun (h : a = b) => h.symm", "fun h => Eq.symm h : a = b → b = a")]
    [InlineData("fun (x : Nat) (_ : Nat) {y : Nat} => x + y", "fun x x_1 {y} => x + y : Nat → Nat → {y : Nat} → Nat")]
    [InlineData("Pixel.mk (Point.mk 1) true", "{ x := 1, lit := true } : Pixel")]
    [InlineData("fun z : Pixel => z.toPoint.x", "fun z => z.x : Pixel → Nat")]
    [InlineData("Sort 3 → Prop", "Type 2 → Prop : Type 3")]
    [InlineData("(_ : Nat) + ?rest", "?u.1 + ?rest : Nat")]
    public void Prints_in_its_usual_form(string term, string answer) => Check(term, answer);

    [Theory]
    [InlineData("explicit true", "id a = b", "@Eq Nat (@id Nat a) b : Prop")]
    [InlineData("notation false", "p ∧ a = b", "And p (Eq a b) : Prop")]
    [InlineData("universes true", "List Nat", "List.{0} Nat : Type")]
    [InlineData("fieldNotation false", "xs.length", "List.length xs : Nat")]
    [InlineData("funBinderTypes true", "fun x y : Nat => x", "fun (x y : Nat) => x : Nat → Nat → Nat")]
    [InlineData("proofs true", "Fin.mk a (Nat.lt_succ_self a)", "⟨a, Nat.lt_succ_self a⟩ : Fin a.succ")]
    [InlineData(
        "all true",
        "fun x : Nat => [x]",
        "fun (x : Nat) => @List.cons.{0} Nat x (@List.nil.{0} Nat) : Nat → List.{0} Nat")]
    public void Obeys_an_option(string option, string term, string answer) =>
        Source.Says($"{Context}\nset_option pp.{option} in #check {term}", answer);

    [Fact]
    public void A_users_operator_keeps_its_spelling_and_precedence() => Source.Says(
        """
        def join (a b : Nat) := a + b
        def twice (a : Nat) := a + a
        infixr:60 "⋈" => join
        infixl:80 " ⊞ " => join
        postfix:max "²" => twice
        #check join (join 1 2) (join (twice (1 + 2)) 4)
        """,
        "(1⋈2)⋈(1 + 2)²⋈4 : Nat");

    [Fact]
    public void A_long_term_is_filled_to_the_width() => Source.Says(
        """
        axiom AVeryLongNameForAProposition : Nat → Prop
        #check ∀ n, AVeryLongNameForAProposition n → AVeryLongNameForAProposition (n + 1) → AVeryLongNameForAProposition (n + 2)
        """,
        """
        ∀ (n : Nat),
          AVeryLongNameForAProposition n → AVeryLongNameForAProposition (n + 1) →
            AVeryLongNameForAProposition (n + 2) : Prop
        """);

    [Fact]
    public void An_exponentially_large_type_is_elided()
    {
        var nested = $"{string.Concat(Enumerable.Repeat("both (", 60))}1{new string(')', 60)}";
        var answer = Assert.Single(Source.Findings($"def both {{α : Type}} (x : α) := (x, x)\n#check {nested}")).Message;
        Assert.EndsWith("× ⋯", answer, StringComparison.Ordinal);
        Assert.InRange(answer.Length, 1, 100_000);
    }

    [Fact]
    public void The_last_arms_of_a_long_match_are_elided()
    {
        var names = Enumerable.Range(0, 501).Select(number => $"c{number}").ToList();
        var arms = string.Concat(names.Select(name => $" | .{name} => true"));
        var findings = Source.Findings($"inductive Big | {string.Join(" | ", names)}\ndef f : Big → Bool{arms}\n#print f");
        Assert.EndsWith("| Big.c499 => true\n  ⋯", Assert.Single(findings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_deep_term_is_elided() => Assert.StartsWith(
        "⋯ + ⋯ + 1 + 1", Assert.Single(Source.Findings($"#check 1{string.Concat(Enumerable.Repeat(" + 1", 400))}"))
            .Message, StringComparison.Ordinal);

    private static void Check(string term, string answer) => Source.Says($"{Context}\n#check {term}", answer);
}
