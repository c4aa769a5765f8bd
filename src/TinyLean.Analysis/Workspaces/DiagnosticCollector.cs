namespace TinyLean.Analysis.Workspaces;

/// <summary>
/// Places the messages of a file's declarations, and adds what takes more than one declaration to know. Below the frontier,
/// those of unchanged declarations stand until they are checked again.
/// </summary>
internal sealed class DiagnosticCollector(Snapshot snapshot, CheckProgress progress)
{
    /// <summary>All diagnostics are sent again after each keystroke, so the ones that matter least must be few.</summary>
    private const int MostUnusedHints = 20;

    /// <summary>Only the first unknown names of a file get advice in their messages.</summary>
    private const int MostAdvised = 25;

    private const int MostDeclarationsAhead = 200;

    private readonly IReadOnlyList<PlacedDeclaration> declarations = snapshot.Tree.Declarations;
    private int adviceLeft = MostAdvised;

    public List<Diagnostic> Collect()
    {
        var (diagnostics, hasError) = (new List<Diagnostic>(), false);
        var header = snapshot.Imports is [.., var last] ? last.Index + 1 : 0;
        for (var index = 0; index < progress.Outcomes.Length; index++)
        {
            if (progress.Outcomes[index] is not { IsQuiet: false } outcome || !IsCurrent(outcome, index))
            {
                continue;
            }

            if (index >= header && outcome.Declaration.Command is ImportCommand)
            {
                diagnostics.Add(ImportErrors.Misplaced(declarations[index].Span));
            }

            foreach (var message in MessagesOf(index))
            {
                if (!hasError || message.Detail is not Consequence)
                {
                    diagnostics.Add(Place(message, index));
                }

                hasError |= message.Severity is Severity.Error;
            }
        }

        return diagnostics;
    }

    public IReadOnlyList<Message> MessagesOf(int index) => progress.Outcomes[index]! switch
    {
        var outcome when IsConsequence(outcome, index) => [],
        { Result.Diagnostics: [var error] } when IsEndOfMatch(index) => [RemoveEnd(error)],
        var outcome => outcome.Result.Diagnostics,
    };

    public List<Diagnostic> WithUnused(List<Diagnostic> diagnostics)
    {
        var hints = new List<Diagnostic>();
        for (var index = 0; index < progress.Outcomes.Length && hints.Count < MostUnusedHints; index++)
        {
            if (progress.Outcomes[index] is { Unused: [_, ..] unused } outcome && IsCurrent(outcome, index))
            {
                hints.AddRange(unused.Select(hint => Place(hint, index)));
            }
        }

        return hints.Count == 0 ? diagnostics : [.. diagnostics.Concat(hints).OrderBy(diagnostic => diagnostic.Span.Start)];
    }

    private static Message RemoveEnd(Message error)
    {
        var cause = new Cause(error.Span, "a 'match' needs no 'end'", new TextEdit(error.Span, ""));
        return error with { Text = cause.Message, Detail = new Explained(cause, Checks: true, null) };
    }

    private bool IsCurrent(Outcome outcome, int index) => outcome.Declaration == declarations[index].Declaration;

    /// <summary>Whether its errors follow from one that is reported elsewhere.</summary>
    private bool IsConsequence(Outcome outcome, int index) =>
        (snapshot.LacksPackage && outcome.Has(message => MissingPackages.MayExplain(message, outcome.Declaration.Text)))
        || (outcome.Declaration.Command is EndCommand && index > 0
            && progress.Outcomes[index - 1]?.Has(message => message.Detail is Explained { Cause.OwnsEnd: true }) == true);

    private Diagnostic Place(Message message, int index)
    {
        var (text, detail, start) = (message.Text, message.Detail, declarations[index].Start);
        if (detail is Detail.UnknownName or Detail.UnknownLabel && adviceLeft-- > 0)
        {
            text = DeclaredBelow(detail, index) ?? new Misspellings(snapshot.Place(progress, index)).Advise(message.Span, text, detail);
        }

        var related = detail is Detail.Culprit(var culprit) ? LocateLapse(culprit, index) : null;
        return new Diagnostic(message.Span.Shift(start), message.Severity, message.Code, text, detail, start, related);
    }

    private bool IsEndOfMatch(int index) => index > 0 && declarations[index].Declaration.Text == "end"
        && declarations[index - 1].Declaration is var previous
        && previous.Command.PathTo(previous.Text.Length - 1).Any(node => node is MatchExpression);

    private string? DeclaredBelow(Detail detail, int index) => detail is Detail.UnknownName { Owner: null, Name: var name }
        && declarations.Skip(index + 1).Take(MostDeclarationsAhead)
            .FirstOrDefault(later => later.Declaration.Command.Children().Any(node => (node as Signature)?.Name?.Text == name))
            is { Declaration: not null, Start: var start }
        ? $"undefined variable '{name}': it is declared below, on line {snapshot.Text.LineOf(start) + 1}; "
            + "move that declaration up, or put both in a 'mutual' block"
        : null;

    private RelatedLocation? LocateLapse(Constant culprit, int index) =>
        snapshot.OriginOf(culprit, progress.EnvironmentAt(index).Next()) is { Snapshot: var home } origin
            ? new RelatedLocation(home.Path, home.Text, origin.NameSpan, $"the lapse is in '{culprit.Name}'")
            : null;
}
