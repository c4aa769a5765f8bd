namespace TinyLean.Elaboration.Macros;

/// <summary>Matches a tree against the pattern of a macro rule.</summary>
internal sealed class SyntaxMatcher(MacroExpander expander)
{
    public Dictionary<string, Node> Bindings { get; } = [];

    public bool Matches(Node? pattern, Node? node)
    {
        Budget.GuardStack();
        if (pattern is null || node is null)
        {
            return pattern is null && node is null;
        }

        pattern = expander.Normal(pattern);
        if (pattern is Antiquotation(var name, var category))
        {
            Bindings[name] = node;
            return category is null || BuiltinItems.Admits(category, node);
        }

        return (pattern, expander.Normal(node)) switch
        {
            (Repetition(var patterns), Repetition(var nodes)) => MatchesAll(patterns, nodes),
            (UserSyntax wanted, UserSyntax found) => wanted.Rule.Kind == found.Rule.Kind && MatchesAll(wanted.Parts, found.Parts),
            (Word wanted, Word found) => wanted.Text == MacroExpander.Unmarked(found.Text),
            (OperatorSymbol wanted, OperatorSymbol found) => wanted.Text == found.Text,
            (Numeral or StringLiteral or CharacterLiteral or ScientificLiteral or SortExpression { Level: null }, var found) =>
                pattern with { Span = found.Span } == found,
            (_, var found) => pattern.GetType() == found.GetType() && (pattern as Tactic)?.Keyword.Text == (found as Tactic)?.Keyword.Text
                && MatchesAll(pattern.Subnodes(), found.Subnodes()),
        };
    }

    /// <summary>A splice takes all the nodes that the patterns around it leave.</summary>
    private bool MatchesAll(Node?[] patterns, Node?[] nodes)
    {
        var before = Array.FindIndex(patterns, pattern => pattern is Splice);
        var after = patterns.Length - before - 1;
        return before < 0
            ? patterns.Length == nodes.Length && patterns.Zip(nodes, Matches).All(matches => matches)
            : nodes.Length >= before + after && MatchesAll(patterns[..before], nodes[..before])
                && MatchesEach(((Splice)patterns[before]!).Element, nodes[before..^after]) && MatchesAll(patterns[^after..], nodes[^after..]);
    }

    private bool MatchesEach(Node pattern, Node?[] nodes)
    {
        var matchers = Array.ConvertAll(nodes, _ => new SyntaxMatcher(expander));
        if (!matchers.Zip(nodes).All(pair => pair.First.Matches(pattern, pair.Second)))
        {
            return false;
        }

        foreach (var hole in pattern.DescendantsAndSelf().OfType<Antiquotation>())
        {
            Bindings[hole.Name] = new Repetition(Array.ConvertAll(matchers, matcher => matcher.Bindings[hole.Name]));
        }

        return true;
    }
}
