namespace TinyLean.Elaboration.Tests;

/// <summary>
/// Writes random imperative programs. Their numbers lie around 2^63, and their arrays are shared between variables, tuples,
/// closures and calls, so that a wrong update in place changes the result.
/// </summary>
internal sealed class ProgramGenerator(Random random)
{
    public const string Helpers = """
        def mix (xs : Array Nat) : Nat := xs.toList.foldl (fun sum x => (sum * 31 + x) % 1000003) 7
        def fill : Nat → Array Nat → Array Nat
          | 0, xs => xs
          | n + 1, xs => (fill n (xs.set! n (n + xs.size))).push n
        def both : Nat → Array Nat → Array Nat → Array Nat
          | 0, xs, ys => xs.set! 0 (mix (ys.set! 1 5))
          | n + 1, xs, ys => (both n (ys.set! 2 n) xs).pop
        def count (n : Nat) : StateT Nat (Except Nat) Unit := do
          for i in [0:n] do
            if (← get) % 7 == 3 then throw i
            modify (· * 3 + i)

        """;

    public string Program(string name) => $$"""
        def {{name}} : Nat := Id.run do
          let mut a := 3
          let mut b := 2 ^ 63 - 2
          let mut xs := #[1, 2, 3]
          let mut ys := Array.replicate 4 0
          let mut pair := (xs, (none : Option (Array Nat)))
          let mut later := fun (n : Nat) => n
          for i in [0:3] do
        {{Block(2, 2)}}
          return mix #[a, b, mix xs, mix ys, mix pair.1, mix (pair.2.getD #[]), later 1]

        """;

    private string Block(int indent, int depth) =>
        string.Join('\n', Enumerable.Range(0, random.Next(2, 5)).Select(_ => new string(' ', 2 * indent) + Statement(indent, depth)));

    private string Statement(int indent, int depth) => random.Next(depth > 0 ? 12 : 9) switch
    {
        0 or 1 => $"{Pick("a", "b")} := {Number(2)} % 2 ^ 66",
        2 or 3 or 4 => $"{Pick("xs", "ys")} := {Array(2)}",
        5 => $"pair := ({Array(1)}, {Pick("none", "pair.2", $"some {Array(1)}")})",
        6 => Pick("(xs, ys) := (ys, xs)", "(a, b) := (b, a)", $"later := fun n => n + mix {Array(1)}"),
        7 => $"if {Number(1)} % 4 == 0 then {Pick("continue", "break")}",
        8 => $"a := match (count 3).run {Number(0)} with | .ok (_, state) => state | .error turn => turn",
        9 => $"for i in [0:2] do\n{Block(indent + 1, depth - 1)}",
        _ => $"if {Number(1)} {Pick("<", "≤", "=")} {Number(1)} then\n{Block(indent + 1, depth - 1)}",
    };

    private string Number(int depth) => random.Next(depth > 0 ? 7 : 2) switch
    {
        0 => Pick("a", "b", "i"),
        1 => Pick("a", "1", "2", "4294967296", "9223372036854775807", "9223372036854775808"),
        2 => $"({Array(depth - 1)}.getD {random.Next(4)} {Number(0)})",
        3 => $"(Int.natAbs (Int.ofNat {Number(depth - 1)} {Pick("-", "/", "%")} (Int.ofNat {Number(0)} - Int.ofNat {Number(0)})))",
        4 => $"(UInt64.toNat (Nat.toUInt64 {Number(depth - 1)} {Pick("+", "-", "*", "/", "%")} Nat.toUInt64 {Number(depth - 1)}))",
        _ => $"({Number(depth - 1)} {Pick("+", "-", "*", "/", "%")} {Number(depth - 1)})",
    };

    private string Array(int depth) => random.Next(depth > 0 ? 9 : 2) switch
    {
        0 => Pick("xs", "ys"),
        1 => Pick("xs", "ys", "pair.1", "(pair.2.getD ys)"),
        2 or 3 or 4 => $"({Array(depth - 1)}.set! {random.Next(3)} {Number(depth - 1)})",
        5 => $"({Array(depth - 1)}.push {Number(depth - 1)})",
        6 => $"({Array(depth - 1)}.pop)",
        7 => $"(fill 2 {Array(depth - 1)})",
        _ => $"(both {random.Next(3)} {Array(depth - 1)} {Array(depth - 1)})",
    };

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
