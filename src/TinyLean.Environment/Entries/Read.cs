namespace TinyLean.Environment.Entries;

/// <summary>A key that was looked up, and the entries that the environment had under it.</summary>
internal readonly record struct Read(Key Key, Entry[] Answer)
{
    /// <summary>If the answer only served to resolve names, the symbols that were chosen. Of the others, only the names mattered.</summary>
    public IReadOnlySet<Symbol>? Chosen { get; init; }

    /// <summary>The reads of several elaborations, as if one had made them all.</summary>
    public static Read[] Merge(IEnumerable<Read> reads) => [.. reads.DistinctBy(read => read.Key).Select(read => read with { Chosen = null })];

    /// <summary>Whether this answer would have led to the same result. So a change to <c>A.f</c> does not reach the users of <c>B.f</c>.</summary>
    public bool Allows(Entry[] answer)
    {
        var chosen = Chosen;
        return answer.AsSpan().SequenceEqual(Answer) || (chosen is not null && answer.Length == Answer.Length && Answer.Zip(answer).All(pair =>
            pair.First == pair.Second || (pair is (Symbol old, Symbol now) && !chosen.Contains(old) && AreNamedAlike(old, now))));
    }

    private static bool AreNamedAlike(Symbol old, Symbol now) =>
        (old.Name, old.Kind, old.Section, old.ScopedTo, old.Constant.Module) == (now.Name, now.Kind, now.Section, now.ScopedTo, now.Constant.Module);
}
