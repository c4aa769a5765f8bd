namespace TinyLean.Tactics.Framework;

/// <summary>The prelude's reflexive relations.</summary>
internal static class Relations
{
    public static (Value Left, Value Right)? Sides(Value type)
    {
        var relation = type.WeakHead();
        return (relation.HeadConstant, (relation as Neutral)?.Arguments()) switch
        {
            ({ IsFromPrelude: true, Name: Known.Eq or Known.Iff or Known.NatLe }, [.., var left, var right]) => (left, right),
            ({ IsFromPrelude: true, Name: Known.HEq }, [_, var left, _, var right]) => (left, right),
            _ => null,
        };
    }

    public static bool IsEquation(Value type) =>
        type.WeakHead().HeadConstant is { IsFromPrelude: true, Name: Known.Eq or Known.HEq };
}
