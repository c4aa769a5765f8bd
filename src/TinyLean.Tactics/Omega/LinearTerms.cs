using System.Numerics;

namespace TinyLean.Tactics.Omega;

/// <summary>A sum, and its <c>Omega.Form</c> or <c>Omega.Fact</c> once the list of atoms is known.</summary>
internal sealed record Linear(LinearSum Sum, Func<Value, Value> Evidence);

/// <summary>
/// Reads terms of <c>Nat</c> and <c>Int</c> as sums of atoms. An operation that is not linear is an atom with a theorem about it.
/// </summary>
/// <param name="learn">Takes the proof of such a theorem.</param>
internal sealed class LinearTerms(Prover prover, Scope scope, Action<Value> learn)
{
    private readonly Proofs proofs = prover.Proofs;
    private readonly List<(Value Term, bool IsNatural)> atoms = [];
    private readonly List<Value> described = [];

    public IReadOnlyList<(Value Term, bool IsNatural)> Atoms => atoms;

    /// <summary>Proves that a closed test comes out true.</summary>
    public Value Computed => proofs.Over(proofs.Apply(Known.Bool), Known.EqRefl, proofs.Apply(Known.BoolTrue));

    /// <summary>The name of a lemma that has a version for each type.</summary>
    public static string Lemma(bool isNatural, string name) => $"Omega.{(isNatural ? "nat" : "int")}{name}";

    public Value AsInteger(Value term, bool isNatural) => isNatural ? proofs.Apply(Known.IntOfNat, term) : term;

    public Linear Read(Value term, bool isNatural)
    {
        Budget.Spend();
        term = term.Force();
        if (ClosedValue(term) is { } number)
        {
            return new(new(number), list => proofs.Apply("Omega.constant", list, AsInteger(term, isNatural)));
        }

        return (term.HeadConstant is { IsFromPrelude: true } head ? head.Name : null, Operands(term, isNatural)) switch
        {
            (Known.HAddHAdd or Known.NatAdd, [var left, var right]) =>
                Binary("Add", left, right, (first, second) => first + second),
            (Known.NatSucc, [var left]) =>
                Binary("Add", left, prover.Elaborator.Naturals.Number(1), (first, second) => first + second),
            (Known.HSubHSub, [var left, var right]) when !isNatural =>
                Binary("Subtract", left, right, (first, second) => first - second),
            (Known.HMulHMul or Known.NatMul, [var left, var right]) when Product(left, right) is { } product => product,
            (Known.NegNeg, [var operand]) when Read(operand, false) is var inner =>
                new(-1 * inner.Sum, list => proofs.Apply(Lemma(false, "Negate"), list, operand, inner.Evidence(list))),
            (Known.IntOfNat or Known.NatCast or Known.NatCastMethod, [var natural]) => Read(natural, isNatural: true),
            (Known.FinVal, _) when ((Applied)term).Argument.AsApplicationOf(Known.FinMk, 3) is [_, var value, _] =>
                Read(value, true),
            (Known.ProdFst or Known.ProdSnd, _) when new Unfolding(prover.Elaborator).Project((Neutral)term) is { } field =>
                Read(field, isNatural),
            _ when term is Variable { Definition: { } definition } => Read(definition, isNatural),
            _ => Atom(term, isNatural),
        };

        Linear Binary(string name, Value left, Value right, Func<LinearSum, LinearSum, LinearSum> combine) =>
            Join(name, left, right, Read(left, isNatural), Read(right, isNatural), combine);

        Linear? Product(Value left, Value right) => (Read(left, isNatural), Read(right, isNatural)) switch
        {
            ({ Sum.IsConstant: true } first, var second) =>
                Join("Scale", left, right, first, second, (k, sum) => k.Constant * sum, Computed),
            (var first, { Sum.IsConstant: true } second) =>
                Join("ScaleRight", left, right, first, second, (sum, k) => k.Constant * sum, Computed),
            _ => null,
        };

        Linear Join(
            string name, Value left, Value right, Linear first, Linear second, Func<LinearSum, LinearSum, LinearSum> combine,
                params Value[] more) =>
            new(combine(first.Sum, second.Sum), list =>
                proofs.Apply(Lemma(isNatural, name), [list, left, right, first.Evidence(list), second.Evidence(list), .. more]));
    }

    /// <summary>The explicit arguments of an operation, unless the user has given its symbol another meaning.</summary>
    private static Value[]? Operands(Value term, bool isNatural)
    {
        var arguments = (term as Applied)?.Arguments() ?? [];
        var count = term.HeadConstant?.Name switch
        {
            Known.NegNeg or Known.NatCast or Known.NatCastMethod => arguments.Length == 3 ? 1 : 0,
            _ => Math.Min(arguments.Length, 2),
        };
        var isStandard = !arguments[..^count].Any(
            argument => argument.Mentions(head => head.HeadConstant is not { IsFromPrelude: true } && head is not Flexible));
        return isStandard && !(isNatural && term.HeadConstant?.Name is Known.NegNeg) ? arguments[^count..] : null;
    }

    private static BigInteger? ClosedValue(Value term) =>
        !IsClosed(term) ? null : term.WeakHead().AsConstructor(out var fields) switch
        {
            { Inductive.IsNatural: true } => Arithmetic.NumberOf(term),
            { Name: Known.IntOfNat } => Arithmetic.NumberOf(fields[0]),
            { Name: Known.IntNegSucc } => -1 - Arithmetic.NumberOf(fields[0]),
            _ => null,
        };

    private static bool IsClosed(Value term) => term.Force() switch
    {
        Value.Literal or Reference { Constant.Name: Known.NatZero } => true,
        Applied { HeadConstant: { IsFromPrelude: true, Name: Known.OfNatOfNat }, ArgumentCount: 3 } numeral =>
            IsClosed(numeral.Arguments()[1]),
        Applied
        {
            HeadConstant.Name: Known.HAddHAdd or Known.HSubHSub or Known.HMulHMul or Known.HDivHDiv or Known.HModHMod
            or Known.HPowHPow or Known.NegNeg
        } call =>
            Operands(call, isNatural: false) is [_, ..] operands && Array.TrueForAll(operands, IsClosed),
        _ => false,
    };

    private bool AreSame(Value left, Value right) => prover.Elaborator.TryUnify(scope, left, right, Transparency.Reducible);

    private Linear Atom(Value term, bool isNatural)
    {
        var index = atoms.FindIndex(atom => atom.IsNatural == isNatural && AreSame(atom.Term, term));
        if (index < 0)
        {
            index = atoms.Count;
            atoms.Add((term, isNatural));
            if (isNatural)
            {
                learn(proofs.Apply(Known.NatZeroLe, term));
            }

            if (Theorem(term, isNatural) is { } theorem
                && !described.Exists(known => AreSame(known, scope.Context.TypeOf(theorem))))
            {
                described.Add(scope.Context.TypeOf(theorem));
                learn(theorem);
            }
        }

        return new(
            LinearSum.Unknown(index + 1), list => proofs.Apply("Omega.atom", list, prover.Elaborator.Naturals.Number(index)));
    }

    private Value? Theorem(Value term, bool isNatural) => (term.HeadConstant, Operands(term, isNatural)) switch
    {
        ({ IsFromPrelude: false }, _) => null,
        ({ Name: Known.HSubHSub or Known.NatSub }, [var left, var right]) => proofs.Apply(Lemma(true, "Monus"), left, right),
        ({ Name: Known.HDivHDiv or Known.HModHMod }, [var left, var right]) when ClosedValue(right) > 0 =>
            proofs.Apply(Lemma(isNatural, "Division"), left, right, Computed),
        ({ Name: Known.HShiftRightHShiftRight }, [var left, var right]) when isNatural && ClosedValue(right) is not null =>
            proofs.Apply("Omega.shift", left, right),
        ({ Name: Known.MinMin }, [var left, var right]) => proofs.Apply(Lemma(isNatural, "Min"), left, right),
        ({ Name: Known.MaxMax }, [var left, var right]) => proofs.Apply(Lemma(isNatural, "Max"), left, right),
        ({ Name: Known.HPowHPow }, [var left, var right]) when isNatural && ClosedValue(left) > 0 =>
            Naturals.View(right) is ({ } rest, { Sign: > 0 } offset)
                ? proofs.Apply("Omega.powerOfSuccessor", left, prover.Elaborator.Naturals.Plus(rest, offset - 1))
                : proofs.Apply("Omega.power", left, right, Computed),
        ({ Name: Known.NatPred }, [var operand]) => proofs.Apply("Omega.predecessor", operand),
        ({ Name: Known.IntToNat }, [var operand]) => proofs.Apply("Omega.toNat", operand),
        ({ Name: Known.IntNatAbs }, [var operand]) => proofs.Apply("Omega.natAbs", operand),
        ({ Name: "BitVec.toNat" }, [var width, var operand]) => proofs.Apply("BitVec.isLt", width, operand),
        ({ Name: Known.FinVal }, [var bound, var operand]) => proofs.Apply(Known.FinIsLt, bound, operand),
        _ => term.AsApplicationOf(Known.Ite, 5) is { } parts ? proofs.Apply("Omega.conditional", parts) : null,
    };
}
