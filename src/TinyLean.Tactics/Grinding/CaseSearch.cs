namespace TinyLean.Tactics.Grinding;

/// <summary>
/// Refutes a goal's hypotheses by saturation and case splits. A case that is refuted without its assumption refutes the others
/// too, so a needless split costs little. The search ends at the first case that it cannot refute.
/// </summary>
internal sealed class CaseSearch
{
    private const int Deepest = 24;
    private const int MostCases = 1_000;
    private const int LargestLiteral = 8;

    /// <summary>The generations by which a guess comes after a split that some fact asks for.</summary>
    private const int Guess = 8;

    private readonly Prover prover;
    private readonly Proofs proofs;
    private readonly EGraph graph;
    private readonly Saturation saturation;
    private int casesLeft = MostCases;

    public CaseSearch(Prover prover, Scope scope, GrindLemmas lemmas)
    {
        (this.prover, proofs, graph) = (prover, prover.Proofs, new(prover, scope));
        saturation = new(prover, graph, lemmas);
    }

    /// <summary>After a failure, the scope of the case that stands.</summary>
    public Scope Scope => graph.Scope;

    public Term? Refute()
    {
        foreach (var local in graph.Scope.Hypotheses.Where(Hypotheses.IsProof))
        {
            saturation.Connectives.Assume(local.Value, Instantiation.Of(graph.Context, local.Type), 0);
        }

        return Refute(Deepest);
    }

    private Term? Refute(int depth)
    {
        saturation.Run();
        if (graph.IsInconsistent)
        {
            return graph.Scope.Quote(Instantiation.Of(graph.Context, graph.Conflict));
        }

        if (casesLeft-- <= 0)
        {
            return null;
        }

        if (graph.Nodes.FirstOrDefault(IsNewExistential) is { } witnessed)
        {
            return ByConstructors(graph.Evidence(witnessed), new((Neutral)witnessed.Term), witnessed.Generation, depth);
        }

        var subject = depth == 0 ? null
            : graph.Nodes.Select(Subject).Where(choice => choice.Node is not null).OrderBy(choice => choice.Cost).FirstOrDefault()
                .Node
                ?? saturation.Numbers.Possible.Select(equation => graph.Add(equation, 0))
                    .FirstOrDefault(node => graph.Truth(node) is null);
        return subject is null ? null
            : subject.IsProposition ? ByTruth(subject, depth - 1)
            : ByConstructors(subject.Term, Family.Of(subject.Type)!, subject.Generation + 1, depth - 1);
    }

    private bool IsNewExistential(ENode node) => node is { Name: Known.Exists, Generation: < Guess }
        && graph.Truth(node) == true && graph.IsFirst((nameof(CaseSearch), node));

    /// <summary>What a node would have split, if anything, and how soon.</summary>
    private (ENode? Node, int Cost) Subject(ENode node)
    {
        var (truth, cost) = (graph.Truth(node), node.Generation);
        if (node is { Name: Known.And, Children: [{ } left, { } right] })
        {
            return (truth == false && graph.Truth(right) is null ? Undecided(left) : null, cost);
        }

        if ((Proofs.AsConditional(node.Term)?[1] ?? (truth == true ? Connectives.GuardOf(node.Term) : null)) is { } condition)
        {
            return (Undecided(graph.Find(condition)), cost);
        }

        if (saturation.Computation.PendingMatch(node) is { } match && Awaited(match) is { } awaited)
        {
            return (awaited, Math.Max(cost, awaited.Generation) + (node.Term.HeadConstant is null ? 0 : Guess));
        }

        // What differs from one constructor without fields is built by another.
        if (truth == false && node is { Name: Known.Eq, Children: [_, { } first, { } second] }
            && (first.Constructed is null ? (first, second) : (second, first))
                is ({ IsNumber: false } open, { Constructed.Term: var built })
            && built.AsConstructor(out var fields) is not null && fields is [] && IsSplittable(open))
        {
            return (open, cost + Guess);
        }

        return (node is { Name: Known.Eq, Children: [_, _, { Name: Known.BoolTrue }] } ? Undecided(node) : null, cost + Guess);

        ENode? Undecided(ENode? proposition) => proposition is not null && graph.Truth(proposition) is null ? proposition : null;
    }

    /// <summary>The value whose constructor a match is waiting for.</summary>
    private ENode? Awaited(Selection match) =>
        new Unfolding(prover.Elaborator).Awaited(match, LargestLiteral) is { } value && graph.Find(value) is { } node
            && IsSplittable(node)
            ? node
            : null;

    private static bool IsSplittable(ENode node) =>
        node is { Constructed: null, Generation: < Guess }
            && Family.Of(node.Type) is { Inductive.IndexCount: 0, Sort.IsNeverZero: true };

    private Term? ByTruth(ENode node, int depth)
    {
        var arms = new List<Term>();
        foreach (var holds in (bool[])[true, false])
        {
            var inner = graph.Context.Bind(new Binder("h"), holds ? node.Term : proofs.Not(node.Term));
            var (proof, isGeneral) = Case(inner, () => graph.Decide(node, holds, () => inner.Variable), depth);
            if (proof is null || isGeneral)
            {
                return proof;
            }

            arms.Add(proof);
        }

        return graph.Scope.Quote(proofs.Apply("Grind.cases", node.Term)).Apply([.. arms]);
    }

    /// <summary>
    /// Takes a value apart. Each case of data assumes that the value is its constructor, and one of a proof its fields.
    /// </summary>
    private Term? ByConstructors(Value subject, Family family, int generation, int depth)
    {
        var (outer, arms) = (graph.Context, new List<Term>());
        var isData = !family.Sort.IsZero;
        foreach (var constructor in family.Inductive.Constructors)
        {
            var inner = outer.Enter(family.FieldsOf(constructor), constructor.FieldCount).Context;
            var built = family.Construct(constructor).Apply(inner.Variables(outer.Depth));
            inner = isData ? inner.Bind(new Binder("h"), proofs.Equation(family.Type, subject, built)) : inner;
            var facts = Array.FindAll(inner.Variables(outer.Depth), variable => Typing.IsProposition(variable.Type));
            var (proof, isGeneral) = Case(inner, () => Array.ForEach(facts, Assume), depth);
            if (proof is null || isGeneral)
            {
                return proof;
            }

            arms.Add(proof);
        }

        var generic = outer.Bind(Binder.Anonymous, family.Type);
        var equation = proofs.Equation(family.Type, subject, generic.Variable);
        var motive = Proofs.Pi(generic, isData ? Proofs.Implication(generic, equation, proofs.False) : proofs.False);
        var match = Constructors.Match(outer.Quote(motive), outer.Quote(subject), family.Inductive, [.. arms]);
        return isData ? match.Apply(outer.Quote(proofs.Reflexivity(equation))) : match;

        void Assume(Variable fact) => saturation.Connectives.Assume(fact, fact.Type, generation);
    }

    /// <summary>Refutes one case, as a function of its variables or, if it uses none of them, outright.</summary>
    private (Term? Proof, bool IsGeneral) Case(Context inner, Action assume, int depth)
    {
        var (outer, mark) = (graph.Scope, graph.Save());
        var count = inner.Depth - outer.Context.Depth;
        graph.Scope = inner.Variables(outer.Context.Depth)
            .Aggregate(outer.In(inner),
                (scope, variable) => scope.With(new(variable.Name, variable, variable.Type, Kind: LocalKind.Inaccessible)));
        assume();
        if (Refute(depth) is not { } proof)
        {
            return (null, false);
        }

        graph.Restore(mark);
        graph.Scope = outer;
        return Enumerable.Range(0, count).Any(proof.Uses)
            ? (inner.Lambdas(outer.Context.Depth, proof), false)
            : (proof.Shift(-count), true);
    }
}
