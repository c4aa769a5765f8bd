using System.Numerics;

namespace TinyLean.Runtime.Values;

/// <summary>
/// A value at run time. A small number or a float is only its <see cref="Number"/>, so arithmetic allocates nothing. A
/// constructor has its index there, and its fields in <see cref="Reference"/>. Types and proofs are the default value.
/// </summary>
internal readonly struct Datum(long number, object? reference = null) : IEquatable<Datum>
{
    public readonly long Number = number;
    public readonly object? Reference = reference;

    public bool IsSmall => Reference is null;

    public BigInteger Integer => Reference is null ? Number : (BigInteger)Reference;

    /// <summary>A natural number as a position or a size, where all that are too large count alike.</summary>
    public int Index => Reference is null && Number < int.MaxValue ? (int)Number : int.MaxValue;

    public double Float => BitConverter.Int64BitsToDouble(Number);

    public Utf8Text Text => (Utf8Text)Reference!;

    public PersistentArray Array => (PersistentArray)Reference!;

    /// <summary>A field. Those of a proof are all erased.</summary>
    public Datum this[int field] => Reference is Datum[] fields ? fields[field] : default;

    public static Datum Of(bool truth) => new(truth ? 1 : 0);

    public static Datum Of(BigInteger number) => number.GetBitLength() < 64 ? new((long)number) : new(0, number);

    public static Datum Of(string text) => Of(new Utf8Text(text));

    public static Datum Of(Utf8Text text) => new(0, text);

    public static Datum Of(PersistentArray array) => new(0, array);

    public static Datum OfFloat(double number) => new(BitConverter.DoubleToInt64Bits(number));

    public static Datum Construct(int index, params Datum[] fields) => new(index, fields.Length == 0 ? null : fields);

    public static Datum List(IEnumerable<Datum> items)
    {
        var list = default(ListBuilder);
        foreach (var item in items)
        {
            list.Add(item);
        }

        return list.Result;
    }

    /// <summary>Objects are compared by identity.</summary>
    public bool Equals(Datum other) => Number == other.Number && Reference == other.Reference;

    public override bool Equals(object? obj) => obj is Datum other && Equals(other);

    public override int GetHashCode() => Number.GetHashCode();

    public IEnumerable<Datum> ListItems()
    {
        for (var list = this; list.Number != 0; list = list[1])
        {
            yield return list[0];
        }
    }
}
