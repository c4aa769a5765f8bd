namespace TinyLean.Analysis.Tests;

/// <summary>The library's public surface.</summary>
public sealed class CheckerTests
{
    [Fact]
    public async Task Findings_count_from_one_in_code_points()
    {
        using var checker = new Checker();
        var finding = Assert.Single(await checker.CheckAsync("\ndef 𝐱 := nothing"));
        Assert.Equal(new Finding(FindingSeverity.Error, "undefined-variable", finding.Message, 2, 10, 2, 17), finding);
    }

    [Fact]
    public async Task Texts_import_one_another_until_they_are_forgotten()
    {
        using var checker = new Checker();
        await checker.CheckAsync("def answer := 42", "Library.lean");
        Assert.Equal("42", Assert.Single(await checker.CheckAsync("import Library\n#eval answer")).Message);
        checker.Forget("Library.lean");
        Assert.Equal("import", (await checker.CheckAsync("import Library\n#eval answer"))[0].Code);
    }

    [Fact]
    public async Task Settings_apply_to_every_text()
    {
        var files = new MemoryFiles { ["Library.lean"] = "def same (x : α) := x" };
        var options = new Dictionary<string, string> { ["autoImplicit"] = "true" };
        using var checker = new Checker(new() { Strict = true, Options = options, Files = files });
        var findings = await checker.CheckAsync("import Library\ndef T : Type := Type", MemoryFiles.PathOf("Main.lean"));
        var finding = Assert.Single(findings);
        Assert.Equal((FindingSeverity.Error, "universe"), (finding.Severity, finding.Code));
    }

    [Fact]
    public void An_unknown_option_is_refused() =>
        Assert.Throws<ArgumentException>(() =>
            new Checker(new() { Options = new Dictionary<string, string> { ["nope"] = "1" } }));

    [Fact]
    public async Task A_cancelled_check_leaves_the_checker_usable()
    {
        using var checker = new Checker();
        using var stop = new CancellationTokenSource();
        var endless = checker.CheckAsync(
            "partial def spin (n : Nat) : Nat := spin n\nset_option maxHeartbeats 0\n#eval spin 0", cancellation: stop.Token);
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => endless);
        Assert.Empty(await checker.CheckAsync("def a := 1"));
    }
}
