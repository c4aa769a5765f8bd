namespace TinyLean.Analysis.Checking;

/// <summary>
/// A persistent table of entries by key. Each is filed with the rank of its declaration, and a lookup sees only those below a
/// given rank, so one table serves every declaration of a file and an edit changes only the keys that it touches.
/// </summary>
internal sealed class EntryIndex
{
    private readonly HashTrie<Key, Link> newest;

    private EntryIndex(HashTrie<Key, Link> newest) => this.newest = newest;

    public static EntryIndex Empty { get; } = new(HashTrie<Key, Link>.Empty);

    /// <summary>The entries under a key whose rank is below the limit, oldest first.</summary>
    public Entry[] Find(Key key, long limit = long.MaxValue) => Below(key, limit)?.All ?? [];

    /// <summary>The entries of a table whose rank is below the limit, each once, in no particular order.</summary>
    public IEnumerable<Entry> All(Table table, long limit = long.MaxValue) =>
        from pair in newest.Items
        where pair.Key.Table == table
        from entry in pair.Value.Below(limit)?.All ?? []
        where entry.IsFiledFirstUnder(pair.Key)
        select entry;

    public (Entry Entry, long Rank)? Newest(Key key, long limit) =>
        Below(key, limit) is { } link ? (link.Entry, link.Rank) : null;

    /// <summary>Files the entries after any others of the same rank.</summary>
    public EntryIndex Add(long rank, IReadOnlyList<Entry> entries) =>
        Change(rank, entries, static (older, entry, rank) => new Link(entry, rank, older));

    /// <summary>Takes out what was filed at this rank under the keys of these entries.</summary>
    public EntryIndex Remove(long rank, IReadOnlyList<Entry> entries) =>
        Change(rank, entries, static (older, _, rank) => older?.Below(rank));

    private Link? Below(Key key, long limit) => newest.Find(key)?.Below(limit);

    private EntryIndex Change(long rank, IReadOnlyList<Entry> entries, Func<Link?, Entry, long, Link?> change)
    {
        var table = newest;
        var newer = new Stack<Link>();
        for (var index = 0; index < entries.Count; index++)
        {
            foreach (var key in entries[index].Keys)
            {
                var link = table.Find(key);
                for (; link is not null && link.Rank > rank; link = link.Older)
                {
                    newer.Push(link);
                }

                link = change(link, entries[index], rank);
                while (newer.TryPop(out var next))
                {
                    link = new Link(next.Entry, next.Rank, link);
                }

                table = table.With(key, link);
            }
        }

        return table == newest ? this : new EntryIndex(table);
    }

    /// <summary>A list with the newest entry first, so that checking from the top of a file only ever adds to its head.</summary>
    private sealed class Link(Entry entry, long rank, Link? older)
    {
        public Entry Entry { get; } = entry;

        public long Rank { get; } = rank;

        public Link? Older { get; } = older;

        public Entry[] All => field ??= Older is null ? [Entry] : Gather();

        public Link? Below(long limit)
        {
            var link = this;
            while (link is not null && link.Rank >= limit)
            {
                link = link.Older;
            }

            return link;
        }

        private Entry[] Gather()
        {
            var entries = new List<Entry>();
            for (var link = this; link is not null; link = link.Older)
            {
                entries.Add(link.Entry);
            }

            entries.Reverse();
            return [.. entries];
        }
    }
}
