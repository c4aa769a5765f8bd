using PrettyPrompt.Rendering;

namespace TinyLean.Cli.Output;

/// <summary>
/// The first line of a span and the marks that go under it, lined up by the width that characters have on a terminal.
/// </summary>
internal static class Excerpt
{
    /// <summary>How much of a long line is shown before the span, of the span, and after it.</summary>
    private const int Context = 60;

    public static (string Source, string Underline) Of(SourceText text, Span span)
    {
        var line = text.LineSpan(text.LineOf(span.Start));
        var (start, end) = (Math.Min(span.Start, line.End), Math.Min(span.End, line.End));
        var from = Boundary(Math.Max(line.Start, start - Context));
        var to = Boundary(Math.Min(line.End, Math.Min(end, start + Context) + Context));
        var before = (from > line.Start ? "…" : "") + Shown(from, start);
        var marked = Shown(start, Math.Min(end, to));
        var after = Shown(Math.Min(end, to), to) + (to < line.End ? "…" : "");
        var indent = new string(' ', UnicodeWidth.GetWidth(before));
        var carets = new string('^', Math.Max(UnicodeWidth.GetWidth(marked), 1));
        return (before + marked + after, indent + carets);

        int Boundary(int offset) => offset < text.Length && char.IsLowSurrogate(text.Content[offset]) ? offset - 1 : offset;

        string Shown(int first, int last) => Wording.Printable(text[new Span(first, last)].Replace("\t", "    "));
    }
}
