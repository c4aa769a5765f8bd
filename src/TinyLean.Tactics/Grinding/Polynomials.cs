namespace TinyLean.Tactics.Grinding;

/// <summary>
/// Multiplies products out, and sorts each one's factors with its constants first. Equal monomials are then equal atoms to
/// <c>omega</c>, which does the adding up.
/// </summary>
internal sealed class Polynomials(Proofs proofs, Context context, Naturals naturals, bool isNatural)
{
    private const int LargestExponent = 8;

    public Rewritten Normalise(Value term)
    {
        Budget.GuardStack();
        Budget.Spend();
        if (term.Force() is not Applied call
            || (Operands(call, Known.HMulHMul) ?? Operands(call, Known.HPowHPow)) is not [var left, var right])
        {
            return (Operands(term, Known.HAddHAdd) ?? Operands(term, Known.HSubHSub)) is null
                ? new(term)
                : WithOperands((Applied)term.Force());
        }

        var isPower = call.HeadConstant!.Name is Known.HPowHPow;
        var inner = isPower ? new(call) : WithOperands(call);
        var law = isPower ? Power(left, right)
            : Operands(inner.Value, Known.HMulHMul) is [var first, var second] ? Product(first, second)
            : null;
        if (law is null)
        {
            return inner;
        }

        var step = proofs.Chain(context, term, inner, Proofs.Conclusion(law));
        return proofs.Chain(context, term, step, Normalise(step.Value));
    }

    private static Value[]? Operands(Value term, string operation) =>
        term.AsApplicationOf(operation, 6) is [.., var left, var right] && !Naturals.IsRedefined((Applied)term.Force())
            ? [left.Force(), right.Force()]
            : null;

    private static Value? Negated(Value term) => Numerals.IsLiteral(term) ? null : term.AsApplicationOf(Known.NegNeg, 3)?[2];

    private static bool ComesBefore(Value first, Value second) =>
        Numerals.IsLiteral(first) || (!Numerals.IsLiteral(second) && ValueComparer.Compare(first, second) < 0);

    private Rewritten WithOperands(Applied call)
    {
        var (operation, left, right) = (((Applied)call.Function).Function, ((Applied)call.Function).Argument, call.Argument);
        var (first, second) = (Normalise(left), Normalise(right));
        return first.Proof is null && second.Proof is null ? new(call) : proofs.Chain(
            context,
            call,
            proofs.Inside(context, part => operation.Apply([part, right]), left, first),
            proofs.Inside(context, part => operation.Apply([first.Value, part]), right, second));
    }

    private Value? Power(Value root, Value exponent) => Naturals.View(exponent) switch
    {
        _ when Numerals.IsLiteral(root) => null,
        (null, { IsZero: true }) => Law("pow_zero", root),
        var (rest, offset) when offset > 0 && offset <= LargestExponent => Law("pow_succ", root, naturals.Plus(rest, offset - 1)),
        _ => null,
    };

    /// <summary>The law that takes a product of two normal forms a step towards its own.</summary>
    private Value? Product(Value left, Value right) =>
        Numerals.IsLiteral(left) ? null
        : Operands(left, Known.HAddHAdd) is { } summands ? Law("add_mul", [.. summands, right])
        : Operands(left, Known.HSubHSub) is { } difference ? Law("sub_mul", [.. difference, right])
        : Operands(left, Known.HMulHMul) is { } factors ? Law("mul_assoc", [.. factors, right])
        : Negated(left) is { } operand ? Law("neg_mul", operand, right)
        : Operands(right, Known.HMulHMul) is [var first, var second]
            ? (ComesBefore(first, left) ? Law("mul_left_comm", left, first, second) : null)
        : (Operands(right, Known.HAddHAdd) ?? Operands(right, Known.HSubHSub)) is not null || Negated(right) is not null
            || ComesBefore(right, left)
            ? Law("mul_comm", left, right)
            : null;

    private Value Law(string name, params Value[] arguments) =>
        proofs.Apply($"{(isNatural ? Known.Nat : Known.Int)}.{name}", arguments);
}
