namespace TinyLean.Tactics;

/// <summary>
/// Runs tactics on a list of goals. A failure ends the nearest block that must close a goal, and the rest of the proof goes on as
/// if that goal were proved.
/// </summary>
internal sealed class TacticRunner : ITacticRunner
{
    private readonly Report report;
    private readonly TacticTable table;
    private readonly StepReuse? reuse;

    public TacticRunner(Elaborator elaborator)
    {
        (Prover, report) = (new(elaborator, this), elaborator.Report);
        table = new(Prover);
        reuse = elaborator.Request.Proofs is { } cache ? new(elaborator, cache) : null;
    }

    public Prover Prover { get; }

    public Metavariable[]? Run(Tactic tactic, Metavariable[] goals)
    {
        Budget.GuardStack();
        Budget.Spend();
        var outer = Prover.Current;
        Metavariable[]? after = null;
        var hasEnded = false;
        Prover.Current = (tactic, report.Now);
        try
        {
            after = Open(reuse is null ? table.Run(tactic, goals) : reuse.Run(tactic, goals, () => table.Run(tactic, goals)));
            hasEnded = true;
            return after;
        }
        finally
        {
            // Even a tactic that runs out of fuel leaves its goals to be shown.
            var hasFailed = after is null || Prover.HasStepErrors;
            Prover.Current = outer;
            Prover.Elaborator.Blame.Interrupted ??= hasEnded ? null : Prover.FirstLine(tactic.Span);
            if (report.RecordsFacts)
            {
                var scope = goals is [var first, ..] ? first.Scope : Scope.Empty;
                report.Add(new TacticFact(tactic, scope, goals, after ?? goals) { HasFailed = hasFailed });
            }
        }
    }

    public void Close(Metavariable goal, TacticBlock block, Span span)
    {
        var (mark, facts) = (Prover.Metavariables.Now, report.Facts.Count);
        var rest = Run(block, [goal])?.Where(other => !new Converter(Prover).TryFinish(other)).ToArray();
        if (rest is [_, ..] && !rest.Any(Prover.IsErroneous))
        {
            report.Add(Prover.FirstLine(span), TacticProblems.Unsolved(rest));
        }

        if (rest is null && report.RecordsFacts)
        {
            new UnreachedTactics(Prover).NoteNames(block, facts);
        }

        if (rest is not [])
        {
            Abandon(goal, mark);
        }
    }

    private static Metavariable[]? Open(Metavariable[]? goals) =>
        goals is null || Array.TrueForAll(goals, Prover.IsOpen) ? goals : Array.FindAll(goals, Prover.IsOpen);

    /// <summary>Gives up on a goal, and keeps quiet about all that the failed proof has left unsolved.</summary>
    private void Abandon(Metavariable goal, Metavariables.Mark mark)
    {
        report.Suppress(goal.Type);
        foreach (var metavariable in Prover.Metavariables.All.Skip(mark.Count).Append(goal))
        {
            metavariable.IsSuppressed = true;
        }

        if (Prover.IsOpen(goal))
        {
            Prover.Solve(goal, ErrorValue.Term);
        }
    }
}
