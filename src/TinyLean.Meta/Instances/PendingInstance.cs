namespace TinyLean.Meta.Instances;

/// <summary>An instance that is still to be found: it waits for its type, falls back on defaults, or is reported.</summary>
internal sealed class PendingInstance(Solver solver, Metavariable metavariable)
{
    private Scope Scope => metavariable.Scope;

    private Value Goal => metavariable.Type;

    public void ResolveOrPostpone()
    {
        if (!Resolve(Pressure.None))
        {
            solver.Agenda.Add(Resolve);
        }
    }

    public bool TrySynthesize() => Search().Instance is not null;

    private bool Resolve(Pressure pressure)
    {
        if (metavariable.Value.HeadMetavariable is null || Search() is not { Instance: null, IsStuck: var isStuck })
        {
            return true;
        }

        if (isStuck && pressure < Pressure.Final)
        {
            return pressure is >= Pressure.Preferences and <= Pressure.Defaults && ApplyDefault(pressure);
        }

        GiveUp(isStuck);
        return true;
    }

    private Synthesis Search()
    {
        var found = InstanceSearch.Find(solver, Scope, metavariable.Span, Goal);
        if (found.Instance is null)
        {
            return found;
        }

        if (metavariable.Solution is null)
        {
            solver.Metavariables.Assign(metavariable, found.Instance);
        }
        else
        {
            solver.TryUnify(Scope, metavariable.Value, Scope.Evaluate(found.Instance));
        }

        return found;
    }

    private bool ApplyDefault(Pressure pressure) =>
        InstanceSearch.ClassOf(Goal) is { } type
        && InstanceIndex.Candidates(solver.Globals, type, goal: null, isDefault: true)
            .Where(candidate => pressure > Pressure.Preferences || candidate.Priority > InstanceEntry.MiddlePriority)
            .Any(candidate => TryDefault(candidate.Constant, mayPostpone: pressure is Pressure.Defaults));

    private bool TryDefault(Constant candidate, bool mayPostpone)
    {
        var waiting = solver.Agenda.Count;
        var checkpoint = solver.Save();
        var instance = Scope.Evaluate(solver.Metavariables.WithFreshLevels(candidate));
        var type = ((Reference)instance).Type;
        Action? findSubgoals = null;
        while (type.ReducibleHead() is Value.Pi pi)
        {
            Action? find = null;
            var argument = pi.Binder.Kind is BinderKind.Instance
                ? InstanceSearch.Require(solver, Scope, metavariable.Span, pi.Domain, out find)
                : solver.Metavariables.Fresh(Scope, pi.Domain, metavariable.Span, name: pi.Binder.Name);
            findSubgoals += find;
            (instance, type) = (instance.Apply(argument.Value), pi.Instantiate(argument.Value));
        }

        if (solver.Unify(Scope, metavariable.Span, Goal, type))
        {
            findSubgoals?.Invoke();
            if ((mayPostpone || solver.Agenda.Count == waiting) && !solver.Report.HasErrorsSince(checkpoint.Report)
                && solver.TryUnify(Scope, metavariable.Value, instance))
            {
                return true;
            }
        }

        solver.Restore(checkpoint);
        return false;
    }

    private void GiveUp(bool isStuck)
    {
        var report = solver.Report;
        if (!isStuck)
        {
            report.Add(metavariable.Span, Problems.NoInstance(Scope, Goal));
        }
        else if (!report.IsTainted && !Goal.Mentions(IsReportedHole))
        {
            report.Add(metavariable.Span, Problems.StuckInstance(Scope, Goal));
        }

        report.Suppress(isStuck && !report.IsTainted ? [] : [Goal]);
        solver.Metavariables.Assign(metavariable.Value.HeadMetavariable!, ErrorValue.Term);
    }

    /// <summary>A search that is stuck on a hole is no second mistake: the hole itself is reported.</summary>
    private static bool IsReportedHole(Neutral head) => head is Flexible { Metavariable: { IsHole: true, IsSuppressed: false } };
}
