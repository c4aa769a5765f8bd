namespace TinyLean.Elaboration.Terms;

/// <summary>A constant that is already resolved. Notation expands to these, so that it keeps meaning the prelude's.</summary>
internal sealed record ConstantReference(Constant Constant, bool IsExplicit = false) : Expression
{
    public override Node?[] Subnodes() => [];
}

/// <summary>A term that is already elaborated, in this context or an outer part of the one where it is used.</summary>
internal sealed record Elaborated(Typed Typed, Context Context) : Expression
{
    public override Node?[] Subnodes() => [];

    public Typed In(Scope scope) => Typed with { Term = Typed.Term.Shift(scope.Context.Depth - Context.Depth) };

    public static Elaborated Of(Scope scope, Typed typed, Span span) => new(typed, scope.Context) { Span = span };

    public static Elaborated Of(Scope scope, Value value, Span span) =>
        Of(scope, new Typed(scope.Quote(value), scope.Context.TypeOf(value)), span);
}

/// <summary>An operator and its one or two operands, once precedence is applied. Built-in operators have no meanings.</summary>
internal sealed record OperatorApplication(OperatorSymbol Symbol, IReadOnlyList<OperatorEntry> Meanings, Expression[] Operands)
    : Expression
{
    public override Node?[] Subnodes() => [Symbol, .. Operands];

    /// <summary>The name of the prelude's constant that it stands for, unless the user has given it another meaning.</summary>
    public string? Builtin => Meanings is [{ Constant: { IsFromPrelude: true } constant }] ? constant.Name : null;
}

/// <summary>The parameter that a <c>·</c> stands for.</summary>
internal sealed record DotBinder(CenterDot Dot, string Name) : BinderSyntax
{
    public override Node?[] Subnodes() => [];

    /// <summary>A local name that no identifier can spell.</summary>
    public static string AliasOf(CenterDot dot) => $"·{dot.Span.Start}.{dot.Ordinal}";
}
