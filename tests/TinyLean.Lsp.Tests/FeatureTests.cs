using StreamJsonRpc;

namespace TinyLean.Lsp.Tests;

/// <summary>Each feature once over the protocol. What they answer is tested in depth in the analysis layer.</summary>
public sealed class FeatureTests
{
    private const string Numbers = "inductive N where\n| Z\n| S (n : N)\nopen N\n";

    private const string Rich = """
        { "textDocument": {
          "hover": { "contentFormat": ["markdown"] },
          "completion": { "completionItem": {
            "snippetSupport": true, "documentationFormat": ["markdown"], "resolveSupport": { "properties": ["detail"] }
          } },
          "signatureHelp": { "signatureInformation": { "parameterInformation": { "labelOffsetSupport": true } } },
          "documentSymbol": { "hierarchicalDocumentSymbolSupport": true }
        } }
        """;

    private static readonly object Everywhere =
        new { range = new { start = new { line = 0, character = 0 }, end = new { line = 99, character = 0 } } };

    [Fact]
    public async Task Every_feature_is_advertised()
    {
        await using var client = await TestClient.StartAsync();
        var features = "hover completion definition typeDefinition implementation references documentHighlight rename "
            + "documentSymbol workspaceSymbol signatureHelp foldingRange selectionRange semanticTokens inlayHint "
            + "documentFormatting";
        Assert.All(features.Split(' '), feature =>
            Assert.True(client.Capabilities[$"{feature}Provider"] is JObject or JValue { Value: true }, feature));
    }

    [Theory]
    [InlineData("{}", "/-- *One*. -/ def $0one := S Z", "plaintext", "one : N\n\n*One*.")]
    [InlineData(Rich, "/-- *One*. -/ def $0one := S Z", "markdown", "```tinylean\none : N\n```\n\n*One*.")]
    [InlineData(Rich, "def f := $0\"```\"", "markdown", "``````tinylean\n\"```\" : String\n``````")]
    [InlineData(Rich, "/-- <b> ![a](b) `a<b` -/ def $0z := Z", "markdown", "```tinylean\nz : N\n```\n\n\\<b> !\\[a](b) `a<b`")]
    [InlineData(Rich, "axiom _a_ : N\ndef $0z := _a_", "markdown", "```tinylean\nz : N\n```\n\nRests on axioms: \\_a\\_.")]
    public async Task Hover(string capabilities, string text, string kind, string value)
    {
        var contents = (await Ask("textDocument/hover", text, capabilities))["contents"]!;
        Assert.Equal((kind, value), ((string?)contents["kind"], (string?)contents["value"]));
    }

    [Fact]
    public async Task Term_goal() =>
        Assert.Equal("k : N\n⊢ N", (string?)(await Ask("$/lean/plainTermGoal", "def f (k : N) := S $0_"))["goal"]);

    [Fact]
    public async Task Tactic_goals()
    {
        var answer = await Ask("$/lean/plainGoal", "example (k : N) : k = k := by\n  cases k$0");
        Assert.Equal(["case Z\n⊢ Z = Z", "case S\nn✝ : N\n⊢ S n✝ = S n✝"], answer["goals"]!.Values<string>());
        Assert.StartsWith("```tinylean\ncase Z", (string?)answer["rendered"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Completions_share_their_range_if_the_client_allows()
    {
        var capabilities = """{ "textDocument": { "completion": { "completionList": { "itemDefaults": ["editRange"] } } } }""";
        var list = await Ask("textDocument/completion", "def f := Nat.su$0", capabilities);
        Assert.Equal(13, (int)list["itemDefaults"]!["editRange"]!["start"]!["character"]!);
        Assert.Null(list["items"]![0]!["textEdit"]);
    }

    [Fact]
    public async Task No_tactic_goal_in_a_term() =>
        Assert.Equal(JTokenType.Null, (await Ask("$/lean/plainGoal", "def f := S $0Z")).Type);

    [Fact]
    public async Task Holes()
    {
        var hole = Assert.Single(await Ask("$/tinylean/holes", "def f := S ?rest"));
        Assert.Equal(("?rest", "N", "4:11"), ((string?)hole["name"], (string?)hole["type"], Start(hole)));
    }

    [Fact]
    public async Task A_simple_client_gets_types_at_once_and_no_snippets()
    {
        var items = (await Ask("textDocument/completion", "def f (k : N) : N := $0"))["items"]!
            .OrderBy(item => (string?)item["sortText"], StringComparer.Ordinal).ToList();
        Assert.Equal(["k : N", "Z : N"], items.Take(2).Select(item => $"{item["label"]} : {item["detail"]}"));
        Assert.DoesNotContain(items, item => (int?)item["insertTextFormat"] == 2);
    }

    [Fact]
    public async Task A_rich_client_gets_snippets_and_resolves_the_rest()
    {
        await using var client = await TestClient.StartAsync(Rich);
        var items = (await client.AskAsync("textDocument/completion", "/-- Lots. -/ def many := 9\ndef f := ma$0"))["items"]!;
        Assert.Contains(items, item => (int?)item["insertTextFormat"] == 2
            && ((string)item["textEdit"]!["newText"]!).StartsWith("match ${1", StringComparison.Ordinal));

        var many = items.Single(item => (string?)item["label"] == "many");
        Assert.Equal((null, null, "1:9"), (many["detail"], many["documentation"], Start(many["textEdit"]!)));
        var resolved = await client.RequestAsync("completionItem/resolve", many);
        Assert.Equal(("Nat", "Lots."), ((string?)resolved["detail"], (string?)resolved["documentation"]!["value"]));

        var keyword = items.Single(item => (string?)item["label"] == "match");
        Assert.True(JToken.DeepEquals(keyword, await client.RequestAsync("completionItem/resolve", keyword)));
    }

    [Fact]
    public async Task Markdown_prose_has_no_completions()
    {
        await using var client = await TestClient.StartAsync();
        var notes = client.UriOf("notes.md");
        Assert.Empty((await client.AskAsync("textDocument/completion", "```lean\ndef a := 1\n```\n$0", uri: notes))["items"]!);
    }

    [Theory]
    [InlineData("textDocument/definition", "def f := $0S Z", "2:2")]
    [InlineData("textDocument/typeDefinition", "def f := $0S Z", "0:10")]
    [InlineData("textDocument/implementation", "class $0C where\n  c : N\ninstance : C := ⟨Z⟩", "6:0")]
    [InlineData("textDocument/documentHighlight", "def f ($0k : N) := S k", "4:7 4:19")]
    [InlineData("textDocument/selectionRange", "def f := S Z", "4:11")]
    public async Task Places(string method, string text, string expected)
    {
        var places = await Ask(method, text, more: new { positions = new[] { new { line = 4, character = 11 } } });
        Assert.Equal(expected, string.Join(' ', places.Select(Start)));
    }

    [Fact]
    public async Task A_definition_in_the_prelude_is_in_a_file()
    {
        await using var client = await TestClient.StartAsync();
        var location = Assert.Single(await client.AskAsync("textDocument/definition", "def f : $0Bool := true"));
        var lines = await File.ReadAllLinesAsync(new Uri((string)location["uri"]!).LocalPath);
        Assert.StartsWith("inductive Bool", lines[(int)location["range"]!["start"]!["line"]!], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, "1:2 4:11")]
    [InlineData(false, "4:11")]
    public async Task References(bool includeDeclaration, string expected)
    {
        var places = await Ask("textDocument/references", "def f := S $0Z", more: new { context = new { includeDeclaration } });
        Assert.Equal(expected, string.Join(' ', places.Select(Start)));
    }

    [Fact]
    public async Task Rename_edits_open_and_closed_files()
    {
        await using var client = await TestClient.StartAsync();
        var (library, main) = (client.Write("Library.lean", "def one := 1"), client.UriOf("Main.lean"));
        const string Text = "import Library\n#eval o$0ne";
        Assert.Equal("one", (string?)(await client.AskAsync("textDocument/prepareRename", Text, uri: main))["placeholder"]);
        var changes = (await client.AskAsync("textDocument/rename", Text, new { newName = "unit" }, main))["changes"]!;
        Assert.Equal("import Library\n#eval unit", client.Applied(main, changes[main]!));
        Assert.Equal("0:4", Start(Assert.Single(changes[library]!)));
    }

    [Theory]
    [InlineData("textDocument/prepareRename", "def f := $0true", "belongs to the prelude")]
    [InlineData("textDocument/rename", "def f ($0k : N) := S k", "would")]
    public async Task Rename_says_why_it_refuses(string method, string text, string reason)
    {
        var refusal = await Assert.ThrowsAsync<RemoteInvocationException>(() => Ask(method, text, more: new { newName = "S" }));
        Assert.Contains(reason, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Document_symbols_are_nested_if_the_client_can_show_that()
    {
        var nested = Assert.Single(await Ask("textDocument/documentSymbol", "", Rich));
        Assert.Equal(["Z", "S"], nested["children"]!.Select(child => (string?)child["name"]));
        var flat = await Ask("textDocument/documentSymbol", "");
        Assert.Equal(["/N", "N/Z", "N/S"], flat.Select(symbol => $"{symbol["containerName"]}/{symbol["name"]}"));
    }

    [Fact]
    public async Task Workspace_symbols()
    {
        await using var client = await TestClient.StartAsync();
        var uri = client.Write("Closed.lean", "def hidden := 1\ndef other := 2");
        var symbol = Assert.Single(await client.RequestAsync("workspace/symbol", new { query = "hid" }));
        Assert.Equal(("hidden", uri), ((string?)symbol["name"], (string?)symbol["location"]!["uri"]));
    }

    [Theory]
    [InlineData("{}", "\"(b : N)\"")]
    [InlineData(Rich, "[10,17]")]
    public async Task Signature_help(string capabilities, string parameter)
    {
        var help = await Ask("textDocument/signatureHelp", "def g (a b : N) := a\ndef f := g Z $0", capabilities);
        var signature = help["signatures"]![0]!;
        Assert.Equal("g (a : N) (b : N) : N", (string?)signature["label"]);
        var active = signature["parameters"]![(int)help["activeParameter"]!]!;
        Assert.Equal(parameter, active["label"]!.ToString(Newtonsoft.Json.Formatting.None));
    }

    [Fact]
    public async Task Folding()
    {
        var folds = await Ask("textDocument/foldingRange", "-- a\n-- b");
        Assert.Equal(["0-3 ", "4-5 comment"], folds.Select(fold => $"{fold["startLine"]}-{fold["endLine"]} {fold["kind"]}"));
    }

    [Theory]
    [InlineData("textDocument/semanticTokens/full")]
    [InlineData("textDocument/semanticTokens/range")]
    public async Task Semantic_tokens(string method)
    {
        await using var client = await TestClient.StartAsync();
        var types = client.Capabilities["semanticTokensProvider"]!["legend"]!["tokenTypes"]!;
        var data = (await client.AskAsync(method, "def 𝐱 :=\n  true", Everywhere))["data"]!.Values<int>().Chunk(5);
        Assert.Equal(
            ["0 0 3 keyword 0", "0 4 2 function 1", "1 2 4 enumMember 2"],
            data.Select(token => $"{token[0]} {token[1]} {token[2]} {types[token[3]]} {token[4]}"));
    }

    [Theory]
    [InlineData("{}", "5 : N")]
    [InlineData("""{ "inlayHints": { "inferredTypes": false, "implicitArguments": true } }""", "11 (α := N)")]
    public async Task Inlay_hints_follow_the_settings(string settings, string expected)
    {
        await using var client = await TestClient.StartAsync(settings: settings);
        var hint = Assert.Single(await client.AskAsync("textDocument/inlayHint", Numbers + "def f := id Z", Everywhere));
        Assert.Equal(expected, $"{hint["position"]!["character"]} {hint["label"]}");
    }

    [Fact]
    public async Task An_unused_variable_is_faded()
    {
        await using var client = await TestClient.StartAsync();
        var hint = Assert.Single((await client.ReportAsync(await client.OpenAsync("def f (spare : Nat) := 1")))["diagnostics"]!);
        Assert.Equal(
            ("unused-variable", 4, 1, "0:7"),
            ((string?)hint["code"], (int)hint["severity"]!, (int)hint["tags"]![0]!, Start(hint)));
    }

    [Fact]
    public async Task Formatting()
    {
        await using var client = await TestClient.StartAsync();
        var uri = client.UriOf("Main.lean");
        var edits = await client.AskAsync("textDocument/formatting", "def  f (n:Nat):=n", uri: uri);
        Assert.Equal("def f (n : Nat) := n\n", client.Applied(uri, edits));
    }

    private static string Start(JToken ranged) =>
        $"{ranged["range"]!["start"]!["line"]}:{ranged["range"]!["start"]!["character"]}";

    private static async Task<JToken> Ask(string method, string text, string capabilities = "{}", object? more = null)
    {
        await using var client = await TestClient.StartAsync(capabilities);
        return await client.AskAsync(method, Numbers + text, more);
    }
}
