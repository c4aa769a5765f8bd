namespace TinyLean.Syntax.Parsing;

/// <summary>The kinds of text that the grammar can ask for, beside literal tokens.</summary>
[Flags]
internal enum Category
{
    None = 0,

    /// <summary>A term or an argument may start, so the names in scope fit.</summary>
    Term = 1 << 0,

    /// <summary>A pattern may start: a constructor or a new name. It comes instead of <see cref="Term"/>.</summary>
    Pattern = 1 << 1,

    Tactic = 1 << 2,

    Command = 1 << 3,

    /// <summary>The name of a declaration or hypothesis that exists, outside a term.</summary>
    Reference = 1 << 4,

    /// <summary>A name is being chosen.</summary>
    NewName = 1 << 5,

    /// <summary>A field being given a value, in a literal, a patch or after <c>where</c>.</summary>
    FieldName = 1 << 6,

    ModuleName = 1 << 7,

    NamespaceName = 1 << 8,

    /// <summary>The constructor of an alternative of <c>cases</c> or <c>induction</c>, or the tag after <c>case</c>.</summary>
    CaseName = 1 << 9,

    /// <summary>The name in <c>(name := value)</c>.</summary>
    ArgumentName = 1 << 10,

    Level = 1 << 11,

    OptionName = 1 << 12,

    AttributeName = 1 << 13,

    /// <summary>The segment after a dot: <c>x.</c>, <c>(e).</c>, <c>.</c> or <c>|>.</c>.</summary>
    Member = 1 << 14,

    Operator = 1 << 15,

    Number = 1 << 16,

    String = 1 << 17,
}

/// <summary>
/// What the parser would accept at a cursor. <c>Tokens</c> are keywords and punctuation in their usual spelling.
/// <c>Word</c> is the partly typed word or last segment that a completion replaces, and empty if there is none.
/// </summary>
internal sealed record Expectation(IReadOnlyList<string> Tokens, Category Categories, Span Word)
{
    public bool Allows(Category category) => (Categories & category) != 0;
}
