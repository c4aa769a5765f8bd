namespace TinyLean.Syntax.Lexing;

internal enum LexemeKind
{
    /// <summary>A name with all its segments.</summary>
    Name,

    /// <summary>A word that the parser took as a keyword here, or <c>λ ∀ ∃ Σ Π</c>.</summary>
    Keyword,

    Number,

    /// <summary>A string, a piece of an interpolated one, or a character.</summary>
    String,

    Operator,
    Punctuation,
    Comment,
    Documentation,

    /// <summary>Text that is no token.</summary>
    Unknown,
}

/// <summary>A token or a comment. Only white space lies between one and the next.</summary>
internal readonly record struct Lexeme(LexemeKind Kind, Span Span)
{
    public bool IsComment => Kind is LexemeKind.Comment or LexemeKind.Documentation;

    /// <summary>The lexemes of parsed tokens, and of the comments before each.</summary>
    public static IEnumerable<Lexeme> All(string code, IEnumerable<Token> tokens)
    {
        Lexeme? pending = null;
        foreach (var token in tokens)
        {
            if (pending is { Kind: LexemeKind.Name } name && token.IsAdjacent && ExtendsName(code, token))
            {
                pending = name with { Span = name.Span.Cover(token.Span) };
                continue;
            }

            if (pending is { } finished)
            {
                yield return finished;
            }

            foreach (var comment in Comments.In(code, new Span(token.PreviousEnd, token.Span.Start)))
            {
                yield return comment;
            }

            pending = new Lexeme(KindOf(token), token.Span);
        }
    }

    /// <summary>What surrounds a cursor inside this lexeme or at its end.</summary>
    public Region RegionAt(string code, int offset)
    {
        var text = code.AsSpan(Span.Start, Span.Length);
        if (IsComment)
        {
            return offset < Span.End || text[0] == '-' || Comments.EndOf(text, 0) < 0 ? Region.Comment : Region.Code;
        }

        var isClosed = text is [_, .., '"' or '\''] || (text is ['"'] && code.AsSpan(0, Span.Start).EndsWith('}'));
        return Kind == LexemeKind.String && (offset < Span.End || !isClosed) ? Region.String : Region.Code;
    }

    /// <summary>Whether a token is a dot before another segment, or that segment.</summary>
    private static bool ExtendsName(string code, Token token) => token.Key == "."
        ? Vocabulary.StartsSegment(code.AsSpan(token.Span.End))
        : token.Kind == TokenKind.Name && code[token.Span.Start - 1] == '.';

    private static LexemeKind KindOf(Token token) => token.Kind switch
    {
        TokenKind.Name => token.IsUsedAsKeyword && token.Key != "_" ? LexemeKind.Keyword : LexemeKind.Name,
        TokenKind.Keyword => LexemeKind.Keyword,
        TokenKind.Number or TokenKind.Float => LexemeKind.Number,
        TokenKind.String or TokenKind.Character or TokenKind.Fragment => LexemeKind.String,
        TokenKind.Operator => LexemeKind.Operator,
        TokenKind.Punctuation => LexemeKind.Punctuation,
        _ => LexemeKind.Unknown,
    };
}

/// <summary>What surrounds a cursor.</summary>
internal enum Region
{
    Code,
    Comment,
    String,

    /// <summary>Markdown outside the fenced blocks of code.</summary>
    Prose,
}
