using System.Collections.Immutable;

namespace TinyLean.Elaboration.Patterns;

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

    /// <summary>Numbers the slots, and lays out the call of an arm given where its row's variables are to be found.</summary>
    internal sealed record Layout(Func<Variable, int> Slot, Func<Row, Func<Variable, Variable>, CaseTree> Leaf);

    internal delegate CaseTree? Plan(Layout layout);

    /// <summary>A slot of the tree, with the part of a row that it must match.</summary>
    private sealed record Demand(Variable Slot, Shape Shape);

    /// <param name="Places">The slots of the tree in which the splits so far have put the row's own.</param>
    private sealed record Candidate(Row Row, Demand[] Demands, ImmutableStack<Demand> Places)
    {
        public Variable PlaceOf(Variable own) => Places.FirstOrDefault(place => place.Shape.Slot == own)?.Slot ?? own;
    }

    public HashSet<Row> Reached { get; } = [];

    public List<Variable> Refined { get; } = [];

    public List<string> Missing { get; } = [];

    /// <summary>The missing cases again, as rows that would cover them.</summary>
    public List<Row> MissingRows { get; } = [];

    public bool HasFailed { get; private set; }

    public Plan Build(Row[] rows)
    {
        try
        {
            return Build(problem.Context, [.. Array.ConvertAll(rows, CandidateFor)]);
        }
        finally
        {
            refinements.Undo(0);
        }
    }

    private static Candidate CandidateFor(Row row) => new(
        row, Array.ConvertAll(Array.FindAll(row.Shapes, shape => shape.IsDemanding), shape => new Demand(shape.Slot, shape)), []);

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
            return layout => layout.Leaf(first.Row, first.PlaceOf);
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

        var mayBeProof = Typing.SortOf(problem.Goal) is not ({ IsNeverZero: true } or Level.Parameter);
        var mayEliminate = mayBeProof || CaseChecker.MayEliminate(family, problem.Goal);
        return Branch(context, slot, family, Visit)!;

        Plan Visit(Context inner, Constructor constructor, UnificationResult outcome)
        {
            var fields = inner.Variables(context.Depth);
            var remaining = candidates
                .Select(candidate => Specialise(candidate, slot, constructor, fields))
                .OfType<Candidate>()
                .ToList();
            path[slot] = new(slot, constructor, Array.ConvertAll(fields, field => new Shape(field)));
            var branch = (outcome, remaining.Count) switch
            {
                (_, > 0) when !mayEliminate => Fail(Problems.PropElimination(family.Inductive)),
                (UnificationResult.Solved, _) => Build(inner, remaining),
                (_, 0) => Miss(),
                _ => Fail(Problems.StuckCase(problem.Scope.In(inner), constructor, refinements.Obstacle)),
            };
            path.Remove(slot);
            return branch;
        }
    }

    /// <summary>Visits each constructor that the indices do not rule out. Gives null as soon as a visit does.</summary>
    private Plan? Branch(Context context, Variable slot, Family family, Func<Context, Constructor, UnificationResult, Plan?> visit)
    {
        var branches = new List<Plan>();
        var refinedBefore = Refined.Count;
        foreach (var constructor in family.Inductive.Constructors)
        {
            var inner = context;
            var mark = refinements.Mark;
            var outcome = refinements.Split(ref inner, slot, family, constructor);
            Refined.AddRange(refinements.Refined.Skip(mark));
            var branch = outcome is UnificationResult.Impossible ? _ => null : visit(inner, constructor, outcome);
            refinements.Undo(mark);
            if (branch is null)
            {
                Refined.RemoveRange(refinedBefore, Refined.Count - refinedBefore);
                return null;
            }

            branches.Add(branch);
        }

        return layout =>
            new CaseTree.Split(layout.Slot(slot), family.Inductive, [.. branches.ConvertAll(branch => branch(layout))]);
    }

    private static Candidate? Specialise(Candidate candidate, Variable slot, Constructor constructor, Variable[] fields)
    {
        var index = Array.FindIndex(candidate.Demands, demand => demand.Slot == slot);
        if (index < 0)
        {
            return candidate;
        }

        var shape = candidate.Demands[index].Shape;
        if (shape.Number is { } number)
        {
            var leading = constructor.Inductive.Constructors[number.IsZero ? 0 : 1];
            shape = new(shape.Slot, leading, [.. fields.Select(field => new Shape(field, Number: number - 1))]);
        }

        if (shape.Constructor != constructor)
        {
            return null;
        }

        var (inner, places) = (new List<Demand>(), candidate.Places);
        for (var field = 0; field < Math.Min(fields.Length, shape.Fields!.Length); field++)
        {
            var part = new Demand(fields[field], shape.Fields[field]);
            places = places.Push(part);
            if (part.Shape.IsDemanding)
            {
                inner.Add(part);
            }
        }

        return new(candidate.Row, [.. candidate.Demands[..index], .. inner, .. candidate.Demands[(index + 1)..]], places);
    }

    private Plan Test(Context context, Variable slot, Shape literal, List<Candidate> candidates)
    {
        var number = literal.Number!.Value;
        var mark = refinements.Mark;
        refinements.Learn(slot, elaborator.Naturals.Number(number));
        Refined.AddRange(refinements.Refined.Skip(mark));
        path[slot] = literal;
        var equal = Build(context, [.. candidates
            .Where(candidate => !Array.Exists(candidate.Demands, IsOtherLiteral))
            .Select(candidate => candidate with { Demands = Array.FindAll(candidate.Demands, demand => !IsTested(demand)) })]);
        path.Remove(slot);
        refinements.Undo(mark);
        var otherwise = Build(context, candidates.FindAll(candidate => !Array.Exists(candidate.Demands, IsTested)));
        return layout => new CaseTree.Test(layout.Slot(slot), number, equal(layout)!, otherwise(layout)!);

        bool IsTested(Demand demand) => demand.Slot == slot && demand.Shape.Number == number;

        bool IsOtherLiteral(Demand demand) => demand.Slot == slot && demand.Shape.Number is { } other && other != number;
    }

    private Plan Uncovered(Context context)
    {
        if (Reached.Count == 0 && problem.Roots is [{ Binder.IsIrrelevant: true } only])
        {
            return Fail(IrrelevantUses.Inspected(only));
        }

        refutationSteps = RefutationSteps;
        if (Refute(context, problem.Roots.Concat(context.Variables(problem.Context.Depth)), dataSplits: 2) is { } refutation)
        {
            return refutation;
        }

        // A match with no arms is split once, so that the message can list the constructors.
        var hasNoArms = path.Count == 0 && Reached.Count == 0;
        return hasNoArms && problem.Roots is [var root, ..] && !root.Type.IsError ? Split(context, root, []) : Miss();
    }

    /// <summary>Searches for splits that leave no case, which show that there is nothing to cover.</summary>
    private Plan? Refute(Context context, IEnumerable<Variable> slots, int dataSplits)
    {
        foreach (var slot in slots.Where(slot => !path.ContainsKey(slot) && !slot.Binder.IsIrrelevant))
        {
            refutationSteps--;
            if (refutationSteps < 0 || Family.Of(slot.Type) is not { } family)
            {
                continue;
            }

            var splitsLeft = family.Sort.IsZero ? dataSplits : dataSplits - 1;
            var plan = Branch(context, slot, family, (inner, _, outcome) => outcome is UnificationResult.Solved && splitsLeft >= 0
                ? Refute(inner, inner.Variables(context.Depth), splitsLeft)
                : null);
            if (plan is not null)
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
            var missing = new MissingCase(elaborator.Globals, path);
            Missing.Add(string.Join(", ", problem.Roots.Select(root => missing.Describe(root, isNested: false))));
            MissingRows.Add(new(Array.ConvertAll(problem.Roots, missing.PatternOf)));
        }

        return _ => null;
    }

    private Plan Fail(Problem reason, int discriminant = 0)
    {
        if (!HasFailed)
        {
            elaborator.Report.Add(problem.Discriminants[discriminant].Span, reason);
        }

        HasFailed = true;
        return _ => null;
    }
}
