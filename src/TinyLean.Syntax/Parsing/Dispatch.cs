using Pidgin;

namespace TinyLean.Syntax.Parsing;

/// <summary>
/// Chooses a production by the next token, and gives the node its span. Keys are written with spaces between them.
/// Productions with the same key are tried in order.
/// </summary>
internal sealed class Dispatch<T> : Rule<T>
    where T : Node
{
    private readonly Dictionary<string, Production[]> productions = [];
    private readonly List<string> offered = [];
    private readonly Expected expected;

    public Dispatch(Category category, string label) => expected = new Expected(offered, category, label);

    public bool Has(string key) => productions.ContainsKey(key);

    /// <summary>Takes the key, and parses what follows it.</summary>
    public Dispatch<T> On<TNode>(string keys, Func<Parser<Token, TNode>> rest, TokenTest? when = null)
        where TNode : T => Add(keys, new Production(Widen(rest), when, TakesKey: true), isOffered: true);

    /// <summary>The same for a key that completion should not offer, such as one that starts an unsupported construct.</summary>
    public Dispatch<T> OnHidden<TNode>(string keys, Func<Parser<Token, TNode>> rest, TokenTest? when = null)
        where TNode : T => Add(keys, new Production(Widen(rest), when, TakesKey: true), isOffered: false);

    /// <summary>Leaves the key for the production to take.</summary>
    public Dispatch<T> At<TNode>(string keys, Func<Parser<Token, TNode>> whole, TokenTest? when = null)
        where TNode : T => Add(keys, new Production(Widen(whole), when, TakesKey: false), isOffered: true);

    protected override T? Parse(ParseContext context, ref ParseState<Token> state)
    {
        var start = context.Current;
        var isVisible = context.IsVisible;
        if (isVisible && productions.TryGetValue(start.Key, out var candidates))
        {
            foreach (var (parser, when, takesKey) in candidates)
            {
                if (when?.Invoke(context, start) != false)
                {
                    if (takesKey)
                    {
                        context.Take(ref state).IsUsedAsKeyword = true;
                    }

                    return parser.Run(ref state) is { } node ? node with { Span = context.SpanFrom(start) } : null;
                }
            }
        }

        context.Miss(expected, isVisible);
        return null;
    }

    private static DeferredRule<T> Widen<TNode>(Func<Parser<Token, TNode>> build)
        where TNode : T =>
            new(() => build() is var parser && parser is Parser<Token, T> same ? same : parser.Select(T (node) => node));

    private Dispatch<T> Add(string keys, Production production, bool isOffered)
    {
        foreach (var key in keys.Split(' '))
        {
            productions[key] = productions.TryGetValue(key, out var earlier) ? [.. earlier, production] : [production];
            if (isOffered)
            {
                offered.Add(key);
                GrammarIndex.AddLiteral(key);
            }
        }

        return this;
    }

    private sealed record Production(Parser<Token, T> Parser, TokenTest? When, bool TakesKey);
}
