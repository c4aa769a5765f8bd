using System.Numerics;

namespace TinyLean.Tactics.Omega;

/// <summary><c>omega</c>: refutes the hypotheses and the negated goal, splitting a disjunction only when the rest is satisfiable.</summary>
internal sealed class OmegaTactic(Prover prover)
{
    private readonly Proofs proofs = prover.Proofs;
    private (Scope Scope, List<(Value Atom, BigInteger Value)> Values)? counterexample;

    public Metavariable[]? Run(Metavariable goal) =>
        TryProve(goal) ?? prover.Fail(goal, TacticProblems.NotLinear(counterexample?.Scope ?? goal.Scope, counterexample?.Values ?? []));

    /// <summary>Null, with no message, if it cannot.</summary>
    public Metavariable[]? TryProve(Metavariable goal) => proofs.Find(Known.OmegaRefute) is null || Prover.IsErroneous(goal) ? null : prover.Try(() =>
    {
        var denied = new Backward(prover).ByContradiction(goal);
        var given = denied.Scope.Hypotheses.Where(Hypotheses.IsProof).Select(local => local.Value).Reverse();
        return Refute(denied.Scope, [.. given], 0) is { } proof ? prover.Solve(denied, proof) : null;
    });

    /// <param name="split">How many of the choices have been made, whose outcomes are among the given proofs.</param>
    private Term? Refute(Scope scope, Value[] given, int split)
    {
        var facts = new LinearFacts(prover, scope);
        Array.ForEach(given, facts.Add);
        if (facts.Falsehood is { } falsehood)
        {
            return scope.Quote(falsehood);
        }

        var verdict = OmegaTest.Solve(facts.Inequalities.Select(fact => new Inequality(fact.Sum, new Derived.Assumed(fact))));
        if (verdict is not Verdict.Satisfiable(var model))
        {
            return new Refutation(prover, scope, facts.Terms).Prove(verdict);
        }

        counterexample = (scope, [.. facts.Terms.Atoms.Select((atom, index) => (atom.Term, model.GetValueOrDefault(index + 1)))]);
        if (facts.Choices.ElementAtOrDefault(split) is not { } choice)
        {
            return null;
        }

        var statement = (Neutral)scope.Context.TypeOf(choice).WeakHead();
        var arms = new List<Term>();
        var family = new Family(statement);
        foreach (var constructor in family.Inductive.Constructors)
        {
            var inner = scope.In(scope.Context.Enter(family.FieldsOf(constructor), constructor.FieldCount).Context);
            if (Refute(inner, [.. given, inner.Variable], split + 1) is not { } proof)
            {
                return null;
            }

            // A branch that makes no use of its case refutes the others too.
            if (!Enumerable.Range(0, constructor.FieldCount).Any(proof.Uses))
            {
                return proof.Shift(-constructor.FieldCount);
            }

            arms.Add(inner.Context.Lambdas(scope.Context.Depth, proof));
        }

        var leaves = Array.ConvertAll(
            family.Inductive.Constructors, CaseTree? (taken) => new CaseTree.Leaf(taken.Index, [.. Enumerable.Range(1, taken.FieldCount)]));
        var motive = new Term.Pi(Binder.Anonymous, scope.Quote(statement), scope.Quote(proofs.False));
        return new Term.Match(motive, [scope.Quote(choice)], new CaseTree.Split(0, family.Inductive, leaves), [.. arms]);
    }
}
