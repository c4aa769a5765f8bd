namespace TinyLean.Elaboration.Macros;

/// <summary>Matches a tree against a quotation that has been parsed as a pattern.</summary>
internal sealed class SyntaxMatcher
{
    private readonly SyntaxForms forms;
    private readonly Node[] bindings;

    private SyntaxMatcher(SyntaxForms forms, Node[] bindings) => (this.forms, this.bindings) = (forms, bindings);

    /// <summary>A tree for each variable, or null if the pattern does not match. One that names a token gets the whole tree.</summary>
    public static Node[]? Match(SyntaxForms forms, Node pattern, int variables, Node node) =>
        new SyntaxMatcher(forms, [.. Enumerable.Repeat(node, variables)]) is var matcher && matcher.Matches(pattern, node) ? matcher.bindings : null;

    public static IEnumerable<Antiquotation> VariablesOf(Node pattern) => pattern.DescendantsAndSelf()
        .Select(node => node is Word word ? Antiquotation.In(word) : node)
        .Select(node => node is Splice(Antiquotation hole, _) ? hole : node).OfType<Antiquotation>();

    /// <summary>Whether two nodes of one type agree in all that is no node below them.</summary>
    private static bool HaveSameHead(Node wanted, Node found) => (wanted, found) switch
    {
        (UserSyntax one, UserSyntax other) => one.Rule.Kind == other.Rule.Kind,
        (Word one, Word other) => one.Text == MacroScopes.Erase(other.Text),
        (OperatorSymbol one, OperatorSymbol other) => one.Text == other.Text,
        (Numeral or StringLiteral or CharacterLiteral or ScientificLiteral, _) => wanted with { Span = found.Span } == found,
        (SortExpression one, SortExpression other) => one.Keyword == other.Keyword,
        (Quantified one, Quantified other) => one.Quantifier == other.Quantifier,
        (BinderGroup one, BinderGroup other) => one.Bracket == other.Bracket,
        (LetExpression one, LetExpression other) => one.IsHave == other.IsHave,
        (IndexExpression one, IndexExpression other) => one.Check == other.Check,
        (RewriteRule one, RewriteRule other) => one.IsReversed == other.IsReversed,
        (AssignmentStatement one, AssignmentStatement other) => one.Kind == other.Kind,
        (JumpStatement one, JumpStatement other) => one.Kind == other.Kind,
        (DefinitionCommand one, DefinitionCommand other) => one.Keyword == other.Keyword,
        (QueryCommand one, QueryCommand other) => one.Keyword == other.Keyword,
        (SimpTactic one, SimpTactic other) when one.IsOnly != other.IsOnly => false,
        (Tactic one, Tactic other) => one.Keyword.Text == other.Keyword.Text,
        _ => true,
    };

    private bool Matches(Node? pattern, Node? node)
    {
        Budget.GuardStack();
        if (pattern is null || node is null)
        {
            return pattern is null && node is null;
        }

        if (Wanted(pattern) is var wanted && wanted is Antiquotation hole)
        {
            return Bind(hole, node switch
            {
                Word word when pattern is Word => SyntaxForms.NameOf(word),
                DottedName name => SyntaxForms.NameOf(name),
                BinderGroup(Bracket.Explicit, [var name], null, null) => SyntaxForms.NameOf(name),
                _ => forms.Unwrapped(node),
            });
        }

        var found = forms.Normal(node);
        return (wanted, found) is (Repetition(var patterns), Repetition(var nodes))
            ? MatchesAll(patterns, nodes)
            : wanted.GetType() == found.GetType() && HaveSameHead(wanted, found) && MatchesAll(wanted.Subnodes(), found.Subnodes());
    }

    private Node Wanted(Node pattern) => forms.Normal(pattern) switch
    {
        Word word => Antiquotation.In(word) ?? (Node)word,
        DottedName([var word]) name => Antiquotation.In(word) ?? (Node)name,
        var other => other,
    };

    private bool Bind(Antiquotation hole, Node node)
    {
        var fitting = hole.Category is not { } category ? node
            : BuiltinItems.Admits(category, node) ? node
            : forms.Normal(node) is var normal && BuiltinItems.Admits(category, normal) ? normal
            : null;
        bindings[hole.Index] = fitting ?? node;
        return fitting is not null;
    }

    /// <summary>A splice takes all the nodes that the patterns around it leave.</summary>
    private bool MatchesAll(Node?[] patterns, Node?[] nodes)
    {
        var before = Array.FindIndex(patterns, pattern => pattern is not null && Wanted(pattern) is Splice);
        var after = patterns.Length - before - 1;
        return before < 0
            ? patterns.Length == nodes.Length && patterns.Zip(nodes, Matches).All(matches => matches)
            : nodes.Length >= before + after && MatchesAll(patterns[..before], nodes[..before])
                && MatchesEach(patterns[before]!, nodes[before..^after]) && MatchesAll(patterns[^after..], nodes[^after..]);
    }

    private bool MatchesEach(Node splice, Node?[] nodes)
    {
        var element = ((Splice)Wanted(splice)).Element;
        var each = Array.ConvertAll(nodes, node => node is null ? null : Match(forms, element, bindings.Length, splice is Word && node is Word name ? SyntaxForms.NameOf(name) : node));
        if (Array.Exists(each, found => found is null))
        {
            return false;
        }

        foreach (var hole in VariablesOf(element))
        {
            bindings[hole.Index] = new Repetition(Array.ConvertAll(each, found => found![hole.Index]));
        }

        return true;
    }
}
