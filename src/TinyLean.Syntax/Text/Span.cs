namespace TinyLean.Syntax.Text;

/// <summary>A half-open range of UTF-16 offsets.</summary>
internal readonly record struct Span(int Start, int End)
{
    public int Length => End - Start;

    /// <summary>Whether a cursor at this offset is in the span or at either end of it.</summary>
    public bool Touches(int offset) => Start <= offset && offset <= End;

    public bool Contains(Span other) => Start <= other.Start && other.End <= End;

    public Span Cover(Span other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));

    public Span Shift(int distance) => new(Start + distance, End + distance);
}
