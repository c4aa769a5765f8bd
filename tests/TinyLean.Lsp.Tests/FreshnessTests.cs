namespace TinyLean.Lsp.Tests;

/// <summary>What a client is told stays true when files change, whether or not it reports the changes.</summary>
public sealed class FreshnessTests
{
    private const string Versioned = """{ "workspace": { "workspaceEdit": { "documentChanges": true } } }""";

    [Fact]
    public async Task A_rename_edits_the_present_text_of_a_closed_file_and_names_versions()
    {
        await using var client = await TestClient.StartAsync(Versioned);
        var importer = client.Write("User.lean", "import Base\n#check base");
        var uri = client.Write("Base.lean", "def base := 1");
        await client.AskAsync("textDocument/references", "def $0base := 1", uri: uri);
        client.Write("User.lean", "import Base\n\n\n#check base");

        var edit = await client.RequestAsync(
            "textDocument/rename", new { textDocument = new { uri }, position = client.PositionOf(uri, 5), newName = "root" });

        Assert.Equal(
            [(uri, 1, 0), (importer, null, 3)],
            edit["documentChanges"]!.Select(change => (
                (string)change["textDocument"]!["uri"]!,
                (int?)change["textDocument"]!["version"]!,
                (int)change["edits"]![0]!["range"]!["start"]!["line"]!)));
    }

    [Fact]
    public async Task A_definition_is_found_where_it_now_is()
    {
        await using var client = await TestClient.StartAsync();
        client.Write("Base.lean", "def base := 1");
        var uri = await client.OpenAsync("import Base\n#check base", client.UriOf("User.lean"));
        await client.ReportAsync(uri);
        client.Write("Base.lean", "\n\ndef base := 1");

        var found = await client.RequestAsync(
            "textDocument/definition", new { textDocument = new { uri }, position = new { line = 1, character = 8 } });

        Assert.Equal(2, (int)found[0]!["range"]!["start"]!["line"]!);
    }

    [Fact]
    public async Task An_edit_to_an_import_asks_for_new_hints()
    {
        await using var client = await TestClient.StartAsync("""{ "workspace": { "inlayHint": { "refreshSupport": true } } }""");
        var library = await client.OpenAsync("def base := 1", client.Write("Base.lean", ""));
        var uri = await client.OpenAsync("import Base\ndef copy := base", client.UriOf("User.lean"));

        await client.ReplaceAsync(library, "1", "true");
        await client.ReceiveAsync("workspace/inlayHint/refresh");

        var range = new { start = client.PositionOf(uri, 0), end = client.PositionOf(uri, client.TextOf(uri).Length) };
        var hints = await client.RequestAsync("textDocument/inlayHint", new { textDocument = new { uri }, range });
        Assert.Equal(": Bool", (string?)Assert.Single(hints)["label"]);
    }

    [Fact]
    public async Task A_code_links_to_its_explanation()
    {
        await using var client = await TestClient.StartAsync("""{ "textDocument": { "publishDiagnostics": { "codeDescriptionSupport": true } } }""");
        var diagnostic = Assert.Single((await client.ReportAsync(await client.OpenAsync("def n : Nat := true")))["diagnostics"]!);
        var page = File.ReadAllText(new Uri((string)diagnostic["codeDescription"]!["href"]!).LocalPath);
        Assert.StartsWith("# type-mismatch\n", page, StringComparison.Ordinal);
        Assert.Contains("```lean4\n", page, StringComparison.Ordinal);
        Assert.DoesNotContain("unsolved-placeholder\n", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_proof_state_has_the_messages_below_an_endless_evaluation()
    {
        await using var client = await TestClient.StartAsync();
        var state = await client.AskAsync(
            "$/tinylean/proofState",
            "partial def spin (n : Nat) : Nat := spin n\nset_option maxHeartbeats 0 in\n#eval spin 0\n#eval 6 * 7\nexample : True := by $0skip");
        Assert.Equal("⊢ True", (string?)state["goals"]![0]!["text"]);
        Assert.Equal(["42", "unsolved goals\n⊢ True"], state["messages"]!.Select(message => (string?)message["text"]));
    }
}
