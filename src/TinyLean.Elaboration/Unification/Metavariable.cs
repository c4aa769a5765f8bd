namespace TinyLean.Elaboration;

internal enum MetavariableKind
{
    /// <summary>Solved by unification.</summary>
    Natural,

    /// <summary>Solved by instance search, unless unification gets there first.</summary>
    Instance,

    /// <summary>Stands for a term that is still to be elaborated or proved. Unification leaves it alone.</summary>
    Synthetic,
}

/// <summary>
/// A term to be found, in the context where it arose (a contextual metavariable). Its solution is a term of that very
/// context, so putting it in place needs no evaluation, and a proof comes out as it was written. A goal is one of these.
/// </summary>
internal sealed class Metavariable(int number, Scope scope, Value type, MetavariableKind kind, Span span)
{
    /// <summary>Counts from zero within a declaration.</summary>
    public int Number { get; } = number;

    public Scope Scope { get; } = scope;

    public Context Context => Scope.Context;

    public Value Type { get; } = type;

    public MetavariableKind Kind { get; } = kind;

    public Span Span { get; } = span;

    /// <summary>The name of the hole, of the parameter that it stands for, or of the case that it proves.</summary>
    public string? Name { get; set; }

    /// <summary>For the goal of a case, the constructor or parameter that the last segment of its name comes from.</summary>
    public Target? NamedAfter { get; set; }

    /// <summary>Set only through <see cref="Metavariables"/>, which can undo it.</summary>
    public Term? Solution { get; set; }

    /// <summary>Whether the user wrote it, as <c>_</c> or <c>?name</c>.</summary>
    public bool IsHole { get; init; }

    /// <summary>Whether a tactic made it for a parameter of a lemma, so that it may become a goal and is shown by its name.</summary>
    public bool IsArgument { get; set; }

    /// <summary>Whether an error that is already reported explains its being unsolved.</summary>
    public bool IsExcused { get; set; }

    /// <summary>Tries at once the postponed work that would solve it, for when unification cannot go on without it.</summary>
    public Func<bool>? Hurry { get; set; }

    /// <summary>The metavariable as a term of its own context.</summary>
    public MetavariableTerm Term => field ??= new MetavariableTerm(this, 0);

    public Flexible Value => field ??= new Flexible(this, Context);

    public Term TypeTerm => field ??= Scope.Quote(Type);
}

/// <summary>
/// A use of a metavariable. Usually it stands in an extension of its own context, <c>Shift</c> binders further in. Otherwise
/// it carries a term for each variable of that context, outermost first, leaving out <c>let</c> variables, which follow.
/// </summary>
internal sealed class MetavariableTerm : Term
{
    public MetavariableTerm(Metavariable metavariable, int shift) : base(metavariable.Context.Depth is > 0 and var depth ? depth + shift : 0, true) =>
        (Metavariable, Shift) = (metavariable, shift);

    public MetavariableTerm(Metavariable metavariable, Term[] substitution) : base(ReachOf(substitution), true) =>
        (Metavariable, Substitution) = (metavariable, substitution);

    public Metavariable Metavariable { get; }

    public int Shift { get; }

    public Term[]? Substitution { get; }

    public override Value Evaluate(Bindings bindings)
    {
        var own = Substitution is null ? Reach == 0 ? Context.Empty : bindings.Drop(Shift) : Instantiate(Metavariable.Context, Substitution.Length, bindings);
        return own == Metavariable.Context ? Metavariable.Value : new Flexible(Metavariable, own);
    }

    public override bool Uses(int index) => Substitution is null ? index >= Shift && index < Reach : base.Uses(index);

    public override Term MapChildren(Func<Term, int, Term> map, int depth)
    {
        var context = Metavariable.Context;
        var terms = Substitution
            ?? [.. context.Variables().Where(variable => variable.Definition is null).Select(variable => new Local(context[variable].Index + Shift))];
        return MapAll(terms, map, depth) is var mapped && mapped != terms ? new MetavariableTerm(Metavariable, mapped) : this;
    }

    /// <summary>Builds bindings for the context, reusing as much of the context itself as the substitution leaves unchanged.</summary>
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

/// <summary>A metavariable as a value, with values for the variables of its context. It stays folded even once solved.</summary>
internal sealed class Flexible(Metavariable metavariable, Bindings bindings) : Unknown
{
    private (Term Term, Value Value)? cached;

    public Metavariable Metavariable { get; } = metavariable;

    public Bindings Bindings { get; } = bindings;

    public bool IsInOwnContext => Bindings == Metavariable.Context;

    public override Value? Solution => Metavariable.Solution is not { } term ? null
        : cached is var (known, value) && known == term ? value
        : (cached = (term, term.Evaluate(Bindings))).Value.Value;

    public override Value Type => IsInOwnContext ? Metavariable.Type : Metavariable.TypeTerm.Evaluate(Bindings);

    /// <summary>Each variable of the metavariable's context that is no <c>let</c>, with its value here, outermost first.</summary>
    public List<(Variable Variable, Value Value)> Substitution()
    {
        var entries = new List<(Variable, Value)>();
        for (var (context, bindings) = (Metavariable.Context, Bindings); context.Depth > 0; (context, bindings) = (context.Parent, bindings.Rest))
        {
            if (context.DefinedAs is null)
            {
                entries.Add((context.Variable, bindings.Value));
            }
        }

        entries.Reverse();
        return entries;
    }

    public override Term Quote(Readback readback, Context context) => IsInOwnContext && context.Extends(Metavariable.Context)
        ? new MetavariableTerm(Metavariable, context.Depth - Metavariable.Context.Depth)
        : new MetavariableTerm(Metavariable, [.. Substitution().Select(entry => readback.Quote(context, entry.Value))]);
}

internal sealed record LevelMetavariable(int Id) : Level.Unknown
{
    public bool Equals(LevelMetavariable? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Id;
}
