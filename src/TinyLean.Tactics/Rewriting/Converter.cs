namespace TinyLean.Tactics.Rewriting;

/// <summary>
/// <c>conv</c>. Its goals are <c>Conv part ?result</c>, so the ordinary tactics rewrite the part. The steps here move into a
/// smaller part, and a goal that is left at the end keeps the part as it stands.
/// </summary>
internal sealed class Converter(Prover prover)
{
    private readonly Proofs proofs = prover.Proofs;

    public static Value? PartOf(Metavariable goal) => goal.Type.AsApplicationOf(Known.TacticConv, 3)?[1];

    public Metavariable[]? Run(Metavariable goal, ConversionTactic tactic)
    {
        if (new Hypotheses(prover).Places(goal, tactic.Location) is not [var place, ..])
        {
            return null;
        }

        var (start, result) = Focus(goal, goal.Scope, place?.Type ?? goal.Type);
        if ((tactic.Pattern is { } step ? Find(start, step) : [start]) is not { } parts
            || prover.Runner.Run(tactic.Block, parts) is not { } rest)
        {
            return null;
        }

        Metavariable[] sides = [.. rest.Where(other => !TryFinish(other))];
        var converted = new Hypotheses(prover)
            .Rewrite(goal, place, result with { Value = Instantiation.Of(goal.Context, result.Value) });
        return [.. new Closing(prover).Reflexivity(converted, Transparency.Reducible) ?? [converted], .. sides];
    }

    /// <summary>Leaves the part as it is. False for any other kind of goal.</summary>
    public bool TryFinish(Metavariable goal) => PartOf(goal) is { } part && Conclude(goal, new(part));

    public Metavariable[]? Step(Metavariable goal, Tactic step) => (step, step.Keyword.Text) switch
    {
        _ when PartOf(goal) is null => prover.Fail(goal, TacticProblems.OutsideConversion),
        (FocusStep focus, _) => Find(goal, focus),
        (_, "lhs" or "left") => Enter(goal, ^2),
        (_, "rhs" or "right") => Enter(goal, ^1),
        (_, "congr") => Enter(goal, null),
        (_, "whnf") => Change(goal, PartOf(goal)!.WeakHead()),
        (_, "reduce") => Change(goal, goal.Scope.Evaluate(Normalizer.Normalize(goal.Scope, PartOf(goal)!))),
        (_, "fun") => EnterFunction(goal),
        (EqualsStep equals, _) => Equate(goal, equals),
        (ChangeTactic change, _) =>
            Change(goal, goal.Scope.Evaluate(prover.Check(goal, change.Type, goal.Context.TypeOf(PartOf(goal)!)))),
        (IntroducePatternsTactic names, _) =>
            Prover.InTurn(goal, names.Patterns.DefaultIfEmpty(), (next, name) => Bind(next, (name as CasesName)?.Name)),
        _ => Prover.InTurn(
            goal, ((TermTactic)step).Arguments.DefaultIfEmpty(), (next, term) => term is Numeral { Value: var position }
            ? Enter(next, position > 0 && position < int.MaxValue ? (int)position - 1 : int.MaxValue)
            : Bind(next, term is null ? null : Introduction.NameOf(term))),
    };

    private (Metavariable Goal, Rewritten Result) Focus(Metavariable parent, Scope scope, Value part)
    {
        var type = scope.Context.TypeOf(part);
        var result = prover.Metavariables.Fresh(scope, type, prover.Span).Value;
        var goal = prover.NewGoal(parent, scope, proofs.Over(type, Known.TacticConv, part, result));
        return (goal, new(result, goal.Value));
    }

    private bool Conclude(Metavariable goal, Rewritten result) =>
        prover.Unify(goal, ((Applied)goal.Type.Force()).Argument, result.Value)
        && prover.Solve(goal, proofs.ProofOf(goal.Context.TypeOf(result.Value), result)) is [];

    private Metavariable[]? Change(Metavariable goal, Value part)
    {
        var (next, result) = Focus(goal, goal.Scope, part);
        return prover.Unify(goal, PartOf(goal)!, part) && Conclude(goal, result)
            ? [next]
            : prover.Fail(goal, TacticProblems.DoesNotCompute(goal.Scope, part, PartOf(goal)!));
    }

    private Metavariable[]? Equate(Metavariable goal, EqualsStep step)
    {
        var (part, type) = (PartOf(goal)!, goal.Context.TypeOf(PartOf(goal)!));
        var other = goal.Scope.Evaluate(prover.Check(goal, step.Value, type));
        var equation = prover.NewGoal(goal, goal.Scope, proofs.Equation(type, part, other));
        prover.Runner.Close(equation, step.Block, step.Span);
        return Conclude(goal, new(other, equation.Value)) ? [] : prover.Stop(null);
    }

    private Metavariable[]? EnterFunction(Metavariable goal)
    {
        if (PartOf(goal)!.Force() is not Applied call
            || goal.Context.TypeOf(call.Function).WeakHead() is not Value.Pi { Term.IsDependent: false })
        {
            return prover.Fail(goal, TacticProblems.NoSuchArgument);
        }

        var (next, change) = Focus(goal, goal.Scope, call.Function);
        return Conclude(goal, proofs.Inside(goal.Context, function => function.Apply(call.Argument), call.Function, change))
            ? [next]
            : null;
    }

    /// <summary>Moves into one explicit argument, or with no position into each.</summary>
    private Metavariable[]? Enter(Metavariable goal, Index? position)
    {
        if (PartOf(goal)!.Force() is not Applied call)
        {
            return prover.Fail(goal, TacticProblems.NoSuchArgument);
        }

        var arguments = call.Arguments();
        var parameters = Enumerable.Range(0, arguments.Length).Where(index =>
            Typing.Instantiate(goal.Context.TypeOf(call.Head), arguments.AsSpan(0, index))
                .WeakHead() is Value.Pi { Binder.IsExplicit: true }).ToArray();
        var (goals, result) = (new List<Metavariable>(), new Rewritten(call));
        foreach (var index in position is { } chosen ? parameters.Skip(chosen.GetOffset(parameters.Length)).Take(1) : parameters)
        {
            var rewriter = new Arguments(prover, goal.Scope, call.Head, arguments);
            if (rewriter.Dependents(index) is [] && Focus(goal, goal.Scope, arguments[index]) is var (next, change))
            {
                result = proofs.Chain(goal.Context, call, result, rewriter.Rewrite(index, change)!.Value);
                goals.Add(next);
            }
        }

        return goals.Count > 0 && Conclude(goal, result) ? [.. goals] : prover.Fail(goal, TacticProblems.NoSuchArgument);
    }

    /// <summary>Moves under the binder of a function, or of a statement about all values.</summary>
    private Metavariable[]? Bind(Metavariable goal, Word? name)
    {
        var part = PartOf(goal)!.Force();
        var isStatement = part is Value.Pi && Typing.IsProposition(part);
        if ((isStatement ? part : goal.Context.TypeOf(part).WeakHead()) is not Value.Pi pi)
        {
            return prover.Fail(goal, TacticProblems.NothingToIntroduce);
        }

        var bound = goal.Scope.Bind(pi.Binder with { Name = name?.Text ?? pi.Binder.Name }, pi.Domain,
            name is null ? null : prover.Elaborator.SiteOf(name.Span));
        var (inner, variable) = (bound.Context, bound.Variable);
        var body = isStatement ? pi.Instantiate(variable) : part.Apply(variable);
        var (next, (after, step)) = Focus(goal, bound, body);
        var (function, proof) = (Proofs.Lambda(inner, after), Proofs.Lambda(inner, step!));
        var result = isStatement
            ? new Rewritten(Proofs.Pi(inner, after),
                proofs.Over(pi.Domain, Known.TacticConvForall, Proofs.Lambda(inner, body), function, proof))
            : new(function, proofs.At(Known.Funext, pi.Domain, pi.Instantiate(variable))
                .Apply([pi.Domain, Proofs.Lambda(inner, pi.Instantiate(variable)), part, function, proof]));
        return Conclude(goal, result) ? [next] : prover.Fail(goal, TacticProblems.NothingToIntroduce);
    }

    private Metavariable[]? Find(Metavariable goal, FocusStep step)
    {
        var written = step.Pattern;
        var occurrences = step.Occurrences is []
            ? null
            : new OccurrenceFilter([.. step.Occurrences.OfType<Numeral>().Select(number => number.Value)], AreExcluded: false);
        var pattern = goal.Scope.Evaluate(prover.Lemma(goal.Scope, written).Term);
        if (new Rewriter(prover, occurrences).Motive(goal, PartOf(goal)!, pattern, written.Span) is not { } body)
        {
            return null;
        }

        var (next, change) = Focus(goal, goal.Scope, Instantiation.Of(goal.Context, pattern));
        return Conclude(
            goal, proofs.Inside(goal.Context, value => body.Evaluate(new Bindings(value, goal.Context)), pattern, change))
                ? [next]
                : null;
    }
}
