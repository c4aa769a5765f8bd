namespace TinyLean.Syntax.Notations;

/// <summary>One part of the shape that <c>syntax</c>, <c>macro</c> or <c>notation</c> declares.</summary>
internal abstract record SyntaxItem
{
    /// <summary>The name by which the right-hand side refers to what was parsed here.</summary>
    public string? Variable { get; init; }

    /// <summary>Whether a hint says to print a space before it.</summary>
    public bool IsSpaced { get; init; }

    public bool IsSpaceTest => this is Nonterminal { Name: BuiltinItems.Space or BuiltinItems.NoSpace };

    /// <summary>The items in it that each give one part of the tree.</summary>
    public IEnumerable<SyntaxItem> Parts => this switch
    {
        Terminal or { IsSpaceTest: true } => [],
        Concatenation(var items) => items.SelectMany(item => item.Parts),
        _ => [this],
    };

    public virtual IEnumerable<SyntaxItem> DescendantsAndSelf() => [this];

    /// <param name="Spelling">The token with the spaces that it is printed with.</param>
    public sealed record Terminal(string Spelling, bool IsReserved = true) : SyntaxItem
    {
        public string Text { get; } = Normalization.Compose(Spelling.Trim());

        /// <summary>The key of its token. An arrow that only TinyLean reads as <c>=></c> is free for the user.</summary>
        public string Key => Text is "⇒" or "≔" ? Text : Vocabulary.UsualSpelling(Text);

        public override string ToString() => Text;
    }

    /// <summary>A category, a named piece of syntax, or one of the <see cref="BuiltinItems"/>.</summary>
    public sealed record Nonterminal(string Name, int Precedence = 0) : SyntaxItem
    {
        public override string ToString() => Name == BuiltinItems.Term ? "_" : $"‹{Name}›";
    }

    public sealed record Concatenation(SyntaxItem[] Items) : SyntaxItem
    {
        public override IEnumerable<SyntaxItem> DescendantsAndSelf() => [this, .. Items.SelectMany(item => item.DescendantsAndSelf())];

        public override string ToString() => string.Join<SyntaxItem>(' ', Items);
    }

    public sealed record Alternation(SyntaxItem[] Choices) : SyntaxItem
    {
        public override IEnumerable<SyntaxItem> DescendantsAndSelf() => [this, .. Choices.SelectMany(item => item.DescendantsAndSelf())];

        public override string ToString() => $"({string.Join<SyntaxItem>(" <|> ", Choices)})";
    }

    public sealed record Repeated(SyntaxItem Item, int Least, int Most = int.MaxValue, Terminal? Separator = null) : SyntaxItem
    {
        /// <summary>Whether a line that starts in the column of the first element starts another, with no separator.</summary>
        public bool IsAligned { get; init; }

        public override IEnumerable<SyntaxItem> DescendantsAndSelf() =>
            [this, .. Item.DescendantsAndSelf(), .. Separator?.DescendantsAndSelf() ?? []];

        public override string ToString() => $"({Item}){Separator}{(Most == 1 ? '?' : Least == 0 ? '*' : '+')}{(IsAligned ? "↵" : "")}";
    }
}
