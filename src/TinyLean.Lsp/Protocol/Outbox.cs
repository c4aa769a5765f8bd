using System.Collections.Concurrent;
using System.Text;
using System.Threading.Channels;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace TinyLean.Lsp.Protocol;

/// <summary>Writes messages in the order they are posted. Posting never waits for the client.</summary>
internal sealed class Outbox
{
    private readonly Channel<byte[]> bodies = Channel.CreateUnbounded<byte[]>(new() { SingleReader = true });
    private readonly ConcurrentDictionary<long, TaskCompletionSource<JToken>> unanswered = new();
    private long lastId;

    public void Notify(string method, JToken parameters) => Post(new JObject { ["method"] = method, ["params"] = parameters });

    public Task<JToken> RequestAsync(string method, JToken? parameters)
    {
        var id = Interlocked.Increment(ref lastId);
        var answer = unanswered[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        var request = new JObject { ["id"] = id, ["method"] = method };
        if (parameters is not null)
        {
            request["params"] = parameters;
        }

        Post(request);
        return answer.Task;
    }

    /// <summary>Takes the client's answer to a request of the server's. A refusal counts as an empty answer.</summary>
    public void Resolve(JToken? id, JToken? result)
    {
        if (long.TryParse(id?.ToString(), out var number) && unanswered.TryRemove(number, out var answer))
        {
            answer.SetResult(result ?? JValue.CreateNull());
        }
    }

    public void Reply(JToken id, JToken? result) => Post(new JObject { ["id"] = id, ["result"] = result });

    public void Refuse(JToken? id, int code, string reason) =>
        Post(new JObject { ["id"] = id, ["error"] = new JObject { ["code"] = code, ["message"] = reason } });

    public void Close() => bodies.Writer.TryComplete();

    /// <summary>Ends once the outbox is closed and empty, or the client has stopped reading.</summary>
    public async Task DeliverAsync(IConnection connection)
    {
        try
        {
            await foreach (var body in bodies.Reader.ReadAllAsync())
            {
                await connection.WriteAsync(body);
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
