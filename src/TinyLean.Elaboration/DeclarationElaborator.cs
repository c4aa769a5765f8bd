namespace TinyLean.Elaboration;

/// <summary>The layer's entry point: one parsed declaration in, one result out.</summary>
internal static class DeclarationElaborator
{
    /// <summary>Needs a large stack. It throws only for cancellation: limits and bugs come back as diagnostics.</summary>
    public static DeclarationResult Elaborate(ElaborationRequest request, ITactics tactics)
    {
        var elaborator = new Elaborator(request, tactics, static owner => new RecordExtension(owner)) { Programs = new DoNotation() };
        if (request.Declaration.Errors.Count > 0)
        {
            elaborator.Report.Taint();
        }

        new CommandElaborator(elaborator).Elaborate(request.Declaration.Command);
        var globals = elaborator.Globals;
        var after = globals.Scope;
        globals.Scope = elaborator.WordingScope ?? after;
        request.Explore?.Invoke(elaborator);
        var messages = elaborator.Report.Now.Problems + request.Declaration.Errors.Count == 0 ? [] : WordProblems(elaborator);
        return new(after, [.. globals.Added], globals.Reads(), messages, elaborator.Report.Facts);
    }

    private static Message[] WordProblems(Elaborator elaborator)
    {
        var (report, errors) = (elaborator.Report, elaborator.Request.Declaration.Errors);
        var messages = new List<Message>();
        foreach (var error in errors)
        {
            messages.Add(new(error.Span, Severity.Error, error.Code, error.Message));
        }

        foreach (var (span, problem) in report.Standing().FindAll(found => !FollowsFromSyntax(found, errors)))
        {
            var mark = report.Now;
            if (!elaborator.Guard(span, () => messages.Add(Word(span, problem))))
            {
                messages.Add(Word(span, report.ProblemsSince(mark).First().Problem));
            }
        }

        return messages.Count > 1 ? [.. messages.OrderBy(message => message.Span.Start)] : [.. messages];

        Message Word(Span span, Problem problem) =>
            new(span, problem.Severity, problem.Code, problem.Word(new Printer(elaborator.Globals)), problem.Detail);
    }

    /// <summary>A term that a syntax error cuts short may well have the wrong type, but that is no second mistake.</summary>
    private static bool FollowsFromSyntax(PlacedProblem found, IReadOnlyList<SyntaxError> errors) =>
        found.Problem.Code is "type-mismatch" or "no-instance" or "duplicate-variable"
        && errors.Any(error => found.Span.Touches(error.Span.Start));
}
