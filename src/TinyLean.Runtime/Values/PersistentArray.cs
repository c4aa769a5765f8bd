namespace TinyLean.Runtime.Values;

/// <summary>
/// One version of an array. Versions share a store, which the newest updates in place while it logs what it overwrites. An older
/// version that is used again takes a copy and undoes the log. So linear use costs O(1) an update, with no reference counts, and
/// shared use costs one copy, as in Lean. Unlike rerooting, no old object points to a newer one, so versions die young.
/// </summary>
internal sealed class PersistentArray
{
    private Store store;

    /// <summary>The length of the log when this version was the newest.</summary>
    private int stamp;

    private PersistentArray(Store store, int count) => (this.store, stamp, Count) = (store, store.LogCount, count);

    public int Count { get; }

    public Datum this[int index] => Current()[index];

    public static PersistentArray Of(IEnumerable<Datum> items) =>
        items.Aggregate(new PersistentArray(new Store(4), 0), (array, item) => array.Push(item));

    public static PersistentArray Replicate(int count, Datum item)
    {
        var store = new Store(count) { Used = count };
        for (var index = 0; index < count; index++)
        {
            store[index] = item;
        }

        return new(store, count);
    }

    public IEnumerable<Datum> Items(int start = 0, int stop = int.MaxValue)
    {
        for (var index = start; index < Math.Min(stop, Count); index++)
        {
            yield return this[index];
        }
    }

    public PersistentArray Set(int index, Datum item) => Write(index, item, Count);

    public PersistentArray Push(Datum item) => Write(Count, item, Count + 1);

    public PersistentArray Pop() => Count == 0 ? this : new(Current(), Count - 1);

    private PersistentArray Write(int index, Datum item, int count)
    {
        var target = Current();
        if (index == target.Capacity || (index < target.Used && !target.TryLog(index)))
        {
            target = target.Copy(Count, index == target.Capacity ? Math.Max(4L, 2L * Count) : target.Capacity);
        }

        target[index] = item;
        target.Used = Math.Max(target.Used, count);
        return new(target, count);
    }

    private Store Current()
    {
        if (stamp != store.LogCount)
        {
            (store, stamp) = (store.Before(stamp, Count), 0);
        }

        return store;
    }

    /// <summary>Numbers and references lie apart, so an array of numbers is nothing for the collector to scan.</summary>
    private sealed class Store(long capacity)
    {
        private readonly long[] numbers = new long[Memory.Reserve(capacity, sizeof(long))];
        private object?[]? references;
        private (int Index, Datum Old)[] log = [];

        public int Capacity => numbers.Length;

        /// <summary>How many places some version can see.</summary>
        public int Used { get; set; }

        public int LogCount { get; private set; }

        public Datum this[int index]
        {
            get => new(numbers[index], references?[index]);
            set
            {
                numbers[index] = value.Number;
                if (references is not null || value.Reference is not null)
                {
                    (references ??= new object?[Capacity])[index] = value.Reference;
                }
            }
        }

        /// <summary>False once the log is so long that a fresh copy has been paid for.</summary>
        public bool TryLog(int index)
        {
            if (LogCount == log.Length)
            {
                if (LogCount * 8L >= Used - 16)
                {
                    return false;
                }

                Array.Resize(ref log, Math.Max(4, 2 * LogCount));
            }

            log[LogCount++] = (index, this[index]);
            return true;
        }

        public Store Copy(int count, long room)
        {
            var copy = new Store(room) { Used = count };
            Array.Copy(numbers, copy.numbers, count);
            if (references is not null)
            {
                Array.Copy(references, copy.references = new object?[room], count);
            }

            return copy;
        }

        public Store Before(int stamp, int count)
        {
            var copy = Copy(count, count);
            for (var entry = LogCount - 1; entry >= stamp; entry--)
            {
                if (log[entry].Index < count)
                {
                    copy[log[entry].Index] = log[entry].Old;
                }
            }

            return copy;
        }
    }
}
