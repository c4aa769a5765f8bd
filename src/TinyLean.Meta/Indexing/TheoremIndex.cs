namespace TinyLean.Meta.Indexing;

/// <summary>A theorem that may be of use, read from left to right or else backwards.</summary>
/// <param name="IsSide">Whether it is one side of its equation or equivalence that matches, rather than its whole
/// conclusion.</param>
internal sealed record Theorem(Constant Constant, bool IsSide, bool IsRightSide, int Specificity);

/// <summary>Every theorem, by its conclusion and by the sides of that. Search and the ranking of completions read it.</summary>
internal static class TheoremIndex
{
    /// <summary>The namespaces of the lemmas that only the checker has a use for.</summary>
    private static readonly string[] Internal = ["Tactic", "Omega", "Grind", "Former"];

    public static void Add(Globals globals, Constant constant, Section? section)
    {
        if (constant is not (Definition { Kind: DefinitionKind.Theorem } or Axiom or Constructor { Inductive.Sort.IsZero: true })
            || constant.Type.HasUnknowns
            || (constant.IsFromPrelude && Array.Exists(Internal, space => Names.IsWithin(constant.Name, space))))
        {
            return;
        }

        var conclusion = constant.Type.Evaluate(Context.Empty);
        while (conclusion.Force() is Value.Pi pi)
        {
            conclusion = pi.Instantiate(pi.Fresh());
        }

        File(Table.Conclusion, conclusion, 0);
        if ((conclusion.AsApplicationOf(Known.Eq, 3) ?? conclusion.AsApplicationOf(Known.Iff, 2)) is [.., var left, var right])
        {
            File(Table.Side, left, 0);
            File(Table.Side, right, 1);
        }

        void File(Table table, Value pattern, int variant)
        {
            if (Skeletons.PathOf(pattern) is [_, ..] path)
            {
                globals.Add(new LemmaEntry(table, path, () => constant) { Variant = variant, Section = section });
            }
        }
    }

    /// <summary>
    /// The theorems that may prove a statement, by their conclusion or as one side of an equivalence, the best first.
    /// </summary>
    public static List<Theorem> Proving(Globals globals, Value statement) =>
        Ranked(Skeletons.Match(globals, Table.Conclusion, statement).Concat(Skeletons.Match(globals, Table.Side, statement)));

    /// <summary>The equations and equivalences of which a side may match some part of a term, the best first.</summary>
    public static List<Theorem> Rewriting(Globals globals, Value term)
    {
        var found = new HashSet<LemmaEntry>();
        Visit(term);
        return Ranked(found);

        void Visit(Value part)
        {
            Budget.Spend();
            found.UnionWith(Skeletons.Match(globals, Table.Side, part));
            Value[] parts = part.Force() switch
            {
                Applied call => call.Arguments(),
                Value.Closure closure => [closure.Domain, closure.Instantiate(closure.Fresh())],
                Selection match => match.Discriminants,
                _ => [],
            };
            Array.ForEach(parts, Visit);
        }
    }

    /// <summary>
    /// The more of a term that a pattern spells out, the likelier it is to be meant. The user's own come first among equals.
    /// </summary>
    private static List<Theorem> Ranked(IEnumerable<LemmaEntry> entries) =>
    [
        .. from entry in entries
           where entry.Constant.Traits.Deprecation is null
           let specificity = entry.Path.Count(label => label != Label.Any)
           orderby specificity descending, entry.Constant.IsFromPrelude, entry.Variant
           select new Theorem(entry.Constant, entry.Table is Table.Side, entry.Variant == 1, specificity),
    ];
}
