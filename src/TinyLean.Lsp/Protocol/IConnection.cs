namespace TinyLean.Lsp.Protocol;

/// <summary>Carries whole messages, as UTF-8, to and from the client.</summary>
internal interface IConnection
{
    /// <summary>The next message, or null once the client has left.</summary>
    Task<byte[]?> ReadAsync(CancellationToken cancellation);

    /// <exception cref="IOException">The client has stopped reading.</exception>
    Task WriteAsync(byte[] message);
}
