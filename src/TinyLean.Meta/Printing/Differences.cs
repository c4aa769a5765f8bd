namespace TinyLean.Meta.Printing;

/// <summary>Finds where two values that print alike differ.</summary>
internal static class Differences
{
    /// <summary>The constants on the way to the first difference that hide it among their implicit arguments.</summary>
    public static List<Constant> HidingHeads(Value left, Value right)
    {
        var heads = new List<Constant>();
        Probe.Ask(() => Differ(left, right, heads), false);
        return heads;
    }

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
                var operands = PrintedCall.Of(
                    new Piece(first.Head), Array.ConvertAll(first.Arguments(), argument => new Piece(argument))).Operands;
                foreach (var (operand, other) in operands.Zip(second.Arguments()).OrderBy(pair => !pair.First.Binder.IsExplicit))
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
