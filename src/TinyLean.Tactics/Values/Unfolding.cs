namespace TinyLean.Tactics.Values;

/// <summary>
/// Reduction as people do it on paper. Unlike the kernel's, it unfolds nothing to find out whether a value is a constructor,
/// and it keeps numbers as <c>n + 1</c>, so what comes out is still in the user's terms.
/// </summary>
internal sealed class Unfolding(Elaborator elaborator)
{
    /// <summary>A match with other discriminants of the same types.</summary>
    public static Value WithDiscriminants(Context context, Selection match, IReadOnlyList<Value> discriminants) =>
        Rebuild(context, match, [.. discriminants, .. Parts(match)[discriminants.Count..]]);

    /// <summary>The discriminants and then the arms.</summary>
    public static Value[] Parts(Selection match) =>
        [.. match.Discriminants, .. Enumerable.Range(0, match.Match.Arms.Length).Select(match.Arm)];

    public static Value Rebuild(Context context, Selection match, Value[] parts)
    {
        var terms = Array.ConvertAll(parts, context.Quote);
        var count = match.Discriminants.Length;
        return new Term.Match(context.Quote(match.Motive), terms[..count], match.Match.Tree, terms[count..]).Evaluate(context);
    }

    /// <summary>Sees a value as a constructor, through instances and local definitions too.</summary>
    public Constructor? AsConstructor(Value value, out Value[] fields) =>
        AsWrittenConstructor(value, out fields) ?? value.ReducibleHead().AsConstructor(out fields);

    public Constructor? AsWrittenConstructor(Value value, out Value[] fields)
    {
        if (Naturals.View(value) is ({ } rest, { IsZero: false } offset))
        {
            fields = [elaborator.Naturals.Plus(rest, offset - 1)];
            return ((Inductive)elaborator.Globals.Prelude(Known.Nat)!).Constructors[1];
        }

        return (Numerals.IsLiteral(value) ? value.WeakHead() : value.Unabbreviated()).AsConstructor(out fields);
    }

    /// <summary>Writes <c>Nat.zero</c> and <c>Nat.succ n</c> as <c>0</c> and <c>n + 1</c>.</summary>
    public Value AsOffset(Value value) =>
        value.HeadConstant is Constructor { Inductive.IsNatural: true } && Naturals.View(value) is var (rest, offset)
            ? elaborator.Naturals.Plus(rest, offset)
            : value;

    /// <summary>
    /// The body of a definition for these arguments, with any matches at its head reduced. Null if it lacks arguments.
    /// </summary>
    public Value? Body(Neutral call)
    {
        if (call.HeadConstant?.Traits.Projects is var (structure, field))
        {
            var arguments = call.Arguments();
            var self = structure.ParameterCount;
            var method = arguments.Length > self && arguments[self].WeakHead().AsConstructor(out var fields) is not null
                ? fields[field].Apply(arguments.AsSpan(self + 1))
                : null;

            // One class of the prelude hands a method on to another under the same name, where Lean's would inherit it.
            return method is Neutral { HeadConstant: { IsFromPrelude: true, Traits.Projects: not null } next } handed
                && next != call.HeadConstant && Names.Last(next.Name) == Names.Last(call.HeadConstant!.Name)
                    ? Body(handed) ?? method
                    : method;
        }

        return (call.Head is Variable ? call.Step() : call.UnfoldStuck()) is { } body ? Reduce(body) : null;
    }

    /// <summary>Unfolds a call by one of its function's equations: a match at the head of the body must choose an arm.</summary>
    public Value? Equation(Neutral call)
    {
        if (call.UnfoldStuck() is not Neutral { Head: Selection first } body)
        {
            return Body(call);
        }

        // A match within the arm on a part of the same type belongs to the patterns, and unfolding past it would never end.
        var result = Match(body) is { } arm ? Reduce(arm) : null;
        var isStillInPatterns = result is Neutral { Head: Selection { Match.Tree: CaseTree.Split inner } next }
            && next.Discriminants[inner.Slot] is Variable
            && (first.Match.Tree as CaseTree.Split)?.Type == inner.Type;
        return isStillInPatterns ? null : result;
    }

    /// <summary>Chooses the arm of the match at a value's head, if its discriminants show enough.</summary>
    public Value? Match(Neutral value) => Follow((Selection)value.Head) is (CaseTree.Leaf leaf, var slots)
        ? ((Selection)value.Head).Arm(leaf.Arm).Apply([.. leaf.Slots.Select(slot => slots[slot]), .. value.Arguments()])
        : null;

    public int? ChosenArm(Selection match) => (Follow(match).Tree as CaseTree.Leaf)?.Arm;

    /// <summary>
    /// The part of its discriminants that a match is stuck on, unless that is compared with a literal above a bound.
    /// </summary>
    public Value? Awaited(Selection match, int bound) => Follow(match) switch
    {
        (CaseTree.Split split, var slots) => slots[split.Slot],
        (CaseTree.Test test, var slots) when test.Number <= bound => Naturals.View(slots[test.Slot]).Base,
        _ => null,
    };

    /// <summary>The last arm of a stuck match whose variables can be bound without knowing more of the discriminants.</summary>
    public (int Arm, Value Value)? Fallback(Selection match)
    {
        return Leaves(match.Match.Tree, match.Discriminants).OrderBy(leaf => leaf.Arm).Cast<(int, Value)?>().LastOrDefault();

        IEnumerable<(int Arm, Value Value)> Leaves(CaseTree? tree, Value?[] slots) => tree switch
        {
            CaseTree.Split split when slots[split.Slot] is { } known && AsConstructor(known, out var fields) is { } constructor =>
                Leaves(split.Branches[constructor.Index], [.. slots, .. fields]),
            CaseTree.Split split => split.Type.Constructors.SelectMany(constructor =>
                Leaves(split.Branches[constructor.Index], [.. slots, .. new Value?[constructor.FieldCount]])),
            CaseTree.Test test => Leaves(test.Otherwise, slots),
            CaseTree.Leaf leaf when leaf.Slots.All(slot => slots[slot] is not null) =>
                [(leaf.Arm, match.Arm(leaf.Arm).Apply([.. leaf.Slots.Select(slot => slots[slot]!)]))],
            _ => [],
        };
    }

    /// <summary>
    /// A field of a constructor's application. The instances of classes are left alone, since notation stands on them.
    /// </summary>
    public Value? Project(Neutral value)
    {
        if (value.Head is Projected projected)
        {
            return AsWrittenConstructor(projected.Target, out var fields) is null
                ? null
                : fields[projected.Field].Apply(value.Arguments());
        }

        if (value.HeadConstant?.Traits.Projects is not var (structure, _) || value.ArgumentCount <= structure.ParameterCount)
        {
            return null;
        }

        var target = value.Arguments()[structure.ParameterCount].Force();
        return Numerals.IsLiteral(target) || target.Unabbreviated().AsConstructor(out _) is null ? null : Body(value);
    }

    /// <summary>Goes down a match's tree as far as its discriminants show.</summary>
    private (CaseTree? Tree, Value[] Slots) Follow(Selection match)
    {
        var slots = match.Discriminants;
        for (var tree = match.Match.Tree; ; Budget.Spend())
        {
            switch (tree)
            {
                case CaseTree.Split split
                    when (AsConstructor(slots[split.Slot], out var fields) ?? Expand(slots[split.Slot], out fields)) is { } found:
                    (slots, tree) = ([.. slots, .. fields], split.Branches[found.Index]);
                    break;
                case CaseTree.Test test
                    when Naturals.View(slots[test.Slot]) is var (rest, offset) && (rest is null || offset > test.Number):
                    tree = rest is null && offset == test.Number ? test.Equal : test.Otherwise;
                    break;
                default:
                    return (tree, slots);
            }
        }
    }

    private Value Reduce(Value value)
    {
        while (value is Neutral { Head: Selection } match && Match(match) is { } arm)
        {
            value = arm;
        }

        return value;
    }

    /// <summary>Eta: any value of a structure is its constructor applied to its fields.</summary>
    public static Constructor? Expand(Value value, out Value[] fields)
    {
        if (Family.Of(Typing.TypeOf(value)) is not { Inductive: { HasEta: true, Constructors: [var only] } structure } family)
        {
            fields = [];
            return null;
        }

        fields = [.. Enumerable.Range(0, only.FieldCount).Select(field =>
            structure.Traits.Fields?[field].Projection?.At(family.Levels).Apply([.. family.Parameters, value])
            ?? new Projected(structure, field, value))];
        return only;
    }
}
