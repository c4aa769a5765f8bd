using System.Globalization;
using System.Text;

namespace TinyLean.Cli.Output;

/// <summary>
/// JSON Lines. It is written out here because loading a serialiser would be a tenth of the time of a small check.
/// </summary>
internal sealed class JsonFormat(TextWriter output) : ReportFormat
{
    public override void Write(string file, SourceText text, Diagnostic diagnostic)
    {
        var (start, end) = (text.CodePointPositionOf(diagnostic.Span.Start), text.CodePointPositionOf(diagnostic.Span.End));
        output.Write($"{{\"file\":{Quote(file)},\"line\":{start.Line + 1},\"column\":{start.Column + 1},");
        output.Write($"\"endLine\":{end.Line + 1},\"endColumn\":{end.Column + 1},");
        output.Write($"\"severity\":\"{Wording.Of(diagnostic.Severity)}\",");
        output.Write($"\"code\":{Quote(diagnostic.Code)},\"message\":{Quote(diagnostic.Text)}}}\n");
    }

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var character in text)
        {
            switch (character)
            {
                case '"' or '\\':
                    quoted.Append('\\').Append(character);
                    break;
                case '\n':
                    quoted.Append("\\n");
                    break;
                case < ' ' or (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029':
                    quoted.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture));
                    break;
                default:
                    quoted.Append(character);
                    break;
            }
        }

        return quoted.Append('"').ToString();
    }
}
