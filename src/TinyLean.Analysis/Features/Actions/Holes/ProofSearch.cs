using System.Collections.Immutable;

namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>
/// Goal-directed search by iterative deepening. Introductions are free, since they lose nothing, and splits come only at the
/// top of a body, since any other could be moved there. A goal with no unknowns cannot affect its siblings, so its shallowest
/// term is final; other goals backtrack.
/// </summary>
internal sealed class ProofSearch(HoleSession session)
{
    private const int Deepest = 8;
    private const int MostSteps = 6_000;
    private const int MostCandidates = 8;

    private int stepsLeft = MostSteps;

    /// <summary>What lies between the hole and a goal.</summary>
    /// <param name="Smaller">The variables that a recursive call may descend to.</param>
    /// <param name="Spent">The titles of the splits that are made already, or that would only unroll a recursion.</param>
    /// <param name="Pending">The goals above this one in the same scope, which it would be circular to meet again.</param>
    private sealed record Branch(
        ImmutableHashSet<string> Smaller, ImmutableHashSet<string> Spent, ImmutableStack<Value> Pending, bool MaySplit);

    /// <summary>Offers terms, shallowest first, until one is accepted or the bounds are reached.</summary>
    public bool Run(Goal goal, Func<Snippet, bool> accept)
    {
        var (branch, refused) = (new Branch([.. session.Hole.PatternNames], [], [], MaySplit: true), new HashSet<string>());
        return Enumerable.Range(0, Deepest + 1)
            .Any(depth => Expand(goal, branch, depth, term => Offer(term) ? term : null) is not null);

        bool Offer(Snippet term)
        {
            stepsLeft = refused.Count < MostCandidates ? stepsLeft : 0;
            return refused.Add(term.Text) && accept(term);
        }
    }

    /// <summary>Passes each term for a goal to the rest of the search, until that gives a whole term.</summary>
    private Snippet? Solve(Goal goal, Branch branch, int depth, Func<Snippet, Snippet?> rest)
    {
        if (goal.IsSolved)
        {
            return rest(Snippet.Wildcard);
        }

        if (goal.Type.HasUnsolved)
        {
            return Expand(goal, branch, depth, rest);
        }

        return !branch.Pending.Any(above => new Conversion().Equal(above, goal.Type))
            && Enumerable.Range(0, depth + 1).Select(bound => Expand(goal, branch, bound, term => term))
                .FirstOrDefault(term => term is not null) is { } found
                ? rest(found)
                : null;
    }

    private Snippet? Expand(Goal goal, Branch branch, int depth, Func<Snippet, Snippet?> rest)
    {
        var steps = new Steps(session, goal);
        var candidates = goal.Type.WeakHead() is Value.Pi
            ? steps.Constructions(branch.Smaller).Where(step => step.Holes == 0).Concat(steps.Introductions())
            : steps.Constructions(branch.Smaller)
                .Concat(branch.MaySplit ? steps.Eliminations().Where(step => !branch.Spent.Contains(step.Title)) : []);
        foreach (var step in stepsLeft > 0 ? candidates : [])
        {
            var below = step.Kind is ActionKinds.Introduce ? depth : depth - 1;
            Snippet? Finish(Refinement refinement) =>
                SolveAll(refinement.Parts, [], part => Follow(branch, goal, step, part), below, parts => rest(step.Build(parts)));

            if ((below >= 0 || step.Holes == 0) && stepsLeft-- > 0 && session.Try(goal, step, Finish) is { } whole)
            {
                return whole;
            }
        }

        return null;
    }

    /// <summary>A part that another's type depends on comes last, since solving the other often settles it.</summary>
    private Snippet? SolveAll(
        Goal[] parts,
        ImmutableDictionary<int, Snippet> done,
        Func<Goal, Branch> branchOf,
        int depth,
        Func<Snippet[], Snippet?> rest)
    {
        var open = Enumerable.Range(0, parts.Length).Where(index => !done.ContainsKey(index)).ToList();
        if (open.Count == 0)
        {
            return rest([.. Enumerable.Range(0, parts.Length).Select(index => done[index])]);
        }

        var next = open.First(index => index == open[^1] || !IsDependedOn(parts[index]));
        return Solve(
            parts[next], branchOf(parts[next]), depth, term => SolveAll(parts, done.Add(next, term), branchOf, depth, rest));

        bool IsDependedOn(Goal part) =>
            open.Exists(other => parts[other].Type.Mentions(head => (head as Flexible)?.Metavariable == part.Metavariable));
    }

    private static Branch Follow(Branch branch, Goal goal, Step step, Goal part) => new(
        branch.Smaller.Union(step.Smaller),
        step.Kind is ActionKinds.Split
            ? branch.Spent.Add(step.Title).Union(step.Smaller.Select(Steps.SplitTitle))
            : branch.Spent,
        part.Scope == goal.Scope ? branch.Pending.Push(goal.Type) : [],
        MaySplit: part.Scope != goal.Scope);
}
