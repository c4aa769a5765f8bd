namespace TinyLean.Elaboration.Records;

/// <summary>A field, with the values of the earlier fields put into its type and its default.</summary>
internal sealed record Slot(string Label, Value Type, BinderKind Kind = BinderKind.Explicit, Value? Default = null)
{
    /// <summary>Whether its type says what its value is, so that it may be left out.</summary>
    public bool IsSingleton => Singleton.Of(Type) is not null;
}

/// <summary>
/// A record type or a structure, seen as one flat list of labelled fields. A structure's parents are spliced in.
/// </summary>
internal sealed class FieldList
{
    private readonly Value type;

    private FieldList(Value type)
    {
        this.type = Base = type;
        for (Value? current = type.Force(); current is not null;)
        {
            var unpatched = current.AsApplicationOf(Known.RecordPatched, 3)?[0];
            Base = unpatched ?? Base;
            Owner = current.HeadConstant is Definition { IsFromPrelude: false } definition ? definition : Owner;
            current = (unpatched ?? (current as Neutral)?.Step())?.Force();
        }
    }

    /// <summary>The type without its patches.</summary>
    public Value Base { get; }

    /// <summary>The structure that it is, or is a patch of.</summary>
    public Inductive? Structure => StructureOf(Base)?.Inductive;

    /// <summary>The fields, each with a variable for the earlier ones.</summary>
    public List<Slot> Slots
    {
        get
        {
            if (field is null)
            {
                var slots = field = [];
                Walk(slot =>
                {
                    slots.Add(slot);
                    return new Variable(new Binder(slot.Label), slot.Type, -1);
                });
            }

            return field;
        }
    }

    public string[] Labels => [.. Slots.Select(slot => slot.Label)];

    /// <summary>The innermost definition that it unfolds through, which is where its labels are most likely written.</summary>
    private Constant? Owner { get; }

    public static FieldList? Of(Value type) => RecordEncoding.IsRecord(type) || StructureOf(type) is not null ? new(type) : null;

    public bool Has(string label) => Slots.Exists(slot => slot.Label == label);

    public Target TargetOf(string label, Value fieldType) =>
        Structure is { } structure && Constructions.FindField(structure, label)?.Projection is { } projection
            ? new Target.Global(projection)
            : new Target.Label(label, fieldType, Owner);

    /// <summary>Asks for each field's value in turn, and gives the value that they make up.</summary>
    public Value Walk(Func<Slot, Value> supply) =>
        StructureOf(type) is { } family ? WalkStructure(family, supply) : WalkRecord(type, supply);

    /// <summary>Like <see cref="Walk"/>, but with terms, which are kept as they are given.</summary>
    public Term Build(Scope scope, Func<Slot, Term> supply)
    {
        var given = new GivenTerms(scope.Context);
        return given.Quote(scope.Context, Walk(slot => given.Add(supply(slot))));
    }

    /// <summary>Reads a field of a term of this type, or gives null if there is no such field.</summary>
    public Typed? Read(Elaborator elaborator, Scope scope, Span span, Typed subject, string label)
    {
        if (StructureOf(type) is { } family)
        {
            var (index, holder) = family.Inductive.Traits.Fields!.Index().FirstOrDefault(entry =>
                entry.Item.Name == label
                    || (Constructions.ParentOf(entry.Item) is { } parent && Constructions.FindField(parent, label) is not null));
            var part = holder is null ? (Typed?)null : elaborator.Terms.Members.Project(scope, span, subject, family, index);
            return part is { } inner && holder!.Name != label
                ? Of(inner.Type)?.Read(elaborator, scope, span, inner, label)
                : part;
        }

        var (term, value) = (subject.Term, scope.Evaluate(subject.Term));
        for (var cell = RecordCell.Of(type); cell is not null;)
        {
            var pair = cell.Family.Inductive;
            if (cell.Label == label)
            {
                return new Typed(new Term.Projection(pair, 0, term), cell.Type);
            }

            (cell, term, value) =
                (RecordCell.Of(cell.Rest.Apply(new Projected(pair, 0, value))), new Term.Projection(pair, 1, term),
                    new Projected(pair, 1, value));
        }

        return null;
    }

    private static Family? StructureOf(Value type) =>
        Family.Of(type) is { Inductive.Traits.Fields: not null } family ? family : null;

    private static Value WalkRecord(Value type, Func<Slot, Value> supply)
    {
        Budget.Spend();
        if (RecordCell.Of(type) is not { } cell)
        {
            return Family.Of(type) is { } end && end.Inductive.Is(Known.RecordNil)
                ? end.Construct(end.Inductive.Constructors[0])
                : ErrorValue.Instance;
        }

        var value = supply(new(cell.Label, cell.Type));
        return cell.Family.Construct(cell.Family.Inductive.Constructors[0])
            .Apply([value, WalkRecord(cell.Rest.Apply(value), supply)]);
    }

    private static Value WalkStructure(Family family, Func<Slot, Value> supply)
    {
        var (constructor, values) = (family.Inductive.Constructors[0], new List<Value>());
        var rest = family.FieldsOf(constructor);
        foreach (var field in family.Inductive.Traits.Fields!)
        {
            var pi = (Value.Pi)rest.WeakHead();
            var fallback = field.Default is null
                ? null
                : ((Reference)family.Type.Head).Evaluate(field.Default).Apply([.. family.Parameters, .. values]);
            values.Add(
                field.IsParent && StructureOf(pi.Domain) is { } parent
                    ? WalkStructure(parent, supply)
                    : supply(new(field.Name, pi.Domain.Unmarked(), pi.Binder.Kind, fallback)));
            rest = pi.Instantiate(values[^1]);
        }

        return family.Construct(constructor).Apply([.. values]);
    }

    /// <summary>
    /// Reads a value back as the term that it came from, which keeps its <c>let</c>s and its place in the source.
    /// </summary>
    private sealed class GivenTerms(Context home) : Readback
    {
        private readonly Dictionary<Value, Term> terms = [];

        public Value Add(Term term)
        {
            var value = term.Evaluate(home);
            terms.TryAdd(value, term);
            return value;
        }

        public override Term Quote(Context context, Value value) =>
            terms.TryGetValue(value, out var term) ? term.Shift(context.Depth - home.Depth) : base.Quote(context, value);
    }
}
