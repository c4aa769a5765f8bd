using System.Buffers;

namespace TinyLean.Analysis.Prelude;

/// <summary>An embedded resource, read where its assembly is mapped. Only the pages that are used are ever loaded.</summary>
internal sealed unsafe class ResourceMemory(byte* start, int length) : MemoryManager<byte>
{
    /// <summary>The bytes outlive the stream, since the assembly is never unloaded.</summary>
    public static ReadOnlyMemory<byte> Of(Stream resource)
    {
        if (resource is UnmanagedMemoryStream mapped)
        {
            return new ResourceMemory(mapped.PositionPointer, (int)mapped.Length).Memory;
        }

        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }

    public override Span<byte> GetSpan() => new(start, length);

    public override MemoryHandle Pin(int elementIndex = 0) => new(start + elementIndex);

    public override void Unpin()
    {
    }

    protected override void Dispose(bool disposing)
    {
    }
}
