using System.Buffers.Binary;
using System.Text;

namespace TinyLean.Environment.Images;

/// <summary>
/// Checked modules in binary form, decoded piece by piece as they are asked for, so that opening one costs next to nothing.
/// The bytes are a header, records of variable length, and for each <see cref="Part"/> a count and the offsets of its records.
/// The keys form a hash table with linear probing. Any thread may read.
/// </summary>
internal sealed class Image : IImageObjects
{
    public const int PartCount = (int)Part.Texts + 1;

    private readonly Lock gate = new();
    private readonly byte[] bytes;
    private readonly string?[] texts;
    private readonly Constant?[] constants;
    private readonly Entry?[] entries;
    private readonly Slot?[] slots;
    private readonly Queue<Action> unfinished = [];

    public Image(byte[] bytes)
    {
        this.bytes = bytes;
        texts = new string?[Count(Part.Texts)];
        constants = new Constant?[Count(Part.Constants)];
        entries = new Entry?[Count(Part.Entries)];
        slots = new Slot?[Count(Part.Keys)];
    }

    public enum Part
    {
        Modules,
        Entries,
        Constants,
        Bodies,
        Keys,
        Texts,
    }

    /// <summary>Entries are numbered in the order in which they were declared.</summary>
    public int EntryCount => entries.Length;

    public IReadOnlyList<string> Modules => field ??=
        [.. Enumerable.Range(0, Count(Part.Modules)).Select(index => Open(Part.Modules, index).Text())];

    /// <summary>FNV-1a, since the runtime's hash of a string differs from one process to the next.</summary>
    public static int FirstSlot(Key key, int slotCount)
    {
        var hash = 2166136261 + (uint)key.Table;
        foreach (var character in key.Name)
        {
            hash = (hash ^ character) * 16777619;
        }

        return (int)(hash % (uint)slotCount);
    }

    public static byte[] BytesOf(int number) => [(byte)number, (byte)(number >> 8), (byte)(number >> 16), (byte)(number >> 24)];

    /// <summary>A module's source and the number of its first entry, or null if there is no such module.</summary>
    public (int FirstEntry, string Text)? Module(string name)
    {
        for (var index = 0; index < Modules.Count; index++)
        {
            var record = Open(Part.Modules, index);
            if (record.Text() == name)
            {
                return (record.Number(), record.Text());
            }
        }

        return null;
    }

    /// <summary>The entries under a key whose numbers are below the limit, oldest first.</summary>
    public Entry[] Find(Key key, int limit)
    {
        if (SlotOf(key) is not { } slot)
        {
            return [];
        }

        var found = slot.Entries ?? Load(slot);
        return slot.Numbers[^1] < limit ? found : found[..slot.CountBelow(limit)];
    }

    /// <summary>The newest entry under a key, with the index of its declaration in its module.</summary>
    public (Entry Entry, int Declaration)? Newest(Key key) =>
        SlotOf(key) is { Numbers: [.., var number] } ? (EntryAt(number), Open(Part.Entries, number).Number()) : null;

    /// <summary>The entries of a table whose numbers are below the limit, in order.</summary>
    public IEnumerable<Entry> All(Table table, int limit) => Enumerable.Range(0, slots.Length)
        .Select(SlotAt).Where(slot => slot?.Table == table).SelectMany(slot => slot!.Numbers)
        .Where(number => number < limit).Distinct().Order().Select(EntryAt);

    string IImageObjects.Text(int number) => texts[number - 1] ??= Encoding.UTF8.GetString(Open(Part.Texts, number - 1).Bytes());

    /// <summary>
    /// Constants refer to one another in cycles, so each is created at once and filled in before the lock is let go.
    /// </summary>
    Constant IImageObjects.Constant(int number)
    {
        if (constants[number - 1] is { } known)
        {
            return known;
        }

        var decoder = new Decoder(Open(Part.Constants, number - 1));
        Term? body = null;
        var constant = decoder.ReadShell(() => Decode(() => body ??= new Decoder(Open(Part.Bodies, number - 1)).ReadBody()));
        unfinished.Enqueue(() => decoder.ReadContent(constant));
        return constants[number - 1] = constant;
    }

    private Slot? SlotOf(Key key)
    {
        for (var index = FirstSlot(key, slots.Length); ; index = (index + 1) % slots.Length)
        {
            var slot = SlotAt(index);
            if (slot is null || (slot.Table == key.Table && slot.Name == key.Name))
            {
                return slot;
            }
        }
    }

    private Slot? SlotAt(int index)
    {
        if (slots[index] is null && Offset(Part.Keys, index) != 0)
        {
            var record = Open(Part.Keys, index);
            slots[index] = new Slot((Table)record.Number(), record.Text(), record.Each(record.Number));
        }

        return slots[index];
    }

    private Entry[] Load(Slot slot)
    {
        var found = new Entry[slot.Numbers.Length];
        for (var index = 0; index < found.Length; index++)
        {
            found[index] = EntryAt(slot.Numbers[index]);
        }

        return slot.Entries = found;
    }

    private Entry EntryAt(int number) => Decode(() =>
    {
        var record = Open(Part.Entries, number);
        record.Number();
        return entries[number] ??= new Decoder(record).ReadEntry();
    });

    private T Decode<T>(Func<T> read)
    {
        lock (gate)
        {
            var result = read();
            while (unfinished.TryDequeue(out var finish))
            {
                finish();
            }

            return result;
        }
    }

    private NumberReader Open(Part part, int index) => new(bytes, Offset(part, index), this);

    private int Count(Part part) => Offset(part, -1);

    private int Offset(Part part, int index) => IntegerAt(IntegerAt((int)part * sizeof(int)) + ((index + 1) * sizeof(int)));

    private int IntegerAt(int position) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(position));

    private sealed record Slot(Table Table, string Name, int[] Numbers)
    {
        public Entry[]? Entries { get; set; }

        public int CountBelow(int limit) => Array.FindIndex(Numbers, number => number >= limit);
    }
}
