using Markdig;
using Markdig.Syntax;

namespace TinyLean.Syntax.Text;

/// <summary>
/// The code of a Markdown file: its text with everything blanked but the blocks fenced as <c>lean</c> or <c>tinylean</c>,
/// so that offsets stay those of the file.
/// </summary>
internal sealed class MarkdownCode
{
    private readonly Block[] blocks;

    private MarkdownCode(string code, Block[] blocks)
    {
        Code = code;
        this.blocks = blocks;
    }

    public string Code { get; }

    public static MarkdownCode Extract(SourceText text)
    {
        var code = text.Content.ToCharArray();
        foreach (ref var character in code.AsSpan())
        {
            character = character is '\n' or '\r' ? character : Characters.Prose;
        }

        var blocks = new List<Block>();
        foreach (var fenced in FencedBlocks(text.Content).Where(block => block.Info is "lean" or "tinylean"))
        {
            code[text.LineSpan(fenced.Line).Start] = Characters.Fence;
            for (var index = 0; index < fenced.Lines.Count; index++)
            {
                // What a list or a quote put before the code is all that Markdig takes from a line.
                var line = text.LineSpan(fenced.Line + 1 + index);
                var length = Math.Min(fenced.Lines.Lines[index].Slice.Length, line.Length);
                text.Content.CopyTo(line.End - length, code, line.End - length, length);
            }

            if (fenced.Lines.Count > 0)
            {
                var lines = text.LineSpan(fenced.Line + 1).Cover(text.LineSpan(fenced.Line + fenced.Lines.Count));
                blocks.Add(new Block(lines, IsPlain: fenced is { Parent: MarkdownDocument, IndentCount: 0 }));
            }
        }

        return new MarkdownCode(new string(code), [.. blocks]);
    }

    public bool IsCode(int offset) => Array.Exists(blocks, block => block.Lines.Touches(offset));

    /// <summary>The code after an edit. Typing in a block that is in no list or quote needs no new search for fences.</summary>
    public MarkdownCode Edit(SourceText before, SourceText after, Span span, string newText)
    {
        var growth = newText.Length - span.Length;
        var index = Array.FindIndex(blocks, block => block.IsPlain && block.Lines.Contains(span));
        if (index < 0 || MayHoldFence(before, span) || MayHoldFence(after, span with { End = span.End + growth }))
        {
            return Extract(after);
        }

        var moved = blocks.Select((block, position) => block with
        {
            Lines =
                new Span(block.Lines.Start + (position > index ? growth : 0), block.Lines.End + (position >= index ? growth : 0)),
        });
        return new MarkdownCode(string.Concat(Code.AsSpan(0, span.Start), newText, Code.AsSpan(span.End)), [.. moved]);
    }

    private static bool MayHoldFence(SourceText text, Span span)
    {
        var lines = text.LineSpan(text.LineOf(span.Start)).Cover(text.LineSpan(text.LineOf(span.End)));
        return text.Content.AsSpan(lines.Start, lines.Length).ContainsAny('`', '~');
    }

    private static IEnumerable<FencedCodeBlock> FencedBlocks(string text)
    {
        var pipeline = new MarkdownPipelineBuilder();
        pipeline.InlineParsers.Clear();
        try
        {
            return Markdown.Parse(text, pipeline.Build()).Descendants<FencedCodeBlock>();
        }
        catch (ArgumentException)
        {
            // Markdig refuses quotes and lists that are nested absurdly deep.
            return [];
        }
    }

    private sealed record Block(Span Lines, bool IsPlain);
}
