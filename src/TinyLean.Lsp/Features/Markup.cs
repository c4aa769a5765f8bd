using System.Text;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace TinyLean.Lsp.Features;

/// <summary>Writes descriptions as Markdown in which the user's text stays text, or as plain text.</summary>
internal static class Markup
{
    public static MarkupContent Of(Description description, bool isMarkdown)
    {
        var (_, code, notes, documentation) = description;
        string?[] parts = isMarkdown
            ? [.. code.Select(Fenced), .. notes.Select(Escaped), documentation is null ? null : Prose(documentation)]
            : [.. code, .. notes, documentation];
        return new MarkupContent
        {
            Kind = isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
            Value = string.Join("\n\n", parts.Where(part => !string.IsNullOrEmpty(part))),
        };
    }

    public static StringOrMarkupContent? Documentation(string? text, bool isMarkdown) => text switch
    {
        null => null,
        _ when isMarkdown => new(new MarkupContent { Kind = MarkupKind.Markdown, Value = Prose(text) }),
        _ => new(text),
    };

    /// <summary>The fence is longer than any run of backticks in the code.</summary>
    public static string Fenced(string code)
    {
        var fence = "```";
        while (code.Contains(fence, StringComparison.Ordinal))
        {
            fence += fence;
        }

        return $"{fence}tinylean\n{code}\n{fence}";
    }

    private static string Escaped(string text) =>
        string.Concat(text.Select(character => "\\`*_[]<>&~#|$".Contains(character) ? $"\\{character}" : $"{character}"));

    /// <summary>A doc comment keeps its emphasis, lists and code, but can bring in no HTML, link or image.</summary>
    private static string Prose(string text)
    {
        if (!text.AsSpan().ContainsAny('<', '['))
        {
            return text;
        }

        var document = Markdown.Parse(text, new MarkdownPipelineBuilder().UsePreciseSourceLocation().DisableHtml().Build());
        var code = new Area(document.Descendants().Where(node => node is CodeInline or FencedCodeBlock)
            .Select(node => new Span(node.Span.Start, node.Span.End + 1)));
        var prose = new StringBuilder();
        for (var index = 0; index < text.Length; index++)
        {
            var before = text.AsSpan(0, index);
            var isEscaped = (before.Length - before.TrimEnd('\\').Length) % 2 == 1;
            prose.Append(text[index] is '<' or '[' && !isEscaped && !code.Contains(index) ? "\\" : "").Append(text[index]);
        }

        return prose.ToString();
    }
}
