namespace TinyLean.Tactics.Logic;

/// <summary>
/// Equations between constructors: different ones are never equal, and equal ones have equal fields. The proofs are
/// matches.
/// </summary>
internal sealed class Constructors(Proofs proofs)
{
    /// <summary>
    /// A function from an equation to <c>False</c>, if its sides have different constructors in the same place.
    /// </summary>
    public Value? Refute(Context context, Value equation)
    {
        var inner = context.Bind(Binder.Anonymous, equation);
        var scratch = context;
        return Family.Of(equation) is { Inductive.Constructors: [var reflexivity] } family
            && new Refinements(_ => false).Split(ref scratch, inner.Variable, family, reflexivity) is UnificationResult.Impossible
            ? Eliminate(inner, context.Depth, proofs.False, [inner.Variable], null)
            : null;
    }

    /// <summary>
    /// For two applications of one constructor, the equations between their fields, and a proof that the conjunction of those
    /// is the same proposition as the equation between the two. Proofs, and fields that the type decides, have no equation.
    /// </summary>
    public (Value[] Equations, Rewritten Conjunction)? Inject(
        Context context, Value type, Constructor constructor, Value[] lefts, Value[] rights)
    {
        if (Family.Of(type) is not { Sort.IsNeverZero: true } family)
        {
            return null;
        }

        var (inner, result) = context.Enter(family.FieldsOf(constructor), constructor.FieldCount);
        var first = inner.Variables(context.Depth);
        var second = new List<Value>();
        var actual = new List<Value>(lefts);
        var equations = new List<Value>();
        foreach (var (index, field) in first.Index())
        {
            if (result.Mentions(head => head == field))
            {
                if (!new Conversion().Equal(lefts[index], rights[index]))
                {
                    return null;
                }

                second.Add(field);
                continue;
            }

            inner = inner.Enter(Typing.Instantiate(family.FieldsOf(constructor), [.. second]), 1).Context;
            second.Add(inner.Variable);
            actual.Add(rights[index]);
            if (!Typing.IsProposition(field.Type))
            {
                equations.Add(proofs.Equation(inner, field, inner.Variable));
            }
        }

        var (left, right) = (family.Construct(constructor).Apply(first), family.Construct(constructor).Apply([.. second]));
        var (whole, conjunction) = (proofs.Equation(result, left, right), Conjoin(equations));
        var lemma = proofs.Apply(Known.TacticPropextOf, whole, conjunction, Injectivity(), Congruence());
        Value Instantiate(Value value) => inner.Lambdas(context.Depth, inner.Quote(value)).Evaluate(context).Apply([.. actual]);

        return ([.. equations.Select(Instantiate)], new(Instantiate(conjunction), Instantiate(lemma)));

        Value Injectivity()
        {
            var assumed = inner.Bind(Binder.Anonymous, whole);
            var depth = context.Depth + first.Length;
            var reflexive = inner.Lambdas(depth, inner.Quote(conjunction)).Evaluate(inner.Prefix(depth));
            var trivial = reflexive.Apply([.. first.Where(field => !second.Contains(field))]);
            return Eliminate(assumed, context.Depth, conjunction, [assumed.Variable], (first, ProveReflexive(trivial)))
                .Apply(inner.Variables(context.Depth));
        }

        Value Congruence()
        {
            var assumed = equations.Aggregate(inner, (current, equation) => current.Bind(Binder.Anonymous, equation));
            var premises = assumed.Variables(inner.Depth);
            var function = Eliminate(assumed, context.Depth, whole, premises, (first, proofs.Reflexivity(whole)))
                .Apply(inner.Variables(context.Depth));
            return Proofs.Lambda(inner, "h", conjunction, proof => function.Apply([.. Conjuncts(proof, equations.Count)]));
        }
    }

    /// <summary>The parts of a proof of a conjunction of this many.</summary>
    public IEnumerable<Value> Conjuncts(Value proof, int count)
    {
        var and = (Inductive)proofs.Find(Known.And)!;
        for (; count > 0; count--, proof = new Projected(and, 1, proof))
        {
            yield return count == 1 ? proof : new Projected(and, 0, proof);
        }
    }

    /// <summary>
    /// A function of the context's variables beyond a depth that matches some of them, equations, against reflexivity. Its one
    /// arm takes the first few variables; with no arm, the equation is impossible.
    /// </summary>
    public static Value Eliminate(
        Context context, int depth, Value goal, Variable[] equations, (Variable[] Parameters, Value Body)? arm)
    {
        var (outer, variables) = (context.Prefix(depth), context.Variables(depth));
        var tree = equations.Reverse().Aggregate(
            (CaseTree?)(arm is null ? null : new CaseTree.Leaf(0, [.. Enumerable.Range(0, arm.Value.Parameters.Length)])),
            (inner, equation) => new CaseTree.Split(equation.Level - depth, Family.Of(equation.Type)!.Inductive, [inner]));
        var own = context.Prefix(depth + (arm?.Parameters.Length ?? 0));
        Term[] arms = arm is var (_, body) ? [own.Lambdas(depth, own.Quote(body)).Shift(variables.Length)] : [];
        var motive = context.Pis(depth, context.Quote(goal)).Shift(variables.Length);
        var discriminants = Array.ConvertAll(variables, Term (variable) => context[variable]);
        return context.Lambdas(depth, new Term.Match(motive, discriminants, tree!, arms)).Evaluate(outer);
    }

    /// <summary>A match with an arm for each constructor, which takes all of its fields.</summary>
    public static Term Match(Term motive, Term subject, Inductive type, Term[] arms)
    {
        var leaves = Array.ConvertAll(
            type.Constructors, CaseTree? (taken) => new CaseTree.Leaf(taken.Index, [.. Enumerable.Range(1, taken.FieldCount)]));
        return new Term.Match(motive, [subject], new CaseTree.Split(0, type, leaves), arms);
    }

    private Value Conjoin(List<Value> parts) => parts switch
    {
        [] => proofs.True,
        [var only] => only,
        _ => proofs.Apply(Known.And, parts[0], Conjoin(parts[1..])),
    };

    private Value ProveReflexive(Value statement) => statement.AsApplicationOf(Known.And, 2) switch
    {
        [var left, var right] => proofs.Apply(Known.AndIntro, left, right, ProveReflexive(left), ProveReflexive(right)),
        _ when Proofs.IsTrue(statement) => proofs.Apply(Known.TrueIntro),
        _ => proofs.Reflexivity(statement),
    };
}
