using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace TinyLean.Benchmarks;

internal sealed record Position(int Line, int Character);

/// <summary>
/// A client with one document, on a server's standard streams. It reads on the calling thread, because an RPC library's
/// thread hops would be a large part of the fractions of a millisecond that it times.
/// </summary>
internal sealed class Editor : IDisposable
{
    private const string LengthHeader = "Content-Length:";

    private readonly Process server;
    private readonly Stream replies;
    private readonly Timer watchdog;
    private readonly TimeSpan limit;
    private string uri = "";
    private int version;
    private int requests;
    private JsonArray? diagnostics;

    public Editor(string program, string folder, TimeSpan limit)
    {
        this.limit = limit;
        server = Processes.Start(program, ["lsp"], folder);
        server.BeginErrorReadLine();
        replies = new BufferedStream(server.StandardOutput.BaseStream, 1 << 16);
        watchdog = new(_ => server.Kill(), null, limit, Timeout.InfiniteTimeSpan);
    }

    public void Initialize()
    {
        Request(
            "initialize",
            new { System.Environment.ProcessId, Capabilities = new { TextDocument = new { Synchronization = new { } } } });
        Notify("initialized", new { });
    }

    public void Open(string path, string text)
    {
        (uri, version, diagnostics) = (new Uri(path).AbsoluteUri, 1, null);
        var language = Path.GetExtension(path) == ".md" ? "markdown" : "lean";
        Notify("textDocument/didOpen", new { TextDocument = new { uri, LanguageId = language, version, text } });
    }

    public void Replace(Position start, int length, string text) => Notify("textDocument/didChange", new
    {
        TextDocument = new { uri, Version = ++version },
        ContentChanges = new[] { new { Range = new { start, End = start with { Character = start.Character + length } }, text } },
    });

    public JsonNode? Ask(string method, Position position) => Request(method, new { TextDocument = new { uri }, position });

    public void WaitForFirstDiagnostics()
    {
        while (diagnostics is null)
        {
            Receive();
        }
    }

    /// <summary>Waits until the whole document is checked, and fails unless it has errors just when it should.</summary>
    public void WaitUntilChecked(bool shouldHaveErrors = false)
    {
        Request("textDocument/waitForDiagnostics", new { uri, version });
        WaitForFirstDiagnostics();
        var error = diagnostics!.FirstOrDefault(diagnostic => (int?)diagnostic!["severity"] == 1);
        if (error is not null != shouldHaveErrors)
        {
            throw new RunFailedException($"{uri}, version {version}: {error?["message"] ?? "the error was not reported"}");
        }
    }

    public void Dispose()
    {
        watchdog.Dispose();
        Processes.Stop(server);
        replies.Dispose();
        server.Dispose();
    }

    private JsonNode? Request(string method, object parameters)
    {
        var id = ++requests;
        Send(new { Jsonrpc = "2.0", id, method, Params = parameters });
        while (true)
        {
            var message = Receive();
            if (message["method"] is null && (int?)message["id"] == id)
            {
                return message["error"] is { } error
                    ? throw new RunFailedException($"{method}: {error["message"]}") : message["result"];
            }
        }
    }

    private void Notify(string method, object parameters) => Send(new { Jsonrpc = "2.0", method, Params = parameters });

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message, JsonSerializerOptions.Web);
        try
        {
            server.StandardInput.BaseStream.Write([.. Encoding.ASCII.GetBytes($"{LengthHeader} {body.Length}\r\n\r\n"), .. body]);
            server.StandardInput.BaseStream.Flush();
        }
        catch (IOException)
        {
            throw Ended();
        }
    }

    private JsonNode Receive()
    {
        var length = 0;
        while (ReadLine() is { Length: > 0 } header)
        {
            if (header.StartsWith(LengthHeader, StringComparison.Ordinal))
            {
                length = int.Parse(header[LengthHeader.Length..], CultureInfo.InvariantCulture);
            }
        }

        var body = new byte[length];
        var message =
            replies.ReadAtLeast(body, length, throwOnEndOfStream: false) == length ? JsonNode.Parse(body)! : throw Ended();
        if ((string?)message["method"] == "textDocument/publishDiagnostics" && (string?)message["params"]!["uri"] == uri)
        {
            diagnostics = message["params"]!["diagnostics"]!.AsArray();
        }

        return message;
    }

    private string ReadLine()
    {
        var line = new StringBuilder();
        while (replies.ReadByte() is var next and not '\n')
        {
            line.Append(next < 0 ? throw Ended() : (char)next);
        }

        return line.ToString().TrimEnd();
    }

    private RunFailedException Ended() =>
        new($"{Path.GetFileName(server.StartInfo.FileName)} lsp: ended early, or was stopped after {limit.TotalSeconds} s");
}
