namespace TinyLean.Tactics.Grinding;

/// <summary>
/// The lemmas, definitions and inductive predicates that one call of <c>grind</c> may use: those given, and those marked.
/// </summary>
internal sealed class GrindLemmas(Prover prover, bool usesMarked)
{
    private readonly HashSet<Constant> met = [];
    private readonly HashSet<Constant> predicates = [];

    /// <summary>The definitions to unfold, with simp's own lemmas.</summary>
    public SimpSet Set { get; } = new(prover.Elaborator.Globals, usesMarked: true);

    public List<GeneralFact> Facts { get; } = [];

    /// <summary>Files a lemma under the head of each trigger, so that it is read only once a goal has such a term.</summary>
    public static void Register(Elaborator elaborator, Constant constant, AttributeSyntax attribute)
    {
        var direction = DirectionOf(attribute);
        var patterns = SimpLemmas.IsLemma(constant)
            ? new Triggers(constant.Type.Evaluate(Context.Empty), pi => pi.Fresh()).Select(direction)
                .Select(trigger => trigger.FirstOrDefault())
            : [constant.Generic.Evaluate(Context.Empty)];
        foreach (var head in patterns.Select(pattern => pattern?.HeadConstant?.Name ?? Known.True).Distinct())
        {
            elaborator.Globals.Mark(
                Table.Grind, [new(head, 0)], constant, attribute, InstanceEntry.DefaultPriority, (int)direction);
        }
    }

    public void Add(Constant constant, Direction direction)
    {
        if (constant is Inductive type)
        {
            Array.ForEach(type.Sort.IsZero && predicates.Add(type) ? type.Constructors : [],
                constructor => Add(constructor, Direction.Any));
        }
        else if (!SimpLemmas.IsLemma(constant))
        {
            Set.Unfolded.Add(constant);
        }
        else if (!Facts.Exists(fact => fact.Origin == constant && fact.Direction == direction))
        {
            Facts.Add(new(constant, Use, direction, 0));
        }

        (Value, Value) Use()
        {
            var (term, statement) = prover.Use(constant);
            return (term.Evaluate(Context.Empty), statement);
        }
    }

    /// <summary>Brings in what is marked for terms with this head.</summary>
    public void Meet(Constant? head)
    {
        if (!usesMarked || head is null || !met.Add(head))
        {
            return;
        }

        var entries = prover.Elaborator.Globals.Find<LemmaEntry>(Table.Grind, head.Name);
        foreach (var entry in entries.Where(entry =>
            !Set.Removed.Contains(entry.Constant) && !entries.FindLast(last => last.Constant == entry.Constant)!.IsRemoval))
        {
            Add(entry.Constant, (Direction)entry.Variant);
        }
    }

    /// <summary>Whether a hypothesis of this type is to be taken apart.</summary>
    public bool Splits(Value type)
    {
        Meet(type.Force().HeadConstant);
        return type.Force().HeadConstant is { } head && predicates.Contains(head);
    }

    private static Direction DirectionOf(AttributeSyntax attribute) =>
        string.Concat(attribute.Marks.Select(mark => (mark.Span.Start, mark.Text))
            .Concat(attribute.Arguments.Where(argument => argument.Value is Placeholder)
                .Select(argument => (argument.Span.Start, Text: "_")))
            .Order().Select(part => part.Text)) switch
        {
            "=" => Direction.LeftSide,
            "=_" => Direction.RightSide,
            "_=_" => Direction.BothSides,
            "→" or "->" => Direction.Premises,
            "←" or "<-" => Direction.Conclusion,
            _ => Direction.Any,
        };
}
