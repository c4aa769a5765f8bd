namespace TinyLean.Cli.Running;

/// <summary>A stream that cannot seek, and passes all else on.</summary>
internal abstract class ForwardingStream(Stream inner) : Stream
{
    public override bool CanRead => inner.CanRead;

    public override bool CanWrite => inner.CanWrite;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => Length; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Pass(() => inner.Read(buffer, offset, count));

    public override void Write(byte[] buffer, int offset, int count) => Pass(() =>
    {
        inner.Write(buffer, offset, count);
        return count;
    });

    public override void Flush() => Pass(() =>
    {
        inner.Flush();
        return 0;
    });

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected abstract int Pass(Func<int> operation);
}

/// <summary>Ends the program quietly once nobody reads what it prints.</summary>
internal sealed class StandardOutput(Stream inner, bool isBuffered) : ForwardingStream(isBuffered ? new BufferedStream(inner, 1 << 14) : inner)
{
    private const int BrokenPipe = 32;
    private const int KilledByBrokenPipe = 141;

    protected override int Pass(Func<int> operation)
    {
        try
        {
            return operation();
        }
        catch (IOException failure) when (failure.HResult == BrokenPipe)
        {
            throw new ExitException(KilledByBrokenPipe);
        }
    }
}

internal sealed class AfterFlushing(Stream inner, Stream earlier) : ForwardingStream(inner)
{
    protected override int Pass(Func<int> operation)
    {
        earlier.Flush();
        return operation();
    }
}
