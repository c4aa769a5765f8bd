namespace TinyLean.Analysis;

/// <summary>How much a finding matters.</summary>
public enum FindingSeverity
{
    /// <summary>The source is wrong.</summary>
    Error,

    /// <summary>It is accepted, but unfinished or unsafe: <c>sorry</c>, or a lapse in a program.</summary>
    Warning,

    /// <summary>The answer to a query such as <c>#eval</c>.</summary>
    Info,

    /// <summary>A remark that the command line shows only with <c>--json</c>.</summary>
    Hint,
}

/// <summary>
/// A diagnostic, as <c>tinylean check --json</c> gives it. Lines and columns count from 1, columns in code points.
/// </summary>
/// <param name="Severity">How much it matters.</param>
/// <param name="Code">Its kind, such as <c>type-mismatch</c>.</param>
/// <param name="Message">Plain text, of one line or more.</param>
/// <param name="Line">The line on which it starts.</param>
/// <param name="Column">The column at which it starts.</param>
/// <param name="EndLine">The line on which it ends.</param>
/// <param name="EndColumn">The column just past its end.</param>
public sealed record Finding(
    FindingSeverity Severity, string Code, string Message, int Line, int Column, int EndLine, int EndColumn)
{
    internal static Finding From(SourceText text, Diagnostic diagnostic)
    {
        var (start, end) = (text.CodePointPositionOf(diagnostic.Span.Start), text.CodePointPositionOf(diagnostic.Span.End));
        var severity = diagnostic.Severity switch
        {
            Meta.Results.Severity.Error => FindingSeverity.Error,
            Meta.Results.Severity.Warning => FindingSeverity.Warning,
            Meta.Results.Severity.Information => FindingSeverity.Info,
            _ => FindingSeverity.Hint,
        };
        return new Finding(
            severity, diagnostic.Code, diagnostic.Text, start.Line + 1, start.Column + 1, end.Line + 1, end.Column + 1);
    }
}
