namespace TinyLean.Elaboration.Tests;

public class EvaluationTests
{
    private const string Context = """
        variable (unknown : Nat)
        axiom given : Nat
        axiom same : Nat = Nat
        opaque sealed : Nat := 7
        partial def spin (n : Nat) : Bool := spin n
        inductive Tree | leaf | node {n : Nat} (left : Tree) (value : Int)
        structure Point where
          x : Nat
          isSmall : x < 5
        inductive Coin | heads
        instance : ToString Coin := ⟨fun _ => "H"⟩
        def fib : Nat → Nat | 0 => 1 | 1 => 1 | n + 2 => fib (n + 1) + fib n
        """;

    [Theory]
    [InlineData("2 ^ 100", "1267650600228229401496703205376")]
    [InlineData("(1, \"a\", some (-1 : Int))", "(1, \"a\", some (-1))")]
    [InlineData("1 < 2 ∧ 2 < 1", "false")]
    [InlineData("sealed", "7")]
    [InlineData("cast same 3", "3")]
    [InlineData("Nat.rec (motive := fun _ => Nat) 1 (fun _ product => 2 * product) 10", "1024")]
    [InlineData("false && spin 0", "false")]
    [InlineData("true || spin 0", "true")]
    [InlineData("if 1 < 2 then true else spin 0", "true")]
    [InlineData("(some true).getD (spin 0)", "true")]
    [InlineData("1 < 0 ∧ spin 0", "false")]
    [InlineData("Coin.heads", "H")]
    [InlineData("[some (@Tree.node 0 .leaf (-1))]", "[some (Tree.node (Tree.leaf) (-1))]")]
    [InlineData("(Point.mk 4 (Nat.le_refl 5), Coin.heads, 'c')", "({ x := 4, isSmall := _ }, H, 'c')")]
    [InlineData("given + 1", "cannot evaluate: 'given' is an axiom, so it has no value")]
    [InlineData("unknown + 1", "cannot evaluate: the term depends on the variable 'unknown', which has no value")]
    [InlineData("Nat.succ", "cannot evaluate: the term is a function, which has no value to show; try #reduce")]
    [InlineData("Nat", "cannot evaluate: the term is a type, which has no value to show; try #reduce")]
    [InlineData("∀ n : Nat, n = n", "cannot evaluate: the proposition has no 'Decidable' instance")]
    public void Evaluates(string term, string answer) => Source.Says($"{Context}\n#eval {term}", answer);

    [Theory]
    [InlineData("fib 50", "20365011074")]
    [InlineData("[1, 2].map (· + 1)", "[2, 3]")]
    [InlineData("fun x : Nat => x + 2", "fun x => x.succ.succ")]
    [InlineData("fun x => fib x", "fun x => fib x")]
    [InlineData("\"a\" ++ \"b\"", "\"ab\"")]
    [InlineData("sealed + 1", "sealed.succ")]
    [InlineData("spin (1 + 1)", "spin 2")]
    [InlineData("1 + 1 = 2", "1 + 1 = 2")]
    public void Reduces(string term, string answer) => Source.Says($"{Context}\n#reduce {term}", answer);

    [Fact]
    public void A_million_calls_need_not_be_tail_calls() => Source.Says(
        """
        def sum : Nat → Nat | 0 => 0 | n + 1 => n + 1 + sum n
        #eval sum 1000000
        """,
        "500000500000");

    [Fact]
    public void A_partial_definition_runs() => Source.Says(
        """
        partial def count (n total : Nat) : Nat := if n < 10000 then count (n + 1) (total + n) else total
        #eval count 0 0
        """,
        "49995000");

    [Fact]
    public void Sorry_and_endless_loops_are_errors() => Source.HasMarkedErrors($"""
        {Context}
        #eval (sorry : Nat) -- error: evaluation
        set_option maxHeartbeats 100 in #eval spin 0 -- error: limit
        #eval 1
        """);
}
