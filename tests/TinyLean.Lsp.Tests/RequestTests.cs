using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using StreamJsonRpc;

namespace TinyLean.Lsp.Tests;

/// <summary>What every handler can count on, shown with handlers made for the purpose.</summary>
public class RequestTests
{
    private const string Method = "test/ask";

    [Theory]
    [InlineData("{}")]
    [InlineData("""
        { "textDocument": { "synchronization": { "dynamicRegistration": true }, "hover": { "dynamicRegistration": true } } }
        """)]
    public async Task Capabilities_are_static_for_every_client(string capabilities)
    {
        await using var client = await TestClient.StartAsync(
            capabilities, extraHandlers: routes => routes.Advertise(server => server.HoverProvider = true));

        Assert.Equal(2, (int)client.Capabilities["textDocumentSync"]!["change"]!);
        Assert.True((bool)client.Capabilities["hoverProvider"]!);
    }

    [Fact]
    public async Task Each_request_sees_the_edits_before_it_and_no_others()
    {
        await using var client = await Serving((_, request) => Task.FromResult<object?>(request.Snapshot.Text.Content));
        var uri = await client.OpenAsync("-- 0");

        var replies = new List<Task<JToken>>();
        for (var count = 1; count <= 200; count++)
        {
            await client.ReplaceAsync(uri, $"{count - 1}", $"{count}");
            replies.Add(client.RequestAsync(Method, new { textDocument = new { uri } }));
        }

        Assert.Equal(Enumerable.Range(1, 200).Select(count => $"-- {count}"), (await Task.WhenAll(replies)).Values<string>());
    }

    [Fact]
    public async Task A_blocked_handler_stops_neither_edits_nor_its_own_cancellation()
    {
        var (started, stopped) = (new TaskCompletionSource(), new TaskCompletionSource());
        await using var client = await Serving((_, request) =>
        {
            started.SetResult();
            request.Cancellation.WaitHandle.WaitOne();
            stopped.SetResult();
            return Task.FromResult<object?>("too late");
        });
        var uri = await client.OpenAsync("-- before");
        using var cancellation = new CancellationTokenSource();
        var reply = client.RequestAsync(Method, new { textDocument = new { uri } }, cancellation.Token);
        await started.Task.WaitAsync(TestClient.Patience);

        await client.ReplaceAsync(uri, "before", "after");
        Assert.Equal(2, (int)(await client.ReportAsync(uri))["version"]!);
        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => reply);
        await stopped.Task.WaitAsync(TestClient.Patience);
    }

    [Fact]
    public async Task A_request_outlives_a_change_of_settings_but_not_of_its_text()
    {
        await using var client = await Serving(async (_, request) =>
        {
            await Task.Delay(request.Snapshot.InitialScope.Options.Strict ? 0 : Timeout.Infinite, request.Snapshot.Supersession);
            return "strict";
        });
        var uri = await client.OpenAsync("-- before");

        var outdated = client.RequestAsync(Method, new { textDocument = new { uri } });
        await client.ReplaceAsync(uri, "before", "after");
        Assert.Equal(-32801, (await Assert.ThrowsAsync<RemoteInvocationException>(() => outdated)).ErrorCode);

        var retried = client.RequestAsync(Method, new { textDocument = new { uri } });
        await client.NotifyAsync("workspace/didChangeConfiguration", new { settings = new { strict = true } });
        Assert.Equal("strict", (string?)await retried);
    }

    [Fact]
    public async Task A_handler_that_throws_gives_an_error_and_the_server_goes_on()
    {
        await using var client = await Serving((_, _) => throw new InvalidOperationException("a bug"));

        var error = await Assert.ThrowsAnyAsync<RemoteRpcException>(() => client.AskAsync(Method, "$0"));

        Assert.Equal("test/ask failed: a bug", error.Message);
        Assert.Empty(await client.DiagnosticsAsync(await client.OpenAsync("")));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{ "textDocument": { "uri": "untitled:a" } }""")]
    [InlineData("""{ "textDocument": { "uri": "untitled:a" }, "position": { "line": "first" } }""")]
    public async Task Bad_parameters_are_named_as_such(string parameters)
    {
        await using var client = await Serving((at, request) => Task.FromResult<object?>(request.OffsetOf(at.Position)));
        await client.OpenAsync("", "untitled:a");

        var error = await Assert.ThrowsAnyAsync<RemoteRpcException>(() => client.RequestAsync(Method, JObject.Parse(parameters)));

        Assert.Equal(-32602, (int?)error.ErrorCode);
    }

    [Theory]
    [InlineData("untitled:a", 0, 5, "5")]
    [InlineData("untitled:a", 0, 99, "6")]
    [InlineData("untitled:a", 99, 0, "10")]
    [InlineData("untitled:unknown", 0, 0, "")]
    public async Task Positions_count_utf16_units_and_are_clamped(string uri, int line, int character, string offset)
    {
        await using var client = await Serving((at, request) => Task.FromResult<object?>(request.OffsetOf(at.Position)));
        await client.OpenAsync("-- 𝐱y\r\n--", "untitled:a");

        var reply = await client.RequestAsync(Method, new { textDocument = new { uri }, position = new { line, character } });

        Assert.Equal(offset, reply.ToString());
    }

    [Fact]
    public async Task Text_that_looks_like_a_date_stays_text()
    {
        await using var client = await Serving((_, request) => Task.FromResult<object?>($"[{request.Snapshot.Text}]"));

        Assert.Equal("[2024-01-02T03:04:05+01:00]", (string?)await client.AskAsync(Method, "$02024-01-02T03:04:05+01:00"));
    }

    [Fact]
    public async Task An_edit_keeps_the_clients_spelling_of_addresses()
    {
        await using var client = await TestClient.StartAsync();
        var uri = client.UriOf("") + "/a+b(c).lean";

        var action = (await client.AskAsync("textDocument/codeAction", "def f : Nat → Nat := $0_", uri: uri))[0]!;

        Assert.NotNull(action["arguments"]![1]!["changes"]![uri]);
    }

    private static Task<TestClient> Serving(Func<TextDocumentPositionParams, DocumentRequest, Task<object?>> answer) =>
        TestClient.StartAsync(extraHandlers: routes => routes.OnDocument(Method, answer));
}
