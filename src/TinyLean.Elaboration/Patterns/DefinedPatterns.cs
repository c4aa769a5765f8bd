namespace TinyLean.Elaboration.Patterns;

/// <summary>
/// Patterns that are no constructors, but compute to them: a numeral of a type such as <c>UInt8</c>, or a call of a
/// <c>@[match_pattern]</c> definition. Each is evaluated, with a variable for each argument, and read back as a pattern.
/// </summary>
internal sealed class DefinedPatterns(Elaborator elaborator, Scope scope, Span span)
{
    private readonly Dictionary<Variable, Expression> arguments = [];

    /// <summary>Null if the term has an error, or does not compute to constructors.</summary>
    public Expression? OfTerm(Expression term, Value type)
    {
        var checkpoint = elaborator.Save();
        var value = scope.Evaluate(elaborator.Agenda.Within(Pressure.Final, () => elaborator.Terms.Check(scope, term, type)));
        var pattern = elaborator.Report.HasErrorsSince(checkpoint.Report) ? null : Of(value);
        elaborator.Restore(checkpoint);
        return pattern;
    }

    public Expression? OfCall(Definition definition, Argument[] given)
    {
        Value value = definition.At([.. definition.Generic.Levels]);
        var (type, next) = (((Reference)value).Type, 0);
        while (type.WeakHead() is Value.Pi pi && (next < given.Length || !pi.Binder.IsExplicit))
        {
            var variable = pi.Fresh();
            arguments[variable] = pi.Binder.IsExplicit ? given[next++].Value : new Placeholder { Span = span };
            (value, type) = (value.Apply(variable), pi.Instantiate(variable));
        }

        return next == given.Length ? Of(value) : null;
    }

    private Expression? Of(Value value)
    {
        Budget.GuardStack();
        value = value.WeakHead();
        if (value is Variable variable && arguments.TryGetValue(variable, out var argument))
        {
            // A second occurrence could only be forced by the first.
            arguments[variable] = new Placeholder { Span = span };
            return argument;
        }

        if (value is Value.Literal literal)
        {
            return new Numeral(literal.Number) { Span = span };
        }

        if (value.AsConstructor(out var fields) is not { } constructor)
        {
            return null;
        }

        var patterns = Enumerable.Repeat<Expression?>(new Placeholder { Span = span }, constructor.Inductive.ParameterCount)
            .Concat(fields.Select(Field)).ToList();
        var head = new ConstantReference(constructor, IsExplicit: true) { Span = span };
        return patterns.Contains(null) ? null : SyntaxBuilder.Apply(span, head, patterns!);
    }

    private Expression? Field(Value field) =>
        Typing.TypeOf(field) is { } type && (Typing.IsProposition(type) || type.WeakHead() is Value.Sort) && field is not Variable
            ? new Placeholder { Span = span }
            : Of(field);
}
