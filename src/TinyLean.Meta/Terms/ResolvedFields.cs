namespace TinyLean.Meta.Terms;

/// <summary>
/// Reads values back with each field of a converted or written-out record replaced by its value. A functor's result type
/// mentions a field of its argument, so without this each application would hold several copies of the one inside it.
/// </summary>
internal sealed class ResolvedFields : Readback
{
    public static ResolvedFields Instance { get; } = new();

    public override Term Quote(Context context, Value value) => base.Quote(context, Resolve(value));

    protected override Term QuoteHead(Context context, Neutral head) =>
        Resolve(head) is var resolved && resolved != head ? Quote(context, resolved) : base.QuoteHead(context, head);

    private static Value Resolve(Value value)
    {
        Budget.Spend();
        var (record, field) = value.Force() switch
        {
            Projected projected => (projected.Target, projected.Field),
            Applied { HeadConstant.Traits.Projects: var (structure, index) } applied
                when applied.ArgumentCount == structure.ParameterCount + 1 => (applied.Argument, index),
            _ => (null, 0),
        };
        record = record is null ? null : Resolve(record).Force();
        record = record?.AsApplicationOf(Known.RecordConverted, 4) is [_, _, var original, var rebuild]
            ? rebuild.Apply(original)
            : record;
        return record?.AsConstructor(out var fields) is not null ? Resolve(fields[field]) : value;
    }
}
