using System.Globalization;
using System.Text;

namespace TinyLean.Cli;

internal sealed class Tally
{
    public int Files { get; set; }

    public int Errors { get; private set; }

    public int Warnings { get; private set; }

    public void Count(Gravity gravity)
    {
        Errors += gravity is Gravity.Error ? 1 : 0;
        Warnings += gravity is Gravity.Warning ? 1 : 0;
    }
}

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
        if (diagnostic.Gravity is not Gravity.Hint)
        {
            output.WriteLine(Wording.Printable($"{Wording.Place(file, text, diagnostic.Span)}: {Wording.Of(diagnostic.Gravity)}: {diagnostic.Text}"));
        }
    }
}

/// <summary>JSON Lines. It is written out here because loading a serialiser would be a tenth of the time of a small check.</summary>
internal sealed class JsonFormat(TextWriter output) : ReportFormat
{
    public override void Write(string file, SourceText text, Diagnostic diagnostic)
    {
        var (start, end) = (text.CodePointPositionOf(diagnostic.Span.Start), text.CodePointPositionOf(diagnostic.Span.End));
        output.Write($"{{\"file\":{Quote(file)},\"line\":{start.Line + 1},\"column\":{start.Column + 1},");
        output.Write($"\"endLine\":{end.Line + 1},\"endColumn\":{end.Column + 1},\"severity\":\"{Wording.Of(diagnostic.Gravity)}\",");
        output.Write($"\"code\":{Quote(diagnostic.Code)},\"message\":{Quote(diagnostic.Text)}}}\n");
    }

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var character in text)
        {
            _ = character switch
            {
                '"' or '\\' => quoted.Append('\\').Append(character),
                '\n' => quoted.Append("\\n"),
                < ' ' or (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029' =>
                    quoted.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture)),
                _ => quoted.Append(character),
            };
        }

        return quoted.Append('"').ToString();
    }
}

/// <summary>Workflow commands, which GitHub Actions shows as annotations. Escaping keeps a message from starting a command.</summary>
internal sealed class GitHubFormat(TextWriter output) : ReportFormat
{
    public override void Write(string file, SourceText text, Diagnostic diagnostic)
    {
        if (diagnostic.Gravity is Gravity.Hint)
        {
            return;
        }

        var (start, end) = (text.CodePointPositionOf(diagnostic.Span.Start), text.CodePointPositionOf(diagnostic.Span.End));
        var command = diagnostic.Gravity is Gravity.Information ? "notice" : Wording.Of(diagnostic.Gravity);
        var path = Property(file.Replace(Path.DirectorySeparatorChar, '/'));

        // GitHub takes columns only for an annotation on one line.
        var columns = start.Line == end.Line ? $",col={start.Column + 1},endColumn={end.Column + 1}" : "";
        output.WriteLine(
            $"::{command} file={path},line={start.Line + 1},endLine={end.Line + 1}{columns},title={Property(diagnostic.Code)}::{Data(diagnostic.Text)}");
    }

    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
