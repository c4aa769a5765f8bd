using System.Collections.Concurrent;
using System.Threading.Channels;
using Nerdbank.Streams;
using StreamJsonRpc;
using TinyLean.Syntax;

namespace TinyLean.Lsp.Tests;

/// <summary>An editor: a StreamJsonRpc client of a real server, with a temporary folder as its workspace.</summary>
internal sealed class TestClient : IAsyncDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static readonly Log Silence = new((_, _) => { });

    private const string Cursor = "$0";

    private readonly DirectoryInfo home = Directory.CreateTempSubdirectory("tinylean-test-");
    private readonly Dictionary<string, (SourceText Text, int Version)> documents = [];
    private readonly ConcurrentDictionary<string, Channel<JToken>> received = new();
    private readonly ConcurrentDictionary<string, JToken> published = new();
    private readonly JsonRpc rpc;
    private int untitledCount;

    private TestClient(Action<Routes>? extraHandlers, ServerHost? chosenHost)
    {
        var (near, far) = FullDuplexStream.CreatePair();
        var host = chosenHost ?? Server.Host(CacheFolder, Silence);
        host = host with { RegisterFeatures = host.RegisterFeatures + extraHandlers };
        Exit = Task.Run(() => host.ServeAsync(new StreamConnection(far, far)));
        rpc = new JsonRpc(new HeaderDelimitedMessageHandler(near, new JsonMessageFormatter()));
        Listen("textDocument/publishDiagnostics", report => published[(string)report["uri"]!] = report);
        Listen("$/lean/fileProgress", _ => null);
        Listen("client/registerCapability", _ => null);
        Listen("workspace/applyEdit", _ => new JObject { ["applied"] = true });
        ListenWithoutParameters("workspace/inlayHint/refresh");
        Listen("window/showMessage", _ => null);
        Listen("workspace/configuration", _ => new JArray(Configuration));
        rpc.StartListening();
    }

    public Task<int> Exit { get; }

    /// <summary>The server's capabilities.</summary>
    public JToken Capabilities { get; private set; } = new JObject();

    /// <summary>What the client answers when it is asked for its settings.</summary>
    public JToken Configuration { get; set; } = new JObject();

    public string Folder => Path.Join(home.FullName, "workspace");

    public string CacheFolder => Path.Join(home.FullName, "cache");

    /// <param name="capabilities">The client's, as JSON.</param>
    /// <param name="settings">The initialization options, as JSON.</param>
    public static async Task<TestClient> StartAsync(
        string capabilities = "{}", string settings = "{}", Action<Routes>? extraHandlers = null, ServerHost? host = null)
    {
        var client = new TestClient(extraHandlers, host);
        var hello = new
        {
            rootUri = client.UriOf(""),
            capabilities = JToken.Parse(capabilities),
            initializationOptions = JToken.Parse(settings),
        };
        client.Capabilities = (await client.RequestAsync("initialize", hello))["capabilities"]!;
        await client.NotifyAsync("initialized", new { });
        return client;
    }

    public string UriOf(string name) => new Uri(Path.Join(Folder, name)).AbsoluteUri;

    /// <summary>Writes a file in the workspace's folder, without opening it, and gives its URI.</summary>
    public string Write(string name, string text)
    {
        var file = new FileInfo(Path.Join(Folder, name));
        file.Directory!.Create();
        File.WriteAllText(file.FullName, text);
        return UriOf(name);
    }

    public string TextOf(string uri) => documents[uri].Text.Content;

    /// <summary>A null result comes back as a token of type <see cref="JTokenType.Null"/>.</summary>
    public async Task<JToken> RequestAsync(string method, object? parameters, CancellationToken cancellation = default) =>
        await rpc.InvokeWithParameterObjectAsync<JToken?>(method, parameters, cancellation)
            .WaitAsync(Patience, CancellationToken.None)
        ?? JValue.CreateNull();

    public Task NotifyAsync(string method, object? parameters) => rpc.NotifyWithParameterObjectAsync(method, parameters);

    /// <summary>The parameters of the next message with this method from the server.</summary>
    public Task<JToken> ReceiveAsync(string method) => received[method].Reader.ReadAsync().AsTask().WaitAsync(Patience);

    public async Task<string> OpenAsync(string text, string? uri = null, string languageId = "tinylean")
    {
        uri ??= $"untitled:Untitled-{++untitledCount}";
        documents[uri] = (new SourceText(text), 1);
        await NotifyAsync("textDocument/didOpen", new { textDocument = new { uri, languageId, version = 1, text } });
        return uri;
    }

    public Task CloseAsync(string uri) => NotifyAsync("textDocument/didClose", new { textDocument = new { uri } });

    /// <summary>Replaces the first occurrence of some text, as an incremental change.</summary>
    public Task ReplaceAsync(string uri, string old, string text)
    {
        var (before, version) = documents[uri];
        var start = before.Content.IndexOf(old, StringComparison.Ordinal);
        Assert.True(start >= 0, $"The document has no '{old}'.");
        var range = new { start = PositionOf(uri, start), end = PositionOf(uri, start + old.Length) };
        documents[uri] = (before.Replace(new Span(start, start + old.Length), text), ++version);
        object[] contentChanges = [new { range, text }];
        return NotifyAsync("textDocument/didChange", new { textDocument = new { uri, version }, contentChanges });
    }

    /// <summary>The last report for a document, once its current version is checked.</summary>
    public async Task<JToken> ReportAsync(string uri)
    {
        await RequestAsync("textDocument/waitForDiagnostics", new { uri, version = documents[uri].Version });

        // Notifications are handled in order, but apart from replies.
        var handled = new TaskCompletionSource();
        rpc.SynchronizationContext!.Post(_ => handled.SetResult(), null);
        await handled.Task;
        return published[uri];
    }

    /// <summary>Each diagnostic as its code and the text that it marks: <c>type-mismatch at Type</c>.</summary>
    public async Task<string[]> DiagnosticsAsync(string uri) =>
        [.. (await ReportAsync(uri))["diagnostics"]!
            .Select(diagnostic => $"{diagnostic["code"]} at {TextAt(uri, diagnostic["range"]!)}")];

    /// <summary>
    /// Opens text with a <c>$0</c> cursor and sends one request there. <paramref name="more"/> holds other parameters.
    /// </summary>
    public async Task<JToken> AskAsync(string method, string marked, object? more = null, string? uri = null)
    {
        uri = await OpenAsync(marked.Replace(Cursor, "", StringComparison.Ordinal), uri);
        var position = PositionOf(uri, Math.Max(marked.IndexOf(Cursor, StringComparison.Ordinal), 0));
        var range = new { start = position, end = position };
        var parameters = JObject.FromObject(new { textDocument = new { uri }, position, range });
        parameters.Merge(JObject.FromObject(more ?? new { }));
        return await RequestAsync(method, parameters);
    }

    public object PositionOf(string uri, int offset)
    {
        var (line, character) = documents[uri].Text.PositionOf(offset);
        return new { line, character };
    }

    public string TextAt(string uri, JToken range) => documents[uri].Text[SpanOf(uri, range)];

    /// <summary>The text of a document as a list of the server's edits would leave it.</summary>
    public string Applied(string uri, JToken edits) => edits
        .Select(edit => (Span: SpanOf(uri, edit["range"]!), Text: (string)edit["newText"]!))
        .OrderBy(edit => edit.Span.Start)
        .Reverse()
        .Aggregate(documents[uri].Text, (text, edit) => text.Replace(edit.Span, edit.Text))
        .Content;

    public async ValueTask DisposeAsync()
    {
        rpc.Dispose();
        await Exit.WaitAsync(Patience);
        foreach (var file in home.EnumerateFiles("*", SearchOption.AllDirectories))
        {
            file.IsReadOnly = false;
        }

        home.Delete(recursive: true);
    }

    private Span SpanOf(string uri, JToken range)
    {
        int OffsetOf(JToken position) =>
            documents[uri].Text.OffsetOf(new LinePosition((int)position["line"]!, (int)position["character"]!));
        return new Span(OffsetOf(range["start"]!), OffsetOf(range["end"]!));
    }

    private void ListenWithoutParameters(string method)
    {
        var inbox = received[method] = Channel.CreateUnbounded<JToken>();
        rpc.AddLocalRpcMethod(method, () => inbox.Writer.TryWrite(JValue.CreateNull()));
    }

    private void Listen(string method, Func<JToken, JToken?> answer)
    {
        var inbox = received[method] = Channel.CreateBounded<JToken>(
            new BoundedChannelOptions(100) { FullMode = BoundedChannelFullMode.DropOldest });
        Func<JToken, JToken?> handler = parameters =>
        {
            inbox.Writer.TryWrite(parameters);
            return answer(parameters);
        };
        var route = new JsonRpcMethodAttribute(method) { UseSingleObjectParameterDeserialization = true };
        rpc.AddLocalRpcMethod(handler.Method, handler.Target, route);
    }
}
