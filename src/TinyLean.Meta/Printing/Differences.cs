namespace TinyLean.Meta.Printing;

/// <summary>Finds where two values differ.</summary>
internal static class Differences
{
    /// <summary>The constants on the way to the first difference that hide it among their implicit arguments.</summary>
    public static List<Constant> HidingHeads(Value left, Value right)
    {
        var heads = new List<Constant>();
        Probe.Ask(() => Differ(left, right, heads), false);
        return heads;
    }

    /// <summary>The smallest parts outside of which two values are the same. Null if those are the values themselves.</summary>
    public static (Value Left, Value Right)? OnlyPart(Value left, Value right) => Probe.Ask(() => Narrow(left, right), null);

    private static (Value, Value)? Narrow(Value left, Value right) =>
        VisibleParts(left.Force(), right.Force()).Where(pair => !pair.Left.HasUnsolved && !pair.Right.HasUnsolved)
            .Where(pair => !new Conversion().Equal(pair.Left, pair.Right)).Take(2).ToList() is [var (first, second)]
            ? Narrow(first, second) ?? (first, second)
            : null;

    private static IEnumerable<(Value Left, Value Right)> VisibleParts(Value left, Value right) => (left, right) switch
    {
        (Value.Closure first, Value.Closure second) when first.GetType() == second.GetType() && first.Fresh() is var variable =>
            [(first.Domain, second.Domain), (first.Instantiate(variable), second.Instantiate(variable))],
        (Applied first, Applied second) when first.ArgumentCount == second.ArgumentCount
            && (first.HeadConstant is { } head ? head == second.HeadConstant : first.Head == second.Head) =>
            from pair in OperandsOf(first).Zip(second.Arguments())
            where pair.First.Binder.IsExplicit
            select (pair.First.Piece.Value, pair.Second),
        _ => [],
    };

    private static IEnumerable<Operand> OperandsOf(Applied call) =>
        PrintedCall.Of(new Piece(call.Head), Array.ConvertAll(call.Arguments(), argument => new Piece(argument))).Operands;

    private static bool Differ(Value left, Value right, List<Constant> heads)
    {
        Budget.Spend();
        switch (left.Force(), right.Force())
        {
            case (Value.Closure first, Value.Closure second):
                var variable = first.Fresh();
                return Differ(first.Domain, second.Domain, heads)
                    || Differ(first.Instantiate(variable), second.Instantiate(variable), heads);
            case (Applied first, Applied second)
                when first.ArgumentCount == second.ArgumentCount && first.HeadConstant == second.HeadConstant:
                foreach (var (operand, other) in OperandsOf(first).Zip(second.Arguments())
                    .OrderBy(pair => !pair.First.Binder.IsExplicit))
                {
                    if (Differ(operand.Piece.Value, other, heads))
                    {
                        heads.AddRange(!operand.Binder.IsExplicit && first.HeadConstant is { } head ? [head] : []);
                        return true;
                    }
                }

                return false;
            default:
                return !new Conversion().Equal(left, right);
        }
    }
}
