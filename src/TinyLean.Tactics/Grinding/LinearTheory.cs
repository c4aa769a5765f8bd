namespace TinyLean.Tactics.Grinding;

/// <summary>
/// Hands what a graph knows of numbers to <c>omega</c>. Where that finds a model instead of a refutation, the model says which
/// arguments might be equal, as in model-based theory combination (de Moura and Bjørner, 2008).
/// </summary>
internal sealed class LinearTheory(Prover prover, EGraph graph)
{
    private const int MostPairs = 16;

    private readonly Proofs proofs = prover.Proofs;

    /// <summary>The equations between arguments that hold in the last model, but do not follow from the facts.</summary>
    public List<Value> Possible { get; } = [];

    public static bool IsComparison(ENode node) =>
        node.Name is Known.LELe or Known.LTLt or Known.NatLe or Known.NatLt && node.Children is [.., { IsNumber: true }];

    /// <summary>Makes the graph inconsistent if its numbers are, and otherwise merges the arguments that must be equal.</summary>
    public void Propagate()
    {
        Possible.Clear();
        Value[] facts = [.. graph.Nodes.Select(Fact).OfType<Value>()];
        var omega = new OmegaTactic(prover);
        if (omega.Refute(graph.Scope, facts) is { } refutation)
        {
            graph.Decide(graph.False, true, () => graph.Scope.Evaluate(refutation));
            return;
        }

        foreach (var (left, right) in Candidates(omega).Take(MostPairs).ToList().Where(pair => pair.Left.Root != pair.Right.Root))
        {
            var equation = proofs.Equation(left.Type, left.Term, right.Term);
            var inner = graph.Scope.Bind(Binder.Anonymous, proofs.Not(equation));

            // Should the equation come to follow later, the split on it finds that out.
            if (graph.IsFirst((nameof(LinearTheory), left, right))
                && new OmegaTactic(prover).Refute(inner, [inner.Variable, .. facts]) is { } absurdity)
            {
                graph.Merge(
                    left, right, proofs.Apply(
                        "Grind.affirm", equation, graph.Scope.Evaluate(inner.Context.Lambdas(graph.Context.Depth, absurdity))));
            }
            else
            {
                Possible.Add(equation);
            }
        }
    }

    private static bool IsBounded(ENode node) => node.Type.HeadConstant?.Is(Known.Fin) == true;

    private Value? Fact(ENode node)
    {
        if (node.IsNumber || IsBounded(node))
        {
            // The edges of the proof forest span each class, and have the shortest proofs.
            return node.Edge is var (other, _, _)
                ? proofs.Apply(Known.GrindStated, proofs.Equation(node.Type, node.Term, other.Term),
                    proofs.ProofOf(node.Type, graph.Explain(node, other)))
                : null;
        }

        return graph.Truth(node) is { } holds && node.Children is [.., { } operand] && (operand.IsNumber || IsBounded(operand))
            && (node.Name is Known.LELe or Known.LTLt or Known.NatLe or Known.NatLt or Known.DvdDvd
                || (node.Name is Known.Eq && !holds))
                ? proofs.Apply(Known.GrindStated, holds ? node.Term : proofs.Not(node.Term), graph.Evidence(node))
                : null;
    }

    /// <summary>The arguments that keep two applications apart, though the model gives them the same values.</summary>
    private IEnumerable<(ENode Left, ENode Right)> Candidates(OmegaTactic omega)
    {
        var values = new Dictionary<ENode, string>();
        var calls = graph.Nodes.Where(
            node => node.Term is Applied && IsUninterpreted(node) && node.Children.Any(child => child?.IsNumber == true));
        return calls.GroupBy(
            node => (CongruenceClosure.HeadOf((Neutral)node.Term), string.Join(' ', node.Children.Select(ValueOf))))
            .Select(group => group.DistinctBy(node => node.Root).ToList())
            .SelectMany(group =>
                group.SelectMany((node, index) => group.Take(index).Where(other => CongruenceClosure.AreParallel(node, other))
                .SelectMany(other => node.Children.Zip(other.Children))))
            .Where(pair => pair.First?.Root != pair.Second?.Root)
            .DistinctBy(pair => (pair.First!.Root, pair.Second!.Root))
            .Select(pair => (pair.First!, pair.Second!));

        string ValueOf(ENode? child) => child is not { IsNumber: true } ? $"#{child?.Root.Number}"
            : values.TryGetValue(child.Root, out var known) ? known
            : values[child.Root] = $"{omega.ValueInModel(child.Term, child.IsNatural)}";
    }

    private static bool IsUninterpreted(ENode node) => node.Name switch
    {
        Known.Eq or Known.HAddHAdd or Known.HSubHSub or Known.NegNeg or Known.MinMin or Known.MaxMax => false,
        Known.HMulHMul or Known.HDivHDiv or Known.HModHMod =>
            !node.Children.Any(child => child is not null && Numerals.IsLiteral(child.Term)),
        _ => !IsComparison(node),
    };
}
