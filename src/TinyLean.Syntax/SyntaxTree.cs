namespace TinyLean.Syntax;

/// <summary>A declaration and the offset in the file that its spans count from.</summary>
internal readonly record struct PlacedDeclaration(ParsedDeclaration Declaration, int Start)
{
    public Span Span => new(Start, Start + Declaration.Text.Length);
}

/// <summary>A parsed file. It is immutable, and parsing never fails.</summary>
internal sealed class SyntaxTree
{
    public SourceText Text => throw new NotImplementedException();

    public bool IsMarkdown => throw new NotImplementedException();

    /// <summary>The declarations in order. Only white space, comments and prose lie between them.</summary>
    public IReadOnlyList<PlacedDeclaration> Declarations => throw new NotImplementedException();

    /// <summary>The mistakes that belong to no declaration, with offsets in the file.</summary>
    public IReadOnlyList<SyntaxError> Errors => throw new NotImplementedException();

    public static SyntaxTree Parse(string text, bool isMarkdown = false) => throw new NotImplementedException();

    /// <summary>Parses a lone term as the one declaration of a tree: a query whose keyword has an empty span.</summary>
    public static SyntaxTree ParseTerm(string text, QueryKeyword query) => throw new NotImplementedException();

    /// <summary>Every keyword of the grammar, commands and tactics included.</summary>
    public static IReadOnlyList<string> Keywords => throw new NotImplementedException();

    /// <summary>The tree of the edited text. Declarations whose text is unchanged are the same objects.</summary>
    public SyntaxTree Edit(Span span, string newText) => throw new NotImplementedException();

    /// <summary>The index of the last declaration that starts at or before the offset, or -1.</summary>
    public int IndexAt(int offset) => throw new NotImplementedException();

    /// <summary>The tokens and comments that overlap a span, with offsets in the file.</summary>
    public IEnumerable<Lexeme> Lexemes(Span span) => throw new NotImplementedException();

    public Region RegionAt(int offset) => throw new NotImplementedException();

    /// <summary>What may be typed at a cursor. Nothing may in comments, strings and prose.</summary>
    public Expectation ExpectedAt(int offset) => throw new NotImplementedException();
}
