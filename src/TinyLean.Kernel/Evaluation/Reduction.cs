namespace TinyLean.Kernel.Evaluation;

/// <summary>Lazy head reduction of glued values, one cached step at a time.</summary>
internal static class Reduction
{
    private const int LongestChain = 32;
    private const int LiftArity = 6;

    public static Value WeakHead(this Value value)
    {
        Neutral? anchor = null;
        for (var steps = 0; value is Neutral neutral && neutral.Step() is { } next; steps++)
        {
            // Path compression: a long chain of cached steps would keep every one of them alive.
            anchor = neutral.Stamp != Assumptions.Lasting ? null : anchor ?? (steps >= LongestChain ? neutral : null);
            anchor?.Unfolded = next;
            value = next;
        }

        return value;
    }

    /// <summary>
    /// A step for a caller that will not come back. It does not cache a plain unfolding, which is cheap to repeat, and which
    /// would keep alive all that a long comparison has been through.
    /// </summary>
    public static Value? StepInPassing(this Neutral neutral) =>
        neutral is Applied { Unfolded: null, Head: Reference { Constant: Definition { IsRecursive: false, Arithmetic: null } } head }
            ? head.Step()?.Apply(neutral.Arguments())
            : neutral.Step();

    /// <summary>Unfolds the head once, or gives null if the value is stuck.</summary>
    public static Value? Step(this Neutral neutral)
    {
        if (neutral.Head is Variable { Definition: null, Refinement: null }
            or Reference { Constant: not (Definition { Unfolds: true } or Axiom { Role: AxiomRole.QuotientLift }) })
        {
            return null;
        }

        Budget.Spend();
        if (neutral.Unfolded is { } known && neutral.Stamp == Assumptions.Lasting)
        {
            return known;
        }

        if (neutral.Stamp == Assumptions.Epoch)
        {
            Assumptions.Read();
            return neutral.Unfolded;
        }

        var reads = Assumptions.Reads;
        var next = Compute(neutral);
        neutral.Stamp = next is not null && reads == Assumptions.Reads ? Assumptions.Lasting : Assumptions.Epoch;
        return neutral.Unfolded = next;
    }

    /// <summary>
    /// The body of a recursive call that <see cref="Step"/> keeps folded because its match is stuck. Conversion needs it to
    /// see that a function equals its own defining equation.
    /// </summary>
    public static Value? UnfoldStuck(this Neutral neutral) =>
        neutral.Head is Reference { Constant: Definition { Unfolds: true } definition } head
        && neutral.ArgumentCount >= definition.Arity
            ? head.Evaluate(definition.Body).Apply(neutral.Arguments())
            : null;

    /// <summary>Which of two values to unfold first: the one with the greater height.</summary>
    public static int Height(this Value value) => (value as Neutral)?.Head switch
    {
        Reference { Constant: Definition { Kind: DefinitionKind.Regular } definition } => definition.Height,
        Reference { Constant: Definition { Kind: DefinitionKind.Abbreviation } } => int.MaxValue - 1,
        null => 0,
        _ => int.MaxValue,
    };

    /// <summary>Sees a weak head normal form as a constructor and its fields, through literals.</summary>
    public static Constructor? AsConstructor(this Value value, out Value[] fields)
    {
        switch (value)
        {
            case Value.Literal literal:
                fields = literal.Number.IsZero ? [] : [new Value.Literal(literal.Type, literal.Number - 1)];
                return literal.Type.Constructors[fields.Length];
            case Neutral { Head: Reference { Constant: Constructor constructor } } neutral
                when neutral.ArgumentCount == constructor.Arity:
                fields = new Value[constructor.FieldCount];
                for (var index = fields.Length - 1; index >= 0; index--, neutral = ((Applied)neutral).Function)
                {
                    fields[index] = ((Applied)neutral).Argument;
                }

                return constructor;
            default:
                fields = [];
                return null;
        }
    }

    private static Value? Compute(Neutral neutral)
    {
        switch (neutral)
        {
            case { Head: Reference { Constant: Definition definition } }
                when (definition.IsRecursive || definition.Arithmetic is not null) && neutral.ArgumentCount <= definition.Arity:
                return neutral.ArgumentCount < definition.Arity ? null : Call(definition, neutral);
            case { Head: Reference { Constant: Axiom }, ArgumentCount: <= LiftArity }:
                return Lift(neutral);
            case Applied applied:
                return applied.Function.Step()?.Apply(applied.Argument);
            case Text text:
                return text.Spell();
            case Reference reference:
                return reference.Evaluate(((Definition)reference.Constant).Body);
            case Selection selection:
                return Select(selection);
            case Projected projected:
                var constructor = projected.Target.WeakHead().AsConstructor(out var fields);
                return constructor?.Inductive == projected.Structure ? fields[projected.Field] : null;
            case Variable { Definition: { } definition }:
                return definition;
            default:
                Assumptions.Read();
                return neutral is Variable variable ? variable.Refinement : ((Unknown)neutral).Solution;
        }
    }

    /// <summary>A recursive definition unfolds only when the matches at its head make progress.</summary>
    private static Value? Call(Definition definition, Neutral call)
    {
        if (definition.Arithmetic?.Compute(call) is { } number)
        {
            return number;
        }

        var body = call.UnfoldStuck();
        if (body is Neutral { Head: Reference } && UnfoldsToStuckMatch(body))
        {
            return null;
        }

        while (body is Neutral { Head: Selection } match)
        {
            body = match.Step();
        }

        return body;
    }

    /// <summary>An <c>if</c> is a match behind a definition. To unfold past one that is stuck would meet the same call for ever.</summary>
    private static bool UnfoldsToStuckMatch(Value? body)
    {
        while (body is Neutral { Head: Reference { Constant: Definition { IsRecursive: false } } } call)
        {
            body = call.Step();
        }

        return body is Neutral { Head: Selection } match && match.Step() is null;
    }

    /// <summary>The rule of quotients: <c>Quot.lift f h (Quot.mk r a)</c> is <c>f a</c>.</summary>
    private static Value? Lift(Neutral call) =>
        call.Arguments() is [_, _, _, var function, _, var quotient]
        && quotient.WeakHead() is Applied { Head: Reference { Constant: Axiom { Role: AxiomRole.QuotientClass } } } member
            ? function.Apply(member.Argument)
            : null;

    private static Value? Select(Selection selection)
    {
        var slots = selection.Discriminants;
        var tree = selection.Match.Tree;
        while (true)
        {
            switch (tree)
            {
                case CaseTree.Split split
                    when Inspect(slots[split.Slot].WeakHead(), split.Type, out var fields) is { } constructor:
                    slots = fields.Length == 0 ? slots : [.. slots, .. fields];
                    tree = constructor.Inductive == split.Type ? split.Branches[constructor.Index] : null;
                    break;
                case CaseTree.Test test when Arithmetic.Compare(slots[test.Slot], test.Number) is { } isEqual:
                    tree = isEqual ? test.Equal : test.Otherwise;
                    break;
                case CaseTree.Leaf leaf:
                    var result = selection.Arm(leaf.Arm);
                    foreach (var slot in leaf.Slots)
                    {
                        result = result.Apply(slots[slot]);
                    }

                    return result;
                default:
                    return null;
            }
        }
    }

    /// <summary>Finds the constructor of a scrutinee, if need be by eta for structures or by axiom K for proofs.</summary>
    private static Constructor? Inspect(Value scrutinee, Inductive type, out Value[] fields)
    {
        if (scrutinee.AsConstructor(out fields) is { } constructor)
        {
            return constructor;
        }

        if (type.HasEta)
        {
            fields = new Value[type.Constructors[0].FieldCount];
            for (var index = 0; index < fields.Length; index++)
            {
                fields[index] = new Projected(type, index, scrutinee);
            }

            return type.Constructors[0];
        }

        return type is { Constructors: [{ FieldCount: 0 } only], Sort.IsZero: true }
            && Family.Of(Typing.TypeOf(scrutinee)) is { } family && family.Inductive == type
            && new Conversion().Equal(family.Type, family.FieldsOf(only))
                ? only
                : null;
    }
}
