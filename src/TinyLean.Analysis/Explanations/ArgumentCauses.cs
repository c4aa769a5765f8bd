namespace TinyLean.Analysis.Explanations;

/// <summary>Why the arguments of a call may not fit: their order, their grouping or their brackets.</summary>
internal static class ArgumentCauses
{
    public static IEnumerable<Cause> Of(Symptom symptom) => symptom.Error.Code is "type-mismatch" or "no-instance"
        ? Tuples(symptom).Concat(Components(symptom))
            .Concat(symptom.Path.OfType<Call>().TakeLast(2).Reverse().SelectMany(call => Of(symptom, call)))
        : [];

    private static IEnumerable<Cause> Tuples(Symptom symptom)
    {
        if (symptom.Path.OfType<TupleExpression>().LastOrDefault() is not { Items.Length: > 1, Span: var span } tuple)
        {
            yield break;
        }

        if (symptom.Path.OfType<Call>().LastOrDefault(call => call.Arguments.Any(argument => argument.Span == span)) is { } call)
        {
            var arguments = string.Join(' ', tuple.Items.Select(item => AsArgument(symptom[item.Span])));
            var space = char.IsWhiteSpace(symptom.Text[span.Start - 1]) ? "" : " ";
            yield return new(
                span,
                $"this passes one tuple: arguments follow a function with spaces between them, "
                    + $"as in '{symptom.Text[call.Span.Start..span.Start]}{space}{arguments}'",
                new TextEdit(span, space + arguments));
        }

        yield return new(
            span,
            "parentheses build a pair of values: for a proof of '∧' or '∃', or a structure, write '⟨…, …⟩'",
            new TextEdit(span, $"⟨{symptom[span][1..^1]}⟩"));
    }

    private static IEnumerable<Cause> Components(Symptom symptom) =>
        from constructor in symptom.Path.OfType<AnonymousConstructor>().TakeLast(1)
        from second in constructor.Items.SkipWhile(item => item.Span != symptom.Error.Span).Skip(1).Take(2)
        select Swap(symptom, symptom.Error.Span, second.Span, "the parts of '⟨…⟩' are in the wrong order; it takes");

    private static Cause Swap(Symptom symptom, Span first, Span second, string complaint) => new(
        first.Cover(second),
        $"type mismatch: {complaint} '{symptom[second]}' before '{symptom[first]}'",
        new TextEdit(first, symptom[second]),
        new TextEdit(second, symptom[first]))
    {
        Title = "Swap the arguments",
    };

    private static IEnumerable<Cause> Of(Symptom symptom, Call call)
    {
        var spans = call.Arguments.Where(argument => argument.Name is null).Select(argument => argument.Span).ToList();
        var blamed = spans.FindIndex(span => symptom.Errors.Any(error => error.Span == span));
        if (blamed < 0)
        {
            yield break;
        }

        var (function, first) = (symptom[call.Function.Span], spans[blamed]);
        foreach (var second in spans.Skip(blamed + 1).Take(2))
        {
            yield return Swap(symptom, first, second, $"the arguments are in the wrong order; '{function}' takes");
        }

        foreach (var whole in spans.Skip(blamed + 1).Take(2).Select(last => first.Cover(last)))
        {
            yield return new(
                whole,
                $"type mismatch: '{symptom[first]}' is passed to '{function}' without its own arguments; write '({symptom[whole]})'",
                new TextEdit(whole, $"({symptom[whole]})"));
        }
    }

    public static string AsArgument(string text) => text.Contains(' ') ? $"({text})" : text;
}
