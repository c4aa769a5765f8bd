namespace TinyLean.Elaboration;

/// <summary><c>subst</c> and <c>injection</c>, which use up an equation.</summary>
internal sealed class Equating(Prover prover)
{
    private readonly Hypotheses hypotheses = new(prover);

    public Metavariable[]? Substitute(Metavariable goal, Expression[] terms)
    {
        foreach (var term in terms)
        {
            var value = goal.Scope.Evaluate(prover.Infer(goal, term).Term);
            var variable = Hypotheses.Of(goal.Scope, value) is { } local && !Hypotheses.IsProof(local) ? local : null;
            var equation = variable is null ? value : goal.Scope.Hypotheses.FirstOrDefault(other => Eliminated(goal, other.Type, value) is not null)?.Value;
            if (equation is null)
            {
                return prover.Fail(goal, TacticProblems.NoEquationFor(variable!.Name), term.Span);
            }

            if (Substitute(goal, equation, term.Span, variable?.Value) is not { } branch)
            {
                return null;
            }

            goal = branch.Goal;
        }

        return [goal];
    }

    /// <summary>Replaces the variable on one side of an equation, the right if there is a choice, by the other side.</summary>
    public Branch? Substitute(Metavariable goal, Value proof, Span span, Value? variable = null)
    {
        var type = goal.Context.TypeOf(proof);
        if (Eliminated(goal, type, variable) is null && (Closing.Sides(type) is not var (left, right) || !IsEquation(type) || !prover.Unify(goal, left, right)))
        {
            prover.Fail(goal, TacticProblems.NotSubstitutable(goal.Scope, type), span);
            return null;
        }

        return new Cases(prover).Split(goal, proof, span, tagsGoals: false, kept: Eliminated(goal, type, variable)?.Force() as Variable)?.FirstOrDefault();
    }

    public Metavariable SubstituteAll(Metavariable goal)
    {
        while (goal.Scope.Hypotheses.Select(local => TrySubstitute(goal, local.Value)).FirstOrDefault(branch => branch is not null) is { } branch)
        {
            goal = branch.Goal;
        }

        return goal;
    }

    public Branch? TrySubstitute(Metavariable goal, Value proof) =>
        Eliminated(goal, goal.Context.TypeOf(proof), null) is null ? null : prover.Try(() => Substitute(goal, proof, prover.Span));

    public Metavariable[]? Inject(Metavariable goal, InjectionTactic tactic)
    {
        var (proofs, constructors) = (prover.Proofs, new Constructors(prover.Proofs));
        var term = prover.Infer(goal, tactic.Equation);
        var (proof, equation) = (goal.Scope.Evaluate(term.Term), term.Type.WeakHead());
        if (equation.AsApplicationOf("Eq", 3) is not [var type, var left, var right]
            || Open(left, out var lefts) is not { } constructor || Open(right, out var rights) is not { } other)
        {
            return prover.Fail(goal, TacticProblems.NotConstructors(goal.Scope, term.Type), tactic.Equation.Span);
        }

        if (constructor != other && constructors.Refute(goal.Context, equation) is { } refutation)
        {
            return prover.Solve(goal, proofs.Absurd(goal.Type, refutation.Apply(proof)));
        }

        if (constructor != other || constructors.Inject(goal.Context, type, constructor, lefts, rights) is not var (equations, conjunction))
        {
            return prover.Fail(goal, TacticProblems.NotConstructors(goal.Scope, term.Type), tactic.Equation.Span);
        }

        if (tactic.Names.Length > equations.Length)
        {
            return prover.Fail(goal, TacticProblems.TooManyNames, tactic.Names[equations.Length].Span);
        }

        var used = Hypotheses.Of(goal.Scope, proof);
        foreach (var (index, part) in constructors.Conjuncts(proofs.Forward(equation, conjunction, proof), equations.Length).Index())
        {
            goal = hypotheses.Assert(goal, tactic.Names.ElementAtOrDefault(index), new(goal.Scope.Quote(part), equations[index]));
        }

        goal = used is null ? goal : hypotheses.TryClear(goal, used);
        return tactic.Names is [] && goal.Scope.Locals.Take(equations.Length).FirstOrDefault(local => prover.Unify(goal, goal.Type, local.Type)) is { } found
            ? prover.Solve(goal, found.Value)
            : [goal];
    }

    private static bool IsEquation(Value type) => type.WeakHead().HeadConstant is { IsFromPrelude: true, Name: "Eq" or "HEq" };

    /// <summary>If the equation defines a variable, the wanted one if any, then the side that is to replace it.</summary>
    private static Value? Eliminated(Metavariable goal, Value type, Value? wanted)
    {
        return !IsEquation(type) || Closing.Sides(type) is not var (left, right) ? null : Defines(right, left) ? left : Defines(left, right) ? right : null;

        bool Defines(Value side, Value other) =>
            Hypotheses.Of(goal.Scope, side) is { Variable: { Definition: null } variable }
            && (wanted ?? variable).Force() == variable && !Hypotheses.DependsOn(other, [variable]);
    }

    private Constructor? Open(Value value, out Value[] fields) =>
        new Unfolding(prover.Elaborator).AsConstructor(value, out fields) ?? value.WeakHead().AsConstructor(out fields);
}
