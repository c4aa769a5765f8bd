namespace TinyLean.Kernel.Evaluation;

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
            Selection selection => PartMentions(selection, test),
            Value.Closure closure => closure.Domain.Mentions(test)
                || closure.Instantiate(new Variable(closure.Binder, ErrorValue.Instance, -1)).Mentions(test),
            _ => false,
        };
    }

    /// <summary>It runs over every declaration, so the common forms are searched without making a closure.</summary>
    public static bool HasGlobal(this Term term, Func<Term.Global, bool> test)
    {
        Budget.GuardStack();
        return term switch
        {
            Term.Local or Term.Sort => false,
            Term.Application application => application.Function.HasGlobal(test) || application.Argument.HasGlobal(test),
            Term.Global global => test(global),
            Term.Abstraction abstraction => abstraction.Domain.HasGlobal(test) || abstraction.Body.HasGlobal(test),
            _ => ChildHasGlobal(term, test),
        };
    }

    private static bool PartMentions(Selection selection, Func<Neutral, bool> test) =>
        selection.Motive.Mentions(test)
        || selection.Discriminants.Any(discriminant => discriminant.Mentions(test))
        || selection.Match.Arms.Any(arm => arm.Evaluate(selection.Bindings).Mentions(test));

    private static bool ChildHasGlobal(Term term, Func<Term.Global, bool> test) =>
        term.HasChild((child, _) => child.HasGlobal(test));
}
