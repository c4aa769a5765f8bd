namespace TinyLean.Meta.Results;

/// <summary>
/// Something that elaboration learnt about a span. Every editor feature reads these. Their terms and values may hold
/// metavariables, which are frozen with the solutions that they had when the declaration ended.
/// </summary>
internal abstract record Fact(Span Span, Scope Scope);

/// <summary>A term of the source, or the gap where one is missing. Inner terms come before outer ones.</summary>
internal sealed record TermFact(Expression Syntax, Scope Scope, Term Term, Value Type, Value? Expected)
    : Fact(Syntax.Span, Scope);

/// <summary><c>_</c>, <c>?name</c> or <c>sorry</c>. A <c>sorry</c> has no metavariable.</summary>
internal sealed record HoleFact(Span Span, Scope Scope, Value Type, Metavariable? Metavariable) : Fact(Span, Scope);

/// <summary>One segment of a name, or an operator symbol, and what it refers to or declares.</summary>
internal sealed record NameFact(Span Span, Scope Scope, Target Target, bool IsDeclaration = false) : Fact(Span, Scope);

/// <summary>A place that asks for a member of a type, whether or not one is named yet.</summary>
/// <param name="Subject">The type before <c>x.</c>, or the type expected of <c>.name</c>, of a pattern or of a literal.</param>
internal sealed record MemberFact(Span Span, Scope Scope, MemberUse Use, Value Subject) : Fact(Span, Scope);

internal enum MemberUse
{
    Access,
    DotIdentifier,
    Pattern,
    StructureLiteral,

    /// <summary><c>R [x := a]</c>, whose subject is <c>R</c>.</summary>
    Patch,
}

/// <summary>
/// An application: the function's type, and what each parameter in turn was given, with its span if it was written.
/// </summary>
internal sealed record CallFact(
    Span Span, Scope Scope, Span Function, Constant? Constant, Value FunctionType, IReadOnlyList<CallArgument> Arguments)
    : Fact(Span, Scope)
{
    /// <summary>
    /// Whether a named argument has turned earlier parameters into lambdas, so that not all arguments are terms of the scope.
    /// </summary>
    public bool SkipsParameters { get; init; }
}

internal sealed record CallArgument(Binder Parameter, Term Term, Span? Span);

/// <summary>
/// A type that was left out and inferred: of the binder at this span, or the result of the signature that ends here.
/// </summary>
internal sealed record InferredTypeFact(Span Span, Scope Scope, Value Type, bool IsResult) : Fact(Span, Scope);

/// <summary>The parameters that were bound automatically for the signature whose name is at this span.</summary>
internal sealed record AutoBoundFact(Span Span, Scope Scope, IReadOnlyList<Local> Parameters) : Fact(Span, Scope);

/// <summary>The goals before and after a tactic or a block of them. Inner tactics come before outer ones.</summary>
internal sealed record TacticFact(
    Tactic Syntax, Scope Scope, IReadOnlyList<Metavariable> Before, IReadOnlyList<Metavariable> After)
    : Fact(Syntax.Span, Scope)
{
    /// <summary>Whether it met an error. It may have closed its goal all the same, so that the proof can go on.</summary>
    public bool HasFailed { get; init; }
}

/// <summary>A case that the <c>cases</c> or <c>induction</c> at this span has no alternative for.</summary>
/// <param name="Fields">What its alternative would name.</param>
internal sealed record MissingAlternativeFact(
    Span Span, string Name, Metavariable Goal, IReadOnlyList<Value> Fields, bool IsInduction)
    : Fact(Span, Goal.Scope);

/// <summary>The program at this span was stopped early, to be run in full once the rest of the file is checked.</summary>
internal sealed record UnfinishedRunFact(Span Span) : Fact(Span, Scope.Empty);
