using System.Buffers.Binary;

namespace TinyLean.Environment.Images;

internal enum Part
{
    /// <summary>The records of a <see cref="KeyTable"/>.</summary>
    Keys,
    Modules,
    Entries,
    Constants,
    Bodies,
    Texts,
}

/// <summary>
/// Records of variable length that can be opened by number. The bytes are a header, the records, and for each
/// <see cref="Part"/> a count and the offsets of its records. Offsets count from the header, so the whole may be moved.
/// </summary>
internal sealed class Records(ReadOnlyMemory<byte> bytes, int start)
{
    public const int PartCount = (int)Part.Texts + 1;

    public int Count(Part part) => Offset(part, -1);

    public bool Has(Part part, int index) => Offset(part, index) != 0;

    public NumberReader Open(Part part, int index, IImageObjects? objects = null) => new(bytes, start + Offset(part, index), objects!);

    /// <summary>A record that is itself a set of records.</summary>
    public Records OpenNested(Part part, int index) => new(bytes, start + Offset(part, index));

    /// <summary>A copy that lacks some records. The others keep their numbers.</summary>
    public byte[] Without(Func<Part, int, bool> isLeftOut)
    {
        var all = Enum.GetValues<Part>().SelectMany(part => Enumerable.Range(0, Count(part)), (part, index) => (part, index)).ToList();

        // A record ends where the next begins, or the first table of offsets does.
        int[] starts = [.. all.Select(record => Offset(record.part, record.index)).Append(IntegerAt(0)).Distinct().Order()];
        var writer = new RecordsWriter();
        foreach (var (part, index) in all)
        {
            if (Has(part, index) && !isLeftOut(part, index) && Offset(part, index) is var offset)
            {
                writer.AddNested(part, bytes[(start + offset)..(start + starts[Array.BinarySearch(starts, offset) + 1])].ToArray());
            }
            else
            {
                writer.Skip(part);
            }
        }

        return writer.Finish();
    }

    private int Offset(Part part, int index) => IntegerAt(IntegerAt((int)part * sizeof(int)) + ((index + 1) * sizeof(int)));

    private int IntegerAt(int position) => BinaryPrimitives.ReadInt32LittleEndian(bytes.Span[(start + position)..]);
}

/// <summary>Writes the layout that <see cref="Records"/> describes.</summary>
internal sealed class RecordsWriter
{
    private readonly List<byte> bytes = [.. new byte[Records.PartCount * sizeof(int)]];
    private readonly List<int>[] offsets = [.. Enumerable.Range(0, Records.PartCount).Select(_ => new List<int>())];

    public RecordsWriter(Func<object, int>? numberOf = null) => Output = new NumberWriter(bytes, numberOf!);

    private NumberWriter Output { get; }

    public int Count(Part part) => offsets[(int)part].Count;

    /// <summary>Starts the part's next record, which lasts until another is started.</summary>
    public NumberWriter Add(Part part)
    {
        offsets[(int)part].Add(bytes.Count);
        return Output;
    }

    public void AddNested(Part part, byte[] nested)
    {
        Add(part);
        bytes.AddRange(nested);
    }

    public void Skip(Part part) => offsets[(int)part].Add(0);

    public byte[] Finish()
    {
        var whole = new byte[bytes.Count + offsets.Sum(part => (part.Count + 1) * sizeof(int))];
        bytes.CopyTo(whole);
        var position = bytes.Count;
        foreach (var (index, part) in offsets.Index())
        {
            BinaryPrimitives.WriteInt32LittleEndian(whole.AsSpan(index * sizeof(int)), position);
            foreach (var number in part.Prepend(part.Count))
            {
                BinaryPrimitives.WriteInt32LittleEndian(whole.AsSpan(position), number);
                position += sizeof(int);
            }
        }

        return whole;
    }
}
