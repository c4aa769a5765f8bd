namespace TinyLean.Analysis.Features.Completion;

/// <summary>
/// Offers the alternatives of <c>cases</c> and <c>induction</c> that are not yet written, or the goals that <c>case</c> could
/// choose.
/// </summary>
internal sealed class CaseSuggestions(SuggestionList list, VisibleConstants inScope, Speculation speculation)
{
    public void Offer()
    {
        if (speculation.Path.OfType<Tactic>().LastOrDefault() is EliminationTactic { Targets: [var target, ..] } tactic)
        {
            Alternatives(tactic, target.Value);
        }
        else if (speculation.Path.OfType<CaseTactic>().LastOrDefault() is { } chooser)
        {
            GoalNames(chooser);
        }
    }

    private void Alternatives(EliminationTactic tactic, Expression target)
    {
        var heads = (tactic.Alternatives ?? []).SelectMany(alternative => alternative.Heads);
        var written = heads.Select(head => head.Constructor.Text).ToHashSet();
        if (tactic.Using is { } eliminator)
        {
            Premises(eliminator, written);
            return;
        }

        var type = speculation.Result.Innermost<TermFact>(fact => fact.Span == target.Span)?.Type
            ?? (target is Identifier name ? speculation.Scope.Find(name.Name.Text)?.Type : null);
        var constructors = Family.Of(type)?.Inductive.Constructors ?? [];
        foreach (var constructor in constructors.Where(constructor => !written.Contains(Names.Last(constructor.Name))))
        {
            inScope.Offer(Names.Last(constructor.Name), constructor, Fit.Exact);
        }
    }

    private void GoalNames(CaseTactic chooser)
    {
        var goals = TacticGoals.Before(speculation.Result, chooser);
        foreach (var goal in (goals ?? []).Where(goal => !string.IsNullOrEmpty(goal.Name)))
        {
            list.Offer(goal.Name!, Fit.Exact, () => inScope.Suggest(goal.Name!, NameKind.Constructor, goal.Scope, goal.Type));
        }
    }

    /// <summary>The cases of an eliminator are those of its parameters that conclude in its motive.</summary>
    private void Premises(Expression eliminator, HashSet<string> written)
    {
        var named = speculation.Result.Innermost<NameFact>(fact => fact.Span.End == eliminator.Span.End);
        if (named is not { Target: Target.Global(var constant) })
        {
            return;
        }

        var (parameters, result) = Facts.Split(constant.Type.Evaluate(Context.Empty));
        var motive = (result as Neutral)?.Head;
        var premises = parameters.Where(parameter => (Facts.Split(parameter.Type).Result as Neutral)?.Head == motive);
        foreach (var premise in premises.Where(premise => !written.Contains(premise.Name)))
        {
            list.Offer(premise.Name, Fit.Exact, () =>
                inScope.Suggest(premise.Name, NameKind.Parameter, Scope.Empty, premise.Type));
        }
    }
}
