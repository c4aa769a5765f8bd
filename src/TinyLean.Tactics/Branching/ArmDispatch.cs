namespace TinyLean.Tactics.Branching;

/// <summary>
/// Proves a goal about a match by following its case tree, and at each leaf appealing to the goal for that leaf's arm.
/// </summary>
/// <param name="arms">By the number of each arm, its goal and how many earlier arms that goal assumes not to fit.</param>
internal sealed class ArmDispatch(Prover prover, Metavariable whole, Dictionary<int, (Metavariable Goal, int Exclusions)> arms)
{
    private readonly Proofs proofs = prover.Proofs;
    private readonly Hypotheses hypotheses = new(prover);

    public bool Follow(Metavariable current, CaseTree? tree, Value[] slots)
    {
        if (tree is CaseTree.Test test)
        {
            var (rest, offset) = Naturals.View(slots[test.Slot]);
            return rest is not null && offset <= test.Number
                ? Enumerate(current, rest, (int)(test.Number - offset), test, slots)
                : Follow(current, rest is null && offset == test.Number ? test.Equal : test.Otherwise, slots);
        }

        if (tree is CaseTree.Split split)
        {
            var branches = new Cases(prover).Split(current, slots[split.Slot], prover.Span, tagsGoals: false);
            return branches is not null && branches.TrueForAll(branch =>
            {
                var index = Array.FindIndex(split.Type.Constructors, constructor => Names.Last(constructor.Name) == branch.Name);
                Value[] moved = [.. slots.Select(branch.Move), .. branch.Fields.Select(field => field.Value)];
                return Follow(branch.Goal, split.Branches[index], moved);
            });
        }

        if (tree is not CaseTree.Leaf leaf || Appeal(current.Context, leaf, slots) is not { } proof)
        {
            prover.Fail(whole, TacticProblems.CannotSplit);
            return false;
        }

        prover.Solve(current, proof);
        return true;
    }

    /// <summary>Applies the goal for a leaf's arm to its variables, and to proofs that no earlier arm fits.</summary>
    private Value? Appeal(Context context, CaseTree.Leaf leaf, Value[] slots)
    {
        var arm = arms[leaf.Arm];
        var proof = arm.Goal.Value.Apply([.. leaf.Slots.Select(slot => slots[slot])]);
        for (var count = 0; count < arm.Exclusions; count++)
        {
            if (Exclude(context, ((Value.Pi)context.TypeOf(proof).WeakHead()).Domain) is not { } exclusion)
            {
                return null;
            }

            proof = proof.Apply(exclusion);
        }

        return proof;
    }

    /// <summary>Follows the tree for each value of a variable up to a bound, and then for any value beyond that.</summary>
    private bool Enumerate(Metavariable current, Value variable, int bound, CaseTree tree, Value[] slots)
    {
        var naturals = prover.Elaborator.Naturals;
        var dependents = Hypotheses.Of(current.Scope, variable) is { } own
            ? Hypotheses.Dependents(current.Scope, [own]).FindAll(local => local != own)
            : [];
        (current, dependents) = hypotheses.Revert(current, dependents);
        var beyond = current.Scope.Bind(new Binder("n"), current.Context.TypeOf(variable));
        var motive = Proofs.Lambda(beyond.Context, At(beyond.Context, current.Type, beyond.Variable));
        if (Case(beyond, naturals.Plus(beyond.Variable, bound + 1)) is not { } last)
        {
            return false;
        }

        var proof = Proofs.Lambda(beyond.Context, last.Value);
        for (var number = bound; number >= 0; number--)
        {
            if (Case(current.Scope, naturals.Number(number)) is not { } next)
            {
                return false;
            }

            proof = proofs.At(Known.TacticNatFrom, current.Type).Apply([motive, naturals.Number(number), next.Value, proof]);
        }

        prover.Solve(current, proof.Apply(variable));
        return true;

        Value At(Context inner, Value whole, Value number) =>
            Substitution.Apply(inner, whole, (_, part) => part == variable ? number : null);

        Metavariable? Case(Scope scope, Value number)
        {
            var instance = prover.NewGoal(current, scope, At(scope.Context, current.Type, number));
            var entered = hypotheses.Reintroduce(instance, dependents);
            var copies = dependents.Select(local => local.Value).Zip(entered.Context.Variables(scope.Context.Depth))
                .ToDictionary();
            return Follow(entered, tree,
                [.. slots.Select(slot => copies.GetValueOrDefault(slot) ?? At(entered.Context, slot, number))]) ? instance : null;
        }
    }

    /// <summary>At a leaf, one of an exclusion's equations has different constructors on its two sides.</summary>
    private Value? Exclude(Context context, Value exclusion)
    {
        var inner = context.Enter(exclusion).Context;
        return inner.Variables(context.Depth).Where(premise => Typing.IsProposition(premise.Type))
            .Select(premise => new Constructors(proofs).Refute(inner, premise.Type)?.Apply(premise))
            .FirstOrDefault(falsehood => falsehood is not null) is { } found
            ? inner.Lambdas(context.Depth, inner.Quote(found)).Evaluate(context)
            : null;
    }
}
