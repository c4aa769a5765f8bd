namespace TinyLean.Tactics.Simp;

/// <summary>
/// <c>simp</c>, <c>dsimp</c>, <c>simp_all</c>, <c>simpa</c> and <c>ac_rfl</c>: what they are given, and what they do with
/// the result.
/// </summary>
internal sealed class SimpTactics(Prover prover)
{
    private readonly Elaborator elaborator = prover.Elaborator;
    private readonly Proofs proofs = prover.Proofs;
    private readonly Hypotheses hypotheses = new(prover);
    private SimpSet set = null!;
    private SimpOptions options = new();

    public Metavariable[]? Run(Metavariable goal, SimpTactic tactic)
    {
        var keyword = tactic.Keyword.Text;
        bool Has(string flag) => Array.Exists(tactic.Options, option => option.IsOn && option.Name.Text == flag);

        set = new(elaborator.Globals, usesMarked: !tactic.IsOnly);
        options = new()
        {
            IsContextual = Has("contextual") || keyword == "simp_all",
            IsDefinitional = keyword == "dsimp",
            Decides = Has("decide"),
            UsesArithmetic = Has("arith") || keyword == "simp_arith",
        };
        Array.ForEach(tactic.Rules, rule => Add(goal, rule));
        foreach (var flag in tactic.Options.Where(option => option.IsOn).Select(option => option.Name).Where(flag => flag.Text is not ("contextual" or "decide" or "arith" or "")))
        {
            prover.Report.Add(flag.Span, Problems.Unsupported($"the option '{flag.Text}' of simp"));
        }

        Node? misplaced = keyword switch
        {
            "simpa" => tactic.Location,
            "simp_all" => (Node?)tactic.Location ?? tactic.Using,
            _ => tactic.Using,
        };
        if (misplaced is not null)
        {
            return prover.Fail(goal, TacticProblems.Misplaced(misplaced is Location ? "at" : "using"), misplaced.Span);
        }

        if (prover.HasStepErrors || hypotheses.Places(goal, tactic.Location) is not { } places)
        {
            return null;
        }

        var goals = keyword switch
        {
            "simp_all" => Everything(goal),
            "simpa" => Finish(goal, tactic.Using),
            _ => Prover.InTurn(goal, places, (current, place) => Simplify(current, place, set.Given, keepsPlace: false)),
        };
        return goals is [var same] && same == goal
            ? prover.Complain(tactic.Span, TacticProblems.NoProgress(keyword, goal), unless: Prover.IsErroneous(goal))
            : goals;
    }

    public Metavariable[]? Rearrange(Metavariable goal) =>
        new Rearrangement(prover, goal.Scope).Prove(Instantiation.Of(goal.Context, goal.Type)) is { } proof
            ? prover.Solve(goal, proof)
            : prover.Fail(goal, TacticProblems.NotRearrangement);

    private void Add(Metavariable goal, RewriteRule rule)
    {
        if (rule.Term is not { } written)
        {
            set.Given.AddRange(goal.Scope.Hypotheses.SelectMany(SimpLemmas.Of));
            return;
        }

        var checkpoint = elaborator.Save();
        var lemma = prover.Settled(() => prover.Lemma(goal.Scope, written));
        var proof = goal.Scope.Evaluate(lemma.Term);
        if (rule.IsRemoval)
        {
            set.Removed.UnionWith(proof.HeadConstant is { } removed ? [removed] : []);
            set.Given.RemoveAll(other => other.Origin == proof);
        }
        else if (Rewriter.DefinitionOf(goal.Scope, written, lemma) is { } head && !rule.IsReversed)
        {
            set.Unfolded.Add(head.HeadConstant ?? (object)head);
            prover.Backtrack(checkpoint);
        }
        else if (written is Parenthesized && proof is Value.Lambda && !Typing.IsProposition(lemma.Type))
        {
            // `(· + ·)` names the operator's function.
            while (proof is Value.Lambda function)
            {
                proof = function.Instantiate(function.Fresh());
            }

            set.Unfolded.UnionWith(proof.Force().HeadConstant is { } called ? [called] : []);
            prover.Backtrack(checkpoint);
        }
        else if (!Typing.IsProposition(lemma.Type))
        {
            var isConsequence = Prover.HasError(lemma.Type) || prover.HasStepErrors;
            prover.Complain(written.Span, TacticProblems.NotASimpLemma(goal.Scope, lemma.Type), unless: isConsequence);
        }
        else if (proof is Reference { Constant: var constant })
        {
            set.Given.AddRange(rule.IsReversed ? SimpLemmas.Of(constant, isReversed: true) : SimpLemmas.Of(constant));
            set.Removed.Add(constant);
        }
        else
        {
            // A term with unknowns in it is elaborated afresh for each use, which may solve them differently.
            var origin = proof as Variable ?? (object)elaborator.Request.Declaration.Text[written.Span.Start..written.Span.End];
            var isOpen = prover.UnsolvedIn(lemma.Term, checkpoint.Metavariables) is [_, ..];
            set.Given.AddRange(SimpLemmas.Of(origin, lemma.Type, rule.IsReversed, (_, scope) =>
                isOpen ? Afresh(goal.Scope.In(scope.Context)) : (proof, lemma.Type)));
            if (isOpen && !prover.HasStepErrors)
            {
                prover.Backtrack(checkpoint);
            }
        }

        (Value, Value) Afresh(Scope scope)
        {
            var (term, type) = prover.Report.Elsewhere(() => prover.Settled(() => prover.Lemma(scope, written)));
            return (scope.Evaluate(term), type);
        }
    }

    /// <summary>Null, after a message, if simp does not come to an end.</summary>
    private (Rewritten Result, bool IsChanged)? Simplify(Scope scope, Value type, IEnumerable<SimpRule> rules)
    {
        var simplifier = new Simplifier(prover, set, options, rules);
        var start = Instantiation.Of(scope.Context, type);
        var result = simplifier.Simplify(scope, start);
        if (simplifier.Loop is { } loop)
        {
            prover.Complain(prover.Span, TacticProblems.SimpLoops(loop));
            return null;
        }

        return (result, !simplifier.Comparer.Equals(result.Value, start));
    }

    /// <summary>
    /// Simplifies a hypothesis, though not with itself, or else the goal. Gives the same goal if nothing changes.
    /// </summary>
    private Metavariable[]? Simplify(Metavariable goal, Local? place, IEnumerable<SimpRule> rules, bool keepsPlace)
    {
        var others = rules.Where(rule => rule.Origin != place?.Value);
        if (Simplify(goal.Scope, place?.Type ?? goal.Type, others) is not var (result, isChanged))
        {
            return null;
        }

        switch (place)
        {
            case null when Proofs.IsTrue(result.Value):
                return prover.Solve(goal, proofs.FromTrue(goal.Type, result));
            case not null when Proofs.IsFalse(result.Value):
                return prover.Solve(goal, proofs.Absurd(goal.Type, proofs.Forward(place.Type, result, place.Value)));
            case not null when Proofs.IsTrue(result.Value):
                return [hypotheses.TryClear(goal, place)];
        }

        var rest = isChanged ? hypotheses.Rewrite(goal, place, result, keepsPlace) : goal;
        var triesReflexivity = place is null && options.IsDefinitional;
        return triesReflexivity ? new Closing(prover).Reflexivity(rest, Transparency.Reducible) ?? [rest] : [rest];
    }

    /// <summary>Simplifies each hypothesis with the others until none changes, and then the goal with them all.</summary>
    private Metavariable[]? Everything(Metavariable goal)
    {
        var known = new Dictionary<Value, SimpRule[]>();
        var given = set.Given.FindAll(
            rule => rule.Origin is not Variable variable || Hypotheses.Of(goal.Scope, variable) is null || rule.IsReversed);
        SimpRule[] RulesOf(Local local) =>
            known.TryGetValue(local.Value, out var rules) ? rules : known[local.Value] = SimpLemmas.Of(local);
        bool IsGiven(Local local) => given.Exists(rule => rule.Origin == local.Value);
        List<SimpRule> Rules() => [.. given, .. goal.Scope.Hypotheses.Where(local => !IsGiven(local)).SelectMany(RulesOf)];

        Metavariable? before = null;
        for (var round = 0; before != goal; round++)
        {
            before = goal;
            foreach (var local in Hypotheses.Rewritable(goal).ToList())
            {
                var goals = round < elaborator.Options.MaxRecDepth
                    ? Simplify(goal, local, Rules(), keepsPlace: true)
                    : prover.Complain(prover.Span, TacticProblems.Endless("simp_all"));
                if (goals is not [var next])
                {
                    return goals;
                }

                goal = next;
            }
        }

        return Simplify(goal, null, Rules(), keepsPlace: true);
    }

    /// <summary>Closes the simplified goal with a simplified term, or with <c>this</c>, or with any hypothesis.</summary>
    private Metavariable[]? Finish(Metavariable goal, Expression? written)
    {
        var term = written is null ? This(goal.Scope) : prover.Infer(goal, written);
        var goals = prover.HasStepErrors ? null : Simplify(goal, null, set.Given, keepsPlace: true);
        if (goals is not [var rest])
        {
            return goals;
        }

        Value? simplified = null;
        if (term is var (proof, type))
        {
            var value = goal.Scope.Evaluate(proof);
            if (Simplify(goal.Scope, type, set.Given.Where(rule => rule.Origin != value)) is not var (result, _))
            {
                return null;
            }

            (simplified, value) = (result.Value, proofs.Forward(type, result, value));
            if (Proofs.IsFalse(simplified) || prover.Unify(goal, rest.Type, simplified))
            {
                return prover.Solve(rest, Proofs.IsFalse(simplified) ? proofs.Absurd(rest.Type, value) : value);
            }
        }

        var assumed = written is null ? new Closing(prover).Assumption(rest) : null;
        return assumed ?? prover.Fail(goal, TacticProblems.SimplifiedApart(goal.Scope, simplified, rest.Type));
    }

    private static Typed? This(Scope scope) =>
        scope.Find("this") is { } local ? new Typed(scope.Quote(local.Value), local.Type) : null;
}
