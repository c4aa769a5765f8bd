namespace TinyLean.Tactics.Simp;

/// <summary>
/// <c>simp</c>, <c>dsimp</c>, <c>simp_all</c> and <c>simpa</c>: what they simplify, and what they do with the result.
/// </summary>
internal sealed class SimpTactics(Prover prover, SimpSet set, SimpOptions options)
{
    private readonly Elaborator elaborator = prover.Elaborator;
    private readonly Proofs proofs = prover.Proofs;
    private readonly Hypotheses hypotheses = new(prover);

    public static Metavariable[]? Run(Prover prover, Metavariable goal, SimpTactic tactic) =>
        new SimpTactics(prover, new SimpArguments(prover).Read(goal, tactic), SimpOptions.Of(tactic, prover.Report))
            .Run(goal, tactic);

    private Metavariable[]? Run(Metavariable goal, SimpTactic tactic)
    {
        var keyword = tactic.Keyword.Text.TrimEnd('?', '!').Replace("_arith", "", StringComparison.Ordinal);
        Node? misplaced = keyword switch
        {
            "simpa" => tactic.Location,
            "simp_all" => (Node?)tactic.Location ?? tactic.Using,
            _ => tactic.Using,
        };
        if (misplaced is not null)
        {
            return prover.Fail(goal, TacticProblems.Misplaced(misplaced is Location ? "at" : "using"), misplaced.Span);
        }

        if (prover.HasStepErrors || hypotheses.Places(goal, tactic.Location) is not { } places)
        {
            return null;
        }

        var goals = keyword switch
        {
            "simp_all" => Everything(goal),
            "simpa" => Finish(goal, tactic.Using),
            _ => Prover.InTurn(goal, places, (current, place) => Simplify(current, place, set.Given, keepsPlace: false)),
        };
        if (goals is [var same] && same == goal && options.MustProgress)
        {
            return prover.Complain(tactic.Span, TacticProblems.NoProgress(keyword, goal), unless: Prover.IsErroneous(goal));
        }

        if (goals is not null && tactic.Keyword.Text.Contains('?'))
        {
            new SuggestionWriter(prover).Simp(goal, tactic, set.Used);
        }

        return goals;
    }

    /// <summary>Gives the same goal if nothing changes.</summary>
    public Metavariable[]? At(Metavariable goal, Location? location) => hypotheses.Places(goal, location) is { } places
        ? Prover.InTurn(goal, places, (current, place) => Simplify(current, place, set.Given, keepsPlace: true))
        : null;

    /// <summary>Null, after a message, if simp does not come to an end.</summary>
    private (Rewritten Result, bool IsChanged)? Simplify(Scope scope, Value type, IEnumerable<SimpRule> rules)
    {
        var simplifier = new Simplifier(prover, set, options, rules);
        var start = Instantiation.Of(scope.Context, type);
        var result = simplifier.Simplify(scope, start);
        if (simplifier.Loop is { } loop)
        {
            prover.Complain(prover.Span, TacticProblems.SimpLoops(loop));
            return null;
        }

        return (result, !simplifier.Comparer.Equals(result.Value, start));
    }

    /// <summary>
    /// Simplifies a hypothesis, though not with itself, or else the goal. Gives the same goal if nothing changes.
    /// </summary>
    private Metavariable[]? Simplify(Metavariable goal, Local? place, IEnumerable<SimpRule> rules, bool keepsPlace)
    {
        var others = rules.Where(rule => rule.Origin != place?.Value);
        if (Simplify(goal.Scope, place?.Type ?? goal.Type, others) is not var (result, isChanged))
        {
            return null;
        }

        switch (place)
        {
            case null when Proofs.IsTrue(result.Value):
                return prover.Solve(goal, proofs.FromTrue(goal.Type, result));
            case not null when Proofs.IsFalse(result.Value):
                return prover.Solve(goal, proofs.Absurd(goal.Type, proofs.Forward(place.Type, result, place.Value)));
            case not null when Proofs.IsTrue(result.Value):
                return [hypotheses.TryClear(goal, place)];
        }

        var rest = isChanged ? hypotheses.Rewrite(goal, place, result, keepsPlace) : goal;
        var triesReflexivity = place is null && options.IsDefinitional;
        return triesReflexivity ? new Closing(prover).Reflexivity(rest, Transparency.Reducible) ?? [rest] : [rest];
    }

    /// <summary>Simplifies each hypothesis with the others until none changes, and then the goal with them all.</summary>
    private Metavariable[]? Everything(Metavariable goal)
    {
        var known = new Dictionary<Value, SimpRule[]>();
        var given = set.Given.FindAll(
            rule => rule.Origin is not Variable variable || Hypotheses.Of(goal.Scope, variable) is null || rule.IsReversed);
        SimpRule[] RulesOf(Local local) =>
            known.TryGetValue(local.Value, out var rules) ? rules : known[local.Value] = SimpLemmas.Of(local);
        bool IsGiven(Local local) => given.Exists(rule => rule.Origin == local.Value);
        List<SimpRule> Rules() => [.. given, .. goal.Scope.Hypotheses.Where(local => !IsGiven(local)).SelectMany(RulesOf)];

        Metavariable? before = null;
        for (var round = 0; before != goal; round++)
        {
            before = goal;
            foreach (var local in Hypotheses.Rewritable(goal).ToList())
            {
                var goals = round < elaborator.Options.MaxRecDepth
                    ? Simplify(goal, local, Rules(), keepsPlace: true)
                    : prover.Complain(prover.Span, TacticProblems.Endless("simp_all"));
                if (goals is not [var next])
                {
                    return goals;
                }

                goal = next;
            }
        }

        return Simplify(goal, null, Rules(), keepsPlace: true);
    }

    /// <summary>Closes the simplified goal with a simplified term, or with <c>this</c>, or with any hypothesis.</summary>
    public Metavariable[]? Finish(Metavariable goal, Expression? written)
    {
        var term = written is null ? This(goal.Scope) : prover.Infer(goal, written);
        var goals = prover.HasStepErrors ? null : Simplify(goal, null, set.Given, keepsPlace: true);
        if (goals is not [var rest])
        {
            return goals;
        }

        Value? simplified = null;
        if (term is var (proof, type))
        {
            var value = goal.Scope.Evaluate(proof);
            if (Simplify(goal.Scope, type, set.Given.Where(rule => rule.Origin != value)) is not var (result, _))
            {
                return null;
            }

            (simplified, value) = (result.Value, proofs.Forward(type, result, value));
            if (Proofs.IsFalse(simplified) || prover.Unify(goal, rest.Type, simplified))
            {
                return prover.Solve(rest, Proofs.IsFalse(simplified) ? proofs.Absurd(rest.Type, value) : value);
            }
        }

        var assumed = written is null ? new Closing(prover).Assumption(rest) : null;
        return assumed ?? prover.Fail(goal, TacticProblems.SimplifiedApart(goal.Scope, simplified, rest.Type));
    }

    private static Typed? This(Scope scope) =>
        scope.Find("this") is { } local ? new Typed(scope.Quote(local.Value), local.Type) : null;
}
