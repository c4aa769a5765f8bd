namespace TinyLean.Tactics.Grinding;

/// <summary>
/// <c>grind</c>: assumes that the goal is false, and searches for a contradiction, as it stands, after <c>simp_all</c> and after
/// <c>ext</c>.
/// </summary>
internal sealed class GrindTactic(Prover prover)
{
    /// <summary>Each attempt may take this share of the declaration's fuel.</summary>
    private const int Share = 4;

    private const int MostInversions = 4;

    /// <summary>The first case that stood, and the depth at which its own assumptions start.</summary>
    private (Scope Scope, int Depth)? standing;

    public Metavariable[]? Run(Metavariable goal, SimpTactic tactic)
    {
        var (lemmas, start) = (new GrindLemmas(prover, usesMarked: !tactic.IsOnly), goal);
        foreach (var rule in tactic.Rules)
        {
            goal = Add(goal, rule, lemmas);
        }

        if (prover.HasStepErrors || Prover.IsErroneous(goal) || prover.Proofs.Find(Known.GrindStated) is null)
        {
            return prover.Fail(start, TacticProblems.NotFound(null));
        }

        var fuel = prover.Elaborator.Options.Fuel / Share;
        return prover.Try(fuel, () => Refute(goal, lemmas))
            ?? prover.Try(fuel, () => AfterSimp(goal, lemmas))
            ?? prover.Try(fuel, () => AfterExtensionality(goal, lemmas))
            ?? prover.Fail(start, TacticProblems.NotFound(standing));
    }

    private Metavariable[]? AfterSimp(Metavariable goal, GrindLemmas lemmas)
    {
        var simp = new SimpTactic([], false, [], null, null) { Keyword = new("simp_all"), Span = prover.Span };
        return (prover.Try(() => SimpTactics.Run(prover, goal, simp)) ?? [goal]) is [var rest]
            ? new Closing(prover).Contradiction(rest) ?? (rest == goal ? null : Refute(rest, lemmas))
            : [];
    }

    private Metavariable[]? AfterExtensionality(Metavariable goal, GrindLemmas lemmas) =>
        new Extensionality(prover).Once(goal)?.All(part => Refute(part, lemmas) is not null) == true ? [] : null;

    /// <summary>A constant joins the lemmas, and any other term the hypotheses.</summary>
    private Metavariable Add(Metavariable goal, RewriteRule rule, GrindLemmas lemmas)
    {
        if (rule.Term is not { } written)
        {
            return goal;
        }

        var checkpoint = prover.Elaborator.Save();
        var lemma = written is Identifier ? prover.Lemma(goal.Scope, written) : prover.Infer(goal, written);
        var value = goal.Scope.Evaluate(lemma.Term);
        if (written is Identifier && value.HeadConstant is { } constant
            && (value is Reference || value.HasUnsolved || !Typing.IsProposition(lemma.Type)))
        {
            prover.Backtrack(checkpoint);
            if (rule.IsRemoval)
            {
                lemmas.Set.Removed.Add(constant);
            }
            else
            {
                lemmas.Add(constant, rule.IsReversed ? Direction.BothSides : Direction.Any);
            }

            return goal;
        }

        if (Typing.IsProposition(lemma.Type))
        {
            return value is Variable ? goal : new Hypotheses(prover).Assert(goal, null, lemma);
        }

        if (value is not Variable { Definition: not null })
        {
            prover.Fail(goal, TacticProblems.NotALemma(goal.Scope, lemma.Type), written.Span, lemma.Type);
        }

        return goal;
    }

    private Metavariable[]? Refute(Metavariable goal, GrindLemmas lemmas) =>
        Refute(new Equating(prover).SubstituteAll(new Backward(prover).ByContradiction(goal)), lemmas, MostInversions);

    /// <summary>Where the search fails, takes apart a hypothesis of an inductive predicate and tries each case.</summary>
    private Metavariable[]? Refute(Metavariable goal, GrindLemmas lemmas, int inversions)
    {
        var search = new CaseSearch(prover, goal.Scope, lemmas);
        if (search.Refute() is { } proof)
        {
            return prover.Solve(goal, proof);
        }

        standing ??= (search.Scope, goal.Context.Depth);
        var branches = goal.Scope.Hypotheses.Where(local => inversions > 0 && lemmas.Splits(local.Type))
            .Select(local => prover.Try(() => new Cases(prover).Split(goal, local.Value, prover.Span)))
            .FirstOrDefault(found => found is not null);
        return branches?.TrueForAll(branch => Refute(branch.Goal, lemmas, inversions - 1) is not null) == true ? [] : null;
    }
}
