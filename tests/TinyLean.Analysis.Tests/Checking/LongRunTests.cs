namespace TinyLean.Analysis.Tests;

public sealed class LongRunTests : IDisposable
{
    private const string Count = "def count (n : Nat) : Nat := n.fold (fun _ _ sum => sum + 1) 0\n";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Project project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public async Task An_endless_evaluation_holds_up_nothing_and_an_edit_cancels_it()
    {
        var published = new TaskCompletionSource<string>();
        project.Workspace.DiagnosticsChanged += (_, diagnostics) =>
        {
            if (diagnostics is [var output, var error])
            {
                published.TrySetResult($"{output.Text}, {error.Code}");
            }
        };
        var slow = project.Open(
            "partial def spin (n : Nat) : Nat := spin n\nset_option maxHeartbeats 0\n#eval spin 0\n#eval 1 + 1\ndef a := nothing");
        Assert.Equal("2, undefined-variable", await published.Task.WaitAsync(Patience));
        Assert.Equal("#eval spin 0", slow.Text[Assert.Single(slow.Pending.Spans)]);

        var quick = project.Replace("spin 0", "0");
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => slow.DiagnosticsAsync().WaitAsync(Patience));
        Assert.Equal(3, (await quick.DiagnosticsAsync().WaitAsync(Patience)).Count);
    }

    [Fact]
    public void A_long_evaluation_runs_again_only_if_what_it_uses_changes()
    {
        var first = project.Open($"{Count}def other := 1\n#eval count 5000000\n/-- info: 5000000 -/\n#guard_msgs in\n#eval count 5000000");
        Assert.Equal("3:1 output: 5000000", project.Report());
        Assert.Equal(first.Tree.Declarations.Count + 2, first.ElaboratedCount);

        var second = project.Replace("other := 1", "other := 2");
        Assert.Equal(("3:1 output: 5000000", 1), (project.Report(), second.ElaboratedCount));

        project.Replace("sum + 1", "sum + 2");
        Assert.Equal(["output", "guard"], project.Codes());
    }
}
