namespace TinyLean.Meta.Unification;

/// <summary>Unification of universe levels: cancel successors, assign, and keep what is left of <c>max</c> for last.</summary>
internal sealed class LevelUnifier(Metavariables metavariables, Report report)
{
    /// <summary>False only if the levels cannot be made equal. An undecided equation is kept for later.</summary>
    public bool Equate(Level left, Level right)
    {
        var outcome = Solve(left, right);
        if (outcome is null)
        {
            metavariables.LevelEquations.Add((left, right));
        }

        return outcome != false;
    }

    /// <summary>Solves the kept equations as far as they now allow. One that fails is left for the kernel to report.</summary>
    public void Retry()
    {
        for (var before = -1; metavariables.LevelEquations.Count > 0 && before != metavariables.Now.Assignments;)
        {
            before = metavariables.Now.Assignments;
            metavariables.LevelEquations.ForEach(equation => Solve(equation.Left, equation.Right));
        }
    }

    /// <summary>
    /// Settles the kept equations by trying the levels that occur in them, since they have no best solution. Errors leave many
    /// levels open, and the search is exponential, so after one it is shallow.
    /// </summary>
    public void Guess()
    {
        Retry();
        foreach (var (left, right) in metavariables.LevelEquations.ToArray())
        {
            var terms = LevelOrder.Terms(left.Resolve()).Concat(LevelOrder.Terms(right.Resolve()));
            var parts = terms.Select(term => term.Atom ?? new Level.Number(term.Offset));
            Level[] candidates = [Level.Zero, .. parts, Level.One, left, right];
            if (Solve(left, right) is null && Search(left, right, candidates, guesses: report.IsTainted ? 1 : 3))
            {
                Retry();
            }
        }
    }

    private bool Search(Level left, Level right, Level[] candidates, int guesses)
    {
        if (LevelOrder.AreEqual(left, right))
        {
            return true;
        }

        if (guesses == 0 || (FirstUnknown(left.Resolve()) ?? FirstUnknown(right.Resolve())) is not { } unknown)
        {
            return false;
        }

        var resolved = candidates.Select(level => level.Resolve()).Distinct();
        foreach (var candidate in resolved.Where(level => !Occurs(unknown, level)))
        {
            var mark = metavariables.Now;
            metavariables.Assign(unknown, candidate);
            if (Search(left, right, candidates, guesses - 1))
            {
                return true;
            }

            metavariables.Undo(mark);
        }

        return false;
    }

    private bool? Solve(Level left, Level right)
    {
        (left, right) = (left.Resolve(), right.Resolve());
        if (left == right || TryAssign(left, right) || TryAssign(right, left))
        {
            return true;
        }

        if (left.Predecessor() is { } lower && right.Predecessor() is { } otherLower)
        {
            return Solve(lower, otherLower);
        }

        if (left.IsZero || right.IsZero)
        {
            return MakeZero(left.IsZero ? right : left);
        }

        if (LevelOrder.AreEqual(left, right))
        {
            return true;
        }

        var isKnown = FirstUnknown(left) is null && FirstUnknown(right) is null;
        var clashes = (left, right) is (Level.Offset, Level.Parameter) or (Level.Parameter, Level.Offset);
        return isKnown || clashes ? false : null;
    }

    private bool MakeZero(Level level) => level.Resolve() switch
    {
        Level.Maximum(var left, var right) => MakeZero(left) && MakeZero(right),
        Level.ImpredicativeMaximum(_, var right) => MakeZero(right),
        var other => other.IsZero || TryAssign(other, Level.Zero),
    };

    private bool TryAssign(Level candidate, Level value)
    {
        if (candidate is not Level.Unknown unknown || (value is not Level.Number && Occurs(unknown, value)))
        {
            return false;
        }

        metavariables.Assign(unknown, value);
        return true;
    }

    private static bool Occurs(Level.Unknown unknown, Level level) => level.HasAtom(atom => atom == unknown);

    private static Level.Unknown? FirstUnknown(Level level)
    {
        Level.Unknown? first = null;
        level.HasAtom(atom => (first = atom as Level.Unknown) is not null);
        return first;
    }
}
