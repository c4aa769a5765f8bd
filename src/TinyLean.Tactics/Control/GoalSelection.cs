namespace TinyLean.Tactics.Control;

/// <summary>The tactics that pick a goal to work on, or reorder or show the goals.</summary>
internal sealed class GoalSelection(Prover prover)
{
    public Metavariable[]? Done(Metavariable[] goals) =>
        goals is [] ? goals : prover.Stop(goals.Any(Prover.IsErroneous) ? null : TacticProblems.Unsolved(goals));

    public Metavariable[] Trace(string? text, Metavariable[] goals)
    {
        prover.Report.Add(prover.Span, TacticProblems.Trace(text, goals));
        return goals;
    }

    public Metavariable[] Bullet(TacticBlock block, Metavariable[] goals)
    {
        prover.Runner.Close(goals[0], block, prover.Span);
        return goals[1..];
    }

    public Metavariable[]? Focus(TacticBlock block, Metavariable[] goals) =>
        prover.Runner.Run(block, goals[..1]) is { } made ? [.. made, .. goals[1..]] : null;

    public Metavariable[]? Rotate(Expression[] arguments, Metavariable[] goals, bool isLeft)
    {
        if (arguments is not ([] or [Numeral]))
        {
            return prover.Stop(TacticProblems.NotACount(prover.Keyword));
        }

        var count = goals is [] ? 0 : (int)((arguments is [Numeral number] ? number.Value : 1) % goals.Length);
        var first = isLeft ? count : goals.Length - count;
        return [.. goals[first..], .. goals[..first]];
    }

    public Metavariable[]? Case(CaseTactic tactic, Metavariable[] goals, bool mustClose)
    {
        var made = new List<Metavariable>();
        foreach (var (tag, names) in tactic.Others.Select(other => ((DottedName?)other.Tag, other.Names))
            .Prepend((tactic.Tag, tactic.Names)))
        {
            if ((tag is null ? goals[0] : Tagged(tag, goals)) is not { } goal)
            {
                return null;
            }

            if (new Hypotheses(prover).RenameLast(goal, names) is not { } named)
            {
                return prover.Fail(goal, TacticProblems.TooManyNames, names[0].Span.Cover(names[^1].Span));
            }

            goals = Array.FindAll(goals, other => other != goal);
            if (mustClose)
            {
                named = prover.Restate(named);
                named.Name = null;
                prover.Runner.Close(named, tactic.Block, prover.Span);
            }
            else if (prover.Runner.Run(tactic.Block, [named]) is { } rest)
            {
                made.AddRange(rest);
            }
            else
            {
                return null;
            }
        }

        return [.. made, .. goals];
    }

    private Metavariable? Tagged(DottedName tag, Metavariable[] goals)
    {
        var found = Array.Find(goals, goal => goal.Name == tag.Text)
            ?? Array.Find(goals, goal => Names.EndsWith(goal.Name ?? "", tag.Text))
            ?? Array.Find(goals, goal => Names.IsWithin(goal.Name ?? "", tag.Text));
        if (found is null || tag.IsMissing)
        {
            var problem = TacticProblems.UnknownTag(tag.Text, goals.Select(goal => goal.Name));
            prover.Complain(tag.Span, problem, unless: tag.IsMissing || goals.Any(Prover.IsErroneous));
            return null;
        }

        if (found.NamedAfter is { } namesake && Names.Last(found.Name!) == tag.Segments[^1].Text)
        {
            prover.Report.Name(tag.Segments[^1].Span, Scope.Empty, namesake);
        }

        return found;
    }
}
