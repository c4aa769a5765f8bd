using System.Text;

namespace TinyLean.Runtime.Values;

/// <summary>
/// A string, as a prefix of a buffer. The longest string of a buffer is extended in place, which the shorter ones cannot see, so
/// building a string by appending takes linear time.
/// </summary>
internal sealed class Utf8Text
{
    private readonly Storage storage;

    public Utf8Text(string text) : this(Encoding.UTF8.GetBytes(text))
    {
    }

    /// <summary>Takes over valid UTF-8.</summary>
    public Utf8Text(byte[] bytes) : this(new Storage(bytes), bytes.Length)
    {
    }

    private Utf8Text(Storage storage, int size) => (this.storage, Size, storage.Used) = (storage, size, size);

    /// <summary>The number of bytes.</summary>
    public int Size { get; }

    /// <summary>The number of characters.</summary>
    public int Length => field > 0 ? field : field = CountCharacters(Bytes);

    public ReadOnlySpan<byte> Bytes => storage.Bytes.AsSpan(0, Size);

    public bool IsBoundary(int position) => position == Size || (position < Size && !IsContinuation(Bytes[position]));

    /// <summary>The character that starts at a position, if one does.</summary>
    public Rune? At(int position) =>
        position < Size && IsBoundary(position) && Rune.DecodeFromUtf8(Bytes[position..], out var rune, out _) == 0 ? rune : null;

    public Utf8Text Append(ReadOnlySpan<byte> more)
    {
        if (more.IsEmpty)
        {
            return this;
        }

        var (target, size) = (storage, (long)Size + more.Length);
        if (storage.Used != Size || size > storage.Bytes.Length)
        {
            // Only a string that has been appended to before is likely to be again.
            var capacity = storage.IsExtension && storage.Used == Size ? size * 2 : size;
            target = new Storage(new byte[Memory.Reserve(capacity, sizeof(byte))]) { IsExtension = true };
            Bytes.CopyTo(target.Bytes);
        }

        more.CopyTo(target.Bytes.AsSpan(Size));
        return new(target, (int)size);
    }

    public override string ToString() => Encoding.UTF8.GetString(Bytes);

    private static bool IsContinuation(byte unit) => (unit & 0xC0) == 0x80;

    private static int CountCharacters(ReadOnlySpan<byte> bytes)
    {
        var count = 0;
        foreach (var unit in bytes)
        {
            count += IsContinuation(unit) ? 0 : 1;
        }

        return count;
    }

    private sealed class Storage(byte[] bytes)
    {
        public byte[] Bytes { get; } = bytes;

        public int Used { get; set; }

        public bool IsExtension { get; init; }
    }
}
