namespace TinyLean.Syntax.Tree;

/// <summary>A use of a user's rule, in any category. It has one part for each item of the rule that is no token.</summary>
internal sealed record UserSyntax(SyntaxRule Rule, Node[] Parts) : Expression
{
    /// <summary>Its first token.</summary>
    public Word Token { get; init; } = new("");

    /// <summary>What the built-in grammar makes of the same tokens, if anything.</summary>
    public Expression? Rival { get; init; }

    public override Node?[] Subnodes() => [.. Parts];
}

/// <summary>A user's syntax, or an antiquotation, where a tactic stands.</summary>
internal sealed record UserTactic(Node Syntax) : Tactic
{
    public override Node?[] Subnodes() => [Syntax];
}

internal sealed record UserStatement(Node Syntax) : DoStatement
{
    public override Node?[] Subnodes() => [Syntax];
}

internal sealed record UserCommand(Node Syntax) : Command
{
    /// <summary>They pass to the definition that the command expands to.</summary>
    public Modifiers Modifiers { get; init; } = Modifiers.None;

    public override Node?[] Subnodes() => [.. Modifiers.Attributes, Syntax];
}

/// <summary>The elements of a repeated or optional item, or the parts of one element that has several.</summary>
internal sealed record Repetition(Node[] Items) : Node
{
    public override Node?[] Subnodes() => [.. Items];
}

/// <summary>
/// A piece of built-in syntax that is no term, tactic or command, such as a binder or a signature. It keeps its tokens, so that it
/// can be put wherever the grammar would take them.
/// </summary>
/// <param name="Table">The rules that the tokens use.</param>
internal sealed record TokenSequence(string Category, Node[] Parts, Token[] Tokens, SyntaxTable Table) : Node
{
    public override Node?[] Subnodes() => [.. Parts];
}

/// <summary><c>$x:category</c> in a pattern.</summary>
/// <param name="Index">Counts the antiquotations of the pattern, in the order of the text.</param>
internal sealed record Antiquotation(int Index, string? Category) : Expression
{
    /// <summary>The category that the grammar asked for in its place.</summary>
    public string? Position { get; init; }

    /// <summary>The pattern that a word stands for, where the grammar has room only for a name.</summary>
    public static Expression? In(Word word) =>
        word.Text is not ['$', .. var rest] || !int.TryParse(rest.TrimEnd('*'), out var index) ? null
        : new Antiquotation(index, null) { Position = BuiltinItems.Name } is var hole && rest.EndsWith('*') ? new Splice(hole, IsOptional: false)
        : hole;

    public override Node?[] Subnodes() => [];
}

/// <summary><c>$[element],*</c> or <c>$[element]?</c> in a pattern, which matches any number of elements.</summary>
internal sealed record Splice(Node Element, bool IsOptional) : Expression
{
    public override Node?[] Subnodes() => [Element];
}

/// <summary><c>`(category| text)</c>, or the right-hand side of a <c>notation</c>.</summary>
/// <param name="Holes">The term after the <c>$</c> of each antiquotation.</param>
internal sealed record Quotation(Template Template, Expression[] Holes) : Expression
{
    /// <summary>The names that are written in it.</summary>
    public DottedName[] Names { get; init; } = [];

    public override Node?[] Subnodes() => [.. Holes, .. Names];
}

/// <summary><c>`a.b</c>, or <c>``b</c>, which is resolved to a constant's full name.</summary>
internal sealed record NameLiteral(DottedName Name, bool IsResolved = false) : Expression
{
    public override Node?[] Subnodes() => [Name];
}

/// <param name="Pattern">Null where the items of the declared rule are the pattern. A name stands for all uses of the rule so named.</param>
/// <param name="Expansion">Null or an error for an elaborator. The parser has reported that.</param>
internal sealed record MacroRule(Expression? Pattern, Expression? Expansion) : Node
{
    public override Node?[] Subnodes() => [Pattern, Expansion];
}

/// <summary>
/// <c>syntax</c> and <c>declare_syntax_cat</c> have only rules, and <c>macro_rules</c> only macros. <c>macro</c> and
/// <c>notation</c> have one of each.
/// </summary>
internal sealed record SyntaxCommand(SyntaxRule[] Rules, MacroRule[] Macros) : Command
{
    public Modifiers Modifiers { get; init; } = Modifiers.None;

    /// <summary>The right-hand side of a <c>notation</c>, as it was parsed.</summary>
    public Expression? Meaning { get; init; }

    /// <summary>The names that the items of a <c>macro</c> or <c>notation</c> bind.</summary>
    public Word[] Variables { get; init; } = [];

    /// <summary>The first token of the rule, or else the keyword.</summary>
    public Span NameSpan { get; init; }

    public override Node?[] Subnodes() => [.. Modifiers.Attributes, .. Variables, .. Macros];
}
