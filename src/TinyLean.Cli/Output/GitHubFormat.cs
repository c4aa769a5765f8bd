namespace TinyLean.Cli.Output;

/// <summary>
/// Workflow commands, which GitHub Actions shows as annotations. Escaping keeps a message from starting a command.
/// </summary>
internal sealed class GitHubFormat(TextWriter output) : ReportFormat
{
    public override void Write(string file, SourceText text, Diagnostic diagnostic)
    {
        if (diagnostic.Severity is Severity.Hint)
        {
            return;
        }

        var (start, end) = (text.CodePointPositionOf(diagnostic.Span.Start), text.CodePointPositionOf(diagnostic.Span.End));
        var command = diagnostic.Severity is Severity.Information ? "notice" : Wording.Of(diagnostic.Severity);
        var path = Property(file.Replace(Path.DirectorySeparatorChar, '/'));

        // GitHub takes columns only for an annotation on one line.
        var columns = start.Line == end.Line ? $",col={start.Column + 1},endColumn={end.Column + 1}" : "";
        var place = $"file={path},line={start.Line + 1},endLine={end.Line + 1}{columns}";
        output.WriteLine($"::{command} {place},title={Property(diagnostic.Code)}::{Data(diagnostic.Text)}");
    }

    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
