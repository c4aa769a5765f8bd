namespace TinyLean.Syntax;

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
internal readonly record struct Lexeme(LexemeKind Kind, Span Span);

/// <summary>What surrounds a cursor.</summary>
internal enum Region
{
    Code,
    Comment,
    String,

    /// <summary>Markdown outside the fenced blocks of code.</summary>
    Prose,
}
