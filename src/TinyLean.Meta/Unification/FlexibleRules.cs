namespace TinyLean.Meta.Unification;

/// <summary>
/// The unifier's rules for an equation with a metavariable at the head of a side: solve it as a pattern, or else approximate,
/// guess or wait. It is a struct so that it costs the unifier no allocation.
/// </summary>
internal readonly struct FlexibleRules(Solver solver, Unifier unifier)
{
    /// <summary>The original values may be solved metavariables, and a solution that mentions those keeps sharing.</summary>
    public bool Equate(Context context, Value left, Value right, Value originalLeft, Value originalRight)
    {
        if (left.IsError || right.IsError)
        {
            solver.Report.Suppress(left, right);
            return true;
        }

        var (first, second) = (left.HeadMetavariable, right.HeadMetavariable);
        if (first == second)
        {
            return unifier.Tentatively(context, (Neutral)left, (Neutral)right) || unifier.Postpone(context, left, right);
        }

        // From here on, the left side has the metavariable that is better to solve.
        if (first is null || (second is not null && Precedence(second).CompareTo(Precedence(first)) > 0))
        {
            (left, right) = (right, left);
            (first, second) = (second!, first);
            originalRight = originalLeft;
        }

        var flexible = (Neutral)left;
        if (first.Kind is MetavariableKind.Synthetic && TrySynthesize(context, flexible, right))
        {
            return unifier.Equate(context, left, right);
        }

        var outcome = Assign(context, flexible, second is null ? originalRight : right);
        if (second is not null && outcome is not UnificationResult.Solved)
        {
            outcome = Assign(context, (Neutral)right, left) is UnificationResult.Solved ? UnificationResult.Solved : UnificationResult.Stuck;
        }

        if (outcome is not UnificationResult.Stuck)
        {
            return outcome is UnificationResult.Solved;
        }

        var isSolved = unifier.IsAssignable(first)
            ? Approximate(context, flexible, right)
            : unifier.AreEqualByType(context, left, right);
        return isSolved || unifier.Postpone(context, left, right);
    }

    /// <summary>Of two metavariables, solve one that may be solved, that the user did not write, in the larger context.</summary>
    private (bool, bool, int, int) Precedence(Metavariable metavariable) =>
        (unifier.IsAssignable(metavariable), !metavariable.IsHole, metavariable.Context.Depth, metavariable.Number);

    /// <summary>Runs the work that a stand-in waits for, if need be after learning its type from the other side.</summary>
    private bool TrySynthesize(Context context, Neutral flexible, Value other) =>
        flexible.HeadMetavariable is { TrySynthesize: { } synthesize }
        && (synthesize() || (unifier.HasType(context, other, Typing.TypeOf(flexible) ?? ErrorValue.Instance) && synthesize()));

    private UnificationResult Assign(Context context, Neutral flexible, Value value, bool isGuess = false)
    {
        if (!unifier.IsAssignable(((Flexible)flexible.Head).Metavariable))
        {
            return UnificationResult.Stuck;
        }

        var mark = unifier.Now;
        var type = Typing.TypeOf(flexible);
        var outcome = PatternSolver.Solve(solver.Metavariables, flexible, value, isGuess, unifier.IsAssignable);
        if (outcome is UnificationResult.Solved && type is not null && NeedsChecking(type) && !unifier.HasType(context, value, type))
        {
            outcome = UnificationResult.Impossible;
        }

        if (outcome is not UnificationResult.Solved)
        {
            unifier.Undo(mark);
        }

        return outcome;
    }

    /// <summary>Whether a metavariable's type may hold levels or unknowns that only its solution's type can settle.</summary>
    private static bool NeedsChecking(Value type) => type.Force() is Value.Sort or Value.Pi || type.HasUnsolved;

    private bool Approximate(Context context, Neutral flexible, Value other) =>
        (flexible is Applied applied && EquateFirstOrder(context, applied, other))
        || (unifier.Guesses && Assign(context, flexible, other, isGuess: true) is UnificationResult.Solved);

    /// <summary>The first-order approximation: <c>?f a = g b</c> by <c>?f = g</c> and <c>a = b</c>.</summary>
    private bool EquateFirstOrder(Context context, Applied flexible, Value other)
    {
        var mark = unifier.Now;
        if (other is Applied applied
            && unifier.Equate(context, flexible.Function, applied.Function)
            && unifier.Equate(context, flexible.Argument, applied.Argument)
            && unifier.Now.Postponed == mark.Postponed)
        {
            return true;
        }

        unifier.Undo(mark);
        return false;
    }
}
