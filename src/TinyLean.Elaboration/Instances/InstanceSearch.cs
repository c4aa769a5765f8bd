namespace TinyLean.Elaboration;

/// <summary>An instance, or none. A search that is stuck may succeed once more of its goal is known.</summary>
internal readonly record struct Synthesis(Term? Instance, bool IsStuck = false);

/// <summary>
/// Depth-first instance resolution: local instances first, then global ones by priority, newest first. A goal that is
/// already being solved fails, which ends cycles, and answers are tabled, which keeps diamonds from going exponential.
/// </summary>
internal sealed class InstanceSearch
{
    private readonly Elaborator elaborator;
    private readonly Metavariables metavariables;
    private readonly Transparency transparency;
    private readonly Span span;
    private readonly int frozenBelow;

    /// <summary>Goals that are being solved or have failed map to null.</summary>
    private readonly Dictionary<Context, Dictionary<Term, Value?>> tables = [];

    private readonly List<(Dictionary<Term, Value?> Table, Term Key)> failures = [];
    private int depth;
    private bool isStuck;

    private InstanceSearch(Elaborator elaborator, Span span, Transparency transparency) =>
        (this.elaborator, metavariables, this.span, this.transparency, frozenBelow) =
            (elaborator, elaborator.Metavariables, span, transparency, elaborator.Metavariables.All.Count);

    /// <summary>Matches without unfolding definitions, then with. Of the goal's metavariables it solves only output parameters.</summary>
    public static Synthesis Find(Elaborator elaborator, Scope scope, Span span, Value goal)
    {
        if (goal.Mentions(head => head is Stray))
        {
            return new(elaborator.Report.Taint().Term);
        }

        var found = new InstanceSearch(elaborator, span, Transparency.Reducible).Run(scope, goal);
        return found is { Instance: null, IsStuck: false } ? new InstanceSearch(elaborator, span, Transparency.All).Run(scope, goal) : found;
    }

    /// <summary>A metavariable for an instance. It is searched for as soon as its type allows, and reported if there is none.</summary>
    public static Metavariable Require(Elaborator elaborator, Scope scope, Span span, Value goal, out Action tryNow)
    {
        var metavariable = elaborator.Metavariables.Fresh(scope, goal, span, MetavariableKind.Instance);
        metavariable.Hurry = () => Search().Instance is not null;
        tryNow = () =>
        {
            if (!Resolve(Pressure.None))
            {
                elaborator.Agenda.Add(Resolve);
            }
        };
        return metavariable;

        Synthesis Search()
        {
            var found = Find(elaborator, scope, span, goal);
            if (found.Instance is { } instance && metavariable.Solution is null)
            {
                elaborator.Metavariables.Assign(metavariable, instance);
            }
            else if (found.Instance is { } other)
            {
                elaborator.TryUnify(scope, metavariable.Value, scope.Evaluate(other));
            }

            return found;
        }

        bool Resolve(Pressure pressure)
        {
            if (metavariable.Value.HeadMetavariable is null || Search() is not { Instance: null, IsStuck: var isStuck })
            {
                return true;
            }

            if (isStuck && pressure < Pressure.Final)
            {
                return pressure is Pressure.Defaults && ApplyDefault(elaborator, metavariable);
            }

            if (!isStuck || !elaborator.Report.IsTainted)
            {
                elaborator.Report.Add(span, isStuck ? Problems.StuckInstance(scope, goal) : Problems.NoInstance(scope, goal));
            }

            elaborator.Report.Excuse(goal);
            elaborator.Metavariables.Assign(metavariable.Value.HeadMetavariable!, Stray.Term);
            return true;
        }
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
                case Neutral neutral when (unfoldsAll || neutral.HeadConstant is not Definition { Kind: DefinitionKind.Regular }) && neutral.Step() is { } next:
                    value = next;
                    break;
                default:
                    return null;
            }
        }
    }

    private static bool ApplyDefault(Elaborator elaborator, Metavariable goal) =>
        ClassOf(goal.Type) is { } type && Candidates(elaborator, type, isDefault: true).Any(candidate => elaborator.Attempt(() =>
        {
            var instance = elaborator.Terms.Check(goal.Scope, new ConstantReference(candidate) { Span = goal.Span }, goal.Type);
            return elaborator.TryUnify(goal.Scope, goal.Value, goal.Scope.Evaluate(instance));
        }) == true);

    private static IEnumerable<Constant> Candidates(Elaborator elaborator, Constant type, bool isDefault) =>
        elaborator.Globals.Find<InstanceEntry>(Table.Instance, type.Name).Where(entry => entry.IsDefault == isDefault)
            .OrderBy(entry => entry.Priority).Reverse().Select(entry => entry.Constant);

    private Synthesis Run(Scope scope, Value goal)
    {
        var mark = metavariables.Now;
        var open = WithOpenOutputs(scope, goal);
        if (Solve(scope, open) is { } instance && (open == goal || elaborator.TryUnify(scope, goal, open)))
        {
            return new(scope.Quote(WithSolutions(scope, instance)));
        }

        metavariables.Undo(mark);
        return new(null, isStuck);
    }

    /// <summary>The goal with a fresh metavariable for each <c>outParam</c>, which the instance decides.</summary>
    private Value WithOpenOutputs(Scope scope, Value goal)
    {
        if (goal.Force() is not Applied { Head: Reference head } applied)
        {
            return goal;
        }

        var (open, type, isChanged) = ((Value)head, head.Type, false);
        foreach (var given in applied.Arguments())
        {
            var domain = (type.WeakHead() as Value.Pi)?.Domain.AsApplicationOf("outParam", 1)?[0];
            var argument = domain is null ? given : metavariables.Fresh(scope, domain, span).Value;
            (open, type, isChanged) = (open.Apply(argument), Typing.Instantiate(type, [argument]), isChanged || domain is not null);
        }

        return isChanged ? open : goal;
    }

    private Value? Solve(Scope scope, Value goal)
    {
        if (goal.ReducibleHead() is Value.Pi pi)
        {
            var inner = scope.Bind(pi.Binder, pi.Domain);
            return Solve(inner, pi.Instantiate(inner.Variable)) is { } body ? scope.Evaluate(inner.Context.Lambdas(scope.Context.Depth, inner.Quote(body))) : null;
        }

        if (ClassOf(goal, transparency is Transparency.All) is not { } type)
        {
            isStuck |= goal.HasUnsolved;
            return null;
        }

        var table = tables.TryGetValue(scope.Context, out var known) ? known : tables[scope.Context] = new(TermComparer.Instance);
        var keying = new GoalKey(frozenBelow);
        var key = keying.Quote(scope.Context, goal);
        if (table.TryGetValue(key, out var answer))
        {
            return answer;
        }

        if (++depth > elaborator.Options.MaxRecDepth)
        {
            throw new LimitException(Limit.InstanceDepth);
        }

        var earlierFailures = failures.Count;
        table[key] = null;
        answer = Search(scope, goal, type);
        depth--;
        failures.Add((table, key));
        if (answer is not null)
        {
            // A goal that failed on the way may have done so only because this one was still open.
            failures[earlierFailures..].ForEach(failure => failure.Table.Remove(failure.Key));
            failures.RemoveRange(earlierFailures, failures.Count - earlierFailures);
            if (!keying.IsOpen)
            {
                table[key] = answer = WithSolutions(scope, answer);
            }
        }

        return answer;
    }

    /// <summary>An answer that no longer depends on the search's metavariables, which backtracking may unsolve.</summary>
    private static Value WithSolutions(Scope scope, Value answer) => scope.Evaluate(new GoalKey(int.MaxValue).Quote(scope.Context, answer));

    private Value? Search(Scope scope, Value goal, Constant type)
    {
        var locals = scope.Locals.Where(local => local.Kind is not LocalKind.Recursive && ClassOf(local.Type) == type).Select(local => (local.Value, local.Type));
        var globals = Candidates(elaborator, type, isDefault: false).Select(constant => (Reference)scope.Evaluate(metavariables.WithFreshLevels(constant)));
        foreach (var (candidate, candidateType) in locals.Concat(globals.Select(reference => ((Value)reference, reference.Type))))
        {
            var mark = metavariables.Now;
            if (Apply(scope, goal, candidate, candidateType) is { } instance)
            {
                return instance;
            }

            metavariables.Undo(mark);
            if (isStuck)
            {
                break;
            }
        }

        return null;
    }

    private Value? Apply(Scope scope, Value goal, Value instance, Value type)
    {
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

        var unifier = new Unifier(elaborator, transparency) { FrozenBelow = frozenBelow };
        if (!unifier.TryUnify(scope.Context, type, goal))
        {
            isStuck |= unifier.WasBlocked && goal.Mentions(head => head is Flexible flexible && flexible.Metavariable.Number < frozenBelow);
            return null;
        }

        // Fully known subgoals go first, since solving them may say more about the others.
        while (subgoals.Count > 0)
        {
            var subgoal = subgoals.Find(other => !other.Type.HasUnsolved) ?? subgoals[0];
            subgoals.Remove(subgoal);
            if (subgoal.Solution is null && !(Solve(scope, subgoal.Type) is { } found && unifier.TryUnify(scope.Context, subgoal.Value, found)))
            {
                return null;
            }
        }

        return instance;
    }

    /// <summary>Reads a goal back with solutions put in, and with the search's own metavariables all alike.</summary>
    private sealed class GoalKey(int frozenBelow) : Readback
    {
        public bool IsOpen { get; private set; }

        public override Term Quote(Context context, Value value) => base.Quote(context, value.Force());

        protected override Term QuoteHead(Context context, Neutral head)
        {
            var isOwn = head is Flexible flexible && flexible.Metavariable.Number >= frozenBelow;
            IsOpen |= isOwn;
            return isOwn ? Stray.Term : head is Reference reference
                ? new Term.Global(reference.Constant, Array.ConvertAll(reference.Levels, level => level.Resolve()))
                : base.QuoteHead(context, head);
        }
    }
}
