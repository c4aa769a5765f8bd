using System.Text;

namespace TinyLean.Cli.Tests;

public sealed class RunTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_program_gets_its_arguments_and_input_and_gives_its_status() => Assert.Equal(
        (3, "[a, --b] line\n", "done\n"),
        Run(
            """
            def main (arguments : List String) : IO UInt32 := do
              IO.print s!"{arguments} {← (← IO.getStdin).getLine}"
              IO.eprintln "done"
              return 3
            """,
            "a --b",
            "line\nrest"));

    [Fact]
    public void A_file_with_an_error_is_not_run()
    {
        var (status, output, error) = Run("def main : IO Unit := IO.println \"ran\"\ndef n : Nat := true");
        Assert.Equal((1, ""), (status, output));
        Assert.Contains("type mismatch", error);
    }

    [Fact]
    public void An_exception_that_nothing_catches_is_reported()
    {
        var (status, _, error) = Run("def main : IO Unit := throw (IO.userError \"gone wrong\")");
        Assert.Equal(1, status);
        Assert.Contains("gone wrong", error);
    }

    [Theory]
    [InlineData("IO.FS.readFile \"data.txt\"", "inside")]
    [InlineData("IO.FS.readFile \"../secret.txt\"", "tinylean run")]
    [InlineData("IO.FS.readFile \"link.txt\"", "tinylean run")]
    [InlineData("IO.FS.writeFile \"data.txt\" \"changed\"", "tinylean run")]
    public void Checking_reads_only_inside_the_folder_and_writes_nothing(string action, string expected)
    {
        (sandbox["secret.txt"], sandbox["src/data.txt"], sandbox["src/a.lean"]) = ("hidden", "inside", $"#eval {action}");
        File.CreateSymbolicLink(sandbox.PathOf("src/link.txt"), sandbox.PathOf("secret.txt"));
        var output = sandbox.Run("check src/a.lean").Output;
        Assert.Contains(expected, output);
        Assert.DoesNotContain("hidden", output);
        Assert.Equal("inside", sandbox["src/data.txt"]);
    }

    private (int Status, string Output, string Error) Run(string program, string arguments = "", string input = "")
    {
        sandbox["main.lean"] = program;
        var (output, error) = (new MemoryStream(), new MemoryStream());
        var (status, _, messages) = sandbox.Run(
            $"run main.lean {arguments}", input, terminal => terminal with { OpenOutput = () => output, OpenError = () => error });
        return (status, Encoding.UTF8.GetString(output.ToArray()), messages + Encoding.UTF8.GetString(error.ToArray()));
    }
}
