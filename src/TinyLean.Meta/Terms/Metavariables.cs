namespace TinyLean.Meta.Terms;

/// <summary>A declaration's metavariables, with a trail of assignments so that any attempt can be undone.</summary>
internal sealed class Metavariables
{
    private readonly List<Metavariable> all = [];
    private readonly List<(object Assigned, Term? Previous)> trail = [];
    private int levelCount;

    public IReadOnlyList<Metavariable> All => all;

    /// <summary>Equations between levels that cannot be solved yet. They never hold anything else up.</summary>
    public List<(Level Left, Level Right)> LevelEquations { get; } = [];

    public bool HasUnsolvedHole => all.Exists(static hole => hole is { IsHole: true, Solution: null });

    public Mark Now => new(all.Count, trail.Count, LevelEquations.Count);

    public Metavariable Fresh(
        Scope scope,
        Value type,
        Span span,
        MetavariableKind kind = MetavariableKind.Natural,
        string? name = null,
        bool isHole = false)
    {
        all.Add(new Metavariable(all.Count, scope, type, kind, span) { Name = name, IsHole = isHole });
        return all[^1];
    }

    public Metavariable FreshType(Scope scope, Span span) => Fresh(scope, new Value.Sort(FreshLevel()), span);

    public Level FreshLevel() => new LevelMetavariable(levelCount++);

    public Term.Global WithFreshLevels(Constant constant) => constant.LevelParameters is []
        ? constant.At().Term
        : new(constant, Array.ConvertAll(constant.LevelParameters, _ => FreshLevel()));

    /// <summary>Solves a metavariable with a term of its own context.</summary>
    public void Assign(Metavariable metavariable, Term solution)
    {
        Record(metavariable, metavariable.Solution);
        metavariable.Solution = solution;
    }

    public void Assign(Level.Unknown level, Level solution)
    {
        level.Solution = solution;
        Record(level, null);
    }

    public void Undo(Mark mark)
    {
        while (trail.Count > mark.Assignments)
        {
            var (assigned, previous) = trail[^1];
            if (assigned is Metavariable metavariable)
            {
                metavariable.Solution = previous;
            }
            else
            {
                ((Level.Unknown)assigned).Solution = null;
            }

            trail.RemoveAt(trail.Count - 1);
            Assumptions.Change();
        }

        all.RemoveRange(mark.Count, all.Count - mark.Count);
        LevelEquations.RemoveRange(mark.LevelEquations, LevelEquations.Count - mark.LevelEquations);
    }

    private void Record(object assigned, Term? previous)
    {
        trail.Add((assigned, previous));
        Assumptions.Change();
    }

    internal readonly record struct Mark(int Count, int Assignments, int LevelEquations);
}
