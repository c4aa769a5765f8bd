namespace TinyLean.Cli.Output;

/// <summary>For people: each problem with its source line and the span underlined, and a summary at the end.</summary>
internal sealed class PrettyFormat(Terminal terminal) : ReportFormat
{
    public override void Write(string file, SourceText text, Diagnostic diagnostic)
    {
        if (diagnostic.Severity is not Severity.Hint)
        {
            var place = Wording.Printable(Wording.Place(file, text, diagnostic.Span));
            terminal.Output.Write(terminal.Paint($"{place}:", Style.Bold) + " ");
            WriteUnplaced(text, diagnostic, $"{text.LineOf(diagnostic.Span.Start) + 1}");
        }
    }

    /// <summary>Writes a diagnostic without its file and position.</summary>
    public void WriteUnplaced(SourceText text, Diagnostic diagnostic, string lineLabel)
    {
        var style = diagnostic.Severity switch { Severity.Error => Style.Red, Severity.Warning => Style.Yellow, _ => Style.Cyan };
        var lines = Wording.Printable(diagnostic.Text).Split('\n');
        terminal.Output.WriteLine($"{terminal.Paint(Wording.Of(diagnostic.Severity) + ":", style)} {lines[0]}");
        if (diagnostic.Severity is not Severity.Information)
        {
            var (source, underline) = Excerpt.Of(text, diagnostic.Span);
            terminal.Output.WriteLine($"{terminal.Paint($"{lineLabel,4} │", Style.Faint)} {source}");
            var gutter = terminal.Paint("│".PadLeft(Math.Max(lineLabel.Length, 4) + 2), Style.Faint);
            var code = terminal.Paint(diagnostic.Code, Style.Faint);
            terminal.Output.WriteLine($"{gutter} {terminal.Paint(underline, style)} {code}");
        }

        foreach (var line in lines[1..])
        {
            terminal.Output.WriteLine(line.Length == 0 ? "" : $"  {line}");
        }

        if (diagnostic.Related is var (path, relatedText, span, note))
        {
            var file = Path.IsPathRooted(path) ? Path.GetRelativePath(terminal.Folder, path) : path;
            var remark = $"{Wording.Place(file, relatedText, span)}: {note.Split('\n')[0].TrimEnd(':')}";
            terminal.Output.WriteLine($"  {terminal.Paint("see", Style.Cyan)} {Wording.Printable(remark)}");
        }

        if (diagnostic.Severity is not Severity.Information && lineLabel.Length > 0)
        {
            terminal.Output.WriteLine();
        }
    }

    public override void Close(Tally tally)
    {
        if (tally.Files > 0)
        {
            var warnings = tally.Warnings > 0 ? $", {Wording.Count(tally.Warnings, "warning")}" : "";
            var style = tally switch { { Errors: > 0 } => Style.Red, { Warnings: > 0 } => Style.Yellow, _ => Style.Green };
            var verdict = terminal.Paint(Wording.Count(tally.Errors, "error") + warnings, style);
            terminal.Output.WriteLine($"Checked {Wording.Count(tally.Files, "file")}: {verdict}.");
        }
    }
}
