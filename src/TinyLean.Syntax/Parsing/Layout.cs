namespace TinyLean.Syntax.Parsing;

internal delegate bool TokenTest(ParseContext context, Token token);

/// <summary>
/// What encloses the parser. The rule of layout is that a later line goes on with a term if it is indented past the
/// enclosing declaration, field, arm or tactic, and does not begin a new field.
/// </summary>
internal readonly record struct Layout(int Indent)
{
    /// <summary>The first token of the enclosing item, to which the rule does not apply.</summary>
    public Token? Start { get; init; }

    /// <summary>Recognises the start of the next field or step, however far it is indented.</summary>
    public TokenTest? BeginsItem { get; init; }

    /// <summary>Recognises a word that ends the term before it, as <c>do</c> ends the collection of a loop.</summary>
    public TokenTest? EndsTerm { get; init; }

    /// <summary>The bar of the enclosing arm.</summary>
    public Token? Arm { get; init; }

    /// <summary>The first token of the enclosing block of tactics.</summary>
    public Token? Block { get; init; }

    public bool InBrackets { get; init; }

    /// <summary>Some enclosing bracket is never closed, so a bracket inside it may be paired with its closer.</summary>
    public bool InUnclosedBracket { get; init; }

    /// <summary>In a type that a value follows, so that <c>by</c> is no argument.</summary>
    public bool InStatement { get; init; }

    public bool InPattern { get; init; }

    /// <summary>The layout inside an item that begins with this token.</summary>
    public Layout Under(Token start) =>
        this with { Indent = start.Column, Start = start, BeginsItem = null, InStatement = false };
}
