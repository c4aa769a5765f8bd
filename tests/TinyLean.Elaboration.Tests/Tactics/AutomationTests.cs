namespace TinyLean.Elaboration.Tests;

public sealed class AutomationTests
{
    [Fact]
    public void Conv_rewrites_only_the_part_in_focus() => Source.HasMarkedErrors("""
        example (a b c : Nat) : a * (b * c) = a * (c * b) := by conv => lhs; arg 2; rw [Nat.mul_comm]
        example (a b c : Nat) : a * (b * c) = a * (c * b) := by conv in _ * c => rw [Nat.mul_comm]
        example : (fun x : Nat => 0 + x) = fun x => x := by conv => enter [1, x]; rw [Nat.zero_add]
        example (h : ∀ n : Nat, n + 0 < 5) : ∀ n : Nat, 0 + n < 5 := by
          conv => intro n; rw [Nat.add_comm]
          exact h
        example (a b : Nat) (h : a + b = 3) : b + a = 3 := by
          conv at h => lhs; rw [Nat.add_comm]
          exact h
        example (a : Nat) : a = a := by conv => lhs; lhs -- error: tactic-failed
        example (a : Nat) : a = a := by lhs -- error: tactic-failed
        """);

    [Fact]
    public void Ext_goes_through_functions_propositions_structures_and_lemmas() => Source.HasMarkedErrors("""
        example : (fun n m : Nat => n + m) = fun n m => m + n := by ext n m; exact Nat.add_comm n m
        example (p q : Prop) : (p ∧ q) = (q ∧ p) := by ext; exact and_comm
        @[ext] structure Point where (x y : Nat)
        example (a b : Point) (h : a.x = b.x) (k : a.y = b.y) : a = b := by ext <;> assumption
        example (a b : Nat × Nat) (h : a.1 = b.1) (k : a.2 = b.2) : a = b := by ext <;> assumption
        def Bag := Nat → Bool
        @[ext] theorem Bag.ext (a b : Bag) (h : ∀ n, a n = true ↔ b n = true) : a = b := funext fun n => Bool.eq_iff_iff.mpr (h n)
        example (a : Bag) : a = a := by ext n; exact Iff.rfl
        example (a b : Nat) : a = b := by ext -- error: tactic-failed
        """);

    [Fact]
    public void Functional_induction_follows_the_definition() => Source.HasMarkedErrors("""
        def go (total : Nat) : List Nat → Nat | [] => total | x :: xs => go (x + total) xs
        theorem go_eq (xs : List Nat) (n : Nat) : go n xs = n + xs.sum := by
          fun_induction go with
          | case1 n => simp
          | case2 n y ys ih => rw [ih]; simp; omega
        def divide (x y : Nat) : Nat := if 0 < y ∧ y ≤ x then divide (x - y) y + 1 else 0
        theorem divide_le : divide x y ≤ x := by fun_induction divide <;> omega
        theorem too_strong : divide x y < x := by fun_induction divide <;> omega -- error: tactic-failed
        def copy : List Nat → List Nat | [] => [] | x :: xs => x :: copy xs
        example (xs : List Nat) : copy xs = xs := by induction xs using copy.induct <;> simp [copy, *]
        example (xs : List Nat) : (copy xs).isEmpty = xs.isEmpty := by fun_cases copy <;> rfl
        example : divide 1 0 = 0 := by rw [divide.eq_def]; simp
        """);

    [Fact]
    public void Recursion_ends_by_a_measure_that_is_given_or_guessed() => Source.HasMarkedErrors("""
        def upTo (i n : Nat) : Nat := if i < n then upTo (i + 1) n + 1 else 0
        def bits (n : Nat) : Nat := if n = 0 then 0 else bits (n >>> 1) + 1
        def euclid (a b : Nat) : Nat := if h : b = 0 then a else euclid b (a % b)
        termination_by b
        decreasing_by exact Nat.mod_lt _ (by omega)
        def up (n : Nat) : Nat := if n = 0 then 0 else up (n + 1)
        example : upTo 0 3 + bits 5 + euclid 4 6 = 8 := by decide
        example : up 0 = 0 := rfl -- error: unsound-proof
        """);

    [Fact]
    public void Native_evaluation_is_listed_as_an_axiom() => Assert.Contains(
        "Lean.ofReduceBool", Source.Findings("theorem t : 10 * 10 = 100 := by native_decide\n#print axioms t").Single().Message);

    /// <summary>The variables are bounded, so trying every value decides each problem.</summary>
    [Theory]
    [InlineData("omega", true)]
    [InlineData("grind", false)]
    public void Arithmetic_agrees_with_brute_force(string tactic, bool isComplete)
    {
        var random = new Random(7);
        var problems = Enumerable.Range(0, 150).Select(_ => (Premise: Relation(random), Goal: Relation(random))).ToList();
        var failed = Source.Findings(string.Join('\n', problems.Select(problem =>
            $"example (x y : Nat) (_ : x < 6) (_ : y < 6) (_ : {problem.Premise.Text}) : {problem.Goal.Text} := by {tactic}"))).ToList();
        Assert.All(failed, finding => Assert.Equal("tactic-failed", finding.Code));
        var values = Enumerable.Range(0, 36).Select(pair => (X: pair / 6, Y: pair % 6));
        var wrong = problems.Index().Where(entry => values.Any(at => entry.Item.Premise.Holds(at.X, at.Y) && !entry.Item.Goal.Holds(at.X, at.Y)))
            .Select(entry => entry.Index + 1).ToHashSet();
        var refused = failed.Select(finding => finding.Line).ToHashSet();
        Assert.InRange(wrong.Count, 20, 130);
        Assert.Empty(wrong.Except(refused));
        Assert.Empty(isComplete ? refused.Except(wrong) : []);
    }

    [Fact]
    public void Omega_shows_a_counterexample() => Assert.Matches(
        @"as when\s+[xy] = [34]\s+[xy] = [34]\s",
        Source.Findings("example (x y : Nat) (h : x + y = 7) (k : 2 * x = y + 2) : x = y := by omega").Single().Message);

    [Theory]
    [InlineData("omega")]
    [InlineData("simp +arith")]
    public void The_size_of_a_proof_does_not_depend_on_the_coefficients(string tactic)
    {
        Assert.Equal(Size(1_000), Size(1_000_000_000));

        int Size(int factor)
        {
            var text = $"theorem t (x y : Nat) : {factor} * x + y < {factor + 1} * x + y + {factor} := by {tactic}";
            Assert.Empty(Source.Findings(text));
            var count = 0;
            ((Definition)Source.Entries(text).OfType<SourceEntry>().Last().Latest).Body.Walk((_, _) => ++count > 0);
            return count;
        }
    }

    private static (string Text, Func<int, int, bool> Holds) Relation(Random random)
    {
        var (left, right) = (Sum(random, 2), Sum(random, 1));
        return random.Next(4) switch
        {
            0 => ($"{left.Text} = {right.Text}", (x, y) => left.At(x, y) == right.At(x, y)),
            1 => ($"{left.Text} ≠ {right.Text}", (x, y) => left.At(x, y) != right.At(x, y)),
            2 => ($"{left.Text} < {right.Text}", (x, y) => left.At(x, y) < right.At(x, y)),
            _ => ($"{left.Text} ≥ {right.Text}", (x, y) => left.At(x, y) >= right.At(x, y)),
        };
    }

    private static (string Text, Func<int, int, int> At) Sum(Random random, int depth)
    {
        var number = random.Next(2, 8);
        if (depth == 0)
        {
            return random.Next(3) switch { 0 => ("x", (x, _) => x), 1 => ("y", (_, y) => y), _ => ($"(x + {number})", (x, _) => x + number) };
        }

        var (left, right) = (Sum(random, depth - 1), Sum(random, depth - 1));
        return random.Next(6) switch
        {
            0 => ($"({left.Text} + {right.Text})", (x, y) => left.At(x, y) + right.At(x, y)),
            1 => ($"({left.Text} - {right.Text})", (x, y) => Math.Max(left.At(x, y) - right.At(x, y), 0)),
            2 => ($"({number} * {left.Text})", (x, y) => number * left.At(x, y)),
            3 => ($"({left.Text} / {number})", (x, y) => left.At(x, y) / number),
            4 => ($"({left.Text} % {number})", (x, y) => left.At(x, y) % number),
            _ => ($"(min {left.Text} {right.Text})", (x, y) => Math.Min(left.At(x, y), right.At(x, y))),
        };
    }
}
