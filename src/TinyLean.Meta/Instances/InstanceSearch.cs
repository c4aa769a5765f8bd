namespace TinyLean.Meta.Instances;

/// <summary>An instance, or none. A search that is stuck may succeed once more of its goal is known.</summary>
internal readonly record struct Synthesis(Term? Instance, bool IsStuck = false);

/// <summary>
/// Depth-first instance resolution: local instances first, then global ones by priority, newest first. A goal that is
/// already being solved fails, which ends cycles, and answers are tabled, which keeps diamonds from going exponential.
/// </summary>
internal sealed class InstanceSearch
{
    /// <summary>The fuel for trying an instance, which does far more work than the steps of evaluation that it takes.</summary>
    private const int StepsPerCandidate = 40;

    private readonly Solver solver;
    private readonly Metavariables metavariables;
    private readonly Transparency transparency;
    private readonly Span span;
    private readonly int frozenBelow;

    /// <summary>Goals that are being solved or have failed map to null.</summary>
    private readonly Dictionary<Context, Dictionary<Term, Value?>> tables = [];

    private readonly List<(Dictionary<Term, Value?> Table, Term Key)> failures = [];
    private int depth;
    private bool isStuck;

    /// <summary>
    /// Whether an error behind an abbreviation has come to light. It matches every instance, so the search stops.
    /// </summary>
    private bool hasMetError;

    private InstanceSearch(Solver solver, Span span, Transparency transparency)
    {
        this.solver = solver;
        this.span = span;
        this.transparency = transparency;
        metavariables = solver.Metavariables;
        frozenBelow = metavariables.All.Count;
    }

    /// <summary>Matches without unfolding definitions, then with. Of the goal's metavariables it solves only outputs.</summary>
    public static Synthesis Find(Solver solver, Scope scope, Span span, Value goal, bool mayUnfold = true)
    {
        if (goal.HasError)
        {
            return new(solver.Report.Taint().Term);
        }

        var found = new InstanceSearch(solver, span, Transparency.Reducible).Run(scope, goal);
        if (mayUnfold && found is { Instance: null, IsStuck: false })
        {
            found = new InstanceSearch(solver, span, Transparency.All).Run(scope, goal);
        }

        return found is { Instance: null, IsStuck: false } && HasBrokenInstance(solver, goal)
            ? new(solver.Report.Taint().Term)
            : found;
    }

    /// <summary>An instance with an error in its type would match any goal. It is never tried, but may be meant.</summary>
    private static bool HasBrokenInstance(Solver solver, Value goal) =>
        ClassOf(goal) is { } type
        && solver.Globals.Find<InstanceEntry>(Table.Instance, type.Name).Exists(entry => entry.IsBroken);

    /// <summary>A metavariable for an instance. It is sought as soon as its type allows, and reported if there is none.</summary>
    public static Metavariable Require(Solver solver, Scope scope, Span span, Value goal, out Action tryNow)
    {
        var metavariable = solver.Metavariables.Fresh(scope, goal, span, MetavariableKind.Instance);
        var pending = new PendingInstance(solver, metavariable);
        metavariable.TrySynthesize = pending.TrySynthesize;
        tryNow = pending.ResolveOrPostpone;
        return metavariable;
    }

    /// <summary>The class that a type is an instance of, behind any parameters and abbreviations.</summary>
    public static Constant? ClassOf(Value type, bool unfoldsAll = false)
    {
        for (var value = type; ; Budget.Spend())
        {
            switch (value)
            {
                case Value.Pi pi:
                    value = pi.Instantiate(pi.Fresh());
                    break;
                case { HeadConstant: { Traits.IsClass: true } found }:
                    return found;
                case Neutral neutral when (unfoldsAll || !neutral.HasRegularHead) && neutral.Step() is { } next:
                    value = next;
                    break;
                default:
                    return null;
            }
        }
    }

    private Synthesis Run(Scope scope, Value goal)
    {
        var mark = metavariables.Now;
        var open = WithOpenOutputs(scope, goal);
        Value? instance = null;
        Solve(scope, open, first =>
        {
            instance = first;
            return true;
        });
        if (instance is not null && (open == goal || solver.TryUnify(scope, goal, open)))
        {
            return new(new GoalKey(int.MaxValue).Quote(scope.Context, instance.Force()));
        }

        metavariables.Undo(mark);
        return hasMetError ? new(ErrorValue.Term) : new(null, isStuck);
    }

    /// <summary>The goal with a fresh metavariable for each <c>outParam</c>, which the instance decides.</summary>
    private Value WithOpenOutputs(Scope scope, Value goal)
    {
        if (goal.Force() is not Applied { Head: Reference head } applied)
        {
            return goal;
        }

        var (open, type) = ((Value)head, head.Type);
        var isChanged = false;
        foreach (var given in applied.Arguments())
        {
            var domain = (type.WeakHead() as Value.Pi)?.Domain.AsApplicationOf(Known.OutParam, 1)?[0];
            var argument = domain is null ? given : metavariables.Fresh(scope, domain, span).Value;
            open = open.Apply(argument);
            type = Typing.Instantiate(type, [argument]);
            isChanged |= domain is not null;
        }

        return isChanged ? open : goal;
    }

    /// <summary>Offers the goal's instances until one is accepted. A goal with nothing unknown needs only its first.</summary>
    private bool Solve(Scope scope, Value goal, Func<Value, bool> accept)
    {
        if (goal.ReducibleHead() is Value.Pi pi)
        {
            var inner = scope.Bind(pi.Binder, pi.Domain);
            return Solve(inner, pi.Instantiate(inner.Variable), body =>
                accept(scope.Evaluate(inner.Context.Lambdas(scope.Context.Depth, inner.Quote(body)))));
        }

        if (ClassOf(goal, transparency is Transparency.All) is not { } type)
        {
            isStuck |= goal.HasUnsolved;
            return false;
        }

        var table = tables.TryGetValue(scope.Context, out var known)
            ? known
            : tables[scope.Context] = new(TermComparer.Instance);
        var keying = new GoalKey(frozenBelow);
        var key = keying.Quote(scope.Context, goal);
        if (table.TryGetValue(key, out var tabled))
        {
            return tabled is not null && accept(tabled);
        }

        if (++depth > solver.Options.MaxRecDepth)
        {
            throw new LimitException(Limit.InstanceDepth);
        }

        var earlierFailures = failures.Count;
        Value? answer = null;
        table[key] = null;
        var isAccepted = Search(scope, goal, type, instance =>
        {
            // A goal that failed on the way may have done so only because this one was still open.
            failures[earlierFailures..].ForEach(failure => failure.Table.Remove(failure.Key));
            failures.RemoveRange(earlierFailures, failures.Count - earlierFailures);
            answer = instance;
            table.Remove(key);
            var isDone = !keying.IsOpen || accept(instance);
            table[key] = null;
            return isDone;
        });
        depth--;
        if (answer is null)
        {
            failures.Add((table, key));
            return false;
        }

        table.Remove(key);
        return keying.IsOpen ? isAccepted : accept(table[key] = Detach(scope, goal, answer));
    }

    /// <summary>
    /// An answer that backtracking cannot unsolve. It is the solution of a metavariable that belongs to no trail, so that an
    /// instance used many times is still written once.
    /// </summary>
    private Flexible Detach(Scope scope, Value goal, Value answer)
    {
        var solutions = new GoalKey(int.MaxValue);
        var type = scope.Evaluate(solutions.Quote(scope.Context, goal));
        var solution = solutions.Quote(scope.Context, answer);
        return new Metavariable(-1, scope, type, MetavariableKind.Natural, span) { Solution = solution }.Value;
    }

    private bool Search(Scope scope, Value goal, Constant type, Func<Value, bool> accept)
    {
        foreach (var (candidate, candidateType) in InstancesOf(scope, type, goal))
        {
            var mark = metavariables.Now;
            if (Apply(scope, goal, candidate, candidateType, accept))
            {
                return true;
            }

            metavariables.Undo(mark);
            if (isStuck || hasMetError)
            {
                break;
            }
        }

        return false;
    }

    private IEnumerable<(Value Instance, Value Type)> InstancesOf(Scope scope, Constant type, Value goal)
    {
        foreach (var local in scope.Locals.Where(local => local.Kind is not LocalKind.Recursive && ClassOf(local.Type) == type))
        {
            yield return (local.Value, local.Type);
        }

        var declared = InstanceIndex.Candidates(solver.Globals, type, goal, isDefault: false).Select(entry => entry.Constant);
        foreach (var instance in solver.GeneratedInstance(type, goal) is { } generated ? declared.Prepend(generated) : declared)
        {
            var reference = (Reference)scope.Evaluate(metavariables.WithFreshLevels(instance));
            yield return (reference, reference.Type);
        }
    }

    private bool Apply(Scope scope, Value goal, Value instance, Value type, Func<Value, bool> accept)
    {
        Budget.Spend(StepsPerCandidate);
        var subgoals = new List<Metavariable>();
        while (type.ReducibleHead() is Value.Pi pi)
        {
            var argument = metavariables.Fresh(scope, pi.Domain, span);
            (instance, type) = (instance.Apply(argument.Value), pi.Instantiate(argument.Value));
            if (pi.Binder.Kind is BinderKind.Instance)
            {
                subgoals.Add(argument);
            }
        }

        var unifier = new Unifier(solver, transparency) { FrozenBelow = frozenBelow };
        var taints = solver.Report.Now.Taints;
        var matches = unifier.TryUnify(scope.Context, type, goal);
        hasMetError |= solver.Report.Now.Taints > taints;
        if (!matches || hasMetError)
        {
            isStuck |= unifier.WasBlocked
                && goal.Mentions(head => head is Flexible flexible && flexible.Metavariable.Number < frozenBelow);
            return false;
        }

        return SolveRest();

        bool SolveRest()
        {
            // Fully known subgoals go first, since solving them may say more about the others.
            var unsolved = subgoals.Where(subgoal => subgoal.Solution is null).OrderBy(subgoal => subgoal.Type.HasUnsolved);
            if (unsolved.FirstOrDefault() is not { } next)
            {
                return accept(instance);
            }

            return Solve(scope, next.Type, found =>
            {
                metavariables.Assign(next, scope.Quote(found));
                return SolveRest();
            });
        }
    }
}
