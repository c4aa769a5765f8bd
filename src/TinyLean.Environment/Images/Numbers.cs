using System.Numerics;
using System.Text;

namespace TinyLean.Environment.Images;

/// <summary>
/// Writes numbers seven bits to a byte. Strings, constants and other objects become numbers as the owner sees fit.
/// </summary>
/// <param name="numberOf">Gives a positive number. Zero stands for null.</param>
internal sealed class NumberWriter(List<byte> bytes, Func<object, int> numberOf)
{
    public NumberWriter Number(int number)
    {
        var rest = (uint)number;
        for (; rest >= 0x80; rest >>= 7)
        {
            bytes.Add((byte)(rest | 0x80));
        }

        bytes.Add((byte)rest);
        return this;
    }

    public NumberWriter Bytes(ReadOnlySpan<byte> content)
    {
        Number(content.Length);
        bytes.AddRange(content);
        return this;
    }

    public NumberWriter Big(BigInteger number) => Bytes(number.ToByteArray());

    /// <summary>The text itself, where <see cref="Reference"/> would write its number.</summary>
    public NumberWriter InlineText(string text) => Bytes(Encoding.UTF8.GetBytes(text));

    public NumberWriter Flag(bool flag) => Number(flag ? 1 : 0);

    public NumberWriter Span(Span span) => Number(span.Start).Number(span.End);

    public NumberWriter Reference(object? target) => Number(target is null ? 0 : numberOf(target));

    public NumberWriter References(IReadOnlyCollection<object> targets) => Each(targets, target => Reference(target));

    public NumberWriter Each<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Number(items.Count);
        foreach (var item in items)
        {
            write(item);
        }

        return this;
    }
}

/// <summary>Turns the numbers of an image back into the objects that they stand for.</summary>
internal interface IImageObjects
{
    string Text(int number);

    Constant Constant(int number);

    /// <summary>A constant that is wanted after the record which mentions it has been read.</summary>
    Constant DeferredConstant(int number);
}

/// <summary>Reads what <see cref="NumberWriter"/> wrote.</summary>
internal sealed class NumberReader(ReadOnlyMemory<byte> memory, int position, IImageObjects objects)
{
    public int Number()
    {
        var (number, shift) = (0, 0);
        var bytes = memory.Span;
        for (; bytes[position] >= 0x80; shift += 7)
        {
            number |= (bytes[position++] & 0x7F) << shift;
        }

        return number | (bytes[position++] << shift);
    }

    public ReadOnlySpan<byte> Bytes()
    {
        var length = Number();
        position += length;
        return memory.Span.Slice(position - length, length);
    }

    public BigInteger Big() => new(Bytes());

    public string InlineText() => Encoding.UTF8.GetString(Bytes());

    public bool Flag() => Number() != 0;

    public Span Span() => new(Number(), Number());

    public string Text() => objects.Text(Number());

    public string? OptionalText() => Number() is > 0 and var number ? objects.Text(number) : null;

    public T Constant<T>() where T : Constant => (T)objects.Constant(Number());

    public Func<Constant> DeferredConstant()
    {
        var number = Number();
        return () => objects.DeferredConstant(number);
    }

    public T? OptionalConstant<T>() where T : Constant => Number() is > 0 and var number ? (T)objects.Constant(number) : null;

    public T[] Each<T>(Func<T> read)
    {
        var items = new T[Number()];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = read();
        }

        return items;
    }
}
