namespace TinyLean.Meta.Scopes;

/// <summary>Where a local name is bound. A section variable's site is in another declaration than its uses.</summary>
internal readonly record struct Site(ParsedDeclaration Declaration, Span Span);

internal enum LocalKind
{
    Ordinary,

    /// <summary>Shown in goals, with a dagger, but not to be named by the user.</summary>
    Inaccessible,

    /// <summary>A name for a value, such as a variable that a pattern has refined. Goals do not show it.</summary>
    Alias,

    /// <summary>A function or type inside its own definition. Goals do not show it, and tactics do not use it.</summary>
    Recursive,
}

/// <summary>A local name. Its value is a variable of the context, unless it is an alias.</summary>
internal sealed record Local(string Name, Value Value, Value Type, Site? Site = null, LocalKind Kind = LocalKind.Ordinary)
{
    /// <summary>What the name refers to, if it is no ordinary local: a label, or a field that is inherited or patched.</summary>
    public Target? Meaning { get; init; }

    public bool IsHypothesis => Kind is LocalKind.Ordinary or LocalKind.Inaccessible;

    public Variable Variable => (Variable)Value;
}

/// <summary>
/// The kernel's context together with the names that the user sees. A context only ever grows: to clear, retype or refine
/// a hypothesis is to bind a new variable and change the names, so that a term built inside always fits where it is needed.
/// </summary>
internal sealed class Scope
{
    private readonly Link? innermost;

    private Scope(Context context, Link? innermost) => (Context, this.innermost) = (context, innermost);

    public static Scope Empty { get; } = new(Context.Empty, null);

    /// <summary>A scope that names each variable of a context as its binder does.</summary>
    public static Scope Of(Context context) =>
        context.Variables().Aggregate(Empty.In(context), (scope, variable) => scope.With(new Local(
            variable.Name, variable, variable.Type, Kind: variable.Name == "_" ? LocalKind.Inaccessible : LocalKind.Ordinary)));

    public Context Context { get; }

    /// <summary>The local name added last.</summary>
    public Local Innermost => innermost!.Local;

    /// <summary>The variable bound last.</summary>
    public Variable Variable => Context.Variable;

    /// <summary>All local names, innermost first, the shadowed ones too.</summary>
    public IEnumerable<Local> Locals
    {
        get
        {
            for (var link = innermost; link is not null; link = link.Outer)
            {
                yield return link.Local;
            }
        }
    }

    /// <summary>What a goal shows, outermost first.</summary>
    public IEnumerable<Local> Hypotheses => Locals.Where(local => local.IsHypothesis).Reverse();

    public Local? Find(string name)
    {
        var link = innermost;
        while (link is not null && (link.Local.Name != name || link.Local.Kind is LocalKind.Inaccessible))
        {
            link = link.Outer;
        }

        return link?.Local;
    }

    public Scope Bind(Binder binder, Value type, Site? site = null, LocalKind kind = LocalKind.Ordinary) =>
        Enter(Context.Bind(binder, type), site, binder.Name == "_" ? LocalKind.Inaccessible : kind);

    public Scope Define(string name, Value type, Term definition, Site? site = null) =>
        Enter(Context.Define(name, type, definition), site, name == "_" ? LocalKind.Inaccessible : LocalKind.Ordinary);

    public Scope With(Local local) => new(Context, new Link(local, innermost));

    /// <summary>The same names over a larger context.</summary>
    public Scope In(Context context) => new(context, innermost);

    /// <summary>Changes each local in its place, or drops it where the map gives null.</summary>
    public Scope MapLocals(Func<Local, Local?> map)
    {
        var kept = Locals.Reverse().Select(map).OfType<Local>();
        return new(Context, kept.Aggregate((Link?)null, (outer, local) => new Link(local, outer)));
    }

    public Value Evaluate(Term term) => term.Evaluate(Context);

    public Term Quote(Value value) => Readback.Folded.Quote(Context, value);

    private Scope Enter(Context context, Site? site, LocalKind kind) =>
        new(context, new Link(new Local(context.Variable.Name, context.Variable, context.Variable.Type, site, kind), innermost));

    private sealed record Link(Local Local, Link? Outer);
}
