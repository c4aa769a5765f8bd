using System.Numerics;

namespace TinyLean.Kernel.Evaluation;

internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    Equal,
    AtMost,
    GreatestCommonDivisor,
    And,
    Or,
    ExclusiveOr,
    ShiftLeft,
    ShiftRight,

    /// <summary>The only unary one. It ignores its left operand.</summary>
    Logarithm,
}

/// <summary>An operation on natural numbers, done with big integers. A comparison's result type is <c>Bool</c>.</summary>
internal sealed record Arithmetic(Operation Operation, Inductive ResultType)
{
    public const int MaximumBits = 1 << 22;

    /// <summary>The result of a call, if its arguments are closed numbers.</summary>
    public Value? Compute(Neutral call)
    {
        if (call is not Applied last || last.ArgumentCount != (Operation is Operation.Logarithm ? 1 : 2)
            || NumberOf(last.Argument) is not { } right
            || (last.Function is Applied first ? NumberOf(first.Argument) : 0) is not { } left)
        {
            return null;
        }

        var result = Compute(Operation, left, right);
        return ResultType.IsNatural ? new Value.Literal(ResultType, result) : ResultType.Constructors[(int)result].At();
    }

    /// <summary>The result on two numbers. A comparison gives one or zero.</summary>
    public static BigInteger Compute(Operation operation, BigInteger left, BigInteger right)
    {
        var bits = operation switch
        {
            Operation.Power when left > 1 => (left.GetBitLength() - 1) * right,
            Operation.ShiftLeft when !left.IsZero => left.GetBitLength() + right,
            _ => left.GetBitLength() + right.GetBitLength(),
        };
        if (bits > 64)
        {
            // Products and quotients take more than linear time, and must pay for it or a loop of them would seem to hang.
            var words = bits <= MaximumBits ? (long)bits / 64 : throw new LimitException(Limit.NumberSize);
            var shorter = operation is Operation.Power ? words : Math.Min(left.GetBitLength(), right.GetBitLength()) / 64;
            Budget.Spend(words + operation switch
            {
                >= Operation.Multiply and <= Operation.Power => words * (long)Math.Sqrt(shorter) / 16,
                Operation.GreatestCommonDivisor => words * shorter / 16,
                _ => 0,
            });
        }

        return operation switch
        {
            Operation.Add => left + right,
            Operation.Subtract => BigInteger.Max(left - right, 0),
            Operation.Multiply => left * right,
            Operation.Divide => right.IsZero ? 0 : left / right,
            Operation.Modulo => right.IsZero ? left : left % right,
            Operation.Power => right.IsZero ? 1 : left <= 1 ? left : BigInteger.Pow(left, (int)right),
            Operation.Equal => left == right ? 1 : 0,
            Operation.AtMost => left <= right ? 1 : 0,
            Operation.GreatestCommonDivisor => BigInteger.GreatestCommonDivisor(left, right),
            Operation.And => left & right,
            Operation.Or => left | right,
            Operation.ExclusiveOr => left ^ right,
            Operation.ShiftLeft => left.IsZero ? 0 : left << (int)right,
            Operation.ShiftRight => right >= left.GetBitLength() ? 0 : left >> (int)right,
            _ => right.IsZero ? 0 : right.GetBitLength() - 1,
        };
    }

    /// <summary>The number that a value reduces to, if it is closed.</summary>
    public static BigInteger? NumberOf(Value value) => Peel(value, null) is (var count, null) ? count : null;

    /// <summary>Whether a value is the given number, if its leading successors settle that.</summary>
    public static bool? Compare(Value value, BigInteger number) => Peel(value, number) switch
    {
        (var count, null) => count == number,
        (var count, _) => count > number ? false : null,
    };

    /// <summary>Counts successors, up to just past a bound. The remainder is null if they end in a literal or zero.</summary>
    private static (BigInteger Count, Value? Remainder) Peel(Value value, BigInteger? bound)
    {
        for (var count = 0L; ; count++)
        {
            Budget.Spend();
            value = value.WeakHead();
            if (value is Value.Literal literal)
            {
                return (literal.Number + count, null);
            }

            if (count > bound || value.AsConstructor(out var fields) is not { Inductive.IsNatural: true })
            {
                return (count, value);
            }

            if (fields is not [var predecessor])
            {
                return (count, null);
            }

            value = predecessor;
        }
    }
}
