using System.Text;

namespace TinyLean.Syntax.Text;

/// <summary>
/// The text of a file in UTF-8, with or without a byte order mark, or in UTF-16 with one. Bytes that are not valid become
/// U+FFFD, and the error is at the first of them.
/// </summary>
internal sealed class DecodedText
{
    private readonly Encoding encoding;
    private readonly bool hasMark;

    private DecodedText(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        this.encoding = encoding;
        hasMark = bytes.StartsWith(encoding.Preamble);
        var content = hasMark ? bytes[encoding.Preamble.Length..] : bytes;
        Text = encoding.GetString(content);
        Error = FindError(content);
    }

    public string Text { get; }

    /// <summary>If there is one, writing the text back would lose bytes.</summary>
    public SyntaxError? Error { get; }

    public static DecodedText Decode(ReadOnlySpan<byte> bytes) => new(bytes, bytes switch
    {
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    });

    /// <summary>The bytes of a text in this file's encoding, with a byte order mark if it had one.</summary>
    public byte[] Encode(string text) => [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text)];

    private SyntaxError? FindError(ReadOnlySpan<byte> content)
    {
        var (offset, position) = (0, 0);
        while (Text.AsSpan(offset).IndexOfAny('\uFFFD', '\0') is >= 0 and var distance)
        {
            position += encoding.GetByteCount(Text.AsSpan(offset, distance));
            offset += distance;
            var span = new Span(offset, offset + 1);
            if (Text[offset] == '\0')
            {
                return new SyntaxError(
                    span, "encoding", "a zero byte is not text: save the file as UTF-8, or as UTF-16 with a byte order mark");
            }

            // The file may hold a replacement character of its own.
            var replacement = encoding.GetBytes("\uFFFD");
            if (!content[position..].StartsWith(replacement))
            {
                var name = encoding is UTF8Encoding ? "UTF-8" : "UTF-16";
                return new SyntaxError(
                    span, "encoding", $"byte 0x{content[position]:X2} is not valid {name}: save the file as UTF-8");
            }

            (offset, position) = (offset + 1, position + replacement.Length);
        }

        return null;
    }
}
