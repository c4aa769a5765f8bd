using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;

namespace TinyLean.Lsp.Protocol;

/// <summary>Hands parsed messages to the handlers that are registered with OmniSharp.</summary>
internal sealed class Dispatcher(IServiceProvider services, Action<JObject> greet)
{
    private readonly IRequestRouter<IHandlerDescriptor?> router =
        services.GetRequiredService<IRequestRouter<IHandlerDescriptor?>>();
    private readonly IResponseRouter responses = services.GetRequiredService<IResponseRouter>();
    private readonly ISerializer serializer = services.GetRequiredService<ISerializer>();

    public async Task<JToken?> RequestAsync(JToken id, string method, JToken? parameters, CancellationToken cancellation)
    {
        var arguments = parameters as JObject ?? [];
        if (method == GeneralNames.Initialize)
        {
            // Told of a client's capabilities, OmniSharp registers dynamically, or fails on an empty Lua table.
            // So it is told of none.
            greet(arguments);
            arguments = new JObject { ["capabilities"] = new JObject() };
        }

        var request = new Request(id, method, arguments);
        if (router.GetDescriptors(request) is not { Default: not null } handlers)
        {
            throw new RequestFailedException($"There is no method {method}.", ErrorCodes.MethodNotSupported);
        }

        var outcome = await router.RouteRequest(handlers, request, cancellation);
        return outcome switch
        {
            { Error.Error: { } refusal } => throw new RequestFailedException(refusal.Message, refusal.Code),
            { Response.Result: { } result } => result as JToken ?? JToken.FromObject(result, serializer.JsonSerializer),
            _ => null,
        };
    }

    public Task NotifyAsync(string method, JToken? parameters)
    {
        var notification = new Notification(method, parameters as JObject ?? []);
        return router.GetDescriptors(notification) is { Default: not null } handlers
            ? router.RouteNotification(handlers, notification, CancellationToken.None)
            : Task.CompletedTask;
    }

    /// <summary>Takes the client's answer to a request of the server's. A refusal counts as an empty answer.</summary>
    public void Resolve(JToken? id, JToken? result)
    {
        if (long.TryParse(id?.ToString(), out var number) && responses.TryGetRequest(number, out _, out var pending))
        {
            pending.TrySetResult(result ?? JValue.CreateNull());
        }
    }
}
