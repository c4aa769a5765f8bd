namespace TinyLean.Kernel;

/// <summary>
/// The size-change principle: recursion ends if every cycle of calls that is unchanged by being repeated makes some
/// parameter smaller. That covers structural, lexicographic and mutual recursion alike.
/// </summary>
internal static class Termination
{
    /// <summary>A call that starts a cycle which may go on for ever, if there is one.</summary>
    public static RecursiveCall? FindEndlessCall(List<RecursiveCall> calls)
    {
        var paths = new Queue<(RecursiveCall First, Definition End, SizeChange Change)>(calls.Select(call => (call, call.Callee, call.Change)));
        var seen = new HashSet<(Definition, Definition, SizeChange)>();
        while (paths.TryDequeue(out var path))
        {
            if (!seen.Add((path.First.Caller, path.End, path.Change)))
            {
                continue;
            }

            if (path.First.Caller == path.End && !path.Change.Descends && path.Change.Then(path.Change).Equals(path.Change))
            {
                return path.First;
            }

            foreach (var call in calls.Where(call => call.Caller == path.End))
            {
                paths.Enqueue((path.First, call.Callee, path.Change.Then(call.Change)));
            }
        }

        return null;
    }
}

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
        (this.parameters, this.arguments, sizes) = (parameters, arguments, new Size[parameters * arguments]);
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
            if ((this[parameter, middle], next[middle, argument]) is (not Size.Unknown and var first, not Size.Unknown and var second))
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

    private ReadOnlySpan<byte> Bytes => System.Runtime.InteropServices.MemoryMarshal.AsBytes(sizes.AsSpan());
}
