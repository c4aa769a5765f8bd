namespace TinyLean.Tactics.Grinding;

/// <summary>
/// Draws every conclusion that needs no case split, the cheapest first, until the graph is inconsistent or the rounds are used
/// up.
/// </summary>
internal sealed class Saturation
{
    private const int MostRounds = 5;
    private const int MostNodes = 2_500;

    private readonly EGraph graph;
    private readonly GrindLemmas lemmas;
    private readonly EMatcher matcher;

    public Saturation(Prover prover, EGraph graph, GrindLemmas lemmas)
    {
        (this.graph, this.lemmas) = (graph, lemmas);
        Connectives = new(prover.Proofs, graph);
        Computation = new(prover, graph, Connectives, lemmas.Set);
        Numbers = new(prover, graph);
        matcher = new(prover, graph, Connectives);
    }

    public Connectives Connectives { get; }

    public Computation Computation { get; }

    public LinearTheory Numbers { get; }

    private bool IsOver => graph.IsInconsistent || graph.Nodes.Count > MostNodes;

    public void Run()
    {
        for (var rounds = 0;
            !IsOver && (Changes(Propagate) || Changes(Numbers.Propagate) || (rounds++ < MostRounds && Changes(Instantiate)));)
        {
            Budget.Spend();
        }
    }

    private bool Changes(Action step)
    {
        var before = graph.Changes;
        step();
        return graph.Changes != before;
    }

    private void Propagate()
    {
        for (var index = 0; index < graph.Nodes.Count && !IsOver; index++)
        {
            Budget.Spend();
            var node = graph.Nodes[index];
            lemmas.Meet(node.Term.HeadConstant);
            Computation.Propagate(node);
            Connectives.Propagate(node);
        }

        CongruenceClosure.Pass(graph);
    }

    private void Instantiate()
    {
        var count = graph.Nodes.Count;
        var assumed = graph.Nodes
            .Where(node => node.Term is Value.Pi pi && graph.Truth(node) == true && !Typing.IsProposition(pi.Domain))
            .Select(node => new GeneralFact(node, () => (graph.Evidence(node), node.Term), Direction.Any, node.Generation));
        foreach (var fact in lemmas.Facts.Concat(assumed).ToList().TakeWhile(_ => !IsOver))
        {
            matcher.Instantiate(fact, count);
        }
    }
}
