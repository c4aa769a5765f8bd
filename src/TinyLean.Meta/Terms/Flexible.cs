namespace TinyLean.Meta.Terms;

/// <summary>A metavariable as a value, with values for the variables of its context. It stays folded even once solved.</summary>
internal sealed class Flexible(Metavariable metavariable, Bindings bindings) : Unknown
{
    private (Term Term, Value Value)? cached;

    public Metavariable Metavariable { get; } = metavariable;

    public Bindings Bindings { get; } = bindings;

    public bool IsInOwnContext => Bindings == Metavariable.Context;

    public override Value? Solution
    {
        get
        {
            if (Metavariable.Solution is not { } term)
            {
                return null;
            }

            if (cached?.Term != term)
            {
                cached = (term, term.Evaluate(Bindings));
            }

            return cached.Value.Value;
        }
    }

    public override Value Type => IsInOwnContext ? Metavariable.Type : Metavariable.TypeTerm.Evaluate(Bindings);

    /// <summary>
    /// Each variable of the metavariable's context that is no <c>let</c>, with its value here, outermost first.
    /// </summary>
    public List<(Variable Variable, Value Value)> Substitution()
    {
        var entries = new List<(Variable, Value)>();
        var bindings = Bindings;
        for (var context = Metavariable.Context; context.Depth > 0; context = context.Parent)
        {
            if (context.DefinedAs is null)
            {
                entries.Add((context.Variable, bindings.Value));
            }

            bindings = bindings.Rest;
        }

        entries.Reverse();
        return entries;
    }

    public override Term Quote(Readback readback, Context context) => IsInOwnContext && context.Extends(Metavariable.Context)
        ? new MetavariableTerm(Metavariable, context.Depth - Metavariable.Context.Depth)
        : new MetavariableTerm(Metavariable, [.. Substitution().Select(entry => readback.Quote(context, entry.Value))]);
}
