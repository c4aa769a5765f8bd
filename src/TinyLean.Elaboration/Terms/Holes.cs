namespace TinyLean.Elaboration.Terms;

/// <summary>Terms that are left for later: <c>_</c>, <c>?name</c>, <c>sorry</c> and <c>‹p›</c>.</summary>
internal sealed class Holes(Elaborator elaborator)
{
    public Typed Elaborate(Scope scope, Expression hole, Value? expected)
    {
        var metavariables = elaborator.Metavariables;
        var name = hole is NamedHole { Name.Text: not ("_" or "") and var text } ? text : null;
        if (name is not null && FindHole(scope, name) is { } known)
        {
            return new(scope.Quote(known.Value), known.Type);
        }

        var type = expected ?? metavariables.FreshType(scope, hole.Span).Value;
        if (hole is SorryExpression)
        {
            elaborator.Report.Add(new HoleFact(hole.Span, scope, type, null));
            return new(Sorry(scope, hole.Span, type), type);
        }

        var kind = hole is NamedHole ? MetavariableKind.Synthetic : MetavariableKind.Natural;
        var metavariable = metavariables.Fresh(scope, type, hole.Span, kind, name, isHole: true);
        elaborator.Report.Add(new HoleFact(hole.Span, scope, type, metavariable));
        return new(metavariable.Term, type);
    }

    /// <summary>Proves anything, with a warning.</summary>
    public Term Sorry(Scope scope, Span span, Value type)
    {
        elaborator.Report.Add(span, Problems.Sorry());
        return Typing.SortOf(type) is { } level
            ? new Term.Global(Axioms.Sorry, level).Apply(scope.Quote(type))
            : elaborator.Report.Taint().Term;
    }

    public Typed Assumption(Scope scope, AssumptionExpression assumption)
    {
        var type = scope.Evaluate(elaborator.Terms.CheckType(scope, assumption.Type).Term);
        return elaborator.WhenReady(scope, assumption.Span, type, () => !type.HasUnsolved, _ =>
            scope.Locals.FirstOrDefault(Proves) is { } found
                ? new Typed(scope.Quote(found.Value), type)
                : elaborator.Report.Add(assumption.Span, Problems.NoAssumption(scope, type)));

        bool Proves(Local local) => local.Kind is not LocalKind.Recursive && elaborator.TryUnify(scope, type, local.Type);
    }

    private Metavariable? FindHole(Scope scope, string name) => elaborator.Metavariables.All
        .LastOrDefault(other => other.IsHole && other.Name == name && scope.Context.Extends(other.Context));
}
