namespace TinyLean.Elaboration.Tests;

public sealed class MessageTests
{
    private const string Vectors = """
        inductive N where
        | Z
        | S (n: N)
        open N
        inductive Vec (A: Type) (n: N) where
        | Nil (n := Z)
        | Cons {m: N} (a: A) (v: Vec A m) (n := S m)
        open Vec

        """;

    [Fact]
    public void A_mismatch_shows_both_types() => Source.Says(Vectors + "def v (w: Vec Type (S Z)): Vec Type Z := w", """
        type mismatch:
        want:
          Vec Type Z

        got:
          Vec Type (S Z)
        """);

    [Theory]
    [InlineData("example (a b : Nat) : a + b = b + b := rfl", "type mismatch", "a + b = b + b", "a + b = a + b")]
    [InlineData("example (p q : Prop) : p ↔ q := Iff.rfl", "type mismatch", "p ↔ q", "p ↔ p")]
    [InlineData("def f : Nat → Nat := fun a (b : Bool) => a", "type mismatch", "Nat", "Bool → Nat")]
    [InlineData("def n := Nat.succ 1 2", "type mismatch, since this takes no more arguments", "a function", "Nat")]
    public void A_mismatch_shows_what_is_known(string text, string heading, string want, string got) =>
        Source.Says(text, $"{heading}:\nwant:\n  {want}\n\ngot:\n  {got}");

    [Fact]
    public void A_binder_too_many_is_a_mismatch() =>
        Source.HasMarkedErrors("def f : Nat → Nat := fun a b => a -- error: type-mismatch");

    [Fact]
    public void An_unknown_type_is_described() =>
        Assert.StartsWith("unsolved placeholder for the type of 'x':", Assert.Single(Source.Findings("def f (x) := x")).Message);

    [Fact]
    public void A_hole_shows_the_goal_and_context_of_its_arm() => Source.Says(
        Vectors + "def f (n: N) (v: Vec N (S n)) (w: Vec N n): Vec N n := match w with | Nil => Nil | Cons k a r => ?rest", """
        unsolved placeholder:
          ?rest : Vec N (S k)

        context:
          (k : N)
          (a : N)
          (r : Vec N k)
          (v : Vec N (S (S k)))
        """);

    [Fact]
    public void Missing_cases_are_listed_as_patterns() => Source.Says("""
        def f : Nat → List Bool → Nat
          | 0, [] => 0
          | 1, true :: _ => 1
        """, """
        missing cases:
          0, _ :: _
          1, []
          1, false :: _
          _ + 2, _
        """);

    [Fact]
    public void A_termination_warning_shows_the_call() => Source.Says("def up (n : Nat) : Nat := up (n + 1)", """
        recursion is not shown to end, since no argument gets structurally smaller in the call
          up (n + 1)
        """);
}
