namespace TinyLean.Tactics.Framework;

/// <summary>
/// Finds out, for an editor, what the names below a failed tactic mean. The rest of the block runs as if each tactic that fails
/// were not there, and then all is undone but for the facts about names, so no message and no result depends on it.
/// </summary>
internal sealed class UnreachedTactics(Prover prover)
{
    private const int MostTactics = 50;
    private const int FuelOfOneTactic = 50_000;

    private readonly Elaborator elaborator = prover.Elaborator;

    /// <param name="firstFact">The number of facts that there were before the block ran.</param>
    public void NoteNames(TacticBlock block, int firstFact)
    {
        var last = prover.Report.Facts.Skip(firstFact).OfType<TacticFact>()
            .LastOrDefault(
                fact => fact.Before.Count > 0 && Array.Exists(block.Tactics, tactic => ReferenceEquals(tactic, fact.Syntax)));
        if (last is null || ReferenceEquals(last.Syntax, block.Tactics[^1]))
        {
            return;
        }

        var (checkpoint, interrupted) = (elaborator.Save(), elaborator.Blame.Interrupted);
        var goal = last.Before[0];
        foreach (var tactic in block.Tactics.SkipWhile(tactic => !ReferenceEquals(tactic, last.Syntax)).Skip(1).Take(MostTactics))
        {
            var copy = prover.Metavariables.Fresh(goal.Scope, goal.Type, tactic.Span, MetavariableKind.Synthetic, goal.Name);
            goal = Run(tactic, copy) is [var next, ..] ? next : goal;
        }

        var names = prover.Report.Facts.Skip(checkpoint.Report.Facts).Where(fact => fact is NameFact or MemberFact).Select(Settle)
            .ToList();
        elaborator.Restore(checkpoint);
        elaborator.Blame.Interrupted = interrupted;
        names.ForEach(prover.Report.Add);
    }

    /// <summary>Puts the solutions of unknowns into the type of a local, since they are about to be undone.</summary>
    private Fact Settle(Fact fact)
    {
        if (fact is not NameFact { Target: Target.Bound({ Value: Variable variable } local) } name
            || variable.Level >= fact.Scope.Context.Depth)
        {
            return fact;
        }

        var finisher = new Finisher(prover.Metavariables, () => Level.Zero);
        var type = Probe.Ask(() => fact.Scope.Evaluate(finisher.Finish(fact.Scope.Quote(local.Type))), local.Type);
        return name with { Target = new Target.Bound(local with { Type = type }) };
    }

    private Metavariable[]? Run(Tactic tactic, Metavariable goal)
    {
        try
        {
            return Budget.Run(FuelOfOneTactic, () => prover.Runner.Run(tactic, [goal]), elaborator.Request.Cancellation);
        }
        catch (LimitException)
        {
            return null;
        }
    }
}
