namespace TinyLean.Tactics.Logic;

/// <summary>The tactics that restate a goal or its hypotheses.</summary>
internal sealed class Forward(Prover prover)
{
    private readonly Hypotheses hypotheses = new(prover);

    public Metavariable[]? Revert(Metavariable goal, Expression[] names) =>
        Locals(goal, names) is { } locals ? [hypotheses.Revert(goal, Hypotheses.Dependents(goal.Scope, locals)).Goal] : null;

    public Metavariable[]? Clear(Metavariable goal, Expression[] names)
    {
        var locals = Locals(goal, names);
        foreach (var local in (locals ?? []).OrderByDescending(local => local.Variable.Level))
        {
            if (Hypotheses.IsNeeded(goal, local))
            {
                return prover.Fail(goal, TacticProblems.Needed(local.Name));
            }

            goal = hypotheses.TryClear(goal, local);
        }

        return locals is null ? null : [goal];
    }

    public Metavariable[]? Rename(Metavariable goal, Expression[] names)
    {
        if (Array.Find(names, name => Introduction.NameOf(name) is null) is { } other)
        {
            return prover.Fail(goal, TacticProblems.NotAName, other.Span);
        }

        return hypotheses.RenameLast(goal, [.. names.Select(name => Introduction.NameOf(name)!)]) is { } renamed
            ? [renamed]
            : prover.Fail(goal, TacticProblems.TooManyNames);
    }

    public Metavariable[]? Specialize(Metavariable goal, Expression term)
    {
        var mark = prover.Metavariables.Now;
        var proof = prover.Infer(goal, term);
        return Hypotheses.Of(goal.Scope, goal.Scope.Evaluate(proof.Term.Spine().Head)) is { } local
            ? [hypotheses.Replace(goal, local, proof, keepsPlace: false), .. prover.UnsolvedIn(proof.Term, mark)]
            : prover.Fail(goal, TacticProblems.NotSpecialisable, term.Span);
    }

    public Metavariable[]? Change(Metavariable goal, ChangeTactic tactic) => At(goal, tactic.Location, (current, local) =>
    {
        var actual = local?.Type ?? current.Type;
        var elaborator = prover.Elaborator;
        var written = elaborator.Agenda.Within(Pressure.None, () => elaborator.Terms.CheckType(current.Scope, tactic.Type).Term);
        var type = current.Scope.Evaluate(written);
        if (!prover.Unify(current, actual, type))
        {
            elaborator.Agenda.Settle(Pressure.Tactics);
        }

        return prover.Unify(current, actual, type)
            ? [hypotheses.Rewrite(current, local, new(type))]
            : prover.Fail(current, TacticProblems.DoesNotCompute(current.Scope, type, actual));
    });

    public Metavariable[]? Symmetry(Metavariable goal, Location? location) => At(goal, location, (current, local) =>
    {
        var type = (local?.Type ?? current.Type).Force();
        if (SymmetricRelation(type) is not { } relation)
        {
            return prover.Fail(current, TacticProblems.NotSymmetric(current.Scope, type));
        }

        Expression Flipped(Expression proof) => prover.Elaborator.Terms.Prelude(prover.Span, $"{relation}.symm", proof);

        if (local is null)
        {
            var backward = new Backward(prover);
            return backward.Refine(current, Flipped(backward.Hole()));
        }

        var flipped = prover.Infer(current, Flipped(Elaborated.Of(current.Scope, local.Value, prover.Span)));
        return [hypotheses.Replace(current, local, flipped)];
    });

    public Metavariable[]? Generalize(Metavariable goal, GeneralizeTactic tactic)
    {
        var term = prover.Infer(goal, tactic.Value);
        if (hypotheses.Places(goal, tactic.Location) is not { } places)
        {
            return null;
        }

        var value = goal.Scope.Evaluate(term.Term);
        bool IsInstance(Value part) => prover.Unify(goal, value, part, Transparency.None);

        var affected = places.OfType<Local>()
            .Where(local => local.IsHypothesis && Substitution.Find(goal.Context, local.Type, IsInstance) is not null);
        var (general, reverted) = hypotheses.Revert(goal, Hypotheses.Dependents(goal.Scope, [.. affected]));
        return Generalize(general, term, tactic.Name, tactic.Hypothesis) is var (result, _)
            ? [hypotheses.Reintroduce(result, reverted)]
            : null;
    }

    /// <summary>Replaces a term by a new variable, with a hypothesis that equates the two if there is a name for one.</summary>
    public (Metavariable Goal, Variable Variable)? Generalize(Metavariable goal, Typed term, Word? name, Word? hypothesis)
    {
        var value = goal.Scope.Evaluate(term.Term);
        var inner = goal.Context.Bind(new Binder("x"), term.Type);
        var body = Replacement.Abstract(prover.Elaborator, inner, goal.Type, value).Term.Evaluate(inner);
        if (!Motives.IsWellTyped(prover.Elaborator, inner, body))
        {
            prover.Fail(goal, TacticProblems.IllTypedMotive(goal.Scope, value));
            return null;
        }

        var equation = prover.Proofs.Equation(term.Type, value, inner.Variable);
        var statement = hypothesis is null ? body : Proofs.Implication(inner, equation, body);
        var general = prover.NewGoal(goal, goal.Scope, Proofs.Pi(inner, statement));
        Term[] arguments = hypothesis is null ? [term.Term] : [term.Term, goal.Scope.Quote(prover.Proofs.Reflexivity(equation))];
        prover.Solve(goal, general.Term.Apply(arguments));
        var result = hypotheses.Introduce(general, name)!;
        return (hypothesis is null ? result : hypotheses.Introduce(result, hypothesis)!, result.Scope.Variable);
    }

    private static string? SymmetricRelation(Value type)
    {
        if (type.HeadConstant?.Is(Known.Ne) == true || type.AsApplicationOf(Known.Not, 1)?[0].AsApplicationOf(Known.Eq, 3) is not null)
        {
            return Known.Ne;
        }

        return Family.Of(type)?.Inductive is { IsFromPrelude: true, Name: Known.Eq or Known.Iff or Known.HEq } relation
            ? relation.Name
            : null;
    }

    private Metavariable[]? At(Metavariable goal, Location? location, Func<Metavariable, Local?, Metavariable[]?> restate) =>
        hypotheses.Places(goal, location) is { } places ? Prover.InTurn(goal, places, restate) : null;

    private List<Local>? Locals(Metavariable goal, Expression[] names)
    {
        var locals = new List<Local>();
        foreach (var term in names)
        {
            if (Introduction.NameOf(term) is not { } name
                || prover.Find(goal, name) is not { } local
                || Hypotheses.Of(goal.Scope, local.Value) is not { } hypothesis)
            {
                prover.Fail(goal, TacticProblems.NotAName, term.Span);
                return null;
            }

            locals.Add(hypothesis);
        }

        return locals;
    }
}
