namespace TinyLean.Meta.Unification;

/// <summary>
/// A failed unification is undone, so a failed <c>rfl</c> would be shown with the type <c>?a = ?a</c>. While the mismatch is
/// worded, such arguments are solved again, from the left, which gives <c>a = a</c> against <c>a = b</c>.
/// </summary>
internal static class PartialMatch
{
    public static Problem Show(Elaborator elaborator, Scope scope, Value want, Value got)
    {
        var mismatch = Problems.Mismatch(scope, want, got);
        return mismatch with
        {
            Word = printer =>
            {
                var mark = elaborator.Metavariables.Now;
                try
                {
                    SolveArguments(elaborator, scope, want.Force(), got.Force());
                    return mismatch.Word(printer);
                }
                finally
                {
                    elaborator.Metavariables.Undo(mark);
                }
            },
        };
    }

    private static void SolveArguments(Elaborator elaborator, Scope scope, Value want, Value got)
    {
        if (want is Applied wanted && got is Applied found && want.HeadConstant is { } head && head == got.HeadConstant)
        {
            foreach (var (known, unknown) in wanted.Arguments().Zip(found.Arguments()))
            {
                if (unknown.Force() is Flexible)
                {
                    elaborator.TryUnify(scope, known, unknown);
                }
            }
        }
    }
}
