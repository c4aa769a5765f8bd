using System.Numerics;

namespace TinyLean.Syntax.Tree;

/// <summary>A term as written. Patterns are parsed as terms too.</summary>
internal abstract record Expression : Node;

/// <summary>Stands where a term is missing or broken. The parser has reported it.</summary>
internal sealed record ErrorExpression : Expression
{
    public override Node?[] Subnodes() => [];
}

/// <summary>
/// <c>x</c>, <c>List.map</c>, <c>xs.length</c>, <c>@f.{u}</c>. After a trailing dot the last segment is missing.
/// </summary>
internal sealed record Identifier(DottedName Name, bool IsExplicit = false, LevelSyntax[]? Levels = null) : Expression
{
    public override Node?[] Subnodes() => [Name, .. Levels ?? []];
}

/// <summary><c>.cons</c></summary>
internal sealed record DotIdentifier(Word Name) : Expression
{
    public override Node?[] Subnodes() => [Name];
}

/// <summary><c>(e).field</c> or <c>e.1</c>, whose field is the digits. <c>h.1.symm</c> is two of these.</summary>
internal sealed record FieldAccess(Expression Target, Word Field) : Expression
{
    public override Node?[] Subnodes() => [Target, Field];
}

internal enum SortKeyword
{
    Prop,
    Type,
    Sort,
}

internal sealed record SortExpression(SortKeyword Keyword, LevelSyntax? Level) : Expression
{
    public override Node?[] Subnodes() => [Level];
}

/// <summary><c>_</c></summary>
internal sealed record Placeholder : Expression
{
    public override Node?[] Subnodes() => [];
}

/// <summary><c>?name</c> or <c>?_</c></summary>
internal sealed record NamedHole(Word Name) : Expression
{
    public override Node?[] Subnodes() => [Name];
}

internal sealed record SorryExpression : Expression
{
    public override Node?[] Subnodes() => [];
}

/// <summary><c>42</c>, or <c>nat_lit 42</c>, which is raw: it does not go through <c>OfNat</c>.</summary>
internal sealed record Numeral(BigInteger Value, bool IsRaw = false) : Expression
{
    public override Node?[] Subnodes() => [];
}

internal sealed record StringLiteral(string Value) : Expression
{
    public override Node?[] Subnodes() => [];
}

internal sealed record CharacterLiteral(int CodePoint) : Expression
{
    public override Node?[] Subnodes() => [];
}

/// <summary><c>s!"a{x}b"</c>: string literals and the terms between them, in order.</summary>
internal sealed record Interpolation(Expression[] Parts, bool IsFormat = false) : Expression
{
    public override Node?[] Subnodes() => [.. Parts];
}

/// <summary>A positional argument, or <c>(name := value)</c>.</summary>
internal sealed record Argument(Word? Name, Expression Value) : Node
{
    public override Node?[] Subnodes() => [Name, Value];
}

/// <summary><c>f a (x := b) ..</c></summary>
internal sealed record Call(Expression Function, Argument[] Arguments, bool HasEllipsis = false) : Expression
{
    public override Node?[] Subnodes() => [Function, .. Arguments];
}

/// <summary>
/// Operands and operator symbols in the order written, with at least one symbol. Precedence needs the environment, so
/// the elaborator applies it. <c>→ ▸ &lt;| |&gt; $ ↑</c> are symbols like any other.
/// </summary>
internal sealed record OperatorChain(Node[] Items) : Expression
{
    public override Node?[] Subnodes() => [.. Items];
}

/// <summary>
/// A run of ASCII operator characters or one other symbol, as written, with any primes or superscripts after it.
/// </summary>
internal sealed record OperatorSymbol(string Text) : Node
{
    /// <summary>For a user's operator of several tokens, those and the terms between them. The text is then its rule's kind.</summary>
    public UserSyntax? Inner { get; init; }

    public override Node?[] Subnodes() => [.. Inner?.Parts ?? []];
}

/// <summary><c>target |>.field arguments</c></summary>
internal sealed record PipeAccess(Expression Target, Word Field, Argument[] Arguments) : Expression
{
    public override Node?[] Subnodes() => [Target, Field, .. Arguments];
}

/// <summary><c>(e)</c>, kept because it delimits <c>·</c>.</summary>
internal sealed record Parenthesized(Expression Inner) : Expression
{
    public override Node?[] Subnodes() => [Inner];
}

/// <summary><c>(e : T)</c></summary>
internal sealed record Ascription(Expression Value, Expression Type) : Expression
{
    public override Node?[] Subnodes() => [Value, Type];
}

/// <summary><c>·</c>, or a lone <c>.</c> in its place.</summary>
/// <param name="Ordinal">Tells the dots of a macro's expansion apart, which all have the span of the call.</param>
internal sealed record CenterDot(int Ordinal = 0) : Expression
{
    public override Node?[] Subnodes() => [];
}

/// <summary><c>()</c> or <c>(a, b, …)</c></summary>
internal sealed record TupleExpression(Expression[] Items) : Expression
{
    public override Node?[] Subnodes() => [.. Items];
}

internal sealed record ListExpression(Expression[] Items) : Expression
{
    public override Node?[] Subnodes() => [.. Items];
}

/// <summary><c>⟨a, b⟩</c></summary>
internal sealed record AnonymousConstructor(Expression[] Items) : Expression
{
    public override Node?[] Subnodes() => [.. Items];
}

/// <summary><c>‹p›</c></summary>
internal sealed record AssumptionExpression(Expression Type) : Expression
{
    public override Node?[] Subnodes() => [Type];
}

/// <summary><c>fun x => e</c>, or <c>@fun x => e</c>, whose binders take implicit parameters too.</summary>
internal sealed record FunctionExpression(BinderSyntax[] Binders, Expression Body, bool IsExplicit = false) : Expression
{
    public override Node?[] Subnodes() => [.. Binders, Body];
}

internal enum Quantifier
{
    /// <summary><c>∀</c>, <c>Π</c>, <c>forall</c>, and <c>(x : A) → B</c>.</summary>
    ForAll,

    Exists,

    /// <summary><c>Σ</c>, and <c>(x : A) × B</c>.</summary>
    Sigma,

    /// <summary><c>Σ'</c>, and <c>(x : A) ×' B</c>.</summary>
    SortSigma,

    /// <summary><c>{ x : A // p }</c></summary>
    Subtype,
}

internal sealed record Quantified(Quantifier Quantifier, BinderSyntax[] Binders, Expression Body) : Expression
{
    public override Node?[] Subnodes() => [.. Binders, Body];
}

/// <summary>
/// <c>name binders : type := value</c> after <c>let</c>, <c>have</c> or <c>where</c>. Without a name, it is
/// <c>this</c>.
/// </summary>
internal sealed record LocalDefinition(Word? Name, BinderSyntax[] Binders, Expression? Type, Expression Value) : Node
{
    public Modifiers Modifiers { get; init; } = Modifiers.None;

    public TerminationHints? Termination { get; init; }

    public override Node?[] Subnodes() => [.. Modifiers.Attributes, Name, .. Binders, Type, Value, Termination];
}

/// <summary><c>let</c>, or <c>have</c>, which forgets the value.</summary>
internal sealed record LetExpression(bool IsHave, LocalDefinition Definition, Expression Body) : Expression
{
    public override Node?[] Subnodes() => [Definition, Body];
}

/// <summary><c>let (a, b) : T := value; body</c>, and the same with <c>have</c>.</summary>
internal sealed record LetPattern(Expression Pattern, Expression? Type, Expression Value, Expression Body) : Expression
{
    public override Node?[] Subnodes() => [Pattern, Type, Value, Body];
}

/// <summary><c>let rec</c>, and also a definition's <c>where</c> clause, which then spans its value too.</summary>
internal sealed record LetRecursive(LocalDefinition[] Definitions, Expression Body) : Expression
{
    public override Node?[] Subnodes() => [.. Definitions, Body];
}

/// <summary><c>show T from e</c> or <c>show T by …</c></summary>
internal sealed record ShowExpression(Expression Type, Expression Value) : Expression
{
    public override Node?[] Subnodes() => [Type, Value];
}

/// <summary><c>suffices h : T from reason; rest</c></summary>
internal sealed record SufficesExpression(Word? Name, Expression Type, Expression Reason, Expression Rest) : Expression
{
    public override Node?[] Subnodes() => [Name, Type, Reason, Rest];
}

/// <summary><c>if h : c then a else b</c>. <c>if let</c> is parsed as the <c>match</c> that it stands for.</summary>
internal sealed record IfExpression(Word? Hypothesis, Expression Condition, Expression Then, Expression Else) : Expression
{
    /// <summary>Whether it is written with <c>bif</c>, whose condition is a <c>Bool</c>.</summary>
    public bool IsBoolean { get; init; }

    public override Node?[] Subnodes() => [Hypothesis, Condition, Then, Else];
}

/// <summary>
/// <c>relation := proof</c>. Only the first step may lack a proof: it is then the term that the chain starts from.
/// </summary>
internal sealed record CalcStep(Expression Relation, Expression? Proof) : Node
{
    public override Node?[] Subnodes() => [Relation, Proof];
}

internal sealed record CalcExpression(CalcStep[] Steps) : Expression
{
    public override Node?[] Subnodes() => [.. Steps];
}

/// <summary><c>e</c> or <c>h : e</c></summary>
internal sealed record Discriminant(Word? Hypothesis, Expression Value) : Node
{
    public override Node?[] Subnodes() => [Hypothesis, Value];
}

/// <summary><c>| p, q | p', q' => body</c>: one row of patterns for each alternative.</summary>
internal sealed record Arm(Expression[][] Rows, Expression Body) : Node
{
    public override Node?[] Subnodes() => [.. Rows.SelectMany(row => row), Body];
}

/// <summary>
/// <c>match</c>, or <c>nomatch</c>, which has no arms. It is broken if the parser may have lost arms or patterns.
/// </summary>
internal sealed record MatchExpression(
    Discriminant[] Discriminants, Expression? Motive, Arm[] Arms, bool IsBroken = false) : Expression
{
    public override Node?[] Subnodes() => [.. Discriminants, Motive, .. Arms];
}

/// <summary><c>fun | p => e | …</c>, or the equations after a signature. <c>nofun</c> has no arms.</summary>
internal sealed record Equations(Arm[] Arms, bool IsBroken = false) : Expression
{
    public override Node?[] Subnodes() => [.. Arms];
}

/// <summary><c>x@p</c></summary>
internal sealed record NamedPattern(Word Name, Expression Pattern) : Expression
{
    public override Node?[] Subnodes() => [Name, Pattern];
}

/// <summary><c>.(t)</c></summary>
internal sealed record InaccessiblePattern(Expression Value) : Expression
{
    public override Node?[] Subnodes() => [Value];
}

/// <summary><c>name binders := value</c>. A bare <c>name</c> has itself as its value, and equations are a value too.</summary>
internal sealed record FieldAssignment(Word Name, BinderSyntax[] Binders, Expression Value) : Node
{
    /// <summary>The fields after the first, in <c>a.b.c := value</c>.</summary>
    public Word[] Path { get; init; } = [];

    public override Node?[] Subnodes() => [Name, .. Path, .. Binders, Value];
}

/// <summary>
/// <c>{ source with a := 1, .. : T }</c>, or the fields after the <c>where</c> of an instance or definition. It is broken
/// if the parser may have lost fields.
/// </summary>
internal sealed record StructureLiteral(
    Expression[] Sources,
    FieldAssignment[] Fields,
    Expression? Type,
    bool HasEllipsis = false,
    bool IsBroken = false) : Expression
{
    public override Node?[] Subnodes() => [.. Sources, .. Fields, Type];
}

internal sealed record ByExpression(TacticBlock Block) : Expression
{
    public override Node?[] Subnodes() => [Block];
}

/// <summary><c>record { T : Type; x : T }</c></summary>
internal sealed record RecordType(FieldDeclaration[] Fields) : Expression
{
    public override Node?[] Subnodes() => [.. Fields];
}

/// <summary><c>A [= a]</c></summary>
internal sealed record SingletonType(Expression Type, Expression Value) : Expression
{
    public override Node?[] Subnodes() => [Type, Value];
}

/// <summary><c>R [T := Nat, …]</c></summary>
internal sealed record PatchedType(Expression Type, FieldAssignment[] Patches) : Expression
{
    public override Node?[] Subnodes() => [Type, .. Patches];
}
