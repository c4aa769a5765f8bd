namespace TinyLean.Syntax.Notations;

/// <summary>What users have added to the grammar, as it stands for one declaration. It is immutable.</summary>
internal sealed class SyntaxTable
{
    private readonly Dictionary<string, List<SyntaxRule>> categories = [];
    private readonly Dictionary<char, List<(string Text, TokenKind Kind)>> tokens = [];
    private readonly HashSet<string> reserved = [];
    private readonly HashSet<string> firstKeys = [];
    private readonly HashSet<string> interpolating = [];

    /// <param name="rules">Oldest first. One with no items only says that its category exists.</param>
    /// <param name="boundWords">The keywords that declarations have taken as their names.</param>
    public SyntaxTable(SyntaxRule[] rules, string[] boundWords)
    {
        (Rules, BoundWords) = (rules, boundWords);
        Array.ForEach(rules, Add);
    }

    public static SyntaxTable Empty { get; } = new([], []);

    public SyntaxRule[] Rules { get; }

    public string[] BoundWords { get; }

    /// <summary>How far the lexer may have to look to rule out all of the users' tokens.</summary>
    public int LongestToken { get; private set; }

    public bool HasCategory(string name) => categories.ContainsKey(name);

    /// <summary>The rules that the parser must try, newest first.</summary>
    public IReadOnlyList<SyntaxRule> RulesOf(string category) => categories.TryGetValue(category, out var rules) ? rules : Array.Empty<SyntaxRule>();

    /// <summary>Whether the key is the first token of a rule for terms.</summary>
    public bool StartsTermRule(string key) => firstKeys.Contains(key);

    /// <summary>Whether some rule for terms starts with a name, a literal or a choice, and so must be tried at every term.</summary>
    public bool HasKeylessTermRule { get; private set; }

    /// <summary>The newest rule that has been given this name.</summary>
    public SyntaxRule? RuleNamed(string name) => RulesOf(name).FirstOrDefault(rule => rule.Name == name);

    /// <summary>Whether a string after this token is an interpolated one.</summary>
    public bool Interpolates(string key) => interpolating.Count > 0 && interpolating.Contains(key);

    public bool Reserves(string key) => reserved.Contains(key);

    /// <summary>The longest of the users' tokens that a text starts with.</summary>
    public (string Text, TokenKind Kind)? TokenAt(ReadOnlySpan<char> text)
    {
        (string Text, TokenKind Kind)? longest = null;
        if (tokens.Count > 0 && tokens.TryGetValue(text[0], out var candidates))
        {
            foreach (var token in candidates)
            {
                var isBetter = token.Text.Length + (token.Kind is TokenKind.Operator ? 1 : 0) > (longest?.Text.Length ?? 0);
                longest = isBetter && text.StartsWith(token.Text) ? token : longest;
            }
        }

        return longest;
    }

    public SyntaxTable With(SyntaxRule rule) => new([.. Rules, rule], BoundWords);

    public SyntaxTable With(SyntaxTable later) => later.Rules is [] && later.BoundWords is []
        ? this
        : new([.. Rules.Union(later.Rules)], [.. BoundWords.Union(later.BoundWords)]);

    /// <summary>The part that has a bearing on some tokens.</summary>
    public SyntaxTable For(IEnumerable<Token> text)
    {
        var keys = text.Select(token => token.Key).ToHashSet();
        return new(Array.FindAll(Rules, rule => rule.FirstKey is not { } key || keys.Contains(key)), Array.FindAll(BoundWords, keys.Contains));
    }

    public bool IsSameAs(SyntaxTable other) =>
        this == other || (Rules.SequenceEqual(other.Rules) && BoundWords.SequenceEqual(other.BoundWords));

    private void Add(SyntaxRule rule)
    {
        categories.TryAdd(rule.Category, []);
        if (rule.Name is not null && rule.Name != rule.Category)
        {
            categories[rule.Name] = [rule];
        }

        if (rule is { Items: [_, ..], Symbol: null })
        {
            categories[rule.Category].Insert(0, rule);
            if (rule is { Category: BuiltinItems.Term, FirstKey: { } key })
            {
                firstKeys.Add(key);
            }

            HasKeylessTermRule |= rule is { Category: BuiltinItems.Term, FirstKey: null, Left: null };
        }

        foreach (var (item, next) in rule.Items.Zip(rule.Items.Skip(1)))
        {
            if (item is SyntaxItem.Terminal token && next.DescendantsAndSelf().Any(part => part is SyntaxItem.Nonterminal { Name: BuiltinItems.Interpolated }))
            {
                interpolating.Add(token.Key);
            }
        }

        foreach (var terminal in rule.AllItems.OfType<SyntaxItem.Terminal>().Where(terminal => terminal.Text.Length > 0))
        {
            AddToken(terminal, isOperator: ReferenceEquals(terminal, rule.Symbol));
            if (terminal is { IsReserved: true, Key: not "_" } && !(rule.Category == BuiltinItems.Tactic && ReferenceEquals(terminal, rule.Items[0])))
            {
                reserved.Add(terminal.Key);
            }
        }
    }

    /// <summary>The lexer is told only of the tokens that it would not read rightly by itself.</summary>
    private void AddToken(SyntaxItem.Terminal terminal, bool isOperator)
    {
        var text = terminal.Text;
        var usual = new TokenScanner(text, text.Length).Scan(0);
        var isUsual = usual.Span.Length == text.Length && usual.Key == terminal.Key && usual.Error is null;
        if (!isUsual || (isOperator && usual.Kind is not TokenKind.Operator && !Vocabulary.IsJoiner(usual.Key)))
        {
            LongestToken = Math.Max(LongestToken, text.Length);
            tokens.TryAdd(text[0], []);
            tokens[text[0]].Add((text, isOperator ? TokenKind.Operator : TokenKind.Punctuation));
        }
    }
}
