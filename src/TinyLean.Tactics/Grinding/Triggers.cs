namespace TinyLean.Tactics.Grinding;

/// <summary>Which parts of a lemma make <c>grind</c> instantiate it, as the mark after the attribute says.</summary>
internal enum Direction
{
    Any,
    LeftSide,
    RightSide,
    BothSides,
    Premises,
    Conclusion,
}

/// <summary>Chooses the triggers of a lemma: sets of patterns that between them mention all its parameters.</summary>
internal sealed class Triggers
{
    private readonly List<Value> required = [];
    private readonly List<Value> premises = [];
    private readonly Value conclusion;

    /// <param name="supply">Gives an unknown for a parameter.</param>
    public Triggers(Value statement, Func<Value.Pi, Neutral> supply)
    {
        for (; statement.Unabbreviated() is Value.Pi pi; statement = pi.Instantiate(Parameters[^1]))
        {
            Parameters.Add(supply(pi));
            var isInstance = pi.Binder.Kind is BinderKind.Instance;
            premises.AddRange(!isInstance && Typing.IsProposition(pi.Domain) ? [pi.Domain] : []);
            required.AddRange(isInstance || Typing.IsProposition(pi.Domain) ? [] : [Parameters[^1]]);
        }

        conclusion = statement.Unabbreviated();
    }

    public List<Neutral> Parameters { get; } = [];

    /// <summary>A lemma without parameters has one trigger, which is empty.</summary>
    public List<Value[]> Select(Direction direction)
    {
        if (required is [])
        {
            return [[]];
        }

        var sides = (conclusion.AsApplicationOf(Known.Eq, 3) ?? conclusion.AsApplicationOf(Known.Iff, 2))?[^2..] ?? [];
        List<Value[]> chosen = (direction, sides) switch
        {
            (Direction.Any or Direction.LeftSide, [var left, _]) => Whole(left),
            (Direction.RightSide, [_, var right]) => Whole(right),
            (Direction.BothSides, [var left, var right]) => [.. Whole(left), .. Whole(right)],
            (Direction.Premises, _) => Cover(premises, allowsArithmetic: false),
            (Direction.Conclusion, _) => Cover([conclusion], allowsArithmetic: false),
            _ => [],
        };
        return chosen is not [] ? chosen
            : Guess(allowsArithmetic: false) is [_, ..] guessed ? guessed
            : Guess(allowsArithmetic: true) is [_, ..] arithmetical ? arithmetical
            : required is [var only] ? [[only]] : [];
    }

    private static bool Mentions(Value whole, Value unknown) =>
        whole.Mentions(head => head == unknown
            || (head is Flexible first && unknown is Flexible second && first.Metavariable == second.Metavariable));

    private static bool IsPattern(Value part, bool allowsArithmetic) =>
        part is Applied { Head: Reference or Variable { Level: >= 0 } } call
        && (call.HeadConstant is { IsFromPrelude: true } head ? head.Name : null) switch
        {
            Known.Eq or Known.And or Known.Or or Known.Not or Known.Iff or Known.Exists or Known.Ite or Known.Dite
                or Known.OfNatOfNat => false,
            Known.LELe or Known.LTLt or Known.HAddHAdd or Known.HSubHSub or Known.HMulHMul or Known.HDivHDiv or Known.HModHMod =>
                allowsArithmetic
                    || call.Arguments()[0].Force().HeadConstant is not { IsFromPrelude: true, Name: Known.Nat or Known.Int },
            _ => allowsArithmetic || call.HeadConstant is not Constructor,
        };

    /// <summary>The patterns within a statement, outermost first.</summary>
    private static IEnumerable<Value> Patterns(Value whole, bool allowsArithmetic)
    {
        Budget.Spend();
        switch (whole = whole.Unabbreviated())
        {
            case Applied call:
                var inner = call.Arguments()
                    .Where(argument => Typing.TypeOf(argument) is not { } type
                        || (!Typing.IsProposition(type) && InstanceSearch.ClassOf(type) is null
                        && type.Force() is not Value.Sort { Level.IsZero: false }))
                    .SelectMany(argument => Patterns(argument, allowsArithmetic));
                return IsPattern(call, allowsArithmetic) ? inner.Prepend(call) : inner;
            case Value.Closure closure:
                var bound = closure.Fresh();
                return Patterns(closure.Instantiate(bound), allowsArithmetic).Where(part => !Mentions(part, bound))
                    .Concat(Typing.IsProposition(closure.Domain) ? Patterns(closure.Domain, allowsArithmetic) : []);
            default:
                return [];
        }
    }

    /// <summary>The parameters that matching a pattern determines: those in it, and those in their types.</summary>
    private List<Value> Determined(Value pattern)
    {
        var mentioned = Parameters.FindAll(parameter => Mentions(pattern, parameter));
        return required.FindAll(
            unknown => mentioned.Exists(other => other == unknown || Mentions(Typing.TypeOf(other)!, unknown)));
    }

    private List<Value[]> Whole(Value side) =>
        IsPattern(side.Unabbreviated(), allowsArithmetic: true) && Determined(side).Count == required.Count
            ? [[side.Unabbreviated()]]
            : [];

    /// <summary>
    /// Each smallest pattern that has every parameter, or else some from the premises and some from the conclusion.
    /// </summary>
    private List<Value[]> Guess(bool allowsArithmetic)
    {
        var full = premises.Append(conclusion).SelectMany(part => Patterns(part, allowsArithmetic)).Where(IsFull)
            .Distinct(new ValueComparer());
        List<Value[]> single = [.. full.Where(pattern => !Patterns(pattern, allowsArithmetic).Skip(1).Any(IsFull))
            .Select(Value[] (pattern) => [pattern])];
        return
        [
            .. single,
            .. Cover([.. premises, conclusion], allowsArithmetic)
            .Concat(single is [] ? Cover([conclusion, .. premises], allowsArithmetic) : [])
                .Where(trigger => trigger.Length > 1),
        ];

        bool IsFull(Value pattern) => Determined(pattern).Count == required.Count;
    }

    /// <summary>Takes patterns in order while each brings a new parameter.</summary>
    private List<Value[]> Cover(List<Value> statements, bool allowsArithmetic)
    {
        var missing = required.ToList();
        Value[] taken = [.. statements.SelectMany(part => Patterns(part, allowsArithmetic))
            .Where(pattern => missing.RemoveAll(Determined(pattern).Contains) > 0)];
        return missing is [] ? [taken] : [];
    }
}
