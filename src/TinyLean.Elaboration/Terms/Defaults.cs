namespace TinyLean.Elaboration.Terms;

/// <summary>
/// Default values, which live in a parameter's type: <c>optParam T value</c>, or <c>autoParam T "by …"</c> for a tactic, which
/// is kept as its text and run anew at each use.
/// </summary>
internal sealed class Defaults(Elaborator elaborator)
{
    /// <summary>Whether a later parameter of a function type has a default.</summary>
    public static bool AreAhead(Term type)
    {
        for (; type is Term.Pi pi; type = pi.Body)
        {
            if (pi.Domain is Term.Application { Function: Term.Application { Function: Term.Global marker } }
                && (marker.Constant.Is(Known.OptParam) || marker.Constant.Is(Known.AutoParam)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The default of a structure's field, given the values of the fields before it.</summary>
    public static Value? OfField(Family family, Field field, List<Value> earlier) => field.Default is null
        ? null
        : ((Reference)family.Type.Head).Evaluate(field.Default).Apply([.. family.Parameters, .. earlier]);

    public Term Mark(Scope scope, Expression? value, Term type)
    {
        if (value is null)
        {
            return type;
        }

        var (terms, span) = (elaborator.Terms, value.Span);
        var (marker, argument) = value is ByExpression
            ? (Known.AutoParam, new StringLiteral(elaborator.Request.Declaration.Text[span.Start..span.End]) { Span = span })
            : (Known.OptParam, value);
        var marked = terms.Prelude(span, marker, Elaborated.Of(scope, scope.Evaluate(type), span), argument);
        return terms.CheckType(scope, marked).Term;
    }

    /// <summary>The value for a parameter of this type that is left out, if it has one.</summary>
    public Term? Supply(Scope scope, Span span, Value type)
    {
        if (type.AsApplicationOf(Known.AutoParam, 2) is not [var goal, var tactic])
        {
            return type.AsApplicationOf(Known.OptParam, 2) is [_, var value] ? scope.Quote(value) : null;
        }

        var text = (tactic.Force() as Text)?.Content ?? "";
        var proof = SyntaxTree.ParseTerm(text, QueryKeyword.Check).Declarations
            is [{ Declaration: { Command: QueryCommand query, Errors: [] } }] ? query.Subject : null;
        var failure = Problems.DefaultFailed(scope, text, goal);
        return proof is null ? elaborator.Report.Add(span, failure).Term : ByTactic(WithoutShadowing(scope), span, goal, proof, failure);
    }

    /// <summary>Stands in for a proof by a tactic that the user did not write here, so that its own errors would mislead.</summary>
    public Term ByTactic(Scope scope, Span span, Value goal, Expression tactic, Problem failure)
    {
        var standIn = elaborator.Metavariables.Fresh(scope, goal, span, MetavariableKind.Synthetic);
        elaborator.Agenda.Add(pressure =>
        {
            if (pressure < Pressure.Tactics)
            {
                return false;
            }

            var proof = elaborator.Report.Elsewhere(() => elaborator.Attempt(() => Run(scope, tactic, goal)))
                ?? (goal.HasError ? elaborator.Report.Taint() : elaborator.Report.Add(span, failure));
            elaborator.Metavariables.Assign(standIn, proof.Term);
            return true;
        });
        return standIn.Term;
    }

    /// <summary>A name in a default tactic that means a constant keeps that meaning, whatever the caller has bound.</summary>
    private Scope WithoutShadowing(Scope scope) => scope.MapLocals(local =>
        local.Kind is LocalKind.Inaccessible or LocalKind.Recursive || elaborator.Globals.Resolve(local.Name) is [] ? local
        : local.Kind is LocalKind.Alias ? null
        : local with { Kind = LocalKind.Inaccessible });

    private Typed Run(Scope scope, Expression tactic, Value goal) =>
        new(elaborator.Agenda.Within(Pressure.Final, () => elaborator.Terms.Check(scope, tactic, goal)), goal);
}
