using System.Runtime.InteropServices;

namespace TinyLean.Kernel.Checking;

internal enum Size : byte
{
    Unknown,
    Same,
    Smaller,
}

/// <summary>A matrix that compares each argument of a call with each parameter of its caller.</summary>
internal sealed class SizeChange : IEquatable<SizeChange>
{
    private readonly int parameters;
    private readonly int arguments;
    private readonly Size[] sizes;

    public SizeChange(int parameters, int arguments, Func<int, int, Size> compare)
    {
        this.parameters = parameters;
        this.arguments = arguments;
        sizes = new Size[parameters * arguments];
        for (var index = 0; index < sizes.Length; index++)
        {
            Budget.Spend();
            sizes[index] = compare(index / arguments, index % arguments);
        }
    }

    public bool Descends => Enumerable.Range(0, parameters).Any(index => this[index, index] is Size.Smaller);

    private Size this[int parameter, int argument] => sizes[(parameter * arguments) + argument];

    public SizeChange Then(SizeChange next) => new(parameters, next.arguments, (parameter, argument) =>
    {
        var best = Size.Unknown;
        for (var middle = 0; middle < arguments; middle++)
        {
            var (first, second) = (this[parameter, middle], next[middle, argument]);
            if (first is not Size.Unknown && second is not Size.Unknown)
            {
                best = first is Size.Smaller || second is Size.Smaller || best is Size.Smaller ? Size.Smaller : Size.Same;
            }
        }

        return best;
    });

    public bool Equals(SizeChange? other) => other is not null && Bytes.SequenceEqual(other.Bytes);

    public override bool Equals(object? obj) => Equals(obj as SizeChange);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(Bytes);
        return hash.ToHashCode();
    }

    private ReadOnlySpan<byte> Bytes => MemoryMarshal.AsBytes(sizes.AsSpan());
}
