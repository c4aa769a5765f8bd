namespace TinyLean.Elaboration.Terms;

/// <summary>
/// Applies a constant of the prelude to one argument after another, the implicit ones included. Unlike a call written as
/// syntax, it leaves no facts, so the editor never shows it.
/// </summary>
internal sealed class CallBuilder
{
    private readonly Elaborator elaborator;
    private readonly Scope scope;
    private readonly Span span;
    private Term term;
    private Value type;

    /// <param name="span">Where to report a missing instance, or an argument in the wrong universe.</param>
    public CallBuilder(Elaborator elaborator, Scope scope, Span span, string name)
    {
        (this.elaborator, this.scope, this.span) = (elaborator, scope, span);
        if (elaborator.Globals.Prelude(name) is { } constant)
        {
            term = elaborator.Metavariables.WithFreshLevels(constant);
            type = ((Reference)scope.Evaluate(term)).Type;
        }
        else
        {
            (term, type) = elaborator.Report.Add(span, Problems.Unknown("constant", name));
        }
    }

    public Typed Typed => new(term, type);

    public Term Term => term;

    public Value Value => scope.Evaluate(term);

    /// <summary>The type of the next parameter.</summary>
    public Value Domain => (type.WeakHead() as Value.Pi)?.Domain.Unmarked() ?? ErrorValue.Instance;

    /// <summary>Gives arguments that are known to have their parameters' types.</summary>
    public CallBuilder With(params ReadOnlySpan<Term> arguments)
    {
        foreach (var argument in arguments)
        {
            term = new Term.Application(term, argument);
            type = (type.WeakHead() as Value.Pi)?.Instantiate(argument, scope.Context) ?? ErrorValue.Instance;
        }

        return this;
    }

    /// <summary>Gives arguments whose types are still to be unified with their parameters', which finds the levels.</summary>
    public CallBuilder With(params ReadOnlySpan<Value> arguments)
    {
        foreach (var argument in arguments)
        {
            var actual = scope.Context.TypeOf(argument);
            var fits = elaborator.Unify(scope, span, Domain, actual);
            With(fits ? scope.Quote(argument) : elaborator.Mismatch(scope, span, Domain, actual).Term);
        }

        return this;
    }

    /// <summary>Leaves the parameters up to the next explicit one to unification and instance search.</summary>
    public CallBuilder Inferred()
    {
        while (type.WeakHead() is Value.Pi { Binder.IsExplicit: false })
        {
            Next();
        }

        return this;
    }

    /// <summary>Leaves one parameter to unification or instance search.</summary>
    public CallBuilder Next()
    {
        var binder = (type.WeakHead() as Value.Pi)?.Binder;
        if (binder?.Kind is not BinderKind.Instance)
        {
            return With(elaborator.Metavariables.Fresh(scope, Domain, span, name: binder?.Name).Term);
        }

        var instance = InstanceSearch.Require(elaborator, scope, span, Domain, out var find);
        find();
        return With(instance.Term);
    }
}
