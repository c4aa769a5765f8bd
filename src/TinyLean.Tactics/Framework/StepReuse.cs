namespace TinyLean.Tactics.Framework;

/// <summary>Runs an automatic tactic, unless the same text closed the same goal in the last version of the declaration.</summary>
internal sealed class StepReuse(Elaborator elaborator, ProofCache cache)
{
    private readonly Report report = elaborator.Report;

    public Metavariable[]? Run(Tactic tactic, Metavariable[] goals, Func<Metavariable[]?> run)
    {
        if (goals is not [var goal, ..] || KeyOf(tactic, goal) is not { } key)
        {
            return run();
        }

        if (cache.Find(key, tactic.Span) is { } known)
        {
            elaborator.Metavariables.Assign(goal, known.Proof);
            Array.ForEach(known.Facts, fact => report.Add(InScope(fact, goal.Scope)));
            return goals[1..];
        }

        var (start, drafts) = (report.Now, elaborator.Drafts.All.Count);
        var rest = run();
        var isQuiet = report.Now with { Facts = start.Facts } == start && elaborator.Drafts.All.Count == drafts;
        if (isQuiet && report.RecordsFacts && rest?.Length == goals.Length - 1 && goal.Solution is { } solution && Finish(solution) is { } proof)
        {
            elaborator.Metavariables.Assign(goal, proof);
            cache.Add(key, new(proof, tactic.Span, [.. report.Facts.Skip(start.Facts)]));
        }

        return rest;
    }

    /// <summary>A local is known by where it is declared, which is now in another version of the text.</summary>
    private static Fact InScope(Fact fact, Scope scope) =>
        fact is NameFact { Target: Target.Bound(var old) } name && scope.Find(old.Name) is { } local
            ? name with { Scope = scope, Target = new Target.Bound(local) }
            : fact;

    private static bool IsAutomatic(Tactic tactic) =>
        tactic.Keyword.Text is "simp" or "simp_all" or "simp_arith" or "simpa" or "omega" or "grind" or "decide" or "native_decide" or "ac_rfl";

    private StepKey? KeyOf(Tactic tactic, Metavariable goal)
    {
        // A tactic that a macro has brought has the span of the call, whose text says nothing of it.
        var (text, keyword) = (elaborator.Request.Declaration.Text, tactic.Keyword);
        if (tactic is TacticBlock or ThenAllTactic or UserTactic || !IsAutomatic(tactic) || report.IsElsewhere || keyword.Span.Length != keyword.Text.Length
            || tactic.DescendantsAndSelf().Any(node => node is BinderSyntax or Arm or LocalDefinition or ByExpression)
            || cache.KeyOf(goal.Context, goal.TypeTerm, Finish) is not { } statement)
        {
            return null;
        }

        var names = goal.Scope.Locals.Aggregate(0, (hash, local) => HashCode.Combine(hash, local.Name, local.Kind, (local.Value as Variable)?.Level));
        return new(text[tactic.Span.Start..tactic.Span.End], statement, names, elaborator.Globals.Scope, elaborator.Globals.Added.Count);
    }

    private Term? Finish(Term term)
    {
        var (mark, hasUnknownLevel) = (elaborator.Metavariables.Now, false);
        var finished = new Finisher(elaborator.Metavariables, NoteLevel).Finish(term);
        elaborator.Metavariables.Undo(mark);
        return finished.HasUnknowns || hasUnknownLevel ? null : finished;

        Level NoteLevel()
        {
            hasUnknownLevel = true;
            return Level.Zero;
        }
    }
}
