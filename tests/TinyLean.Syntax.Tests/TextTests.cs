using System.Text;
using CsCheck;

namespace TinyLean.Syntax.Tests;

public class TextTests
{
    private static readonly Gen<string> Lines = Gen.Char["a\r\n"].Array[0, 12].Select(characters => new string(characters));
    private static readonly Gen<Span> Spans =
        Gen.Select(Gen.Int[0, 20], Gen.Int[0, 6], (start, length) => new Span(start, start + length));

    [Fact]
    public void Positions_count_every_kind_of_line_end()
    {
        var text = new SourceText("a\r\nb\r𝐱c\n");
        Assert.Equal(4, text.LineCount);
        Assert.Equal(new LinePosition(2, 2), text.PositionOf(7));
        Assert.Equal(new LinePosition(2, 1), text.CodePointPositionOf(7));
        Assert.Equal(7, text.OffsetOf(new LinePosition(2, 2)));
    }

    [Fact]
    public void Positions_out_of_range_are_clamped()
    {
        var text = new SourceText("a\r\nb");
        Assert.Equal([1, 4, 0], ((LinePosition[])[new(0, 9), new(9, 0), new(-1, 1)]).Select(text.OffsetOf));
        Assert.Equal(new LinePosition(1, 1), text.PositionOf(99));
        Assert.Equal("b", text[new Span(3, 99)]);
    }

    [Fact]
    public void An_edited_text_has_the_lines_of_a_fresh_one() => Seeded.Check(Gen.Select(Lines, Spans, Lines), 3000, edit =>
    {
        var edited = new SourceText(edit.Item1).Replace(edit.Item2, edit.Item3);
        Assert.Equal(LineSpans(new SourceText(edited.Content)), LineSpans(edited));
    });

    [Fact]
    public void Areas_behave_as_sets() => Seeded.Check(Gen.Select(Spans.Array[0, 4], Spans.Array[0, 4]), 1000, pair =>
    {
        var (one, other) = (new Area(pair.Item1), new Area(pair.Item2));
        Assert.Equal(Offsets(pair.Item1).Union(Offsets(pair.Item2)).Order(), Offsets(one.Union(other).Spans));
        Assert.Equal(Offsets(pair.Item1).Except(Offsets(pair.Item2)).Order(), Offsets(one.Except(other).Spans));
        Assert.Equal(one.Union(other), other.Except(one).Union(one));
        Assert.Equal(Offsets(one.Spans), Enumerable.Range(0, 30).Where(one.Contains));
    });

    [Theory]
    [InlineData("e\u0301", "\u00E9")]
    [InlineData("a\u0302\u0323", "\u1EAD")]
    [InlineData("a\u0301\u0301", "\u00E1\u0301")]
    [InlineData("\u2126\u212B", "\u03A9\u00C5")]
    [InlineData("\u0958", "\u0915\u093C")]
    [InlineData("\u304B\u3099\u1100\u1161\u11A8", "\u304C\uAC01")]
    [InlineData("\uF900", "\u8C48")]
    public void Names_are_composed(string text, string expected) => Assert.Equal(expected, Normalization.Compose(text));

    [Theory]
    [InlineData("CE B1 0A")]
    [InlineData("EF BB BF CE B1 0A")]
    [InlineData("FF FE B1 03 0A 00")]
    [InlineData("FE FF 03 B1 00 0A")]
    public void A_file_is_written_back_as_it_was_read(string bytes)
    {
        var decoded = DecodedText.Decode(Bytes(bytes));
        Assert.Equal(("α\n", null), (decoded.Text, decoded.Error));
        Assert.Equal(Bytes(bytes), decoded.Encode(decoded.Text));
    }

    [Theory]
    [InlineData("CE B1 E9 61", 1, "byte 0xE9 is not valid UTF-8")]
    [InlineData("EF BF BD 61 CE", 2, "byte 0xCE is not valid UTF-8")]
    [InlineData("FF FE 61 00 00 D8", 1, "byte 0x00 is not valid UTF-16")]
    [InlineData("61 00 62 00", 1, "a zero byte is not text")]
    public void Bytes_that_are_not_text_are_reported_in_place(string bytes, int offset, string message)
    {
        var error = DecodedText.Decode(Bytes(bytes)).Error!;
        Assert.Equal(("encoding", offset, message), (error.Code, error.Span.Start, error.Message.Split(':')[0]));
    }

    [Fact]
    public void A_replacement_character_is_text() => Assert.Null(DecodedText.Decode(Encoding.UTF8.GetBytes("\uFFFD")).Error);

    private static byte[] Bytes(string digits) => Convert.FromHexString(digits.Replace(" ", ""));

    private static IEnumerable<Span> LineSpans(SourceText text) => Enumerable.Range(0, text.LineCount).Select(text.LineSpan);

    private static IEnumerable<int> Offsets(IEnumerable<Span> spans) =>
        spans.SelectMany(span => Enumerable.Range(span.Start, span.Length));
}
