using System.Text.RegularExpressions;

namespace TinyLean.Analysis.Explanations;

/// <summary>
/// A way of writing that is wrong in Lean 4, known by its text. The pattern's group <c>at</c>, or else its whole match, is what
/// is at fault; the message and each of the replacements for it may use the pattern's groups.
/// </summary>
internal sealed record Habit(string Pattern, string Message, params string[] Replacements)
{
    private Regex? regex;

    /// <inheritdoc cref="Cause.IsCertain"/>
    public bool IsCertain { get; init; }

    /// <summary>Whether it may cause errors on other lines than its own.</summary>
    public bool ReachesFar { get; init; }

    /// <summary>The code of the errors that it can cause, if there is only one.</summary>
    public string? Code { get; init; }

    /// <summary>All the matches that may have caused errors are replaced together, and then those of the error's line alone.</summary>
    public IEnumerable<Cause> Causes(Symptom symptom, Area inert)
    {
        if (Code is not null && Code != symptom.Error.Code)
        {
            return [];
        }

        regex ??= new Regex(Pattern, RegexOptions.Multiline | RegexOptions.CultureInvariant);
        var matches = regex.Matches(symptom.Text).Where(match => !inert.Contains(FaultIn(match).Start)).ToList();
        var near = matches.FindAll(match => MayCause(match, symptom, symptom.Error));
        var suspect = matches.FindAll(match => symptom.Errors.Any(error => MayCause(match, symptom, error)));
        var groups = near.Count == 0 ? [] : near.Select(match => (List<Match>)[match]).Take(suspect.Count > 1 ? 2 : 0).Prepend(suspect);
        return
            from chosen in groups
            let first = chosen.Find(near.Contains)!
            from replacement in Replacements.DefaultIfEmpty()
            let edits = replacement is null ? [] : chosen.Select(match => new TextEdit(FaultIn(match), match.Result(replacement)))
            select new Cause(Blamed(symptom, FaultIn(first)), first.Result(Message), [.. edits]) { IsCertain = IsCertain };
    }

    public static Span SpanOf(Capture capture) => new(capture.Index, capture.Index + capture.Length);

    private static Span FaultIn(Match match) => SpanOf(match.Groups["at"] is { Success: true } part ? part : match);

    private Span Blamed(Symptom symptom, Span span) => symptom[span] is var text && !string.IsNullOrWhiteSpace(text)
        && (ReachesFar || symptom.LineOf(span) == symptom.LineOf(symptom.Error.Span))
        ? new Span(span.End - text.TrimStart().Length, span.Start + text.TrimEnd().Length)
        : symptom.Error.Span;

    private bool MayCause(Match match, Symptom symptom, Message error) => ReachesFar
        || (symptom.LineOf(error.Span) is var line && match.Index <= line.End && line.Start <= match.Index + match.Length);
}
