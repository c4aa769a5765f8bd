namespace TinyLean.Cli.Tests;

public sealed class ReplTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("6 * 7", "42")]
    [InlineData("def a := 2\n\n-- nothing\na + 1", "3")]
    [InlineData(":t true\n:v [1] ++ [2]\n:n fun n : Nat => id n", "Bool.true : Bool\n[1, 2]\nfun n => n")]
    [InlineData("def pair := (1 + 1, 2)\n:w pair\n:n pair", "(1 + 1, 2)\n(2, 2)")]
    [InlineData("fun n : Nat => id n\n:w id (Nat \\to Nat)", "fun n => n\nNat → Nat")]
    [InlineData("def f : Nat → Nat\n  | 0 => 1\n\n  | _ => 2\nf 5", "2")]
    [InlineData("(1 +\n  2)", "3")]
    [InlineData("/-- Two. -/\n@[simp]\ndef two := 2\n#eval two", "2")]
    [InlineData(
        "mutual\ndef e : Nat → Bool\n| 0 => true\n| n + 1 => o n\ndef o : Nat → Bool\n| 0 => false\n| n + 1 => e n\nend\ne 3",
        "false")]
    [InlineData("inductive N where\n| Z\n| S (n: N)\nopen N\n:t Z", "N.Z : N")]
    [InlineData(":e\ndef a := 1\ndef f (n : Nat) := n\n:e", "Nothing is defined yet.\na : Nat\nf (n : Nat) : Nat")]
    [InlineData("1\n:q\n2", "1")]
    [InlineData(":x\n:t", "error: unknown command ':x'; :h lists the commands\nerror: :t needs a term, as in ':t 1 + 1'")]
    public void Inputs_get_their_answers(string input, string expected) =>
        Assert.Equal((0, expected, ""), sandbox.Run("", input));

    [Fact]
    public void An_error_loses_nothing_and_defines_nothing()
    {
        var output = sandbox.Run("repl", "def a := 1\ndef b : Nat := true\ndef c := (\ndef b := a + 1\nb").Output;
        Assert.Equal(2, output.Split('\n').Count(line => line.StartsWith("error:", StringComparison.Ordinal)));
        Assert.EndsWith("\n2", output);
    }

    [Theory]
    [InlineData("src/A.lean", "import B\nnamespace X\ndef a := b\nend X\nopen X")]
    [InlineData("src/A.md", "Prose.\n```lean\nimport B\ndef a := b\n```\nMore prose.")]
    public void A_loaded_file_is_in_scope_with_its_imports(string name, string text)
    {
        (sandbox[name], sandbox["src/B.lean"], sandbox["C.lean"]) = (text, "def b := 1", "def c := 10");
        Assert.Equal($"Loaded {name}.\n11", sandbox.Run("repl", $":l {name}\nimport C\na + c").Output);
    }

    [Fact]
    public void Reloading_keeps_what_was_entered()
    {
        using var session = new ReplSession(WorkspaceSettings.Default, sandbox.Folder);
        session.Load(new LoadedFile("A.lean", sandbox.PathOf("A.lean"), Syntax.SyntaxTree.Parse("def a := 1")), default);
        session.Declare("def b := a + 1", default);
        session.Load(new LoadedFile("A.lean", sandbox.PathOf("A.lean"), Syntax.SyntaxTree.Parse("def a := 5")), default);
        Assert.Equal("6", Assert.Single(session.Evaluate("b", default).Diagnostics).Text);
    }

    [Fact]
    public void Errors_in_a_loaded_file_have_their_place()
    {
        sandbox["A.lean"] = "def a := 1\ndef b := nothing";
        var output = sandbox.Run("repl A.lean", ":l gone.lean\n:r\na").Output;
        Assert.StartsWith("A.lean:2:10: error: ", output);
        Assert.Contains("error: gone.lean: no such file", output);
        Assert.EndsWith("Loaded A.lean, with 1 error.\n1", output);
    }

    [Theory]
    [InlineData("dou", "double")]
    [InlineData("theor", "theorem")]
    [InlineData(":t [1].leng", "length")]
    [InlineData("def f (number : Nat) := num", "number")]
    public async Task Completion_knows_the_session(string typed, string label)
    {
        using var session = new ReplSession(WorkspaceSettings.Default, sandbox.Folder);
        session.Declare("def double (n : Nat) := n + n", default);
        Assert.Contains(label, (await session.SuggestAsync(typed, typed.Length, default)).Select(suggestion => suggestion.Label));
    }

    [Fact]
    public void An_interrupted_evaluation_loses_nothing()
    {
        using var session = new ReplSession(new(new() { MaxHeartbeats = 0 }, []), sandbox.Folder);
        session.Declare("def a := 1\npartial def spin (n : Nat) : Nat := spin n", default);
        using var interrupt = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.ThrowsAny<OperationCanceledException>(() => session.Evaluate("spin 0", interrupt.Token));
        Assert.Equal("1", Assert.Single(session.Evaluate("a", default).Diagnostics).Text);
    }
}
