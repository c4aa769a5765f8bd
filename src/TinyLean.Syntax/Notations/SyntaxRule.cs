namespace TinyLean.Syntax.Notations;

/// <summary>A production that a user has added to a category. Two rules are equal if they read the same text in the same way.</summary>
internal sealed record SyntaxRule(string Category, int Precedence, SyntaxItem[] Items)
{
    public const int Maximum = 1024;
    public const int Argument = 1023;
    public const int Lead = 1022;

    /// <summary>Names the shape. Macros are filed under it, so rules of the same shape overload one another.</summary>
    public string Kind { get; } = $"{Category}: {string.Join<SyntaxItem>(' ', Items)}";

    /// <summary>The name from <c>(name := …)</c>, by which items, quotations and attributes can mention it.</summary>
    public string? Name { get; init; }

    /// <summary>The namespace that must be open for the rule to count.</summary>
    public string? ScopedTo { get; init; }

    /// <summary>Whether it comes from <c>infix</c> or its kin, which bring a token but need no macro.</summary>
    public bool IsPlainOperator { get; init; }

    /// <summary>The operand before the first token, if the rule goes on from something of its own category.</summary>
    public SyntaxItem.Nonterminal? Left => Items is [SyntaxItem.Nonterminal first, _, ..] && first.Name == Category ? first : null;

    /// <summary>The last operand of a term, if only the precedences of the operators after it can tell where it ends.</summary>
    public SyntaxItem.Nonterminal? Right =>
        Category == BuiltinItems.Term && Items is [_, .., SyntaxItem.Nonterminal { Name: BuiltinItems.Term } last]
        && (Left is not null || last.Precedence is > 10 and < Argument || (IsPlainOperator && Items.Length == 2))
            ? last
            : null;

    /// <summary>The items between the two operands.</summary>
    public SyntaxItem[] Inner => field ??= Items[(Left is null ? 0 : 1)..^(Right is null ? 0 : 1)];

    /// <summary>Whether it stands in a chain of operators, which the elaborator groups.</summary>
    public bool IsOperator => Category == BuiltinItems.Term && (Left ?? Right) is not null;

    /// <summary>The token of an operator that is nothing more. The lexer alone deals with those, unless it is a separator.</summary>
    public SyntaxItem.Terminal? Symbol =>
        IsOperator && Inner is [SyntaxItem.Terminal only] && !Vocabulary.IsJoiner(only.Key) ? only : null;

    public string? FirstKey => (Array.Find(Inner, item => !item.IsSpaceTest) as SyntaxItem.Terminal)?.Key;

    public IEnumerable<SyntaxItem> AllItems => Items.SelectMany(item => item.DescendantsAndSelf());

    public bool Equals(SyntaxRule? other) =>
        ReferenceEquals(this, other)
        || (other is not null && (Kind, Name, Precedence, ScopedTo, IsPlainOperator) == (other.Kind, other.Name, other.Precedence, other.ScopedTo, other.IsPlainOperator)
            && AllItems.Where(IsLeaf).SequenceEqual(other.AllItems.Where(IsLeaf)));

    public override int GetHashCode() => Kind.GetHashCode(StringComparison.Ordinal);

    private static bool IsLeaf(SyntaxItem item) => item is SyntaxItem.Terminal or SyntaxItem.Nonterminal;
}
