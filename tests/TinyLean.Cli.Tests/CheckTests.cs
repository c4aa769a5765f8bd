using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;

namespace TinyLean.Cli.Tests;

public sealed class CheckTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("check a.lean", "#eval 1 + 1", 0, "a.lean:1:1: info: 2")]
    [InlineData("a.lean", "def T : Type := Type", 0, "")]
    [InlineData("--strict a.lean", "def T : Type := Type", 1, "a.lean:1:*: error: *")]
    [InlineData("check a.lean", "def 𝐱 : Nat := sorry", 0, "a.lean:1:*: warning: *")]
    [InlineData("check --warnings-as-errors a.lean", "def 𝐱 : Nat := sorry", 1, "a.lean:1:*: error: *")]
    [InlineData("check a.lean", "def 𝐱 := nothing", 1, "a.lean:1:10: error: *")]
    [InlineData("check -D autoImplicit=true -D maxHeartbeats=10 a.lean", "def f (x : α) := x", 0, "")]
    [InlineData("check -", "#eval 3", 0, "<stdin>:1:1: info: 3")]
    public void Plain_output_and_exit_status(string arguments, string source, int status, string pattern)
    {
        sandbox["a.lean"] = source;
        var result = sandbox.Run(arguments, input: source);
        Assert.Matches($"^(?s){pattern.Replace("*", ".*")}$", result.Output);
        Assert.Equal((status, ""), (result.Status, result.Error));
    }

    [Theory]
    [InlineData("check", "no path given")]
    [InlineData("check gone.lean", "gone.lean: no such file or folder")]
    [InlineData("check .", ".: no .lean or .md files in this folder")]
    [InlineData("check --stict .", "Unknown option '--stict'")]
    [InlineData("check --format xml .", "'xml'")]
    [InlineData("check -D nope=1 .", "-D nope=1: unknown option 'nope'")]
    [InlineData("check -D autoImplicit .", "name=value")]
    [InlineData("check --watch -", "standard input cannot be watched")]
    [InlineData("lsp --port 1", "'--port'")]
    public void A_bad_call_names_the_cause(string arguments, string complaint)
    {
        var result = sandbox.Run(arguments);
        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(complaint, result.Error);
    }

    [Fact]
    public void A_profile_lists_declarations_apart_from_the_diagnostics()
    {
        sandbox["a.lean"] = "def one := 1\n\n/-- Two. -/\ndef two := one + one";
        var result = sandbox.Run("check --json --profile a.lean");
        Assert.Equal((0, ""), (result.Status, result.Output));
        Assert.StartsWith("Checked 4 lines in ", result.Error);
        Assert.Contains(" ms  a.lean:4  def two := one + one", result.Error);
    }

    [Fact]
    public void Folders_come_in_order_of_name_and_a_bad_path_stops_nothing()
    {
        sandbox["src/A.lean"] = "def a := (List.range 20000).length\n#eval a";
        sandbox["src/B.md"] = "```lean\nimport A\n#eval 2\n```";
        (sandbox["src/.hidden/C.lean"], sandbox["src/notes.txt"], sandbox["Z.lean"]) = ("oops", "oops", "#eval 3");
        var result = sandbox.Run("check Z.lean gone src src/A.lean");
        Assert.Equal(2, result.Status);
        Assert.Equal("Z.lean:1:1: info: 3\nsrc/A.lean:2:1: info: 20000\nsrc/B.md:3:1: info: 2", result.Output);
    }

    [Fact]
    public void A_stream_that_fails_is_reported_without_a_stack_trace() => Assert.Equal(
        (2, "", "tinylean: input or output failed: broken"),
        sandbox.Run("check -", adjust: terminal => terminal with { OpenInput = () => throw new IOException("broken") }));

    [Fact]
    public void Json_has_one_object_a_line_with_hints()
    {
        var lines = sandbox.Run("check --json -", "#eval \"\\\"é\\n\"\ndef T : Type := Type").Output.Split('\n');
        Assert.Equal(
            """{"file":"<stdin>","line":1,"column":1,"endLine":1,"endColumn":6"""
            + ""","severity":"info","code":"output","message":"\"\\\"é\\n\""}""",
            lines[0]);
        Assert.Equal("hint", JsonDocument.Parse(lines[1]).RootElement.GetProperty("severity").GetString());
    }

    [Fact]
    public void Annotations_escape_their_text()
    {
        sandbox["a,b.lean"] = "#eval \"100%\"\ndef n : Nat := true";
        var lines = sandbox.Run("check --format github a,b.lean").Output.Split('\n');
        Assert.Equal("::notice file=a%2Cb.lean,line=1,endLine=1,col=1,endColumn=6,title=output::\"100%25\"", lines[0]);
        Assert.StartsWith(
            "::error file=a%2Cb.lean,line=2,endLine=2,col=16,endColumn=20,title=type-mismatch::type mismatch:%0Awant:",
            lines[1]);
        Assert.Equal(2, lines.Length);
    }

    [Fact]
    public void A_terminal_gets_excerpts_and_a_summary()
    {
        var output = sandbox
            .Run("check -", "def 自然 :\tNat := true -- \e[31m", terminal => terminal with { IsInteractive = true }).Output;
        Assert.EndsWith(
            """
            <stdin>:1:17: error: type mismatch:
               1 │ def 自然 :    Nat := true -- �[31m
                 │                      ^^^^ type-mismatch
              want:
                Nat

              got:
                Bool

            Checked 1 file: 1 error.
            """,
            output);
    }

    [Fact]
    public void Colour_is_used_where_the_terminal_has_it() => Assert.EndsWith(
        "Checked 1 file: \e[32mno errors\e[0m.",
        sandbox.Run("check -", "", terminal => terminal with { IsInteractive = true, HasColor = true }).Output);

    [Fact]
    public void A_long_line_is_cut_around_the_span()
    {
        var padding = new string(' ', 5000);
        var output = sandbox.Run("check --format pretty -", $"def a :={padding}nothing{padding}-- end").Output;
        Assert.All(output.Split('\n'), line => Assert.InRange(line.Length, 0, 160));
    }

    [Fact]
    public async Task Watching_follows_imports_and_new_files()
    {
        (sandbox["src/Main.lean"], sandbox["Library.lean"]) = ("import Library\n#eval a", "def a := 1");
        using var stop = new CancellationTokenSource();
        using var output = new LineQueue();
        var watch = Task.Run(() =>
            sandbox.Run("check --watch src", adjust: terminal => terminal with { Output = output, Stopping = stop.Token }));
        output.Await("info: 1");
        sandbox["Library.lean"] = "def a := 22";
        output.Await("info: 22");
        sandbox["src/New.lean"] = "#eval 333";
        output.Await("info: 333");
        await stop.CancelAsync();
        Assert.Equal(0, (await watch).Status);
    }

    [Theory]
    [InlineData("--help", "tinylean check --watch src")]
    [InlineData("help check", "--warnings-as-errors")]
    public void Help_has_options_and_examples(string arguments, string expected) =>
        Assert.Contains(expected, sandbox.Run(arguments).Output);

    private sealed class LineQueue : TextWriter
    {
        private readonly BlockingCollection<string> lines = [];

        public override Encoding Encoding => Encoding.UTF8;

        public override void WriteLine(string? value) => lines.Add(value ?? "");

        public void Await(string ending)
        {
            string? line;
            do
            {
                Assert.True(lines.TryTake(out line, TimeSpan.FromSeconds(60)), $"no line ended in '{ending}'");
            }
            while (!line.EndsWith(ending, StringComparison.Ordinal));
        }
    }
}
