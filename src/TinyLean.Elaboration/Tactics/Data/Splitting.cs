namespace TinyLean.Elaboration;

/// <summary><c>split</c>: a goal for each branch of the first <c>if</c> or <c>match</c> that has no bound variable in it.</summary>
internal sealed class Splitting(Prover prover)
{
    private readonly Hypotheses hypotheses = new(prover);

    public Metavariable[]? Run(Metavariable goal, Location? location)
    {
        if (hypotheses.Places(goal, location) is not { } places)
        {
            return null;
        }

        if (places.Count > 1 && location is { IsEverywhere: false })
        {
            return prover.Fail(goal, TacticProblems.OnePlace, location.Span);
        }

        foreach (var place in places)
        {
            if (Find(goal.Context, place?.Type ?? goal.Type) is { } found)
            {
                var (general, reverted) = place is { IsHypothesis: true } ? hypotheses.Revert(goal, Hypotheses.Dependents(goal.Scope, [place])) : (goal, []);
                var goals = found is Selection match ? new MatchSplitting(prover, general, match).Run() : Conditional(general, found);
                return goals?.Select(branch => hypotheses.Reintroduce(branch, reverted)).ToArray();
            }
        }

        return prover.Fail(goal, TacticProblems.NothingToSplit);
    }

    private static Value[]? AsConditional(Value value) => value.AsApplicationOf("ite", 5) ?? value.AsApplicationOf("dite", 5);

    /// <summary>The outermost candidate, unless what it tests has one in it.</summary>
    private static Value? Find(Context context, Value type)
    {
        var found = Substitution.Find(context, type, part => part is Selection { Match.Arms: not [] } || AsConditional(part) is not null);
        Value[] tested = found is null ? [] : (found as Selection)?.Discriminants ?? [AsConditional(found)![1]];
        return tested.Select(part => Find(context, part)).FirstOrDefault(inner => inner is not null) ?? found;
    }

    private Metavariable[] Conditional(Metavariable goal, Value conditional)
    {
        var (proofs, condition, decider) = (prover.Proofs, AsConditional(conditional)![1], AsConditional(conditional)![2]);
        var (positive, negative) = (Branch(holds: true), Branch(holds: false));
        prover.Solve(goal, proofs.Over(goal.Type, "dite", condition, decider, positive.Value, negative.Value));
        return [Choose(hypotheses.Introduce(positive)!, holds: true), Choose(hypotheses.Introduce(negative)!, holds: false)];

        Metavariable Branch(bool holds) => prover.NewGoal(
            goal, goal.Scope, Proofs.Pi(goal.Context.Bind(new Binder("h"), holds ? condition : proofs.Apply("Not", condition)), goal.Type), holds ? "isTrue" : "isFalse");

        // Once the instance is replaced by the verdict, each conditional that has it computes.
        Metavariable Choose(Metavariable branch, bool holds)
        {
            var context = branch.Context;
            var verdict = proofs.Apply(holds ? "Decidable.isTrue" : "Decidable.isFalse", condition, context.Variable);
            var decided = proofs.Inside(context, Abstract, decider, new(verdict, proofs.Apply("Tactic.decidable_eq", condition, decider, verdict)));
            return hypotheses.Rewrite(branch, null, decided with { Value = Reduce(context, branch.Type) });

            Value Abstract(Context inner, Value instance) => Replace(inner, branch.Type, (head, arguments) => head.Apply([.. arguments[..2], instance, .. arguments[3..]]));

            Value Reduce(Context inner, Value whole) => Replace(inner, whole, (head, arguments) =>
                arguments[holds ? 3 : 4] is var chosen && head.HeadConstant!.Name == "dite" ? chosen.Apply(context.Variable) : chosen);
        }

        Value Replace(Context context, Value whole, Func<Value, Value[], Value> rebuild) => Substitution.Apply(context, whole, (inner, part) =>
            AsConditional(part) is { } arguments && new Conversion().Equal(arguments[1], condition) && new Conversion().Equal(arguments[2], decider)
                ? rebuild(((Neutral)part).Head, [.. arguments[..3], .. arguments[3..].Select(branch => Replace(inner, branch, rebuild))])
                : null);
    }
}
