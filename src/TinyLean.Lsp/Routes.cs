using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace TinyLean.Lsp;

/// <summary>Where handlers are registered. Parameters and results are OmniSharp's models or plain records.</summary>
internal sealed class Routes(IRouter router, Session session)
{
    public Session Session => session;

    /// <summary>Adds to the capabilities in the answer to <c>initialize</c>, whatever the client says of its own.</summary>
    public void Advertise(Action<ServerCapabilities> advertise) => router.Advertise(advertise);

    /// <summary>
    /// Answers a request about the document in its <c>textDocument</c> parameter, or gives null if there is no such document.
    /// The snapshot is the one that the client saw, and the handler runs off the message loop, so it may be slow.
    /// </summary>
    public void OnDocument<TParameters>(string method, Func<TParameters, DocumentRequest, Task<object?>> answer) =>
        OnJson(method, (json, cancellation) =>
        {
            const string UriPath = "textDocument.uri";
            var parameters = Codec.Read<TParameters>(json);
            var uri = json.SelectToken(UriPath) ?? throw RequestFailedException.BadParameters($"{UriPath} is missing.");
            if (session.Workspace.Find(session.Addresses.PathOf(Codec.Read<DocumentUri>(uri))) is not { } snapshot)
            {
                return Task.FromResult<object?>(null);
            }

            var request = new DocumentRequest(session, snapshot, cancellation);
            return Task.Run(() => AnswerAsync(request, current => answer(parameters, current)), cancellation);
        });

    /// <summary>Answers a request whose only parameters are a document and a position in it.</summary>
    public void AtCursor(string method, Func<int, DocumentRequest, Task<object?>> answer) =>
        OnDocument<TextDocumentPositionParams>(method, (at, request) => answer(request.OffsetOf(at.Position), request));

    /// <summary>Answers a request that is about no one document, off the message loop.</summary>
    public void OnRequest<TParameters>(string method, Func<TParameters, CancellationToken, Task<object?>> answer) =>
        OnJson(method, (json, cancellation) => Task.Run(() => answer(Codec.Read<TParameters>(json), cancellation), cancellation));

    /// <summary>Handles a notification on the message loop: the next message waits for it.</summary>
    public void OnNotification<TParameters>(string method, Action<TParameters> handle) =>
        router.OnNotification(method, json => handle(Codec.Read<TParameters>(json)));

    /// <summary>If only an import or a setting has changed, a request's positions still hold, so it is tried again.</summary>
    private static async Task<object?> AnswerAsync(DocumentRequest request, Func<DocumentRequest, Task<object?>> answer)
    {
        while (true)
        {
            try
            {
                return await answer(request);
            }
            catch (OperationCanceledException)
                when (request.Snapshot.IsSuperseded && !request.Cancellation.IsCancellationRequested)
            {
                if (request.Session.Workspace.Find(request.Snapshot.Path) is not { } next || next.Tree != request.Snapshot.Tree)
                {
                    throw;
                }

                request = request with { Snapshot = next };
            }
        }
    }

    private void OnJson(string method, Func<JToken, CancellationToken, Task<object?>> answer) =>
        router.OnRequest(method, async (json, cancellation) => session.Client.Codec.Write(await answer(json, cancellation)));
}
