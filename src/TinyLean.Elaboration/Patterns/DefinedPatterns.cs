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

    /// <summary>An operator whose instance makes it a constructor.</summary>
    public Expression? OfOperator(OperatorApplication application, Value type) =>
        WithHoles([.. application.Operands.Select(operand => (operand, type))], holes => application with { Operands = holes }, type);

    /// <summary><c>(p : T)</c> at another type, which a constructor coerces it to. Null if it has the type itself.</summary>
    public Expression? OfCoercion(Ascription ascription, Value type)
    {
        var checkpoint = elaborator.Save();
        var written = scope.Evaluate(elaborator.Agenda.Within(Pressure.Defaults, () => elaborator.Terms.CheckType(scope, ascription.Type).Term));
        var pattern = elaborator.Report.HasErrorsSince(checkpoint.Report) || elaborator.TryUnify(scope, type, written)
            ? null
            : WithHoles([(ascription.Value, written)], holes => holes[0], type);
        elaborator.Restore(checkpoint);
        return pattern;
    }

    private Expression? WithHoles((Expression Pattern, Value Type)[] parts, Func<Expression[], Expression> term, Value type)
    {
        var holes = new List<Expression>();
        foreach (var part in parts)
        {
            scope = scope.Bind(Binder.Anonymous, part.Type);
            arguments[scope.Variable] = part.Pattern;
            holes.Add(Elaborated.Of(scope, scope.Variable, part.Pattern.Span));
        }

        return OfTerm(term([.. holes]), type);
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
