using System.Text;
using System.Text.Unicode;

namespace TinyLean.Runtime.Primitives;

/// <summary>A <c>Char</c> is its code, and a position in a string is a number of bytes.</summary>
internal static class TextPrimitives
{
    private const int DefaultCharacter = 'A';

    public static Primitive OfList { get; } =
        Primitive.Of(list => Datum.Of(string.Concat(list.ListItems().Select(code => RuneOf(code).ToString()))));

    public static Primitive ToList { get; } = Primitive.Of(Characters);

    public static Dictionary<string, Primitive> All { get; } = new()
    {
        ["String.length"] = Primitive.Of(text => new(text.Text.Length)),
        ["String.isEmpty"] = Primitive.Of(text => Datum.Of(text.Text.Size == 0)),
        ["String.utf8ByteSize"] = Primitive.Of(text => new(text.Text.Size)),
        ["String.append"] = Primitive.Of((left, right) => Datum.Of(left.Text.Append(right.Text.Bytes))),
        ["String.push"] = Primitive.Of(Push),
        ["String.take"] = Primitive.Of((text, count) => Copy(text.Text.Bytes[..OffsetOf(text.Text, count.Index)])),
        ["String.drop"] = Primitive.Of((text, count) => Copy(text.Text.Bytes[OffsetOf(text.Text, count.Index)..])),
        ["String.front"] = Primitive.Of(text => new(text.Text.At(0)?.Value ?? DefaultCharacter)),
        ["String.back"] = Primitive.Of(text =>
            new(Rune.DecodeLastFromUtf8(text.Text.Bytes, out var last, out _) == 0 ? last.Value : DefaultCharacter)),
        ["String.join"] = Primitive.Of(list => Datum.Of(
            list.ListItems().Aggregate(new Utf8Text(""), (whole, part) => whole.Append(part.Text.Bytes)))),
        ["String.decEq"] = Primitive.Of((left, right) => Datum.Of(left.Text.Bytes.SequenceEqual(right.Text.Bytes))),
        ["String.compare"] = Primitive.Of((left, right) => new(Math.Sign(left.Text.Bytes.SequenceCompareTo(right.Text.Bytes)) + 1)),
        ["String.splitOn"] = Primitive.Of(SplitOn),
        ["String.charAtByte"] = Primitive.Of((text, position) =>
            text.Text.At(position.Index) is { } rune ? Datum.Construct(1, new Datum(rune.Value)) : default),
        ["String.betweenBytes"] = Primitive.Of(Between),
        ["String.hash"] = Primitive.Of(text => new((long)Murmur.Hash(text.Text.Bytes))),
        ["String.utf8Bytes"] = Primitive.Of(text => OfBytes(text.Text.Bytes.ToArray())),
        ["String.decodeUTF8?"] = Primitive.Of(array =>
            BytesOf(array) is var bytes && Utf8.IsValid(bytes) ? Datum.Construct(1, Datum.Of(new Utf8Text(bytes))) : default),
    };

    public static Datum OfBytes(IEnumerable<byte> bytes) => Datum.Of(PersistentArray.Of(bytes.Select(unit => new Datum(unit))));

    public static byte[] BytesOf(Datum array) => [.. array.Array.Items().Select(unit => (byte)unit.Number)];

    private static Rune RuneOf(Datum code) => Rune.TryCreate(code.Index, out var rune) ? rune : Rune.ReplacementChar;

    private static Datum Copy(ReadOnlySpan<byte> bytes) => Datum.Of(new Utf8Text(bytes.ToArray()));

    /// <summary>The number of bytes that the first so many characters take, or all of them.</summary>
    private static int OffsetOf(Utf8Text text, int count)
    {
        var offset = 0;
        for (; count > 0 && text.At(offset) is { } rune; count--)
        {
            offset += rune.Utf8SequenceLength;
        }

        return offset;
    }

    private static Datum Characters(Datum text)
    {
        var characters = default(ListBuilder);
        for (var rest = text.Text.Bytes; Rune.DecodeFromUtf8(rest, out var rune, out var size) == 0; rest = rest[size..])
        {
            characters.Add(new(rune.Value));
        }

        return characters.Result;
    }

    private static Datum SplitOn(Datum text, Datum separator)
    {
        var parts = default(ListBuilder);
        var rest = text.Text.Bytes;
        for (; separator.Text.Size > 0 && rest.IndexOf(separator.Text.Bytes) is >= 0 and var end; rest = rest[(end + separator.Text.Size)..])
        {
            parts.Add(Copy(rest[..end]));
        }

        parts.Add(Copy(rest));
        return parts.Result;
    }

    private static Datum Push(Datum text, Datum code)
    {
        Span<byte> bytes = stackalloc byte[4];
        return Datum.Of(text.Text.Append(bytes[..RuneOf(code).EncodeToUtf8(bytes)]));
    }

    /// <summary>The characters that start at or after one position and before another.</summary>
    private static Datum Between(Datum whole, Datum start, Datum stop)
    {
        var text = whole.Text;
        var (from, to) = (Boundary(start), Boundary(stop));
        return Copy(from < to ? text.Bytes[from..to] : []);

        int Boundary(Datum position) => Enumerable.Range(Math.Min(position.Index, text.Size), 4).First(text.IsBoundary);
    }
}
