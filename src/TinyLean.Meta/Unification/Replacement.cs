namespace TinyLean.Meta.Unification;

/// <summary>
/// Abstracts a value over the occurrences of a pattern, by keyed matching: a subterm must have the pattern's head and
/// arity, and then unify with it at a given transparency. The first match fixes the pattern's metavariables.
/// </summary>
internal sealed class Replacement : Readback
{
    private readonly Solver solver;
    private readonly Variable variable;
    private readonly Value pattern;
    private readonly Transparency transparency;

    private Replacement(Solver solver, Variable variable, Value pattern, Transparency transparency) =>
        (this.solver, this.variable, this.pattern, this.transparency) = (solver, variable, pattern, transparency);

    private bool Found { get; set; }

    /// <summary>Puts the context's innermost variable for each occurrence of the pattern, and says if there was one.</summary>
    public static (Term Term, bool Found) Abstract(
        Solver solver, Context context, Value value, Value pattern, Transparency transparency = Transparency.Reducible)
    {
        var replacement = new Replacement(solver, context.Variable, pattern, transparency);
        return (replacement.Quote(context, value), replacement.Found);
    }

    public override Term Quote(Context context, Value value)
    {
        value = value.Force();
        return Matches(context, value) ? context[variable] : base.Quote(context, value);
    }

    protected override Term QuoteFunction(Context context, Neutral function) =>
        Matches(context, function) ? context[variable] : base.QuoteFunction(context, function);

    /// <summary>An unsolved metavariable is taken not to depend on the pattern.</summary>
    protected override Term QuoteHead(Context context, Neutral head) =>
        head is Flexible ? context.Quote(head) : base.QuoteHead(context, head);

    private bool Matches(Context context, Value value)
    {
        var key = pattern.Force();
        var isMatch = value == key || (HasKey(value, key) && Unifies(context, key, value));
        Found |= isMatch;
        return isMatch;
    }

    private bool Unifies(Context context, Value key, Value value) =>
        new Unifier(solver, transparency).TryUnify(context, key, value, mayGuess: false);

    private static bool HasKey(Value value, Value key) => (value, key) switch
    {
        (Neutral first, Neutral second) => first.ArgumentCount == second.ArgumentCount && (first.Head, second.Head) switch
        {
            (Reference left, Reference right) => left.Constant == right.Constant,
            (Variable or Flexible, _) => first.Head == second.Head,
            var (left, right) => left.GetType() == right.GetType(),
        },
        (Value.Literal, _) => key.HeadConstant?.Is(Known.NatZero) == true || key is Value.Literal,
        (_, Value.Literal) => value.HeadConstant?.Is(Known.NatZero) == true,
        _ => value.GetType() == key.GetType(),
    };
}
