using System.Buffers;
using System.Globalization;
using System.IO.Pipelines;
using System.Text;

namespace TinyLean.Lsp.Protocol;

/// <summary>
/// Cuts input into message bodies. Headers may come in any case and order, and whatever is not a header is skipped, so
/// that the reader finds its place again after a message of the wrong length.
/// </summary>
internal sealed class FrameReader(PipeReader input)
{
    private const string LengthHeader = "Content-Length:";

    /// <summary>Only the end of a line can matter, so a longer one need not be kept whole.</summary>
    private const int LongestHeader = 1024;

    /// <summary>The next body, or null at the end of input.</summary>
    public async Task<byte[]?> ReadAsync(CancellationToken cancellation)
    {
        int? length = null;
        while (await ReadLineAsync(cancellation) is { } line)
        {
            if (length is { } known && string.IsNullOrWhiteSpace(line))
            {
                return await ReadBodyAsync(known, cancellation);
            }

            length = LengthIn(line) ?? length;
        }

        return null;
    }

    private static int? LengthIn(string line) =>
        line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase) is >= 0 and var start
        && int.TryParse(line.AsSpan(start + LengthHeader.Length).Trim(), NumberStyles.None, null, out var length)
            ? length
            : null;

    private static ReadOnlySequence<byte> Tail(ReadOnlySequence<byte> line) =>
        line.Slice(Math.Max(line.Length - LongestHeader, 0));

    private async ValueTask<string?> ReadLineAsync(CancellationToken cancellation)
    {
        while (true)
        {
            var read = await input.ReadAsync(cancellation);
            if (read.Buffer.PositionOf((byte)'\n') is { } end)
            {
                var line = Encoding.ASCII.GetString(Tail(read.Buffer.Slice(0, end)));
                input.AdvanceTo(read.Buffer.GetPosition(1, end));
                return line;
            }

            input.AdvanceTo(Tail(read.Buffer).Start, read.Buffer.End);
            if (read.IsCompleted)
            {
                return null;
            }
        }
    }

    /// <summary>The body grows as it arrives: a header alone reserves no memory.</summary>
    private async ValueTask<byte[]?> ReadBodyAsync(int length, CancellationToken cancellation)
    {
        using var body = new MemoryStream();
        while (body.Length < length)
        {
            var read = await input.ReadAsync(cancellation);
            var part = read.Buffer.Slice(0, Math.Min(read.Buffer.Length, length - body.Length));
            foreach (var segment in part)
            {
                body.Write(segment.Span);
            }

            input.AdvanceTo(part.End);
            if (read.IsCompleted && body.Length < length)
            {
                return null;
            }
        }

        return body.ToArray();
    }
}
