using Pidgin;

namespace TinyLean.Syntax;

/// <summary>A declaration and the offset in the file that its spans count from.</summary>
internal readonly record struct PlacedDeclaration(ParsedDeclaration Declaration, int Start)
{
    public Span Span => new(Start, Start + Declaration.Text.Length);
}

/// <summary>A parsed file. It is immutable, and parsing never fails.</summary>
internal sealed class SyntaxTree
{
    private readonly Parser<Token, Command> root;
    private readonly MarkdownCode? markdown;
    private readonly DeclarationList declarations;

    private SyntaxTree(
        Parser<Token, Command> root, SourceText text, MarkdownCode? markdown, Func<SyntaxTree, DeclarationList> read)
    {
        (this.root, this.markdown, Text) = (root, markdown, text);
        declarations = read(this);
    }

    /// <summary>Every keyword of the grammar, commands and tactics included.</summary>
    public static IReadOnlyList<string> Keywords => field ??= [.. Literals().Where(literal => literal.Any(char.IsAsciiLetter))];

    public SourceText Text { get; }

    public bool IsMarkdown => markdown is not null;

    /// <summary>The declarations in order. Only white space, comments and prose lie between them.</summary>
    public IReadOnlyList<PlacedDeclaration> Declarations => declarations;

    /// <summary>The mistakes that belong to no declaration, with offsets in the file.</summary>
    public IReadOnlyList<SyntaxError> Errors => declarations.LastError is { } error ? [error] : [];

    /// <summary>The text that the lexer reads. In Markdown, the prose is blanked.</summary>
    public string Code => markdown?.Code ?? Text.Content;

    /// <param name="tryStartHelper">Runs work on another thread, if one is spare. The tree is the same either way.</param>
    public static SyntaxTree Parse(string text, bool isMarkdown = false, Func<Action, bool>? tryStartHelper = null, SyntaxScope? scope = null)
    {
        var source = new SourceText(text);
        var markdown = isMarkdown ? MarkdownCode.Extract(source) : null;
        return new(
            CommandGrammar.Whole, source, markdown, tree => DeclarationList.Read(tree.Code, scope ?? SyntaxScope.Empty, tree.ReaderAt, tryStartHelper));
    }

    /// <summary>
    /// Parses a lone term as the one declaration of a tree: a query whose keyword has an empty span. Blank text has none.
    /// </summary>
    public static SyntaxTree ParseTerm(string text, QueryKeyword query) =>
        new(CommandGrammar.LoneTerm(query), new SourceText(text), null, tree => DeclarationList.Read(text, SyntaxScope.Empty, tree.ReaderAt));

    /// <summary>Every keyword and symbol that the grammar names.</summary>
    public static string[] Literals()
    {
        // A first parse reaches the root of the grammar, and the index finds the rest from there.
        Parse("example := by skip");
        return [.. GrammarIndex.Literals().Union(ModifierGrammar.Words.Tokens).Order(StringComparer.Ordinal)];
    }

    /// <summary>The tree of the edited text. Declarations whose text is unchanged are the same objects.</summary>
    public SyntaxTree Edit(Span span, string newText)
    {
        span = Text.Clamp(span);
        var text = Text.Replace(span, newText);
        var fenced = markdown?.Edit(Text, text, span, newText);
        var edited = fenced is null ? span : span.Cover(Difference(Code, fenced.Code, span));
        return new(root, text, fenced, tree => declarations.Update(edited, text.Length - Text.Length, tree.ReaderAt));
    }

    /// <summary>The tree of the same text after other imports. Declarations that they do not affect are the same objects.</summary>
    public SyntaxTree Within(SyntaxScope scope) => new(root, Text, markdown, tree => declarations.Within(scope, tree.ReaderAt));

    /// <summary>The scope before the declaration at an index, which may be their count.</summary>
    public SyntaxScope ScopeBefore(int index) => declarations.ScopeBefore(index);

    /// <summary>The index of the last declaration that starts at or before the offset, or -1.</summary>
    public int IndexAt(int offset) => declarations.IndexAt(offset);

    /// <summary>The tokens and comments that overlap a span, with offsets in the file.</summary>
    public IEnumerable<Lexeme> Lexemes(Span span) =>
        Lexeme.All(Code, TokensFrom(Math.Max(IndexAt(span.Start), 0)))
            .SkipWhile(lexeme => lexeme.Span.End <= span.Start)
            .TakeWhile(lexeme => lexeme.Span.Start < span.End);

    public Region RegionAt(int offset)
    {
        if (markdown?.IsCode(offset) == false)
        {
            return Region.Prose;
        }

        var before = Lexemes(new Span(offset - 1, offset)).FirstOrDefault(new Lexeme(LexemeKind.Unknown, default));
        return before.RegionAt(Code, offset);
    }

    /// <summary>What may be typed at a cursor. Nothing may in comments, strings and prose.</summary>
    public Expectation ExpectedAt(int offset)
    {
        offset = Math.Clamp(offset, 0, Text.Length);
        return RegionAt(offset) == Region.Code
            ? Expectations.At(this, offset)
            : new Expectation([], Category.None, new Span(offset, offset));
    }

    /// <summary>A reader that starts with the declaration at an index.</summary>
    public DeclarationReader ReaderBefore(int index, int? cursor = null) =>
        new(root, Text.Content, Code, index > 0 ? declarations[index - 1].Span.End : 0, ScopeBefore(index), cursor);

    private DeclarationReader ReaderAt(int start, SyntaxScope scope) => new(root, Text.Content, Code, start, scope);

    /// <summary>The tokens from a declaration to the end, parsed again so that they know whether they are keywords.</summary>
    private IEnumerable<Token> TokensFrom(int index)
    {
        var reader = ReaderBefore(index);
        while (!reader.Next.IsLast)
        {
            reader.Read();
            foreach (var token in reader.LastTokens)
            {
                yield return token;
            }
        }

        yield return reader.Next;
    }

    /// <summary>The part of the old code that differs from the new, outside an edit.</summary>
    private static Span Difference(string old, string edited, Span span)
    {
        var end = old.Length;
        while (end > span.End && old[end - 1] == edited[end - 1 + edited.Length - old.Length])
        {
            end--;
        }

        return new Span(old.AsSpan(0, span.Start).CommonPrefixLength(edited), end);
    }
}
