namespace TinyLean.Tactics.Branching;

/// <summary>
/// Splits a goal by a match whose types depend on its discriminants, so that no equation could stand for an arm. The variables
/// that the match waits for are taken apart until it chooses, and each way through it gets a goal.
/// </summary>
internal sealed class DependentSplitting(Prover prover)
{
    private const int LargestLiteral = 8;

    private readonly Unfolding unfolding = new(prover.Elaborator);

    /// <summary>Null, with no message, unless all that the match waits for is variables.</summary>
    public Metavariable[]? Run(Metavariable goal, Selection match) => prover.Try(() =>
    {
        var leaves = new List<(int Arm, Metavariable Goal)>();
        return Follow(goal, match, leaves) ? leaves.OrderBy(leaf => leaf.Arm).Select(leaf => leaf.Goal).ToArray() : null;
    });

    private bool Follow(Metavariable goal, Selection match, List<(int, Metavariable)> leaves)
    {
        Budget.GuardStack();
        if (unfolding.ChosenArm(match) is { } arm)
        {
            var reduced = Substitution.Apply(goal.Context, goal.Type, (_, part) =>
                part is Selection other && other.SameShape(match) ? unfolding.Match(other) : null);
            leaves.Add((arm, prover.Restate(goal, reduced, name: $"h_{arm + 1}")));
            return true;
        }

        return unfolding.Awaited(match, LargestLiteral) is { } awaited
            && Hypotheses.Of(goal.Scope, awaited) is { Variable.Definition: null }
            && new Cases(prover).Split(goal, awaited, prover.Span, tagsGoals: false) is { } branches
            && branches.TrueForAll(branch => branch.Move(match) is Selection moved && Follow(branch.Goal, moved, leaves));
    }
}
