namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>
/// A name followed by holes and fields, such as <c>(f _).left</c>. Its type has a free variable for each argument.
/// </summary>
internal sealed record Spine(string Name, Value Type, int Holes, Func<Snippet[], Snippet> Build)
{
    public Spine(string name, Value type) : this(name, type, 0, _ => new(name))
    {
    }

    public static Spine Of(Local local) => new(Identifiers.Quote(local.Name), local.Type);

    /// <summary>The fields that are worth reading from a value of a type, if it has projections.</summary>
    public static List<Slot>? FieldsOf(Value type) =>
        FieldList.Of(type) is { Structure: null or { HasEta: true, Traits.IsClass: false, Name: not (Known.String or Known.Char) } } list
            ? list.Slots
            : null;

    /// <summary>Itself, and all the ways to go on from it with arguments and with so many fields, shortest first.</summary>
    public IEnumerable<Spine> Extensions(int projections)
    {
        Budget.Spend();
        var type = Singleton.Underlying(Type);
        return type.WeakHead() switch
        {
            Value.Pi { Binder.IsExplicit: false } pi => (this with { Type = pi.Instantiate(pi.Fresh()) }).Extensions(projections),
            Value.Pi pi =>
                new Spine(Name, pi.Instantiate(pi.Fresh()), Holes + 1, parts => Build(parts[..^1]).Apply(parts[^1]))
                    .Extensions(projections).Prepend(this),
            _ => ((projections > 0 ? FieldsOf(type) : null) ?? [])
                .SelectMany(slot =>
                    new Spine(Name, slot.Type, Holes, parts => Build(parts).Field(slot.Label))
                        .Extensions(projections - 1)).Prepend(this),
        };
    }
}
