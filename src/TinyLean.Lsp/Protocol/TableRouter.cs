using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace TinyLean.Lsp.Protocol;

/// <summary>Routes by the method's name alone. It serves in the browser, where OmniSharp's router is too large and slow to start.</summary>
internal sealed class TableRouter : IRouter
{
    private readonly ServerCapabilities capabilities = new();
    private readonly Dictionary<string, Func<JToken, CancellationToken, Task<JToken>>> requests = [];
    private readonly Dictionary<string, Action<JToken>> notifications = [];

    public void Advertise(Action<ServerCapabilities> advertise) => advertise(capabilities);

    public void OnRequest(string method, Func<JToken, CancellationToken, Task<JToken>> answer) => requests.Add(method, answer);

    public void OnNotification(string method, Action<JToken> handle) => notifications.Add(method, handle);

    public void Start(ServerInfo info) => OnRequest(
        GeneralNames.Initialize, (_, _) => Task.FromResult(Codec.ToJson(new { Capabilities = capabilities, ServerInfo = info })));

    public async Task<JToken?> RequestAsync(JToken id, string method, JObject parameters, CancellationToken cancellation) =>
        requests.TryGetValue(method, out var answer)
            ? await answer(parameters, cancellation)
            : throw RequestFailedException.NoSuchMethod(method);

    public Task NotifyAsync(string method, JObject parameters)
    {
        notifications.GetValueOrDefault(method)?.Invoke(parameters);
        return Task.CompletedTask;
    }

    public void Dispose()
    {
    }
}
