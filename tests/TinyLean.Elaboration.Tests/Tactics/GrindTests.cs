namespace TinyLean.Elaboration.Tests;

public sealed class GrindTests
{
    [Fact]
    public void Connectives_and_quantifiers_are_decided() => Source.HasMarkedErrors("""
        example (p q r : Prop) : p ∧ (q ∨ r) ↔ (p ∧ q) ∨ (p ∧ r) := by grind
        example (p q : Prop) : ¬(p ↔ ¬p) := by grind
        example (p q r s : Prop) : (p → r ∨ s) → ((p → r) ∨ (p → s)) := by grind
        example (a b : Bool) : (a && b) = (b && a) := by grind
        example (a b c : Bool) : (!(a || b) && c) = (c && !a && !b) := by grind
        example (p q : α → Prop) : (∃ x, p x ∨ q x) ↔ (∃ x, p x) ∨ (∃ x, q x) := by grind
        example (p q : α → Prop) : (∀ x, p x ∧ q x) ↔ (∀ x, p x) ∧ (∀ x, q x) := by grind
        example (f g : Nat → Nat) (h : ∀ x, f x = g x) : f = g := by grind
        example (a b : Nat) (h : (a == b) = true) : b = a := by grind
        example (xs : List Nat) (h : ∀ x ∈ xs, x > 0) : ∀ x ∈ 1 :: xs, x > 0 := by grind
        example (p q : Prop) (h : p ∨ q) : p := by grind -- error: tactic-failed
        """);

    [Fact]
    public void Congruence_meets_arithmetic() => Source.HasMarkedErrors("""
        example (f : Nat → Nat) (a b : Nat) (h : a ≤ b) (k : b ≤ a) : f a = f b := by grind
        example (f : Nat → Nat) (h : ∀ x, f x > x) : f (f 0) > 1 := by grind
        example (f : α → α) (a : α) (h3 : f (f (f a)) = a) (h5 : f (f (f (f (f a)))) = a) : f a = a := by grind
        example (x : Nat) (f : Nat → Nat) (h : x ≤ 1) (h0 : f 0 = 5) (h1 : f 1 = 5) : f x = 5 := by grind
        example (a b : Nat) : (if a < b then b else a) ≥ a := by grind
        example (n : Nat) (x : {k : Nat // n ≤ k}) : n ≤ x.val + 1 := by grind
        example (a : Array Nat) (i j : Nat) (hi : i < a.size) (hj : j < a.size) (h : i ≤ j) (k : j ≤ i) : a[i] = a[j] := by grind
        example (x : Int) : 0 ≤ x % 60 ∧ (x % 60).toNat < 60 := by grind
        example (i : Fin 3) : i = 0 ∨ i = 1 ∨ i = 2 := by grind
        example (f : Nat → Nat) (a b : Nat) (h : f a = f b) : a = b := by grind -- error: tactic-failed
        example (f : Nat → Nat) (h : ∀ x, f x = f (x + 1) + f (2 * x)) : f 1 = 7 := by grind -- error: tactic-failed
        """);

    [Fact]
    public void Constructors_are_distinct_and_injective() => Source.HasMarkedErrors("""
        example (a b : Nat) (xs ys : List Nat) (f : Nat → List Nat) (h : f 0 = a :: xs) (k : f 0 = b :: ys) : a = b ∧ xs = ys := by grind
        example (f : Nat → Option Nat) (h : f 0 = none) (k : f (1 - 1) = some 3) : False := by grind
        example (o : Option Nat) : (match o with | none => 1 | some n => n + 1) > 0 := by grind
        example (a b : Nat × Nat) (h : a.1 = b.1) (k : a.2 = b.2) : a = b := by grind
        example (s : String) (h : s = "a") (k : s = "b") : False := by grind
        inductive C | r | g | b
        def C.next : C → C | .r => .g | .g => .b | .b => .r
        example (c : C) : c.next.next.next = c := by grind [C.next]
        example (xs : List Nat) (h : xs ≠ []) : xs.length > 0 := by grind
        """);

    [Fact]
    public void Products_are_multiplied_out() => Source.HasMarkedErrors("""
        def sum : Nat → Nat | 0 => 0 | n + 1 => sum n + (n + 1)
        example (n : Nat) : 2 * sum n = n * (n + 1) := by induction n <;> grind [sum]
        example (a b : Int) : (a + b) * (a - b) = a ^ 2 - b ^ 2 := by grind
        example (a b : Nat) : (a + b) ^ 2 = a * a + 2 * a * b + b * b := by grind
        example (a b : Nat) : (a + b) * (a + b) = a * a + b * b := by grind -- error: tactic-failed
        """);

    [Fact]
    public void Definitions_unfold_where_their_equations_apply() => Source.HasMarkedErrors("""
        def rev : List α → List α | [] => [] | x :: xs => rev xs ++ [x]
        @[grind =] theorem rev_append (xs ys : List α) : rev (xs ++ ys) = rev ys ++ rev xs := by induction xs <;> grind [rev]
        theorem rev_rev (xs : List α) : rev (rev xs) = xs := by induction xs <;> grind [rev]
        theorem rev_length (xs : List α) : (rev xs).length = xs.length := by induction xs <;> grind [rev]
        theorem mem_rev (x : α) (xs : List α) : x ∈ rev xs ↔ x ∈ xs := by induction xs <;> grind [rev]
        def ins (x : Nat) : List Nat → List Nat | [] => [x] | y :: ys => if x ≤ y then x :: y :: ys else y :: ins x ys
        theorem ins_len (x xs) : (ins x xs).length = xs.length + 1 := by fun_induction ins <;> grind
        theorem mem_ins (x y xs) : y ∈ ins x xs ↔ y = x ∨ y ∈ xs := by induction xs <;> grind [ins]
        @[grind] def Sorted : List Nat → Prop | [] => True | [_] => True | a :: b :: r => a ≤ b ∧ Sorted (b :: r)
        theorem ins_sorted (x xs) (h : Sorted xs) : Sorted (ins x xs) := by induction xs <;> grind [ins]
        def go (acc : Nat) : List Nat → Nat | [] => acc | x :: xs => go (x + acc) xs
        example (xs acc) : go acc xs = acc + xs.sum := by induction xs generalizing acc <;> grind [go]
        example (xs : List Nat) : rev xs = xs := by grind [rev] -- error: tactic-failed
        """);

    [Fact]
    public void Marked_lemmas_and_predicates_are_used() => Source.HasMarkedErrors("""
        example (R : α → α → Prop) (t : ∀ a b c, R a b → R b c → R a c) (a b c d) (h1 : R a b) (h2 : R b c) (h3 : R c d) : R a d := by grind
        @[grind] inductive Even : Nat → Prop | zero : Even 0 | step : Even n → Even (n + 2)
        example : Even 4 := by grind
        example : ¬ Even 1 := by grind
        example (n) (h : Even (n + 2)) : Even n := by grind
        opaque P : Nat → Prop
        opaque Q : Nat → Prop
        @[grind →] axiom pq {n} : P n → Q (n + 1)
        @[grind ←] axiom qq {n} : Q n → Q (2 * n)
        example (h : P 3) : Q 4 := by grind
        example (a) (h : P a) : Q (2 * (a + 1)) := by grind
        example (h : P 3) : Q 4 := by grind only -- error: tactic-failed
        example (h : P 3) : Q 4 := by grind only [pq]
        example : True := by grind [3] -- error: tactic-failed
        """);

    [Fact]
    public void A_failure_names_the_case_that_stands() => Assert.Contains(
        "for the case in which\n  ¬p\n", Source.Findings("example (p q r : Prop) (h : p ∨ q) : r := by grind").Single().Message);

    /// <summary>Three variables and a function on three values have few enough meanings to try them all.</summary>
    [Fact]
    public void Nothing_false_is_proved()
    {
        var random = new Random(11);
        var claims = Enumerable.Range(0, 50).Select(_ => Claim(random)).ToList();
        var findings = Source.Findings(string.Join('\n', claims.Select(claim => $"example (f : Nat → Nat) (a b c : Nat) : {claim.Text} := by grind")));
        Assert.All(findings, finding => Assert.Equal("tactic-failed", finding.Code));
        var meanings = Enumerable.Range(0, 729).Select(code => Enumerable.Range(0, 6).Select(digit => code / (int)Math.Pow(3, digit) % 3).ToArray()).ToList();
        var wrong = claims.Index().Where(entry => !meanings.TrueForAll(entry.Item.Holds)).Select(entry => entry.Index + 1).ToList();
        Assert.InRange(findings.Count, 5, 45);
        Assert.Empty(wrong.Except(findings.Select(finding => finding.Line)));
    }

    private static (string Text, Predicate<int[]> Holds) Claim(Random random)
    {
        var (premises, conclusion) = (Enumerable.Range(0, 5).Select(index => Formula(random, index % 2)).ToList(), Formula(random, 1));
        return (
            string.Concat(premises.Select(premise => $"{premise.Text} → ")) + conclusion.Text,
            meaning => !premises.TrueForAll(premise => premise.Holds(meaning)) || conclusion.Holds(meaning));
    }

    /// <summary>A meaning is the values of the variables, and then those of the function.</summary>
    private static (string Text, Predicate<int[]> Holds) Formula(Random random, int depth)
    {
        if (depth == 0)
        {
            var (first, second) = (Term(random), Term(random));
            return random.Next(3) == 0
                ? ($"{first.Text} ≤ {second.Text}", meaning => first.Value(meaning) <= second.Value(meaning))
                : ($"{first.Text} = {second.Text}", meaning => first.Value(meaning) == second.Value(meaning));
        }

        var (left, right) = (Formula(random, depth - 1), Formula(random, random.Next(depth)));
        return random.Next(5) switch
        {
            0 => ($"({left.Text} ∧ {right.Text})", meaning => left.Holds(meaning) && right.Holds(meaning)),
            1 => ($"({left.Text} ∨ {right.Text})", meaning => left.Holds(meaning) || right.Holds(meaning)),
            2 => ($"({left.Text} ↔ ¬{right.Text})", meaning => left.Holds(meaning) != right.Holds(meaning)),
            _ => ($"({left.Text} → {right.Text})", meaning => !left.Holds(meaning) || right.Holds(meaning)),
        };
    }

    private static (string Text, Func<int[], int> Value) Term(Random random)
    {
        var choice = random.Next(5);
        if (choice < 3)
        {
            return ($"{"abc"[choice]}", meaning => meaning[choice]);
        }

        var argument = Term(random);
        return ($"(f {argument.Text})", meaning => meaning[3 + argument.Value(meaning)]);
    }
}
