namespace TinyLean.Meta.Unification;

/// <summary>
/// The unknowns of one declaration and the means to solve them: unification now or later, and backtracking. It knows nothing
/// of syntax, so neither does anything that takes only a solver.
/// </summary>
internal class Solver
{
    public Solver(Globals globals, Report report)
    {
        (Globals, Report) = (globals, report);
        Levels = new(Metavariables, report);
        Agenda = new(Levels);
        Naturals = new(globals);
    }

    public Globals Globals { get; }

    public Options Options => Globals.Scope.Options;

    public Report Report { get; }

    public Metavariables Metavariables { get; } = new();

    public LevelUnifier Levels { get; }

    public Agenda Agenda { get; }

    public Naturals Naturals { get; }

    /// <summary>The first place where two levels of <c>Type</c> were let pass, to point at if the kernel finds a lapse.</summary>
    public Span? UniverseLapse { get; private set; }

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

    /// <summary>Works in another scope of commands, and so does whatever that work postpones.</summary>
    public T InScope<T>(CommandScope scope, Func<T> work) => Agenda.Within(Pressure.None, () =>
    {
        var outer = Globals.Scope;
        Globals.Scope = scope;
        try
        {
            var result = work();
            Agenda.Wrap(0, item => pressure => InScope(scope, () => item(pressure)));
            return result;
        }
        finally
        {
            Globals.Scope = outer;
        }
    });

    /// <summary>The instance of a class that a type has without any being declared.</summary>
    public virtual Constant? GeneratedInstance(Constant type, Value goal) => null;

    public Checkpoint Save() => new(Metavariables.Now, Report.Now, Agenda.Save());

    public virtual void Restore(Checkpoint checkpoint)
    {
        Metavariables.Undo(checkpoint.Metavariables);
        Report.Undo(checkpoint.Report);
        Agenda.Restore(checkpoint.Agenda);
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
        UniverseLapse ??= rest is not null && unifier.HasLapsed ? span : null;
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

    internal readonly record struct Checkpoint(Metavariables.Mark Metavariables, Report.Mark Report, Func<Pressure, bool>[] Agenda);
}
