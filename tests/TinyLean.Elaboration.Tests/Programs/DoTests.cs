namespace TinyLean.Elaboration.Tests;

public sealed class DoTests
{
    [Theory]
    [InlineData("let mut s := 0\nfor i in [0:10] do\n  if i == 7 then break\n  if i % 2 == 0 then continue\n  s := s + i\nreturn s", "9")]
    [InlineData("for x in [1, 2, 3], y in #[4, 5] do\n  if x + y > 6 then return x * y\nreturn 0", "10")]
    [InlineData("let mut n := 27\nlet mut steps := 0\nwhile n != 1 do\n  n := if n % 2 == 0 then n / 2 else 3 * n + 1\n  steps := steps + 1\nreturn steps", "111")]
    [InlineData("let some x := [5].head? | return 0\nlet (a, b) ← pure (x, 1)\nreturn a + b + (← pure 2)", "8")]
    [InlineData("let mut n := 1\ntry\n  n := 2\n  throw (IO.userError \"no\")\ncatch _ =>\n  n := n + 10\nreturn n", "11")]
    [InlineData("let cell ← IO.mkRef 1\ntry return 5 finally cell.set 2", "5")]
    [InlineData("let xs := #[1, 2, 3]\nlet mut s := 0\nfor h : i in [0:xs.size] do s := s + xs[i]\nreturn s", "6")]
    [InlineData("let old := #[1, 2]\nlet new := old.set! 0 9\nreturn old[0]! + new[0]! + (old.push 5).size", "13")]
    public void A_block_runs(string statements, string result) =>
        Source.Says($"def program : IO Nat := do\n  {statements.Replace("\n", "\n  ")}\n#eval program", result);

    [Fact]
    public void Errors_are_about_the_statement_as_written() => Source.HasMarkedErrors("""
        def a : IO Unit := do
          let x := 1
          x := 2 -- error: do
        def b : IO Unit := do
          break -- error: do
        def c : IO Nat := do
          IO.println "one"
          return "two" -- error: type-mismatch
        """);

    [Fact]
    public void Branches_share_what_follows_them() => Source.Says(
        $"def f (b : Bool) := Id.run do\n  let mut n := 0\n{string.Concat(Enumerable.Repeat("  if b then n := n + 1\n", 60))}  return n\n#eval f true", "60");

    [Fact]
    public void Deep_recursion_works_and_endless_recursion_is_an_error() => Source.HasMarkedErrors("""
        def depth : Nat → Nat | 0 => 0 | n + 1 => depth n + 1
        #guard depth 1000000 == 1000000
        partial def endless (n : Nat) : Nat := endless (n + 1) + 1
        #eval endless 0 -- error: limit
        #guard depth 1 == 2 -- error: guard
        """);
}
