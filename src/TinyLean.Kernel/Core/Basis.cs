namespace TinyLean.Kernel.Core;

/// <summary>What a constant rests on directly.</summary>
/// <param name="Uses">The constants outside its block that the block mentions.</param>
/// <param name="IsUnchecked">Whether it was assumed rather than checked.</param>
internal sealed record Basis(IReadOnlyList<Constant> Uses, bool IsUnchecked, bool UsesIrrelevance)
{
    /// <summary>A constant and all that it rests on, each with its basis. Constants are told apart by identity.</summary>
    public static IEnumerable<(Constant Constant, Basis Basis)> Closure(Constant root, Func<Constant, Basis> basisOf)
    {
        var pending = new Stack<Constant>([root]);
        var seen = new HashSet<Constant> { root };
        while (pending.TryPop(out var constant))
        {
            var basis = basisOf(constant);
            yield return (constant, basis);
            foreach (var used in basis.Uses.Where(seen.Add))
            {
                pending.Push(used);
            }
        }
    }
}
