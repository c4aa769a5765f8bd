namespace TinyLean.Environment.Images;

/// <summary>A key, with the numbers of the entries that are filed under it, oldest first.</summary>
internal sealed record KeySlot(Table Table, string Name, int[] Numbers)
{
    /// <summary>The entries, once someone has asked for them.</summary>
    public Entry[]? Entries { get; set; }
}

/// <summary>A hash table with linear probing that is read in place, one slot at a time.</summary>
internal sealed class KeyTable(Records records)
{
    private readonly KeySlot?[] slots = new KeySlot?[records.Count(Part.Keys)];

    public IEnumerable<KeySlot> Slots => Enumerable.Range(0, slots.Length).Select(SlotAt).OfType<KeySlot>();

    public static void Write(RecordsWriter writer, ILookup<Key, int> filed)
    {
        var slots = new IGrouping<Key, int>?[(filed.Count * 2) + 1];
        foreach (var group in filed)
        {
            var index = FirstIndex(group.Key, slots.Length);
            while (slots[index] is not null)
            {
                index = (index + 1) % slots.Length;
            }

            slots[index] = group;
        }

        foreach (var group in slots)
        {
            if (group is null)
            {
                writer.Skip(Part.Keys);
                continue;
            }

            var output = writer.Add(Part.Keys);
            output.Number((int)group.Key.Table).InlineText(group.Key.Name).Each([.. group], number => output.Number(number));
        }
    }

    public KeySlot? Find(Key key)
    {
        for (var index = FirstIndex(key, slots.Length); ; index = (index + 1) % slots.Length)
        {
            var slot = SlotAt(index);
            if (slot is null || (slot.Table == key.Table && slot.Name == key.Name))
            {
                return slot;
            }
        }
    }

    /// <summary>FNV-1a, since the runtime's hash of a string differs from one process to the next.</summary>
    private static int FirstIndex(Key key, int slotCount)
    {
        var hash = 2166136261 + (uint)key.Table;
        foreach (var character in key.Name)
        {
            hash = (hash ^ character) * 16777619;
        }

        return (int)(hash % (uint)slotCount);
    }

    private KeySlot? SlotAt(int index)
    {
        if (slots[index] is null && records.Has(Part.Keys, index))
        {
            var record = records.Open(Part.Keys, index);
            slots[index] = new KeySlot((Table)record.Number(), record.InlineText(), record.Each(record.Number));
        }

        return slots[index];
    }
}
