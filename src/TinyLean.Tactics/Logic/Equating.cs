namespace TinyLean.Tactics.Logic;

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
            var equation = variable is null
                ? value
                : goal.Scope.Hypotheses.FirstOrDefault(other => Eliminated(goal, other.Type, value) is not null)?.Value;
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
        if (Eliminated(goal, type, variable) is null && !IsReflexive(goal, type))
        {
            prover.Fail(goal, TacticProblems.NotSubstitutable(goal.Scope, type), span);
            return null;
        }

        var kept = Eliminated(goal, type, variable)?.Force() as Variable;
        return new Cases(prover).Split(goal, proof, span, tagsGoals: false, kept)?.FirstOrDefault();
    }

    public Metavariable SubstituteAll(Metavariable goal)
    {
        while (SubstituteFirst(goal) is { } branch)
        {
            goal = branch.Goal;
        }

        return goal;
    }

    public Branch? TrySubstitute(Metavariable goal, Value proof) =>
        Eliminated(goal, goal.Context.TypeOf(proof), wanted: null) is null
            ? null
            : prover.Try(() => Substitute(goal, proof, prover.Span));

    /// <summary>Matches on each equation whose sides unify or clash, for as long as there is one.</summary>
    public Metavariable[]? UseEquations(Metavariable goal)
    {
        Budget.GuardStack();
        var branches = goal.Scope.Hypotheses.Where(local => Relations.IsEquation(local.Type))
            .Select(local => prover.Try(() => new Cases(prover).Split(goal, local.Value, prover.Span, tagsGoals: false)))
            .FirstOrDefault(found => found is not null);
        return branches switch
        {
            null => [goal],
            [var only] => UseEquations(only.Goal),
            _ => [],
        };
    }

    public Metavariable[]? Inject(Metavariable goal, InjectionTactic tactic)
    {
        var term = prover.Infer(goal, tactic.Equation);
        var names = new Queue<Word>(tactic.Names);
        if (Inject(goal, goal.Scope.Evaluate(term.Term), term.Type, names) is not { } goals)
        {
            return prover.Fail(goal, TacticProblems.NotConstructors(goal.Scope, term.Type), tactic.Equation.Span);
        }

        if (goals is not [var rest])
        {
            return goals;
        }

        if (names.TryPeek(out var surplus))
        {
            return prover.Fail(goal, TacticProblems.TooManyNames, surplus.Span);
        }

        var added = rest.Scope.Hypotheses.Where(local => local.Variable.Level >= goal.Context.Depth);
        return tactic.Names is [] && added.FirstOrDefault(local => prover.Unify(rest, rest.Type, local.Type)) is { } found
            ? prover.Solve(rest, found.Value)
            : goals;
    }

    public Metavariable[]? InjectAll(Metavariable goal, Word[] written)
    {
        var (current, used) = (goal, new HashSet<Value>());
        while (current.Scope.Hypotheses.FirstOrDefault(local => used.Add(local.Value)) is { } next)
        {
            switch (Inject(current, next.Value, next.Type, []))
            {
                case []:
                    return [];
                case [var rest]:
                    current = rest;
                    break;
            }
        }

        var added = current.Scope.Hypotheses.Where(local => local.Variable.Level >= goal.Context.Depth)
            .Select(local => local.Value);
        return current == goal
            ? prover.Fail(goal, TacticProblems.NoEquations)
            : (written is [] ? new Closing(prover).Assumption(current) : null)
                ?? [hypotheses.Rename(current, added.Zip(written))];
    }

    /// <summary>
    /// Null, with no message, unless the proof is of an equation between constructors. Takes the names that it needs.
    /// </summary>
    private Metavariable[]? Inject(Metavariable goal, Value proof, Value statement, Queue<Word> names)
    {
        var proofs = prover.Proofs;
        var constructors = new Constructors(proofs);
        var equation = statement.WeakHead();
        if (equation.AsApplicationOf(Known.Eq, 3) is not [var type, var left, var right]
            || Open(left, out var lefts) is not { } constructor || Open(right, out var rights) is not { } other)
        {
            return null;
        }

        if (constructor != other)
        {
            return constructors.Refute(goal.Context, equation) is { } refutation
                ? prover.Solve(goal, proofs.Absurd(goal.Type, refutation.Apply(proof)))
                : null;
        }

        if (constructors.Inject(goal.Context, type, constructor, lefts, rights) is not var (equations, conjunction))
        {
            return null;
        }

        var used = Hypotheses.Of(goal.Scope, proof);
        var parts = constructors.Conjuncts(proofs.Forward(equation, conjunction, proof), equations.Length);
        foreach (var (index, part) in parts.Index())
        {
            goal = hypotheses.Assert(
                goal, names.TryDequeue(out var name) ? name : null, new(goal.Scope.Quote(part), equations[index]));
        }

        return [used is null ? goal : hypotheses.TryClear(goal, used)];
    }

    /// <summary>If the equation defines a variable, the wanted one if any, then the side that is to replace it.</summary>
    private static Value? Eliminated(Metavariable goal, Value type, Value? wanted)
    {
        if (!Relations.IsEquation(type) || Relations.Sides(type) is not var (left, right))
        {
            return null;
        }

        if (Defines(right, left))
        {
            return left;
        }

        return Defines(left, right) ? right : null;

        bool Defines(Value side, Value other) =>
            Hypotheses.Of(goal.Scope, side) is { Variable: { Definition: null } variable }
            && (wanted ?? variable).Force() == variable && !Hypotheses.DependsOn(other, [variable]);
    }

    private bool IsReflexive(Metavariable goal, Value type) =>
        Relations.IsEquation(type) && Relations.Sides(type) is var (left, right) && prover.Unify(goal, left, right);

    private Branch? SubstituteFirst(Metavariable goal) =>
        goal.Scope.Hypotheses.Select(local => TrySubstitute(goal, local.Value)).FirstOrDefault(branch => branch is not null);

    private Constructor? Open(Value value, out Value[] fields) =>
        new Unfolding(prover.Elaborator).AsConstructor(value, out fields) ?? value.WeakHead().AsConstructor(out fields);
}
