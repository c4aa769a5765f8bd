using StreamJsonRpc;

namespace TinyLean.Lsp.Tests;

public sealed class ActionTests
{
    private const string Literals = """{ "textDocument": { "codeAction": { "codeActionLiteralSupport": {} } } }""";

    private const string Resolves =
        """{ "textDocument": { "codeAction": { "codeActionLiteralSupport": {}, "resolveSupport": { "properties": ["edit"] } } } }""";

    private const string Swap = "example (p q : Prop) : p ∧ q → q ∧ p := ";
    private const string Swapped = Swap + "fun h => ⟨h.right, h.left⟩";

    [Theory]
    [InlineData("Introduce n", "refactor.rewrite.introduce", "def f : Nat → Nat := $0_", "def f : Nat → Nat := fun n => _")]
    [InlineData(
        "Split on b",
        "refactor.rewrite.split",
        "def f (b : Bool) : Nat :=\n  $0_",
        "def f (b : Bool) : Nat :=\n  match b with\n  | false => _\n  | true => _")]
    [InlineData("Apply some", "refactor.rewrite.apply", "def 𝐱 : Option Nat := $0sorry", "def 𝐱 : Option Nat := some sorry")]
    [InlineData(
        "Add missing arm",
        "quickfix",
        "def f : Bool → Nat\n  $0| true => 1",
        "def f : Bool → Nat\n  | true => 1\n  | false => _")]
    [InlineData(
        "Add missing field",
        "quickfix",
        "def p : Nat × Nat := $0{ fst := 1 }",
        "def p : Nat × Nat := { fst := 1, snd := _ }")]
    [InlineData("Change to 'Bool'", "quickfix", "def b : $0Bol := true", "def b : Bool := true")]
    [InlineData("Add 'open Classical'", "quickfix", "#check $0byCases", "open Classical\n#check byCases")]
    [InlineData("Add 'import Sizes'", "quickfix", "#check $0small", "import Sizes\n#check small")]
    [InlineData("Bind 'elem' as an implicit parameter", "quickfix", "def f (a : $0elem) := a", "def f {elem : Type} (a : elem) := a")]
    [InlineData("Replace '−' with '-'", "quickfix", "def a := 2 $0− 1", "def a := 2 - 1")]
    public async Task An_action_comes_with_its_edit(string title, string kind, string marked, string expected)
    {
        await using var client = await TestClient.StartAsync(Literals);
        client.Write("Sizes.lean", "def small := 1");
        var action = Assert.Single(await AskAsync(client, marked), offered => (string?)offered["title"] == title);
        Assert.Equal(kind, (string?)action["kind"]);
        Assert.Equal(expected, Applied(client, action["edit"]!));
    }

    [Fact]
    public async Task Only_the_kinds_that_are_asked_for_are_offered()
    {
        await using var client = await TestClient.StartAsync(Literals);
        Assert.Equal(
            ["Split on b"],
            (await AskAsync(client, "def f (b : Bool) : Nat := $0_", "refactor.rewrite.split"))
                .Select(action => (string?)action["title"]));
    }

    [Fact]
    public async Task A_quick_fix_names_the_diagnostic_that_it_answers()
    {
        await using var client = await TestClient.StartAsync(Literals);
        var uri = await client.OpenAsync("def b : Bol := nope");
        var diagnostics = (await client.ReportAsync(uri))["diagnostics"]!;
        var actions = await client.RequestAsync(
            "textDocument/codeAction",
            new { textDocument = new { uri }, range = diagnostics[0]!["range"], context = new { diagnostics } });
        Assert.Equal(
            "undefined variable 'Bol'; did you mean 'Bool'?", (string?)Assert.Single(actions[0]!["diagnostics"]!)["message"]);
    }

    [Fact]
    public async Task Fill_searches_when_it_is_resolved()
    {
        await using var client = await TestClient.StartAsync(Resolves);
        var action = Assert.Single(await AskAsync(client, Swap + "$0_", "refactor.rewrite.fill"));
        Assert.Null(action["edit"] ?? action["command"]);
        Assert.Equal(Swapped, Applied(client, (await client.RequestAsync("codeAction/resolve", action))["edit"]!));
    }

    [Fact]
    public async Task Fill_is_a_command_for_a_client_that_cannot_resolve()
    {
        await using var client = await TestClient.StartAsync(Literals);
        await client.RequestAsync(
            "workspace/executeCommand", Assert.Single(await AskAsync(client, Swap + "$0_", "refactor.rewrite.fill"))["command"]);
        Assert.Equal(Swapped, Applied(client, (await client.ReceiveAsync("workspace/applyEdit"))["edit"]!));
    }

    [Theory]
    [InlineData("def b : $0Bol := true", "quickfix", "def b : Bool := true")]
    [InlineData(Swap + "$0_", "refactor.rewrite.fill", Swapped)]
    public async Task A_client_without_literals_gets_commands(string marked, string kind, string expected)
    {
        await using var client = await TestClient.StartAsync();
        var command = (await AskAsync(client, marked, kind))[0]!;
        Assert.Equal(JTokenType.String, command["command"]!.Type);
        await client.RequestAsync("workspace/executeCommand", command);
        Assert.Equal(expected, Applied(client, (await client.ReceiveAsync("workspace/applyEdit"))["edit"]!));

        await client.ReplaceAsync(client.UriOf("Main.lean"), ":=", " :=");
        await Assert.ThrowsAsync<RemoteInvocationException>(() => client.RequestAsync("workspace/executeCommand", command));
    }

    [Fact]
    public async Task A_search_that_finds_nothing_says_so()
    {
        await using var client = await TestClient.StartAsync(Resolves);
        var resolved = await client.RequestAsync(
            "codeAction/resolve", Assert.Single(await AskAsync(client, "example : False := $0_", "refactor.rewrite.fill")));
        Assert.Null(resolved["edit"]);
        Assert.StartsWith(
            "No term was found", (string?)(await client.ReceiveAsync("window/showMessage"))["message"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Fill_is_refused_once_the_document_has_changed()
    {
        await using var client = await TestClient.StartAsync(Resolves);
        var action = Assert.Single(await AskAsync(client, Swap + "$0_", "refactor.rewrite.fill"));
        await client.ReplaceAsync(client.UriOf("Main.lean"), "example", "theorem t");
        var refusal =
            await Assert.ThrowsAsync<RemoteInvocationException>(() => client.RequestAsync("codeAction/resolve", action));
        Assert.Equal("The document has changed since this action was offered.", refusal.Message);
    }

    private static Task<JToken> AskAsync(TestClient client, string marked, params string[] only) =>
        client.AskAsync(
            "textDocument/codeAction",
            marked,
            new { context = new { diagnostics = Array.Empty<object>(), only } },
            client.UriOf("Main.lean"));

    private static string Applied(TestClient client, JToken edit) =>
        client.Applied(client.UriOf("Main.lean"), edit["changes"]![client.UriOf("Main.lean")]!);
}
