namespace TinyLean.Tactics.Framework;

/// <summary>Replaces the outermost subterms for which a function has a replacement.</summary>
internal sealed class Substitution(Func<Context, Value, Value?> replace) : Instantiation
{
    public static Value Apply(Context context, Value value, Func<Context, Value, Value?> replace) =>
        new Substitution(replace).Quote(context, value).Evaluate(context);

    /// <summary>
    /// The first subterm, from the outside in and from the left, that passes a test and has no bound variable in it.
    /// </summary>
    public static Value? Find(Context context, Value value, Func<Value, bool> test)
    {
        Value? found = null;
        Apply(context, value, (inner, part) =>
        {
            if (found is null && test(part) && !part.Mentions(head => IsBound(inner, head)))
            {
                found = part;
            }

            // Giving a replacement keeps the search out of the parts that are left.
            return found;
        });
        return found;

        bool IsBound(Context inner, Neutral head) =>
            head is Variable variable && variable.Level >= context.Depth && inner.Contains(variable);
    }

    public override Term Quote(Context context, Value value) =>
        replace(context, value.Force()) is { } other ? context.Quote(other) : base.Quote(context, value);

    protected override Term QuoteFunction(Context context, Neutral function) =>
        replace(context, function) is { } other ? context.Quote(other) : base.QuoteFunction(context, function);

    protected override Term QuoteHead(Context context, Neutral head) =>
        head is Flexible ? context.Quote(head) : base.QuoteHead(context, head);
}
