namespace TinyLean.Tactics.Search;

/// <summary>
/// <c>exact?</c>, <c>apply?</c> and <c>rw?</c>: try each theorem that the index offers for a goal, the most specific first, and
/// prove what is left from the hypotheses.
/// </summary>
internal sealed class LibrarySearch(Prover prover)
{
    private const int FuelForOneTheorem = 200_000;
    private const int FuelForHypotheses = 1_000_000;
    private const int MostSuggestions = 8;

    private readonly Globals globals = prover.Elaborator.Globals;
    private readonly Backward backward = new(prover);
    private readonly SuggestionWriter suggestions = new(prover);

    /// <summary>
    /// The text of a term that proves a statement by one theorem and the hypotheses, if there is one. Nothing is changed.
    /// </summary>
    public static string? FindProof(Elaborator elaborator, Scope scope, Value statement, Span span)
    {
        var prover = new TacticRunner(elaborator).Prover;
        prover.Current = (PlainTactic.Of("exact?", span), elaborator.Report.Now);
        var checkpoint = elaborator.Save();
        var goal = elaborator.Metavariables.Fresh(scope, statement, span, MetavariableKind.Synthetic);
        var text = elaborator.Agenda.Within(Pressure.Final, () => new LibrarySearch(prover).Close(goal, []))
            ? new SuggestionWriter(prover).Print(goal.Scope, goal.Term)
            : null;
        elaborator.Restore(checkpoint);
        return text;
    }

    /// <param name="tactic">Its arguments are the hypotheses that the proof must use.</param>
    public Metavariable[]? Exact(Metavariable goal, TermTactic tactic)
    {
        Value[] required = [.. tactic.Arguments.Select(term => goal.Scope.Evaluate(prover.Infer(goal, term).Term))];
        if (prover.HasStepErrors || Prover.IsErroneous(goal))
        {
            return prover.Stop(null);
        }

        if (Close(goal, required))
        {
            suggestions.Offer([suggestions.Term(goal, "exact")]);
            return [];
        }

        if (tactic.Keyword.Text != "apply?" || Partial(goal) is not [_, ..] partial)
        {
            return prover.Fail(goal, TacticProblems.NoTheorem);
        }

        suggestions.Offer(partial);
        return new Closing(prover).Sorry(goal);
    }

    /// <summary>Offers the rewrites that close the goal or else leave the smallest one, and takes the first.</summary>
    public Metavariable[]? Rewrite(Metavariable goal, Location? location)
    {
        if (new Hypotheses(prover).Places(goal, location) is not [var place, ..])
        {
            return null;
        }

        var found = Equations(goal, place)
            .Select(rule => (rule.Name, Tactic: new RewriteTactic([], [rule.Rule], location) { Keyword = new("rw") }))
            .Select(rule => (rule.Name, rule.Tactic, Outcome: Outcome(goal, rule.Tactic)))
            .Where(rule => rule.Outcome is not null)
            .OrderBy(rule => rule.Outcome!.Goals).ThenBy(rule => rule.Outcome!.Text.Length)
            .DistinctBy(rule => rule.Outcome!.Goals == 0 ? rule.Name : rule.Outcome.Text)
            .Take(MostSuggestions)
            .ToList();
        if (found is [])
        {
            return prover.Fail(goal, TacticProblems.NoRewrite);
        }

        var at = location is null ? "" : $" {suggestions.Source(location)}";
        suggestions.Offer(found.ConvertAll(rule => $"rw [{(rule.Tactic.Rules[0].IsReversed ? "← " : "")}{rule.Name}]{at}"));
        return prover.Report.Elsewhere(() => new Rewriter(prover).Rewrite(goal, found[0].Tactic));
    }

    private sealed record Result(int Goals, string Text);

    /// <summary>The other hypotheses in both directions, and then the theorems that may match.</summary>
    private IEnumerable<(string Name, RewriteRule Rule)> Equations(Metavariable goal, Local? place)
    {
        var named = goal.Scope.Hypotheses.Where(local => ReferenceEquals(goal.Scope.Find(local.Name), local));
        foreach (var local in named.Where(local => Hypotheses.IsProof(local) && local != place))
        {
            var term = Elaborated.Of(goal.Scope, local.Value, default);
            yield return (local.Name, new(term, IsReversed: false));
            yield return (local.Name, new(term, IsReversed: true));
        }

        var theorems = TheoremIndex.Rewriting(globals, place?.Type ?? goal.Type);
        foreach (var theorem in theorems.Where(theorem => theorem.Specificity > 1 || !theorem.IsRightSide))
        {
            yield return (suggestions.Name(goal.Scope, theorem.Constant),
                new(new ConstantReference(theorem.Constant), theorem.IsRightSide));
        }
    }

    private Result? Outcome(Metavariable goal, RewriteTactic tactic) => Peek(() =>
        new Rewriter(prover).Rewrite(goal, tactic) is { } goals
            && goals.All(rest => Typing.IsProposition(rest.Type) && !rest.Type.HasUnsolved)
            ? new Result(goals.Length, string.Concat(goals.Select(rest => suggestions.Show(rest))))
            : null);

    /// <summary>What an attempt gives, with all that it did undone.</summary>
    private T? Peek<T>(Func<T?> attempt) where T : class
    {
        var checkpoint = prover.Elaborator.Save();
        var result = prover.Try(FuelForOneTheorem, attempt);
        prover.Elaborator.Restore(checkpoint);
        return result;
    }

    private bool Close(Metavariable goal, Value[] required)
    {
        var chaining = new BackwardChaining(prover, [])
        {
            Accepts = () => required.All(wanted => goal.Value.Mentions(head => head == wanted)),
        };
        return Attempt(FuelForHypotheses, () => chaining.Solve([goal], depth: 3))
            || prover.Try(() => ByTheorem(Introduced(goal)) ? goal : null) is not null;

        bool ByTheorem(Metavariable body) => Applications(body)
            .Any(apply => Attempt(FuelForOneTheorem, () => apply() is { } rest ? chaining.Solve(rest, depth: 1) : null))
            || (body.Type.WeakHead() is Value.Pi && ByTheorem(SuggestionWriter.IntroduceByName(prover, body)));

        bool Attempt(int fuel, Func<Metavariable[]?> solve) => prover.Try(fuel, () =>
            prover.Elaborator.Agenda.Within(Pressure.Final, solve) is not null && !goal.Value.HasUnsolved ? goal : null)
                is not null;
    }

    /// <summary>
    /// The theorems that fit the goal, as <c>refine</c> with a hole for each premise that no hypothesis proves.
    /// </summary>
    private List<string> Partial(Metavariable goal)
    {
        var (checkpoint, chaining) = (prover.Elaborator.Save(), new BackwardChaining(prover, []));
        var found = Applications(Introduced(goal))
            .Select(apply => Peek(() =>
            {
                var rest = prover.Elaborator.Agenda.Within(Pressure.Final, apply);
                foreach (var premise in (rest ?? []).Where(premise => Typing.IsProposition(premise.Type)))
                {
                    chaining.Solve([premise], depth: 0);
                }

                return rest is null ? null : new Result(rest.Count(Prover.IsOpen), suggestions.Term(goal, "refine"));
            }))
            .OfType<Result>().OrderBy(result => result.Goals).Select(result => result.Text).Distinct().Take(MostSuggestions)
            .ToList();
        prover.Elaborator.Restore(checkpoint);
        return found;
    }

    private Metavariable Introduced(Metavariable goal) =>
        goal.Type.Force() is Value.Pi ? Introduced(SuggestionWriter.IntroduceByName(prover, goal)) : goal;

    /// <summary>Each way to apply a theorem to the goal, and then to the goal with its sides swapped.</summary>
    private IEnumerable<Func<Metavariable[]?>> Applications(Metavariable goal)
    {
        var direct = TheoremIndex.Proving(globals, goal.Type)
            .Select(Func<Metavariable[]?> (theorem) => () => Apply(goal, theorem));
        if ((goal.Type.AsApplicationOf(Known.Eq, 3) ?? goal.Type.AsApplicationOf(Known.Iff, 2))
            is not [.. var type, var left, var right])
        {
            return direct;
        }

        var flipped = ((Neutral)goal.Type.Force()).Head.Apply([.. type, right, left]);
        return direct.Concat(TheoremIndex.Proving(globals, flipped).Select(Func<Metavariable[]?> (theorem) => () =>
        {
            var other = prover.NewGoal(goal, goal.Scope, flipped);
            prover.Solve(goal, type is []
                ? prover.Proofs.Apply(Known.IffSymm, right, left, other.Value)
                : prover.Proofs.Symmetry(type[0], right, left, other.Value));
            return Apply(other, theorem);
        }));
    }

    private Metavariable[]? Apply(Metavariable goal, Theorem theorem)
    {
        var lemma = prover.Use(theorem.Constant);
        if (!theorem.IsSide)
        {
            return backward.Apply(goal, lemma, Transparency.Reducible);
        }

        var (applied, arguments, findInstances) = backward.Instantiate(goal, lemma, int.MaxValue);
        if (applied.Type.AsApplicationOf(Known.Iff, 2) is not [var left, var right]
            || !prover.Unify(goal, goal.Type, theorem.IsRightSide ? right : left, Transparency.Reducible))
        {
            return null;
        }

        findInstances?.Invoke();
        var premise = prover.NewGoal(goal, goal.Scope, theorem.IsRightSide ? left : right);
        var proof = prover.Proofs.Apply(
            theorem.IsRightSide ? Known.IffMp : Known.IffMpr, left, right, goal.Scope.Evaluate(applied.Term), premise.Value);
        return prover.Solve(goal, proof,
            [premise, .. arguments.Where(argument => Prover.IsOpen(argument) && argument.Kind is MetavariableKind.Natural)]);
    }
}
