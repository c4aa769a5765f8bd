using System.Collections.Concurrent;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;

namespace TinyLean.Lsp.Protocol;

/// <summary>
/// Feeds the router in place of OmniSharp's own reader and scheduler, which lose replies, hold on to memory and
/// rewrite text that looks like a date. Each handler starts on this loop, in the order of the messages, so a request sees
/// exactly the edits that came before it; from its first <c>await</c> it runs beside the loop.
/// </summary>
internal sealed class MessageLoop(IRouter router, Outbox outbox, Action<JObject> greet, Log log)
{
    private readonly ConcurrentDictionary<CancellationTokenSource, JToken> unanswered = new();
    private Phase phase;

    private enum Phase
    {
        Starting,
        Running,
        ShutDown,
    }

    public int ExitCode => phase == Phase.ShutDown ? 0 : 1;

    /// <summary>Ends at the <c>exit</c> notification or at the end of input.</summary>
    public async Task RunAsync(IConnection connection, CancellationToken cancellation)
    {
        while (await connection.ReadAsync(cancellation) is { } body)
        {
            if (Parse(body) is not { } message)
            {
                continue;
            }

            switch (message["id"], message["method"])
            {
                case (null or { Type: JTokenType.Null }, JValue { Value: GeneralNames.Exit }):
                    return;
                case (null or { Type: JTokenType.Null }, JValue { Value: string method }):
                    await NotifyAsync(method, message["params"]);
                    break;
                case ({ Type: JTokenType.Integer or JTokenType.String } id, JValue { Value: string method }):
                    await RequestAsync(id, method, message["params"]);
                    break;
                case (var id, null) when message.ContainsKey("result") || message.ContainsKey("error"):
                    outbox.Resolve(id, message["result"]);
                    break;
                case (var id, _):
                    outbox.Refuse(
                        id as JValue, ErrorCodes.InvalidRequest, "A request needs a method, and a number or a string as id.");
                    break;
            }
        }
    }

    /// <summary>Answers every open request as cancelled, without waiting for its handler.</summary>
    public void CancelAll() => Cancel(_ => true);

    private JObject? Parse(byte[] body)
    {
        try
        {
            using var reader =
                new JsonTextReader(new StreamReader(new MemoryStream(body))) { DateParseHandling = DateParseHandling.None };
            if (JToken.Load(reader) is JObject message)
            {
                return message;
            }

            outbox.Refuse(null, ErrorCodes.InvalidRequest, "A message must be a JSON object.");
        }
        catch (JsonException error)
        {
            outbox.Refuse(null, ErrorCodes.ParseError, $"The message is not JSON: {error.Message}");
        }

        return null;
    }

    private async Task NotifyAsync(string method, JToken? parameters)
    {
        try
        {
            if (method == JsonRpcNames.CancelRequest)
            {
                Cancel(id => JToken.DeepEquals(id, (parameters as JObject)?["id"]));
            }
            else if (phase == Phase.Running)
            {
                await router.NotifyAsync(method, parameters as JObject ?? []);
            }
        }
        catch (Exception error)
        {
            log.Failed(method, error);
        }
    }

    private async Task RequestAsync(JToken id, string method, JToken? parameters)
    {
        switch (phase, method)
        {
            case (Phase.Starting, GeneralNames.Initialize):
                phase = await AnswerAsync(id, method, parameters) ? Phase.Running : Phase.Starting;
                break;
            case (Phase.Starting, _):
                outbox.Refuse(id, ErrorCodes.ServerNotInitialized, "The first request must be initialize.");
                break;
            case (Phase.ShutDown, _):
                outbox.Refuse(id, ErrorCodes.InvalidRequest, "The server has been shut down.");
                break;
            case (_, GeneralNames.Initialize):
                outbox.Refuse(id, ErrorCodes.InvalidRequest, "The server is already initialized.");
                break;
            case (_, GeneralNames.Shutdown):
                phase = Phase.ShutDown;
                outbox.Reply(id, null);
                break;
            default:
                _ = AnswerAsync(id, method, parameters);
                break;
        }
    }

    /// <summary>Whoever takes a request out of <see cref="unanswered"/> answers it, so it is answered exactly once.</summary>
    private async Task<bool> AnswerAsync(JToken id, string method, JToken? parameters)
    {
        var request = new CancellationTokenSource();
        unanswered[request] = id;
        try
        {
            var arguments = parameters as JObject ?? [];
            if (method == GeneralNames.Initialize)
            {
                greet(arguments);
            }

            var result = await router.RequestAsync(id, method, arguments, request.Token);
            if (unanswered.TryRemove(request, out _))
            {
                outbox.Reply(id, result);
            }

            return true;
        }
        catch (Exception error)
        {
            if (unanswered.TryRemove(request, out _))
            {
                Refuse(id, method, error);
            }

            return false;
        }
    }

    private void Refuse(JToken id, string method, Exception error)
    {
        switch (error)
        {
            case RequestFailedException failure:
                outbox.Refuse(id, failure.Code, failure.Message);
                break;
            case OperationCanceledException:
                outbox.Refuse(id, ErrorCodes.ContentModified, "The document changed before the answer was ready.");
                break;
            default:
                log.Failed(method, error);
                outbox.Refuse(id, ErrorCodes.InternalError, $"{method} failed: {error.Message}");
                break;
        }
    }

    private void Cancel(Func<JToken, bool> isMeant)
    {
        foreach (var (request, id) in unanswered)
        {
            if (isMeant(id) && unanswered.TryRemove(request, out _))
            {
                outbox.Refuse(id, ErrorCodes.RequestCancelled, "The request was cancelled.");
                _ = request.CancelAsync();
            }
        }
    }
}
