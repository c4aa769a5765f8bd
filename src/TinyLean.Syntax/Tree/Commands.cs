namespace TinyLean.Syntax.Tree;

internal abstract record Command : Node;

/// <summary>Text that is no command, or a command outside the language. The parser has reported it.</summary>
internal sealed record ErrorCommand : Command
{
    public override Node?[] Subnodes() => [];
}

internal enum Reach
{
    Global,

    /// <summary><c>local</c>: until the section or file ends.</summary>
    Local,

    /// <summary><c>scoped</c>: wherever the namespace is open.</summary>
    Scoped,
}

/// <summary><c>simp ← high</c>, <c>local instance 100</c>, <c>-simp</c>, <c>deprecated f (since := "…")</c></summary>
internal sealed record AttributeSyntax(Word Name, Reach Reach, Argument[] Arguments, bool IsRemoval = false) : Node
{
    /// <summary>The symbols among the arguments, such as <c>←</c>, <c>↓</c> and <c>=</c>.</summary>
    public Word[] Marks { get; init; } = [];

    /// <summary>The last argument that has no name.</summary>
    public Expression? Priority => Array.FindLast(Arguments, argument => argument.Name is null)?.Value;

    public override Node?[] Subnodes() => [Name, .. Marks, .. Arguments];
}

[Flags]
internal enum ModifierKeywords
{
    None = 0,
    Private = 1,
    Protected = 2,
    Partial = 4,
    Noncomputable = 8,
    Local = 16,
    Scoped = 32,
    Unsafe = 64,
    NonRecursive = 128,
    Public = 256,
    Meta = 512,
}

/// <summary>What may come before a declaration's keyword. The doc comment is trimmed, and without its delimiters.</summary>
internal sealed record Modifiers(string? Documentation, AttributeSyntax[] Attributes, ModifierKeywords Keywords)
{
    public static Modifiers None { get; } = new(null, [], ModifierKeywords.None);

    public bool Has(ModifierKeywords keyword) => (Keywords & keyword) != 0;
}

/// <summary>
/// <c>name.{u, v} binders : type</c>. Examples and anonymous instances have no name. It is broken if the parser may have
/// lost binders or the type.
/// </summary>
internal sealed record Signature(
    DottedName? Name, Word[] Universes, BinderSyntax[] Binders, Expression? Type, bool IsBroken = false) : Node
{
    public override Node?[] Subnodes() => [Name, .. Universes, .. Binders, Type];
}

internal enum DefinitionKeyword
{
    Def,
    Theorem,
    Abbrev,
    Example,
    Instance,
    Axiom,
    Opaque,
}

/// <summary>
/// <c>termination_by structural x y => measure</c>. The names are for parameters after the colon. <c>termination_by?</c> has no
/// measure.
/// </summary>
internal sealed record TerminationMeasure(bool IsStructural, Word[] Parameters, Expression? Measure) : Node
{
    public override Node?[] Subnodes() => [.. Parameters, Measure];
}

/// <summary>What follows <c>termination_by</c> and <c>decreasing_by</c>. At least one of them is there.</summary>
internal sealed record TerminationHints(TerminationMeasure? Measure, ByExpression? Decreasing) : Node
{
    public override Node?[] Subnodes() => [Measure, Decreasing];
}

/// <summary>Only an axiom or an opaque constant may have no value.</summary>
internal sealed record DefinitionCommand(
    Modifiers Modifiers,
    DefinitionKeyword Keyword,
    Span KeywordSpan,
    Signature Signature,
    Expression? Value,
    Expression? Priority = null) : Command
{
    public TerminationHints? Termination { get; init; }

    public DottedName[] Deriving { get; init; } = [];

    public override Node?[] Subnodes() => [.. Modifiers.Attributes, Signature, Value, Priority, Termination, .. Deriving];
}

/// <summary><c>| name binders (parameter := value) : type</c></summary>
internal sealed record ConstructorDeclaration(
    Modifiers Modifiers, Word Name, BinderSyntax[] Binders, Argument[] FixedParameters, Expression? Type) : Node
{
    public override Node?[] Subnodes() => [.. Modifiers.Attributes, Name, .. Binders, .. FixedParameters, Type];
}

/// <summary><c>inductive</c> or <c>class inductive</c>. <c>ClosingOpen</c> is the name in an <c>open T</c> that directly follows.
/// It is broken if the parser may have lost members.</summary>
internal sealed record InductiveCommand(
    Modifiers Modifiers,
    bool IsClass,
    Signature Signature,
    ConstructorDeclaration[] Constructors,
    DottedName[] Deriving,
    DottedName? ClosingOpen,
    bool IsBroken = false) : Command
{
    public override Node?[] Subnodes() => [.. Modifiers.Attributes, Signature, .. Constructors, .. Deriving, ClosingOpen];
}

/// <summary><c>name binders : type := default</c>, or a group such as <c>(x y : T)</c> or <c>{α : Type}</c>.</summary>
internal sealed record FieldDeclaration(
    Modifiers Modifiers, Bracket Bracket, Word[] Names, BinderSyntax[] Binders, Expression? Type, Expression? Default) : Node
{
    public override Node?[] Subnodes() => [.. Modifiers.Attributes, .. Names, .. Binders, Type, Default];
}

/// <summary><c>structure</c> or <c>class</c>. <c>ClosingOpen</c> is the name in an <c>open C</c> that directly follows.
/// It is broken if the parser may have lost members.</summary>
internal sealed record StructureCommand(
    Modifiers Modifiers,
    bool IsClass,
    Signature Signature,
    Expression[] Parents,
    Word? ConstructorName,
    FieldDeclaration[] Fields,
    DottedName[] Deriving,
    DottedName? ClosingOpen,
    bool IsBroken = false) : Command
{
    public Modifiers ConstructorModifiers { get; init; } = Modifiers.None;

    public override Node?[] Subnodes() =>
        [.. Modifiers.Attributes, Signature, .. Parents, ConstructorName, .. Fields, .. Deriving, ClosingOpen];
}

internal sealed record MutualCommand(Command[] Members) : Command
{
    public override Node?[] Subnodes() => [.. Members];
}

/// <summary><c>deriving instance Repr for T</c></summary>
internal sealed record DerivingCommand(DottedName[] Classes, DottedName[] Types) : Command
{
    public override Node?[] Subnodes() => [.. Classes, .. Types];
}

internal sealed record NamespaceCommand(DottedName Name) : Command
{
    public override Node?[] Subnodes() => [Name];
}

internal sealed record SectionCommand(DottedName? Name) : Command
{
    public Modifiers Modifiers { get; init; } = Modifiers.None;

    public override Node?[] Subnodes() => [Name];
}

internal sealed record EndCommand(DottedName? Name) : Command
{
    public override Node?[] Subnodes() => [Name];
}

internal sealed record VariableCommand(BinderSyntax[] Binders) : Command
{
    public override Node?[] Subnodes() => [.. Binders];
}

/// <summary><c>include h</c> or <c>omit h</c></summary>
internal sealed record IncludeCommand(Word[] Names, bool IsOmit) : Command
{
    public override Node?[] Subnodes() => [.. Names];
}

internal sealed record UniverseCommand(Word[] Names) : Command
{
    public override Node?[] Subnodes() => [.. Names];
}

internal sealed record Renaming(Word From, Word To) : Node
{
    public override Node?[] Subnodes() => [From, To];
}

/// <summary>
/// <c>open A B</c>, <c>open A (x y)</c>, <c>open A hiding x</c>, <c>open A renaming x → y</c>, <c>open scoped A</c>
/// </summary>
internal sealed record OpenCommand(
    DottedName[] Namespaces, Word[]? Only, Word[] Hiding, Renaming[] Renamings, bool IsScoped = false) : Command
{
    public override Node?[] Subnodes() => [.. Namespaces, .. Only ?? [], .. Hiding, .. Renamings];
}

internal sealed record ExportCommand(DottedName Namespace, Word[] Names) : Command
{
    public override Node?[] Subnodes() => [Namespace, .. Names];
}

/// <summary>The value is as written: a number, a word or a string's content.</summary>
internal sealed record SetOptionCommand(DottedName Name, Word Value) : Command
{
    public override Node?[] Subnodes() => [Name, Value];
}

/// <summary><c>open A in command</c>, and the same after <c>set_option</c>, <c>variable</c> and the like.</summary>
internal sealed record InCommand(Command Setting, Command Body) : Command
{
    public override Node?[] Subnodes() => [Setting, Body];
}

/// <summary><c>module</c> or <c>prelude</c>, at the head of a file.</summary>
internal sealed record HeaderCommand : Command
{
    public override Node?[] Subnodes() => [];
}

/// <summary><c>#exit</c> and the rest of the file, which is not checked.</summary>
internal sealed record ExitCommand(Span KeywordSpan) : Command
{
    public override Node?[] Subnodes() => [];
}

/// <summary><c>drop warning</c>, <c>error</c> or <c>whitespace := lax</c>, whose value is its last word.</summary>
internal sealed record GuardOption(Word[] Words) : Node
{
    public override Node?[] Subnodes() => [.. Words];
}

/// <summary><c>#guard_msgs (options) in command</c>. The doc comment holds the messages that are expected.</summary>
internal sealed record GuardMessagesCommand(Span KeywordSpan, string? Expected, GuardOption[] Options, Command Body) : Command
{
    public override Node?[] Subnodes() => [.. Options, Body];
}

internal sealed record ImportCommand(DottedName Module) : Command
{
    public override Node?[] Subnodes() => [Module];
}

/// <summary><c>attribute [simp] a b</c></summary>
internal sealed record AttributeCommand(AttributeSyntax[] Attributes, DottedName[] Targets) : Command
{
    public override Node?[] Subnodes() => [.. Attributes, .. Targets];
}

internal enum Fixity
{
    Infix,
    InfixLeft,
    InfixRight,
    Prefix,
    Postfix,
}

/// <summary>
/// <c>infixl:65 " + " => f</c>. <c>max</c>, <c>arg</c> and <c>min</c> are 1024, 1023 and 10. The symbol keeps its
/// spaces.
/// </summary>
internal sealed record OperatorCommand(
    Modifiers Modifiers, Fixity Fixity, int Precedence, StringLiteral Symbol, Expression Meaning) : Command
{
    /// <summary>The rule that tells the lexer of its symbol.</summary>
    public SyntaxRule Rule
    {
        get
        {
            SyntaxItem token = new SyntaxItem.Terminal(Symbol.Value), operand = new SyntaxItem.Nonterminal(BuiltinItems.Term);
            SyntaxItem[] items = Fixity switch { Fixity.Prefix => [token, operand], Fixity.Postfix => [operand, token], _ => [operand, token, operand] };
            return new(BuiltinItems.Term, Precedence, items) { IsPlainOperator = true };
        }
    }

    public override Node?[] Subnodes() => [.. Modifiers.Attributes, Symbol, Meaning];
}

internal enum QueryKeyword
{
    Check,
    CheckFailure,
    Eval,
    Reduce,
    Synth,
    Guard,
}

/// <summary>
/// <c>#check e</c>, <c>#check_failure e</c>, <c>#eval e</c> (or <c>#eval! e</c>), <c>#reduce e</c>, <c>#synth C</c>,
/// <c>#guard e</c>
/// </summary>
internal sealed record QueryCommand(QueryKeyword Keyword, Span KeywordSpan, Expression Subject) : Command
{
    public override Node?[] Subnodes() => [Subject];
}

/// <summary><c>#print name</c> or <c>#print axioms name</c></summary>
internal sealed record PrintCommand(Span KeywordSpan, bool Axioms, DottedName Name) : Command
{
    public override Node?[] Subnodes() => [Name];
}
