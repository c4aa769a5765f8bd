using System.Numerics;

namespace TinyLean.Tactics.Simp;

/// <summary>
/// <c>simp +arith</c>: collects like terms in linear sums of natural numbers, and cancels what the sides of a comparison share,
/// so that <c>x + y + 2 &gt; y + 1</c> becomes <c>True</c>. <c>omega</c> proves each step, whatever the size of the coefficients.
/// </summary>
internal sealed class LinearForms(Prover prover, Scope scope)
{
    private readonly Proofs proofs = prover.Proofs;
    private readonly Naturals naturals = prover.Elaborator.Naturals;
    private readonly List<Value> atoms = [];
    private int summands;

    public Rewritten? Normalise(Value term)
    {
        var denied = term.AsApplicationOf(Known.Not, 1)?[0];
        var call = (denied ?? term).Unabbreviated() as Applied;
        return (call?.HeadConstant is { IsFromPrelude: true } head ? head.Name : null, call?.Arguments(), denied) switch
        {
            (Known.Eq or Known.LELe or Known.LTLt, [var type, .., _, _], null)
                when type.AsApplicationOf(Known.Int, 0) is not null =>
                Equivalent(term, proofs.True) ?? Equivalent(term, proofs.False),
            (_, not [_, .., _, _], _) => null,
            (_, [var type, ..], _) when type.AsApplicationOf(Known.Nat, 0) is null => null,
            (Known.Eq, [_, var left, var right], null) => Compare(term, Read(left) - Read(right), isEquation: true),
            (Known.LELe, [_, _, var left, var right], null) => Compare(term, Read(left) - Read(right)),
            (Known.LTLt, [_, _, var left, var right], null) => Compare(term, Read(left) - Read(right) + new LinearSum(1)),
            (Known.LELe, [_, _, var left, var right], _) => Compare(term, Read(right) - Read(left) + new LinearSum(1)),
            (Known.LTLt, [_, _, var left, var right], _) => Compare(term, Read(right) - Read(left)),
            (Known.HAddHAdd or Known.HMulHMul, _, null) => Collect(term),
            _ => null,
        };
    }

    /// <summary>Restates that a difference is zero, or at most zero.</summary>
    private Rewritten? Compare(Value comparison, LinearSum difference, bool isEquation = false)
    {
        var (left, right) =
            (difference.Map(number => BigInteger.Max(number, 0)), difference.Map(number => BigInteger.Max(-number, 0)));
        var holds = IsZero(left) && (!isEquation || IsZero(right));
        var fails = (IsZero(right) && !left.Constant.IsZero) || (isEquation && IsZero(left) && !right.Constant.IsZero);
        var natural = proofs.Apply(Known.Nat);
        var restated = holds ? proofs.True
            : fails ? proofs.False
            : isEquation ? proofs.Equation(natural, Write(left), Write(right))
            : proofs.Find(Known.LELe)!.At(Level.Zero).Apply([natural, proofs.Apply(Known.InstLENat), Write(left), Write(right)]);
        return new ValueComparer().Equals(restated, comparison) ? null : Equivalent(comparison, restated);

        static bool IsZero(LinearSum sum) => sum.IsConstant && sum.Constant.IsZero;
    }

    private Rewritten? Collect(Value term)
    {
        var sum = Read(term);
        var collected = Write(sum);
        return sum.Unknowns.Count() + (sum.Constant.IsZero ? 0 : 1) < summands && !new ValueComparer().Equals(collected, term)
            && Prove(proofs.Equation(scope.Context, term, collected)) is { } proof
                ? new(collected, proof)
                : null;
    }

    private Rewritten? Equivalent(Value first, Value second) =>
        Prove(proofs.Apply(Known.Iff, first, second)) is { } proof
            ? new(second, proofs.Apply(Known.Propext, first, second, proof))
            : null;

    /// <summary>The hypotheses are hidden, since simp uses only those that it is given.</summary>
    private Value? Prove(Value claim) => prover.Try(() =>
    {
        var goal = prover.Metavariables.Fresh(Scope.Empty.In(scope.Context), claim, prover.Span, MetavariableKind.Synthetic);
        return new OmegaTactic(prover).TryProve(goal) is null ? null : goal.Value;
    });

    private LinearSum Read(Value term)
    {
        Budget.Spend();
        var (rest, offset) = Naturals.View(term);
        summands += offset.IsZero && rest is not null ? 0 : 1;
        return new LinearSum(
            offset) + (rest is null ? new LinearSum() : (Operands(rest, Known.HAddHAdd), Operands(rest, Known.HMulHMul)) switch
            {
                ([var left, var right], _) => Read(left) + Read(right),
                (_, [Value.Literal scale, var right]) => scale.Number * Read(right),
                (_, [var left, Value.Literal scale]) => scale.Number * Read(left),
                _ => Atom(rest),
            });

        static Value[]? Operands(Value call, string name) =>
            call.AsApplicationOf(name, 6) is { } arguments && !Naturals.IsRedefined((Applied)call)
                ? [arguments[4].Force(), arguments[5].Force()]
                : null;
    }

    private LinearSum Atom(Value term)
    {
        summands++;
        var index = atoms.FindIndex(atom => new ValueComparer().Equals(atom, term));
        atoms.AddRange(index < 0 ? [term] : []);
        return LinearSum.Unknown(index < 0 ? atoms.Count : index + 1);
    }

    private Value Write(LinearSum sum) => naturals.Plus(
        sum.Unknowns.Select(place => sum[place].IsOne ? atoms[place - 1] : Product(sum[place], atoms[place - 1]))
            .Aggregate((Value?)null, (total, term) => total is null ? term : naturals.Sum(total, term)),
        sum.Constant);

    private Value Product(BigInteger factor, Value atom)
    {
        var (type, zero) = (proofs.Apply(Known.Nat), Level.Zero);
        var instance = proofs.Find(Known.InstHMul)!.At(zero).Apply([type, proofs.Apply(Known.InstMulNat)]);
        return proofs.Find(Known.HMulHMul)!.At(zero, zero, zero)
            .Apply([type, type, type, instance, naturals.Number(factor), atom]);
    }
}
