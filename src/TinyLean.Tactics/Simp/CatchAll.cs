namespace TinyLean.Tactics.Simp;

/// <summary>
/// Takes an arm of a stuck match, or of a function that is being unfolded, once the arms above it are ruled out. As with Lean's
/// equations, each of those is a condition, which a hypothesis must state or simp itself must prove.
/// </summary>
internal sealed class CatchAll(Prover prover, Simplifier simplifier)
{
    public Rewritten? Take(Scope scope, Value value)
    {
        var body = value is Neutral { HeadConstant: Definition { IsRecursive: true } } call && simplifier.Set.Unfolds(call.Head)
            ? call.UnfoldStuck()
            : value;
        if (body is not Selection match || simplifier.Options.IsDefinitional || !scope.Hypotheses.Any(local => MayDeny(local.Type))
            || new Unfolding(prover.Elaborator).Fallback(match) is not var (arm, result))
        {
            return null;
        }

        var proof = prover.Try(() => Prove(scope, match, arm, result));
        simplifier.Set.Used.AddRange(proof is not null && value.HeadConstant is { } function ? [(function, false)] : []);
        return proof is null ? null : new(result, proof);
    }

    private static bool MayDeny(Value hypothesis) => Typing.IsProposition(hypothesis) && hypothesis.Force() is var statement
        && (statement is Value.Pi pi ? MayDeny(pi.Instantiate(pi.Fresh())) : statement.Unabbreviated().HeadConstant is { Name: Known.Not or Known.False or Known.LTLt });

    private Value? Prove(Scope scope, Selection match, int arm, Value result)
    {
        var equation = prover.Proofs.Equation(scope.Context.TypeOf(match), match, result);
        var whole = prover.Metavariables.Fresh(scope, equation, prover.Span, MetavariableKind.Synthetic);
        var goal = prover.Restate(whole, scope: scope.MapLocals(local => Hypotheses.IsProof(local) && !Hypotheses.IsNeeded(whole, local) ? null : local));
        var conditions = new MatchSplitting(prover, goal, match).Conditions(arm);
        foreach (var condition in conditions ?? [])
        {
            var assumed = scope.Hypotheses.FirstOrDefault(local => Hypotheses.IsProof(local) && prover.Unify(whole, local.Type, condition))?.Value;
            if ((assumed ?? simplifier.Rules.Discharge(scope, condition)?.Evaluate(scope.Context)) is not { } proof)
            {
                return null;
            }

            goal = new Hypotheses(prover).Assert(goal, null, new(goal.Scope.Quote(proof), condition));
        }

        return conditions is not null && new MatchSplitting(prover, goal, match).Run()?.All(IsSettled) == true ? whole.Value : null;
    }

    private bool IsSettled(Metavariable branch)
    {
        var closing = new Closing(prover);
        return closing.Contradiction(branch) is not null
            || new Equating(prover).UseEquations(branch)!.All(rest => (closing.Reflexivity(rest) ?? closing.Contradiction(rest)) is not null);
    }
}
