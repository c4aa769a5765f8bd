namespace TinyLean.Environment.Entries;

/// <summary>
/// Answers <c>#print axioms</c>. It reads source entries, so the answer is renewed when any proof on the way changes.
/// </summary>
internal static class Axioms
{
    /// <summary><c>sorryAx.{u} (α : Sort u) : α</c>. It is no part of the prelude, whose axioms are all consistent.</summary>
    public static Axiom Sorry { get; } = new(ConstantExtensions.PreludeRoot, "sorryAx", ["u"])
    {
        Type = new Term.Pi(new Binder("α"), new Term.Sort(new Level.Parameter("u")), new Term.Local(0)),
        IsAdmitted = true,
    };

    /// <summary>The names of all that the constant rests on, sorted: axioms, <c>sorryAx</c> and <c>irrelevance</c>.</summary>
    public static SortedSet<string> Of(Globals globals, Constant constant)
    {
        var axioms = new SortedSet<string>(StringComparer.Ordinal);
        var pending = new Stack<Key>(KeysOf(constant));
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

    /// <summary>
    /// The source entries that stand for a constant: its own, or if it was generated, those of what it mentions.
    /// </summary>
    public static IEnumerable<Key> KeysOf(Constant constant) =>
        constant.Traits.Mentions?.SelectMany(KeysOf) ?? [SourceEntry.KeyOf(constant)];

    /// <summary>Admits definitions that are generated on first use, and notes what they rest on.</summary>
    public static Definition[] AdmitGenerated(params Definition[] block)
    {
        var certificate = Admission.Admit(block);
        Array.ForEach(
            block, definition => definition.Annotation = definition.Traits with { Mentions = certificate.Dependencies });
        return block;
    }

    public static string Describe(Globals globals, Constant constant) => Of(globals, constant) is { Count: > 0 } axioms
        ? $"'{constant.Name}' depends on axioms: [{string.Join(", ", axioms)}]"
        : $"'{constant.Name}' does not depend on any axioms";
}
