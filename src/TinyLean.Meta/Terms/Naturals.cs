using System.Numerics;

namespace TinyLean.Meta.Terms;

/// <summary>Natural numbers of the form <c>t + k</c>, which stay readable only if they are handled without unfolding.</summary>
internal sealed class Naturals(Globals globals)
{
    /// <summary>Reads a value as a base and a literal offset. A closed number has no base.</summary>
    public static (Value? Base, BigInteger Offset) View(Value value)
    {
        for (var offset = BigInteger.Zero; ;)
        {
            Budget.Spend();
            switch (value = value.Force())
            {
                case Value.Literal literal:
                    return (null, offset + literal.Number);
                case Reference { Constant: Constructor { Inductive.IsNatural: true, FieldCount: 0 } }:
                    return (null, offset);
                case Applied { Function: Reference { Constant: Constructor { Inductive.IsNatural: true } } } successor:
                    (value, offset) = (successor.Argument, offset + 1);
                    break;
                case Applied { Function: Applied left, Head: Reference head, ArgumentCount: 2 or 6 } sum
                    when sum.Argument.Force() is Value.Literal amount && IsAddition(head.Constant, sum):
                    (value, offset) = (left.Argument, offset + amount.Number);
                    break;
                default:
                    return (value, offset);
            }
        }
    }

    public Value Number(BigInteger number) => new Value.Literal((Inductive)globals.Prelude(Known.Nat)!, number);

    /// <summary><c>value + offset</c>, or successors where the prelude has no addition yet.</summary>
    public Value Plus(Value? value, BigInteger offset)
    {
        if (value is null || offset.IsZero)
        {
            return value ?? Number(offset);
        }

        var natural = (Inductive)globals.Prelude(Known.Nat)!;
        return globals.Prelude(Known.InstAddNat) is null
            ? natural.Constructors[1].At().Apply(Plus(value, offset - 1))
            : Sum(value, Number(offset));
    }

    public Value Sum(Value left, Value right)
    {
        var (type, zero) = (globals.Prelude(Known.Nat)!.At(), Level.Zero);
        var instance = globals.Prelude(Known.InstHAdd)!.At(zero).Apply([type, globals.Prelude(Known.InstAddNat)!.At()]);
        return globals.Prelude(Known.HAddHAdd)!.At(zero, zero, zero).Apply([type, type, type, instance, left, right]);
    }

    /// <summary>Whether a binary operator has its meaning from an instance of the user's, and so may mean anything.</summary>
    public static bool IsRedefined(Applied operation) =>
        operation is { Function: Applied { Function: Applied { Argument: var instance } } }
        && (instance.Force() is Applied inner ? inner.Argument.Force() : instance.Force()).HeadConstant is { IsFromPrelude: false };

    /// <summary>Takes the same amount off both sides of an equation, if both have something to give.</summary>
    public bool CancelOffsets(ref Value left, ref Value right)
    {
        if (left is Neutral { Head: not Reference } || right is Neutral { Head: not Reference }
            || (left is Value.Literal && right is Value.Literal))
        {
            return false;
        }

        var (first, second) = (View(left), View(right));
        var common = BigInteger.Min(first.Offset, second.Offset);
        if (common.IsZero && !(first.Base is null && second.Base is null))
        {
            return false;
        }

        (left, right) = (Plus(first.Base, first.Offset - common), Plus(second.Base, second.Offset - common));
        return true;
    }

    private static bool IsAddition(Constant function, Applied sum) => sum.ArgumentCount == 2
        ? function.Is(Known.NatAdd)
        : function.Is(Known.HAddHAdd) && sum.Arguments()[0].Force().HeadConstant is Inductive { IsNatural: true }
            && !IsRedefined(sum);
}
