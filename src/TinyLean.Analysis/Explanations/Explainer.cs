namespace TinyLean.Analysis.Explanations;

/// <summary>
/// Replaces an error by its cause, where that is a common mistake. Each possible cause comes with a repair, and the repaired
/// declaration is checked: the cause is right if the error is gone, and the other errors that are gone only followed from it.
/// </summary>
internal sealed class Explainer(ElaborationRequest request)
{
    private const int LongestDeclaration = 20_000;
    private const int MostErrors = 3;
    private const int MostTrials = 16;
    private const int HeartbeatsOfTrial = 10_000;

    private static readonly Func<Symptom, IEnumerable<Cause>>[] Sources =
        [Habits.Causes, AutoBoundNames.Causes, NameCauses.Of, ProgramCauses.Of, ArgumentCauses.Of, ProofCauses.Of, TypeCauses.Of];

    private readonly List<Read> reads = [];
    private int trialsLeft = MostTrials;

    /// <summary>Elaborates a declaration, and explains its errors.</summary>
    public static DeclarationResult Elaborate(ElaborationRequest request)
    {
        var result = TacticEngine.Elaborate(request);
        return result.Diagnostics.Any(IsError) && request.Declaration.Text.Length <= LongestDeclaration
            ? new Explainer(request).Explain(result)
            : result;
    }

    public static bool IsError(Message message) => message is { Severity: Severity.Error, Code: not ("limit" or "internal") };

    /// <summary>What the trials read counts as read by the declaration, since its messages depend on it.</summary>
    private DeclarationResult Explain(DeclarationResult result)
    {
        var messages = result.Diagnostics.ToList();
        foreach (var symptom in result.Diagnostics.Where(IsError).Select(error => new Symptom(request, error, result.Diagnostics)))
        {
            if (Consequences.FollowsWithin(symptom))
            {
                messages.Remove(symptom.Error);
            }
            else if (Consequences.FollowsFromAbove(symptom, result.Reads))
            {
                messages[messages.IndexOf(symptom.Error)] = symptom.Error with { Detail = new Consequence() };
            }
        }

        foreach (var error in result.Diagnostics.Where(old => IsError(old) && messages.Contains(old)).Take(MostErrors))
        {
            var symptom = new Symptom(request, error, messages);
            messages = Explain(symptom, messages) ?? messages;
            reads.AddRange(symptom.Globals.Reads());
        }

        var all = Read.Merge(result.Reads.Concat(reads));
        return result with { Diagnostics = [.. messages.OrderBy(message => message.Span.Start)], Reads = all };
    }

    /// <summary>Where an offset is after some edits. One inside an edit goes to the start of the new text.</summary>
    private static int Moved(int offset, TextEdit[] edits) => offset + edits.Sum(edit =>
        edit.Span.End <= offset ? edit.NewText.Length - edit.Span.Length : Math.Min(edit.Span.Start - offset, 0));

    private List<Message>? Explain(Symptom symptom, List<Message> messages)
    {
        List<Message>? certain = null;
        foreach (var cause in Sources.SelectMany(source => source(symptom)))
        {
            var after = cause.Edits.Length > 0 ? Try(cause.Edits) : null;
            bool Remains(Message old) => after?.Exists(error =>
                error.Code == old.Code && error.Span.Start == Moved(old.Span.Start, cause.Edits)) != false;

            var kept = messages.FindAll(old => old != symptom.Error
                && (!IsError(old) || old.Detail is Explained || (!cause.SpoilsAll && Remains(old))));
            var checks = after is not null && !Remains(symptom.Error) && after.Count <= kept.Count(IsError);
            var isBelieved = checks || (after is not null && (IsRepaired(symptom, cause, after) || LeavesOnlyGoals(cause, after)));
            var explanation = symptom.Error with
            {
                Span = cause.Span,
                Text = cause.Message,
                Detail = new Explained(isBelieved || cause.OwnsEnd ? cause : cause with { Edits = [] }, checks, symptom.Error.Detail),
            };
            if (isBelieved)
            {
                return [.. kept, explanation];
            }

            certain ??= cause.IsCertain ? [.. kept, explanation] : null;
        }

        return certain;
    }

    /// <summary>A slip of syntax is mended if its line is now right, whatever the parser goes on to find below it.</summary>
    private static bool IsRepaired(Symptom symptom, Cause cause, List<Message> after)
    {
        var end = Moved(symptom.LineOf(symptom.Error.Span).End, cause.Edits);
        var start = Moved(symptom.LineOf(cause.Span).Start, cause.Edits);
        return (cause.IsCertain || symptom.Error.Code == "syntax") && cause.Edits.All(edit => !edit.NewText.Contains("sorry"))
            && after.Count <= symptom.Errors.Count
            && !after.Exists(error => error.Span.Start <= end && (error.Span.Start >= start || error.Code == "unsolved-goals"));
    }

    private static bool LeavesOnlyGoals(Cause cause, List<Message> after) =>
        cause.MayLeaveGoals && after.TrueForAll(error => error.Code == "unsolved-goals");

    /// <summary>The errors of the edited declaration. Null if it is no longer one, or there have been too many trials.</summary>
    private List<Message>? Try(TextEdit[] edits)
    {
        if (trialsLeft-- <= 0 || Reparse(Formatter.Apply(request.Declaration.Text, edits)) is not [var (declaration, start)])
        {
            return null;
        }

        var options = request.Scope.Options with { MaxHeartbeats = HeartbeatsOfTrial };
        var result = TacticEngine.Elaborate(request with
        {
            Declaration = declaration,
            Scope = request.Scope with { Options = options },
            RecordFacts = false,
            PostponesLongRuns = false,
        });
        reads.AddRange(result.Reads);
        return
        [
            .. from message in result.Diagnostics
               where message.Severity is Severity.Error
               select message with { Span = message.Span.Shift(start) },
        ];
    }

    private IReadOnlyList<PlacedDeclaration> Reparse(string text) =>
        SyntaxTree.Parse(text, scope: SyntaxScope.Of(request.Declaration.Table)).Declarations;
}
