namespace TinyLean.Syntax.Tree;

/// <summary>A node of the syntax tree. Spans count from the start of the declaration that holds the node.</summary>
internal abstract record Node
{
    public Span Span { get; init; }

    /// <summary>The nodes directly inside this one, in any order, with null for a part that is absent.</summary>
    public abstract Node?[] Subnodes();
}

/// <summary>One segment of a name, or <c>_</c>. Its text is in NFC, without «», and empty where a name is missing.</summary>
internal sealed record Word(string Text) : Node
{
    public override Node?[] Subnodes() => [];

    public bool IsMissing => Text.Length == 0;
}

/// <summary>A name of one or more segments: <c>List.map</c>.</summary>
internal sealed record DottedName(Word[] Segments) : Node
{
    public override Node?[] Subnodes() => [.. Segments];

    public string Text { get; } = Segments.Length == 1 ? Segments[0].Text : string.Join('.', Segments.Select(word => word.Text));

    public bool IsMissing => Segments[^1].IsMissing;
}

internal enum Bracket
{
    /// <summary><c>(x : A)</c>, or a bare <c>x</c>.</summary>
    Explicit,

    /// <summary><c>{x : A}</c></summary>
    Implicit,

    /// <summary><c>⦃x : A⦄</c> or <c>{{x : A}}</c></summary>
    StrictImplicit,

    /// <summary><c>[x : C]</c>, or <c>[C]</c> with no names.</summary>
    Instance,

    /// <summary><c>.(x : A)</c></summary>
    Irrelevant,
}

internal abstract record BinderSyntax : Node;

/// <summary><c>(x y : A := default)</c>. In <c>fun x y : A =></c> and <c>∀ x y : A,</c> the names form one group.</summary>
internal sealed record BinderGroup(Bracket Bracket, Word[] Names, Expression? Type, Expression? Default = null) : BinderSyntax
{
    public override Node?[] Subnodes() => [.. Names, Type, Default];
}

/// <summary><c>fun (a, b) =></c>, <c>fun ⟨a, b⟩ =></c></summary>
internal sealed record PatternBinder(Expression Pattern) : BinderSyntax
{
    public override Node?[] Subnodes() => [Pattern];
}

/// <summary><c>∀ x > 0,</c> and <c>∃ x ∈ xs,</c></summary>
internal sealed record BoundedBinder(Word Name, OperatorSymbol Relation, Expression Bound) : BinderSyntax
{
    public override Node?[] Subnodes() => [Name, Relation, Bound];
}

internal abstract record LevelSyntax : Node;

internal sealed record LevelNumber(int Value) : LevelSyntax
{
    public override Node?[] Subnodes() => [];
}

/// <summary>A universe variable, or <c>_</c>.</summary>
internal sealed record LevelName(Word Name) : LevelSyntax
{
    public override Node?[] Subnodes() => [Name];
}

internal sealed record LevelOffset(LevelSyntax Base, int Offset) : LevelSyntax
{
    public override Node?[] Subnodes() => [Base];
}

/// <summary><c>max u v …</c> or <c>imax u v …</c></summary>
internal sealed record LevelMaximum(bool IsImpredicative, LevelSyntax[] Operands) : LevelSyntax
{
    public override Node?[] Subnodes() => [.. Operands];
}
