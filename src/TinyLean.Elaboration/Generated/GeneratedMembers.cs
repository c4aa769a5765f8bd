using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration.Generated;

/// <summary>Keeps the members that are generated on first use, so that every use of one means the same constant.</summary>
internal static class GeneratedMembers
{
    private static readonly ConditionalWeakTable<Constant, ConcurrentDictionary<string, Definition?>> Members = [];

    /// <param name="define">Gives the member, which is then checked, or null if the owner has none of that name.</param>
    public static Definition? Of(Constant owner, string name, Func<Definition?> define) =>
        owner is { IsAdmitted: true, Basis: not { IsUnchecked: true } }
            ? Members.GetOrCreateValue(owner).GetOrAdd(name, _ => define() is { } member ? Axioms.AdmitGenerated(member)[0] : null)
            : null;

    /// <summary>The number in a name such as <c>eq_2</c>, if it has this prefix.</summary>
    public static int? NumberAfter(string prefix, string name) =>
        name.StartsWith(prefix, StringComparison.Ordinal) && ushort.TryParse(name.AsSpan(prefix.Length), out var number) && number > 0 ? number : null;
}
