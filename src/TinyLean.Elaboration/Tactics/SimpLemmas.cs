namespace TinyLean.Elaboration;

internal static class SimpLemmas
{
    public static void Register(Elaborator elaborator, Constant constant, AttributeSyntax attribute, int priority) =>
        elaborator.Report.Add(attribute.Span, new Problem("unsupported", _ => "simp is not available", Gravity.Hint));
}
