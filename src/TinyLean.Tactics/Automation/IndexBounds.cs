namespace TinyLean.Tactics.Automation;

/// <summary><c>get_elem_tactic</c>, which proves the bound that <c>xs[i]</c> needs.</summary>
internal sealed class IndexBounds(Prover prover)
{
    public Metavariable[]? Prove(Metavariable goal) =>
        new Closing(prover).Assumption(goal)
        ?? new Closing(prover).Trivial(goal)
        ?? prover.Try(() => new SimpTactics(prover).Run(goal, new SimpTactic([], false, [new(null, false)], null, null)) is [] ? Array.Empty<Metavariable>() : null)
        ?? prover.Complain(prover.Span, TacticProblems.IndexNotInBounds(goal), unless: Prover.IsErroneous(goal));
}
