namespace TinyLean.Tactics.Simp;

/// <summary>Reads what stands in brackets after <c>simp</c>.</summary>
internal sealed class SimpArguments(Prover prover)
{
    private readonly Elaborator elaborator = prover.Elaborator;

    public SimpSet Read(Metavariable goal, SimpTactic tactic)
    {
        var set = new SimpSet(elaborator.Globals, usesMarked: !tactic.IsOnly) { CancelsOffsets = !tactic.IsOnly };
        foreach (var rule in tactic.Rules)
        {
            var rules = rule.Term is { } written
                ? Read(goal, rule, written, set)
                : goal.Scope.Hypotheses.SelectMany(SimpLemmas.Of);
            set.Given.AddRange(rule.IsEarly ? rules.Select(late => late with { IsEarly = true }) : rules);
        }

        return set;
    }

    /// <summary>Gives the rules of a lemma, or else notes in the set what is to be unfolded or left out.</summary>
    private SimpRule[] Read(Metavariable goal, RewriteRule rule, Expression written, SimpSet set)
    {
        if (written is Identifier { Name.Text: var name } && Procedures.IsNameOfOne(name)
            && elaborator.Globals.Resolve(name) is [])
        {
            set.CancelsOffsets = true;
            return [];
        }

        var checkpoint = elaborator.Save();
        var lemma = prover.Settled(() => prover.Lemma(goal.Scope, written));
        var proof = goal.Scope.Evaluate(lemma.Term);
        if (rule.IsRemoval)
        {
            set.Removed.UnionWith(proof.HeadConstant is { } removed ? [removed] : []);
            set.Given.RemoveAll(other => other.Origin == proof);
            return [];
        }

        if (!rule.IsReversed && ToUnfold(goal.Scope, written, lemma) is { } head)
        {
            set.Unfolded.Add(head.HeadConstant ?? (object)head);
            prover.Backtrack(checkpoint);
            return [];
        }

        if (!Typing.IsProposition(lemma.Type))
        {
            var isConsequence = Prover.HasError(lemma.Type) || prover.HasStepErrors;
            prover.Complain(written.Span, TacticProblems.NotASimpLemma(goal.Scope, lemma.Type), unless: isConsequence);
            return [];
        }

        if (proof is Reference { Constant: var constant })
        {
            set.Removed.Add(constant);
            return rule.IsReversed ? SimpLemmas.Of(constant, isReversed: true) : SimpLemmas.Of(constant);
        }

        // A term with unknowns in it is elaborated afresh for each use, which may solve them differently.
        var origin = proof as Variable ?? (object)elaborator.Request.Declaration.Text[written.Span.Start..written.Span.End];
        var isOpen = prover.UnsolvedIn(lemma.Term, checkpoint.Metavariables) is [_, ..];
        var rules = SimpLemmas.Of(
            origin, lemma.Type, rule.IsReversed,
                (_, scope) => isOpen ? Afresh(goal.Scope.In(scope.Context), written) : (proof, lemma.Type));
        if (isOpen && !prover.HasStepErrors)
        {
            prover.Backtrack(checkpoint);
        }

        return rules;
    }

    private static Neutral? ToUnfold(Scope scope, Expression written, Typed lemma)
    {
        var function = scope.Evaluate(lemma.Term);
        if (written is not Parenthesized || function is not Value.Lambda || Typing.IsProposition(lemma.Type))
        {
            return Rewriter.DefinitionOf(scope, written, lemma);
        }

        // `(· + ·)` names the operator's function.
        while (function is Value.Lambda lambda)
        {
            function = lambda.Instantiate(lambda.Fresh());
        }

        return (function.Force() as Neutral)?.Head;
    }

    private (Value, Value) Afresh(Scope scope, Expression written)
    {
        var (term, type) = prover.Report.Elsewhere(() => prover.Settled(() => prover.Lemma(scope, written)));
        return (scope.Evaluate(term), type);
    }
}
