namespace TinyLean.Tactics.Grinding;

/// <summary>
/// What data and definitions say about the terms of a graph. Each term takes one step of simp. A term whose arguments are known
/// to be constructors is restated with those, so that matches, equations and simp's lemmas apply up to what the graph knows.
/// </summary>
internal sealed class Computation(Prover prover, EGraph graph, Connectives connectives, SimpSet set)
{
    private const int MostGenerations = 32;
    private const int DeepestConstructor = 3;

    private readonly Proofs proofs = prover.Proofs;
    private readonly Dictionary<(ENode, string), ENode> restatements = [];
    private readonly Unfolding unfolding = new(prover.Elaborator);
    private readonly Simplifier simplifier = new(prover, set, new(), []);

    /// <summary>The match that keeps a term from computing, if it is one or calls a definition that starts with one.</summary>
    public Selection? PendingMatch(ENode node) => node.Term switch
    {
        Neutral { Head: Selection match } => match,
        Applied { HeadConstant: Definition { IsRecursive: true } } call
            when set.Unfolds(call.Head) && unfolding.Equation(call) is null =>
            (unfolding.Body(call) as Neutral)?.Head as Selection,
        _ => null,
    };

    public void Propagate(ENode node)
    {
        if (node.Generation < MostGenerations && graph.IsFirst((nameof(Computation), node)))
        {
            Describe(node);
        }

        if (Proofs.AsConditional(node.Term) is [var type, var test, .. var rest]
            && graph.Add(test, node.Generation) is var condition
            && graph.Truth(condition) is { } holds && graph.IsFirst((holds, node)))
        {
            var reason = proofs.ProofOf(Value.Prop, graph.Explain(condition, holds ? graph.True : graph.False));
            var lemma = $"Tactic.{node.Name}_{(holds ? "true" : "false")}";
            graph.Merge(node, Proofs.Conclusion(proofs.Over(type, lemma, [test, .. rest, reason])), node.Generation);
        }
        else if (node.IsConstructed)
        {
            Confront(node, node.Constructed!);
        }
        else if (IsWorthRestating(node))
        {
            Restate(node, DeepestConstructor);
            MeetLemmas(node);
        }

        // Two values of a structure differ only if some field does.
        if (node is { Name: Known.Eq, Children: [_, { } left, { } right] } && graph.Truth(node) == false
            && graph.IsFirst(("eta", node)))
        {
            Expand(left);
            Expand(right);
        }
    }

    private static bool IsLogical(ENode node) =>
        node.Name is Known.And or Known.Or or Known.Not or Known.Iff or Known.Exists || node.Term is Value.Pi
            || LinearTheory.IsComparison(node);

    private static bool IsWorthRestating(ENode node) => node switch
    {
        { Name: Known.Eq, Children: [_, { } left, { } right] } =>
            left.Root != right.Root && left.Constructed is not null && right.Constructed is not null,
        { Name: Known.HAddHAdd, IsNumber: true } => false,
        _ => !IsLogical(node) && node.Generation < MostGenerations,
    };

    private void Describe(ENode node)
    {
        if (connectives.Restate(node) is { } restated)
        {
            graph.Merge(node, restated, node.Generation);
        }
        else if (node.Term is Neutral { Head: Variable { Definition: not null } } local)
        {
            graph.Merge(node, new Rewritten(local.Step()!), node.Generation);
        }
        else if (!IsLogical(node) && simplifier.Step(graph.Scope, node.Term) is { } step)
        {
            graph.Merge(node, step, node.Generation + 1);
        }

        var polynomials = new Polynomials(proofs, graph.Context, prover.Elaborator.Naturals, node.IsNatural);
        if (node.IsNumber && polynomials.Normalise(node.Term) is { Proof: not null } product)
        {
            graph.Merge(node, product, node.Generation);
        }

        if (node.Type.HeadConstant?.Is(Known.Bool) == true && !node.IsConstructed)
        {
            graph.Add(proofs.Equation(node.Type, node.Term, proofs.Apply(Known.BoolTrue)), node.Generation);
        }

        // The fields of a structure that are proofs hold of each of its values.
        if (node.Term is Applied { HeadConstant.Traits.Projects: ({ Traits.IsClass: false } structure, _) } field
            && field.ArgumentCount == structure.ParameterCount + 1
            && Unfolding.Expand(field.Argument, out var fields) is not null)
        {
            foreach (var proof in fields.Where(other => Typing.IsProposition(graph.Context.TypeOf(other))))
            {
                connectives.Assume(proof, graph.Context.TypeOf(proof), node.Generation);
            }
        }
    }

    /// <summary>
    /// Two constructors in one class give an equation between them, which its step of simp refutes or takes apart.
    /// </summary>
    private void Confront(ENode node, ENode other)
    {
        if (node != other && graph.IsFirst((node, other)))
        {
            var equation =
                graph.Add(proofs.Equation(node.Type, node.Term, other.Term), Math.Min(node.Generation, other.Generation));
            graph.Decide(equation, true, () => proofs.ProofOf(node.Type, graph.Explain(node, other)));
        }
    }

    /// <summary>The node with constructors for its children, and for theirs in turn.</summary>
    private ENode Restate(ENode node, int depth)
    {
        var children = Array.ConvertAll(node.Children,
            child => depth > 0 && child?.Constructed is { } built ? Restate(Prefer(child, built), depth - 1) : child);
        if (children.SequenceEqual(node.Children))
        {
            return node;
        }

        var key = (node, string.Join(' ', children.Select(child => child?.Number)));
        if (graph.IsFirst(key))
        {
            restatements[key] = graph.Replace(node, children) is { } result ? graph.Merge(node, result, node.Generation) : node;
        }

        return restatements[key];

        static ENode Prefer(ENode written, ENode built) =>
            written.IsConstructed && built.Term is not Value.Literal ? written : built;
    }

    /// <summary>Restates a node with another member of a child's class, if one of simp's lemmas is about such a term.</summary>
    private void MeetLemmas(ENode node)
    {
        if (node.Term is not Applied call || node.Generation >= MostGenerations / 2)
        {
            return;
        }

        foreach (var (index, child) in node.Children.Index()
            .Where(entry => entry.Item is { IsNumber: false, IsProposition: false }))
        {
            foreach (var member in child!.Root.Members.Where(
                member => member is { Term: Applied { HeadConstant: Definition } } && member != child))
            {
                if (graph.IsFirst((node, index, member))
                    && HasLemma(call.Head.Apply(Arguments.Replaced(call.Arguments(), index, member.Term)), member)
                    && graph.Replace(node, [.. node.Children[..index], member, .. node.Children[(index + 1)..]]) is { } result)
                {
                    graph.Merge(node, result, Math.Max(node.Generation, member.Generation) + 1);
                }
            }
        }

        bool HasLemma(Value term, ENode part) => set.MarkedRules(Skeletons.WithFunctions(term))
            .Any(rule => rule.Pattern.Skip(1).Any(label => label.Name == part.Term.HeadConstant!.Name));
    }

    private void Expand(ENode node)
    {
        // The prelude's other structures, such as arrays and strings, have fields that nobody reasons about.
        if (node.Constructed is null && Family.Of(node.Type) is { } family
            && family.Inductive is { IsFromPrelude: false } or { Name: Known.Prod or Known.Subtype or Known.Fin or Known.PUnit }
            && Unfolding.Expand(node.Term, out var fields) is { } constructor)
        {
            graph.Merge(node, new Rewritten(family.Construct(constructor).Apply(fields)), node.Generation);
        }
    }
}
