namespace TinyLean.Tactics.Branching;

/// <summary>
/// Applies an eliminator: a function whose result is one of its parameters, the motive, applied to others, the targets. Its
/// remaining explicit parameters are the cases. The motive is the goal, with all that depends on the targets moved into it.
/// </summary>
internal sealed class Induction(Prover prover)
{
    private readonly Hypotheses hypotheses = new(prover);

    public List<Branch>? Run(Metavariable goal, Scrutinee[] scrutinees, EliminationTactic tactic)
    {
        if (Eliminator(goal, scrutinees, tactic.Using) is not { } eliminator)
        {
            return null;
        }

        var context = goal.Context;
        var function = goal.Scope.Evaluate(eliminator.Term);
        var targets = new List<Value>();
        foreach (var scrutinee in scrutinees)
        {
            var value = scrutinee.Typed.Term.Evaluate(context);
            if (scrutinee.Hypothesis is not null || Hypotheses.Of(goal.Scope, value) is not { Variable.Definition: null })
            {
                var term = scrutinee.Typed with { Term = goal.Scope.Quote(value) };
                if (new Forward(prover).Generalize(goal, term, null, scrutinee.Hypothesis) is not { } general)
                {
                    return null;
                }

                (goal, value) = general;
            }

            targets.Add(value);
        }

        if (Read(goal, eliminator.Type, targets) is not { } signature)
        {
            return Fail(goal, TacticProblems.NotAnEliminator(goal.Scope, eliminator.Type), tactic.Using?.Span);
        }

        return Apply(goal, function, eliminator.Type, signature, tactic.Generalizing);
    }

    /// <summary>An unknown for each parameter, the positions of the motive and targets, and the search for instances.</summary>
    private sealed record Signature(
        Variable[] Parameters, List<Metavariable> Arguments, int Motive, int[] Targets, Action? FindInstances);

    private static bool HasSeveralMotives(Constant recursor) =>
        Telescope.Of(recursor.Type.Evaluate(Context.Empty)).Variables.Any(parameter => parameter.Name == "motive_2");

    private Constant? RecursorOf(Inductive type) =>
        (type.IsNatural ? prover.Proofs.Find(Known.TacticNatInduction) : null) ?? Recursors.Find(type, "rec");

    private Typed? Eliminator(Metavariable goal, Scrutinee[] targets, Expression? written)
    {
        if (written is not null)
        {
            return prover.Lemma(goal.Scope, written);
        }

        var type = Family.Of(targets[0].Typed.Type)?.Inductive;
        var recursor = type is null ? null : RecursorOf(type);
        var problem = recursor switch
        {
            _ when targets.Length > 1 => TacticProblems.OneTarget,
            null => TacticProblems.NotInductive(goal.Scope, targets[0].Typed.Type),
            _ when HasSeveralMotives(recursor) => TacticProblems.NoInduction(type!),
            _ => null,
        };
        if (problem is not null)
        {
            prover.Fail(goal, problem, targets[^1].Span, targets[0].Typed.Type);
            return null;
        }

        return prover.Lemma(goal.Scope, SyntaxBuilder.Apply(prover.Span, new ConstantReference(recursor!, IsExplicit: true)));
    }

    private Signature? Read(Metavariable goal, Value type, List<Value> given)
    {
        var (parameters, result) = Telescope.Of(type);
        var motive = Array.IndexOf(parameters, (result as Neutral)?.Head);
        var applied = (result as Neutral)?.Arguments() ?? [];
        var targets = Array.ConvertAll(applied, argument => Array.IndexOf(parameters, argument.Force()));
        if (motive < 0 || targets.Contains(-1))
        {
            return null;
        }

        var (_, arguments, findInstances) = new Backward(prover).Instantiate(goal, new(ErrorValue.Term, type), parameters.Length);
        var written = Array.FindAll(targets, target => parameters[target].Binder.IsExplicit);
        return written.Length == given.Count && written.Zip(given).All(pair => Accepts(arguments[pair.First], pair.Second))
            ? new(parameters, arguments, motive, targets, findInstances)
            : null;

        bool Accepts(Metavariable argument, Value target) =>
            prover.Unify(goal, argument.Type, goal.Context.TypeOf(target)) && prover.Unify(goal, argument.Value, target);
    }

    /// <summary>The hypotheses that the targets are, or null after an error.</summary>
    private List<Local>? Targets(Metavariable goal, Signature signature)
    {
        var targets = new List<Local>();
        foreach (var value in signature.Targets.Select(position => signature.Arguments[position].Value))
        {
            if (Hypotheses.Of(goal.Scope, value) is not { Variable.Definition: null } target || targets.Contains(target))
            {
                prover.Fail(goal, TacticProblems.IndexNotVariable(goal.Scope, value));
                return null;
            }

            targets.Add(target);
        }

        return targets;
    }

    /// <summary>The hypotheses that move into the motive, or null after an error.</summary>
    private List<Local>? Moved(Metavariable goal, List<Local> targets, Word[] generalizing)
    {
        var roots = new List<Local>(targets);
        foreach (var name in generalizing)
        {
            if (prover.Find(goal, name) is not { IsHypothesis: true } local
                || Hypotheses.Dependents(goal.Scope, [local]).Intersect(targets).Any())
            {
                prover.Fail(goal, TacticProblems.CannotGeneralize(name.Text), name.Span);
                return null;
            }

            roots.Add(local);
        }

        return [.. Hypotheses.Dependents(goal.Scope, roots).Except(targets)];
    }

    private List<Branch>? Apply(Metavariable goal, Value function, Value type, Signature signature, Word[] generalizing)
    {
        if (Targets(goal, signature) is not { } targets || Moved(goal, targets, generalizing) is not { } moved)
        {
            return null;
        }

        var (parameters, arguments, motive, positions, findInstances) = signature;
        var (partial, reverted) = hypotheses.Revert(goal, moved);
        var (general, _) = hypotheses.Revert(partial, targets);
        var (inner, body) = general.Context.Enter(general.Type, targets.Count);
        var family = general.Scope.Evaluate(inner.Lambdas(general.Context.Depth, inner.Quote(body)));
        if (!prover.Unify(goal, arguments[motive].Type, goal.Context.TypeOf(family)))
        {
            return Fail(goal, TacticProblems.OnlyPropositions);
        }

        // The cases are stated with the motive itself, not the unknown, so that their binders can be counted and read.
        findInstances?.Invoke();
        var branches = new List<Branch>();
        var variables = inner.Variables(general.Context.Depth);
        foreach (var (index, parameter) in parameters.Index())
        {
            var pi = (Value.Pi)type.WeakHead();
            var argument = Array.IndexOf(positions, index) switch
            {
                _ when index == motive => family,
                >= 0 and var target => variables[target],
                _ => arguments[index].Value.Force(),
            };
            if (index != motive && parameter.Binder.IsExplicit && Prover.IsOpen(arguments[index]))
            {
                var premise = prover.NewGoal(goal, general.Scope, pi.Domain, arguments[index].Name);
                branches.Add(Enter(premise, arguments[index].Name!, parameter.Type, reverted));
                argument = premise.Value;
            }

            (function, type) = (function.Apply(argument), pi.Instantiate(argument));
        }

        prover.Solve(general, inner.Lambdas(general.Context.Depth, inner.Quote(function)));
        return branches;
    }

    /// <param name="declared">The case's type with the motive still a variable, whose binders are the fields.</param>
    private Branch Enter(Metavariable goal, string name, Value declared, List<Local> reverted)
    {
        var fields = new List<(Value, bool)>();
        for (; declared.Force() is Value.Pi pi; declared = pi.Instantiate(pi.Fresh()))
        {
            goal = hypotheses.Introduce(goal)!;
            fields.Add((goal.Scope.Variable, pi.Binder.IsExplicit));
        }

        return new(name, hypotheses.Reintroduce(goal, reverted), [.. fields], value => value);
    }

    private List<Branch>? Fail(Metavariable goal, Reason reason, Span? span = null)
    {
        prover.Fail(goal, reason, span);
        return null;
    }
}
