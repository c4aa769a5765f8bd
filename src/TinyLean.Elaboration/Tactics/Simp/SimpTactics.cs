namespace TinyLean.Elaboration;

/// <summary><c>simp</c>, <c>dsimp</c>, <c>simp_all</c>, <c>simpa</c> and <c>ac_rfl</c>: what they are given, and what they do with the result.</summary>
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
        bool Has(string flag) => Array.Exists(tactic.Flags, word => word.Text == flag);

        set = new(elaborator.Globals, usesMarked: !tactic.IsOnly);
        options = new()
        {
            IsContextual = Has("contextual") || keyword == "simp_all",
            IsDefinitional = keyword == "dsimp",
            Decides = Has("decide"),
            UsesArithmetic = Has("arith"),
        };
        Array.ForEach(tactic.Rules, rule => Add(goal, rule));
        foreach (var flag in tactic.Flags.Where(flag => flag.Text is not ("contextual" or "decide" or "arith" or "")))
        {
            prover.Report.Add(flag.Span, Problems.Unsupported($"the option '{flag.Text}' of simp"));
        }

        var misplaced = (Node?)(keyword is "simp_all" or "simpa" ? tactic.Location : null) ?? (keyword == "simpa" ? null : tactic.Using);
        if (misplaced is not null)
        {
            return prover.Fail(goal, TacticProblems.Misplaced(misplaced is Location ? "at" : "using"), misplaced.Span);
        }

        var goals = prover.HasStumbled || hypotheses.Places(goal, tactic.Location) is not { } places ? null : keyword switch
        {
            "simp_all" => Everything(goal),
            "simpa" => Finish(goal, tactic.Using),
            _ => places.Aggregate((Metavariable[]?)[goal], (left, place) => left is [var current] ? Simplify(current, place, set.Given, keepsPlace: false) : left),
        };
        return goals is [var same] && same == goal ? prover.Complain(tactic.Span, TacticProblems.NoProgress(keyword, goal), unless: Prover.IsErroneous(goal)) : goals;
    }

    public Metavariable[]? Rearrange(Metavariable goal) => new Rearrangement(prover, goal.Scope).Prove(Instantiation.Of(goal.Context, goal.Type)) is { } proof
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
        else if (Rewriting.DefinitionOf(goal.Scope, written, lemma) is { } head && !rule.IsReversed)
        {
            set.Unfolded.Add(head.HeadConstant ?? (object)head);
        }
        else if (!Typing.IsProposition(lemma.Type))
        {
            prover.Complain(written.Span, TacticProblems.NotASimpLemma(goal.Scope, lemma.Type), unless: Prover.HasError(lemma.Type) || prover.HasStumbled);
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
            set.Given.AddRange(SimpLemmas.Of(origin, lemma.Type, rule.IsReversed, (_, scope) => isOpen ? Afresh(goal.Scope.In(scope.Context)) : (proof, lemma.Type)));
            if (isOpen && !prover.HasStumbled)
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
        var (simplifier, start) = (new Simplifier(prover, set, options, rules), Instantiation.Of(scope.Context, type));
        var result = simplifier.Simplify(scope, start);
        if (simplifier.Loop is { } loop)
        {
            prover.Complain(prover.Span, TacticProblems.SimpLoops(loop));
            return null;
        }

        return (result, !simplifier.Comparer.Equals(result.Value, start));
    }

    /// <summary>Simplifies a hypothesis, though not with itself, or else the goal. Gives the same goal if nothing changes.</summary>
    private Metavariable[]? Simplify(Metavariable goal, Local? place, IEnumerable<SimpRule> rules, bool keepsPlace)
    {
        if (Simplify(goal.Scope, place?.Type ?? goal.Type, rules.Where(rule => rule.Origin != place?.Value)) is not var (result, isChanged))
        {
            return null;
        }

        if (place is null ? Proofs.IsTrue(result.Value) : Proofs.IsFalse(result.Value))
        {
            return prover.Solve(goal, place is null
                ? proofs.Backward(goal.Type, result, proofs.Apply("True.intro"))
                : proofs.Absurd(goal.Type, proofs.Forward(place.Type, result, place.Value)));
        }

        var rest = place is not null && Proofs.IsTrue(result.Value) ? hypotheses.TryClear(goal, place)
            : isChanged ? hypotheses.Rewrite(goal, place, result, keepsPlace)
            : goal;
        return (place is null && options.IsDefinitional ? new Closing(prover).Reflexivity(rest, Transparency.Reducible) : null) ?? [rest];
    }

    /// <summary>Simplifies each hypothesis with the others until none changes, and then the goal with them all.</summary>
    private Metavariable[]? Everything(Metavariable goal)
    {
        var known = new Dictionary<Value, SimpRule[]>();
        var given = set.Given.FindAll(rule => rule.Origin is not Variable variable || Hypotheses.Of(goal.Scope, variable) is null || rule.IsReversed);
        List<SimpRule> Rules() => [.. given, .. goal.Scope.Hypotheses.Where(local => !given.Exists(rule => rule.Origin == local.Value))
            .SelectMany(local => known.TryGetValue(local.Value, out var rules) ? rules : known[local.Value] = SimpLemmas.Of(local))];

        for (var (round, before) = (0, (Metavariable?)null); before != goal; round++)
        {
            before = goal;
            foreach (var local in goal.Scope.Hypotheses.Where(local => Hypotheses.IsProof(local) && !Hypotheses.IsNeeded(before, local)).ToList())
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
        var term = written is not null ? prover.Infer(goal, written) : goal.Scope.Find("this") is { } last ? new(goal.Scope.Quote(last.Value), last.Type) : (Typed?)null;
        var goals = prover.HasStumbled ? null : Simplify(goal, null, set.Given, keepsPlace: true);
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

        return (written is null ? new Closing(prover).Assumption(rest) : null) ?? prover.Fail(goal, TacticProblems.SimplifiedApart(goal.Scope, simplified, rest.Type));
    }
}
