namespace TinyLean.Elaboration.Declarations;

/// <summary>Finds the definitions that have no code to run, and asks for them to be marked <c>noncomputable</c>.</summary>
internal static class Computability
{
    /// <param name="isMarked">Whether the definition is written as <c>noncomputable</c>, or is an example, which nothing can call.</param>
    public static void Decide(Elaborator elaborator, Constant constant, Certificate certificate, bool isMarked, Span span)
    {
        var cause = !isMarked && constant is Definition { Kind: DefinitionKind.Regular or DefinitionKind.Abbreviation } definition
            && certificate.Dependencies.Any(LacksCode)
                ? Calls.Of(definition, CompiledDeclarations.Instance).FirstOrDefault(LacksCode)
                : null;
        if (isMarked || cause is not null)
        {
            constant.Annotation = constant.Traits with { IsNoncomputable = true };
        }

        if (cause is not null && !elaborator.Globals.Scope.IsNoncomputable && !elaborator.Report.IsTainted)
        {
            elaborator.Report.Add(span, Problems.Noncomputable(cause));
        }
    }

    private static bool LacksCode(Constant constant) => constant.Traits.ImplementedBy is null
        && (constant.Traits.IsNoncomputable
            || (constant is Axiom { Role: AxiomRole.Assumption, Basis: not { IsUnchecked: true } } && constant != Axioms.Sorry));
}
