namespace TinyLean.Analysis.Explanations;

/// <summary>
/// The data of an error that may only follow from one in a definition that it uses. It is not shown while that one is.
/// </summary>
internal sealed record Consequence : Detail;

/// <summary>Finds the errors that follow from another, where the elaborator could not tell.</summary>
internal static class Consequences
{
    private const int MostConstants = 200;

    /// <summary>
    /// Whether an unknown name earlier in a proof, or in the same step of a <c>calc</c>, accounts for the error.
    /// </summary>
    public static bool FollowsWithin(Symptom symptom) =>
        symptom.Errors.Exists(other => other.Code == "undefined-variable" && symptom.Error switch
        {
            { Text: "no goals to be proved" } => other.Span.Start < symptom.Error.Span.Start,
            { Code: "unsolved-placeholder" } => symptom.Path.OfType<CalcStep>().LastOrDefault()?.Span.Contains(other.Span) == true,
            _ => false,
        });

    /// <summary>
    /// Whether the error comes of running or unfolding a definition that has one, or of reading its broken type.
    /// </summary>
    public static bool FollowsFromAbove(Symptom symptom, IEnumerable<Read> reads)
    {
        var used = reads.SelectMany(read => read.Answer).OfType<Symbol>().Select(symbol => symbol.Constant).Where(IsOwnDefinition);
        var text = symptom.Error.Text;
        return text.Contains("a term that has an error", StringComparison.Ordinal)
            || (text.Contains("has no parameter of type", StringComparison.Ordinal)
                && used.Any(constant => constant.Type.HasUnknowns))
            || (symptom is { Marked: "rfl" or "decide", Error.Code: "type-mismatch" or "tactic-failed" } && RestOnError(used));
    }

    private static bool RestOnError(IEnumerable<Constant> roots)
    {
        var (seen, pending) = (new HashSet<Constant>(), new Queue<Constant>(roots));
        while (seen.Count < MostConstants && pending.TryDequeue(out var constant))
        {
            if (constant.Basis?.IsUnchecked == true)
            {
                return true;
            }

            foreach (var next in (constant.Basis?.Uses ?? []).Where(next => IsOwnDefinition(next) && seen.Add(next)))
            {
                pending.Enqueue(next);
            }
        }

        return false;
    }

    /// <summary>A theorem's proof is never unfolded, and the prelude has no errors.</summary>
    private static bool IsOwnDefinition(Constant constant) =>
        constant is Definition { Kind: not DefinitionKind.Theorem, IsFromPrelude: false };
}
