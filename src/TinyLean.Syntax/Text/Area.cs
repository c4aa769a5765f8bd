namespace TinyLean.Syntax.Text;

/// <summary>A set of offsets, kept as ordered spans that are not empty and do not touch.</summary>
internal readonly struct Area : IEquatable<Area>
{
    private readonly Span[]? spans;

    public Area(params IEnumerable<Span> parts)
    {
        var merged = new List<Span>();
        foreach (var part in parts.Where(part => part.Length > 0).OrderBy(part => part.Start))
        {
            if (merged is [.., var last] && part.Start <= last.End)
            {
                merged[^1] = last.Cover(part);
            }
            else
            {
                merged.Add(part);
            }
        }

        spans = [.. merged];
    }

    public static Area Empty => default;

    public IReadOnlyList<Span> Spans => spans ?? [];

    public bool IsEmpty => Spans.Count == 0;

    public bool Contains(int offset) => Overlaps(new Span(offset, offset + 1));

    public bool Overlaps(Span span) => Spans.Any(part => Math.Max(part.Start, span.Start) < Math.Min(part.End, span.End));

    public Area Union(Area other) => new(Spans.Concat(other.Spans));

    public Area Except(Area other)
    {
        var kept = new List<Span>();
        var holes = other.Spans;
        var firstHole = 0;
        foreach (var part in Spans)
        {
            while (firstHole < holes.Count && holes[firstHole].End <= part.Start)
            {
                firstHole++;
            }

            var start = part.Start;
            for (var hole = firstHole; hole < holes.Count && holes[hole].Start < part.End; hole++)
            {
                kept.Add(new Span(start, holes[hole].Start));
                start = holes[hole].End;
            }

            kept.Add(new Span(start, part.End));
        }

        return new Area(kept);
    }

    public bool Equals(Area other) => Spans.SequenceEqual(other.Spans);

    public override bool Equals(object? obj) => obj is Area other && Equals(other);

    public override int GetHashCode() => Spans.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(' ', Spans.Select(span => $"{span.Start}..{span.End}"));
}
