using System.Text.RegularExpressions;

namespace TinyLean.Analysis.Explanations;

/// <summary>Why the statements of a program may not fit together: a missing <c>do</c>, <c>mut</c> or <c>←</c>.</summary>
internal static class ProgramCauses
{
    public static IEnumerable<Cause> Of(Symptom symptom) => symptom.Error.Code switch
    {
        "do" => Immutable(symptom),
        "type-mismatch" or "unknown-field" or "no-instance" or "syntax" or "undefined-variable" =>
            MissingDo(symptom).Concat(NotRun(symptom)),
        _ => [],
    };

    private static IEnumerable<Cause> Immutable(Symptom symptom) =>
        from match in Lets(symptom, symptom.Marked).Take(1)
        select new Cause(symptom.Error.Span, symptom.Error.Text, new TextEdit(match.Name with { End = match.Name.Start }, "mut "));

    private static IEnumerable<Cause> MissingDo(Symptom symptom)
    {
        if (symptom.Request.Declaration.Command is not DefinitionCommand { Signature.Type: Call type } definition
            || definition.Value is DoExpression or ByExpression or Equations
            || !Regex.IsMatch(symptom[type.Function.Span], @"^(?:\w*IO|Option|Except|Id|\w+[MT])$")
            || symptom.Text.IndexOf(":=", type.Span.End, StringComparison.Ordinal) is not (>= 0 and var sign))
        {
            return [];
        }

        var span = new Span(sign, sign + ":=".Length);
        return [new(span, "these are statements, and statements must follow 'do'", new TextEdit(span, ":= do"))];
    }

    /// <summary>The error is where the variable is used, and the cause where it is bound.</summary>
    private static IEnumerable<Cause> NotRun(Symptom symptom) =>
        from match in symptom.Path.Any(node => node is DoExpression) ? Lets(symptom, null) : []
        where match.Sign.Length == ":=".Length
            && symptom[symptom.LineOf(symptom.Error.Span)].Contains(symptom[match.Name], StringComparison.Ordinal)
        select new Cause(
            match.Sign,
            $"':=' makes '{symptom[match.Name]}' the action itself: to run it and name its result, write '←'",
            new TextEdit(match.Sign, "←"));

    /// <summary>The nearest <c>let</c>s above the error, of one name or of any.</summary>
    private static IEnumerable<(Span Name, Span Sign)> Lets(Symptom symptom, string? name) =>
        Regex.Matches(symptom.Text[..symptom.Error.Span.Start], @"\blet +([\w']+)[^=←\n]*?(:=|←)")
            .Where(match => name is null || match.Groups[1].Value == name).Reverse().Take(3)
            .Select(match => (Habit.SpanOf(match.Groups[1]), Habit.SpanOf(match.Groups[2])));
}
