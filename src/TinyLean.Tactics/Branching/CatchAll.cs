namespace TinyLean.Tactics.Branching;

/// <summary>
/// Takes an arm of a stuck match once the arms above it are ruled out. As with Lean's equations, each of those is a condition.
/// </summary>
/// <param name="discharge">Proves a condition, or gives null.</param>
internal sealed class CatchAll(Prover prover, Func<Value, Term?> discharge)
{
    /// <summary>Whether a hypothesis is of the kind that rules an arm out.</summary>
    public static bool MayRuleOut(Value hypothesis) => hypothesis.Unabbreviated() is Value.Pi pi
        ? MayRuleOut(pi.Instantiate(pi.Fresh()))
        : hypothesis.Unabbreviated().HeadConstant is { Name: Known.Not or Known.False or Known.LTLt };

    public Rewritten? Take(Scope scope, Selection match) =>
        new Unfolding(prover.Elaborator).Fallback(match) is var (arm, result)
            && prover.Try(() => Prove(scope, match, arm, result)) is { } proof
            ? new(result, proof)
            : null;

    private Value? Prove(Scope scope, Selection match, int arm, Value result)
    {
        var equation = prover.Proofs.Equation(scope.Context.TypeOf(match), match, result);
        var whole = prover.Metavariables.Fresh(scope, equation, prover.Span, MetavariableKind.Synthetic);
        var goal = prover.Restate(whole,
            scope: scope.MapLocals(local => Hypotheses.IsProof(local) && !Hypotheses.IsNeeded(whole, local) ? null : local));
        var conditions = new MatchSplitting(prover, goal, match).Conditions(arm);
        foreach (var condition in conditions ?? [])
        {
            if (discharge(condition) is not { } proof)
            {
                return null;
            }

            goal = new Hypotheses(prover).Assert(goal, null, new(goal.Scope.Quote(scope.Evaluate(proof)), condition));
        }

        return conditions is not null && new MatchSplitting(prover, goal, match).Run()?.All(IsSettled) == true
            ? whole.Value
            : null;
    }

    private bool IsSettled(Metavariable branch)
    {
        var closing = new Closing(prover);
        return closing.Contradiction(branch) is not null
            || new Equating(prover)
                .UseEquations(branch)!.All(rest => (closing.Reflexivity(rest) ?? closing.Contradiction(rest)) is not null);
    }
}
