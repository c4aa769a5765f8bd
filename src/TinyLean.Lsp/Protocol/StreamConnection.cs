using System.IO.Pipelines;
using System.Text;

namespace TinyLean.Lsp.Protocol;

/// <summary>The protocol's usual transport: each message follows a header that gives its length.</summary>
internal sealed class StreamConnection(Stream input, Stream output) : IConnection
{
    private readonly FrameReader frames = new(PipeReader.Create(input, new(bufferSize: 1 << 16)));

    public Task<byte[]?> ReadAsync(CancellationToken cancellation) => frames.ReadAsync(cancellation);

    public async Task WriteAsync(byte[] message)
    {
        byte[] frame = [.. Encoding.ASCII.GetBytes($"Content-Length: {message.Length}\r\n\r\n"), .. message];
        await output.WriteAsync(frame);
        await output.FlushAsync();
    }
}
