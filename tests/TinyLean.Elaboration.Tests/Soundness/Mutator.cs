namespace TinyLean.Elaboration.Tests;

/// <summary>Makes one small random change to a definition's body, with no regard for types or scopes.</summary>
internal sealed class Mutator(Random random)
{
    /// <summary>A definition that is not admitted yet. Its recursive calls are to itself, and not to the original.</summary>
    public Definition Mutate(Definition original)
    {
        var mutant = new Definition("mutant", original.Name, original.LevelParameters, original.Kind) { Type = original.Type };
        var parts = new List<Term>();
        Map(original.Body, Collect);
        var (victim, seen) = (random.Next(parts.Count), 0);
        mutant.Body = Map(Map(original.Body, part => seen++ == victim ? Change(part, parts) : part), Redirect);
        return mutant;

        Term Collect(Term part)
        {
            parts.Add(part);
            return part;
        }

        Term Redirect(Term part) =>
            part is Term.Global global && global.Constant == original ? new Term.Global(mutant, global.Levels) : part;
    }

    private static Term Map(Term term, Func<Term, Term> map) => map(term.MapChildren((child, _) => Map(child, map), 0));

    private Term Change(Term term, List<Term> parts) => random.Next(4) == 0 ? Pick(parts) : term switch
    {
        Term.Local local => new Term.Local(random.Next(local.Index + 3)),
        Term.Literal literal => new Term.Literal(literal.Type, literal.Number + random.Next(-1, 3)),
        Term.Sort sort => new Term.Sort(Pick([Level.Zero, Level.One, sort.Level.Plus(1)])),
        Term.Global { Constant: Constructor constructor } global =>
            new Term.Global(Pick(constructor.Inductive.Constructors), global.Levels),
        Term.Global { Levels: [_, ..] } global =>
            new Term.Global(global.Constant, [.. global.Levels.Select(level => Pick([level, Level.Zero, Level.One]))]),
        Term.Application { Function: Term.Application inner } outer =>
            Pick([inner.Function.Apply(outer.Argument, inner.Argument), inner, inner.Argument, outer.Argument]),
        Term.Application application => Pick([application.Argument, application.Function.Apply(application)]),
        Term.Abstraction abstraction =>
            Pick([abstraction.Body, abstraction.With(new("x", BinderKind.Irrelevant), abstraction.Domain, abstraction.Body)]),
        Term.Projection projection => new Term.Projection(projection.Structure, random.Next(3), projection.Target),
        Term.Match match => new Term.Match(match.Motive, match.Discriminants, Change(match.Tree) ?? match.Tree, match.Arms),
        _ => Pick(parts),
    };

    private CaseTree? Change(CaseTree? tree) => tree switch
    {
        CaseTree.Split split when random.Next(3) == 0 =>
            new CaseTree.Split(split.Slot, split.Type, [.. split.Branches.Reverse()]),
        CaseTree.Split split => new CaseTree.Split(
            Pick([split.Slot, random.Next(3)]), split.Type,
                [.. split.Branches.Select(branch => Pick([branch, branch, Change(branch), null]))]),
        CaseTree.Test test => new CaseTree.Test(test.Slot, test.Number + 1, test.Otherwise, test.Equal),
        CaseTree.Leaf leaf =>
            new CaseTree.Leaf(Pick([leaf.Arm, 0]), [.. leaf.Slots.Select(slot => Pick([slot, random.Next(4)]))]),
        _ => new CaseTree.Leaf(0, []),
    };

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
