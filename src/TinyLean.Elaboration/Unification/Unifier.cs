namespace TinyLean.Elaboration;

internal enum Transparency
{
    /// <summary>Every definition may be unfolded.</summary>
    All,

    /// <summary>Only abbreviations, instances and local definitions.</summary>
    Reducible,

    /// <summary>Only local definitions.</summary>
    None,
}

/// <summary>An equation that is stuck on metavariables.</summary>
internal readonly record struct Constraint(Context Context, Value Left, Value Right);

/// <summary>
/// Conversion that may solve metavariables. It follows the kernel's strategy, so that what it accepts the kernel accepts
/// too: folded forms first, then unfolding, and types only after a mismatch. One unifier serves one problem.
/// </summary>
internal sealed class Unifier(Elaborator elaborator, Transparency transparency = Transparency.All)
{
    private readonly Metavariables metavariables = elaborator.Metavariables;
    private List<Constraint> stuck = [];

    /// <summary>Metavariables numbered below this belong to an enclosing problem, and are not to be solved.</summary>
    public int FrozenBelow { get; init; }

    /// <summary>Whether methods such as <c>+</c> stay folded where only reducible definitions unfold, unless they give a number.</summary>
    public bool KeepsMethods { get; init; }

    /// <summary>Whether to guess at equations outside the pattern fragment rather than wait for more to be known.</summary>
    public bool Guesses { get; set; }

    /// <summary>Whether a failure may be due to a metavariable that could not be solved from here.</summary>
    public bool WasBlocked { get; private set; }

    /// <summary>Whether it let two different levels of <c>Type</c> pass.</summary>
    public bool HasLapsed { get; private set; }

    /// <summary>Solves the equations, and gives those that must wait. On failure it gives null and changes nothing.</summary>
    public List<Constraint>? Solve(List<Constraint> equations)
    {
        var start = metavariables.Now;
        for (var before = -1; equations.Count > 0 && before != metavariables.Now.Assignments; equations = stuck)
        {
            (before, stuck) = (metavariables.Now.Assignments, []);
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

    public bool Equate(Context context, Value left, Value right)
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
                return EquateUnknown(context, first, second, left, right) || IsExcusedBy(context, enclosing);
            }

            (left, right) = (first, second);
            if (left is Value.Lambda || right is Value.Lambda)
            {
                var lambda = left as Value.Lambda ?? (Value.Lambda)right;
                context = context.Bind(lambda.Binder, lambda.Domain);
                (left, right) = (left.Apply(context.Variable), right.Apply(context.Variable));
            }
            else if (EquateFolded(context, left, right))
            {
                break;
            }
            else if (elaborator.Naturals.CancelOffsets(ref left, ref right) || Unfold(ref left, ref right))
            {
                continue;
            }
            else if (left is Applied { Head: Variable or Reference { Constant: not Definition } } applied && right is Applied other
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
                return EquateStuck(context, left, right) || IsExcusedBy(context, enclosing);
            }
        }

        return true;
    }

    /// <summary>Whether a value has a type, which solving a metavariable needs to know: types are where its levels come from.</summary>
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

    /// <summary>Compares two applications of one definition by their arguments alone, unfolding nothing.</summary>
    private bool EquateFolded(Context context, Value left, Value right)
    {
        if (transparency is Transparency.None || left is not Neutral first || right is not Neutral second || first.ArgumentCount != second.ArgumentCount
            || (first.Head, second.Head) is not ((Reference { Constant: Definition }, Reference) or (Variable { Definition: not null }, Variable))
            || (first.Head is Variable ? first.Head != second.Head : first.HeadConstant != second.HeadConstant))
        {
            return false;
        }

        var outer = transparency;
        transparency = Transparency.None;
        var succeeded = Tentatively(context, first, second);
        transparency = outer;
        return succeeded;
    }

    private bool Unfold(ref Value left, ref Value right) => transparency is Transparency.All
        ? Conversion.Unfold(ref left, ref right)
        : left.Height() >= right.Height() ? Step(ref left) || Step(ref right) : Step(ref right) || Step(ref left);

    private bool Step(ref Value value)
    {
        var next = value is Neutral neutral && transparency switch
        {
            Transparency.None => neutral.Head is Variable,
            Transparency.Reducible when KeepsMethods && neutral.HeadConstant?.Traits.Projects?.Structure.Traits.IsClass == true =>
                neutral.ReducibleHead() is Value.Literal,
            Transparency.Reducible => neutral.HeadConstant is not Definition { Kind: DefinitionKind.Regular },
            _ => true,
        } ? neutral.Step() : null;
        value = next ?? value;
        return next is not null;
    }

    /// <summary>The original values may be solved metavariables, and a solution that mentions those keeps their sharing.</summary>
    private bool EquateUnknown(Context context, Value left, Value right, Value originalLeft, Value originalRight)
    {
        if (left.IsError || right.IsError)
        {
            elaborator.Report.Excuse(left, right);
            return true;
        }

        var (first, second) = (left.HeadMetavariable, right.HeadMetavariable);
        if (first == second)
        {
            return Tentatively(context, (Neutral)left, (Neutral)right) || Postpone(context, left, right);
        }

        if (first is null || (second is not null && Precedence(second).CompareTo(Precedence(first)) > 0))
        {
            (left, right, first, second, originalRight) = (right, left, second!, first, originalLeft);
        }

        if (first.Kind is MetavariableKind.Synthetic && Hurry((Neutral)left, right, context))
        {
            return Equate(context, left, right);
        }

        var outcome = Assign(context, (Neutral)left, second is null ? originalRight : right);
        if (second is not null && outcome is not Unification.Solved)
        {
            outcome = Assign(context, (Neutral)right, left) is Unification.Solved ? Unification.Solved : Unification.Stuck;
        }

        return outcome switch
        {
            Unification.Solved => true,
            Unification.Impossible => false,
            _ when left is Applied applied && IsAssignable(first) && EquateFirstOrder(context, applied, right) => true,
            _ when Guesses && IsAssignable(first) && Assign(context, (Neutral)left, right, isGuess: true) is Unification.Solved => true,
            _ when !IsAssignable(first) && AreEqualByType(context, left, right) => true,
            _ => Postpone(context, left, right),
        };
    }

    /// <summary>Of two metavariables, the one to solve: one that may be, that the user did not write, in the larger context.</summary>
    private (bool, bool, int, int) Precedence(Metavariable metavariable) =>
        (IsAssignable(metavariable), !metavariable.IsHole, metavariable.Context.Depth, metavariable.Number);

    private bool IsAssignable(Metavariable metavariable) => metavariable.Number >= FrozenBelow && metavariable.Kind is not MetavariableKind.Synthetic;

    private bool Hurry(Neutral flexible, Value other, Context context) =>
        flexible.HeadMetavariable is { Hurry: { } hurry } && (hurry() || (HasType(context, other, Typing.TypeOf(flexible) ?? Stray.Instance) && hurry()));

    private Unification Assign(Context context, Neutral flexible, Value value, bool isGuess = false)
    {
        var metavariable = ((Flexible)flexible.Head).Metavariable;
        if (!IsAssignable(metavariable))
        {
            return Unification.Stuck;
        }

        var (mark, count) = (metavariables.Now, stuck.Count);
        var type = Typing.TypeOf(flexible);
        var outcome = PatternSolver.Solve(metavariables, flexible, value, isGuess, IsAssignable);
        if (outcome is Unification.Solved && type is not null && (type.Force() is Value.Sort or Value.Pi || type.HasUnsolved) && !HasType(context, value, type))
        {
            outcome = Unification.Impossible;
        }

        if (outcome is not Unification.Solved)
        {
            Undo(mark, count);
        }

        return outcome;
    }

    /// <summary>The first-order approximation: <c>?f a = g b</c> by <c>?f = g</c> and <c>a = b</c>.</summary>
    private bool EquateFirstOrder(Context context, Applied flexible, Value other)
    {
        var (mark, count) = (metavariables.Now, stuck.Count);
        if (other is Applied applied && Equate(context, flexible.Function, applied.Function) && Equate(context, flexible.Argument, applied.Argument)
            && stuck.Count == count)
        {
            return true;
        }

        Undo(mark, count);
        return false;
    }

    private bool EquateStuck(Context context, Value left, Value right)
    {
        switch (left, right)
        {
            case (Value.Sort first, Value.Sort second):
                return elaborator.Levels.Equate(first.Level, second.Level) || (first.Level.IsNeverZero && second.Level.IsNeverZero && (HasLapsed = true));
            case (Value.Pi first, Value.Pi second):
                var inner = context.Bind(first.Binder, first.Domain);
                return first.Binder.IsIrrelevant == second.Binder.IsIrrelevant && Equate(context, first.Domain, second.Domain)
                    && Equate(inner, first.Instantiate(inner.Variable), second.Instantiate(inner.Variable));
            case (Value.Literal first, Value.Literal second):
                return first.Number == second.Number;
            case (Neutral first, Neutral second) when first is not Applied { Head: Variable or Reference { Constant: not Definition } }
                && Tentatively(context, first, second):
                return true;
            default:
                return transparency is not Transparency.None
                    && (EquateByEta(context, left, right) || EquateByEta(context, right, left)
                        || EquateByEquation(context, left, right) || EquateByEquation(context, right, left)
                        || AreEqualByType(context, left, right) || EquateBlocked(context, left, right));
        }
    }

    /// <summary>Compares heads and arguments, and undoes it all on failure.</summary>
    private bool Tentatively(Context context, Neutral left, Neutral right)
    {
        var (mark, count) = (metavariables.Now, stuck.Count);
        if (left.ArgumentCount == right.ArgumentCount && EquateSpines(context, left, right))
        {
            return true;
        }

        Undo(mark, count);
        return false;
    }

    private bool EquateSpines(Context context, Neutral left, Neutral right)
    {
        Budget.Spend();
        return left == right || (left, right) switch
        {
            (Applied first, Applied second) => EquateSpines(context, first.Function, second.Function)
                && (Equate(context, first.Argument, second.Argument) || IsExcused(context, first, second)),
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
            && first.Discriminants.Zip(second.Discriminants).All(pair => HaveOneType(context, pair.First, pair.Second) && Equate(context, pair.First, pair.Second))
            && Enumerable.Range(0, first.Match.Arms.Length).All(arm => Equate(context, first.Arm(arm), second.Arm(arm))),
        (Flexible first, Flexible second) => first.Metavariable == second.Metavariable
            && first.Substitution().Zip(second.Substitution()).All(pair => Equate(context, pair.First.Value, pair.Second.Value)),
        _ => false,
    };

    private bool EquateLevels(Context context, Reference left, Reference right)
    {
        for (var index = 0; index < left.Levels.Length; index++)
        {
            if (!elaborator.Levels.Equate(left.Levels[index], right.Levels[index]))
            {
                return transparency is not Transparency.None && Equate(context, left.Type, right.Type) && (HasLapsed = true);
            }
        }

        return true;
    }

    private bool IsExcusedBy(Context context, List<(Applied Left, Applied Right)>? enclosing)
    {
        foreach (var (left, right) in enclosing ?? [])
        {
            if (IsExcused(context, left, right) || AreEqualByType(context, left, right))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether last arguments that differ here may yet agree: they are irrelevant, or implicit and equal when unfolded.</summary>
    private bool IsExcused(Context context, Applied left, Applied right) =>
        transparency is not Transparency.None && Typing.TypeOf(left.Function)?.WeakHead() is Value.Pi { Binder: var binder }
        && (binder.IsIrrelevant ? HaveOneType(context, left, right)
            : transparency is Transparency.Reducible && binder.Kind is BinderKind.Instance && EquateFully(context, left.Argument, right.Argument));

    private bool EquateFully(Context context, Value left, Value right)
    {
        var outer = transparency;
        transparency = Transparency.All;
        var succeeded = Equate(context, left, right);
        transparency = outer;
        return succeeded;
    }

    private bool EquateByEta(Context context, Value constructed, Value other) =>
        other is Neutral && constructed.AsConstructor(out var fields) is { Inductive: { HasEta: true } structure } && other.AsConstructor(out _) is null
        && HaveOneType(context, constructed, other)
        && fields.Index().All(field => Equate(context, field.Item, new Projected(structure, field.Index, other)));

    private bool EquateByEquation(Context context, Value call, Value other) =>
        transparency is Transparency.All && other is Neutral { Head: Selection } && (call as Neutral)?.UnfoldStuck() is { } body && Equate(context, body, other);

    private bool AreEqualByType(Context context, Value left, Value right) =>
        transparency is not Transparency.None && left is Neutral && Typing.HasOneValueAtMost(Typing.TypeOf(left)) && HaveOneType(context, left, right);

    private bool HaveOneType(Context context, Value left, Value right) => HasType(context, right, context.TypeOf(left));

    /// <summary>A computation that is stuck on a metavariable may go on later, or at once if an instance is all that it lacks.</summary>
    private bool EquateBlocked(Context context, Value left, Value right)
    {
        var blocked = Array.FindAll([left, right], value => value is Neutral { Head: Selection or Projected or Reference { Constant: Definition { Unfolds: true } } }
            && ((Neutral)value).Step() is null);
        if (Array.Exists(blocked, value => value.Mentions(head => head is Stray)))
        {
            elaborator.Report.Excuse(left, right);
            return true;
        }

        return Array.Exists(blocked, value => value.Mentions(head => head is Flexible { Metavariable.Hurry: { } hurry } && hurry()))
            ? Equate(context, left, right)
            : Array.Exists(blocked, value => value.HasUnsolved) && Postpone(context, left, right);
    }

    private bool Postpone(Context context, Value left, Value right)
    {
        if (transparency is not Transparency.None)
        {
            stuck.Add(new(context, left, right));
        }

        return transparency is not Transparency.None;
    }

    private void Undo(Metavariables.Mark mark, int stuckCount)
    {
        metavariables.Undo(mark);
        stuck.RemoveRange(stuckCount, stuck.Count - stuckCount);
    }
}
