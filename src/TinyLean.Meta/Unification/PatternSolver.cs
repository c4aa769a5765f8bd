namespace TinyLean.Meta.Unification;

/// <summary>
/// Pattern unification: solves <c>?m x y = value</c> by reading the value back into the metavariable's context, with the
/// occurs check, the scope check and pruning. Solved metavariables stay folded in the solution, which keeps it shared.
/// </summary>
internal sealed class PatternSolver : Readback
{
    private readonly Metavariables metavariables;
    private readonly Metavariable target;
    private readonly Func<Metavariable, bool> isAssignable;

    /// <summary>The part of the target's context whose variables stand for themselves.</summary>
    private readonly Context shared;

    private Dictionary<Variable, Variable>? renamed;
    private Dictionary<Metavariable, Metavariable?>? relocated;
    private HashSet<Metavariable>? inspected;

    /// <summary>Variables from this depth on were bound by the read-back itself.</summary>
    private int boundFrom;

    private UnificationResult outcome = UnificationResult.Solved;

    private PatternSolver(Metavariables metavariables, Metavariable target, Context shared, Func<Metavariable, bool> isAssignable)
    {
        this.metavariables = metavariables;
        this.target = target;
        this.shared = shared;
        this.isAssignable = isAssignable;
        boundFrom = shared.Depth;
    }

    /// <param name="isGuess">Whether to go on even if the arguments are not distinct variables new to the metavariable.</param>
    public static UnificationResult Solve(
        Metavariables metavariables, Neutral flexible, Value value, bool isGuess, Func<Metavariable, bool> isAssignable)
    {
        var head = (Flexible)flexible.Head;
        var target = head.Metavariable;
        var solver = new PatternSolver(metavariables, target, SharedPart(head), isAssignable);
        var isPattern = head.IsInOwnContext || solver.InvertSubstitution(head);
        if (solver.BindArguments(flexible, isGuess) is not { } context)
        {
            return UnificationResult.Stuck;
        }

        solver.boundFrom = context.Depth;
        var body = solver.Quote(context, value);
        if (solver.outcome is UnificationResult.Solved)
        {
            metavariables.Assign(target, EtaReduce(context.Lambdas(target.Context.Depth, body), flexible.ArgumentCount));
        }

        return solver.outcome is UnificationResult.Impossible && !isPattern ? UnificationResult.Stuck : solver.outcome;
    }

    /// <summary>Maps the substitution's values back to the variables that they stand for. False if some cannot be.</summary>
    private bool InvertSubstitution(Flexible head)
    {
        var isPattern = true;
        foreach (var (variable, entry) in head.Substitution().Where(entry => entry.Variable.Level >= shared.Depth))
        {
            isPattern &= Rename(entry, variable);
        }

        return isPattern;
    }

    /// <summary>The target's context with a variable for each argument, or null if the equation must wait.</summary>
    private Context? BindArguments(Neutral flexible, bool isGuess)
    {
        var (context, type) = (target.Context, target.Type);
        foreach (var argument in flexible.Arguments())
        {
            if (type.WeakHead() is not Value.Pi pi)
            {
                return null;
            }

            var variable = argument.Force() as Variable;
            var binder = variable is not null && pi.Binder.Name == "_" ? pi.Binder with { Name = variable.Name } : pi.Binder;
            context = context.Bind(binder, pi.Domain);
            type = pi.Instantiate(context.Variable);
            var isDistinct = Rename(argument, context.Variable);
            var isNew = variable is not null && !shared.Contains(variable);
            if (!(isDistinct && isNew) && !isGuess)
            {
                return null;
            }
        }

        return context;
    }

    public override Term Quote(Context context, Value value)
    {
        if (outcome is not UnificationResult.Solved)
        {
            return ErrorValue.Term;
        }

        if (value is Flexible { Metavariable.Solution: not null, IsInOwnContext: true } solved
            && KeepFolded(solved.Metavariable) is { } folded)
        {
            return new MetavariableTerm(folded, context.Depth - folded.Context.Depth);
        }

        if (value is not Neutral neutral)
        {
            return base.Quote(context, value);
        }

        if (neutral.Head is Flexible flexible)
        {
            return neutral.Step() is { } solution ? Quote(context, solution) : QuoteUnsolved(context, neutral, flexible);
        }

        // What is out of scope may disappear when a definition is unfolded.
        var term = base.Quote(context, value);
        if (outcome is not UnificationResult.Solved && neutral.HeadConstant is not Definition { IsRecursive: true }
            && neutral.Step() is { } unfolded)
        {
            outcome = UnificationResult.Solved;
            return Quote(context, unfolded);
        }

        return term;
    }

    protected override Term QuoteHead(Context context, Neutral head) => head switch
    {
        Variable variable when renamed?.GetValueOrDefault(variable) is { } counterpart => context[counterpart],
        Variable variable when IsInScope(context, variable) => context[variable],
        Variable => Fail(UnificationResult.Impossible),
        _ => base.QuoteHead(context, head),
    };

    private bool IsInScope(Context context, Variable variable) =>
        shared.Contains(variable) || (variable.Level >= boundFrom && context.Contains(variable));

    private Term Fail(UnificationResult how)
    {
        outcome = how;
        return ErrorValue.Term;
    }

    private bool Rename(Value from, Variable to) =>
        from.Force() is Variable { Definition: null } variable && (renamed ??= []).TryAdd(variable, to);

    private static Context SharedPart(Flexible flexible)
    {
        var (context, bindings) = (flexible.Metavariable.Context, flexible.Bindings);
        var shared = context;
        for (; context != bindings && context.Depth > 0; (context, bindings) = (context.Parent, bindings.Rest))
        {
            shared = bindings.Value == context.Variable ? shared : context.Parent;
        }

        return shared;
    }

    /// <summary>
    /// A solved metavariable that can stand in the solution as it is, or else a twin in the shared context, which takes over
    /// its solution: even one that leaves many scopes then exists only once.
    /// </summary>
    private Metavariable? KeepFolded(Metavariable solved)
    {
        if (!solved.Solution!.HasUnknowns && solved.Solution is not (Term.Application or Term.Abstraction))
        {
            return null;
        }

        if (shared.Extends(solved.Context))
        {
            return IsRenamed(solved.Context) || MentionsTarget(solved) ? null : solved;
        }

        if (!solved.Solution.HasUnknowns || !solved.Context.Extends(shared))
        {
            return null;
        }

        if (!(relocated ??= []).TryGetValue(solved, out var twin))
        {
            var inner = new PatternSolver(metavariables, target, shared, _ => false)
            {
                relocated = relocated,
                inspected = inspected,
            };
            var (solution, type) = (inner.Quote(shared, solved.Value.Solution!), inner.Quote(shared, solved.Type));
            if (inner.outcome is UnificationResult.Solved && !IsRenamed(shared))
            {
                twin = metavariables.Fresh(target.Scope.In(shared), type.Evaluate(shared), solved.Span);
                metavariables.Assign(twin, solution);
                metavariables.Assign(solved, new MetavariableTerm(twin, solved.Context.Depth - shared.Depth));
            }

            relocated[solved] = twin;
        }

        return twin;
    }

    private bool IsRenamed(Context context) => renamed?.Keys.Any(context.Contains) == true;

    private bool MentionsTarget(Metavariable metavariable)
    {
        if (metavariable == target)
        {
            return true;
        }

        if (metavariable.Solution is not { HasUnknowns: true } solution || inspected?.Contains(metavariable) == true)
        {
            return false;
        }

        if (MentionsTarget(solution))
        {
            return true;
        }

        (inspected ??= []).Add(metavariable);
        return false;
    }

    private bool MentionsTarget(Term term) => term.HasUnknowns && term switch
    {
        MetavariableTerm use => MentionsTarget(use.Metavariable) || use.Substitution?.Any(MentionsTarget) == true,
        _ => term.HasChild((child, _) => MentionsTarget(child)),
    };

    private Term QuoteUnsolved(Context context, Neutral neutral, Flexible flexible)
    {
        if (flexible.Metavariable == target)
        {
            return Fail(UnificationResult.Impossible);
        }

        var head = flexible.IsInOwnContext && shared.Extends(flexible.Metavariable.Context)
            ? flexible.Quote(this, context)
            : QuoteOrPrune(context, flexible);
        if (head is null)
        {
            return outcome is UnificationResult.Solved ? Quote(context, neutral) : Fail(UnificationResult.Stuck);
        }

        var term = head.Apply([.. neutral.Arguments().Select(argument => Quote(context, argument))]);
        return outcome is UnificationResult.Solved ? term : Fail(UnificationResult.Stuck);
    }

    /// <summary>Gives null after pruning: the metavariable is then solved by one that sees no more than the target.</summary>
    private MetavariableTerm? QuoteOrPrune(Context context, Flexible flexible)
    {
        var entries = flexible.Substitution();
        var terms = entries.ConvertAll(entry =>
        {
            var term = Quote(context, entry.Value);
            var isVisible = outcome is UnificationResult.Solved;
            outcome = UnificationResult.Solved;
            return isVisible ? term : null;
        });
        if (!terms.Contains(null))
        {
            return new MetavariableTerm(flexible.Metavariable, [.. terms.OfType<Term>()]);
        }

        var visible = entries.Where((_, index) => terms[index] is not null).Select(entry => entry.Variable);
        var firstHidden = entries[terms.IndexOf(null)].Variable;
        if (!Prune(flexible.Metavariable, firstHidden.Level, visible))
        {
            outcome = UnificationResult.Stuck;
        }

        return null;
    }

    /// <summary>Keeps the context up to a depth, and those later variables that are visible and still have types.</summary>
    private bool Prune(Metavariable metavariable, int depth, IEnumerable<Variable> visible)
    {
        if (!isAssignable(metavariable))
        {
            return false;
        }

        var prefix = metavariable.Context.Prefix(depth);
        var inner = new PatternSolver(metavariables, metavariable, prefix, isAssignable);
        var context = prefix;
        var kept = new List<Term>();
        foreach (var variable in visible.Where(variable => variable.Level > depth))
        {
            var domain = inner.Quote(context, variable.Type);
            if (inner.outcome is UnificationResult.Solved)
            {
                context = context.Bind(new Binder(variable.Name), domain.Evaluate(context));
                inner.Rename(variable, context.Variable);
                kept.Add(metavariable.Context[variable]);
            }

            inner.outcome = UnificationResult.Solved;
            inner.boundFrom = context.Depth;
        }

        var type = context.Pis(depth, inner.Quote(context, metavariable.Type));
        if (inner.outcome is not UnificationResult.Solved)
        {
            return false;
        }

        var scope = metavariable.Scope.In(prefix);
        var pruned = metavariables.Fresh(scope, type.Evaluate(prefix), metavariable.Span, name: metavariable.Name);
        metavariables.Assign(metavariable, new MetavariableTerm(pruned, metavariable.Context.Depth - depth).Apply([.. kept]));
        return true;
    }

    private static Term EtaReduce(Term term, int count)
    {
        if (count == 0 || term is not Term.Lambda lambda)
        {
            return term;
        }

        var body = EtaReduce(lambda.Body, count - 1);
        return body is Term.Application { Argument: Term.Local { Index: 0 }, Function: var function } && !function.Uses(0)
            ? function.Shift(-1)
            : new Term.Lambda(lambda.Binder, lambda.Domain, body);
    }
}
