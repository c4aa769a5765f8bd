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
                return pressure is Pressure.Preferences or Pressure.Defaults && ApplyDefault(elaborator, metavariable, pressure);
            }

            // A search that is stuck on a hole is no second mistake: the hole itself is reported.
            if (!isStuck || !(elaborator.Report.IsTainted || goal.Mentions(head => head is Flexible { Metavariable: { IsHole: true, IsExcused: false } })))
            {
                elaborator.Report.Add(span, isStuck ? Problems.StuckInstance(scope, goal) : Problems.NoInstance(scope, goal));
            }

            elaborator.Report.Excuse(isStuck && !elaborator.Report.IsTainted ? [] : [goal]);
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

    private static bool ApplyDefault(Elaborator elaborator, Metavariable goal, Pressure pressure) =>
        ClassOf(goal.Type) is { } type && Candidates(elaborator, type, isDefault: true)
            .Where(candidate => pressure is Pressure.Defaults || candidate.Type is not Term.Pi).Any(candidate => elaborator.Attempt(() =>
        {
            var instance = elaborator.Terms.Check(goal.Scope, new ConstantReference(candidate) { Span = goal.Span }, goal.Type);
            return elaborator.TryUnify(goal.Scope, goal.Value, goal.Scope.Evaluate(instance));
        }) == true);

    private static IEnumerable<Constant> Candidates(Elaborator elaborator, Constant type, bool isDefault) =>
        elaborator.Globals.Find<InstanceEntry>(Table.Instance, type.Name).Where(entry => entry.IsDefault == isDefault).Reverse()
            .DistinctBy(entry => entry.Constant).Where(entry => !entry.IsRemoval).OrderByDescending(entry => entry.Priority).Select(entry => entry.Constant);

    private Synthesis Run(Scope scope, Value goal)
    {
        var mark = metavariables.Now;
        var open = WithOpenOutputs(scope, goal);
        Value? instance = null;
        if (Solve(scope, open, first => (instance = first) is not null) && (open == goal || elaborator.TryUnify(scope, goal, open)))
        {
            return new(new GoalKey(int.MaxValue).Quote(scope.Context, instance!.Force()));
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

    /// <summary>Offers the goal's instances until one is accepted. A goal with nothing unknown needs only its first.</summary>
    private bool Solve(Scope scope, Value goal, Func<Value, bool> accept)
    {
        if (goal.ReducibleHead() is Value.Pi pi)
        {
            var inner = scope.Bind(pi.Binder, pi.Domain);
            return Solve(inner, pi.Instantiate(inner.Variable), body => accept(scope.Evaluate(inner.Context.Lambdas(scope.Context.Depth, inner.Quote(body)))));
        }

        if (ClassOf(goal, transparency is Transparency.All) is not { } type)
        {
            isStuck |= goal.HasUnsolved;
            return false;
        }

        var table = tables.TryGetValue(scope.Context, out var known) ? known : tables[scope.Context] = new(TermComparer.Instance);
        var keying = new GoalKey(frozenBelow);
        var key = keying.Quote(scope.Context, goal);
        if (table.TryGetValue(key, out var tabled))
        {
            return tabled is not null && accept(tabled);
        }

        if (++depth > elaborator.Options.MaxRecDepth)
        {
            throw new LimitException(Limit.InstanceDepth);
        }

        var (earlierFailures, answer) = (failures.Count, (Value?)null);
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
        return new Metavariable(-1, scope, type, MetavariableKind.Natural, span) { Solution = solutions.Quote(scope.Context, answer) }.Value;
    }

    private bool Search(Scope scope, Value goal, Constant type, Func<Value, bool> accept)
    {
        var locals = scope.Locals.Where(local => local.Kind is not LocalKind.Recursive && ClassOf(local.Type) == type).Select(local => (local.Value, local.Type));
        var globals = Candidates(elaborator, type, isDefault: false).Select(constant => (Reference)scope.Evaluate(metavariables.WithFreshLevels(constant)));
        foreach (var (candidate, candidateType) in locals.Concat(globals.Select(reference => ((Value)reference, reference.Type))))
        {
            var mark = metavariables.Now;
            if (Apply(scope, goal, candidate, candidateType, accept))
            {
                return true;
            }

            metavariables.Undo(mark);
            if (isStuck)
            {
                break;
            }
        }

        return false;
    }

    private bool Apply(Scope scope, Value goal, Value instance, Value type, Func<Value, bool> accept)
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
            return false;
        }

        return SolveRest();

        // Fully known subgoals go first, since solving them may say more about the others.
        bool SolveRest() => subgoals.Where(subgoal => subgoal.Solution is null).OrderBy(subgoal => subgoal.Type.HasUnsolved).FirstOrDefault() is { } next
            ? Solve(scope, next.Type, found =>
            {
                metavariables.Assign(next, scope.Quote(found));
                return SolveRest();
            })
            : accept(instance);
    }

    /// <summary>Reads a goal back with solutions put in, and with the search's own metavariables all alike.</summary>
    private sealed class GoalKey(int frozenBelow) : Readback
    {
        public bool IsOpen { get; private set; }

        public override Term Quote(Context context, Value value) =>
            value is Neutral { Head: Flexible { Metavariable.Number: >= 0 } } neutral && neutral.Step() is { } solution ? Quote(context, solution) : base.Quote(context, value);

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
