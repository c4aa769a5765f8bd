using System.Text.RegularExpressions;

namespace TinyLean.Analysis.Explanations;

/// <summary>
/// With <c>autoImplicit</c> on, a misspelt type in a signature becomes a parameter, and the errors come later. One that is
/// spelt like a type, and that an error mentions, is taken for the cause.
/// </summary>
internal static class AutoBoundNames
{
    private const int MostCandidates = 3;

    public static IEnumerable<Cause> Causes(Symptom symptom)
    {
        var command = symptom.Request.Declaration.Command;
        var bound = command.DescendantsAndSelf().OfType<BinderGroup>()
            .Concat(symptom.Request.Scope.Variables.Select(variable => variable.Binder))
            .SelectMany(group => group.Names).Select(word => word.Text)
            .Concat(command.DescendantsAndSelf().OfType<Signature>().Select(signature => signature.Name?.Segments[^1].Text))
            .ToHashSet();
        var uses =
            from header in symptom.Error.Code is "undefined-variable" or "syntax" ? [] : command.DescendantsAndSelf()
            where header is Signature or FieldDeclaration or ConstructorDeclaration
            from name in header.DescendantsAndSelf().OfType<Identifier>().Select(identifier => identifier.Name)
            where name is { Segments: [_], Text: [var first, var second, _, ..] } && char.IsAsciiLetterUpper(first)
                && char.IsAsciiLetter(second)
            where !bound.Contains(name.Text) && Regex.IsMatch(symptom.Error.Text, $@"(?<![\w.]){Regex.Escape(name.Text)}(?![\w.])")
            where symptom.Globals.Find<Symbol>(Table.Symbol, name.Text) is []
            select name;
        return uses.GroupBy(name => name.Text, name => name.Span).Take(1)
            .SelectMany(name => Causes(symptom, name.Key, [.. name.Distinct()]));
    }

    private static IEnumerable<Cause> Causes(Symptom symptom, string name, Span[] spans)
    {
        var message = $"'{name}' is not declared, so 'autoImplicit' has made it a parameter that stands for any type";
        return EditDistance.OneAwayFrom(name)
            .Where(other => symptom.Globals.Resolve(other) is not [])
            .Take(MostCandidates)
            .Select(other =>
                new Cause(spans[0], $"{message}; did you mean '{other}'?", [.. spans.Select(span => new TextEdit(span, other))]))
            .Append(new(spans[0], $"{message}, which leads to:\n{symptom.Error.Text}") { IsCertain = true, SpoilsAll = true });
    }
}
