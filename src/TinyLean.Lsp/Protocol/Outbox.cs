using System.Text;
using System.Threading.Channels;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace TinyLean.Lsp.Protocol;

/// <summary>Writes messages in the order they are posted. Posting never waits for the client.</summary>
internal sealed class Outbox
{
    private readonly Channel<byte[]> bodies = Channel.CreateUnbounded<byte[]>(new() { SingleReader = true });

    public void Notify(string method, JToken parameters) => Post(new JObject { ["method"] = method, ["params"] = parameters });

    public void Reply(JToken id, JToken? result) => Post(new JObject { ["id"] = id, ["result"] = result });

    public void Refuse(JToken? id, int code, string reason) =>
        Post(new JObject { ["id"] = id, ["error"] = new JObject { ["code"] = code, ["message"] = reason } });

    public void Close() => bodies.Writer.TryComplete();

    /// <summary>Takes in the messages that OmniSharp writes itself, so that the output has one writer.</summary>
    public async Task ForwardAsync(FrameReader frames, CancellationToken cancellation)
    {
        while (await frames.ReadAsync(cancellation) is { } body)
        {
            bodies.Writer.TryWrite(body);
        }
    }

    /// <summary>Ends once the outbox is closed and empty, or the client has stopped reading.</summary>
    public async Task DeliverAsync(Stream output)
    {
        try
        {
            await foreach (var body in bodies.Reader.ReadAllAsync())
            {
                byte[] frame = [.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body];
                await output.WriteAsync(frame);
                await output.FlushAsync();
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            Close();
        }
    }

    private void Post(JObject message)
    {
        message.AddFirst(new JProperty("jsonrpc", "2.0"));
        bodies.Writer.TryWrite(Encoding.UTF8.GetBytes(message.ToString(Formatting.None)));
    }
}
