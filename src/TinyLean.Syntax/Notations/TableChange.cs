namespace TinyLean.Syntax.Notations;

/// <summary>
/// What differs between two syntax tables, as the words that a text must hold to be read differently by them. The parser asks the
/// table only about tokens that it has in front of it, so this covers its misses too, and parsing has nothing to log.
/// </summary>
internal sealed class TableChange
{
    private readonly HashSet<string> words;
    private readonly bool affectsAll;
    private readonly bool affectsUserSyntax;

    public TableChange(SyntaxTable before, SyntaxTable after)
    {
        (Before, After) = (before, after);
        var changed = before.Rules.ToHashSet();
        changed.SymmetricExceptWith(after.Rules);
        words = [.. before.BoundWords.Except(after.BoundWords), .. after.BoundWords.Except(before.BoundWords), .. changed.SelectMany(WordsOf)];

        // No word tells where a rule without a first token is tried.
        List<SyntaxRule> keyless = [.. changed.Where(rule => rule is { FirstKey: null, Items: [_, ..] })];
        affectsUserSyntax = keyless.Count > 0;
        affectsAll = keyless.Exists(rule => BuiltinItems.IsExtensible(rule.Category)) || !Others(before).SequenceEqual(Others(after));
        IsEmpty = changed.Count == 0 && words.Count == 0 && !affectsAll;

        IEnumerable<SyntaxRule> Others(SyntaxTable table) => Enumerable.Reverse(table.Rules).Distinct().Where(rule => !changed.Contains(rule));
    }

    public SyntaxTable Before { get; }

    public SyntaxTable After { get; }

    private bool IsEmpty { get; }

    /// <summary>Whether a node holds on to the table, or to one of its rules.</summary>
    public static bool UsesTable(Node node) => node
        is UserSyntax or SyntaxCommand or Quotation or NameLiteral or OperatorSymbol { Inner: not null } or AttributeSyntax { Name.Text: "macro" or "app_unexpander" };

    /// <summary>Whether a declaration may come out differently with the later table.</summary>
    /// <param name="text">All that its parse has looked at.</param>
    public bool Affects(ParsedDeclaration declaration, string text) =>
        !IsEmpty && (affectsAll || declaration.Errors.Count > 0 || Mentions(text) || Mentions(Normalization.Compose(text))
            || (affectsUserSyntax && declaration.Command.DescendantsAndSelf().Any(UsesTable))

            // An unexpander parses whatever has been printed.
            || text.Contains("app_unexpander", StringComparison.Ordinal));

    private static IEnumerable<string> SpellingsOf(SyntaxItem.Terminal token) =>
        [token.Text, .. Vocabulary.SpellingsOf(token.Key)];

    private bool Mentions(string text) => words.Any(word => text.Contains(word, StringComparison.Ordinal));

    /// <summary>Brackets and separators are cut and read alike whatever the rules, unless one starts with them.</summary>
    private IEnumerable<string> WordsOf(SyntaxRule rule) =>
    [
        .. rule.AllItems.OfType<SyntaxItem.Terminal>()
            .Where(token => token.Key == rule.FirstKey || token.Key is not ("(" or ")" or "[" or "]" or "{" or "}" or "," or ":" or ";" or ":=" or "=>"))
            .SelectMany(SpellingsOf),
        .. Before.HasCategory(rule.Category) == After.HasCategory(rule.Category) || BuiltinItems.IsExtensible(rule.Category) ? [] : new[] { rule.Category },
        .. rule.Name is null ? [] : new[] { rule.Name },
    ];
}
