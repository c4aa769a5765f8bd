namespace TinyLean.Elaboration;

/// <summary><c>rw</c> and <c>unfold</c>.</summary>
internal sealed class Rewriting(Prover prover)
{
    private readonly Elaborator elaborator = prover.Elaborator;
    private readonly Hypotheses hypotheses = new(prover);

    /// <summary>The definition or local definition that a term names, unless it names a proof.</summary>
    public static Neutral? DefinitionOf(Scope scope, Expression term, Typed typed) =>
        term is Identifier && !Typing.IsProposition(typed.Type) && scope.Evaluate(typed.Term) is Neutral { Head: var head }
        && head is Variable { Definition: not null } or Reference { Constant: Definition { Unfolds: true } }
            ? head
            : null;

    public Metavariable[]? Rewrite(Metavariable goal, RewriteTactic tactic)
    {
        Metavariable[]? goals = [goal];
        foreach (var rule in tactic.Rules)
        {
            var before = goals;
            goals = At(before[0], tactic.Location, (current, local) => elaborator.Agenda.Within(Pressure.Final, () => Rewrite(current, local, rule)));
            goals = goals is [var main, .. var sides] ? [main, .. sides.Concat(before[1..]).Where(Prover.IsOpen)] : null;
            prover.Report.Add(new TacticFact(tactic with { Span = rule.Span, Keyword = tactic.Keyword with { Span = default } }, before[0].Scope, before, goals ?? before));
            if (goals is null)
            {
                return null;
            }
        }

        var (closing, first) = (new Closing(prover), goals[0]);
        return tactic.Keyword.Text != "rewrite" && closing.Reflexivity(first, Transparency.Reducible) is not null ? goals[1..]
            : tactic.Keyword.Text != "rwa" ? goals
            : closing.Assumption(first) is null ? prover.Fail(first, TacticProblems.NoAssumption)
            : goals[1..];
    }

    public Metavariable[]? Unfold(Metavariable goal, UnfoldTactic tactic)
    {
        Metavariable[]? goals = [goal];
        foreach (var name in tactic.Names.TakeWhile(_ => goals is not null))
        {
            goals = DefinitionOf(goals![0].Scope, name, prover.Lemma(goals[0].Scope, name)) is { } head
                ? At(goals[0], tactic.Location, (current, local) => Unfold(current, local, head, name))
                : prover.Fail(goals[0], TacticProblems.NotUnfoldable(name.Name.Text), name.Span);
        }

        return goals;
    }

    private static bool IsCall(Value value, Neutral head) =>
        value is Neutral call && (head is Reference ? call.HeadConstant == head.HeadConstant : call.Head == head);

    /// <summary>Rewrites in each place. Under <c>at *</c>, it is enough that one place works.</summary>
    private Metavariable[]? At(Metavariable goal, Location? location, Func<Metavariable, Local?, Metavariable[]?> rewrite)
    {
        var (places, current, sides) = (hypotheses.Places(goal, location), goal, new List<Metavariable>());
        foreach (var place in places ?? [])
        {
            var mayFail = location is { IsEverywhere: true } && (place is not null || current != goal);
            if ((mayFail ? prover.Try(() => rewrite(current, place)) ?? [current] : rewrite(current, place)) is not [var main, .. var more])
            {
                return null;
            }

            current = main;
            sides.AddRange(more);
        }

        return places is null ? null : [current, .. sides];
    }

    private Metavariable[]? Unfold(Metavariable goal, Local? local, Neutral head, Identifier name)
    {
        var (unfolding, count) = (new Unfolding(elaborator), 0);
        var unfolded = Within(goal.Context, local?.Type ?? goal.Type);
        return count > 0 ? [hypotheses.Rewrite(goal, local, new(unfolded))] : prover.Fail(goal, TacticProblems.NothingToUnfold(name.Name.Text), name.Span);

        Value Within(Context context, Value whole) => Substitution.Apply(context, whole, (inner, part) =>
        {
            var call = IsCall(part, head) ? (Neutral)part : null;
            call = (Neutral?)call?.Head.Apply([.. call.Arguments().Select(argument => Within(inner, argument))]);
            var body = call is null ? null : unfolding.Body(call) ?? (call.HeadConstant is Definition { IsRecursive: false, Traits.Projects: null } ? call.Step() : null);
            count += body is null ? 0 : 1;
            return body;
        });
    }

    private Metavariable[]? Rewrite(Metavariable goal, Local? local, RewriteRule rule)
    {
        var (mark, written) = (prover.Metavariables.Now, rule.Term ?? new ErrorExpression());
        var (lemma, target) = (prover.Lemma(goal.Scope, written), local?.Type ?? goal.Type);
        if (DefinitionOf(goal.Scope, written, lemma) is { } head)
        {
            return ByDefinition(goal, local, head, rule);
        }

        if (lemma.Type.HeadMetavariable is not null)
        {
            elaborator.Agenda.Settle(Pressure.Tactics);
        }

        var (applied, arguments, findInstances) = new Backward(prover).Instantiate(goal, lemma, int.MaxValue);
        if (Orient(goal.Scope.Evaluate(applied.Term), applied.Type, rule.IsReversed) is not var (pattern, result))
        {
            return prover.Fail(goal, TacticProblems.NotAnEquation(goal.Scope, lemma.Type), written.Span, lemma.Type);
        }

        if (pattern.HeadMetavariable is { Kind: MetavariableKind.Natural })
        {
            return prover.Fail(goal, TacticProblems.MatchesAnything(goal.Scope, applied.Type), rule.Span);
        }

        var inner = goal.Context.Bind(new Binder("x"), goal.Context.TypeOf(pattern));
        var (body, isFound) = Replacement.Abstract(elaborator, inner, target, pattern);
        if (!isFound)
        {
            elaborator.Agenda.Settle(Pressure.Defaults);
            (body, isFound) = Replacement.Abstract(elaborator, inner, target, pattern);
        }

        if (!isFound || !Motives.IsWellTyped(elaborator, inner, body.Evaluate(inner)))
        {
            return prover.Fail(goal, isFound ? TacticProblems.IllTypedMotive(goal.Scope, pattern) : TacticProblems.NoOccurrence(goal.Scope, pattern, target), rule.Span);
        }

        findInstances?.Invoke();
        elaborator.Agenda.Settle(Pressure.Final);
        arguments.ForEach(argument => argument.Name = Prover.Tag(goal, argument.Name!));
        var rewritten = prover.Proofs.Inside(goal.Context, value => body.Evaluate(new Bindings(value, goal.Context)), pattern, result);
        var main = hypotheses.Rewrite(goal, local, rewritten with { Value = Instantiation.Of(goal.Context, rewritten.Value) });
        return [main, .. arguments.Where(Prover.IsOpen).Union(prover.UnsolvedIn(lemma.Term, mark))];
    }

    /// <summary>The side of an equation or equivalence to look for, and what it is rewritten to.</summary>
    private (Value Pattern, Rewritten Result)? Orient(Value proof, Value statement, bool isReversed)
    {
        statement = statement.WeakHead();
        if (statement.AsApplicationOf("Iff", 2) is [var first, var second])
        {
            return Orient(prover.Proofs.Apply("propext", first, second, proof), prover.Proofs.Equation(Value.Prop, first, second), isReversed);
        }

        return statement.AsApplicationOf("Eq", 3) is not [var type, var left, var right] ? null
            : isReversed ? (right, new(left, prover.Proofs.Symmetry(type, left, right, proof)))
            : (left, new Rewritten(right, proof));
    }

    /// <summary>Rewrites the first call to which an equation of the definition applies, wherever that call occurs.</summary>
    private Metavariable[]? ByDefinition(Metavariable goal, Local? local, Neutral head, RewriteRule rule)
    {
        var (unfolding, target) = (new Unfolding(elaborator), local?.Type ?? goal.Type);
        var call = Substitution.Find(goal.Context, target, part => IsCall(part, head) && unfolding.Equation((Neutral)part) is not null);
        if (call is null || rule.IsReversed)
        {
            return prover.Fail(goal, TacticProblems.NoEquationApplies(((Identifier)rule.Term!).Name.Text), rule.Span);
        }

        var body = Replacement.Abstract(elaborator, goal.Context.Bind(Binder.Anonymous, goal.Context.TypeOf(call)), target, call).Term;
        return [hypotheses.Rewrite(goal, local, new(body.Evaluate(new Bindings(unfolding.Equation((Neutral)call)!, goal.Context))))];
    }
}
