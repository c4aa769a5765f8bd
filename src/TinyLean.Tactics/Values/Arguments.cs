namespace TinyLean.Tactics.Values;

/// <summary>
/// The arguments of one application, which are rewritten in place. Where the types of later arguments depend on the one
/// that changes, proofs among them are carried along and <c>Decidable</c> instances are found anew.
/// </summary>
internal sealed class Arguments(Prover prover, Scope scope, Value head, Value[] values)
{
    private readonly Proofs proofs = prover.Proofs;
    private readonly Context context = scope.Context;

    public static Value[] Replaced(Value[] values, int index, Value value) =>
        [.. values[..index], value, .. values[(index + 1)..]];

    /// <summary>Null, with nothing changed, if something else depends on the argument.</summary>
    public Rewritten? Rewrite(int index, Rewritten result)
    {
        if ((result.Proof is null ? [] : Dependents(index)) is not { } dependents)
        {
            return null;
        }

        var step = dependents is []
            ? proofs.Inside(context, value => head.Apply(With(index, value)), values[index], result)
            : Carry(index, result, dependents);
        values[index] = step is null ? values[index] : result.Value;
        return step;
    }

    /// <summary>The later arguments whose types depend on this one. Null unless all are proofs or decide propositions.</summary>
    public List<int>? Dependents(int index)
    {
        var dependents = new List<int>();
        if (Parameter(values, index) is not { Term.IsDependent: true } pi)
        {
            return dependents;
        }

        var changed = new List<Value> { pi.Fresh() };
        var type = pi.Instantiate(changed[0]);
        for (var later = index + 1; later < values.Length && type.WeakHead() is Value.Pi next; later++)
        {
            var isDependent = Hypotheses.DependsOn(next.Domain, changed);
            if (isDependent && !Typing.IsProposition(next.Domain) && Decided(next.Domain) is null)
            {
                return null;
            }

            if (isDependent)
            {
                dependents.Add(later);
                changed.Add(next.Fresh());
            }

            type = next.Instantiate(isDependent ? changed[^1] : values[later]);
        }

        return Hypotheses.DependsOn(type, changed) ? null : dependents;
    }

    private Value.Pi? Parameter(Value[] arguments, int index) =>
        Typing.Instantiate(context.TypeOf(head), arguments.AsSpan(0, index)).WeakHead() as Value.Pi;

    private static Value? Decided(Value type) => type.AsApplicationOf(Known.Decidable, 1)?[0];

    private Value[] With(int index, Value value) => Replaced(values, index, value);

    /// <summary>
    /// Proves, by a match on the equation, that the application is the same whatever the dependent arguments are.
    /// </summary>
    private Rewritten? Carry(int index, Rewritten result, List<int> dependents)
    {
        var old = values[index];
        var type = context.TypeOf(old);
        var before = head.Apply(values);
        var after = With(index, result.Value);
        foreach (var position in dependents)
        {
            var domain = Parameter(after, position)!.Domain;
            var carried = Decided(domain) is { } proposition ? proofs.Decider(scope, prover.Span, proposition) : Cast(position);
            if (carried is null)
            {
                return null;
            }

            after[position] = carried;
        }

        var (inner, generic) = Generic(context.Bind(new Binder("x"), type));
        var (own, same) = Generic(context);
        var unchanged = SwapInstances(own, before, same, dependents);
        var codomain = context.TypeOf(before);
        var statement = inner.Pis(context.Depth + 1, inner.Quote(proofs.Equation(codomain, before, head.Apply(generic))));
        var motive = inner.Prefix(context.Depth + 1).Lambdas(context.Depth, statement).Evaluate(context);
        var reflexive = own.Lambdas(context.Depth, own.Quote(proofs.ProofOf(codomain, unchanged))).Evaluate(context);
        var proof = proofs.Over(type, Known.EqSubst, motive, old, result.Value, result.Proof!, reflexive)
            .Apply([.. dependents.Select(position => after[position])]);
        after.CopyTo(values, 0);
        return new(head.Apply(after), proof);

        Value? Cast(int position)
        {
            var family = Proofs.Lambda(context, "x", type, value => Parameter(With(index, value), position)!.Domain);
            var bound = context.Bind(Binder.Anonymous, type);
            return Motives.IsWellTyped(prover.Elaborator, bound, family.Apply(bound.Variable))
                ? proofs.Over(type, Known.EqSubst, family, old, result.Value, result.Proof!, values[position])
                : null;
        }

        (Context, Value[]) Generic(Context start)
        {
            var arguments = With(index, start == context ? old : start.Variable);
            foreach (var position in dependents)
            {
                start = start.Bind(Binder.Anonymous, Parameter(arguments, position)!.Domain);
                arguments[position] = start.Variable;
            }

            return (start, arguments);
        }
    }

    /// <summary>Once the equation is reflexivity, only the instances differ, and any two of those are equal.</summary>
    private Rewritten SwapInstances(Context inner, Value application, Value[] wanted, List<int> dependents)
    {
        var result = new Rewritten(application);
        var current = values.ToArray();
        foreach (var position in dependents)
        {
            var (old, other) = (current[position], wanted[position]);
            var equal = other is Variable variable && Decided(variable.Type) is { } proposition
                ? proofs.Apply(Known.TacticDecidableEq, proposition, old, other)
                : null;
            var step = proofs.Inside(inner, value => head.Apply(Replaced(current, position, value)), old, new(other, equal));
            result = proofs.Chain(inner, application, result, step);
            current[position] = other;
        }

        return result;
    }
}
