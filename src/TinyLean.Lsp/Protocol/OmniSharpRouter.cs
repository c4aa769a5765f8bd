using System.IO.Pipelines;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;
using OmniSharp.Extensions.LanguageServer.Server;

namespace TinyLean.Lsp.Protocol;

/// <summary>OmniSharp's handshake and routing, without its reader and its writer.</summary>
internal sealed class OmniSharpRouter : IRouter
{
    private readonly LanguageServerOptions options = new();
    private LanguageServer? server;
    private IRequestRouter<IHandlerDescriptor?> router = null!;
    private ISerializer serializer = null!;

    public void Advertise(Action<ServerCapabilities> advertise) => options.OnInitialized((_, _, result, _) =>
    {
        advertise(result.Capabilities);
        return Task.CompletedTask;
    });

    public void OnRequest(string method, Func<JToken, CancellationToken, Task<JToken>> answer) => options.OnJsonRequest(method, answer);

    public void OnNotification(string method, Action<JToken> handle) => options.OnJsonNotification(method, handle);

    public void Start(ServerInfo info)
    {
        server = LanguageServer.Create(options.WithInput(new Pipe().Reader).WithOutput(Stream.Null).WithServerInfo(info));
        router = server.Services.GetRequiredService<IRequestRouter<IHandlerDescriptor?>>();
        serializer = server.Services.GetRequiredService<ISerializer>();
    }

    public async Task<JToken?> RequestAsync(JToken id, string method, JObject parameters, CancellationToken cancellation)
    {
        // Told of a client's capabilities, OmniSharp registers dynamically, or fails on an empty Lua table. So it is told of none.
        var request = new Request(
            id, method, method == GeneralNames.Initialize ? new JObject { ["capabilities"] = new JObject() } : parameters);
        if (router.GetDescriptors(request) is not { Default: not null } handlers)
        {
            throw RequestFailedException.NoSuchMethod(method);
        }

        var outcome = await router.RouteRequest(handlers, request, cancellation);
        return outcome switch
        {
            { Error.Error: { } refusal } => throw new RequestFailedException(refusal.Message, refusal.Code),
            { Response.Result: { } result } => result as JToken ?? JToken.FromObject(result, serializer.JsonSerializer),
            _ => null,
        };
    }

    public Task NotifyAsync(string method, JObject parameters)
    {
        var notification = new Notification(method, parameters);
        return router.GetDescriptors(notification) is { Default: not null } handlers
            ? router.RouteNotification(handlers, notification, CancellationToken.None)
            : Task.CompletedTask;
    }

    public void Dispose() => server?.Dispose();
}
