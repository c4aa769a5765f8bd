namespace TinyLean.Tactics.Control;

/// <summary>The tactics that run others in sequence, by choice, repeatedly or on every goal.</summary>
internal sealed class Combinations(Prover prover)
{
    private readonly ITacticRunner runner = prover.Runner;
    private readonly Report report = prover.Report;

    public Metavariable[]? Sequence(Tactic[] tactics, Metavariable[]? goals)
    {
        for (var index = 0; index < tactics.Length && goals is not null; index++)
        {
            // What the parser could not read may have been the rest of the tactic before it.
            var mark = report.Now;
            goals = runner.Run(tactics[index], goals);
            if (goals is null && index + 1 < tactics.Length && tactics[index + 1] is ErrorTactic { Keyword.IsMissing: true })
            {
                report.Silence(mark);
            }
        }

        return goals;
    }

    public Metavariable[]? ThenAll(ThenAllTactic tactic, Metavariable[] goals) =>
        runner.Run(tactic.First, goals[..1]) is { } made && All(tactic.Each, made) is { } rest ? [.. rest, .. goals[1..]] : null;

    public Metavariable[]? Try(Tactic tactic, Metavariable[] goals) => Attempt(tactic, goals, out var after) ? after : goals;

    public Metavariable[]? First(TacticBlock[] choices, Metavariable[] goals)
    {
        foreach (var choice in choices.SkipLast(1))
        {
            if (Attempt(choice, goals, out var after))
            {
                return after;
            }
        }

        return choices is [.., var last] ? runner.Run(last, goals) : prover.Stop(null);
    }

    public Metavariable[]? Solve(TacticBlock[] choices, Metavariable[] goals) =>
        choices.Any(choice => prover.Try(() => runner.Run(choice, goals[..1]) is [] ? choice : null) is not null)
            ? goals[1..]
            : prover.Fail(goals[0], TacticProblems.NoChoiceSolves);

    public Metavariable[]? FailIfSuccess(TacticBlock block, Metavariable[] goals)
    {
        var checkpoint = prover.Elaborator.Save();
        if (!Attempt(block, goals, out var after))
        {
            return goals;
        }

        prover.Backtrack(checkpoint);
        return prover.Stop(after is null ? null : TacticProblems.Succeeded());
    }

    public Metavariable[]? Iterate(IterateTactic tactic, Metavariable[]? goals)
    {
        if (tactic.Count is not Numeral { Value: var count })
        {
            return Repeat(tactic.Block, goals!);
        }

        for (; count > 0 && goals is not null; count--)
        {
            goals = runner.Run(tactic.Block, goals);
        }

        return goals;
    }

    public Metavariable[]? Repeat(TacticBlock block, Metavariable[] goals)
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

        return prover.Stop(TacticProblems.Endless(prover.Keyword));
    }

    public Metavariable[]? RepeatOnAll(TacticBlock block, Metavariable[] goals, bool mustSucceed)
    {
        var rest = Each(goals, goal => RepeatOnAll(block, goal, 0));
        return mustSucceed && goals is [var first, ..] && rest?.SequenceEqual(goals) == true
            ? prover.Fail(first, TacticProblems.FailsEverywhere)
            : rest;
    }

    public Metavariable[]? All(Tactic tactic, Metavariable[] goals) => Each(goals, goal => runner.Run(tactic, [goal]));

    public Metavariable[]? Any(TacticBlock block, Metavariable[] goals)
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

    /// <summary>Tries every goal even after a failure, so that each leaves its facts.</summary>
    private static Metavariable[]? Each(Metavariable[] goals, Func<Metavariable, Metavariable[]?> run)
    {
        var results = goals.Where(Prover.IsOpen).Select(run).ToList();
        return results.Contains(null) ? null : [.. results.SelectMany(result => result!)];
    }

    /// <summary>False, with everything undone, if the tactic has an error. A failure that is reported elsewhere stands.</summary>
    private bool Attempt(Tactic tactic, Metavariable[] goals, out Metavariable[]? after)
    {
        var checkpoint = prover.Elaborator.Save();
        after = runner.Run(tactic, goals);
        if (report.HasErrorsSince(checkpoint.Report))
        {
            prover.Backtrack(checkpoint);
            return false;
        }

        return true;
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
                return prover.Stop(TacticProblems.Endless(prover.Keyword));
            }

            if (RepeatOnAll(block, next, depth + 1) is not { } left)
            {
                return null;
            }

            rest.AddRange(left);
        }

        return made is null ? null : [.. rest];
    }
}
