using Pidgin;

namespace TinyLean.Syntax.Grammar;

/// <summary>What a keyword means where a tactic starts.</summary>
/// <param name="Summary">A sentence or two of Markdown, for hover and completion.</param>
internal sealed record TacticEntry(TacticKind Kind, string Summary);

/// <summary>Tactics by keyword. A tactic cannot be given a grammar without a kind and a summary.</summary>
internal sealed class TacticRegistry
{
    private readonly Dictionary<string, TacticEntry> entries = [];

    public Dispatch<Tactic> Grammar { get; } = new(Category.Tactic, "a tactic");

    public IReadOnlyDictionary<string, TacticEntry> Entries => entries;

    /// <summary>Adds keywords, with spaces between them, and the grammar of what follows one.</summary>
    public TacticRegistry Add<T>(TacticKind kind, string keywords, Func<Parser<Token, T>> rest, string summary) where T : Tactic
    {
        Grammar.On(keywords, rest);
        return Describe(kind, keywords, summary);
    }

    /// <summary>The same for a keyword that completion does not offer.</summary>
    public TacticRegistry AddHidden<T>(TacticKind kind, string keywords, Func<Parser<Token, T>> rest, string summary)
        where T : Tactic
    {
        Grammar.OnHidden(keywords, rest);
        return Describe(kind, keywords, summary);
    }

    /// <summary>The same for a grammar that takes the keyword itself, as the start of a term.</summary>
    public TacticRegistry AddTerm<T>(TacticKind kind, string keywords, Func<Parser<Token, T>> whole, string summary)
        where T : Tactic
    {
        Grammar.At(keywords, whole);
        return Describe(kind, keywords, summary);
    }

    /// <summary>Adds the keywords of tactics that are outside the language.</summary>
    public TacticRegistry Refuse(string keywords)
    {
        Grammar.OnHidden(keywords, () => TacticGrammar.Lacking);
        return this;
    }

    private TacticRegistry Describe(TacticKind kind, string keywords, string summary)
    {
        var entry = new TacticEntry(kind, summary);
        foreach (var keyword in keywords.Split(' '))
        {
            entries.Add(keyword, entry);
        }

        return this;
    }
}
