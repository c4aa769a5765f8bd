using System.Collections.Immutable;
using System.Numerics;

namespace TinyLean.Tactics.Omega;

/// <summary>Writes a verdict as an <c>Omega.Certificate</c>, which the kernel checks by running <c>Omega.check</c>.</summary>
internal sealed class Refutation(Prover prover, Scope scope, LinearTerms terms)
{
    private readonly Proofs proofs = prover.Proofs;

    public Term Prove(Verdict verdict)
    {
        var used = new HashSet<Derived>(ReferenceEqualityComparer.Instance);
        Collect(verdict, used);
        var given = used.OfType<Derived.Assumed>().Where(fact => fact.Source is Linear).ToList();
        var integer = proofs.Apply(Known.Int);
        var atoms = List(integer, terms.Atoms.Select(atom => terms.AsInteger(atom.Term, atom.IsNatural)));
        var inner = scope.Context.Define("atoms", scope.Context.TypeOf(atoms), scope.Quote(atoms));
        var facts = List(
            proofs.Apply("Omega.Fact", inner.Variable), given.Select(fact => ((Linear)fact.Source).Evidence(inner.Variable)));
        var certificate = Write(verdict, [.. Enumerable.Reverse(given)]);
        return inner.Lambdas(scope.Context.Depth,
            inner.Quote(proofs.Apply(Known.OmegaRefute, inner.Variable, facts, certificate, terms.Computed)));
    }

    private static Derived[] Premises(Derived fact) => fact switch
    {
        Derived.Combined combined => [combined.Left, combined.Right],
        Derived.Tightened tightened => [tightened.Fact],
        _ => [],
    };

    private static void Collect(Verdict verdict, HashSet<Derived> used)
    {
        if (verdict is Verdict.Split split)
        {
            Collect(split.IfZero, used);
            Collect(split.IfPositive, used);
        }

        Visit(SubjectOf(verdict));

        void Visit(Derived fact) => Array.ForEach(used.Add(fact) ? Premises(fact) : [], Visit);
    }

    private static Derived SubjectOf(Verdict verdict) => (verdict as Verdict.Split)?.Fact ?? ((Verdict.Absurd)verdict).Fact;

    /// <param name="known">The facts that the checker has at this point, oldest first.</param>
    private Value Write(Verdict verdict, ImmutableList<Derived> known)
    {
        var steps = new Stack<Value>();
        Derive(SubjectOf(verdict));
        var last = verdict is Verdict.Split split
            ? Step("split", Place(split.Fact))
                .Apply([Write(split.IfZero, known.Add(split.Zero)), Write(split.IfPositive, known.Add(split.Positive))])
            : Step("absurd", Place(SubjectOf(verdict)));
        return steps.Aggregate(last, (rest, step) => step.Apply(rest));

        int Place(Derived fact) =>
            known.FindLastIndex(other => ReferenceEquals(other, fact)) is >= 0 and var at ? known.Count - at - 1 : -1;

        void Derive(Derived fact)
        {
            Budget.Spend();
            if (Place(fact) >= 0)
            {
                return;
            }

            Array.ForEach(Premises(fact), Derive);
            steps.Push(fact is Derived.Combined(var leftFactor, var left, var rightFactor, var right)
                ? Step("combine", leftFactor, Place(left), rightFactor, Place(right))
                : Step("tighten", ((Derived.Tightened)fact).Divisor - 1, Place(Premises(fact)[0])));
            known = known.Add(fact);
        }
    }

    private Value Step(string name, params BigInteger[] numbers) =>
        proofs.Apply($"Omega.Certificate.{name}", Array.ConvertAll(numbers, prover.Elaborator.Naturals.Number));

    private Value List(Value element, IEnumerable<Value> items) => items.Reverse().Aggregate(
        proofs.Find(Known.ListNil)!.At(Level.Zero).Apply(element),
        (rest, item) => proofs.Find(Known.ListCons)!.At(Level.Zero).Apply([element, item, rest]));
}
