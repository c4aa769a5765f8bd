namespace TinyLean.Elaboration;

/// <summary>Answers <c>#print axioms</c>. It reads source entries, so the answer is renewed when any proof on the way changes.</summary>
internal static class Axioms
{
    /// <summary>The names of all that the constant rests on, sorted: axioms, <c>sorryAx</c> and <c>irrelevance</c>.</summary>
    public static SortedSet<string> Of(Globals globals, Constant constant)
    {
        var axioms = new SortedSet<string>(StringComparer.Ordinal);
        var pending = new Stack<Key>([SourceEntry.KeyOf(constant)]);
        var seen = new HashSet<Key>(pending);
        while (pending.TryPop(out var key))
        {
            if (globals.SourceOf(key) is not { } source)
            {
                continue;
            }

            // A declaration that an error has left without a value is no axiom of the user's.
            if (source.RestsOnSorry || source.Latest is Axiom)
            {
                axioms.Add(source.RestsOnSorry ? "sorryAx" : source.Latest.Name);
            }

            if (source.UsesIrrelevance)
            {
                axioms.Add("irrelevance");
            }

            foreach (var dependency in source.Dependencies.Where(seen.Add))
            {
                pending.Push(dependency);
            }
        }

        return axioms;
    }

    public static string Describe(Globals globals, Constant constant) => Of(globals, constant) is { Count: > 0 } axioms
        ? $"'{constant.Name}' depends on axioms: [{string.Join(", ", axioms)}]"
        : $"'{constant.Name}' does not depend on any axioms";
}
