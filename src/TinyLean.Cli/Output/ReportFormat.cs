namespace TinyLean.Cli.Output;

/// <summary>A way to print diagnostics. Lines and columns count from 1, columns in code points.</summary>
internal abstract class ReportFormat
{
    public static ReportFormat Named(string name, Terminal terminal) => name switch
    {
        "pretty" => new PrettyFormat(terminal),
        "json" => new JsonFormat(terminal.Output),
        "github" => new GitHubFormat(terminal.Output),
        _ => new PlainFormat(terminal.Output),
    };

    public abstract void Write(string file, SourceText text, Diagnostic diagnostic);

    public virtual void Close(Tally tally)
    {
    }
}

internal sealed class PlainFormat(TextWriter output) : ReportFormat
{
    public override void Write(string file, SourceText text, Diagnostic diagnostic)
    {
        if (diagnostic.Severity is not Severity.Hint)
        {
            var place = Wording.Place(file, text, diagnostic.Span);
            output.WriteLine(Wording.Printable($"{place}: {Wording.Of(diagnostic.Severity)}: {diagnostic.Text}"));
        }
    }
}
