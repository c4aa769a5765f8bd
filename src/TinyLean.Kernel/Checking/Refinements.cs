namespace TinyLean.Kernel.Checking;

internal enum UnificationResult
{
    Solved,
    Impossible,

    /// <summary>Neither solved nor refuted. It never counts as impossible.</summary>
    Stuck,
}

/// <summary>
/// What a branch of a match knows, found by first-order unification of indices with the rules of deletion, solution,
/// injectivity, conflict and cycle. Only constructors of data are injective and disjoint. A solved variable is refined in
/// place, until it is undone.
/// </summary>
/// <param name="measuresSize">
/// Whether sizes will be read off the refinements. An equation between values that may be proofs then solves nothing, since it
/// holds of any two proofs, whatever their sizes.
/// </param>
internal sealed class Refinements(Func<Variable, bool> isFlexible, bool measuresSize = false)
{
    private readonly List<Variable> refined = [];
    private readonly Conversion conversion = new();

    public int Mark => refined.Count;

    public IReadOnlyList<Variable> Refined => refined;

    /// <summary>The equation that made the last answer other than solved.</summary>
    public (Value Left, Value Right)? Obstacle { get; private set; }

    public void Undo(int mark)
    {
        while (refined.Count > mark)
        {
            refined[^1].Refinement = null;
            refined.RemoveAt(refined.Count - 1);
        }

        Assumptions.Change();
    }

    /// <summary>Enters the branch for a constructor: binds its fields, unifies the indices, and refines the scrutinee.</summary>
    public UnificationResult Split(ref Context context, Value scrutinee, Family family, Constructor constructor)
    {
        var (value, type) = (family.Construct(constructor), family.FieldsOf(constructor));
        for (var field = 0; field < constructor.FieldCount && type.WeakHead() is Value.Pi pi; field++)
        {
            context = context.Bind(pi.Binder, pi.Domain);
            (value, type) = (value.Apply(context.Variable), pi.Instantiate(context.Variable));
        }

        if (Family.Of(type) is not { } result)
        {
            return UnificationResult.Stuck;
        }

        var outcome = Unify([.. family.Indices.ToArray().Zip(result.Indices.ToArray())]);
        return outcome is UnificationResult.Solved ? Learn(scrutinee, value) : outcome;
    }

    /// <summary>Assumes that a scrutinee has this value. Unlike an index equation, it may be left unused.</summary>
    public UnificationResult Learn(Value scrutinee, Value value)
    {
        // A proof is refined too, though it equals every other, so that its fields count as smaller than it.
        var head = scrutinee.WeakHead();
        var isPossible = Solve(head, value) || Unify([(head, value)]) is not UnificationResult.Impossible;
        return isPossible ? UnificationResult.Solved : UnificationResult.Impossible;
    }

    /// <summary>Solves a telescope of equations, in which each one's type may depend on those before it.</summary>
    private UnificationResult Unify(List<(Value Left, Value Right)> equations)
    {
        for (var index = 0; index < equations.Count;)
        {
            Budget.Spend();
            var (left, right) = equations[index];

            // Behind a stuck equation the two sides may have different types, and then nothing can be concluded from them.
            var isHomogeneous = index == 0 || conversion.HaveOneType(left, right);
            switch (isHomogeneous ? Simplify(left, right) : (UnificationResult.Stuck, []))
            {
                case (UnificationResult.Solved, var simpler):
                    equations.RemoveAt(index);
                    equations.InsertRange(index, simpler);
                    index = 0;
                    break;
                case (UnificationResult.Impossible, _):
                    Obstacle = (left, right);
                    return UnificationResult.Impossible;
                default:
                    index++;
                    break;
            }
        }

        Obstacle = equations.Count == 0 ? null : equations[0];
        return equations.Count == 0 ? UnificationResult.Solved : UnificationResult.Stuck;
    }

    private (UnificationResult, IEnumerable<(Value, Value)>) Simplify(Value left, Value right)
    {
        if (conversion.Equal(left, right))
        {
            return (UnificationResult.Solved, []);
        }

        if (measuresSize && (MayBeDerivation(left) || MayBeDerivation(right)))
        {
            return (UnificationResult.Stuck, []);
        }

        var (leftHead, rightHead) = (left.WeakHead(), right.WeakHead());
        var solved = leftHead is Variable first && rightHead is Variable second
            ? SolveLaterFirst(first, second)
            : Solve(rightHead, left) || Solve(leftHead, right) || Solve(rightHead, leftHead) || Solve(leftHead, rightHead);
        if (solved)
        {
            return (UnificationResult.Solved, []);
        }

        if (AsData(leftHead, out var leftFields) is { } leftConstructor
            && AsData(rightHead, out var rightFields) is { } rightConstructor)
        {
            var clash = leftConstructor != rightConstructor || (leftHead is Value.Literal && rightHead is Value.Literal);
            return clash ? (UnificationResult.Impossible, []) : (UnificationResult.Solved, leftFields.Zip(rightFields));
        }

        var isCycle = IsInside(leftHead, rightHead) || IsInside(rightHead, leftHead);
        return (isCycle ? UnificationResult.Impossible : UnificationResult.Stuck, []);
    }

    /// <summary>Whether a value, or its result, is of an inductive type that is a proposition at some levels.</summary>
    private static bool MayBeDerivation(Value value) =>
        Typing.TypeOf(value) is { } type && Family.Of(Telescope.Of(type).Result) is { Sort.IsNeverZero: false };

    private bool SolveLaterFirst(Variable first, Variable second) => first.Level > second.Level
        ? Solve(first, second) || Solve(second, first)
        : Solve(second, first) || Solve(first, second);

    private bool Solve(Value candidate, Value value)
    {
        if (candidate is not Variable variable || !isFlexible(variable) || DependsOn(value, variable, []))
        {
            return false;
        }

        variable.Refinement = value;
        refined.Add(variable);
        Assumptions.Change();
        return true;
    }

    /// <summary>The occurs check. It looks into variables' types too, so that the context could still be put in order.</summary>
    private bool DependsOn(Value value, Variable variable, HashSet<Variable> visited) => value.Mentions(head =>
        head == variable
        || (head is Variable { Level: >= 0 } other && isFlexible(other) && visited.Add(other)
            && DependsOn(other.Type, variable, visited)));

    /// <summary>Whether a variable lies under one or more constructors of the whole, and so cannot equal it.</summary>
    private static bool IsInside(Value part, Value whole)
    {
        Budget.Spend();
        return part is Variable && whole is not Value.Literal && AsData(whole, out var fields) is not null
            && fields.Select(Reduction.WeakHead).Any(field => field == part || IsInside(part, field));
    }

    private static Constructor? AsData(Value value, out Value[] fields) =>
        value.AsConstructor(out fields) is { } constructor
        && (constructor.Inductive.Sort.IsNeverZero || Family.Of(Typing.TypeOf(value))?.Sort.IsNeverZero == true)
            ? constructor
            : null;
}
