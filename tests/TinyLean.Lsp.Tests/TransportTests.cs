using System.Diagnostics;
using System.IO.Pipelines;
using System.Text;

namespace TinyLean.Lsp.Tests;

/// <summary>Bytes that no client library would send. Each reply is shown as its id and its error code or <c>ok</c>.</summary>
public class TransportTests
{
    private const string Shutdown = """{"id":9,"method":"shutdown"}""";
    private const string Exit = """{"method":"exit"}""";

    private static readonly string Hello = Frame("""{"id":0,"method":"initialize","params":{"capabilities":{}}}""");

    [Theory]
    [InlineData("content-length: 28\r\n\r\n")]
    [InlineData("Content-Type: application/vscode-jsonrpc; charset=utf-8\r\nContent-Length: 28\r\n\r\n")]
    [InlineData("X-A-Header-That-Nobody-Knows: 1\r\nContent-Length:28 \r\nOther: 2\r\n\r\n")]
    [InlineData("Content-Length: 28\n\n")]
    [InlineData("a stray line\r\n\r\nContent-Length: many\r\n\r\nContent-Length: -1\r\n\r\n}Content-Length: 28\r\n\r\n")]
    public Task Odd_headers_are_understood(string headers) => Check(Hello + headers + Shutdown, "0 ok; 9 ok; exit 0");

    [Theory]
    [InlineData("{not json", "null -32700")]
    [InlineData("", "null -32700")]
    [InlineData("[1, 2]", "null -32600")]
    [InlineData("""{"id":1}""", "1 -32600")]
    [InlineData("""{"id":1,"method":7}""", "1 -32600")]
    [InlineData("""{"id":{},"method":"shutdown"}""", "null -32600")]
    [InlineData("""{"id":"one","method":"no/such"}""", "one -32601")]
    [InlineData("""{"id":1,"method":"initialize","params":{}}""", "1 -32600")]
    public Task A_bad_message_is_refused(string message, string reply) =>
        Check(Hello + Frame(message, Shutdown), $"0 ok; {reply}; 9 ok; exit 0");

    [Theory]
    [InlineData("""{"method":"$/unknown"}""")]
    [InlineData("""{"method":"$/cancelRequest","params":[]}""")]
    [InlineData("""{"method":"textDocument/didOpen","params":{"textDocument":3}}""")]
    [InlineData(
        """{"method":"textDocument/didChange","params":{"textDocument":{"uri":"untitled:a"},"contentChanges":[{"text":""}]}}""")]
    [InlineData("""{"id":77,"result":null}""")]
    public Task A_bad_notification_is_passed_over(string message) =>
        Check(Hello + Frame(message, Shutdown), "0 ok; 9 ok; exit 0");

    [Fact]
    public Task Deeply_nested_json_is_refused() => Check(Hello + Frame(new string('[', 100_000)), "0 ok; null -32700; exit 1");

    [Fact]
    public Task Requests_before_initialize_are_refused() => Check(Frame(Shutdown) + Hello, "9 -32002; 0 ok; exit 1");

    [Fact]
    public Task Requests_after_shutdown_are_refused() =>
        Check(Hello + Frame(Shutdown, """{"id":10,"method":"textDocument/hover"}""", Exit), "0 ok; 9 ok; 10 -32600; exit 0");

    [Fact]
    public Task Exit_without_shutdown_is_a_failure() => Check(Hello + Frame(Exit, Shutdown), "0 ok; exit 1");

    [Fact]
    public Task Input_may_end_inside_a_message() => Check(Hello + "Content-Length: 2000000000\r\n\r\n{", "0 ok; exit 1");

    [Fact]
    public Task Empty_lua_tables_are_accepted() => Check(
        Frame("""
            {"id":0,"method":"initialize","params":{"capabilities":{"workspace":[]},"initializationOptions":[],"rootUri":null}}
            """),
        "0 ok; exit 1");

    [Fact]
    public async Task The_server_ends_with_its_parent()
    {
        // The stand-in for an editor is a shell, which lives until its input is closed.
        var shell = OperatingSystem.IsWindows() ? "cmd" : "sh";
        using var parent = Process.Start(new ProcessStartInfo(shell) { RedirectStandardInput = true })!;
        var (input, output) = (new Pipe(), new Pipe());
        var exit = Server.RunAsync(input.Reader.AsStream(), output.Writer.AsStream());
        var hello = JObject.FromObject(new { id = 0, method = "initialize", @params = new { processId = parent.Id } });
        await input.Writer.WriteAsync(Encoding.UTF8.GetBytes(Frame(hello.ToString())));
        await output.Reader.ReadAsync();
        Assert.False(exit.IsCompleted);

        parent.StandardInput.Close();

        Assert.Equal(1, await exit.WaitAsync(TestClient.Patience));
    }

    private static string Frame(params string[] bodies) =>
        string.Concat(bodies.Select(body => $"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}"));

    private static async Task Check(string input, string expected)
    {
        using var output = new MemoryStream();
        var connection = new StreamConnection(new MemoryStream(Encoding.UTF8.GetBytes(input)), output);
        var code = await Server.Host(UserCache.Folder, TestClient.Silence).ServeAsync(connection).WaitAsync(TestClient.Patience);

        var frames = new FrameReader(PipeReader.Create(new MemoryStream(output.ToArray())));
        var replies = new List<string>();
        while (await frames.ReadAsync(CancellationToken.None) is { } body)
        {
            var reply = JObject.Parse(Encoding.UTF8.GetString(body));
            replies.Add($"{(string?)reply["id"] ?? "null"} {reply["error"]?["code"] ?? "ok"}");
        }

        Assert.Equal(expected, string.Join("; ", [.. replies, $"exit {code}"]));
    }
}
