namespace TinyLean.Elaboration.Terms;

/// <summary>Builds the syntax that notation and shorthand expand to.</summary>
internal static class SyntaxBuilder
{
    public static Argument[] Positional(params IEnumerable<Expression> arguments) =>
        [.. arguments.Select(argument => new Argument(null, argument) { Span = argument.Span })];

    public static Argument Named(string name, Expression value) => new(new Word(name), value) { Span = value.Span };

    public static Call Apply(Span span, Expression function, params IEnumerable<Expression> arguments) =>
        new(function, Positional(arguments)) { Span = span };

    /// <summary>A function of the binders, or just the body if there are none.</summary>
    public static Expression Function(BinderSyntax[] binders, Expression body) =>
        binders.Length == 0 ? body : new FunctionExpression(binders, body) { Span = binders[0].Span.Cover(body.Span) };

    public static Expression Function(Word? parameter, Expression body) => Function([Binder(parameter)], body);

    public static BinderGroup Binder(Word? name, Expression? type = null) =>
        new(Bracket.Explicit, [name ?? new Word("_")], type) { Span = name?.Span ?? default };

    public static MatchExpression Match(Span span, Expression discriminant, Expression pattern, Expression body)
    {
        var arm = new Arm([[pattern]], body) { Span = pattern.Span };
        return new([new Discriminant(null, discriminant) { Span = discriminant.Span }], null, [arm]) { Span = span };
    }

    public static Expression WithoutParentheses(this Expression expression)
    {
        while (expression is Parenthesized parenthesized)
        {
            expression = parenthesized.Inner;
        }

        return expression;
    }
}
