namespace TinyLean.Syntax.Lexing;

internal enum TokenKind
{
    End,

    /// <summary>Stands for the end where text is being completed. It matches nothing, but has a column.</summary>
    Cursor,

    /// <summary>One segment of a name, or a word that is a keyword only in some places.</summary>
    Name,

    /// <summary>A reserved word, or a word after <c>#</c>.</summary>
    Keyword,

    Punctuation,
    Operator,
    Number,
    Float,
    String,
    Character,

    /// <summary>The text between the terms of an interpolated string.</summary>
    Fragment,

    /// <summary>A tree that has been filled into a quotation.</summary>
    Embedded,

    Unknown,
}

/// <summary>
/// A token, with offsets in the file. It is a class so that Pidgin's generic code needs no compiling at start-up.
/// </summary>
internal sealed class Token(TokenKind kind, string text, Span span)
{
    public TokenKind Kind { get; } = kind;

    /// <summary>A name in NFC, the usual spelling of a keyword or symbol, or the content of a literal.</summary>
    public string Text { get; } = text;

    /// <summary>What the grammar's literals match. It is empty for literals, «quoted» names and parts of dotted names.</summary>
    public string Key { get; init; } = "";

    public Span Span { get; } = span;

    /// <summary>A mistake inside the token.</summary>
    public SyntaxError? Error { get; init; }

    public int PreviousEnd { get; set; }

    /// <summary>How many lines end between the previous token and this one.</summary>
    public int LineBreaks { get; set; }

    public int Column { get; set; }

    /// <summary>The column at which the token's line starts.</summary>
    public int Indent { get; set; }

    /// <summary>Whether a block of code in Markdown ends between the previous token and this one.</summary>
    public bool FollowsFence { get; set; }

    public bool IsInterpolated { get; set; }

    /// <summary>The last doc comment since the previous token, or an empty span.</summary>
    public Span Documentation { get; set; }

    /// <summary>The text from this offset on had no bearing on this token or an earlier one.</summary>
    public int Horizon { get; set; }

    public int Index { get; set; }

    /// <summary>The matching bracket, once <see cref="TokenBuffer.CloserOf"/> has looked for it.</summary>
    public Token? Partner { get; set; }

    /// <summary>Whether the parser matched a name as one of the grammar's literals.</summary>
    public bool IsUsedAsKeyword { get; set; }

    /// <summary>Whether it is a token only because a user's rule says so.</summary>
    public bool IsUserDefined { get; init; }

    /// <summary>The tree that stands here, in a quotation that is filled in.</summary>
    public Node? Embedded { get; private init; }

    /// <summary>The category that the quotation has given the tree, if any.</summary>
    public string? EmbeddedCategory { get; private init; }

    /// <summary>For a token that has come into an expansion from the call, its place and its name there.</summary>
    public Word? Written { get; private init; }

    public bool StartsLine => LineBreaks > 0;

    public bool IsAdjacent => PreviousEnd == Span.Start && !StartsLine;

    public bool IsLast => Kind is TokenKind.End or TokenKind.Cursor;

    /// <summary>Where a declaration that begins with this token starts.</summary>
    public int DocumentedStart => Documentation.Length > 0 ? Documentation.Start : Span.Start;

    public Token Copy(int shift = 0)
    {
        var copy = InPlace(Twin(Span.Shift(shift), Written));
        (copy.PreviousEnd, copy.Documentation) = (PreviousEnd + shift, Documentation.Length > 0 ? Documentation.Shift(shift) : default);
        return copy;
    }

    public Token ReadAs(Word word) => InPlace(Twin(Span, word));

    /// <summary>A copy for a hole of a quotation. It keeps its layout among its fellows, to the right of all around them.</summary>
    public Token MovedTo(Token hole, bool isFirst)
    {
        const int Offset = 1000;
        var moved = hole.InPlace(Twin(hole.Span, Written));
        (moved.Column, moved.IsInterpolated, moved.Documentation) = (Column + Offset, IsInterpolated, default);
        moved.LineBreaks = isFirst && !StartsLine ? hole.LineBreaks : Math.Min(LineBreaks, 1);
        moved.PreviousEnd = IsAdjacent && !isFirst ? hole.Span.Start : -1;
        return moved;
    }

    public Token Respelled(string text) => InPlace(new(TokenKind.Punctuation, text, Span) { Key = text });

    /// <summary>A token for a tree. With a name, it can stand wherever the grammar takes one.</summary>
    public Token Carrying(Node node, string? name, string? category = null) =>
        InPlace(new(name is null ? TokenKind.Embedded : TokenKind.Name, name ?? "", Span) { Embedded = node, EmbeddedCategory = category });

    public Token OnSameLine()
    {
        LineBreaks = 0;
        return this;
    }

    private Token Twin(Span span, Word? written) => new(Kind, Text, span)
    {
        Key = Key,
        Error = Error,
        IsUserDefined = IsUserDefined,
        Embedded = Embedded,
        EmbeddedCategory = EmbeddedCategory,
        Written = written,
    };

    private Token InPlace(Token other)
    {
        (other.PreviousEnd, other.LineBreaks, other.Column, other.Indent) = (PreviousEnd, LineBreaks, Column, Indent);
        (other.IsInterpolated, other.Documentation) = (IsInterpolated, Documentation);
        return other;
    }
}
