namespace TinyLean.Meta.Unification;

/// <summary>
/// A failed unification is undone, so a failed <c>rfl</c> would be shown with the type <c>?a = ?a</c>. While the mismatch is
/// worded, such arguments are solved again, from the left, which gives <c>a = a</c> against <c>a = b</c>.
/// </summary>
internal static class PartialMatch
{
    public static Problem Show(Solver solver, Scope scope, Value want, Value got)
    {
        var mismatch = Problems.Mismatch(scope, want, got);
        return mismatch with
        {
            Word = printer =>
            {
                var mark = solver.Metavariables.Now;
                try
                {
                    SolveArguments(solver, scope, want.Force(), got.Force());
                    return mismatch.Word(printer);
                }
                finally
                {
                    solver.Metavariables.Undo(mark);
                }
            },
        };
    }

    private static void SolveArguments(Solver solver, Scope scope, Value want, Value got)
    {
        if (want is Applied wanted && got is Applied found && want.HeadConstant is { } head && head == got.HeadConstant)
        {
            foreach (var (known, unknown) in wanted.Arguments().Zip(found.Arguments()))
            {
                if (unknown.Force() is Flexible)
                {
                    solver.TryUnify(scope, known, unknown);
                }
            }
        }
    }
}
