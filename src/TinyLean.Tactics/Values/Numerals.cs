using System.Numerics;

namespace TinyLean.Tactics.Values;

/// <summary>Literals, and the operations that simp carries out on them.</summary>
internal static class Numerals
{
    /// <summary>Whether a value is a literal of <c>Nat</c>, <c>Int</c>, <c>Fin</c>, <c>Char</c> or <c>String</c>.</summary>
    public static bool IsLiteral(Value value) => value.Force() switch
    {
        Value.Literal or Text => true,
        Applied { HeadConstant: { IsFromPrelude: true, Name: var name } } applied => (name, applied.Arguments()) switch
        {
            (Known.OfNatOfNat, [var type, var number, _]) =>
                type.Force().HeadConstant is { IsFromPrelude: true, Name: Known.Int or Known.Fin } && IsLiteral(number),
            (Known.NegNeg, [_, _, var number]) =>
                number.AsApplicationOf(Known.OfNatOfNat, 3)?[1].Force() is Value.Literal { Number.IsZero: false }
                && IsLiteral(number),
            (Known.CharMk, [var code]) => IsLiteral(code),
            (Known.StringMk, [var characters]) => AreLiterals(characters),
            _ => false,
        },
        _ => false,
    };

    /// <summary>The result of an arithmetic operation or test on literals.</summary>
    public static Value? Compute(Elaborator elaborator, Scope scope, Value value)
    {
        if (value is not Applied { HeadConstant: { IsFromPrelude: true } function } applied || IsLiteral(value))
        {
            return null;
        }

        var count = OperandCount(function.Name, applied);
        if (count == 0 || !applied.Arguments().TakeLast(count).All(IsLiteral))
        {
            return null;
        }

        return value.WeakHead().AsConstructor(out var fields) switch
        {
            { Inductive.IsNatural: true } => Arithmetic.NumberOf(value) is { } number ? elaborator.Naturals.Number(number) : null,
            { IsFromPrelude: true, Name: Known.BoolTrue or Known.BoolFalse } truth => truth.At(),
            { IsFromPrelude: true, Name: Known.IntOfNat or Known.IntNegSucc } sign when Arithmetic.NumberOf(fields[0]) is { } size =>
                Integer(elaborator, scope, sign.Inductive.At(), sign.Name == Known.IntOfNat ? size : -size - 1),
            { IsFromPrelude: true, Name: Known.StringMk } => Normalizer.Normalize(scope, value).Evaluate(scope.Context),
            _ => null,
        };
    }

    /// <summary>The natural number that arithmetic on literals comes to, or else the value itself.</summary>
    public static Value Folded(Value value) => IsArithmetic(value) && value.WeakHead() is Value.Literal number ? number : value;

    private static bool IsArithmetic(Value value) => value.Force() switch
    {
        Value.Literal => true,
        Applied { ArgumentCount: 6, HeadConstant: { IsFromPrelude: true } function, Function: Applied left } right =>
            OperandCount(function.Name, right) == 2 && !Naturals.IsRedefined(right) && IsArithmetic(right.Argument) && IsArithmetic(left.Argument),
        _ => false,
    };

    private static bool AreLiterals(Value list)
    {
        for (; list.AsApplicationOf(Known.ListCons, 3) is [_, var head, var tail] && IsLiteral(head); list = tail)
        {
            Budget.Spend();
        }

        return list.AsApplicationOf(Known.ListNil, 1) is not null;
    }

    private static int OperandCount(string name, Applied call) => (name, call.ArgumentCount) switch
    {
        (Known.HAddHAdd or Known.HSubHSub or Known.HMulHMul or Known.HDivHDiv or Known.HModHMod or Known.HPowHPow or Known.HAppendHAppend, 6) => 2,
        (Known.MinMin or Known.MaxMax or Known.BEqBeq or Known.Bne, 4) or (Known.NatGcd, 2) => 2,
        (Known.NegNeg, 3) or (Known.FinVal, 2) => 1,
        (Known.NatSucc or Known.NatPred or Known.IntOfNat or Known.IntToNat or Known.IntNatAbs or Known.CharToNat or Known.StringLength, 1) => 1,
        _ => 0,
    };

    private static Value Integer(Elaborator elaborator, Scope scope, Value type, BigInteger number)
    {
        var numeral = number.Sign < 0 ? elaborator.Terms.Prelude(default, Known.NegNeg, new Numeral(-number)) : new Numeral(number);
        var term = elaborator.Report.Elsewhere(() => elaborator.Terms.Check(scope, numeral, type));
        return Instantiation.Of(scope.Context, scope.Evaluate(term));
    }
}
