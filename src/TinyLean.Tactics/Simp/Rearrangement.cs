using System.Numerics;

namespace TinyLean.Tactics.Simp;

/// <summary>
/// Equations that hold by reordering and regrouping, proved by bringing both sides to a normal form with ordered
/// rewriting.
/// </summary>
internal sealed class Rearrangement(Prover prover, Scope scope)
{
    private static readonly string[] SemiringLaws =
    [
        "add_assoc", "add_comm", "add_left_comm", "add_zero", "zero_add",
        "mul_assoc", "mul_comm", "mul_left_comm", "mul_one", "one_mul",
    ];

    private static readonly string[] Laws =
    [
        .. SemiringLaws.Select(law => $"Nat.{law}"),
        .. SemiringLaws.Select(law => $"Int.{law}"),
        Known.ListAppendAssoc, Known.ListAppendNil, Known.ListNilAppend,
        Known.AndAssoc, Known.AndComm, Known.AndLeftComm, Known.OrAssoc, Known.OrComm, Known.OrLeftComm,
    ];

    private static readonly string[] LinearLaws =
    [
        Known.NatSuccEqAddOne, Known.NatAddZero, Known.NatZeroAdd, Known.NatZeroMul, Known.NatMulZero, Known.NatSuccMul, Known.NatMulSucc,
        Known.NatAddAssoc, Known.NatAddComm, Known.NatAddLeftComm,
    ];

    private readonly Proofs proofs = prover.Proofs;
    private readonly Naturals naturals = prover.Elaborator.Naturals;

    /// <summary>A proof of a proposition that is an instance of associativity and commutativity.</summary>
    public Value? Prove(Value proposition) => Prove(proposition, Laws);

    /// <summary>
    /// Cancels what two linear sums of natural numbers have in common: <c>x + y + 2 ≥ y + 1</c> becomes <c>0 ≤ x + 1</c>.
    /// </summary>
    public Rewritten? Cancel(RuleMatcher rules, Value comparison)
    {
        if (Unfolding.Unabbreviated(comparison) is not Applied { Function: Applied first } second
            || second.HeadConstant is not { IsFromPrelude: true, Name: Known.Eq or Known.LELe or Known.LTLt } relation
            || second.Arguments()[0].Force().HeadConstant is not Inductive { IsNatural: true })
        {
            return null;
        }

        var (left, right) = (Terms(first.Argument), Terms(second.Argument));
        var common = NewSum();
        foreach (var (atom, count) in left.Where(term => right.ContainsKey(term.Key)).ToList())
        {
            var shared = BigInteger.Min(count, right[atom]);
            common[atom] = shared;
            (left[atom], right[atom]) = (count - shared, right[atom] - shared);
        }

        // `0 < 1 + x` has nothing to cancel, but is settled once the constant is on the right.
        var (lower, upper) = (Build(left), Build(right));
        var isSettled = (lower, upper) is (Value.Literal { Number.IsZero: true }, _) or (_, Value.Literal { Number.IsZero: true })
            && Offset(lower) + Offset(upper) > Offset(first.Argument) + Offset(second.Argument);
        if (!isSettled && common.Values.All(count => count.IsZero))
        {
            return null;
        }

        var context = scope.Context;
        var natural = second.Arguments()[0];
        Value[] parts = [Binary("Add", lower, Build(common)), Binary("Add", upper, Build(common))];
        var lemma = Procedures.CancellationLemma(relation)!;
        if (Prove(proofs.Equation(natural, first.Argument, parts[0]), LinearLaws) is not { } leftProof
            || Prove(proofs.Equation(natural, second.Argument, parts[1]), LinearLaws) is not { } rightProof
            || rules.Apply(scope, lemma, first.Function.Apply(parts)) is not { } cancelled)
        {
            return null;
        }

        Value Compare(Value one, Value other) => first.Function.Apply([one, other]);

        var onLeft = proofs.Inside(context, side => Compare(side, second.Argument), first.Argument, new(parts[0], leftProof));
        var onRight = proofs.Inside(context, side => Compare(parts[0], side), second.Argument, new(parts[1], rightProof));
        var arranged = proofs.Chain(context, comparison, onLeft, onRight);
        return proofs.Chain(context, comparison, arranged, cancelled);
    }

    private static Dictionary<Value, BigInteger> NewSum() => new(new ValueComparer());

    private static BigInteger Offset(Value value) => Naturals.View(value).Offset;

    private Value? Prove(Value proposition, string[] laws)
    {
        var rules = laws.Select(proofs.Find).OfType<Constant>().SelectMany(SimpLemmas.Of);
        var set = new SimpSet(prover.Elaborator.Globals, usesMarked: false);
        var result = new Simplifier(prover, set, new(), rules).Simplify(scope, proposition);
        return Proofs.IsTrue(result.Value) ? proofs.FromTrue(proposition, result) : null;
    }

    /// <summary>How many times each atom is added. The constant is a multiple of the literal one.</summary>
    private Dictionary<Value, BigInteger> Terms(Value sum)
    {
        var terms = NewSum();
        Add(sum, 1);
        return terms;

        void Add(Value value, BigInteger factor)
        {
            var (rest, offset) = Naturals.View(value);
            terms[naturals.Number(1)] = terms.GetValueOrDefault(naturals.Number(1)) + (offset * factor);
            switch (rest?.AsApplicationOf(Known.HAddHAdd, 6), rest?.AsApplicationOf(Known.HMulHMul, 6))
            {
                case ([.., var left, var right], _):
                    Add(left, factor);
                    Add(right, factor);
                    break;
                case (_, [.., Value.Literal scale, var right]):
                    Add(right, factor * scale.Number);
                    break;
                case (_, [.., var left, Value.Literal scale]):
                    Add(left, factor * scale.Number);
                    break;
                case (_, _) when rest is not null:
                    terms[rest] = terms.GetValueOrDefault(rest) + factor;
                    break;
            }
        }
    }

    private Value Build(Dictionary<Value, BigInteger> terms) => naturals.Plus(
        terms.Where(term => term is { Key: not Value.Literal, Value.IsZero: false })
            .Select(term => term.Value.IsOne ? term.Key : Binary("Mul", naturals.Number(term.Value), term.Key))
            .Aggregate((Value?)null, (sum, term) => sum is null ? term : Binary("Add", sum, term)),
        terms.GetValueOrDefault(naturals.Number(1)));

    private Value Binary(string operation, Value left, Value right)
    {
        var (type, zero) = (proofs.Apply(Known.Nat), Level.Zero);
        var instance = proofs.Find($"instH{operation}")!.At(zero).Apply([type, proofs.Apply($"inst{operation}Nat")]);
        return proofs.Find($"H{operation}.h{operation}")!.At(zero, zero, zero).Apply([type, type, type, instance, left, right]);
    }
}
