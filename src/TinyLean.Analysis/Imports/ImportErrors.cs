namespace TinyLean.Analysis.Imports;

/// <summary>The wording of everything that can go wrong with an import.</summary>
internal static class ImportErrors
{
    private const string Code = "import";

    public static Diagnostic NotFound(Import import, bool isInProject) => Error(
        import.Span,
        $"module '{import.Name}' not found: there is no {import.Name.Replace('.', '/')}{SourceFile.Extension} in "
        + $"{(isInProject ? "the project's source folders, " : "")}this file's folder, a folder above it or the workspace folder");

    public static Diagnostic MissingPackage(Import import, string package) => new(
        import.Span,
        Severity.Error,
        "unsupported",
        $"{package} is not available in TinyLean, which has its prelude and your own files but no packages; "
        + "errors that may follow from this import are not shown");

    /// <summary>The route starts with the imported module and ends with the importing one.</summary>
    public static Diagnostic Cycle(Import import, List<string> route) =>
        Error(import.Span, $"import cycle: {string.Join(" → ", route.Prepend(route[^1]))}");

    public static Diagnostic Misplaced(Span span) =>
        Error(span, "an import must come before all other commands: move it to the top of the file");

    /// <summary>Names the first error, or what that one names if it is itself about errors in an import.</summary>
    public static Diagnostic HasErrors(Import import, Snapshot target, Diagnostic first)
    {
        var cause = first is { Code: Code, Related: { } deeper }
            ? deeper
            : new RelatedLocation(target.Path, target.Text, first.Span, first.Text);
        var (line, column) = cause.Source.CodePointPositionOf(cause.Span.Start);
        var text = $"module '{import.Name}' has errors, the first at {Path.GetFileName(cause.Path)}:{line + 1}:{column + 1}";
        return Error(import.Span, text) with { Related = cause };
    }

    public static Diagnostic Clash(Import import, Clash clash) => Error(
        import.Span,
        $"'{clash.Name}' is declared both in {Path.GetFileName(clash.Earlier)} and in {Path.GetFileName(clash.Later)}");

    private static Diagnostic Error(Span span, string text) => new(span, Severity.Error, Code, text);
}
