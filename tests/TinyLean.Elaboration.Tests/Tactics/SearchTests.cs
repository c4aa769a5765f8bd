namespace TinyLean.Elaboration.Tests;

public sealed class SearchTests
{
    private const string Definitions = """
        opaque f : Nat → Nat
        opaque P : Nat → Prop
        axiom f_step (n : Nat) : f (n + 1) = f n
        axiom P_f {n : Nat} : P n → P (f n)
        axiom P_iff (n : Nat) : P (2 * n) ↔ P n

        """;

    [Theory]
    [InlineData("(a : Nat) : f (a + 1) = f a", "exact?", "exact f_step a")]
    [InlineData("(a : Nat) : f a = f (a + 1)", "exact?", "exact Eq.symm (f_step a)")]
    [InlineData("(a : Nat) (h : P a) : P (f a)", "apply?", "exact P_f h")]
    [InlineData("(a : Nat) (h : P a) : P (2 * a)", "exact?", "exact (P_iff a).mpr h")]
    [InlineData("(a b : Nat) : a * b = b * a", "exact?", "exact Nat.mul_comm a b")]
    [InlineData(": ∀ a, P a → P (f a)", "exact?", "exact fun a h => P_f h")]
    [InlineData("(a : Nat) (_ : P a) : P (f a)", "exact?", "(expose_names; exact P_f a_1)")]
    [InlineData("(a : Nat) (h k : P a) : P (f a)", "exact? using h", "exact P_f h")]
    [InlineData("(a : Nat) : P (f (a + 1)) = P (f a)", "rw?", "rw [f_step]")]
    [InlineData("(a : Nat) (h : P a) : P (2 * a)", "simp? [P_iff, f_step, h]", "simp only [P_iff, h]")]
    [InlineData("(a b : Nat) (h : some a = some b) : f a = f b", "simp_all?", "simp_all only [Option.some.injEq]")]
    public void A_suggestion_takes_the_place_of_the_search(string statement, string search, string expected)
    {
        var message = Assert.Single(Source.Findings($"{Definitions}example {statement} := by {search}"), finding => finding.Code == "output").Message;
        var first = message.StartsWith("Try this: ", StringComparison.Ordinal) ? message["Try this: ".Length..] : message.Split('\n')[1].Trim();
        Assert.Equal(expected, first);
        Source.HasMarkedErrors($"{Definitions}example {statement} := by {first}");
    }

    [Fact]
    public void A_partial_result_is_offered_but_is_no_proof()
    {
        var findings = Source.Findings($"{Definitions}example (a : Nat) : P (f a) := by apply?");
        Assert.Contains(findings, finding => finding.Message.Contains("refine P_f ?_", StringComparison.Ordinal));
        Assert.Contains(findings, finding => finding.Code == "sorry");
    }

    [Fact]
    public void Search_sees_only_what_is_above_it() => Source.HasMarkedErrors("""
        opaque P : Nat → Prop
        example : P 1 := by exact? -- error: tactic-failed
        example (p : Prop) : p := by rw? -- error: tactic-failed
        axiom P_all (n : Nat) : P n
        example : P 1 := by exact?
        """);

    [Fact]
    public void Hypotheses_are_chained_backwards() => Source.HasMarkedErrors("""
        example (p q r : Prop) (f : p → q) (g : q → r) (h : p) : r := by solve_by_elim
        example (p q r : Prop) (f : p → q) (g : q → r) (h : p) : r := by apply_assumption; apply_rules
        example (a b c : Nat) (h : a ≤ b) (k : b ≤ c) : a ≤ c := by solve_by_elim [Nat.le_trans]
        example (p q : Prop) (f : p → q) (g : q → p) : p := by solve_by_elim -- error: tactic-failed
        example : True := by solve_by_elim [nothing] -- error: undefined-variable
        """);

    [Fact]
    public void The_tree_finds_just_the_patterns_that_fit()
    {
        var random = new Random(3);
        var terms = Enumerable.Range(0, 200).Select(_ => Generate(3)).ToList();
        var tree = terms.Aggregate(DiscriminationTree<Value>.Empty, (sofar, term) => sofar.Add(Skeletons.Flatten(term, (part, _) => Read(part)?[0]), term));
        Assert.All(terms, query => Assert.Equal(terms.Where(pattern => Fit(pattern, query)), tree.Match(Read(query), Read)));

        // The variable "?" is a wildcard, and the others take as many arguments as their names have letters.
        Value Generate(int depth)
        {
            var name = ((string[])["?", "", "", "f", "g", "hh"])[random.Next(depth == 0 ? 3 : 6)];
            return new Variable(new(name), Value.Prop, 0).Apply([.. name.Trim('?').Select(_ => Generate(depth - 1))]);
        }

        static Skeleton[]? Read(Value term) => term is Neutral { Head: Variable { Name: not "?" } head } call
            ? [new(new(head.Name, call.ArgumentCount), call.Arguments())]
            : null;
        static bool Fit(Value first, Value second) => (Read(first), Read(second)) is not ([var one], [var other])
            || (one.Label == other.Label && one.Parts.Zip(other.Parts).All(pair => Fit(pair.First!, pair.Second!)));
    }
}
