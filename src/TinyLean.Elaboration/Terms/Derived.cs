namespace TinyLean.Elaboration;

/// <summary>A constant that is already resolved. Notation expands to these, so that it keeps meaning the prelude's.</summary>
internal sealed record ConstantReference(Constant Constant, bool IsExplicit = false) : Expression;

/// <summary>A term that is already elaborated, in this context or an outer part of the one where it is used.</summary>
internal sealed record Elaborated(Typed Typed, Context Context) : Expression
{
    public Typed In(Scope scope) => Typed with { Term = Typed.Term.Shift(scope.Context.Depth - Context.Depth) };

    public static Elaborated Of(Scope scope, Value value, Span span) =>
        new(new Typed(scope.Quote(value), scope.Context.TypeOf(value)), scope.Context) { Span = span };
}

/// <summary>An operator and its one or two operands, once precedence is applied. Built-in operators have no meanings.</summary>
internal sealed record OperatorApplication(OperatorSymbol Symbol, IReadOnlyList<OperatorEntry> Meanings, Expression[] Operands) : Expression
{
    /// <summary>The name of the prelude's constant that it stands for, unless the user has given it another meaning too.</summary>
    public string? Builtin => Meanings is [{ Constant: { IsFromPrelude: true } constant }] ? constant.Name : null;
}

/// <summary>The parameter that a <c>·</c> stands for.</summary>
internal sealed record DotBinder(CenterDot Dot, string Name) : BinderSyntax
{
    /// <summary>A local name that no identifier can spell.</summary>
    public static string AliasOf(CenterDot dot) => $"·{dot.Span.Start}";
}

internal static class SyntaxBuilder
{
    public static Argument[] Positional(params IEnumerable<Expression> arguments) =>
        [.. arguments.Select(argument => new Argument(null, argument) { Span = argument.Span })];

    public static Argument Named(string name, Expression value) => new(new Word(name), value) { Span = value.Span };

    public static Call Apply(Span span, Expression function, params IEnumerable<Expression> arguments) => new(function, Positional(arguments)) { Span = span };

    /// <summary>A function of the binders, or just the body if there are none.</summary>
    public static Expression Function(BinderSyntax[] binders, Expression body) =>
        binders.Length == 0 ? body : new FunctionExpression(binders, body) { Span = binders[0].Span.Cover(body.Span) };

    public static BinderGroup Binder(Word? name, Expression? type = null) => new(Bracket.Explicit, [name ?? new Word("_")], type) { Span = name?.Span ?? default };

    public static MatchExpression Match(Span span, Expression discriminant, Expression pattern, Expression body) =>
        new([new Discriminant(null, discriminant) { Span = discriminant.Span }], null, [new Arm([[pattern]], body) { Span = pattern.Span }]) { Span = span };

    public static Expression WithoutParentheses(this Expression expression)
    {
        while (expression is Parenthesized parenthesized)
        {
            expression = parenthesized.Inner;
        }

        return expression;
    }
}
