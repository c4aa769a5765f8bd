namespace TinyLean.Syntax.Text;

/// <summary>A line and a column, both counted from 0.</summary>
internal readonly record struct LinePosition(int Line, int Column);

/// <summary>Immutable text with a map of its lines, which end in LF, CRLF or CR. Positions out of range are clamped.</summary>
internal sealed class SourceText
{
    private readonly int[] lineStarts;

    public SourceText(string content)
        : this(content, [0, .. LineStartsIn(content, 0, content.Length)])
    {
    }

    private SourceText(string content, int[] lineStarts)
    {
        Content = content;
        this.lineStarts = lineStarts;
    }

    public string Content { get; }

    public int Length => Content.Length;

    public int LineCount => lineStarts.Length;

    public string this[Span span] => Content[Clamp(span).Start..Clamp(span).End];

    public override string ToString() => Content;

    public Span Clamp(Span span)
    {
        var start = Math.Clamp(span.Start, 0, Length);
        return new Span(start, Math.Clamp(span.End, start, Length));
    }

    public int LineOf(int offset)
    {
        var found = lineStarts.AsSpan().BinarySearch(Math.Clamp(offset, 0, Length));
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>The text of a line, without its line end.</summary>
    public Span LineSpan(int line)
    {
        line = Math.Clamp(line, 0, LineCount - 1);
        var start = lineStarts[line];
        var end = line + 1 < LineCount ? lineStarts[line + 1] : Length;
        return new Span(start, start + Content.AsSpan(start, end - start).TrimEnd("\r\n").Length);
    }

    /// <summary>The position with its column in UTF-16 units, as editors count.</summary>
    public LinePosition PositionOf(int offset)
    {
        var line = LineOf(offset);
        return new LinePosition(line, Math.Clamp(offset, 0, Length) - lineStarts[line]);
    }

    /// <summary>The position with its column in code points, as the command line counts.</summary>
    public LinePosition CodePointPositionOf(int offset)
    {
        var (line, column) = PositionOf(offset);
        return new LinePosition(line, CountCodePoints(Content.AsSpan(lineStarts[line], column)));
    }

    /// <summary>
    /// The offset of a UTF-16 position. A column past its line is the line's end, and a line past the text its end.
    /// </summary>
    public int OffsetOf(LinePosition position)
    {
        if (position.Line < 0 || position.Line >= LineCount)
        {
            return position.Line < 0 ? 0 : Length;
        }

        var line = LineSpan(position.Line);
        return line.Start + Math.Clamp(position.Column, 0, line.Length);
    }

    /// <summary>The edited text. Only the new part is searched for line ends.</summary>
    public SourceText Replace(Span span, string newText)
    {
        span = Clamp(span);
        var content = string.Concat(Content.AsSpan(0, span.Start), newText, Content.AsSpan(span.End));

        // One more character on each side is searched, since an edit may join or split a CRLF.
        var from = Math.Max(span.Start - 1, 0);
        var before = lineStarts.AsSpan(0, LineOf(from) + 1);
        var within = LineStartsIn(content, from, Math.Min(span.Start + newText.Length + 1, content.Length));
        var after = lineStarts.AsSpan(LineOf(span.End + 1) + 1);

        int[] starts = [.. before, .. within, .. after];
        var growth = newText.Length - span.Length;
        foreach (ref var start in starts.AsSpan(starts.Length - after.Length))
        {
            start += growth;
        }

        return new SourceText(content, starts);
    }

    public static int CountCodePoints(ReadOnlySpan<char> text)
    {
        var count = text.Length;
        for (var index = text.IndexOfAnyInRange('\uDC00', '\uDFFF'); index >= 0 && index < text.Length; index++)
        {
            count -= index > 0 && char.IsSurrogatePair(text[index - 1], text[index]) ? 1 : 0;
        }

        return count;
    }

    /// <summary>The starts of the lines whose preceding line end finishes in the range.</summary>
    private static List<int> LineStartsIn(string content, int start, int end)
    {
        var starts = new List<int>();
        while (content.AsSpan(start, end - start).IndexOfAny('\n', '\r') is >= 0 and var distance)
        {
            start += distance + 1;
            if (content[start - 1] == '\n' || start == content.Length || content[start] != '\n')
            {
                starts.Add(start);
            }
        }

        return starts;
    }
}
