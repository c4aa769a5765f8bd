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

internal sealed record UserCommand(Node Syntax) : Command
{
    public override Node?[] Subnodes() => [Syntax];
}

/// <summary>The elements of a repeated or optional item, or the parts of one element that has several.</summary>
internal sealed record Repetition(Node[] Items) : Node
{
    public override Node?[] Subnodes() => [.. Items];
}

/// <summary><c>$x:category</c> in a pattern.</summary>
internal sealed record Antiquotation(string Name, string? Category) : Expression
{
    public override Node?[] Subnodes() => [];
}

/// <summary><c>$[element],*</c> in a pattern, which matches any number of elements.</summary>
internal sealed record Splice(Node Element) : Node
{
    public override Node?[] Subnodes() => [Element];
}

/// <summary><c>`(category| text)</c>, or the right-hand side of a <c>notation</c>.</summary>
/// <param name="Text">What is quoted, after as many spaces as keep its first token in its column.</param>
/// <param name="Origin">The offset in the declaration that the text counts from.</param>
internal sealed record Quotation(string? Category, string Text, int Origin) : Node
{
    public override Node?[] Subnodes() => [];
}

/// <param name="Pattern">Null where the items of the declared rule are the pattern.</param>
/// <param name="Expansion">Null if it is a program. The parser has reported that.</param>
internal sealed record MacroRule(Quotation? Pattern, Quotation? Expansion) : Node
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

    public override Node?[] Subnodes() => [.. Modifiers.Attributes, .. Macros];
}
