using System.Text;

namespace TinyLean.Meta.Printing;

/// <summary>
/// Text with places where it may break, after Wadler's prettier printer. As in Lean, every group fills: it breaks only
/// before an item that would not fit on the rest of the line.
/// </summary>
internal abstract class Format(long width)
{
    private const int PageWidth = 100;

    /// <summary>The width on one line, or more than a page if it cannot be put on one.</summary>
    private readonly int width = (int)Math.Min(width, PageWidth + 1);

    public static implicit operator Format(string text) => new Text(text);

    public static Format Join(params Format[] parts) => new Sequence(parts);

    /// <summary>Items with a space or an indented line break between each two.</summary>
    public static Format Fill(params IEnumerable<Format> items) => new Filled([.. items], 0, 2);

    /// <summary>Items between brackets, with commas.</summary>
    public static Format List(string open, IReadOnlyList<Format> items, string close) => Join(
        open,
        new Filled(
            [.. items.Select((item, index) => index < items.Count - 1 ? Join(item, ",") : item)],
            open.Length,
            open.Length),
        close);

    /// <summary>Items one below the other.</summary>
    public static Format Lines(params IEnumerable<Format> items) => new Stacked([.. items]);

    /// <summary>The same text, known to be a term of a type.</summary>
    public Format OfType(string type) => new Term(this, type);

    public TypedText RenderTyped()
    {
        var page = new Page(0);
        Write(page, 0, 0);
        return new(page.ToString(), page.Parts);
    }

    /// <summary>Lays the text out as if it began in the given column, to which later lines are indented.</summary>
    public string Render(int indent = 0)
    {
        var page = new Page(indent);
        Write(page, indent, 0);
        return page.ToString();
    }

    private protected virtual bool IsText => false;

    /// <param name="following">The width of what must come after this on its last line.</param>
    private protected abstract void Write(Page page, int indent, int following);

    private protected sealed class Page(int column)
    {
        private readonly StringBuilder text = new();

        public int Column { get; private set; } = column;

        public int Length => text.Length;

        public List<TypedPart> Parts { get; } = [];

        public void Write(string part)
        {
            text.Append(part);
            Column += part.Length;
        }

        public void Break(int indent) => text.Append('\n').Append(' ', Column = indent);

        public override string ToString() => text.ToString();
    }

    private sealed class Text(string text) : Format(text.Length)
    {
        private protected override bool IsText => true;

        private protected override void Write(Page page, int indent, int following) => page.Write(text);
    }

    private sealed class Term(Format inner, string type) : Format(inner.width)
    {
        private protected override bool IsText => inner.IsText;

        private protected override void Write(Page page, int indent, int following)
        {
            var (start, index) = (page.Length, page.Parts.Count);
            inner.Write(page, indent, following);
            page.Parts.Insert(index, new(start, page.Length, type));
        }
    }

    private sealed class Sequence(Format[] parts) : Format(parts.Sum(part => (long)part.width))
    {
        private protected override void Write(Page page, int indent, int following)
        {
            for (var index = 0; index < parts.Length; index++)
            {
                var rest = parts[(index + 1)..];
                var closers = rest.TakeWhile(part => part.IsText).ToList();
                parts[index].Write(
                    page, indent, closers.Sum(part => part.width) + (closers.Count == rest.Length ? following : 0));
            }
        }
    }

    /// <summary>The first item is indented by one step if it breaks, and the others by another.</summary>
    private sealed class Filled(Format[] items, int firstStep, int step)
        : Format(items.Sum(item => item.width + 1L) - Math.Min(items.Length, 1))
    {
        private protected override void Write(Page page, int indent, int following)
        {
            for (var index = 0; index < items.Length; index++)
            {
                var inner = Math.Min(indent + (index == 0 ? firstStep : step), PageWidth / 2);
                var after = index == items.Length - 1 ? following : 0;
                if (index > 0 && page.Column + 1 + items[index].width + after <= PageWidth)
                {
                    page.Write(" ");
                }
                else if (index > 0)
                {
                    page.Break(inner);
                }

                items[index].Write(page, inner, after);
            }
        }
    }

    private sealed class Stacked(Format[] items) : Format(items is [var only] ? only.width : long.MaxValue)
    {
        private protected override void Write(Page page, int indent, int following)
        {
            var column = page.Column;
            for (var index = 0; index < items.Length; index++)
            {
                if (index > 0)
                {
                    page.Break(column);
                }

                items[index].Write(page, column, index == items.Length - 1 ? following : 0);
            }
        }
    }
}
