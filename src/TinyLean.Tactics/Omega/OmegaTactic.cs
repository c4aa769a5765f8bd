using System.Numerics;

namespace TinyLean.Tactics.Omega;

/// <summary>
/// <c>omega</c>: refutes the hypotheses and the negated goal, splitting a disjunction only when the rest is satisfiable.
/// </summary>
internal sealed class OmegaTactic(Prover prover)
{
    private readonly Proofs proofs = prover.Proofs;
    private (Scope Scope, LinearTerms Terms, Dictionary<int, BigInteger> Model)? counterexample;

    public Metavariable[]? Run(Metavariable goal) =>
        TryProve(goal) ?? prover.Fail(goal, TacticProblems.NotLinear(counterexample?.Scope ?? goal.Scope, Counterexample()));

    /// <summary>Null, with no message, if it cannot.</summary>
    public Metavariable[]? TryProve(Metavariable goal) =>
        proofs.Find(Known.OmegaRefute) is null || Prover.IsErroneous(goal) ? null : prover.Try(() =>
    {
        var denied = new Backward(prover).ByContradiction(goal);
        var given = denied.Scope.Hypotheses.Where(Hypotheses.IsProof).Select(local => local.Value).Reverse();
        return Refute(denied.Scope, [.. given], 0) is { } proof ? prover.Solve(denied, proof) : null;
    });

    /// <summary>The value of a term in the model that the last failure has left.</summary>
    public BigInteger ValueInModel(Value term, bool isNatural) =>
        counterexample!.Value.Terms.Read(term, isNatural).Sum.ValueIn(counterexample.Value.Model);

    /// <summary>A proof of <c>False</c> from some proofs, or null if they have a model.</summary>
    /// <param name="split">How many of the choices have been made, whose outcomes are among the given proofs.</param>
    public Term? Refute(Scope scope, Value[] given, int split = 0)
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

        counterexample = (scope, facts.Terms, model);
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

        var motive = new Term.Pi(Binder.Anonymous, scope.Quote(statement), scope.Quote(proofs.False));
        return Constructors.Match(motive, scope.Quote(choice), family.Inductive, [.. arms]);
    }

    private List<(Value Atom, BigInteger Value)> Counterexample() =>
        counterexample is var (_, terms, model)
            ? [.. terms.Atoms.Select((atom, index) => (atom.Term, model.GetValueOrDefault(index + 1)))]
            : [];
}
