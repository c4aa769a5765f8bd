namespace TinyLean.Syntax.Tree;

/// <summary>Walks any syntax tree without knowing its nodes, and without recursion, so depth is no concern.</summary>
internal static class NodeWalker
{
    /// <summary>The nodes directly inside one, in the order of the text. A tactic's keyword is not among them.</summary>
    public static IEnumerable<Node> Children(this Node node) => Parts(node).OfType<Node>().OrderBy(child => child.Span.Start);

    /// <summary>The node and all below it, each before its children.</summary>
    public static IEnumerable<Node> DescendantsAndSelf(this Node node)
    {
        var pending = new Stack<Node>([node]);
        while (pending.TryPop(out var next))
        {
            yield return next;
            foreach (var child in next.Children().Reverse())
            {
                pending.Push(child);
            }
        }
    }

    /// <summary>The nodes that a cursor touches, from this one inward. Between two neighbours, the later wins.</summary>
    public static IEnumerable<Node> PathTo(this Node node, int offset)
    {
        for (var next = node; next is not null; next = next.Children().LastOrDefault(child => child.Span.Touches(offset)))
        {
            yield return next;
        }
    }

    /// <summary>The kinds and places of all the nodes. Two trees of the same text are equal if their shapes are.</summary>
    public static IEnumerable<(Type Kind, Span Span)> Shape(this Node node) =>
        node.DescendantsAndSelf().Select(part => (part.GetType(), part.Span));

    private static Node?[] Parts(Node parent) => parent switch
    {
        DottedName node => [.. node.Segments],
        BinderGroup node => [.. node.Names, node.Type, node.Default],
        PatternBinder node => [node.Pattern],
        BoundedBinder node => [node.Name, node.Relation, node.Bound],
        LevelName node => [node.Name],
        LevelOffset node => [node.Base],
        LevelMaximum node => [.. node.Operands],
        Identifier node => [node.Name, .. node.Levels ?? []],
        DotIdentifier node => [node.Name],
        FieldAccess node => [node.Target, node.Field],
        SortExpression node => [node.Level],
        NamedHole node => [node.Name],
        Interpolation node => [.. node.Parts],
        Argument node => [node.Name, node.Value],
        Call node => [node.Function, .. node.Arguments],
        OperatorChain node => [.. node.Items],
        PipeAccess node => [node.Target, node.Field, .. node.Arguments],
        Parenthesized node => [node.Inner],
        Ascription node => [node.Value, node.Type],
        TupleExpression node => [.. node.Items],
        ListExpression node => [.. node.Items],
        AnonymousConstructor node => [.. node.Items],
        AssumptionExpression node => [node.Type],
        FunctionExpression node => [.. node.Binders, node.Body],
        Quantified node => [.. node.Binders, node.Body],
        LocalDefinition node => [node.Name, .. node.Binders, node.Type, node.Value],
        LetExpression node => [node.Definition, node.Body],
        LetPattern node => [node.Pattern, node.Type, node.Value, node.Body],
        LetRecursive node => [.. node.Definitions, node.Body],
        ShowExpression node => [node.Type, node.Value],
        SufficesExpression node => [node.Name, node.Type, node.Reason, node.Rest],
        IfExpression node => [node.Hypothesis, node.Condition, node.Then, node.Else],
        CalcStep node => [node.Relation, node.Proof],
        CalcExpression node => [.. node.Steps],
        Discriminant node => [node.Hypothesis, node.Value],
        Arm node => [.. node.Rows.SelectMany(row => row), node.Body],
        MatchExpression node => [.. node.Discriminants, node.Motive, .. node.Arms],
        Equations node => [.. node.Arms],
        NamedPattern node => [node.Name, node.Pattern],
        InaccessiblePattern node => [node.Value],
        FieldAssignment node => [node.Name, .. node.Binders, node.Value],
        StructureLiteral node => [.. node.Sources, .. node.Fields, node.Type],
        ByExpression node => [node.Block],
        RecordType node => [.. node.Fields],
        SingletonType node => [node.Type, node.Value],
        PatchedType node => [node.Type, .. node.Patches],
        TacticBlock node => [.. node.Tactics],
        TermTactic node => [.. node.Arguments],
        BlockTactic node => [node.Block],
        ThenAllTactic node => [node.First, node.Each],
        FirstTactic node => [.. node.Choices],
        CaseTactic node => [node.Tag, .. node.Names, node.Block],
        BindingTactic node => [node.Term],
        Location node => [.. node.Hypotheses],
        ChangeTactic node => [node.Type, node.Location],
        GeneralizeTactic node => [node.Hypothesis, node.Value, node.Name, node.Location],
        ByCasesTactic node => [node.Hypothesis, node.Proposition],
        AlternativeHead node => [node.Constructor, .. node.Names],
        Alternative node => [.. node.Heads, node.Block],
        EliminationTactic node => [.. node.Targets, node.Using, .. node.Generalizing, node.First, .. node.Alternatives ?? []],
        CasesName node => [node.Name],
        CasesTuple node => [.. node.Items],
        CasesChoice node => [.. node.Choices],
        CasesTyped node => [node.Pattern, node.Type],
        ObtainTactic node => [node.Pattern, node.Type, node.Target],
        IntroducePatternsTactic node => [.. node.Patterns],
        InjectionTactic node => [node.Equation, .. node.Names],
        LocatedTactic node => [node.Location],
        RewriteRule node => [node.Term],
        RewriteTactic node => [.. node.Rules, node.Location],
        UnfoldTactic node => [.. node.Names, node.Location],
        SimpTactic node => [.. node.Flags, .. node.Rules, node.Location, node.Using],
        AttributeSyntax node => [node.Name, node.Priority],
        Signature node => [node.Name, .. node.Universes, .. node.Binders, node.Type],
        DefinitionCommand node => [.. node.Modifiers.Attributes, node.Signature, node.Value, node.Priority],
        ConstructorDeclaration node =>
            [.. node.Modifiers.Attributes, node.Name, .. node.Binders, .. node.FixedParameters, node.Type],
        InductiveCommand node =>
            [.. node.Modifiers.Attributes, node.Signature, .. node.Constructors, .. node.Deriving, node.ClosingOpen],
        FieldDeclaration node => [.. node.Modifiers.Attributes, .. node.Names, .. node.Binders, node.Type, node.Default],
        StructureCommand node =>
        [
            .. node.Modifiers.Attributes, node.Signature, .. node.Parents, node.ConstructorName, .. node.Fields,
            .. node.Deriving, node.ClosingOpen,
        ],
        MutualCommand node => [.. node.Members],
        DerivingCommand node => [.. node.Classes, .. node.Types],
        NamespaceCommand node => [node.Name],
        SectionCommand node => [node.Name],
        EndCommand node => [node.Name],
        VariableCommand node => [.. node.Binders],
        IncludeCommand node => [.. node.Names],
        UniverseCommand node => [.. node.Names],
        Renaming node => [node.From, node.To],
        OpenCommand node => [.. node.Namespaces, .. node.Only ?? [], .. node.Hiding, .. node.Renamings],
        ExportCommand node => [node.Namespace, .. node.Names],
        SetOptionCommand node => [node.Name, node.Value],
        InCommand node => [node.Setting, node.Body],
        ImportCommand node => [node.Module],
        AttributeCommand node => [.. node.Attributes, .. node.Targets],
        OperatorCommand node => [.. node.Modifiers.Attributes, node.Symbol, node.Meaning],
        QueryCommand node => [node.Subject],
        PrintCommand node => [node.Name],
        _ => [],
    };
}
