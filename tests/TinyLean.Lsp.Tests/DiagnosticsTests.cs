namespace TinyLean.Lsp.Tests;

public class DiagnosticsTests
{
    private const string Fenced = "# Notes\n\n```lean\ndef a : Type := missing\n```\n";

    [Fact]
    public async Task An_error_comes_and_goes_with_its_version()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("def 𝐱 : Type := missing");

        var expected = JToken.Parse("""
            { "range": { "start": { "line": 0, "character": 17 }, "end": { "line": 0, "character": 24 } },
              "severity": 1, "code": "undefined-variable", "source": "tinylean" }
            """);
        var diagnostic = Assert.Single((await client.ReportAsync(uri))["diagnostics"]!);
        Assert.All(
            expected.Children<JProperty>(), part => Assert.Equal(part.Value.ToString(), diagnostic[part.Name]?.ToString()));

        await client.ReplaceAsync(uri, "missing", "Prop");
        Assert.Empty(await client.DiagnosticsAsync(uri));
        Assert.Equal(2, (int)(await client.ReportAsync(uri))["version"]!);
    }

    [Fact]
    public async Task Changes_in_one_notification_apply_in_turn()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("def a : Type := Prop");

        var contentChanges = JArray.Parse("""
            [{ "text": "def b : Type := " },
             { "range": { "start": { "line": 0, "character": 16 }, "end": { "line": 7, "character": 0 } }, "text": "nowhere" }]
            """);
        await client.NotifyAsync("textDocument/didChange", new { textDocument = new { uri, version = 2 }, contentChanges });

        Assert.Contains("nowhere", (string?)Assert.Single((await client.ReportAsync(uri))["diagnostics"]!)["message"]);
    }

    [Fact]
    public async Task Closing_clears_the_diagnostics()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("def a : Type := missing");
        Assert.NotEmpty(await client.DiagnosticsAsync(uri));

        await client.CloseAsync(uri);

        Assert.Empty(await client.DiagnosticsAsync(uri));
    }

    [Theory]
    [InlineData("untitled:Untitled-1", "markdown")]
    [InlineData("untitled:notes.MD", "plaintext")]
    public async Task Markdown_is_known_by_language_or_extension(string uri, string languageId)
    {
        await using var client = await TestClient.StartAsync();

        Assert.Equal(
            ["undefined-variable at missing"], await client.DiagnosticsAsync(await client.OpenAsync(Fenced, uri, languageId)));
    }

    [Fact]
    public async Task Progress_ends_with_nothing_left()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("def a : Type := Prop");

        var progress = await client.ReceiveAsync("$/lean/fileProgress");
        Assert.Equal("def a : Type := Prop", client.TextAt(uri, progress["processing"]![0]!["range"]!));
        while (progress["processing"]!.HasValues)
        {
            progress = await client.ReceiveAsync("$/lean/fileProgress");
        }

        Assert.Equal((uri, 1), ((string)progress["textDocument"]!["uri"]!, (int)progress["textDocument"]!["version"]!));
    }

    [Fact]
    public async Task Waiting_for_a_version_that_is_yet_to_come_ends_when_it_is_checked()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("-- one");

        var waiting = client.RequestAsync("textDocument/waitForDiagnostics", new { uri, version = 2 });
        await client.ReportAsync(uri);
        Assert.False(waiting.IsCompleted);
        await client.ReplaceAsync(uri, "one", "two");

        Assert.Equal("{}", (await waiting).ToString());
    }

    [Fact]
    public async Task An_unused_variable_is_faded()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("def zero (ignored : Nat) : Nat := 0");

        Assert.Equal([1], Assert.Single((await client.ReportAsync(uri))["diagnostics"]!)["tags"]!.Values<int>());
    }

    [Fact]
    public async Task An_unsound_proof_points_at_the_lapse()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("def spin (n : Nat) : Nat := spin n\ntheorem same : spin = spin := rfl");

        var unsound = (await client.ReportAsync(uri))["diagnostics"]!
            .Single(diagnostic => (string?)diagnostic["code"] == "unsound-proof");

        var location = unsound["relatedInformation"]![0]!["location"]!;
        Assert.Equal((uri, "spin"), ((string)location["uri"]!, client.TextAt(uri, location["range"]!)));
    }
}
