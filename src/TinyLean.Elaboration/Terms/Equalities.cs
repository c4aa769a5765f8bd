namespace TinyLean.Elaboration.Terms;

/// <summary>Reasoning with equations in terms: <c>h ▸ e</c> and <c>calc</c>.</summary>
internal sealed class Equalities(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Report report = elaborator.Report;

    /// <summary>An equation, read one way round.</summary>
    private sealed record Direction(Value From, Value To, Expression Proof);

    /// <summary>Rewrites the expected type with the equation, either way round, or failing that the type of the term, or both.</summary>
    public Typed Substitute(Scope scope, Span span, Expression equation, Expression subject, Value? expected)
    {
        var proof = elaborator.Agenda.Within(Pressure.Defaults, () => terms.Infer(scope, equation));
        while (proof.Type.Force() is Value.Pi)
        {
            var function = Elaborated.Of(scope, proof, equation.Span);
            proof = terms.Infer(scope, new Call(function, [], HasEllipsis: true) { Span = equation.Span });
        }

        if (proof.Type.WeakHead().AsApplicationOf(Known.Eq, 3) is not [var type, var left, var right])
        {
            terms.Check(scope, subject, ErrorValue.Instance);
            return proof.Type.IsError
                ? report.Taint()
                : report.Add(equation.Span, Problems.Expected(scope, "an equation", proof.Type));
        }

        var inner = scope.Context.Bind(new Binder("x"), type);
        var forward = Elaborated.Of(scope, proof, equation.Span);
        Direction[] directions = [new(left, right, forward), new(right, left, terms.Prelude(equation.Span, Known.EqSymm, forward))];
        return elaborator.WhenReady(scope, span, expected, () => expected?.HasUnsolved != true, goal =>
            (goal?.HasUnsolved == false ? RewriteGoal(goal, Transparency.Reducible, subject) : null)
            ?? (goal is null ? null : elaborator.Attempt(() => new Typed(terms.Coercions.Coerce(scope, span, RewriteSubject(goal), goal), goal)))
            ?? RewriteGoal(goal, Transparency.All, subject)
            ?? RewriteGoal(goal, Transparency.All, new Computed((_, rewritten) => RewriteSubject(rewritten)) { Span = subject.Span })
            ?? RewriteSubject(goal));

        Typed? RewriteGoal(Value? goal, Transparency transparency, Expression value)
        {
            foreach (var direction in goal is { HeadMetavariable: null } ? directions : [])
            {
                var checkpoint = elaborator.Save();
                if (Motive(goal!, direction.To, transparency) is { } motive
                    && elaborator.Attempt(() => Transport(motive, direction.Proof, value)) is { } transported)
                {
                    return transported;
                }

                elaborator.Restore(checkpoint);
            }

            return null;
        }

        Typed RewriteSubject(Value? goal)
        {
            var typed = elaborator.Agenda.Within(Pressure.Defaults, () => terms.Infer(scope, subject));
            var results = new List<Typed>();
            foreach (var direction in directions)
            {
                if ((Motive(typed.Type, direction.From, Transparency.Reducible) ?? Motive(typed.Type, direction.From, Transparency.All)) is { } motive)
                {
                    results.Add(Transport(motive, direction.Proof, Elaborated.Of(scope, typed, subject.Span)));
                }
            }

            if (results.Count == 0)
            {
                return typed.Type.IsError
                    ? report.Taint()
                    : report.Add(span, Problems.NothingToRewrite(scope, proof.Type, typed.Type));
            }

            return results.FirstOrDefault(result => goal is null || elaborator.TryUnify(scope, goal, result.Type), results[0]);
        }

        Value? Motive(Value target, Value side, Transparency transparency) =>
            Replacement.Abstract(elaborator, inner, target, side, transparency) is (var body, true)
            ? scope.Evaluate(inner.Lambdas(scope.Context.Depth, body))
            : null;

        Typed Transport(Value motive, Expression step, Expression value)
        {
            var function = terms.Prelude(span, Known.EqTransport);
            var named = SyntaxBuilder.Named("motive", Elaborated.Of(scope, motive, span));
            return terms.Infer(scope, new Call(function, [named, .. SyntaxBuilder.Positional(step, value)]) { Span = span });
        }
    }

    public Typed Calculate(Scope scope, CalcExpression calc, Value? expected)
    {
        Typed? chain = null;
        Value? previous = null;
        foreach (var step in calc.Steps)
        {
            if (step.Proof is null)
            {
                previous = scope.Evaluate(terms.Infer(scope, step.Relation).Term);
                continue;
            }

            var relation = scope.Evaluate(terms.CheckType(scope, step.Relation).Term);
            var sides = Sides(relation);
            if (sides is null && !relation.IsError)
            {
                report.Add(step.Relation.Span, Problems.Expected(scope, "a relation between two terms", relation));
                relation = ErrorValue.Instance;
            }
            else if (sides is var (left, _) && previous is not null && !Continues(scope, step.Relation.Span, previous, left))
            {
                report.Suppress(left);
                var problem = Problems.Mismatch(scope, previous, left, "this step must start where the last one ends");
                report.Add(step.Relation.Span, problem);
                chain = Typed.Error;
            }
            else if (sides is var (start, _) && chain is null && expected is not null && Sides(expected) is var (goal, _))
            {
                elaborator.TryUnify(scope, scope.Context.TypeOf(goal), scope.Context.TypeOf(start));
            }

            elaborator.Agenda.Settle(Pressure.None);
            var proof = new Typed(terms.Check(scope, step.Proof, relation), relation);
            chain = chain is { } earlier ? Chain(scope, step.Span, earlier, proof) : proof;
            previous = sides?.Right;
        }

        if (chain is null && previous is not null)
        {
            return terms.Infer(scope, terms.Prelude(calc.Span, Known.EqRefl, Elaborated.Of(scope, previous, calc.Span)));
        }

        return chain ?? report.Taint();
    }

    private bool Continues(Scope scope, Span span, Value previous, Value left) =>
        elaborator.Unify(scope, span, scope.Context.TypeOf(previous), scope.Context.TypeOf(left))
        && elaborator.Unify(scope, span, previous, left);

    private Typed Chain(Scope scope, Span span, Typed first, Typed second)
    {
        if (first.Type.IsError || second.Type.IsError)
        {
            return report.Taint();
        }

        var areEquations = first.Type.AsApplicationOf(Known.Eq, 3) is not null && second.Type.AsApplicationOf(Known.Eq, 3) is not null;
        Expression[] proofs = [Elaborated.Of(scope, first, span), Elaborated.Of(scope, second, span)];
        return terms.Infer(scope, terms.Prelude(span, areEquations ? Known.EqTrans : Known.TransTrans, proofs));
    }

    private static (Value Left, Value Right)? Sides(Value relation) =>
        relation.Force() is Applied { Function: Applied left } right ? (left.Argument, right.Argument) : null;
}
