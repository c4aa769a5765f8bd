namespace TinyLean.Kernel;

internal static class Occurrences
{
    /// <summary>
    /// Whether a head anywhere in the folded value passes the test. The search looks through local definitions, refinements
    /// and solutions, but has no need to unfold constants, which are closed.
    /// </summary>
    public static bool Mentions(this Value value, Func<Neutral, bool> test)
    {
        Budget.Spend();
        return value switch
        {
            Neutral { Head: Unknown } neutral when neutral.Step() is { } solved => solved.Mentions(test),
            Applied applied => applied.Argument.Mentions(test) || applied.Function.Mentions(test),
            Neutral head when test(head) => true,
            Variable variable => (variable.Definition ?? variable.Refinement)?.Mentions(test) == true,
            Projected projected => projected.Target.Mentions(test),
            Selection selection => selection.Motive.Mentions(test)
                || selection.Discriminants.Any(discriminant => discriminant.Mentions(test))
                || selection.Match.Arms.Any(arm => arm.Evaluate(selection.Bindings).Mentions(test)),
            Value.Closure closure => closure.Domain.Mentions(test)
                || closure.Instantiate(new Variable(closure.Binder, Stray.Instance, -1)).Mentions(test),
            _ => false,
        };
    }

    public static bool HasGlobal(this Term term, Func<Term.Global, bool> test) =>
        term is Term.Global global ? test(global) : term.HasChild((child, _) => child.HasGlobal(test));
}
