namespace TinyLean.Elaboration;

/// <summary>
/// Runs tactics on a list of goals. This class has the tactics that only arrange others; a failure ends the nearest block
/// that must close a goal, and the rest of the proof goes on as if that goal were proved.
/// </summary>
internal sealed class TacticRunner
{
    private readonly Prover prover;
    private readonly Report report;

    private TacticRunner(Elaborator elaborator) => (prover, report) = (new(elaborator), elaborator.Report);

    /// <summary>Stands in for a <c>by</c> block, which runs once all else is known about its goal.</summary>
    public static Typed Postpone(Elaborator elaborator, Scope scope, ByExpression by, Value? expected)
    {
        var metavariables = elaborator.Metavariables;
        var goal = metavariables.Fresh(scope, expected?.Unmarked() ?? metavariables.FreshType(scope, by.Span).Value, by.Span, MetavariableKind.Synthetic);
        elaborator.Agenda.Add(pressure =>
        {
            if (pressure >= Pressure.Tactics)
            {
                new TacticRunner(elaborator).Close(goal, by.Block, by.Span);
            }

            return pressure >= Pressure.Tactics;
        });
        return new(goal.Term, goal.Type);
    }

    /// <summary>The goals that a tactic leaves, or null if it fails.</summary>
    public Metavariable[]? Run(Tactic tactic, Metavariable[] goals)
    {
        Budget.GuardStack();
        Budget.Spend();
        var (outer, after, hasEnded) = (prover.Current, (Metavariable[]?)null, false);
        prover.Current = (tactic, report.Now);
        try
        {
            (after, hasEnded) = (Open(Dispatch(tactic, goals)), true);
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

    private static Metavariable[]? Open(Metavariable[]? goals) => goals is null || Array.TrueForAll(goals, Prover.IsOpen) ? goals : Array.FindAll(goals, Prover.IsOpen);

    private static Metavariable[]? Prepend(Metavariable[]? first, Metavariable[] rest) => first is null ? null : [.. first, .. rest];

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
        (ThenAllTactic then, _, _) => Run(then.First, goals[..1]) is { } made ? Prepend(Each(made, goal => Run(then.Each, [goal])), goals[1..]) : null,
        _ => Prepend(prover.Elaborator.Agenda.Within(Pressure.Final, () => Primitive(tactic, goals[0])), goals[1..]),
    };

    /// <summary>The tactics that work on the first goal.</summary>
    private Metavariable[]? Primitive(Tactic tactic, Metavariable goal) => (tactic, tactic.Keyword.Text) switch
    {
        (PlainTactic, "sorry" or "admit") => prover.Solve(goal, new Holes(prover.Elaborator).Sorry(goal.Scope, tactic.Span, goal.Type)),
        (PlainTactic, "assumption") => new Closing(prover).Assumption(goal) ?? prover.Fail(goal, TacticProblems.NoAssumption),
        (PlainTactic, "rfl") => new Closing(prover).Reflexivity(goal) ?? prover.Fail(goal, TacticProblems.NotReflexive(goal)),
        (PlainTactic, "contradiction") => new Closing(prover).Contradiction(goal) ?? prover.Fail(goal, TacticProblems.NoContradiction),
        (PlainTactic, "trivial") => new Closing(prover).Trivial(goal) ?? prover.Fail(goal, TacticProblems.NotTrivial),
        (PlainTactic, "decide") => new Closing(prover).Decide(goal),
        (PlainTactic, "infer_instance") => new Closing(prover).Instance(goal),
        (PlainTactic, "constructor") => new Backward(prover).Constructor(goal),
        (PlainTactic, "left" or "right") => new Backward(prover).Side(goal, tactic.Keyword.Text == "left" ? 0 : 1),
        (PlainTactic, "exfalso") => new Backward(prover).Exfalso(goal),
        (PlainTactic, "subst_vars") => [new Equating(prover).SubstituteAll(goal)],
        (PlainTactic, "ac_rfl") => new SimpTactics(prover).Rearrange(goal),
        (TermTactic([var term]), "exact") => new Backward(prover).Exact(goal, term),
        (TermTactic([var term]), "apply") => new Backward(prover).Apply(goal, term),
        (TermTactic([var term]), "specialize") => new Forward(prover).Specialize(goal, term),
        (TermTactic(var terms), "exists") => new Backward(prover).Exists(goal, terms),
        (TermTactic([]), "intros") => [new Introduction(prover).All(goal)],
        (TermTactic(var terms and not [Equations]), "intro" or "intros") => new Introduction(prover).Introduce(goal, terms),
        (TermTactic(var terms), "funext") => new Introduction(prover).Extensionality(goal, terms),
        (TermTactic(var terms), "revert") => new Forward(prover).Revert(goal, terms),
        (TermTactic(var terms), "clear") => new Forward(prover).Clear(goal, terms),
        (TermTactic(var terms), "rename_i") => new Forward(prover).Rename(goal, terms),
        (TermTactic(var terms), "subst") => new Equating(prover).Substitute(goal, terms),
        (TermTactic(var terms), "congr") => new Congruence(prover).Run(goal, terms),
        (TermTactic([var term]), _) => new Backward(prover).Refine(goal, term),
        (BindingTactic binding, _) => new Backward(prover).Refine(goal, binding.Term, isBinding: true),
        (ChangeTactic change, _) => new Forward(prover).Change(goal, change),
        (GeneralizeTactic generalize, _) => new Forward(prover).Generalize(goal, generalize),
        (ByCasesTactic cases, _) => new Backward(prover).ByCases(goal, cases),
        (EliminationTactic elimination, _) => new Alternatives(prover, this).Run(goal, elimination),
        (ObtainTactic obtain, _) => new Destructuring(prover).Obtain(goal, obtain),
        (IntroducePatternsTactic introduce, _) => new Destructuring(prover).Introduce(goal, introduce.Patterns),
        (InjectionTactic injection, _) => new Equating(prover).Inject(goal, injection),
        (LocatedTactic located, "split") => new Splitting(prover).Run(goal, located.Location),
        (LocatedTactic located, _) => new Forward(prover).Symmetry(goal, located.Location),
        (RewriteTactic rewrite, _) => new Rewriting(prover).Rewrite(goal, rewrite),
        (UnfoldTactic unfold, _) => new Rewriting(prover).Unfold(goal, unfold),
        (SimpTactic simp, _) => new SimpTactics(prover).Run(goal, simp),
        _ => Stop(Problems.Unsupported($"the tactic '{tactic.Keyword.Text}'")),
    };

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
            if ((depth < prover.Elaborator.Options.MaxRecDepth ? RepeatOnAll(block, next, depth + 1) : Stop(TacticProblems.Endless("repeat'"))) is not { } left)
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
        var successes = 0;
        var rest = Each(goals, goal => Attempt(block, [goal], out var after) && ++successes > 0 ? after : [goal]);
        return successes > 0 ? rest : prover.Fail(goals[0], TacticProblems.FailsEverywhere);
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
            ?? Array.Find(goals, goal => Names.Suffixes(goal.Name ?? "").Contains(tag.Text))
            ?? Array.Find(goals, goal => Names.IsWithin(goal.Name ?? "", tag.Text));
        if (found is null || tag.IsMissing)
        {
            prover.Complain(tag.Span, TacticProblems.UnknownTag(tag.Text, goals.Select(goal => goal.Name)), unless: tag.IsMissing || goals.Any(Prover.IsErroneous));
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
        report.Excuse(goal.Type);
        foreach (var metavariable in prover.Metavariables.All.Skip(mark.Count).Append(goal))
        {
            metavariable.IsExcused = true;
        }

        if (Prover.IsOpen(goal))
        {
            prover.Solve(goal, Stray.Term);
        }
    }

    private Metavariable[]? Stop(Problem? problem)
    {
        _ = problem is null ? report.Taint() : report.Add(prover.FirstLine(prover.Span), problem);
        return null;
    }
}
