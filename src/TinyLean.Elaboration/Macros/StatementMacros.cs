namespace TinyLean.Elaboration.Macros;

/// <summary>Expands the users' statements of a <c>do</c> block beforehand, since what they assign and where they jump shapes its code.</summary>
internal sealed class StatementMacros(MacroExpander expander)
{
    public DoExpression Expand(DoExpression block) => block with { Statements = Array.ConvertAll(block.Statements, Expand) };

    private DoStatement Expand(DoStatement statement)
    {
        Budget.GuardStack();
        return statement is UserStatement(var syntax) ? expander.Nested(syntax, () => Expansion(syntax)) : Inside(statement);
    }

    private DoStatement Expansion(Node syntax) => expander.Expansions(syntax, SyntaxForms.KindOf(syntax)).FirstOrDefault() switch
    {
        UserSyntax { Rule.Category: BuiltinItems.Statement } next => Expand(new UserStatement(next) { Span = next.Span }),
        Expression action => new ActionStatement(action) { Span = syntax.Span },
        var other => Expand(expander.As<DoStatement>(syntax, other, "statement")
            ?? new ActionStatement(new ErrorExpression { Span = syntax.Span }) { Span = syntax.Span }),
    };

    private DoStatement Inside(DoStatement statement) => statement switch
    {
        BlockStatement inner => inner with { Block = Expand(inner.Block) },
        AssignmentStatement assignment => assignment with
        {
            Value = assignment.Value is DoStatement value ? Expand(value) : assignment.Value,
            Otherwise = assignment.Otherwise is null ? null : Expand(assignment.Otherwise),
        },
        IfStatement conditional => conditional with { Then = Expand(conditional.Then), Else = Expand(conditional.Else) },
        MatchStatement match => match with { Match = Body(match.Match) },
        LoopStatement loop => loop with { Body = Expand(loop.Body) },
        TryStatement attempt => attempt with
        {
            Body = Expand(attempt.Body),
            Catches = Array.ConvertAll(attempt.Catches, clause => clause with { Body = Body(clause.Body) }),
            Finally = attempt.Finally is null ? null : Expand(attempt.Finally),
        },
        _ => statement,
    };

    private Expression Body(Expression body) => body switch
    {
        DoExpression block => Expand(block),
        MatchExpression match => match with { Arms = Arms(match.Arms) },
        Equations equations => equations with { Arms = Arms(equations.Arms) },
        _ => body,
    };

    private Arm[] Arms(Arm[] arms) => Array.ConvertAll(arms, arm => arm with { Body = Body(arm.Body) });
}
