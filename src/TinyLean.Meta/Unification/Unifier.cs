namespace TinyLean.Meta.Unification;

/// <summary>An equation that is stuck on metavariables.</summary>
internal readonly record struct Constraint(Context Context, Value Left, Value Right);

/// <summary>
/// Conversion that may solve metavariables. It follows the kernel's strategy, so that what it accepts the kernel accepts
/// too: folded forms first, then unfolding, and types only after a mismatch. One unifier serves one problem.
/// </summary>
internal sealed class Unifier(Solver solver, Transparency transparency = Transparency.All)
{
    private readonly Metavariables metavariables = solver.Metavariables;
    private List<Constraint> stuck = [];

    /// <summary>Second tries nest, so without a bound a failure would take exponential time.</summary>
    private int retriesLeft = 8;

    /// <summary>Metavariables numbered below this belong to an enclosing problem, and are not to be solved.</summary>
    public int FrozenBelow { get; init; }

    /// <summary>Whether methods such as <c>+</c> stay folded at reducible transparency, unless they give a number.</summary>
    public bool KeepsMethods { get; init; }

    /// <summary>Whether to guess at equations outside the pattern fragment rather than wait for more to be known.</summary>
    public bool Guesses { get; set; }

    /// <summary>Whether a failure may be due to a metavariable that could not be solved from here.</summary>
    public bool WasBlocked { get; private set; }

    /// <summary>Whether it let two different levels of <c>Type</c> pass.</summary>
    public bool HasLapsed { get; private set; }

    public Mark Now => new(metavariables.Now, stuck.Count);

    /// <summary>Solves the equations, and gives those that must wait. On failure it gives null and changes nothing.</summary>
    public List<Constraint>? Solve(List<Constraint> equations)
    {
        var start = metavariables.Now;
        for (var before = -1; equations.Count > 0 && before != metavariables.Now.Assignments; equations = stuck)
        {
            before = metavariables.Now.Assignments;
            stuck = [];
            foreach (var (context, left, right) in equations)
            {
                if (!Equate(context, left, right))
                {
                    metavariables.Undo(start);
                    return null;
                }
            }
        }

        return equations;
    }

    /// <summary>Solves the equation outright, guessing last if allowed, or changes nothing.</summary>
    public bool TryUnify(Context context, Value left, Value right, bool mayGuess = true)
    {
        var start = metavariables.Now;
        var rest = Solve([new(context, left, right)]);
        if (mayGuess && rest is [_, ..])
        {
            Guesses = true;
            rest = Solve(rest);
            Guesses = false;
        }

        WasBlocked |= rest is [_, ..];
        if (rest is not [])
        {
            metavariables.Undo(start);
        }

        return rest is [];
    }

    /// <summary>
    /// Unfolding is quicker than comparing the arguments of one function in full, but <c>?a ++ ?b</c> is stuck where its arguments
    /// are not. So they are compared if unfolding has not settled an equation with unknowns.
    /// </summary>
    public bool Equate(Context context, Value left, Value right)
    {
        var (start, calls) = (Now, default(Constraint?));
        var isEqual = EquateByUnfolding(context, left, right, ref calls);
        if (calls is not (var inner, Neutral first, Neutral second) || (isEqual && stuck.Count == start.Postponed) || retriesLeft == 0
            || !(first.HasUnsolved || second.HasUnsolved))
        {
            return isEqual;
        }

        retriesLeft--;
        Undo(start);
        if (Tentatively(inner, first, second) && stuck.Count == start.Postponed && EquateByUnfolding(context, left, right, ref calls))
        {
            return true;
        }

        Undo(start);
        return isEqual && EquateByUnfolding(context, left, right, ref calls);
    }

    /// <param name="calls">Is set to the first two applications of one definition that had to be unfolded.</param>
    private bool EquateByUnfolding(Context context, Value left, Value right, ref Constraint? calls)
    {
        List<(Applied Left, Applied Right)>? enclosing = null;
        while (left != right)
        {
            Budget.Spend();
            var (first, second) = (left.Force(), right.Force());
            if (first == second)
            {
                break;
            }

            if (first is Neutral { Head: Unknown } || second is Neutral { Head: Unknown })
            {
                return new FlexibleRules(solver, this).Equate(context, first, second, left, right)
                    || AgreeAnywayIn(context, enclosing);
            }

            (left, right) = (first, second);
            if (left is Value.Lambda || right is Value.Lambda)
            {
                var lambda = left as Value.Lambda ?? (Value.Lambda)right;
                context = context.Bind(lambda.Binder, lambda.Domain);
                (left, right) = (left.Apply(context.Variable), right.Apply(context.Variable));
            }
            else if (left is Text leftText && right is Text rightText)
            {
                return leftText.Content == rightText.Content || AgreeAnywayIn(context, enclosing);
            }
            else if (EquateFolded(context, left, right, ref calls))
            {
                break;
            }
            else if (solver.Naturals.CancelOffsets(ref left, ref right)
                || new UnfoldingRules(transparency, KeepsMethods).Unfold(ref left, ref right))
            {
                continue;
            }
            else if (left is Applied applied && IsRigid(applied) && right is Applied other
                && Tentatively(context, applied.Function, other.Function))
            {
                if (enclosing is not [.., var last] || last.Left.Function != applied.Function)
                {
                    (enclosing ??= []).Add((applied, other));
                }

                (left, right) = (applied.Argument, other.Argument);
            }
            else
            {
                return EquateStuck(context, left, right) || AgreeAnywayIn(context, enclosing);
            }
        }

        return true;
    }

    /// <summary>Whether a value has a type. Solving a metavariable needs to know, as its levels come from types.</summary>
    public bool HasType(Context context, Value value, Value type)
    {
        if (value.Force() is not Value.Lambda lambda)
        {
            return Typing.TypeOf(value) is not { } actual || EquateFully(context, type, actual);
        }

        if (type.WeakHead() is not Value.Pi pi)
        {
            return EquateFully(context, type, context.TypeOf(value));
        }

        var inner = context.Bind(lambda.Binder, lambda.Domain);
        return EquateFully(context, pi.Domain, lambda.Domain)
            && HasType(inner, lambda.Instantiate(inner.Variable), pi.Instantiate(inner.Variable));
    }

    public bool IsAssignable(Metavariable metavariable) =>
        metavariable.Number >= FrozenBelow && metavariable.Kind is not MetavariableKind.Synthetic;

    /// <summary>Compares two applications of one definition by their arguments alone, unfolding nothing.</summary>
    private bool EquateFolded(Context context, Value left, Value right, ref Constraint? calls)
    {
        if (transparency is Transparency.None || left is not Neutral first || right is not Neutral second
            || first.ArgumentCount != second.ArgumentCount || !AreOneDefinition(first.Head, second.Head))
        {
            return false;
        }

        var outer = transparency;
        transparency = Transparency.None;
        var succeeded = Tentatively(context, first, second);
        transparency = outer;
        calls ??= succeeded || outer is not Transparency.All ? null : new(context, first, second);
        return succeeded;
    }

    private static bool AreOneDefinition(Neutral left, Neutral right) => left switch
    {
        Reference { Constant: Definition definition } => right is Reference other && other.Constant == definition,
        Variable { Definition: not null } => left == right,
        _ => false,
    };

    /// <summary>Whether <see cref="Equate"/> compares the application by its spine, looping on the last argument.</summary>
    private static bool IsRigid(Neutral neutral) =>
        neutral is Applied { Head: Variable or Reference { Constant: not Definition } };

    private bool EquateStuck(Context context, Value left, Value right)
    {
        switch (left, right)
        {
            case (Value.Sort first, Value.Sort second):
                return solver.Levels.Equate(first.Level, second.Level)
                    || (first.Level.IsNeverZero && second.Level.IsNeverZero && LetLapsePass());
            case (Value.Pi first, Value.Pi second):
                var inner = context.Bind(first.Binder, first.Domain);
                return first.Binder.IsIrrelevant == second.Binder.IsIrrelevant && Equate(context, first.Domain, second.Domain)
                    && Equate(inner, first.Instantiate(inner.Variable), second.Instantiate(inner.Variable));
            case (Value.Literal first, Value.Literal second):
                return first.Number == second.Number;
            case (Neutral first, Neutral second) when !IsRigid(first) && Tentatively(context, first, second):
                return true;
            default:
                return transparency is not Transparency.None
                    && (EquateByEta(context, left, right) || EquateByEta(context, right, left)
                        || EquateByEquation(context, left, right) || EquateByEquation(context, right, left)
                        || AreEqualByType(context, left, right) || EquateBlocked(context, left, right));
        }
    }

    /// <summary>Compares heads and arguments, and undoes it all on failure.</summary>
    public bool Tentatively(Context context, Neutral left, Neutral right)
    {
        var mark = Now;
        if (left.ArgumentCount == right.ArgumentCount && EquateSpines(context, left, right))
        {
            return true;
        }

        Undo(mark);
        return false;
    }

    private bool EquateSpines(Context context, Neutral left, Neutral right)
    {
        Budget.Spend();
        return left == right || (left, right) switch
        {
            (Applied first, Applied second) => EquateSpines(context, first.Function, second.Function)
                && (Equate(context, first.Argument, second.Argument) || AgreeAnyway(context, first, second)),
            (Reference first, Reference second) => first.Constant == second.Constant && EquateLevels(context, first, second),
            (Variable, _) => false,
            _ => EquateCompoundHeads(context, left, right),
        };
    }

    private bool EquateCompoundHeads(Context context, Neutral left, Neutral right) => (left, right) switch
    {
        (Projected first, Projected second) => first.Structure == second.Structure && first.Field == second.Field
            && Equate(context, first.Target, second.Target),
        (Selection first, Selection second) => first.SameShape(second)
            && first.Discriminants.Zip(second.Discriminants).All(pair =>
                HaveOneType(context, pair.First, pair.Second) && Equate(context, pair.First, pair.Second))
            && HaveOneType(context, first, second)
            && Enumerable.Range(0, first.Match.Arms.Length).All(arm => Equate(context, first.Arm(arm), second.Arm(arm))),
        (Flexible first, Flexible second) => first.Metavariable == second.Metavariable
            && first.Substitution().Zip(second.Substitution())
                .All(pair => Equate(context, pair.First.Value, pair.Second.Value)),
        _ => false,
    };

    private bool EquateLevels(Context context, Reference left, Reference right)
    {
        for (var index = 0; index < left.Levels.Length; index++)
        {
            if (!solver.Levels.Equate(left.Levels[index], right.Levels[index]))
            {
                return transparency is not Transparency.None && Equate(context, left.Type, right.Type) && LetLapsePass();
            }
        }

        return true;
    }

    private bool LetLapsePass()
    {
        HasLapsed = true;
        return true;
    }

    private bool AgreeAnywayIn(Context context, List<(Applied Left, Applied Right)>? enclosing)
    {
        foreach (var (left, right) in enclosing ?? [])
        {
            if (AgreeAnyway(context, left, right) || AreEqualByType(context, left, right))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether last arguments that differ may yet agree: they are irrelevant, or instances that unfold alike.</summary>
    private bool AgreeAnyway(Context context, Applied left, Applied right)
    {
        if (transparency is Transparency.None || Typing.TypeOf(left.Function)?.WeakHead() is not Value.Pi pi)
        {
            return false;
        }

        return pi.Binder.IsIrrelevant
            ? HaveOneType(context, left, right)
            : transparency is Transparency.Reducible && pi.Binder.Kind is BinderKind.Instance
                && EquateFully(context, left.Argument, right.Argument);
    }

    private bool EquateFully(Context context, Value left, Value right)
    {
        var outer = transparency;
        transparency = Transparency.All;
        var succeeded = Equate(context, left, right);
        transparency = outer;
        return succeeded;
    }

    private bool EquateByEta(Context context, Value constructed, Value other) =>
        other is Neutral && constructed.AsConstructor(out var fields) is { Inductive: { HasEta: true } structure }
        && other.AsConstructor(out _) is null && HaveOneType(context, constructed, other)
        && fields.Index().All(field => Equate(context, field.Item, new Projected(structure, field.Index, other)));

    private bool EquateByEquation(Context context, Value call, Value other) =>
        transparency is Transparency.All && other is Neutral { Head: Selection }
        && (call as Neutral)?.UnfoldStuck() is { } body && Equate(context, body, other);

    public bool AreEqualByType(Context context, Value left, Value right) =>
        transparency is not Transparency.None && left is Neutral
        && Typing.HasOneValueAtMost(Typing.TypeOf(left)) && HaveOneType(context, left, right);

    private bool HaveOneType(Context context, Value left, Value right) => HasType(context, right, context.TypeOf(left));

    /// <summary>A computation stuck on a metavariable may go on later, or at once if it lacks only an instance.</summary>
    private bool EquateBlocked(Context context, Value left, Value right)
    {
        var blocked = Array.FindAll([left, right], IsBlocked);
        if (Array.Exists(blocked, value => value.HasError))
        {
            solver.Report.Suppress(left, right);
            return true;
        }

        return Array.Exists(blocked, SynthesizeAnyIn)
            ? Equate(context, left, right)
            : Array.Exists(blocked, value => value.HasUnsolved) && Postpone(context, left, right);
    }

    private static bool IsBlocked(Value value) =>
        value is Neutral { Head: Selection or Projected or Reference { Constant: Definition { Unfolds: true } } } neutral
        && neutral.Step() is null;

    private static bool SynthesizeAnyIn(Value value) =>
        value.Mentions(head => head is Flexible { Metavariable.TrySynthesize: { } synthesize } && synthesize());

    /// <summary>Keeps an equation for later, unless only folded forms are being compared.</summary>
    public bool Postpone(Context context, Value left, Value right)
    {
        if (transparency is Transparency.None)
        {
            return false;
        }

        stuck.Add(new(context, left, right));
        return true;
    }

    public void Undo(Mark mark)
    {
        metavariables.Undo(mark.Metavariables);
        stuck.RemoveRange(mark.Postponed, stuck.Count - mark.Postponed);
    }

    internal readonly record struct Mark(Metavariables.Mark Metavariables, int Postponed);
}
