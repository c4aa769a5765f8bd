namespace TinyLean.Meta.Terms;

/// <summary>
/// A use of a metavariable. Usually it stands in an extension of its own context, <c>Shift</c> binders further in. Otherwise
/// it carries a term for each variable of that context, outermost first, leaving out <c>let</c> variables, which follow.
/// </summary>
internal sealed class MetavariableTerm : Term
{
    public MetavariableTerm(Metavariable metavariable, int shift)
        : base(metavariable.Context.Depth > 0 ? metavariable.Context.Depth + shift : 0, true) =>
        (Metavariable, Shift) = (metavariable, shift);

    public MetavariableTerm(Metavariable metavariable, Term[] substitution) : base(ReachOf(substitution), true) =>
        (Metavariable, Substitution) = (metavariable, substitution);

    public Metavariable Metavariable { get; }

    public int Shift { get; }

    public Term[]? Substitution { get; }

    public override Value Evaluate(Bindings bindings)
    {
        var own = Substitution switch
        {
            null when Reach == 0 => Context.Empty,
            null => bindings.Drop(Shift),
            _ => Instantiate(Metavariable.Context, Substitution.Length, bindings),
        };
        return own == Metavariable.Context ? Metavariable.Value : new Flexible(Metavariable, own);
    }

    public override bool Uses(int index) => Substitution is null ? index >= Shift && index < Reach : base.Uses(index);

    public override Term MapChildren(Func<Term, int, Term> map, int depth)
    {
        var terms = Substitution ?? ShiftAsSubstitution();
        var mapped = MapAll(terms, map, depth);
        return mapped == terms ? this : new MetavariableTerm(Metavariable, mapped);
    }

    private Term[] ShiftAsSubstitution()
    {
        var context = Metavariable.Context;
        var variables = context.Variables().Where(variable => variable.Definition is null);
        return [.. variables.Select(variable => new Local(context[variable].Index + Shift))];
    }

    /// <summary>Builds bindings for the context, reusing as much of it as the substitution leaves unchanged.</summary>
    private Bindings Instantiate(Context context, int count, Bindings bindings)
    {
        if (context.Depth == 0)
        {
            return context;
        }

        Budget.Spend();
        var rest = Instantiate(context.Parent, context.DefinedAs is null ? count - 1 : count, bindings);
        var value = context.DefinedAs is null ? Substitution![count - 1].Evaluate(bindings)
            : rest == context.Parent ? context.Variable
            : context.DefinedAs.Evaluate(rest);
        return rest == context.Parent && value == context.Variable ? context : new Bindings(value, rest);
    }
}
