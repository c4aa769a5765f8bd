namespace TinyLean.Elaboration.Terms;

/// <summary>The state of one declaration's elaboration: a solver, and what it takes to turn syntax into terms.</summary>
internal sealed class Elaborator : Solver
{
    public Elaborator(ElaborationRequest request, ITactics tactics, Func<Elaborator, IRecords> records)
        : base(new Globals(request.Environment, request.Scope), new Report(request.RecordFacts))
    {
        (Request, Tactics, Records) = (request, tactics, records(this));
        Terms = new(this);
    }

    public ElaborationRequest Request { get; }

    public TermElaborator Terms { get; }

    public MacroExpander Macros => field ??= new(this);

    public ITactics Tactics { get; }

    public IRecords Records { get; }

    public required IPrograms Programs { get; init; }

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

    /// <summary>Stands in for a <c>by</c> block, which runs once all else is known about its goal.</summary>
    public Typed Prove(Scope scope, ByExpression by, Value? expected)
    {
        var type = expected?.Unmarked() ?? Metavariables.FreshType(scope, by.Span).Value;
        var goal = Metavariables.Fresh(scope, type, by.Span, MetavariableKind.Synthetic);
        Agenda.Add(pressure =>
        {
            if (pressure >= Pressure.Tactics)
            {
                Tactics.Prove(this, goal, by);
            }

            return pressure >= Pressure.Tactics;
        });
        return new(goal.Term, goal.Type);
    }

    public override Constant? GeneratedInstance(Constant type, Value goal) =>
        type.Is(Known.SizeOf) && goal.Force() is Applied { Argument: var measured } && Family.Of(measured) is { } family
            ? Sizes.InstanceOf(Globals, family.Inductive)
            : null;

    public override void Restore(Checkpoint checkpoint)
    {
        base.Restore(checkpoint);
        Drafts.Undo(checkpoint.Metavariables);
    }
}
