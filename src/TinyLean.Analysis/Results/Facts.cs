namespace TinyLean.Analysis.Results;

/// <summary>Ways of reading facts and types that several features share.</summary>
internal static class Facts
{
    /// <summary>Types are unfolded only this far in search of members and matching heads.</summary>
    private const int MostUnfoldings = 16;

    /// <summary>The fact with the smallest span among those that pass a test. Of equals, the one recorded first.</summary>
    public static T? Innermost<T>(this DeclarationResult result, Func<T, bool> test) where T : Fact =>
        result.Facts.OfType<T>().Where(test).MinBy(fact => fact.Span.Length);

    /// <summary>What unification has found for a hole, if anything.</summary>
    public static Value? FoundValue(this Metavariable hole) =>
        hole is { Kind: not MetavariableKind.Synthetic, Value: { HeadMetavariable: null, IsError: false } value } ? value : null;

    /// <summary>A type and what it unfolds to, as far as that is quick.</summary>
    public static List<Value> Unfoldings(Value type) =>
        Probe.Ask<List<Value>>(() => [.. Members.Unfoldings(type.Unmarked()).Take(MostUnfoldings)], [type]);

    /// <summary>The parameters of a function type as it stands, and its result.</summary>
    public static (List<Variable> Parameters, Value Result) Split(Value type)
    {
        var parameters = new List<Variable>();
        while ((type = type.Unmarked().Force()) is Value.Pi pi)
        {
            parameters.Add(pi.Fresh());
            type = pi.Instantiate(parameters[^1]);
        }

        return (parameters, type);
    }

    /// <summary>The fields of a structure, with each parent followed by the fields that come from it.</summary>
    public static IEnumerable<Field> FieldsOf(Inductive? structure) =>
        (structure?.Traits.Fields ?? []).SelectMany(field => FieldsOf(Constructions.ParentOf(field)).Prepend(field));

    /// <summary>Text with single spaces for its line breaks, and cut short after a number of characters.</summary>
    public static string OneLine(string text, int longest = int.MaxValue)
    {
        var pieces = text.Split(['\n', '\r'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var line = string.Join(' ', pieces);
        return SourceText.CountCodePoints(line) <= longest ? line : $"{string.Concat(line.EnumerateRunes().Take(longest))}…";
    }
}
