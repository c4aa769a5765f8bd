namespace TinyLean.Syntax.Parsing;

/// <summary>What one parser accepts. In a message, the label stands for the tokens; an empty label leaves them out.</summary>
internal sealed record Expected(IReadOnlyList<string> Tokens, Category Category = Category.None, string? Label = null);

/// <summary>
/// What the parsers that were tried at the current token would have accepted. Errors and completion both read it.
/// </summary>
internal sealed class ExpectedSet
{
    private readonly List<Expected> misses = [];
    private List<string>? offeredTokens;
    private bool isOfferClosed;

    public IReadOnlyList<string> OfferedTokens => offeredTokens ?? [];

    public Category OfferedCategories { get; private set; }

    public int Count => misses.Count;

    /// <summary>Lets one label stand in messages for all but the first few misses.</summary>
    public void Summarize(int kept, Expected summary)
    {
        misses.RemoveRange(kept, misses.Count - kept);
        misses.Add(summary);
    }

    public void Add(Expected expected) => misses.Add(expected);

    /// <summary>Also used at the end of a term: that it could always have gone on is of no help in a message.</summary>
    public void Clear() => misses.Clear();

    /// <summary>The alternatives in words: <c>':', ':=' or a name</c>.</summary>
    public string Describe()
    {
        var labels = misses.Select(miss => miss.Label).OfType<string>().Where(label => label.Length > 0);
        var tokens = misses.Where(miss => miss.Label is null).SelectMany(miss => miss.Tokens).Select(token => $"'{token}'");
        var all = labels.Concat(tokens).Distinct().ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} or {all[^1]}";
    }

    /// <summary>Notes what may be typed at the cursor. In a pattern, that is no keyword and no ordinary term.</summary>
    public void Offer(Expected expected, bool inPattern)
    {
        if (isOfferClosed)
        {
            return;
        }

        var isPattern = inPattern && expected.Category.HasFlag(Category.Term);
        OfferedCategories |= isPattern ? Category.Pattern : expected.Category;
        offeredTokens ??= [];
        offeredTokens.AddRange(expected.Tokens.Where(
            token => !isPattern || Vocabulary.CloserOf(token) is not null || token == "_").Except(offeredTokens));
    }

    /// <summary>Something that is required is missing at the cursor, so whatever follows it is not on offer.</summary>
    public void CloseOffer() => isOfferClosed = true;
}
