namespace TinyLean.Analysis.Features.Completion;

/// <summary>How well a suggestion suits its place, best first.</summary>
internal enum Fit
{
    /// <summary>It has the very type that is expected, or the place asks for little else.</summary>
    Exact,

    /// <summary>It proves or rewrites the goal.</summary>
    Lemma,

    /// <summary>Given arguments, it could have the type that is expected.</summary>
    Likely,

    Local,
    Keyword,
    Other,

    /// <summary>A name that has to be qualified.</summary>
    Remote,
}

/// <summary>
/// Keeps the offers that resemble the typed word, and ranks them by fit and then in the order offered, which is nearest first.
/// An offer is worked out only if it makes the list, so the cost does not grow with the number of names.
/// </summary>
internal sealed class SuggestionList(string typed, CompletionStyle style)
{
    private const int MostItems = 64;

    private readonly List<(MatchQuality MatchQuality, Fit Fit, int Rank, Func<Suggestion?> Make)> offers = [];

    public string Typed { get; } = Normalization.Compose(typed);

    public CompletionStyle Style => style;

    /// <summary>Set by a source that has left some of its names out.</summary>
    public bool IsIncomplete { get; set; }

    public bool Wants(string name) => FuzzyMatch.Of(Typed, name) is not MatchQuality.None;

    public void Offer(Suggestion suggestion, Fit fit) => Offer(suggestion.Label, fit, () => suggestion);

    /// <param name="rank">Orders the offers of one fit, lowest first.</param>
    public void Offer(string name, Fit fit, Func<Suggestion?> make, int rank = 0)
    {
        if (FuzzyMatch.Of(Typed, name) is not MatchQuality.None and var quality)
        {
            offers.Add((quality, fit, rank, make));
        }
    }

    /// <summary>Locals and keywords are few, and always make the list.</summary>
    public Suggestions Finish(Span word)
    {
        var (items, labels) = (new List<Suggestion>(), new HashSet<string>());
        foreach (var (_, fit, _, make) in offers.OrderBy(offer => (offer.MatchQuality, offer.Fit, offer.Rank)))
        {
            if (items.Count >= MostItems && fit is not (Fit.Local or Fit.Keyword))
            {
                IsIncomplete = true;
            }
            else if (make() is { } item && labels.Add(item.Label))
            {
                items.Add(item);
            }
        }

        return new Suggestions(word, items, IsIncomplete);
    }
}
