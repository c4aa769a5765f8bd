namespace TinyLean.Elaboration;

internal static class TacticRunner
{
    public static Typed Postpone(Elaborator elaborator, Scope scope, ByExpression by, Value? expected) =>
        elaborator.Report.Add(by.Span, Problems.Unsupported("a tactic block"));
}
