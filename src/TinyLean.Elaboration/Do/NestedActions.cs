namespace TinyLean.Elaboration.Do;

/// <summary>Each <c>← e</c> in a statement runs before it, and its result gets a name that no identifier can spell.</summary>
internal static class NestedActions
{
    /// <summary>The actions of a statement itself, in the order in which they run: from the left, and inner ones first.</summary>
    public static List<NestedAction> In(DoStatement statement)
    {
        var actions = new List<NestedAction>();
        Collect(statement is MatchStatement { Match: MatchExpression match } ? match.Discriminants : statement.Children());
        return actions;

        void Collect(IEnumerable<Node> nodes)
        {
            Budget.GuardStack();
            foreach (var node in nodes.Where(node => !IsBarrier(node)))
            {
                Collect(node is IfExpression conditional ? [conditional.Condition] : node.Children());
                if (node is NestedAction action)
                {
                    actions.Add(action);
                }
            }
        }
    }

    public static Scope Name(Scope scope, NestedAction action, Value result, Value type) =>
        scope.With(new Local(AliasOf(action), result, type, Kind: LocalKind.Alias));

    public static Typed Result(Elaborator elaborator, Scope scope, NestedAction action) =>
        scope.Find(AliasOf(action)) is { } local
            ? new(scope.Quote(local.Value), local.Type)
            : elaborator.Report.Add(action.Span, DoProblems.MisplacedAction());

    /// <summary>Whether the actions in a node belong to other statements, or could use variables that are bound in it.</summary>
    private static bool IsBarrier(Node node) =>
        node is DoExpression or DoStatement or CatchClause or FunctionExpression or Arm or ByExpression or LocalDefinition { Binders: [_, ..] };

    private static string AliasOf(NestedAction action) => $"←{action.Span.Start}.{action.Ordinal}";
}
