using System.Buffers;
using System.Text;

namespace TinyLean.Syntax.Parsing;

/// <summary>Finds what may be typed at a cursor, by parsing the declaration as if the text ended before the word there.</summary>
internal static class Expectations
{
    public static Expectation At(SyntaxTree tree, int offset)
    {
        var code = tree.Code;
        var word = new Span(WordStart(code, offset), offset);
        if (word.Length > 0 && char.IsAsciiDigit(code[word.Start]))
        {
            return new Expectation([], Category.None, word);
        }

        var start = word.Start;
        while (start > 0 && code[start - 1] == '.')
        {
            start = WordStart(code, start - 1);
        }

        var (tokens, categories) = Offered(tree, start);
        if (start == word.Start)
        {
            return new Expectation(tokens, categories, word);
        }

        const Category Dotted =
            Category.NewName | Category.ModuleName | Category.NamespaceName | Category.OptionName | Category.CaseName;
        var isMember = (categories & (Category.Term | Category.Pattern | Category.Reference)) != 0 || code[start] == '.';
        return new Expectation([], (categories & Dotted) | (isMember ? Category.Member : Category.None), word);
    }

    private static (IReadOnlyList<string> Tokens, Category Categories) Offered(SyntaxTree tree, int cursor)
    {
        var reader = tree.ReaderBefore(Math.Max(tree.IndexAt(cursor - 1), 0), cursor);
        while (!reader.Next.IsLast)
        {
            reader.Read();
        }

        var (token, context) = (reader.Next, reader.LastContext);
        var tokens = context?.Expected.OfferedTokens ?? [];
        var categories = context?.Expected.OfferedCategories ?? Category.None;
        var isSilent = tokens.Count == 0 && categories == Category.None;
        if (isSilent && context is { Mistakes.Errors.Count: > 0 } && (!token.StartsLine || token.Column > context.Margin))
        {
            // The parser was skipping broken text, which most often is a term.
            return ([], Category.Term);
        }

        if (context is null
            || (token.StartsLine && (token.Column <= context.Margin || token.FollowsFence || categories == Category.None)))
        {
            reader.Read();
            var commands = reader.LastContext!.Expected;
            return ([.. tokens.Union(commands.OfferedTokens)], categories | commands.OfferedCategories);
        }

        return (tokens, categories);
    }

    private static int WordStart(string code, int offset)
    {
        var start = offset;
        while (Rune.DecodeLastFromUtf16(code.AsSpan(0, start), out var rune, out var length) == OperationStatus.Done
            && Vocabulary.ContinuesName(rune))
        {
            start -= length;
        }

        while (start < offset && code[start] is '!' or '?' or '\'')
        {
            start++;
        }

        return start > 0 && code[start - 1] == '#' ? start - 1 : start;
    }
}
