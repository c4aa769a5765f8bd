namespace TinyLean.Analysis.Results;

/// <summary>A message with its span in the file.</summary>
/// <param name="Detail">Data for quick fixes. Its spans count from <paramref name="DeclarationStart"/>.</param>
internal sealed record Diagnostic(
    Span Span,
    Severity Severity,
    string Code,
    string Text,
    Detail? Detail = null,
    int DeclarationStart = 0,
    RelatedLocation? Related = null)
{
    /// <summary>Programs have universe lapses all over, so an editor shows that hint on hover only.</summary>
    public bool IsShownInEditor => (Severity, Code) is not (Severity.Hint, "universe");

    public static Diagnostic From(SyntaxError error) => new(error.Span, Severity.Error, error.Code, error.Message);
}

/// <summary>Another place that explains a diagnostic.</summary>
internal sealed record RelatedLocation(string Path, SourceText Source, Span Span, string Text);
