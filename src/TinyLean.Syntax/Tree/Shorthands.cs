using System.Numerics;

namespace TinyLean.Syntax.Tree;

/// <summary>A term that only abbreviates calls of the prelude's functions.</summary>
internal abstract record Shorthand : Expression;

/// <summary><c>1.5e3</c>, which is the mantissa times ten to the exponent.</summary>
internal sealed record ScientificLiteral(BigInteger Mantissa, BigInteger Exponent) : Shorthand
{
    public override Node?[] Subnodes() => [];
}

/// <summary><c>5#8</c></summary>
internal sealed record BitVectorLiteral(Expression Value, Expression Width) : Shorthand
{
    public override Node?[] Subnodes() => [Value, Width];
}

/// <summary><c>#[a, b]</c>, or the vector <c>#v[a, b]</c>.</summary>
internal sealed record ArrayExpression(Expression[] Items, bool IsVector = false) : Shorthand
{
    public override Node?[] Subnodes() => [.. Items];
}

/// <summary><c>∅</c> or <c>{a, b}</c>. Braces around names alone, or around nothing, are parsed as a structure.</summary>
internal sealed record CollectionLiteral(Expression[] Items) : Shorthand
{
    public override Node?[] Subnodes() => [.. Items];
}

/// <summary><c>xs[a:b]</c>, where either bound may be left out.</summary>
internal sealed record SliceExpression(Expression Target, Expression? Start, Expression? End) : Shorthand
{
    public override Node?[] Subnodes() => [Target, Start, End];
}

/// <summary><c>panic! message</c>, or <c>unreachable!</c>, which has none.</summary>
internal sealed record PanicExpression(Expression? Message) : Shorthand
{
    public override Node?[] Subnodes() => [Message];
}

/// <summary><c>assert! condition; body</c></summary>
internal sealed record AssertExpression(Expression Condition, Expression Body) : Shorthand
{
    public override Node?[] Subnodes() => [Condition, Body];
}

/// <summary><c>dbg_trace message; body</c></summary>
internal sealed record TraceExpression(Expression Message, Expression Body) : Shorthand
{
    public override Node?[] Subnodes() => [Message, Body];
}

/// <summary><c>println! message</c></summary>
internal sealed record PrintExpression(Expression Message) : Shorthand
{
    public override Node?[] Subnodes() => [Message];
}

internal enum IndexCheck
{
    /// <summary><c>xs[i]</c>, or <c>xs[i]'h</c> with the proof.</summary>
    Proved,

    /// <summary><c>xs[i]?</c></summary>
    Optional,

    /// <summary><c>xs[i]!</c></summary>
    Panicking,
}

internal sealed record IndexExpression(Expression Target, Expression Index, IndexCheck Check, Expression? Proof = null)
    : Expression
{
    public override Node?[] Subnodes() => [Target, Index, Proof];
}

/// <summary><c>type_of% e</c></summary>
internal sealed record TypeOfExpression(Expression Value) : Expression
{
    public override Node?[] Subnodes() => [Value];
}

/// <summary><c>open A in body</c> or <c>set_option a b in body</c></summary>
internal sealed record InExpression(Command Setting, Expression Body) : Expression
{
    public override Node?[] Subnodes() => [Setting, Body];
}
