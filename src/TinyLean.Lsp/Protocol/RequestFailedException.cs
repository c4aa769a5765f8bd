using OmniSharp.Extensions.JsonRpc.Server;

namespace TinyLean.Lsp.Protocol;

/// <summary>Thrown by a handler to refuse a request for a reason that the user should read. It is not logged.</summary>
internal sealed class RequestFailedException(string reason, int code = RequestFailedException.RequestFailed) : Exception(reason)
{
    private const int RequestFailed = -32803;

    public int Code { get; } = code;

    public static RequestFailedException BadParameters(string reason) => new(reason, ErrorCodes.InvalidParameters);

    public static RequestFailedException NoSuchMethod(string method) => new($"There is no method {method}.", ErrorCodes.MethodNotSupported);
}
