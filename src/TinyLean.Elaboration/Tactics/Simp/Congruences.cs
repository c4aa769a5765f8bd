namespace TinyLean.Elaboration;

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
        Value.Pi pi when Typing.IsProposition(pi) => !pi.Term.IsDependent && Typing.IsProposition(pi.Domain) ? Implication(scope, pi) : Universal(scope, pi),
        _ => new(value),
    };

    /// <summary>Proofs, instances and types are left as they are.</summary>
    private static bool IsOpen(Value.Pi parameter) =>
        parameter.Binder.Kind is not (BinderKind.Instance or BinderKind.Irrelevant)
        && (parameter.Domain.Unmarked().Force() is Value.Sort sort ? sort.Level.IsZero : !Typing.IsProposition(parameter.Domain));

    private static Scope Enter(Scope scope, Binder binder, Value domain) => scope.Bind(binder, domain, kind: LocalKind.Inaccessible);

    private Rewritten Application(Scope scope, Applied applied)
    {
        var (context, values, head) = (scope.Context, applied.Arguments(), applied.Head);
        if (head is Selection or Projected && simplifier.Simplify(scope, head) is var function && function.Value != head
            && new Arguments(prover, scope, Proofs.Lambda(context, "f", context.TypeOf(head), self => self), [head, .. values]).Rewrite(0, function) is { } outer)
        {
            return proofs.Chain(context, applied, outer, simplifier.Simplify(scope, outer.Value));
        }

        if (applied.AsApplicationOf("dite", 5) is not null && Condition(scope, values) is { } restated)
        {
            return proofs.Chain(context, applied, restated, simplifier.Simplify(scope, restated.Value));
        }

        var (arguments, result, type) = (new Arguments(prover, scope, head, values), new Rewritten(applied), context.TypeOf(head));
        var hasBranches = simplifier.Options is { IsContextual: true, IsDefinitional: false } && applied.AsApplicationOf("ite", 5) is not null;
        for (var index = 0; index < (hasBranches ? 2 : values.Length) && type.WeakHead() is Value.Pi pi; type = pi.Instantiate(values[index++]))
        {
            if (IsOpen(pi) && Part(scope, values[index], isFixed: pi.Term.IsDependent && arguments.Dependents(index) is null) is { } part
                && arguments.Rewrite(index, part) is { } step)
            {
                result = proofs.Chain(context, applied, result, step);
            }
        }

        return hasBranches && Branches(scope, values) is { } branches ? proofs.Chain(context, applied, result, branches) : result;
    }

    /// <summary>Null if the part does not change. One that types depend on changes only by computation.</summary>
    private Rewritten? Part(Scope scope, Value part, bool isFixed)
    {
        var result = isFixed ? simplifier.SimplifyApart(scope, part, [], isDefinitional: true) : simplifier.Simplify(scope, part);
        return result.Value == part ? null : result;
    }

    private Rewritten? Condition(Scope scope, Value[] arguments) =>
        arguments is [var type, var condition, var decider, var then, var otherwise] && simplifier.Simplify(scope, condition) is { Proof: { } proof, Value: var simpler }
        && proofs.Decider(scope, prover.Span, simpler) is { } other
            ? Proofs.Conclusion(proofs.Over(type, "Tactic.dite_congr", condition, decider, then, otherwise, simpler, other, proof))
            : null;

    private Rewritten? Branches(Scope scope, Value[] arguments)
    {
        var (type, condition) = (arguments[0], arguments[1]);
        var (positive, negative) = (Enter(scope, Binder.Anonymous, condition), Enter(scope, Binder.Anonymous, proofs.Apply("Not", condition)));
        var (then, otherwise) = (Assuming(positive, arguments[3]), Assuming(negative, arguments[4]));
        return then.Value == arguments[3] && otherwise.Value == arguments[4] ? null : Proofs.Conclusion(proofs.Over(type, "Tactic.ite_congr", [
            .. arguments[1..], then.Value, otherwise.Value,
            Proofs.Lambda(positive.Context, proofs.ProofOf(type, then)), Proofs.Lambda(negative.Context, proofs.ProofOf(type, otherwise))]));
    }

    /// <summary>Simplifies under a hypothesis, to something that does not mention its proof.</summary>
    private Rewritten Assuming(Scope inner, Value value) =>
        simplifier.SimplifyAssuming(inner, value) is var result && (result.Value == value || !Hypotheses.DependsOn(result.Value, [inner.Variable])) ? result : new(value);

    private Rewritten Projection(Scope scope, Projected projected)
    {
        Value Whole(Value target) => new Projected(projected.Structure, projected.Field, target);

        var other = new Variable(Binder.Anonymous, scope.Context.TypeOf(projected.Target), -1);
        return Part(scope, projected.Target, isFixed: Hypotheses.DependsOn(scope.Context.TypeOf(Whole(other)), [other])) is { } target
            ? proofs.Inside(scope.Context, Whole, projected.Target, target)
            : new(projected);
    }

    /// <summary>The arms are simplified only if the discriminants, once they are, do not choose one.</summary>
    private Rewritten Match(Scope scope, Selection match)
    {
        var (context, parts, result, count) = (scope.Context, Unfolding.Parts(match), new Rewritten(match), match.Discriminants.Length);
        for (var index = 0; index < parts.Length && (index != count || new Unfolding(prover.Elaborator).Match((Neutral)result.Value) is null); index++)
        {
            var (part, position) = (parts[index], index);
            var isFixed = index < count && Typing.Instantiate(match.Motive, parts.AsSpan(0, index)) is not Value.Pi { Term.IsDependent: false };
            if (!Typing.IsProposition(context.TypeOf(part)) && Part(scope, part, isFixed) is { } simpler)
            {
                var step = proofs.Inside(context, (inner, value) => Unfolding.Rebuild(inner, match, [.. parts[..position], value, .. parts[(position + 1)..]]), part, simpler);
                (result, parts[index]) = (proofs.Chain(context, match, result, step), simpler.Value);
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

        var (simpler, codomain) = (Proofs.Lambda(inner.Context, result.Value), inner.Context.TypeOf(body));
        return new(simpler, result.Proof is null ? null : proofs.At("funext", lambda.Domain, codomain)
            .Apply([lambda.Domain, Proofs.Lambda(inner.Context, codomain), lambda, simpler, Proofs.Lambda(inner.Context, result.Proof)]));
    }

    private Rewritten Implication(Scope scope, Value.Pi pi)
    {
        var (premise, conclusion) = (simplifier.Simplify(scope, pi.Domain), pi.Instantiate(Value.Prop));
        var inner = Enter(scope, pi.Binder, premise.Value);
        var result = Assuming(inner, conclusion);
        return premise.Value == pi.Domain && result.Value == conclusion ? new(pi) : new(
            Proofs.Pi(inner.Context, result.Value),
            premise.Proof is null && result.Proof is null ? null : proofs.Apply(
                "Tactic.implies_congr", pi.Domain, premise.Value, conclusion, result.Value,
                proofs.ProofOf(Value.Prop, premise), Proofs.Lambda(inner.Context, proofs.ProofOf(Value.Prop, result))));
    }

    private Rewritten Universal(Scope scope, Value.Pi pi)
    {
        var inner = Enter(scope, pi.Binder, pi.Domain);
        var body = pi.Instantiate(inner.Variable);
        if (Typing.IsProposition(pi.Domain) && simplifier.Simplify(scope, pi.Domain) is { Proof: { } equal, Value: var premise })
        {
            var restated = Proofs.Conclusion(proofs.Apply("Tactic.forall_premise_congr", pi.Domain, premise, Proofs.Lambda(inner.Context, body), equal));
            return proofs.Chain(scope.Context, pi, restated, simplifier.Simplify(scope, restated.Value));
        }

        var result = pi.Binder.IsIrrelevant ? new(body) : simplifier.SimplifyAssuming(inner, body);
        return result.Value == body ? new(pi) : new(Proofs.Pi(inner.Context, result.Value), result.Proof is null ? null : proofs.Over(
            pi.Domain, "Tactic.forall_congr", Proofs.Lambda(inner.Context, body), Proofs.Lambda(inner.Context, result.Value), Proofs.Lambda(inner.Context, result.Proof)));
    }
}
