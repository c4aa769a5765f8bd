using System.Collections.Immutable;
using System.Numerics;

namespace TinyLean.Tactics.Branching;

/// <summary>
/// Splits a goal by the arms of a match in it. The goal for an arm assumes that the discriminants equal its patterns and fit
/// no earlier arm's.
/// </summary>
internal sealed class MatchSplitting(Prover prover, Metavariable goal, Selection match)
{
    /// <summary>That a number is not a given literal is shown by trying each number up to it.</summary>
    private const int LargestLiteral = 256;

    private readonly Proofs proofs = prover.Proofs;
    private readonly Hypotheses hypotheses = new(prover);
    private readonly List<Arm> arms = [];

    /// <summary>
    /// What a split or test finds in a slot: a constructor, whose fields are in the slots from some one on, or a number.
    /// </summary>
    private sealed record Finding(Constructor? Constructor, int FirstField = 0, BigInteger Number = default);

    private sealed record Path(CaseTree.Leaf Leaf, ImmutableDictionary<int, Finding> Findings);

    private sealed record Arm(Path Path, Metavariable Goal, int Exclusions);

    /// <summary>The discriminants that are data. Proofs need no equations.</summary>
    private int[] Columns => field ??=
    [
        .. Enumerable.Range(0, match.Discriminants.Length)
            .Where(column => !Typing.IsProposition(TypeOf(match.Discriminants[column]))),
    ];

    public Metavariable[]? Run()
    {
        var paths = Paths(match.Match.Tree, match.Discriminants.Length, []).ToList();
        var (inner, result) = goal.Context.Enter(match.Motive, match.Discriminants.Length);
        var slots = inner.Variables(goal.Context.Depth);
        if (paths.Contains(null) || Hypotheses.DependsOn(result, slots)
            || paths.DistinctBy(path => path!.Leaf.Arm).Any(path => Patterns(goal.Context, path!) is null))
        {
            return new DependentSplitting(prover).Run(goal, match) ?? prover.Fail(goal, TacticProblems.CannotSplit);
        }

        foreach (var path in paths.OfType<Path>().DistinctBy(path => path.Leaf.Arm).OrderBy(path => path.Leaf.Arm))
        {
            arms.Add(State(path));
        }

        var equations = Columns.Select(column => proofs.Equation(inner, match.Discriminants[column], slots[column])).ToList();
        var conclusion = With(inner, Unfolding.WithDiscriminants(inner, match, slots));
        var generic = prover.NewGoal(goal, goal.Scope, Close(inner, equations, conclusion));
        prover.Solve(goal, generic.Value.Apply([.. match.Discriminants, .. equations.Select(proofs.Reflexivity)]));
        var entered = Introduce(generic, slots.Length);
        var dispatch =
            new ArmDispatch(prover, goal, arms.ToDictionary(arm => arm.Path.Leaf.Arm, arm => (arm.Goal, arm.Exclusions)));
        var isProved = dispatch.Follow(entered, match.Match.Tree, entered.Context.Variables(goal.Context.Depth));
        return isProved ? [.. arms.Select(Enter)] : null;
    }

    /// <summary>
    /// What must hold for the discriminants to fit none of the arms above one. Null if the match cannot be split.
    /// </summary>
    public List<Value>? Conditions(int arm)
    {
        var paths = Paths(match.Match.Tree, match.Discriminants.Length, []).ToList();
        var above = paths.OfType<Path>().Where(path => path.Leaf.Arm < arm).DistinctBy(path => path.Leaf.Arm).ToList();
        return paths.Contains(null) || above.Exists(path => Patterns(goal.Context, path) is null)
            ? null
            : [.. above.Select(path => Exclusion(goal.Context, match.Discriminants, path)).OfType<Value>()];
    }

    /// <summary>A null stands for a test against a literal that is too large.</summary>
    private static IEnumerable<Path?> Paths(CaseTree? tree, int slots, ImmutableDictionary<int, Finding> findings) => tree switch
    {
        null => [],
        CaseTree.Leaf leaf => [new(leaf, findings)],
        CaseTree.Split split => split.Type.Constructors.SelectMany(constructor => Paths(
            split.Branches[constructor.Index],
            slots + constructor.FieldCount,
            findings.SetItem(split.Slot, new(constructor, slots)))),
        CaseTree.Test test when test.Number <= LargestLiteral =>
            Paths(test.Equal, slots, findings.SetItem(test.Slot, new(null, Number: test.Number)))
                .Concat(Paths(test.Otherwise, slots, findings)),
        _ => [null],
    };

    private Metavariable Introduce(Metavariable start, int count) =>
        Enumerable.Range(0, count).Aggregate(start, (current, _) => hypotheses.Introduce(current)!);

    private Value TypeOf(Value value) => goal.Context.TypeOf(value);

    /// <summary>The goal, with a value in place of the match.</summary>
    private Value With(Context context, Value value) => Substitution.Apply(context, goal.Type, (_, part) =>
        part is Selection other && other.SameShape(match) && new Conversion().Equal(other, match) ? value : null);

    private Value Close(Context context, IEnumerable<Value> premises, Value conclusion, int? depth = null)
    {
        var start = depth ?? goal.Context.Depth;
        var inner = premises.Aggregate(
            context, (current, premise) => current.Bind(new Binder(premise is Value.Pi ? "x" : "heq"), premise));
        return inner.Pis(start, inner.Quote(conclusion)).Evaluate(context.Prefix(start));
    }

    /// <summary>Binds the variables of an arm, and gives its patterns.</summary>
    private (Context Context, Value[] Patterns)? Patterns(Context outer, Path path)
    {
        var context = outer.Enter(TypeOf(match.Arm(path.Leaf.Arm)), path.Leaf.Slots.Length).Context;
        var variables = context.Variables(outer.Depth);
        return Build(match.Motive, 0, match.Discriminants.Length) is { } patterns ? (context, patterns) : null;

        Value[]? Build(Value telescope, int first, int count)
        {
            var values = new Value[count];
            for (var index = 0; index < count; index++)
            {
                if (Typing.Instantiate(telescope, values.AsSpan(0, index)).WeakHead() is not Value.Pi pi
                    || Pattern(first + index, pi.Domain) is not { } pattern)
                {
                    return null;
                }

                values[index] = pattern;
            }

            return values;
        }

        Value? Pattern(int slot, Value type)
        {
            if (path.Leaf.Slots.Contains(slot))
            {
                return variables[Array.IndexOf(path.Leaf.Slots, slot)];
            }

            return path.Findings.GetValueOrDefault(slot) switch
            {
                null => null,
                { Constructor: { } constructor } found => Construct(constructor, found.FirstField, type),
                var found => prover.Elaborator.Naturals.Number(found.Number),
            };
        }

        Value? Construct(Constructor constructor, int first, Value type) =>
            Family.Of(type) is { } family && Build(family.FieldsOf(constructor), first, constructor.FieldCount) is { } fields
                ? Numerals.AsText(new Unfolding(prover.Elaborator).AsOffset(family.Construct(constructor).Apply(fields)))
                : null;
    }

    private Arm State(Path path)
    {
        var (context, patterns) = Patterns(goal.Context, path)!.Value;
        var exclusions = arms.Select(earlier => Exclusion(context, patterns, earlier.Path)).OfType<Value>().ToList();
        var equations = Columns.Select(column => proofs.Equation(context, match.Discriminants[column], patterns[column]));
        var body = match.Arm(path.Leaf.Arm).Apply(context.Variables(goal.Context.Depth));
        var type = Close(context, exclusions.Concat(equations), With(context, body));
        return new(path, prover.NewGoal(goal, goal.Scope, type, $"h_{arms.Count + 1}"), exclusions.Count);
    }

    /// <summary>Says that the patterns do not fit those of an earlier arm. Null if that goes without saying.</summary>
    private Value? Exclusion(Context context, Value[] patterns, Path earlier)
    {
        var (inner, others) = Patterns(context, earlier)!.Value;
        var equations = Columns.SelectMany(column => Differences(inner, patterns[column], others[column])).ToList();
        if (equations is [] || equations.Exists(equation => new Constructors(proofs).Refute(inner, equation) is not null))
        {
            return null;
        }

        var statement = inner.Quote(Close(inner, equations, proofs.False, inner.Depth));
        for (; inner.Depth > context.Depth; inner = inner.Parent)
        {
            statement = statement.Uses(0) ? inner.Pis(inner.Depth - 1, statement) : statement.Shift(-1);
        }

        return statement.Evaluate(context);
    }

    private IEnumerable<Value> Differences(Context context, Value pattern, Value earlier)
    {
        if (earlier is Variable)
        {
            return [];
        }

        return !Numerals.IsLiteral(earlier) && pattern.Force().AsConstructor(out var fields) is { } constructor
            && earlier.AsConstructor(out var others) == constructor
                ? fields.Zip(others).SelectMany(pair => Differences(context, pair.First, pair.Second))
                : [proofs.Equation(context, pattern, earlier)];
    }

    /// <summary>Introduces what an arm assumes, and uses up each equation that has a variable on one side.</summary>
    private Metavariable Enter(Arm arm)
    {
        var current = Introduce(arm.Goal, arm.Path.Leaf.Slots.Length + arm.Exclusions + Columns.Length);
        Value[] equations = current.Context.Variables(current.Context.Depth - Columns.Length);
        for (var index = 0; index < equations.Length; index++)
        {
            if (new Equating(prover).TrySubstitute(current, equations[index]) is { } branch)
            {
                (current, equations) = (branch.Goal, [.. equations.Select(branch.Move)]);
            }
        }

        return current;
    }
}
