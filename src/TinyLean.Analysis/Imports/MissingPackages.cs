namespace TinyLean.Analysis.Imports;

/// <summary>
/// An import of Mathlib or another package is reported once. Any name, notation, instance or simp lemma might have come from
/// it, so a declaration that may only have failed for the lack of one reports no errors.
/// </summary>
internal static class MissingPackages
{
    private static readonly string[] Extensible = ["simp", "ext", "grind", "decide", "trivial", "exact?", "apply?"];

    /// <summary>The package that a module which is not on disk would belong to, if any.</summary>
    public static string? PackageOf(string module, LakeProject? project) => module.Split('.')[0] switch
    {
        var first when project?.Declares(first) == true => null,
        ("Mathlib" or "Batteries" or "Aesop" or "Qq" or "Plausible" or "ProofWidgets" or "Lake") and var first => first,
        var first => project is { RequiresPackages: true } ? first : null,
    };

    /// <summary>A type from the package must not become a variable, or its uses would give errors of any kind.</summary>
    public static Options Restrict(Options options) => options with { AutoImplicit = false };

    public static bool MayExplain(Message message, string declarationText) => message is { Severity: Severity.Error }
        && message.Code switch
        {
            "syntax" or "unsupported" or "undefined-variable" or "unknown-field" or "no-instance" => true,
            "non-terminating" or "unsound-proof" or "scope" => true,
            "tactic-failed" or "unsolved-goals" => Extensible.Any(declarationText.Contains),
            _ => false,
        };
}
