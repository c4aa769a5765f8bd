namespace TinyLean.Elaboration.Generated;

/// <summary>
/// <c>f.match_1</c>: a match of a definition as a function of its motive, its discriminants and its cases. Lean compiles matches to
/// these. Here matches are primitive, and a matcher exists only to be looked at.
/// </summary>
internal static class Matchers
{
    public static Definition? Find(Constant owner, string name) =>
        (GeneratedMembers.NumberAfter("match_1_", name) ?? GeneratedMembers.NumberAfter("match_", name)) is { } number && owner is Definition function
            ? GeneratedMembers.Of(owner, name, () => MatchesIn(function).ElementAtOrDefault(number - 1) is ({ } context, var match)
                ? Define(function, name, context, match)
                : null)
            : null;

    /// <summary>Inner matches come first, as they are finished first.</summary>
    private static List<(Context, Term.Match)> MatchesIn(Definition function)
    {
        var found = new List<(Context, Term.Match)>();
        Visit(Context.Empty, function.Body);
        return found;

        Term Visit(Context context, Term term)
        {
            Budget.Spend();
            term.MapChildren((child, depth) => Visit(depth == 0 ? context : Enter(context, term), child), 0);
            if (term is Term.Match match)
            {
                found.Add((context, match));
            }

            return term;
        }

        static Context Enter(Context context, Term term) => term is Term.Let let
            ? context.Define(let.Name, let.Type.Evaluate(context), let.Definition)
            : context.Bind(((Term.Abstraction)term).Binder, ((Term.Abstraction)term).Domain.Evaluate(context));
    }

    private static Definition? Define(Definition owner, string name, Context context, Term.Match match)
    {
        var (signature, count) = (match.Motive.Evaluate(context), match.Discriminants.Length);
        var (original, goal) = context.Enter(signature, count);
        var outer = context;
        while (outer.Depth > 0 && !original.Variables(context.Depth).Any(slot => slot.Type.Mentions(head => head == outer.Variable)))
        {
            outer = outer.Parent;
        }

        var level = Typing.IsProposition(goal) ? Level.Zero : new Level.Parameter($"u_{owner.LevelParameters.Length + 1}");
        var family = outer.Enter(signature, count).Context.Pis(outer.Depth, new Term.Sort(level));
        var withMotive = outer.Bind(new Binder("motive"), family.Evaluate(outer));
        var slots = withMotive.Enter(signature, count).Context;
        var claim = withMotive.Variable.Apply(slots.Variables(withMotive.Depth));
        var cases = new List<Value>();
        if (MatchLeaf.Map(withMotive, slots, match.Tree, slots.Variables(withMotive.Depth), Visit) is not { } tree)
        {
            return null;
        }

        var all = cases.Index().Aggregate(slots, (inner, entry) => inner.Bind(new Binder($"h_{entry.Index + 1}"), entry.Item));
        var motive = all.Quote(slots.Pis(withMotive.Depth, slots.Quote(claim)).Evaluate(withMotive));
        Term[] parts = [.. all.Variables(withMotive.Depth).Select(variable => all[variable])];
        string[] levels = level is Level.Parameter(var added) ? [.. owner.LevelParameters, added] : owner.LevelParameters;
        return new(owner.Module, Names.Join(owner.Name, name), levels, DefinitionKind.Abbreviation)
        {
            Type = all.Pis(0, all.Quote(claim)),
            Body = all.Lambdas(0, new Term.Match(motive, parts[..count], tree, parts[count..])),
        };

        CaseTree Visit(MatchLeaf leaf)
        {
            cases.Add(leaf.Context.Pis(withMotive.Depth, leaf.Quote(leaf.Context, claim)).Evaluate(withMotive));
            return new CaseTree.Leaf(cases.Count - 1, [.. leaf.Originals.Select(variable => variable.Level - withMotive.Depth)]);
        }
    }
}
