namespace TinyLean.Elaboration;

/// <summary>Reasoning with equations in terms: <c>h ▸ e</c> and <c>calc</c>.</summary>
internal sealed class Equalities(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    /// <summary>Rewrites the expected type with the equation, either way round, or failing that the type of the term.</summary>
    public Typed Substitute(Scope scope, Span span, Expression equation, Expression subject, Value? expected)
    {
        var proof = elaborator.Agenda.Within(Pressure.Defaults, () => terms.Infer(scope, equation));
        while (proof.Type.Force() is Value.Pi)
        {
            proof = terms.Infer(scope, new Call(new Elaborated(proof, scope.Context) { Span = equation.Span }, [], HasEllipsis: true) { Span = equation.Span });
        }

        if (proof.Type.WeakHead().AsApplicationOf("Eq", 3) is not [var type, var left, var right])
        {
            terms.Check(scope, subject, Stray.Instance);
            return proof.Type.IsError ? elaborator.Report.Taint() : elaborator.Report.Add(equation.Span, Problems.Expected(scope, "an equation", proof.Type));
        }

        var inner = scope.Context.Bind(new Binder("x"), type);
        var forward = new Elaborated(proof, scope.Context) { Span = equation.Span };
        (Value From, Value To, Expression Proof)[] directions = [(left, right, forward), (right, left, terms.Prelude(equation.Span, "Eq.symm", forward))];
        return elaborator.WhenReady(scope, span, expected, () => expected?.HeadMetavariable is null, goal =>
        {
            var attempts = goal is { HeadMetavariable: null } ? directions.Select(direction => (Motive: Motive(goal, direction.To), direction.Proof)) : [];
            foreach (var (motive, step) in attempts.Where(attempt => attempt.Motive is not null))
            {
                if (elaborator.Attempt(() => Transport(motive!, step, subject)) is { } transported)
                {
                    return transported;
                }
            }

            var typed = new Elaborated(elaborator.Agenda.Within(Pressure.Defaults, () => terms.Infer(scope, subject)), scope.Context) { Span = subject.Span };
            var results = directions.Select(direction => Motive(typed.Typed.Type, direction.From) is { } motive ? Transport(motive, direction.Proof, typed) : (Typed?)null)
                .OfType<Typed>().ToList();
            return results.Count > 0 ? results.Where(result => goal is null || elaborator.TryUnify(scope, goal, result.Type)).DefaultIfEmpty(results[0]).First()
                : typed.Typed.Type.IsError ? elaborator.Report.Taint()
                : elaborator.Report.Add(span, Problems.NothingToRewrite(scope, proof.Type, typed.Typed.Type));
        });

        Value? Motive(Value target, Value side) =>
            Replacement.Abstract(elaborator, inner, target, side) is (var body, true) ? scope.Evaluate(inner.Lambdas(scope.Context.Depth, body)) : null;

        Typed Transport(Value motive, Expression step, Expression value) => terms.Infer(scope, new Call(
            terms.Prelude(span, "Eq.transport"),
            [SyntaxBuilder.Named("motive", Elaborated.Of(scope, motive, span)), .. SyntaxBuilder.Positional(step, value)]) { Span = span });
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
                relation = elaborator.Report.Add(step.Relation.Span, Problems.Expected(scope, "a relation between two terms", relation)).Type;
            }
            else if (sides is var (left, _) && previous is not null && !Continues(scope, step.Relation.Span, previous, left))
            {
                elaborator.Report.Excuse(left);
                elaborator.Report.Add(step.Relation.Span, Problems.Mismatch(scope, previous, left, "this step must start where the last one ends"));
                chain = Typed.Error;
            }
            else if (sides is var (start, _) && chain is null && expected is not null && Sides(expected) is var (goal, _))
            {
                elaborator.TryUnify(scope, scope.Context.TypeOf(goal), scope.Context.TypeOf(start));
            }

            elaborator.Agenda.Settle(Pressure.None);
            var proof = new Typed(terms.Check(scope, step.Proof, relation), relation);
            (chain, previous) = (chain is { } earlier ? Chain(scope, step.Span, earlier, proof) : proof, sides?.Right);
        }

        return chain ?? (previous is null ? elaborator.Report.Taint() : terms.Infer(scope, terms.Prelude(calc.Span, "Eq.refl", Elaborated.Of(scope, previous, calc.Span))));
    }

    private bool Continues(Scope scope, Span span, Value previous, Value left) =>
        elaborator.Unify(scope, span, scope.Context.TypeOf(previous), scope.Context.TypeOf(left)) && elaborator.Unify(scope, span, previous, left);

    private Typed Chain(Scope scope, Span span, Typed first, Typed second)
    {
        if (first.Type.IsError || second.Type.IsError)
        {
            return elaborator.Report.Taint();
        }

        var rule = first.Type.AsApplicationOf("Eq", 3) is not null && second.Type.AsApplicationOf("Eq", 3) is not null ? "Eq.trans" : "Trans.trans";
        return terms.Infer(scope, terms.Prelude(span, rule, new Elaborated(first, scope.Context) { Span = span }, new Elaborated(second, scope.Context) { Span = span }));
    }

    private static (Value Left, Value Right)? Sides(Value relation) =>
        relation.Force() is Applied { Function: Applied left } right ? (left.Argument, right.Argument) : null;
}
