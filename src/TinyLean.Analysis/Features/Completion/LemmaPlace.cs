namespace TinyLean.Analysis.Features.Completion;

/// <summary>
/// A place that asks for a lemma: a rule of <c>rw</c> or <c>simp</c>, or the head of a proof. The theorem index says which
/// theorems may fit the goal there, and each of those is then tried by the tactic that would use it.
/// </summary>
internal sealed class LemmaPlace
{
    private const int MostTried = 120;
    private const int FuelForOne = 20_000;

    private readonly Dictionary<Constant, int> ranks = [];
    private readonly HashSet<string> fittingHypotheses = [];
    private readonly Prover prover;
    private readonly Metavariable goal;
    private readonly (RewriteRule Rule, Location? Location)? rewrite;

    private LemmaPlace(Elaborator elaborator, Scope scope, Value type, Span span, (RewriteRule, Location?)? rewrite)
    {
        (prover, this.rewrite) = (new TacticRunner(elaborator).Prover, rewrite);
        prover.Current = (PlainTactic.Of("exact", span), elaborator.Report.Now);
        goal = elaborator.Metavariables.Fresh(scope, type, span, MetavariableKind.Synthetic);
    }

    /// <summary>What is to be proved, unless it is to be rewritten.</summary>
    public Value? Statement => rewrite is null ? goal.Type : null;

    /// <summary>
    /// Null if the marker asks for no lemma, or elaboration has not reached it. The elaborator is left as it was.
    /// </summary>
    /// <param name="path">The nodes around the marker, outermost first.</param>
    public static LemmaPlace? At(Elaborator elaborator, Node[] path, Span marker)
    {
        if (path is not [.., Identifier name, DottedName, Word])
        {
            return null;
        }

        var depth = Array.FindLastIndex(path, node => node is not (Word or DottedName or Identifier or Call));
        var (facts, checkpoint) = (elaborator.Report.Facts, elaborator.Save());
        Metavariable? GoalBefore(Node node) =>
            facts.OfType<TacticFact>().FirstOrDefault(fact => fact.Span == node.Span && fact.Before.Count > 0)?.Before[0];

        var place = path[..(depth + 1)] switch
        {
            [.., Tactic tactic, RewriteRule rule] when (GoalBefore(rule) ?? GoalBefore(tactic)) is { } before =>
                new(elaborator, before.Scope, before.Type, marker, (rule, tactic.Children().OfType<Location>().FirstOrDefault())),
            [.., TermTactic { Keyword.Text: "exact" or "apply" or "refine" } tactic] when GoalBefore(tactic) is { } before =>
                new(elaborator, before.Scope, before.Type, marker, null),
            _ => facts.OfType<TermFact>().FirstOrDefault(fact => fact.Span == name.Span) is { Expected: { } wanted } term
                && Probe.IsProposition(wanted)
                    ? new LemmaPlace(elaborator, term.Scope, wanted, marker, null)
                    : null,
        };
        place?.Rank();
        elaborator.Restore(checkpoint);
        return place;
    }

    /// <summary>How well a constant suits the place, and its order among those that fit the goal.</summary>
    public (Fit Fit, int Rank) Judge(Constant constant)
    {
        if (ranks.TryGetValue(constant, out var rank))
        {
            return (Fit.Lemma, rank);
        }

        var isEquation = NameKinds.Conclusion(constant.Type).Spine().Head is Term.Global { Constant.Name: Known.Eq or Known.Iff };
        var isOfUse = rewrite is null ? NameKinds.Of(constant) is NameKind.Theorem or NameKind.Constructor : isEquation;
        return (isOfUse ? Fit.Other : Fit.Remote, 0);
    }

    public bool Fits(Constant constant) => ranks.ContainsKey(constant);

    public bool Fits(Local hypothesis) => fittingHypotheses.Contains(hypothesis.Name);

    private void Rank()
    {
        if (Prover.HasError(goal.Type))
        {
            return;
        }

        var hypotheses = goal.Scope.Hypotheses.Where(local => Probe.IsProposition(local.Type)).TakeLast(MostTried);
        fittingHypotheses.UnionWith(
            hypotheses.Where(local => Works(Elaborated.Of(goal.Scope, local.Value, default))).Select(local => local.Name));
        var candidates = (prover.Try(FuelForOne * 10, Candidates) ?? []).Distinct().Take(MostTried);
        foreach (var constant in candidates.Where(constant => Works(new ConstantReference(constant))))
        {
            ranks[constant] = ranks.Count;
        }
    }

    private List<Constant> Candidates()
    {
        var globals = prover.Elaborator.Globals;
        if (rewrite is not var (rule, location))
        {
            return [.. TheoremIndex.Proving(globals, goal.Type).Where(theorem => !theorem.IsSide)
                .Select(theorem => theorem.Constant)];
        }

        var target = location?.Hypotheses is [var first, ..] && goal.Scope.Find(first.Text) is { } local ? local.Type : goal.Type;
        var definitions = new List<Constant>();
        target.ForEachHead(
            head => definitions.AddRange(head is Reference { Constant: Definition { IsFromPrelude: false } own } ? [own] : []));
        var theorems = TheoremIndex.Rewriting(globals, target).Where(theorem => theorem.IsRightSide == rule.IsReversed);
        return [.. definitions, .. theorems.Select(theorem => theorem.Constant)];
    }

    private bool Works(Expression lemma)
    {
        var checkpoint = prover.Elaborator.Save();
        prover.Current = (prover.Current.Syntax, prover.Report.Now);
        var goals = prover.Try(FuelForOne, () => rewrite is var (rule, location)
            ? new Rewriter(prover)
                .Rewrite(goal, new RewriteTactic([], [new(lemma, rule.IsReversed)], location) { Keyword = new("rewrite") })
            : new Backward(prover).Apply(goal, prover.Lemma(goal.Scope, lemma), Transparency.Reducible));
        prover.Elaborator.Restore(checkpoint);
        return goals is not null;
    }
}
