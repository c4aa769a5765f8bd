namespace TinyLean.Tactics.Rewriting;

/// <summary><c>rw</c> and <c>unfold</c>.</summary>
internal sealed class Rewriter(Prover prover, OccurrenceFilter? occurrences = null)
{
    private readonly Elaborator elaborator = prover.Elaborator;
    private readonly Hypotheses hypotheses = new(prover);

    /// <summary>The definition or local definition that a term names, unless it names a proof.</summary>
    public static Neutral? DefinitionOf(Scope scope, Expression term, Typed typed) =>
        term is Identifier or ConstantReference && !Typing.IsProposition(typed.Type)
            && scope.Evaluate(typed.Term) is Neutral { Head: var head }
        && head is Variable { Definition: not null } or Reference { Constant: Definition { Unfolds: true } }
            ? head
            : null;

    public Metavariable[]? Rewrite(Metavariable goal, RewriteTactic tactic)
    {
        Metavariable[]? goals = [goal];
        foreach (var rule in tactic.Rules)
        {
            var before = goals;
            goals = At(before[0], tactic.Location, (current, local) =>
                elaborator.Agenda.Within(Pressure.Final, () => Rewrite(current, local, rule)));
            goals = goals is [var main, .. var sides] ? [main, .. sides.Concat(before[1..]).Where(Prover.IsOpen)] : null;
            var step = tactic with { Span = rule.Span, Keyword = tactic.Keyword with { Span = default } };
            prover.Report.Add(new TacticFact(step, before[0].Scope, before, goals ?? before));
            if (goals is null)
            {
                return null;
            }
        }

        var closing = new Closing(prover);
        return tactic.Keyword.Text switch
        {
            not "rewrite" when closing.Reflexivity(goals[0], Transparency.Reducible) is not null => goals[1..],
            "rwa" => closing.Assumption(goals[0]) is null ? prover.Fail(goals[0], TacticProblems.NoAssumption) : goals[1..],
            _ => goals,
        };
    }

    public Metavariable[]? Unfold(Metavariable goal, UnfoldTactic tactic) => Prover.InTurn(goal, tactic.Names, (next, name) =>
        DefinitionOf(next.Scope, name, prover.Lemma(next.Scope, name)) is { } head
            ? At(next, tactic.Location, (current, local) => Unfold(current, local, head, name))
            : prover.Fail(next, TacticProblems.NotUnfoldable(name.Name.Text), name.Span));

    private static bool IsCall(Value value, Neutral head) =>
        value is Neutral call && (head is Reference ? call.HeadConstant == head.HeadConstant : call.Head == head);

    /// <summary>Rewrites in each place. Under <c>at *</c>, it is enough that one place works.</summary>
    private Metavariable[]? At(Metavariable goal, Location? location, Func<Metavariable, Local?, Metavariable[]?> rewrite)
    {
        if (hypotheses.Places(goal, location) is not { } places)
        {
            return null;
        }

        var current = goal;
        var sides = new List<Metavariable>();
        foreach (var place in places)
        {
            var mayFail = location is { IsEverywhere: true } && (place is not null || current != goal);
            var goals = mayFail ? prover.Try(() => rewrite(current, place)) ?? [current] : rewrite(current, place);
            if (goals is not [var main, .. var more])
            {
                return null;
            }

            current = main;
            sides.AddRange(more);
        }

        return [current, .. sides];
    }

    private Metavariable[]? Unfold(Metavariable goal, Local? local, Neutral head, Identifier name)
    {
        var unfolding = new Unfolding(elaborator);
        var count = 0;
        var unfolded = Within(goal.Context, local?.Type ?? goal.Type);
        return count > 0
            ? [hypotheses.Rewrite(goal, local, new(unfolded))]
            : prover.Fail(goal, TacticProblems.NothingToUnfold(name.Name.Text), name.Span);

        Value Within(Context context, Value whole) => Substitution.Apply(context, whole, (inner, part) =>
        {
            if (part is not Neutral written || !IsCall(written, head))
            {
                return null;
            }

            var call = (Neutral)written.Head.Apply([.. written.Arguments().Select(argument => Within(inner, argument))]);
            var isPlain = call.HeadConstant is Definition { IsRecursive: false, Traits.Projects: null };
            var body = unfolding.Body(call) ?? (isPlain ? call.Step() : null);
            count += body is null ? 0 : 1;
            return body;
        });
    }

    private Metavariable[]? Rewrite(Metavariable goal, Local? local, RewriteRule rule)
    {
        var mark = prover.Metavariables.Now;
        var written = rule.Term ?? new ErrorExpression();
        var lemma = prover.Lemma(goal.Scope, written);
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

        if (Motive(goal, local?.Type ?? goal.Type, pattern, rule.Span) is not { } body)
        {
            return null;
        }

        findInstances?.Invoke();
        elaborator.Agenda.Settle(Pressure.Final);
        arguments.ForEach(argument => argument.Name = Prover.Tag(goal, argument.Name!));
        var rewritten = prover.Proofs.Inside(
            goal.Context, value => body.Evaluate(new Bindings(value, goal.Context)), pattern, result);
        var main = hypotheses.Rewrite(goal, local, rewritten with { Value = Instantiation.Of(goal.Context, rewritten.Value) });
        return [main, .. arguments.Where(Prover.IsOpen).Union(prover.UnsolvedIn(lemma.Term, mark))];
    }

    /// <summary>The target with a new variable wherever the pattern occurs, or null after an error.</summary>
    public Term? Motive(Metavariable goal, Value target, Value pattern, Span span)
    {
        var inner = goal.Context.Bind(new Binder("x"), goal.Context.TypeOf(pattern));
        var (body, isFound) = Replacement.Abstract(elaborator, inner, target, pattern);
        if (!isFound)
        {
            elaborator.Agenda.Settle(Pressure.Defaults);
            (body, isFound) = Replacement.Abstract(elaborator, inner, target, pattern);
        }

        if (isFound && occurrences is not null)
        {
            body = occurrences.Apply(inner, body, pattern);
            isFound = body.Uses(0);
        }

        if (isFound && Motives.IsWellTyped(elaborator, inner, body.Evaluate(inner)))
        {
            return body;
        }

        var reason = isFound
            ? TacticProblems.IllTypedMotive(goal.Scope, pattern)
            : TacticProblems.NoOccurrence(goal.Scope, pattern, target);
        prover.Fail(goal, reason, span);
        return null;
    }

    /// <summary>The side of an equation or equivalence to look for, and what it is rewritten to.</summary>
    private (Value Pattern, Rewritten Result)? Orient(Value proof, Value statement, bool isReversed)
    {
        statement = statement.WeakHead();
        if (statement.AsApplicationOf(Known.Iff, 2) is [var first, var second])
        {
            var equation = prover.Proofs.Apply(Known.Propext, first, second, proof);
            return Orient(equation, prover.Proofs.Equation(Value.Prop, first, second), isReversed);
        }

        if (statement.AsApplicationOf(Known.Eq, 3) is not [var type, var left, var right])
        {
            return null;
        }

        return isReversed ? (right, new(left, prover.Proofs.Symmetry(type, left, right, proof))) : (left, new(right, proof));
    }

    /// <summary>Rewrites the first call to which an equation of the definition applies, wherever that call occurs.</summary>
    private Metavariable[]? ByDefinition(Metavariable goal, Local? local, Neutral head, RewriteRule rule)
    {
        var unfolding = new Unfolding(elaborator);
        var target = local?.Type ?? goal.Type;
        var call = Substitution.Find(
            goal.Context, target, part => IsCall(part, head) && unfolding.Equation((Neutral)part) is not null);
        if (call is null || rule.IsReversed)
        {
            return (rule.IsReversed ? null : ByLaterArm(goal, local, head, rule))
                ?? prover.Fail(goal, TacticProblems.NoEquationApplies(((Identifier)rule.Term!).Name.Text), rule.Span);
        }

        var inner = goal.Context.Bind(Binder.Anonymous, goal.Context.TypeOf(call));
        var body = Replacement.Abstract(elaborator, inner, target, call).Term;
        var unfolded = body.Evaluate(new Bindings(unfolding.Equation((Neutral)call)!, goal.Context));
        return [hypotheses.Rewrite(goal, local, new(unfolded))];
    }

    /// <summary>The equation for an arm that overlaps those above it leaves goals that rule them out.</summary>
    private Metavariable[]? ByLaterArm(Metavariable goal, Local? local, Neutral head, RewriteRule rule) => prover.Try(() =>
    {
        var (target, sides) = (local?.Type ?? goal.Type, new List<Metavariable>());
        return Substitution.Find(goal.Context, target, part => IsCall(part, head) && ((Neutral)part).UnfoldStuck() is Selection)
            is Neutral call
            && new CatchAll(prover, Postpone).Take(goal.Scope, (Selection)call.UnfoldStuck()!) is { } result
            && Motive(goal, target, call, rule.Span) is { } body
                ? (Metavariable[])[hypotheses.Rewrite(goal, local, prover.Proofs.Inside(goal.Context, Whole(body), call, result)),
                    .. sides]
                : null;

        Term Postpone(Value condition)
        {
            sides.Add(prover.NewGoal(goal, goal.Scope, condition, $"x_{sides.Count + 1}"));
            return sides[^1].Term;
        }

        Func<Value, Value> Whole(Term motive) => value => motive.Evaluate(new Bindings(value, goal.Context));
    });
}
