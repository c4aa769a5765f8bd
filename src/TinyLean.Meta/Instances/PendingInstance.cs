namespace TinyLean.Meta.Instances;

/// <summary>An instance that is still to be found: it waits for its type, falls back on defaults, or is reported.</summary>
internal sealed class PendingInstance(Elaborator elaborator, Metavariable metavariable)
{
    private Scope Scope => metavariable.Scope;

    private Value Goal => metavariable.Type;

    public void ResolveOrPostpone()
    {
        if (!Resolve(Pressure.None))
        {
            elaborator.Agenda.Add(Resolve);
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
            return pressure is Pressure.Preferences or Pressure.Defaults && ApplyDefault(pressure);
        }

        GiveUp(isStuck);
        return true;
    }

    private Synthesis Search()
    {
        var found = InstanceSearch.Find(elaborator, Scope, metavariable.Span, Goal);
        if (found.Instance is null)
        {
            return found;
        }

        if (metavariable.Solution is null)
        {
            elaborator.Metavariables.Assign(metavariable, found.Instance);
        }
        else
        {
            elaborator.TryUnify(Scope, metavariable.Value, Scope.Evaluate(found.Instance));
        }

        return found;
    }

    private bool ApplyDefault(Pressure pressure) =>
        InstanceSearch.ClassOf(Goal) is { } type
        && InstanceSearch.Candidates(elaborator, type, isDefault: true)
            .Where(candidate => pressure is Pressure.Defaults || candidate.Type is not Term.Pi)
            .Any(candidate => elaborator.Attempt(() => TryDefault(candidate)) == true);

    private bool TryDefault(Constant candidate)
    {
        var instance = elaborator.Terms.Check(Scope, new ConstantReference(candidate) { Span = metavariable.Span }, Goal);
        return elaborator.TryUnify(Scope, metavariable.Value, Scope.Evaluate(instance));
    }

    private void GiveUp(bool isStuck)
    {
        var report = elaborator.Report;
        if (!isStuck)
        {
            report.Add(metavariable.Span, Problems.NoInstance(Scope, Goal));
        }
        else if (!report.IsTainted && !Goal.Mentions(IsReportedHole))
        {
            report.Add(metavariable.Span, Problems.StuckInstance(Scope, Goal));
        }

        report.Suppress(isStuck && !report.IsTainted ? [] : [Goal]);
        elaborator.Metavariables.Assign(metavariable.Value.HeadMetavariable!, ErrorValue.Term);
    }

    /// <summary>A search that is stuck on a hole is no second mistake: the hole itself is reported.</summary>
    private static bool IsReportedHole(Neutral head) => head is Flexible { Metavariable: { IsHole: true, IsSuppressed: false } };
}
