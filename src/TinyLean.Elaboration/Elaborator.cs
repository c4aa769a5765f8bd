namespace TinyLean.Elaboration;

/// <summary>A core term with its type.</summary>
internal readonly record struct Typed(Term Term, Value Type)
{
    /// <summary>Stands where there is an error. It fits anywhere, so nothing that follows from the error is reported.</summary>
    public static Typed Error { get; } = new(ErrorValue.Term, ErrorValue.Instance);
}

/// <summary>
/// The layer's entry point: one parsed declaration in, one result out. An instance is the state of that one elaboration,
/// and the place where its collaborators find one another.
/// </summary>
internal sealed class Elaborator
{
    private Elaborator(ElaborationRequest request)
    {
        Request = request;
        Globals = new(request.Environment, request.Scope);
        Report = new(request.RecordFacts);
        Levels = new(Metavariables, Report);
        Agenda = new(Levels);
        Naturals = new(Globals);
        Terms = new(this);
    }

    /// <summary>Needs a large stack. It throws only for cancellation: limits and bugs come back as diagnostics.</summary>
    public static DeclarationResult Elaborate(ElaborationRequest request)
    {
        var elaborator = new Elaborator(request);
        if (request.Declaration.Errors.Count > 0)
        {
            elaborator.Report.Taint();
        }

        new CommandElaborator(elaborator).Elaborate(request.Declaration.Command);
        var globals = elaborator.Globals;
        var after = globals.Scope;
        globals.Scope = elaborator.WordingScope ?? after;
        request.Explore?.Invoke(elaborator);
        var messages = elaborator.Report.Now.Problems + request.Declaration.Errors.Count == 0 ? [] : elaborator.WordProblems();
        return new(after, [.. globals.Added], globals.Reads(), messages, elaborator.Report.Facts);
    }

    public ElaborationRequest Request { get; }

    public Globals Globals { get; }

    public Options Options => Globals.Scope.Options;

    public Report Report { get; }

    public Metavariables Metavariables { get; } = new();

    public LevelUnifier Levels { get; }

    public Agenda Agenda { get; }

    public Naturals Naturals { get; }

    public TermElaborator Terms { get; }

    /// <summary>The constants that are being defined, which are local variables until they are finished.</summary>
    public Drafts Drafts { get; } = new();

    /// <summary>Where to point if the kernel finds a lapse.</summary>
    public Blame Blame { get; } = new();

    /// <summary>The scope to word messages in, where that is not the one that the declaration leaves behind.</summary>
    public CommandScope? WordingScope { get; set; }

    public Site SiteOf(Span span) => new(Request.Declaration, span);

    /// <summary>Runs one step of a command with fresh fuel. False if it hit a limit or a bug, which is then reported.</summary>
    public bool Guard(Span span, Action step)
    {
        try
        {
            using var grant = new Budget.Grant(Options.Fuel, Request.Cancellation);
            step();
            return true;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            Agenda.Restore([]);
            var problem = exception is LimitException limit ? Problems.Limit(limit.Limit) : Problems.Internal(exception);
            Report.Add(Blame.Interrupted ?? span, problem);
            Blame.Interrupted = null;
            return false;
        }
    }

    /// <summary>Makes two types equal, now or later. False if that is impossible now; a later failure is reported.</summary>
    public bool Unify(Scope scope, Span span, Value want, Value got)
    {
        if (want == got)
        {
            return true;
        }

        var waiting = Solve([new(scope.Context, want, got)], span, guesses: false);
        if (waiting is [_, ..])
        {
            Postpone(waiting, scope, span, want, got);
        }

        return waiting is not null;
    }

    /// <summary>Makes two values equal now, or changes nothing.</summary>
    public bool TryUnify(Scope scope, Value left, Value right, Transparency transparency = Transparency.All) =>
        new Unifier(this, transparency).TryUnify(scope.Context, left, right);

    public Typed Mismatch(Scope scope, Span span, Value want, Value got)
    {
        Report.Suppress(want, got);
        return want.HasError || got.HasError ? Typed.Error : Report.Add(span, PartialMatch.Show(this, scope, want, got));
    }

    /// <summary>
    /// Elaborates something once it is ready, or else when nothing more can be learnt. A metavariable stands in till then.
    /// </summary>
    public Typed WhenReady(Scope scope, Span span, Value? expected, Func<bool> isReady, Func<Value?, Typed> elaborate)
    {
        if (!isReady())
        {
            Agenda.Settle(Pressure.None);
        }

        if (isReady())
        {
            return elaborate(expected);
        }

        var type = expected ?? Metavariables.FreshType(scope, span).Value;
        var standIn = Metavariables.Fresh(scope, type, span, MetavariableKind.Synthetic);
        Agenda.Add(pressure =>
        {
            if (pressure < Pressure.Impatient && !isReady())
            {
                return false;
            }

            Metavariables.Assign(standIn, Terms.Coercions.Coerce(scope, span, elaborate(standIn.Type), standIn.Type));
            return true;
        });
        return new(standIn.Term, standIn.Type);
    }

    public Checkpoint Save() => new(Metavariables.Now, Report.Now, Agenda.Save(), Drafts.All.Count);

    public void Restore(Checkpoint checkpoint)
    {
        Metavariables.Undo(checkpoint.Metavariables);
        Report.Undo(checkpoint.Report);
        Agenda.Restore(checkpoint.Agenda);
        Drafts.Truncate(checkpoint.Drafts);
    }

    /// <summary>Keeps the result and all its effects if it brings no error. Otherwise undoes them, and gives null.</summary>
    public T? Attempt<T>(Func<T> elaborate) where T : struct
    {
        var checkpoint = Save();
        var result = elaborate();
        if (!Report.HasErrorsSince(checkpoint.Report))
        {
            return result;
        }

        Restore(checkpoint);
        return null;
    }

    private List<Constraint>? Solve(List<Constraint> equations, Span span, bool guesses)
    {
        var unifier = new Unifier(this) { Guesses = guesses };
        var rest = unifier.Solve(equations);
        Blame.Universe ??= rest is not null && unifier.HasLapsed ? span : null;
        return rest;
    }

    private void Postpone(List<Constraint> waiting, Scope scope, Span span, Value want, Value got) => Agenda.Add(pressure =>
    {
        var rest = Solve(waiting, span, guesses: pressure >= Pressure.Guesses);
        if (rest is null || (rest.Count > 0 && pressure is Pressure.Final && !Report.IsTainted))
        {
            Mismatch(scope, span, want, got);
        }

        return rest is null or [] || pressure is Pressure.Final;
    });

    private Message[] WordProblems()
    {
        var messages = new List<Message>();
        foreach (var error in Request.Declaration.Errors)
        {
            messages.Add(new(error.Span, Severity.Error, error.Code, error.Message));
        }

        foreach (var (span, problem) in Report.Standing().FindAll(found => !FollowsFromSyntax(found.Span, found.Problem)))
        {
            var mark = Report.Now;
            if (!Guard(span, () => messages.Add(Word(span, problem))))
            {
                messages.Add(Word(span, Report.ProblemsSince(mark).First().Problem));
            }
        }

        return messages.Count > 1 ? [.. messages.OrderBy(message => message.Span.Start)] : [.. messages];

        Message Word(Span span, Problem problem) =>
            new(span, problem.Severity, problem.Code, problem.Word(new Printer(Globals)), problem.Detail);
    }

    /// <summary>A term that a syntax error cuts short may well have the wrong type, but that is no second mistake.</summary>
    private bool FollowsFromSyntax(Span span, Problem problem) =>
        problem.Code is "type-mismatch" or "no-instance" or "duplicate-variable"
        && Request.Declaration.Errors.Any(error => span.Touches(error.Span.Start));

    internal readonly record struct Checkpoint(
        Metavariables.Mark Metavariables, Report.Mark Report, Func<Pressure, bool>[] Agenda, int Drafts);
}
