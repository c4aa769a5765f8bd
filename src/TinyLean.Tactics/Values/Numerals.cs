using System.Numerics;
using System.Text;

namespace TinyLean.Tactics.Values;

/// <summary>Literals, and the operations that simp carries out on them.</summary>
internal static class Numerals
{
    /// <summary>The types of numbers that wrap round, each a structure around a natural number.</summary>
    private static readonly string[] Wrapping = [Known.Fin, Known.BitVec, "UInt8", "UInt16", Known.UInt32, Known.UInt64];

    /// <summary>Whether a value is a literal number, character or string.</summary>
    public static bool IsLiteral(Value value) => value.Force() switch
    {
        Value.Literal or Text => true,
        Applied { HeadConstant: { IsFromPrelude: true, Name: var name } } applied => (name, applied.Arguments()) switch
        {
            (Known.OfNatOfNat, [var type, var number, _]) =>
                type.Force().HeadConstant is { IsFromPrelude: true, Name: var kind }
                    && (kind is Known.Int || Wrapping.Contains(kind))
                && IsLiteral(number),
            (Known.BitVecOfNat, [var width, var number]) => IsLiteral(width) && IsLiteral(number),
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
            { IsFromPrelude: true, Name: Known.IntOfNat or Known.IntNegSucc } sign
                when Arithmetic.NumberOf(fields[0]) is { } size =>
                Integer(elaborator, scope, sign.Inductive.At(), sign.Name == Known.IntOfNat ? size : -size - 1),
            { IsFromPrelude: true, Name: Known.StringMk or Known.CharMk }
                or { Inductive: { IsFromPrelude: true, Name: Known.Ordering } } =>
                Normalizer.Normalize(scope, value).Evaluate(scope.Context),
            { Inductive: { IsFromPrelude: true } type } when Wrapping.Contains(type.Name) && Unwrapped(value) is { } size =>
                type.Name is Known.BitVec
                    ? elaborator.Globals.Prelude(Known.BitVecOfNat)!.At()
                        .Apply([((Applied)scope.Context.TypeOf(value).WeakHead()).Argument, elaborator.Naturals.Number(size)])
                    : Integer(elaborator, scope, scope.Context.TypeOf(value), size),
            _ => null,
        };
    }

    /// <summary>The natural number that arithmetic on literals comes to, or else the value itself.</summary>
    public static Value Folded(Value value) => IsArithmetic(value) && value.WeakHead() is Value.Literal number ? number : value;

    /// <summary>A string that is spelt out in constructors, as a literal, or else the value itself.</summary>
    public static Value AsText(Value value)
    {
        if (value.AsApplicationOf(Known.StringMk, 1) is not [var list] || !AreLiterals(list))
        {
            return value;
        }

        var text = new StringBuilder();
        for (; list.AsApplicationOf(Known.ListCons, 3) is [_, var character, var rest]; list = rest)
        {
            text.Append(char.ConvertFromUtf32((int)Unwrapped(character)!.Value));
        }

        return new Text(((Constructor)value.HeadConstant!).Inductive, text.ToString());
    }

    private static BigInteger? Unwrapped(Value value) => value.WeakHead().AsConstructor(out var fields) switch
    {
        { Inductive.IsNatural: true } => Arithmetic.NumberOf(value),
        not null when fields is [var first, ..] => Unwrapped(first),
        _ => null,
    };

    private static bool IsArithmetic(Value value) => value.Force() switch
    {
        Value.Literal => true,
        Applied { ArgumentCount: 6, HeadConstant: { IsFromPrelude: true } function, Function: Applied left } right =>
            OperandCount(function.Name, right) == 2 && !Naturals.IsRedefined(right) && IsArithmetic(right.Argument)
                && IsArithmetic(left.Argument),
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
        (Known.HAddHAdd or Known.HSubHSub or Known.HMulHMul or Known.HDivHDiv or Known.HModHMod or Known.HPowHPow
            or Known.HAppendHAppend, 6) => 2,
        (Known.HAndHAnd or Known.HOrHOr or Known.HXorHXor or Known.HShiftLeftHShiftLeft or Known.HShiftRightHShiftRight, 6) => 2,
        (Known.MinMin or Known.MaxMax or Known.BEqBeq or Known.Bne or Known.OrdCompare, 4) => 2,
        (Known.NatGcd or "Nat.lcm" or "Int.gcd" or "Int.tdiv" or "Int.tmod" or "Int.fdiv" or "Int.fmod" or Known.NatBeq
            or Known.NatBle, 2) => 2,
        ("BitVec.toNat", 2) or ("Complement.complement", 3) => 1,
        (_, 1) when Names.Parent(name) is Known.Char or "UInt8" or "UInt16" or Known.UInt32 or Known.UInt64
            && call.HeadConstant is Definition => 1,
        (Known.NegNeg or Known.NatCastMethod or Known.NatCast, 3) or (Known.FinVal, 2) => 1,
        (Known.NatSucc or Known.NatPred or Known.IntOfNat or Known.IntToNat or Known.IntNatAbs or Known.CharToNat
            or Known.StringLength, 1) => 1,
        _ => 0,
    };

    private static Value Integer(Elaborator elaborator, Scope scope, Value type, BigInteger number)
    {
        var numeral = number.Sign < 0
            ? elaborator.Terms.Prelude(default, Known.NegNeg, new Numeral(-number))
            : new Numeral(number);
        var term = elaborator.Report.Elsewhere(() => elaborator.Terms.Check(scope, numeral, type));
        return Instantiation.Of(scope.Context, scope.Evaluate(term));
    }
}
