using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace TinyLean.Lsp.Protocol;

/// <summary>Hands messages to their handlers, and answers <c>initialize</c> itself. Every handler is added before it starts.</summary>
internal interface IRouter : IDisposable
{
    void Advertise(Action<ServerCapabilities> advertise);

    void OnRequest(string method, Func<JToken, CancellationToken, Task<JToken>> answer);

    void OnNotification(string method, Action<JToken> handle);

    void Start(ServerInfo info);

    /// <exception cref="RequestFailedException">There is no such method, or its handler refuses.</exception>
    Task<JToken?> RequestAsync(JToken id, string method, JObject parameters, CancellationToken cancellation);

    /// <summary>One that has no handler is ignored.</summary>
    Task NotifyAsync(string method, JObject parameters);
}
