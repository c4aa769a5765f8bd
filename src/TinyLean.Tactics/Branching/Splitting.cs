namespace TinyLean.Tactics.Branching;

/// <summary>
/// <c>split</c>: a goal for each branch of the first <c>if</c> or <c>match</c> that has no bound variable in it.
/// </summary>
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
                var (general, reverted) = place is { IsHypothesis: true }
                    ? hypotheses.Revert(goal, Hypotheses.Dependents(goal.Scope, [place]))
                    : (goal, []);
                var goals = found is Selection match
                    ? new MatchSplitting(prover, general, match).Run()
                    : Conditional(general, found);
                return goals?.Select(branch => hypotheses.Reintroduce(branch, reverted)).ToArray();
            }
        }

        return prover.Fail(goal, TacticProblems.NothingToSplit);
    }

    /// <summary>The outermost candidate, unless what it tests has one in it.</summary>
    private static Value? Find(Context context, Value type)
    {
        var found = Substitution.Find(
            context, type, part => part is Selection { Match.Arms: not [] } || Proofs.AsConditional(part) is not null);
        Value[] tested = found switch
        {
            null => [],
            Selection match => match.Discriminants,
            _ => [Proofs.AsConditional(found)![1]],
        };
        return tested.Select(part => Find(context, part)).FirstOrDefault(inner => inner is not null) ?? found;
    }

    public Metavariable[] Conditional(Metavariable goal, Value conditional)
    {
        var proofs = prover.Proofs;
        var parts = Proofs.AsConditional(conditional)!;
        var (condition, decider) = (parts[1], parts[2]);
        var (positive, negative) = (Branch("isTrue", condition), Branch("isFalse", proofs.Apply(Known.Not, condition)));
        prover.Solve(goal, proofs.Over(goal.Type, Known.Dite, condition, decider, positive.Value, negative.Value));
        return [Choose(hypotheses.Introduce(positive)!, holds: true), Choose(hypotheses.Introduce(negative)!, holds: false)];

        Metavariable Branch(string name, Value assumed) =>
            prover.NewGoal(goal, goal.Scope, Proofs.Implication(goal.Context, assumed, goal.Type), name);

        // Once the instance is replaced by the verdict, each conditional that has it computes.
        Metavariable Choose(Metavariable branch, bool holds)
        {
            var context = branch.Context;
            var verdict = proofs.Apply(holds ? Known.DecidableIsTrue : Known.DecidableIsFalse, condition, context.Variable);
            var equal = proofs.Apply(Known.TacticDecidableEq, condition, decider, verdict);
            var decided = proofs.Inside(context, Abstract, decider, new(verdict, equal));
            return hypotheses.Rewrite(branch, null, decided with { Value = Replace(context, branch.Type, Reduce) });

            Value Abstract(Context inner, Value instance) =>
                Replace(inner, branch.Type, (head, arguments) => head.Apply(Arguments.Replaced(arguments, 2, instance)));

            Value Reduce(Value head, Value[] arguments)
            {
                var chosen = arguments[holds ? 3 : 4];
                return head.HeadConstant!.Name == Known.Dite ? chosen.Apply(context.Variable) : chosen;
            }
        }

        Value Replace(Context context, Value whole, Func<Value, Value[], Value> rebuild) =>
            Substitution.Apply(context, whole, (inner, part) =>
            {
                if (Proofs.AsConditional(part) is not [var type, var test, var instance, var then, var otherwise]
                    || !new Conversion().Equal(test, condition)
                    || !new Conversion().Equal(instance, decider))
                {
                    return null;
                }

                Value[] arguments = [type, test, instance, Replace(inner, then, rebuild), Replace(inner, otherwise, rebuild)];
                return rebuild(((Neutral)part).Head, arguments);
            });
    }
}
