using System.Collections.Immutable;

namespace TinyLean.Elaboration;

/// <summary>
/// Compiles rows to a case tree by splitting on the first demand of the first row, and finds the cases that no row covers.
/// It runs before the match's discriminants are known, since it is what discovers the variables that must be among them.
/// </summary>
internal sealed class CaseTreeBuilder(Elaborator elaborator, MatchProblem problem)
{
    private const int MostMissingCases = 32;
    private const int RefutationSteps = 200;

    private readonly Refinements refinements = problem.Refinements;

    /// <summary>What the splits on the way to the present branch have found in each slot.</summary>
    private readonly Dictionary<Variable, Shape> path = [];

    private int refutationSteps;

    /// <summary>Numbers the slots, and lays out the call of an arm given where each of its row's variables is to be found.</summary>
    internal sealed record Layout(Func<Variable, int> Slot, Func<Row, Func<Variable, Variable>, CaseTree> Leaf);

    internal delegate CaseTree? Plan(Layout layout);

    private sealed record Candidate(Row Row, ImmutableList<(Variable Slot, Shape Shape)> Demands, ImmutableDictionary<Variable, Variable> Places);

    public HashSet<Row> Reached { get; } = [];

    public List<Variable> Refined { get; } = [];

    public List<string> Missing { get; } = [];

    /// <summary>The missing cases again, as rows that would cover them.</summary>
    public List<Row> MissingRows { get; } = [];

    public bool HasFailed { get; private set; }

    public Plan Build(IEnumerable<Row> rows)
    {
        try
        {
            return Build(problem.Context, [.. rows.Select(row => new Candidate(
                row, [.. row.Shapes.Where(shape => shape.IsDemanding).Select(shape => (shape.Slot, shape))], ImmutableDictionary<Variable, Variable>.Empty))]);
        }
        finally
        {
            refinements.Undo(0);
        }
    }

    private Plan Build(Context context, List<Candidate> candidates)
    {
        Budget.Spend(candidates.Count);
        if (candidates is not [var first, ..])
        {
            return Uncovered(context);
        }

        if (first.Demands is not [var (slot, shape), ..])
        {
            Reached.Add(first.Row);
            return layout => layout.Leaf(first.Row, variable => first.Places.GetValueOrDefault(variable, variable));
        }

        if (slot.Binder.IsIrrelevant)
        {
            return Fail(IrrelevantUses.Inspected(slot), Math.Max(Array.IndexOf(problem.Roots, slot), 0));
        }

        return shape.Number is null ? Split(context, slot, candidates) : Test(context, slot, shape, candidates);
    }

    private Plan Split(Context context, Variable slot, List<Candidate> candidates)
    {
        if (Family.Of(slot.Type) is not { } family)
        {
            return Fail(Problems.Expected(problem.Scope.In(context), "a value of an inductive type", slot.Type));
        }

        var mayEliminate = CaseChecker.MayEliminate(family, problem.Goal) || Typing.SortOf(problem.Goal) is not { IsNeverZero: true } and not Level.Parameter;
        var plan = Branch(context, slot, family, (inner, constructor, outcome) =>
        {
            var fields = inner.Variables(context.Depth);
            var remaining = candidates.Select(candidate => Specialise(candidate, slot, constructor, fields)).OfType<Candidate>().ToList();
            path[slot] = new(slot, constructor, Array.ConvertAll(fields, field => new Shape(field)));
            var branch = remaining.Count > 0 && !mayEliminate ? Fail(Problems.PropElimination(family.Inductive))
                : outcome is Unification.Solved ? Build(inner, remaining)
                : remaining.Count == 0 ? Miss()
                : Fail(Problems.StuckCase(problem.Scope.In(inner), constructor, refinements.Obstacle));
            path.Remove(slot);
            return branch;
        });
        return plan!;
    }

    /// <summary>Visits each constructor that the indices do not rule out. Gives null as soon as a visit does.</summary>
    private Plan? Branch(Context context, Variable slot, Family family, Func<Context, Constructor, Unification, Plan?> visit)
    {
        var (branches, refinedBefore) = (new List<Plan>(), Refined.Count);
        foreach (var constructor in family.Inductive.Constructors)
        {
            var (inner, mark) = (context, refinements.Mark);
            var outcome = refinements.Split(ref inner, slot, family, constructor);
            Refined.AddRange(refinements.Refined.Skip(mark));
            var branch = outcome is Unification.Impossible ? _ => null : visit(inner, constructor, outcome);
            refinements.Undo(mark);
            if (branch is null)
            {
                Refined.RemoveRange(refinedBefore, Refined.Count - refinedBefore);
                return null;
            }

            branches.Add(branch);
        }

        return layout => new CaseTree.Split(layout.Slot(slot), family.Inductive, [.. branches.Select(branch => branch(layout))]);
    }

    private static Candidate? Specialise(Candidate candidate, Variable slot, Constructor constructor, Variable[] fields)
    {
        if (candidate.Demands.FindIndex(demand => demand.Slot == slot) is not (>= 0 and var index))
        {
            return candidate;
        }

        var shape = candidate.Demands[index].Shape;
        if (shape.Number is { } number)
        {
            shape = new(shape.Slot, constructor.Inductive.Constructors[number.IsZero ? 0 : 1], [.. fields.Select(field => new Shape(field, Number: number - 1))]);
        }

        var parts = fields.Zip(shape.Fields!).ToList();
        return shape.Constructor != constructor ? null : candidate with
        {
            Demands = candidate.Demands.RemoveAt(index).InsertRange(index, parts.Where(part => part.Second.IsDemanding)),
            Places = candidate.Places.SetItems(parts.Select(part => KeyValuePair.Create(part.Second.Slot, part.First))),
        };
    }

    private Plan Test(Context context, Variable slot, Shape literal, List<Candidate> candidates)
    {
        var (number, mark) = (literal.Number!.Value, refinements.Mark);
        refinements.Learn(slot, elaborator.Naturals.Number(number));
        Refined.AddRange(refinements.Refined.Skip(mark));
        path[slot] = literal;
        var equal = Build(context, [.. candidates
            .Where(candidate => !candidate.Demands.Exists(demand => demand.Slot == slot && demand.Shape.Number is { } other && other != number))
            .Select(candidate => candidate with { Demands = candidate.Demands.RemoveAll(IsTested) })]);
        path.Remove(slot);
        refinements.Undo(mark);
        var otherwise = Build(context, candidates.FindAll(candidate => !candidate.Demands.Exists(IsTested)));
        return layout => new CaseTree.Test(layout.Slot(slot), number, equal(layout)!, otherwise(layout)!);

        bool IsTested((Variable Slot, Shape Shape) demand) => demand.Slot == slot && demand.Shape.Number == number;
    }

    private Plan Uncovered(Context context)
    {
        if (Reached.Count == 0 && problem.Roots is [{ Binder.IsIrrelevant: true } only])
        {
            return Fail(IrrelevantUses.Inspected(only));
        }

        refutationSteps = RefutationSteps;
        return Refute(context, problem.Roots.Concat(context.Variables(problem.Context.Depth)), dataSplits: 2)
            ?? (path.Count == 0 && Reached.Count == 0 && problem.Roots is [var root, ..] && !root.Type.IsError ? Split(context, root, []) : Miss());
    }

    /// <summary>Searches for splits that leave no case, which show that there is nothing to cover.</summary>
    private Plan? Refute(Context context, IEnumerable<Variable> slots, int dataSplits)
    {
        foreach (var slot in slots.Where(slot => !path.ContainsKey(slot) && !slot.Binder.IsIrrelevant))
        {
            if (refutationSteps-- > 0 && Family.Of(slot.Type) is { } family && dataSplits - (family.Sort.IsZero ? 0 : 1) is >= -1 and var left
                && Branch(context, slot, family, (inner, _, outcome) =>
                    outcome is Unification.Solved && left >= 0 ? Refute(inner, inner.Variables(context.Depth), left) : null) is { } plan)
            {
                return plan;
            }
        }

        return null;
    }

    private Plan Miss()
    {
        if (Missing.Count < MostMissingCases)
        {
            Missing.Add(string.Join(", ", problem.Roots.Select(root => Describe(root, isNested: false))));
            MissingRows.Add(new(Array.ConvertAll(problem.Roots, PatternOf)));
        }

        return _ => null;
    }

    private Expression PatternOf(Variable slot) => path.GetValueOrDefault(slot) switch
    {
        { Constructor: { } constructor, Fields: { } fields } => SyntaxBuilder.Apply(default, new ConstantReference(constructor, IsExplicit: true), [
            .. Enumerable.Repeat(new Placeholder(), constructor.Inductive.ParameterCount), .. fields.Select(field => PatternOf(field.Slot))]),
        { Number: { } number } => new Numeral(number),
        _ => new Placeholder(),
    };

    private Plan Fail(Problem reason, int discriminant = 0)
    {
        if (!HasFailed)
        {
            elaborator.Report.Add(problem.Discriminants[discriminant].Span, reason);
        }

        HasFailed = true;
        return _ => null;
    }

    /// <summary>The pattern that leads to the present branch, as the user would write it.</summary>
    private string Describe(Variable slot, bool isNested)
    {
        if (path.GetValueOrDefault(slot) is not { Constructor: { } constructor, Fields: { } fields })
        {
            return path.GetValueOrDefault(slot)?.Number?.ToString(null, null) ?? "_";
        }

        if (constructor.Inductive.IsNatural)
        {
            var (rest, count) = (path[slot], 0);
            for (; rest is { Fields: [var predecessor] }; count++)
            {
                rest = path.GetValueOrDefault(predecessor.Slot);
            }

            return rest is null ? Group($"_ + {count}") : $"{(rest.Number ?? 0) + count}";
        }

        var written = Constructions.WrittenFields(constructor);
        var parts = written.Index().Where(field => field.Item.IsExplicit).Select(field => field.Index + fields.Length - written.Length)
            .Select(index => index < 0 ? "_" : Describe(fields[index].Slot, isNested: true)).ToList();
        return (constructor.IsFromPrelude ? constructor.Name : null, parts) switch
        {
            ("List.nil", _) => "[]",
            ("List.cons", [var head, var tail]) => Group($"{head} :: {tail}"),
            ("Record.Cons.mk", [var first, var rest]) => RecordValues.DescribePattern(slot.Type, first, rest),
            ("Prod.mk", _) => $"({string.Join(", ", parts)})",
            (_, []) => new Printer(elaborator.Globals).Name(constructor),
            _ => Group($"{new Printer(elaborator.Globals).Name(constructor)} {string.Join(' ', parts)}"),
        };

        string Group(string text) => isNested ? $"({text})" : text;
    }
}
