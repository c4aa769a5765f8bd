namespace TinyLean.Tactics.Logic;

/// <summary><c>congr</c>: reduces an equation between two applications to equations between their arguments.</summary>
internal sealed class Congruence(Prover prover)
{
    private readonly Proofs proofs = prover.Proofs;
    private readonly Closing closing = new(prover);

    public Metavariable[]? Run(Metavariable goal, Expression[] arguments)
    {
        if (arguments is not ([] or [Numeral]))
        {
            return prover.Fail(goal, TacticProblems.NotADepth, arguments[0].Span);
        }

        var depth = arguments is [Numeral { Value: var limit }] && limit < int.MaxValue ? (int)limit : int.MaxValue;
        var goals = Descend(goal, depth);
        return goals is [var same] && same == goal ? prover.Fail(goal, TacticProblems.NoCongruence) : goals;
    }

    private Metavariable[] Descend(Metavariable goal, int depth)
    {
        Budget.GuardStack();
        return closing.Reflexivity(goal, Transparency.Reducible) ?? closing.Assumption(goal)
            ?? (depth > 0 ? prover.Try(() => Step(goal)) : null)?.SelectMany(part => Descend(part, depth - 1)).ToArray()
            ?? closing.Reflexivity(goal) ?? [goal];
    }

    /// <summary>Changes the left side into the right, one argument at a time and last of all the function.</summary>
    public Metavariable[]? Step(Metavariable goal)
    {
        var statement = goal.Type.WeakHead();
        var context = goal.Context;
        if (statement.HeadConstant is not { Name: Known.Eq or Known.Iff } relation
            || Relations.Sides(statement) is not var (first, second)
            || first.Force() is not Applied left || second.Force() is not Applied right)
        {
            return null;
        }

        var (arguments, wanted) = (left.Arguments(), right.Arguments());
        var goals = new List<Metavariable>();
        var isSameFunction = arguments.Length == wanted.Length
            && prover.Unify(goal, left.Head, right.Head, Transparency.Reducible);
        var result = new Rewritten(left);
        if (!isSameFunction)
        {
            if (left.Head is not Variable || !prover.Unify(goal, context.TypeOf(left.Function), context.TypeOf(right.Function)))
            {
                return null;
            }

            (arguments, wanted) = ([left.Function, left.Argument], [right.Function, right.Argument]);
        }

        var head = isSameFunction ? left.Head : Proofs.Caller(context, left.Function);
        for (var index = 0; index < arguments.Length; index++)
        {
            if (prover.Unify(goal, arguments[index], wanted[index]))
            {
                continue;
            }

            var type = context.TypeOf(arguments[index]);
            goals.Add(prover.NewGoal(goal, goal.Scope, proofs.Equation(type, arguments[index], wanted[index]), "e_a"));
            var change = new Rewritten(wanted[index], goals[^1].Value);
            if (new Arguments(prover, goal.Scope, head, arguments).Rewrite(index, change) is not { } step)
            {
                return null;
            }

            result = proofs.Chain(context, left, result, step);
        }

        var proof = proofs.ProofOf(context.TypeOf(left), result);
        return prover.Solve(
            goal, relation.Name == Known.Iff ? proofs.Apply(Known.IffOfEq, left, right, proof) : proof, [.. goals]);
    }
}
