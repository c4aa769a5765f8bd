using System.Collections;

namespace TinyLean.Syntax;

/// <summary>
/// The declarations of a file, and incremental parsing. An update starts at the first declaration whose parse looked as far
/// as the edit, and stops once a declaration ends where an old one did, beyond the edit and before a line break.
/// </summary>
internal sealed class DeclarationList(ParsedDeclaration[] declarations, int[] starts, int[] horizons, SyntaxError? lastError)
    : IReadOnlyList<PlacedDeclaration>
{
    public static DeclarationList Empty { get; } = new([], [], [], null);

    public int Count => declarations.Length;

    /// <summary>A comment after the last declaration that is never closed.</summary>
    public SyntaxError? LastError => lastError;

    public PlacedDeclaration this[int index] => new(declarations[index], starts[index]);

    public int IndexAt(int offset) => CountUpTo(starts, offset) - 1;

    /// <summary>The list after a span of the old text has changed and grown.</summary>
    public DeclarationList Update(Span edited, int growth, Func<int, DeclarationReader> readerAt)
    {
        var first = CountUpTo(horizons, edited.Start);
        var reader = readerAt(first > 0 ? this[first - 1].Span.End : 0);
        var (parsed, parsedStarts, parsedHorizons) = (new List<ParsedDeclaration>(), new List<int>(), new List<int>());
        int? resumed = null;
        while (resumed is null && !reader.Next.IsLast)
        {
            var placed = reader.Read();
            parsed.Add(placed.Declaration);
            parsedStarts.Add(placed.Start);
            parsedHorizons.Add(reader.Horizon);
            var oldEnd = placed.Span.End - growth;
            if (oldEnd >= edited.End && reader.Next is { StartsLine: true, IsLast: false }
                && IndexAt(oldEnd - 1) is >= 0 and var old
                && this[old].Span.End == oldEnd)
            {
                resumed = old + 1;
            }
        }

        var rest = resumed ?? Count;
        Reuse(parsed, declarations.AsSpan(first..rest));
        var all = new ParsedDeclaration[first + parsed.Count + Count - rest];
        Array.Copy(declarations, all, first);
        parsed.CopyTo(all, first);
        Array.Copy(declarations, rest, all, first + parsed.Count, Count - rest);
        var error = resumed is null
            ? reader.Next.Error
            : lastError is null ? null : lastError with { Span = lastError.Span.Shift(growth) };
        return new DeclarationList(
            all, Splice(starts, first, parsedStarts, rest, growth), Splice(horizons, first, parsedHorizons, rest, growth), error);
    }

    public IEnumerator<PlacedDeclaration> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Puts back each old declaration that came out the same, wherever it is now.</summary>
    private static void Reuse(List<ParsedDeclaration> parsed, ReadOnlySpan<ParsedDeclaration> old)
    {
        var byText = new Dictionary<string, Queue<ParsedDeclaration>>();
        foreach (var declaration in old)
        {
            byText.TryAdd(declaration.Text, []);
            byText[declaration.Text].Enqueue(declaration);
        }

        for (var index = 0; index < parsed.Count && byText.Count > 0; index++)
        {
            if (byText.TryGetValue(parsed[index].Text, out var alike) && alike.TryDequeue(out var same)
                && same.Errors.SequenceEqual(parsed[index].Errors)
                && same.Command.Shape().SequenceEqual(parsed[index].Command.Shape()))
            {
                parsed[index] = same;
            }
        }
    }

    /// <summary>Replaces a range of offsets and shifts the rest, keeping them in order for <see cref="CountUpTo"/>.</summary>
    private static int[] Splice(int[] old, int first, List<int> middle, int rest, int growth)
    {
        int[] offsets = [.. old.AsSpan(0, first), .. middle, .. old.AsSpan(rest)];
        for (var index = Math.Max(first, 1); index < offsets.Length; index++)
        {
            offsets[index] = Math.Max(offsets[index - 1], offsets[index] + (index >= first + middle.Count ? growth : 0));
        }

        return offsets;
    }

    /// <summary>How many of the ordered offsets are at most the limit.</summary>
    private static int CountUpTo(int[] offsets, int limit)
    {
        var (low, high) = (0, offsets.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = offsets[middle] <= limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
