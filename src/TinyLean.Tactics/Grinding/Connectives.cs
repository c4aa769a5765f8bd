namespace TinyLean.Tactics.Grinding;

/// <summary>
/// Unit propagation through <c>∧</c>, <c>¬</c>, <c>=</c> and the quantifiers, in whose terms the other connectives are restated.
/// </summary>
internal sealed class Connectives(Proofs proofs, EGraph graph)
{
    /// <summary>The premise of a statement that speaks of that premise's proof.</summary>
    public static Value? GuardOf(Value term) =>
        term is Value.Pi { Term.IsDependent: true } pi && Typing.IsProposition(pi.Domain) ? pi.Domain : null;

    /// <param name="isRewrite">Whether an equivalence only puts its sides in one class, so that no case is split for it.</param>
    public void Assume(Value proof, Value statement, int generation, bool isRewrite = false)
    {
        statement = graph.Canonical(statement);
        if (isRewrite && statement.AsApplicationOf(Known.Iff, 2) is [var first, var second])
        {
            graph.Merge(graph.Add(first, generation), new(second, proofs.Apply(Known.Propext, first, second, proof)), generation);
        }
        else if (statement.AsApplicationOf(Known.Eq, 3) is [var type, var left, var right]
            && type.WeakHead() is not (Value.Pi or Value.Sort))
        {
            graph.Merge(graph.Add(left, generation), new(right, proof), generation);
        }
        else
        {
            graph.Decide(graph.Add(statement, generation), true, () => proof);
        }
    }

    /// <summary>States a connective or a special kind of equation in simpler terms.</summary>
    public Rewritten? Restate(ENode node) => ((node.Name, (node.Term as Neutral)?.Arguments()) switch
    {
        (Known.Or, [var left, var right]) => proofs.Apply("Grind.or_eq", left, right),
        (Known.Iff, [var left, var right]) => proofs.Apply("Grind.iff_eq", left, right),
        (Known.Eq, [var type, var left, var right]) => type.WeakHead() switch
        {
            Value.Sort { Level.IsZero: true } => proofs.Apply("Grind.prop_eq", left, right),
            Value.Pi pi =>
                proofs.At("Grind.function_eq", pi.Domain, pi.Instantiate(pi.Fresh())).Apply([pi.Domain, Family(pi), left, right]),
            var other when other.HeadConstant?.Is(Known.Bool) == true && right.AsApplicationOf(Known.BoolTrue, 0) is null =>
                proofs.Apply("Grind.bool_eq", left, right),
            _ => null,
        },
        _ when node is { IsProposition: true, Term: Value.Pi { Term.IsDependent: false } pi }
            && Typing.IsProposition(pi.Domain) =>
            proofs.Apply("Grind.implies_eq", pi.Domain, pi.Instantiate(Value.Prop)),
        _ => null,
    }) is { } equation ? Proofs.Conclusion(equation) : null;

    public void Propagate(ENode node)
    {
        var truth = graph.Truth(node);
        switch (node)
        {
            case { Name: Known.And, Children: [{ } left, { } right] }:
                Conjunction(node, left, right);
                break;
            case { Name: Known.Not, Children: [{ } inner] }:
                Negation(node, inner);
                break;
            case { Name: Known.Eq or Known.Iff, Children: [.., { } left, { } right] }:
                Equation(node, left, right);
                break;
            case { Name: Known.Exists, Term: Applied { Function: Applied { Argument: var type }, Argument: var body } }
                when truth == false:
                Once(node, () => proofs.Over(type, "Grind.not_exists", body, graph.Evidence(node)));
                break;
            case { Term: Value.Pi pi } when truth == false && (pi.Term.IsDependent || !Typing.IsProposition(pi.Domain)):
                Once(node, () => proofs.Over(pi.Domain, "Grind.not_forall", Family(pi), graph.Evidence(node)));
                break;
            case var _ when truth == true && GuardOf(node.Term) is { } guard && graph.Add(guard, node.Generation) is var premise
                && graph.Truth(premise) == true:
                Once(node, () => proofs.Apply(Known.GrindStated, node.Term, graph.Evidence(node)).Apply(graph.Evidence(premise)));
                break;
        }
    }

    private Value Family(Value.Pi pi) => Proofs.Lambda(graph.Context, pi.Binder.Name, pi.Domain, pi.Instantiate);

    private void Once(ENode node, Func<Value> consequence)
    {
        if (graph.IsFirst((nameof(Connectives), node)) && consequence() is var proof)
        {
            Assume(proof, graph.Context.TypeOf(proof), node.Generation);
        }
    }

    private void Conjunction(ENode whole, ENode left, ENode right)
    {
        Infer("both", whole, true, (left, true), (right, true));
        Infer("first", left, true, (whole, true));
        Infer("second", right, true, (whole, true));
        Infer("first_fails", whole, false, (left, false));
        Infer("second_fails", whole, false, (right, false));
        Infer("not_first", left, false, (whole, false), (right, true));
        Infer("not_second", right, false, (whole, false), (left, true));

        void Infer(string lemma, ENode conclusion, bool holds, params (ENode Node, bool Holds)[] premises)
        {
            if (Array.TrueForAll(premises, premise => graph.Truth(premise.Node) == premise.Holds))
            {
                graph.Decide(conclusion, holds, () =>
                    proofs.Apply(
                        $"Grind.{lemma}", [left.Term, right.Term, .. premises.Select(premise => graph.Evidence(premise.Node))]));
            }
        }
    }

    private void Negation(ENode whole, ENode inner)
    {
        if (graph.Truth(inner) is { } holds)
        {
            graph.Decide(whole, !holds,
                () => holds ? proofs.Apply("Grind.deny", inner.Term, graph.Evidence(inner)) : graph.Evidence(inner));
        }
        else if (graph.Truth(whole) is { } isDenied)
        {
            graph.Decide(inner, !isDenied,
                () => isDenied ? graph.Evidence(whole) : proofs.Apply("Grind.affirm", inner.Term, graph.Evidence(whole)));
        }
    }

    private void Equation(ENode whole, ENode left, ENode right)
    {
        var isEquivalence = whole.Name is Known.Iff;
        if (left.Root == right.Root)
        {
            graph.Decide(whole, true, () => proofs.ProofOf(left.Type, graph.Explain(left, right)) is var equal && isEquivalence
                ? proofs.Apply(Known.IffOfEq, left.Term, right.Term, equal)
                : equal);
        }
        else if (graph.Truth(whole) == true)
        {
            graph.Merge(left, right, isEquivalence
                ? proofs.Apply(Known.Propext, left.Term, right.Term, graph.Evidence(whole))
                : graph.Evidence(whole));
        }
        else if (graph.Truth(whole) == false && right.Name is Known.BoolTrue && left.Constructed is null)
        {
            graph.Merge(left,
                new(proofs.Apply(Known.BoolFalse), proofs.Apply(Known.TacticTestEqFalse, left.Term, graph.Evidence(whole))), 0);
        }
    }
}
