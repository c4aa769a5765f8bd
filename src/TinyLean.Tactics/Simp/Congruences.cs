namespace TinyLean.Tactics.Simp;

/// <summary>Simplifies the parts of a value, and proves by congruence that the whole is equal to what it was.</summary>
internal sealed class Congruences(Prover prover, Simplifier simplifier)
{
    private readonly Proofs proofs = prover.Proofs;

    public Rewritten Simplify(Scope scope, Value value) => value switch
    {
        Applied applied => Application(scope, applied),
        Selection match => Match(scope, match),
        Projected projected => Projection(scope, projected),
        Value.Lambda lambda => Function(scope, lambda),
        Value.Pi pi when Typing.IsProposition(pi) =>
            !pi.Term.IsDependent && Typing.IsProposition(pi.Domain) ? Implication(scope, pi) : Universal(scope, pi),
        _ => new(value),
    };

    /// <summary>Proofs, instances and types are left as they are.</summary>
    public static bool IsOpen(Value.Pi parameter) =>
        parameter.Binder.Kind is not (BinderKind.Instance or BinderKind.Irrelevant)
        && (parameter.Domain.Unmarked().Force() is Value.Sort sort ? sort.Level.IsZero : !Typing.IsProposition(parameter.Domain));

    private static Scope Enter(Scope scope, Binder binder, Value domain) =>
        scope.Bind(binder, domain, kind: LocalKind.Inaccessible);

    private Rewritten Application(Scope scope, Applied applied)
    {
        var context = scope.Context;
        var (head, values) = (applied.Head, applied.Arguments());
        if ((Head(scope, head, values) ?? Condition(scope, applied)) is { } restated)
        {
            return proofs.Chain(context, applied, restated, simplifier.Simplify(scope, restated.Value));
        }

        var arguments = new Arguments(prover, scope, head, values);
        var result = new Rewritten(applied);
        var type = context.TypeOf(head);
        var hasBranches = simplifier.Options is { IsContextual: true, IsDefinitional: false }
            && applied.AsApplicationOf(Known.Ite, 5) is not null;
        for (var index = 0; index < (hasBranches ? 2 : values.Length) && type.WeakHead() is Value.Pi pi; index++)
        {
            if (IsOpen(pi)
                && Part(scope, values[index], isFixed: pi.Term.IsDependent && arguments.Dependents(index) is null) is { } part
                && arguments.Rewrite(index, part) is { } step)
            {
                result = proofs.Chain(context, applied, result, step);
            }

            type = pi.Instantiate(values[index]);
        }

        return hasBranches && Branches(scope, values) is { } branches ? proofs.Chain(context, applied, result, branches) : result;
    }

    /// <summary>Simplifies a match or projection that is applied to arguments. Null if it does not change.</summary>
    private Rewritten? Head(Scope scope, Value head, Value[] values) =>
        head is Selection or Projected && Part(scope, head, isFixed: false) is { } function
            ? new Arguments(prover, scope, Proofs.Caller(scope.Context, head), [head, .. values]).Rewrite(0, function)
            : null;

    /// <summary>Null if the part does not change. One that types depend on changes only by computation.</summary>
    private Rewritten? Part(Scope scope, Value part, bool isFixed)
    {
        var result = isFixed ? simplifier.SimplifyApart(scope, part, [], isDefinitional: true) : simplifier.Simplify(scope, part);
        return result.Value == part ? null : result;
    }

    /// <summary>
    /// Simplifies the condition of a dependent <c>if</c>. Null if that takes no proof, or leaves it undecidable.
    /// </summary>
    private Rewritten? Condition(Scope scope, Applied applied)
    {
        if (applied.AsApplicationOf(Known.Dite, 5) is not [var type, var condition, var decider, var then, var otherwise]
            || simplifier.Simplify(scope, condition) is not { Proof: { } proof, Value: var simpler }
            || proofs.Decider(scope, prover.Span, simpler) is not { } other)
        {
            return null;
        }

        var equation = proofs.Over(type, Known.TacticDiteCongr, condition, decider, then, otherwise, simpler, other, proof);
        return Proofs.Conclusion(equation);
    }

    private Rewritten? Branches(Scope scope, Value[] arguments)
    {
        var (type, condition) = (arguments[0], arguments[1]);
        var positive = Enter(scope, Binder.Anonymous, condition);
        var negative = Enter(scope, Binder.Anonymous, proofs.Apply(Known.Not, condition));
        var (then, otherwise) = (Assuming(positive, arguments[3]), Assuming(negative, arguments[4]));
        if (then.Value == arguments[3] && otherwise.Value == arguments[4])
        {
            return null;
        }

        var thenProof = Proofs.Lambda(positive.Context, proofs.ProofOf(type, then));
        var otherwiseProof = Proofs.Lambda(negative.Context, proofs.ProofOf(type, otherwise));
        return Proofs.Conclusion(
            proofs.Over(type, Known.TacticIteCongr, [.. arguments[1..], then.Value, otherwise.Value, thenProof, otherwiseProof]));
    }

    /// <summary>Simplifies under a hypothesis, to something that does not mention its proof.</summary>
    private Rewritten Assuming(Scope inner, Value value)
    {
        var result = simplifier.SimplifyAssuming(inner, value);
        return result.Value == value || !Hypotheses.DependsOn(result.Value, [inner.Variable]) ? result : new(value);
    }

    private Rewritten Projection(Scope scope, Projected projected)
    {
        Value Whole(Value target) => new Projected(projected.Structure, projected.Field, target);

        var other = new Variable(Binder.Anonymous, scope.Context.TypeOf(projected.Target), -1);
        var isFixed = Hypotheses.DependsOn(scope.Context.TypeOf(Whole(other)), [other]);
        return Part(scope, projected.Target, isFixed) is { } target
            ? proofs.Inside(scope.Context, Whole, projected.Target, target)
            : new(projected);
    }

    /// <summary>The arms are simplified only if the discriminants, once they are, do not choose one.</summary>
    private Rewritten Match(Scope scope, Selection match)
    {
        var context = scope.Context;
        var parts = Unfolding.Parts(match);
        var count = match.Discriminants.Length;
        var result = new Rewritten(match);
        for (var index = 0; index < parts.Length; index++)
        {
            if (index == count && new Unfolding(prover.Elaborator).Match((Neutral)result.Value) is not null)
            {
                break;
            }

            var (part, position) = (parts[index], index);
            Value Whole(Context inner, Value value) =>
                Unfolding.Rebuild(inner, match, Arguments.Replaced(parts, position, value));

            var isFixed = index < count
                && Typing.Instantiate(match.Motive, parts.AsSpan(0, index)) is not Value.Pi { Term.IsDependent: false };
            if (!Typing.IsProposition(context.TypeOf(part)) && Part(scope, part, isFixed) is { } simpler)
            {
                result = proofs.Chain(context, match, result, proofs.Inside(context, Whole, part, simpler));
                parts[index] = simpler.Value;
            }
        }

        return result;
    }

    private Rewritten Function(Scope scope, Value.Lambda lambda)
    {
        var inner = Enter(scope, lambda.Binder, lambda.Domain);
        var body = lambda.Instantiate(inner.Variable);
        var result = lambda.Binder.IsIrrelevant ? new(body) : simplifier.SimplifyAssuming(inner, body);
        if (result.Value == body)
        {
            return new(lambda);
        }

        var simpler = Proofs.Lambda(inner.Context, result.Value);
        if (result.Proof is null)
        {
            return new(simpler);
        }

        var codomain = inner.Context.TypeOf(body);
        var family = Proofs.Lambda(inner.Context, codomain);
        var pointwise = Proofs.Lambda(inner.Context, result.Proof);
        var extensionality = proofs.At(Known.Funext, lambda.Domain, codomain);
        return new(simpler, extensionality.Apply([lambda.Domain, family, lambda, simpler, pointwise]));
    }

    private Rewritten Implication(Scope scope, Value.Pi pi)
    {
        var (premise, conclusion) = (simplifier.Simplify(scope, pi.Domain), pi.Instantiate(Value.Prop));
        var inner = Enter(scope, pi.Binder, premise.Value);
        var result = Assuming(inner, conclusion);
        if (premise.Value == pi.Domain && result.Value == conclusion)
        {
            return new(pi);
        }

        var simpler = Proofs.Pi(inner.Context, result.Value);
        if (premise.Proof is null && result.Proof is null)
        {
            return new(simpler);
        }

        var left = proofs.ProofOf(Value.Prop, premise);
        var right = Proofs.Lambda(inner.Context, proofs.ProofOf(Value.Prop, result));
        var proof = proofs.Apply(Known.TacticImpliesCongr, pi.Domain, premise.Value, conclusion, result.Value, left, right);
        return new(simpler, proof);
    }

    private Rewritten Universal(Scope scope, Value.Pi pi)
    {
        var inner = Enter(scope, pi.Binder, pi.Domain);
        var body = pi.Instantiate(inner.Variable);
        Value Over(Value value) => Proofs.Lambda(inner.Context, value);

        if (Typing.IsProposition(pi.Domain) && simplifier.Simplify(scope, pi.Domain) is { Proof: { } equal, Value: var premise })
        {
            var restated = Proofs.Conclusion(proofs.Apply(Known.TacticForallPremiseCongr, pi.Domain, premise, Over(body), equal));
            return proofs.Chain(scope.Context, pi, restated, simplifier.Simplify(scope, restated.Value));
        }

        var result = pi.Binder.IsIrrelevant ? new(body) : simplifier.SimplifyAssuming(inner, body);
        if (result.Value == body)
        {
            return new(pi);
        }

        var proof = result.Proof is null
            ? null
            : proofs.Over(pi.Domain, Known.TacticForallCongr, Over(body), Over(result.Value), Over(result.Proof));
        return new(Proofs.Pi(inner.Context, result.Value), proof);
    }
}
