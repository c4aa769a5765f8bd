namespace TinyLean.Syntax.Tree;

/// <summary><c>do</c> and its statements, or the statements of a branch or a loop. An <c>else</c> left out has none.</summary>
internal sealed record DoExpression(DoStatement[] Statements) : Expression
{
    public override Node?[] Subnodes() => [.. Statements];
}

/// <summary><c>← e</c> inside a term: the result of an action that runs just before the statement.</summary>
/// <param name="Ordinal">Tells the arrows of a macro's expansion apart, which all have the span of the call.</param>
internal sealed record NestedAction(Expression Action, int Ordinal = 0) : Expression
{
    public override Node?[] Subnodes() => [Action];
}

/// <summary><c>[start:stop:step]</c></summary>
internal sealed record RangeExpression(Expression? Start, Expression Stop, Expression? Step) : Expression
{
    public override Node?[] Subnodes() => [Start, Stop, Step];
}

internal abstract record DoStatement : Node;

/// <summary>A term, which is run.</summary>
internal sealed record ActionStatement(Expression Action) : DoStatement
{
    public override Node?[] Subnodes() => [Action];
}

/// <summary><c>do</c> as a statement. It shares the loop and the mutable variables of the block around it.</summary>
internal sealed record BlockStatement(DoExpression Block) : DoStatement
{
    public override Node?[] Subnodes() => [Block];
}

/// <summary><c>have</c>, <c>let rec</c> or a local function: the term of that form, with an empty block for its body.</summary>
internal sealed record DefinitionStatement(Expression Definition) : DoStatement
{
    public override Node?[] Subnodes() => [Definition];
}

internal enum AssignmentKind
{
    Let,
    LetMutable,
    Reassignment,
}

/// <summary>
/// <c>let mut pattern : type ← value | otherwise</c>. The value is a term after <c>:=</c>, and a statement after <c>←</c>.
/// </summary>
internal sealed record AssignmentStatement(
    AssignmentKind Kind, Expression Pattern, Expression? Type, Node Value, DoExpression? Otherwise = null) : DoStatement
{
    public override Node?[] Subnodes() => [Pattern, Type, Value, Otherwise];
}

/// <summary><c>if h : c then … else …</c>, and <c>unless</c>, whose first branch is empty.</summary>
internal sealed record IfStatement(Word? Hypothesis, Expression Condition, DoExpression Then, DoExpression Else) : DoStatement
{
    public override Node?[] Subnodes() => [Hypothesis, Condition, Then, Else];
}

/// <summary><c>match</c> and <c>if let</c>. The body of each arm is a <see cref="DoExpression"/>.</summary>
internal sealed record MatchStatement(Expression Match) : DoStatement
{
    public override Node?[] Subnodes() => [Match];
}

/// <summary><c>h : pattern in collection</c></summary>
internal sealed record Iteration(Word? Hypothesis, Expression Pattern, Expression Collection) : Node
{
    public override Node?[] Subnodes() => [Hypothesis, Pattern, Collection];
}

/// <summary><c>for</c>, or <c>repeat</c>, which has no iterations. <c>while</c> and <c>until</c> are parsed as the latter.</summary>
internal sealed record LoopStatement(Iteration[] Iterations, DoExpression Body) : DoStatement
{
    public override Node?[] Subnodes() => [.. Iterations, Body];
}

internal enum JumpKind
{
    Return,
    Break,
    Continue,
}

internal sealed record JumpStatement(JumpKind Kind, Expression? Value = null) : DoStatement
{
    public override Node?[] Subnodes() => [Value];
}

/// <summary><c>catch e : T => …</c>, or <c>catch</c> and arms, which are then the <see cref="Equations"/> in its body.</summary>
internal sealed record CatchClause(Word? Name, Expression? Type, Expression Body) : Node
{
    public override Node?[] Subnodes() => [Name, Type, Body];
}

internal sealed record TryStatement(DoExpression Body, CatchClause[] Catches, DoExpression? Finally) : DoStatement
{
    public override Node?[] Subnodes() => [Body, .. Catches, Finally];
}
