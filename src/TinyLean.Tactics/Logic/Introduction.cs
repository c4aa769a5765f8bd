namespace TinyLean.Tactics.Logic;

/// <summary><c>intro</c>, <c>intros</c> and <c>funext</c>.</summary>
internal sealed class Introduction(Prover prover)
{
    private readonly Hypotheses hypotheses = new(prover);

    /// <summary>The name that a term is, if it is a plain one or <c>_</c>.</summary>
    public static Word? NameOf(Expression term) => term switch
    {
        Identifier { Name.Segments: [var name] } => name,
        Placeholder => new Word("_") { Span = term.Span },
        ErrorExpression => new Word("") { Span = term.Span },
        _ => null,
    };

    public Metavariable[]? Run(Metavariable goal, TermTactic tactic) => tactic switch
    {
        { Arguments: [], Keyword.Text: "intros" } => [All(goal)],
        { Arguments: [Equations equations] } => new Backward(prover).Refine(goal, equations),
        _ => Introduce(goal, tactic.Arguments),
    };

    /// <summary>Introduces as much as the goal shows without unfolding.</summary>
    public Metavariable All(Metavariable goal)
    {
        while (goal.Type.Force() is Value.Pi)
        {
            goal = hypotheses.Introduce(goal)!;
        }

        return goal;
    }

    public Metavariable[]? Introduce(Metavariable goal, Expression[] patterns) =>
        Prover.InTurn(goal, patterns.DefaultIfEmpty(), Introduce);

    public Metavariable[]? Extensionality(Metavariable goal, Expression[] patterns)
    {
        var goals = Prover.InTurn(goal, patterns.DefaultIfEmpty(), Extend);
        while (patterns is [] && goals is [var last] && AreFunctions(last))
        {
            goals = Extend(last, null);
        }

        return goals;
    }

    private static bool AreFunctions(Metavariable goal) =>
        goal.Type.WeakHead().AsApplicationOf(Known.Eq, 3)?[0].WeakHead() is Value.Pi;

    private Metavariable[]? Extend(Metavariable goal, Expression? pattern) =>
        AreFunctions(goal) && new Backward(prover).Apply(goal, prover.Proofs.Find(Known.Funext)!) is [var pointwise]
            ? Introduce(pointwise, pattern)
            : prover.Fail(goal, TacticProblems.NotFunctions, pattern?.Span);

    private Metavariable[]? Introduce(Metavariable goal, Expression? pattern)
    {
        var name = pattern is null ? null : NameOf(pattern is Ascription typed ? typed.Value : pattern);
        if (pattern is Ascription { Type: var written } && name is not null && goal.Type.WeakHead() is Value.Pi pi)
        {
            var type = prover.Type(goal, written);
            if (!prover.Unify(goal, pi.Domain, type))
            {
                return prover.Fail(goal, TacticProblems.DoesNotCompute(goal.Scope, type, pi.Domain), written.Span);
            }

            var inner = goal.Context.Bind(pi.Binder, type);
            goal = prover.Restate(goal, Proofs.Pi(inner, pi.Instantiate(inner.Variable)));
        }

        if (hypotheses.Introduce(goal, name is { Text: "rfl" } ? null : name) is not { } body)
        {
            return prover.Fail(goal, TacticProblems.NothingToIntroduce, pattern?.Span);
        }

        if (name is { Text: "rfl" })
        {
            return new Equating(prover).Substitute(body, body.Scope.Variable, name.Span) is { } branch ? [branch.Goal] : null;
        }

        if (pattern is null || name is not null)
        {
            return [body];
        }

        var backward = new Backward(prover);
        var subject = Elaborated.Of(body.Scope, body.Scope.Variable, pattern.Span);
        return backward.Refine(body, SyntaxBuilder.Match(pattern.Span, subject, pattern, backward.Hole()));
    }
}
