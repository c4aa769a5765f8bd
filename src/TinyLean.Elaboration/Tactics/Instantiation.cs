namespace TinyLean.Elaboration;

/// <summary>Reads a value back with the solutions of its metavariables and levels put in.</summary>
internal class Instantiation : Readback
{
    private static readonly Instantiation Plain = new();

    public static Value Of(Context context, Value value) => Plain.Quote(context, value).Evaluate(context);

    public override Term Quote(Context context, Value value) => base.Quote(context, value.Force());

    protected override Term QuoteHead(Context context, Neutral head) => head switch
    {
        Reference reference when reference.Term.HasUnknowns => new Term.Global(reference.Constant, Array.ConvertAll(reference.Levels, level => level.Resolve())),
        _ => base.QuoteHead(context, head),
    };
}

/// <summary>Replaces the outermost subterms for which a function has a replacement.</summary>
internal sealed class Substitution(Func<Context, Value, Value?> replace) : Instantiation
{
    public static Value Apply(Context context, Value value, Func<Context, Value, Value?> replace) => new Substitution(replace).Quote(context, value).Evaluate(context);

    /// <summary>The first subterm, from the outside in and from the left, that passes a test and has no bound variable in it.</summary>
    public static Value? Find(Context context, Value value, Func<Value, bool> test)
    {
        Value? found = null;
        Apply(context, value, (inner, part) => found is not null || (test(part) && IsFree(inner, part)) ? found ??= part : null);
        return found;

        bool IsFree(Context inner, Value part) => !part.Mentions(head => head is Variable variable && variable.Level >= context.Depth && inner.Contains(variable));
    }

    public override Term Quote(Context context, Value value) => replace(context, value.Force()) is { } other ? context.Quote(other) : base.Quote(context, value);

    protected override Term QuoteFunction(Context context, Neutral function) =>
        replace(context, function) is { } other ? context.Quote(other) : base.QuoteFunction(context, function);

    protected override Term QuoteHead(Context context, Neutral head) => head is Flexible ? context.Quote(head) : base.QuoteHead(context, head);
}
