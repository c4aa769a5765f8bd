namespace TinyLean.Elaboration.Do;

/// <summary>What statements may do besides reaching their end, as far as their syntax tells.</summary>
internal sealed class Effects
{
    public Effects(params ReadOnlySpan<Node> nodes)
    {
        foreach (var node in nodes)
        {
            Visit(node, isInLoop: false);
        }
    }

    public HashSet<string> Reassigned { get; } = [];

    /// <summary>The jumps that leave the statements.</summary>
    public SortedSet<JumpKind> Jumps { get; } = [];

    /// <summary>The names that a pattern may bind. Those of constructors without fields are among them.</summary>
    public static IEnumerable<Word> NamesIn(Node pattern) => pattern switch
    {
        Identifier identifier => identifier.Name.Segments is [var name] ? [name] : [],
        NamedPattern named => [named.Name, .. NamesIn(named.Pattern)],
        Ascription ascription => NamesIn(ascription.Value),
        Call call => call.Arguments.SelectMany(NamesIn),
        _ => pattern.Children().SelectMany(NamesIn),
    };

    private void Visit(Node? node, bool isInLoop)
    {
        Budget.Spend();
        switch (node)
        {
            case JumpStatement(var kind, _) when kind is JumpKind.Return || !isInLoop:
                Jumps.Add(kind);
                break;
            case AssignmentStatement(AssignmentKind.Reassignment, var pattern, _, _, _):
                Reassigned.UnionWith(NamesIn(pattern).Select(name => name.Text));
                break;
        }

        foreach (var part in Parts(node))
        {
            Visit(part, isInLoop || node is LoopStatement);
        }
    }

    /// <summary>The statements inside. A <c>do</c> inside a term is a computation of its own, and not among them.</summary>
    private static IEnumerable<Node?> Parts(Node? node) => node switch
    {
        DoExpression block => block.Statements,
        BlockStatement statement => [statement.Block],
        AssignmentStatement statement => [statement.Value as DoStatement, statement.Otherwise],
        IfStatement statement => [statement.Then, statement.Else],
        MatchStatement { Match: MatchExpression match } => match.Arms.Select(arm => arm.Body),
        LoopStatement statement => [statement.Body],
        TryStatement statement => [statement.Body, .. statement.Catches],
        CatchClause { Body: Equations equations } => equations.Arms.Select(arm => arm.Body),
        CatchClause clause => [clause.Body],
        _ => [],
    };
}
