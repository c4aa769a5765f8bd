namespace TinyLean.Elaboration.Tests;

/// <summary>Each of these would run out of fuel or stack if it cost more than its size suggests.</summary>
public sealed class ScaleTests
{
    private const int Depth = 5000;

    [Theory]
    [InlineData("Nat.succ (", "0", ")")]
    [InlineData("(", "0", ")")]
    [InlineData("1 + ", "0", "")]
    [InlineData("let x := 0; ", "x", "")]
    [InlineData("(fun x : Nat => ", "x", ") 0")]
    [InlineData("if true then 0 else ", "0", "")]
    [InlineData("(match n with | 0 => 0 | n + 1 => ", "n", ")")]
    public void Deep_nesting_is_checked(string before, string middle, string after) =>
        Source.Says($"def deep (n : Nat) : Nat := {Repeat(before, Depth)}{middle}{Repeat(after, Depth)}", "");

    [Fact]
    public void Inferred_types_stay_shared_in_applications() =>
        Source.Says($"def many {{A : Type}} : A → A := {Repeat("id ", 60)}", "");

    [Fact]
    public void Inferred_types_stay_shared_when_they_leave_a_let() => Source.Says(
        "def twice {A : Type} (a : A) := (a, a)\ndef wide :=\n  let x0 := true\n"
            + string.Concat(Enumerable.Range(0, 60).Select(index => $"  let x{index + 1} := twice x{index}\n")) + "  x60",
        "");

    [Fact]
    public void Calls_on_equal_constants_are_equal_without_being_run() => Source.HasMarkedErrors("""
        def slow : Nat → Nat
          | 0 => 1
          | n + 1 => slow n + slow n
        def first := 2 * 50
        def second := 50 * 2
        def third := 3
        def fourth := 2
        theorem same : slow first = slow second := rfl
        theorem different : slow third = slow fourth := rfl -- error: type-mismatch
        """);

    [Fact]
    public void Endless_evaluation_is_cut_short_and_the_rest_is_checked() => Source.HasMarkedErrors("""
        set_option maxHeartbeats 1000
        def spin (n : Nat) : Type := spin (n + 1)
        def stuck : spin 0 := true -- error: limit
        def wrong : Nat := true -- error: type-mismatch
        """);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
