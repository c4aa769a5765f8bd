using System.Buffers.Binary;

namespace TinyLean.Runtime.Primitives;

/// <summary>MurmurHash64A, as the prelude's <c>mixHash</c> and <c>hashBytes</c> define it.</summary>
internal static class Murmur
{
    private const ulong Multiplier = 0xc6a4a7935bd1e995;
    private const ulong Seed = 11;

    public static ulong Mix(ulong hash, ulong key) => (hash ^ Spread(key * Multiplier) ^ Multiplier) * Multiplier;

    public static ulong Hash(ReadOnlySpan<byte> bytes)
    {
        var hash = ((ulong)bytes.Length * Multiplier) ^ Seed;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            hash = (hash ^ (Spread(BinaryPrimitives.ReadUInt64LittleEndian(bytes) * Multiplier) * Multiplier)) * Multiplier;
        }

        Span<byte> last = stackalloc byte[sizeof(ulong)];
        bytes.CopyTo(last);
        return Spread(Spread(bytes.IsEmpty ? hash : (hash ^ BinaryPrimitives.ReadUInt64LittleEndian(last)) * Multiplier) * Multiplier);
    }

    private static ulong Spread(ulong key) => key ^ (key >> 47);
}
