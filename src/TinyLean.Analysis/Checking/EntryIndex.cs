using System.Collections.Immutable;

namespace TinyLean.Analysis;

/// <summary>
/// A persistent table of entries by key. Each is filed with the rank of its declaration, and a lookup sees only those below a
/// given rank, so one table serves every declaration of a file and an edit changes only the keys that it touches.
/// </summary>
internal sealed class EntryIndex
{
    private readonly ImmutableDictionary<Key, Link> newest;

    private EntryIndex(ImmutableDictionary<Key, Link> newest) => this.newest = newest;

    public static EntryIndex Empty { get; } = new(ImmutableDictionary<Key, Link>.Empty);

    /// <summary>The entries under a key whose rank is below the limit, oldest first.</summary>
    public Entry[] Find(Key key, long limit = long.MaxValue) => Below(key, limit)?.All ?? [];

    /// <summary>The entries of a table whose rank is below the limit, each once, in no particular order.</summary>
    public IEnumerable<Entry> All(Table table, long limit = long.MaxValue) =>
        from pair in newest
        where pair.Key.Table == table
        from entry in pair.Value.Below(limit)?.All ?? []
        where entry.IsFiledFirstUnder(pair.Key)
        select entry;

    public (Entry Entry, long Rank)? Newest(Key key, long limit) =>
        Below(key, limit) is { } link ? (link.Entry, link.Rank) : null;

    /// <summary>Files the entries after any others of the same rank.</summary>
    public EntryIndex Add(long rank, IEnumerable<Entry> entries) =>
        Change(rank, entries, (older, entry) => new Link(entry, rank, older));

    /// <summary>Takes out what was filed at this rank under the keys of these entries.</summary>
    public EntryIndex Remove(long rank, IEnumerable<Entry> entries) => Change(rank, entries, (older, _) => older?.Below(rank));

    private Link? Below(Key key, long limit) => newest.TryGetValue(key, out var link) ? link.Below(limit) : null;

    private EntryIndex Change(long rank, IEnumerable<Entry> entries, Func<Link?, Entry, Link?> change)
    {
        var table = newest.ToBuilder();
        var newer = new Stack<Link>();
        foreach (var entry in entries)
        {
            foreach (var key in entry.Keys)
            {
                table.TryGetValue(key, out var link);
                while (link is not null && link.Rank > rank)
                {
                    newer.Push(link);
                    link = link.Older;
                }

                Store(table, key, change(link, entry), newer);
            }
        }

        return new EntryIndex(table.ToImmutable());
    }

    private static void Store(ImmutableDictionary<Key, Link>.Builder table, Key key, Link? link, Stack<Link> newer)
    {
        while (newer.TryPop(out var next))
        {
            link = new Link(next.Entry, next.Rank, link);
        }

        if (link is null)
        {
            table.Remove(key);
        }
        else
        {
            table[key] = link;
        }
    }

    /// <summary>A list with the newest entry first, so that checking from the top of a file only ever adds to its head.</summary>
    private sealed class Link(Entry entry, long rank, Link? older)
    {
        public Entry Entry { get; } = entry;

        public long Rank { get; } = rank;

        public Link? Older { get; } = older;

        public Entry[] All => field ??= Gather();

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
