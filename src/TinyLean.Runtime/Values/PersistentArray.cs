using System.Runtime.CompilerServices;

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

    public int Count { get; private set; }

    public Datum this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Current()[index];
    }

    public static PersistentArray Of(IEnumerable<Datum> items) =>
        items.Aggregate(new PersistentArray(new Store(4), 0), (array, item) => array.Extend(item));

    public static PersistentArray Replicate(int count, Datum item)
    {
        var store = new Store(count) { Used = count };
        for (var index = 0; index < count && item is not { Number: 0, IsSmall: true }; index++)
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

    public bool SharesWith(PersistentArray other) => store == other.store;

    /// <summary>Changes this version itself. No other version of its store may be in use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PersistentArray Overwrite(int index, Datum item)
    {
        store[index] = item;
        return this;
    }

    /// <inheritdoc cref="Overwrite"/>
    public PersistentArray Extend(Datum item)
    {
        if (Count == store.Capacity)
        {
            (store, stamp) = (store.Copy(Count, Math.Max(4L, 2L * Count)), 0);
        }

        store.Used = ++Count;
        return Overwrite(Count - 1, item);
    }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Store Current()
    {
        if (stamp != store.LogCount)
        {
            (store, stamp) = (store.Before(stamp, Count), 0);
        }

        return store;
    }

    /// <summary>
    /// Numbers and references lie apart, so an array of numbers is nothing for the collector to scan. While all the numbers are as
    /// small as a <c>Bool</c> or a constructor's index, each takes one byte.
    /// </summary>
    private sealed class Store(long capacity, bool isWide = false)
    {
        private byte[] bytes = isWide ? [] : new byte[Memory.Reserve(capacity, sizeof(byte))];
        private long[]? numbers = isWide ? new long[Memory.Reserve(capacity, sizeof(long))] : null;
        private object?[]? references;
        private (int Index, Datum Old)[] log = [];

        public int Capacity { get; } = (int)capacity;

        /// <summary>How many places some version can see.</summary>
        public int Used { get; set; }

        public int LogCount { get; private set; }

        public Datum this[int index]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(numbers is { } wide ? wide[index] : bytes[index], references?[index]);

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            set
            {
                if (numbers is null && (ulong)value.Number <= byte.MaxValue)
                {
                    bytes[index] = (byte)value.Number;
                }
                else
                {
                    (numbers ?? Widen())[index] = value.Number;
                }

                if (references is not null || value.Reference is not null)
                {
                    (references ??= new object?[Memory.Reserve(Capacity, sizeof(long))])[index] = value.Reference;
                }
            }
        }

        /// <summary>False once the log is so long that a fresh copy has been paid for.</summary>
        public bool TryLog(int index)
        {
            if (LogCount == log.Length)
            {
                if (LogCount * (numbers is null && references is null ? 64L : 8L) >= Used - 16)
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
            var copy = new Store(room, numbers is not null) { Used = count };
            Array.Copy(numbers ?? (Array)bytes, copy.numbers ?? (Array)copy.bytes, count);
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

        private long[] Widen()
        {
            numbers = new long[Memory.Reserve(Capacity, sizeof(long))];
            for (var index = 0; index < bytes.Length; index++)
            {
                numbers[index] = bytes[index];
            }

            bytes = [];
            return numbers;
        }
    }
}
