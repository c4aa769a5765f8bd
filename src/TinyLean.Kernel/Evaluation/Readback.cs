namespace TinyLean.Kernel.Evaluation;

/// <summary>Turns values back into terms, leaving definitions folded. Subclasses rename, unfold or replace on the way.</summary>
internal class Readback
{
    public static Readback Folded { get; } = new();

    public virtual Term Quote(Context context, Value value)
    {
        Budget.Spend();
        switch (value)
        {
            case Applied applied:
                return new Term.Application(QuoteFunction(context, applied.Function), Quote(context, applied.Argument));
            case Neutral head:
                return QuoteHead(context, head);
            case Value.Closure closure:
                var domain = closure.Domain;
                var inner = context.Bind(closure.Binder, domain);
                return closure.Term.With(
                    closure.Binder,
                    Quote(context, domain),
                    Quote(inner, closure.Instantiate(inner.Variable)));
            case Value.Sort sort:
                return new Term.Sort(sort.Level);
            default:
                var literal = (Value.Literal)value;
                return new Term.Literal(literal.Type, literal.Number);
        }
    }

    /// <summary>Quotes the function of an application, which a subclass has already had its look at.</summary>
    protected virtual Term QuoteFunction(Context context, Neutral function)
    {
        Budget.Spend();
        return function is Applied applied
            ? new Term.Application(QuoteFunction(context, applied.Function), Quote(context, applied.Argument))
            : QuoteHead(context, function);
    }

    protected virtual Term QuoteHead(Context context, Neutral head) => head switch
    {
        Variable variable when context.Contains(variable) => context[variable],
        Variable variable => (variable.Definition ?? variable.Refinement) is { } known ? Quote(context, known) : ErrorValue.Term,
        Reference reference => reference.Term,
        Text text => new Term.Text(text.Type, text.Content),
        Projected projected => new Term.Projection(projected.Structure, projected.Field, Quote(context, projected.Target)),
        Selection selection => QuoteSelection(context, selection),
        _ => ((Unknown)head).Quote(this, context),
    };

    private Term.Match QuoteSelection(Context context, Selection selection) => new(
        Quote(context, selection.Motive),
        Array.ConvertAll(selection.Discriminants, discriminant => Quote(context, discriminant)),
        selection.Match.Tree,
        Array.ConvertAll(selection.Match.Arms, arm => Quote(context, arm.Evaluate(selection.Bindings))));
}
