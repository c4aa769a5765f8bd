namespace TinyLean.Tactics.Framework;

/// <summary>
/// Runs tactics on a list of goals. This class has the tactics that only arrange others; a failure ends the nearest block
/// that must close a goal, and the rest of the proof goes on as if that goal were proved.
/// </summary>
internal sealed class TacticRunner
{
    private readonly Prover prover;
    private readonly Report report;

    public TacticRunner(Elaborator elaborator) => (prover, report) = (new(elaborator), elaborator.Report);

    /// <summary>The goals that a tactic leaves, or null if it fails.</summary>
    public Metavariable[]? Run(Tactic tactic, Metavariable[] goals)
    {
        Budget.GuardStack();
        Budget.Spend();
        var outer = prover.Current;
        Metavariable[]? after = null;
        var hasEnded = false;
        prover.Current = (tactic, report.Now);
        try
        {
            after = Open(Dispatch(tactic, goals));
            hasEnded = true;
            return after;
        }
        finally
        {
            // Even a tactic that runs out of fuel leaves its goals to be shown.
            prover.Current = outer;
            prover.Elaborator.Blame.Interrupted ??= hasEnded ? null : prover.FirstLine(tactic.Span);
            if (report.RecordsFacts)
            {
                report.Add(new TacticFact(tactic, goals is [var first, ..] ? first.Scope : Scope.Empty, goals, after ?? goals));
            }
        }
    }

    /// <summary>Runs a block that must prove a goal. Afterwards the goal counts as proved, whatever went wrong.</summary>
    public void Close(Metavariable goal, TacticBlock block, Span span)
    {
        var mark = prover.Metavariables.Now;
        var rest = Run(block, [goal]);
        if (rest is [_, ..] && !rest.Any(Prover.IsErroneous))
        {
            report.Add(prover.FirstLine(span), TacticProblems.Unsolved(rest));
        }

        if (rest is not [])
        {
            Abandon(goal, mark);
        }
    }

    private static Metavariable[]? Open(Metavariable[]? goals) =>
        goals is null || Array.TrueForAll(goals, Prover.IsOpen) ? goals : Array.FindAll(goals, Prover.IsOpen);

    private static Metavariable[]? Prepend(Metavariable[]? first, Metavariable[] rest) =>
        first is null ? null : [.. first, .. rest];

    private Metavariable[]? Dispatch(Tactic tactic, Metavariable[] goals) => (tactic, tactic.Keyword.Text, goals) switch
    {
        (ErrorTactic, _, _) => Stop(null),
        (TacticBlock block, _, _) => Sequence(block.Tactics, goals),
        (FirstTactic first, _, _) => First(first.Choices, goals),
        (BlockTactic block, "try", _) => Attempt(block.Block, goals, out var after) ? after : goals,
        (BlockTactic block, "repeat", _) => Repeat(block.Block, goals),
        (BlockTactic block, "repeat'", _) => Each(goals, goal => RepeatOnAll(block.Block, goal, 0)),
        (BlockTactic block, "all_goals", _) => Each(goals, goal => Run(block.Block, [goal])),
        (BlockTactic block, "unhygienic", _) => Unhygienic(block.Block, goals),
        (PlainTactic, "skip", _) or (PlainTactic, "done", []) => goals,
        (PlainTactic, "done", _) => Stop(goals.Any(Prover.IsErroneous) ? null : TacticProblems.Unsolved(goals)),
        (_, _, []) => Stop(TacticProblems.NoGoals()),
        (BlockTactic block, "any_goals", _) => Any(block.Block, goals),
        (BlockTactic block, "focus", _) => Prepend(Run(block.Block, goals[..1]), goals[1..]),
        (BlockTactic block, _, _) => Case(goals[0], [], block.Block, goals),
        (CaseTactic { Tag: null } next, _, _) => Case(goals[0], next.Names, next.Block, goals),
        (CaseTactic named, _, _) => Tagged(named.Tag, goals) is { } goal ? Case(goal, named.Names, named.Block, goals) : null,
        (ThenAllTactic then, _, _) => Prepend(ThenAll(then, goals[0]), goals[1..]),
        _ => Prepend(Primitive(tactic, goals[0]), goals[1..]),
    };

    private Metavariable[]? Primitive(Tactic tactic, Metavariable goal) =>
        prover.Elaborator.Agenda.Within(Pressure.Final, () => new Primitives(prover, this).Run(tactic, goal));

    private Metavariable[]? ThenAll(ThenAllTactic tactic, Metavariable goal) =>
        Run(tactic.First, [goal]) is { } made ? Each(made, next => Run(tactic.Each, [next])) : null;

    private Metavariable[]? Sequence(Tactic[] tactics, Metavariable[]? goals)
    {
        for (var index = 0; index < tactics.Length && goals is not null; index++)
        {
            // What the parser could not read may have been the rest of the tactic before it.
            var mark = report.Now;
            goals = Run(tactics[index], goals);
            if (goals is null && index + 1 < tactics.Length && tactics[index + 1] is ErrorTactic { Keyword.IsMissing: true })
            {
                report.Silence(mark);
            }
        }

        return goals;
    }

    /// <summary>False, with everything undone, if the tactic has an error. A failure that is reported elsewhere stands.</summary>
    private bool Attempt(Tactic tactic, Metavariable[] goals, out Metavariable[]? after)
    {
        var checkpoint = prover.Elaborator.Save();
        after = Run(tactic, goals);
        if (report.HasErrorsSince(checkpoint.Report))
        {
            prover.Backtrack(checkpoint);
            return false;
        }

        return true;
    }

    private Metavariable[]? First(TacticBlock[] choices, Metavariable[] goals)
    {
        foreach (var choice in choices.SkipLast(1))
        {
            if (Attempt(choice, goals, out var after))
            {
                return after;
            }
        }

        return choices is [.., var last] ? Run(last, goals) : Stop(null);
    }

    private Metavariable[]? Repeat(TacticBlock block, Metavariable[] goals)
    {
        for (var round = 0; round < prover.Elaborator.Options.MaxRecDepth; round++)
        {
            if (!Attempt(block, goals, out var after))
            {
                return goals;
            }

            if (after is null || after.SequenceEqual(goals))
            {
                return after;
            }

            goals = after;
        }

        return Stop(TacticProblems.Endless("repeat"));
    }

    private Metavariable[]? RepeatOnAll(TacticBlock block, Metavariable goal, int depth)
    {
        if (!Attempt(block, [goal], out var made) || (made is [var same] && same == goal))
        {
            return [goal];
        }

        var rest = new List<Metavariable>();
        foreach (var next in (made ?? []).Where(Prover.IsOpen))
        {
            if (depth >= prover.Elaborator.Options.MaxRecDepth)
            {
                return Stop(TacticProblems.Endless("repeat'"));
            }

            if (RepeatOnAll(block, next, depth + 1) is not { } left)
            {
                return null;
            }

            rest.AddRange(left);
        }

        return made is null ? null : [.. rest];
    }

    /// <summary>Tries every goal even after a failure, so that each leaves its facts.</summary>
    private static Metavariable[]? Each(Metavariable[] goals, Func<Metavariable, Metavariable[]?> run)
    {
        var results = goals.Where(Prover.IsOpen).Select(run).ToList();
        return results.Contains(null) ? null : [.. results.SelectMany(result => result!)];
    }

    private Metavariable[]? Any(TacticBlock block, Metavariable[] goals)
    {
        var hasSucceeded = false;
        var rest = Each(goals, goal =>
        {
            var succeeds = Attempt(block, [goal], out var after);
            hasSucceeded |= succeeds;
            return succeeds ? after : [goal];
        });
        return hasSucceeded ? rest : prover.Fail(goals[0], TacticProblems.FailsEverywhere);
    }

    private Metavariable[]? Unhygienic(TacticBlock block, Metavariable[] goals)
    {
        var outer = prover.IsHygienic;
        prover.IsHygienic = false;
        var after = Run(block, goals);
        prover.IsHygienic = outer;
        return after;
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
            report.Name(tag.Segments[^1].Span, Scope.Empty, namesake);
        }

        return found;
    }

    private Metavariable[]? Case(Metavariable goal, Word[] names, TacticBlock block, Metavariable[] goals)
    {
        if (new Hypotheses(prover).RenameLast(goal, names) is not { } named)
        {
            return prover.Fail(goal, TacticProblems.TooManyNames, names[0].Span.Cover(names[^1].Span));
        }

        if (prover.Current.Syntax is CaseTactic)
        {
            named = prover.Restate(named);
            named.Name = null;
        }

        Close(named, block, prover.Span);
        return Array.FindAll(goals, other => other != goal);
    }

    /// <summary>Gives up on a goal, and keeps quiet about all that the failed proof has left unsolved.</summary>
    private void Abandon(Metavariable goal, Metavariables.Mark mark)
    {
        report.Suppress(goal.Type);
        foreach (var metavariable in prover.Metavariables.All.Skip(mark.Count).Append(goal))
        {
            metavariable.IsSuppressed = true;
        }

        if (Prover.IsOpen(goal))
        {
            prover.Solve(goal, ErrorValue.Term);
        }
    }

    private Metavariable[]? Stop(Problem? problem)
    {
        if (problem is not null)
        {
            return prover.Complain(prover.Span, problem);
        }

        report.Taint();
        return null;
    }
}
